"""Normal laws that are cut to intervals."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from .._runtime.arrays import Floats


def truncated_moments(means: Floats, deviations: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """Return the mean and the variance of normal laws that are cut to intervals.

    The work is in the lower tail and in logarithms, where an interval far from the mean loses the fewest digits.
    """
    a, b = (low - means) / deviations, (high - means) / deviations
    sign = np.where(a > -b, -1.0, 1.0)
    ends = np.clip(np.sort([sign * a, sign * b], axis=0), -1e4, 1e4)
    with np.errstate(all="ignore"):
        mass = special.log_ndtr(ends[1]) + np.log(-np.expm1(np.subtract(*special.log_ndtr(ends))))
        densities = np.exp(-0.5 * ends**2 - mass) / math.sqrt(2.0 * math.pi)
        shift = np.subtract(*densities)
        spread = 1.0 + np.subtract(*(ends * densities)) - shift**2
    mean = np.clip(means + sign * deviations * np.where(np.isfinite(shift), shift, ends[1]), low, high)
    return mean, deviations**2 * np.clip(np.nan_to_num(spread), 1e-9, 1.0)
