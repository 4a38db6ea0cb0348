"""From measurements to the problem of one variable: its sites, its drift and its variogram."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.drift import Drift
from .._data.measurements import Data
from .._data.problem import Problem
from .._data.sites import OnLines, Sites, merge_sites
from .._data.transforms import Transform
from .._geometry.barriers.walls import Walls
from .._geometry.frames import Embedding, Frame
from .._geometry.globe import Globe
from .._geometry.spacing import Spacing
from .._inference.fixed import Fixed
from .._inference.last_axis import fit_in_space
from .._inference.lines import are_ruling, fit_between_lines
from .._runtime.arrays import Integers, as_numbers
from .._runtime.monitor import Monitor
from .._variogram.model import Variogram
from .barriers.fitting import fit_with_barriers
from .model import Model

_STRIDE = 6.0  # median distances from a cell to a site. Closer stations would make the ground seem smooth.
_FLAT = 2.0  # degrees from the centre; the tangent plane then shortens distances by under 0.1%


def locate(data: Data, transform: Transform, tolerance: float, monitor: Monitor) -> tuple[Sites, Embedding]:
    """Return the sites of complete measurements, and what their coordinates mean."""
    space = data.space
    outline = None if space.outline is None else as_numbers(space.outline, "outline's places")
    globe = Globe.around(space.ellipsoid, data.points, outline, tolerance) if space.ellipsoid else None
    embedding = Embedding(globe, space.last_axis)
    values = transform.forward(transform.observed(data.values))
    sites = merge_sites(embedding.cartesian(data.points), values, data.covariates)
    if data.lines is not None:
        sites = replace(sites, on_lines=_on_lines(sites, data.lines, embedding)).pooled(values)
    elif len(sites.values) < len(values):
        monitor.report(0.0, f"{len(values):,} measurements lie at {len(sites.values):,} sites. Repeats are averaged.")
    return replace(sites, is_on_globe=bool(globe) and (data.points.shape[1], len(sites.origin)) == (2, 3)), embedding


def _on_lines(sites: Sites, lines: Integers, embedding: Embedding) -> OnLines:
    """Cut each line into stretches, whose middle samples are their stations. The rows run along the lines."""
    rows = np.flatnonzero(lines >= 0)
    own, line = sites.site_of[rows], np.unique(lines[rows], return_inverse=True)[1]
    steps = np.linalg.norm(np.diff(sites.points[own], axis=0), axis=1)[np.diff(line) == 0]
    stride = _STRIDE * Spacing(sites.points, embedding.centre(sites.origin)).gap
    counts = np.bincount(line)
    stretches = np.clip(np.round(counts * (np.median(steps) if len(steps) else 0.0) / (stride or 1.0)), 1, counts)
    firsts, lengths = (np.cumsum(counts) - counts)[line], (counts / stretches)[line]
    middles = firsts + ((np.arange(len(rows)) - firsts) // lengths + 0.5) * lengths
    numbers, stations = np.full(len(sites.values), -1), np.arange(len(sites.values))
    middles = own[np.minimum(middles.astype(np.int64), firsts + counts[line] - 1)]
    numbers[own], stations[own] = lines[rows], middles
    stations[middles] = middles  # where lines meet, they share a site
    return OnLines(numbers, stations)


def pool(sites: Sites, data: Data, transform: Transform, nugget: float | None) -> Sites:
    """Return the sites with their measurements' values and errors. An unknown nugget counts as a typical error."""
    observed = transform.observed(data.values)
    if data.errors is None:
        return sites.pooled(transform.forward(observed))
    variances = (data.errors * transform.slope(observed)) ** 2
    typical = float(np.median(variances)) if nugget is None else nugget
    return sites.pooled(transform.forward(observed), variances, typical)


def walls_of(model: Model, sites: Sites, embedding: Embedding) -> Walls | None:
    """Return the model's barriers, if it has any lines."""
    if not (model.barriers and model.barriers.lines):
        return None
    return Walls.of(model.barriers, Frame(embedding, sites.origin, sites.stretch))


def on_a_plane(sites: Sites, embedding: Embedding, model: Model) -> tuple[Sites, Embedding]:
    """Return a small survey on the globe without its heights, for the automatic choices.

    Whether it is solved on a plane depends on the targets, and the choices must not.
    """
    globe = embedding.globe
    if not (globe and sites.is_on_globe and globe.radius < _FLAT and model.barriers is None):
        return sites, embedding
    flat = replace(
        sites, points=sites.points[:, :2].copy(), origin=sites.origin[:2], stretch=np.ones(2), is_on_globe=False
    )
    return flat, replace(embedding, globe=replace(globe, axes=globe.axes[:2]))


def pose(
    data: Data,
    sites: Sites,
    embedding: Embedding,
    model: Model,
    transform: Transform,
    variogram: Variogram | Fixed,
    monitor: Monitor,
) -> Problem:
    """Fit what is not given, to sites on the scale of a transform. Each axis that has its own range is stretched."""
    mean = None if model.mean is None else float(transform.forward(np.array([model.mean]))[0])
    walls = walls_of(model, sites, embedding)
    doubts: list[str] = []

    def pooled(nugget: float | None) -> Sites:
        return _scaled(sites if data.errors is None else pool(sites, data, transform, nugget), mean)

    if variogram == Fixed() and not walls and are_ruling(sites):
        variogram = fit_between_lines(
            Drift.of(sites, embedding, mean, model.trend).residuals(sites), embedding, monitor
        )
    if isinstance(variogram, Fixed):
        pilot, plane = on_a_plane(pooled(variogram.nugget).at_stations(), embedding, model)
        pilot = pilot.evened() if embedding.last_range else pilot
        residuals = Drift.of(pilot, plane, mean, model.trend).residuals(pilot)
        if walls:
            variogram, doubts = fit_with_barriers(residuals, walls, variogram, embedding, monitor)
        else:
            variogram, doubts = fit_in_space(residuals, variogram, plane, monitor)
    embedding.check(variogram, sites.points.shape[1])
    final = pooled(variogram.nugget).stretched(variogram.stretch(sites.points.shape[1]))
    drift = Drift.of(final, embedding, mean, model.trend)
    return Problem(final, embedding, drift, variogram, transform, bool(model.exact), tuple(doubts), walls)


def revalued(problem: Problem, data: Data) -> Problem:
    """Return the problem with other measurements at the same places."""
    sites = pool(problem.sites, data, problem.transform, problem.variogram.nugget)
    if problem.drift.monomials:
        return replace(problem, sites=sites, drift=replace(problem.drift, level=sites.mean))
    return replace(problem, sites=_scaled(sites, problem.drift.level))


def _scaled(sites: Sites, mean: float | None) -> Sites:
    """Where the values are one constant, the distance to a known mean is their only scale."""
    return sites if mean is None or sites.spread else replace(sites, spread=abs(sites.mean - mean))
