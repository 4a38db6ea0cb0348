"""The ways from the values to the scale that is kriged, and back."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .student import Student

_WITHIN = np.polynomial.hermite_e.hermegauss(7)


class Moments(NamedTuple):
    """What is known of each target's error, on the kriged scale.

    ``lagrange`` is the term f·(Fᵀ K⁻¹ F)⁻¹u of the estimated drift, where u = f - Fᵀ K⁻¹ k is what the simple kriging
    weights leave of the target's drift f. ``within`` is the variance of points about their cell's mean.
    """

    variance: Floats
    lagrange: Floats
    within: Floats | float = 0.0

    def times(self, scale: Floats | float) -> Moments:
        """Return the moments in another unit."""
        return Moments(scale * self.variance, scale * self.lagrange, scale * self.within)


@dataclass(frozen=True)
class Transform:
    """No transform, and the protocol of the others."""

    least = -1e30  # a value must lie above this
    needs_moments = False  # for the prediction too, not for its error alone
    is_linear = True
    has_tame_tail = True  # so that errors with heavy tails still have a mean

    @property
    def bounds(self) -> tuple[float, float]:
        """The least and the greatest that a result can be."""
        return self.least, math.inf

    def observed(self, values: Floats) -> Floats:
        """Return the quantity that is predicted, at each measurement."""
        return values

    def forward(self, observed: Floats) -> Floats:
        """Return that quantity on the kriged scale."""
        return observed

    def inverse(self, kriged: Floats) -> Floats:
        """Undo `forward`."""
        return kriged

    def difference(self, values: Floats, others: Floats) -> Floats:
        """Return some values less others."""
        return values - others

    def spread(self, values: Floats) -> float:
        """Return the standard deviation of some values."""
        return float(values.std())

    def slope(self, observed: Floats) -> Floats | float:
        """Return the derivative of `forward`, which takes a measurement's own error to the kriged scale."""
        return 1.0

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Return the prediction and any standard error, from those on the kriged scale."""
        return mean, None if moments is None else np.sqrt(moments.variance)

    def over_cell(self, kriged: Floats, within: Floats | float) -> Floats:
        """Return the mean of `inverse` over points that vary about a mean, with the variance ``within``."""
        if not np.any(within):
            return self.inverse(kriged)
        spread = np.sqrt(np.maximum(within, 0.0))
        return np.average([self.inverse(kriged + spread * node) for node in _WITHIN[0]], 0, _WITHIN[1])


def integrated(
    transform: Transform, mean: Floats, moments: Moments | None, law: Student, ends: tuple[float, float]
) -> tuple[Floats, Floats | None]:
    """Do as `Transform.back`, by quadrature. The inverse is smooth between the ``ends``, and constant beyond them."""
    if moments is None:
        return transform.inverse(mean), None
    spread = np.maximum(np.sqrt(moments.variance), 1e-150)
    centre = transform.over_cell(mean, moments.within)
    ends = (-math.inf, math.inf) if np.any(moments.within) else ends
    low, high = ((end - mean) / spread if math.isfinite(end) else end for end in ends)
    sums, tails = np.zeros((3, len(mean))), np.zeros((3, len(mean)))
    for weight, error in law.nodes(low, high):
        _add_powers(sums, weight, transform.over_cell(mean + spread * error, moments.within) - centre)
    for end, limit in zip(ends, (low, -high)):
        if math.isfinite(end):
            _add_powers(tails, law.below(np.asarray(limit)), transform.inverse(np.array([end])) - centre)
    first, second = tails[1:] + sums[1:] * (1.0 - tails[0]) / np.maximum(sums[0], 1e-200)
    return np.where(moments.variance == 0.0, centre, centre + first), np.sqrt(np.maximum(second - first**2, 0.0))


def _add_powers(sums: Floats, weight: Floats, deviation: Floats) -> None:
    weighted = weight * deviation
    sums[0] += weight
    sums[1] += weighted
    sums[2] += weighted * deviation


class Lognormal(Transform):
    """Kriging of the logarithms, transformed back without bias.

    N. Cressie, "Block kriging for lognormal spatial processes", Mathematical Geology 38 (2006), 413-443.
    """

    least, needs_moments, is_linear, has_tame_tail = 0.0, True, False, False

    def forward(self, observed: Floats) -> Floats:
        """Return the logarithms."""
        if count := int((observed <= 0.0).sum()):
            raise KrigingError(
                "TRANSFORM=log needs values above zero, and {count:,} of {total:,} are zero or negative. Leave those "
                "points out, or set TRANSFORM=none.",
                count=count,
                total=len(observed),
            )
        return np.log(observed)

    def inverse(self, kriged: Floats) -> Floats:
        """Return the exponentials."""
        return np.exp(np.minimum(kriged, 300.0))

    def slope(self, observed: Floats) -> Floats | float:
        """Return the reciprocals."""
        return 1.0 / observed

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Shift the logarithm by half the variance that it lacks, so that its exponential has the right mean."""
        variance, bias, within = moments or Moments(*np.zeros((2, 1)))
        with np.errstate(over="ignore", invalid="ignore"):
            prediction = np.exp(mean + 0.5 * (variance + within) - bias)
            return prediction, prediction * np.sqrt(np.exp(2.0 * bias) * np.expm1(variance) + np.expm1(bias) ** 2)


@dataclass(frozen=True)
class IndicatorCoding(Transform):
    """Kriging of ones above a threshold and zeros elsewhere, which estimates the probability of passing it.

    A. G. Journel, "Nonparametric estimation of spatial distributions", Mathematical Geology 15 (1983), 445-468.
    """

    threshold: float
    is_linear = False

    def observed(self, values: Floats) -> Floats:
        """Return the ones and zeros."""
        return np.where(np.isfinite(values), values > self.threshold, np.nan)

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Clip the prediction to a probability."""
        return super().back(np.clip(mean, 0.0, 1.0), moments, law)


TRANSFORMS = {"none": Transform(), "log": Lognormal(), "auto": Transform()}  # auto is none until it has chosen
