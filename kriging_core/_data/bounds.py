"""MINIMUM and MAXIMUM, as a last step of the way back from the kriged scale."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._runtime.arrays import Floats
from .student import Student
from .transforms import Moments, Transform, integrated


@dataclass(frozen=True)
class Bounded(Transform):
    """The chance of a value beyond a bound goes to the bound itself, as that of a dry day goes to zero."""

    inner: Transform
    low: float
    high: float
    needs_moments = True

    def __post_init__(self) -> None:
        vars(self).update({name: getattr(self.inner, name) for name in ("least", "is_linear", "has_tame_tail")})

    def forward(self, observed: Floats) -> Floats:
        """Do as the inner transform."""
        return self.inner.forward(observed)

    def slope(self, observed: Floats) -> Floats | float:
        """Do as the inner transform."""
        return self.inner.slope(observed)

    def inverse(self, kriged: Floats) -> Floats:
        """Return its inverse, within the bounds."""
        return np.clip(self.inner.inverse(kriged), self.low, self.high)

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Integrate."""
        low, high = (
            float(self.forward(np.array([end]))[0]) if math.isfinite(end) else end for end in (self.low, self.high)
        )
        prediction, error = integrated(self, mean, moments, law, (low, high))
        return np.clip(prediction, self.low, self.high), error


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
    return transform if (low, high) == (-math.inf, math.inf) else kind(transform, low, high)
