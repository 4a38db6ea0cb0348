"""Measurements, checked and merged into distinct sites."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, Integers
from ._errors import KrigingError
from ._targets import Region

_LARGEST = 1e30  # squares and products of anything smaller stay inside double precision


@dataclass(frozen=True)
class Sites:
    """Distinct places in lexical order, each with the mean of its ``counts`` measurements.

    ``points`` are measured from ``origin``, so that large coordinates lose no digits. ``mean`` and ``spread`` are
    the mean and the standard deviation of all measurements.
    """

    points: Floats
    values: Floats
    counts: Integers
    origin: Floats
    mean: float
    spread: float

    @property
    def standardised(self) -> Floats:
        """The values in standard deviations from the mean."""
        return (self.values - self.mean) / (self.spread or 1.0)


def as_numbers(given: ArrayLike, name: str) -> Floats:
    """Return an argument as an array of floats, with NaN where it is masked or None."""
    try:
        return np.asarray(np.ma.filled(np.ma.asarray(given, dtype=np.float64), np.nan))
    except (TypeError, ValueError) as error:
        raise KrigingError(f"The {name} are not an array of numbers ({error}).") from error


def usable(points: Floats, values: Floats) -> Floats:
    """Return which measurements have a value and a place, after checking the arrays' shapes."""
    if points.ndim != 2 or points.shape[1] == 0 or values.shape != points.shape[:1]:
        raise KrigingError(
            f"The points have shape {points.shape} and the values {values.shape}. "
            "Give one row of coordinates, (n, d), for each of n values."
        )
    good = np.isfinite(values)
    for axis in points.T:
        good &= np.isfinite(axis)
    if not good.any():
        raise KrigingError("No point has both a value and a place. Give at least one.")
    return good


def merge_sites(points: Floats, values: Floats) -> Sites:
    """Return the sites of finite measurements. Their given order makes no difference."""
    for name, numbers in (("coordinate", points), ("value", values)):
        if (largest := max(numbers.max(), -numbers.min())) > _LARGEST:
            raise KrigingError(
                f"A {name} has the size {largest:g}, and the limit is {_LARGEST:g}. "
                "If it is a no-data code, leave those points out."
            )
    order = np.argsort(points[:, 0])
    if not np.diff(points[order, 0]).all():
        order = np.lexsort((values, *points.T[::-1]))
    points, values = points.take(order, axis=0), values[order]
    is_new = np.zeros(len(values), bool)
    is_new[0] = True
    for axis in points.T:
        is_new[1:] |= axis[1:] != axis[:-1]
    starts = np.flatnonzero(is_new)
    counts = np.diff(starts, append=len(values))

    # Deviations from one value are exact where the values differ little, and are all zero for a constant.
    deviations = values - values[0]
    means = values[starts] + np.add.reduceat(values - np.repeat(values[starts], counts), starts) / counts
    origin = np.median(points[:: len(points) // 1000 + 1], axis=0)
    points = points.take(starts, axis=0) - origin
    return Sites(points, means, counts, origin, float(values[0] + deviations.mean()), float(deviations.std()))


def extent(points: Floats) -> float:
    """Return the diagonal of the box that holds the points, but for a few strays."""
    sample = points[:: len(points) // 20_000 + 1]
    low, high = np.quantile(sample, [0.02, 0.98], axis=0, method="nearest")
    box = Region.around(points)
    return float(min(np.linalg.norm(box.high - box.low), 1.5 * np.linalg.norm(high - low) or np.inf))
