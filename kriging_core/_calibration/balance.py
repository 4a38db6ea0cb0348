"""The balance of a transformed map: the shift at which its held-out predictions add up to the values."""

from __future__ import annotations

import math

import numpy as np

from .._data.distribution import Distribution
from .._data.transforms import IndicatorCoding, Transform
from .._runtime.arrays import Floats
from .error_fit import Outcome


def balanced(rows: Floats, transform: Transform, balance: float) -> Floats:
    """Return the rows of a distribution that is shifted against the lift which a bound or a curve gives to its mean.

    With g the way back from the kriged scale, and s a point's standard deviation there, the mean m becomes
    m - balance × s × (g₊ + g₋ - 2 g(m)) / (g₊ - g₋), where g± = g(m ± √3 s). Where g is straight, nothing moves.
    """
    if not balance:
        return rows
    spread = np.sqrt(np.maximum(rows[1] + rows[3], 0.0))
    below, middle, above = (transform.inverse(rows[0] + step * math.sqrt(3.0) * spread) for step in (-1, 0, 1))
    skew = (above + below - 2.0 * middle) / np.maximum(above - below, 1e-300)
    return np.vstack([rows[0] - balance * spread * skew, rows[1:]])


def balance_for(outcome: Outcome, transform: Transform, observed: Floats, sites: float) -> float:
    """Return the balance of `balanced` at which the held-out predictions add up to the values.

    It never lifts a map, since the mean of the values is often that of one high value. The trials are a sample
    of so many ``sites``.
    """

    def excesses(balance: float) -> Floats:
        return Distribution(balanced(outcome.rows, transform, balance), transform, outcome.errors.law).mean - observed

    if transform == Transform() or not transform.has_tame_tail or isinstance(transform, IndicatorCoding):
        return 0.0
    lifts = excesses(0.0)
    total = float(outcome.areas @ lifts)
    # Unless every site is a trial and all count alike, their sum has a standard error, within which nothing is done.
    unsampled = max(1.0 - 1.0 / float(outcome.areas @ outcome.areas) / sites, 0.0)
    doubt = unsampled**0.5 * float(np.linalg.norm(outcome.areas * (lifts - total)))
    balance = float(total > doubt)
    for _ in range(2):  # the secant method
        if balance and (change := total - outcome.areas @ excesses(balance)):
            balance = float(np.clip(balance * (total - doubt) / change, 0.0, 2.0))
    return balance
