"""The family from which TRANSFORM=auto chooses.

G. E. P. Box and D. R. Cox, "An analysis of transformations", Journal of the Royal Statistical Society B 26 (1964),
211-252.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._runtime.arrays import Floats, order_statistic
from .student import Student
from .transforms import Moments, Transform, integrated

_SKEWED = 0.3  # with less skew than this, no transform is tried
# The bulk lacks this share of the values at each end. Hot spots reach so many times as far. A transform would flatten
# them, so it must then be the bulk itself that is strongly skewed.
_HOT_SPOTS, _FAR_OUT = 0.04, 10.0
_TRIMMED = 0.005  # of the values, at each end, so that a mistake sets neither the skew nor the foot of the curve
# Each power, with its shifts in distances from the lowest value to a typical one.
_FAMILY = ((0.5, (0.05, 0.5)), (0.25, (0.1,)), (0.0, (0.1, 0.4, 1.5)), (-0.5, (0.5, 1.5)))


@dataclass(frozen=True)
class BoxCox(Transform):
    """(u^power - 1) / power, where u = (value - low + shift) / (high - low + shift). A negative shift mirrors it.

    Beyond ``low`` and ``high``, which are about the ends of the data, it goes straight on. So it takes any value, and
    its mean does not explode where the variance is large, as a logarithm's does.
    """

    power: float
    low: float
    high: float
    shift: float
    needs_moments = True
    is_linear = False

    @property
    def _unit(self) -> float:
        return math.copysign(self.high - self.low + abs(self.shift), self.shift)

    @property
    def _foot(self) -> float:
        return self.shift / self._unit

    def _shares(self, observed: Floats) -> Floats:
        return (observed - (self.low if self.shift > 0.0 else self.high) + self.shift) / self._unit

    def _curve(self, shares: Floats) -> Floats:
        return np.expm1(self.power * np.log(shares)) / self.power if self.power else np.log(shares)

    def forward(self, observed: Floats) -> Floats:
        """Return the curve, which always rises."""
        curved = np.clip(shares := self._shares(observed), self._foot, 1.0)
        return np.sign(self.shift) * (self._curve(curved) + (shares - curved) * curved ** (self.power - 1.0))

    def inverse(self, kriged: Floats) -> Floats:
        """Undo `forward`."""
        rising = kriged if self.shift > 0.0 else -kriged
        curved = np.clip(rising, self._curve(np.array(self._foot)), 0.0)
        shares = np.exp(np.log1p(self.power * curved) / self.power if self.power else curved)
        shares += (rising - curved) * shares / (1.0 + self.power * curved)
        return (self.low if self.shift > 0.0 else self.high) + (shares - self._foot) * self._unit

    def slope(self, observed: Floats) -> Floats | float:
        """Return the derivative of `forward`."""
        return np.clip(self._shares(observed), self._foot, 1.0) ** (self.power - 1.0) / abs(self._unit)

    def back(self, mean: Floats, moments: Moments | None, law: Student) -> tuple[Floats, Floats | None]:
        """Integrate."""
        return integrated(self, mean, moments, law, (-math.inf, math.inf))


def candidates(values: Floats) -> list[Transform]:
    """Return the transforms that may suit some values, with the one that leaves them the least skewed first."""
    sample = np.sort(values)[:: len(values) // 20_000 + 1]
    low, high = (float(order_statistic(sample, share, round)) for share in (_TRIMMED, 1.0 - _TRIMMED))
    sample = np.clip(sample, low, high)
    found = [Transform()]
    skew = _skewness(sample)
    bulk = (
        np.clip(sample, *np.quantile(sample, [_HOT_SPOTS, 1.0 - _HOT_SPOTS]))
        if len(sample) > 2.0 / _HOT_SPOTS
        else sample
    )
    has_hot_spots = np.ptp(values) > _FAR_OUT * np.ptp(bulk)
    if (
        abs(skew) > _SKEWED
        and abs(_skewness(bulk)) > _SKEWED * (2.0 if has_hot_spots else 1.0)
        and len(np.unique(sample)) > 2
    ):
        low, high = (low, float(values.max())) if skew > 0.0 else (float(values.min()), high)
        rises = sample - low if skew > 0.0 else high - sample
        typical = math.copysign(max(np.median(rises[rises > 0.0]), 1e-9 * (high - low)), skew)
        found += [
            BoxCox(power, low, high, float(f"{share * typical:.3g}")) for power, shares in _FAMILY for share in shares
        ]
    found = [one for one in found if abs(_skewness(one.forward(bulk))) <= abs(_skewness(bulk))]
    return sorted(found, key=lambda transform: abs(_skewness(transform.forward(sample))))


def _skewness(values: Floats) -> float:
    deviations = values - values.mean()
    deviations /= deviations.std() or 1.0
    return float(np.mean(deviations**2 * deviations))
