"""The search for the likeliest numbers of a variogram, with any of them held fixed."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._variogram.model import Term, Variogram
from .._variogram.shapes import Shape
from .fisher_scoring import Innovations, minimise
from .likelihood import Likelihood
from .sample import Sample

Number = tuple[int, str]  # the index of a term, and the name of one of its numbers
NUGGET = (0, "nugget")
ROUGH = Shape("exponential")
LONGEST = 2.0  # extents; the data cannot tell longer ranges apart
LEAST_RATIO = 0.05
LAST_STRETCH = 5.0  # the bound on log(last range / range) in one fit
SMOOTH_NUGGET = 1e-6  # of the sill, at least, for smooth models: with less they swing wildly in gaps
_NUGGET_UNIT = 0.05  # of the neighbours' semivariance; the search is linear below this and logarithmic above
# Weak priors, which only small surveys feel: the standard deviations of log(ratio), of log(last range / range), and of
# the logarithm of a sill above the values' variance.
_USUAL_STRETCH, _USUAL_LAST_STRETCH, _USUAL_EXCESS = 0.6, 3.0, 0.15
_MOST_STRETCH = -math.log(LEAST_RATIO)


class Candidate(NamedTuple):
    """A model with its ``deviance``, and the ``errors`` of its prediction of each site from earlier ones.

    Their heavy tails overstate differences in deviance by the ``dispersion``.
    """

    variogram: Variogram
    deviance: float
    dispersion: float = 1.0
    errors: Floats | float = math.inf


def rise(term: Term, distance: float) -> float:
    """Return the share of its sill that a term reaches at a distance."""
    return max(1.0 - float(term.shape.correlation(np.array([(distance / term.range) ** 2 / term.ratio]))[0]), 1e-12)


def like(term: Term, sill: float, reach: float, shape: Shape = ROUGH) -> Term:
    """Return a term without a direction, whose last axes are stretched as those of another."""
    stretched = term.stretched([reach / (term.range * math.sqrt(term.ratio))] * 2)
    return replace(stretched, shape=shape, sill=sill, range=reach, azimuth=0.0, ratio=1.0)


class Search:
    """Maximises a likelihood over the numbers that are ``free``, on scales where each matters about as much.

    A sill is searched as the term's semivariance between neighbours, which the data fix whatever the range. A range is
    the geometric mean over the directions, and at most ``longest``. A direction is a vector whose angle is twice the
    azimuth, so that the likelihood is smooth through isotropy.
    """

    def __init__(self, likelihood: Likelihood, free: Collection[Number], longest: float | None = None) -> None:
        self._likelihood = likelihood
        self._sample: Sample = likelihood.sample
        self._free = sorted(free)
        self._longest = longest or LONGEST * self._sample.extent

    def best(self, starts: list[Variogram], monitor: Monitor, rival: float = math.inf) -> Candidate:
        """Return the best model like the likeliest of some. One that stays far behind a ``rival`` is found roughly."""
        free = self._free
        calls = itertools.count(1)
        # Where every variance is free, their common factor has a closed form, and the first sill need not be searched.
        has_scale = all((index, "sill") in free for index in range(len(starts[0].terms)))
        has_scale &= (NUGGET in free or not starts[0].nugget) and not self._sample.errors.any()
        searched = [number for number in free if not (has_scale and number == (0, "sill"))]
        low, high = np.reshape([self._bounds(*number) for number in searched], (-1, 2)).T

        def evaluate(points: list[tuple[Variogram, Floats]]) -> list[tuple[Variogram, Innovations | None]]:
            monitor.report(1.0 - 8.0 / (next(calls) + 8.0))
            models = [self._model(start, dict(zip(searched, x.tolist()))) for start, x in points]
            return self._likelihood.each(lambda model: self._judged(model, has_scale), models)

        coordinates = [self._coordinates(start, has_scale) for start in starts]
        points = [(one, np.clip([x[name] for name in searched], low, high)) for one, x in zip(starts, coordinates)]
        deviances = [one.deviance if one else math.inf for _, one in evaluate(points)] if len(points) > 1 else [0.0]
        start, x = points[int(np.argmin(deviances))]
        if searched:
            x = minimise(lambda xs: [found for _, found in evaluate([(start, x) for x in xs])], x, low, high, rival)
        ((variogram, found),) = evaluate([(start, x)])
        return (
            Candidate(variogram, found.deviance, found.dispersion, found.errors)
            if found
            else Candidate(variogram, 1e12)
        )

    def _has_vector(self, index: int) -> bool:
        return (index, "azimuth") in self._free and (index, "ratio") in self._free

    def _bounds(self, index: int, name: str) -> tuple[float, float]:
        if name in ("azimuth", "ratio") and self._has_vector(index):
            return -3.0 * _MOST_STRETCH, 3.0 * _MOST_STRETCH
        return {
            "nugget": (0.0, 30.0),
            "sill": (-15.0, 15.0),
            "range": (math.log(0.5 * self._sample.neighbours[0]), math.log(self._longest)),
            "azimuth": (-2.0 * math.pi, 2.0 * math.pi),
            "ratio": (0.0, _MOST_STRETCH),
        }.get(name, (-LAST_STRETCH, LAST_STRETCH))

    def _coordinates(self, variogram: Variogram, has_scale: bool) -> dict[Number, float]:
        spacing, unit = self._sample.neighbours
        unit = variogram.terms[0].sill * rise(variogram.terms[0], spacing) if has_scale else unit
        x = {NUGGET: math.asinh(max(variogram.nugget - _least_nugget(variogram.terms), 0.0) / (_NUGGET_UNIT * unit))}
        for index, term in enumerate(variogram.terms):
            stretch = -math.log(term.ratio)
            angle = math.radians(term.azimuth)
            x[index, "sill"] = math.log(max(term.sill * rise(term, spacing) / unit, 1e-300))
            x[index, "range"] = math.log(term.range) - 0.5 * stretch
            # The vector's length levels off at the bound, which as a circle would put a kink into the likelihood.
            length = _MOST_STRETCH * math.atanh(min(stretch / _MOST_STRETCH, 0.99))
            vector = length * math.sin(2.0 * angle), length * math.cos(2.0 * angle)
            x[index, "azimuth"], x[index, "ratio"] = vector if self._has_vector(index) else (angle, stretch)
            x.update({(index, name): math.log(reach / term.range) for name, reach in term.last_ranges.items()})
        return x

    def _model(self, start: Variogram, x: dict[Number, float]) -> Variogram:
        """Undo `_coordinates`. What is not free comes from the start."""
        spacing, unit = self._sample.neighbours
        terms = []
        for index, term in enumerate(start.terms):
            own = {name: value for (of_term, name), value in x.items() if of_term == index}
            if self._has_vector(index):
                length = math.hypot(own["azimuth"], own["ratio"])
                own["azimuth"] = 0.5 * math.atan2(own["azimuth"], own["ratio"])
                own["ratio"] = _MOST_STRETCH * math.tanh(length / _MOST_STRETCH)
            azimuth = math.degrees(own["azimuth"]) % 180.0 if "azimuth" in own else term.azimuth
            ratio = math.exp(-own["ratio"]) if "ratio" in own else term.ratio
            reach = math.exp(own["range"]) / math.sqrt(ratio) if "range" in own else term.range
            last = {name: reach * math.exp(own[name]) if name in own else was for name, was in term.last_ranges.items()}
            term = Term(term.shape, term.sill, reach, azimuth, ratio, **last)
            sill = unit * math.exp(own.get("sill", 0.0)) / rise(term, spacing)
            terms.append(replace(term, sill=sill) if (index, "sill") in self._free else term)
        nugget = _least_nugget(terms) + _NUGGET_UNIT * unit * math.sinh(x[NUGGET]) if NUGGET in x else start.nugget
        return Variogram(nugget, tuple(terms))

    def _judged(self, variogram: Variogram, has_scale: bool) -> tuple[Variogram, Innovations | None]:
        try:
            errors, variances = self._likelihood.innovations(variogram)
        except np.linalg.LinAlgError:
            return variogram, None
        scale = max(float(np.mean(errors**2 / variances)), 1e-30) if has_scale else 1.0
        variogram = variogram.times(scale)
        main = variogram.terms[0]
        direction = math.log(main.ratio) / _USUAL_STRETCH * np.exp(2j * math.radians(main.azimuth))
        last = [math.log(reach / main.range) / _USUAL_LAST_STRETCH for reach in main.last_ranges.values()]
        # The likelihood hardly feels a model that climbs above the empirical variogram.
        lags, semivariance = self._sample.far_pairs
        excess = float(variogram.semivariance(lags).mean()) / semivariance if variogram.decays else 1.0
        priors = np.array([direction.real, direction.imag, *last, math.log(max(excess, 1.0)) / _USUAL_EXCESS])
        return variogram, Innovations(errors, scale * variances, priors)


def _least_nugget(terms: Collection[Term]) -> float:
    return SMOOTH_NUGGET * sum(term.sill for term in terms if term.shape.decays and term.shape.is_smooth)
