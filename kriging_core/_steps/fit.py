"""The step that poses the problem: it fits what is not given of the variogram, and sets up the drift."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.bounds import within
from .._data.drift import Drift
from .._data.problem import Problem
from .._data.sites import Sites
from .._inference.fixed import Fixed
from .._inference.last_axis import fit_in_space
from .._inference.lines import are_ruling, fit_between_lines, leaves_shape_open
from .._inference.sections import fit_between_sections
from .._inference.selection import Selection
from .._runtime.monitor import Monitor
from .._variogram.model import Variogram
from .barriers.fitting import fit_with_barriers
from .model import variogram_of
from .sites import about_mean, on_a_plane, pool, walls_of
from .step import Draft

_HOW = {
    "given": "The variogram was given.",
    "default": "The variogram could not be fitted, so what was not given has its default.",
    "posterior": "The variogram is the posterior mean over a grid of models, which suits a small survey.",
    "likelihood": "The variogram was fitted by maximum likelihood.",
    "lines": "The variogram has a fixed shape. Its sill was fitted to lines that were held out whole.",
    "sections": "The variogram has a fixed shape. Its sill was fitted to sections that were held out whole.",
}


def fit(draft: Draft, monitor: Monitor) -> Draft:
    """Pose the problem."""
    problem, selection = posed(draft, wanted_variogram(draft), monitor)
    draft = replace(draft, problem=problem).warning("fit", *selection.warnings)
    return draft.noting("fit", selection.how, _HOW[selection.how], "setting")


def wanted_variogram(draft: Draft) -> Variogram | Fixed:
    """Return the whole variogram, or what is fixed of it. The Gauss transform serves only one shape."""
    given = variogram_of(draft.model)
    if draft.solver.method == "ifgt" and isinstance(given, Fixed) and given.model == "auto":
        return replace(given, model="gaussian")
    return given


def posed(draft: Draft, given: Variogram | Fixed, monitor: Monitor) -> tuple[Problem, Selection]:
    """Return the problem with a variogram, and how that was found. Each axis that has its own range is stretched."""
    transform = within(draft.transform, *draft.bounds)
    embedding = draft.embedding
    model = draft.model
    mean = None if model.mean is None else float(transform.forward(np.array([model.mean]))[0])
    selection = _selected(draft, given, mean, monitor) if isinstance(given, Fixed) else Selection(given, "given")
    variogram = selection.variogram
    dimensions = draft.sites.points.shape[1]
    embedding.check(variogram, dimensions)
    sites = _pooled(draft, variogram.nugget, mean).stretched(variogram.stretch(dimensions))
    problem = Problem(
        sites,
        embedding,
        Drift.of(sites, embedding, mean, model.trend),
        variogram,
        transform,
        bool(model.exact),
        walls_of(model, draft.sites, embedding),
        censors_zeros=draft.censors_zeros,
        effects=draft.effects,
    )
    return problem, selection


def _selected(draft: Draft, given: Fixed, mean: float | None, monitor: Monitor) -> Selection:
    """Fit the variogram to what a least-squares fit of the drift leaves of the values."""
    embedding = draft.embedding
    trend = draft.model.trend
    sites = _pooled(draft, given.nugget, mean)
    walls = walls_of(draft.model, sites, embedding)
    if given == Fixed() and embedding.reach and sites.spread:
        return Selection(fit_between_sections(sites, embedding.reach, monitor), "sections")
    if leaves_shape_open(given) and not walls and are_ruling(sites):
        residuals = Drift.of(sites, embedding, mean, trend).residuals(sites)
        return Selection(fit_between_lines(residuals, given, embedding, monitor), "lines")
    stations, plane = on_a_plane(sites.at_stations(), embedding, draft.model)
    stations = stations.evened() if embedding.last_range else stations
    residuals = Drift.of(stations, plane, mean, trend).residuals(stations)
    if walls:
        return fit_with_barriers(residuals, walls, given, embedding, monitor)
    return fit_in_space(residuals, given, plane, monitor)


def _pooled(draft: Draft, nugget: float | None, mean: float | None) -> Sites:
    """Measurements with errors of their own are weighed against the nugget."""
    data = draft.imputed or draft.kriged
    return about_mean(draft.sites if data.errors is None else pool(draft.sites, data, draft.transform, nugget), mean)
