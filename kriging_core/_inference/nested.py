"""A second term, for the scales that one term cannot serve."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._variogram.model import Term, Variogram
from .._variogram.shapes import Shape
from .fisher_scoring import Innovations, minimise
from .likelihood import Likelihood, deviance
from .sample import Sample
from .search import IMPOSSIBLE, SMOOTH_NUGGET, Candidate, sill_prior

ROUGH = Shape("exponential")
_SECOND_TERM = 10.0  # the deviance that it must gain: Schwarz's criterion for two parameters and 150 sites
_WIDE = (1e-9, 1e3)  # bounds of a variance, in that of the values


class NestedSearch:
    """Maximises the likelihood over the logarithms of the nugget, and of the sills and ranges of some of the terms."""

    def __init__(self, sample: Sample, likelihood: Likelihood, monitor: Monitor) -> None:
        self._sample, self._likelihood, self._monitor = sample, likelihood, monitor
        self._calls = 0

    def best(
        self,
        starts: list[Variogram],
        ranges: dict[int, tuple[float, float]],
        nugget: tuple[float, float] = _WIDE,
        rival: float = math.inf,
    ) -> Candidate:
        """Return the best model like the likeliest of some. The terms that have bounds in ``ranges`` are free."""
        low, high = np.log([nugget, *(bounds for span in ranges.values() for bounds in (_WIDE, span))]).T

        def model(x: Floats, like: Variogram) -> Variogram:
            terms, numbers = list(like.terms), np.exp(x).tolist()
            for index, sill, reach in zip(ranges, numbers[1::2], numbers[2::2]):
                terms[index] = replace(terms[index].stretched([reach / terms[index].range] * 2), sill=sill, range=reach)
            floor = SMOOTH_NUGGET * sum(term.sill for term in terms if term.shape.is_smooth)
            return Variogram(numbers[0] + floor, tuple(terms))

        def coordinates(start: Variogram) -> Floats:
            free = [number for index in ranges for number in (start.terms[index].sill, start.terms[index].range)]
            return np.clip(np.log(np.maximum([start.nugget, *free], 1e-300)), low, high)

        found = self.evaluate([model(coordinates(start), start) for start in starts])
        start = starts[int(np.argmin([one.deviance if one else IMPOSSIBLE for one in found]))]
        x = minimise(
            lambda points: self.evaluate([model(x, start) for x in points]), coordinates(start), low, high, rival
        )
        (result,) = self.evaluate([model(x, start)])
        return Candidate(model(x, start), result.deviance if result else IMPOSSIBLE)

    def better_than(
        self, plain: Candidate, starts: list[Variogram], ranges: dict[int, tuple[float, float]]
    ) -> Variogram | None:
        """Do as `best`, if the data support that model's extra term."""
        nested = self.best(starts, ranges, rival=plain.deviance - _SECOND_TERM)
        gain = (plain.deviance - nested.deviance) / self._likelihood.dispersion(nested.variogram)
        return nested.variogram if gain > _SECOND_TERM else None

    def evaluate(self, models: list[Variogram]) -> list[Innovations | None]:
        """Return how likely some models are, and report the progress."""
        self._calls += 1
        self._monitor.report(self._calls / (self._calls + 8.0))
        return self._likelihood.each(self._evaluated, models)

    def _evaluated(self, variogram: Variogram) -> Innovations | None:
        try:
            errors, variances = self._likelihood.innovations(variogram)
        except np.linalg.LinAlgError:
            return None
        priors = np.array([sill_prior(variogram, self._sample)])
        return Innovations(deviance(errors, variances) + float(priors @ priors), errors, variances, priors)


def like(term: Term, shape: Shape, sill: float, reach: float) -> Term:
    """Return a term without a direction, whose last axes are stretched as those of another."""
    reach_before = term.range * math.sqrt(term.ratio)
    return replace(
        term.stretched([reach / reach_before] * 2), shape=shape, sill=sill, range=reach, azimuth=0.0, ratio=1.0
    )
