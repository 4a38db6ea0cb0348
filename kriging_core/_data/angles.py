"""PERIOD: values that are angles."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._runtime.arrays import Floats
from .student import Student
from .transforms import Moments, Transform


@dataclass(frozen=True)
class Angle(Transform):
    """The way back from any angle to one from 0 up to the ``period``."""

    period: float

    @property
    def radians(self) -> float:
        """Those of one unit."""
        return 2.0 * math.pi / self.period

    def inverse(self, kriged: Floats) -> Floats:
        """Return the same direction within the period."""
        return np.asarray(np.mod(np.mod(kriged, self.period), self.period))  # once may round up to the period

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Wrap the prediction."""
        return super().back(self.inverse(mean), moments, law)

    def difference(self, values: Floats, others: Floats) -> Floats:
        """Return the shorter way round."""
        return np.asarray(np.mod(values - others + 0.5 * self.period, self.period) - 0.5 * self.period)

    def centre(self, values: Floats) -> float:
        """Return the direction of the mean of the unit vectors."""
        return float(np.angle(np.nansum(np.exp(1j * self.radians * values)))) / self.radians

    def axis(self, values: Floats) -> float:
        """Return the centre, or the direction at a right angle to it if the unit vectors vary more across that."""
        turned = self.radians * (values[np.isfinite(values)] - self.centre(values))
        is_wider_along = len(turned) and np.cos(turned).std() > np.sin(turned).std() + 1e-9
        return self.centre(values) + 0.25 * self.period * bool(is_wider_along)

    def spread(self, values: Floats) -> float:
        """Return the root mean square angle from the centre."""
        return math.sqrt(np.mean(self.difference(values, np.array(self.centre(values))) ** 2))


def angular_variance(lengths: Floats, variances: Floats) -> Floats:
    """Return that of an angle in radians, given the length R of its mean unit vector and the vector's whole variance V.

    A wrapped normal law has R² = exp(-σ²) and V = 1 - R², so σ² = ln(1 + V / R²). No direction at all has π² / 3.
    """
    return np.asarray(np.minimum(np.log1p(variances / np.maximum(lengths**2, 1e-12)), math.pi**2 / 3.0))
