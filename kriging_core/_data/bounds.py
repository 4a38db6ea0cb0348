"""MINIMUM and MAXIMUM, as a last step of the way back from the kriged scale."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._runtime.arrays import Floats
from .student import Student
from .transforms import Lognormal, Moments, Transform, integrated

_OUT_OF_REACH = 4.0  # standard deviations; a bound beyond that moves a mean by less than the quadrature's error


@dataclass(frozen=True)
class Bounded(Transform):
    """The chance of a value beyond a bound goes to the bound itself, as that of a dry day goes to zero."""

    inner: Transform
    low: float
    high: float
    needs_moments = True

    def __post_init__(self) -> None:
        vars(self).update({name: getattr(self.inner, name) for name in ("least", "is_linear", "has_tame_tail")})

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest that a result can be."""
        return max(self.low, self.least), self.high

    def forward(self, observed: Floats) -> Floats:
        """Return the values on the kriged scale, which the bounds do not change."""
        return self.inner.forward(observed)

    def slope(self, observed: Floats) -> Floats | float:
        """Return the derivative of `forward`."""
        return self.inner.slope(observed)

    def inverse(self, kriged: Floats) -> Floats:
        """Return its inverse, within the bounds."""
        return np.clip(self.inner.inverse(kriged), self.low, self.high)

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Return the mean and the standard deviation of the clipped value, by quadrature."""
        low, high = (
            float(self.forward(np.array([end]))[0]) if math.isfinite(end) else end for end in (self.low, self.high)
        )
        prediction, error = integrated(self, mean, moments, law, (low, high))
        return np.clip(prediction, self.low, self.high), error


class BoundedLognormal(Bounded):
    """Bounds on `Lognormal`, whose prediction is corrected for the drift. A bound out of reach changes nothing."""

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Return the mean about ``mean`` less the Lagrange term, and the root mean square error of that prediction."""
        variance, lagrange, within = moments or Moments(*np.zeros((2, 1)))
        prediction = super().back(mean - lagrange, moments, law)[0]
        centre, spread = super().back(mean, moments, law)
        # The square of a lognormal value has its weight two standard deviations above the median.
        reach = _OUT_OF_REACH * np.sqrt(variance + within) + 2.0 * (variance + within) + np.abs(lagrange)
        is_free = (self.inner.inverse(mean - reach) > self.low) & (self.inner.inverse(mean + reach) < self.high)
        found = np.where(
            is_free,
            np.array(self.inner.back(mean, moments, law)),
            [prediction, np.hypot(np.asarray(spread), centre - prediction)],
        )
        return found[0], found[1]


class Clipped(Bounded):
    """Bounds for a surface that is no mean of a distribution, such as a spline."""

    needs_moments = False

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Clip the prediction alone."""
        return self.inner.back(self.inverse(mean), moments, law)


def within(transform: Transform, low: float | None, high: float | None, kind: type[Bounded] = Bounded) -> Transform:
    """Return the transform with the bounds that it could pass."""
    low = -math.inf if low is None or low <= transform.least else low
    high = math.inf if high is None else high
    kind = BoundedLognormal if isinstance(transform, Lognormal) else kind
    return transform if (low, high) == (-math.inf, math.inf) else kind(transform, low, high)
