"""What is known of the value at each of some targets."""

from __future__ import annotations

import functools
import math

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError
from .angles import Angle
from .student import NORMAL, Student
from .transforms import IndicatorCoding, Moments, Transform

_HALVINGS, _FARTHEST = 40, 1e-9
_SCORES = np.linspace(-3.9, 3.9, 79)  # normal scores of the quantiles over which the CRPS is summed


class Distribution:
    """The distribution of a new measurement at each target, or of each cell's mean. `Surface.distribution` makes it.

    Examples
    --------
    >>> far = krige(Data([[0, 0]], [3.0]), Model("spherical(2, 10)")).distribution([[50, 0]])
    >>> far.percentile(97.5).round(2).tolist(), far.probability_above(3).tolist()
    ([6.92], [0.5])
    """

    def __init__(self, rows: Floats, transform: Transform, law: Student = NORMAL) -> None:
        """``rows`` has the means on the kriged scale, and then their `Moments` if those are known."""
        self._rows = rows
        self._transform = transform
        self._law = law

    @functools.cached_property
    def _summary(self) -> tuple[Floats, Floats | None]:
        return self._transform.back(self._rows[0], Moments(*self._rows[1:]) if len(self._rows) > 1 else None, self._law)

    @property
    def mean(self) -> Floats:
        """The prediction."""
        return self._summary[0]

    @property
    def standard_error(self) -> Floats:
        """The standard deviation."""
        return np.where(np.isnan(self.mean), np.nan, np.asarray(self._summary[1]))

    def percentile(self, percent: float) -> Floats:
        """Return the values that so many of 100 new measurements would stay below."""
        check_request(self._transform, (percent,), None)
        return self._at(self._law.quantile(0.01 * percent))

    def probability_above(self, threshold: float) -> Floats:
        """Return the chance of a value above a threshold."""
        check_request(self._transform, (), threshold)
        (mean, variance, _, within) = self._rows
        far = -self._law.quantile(_FARTHEST)
        is_possible = self._at(far) > threshold
        is_sure = self._at(-far) > threshold
        if np.any(within):  # no formula leads back from a cell's mean
            deviates = np.zeros(len(mean))
            for step in far * 0.5 ** np.arange(1, _HALVINGS):
                deviates += np.where(self._at(deviates) > threshold, -step, step)
        else:
            level = self._transform.forward(np.array([max(threshold, np.nextafter(self._transform.least, 1.0))]))
            deviates = (level - mean) / np.maximum(np.sqrt(variance), 1e-150)
        chance = np.where(is_sure, 1.0, np.where(is_possible, self._law.below(-deviates), 0.0))
        return np.where(np.isnan(mean), np.nan, chance)

    def crps(self, observed: ArrayLike) -> Floats:
        """Return the continuous ranked probability score of each measurement, in its unit. The lower, the better.

        T. Gneiting and A. E. Raftery, "Strictly proper scoring rules, prediction, and estimation", Journal of the
        American Statistical Association 102 (2007), 359-378.
        """
        values = as_numbers(observed, "observed values")
        if values.shape != self._rows.shape[1:]:
            raise KrigingError("The observed values have shape {shape}. Give one for each target.", shape=values.shape)
        if self._transform == Transform() and self._law == NORMAL:
            misses = values - self._rows[0]
            spread = np.maximum(np.sqrt(self._rows[1]), 1e-150)
            z = np.clip(misses / spread, -30.0, 30.0)
            return misses * special.erf(z / 2.0**0.5) + spread * (2.0**0.5 * np.exp(-0.5 * z**2) - 1.0) / math.pi**0.5
        total = np.zeros(len(values))
        weights = np.exp(-0.5 * _SCORES**2)
        for share, weight in zip(special.ndtr(_SCORES), weights / weights.sum()):
            misses = self._transform.difference(values, self._at(self._law.quantile(share)))
            total += 2.0 * weight * misses * (share - (misses < 0.0))
        return total

    def _at(self, deviates: Floats | float) -> Floats:
        mean, variance, _, within = self._rows
        return self._transform.over_cell(mean + np.sqrt(variance) * deviates, within)


def chance_above(distribution: Distribution, limits: Floats) -> Floats:
    """Return the chance that each point's value is above a limit of its own, whatever the bounds."""
    transform, (mean, variance, _, _) = distribution._transform, distribution._rows
    levels = transform.forward(np.where(limits > transform.least, limits, np.nextafter(transform.least, 1.0)))
    return distribution._law.below((mean - levels) / np.maximum(np.sqrt(variance), 1e-150))


def misses_of(distribution: Distribution, observed: Floats, predicted: Floats) -> Floats:
    """Return observed less predicted. For angles, that is the shorter way round."""
    return distribution._transform.difference(observed, predicted)


def spread_of(distribution: Distribution, observed: Floats) -> float:
    """Return the standard deviation of some values of that kind."""
    return distribution._transform.spread(observed)


def widened(distribution: Distribution, observed: Floats, errors: Floats) -> Distribution:
    """Return the distribution of measurements that have errors of their own."""
    if not np.nansum(errors):
        return distribution
    rows = distribution._rows.copy()
    rows[1] += (errors * distribution._transform.slope(observed)) ** 2
    return Distribution(rows, distribution._transform, distribution._law)


def check_request(transform: Transform, percentiles: tuple[float, ...], threshold: float | None) -> None:
    """Refuse percentiles or a threshold that cannot be served."""
    if isinstance(transform, IndicatorCoding) and (percentiles or threshold is not None):
        raise KrigingError("Indicator kriging gives one probability, and no distribution. Use another transform.")
    if isinstance(transform, Angle) and threshold is not None:
        raise KrigingError("PERIOD cannot be combined with THRESHOLD. No angle is above another.")
    for percent in percentiles:
        if not 0.0 < percent < 100.0:
            raise KrigingError(
                "PERCENTILES must lie between 0 and 100, and {percent:g} does not. Try 2.5,50,97.5.", percent=percent
            )
    if threshold is not None and not abs(threshold) < 1e30:
        raise KrigingError("THRESHOLD must be a finite number.")
