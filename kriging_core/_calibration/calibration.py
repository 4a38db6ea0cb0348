"""All that stands between the variogram's own estimates and the distribution that a map states.

With m and s² the kriged mean and variance of a point, c₀ the nugget, and `balanced` as B, the map states

    the variance  f s²,  and the mean  B(m + lift √(s² - c₀)),

where f is the factor of the `ErrorModel`. Contours hold m within their bands before that.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from .._data.bands import Bands
from .._data.problem import Problem
from .._data.transforms import Moments
from .._runtime.arrays import Floats
from .balance import balanced
from .error_model import ErrorModel, Hidden, Stationary


@dataclass(frozen=True)
class Calibration:
    """The model of the ``errors``, the ``lift``, the ``balance`` and any ``bands``. By default it changes nothing."""

    errors: ErrorModel = field(default_factory=Stationary)
    lift: float = 0.0
    balance: float = 0.0
    bands: Bands | None = None

    @property
    def is_textbook(self) -> bool:
        """Whether `corrected` changes nothing."""
        return self.errors == Stationary() and not (self.lift or self.balance)

    def held(self, places: Floats, mean: Floats, moments: Moments | None) -> tuple[Floats, Moments | None]:
        """Return estimates within any bands. The precisions of the kriging and of the band add up."""
        if self.bands is None:
            return mean, moments
        mean, of_band = self.bands.held(places, mean)
        return mean, moments and moments.times(of_band / (moments.variance + of_band))

    def corrected(
        self, problem: Problem, places: Floats, mean: Floats, moments: Moments, hidden: Hidden | None = None
    ) -> Floats:
        """Return the rows of a `Distribution`. A cell is lifted as the point at its centre would be."""
        if self.lift:
            of_a_point = moments.variance + moments.within
            mean = mean + self.lift * np.sqrt(np.maximum(of_a_point - problem.variogram.nugget, 0.0))
        moments = moments.times(self.errors.factors(places, mean, moments, hidden))
        return balanced(np.array(np.broadcast_arrays(mean, *moments)), problem.transform, self.balance)
