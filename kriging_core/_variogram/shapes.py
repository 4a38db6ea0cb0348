"""The correlation of each model and taper, as a formula in s = (distance / range)².

The range is the practical one: the correlation there is exp(-3), or zero for the spherical model. The linear and
power models have no sill, and are written as 1 less the semivariance: a constant makes no difference once the mean
is estimated.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import optimize, special

from .._runtime.arrays import Floats
from .table import look_up, tabulate

_UNDERFLOW = 600.0  # exp(-600) is as good as zero, and smaller values would be slow subnormal numbers


def _decay(exponent: Floats) -> Floats:
    return np.exp(-(exponent if np.iscomplexobj(exponent) else np.minimum(exponent, _UNDERFLOW)))


def _exponential(s: Floats, _: float) -> Floats:
    return _decay(3.0 * np.sqrt(s))


def _gaussian(s: Floats, _: float) -> Floats:
    return _decay(3.0 * s)


def _spherical(s: Floats, _: float) -> Floats:
    return 1.0 - np.sqrt(s) * (1.5 - 0.5 * s)


def _matern(s: Floats, smoothness: float) -> Floats:
    return _unscaled_matern(_matern_scale(smoothness) * np.sqrt(s), smoothness)


def _unscaled_matern(x: Floats, smoothness: float) -> Floats:
    if smoothness in _MATERN_POLYNOMIALS:
        return np.polyval(_MATERN_POLYNOMIALS[smoothness], x) * _decay(x)
    with np.errstate(all="ignore"):
        value = 2.0 ** (1.0 - smoothness) / math.gamma(smoothness) * x**smoothness * special.kv(smoothness, x)
    return np.where(np.isfinite(value), value, np.abs(x) < 1.0)  # the two factors overflow at both ends


@functools.lru_cache(maxsize=64)
def _matern_scale(smoothness: float) -> float:
    def excess(x: float) -> float:
        return float(_unscaled_matern(np.array(x), smoothness)) - math.exp(-3.0)

    return float(optimize.brentq(excess, 1e-3, 100.0, xtol=1e-15))


_MATERN_POLYNOMIALS = {0.5: [1.0], 1.5: [1.0, 1.0], 2.5: [1.0 / 3.0, 1.0, 1.0]}
_FORMULAS: dict[str, Callable[[Floats, float], Floats]] = {
    "exponential": _exponential,
    "spherical": _spherical,
    "gaussian": _gaussian,
    "matern": _matern,
    "linear": lambda s, _: 1.0 - np.sqrt(s),
    "power": lambda s, smoothness: 1.0 - s**smoothness,
}
MODELS = tuple(_FORMULAS)

# Each taper's smoothness, as that of the Matérn model that is as smooth at the origin.
TAPERS = {"wendland1": 1.5, "wendland2": 2.5, "spherical": 0.5, "tophat": 0.5}
_FORMULAS.update(
    # r² log r, with the constant and the multiple of r² that make it a covariance. A linear drift absorbs both.
    thinplate=lambda s, _: 1.0 + s * (np.log(s + 1e-300) - 1.0),
    wendland1=lambda s, _: (1.0 - np.sqrt(s)) ** 4 * (1.0 + 4.0 * np.sqrt(s)),
    wendland2=lambda s, _: (1.0 - np.sqrt(s)) ** 6 * (1.0 + 6.0 * np.sqrt(s) + 35.0 / 3.0 * s),
    tophat=lambda s, _: 1.0 - np.sqrt(s),
)


@dataclass(frozen=True)
class Shape:
    """A model's correlation, apart from its sill, range and anisotropy.

    ``smoothness`` is the Matérn model's setting, and half the power model's exponent.
    """

    model: str
    smoothness: float = 0.5

    @property
    def compact(self) -> bool:
        """Whether the correlation is exactly zero from s = 1 on."""
        return self.model in TAPERS

    @property
    def decays(self) -> bool:
        """Whether the model has a sill."""
        return self.model not in ("linear", "power", "thinplate")

    @property
    def differentiability(self) -> float:
        """The smoothness of the Matérn model that behaves as this one does at short distances."""
        return math.inf if self.model == "gaussian" else TAPERS.get(self.model, self.smoothness)

    @property
    def is_smooth(self) -> bool:
        """Whether it is smoother at short distances than the exponential model."""
        return self.differentiability > 0.5

    @property
    def table(self) -> Floats:
        """The correlation in the form that compiled kernels read."""
        return _table(self)

    def formula(self, s: Floats) -> Floats:
        """Return the analytic formula, which takes complex numbers and ignores a compact model's end."""
        return _FORMULAS[self.model](s, self.smoothness)

    def correlation(self, s: Floats) -> Floats:
        """Return the correlation at squared distances ``s``, in ranges."""
        if self.model == "matern" and self.smoothness not in _MATERN_POLYNOMIALS:
            return look_up(self.table, s)  # ten times as quick as the Bessel function
        return self._exact(s)

    def reach(self, level: float) -> float:
        """Return the distance, in ranges, from which the correlation is at most ``level``, which is from 1e-200 on."""
        if self.compact or level >= 1.0:
            return float(level < 1.0)
        return float(optimize.brentq(lambda r: self._exact(np.array([r * r]))[0] - level, 0.0, 1e3))

    def _exact(self, s: Floats) -> Floats:
        return self.formula(np.minimum(s, 1.0) if self.compact else s)


THIN_PLATE = Shape("thinplate", 1.0)


@functools.lru_cache(maxsize=32)
def _table(shape: Shape) -> Floats:
    return tabulate(shape._exact)
