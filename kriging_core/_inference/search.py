"""The search for one model's parameters, holding fixed those that the user gave."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from .._geometry.regions import Region
from .._runtime.arrays import Floats
from .._variogram.model import LAST_RANGES, Term, Variogram
from .._variogram.shapes import Shape
from .fisher_scoring import Innovations, minimise
from .likelihood import Likelihood, deviance
from .sample import Sample

LONGEST = 2.0  # extents; the data cannot tell longer ranges apart
_LEAST_RATIO = 0.05
_MOST_STRETCH = -math.log(_LEAST_RATIO)
SMOOTH_NUGGET = 1e-6  # of the sill, at least, for smooth models: with less they swing wildly in gaps
_NUGGET_UNIT = 0.05  # of the neighbours' semivariance; the search is linear below this and logarithmic above
# Weak priors, which only small surveys feel: the standard deviations of log(ratio), and of the logarithm of a sill
# above the values' variance.
_USUAL_STRETCH, _USUAL_EXCESS = 0.6, 0.3
_LAST_STRETCH, _USUAL_LAST_STRETCH = 5.0, 3.0  # the bound on log(last range / range) in one fit, and its prior
IMPOSSIBLE = 1e12


@dataclass(frozen=True)
class Candidate:
    """A model, with its deviance."""

    variogram: Variogram
    deviance: float

    @property
    def term(self) -> Term:
        """The first term."""
        return self.variogram.terms[0]


def sill_prior(variogram: Variogram, sample: Sample) -> float:
    """Return the deviate of a model that climbs above the empirical variogram, which the likelihood hardly feels."""
    if not variogram.decays:
        return 0.0
    lags, semivariance = sample.far_pairs
    return math.log(max(float(variogram.semivariance(lags).mean()) / semivariance, 1.0)) / _USUAL_EXCESS


class Search:
    """Maximises the likelihood over what is free, on scales where each parameter matters about as much."""

    def __init__(self, sample: Sample, likelihood: Likelihood, shape: Shape, fixed: dict[str, float]) -> None:
        if not shape.decays:  # any range will do that leaves room for the covariance
            diameter = Region.around(sample.points).diagonal
            least = math.exp(-_LAST_STRETCH) if sample.last_range else _LEAST_RATIO
            fixed = {**fixed, "range": Term(shape, 1.0, 1.0, ratio=least).bounded(diameter).range}
        self._likelihood, self._shape, self._fixed = likelihood, shape, fixed
        self._spacing, self._semivariance = sample.neighbours
        self._sample, self._extent = sample, sample.extent
        self._rescale = "sill" not in fixed and not fixed.get("nugget") and not sample.errors.any()
        self._floor = SMOOTH_NUGGET if shape.decays and shape.is_smooth else 0.0
        bounds = {
            "nugget": (0.0, 30.0),
            "sill": (-15.0, 15.0),
            "range": (math.log(0.5 * self._spacing), math.log(LONGEST * self._extent)),
            "azimuth": (-2.0 * math.pi, 2.0 * math.pi),
            "ratio": (0.0, _MOST_STRETCH),
        }
        self._last = sample.last_range
        if self._last:
            bounds[self._last] = (-_LAST_STRETCH, _LAST_STRETCH)
        self._bounds = {name: span for name, span in bounds.items() if name not in fixed}
        if self._rescale:
            del self._bounds["sill"]
        if "azimuth" not in fixed and "ratio" not in fixed:
            # As a vector, with twice the azimuth as its angle, the anisotropy is smooth through isotropy. Its length
            # levels off at the bound, which as a circle would put a kink into the likelihood.
            del self._bounds["azimuth"], self._bounds["ratio"]
            self._bounds.update(dict.fromkeys(("north", "diagonal"), (-3.0 * _MOST_STRETCH, 3.0 * _MOST_STRETCH)))

    def best(self, near: Variogram | None, check: Callable[[], None], rival: float = math.inf) -> Candidate:
        """Return the best model, looking from one like ``near`` or else from a coarse grid. See `minimise`."""

        def evaluate(points: list[Floats]) -> list[Innovations | None]:
            check()
            return [found for _, found in self._likelihood.each(self._evaluated, points)]

        starts = self._starts(near)
        deviances = [one.deviance if one else IMPOSSIBLE for one in evaluate(starts)] if len(starts) > 1 else [0.0]
        x, (low, high) = starts[int(np.argmin(deviances))], np.reshape([*self._bounds.values()], (-1, 2)).T
        variogram, found = self._evaluated(minimise(evaluate, x, low, high, rival) if len(x) else x)
        return Candidate(variogram, found.deviance if found else IMPOSSIBLE)

    def _starts(self, near: Variogram | None) -> list[Floats]:
        if near is None:
            terms = [Term(self._shape, 1.0, reach) for reach in np.geomspace(3.0 * self._spacing, self._extent, 5)]
            # Where the floor stands in for the nugget, it pins the range, and the search cannot find its way out.
            terms = [term for term in terms if self._floor < 0.01 * self._rise(term)] or terms[:1]
            models = [Variogram(share * self._semivariance, (term,)) for term in terms for share in (0.1, 0.6, 0.97)]
            models = models if self._likelihood.is_exact else models[::2]  # a larger sample has fewer false optima
        else:
            models = [near]
        if "azimuth" in self._bounds:
            turned = range(0, 180, 30)
            models = [replace(m, terms=(replace(m.terms[0], azimuth=turn),)) for m in models for turn in turned]
        return [np.array(x) for x in dict.fromkeys(tuple(self._coordinates(model, near is None)) for model in models)]

    def _coordinates(self, variogram: Variogram, is_guess: bool) -> list[float]:
        term = variogram.terms[0]
        signal = max(self._semivariance - variogram.nugget, 0.0) if is_guess else term.sill * self._rise(term)
        unit = _NUGGET_UNIT * (signal if self._rescale else self._semivariance)
        stretch, angle = -math.log(term.ratio), math.radians(term.azimuth)
        length = _MOST_STRETCH * math.atanh(min(stretch / _MOST_STRETCH, 0.99))
        x = {
            "nugget": math.asinh(max(variogram.nugget - self._floor * term.sill, 0.0) / max(unit, 1e-300)),
            "sill": math.log(max(signal, 1e-300) / self._semivariance),
            "range": math.log(term.range) - 0.5 * stretch,
            "azimuth": angle,
            "ratio": stretch,
            "north": length * math.cos(2.0 * angle),
            "diagonal": length * math.sin(2.0 * angle),
            **{name: math.log(term.last_ranges.get(name, term.range) / term.range) for name in LAST_RANGES},
        }
        return [min(max(x[name], low), high) for name, (low, high) in self._bounds.items()]

    def _evaluated(self, coordinates: Floats) -> tuple[Variogram, Innovations | None]:
        x, fixed = dict(zip(self._bounds, coordinates.tolist())), self._fixed
        if "north" in x:
            x["ratio"] = _MOST_STRETCH * math.tanh(math.hypot(x["north"], x["diagonal"]) / _MOST_STRETCH)
            x["azimuth"] = 0.5 * math.atan2(x["diagonal"], x["north"])
        ratio = fixed["ratio"] if "ratio" in fixed else math.exp(-x["ratio"])
        azimuth = fixed["azimuth"] if "azimuth" in fixed else math.degrees(x["azimuth"]) % 180.0
        reach = fixed["range"] if "range" in fixed else math.exp(x["range"]) / math.sqrt(ratio)
        last = {name: fixed.get(name) or reach * math.exp(x[name]) for name in LAST_RANGES if name == self._last}
        term = Term(self._shape, 1.0, reach, azimuth, ratio, **last)
        sill = fixed.get("sill", self._semivariance * math.exp(x.get("sill", 0.0)) / self._rise(term))
        free_nugget = self._floor * sill + _NUGGET_UNIT * self._semivariance * math.sinh(x.get("nugget", 0.0))
        nugget = fixed.get("nugget", free_nugget)
        variogram = Variogram(nugget, (replace(term, sill=sill),))
        try:
            errors, variances = self._likelihood.innovations(variogram)
        except np.linalg.LinAlgError:
            return variogram, None
        scale = max(float(np.mean(errors**2 / variances)), 1e-30) if self._rescale else 1.0
        scaled = Variogram(nugget * scale, (replace(term, sill=sill * scale),))
        turn = math.radians(2.0 * azimuth)
        priors = np.array(
            [
                *(math.log(ratio) / _USUAL_STRETCH * part for part in (math.cos(turn), math.sin(turn))),
                x.get(self._last or "", 0.0) / _USUAL_LAST_STRETCH,
                sill_prior(scaled, self._sample),
            ]
        )
        total = deviance(errors, scale * variances) + float(priors @ priors)
        return scaled, Innovations(total, errors, scale * variances, priors)

    def _rise(self, term: Term) -> float:
        """Return the share of its sill that a term reaches at the spacing. The data fix that times the sill well."""
        squared = np.array([(self._spacing / term.range) ** 2 / term.ratio])
        return max(1.0 - float(term.shape.correlation(squared)[0]), 1e-12)
