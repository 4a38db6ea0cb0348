"""The automatic fit, from sites to a model in their units."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from .._data.sites import Sites, extent
from .._data.wild import wild_values
from .._geometry.frames import Embedding
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._variogram.model import LAST_RANGES, Term, Variogram
from .._variogram.shapes import Shape
from .candidates import FEWEST_SITES, fit_scales, with_wild_term
from .fixed import Fixed, fixed_numbers
from .posterior import MOST_SITES, posterior_mean
from .sample import Sample
from .single_term import HANDICAPS

_DIGITS = 5
_FELT = 0.25  # of the semivariance between neighbours. Wild values that add less are served by the model as it is.
_SHAPES = {
    "auto": list(HANDICAPS),
    "power": [Shape("power", exponent / 8.0) for exponent in (4, 1, 2, 3, 5, 6, 7)],
    "matern": [Shape("matern", nu) for nu in (1.5, 0.5, 0.75, 1.0, 2.5)],
}
_TOO_FEW = (
    "A variogram cannot be fitted to fewer than {fewest} sites. What was not given has its default: no nugget, the "
    "values' variance as the sill, and the points' extent as the range. Give VARIOGRAM to choose."
)


class Selection(NamedTuple):
    """A ``variogram``, a word for ``how`` it was found, and any ``warnings`` about it."""

    variogram: Variogram
    how: str
    warnings: tuple[Message, ...] = ()


def select_variogram(sites: Sites, given: Fixed, embedding: Embedding, monitor: Monitor) -> Selection:
    """Return the model for the sites. The same sites always give the same model.

    Given and returned ranges are unstretched.
    """
    last_range = embedding.last_range
    shapes = _SHAPES.get(given.model, [Shape(given.model)])
    numbers = fixed_numbers(given)
    sizes_given = {"nugget", "sill", "range", last_range or "range"} <= numbers.keys()
    if sizes_given and len(shapes) == 1 and (given.ratio == 1.0 or {"azimuth", "ratio"} <= numbers.keys()):
        return Selection(_default(sites, shapes[0], numbers, last_range), "given")
    if sites.spread == 0.0 or given.sill == 0.0:
        return Selection(_default(sites, shapes[0], numbers, last_range), "default")
    if len(sites.values) < FEWEST_SITES:
        warnings = () if sizes_given else (Message(_TOO_FEW, fewest=FEWEST_SITES),)
        return Selection(_default(sites, shapes[0], numbers, last_range), "default", warnings)

    monitor.report(0.0, "Fitting the variogram.")
    is_open = given.model == "auto" and numbers in ({}, {"ratio": 1.0})
    if is_open and len(sites.values) <= MOST_SITES and not (last_range or sites.errors.any()):
        has_direction = not numbers and sites.points.shape[1] > 1
        return Selection(rounded(posterior_mean(sites, has_direction).times(sites.spread**2)), "posterior")
    wild, missed = wild_values(sites.points, sites.values)
    tame = sites.take(~np.isin(np.arange(len(sites.values)), wild)).rescaled() if len(wild) else sites
    may_nest = given.model == "auto" and not numbers.keys() & {"nugget", "sill", "range", *LAST_RANGES}
    if not (tame.spread and (may_nest or sites.errors[wild].all())):  # without a term of their own, they share the sill
        tame = sites
        wild = wild[:0]
    variance = tame.spread**2
    centre = embedding.centre(sites.origin)
    fixed = standardised(numbers, tame)
    sample = Sample(tame, last_range, centre)
    best = fit_scales(sample, shapes, fixed, may_nest, monitor.part(0.0, 0.9 if len(wild) else 1.0)).times(variance)
    are_felt = float(missed @ missed) / len(sites.values) > _FELT * sample.neighbours[1] * variance
    if len(wild) and are_felt and not sites.errors[wild].all():
        sample = Sample(sites, last_range, centre)
        best = with_wild_term(sample, best.times(sites.spread**-2), monitor.part(0.9, 1.0)).times(sites.spread**2)
    return Selection(in_units(best, sites, fixed_numbers(given)), "likelihood")


def standardised(numbers: dict[str, float], sites: Sites) -> dict[str, float]:
    """Return the given numbers of a variogram for the sites' standardised values and stretched axes."""
    factors = {"nugget": (sites.spread or 1.0) ** -2, "sill": (sites.spread or 1.0) ** -2}
    factors.update(dict.fromkeys(LAST_RANGES, sites.stretch[-1]))
    return {name: value * factors.get(name, 1.0) for name, value in numbers.items()}


def in_units(variogram: Variogram, sites: Sites, numbers: dict[str, Any]) -> Variogram:
    """Return a fitted model for unstretched axes, rounded, and with the numbers that were given as they were."""
    variogram = rounded(variogram.stretched(1.0 / sites.stretch))
    nugget = numbers.pop("nugget", variogram.nugget)
    return Variogram(nugget, tuple(replace(term, **numbers) for term in variogram.terms))


def rounded(variogram: Variogram) -> Variogram:
    """Return the model with no more digits than the data can tell."""
    return Variogram(_round(variogram.nugget), tuple(map(_rounded, variogram.terms)))


def _round(number: float) -> float:
    return float(f"{number:.{_DIGITS}g}")


def _rounded(term: Term) -> Term:
    term = term if term.shape.decays else term.with_range(1.0)
    numbers: dict[str, Any] = {"sill": term.sill, "range": term.range, **term.last_ranges}
    numbers = {name: _round(value) for name, value in numbers.items()}
    return replace(term, azimuth=round(term.azimuth, 2), ratio=round(term.ratio, 4), **numbers)


def _default(sites: Sites, shape: Shape, numbers: dict[str, float], last_range: str | None) -> Variogram:
    variance = _round(sites.spread**2)
    nugget = variance if numbers.get("sill") == 0.0 else 0.0
    reach = _round(extent(sites.points) or 1.0)
    if not shape.decays:
        variance = _round(variance / reach)
        reach = 1.0
    last = {last_range: _round(reach / sites.stretch[-1])} if last_range else {}
    return _build(shape, {"nugget": nugget, "sill": variance, "range": reach, **last, **numbers})


def _build(shape: Shape, numbers: dict[str, float]) -> Variogram:
    return Variogram(numbers.pop("nugget"), (Term(shape, **numbers),))
