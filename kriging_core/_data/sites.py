"""Measurements, checked and merged into distinct sites."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .._geometry.regions import Region
from .._runtime.arrays import Flags, Floats, Integers
from .._runtime.errors import KrigingError

_LARGEST = 1e30  # squares and products of anything smaller stay inside double precision


@dataclass(frozen=True)
class Sites:
    """Distinct places in lexical order, each with the mean of its ``counts`` measurements.

    ``points`` are measured from ``origin``, so that large coordinates lose no digits, and multiplied by ``stretch``.
    ``mean`` and ``spread`` are the mean and the standard deviation of all measurements, and ``site_of`` is the site of
    each.
    """

    points: Floats
    values: Floats
    counts: Integers
    origin: Floats
    stretch: Floats
    mean: float
    spread: float
    covariates: Floats
    site_of: Integers

    @property
    def standardised(self) -> Floats:
        """The values in standard deviations from the mean."""
        return (self.values - self.mean) / (self.spread or 1.0)

    def stretched(self, stretch: Floats) -> Sites:
        """Return the sites with another stretch."""
        if np.array_equal(stretch, self.stretch):
            return self
        return replace(self, points=self.points * (stretch / self.stretch), stretch=stretch)

    def evened(self) -> Sites:
        """Return the sites with the last axis stretched to the extent of the others."""
        others, last = extent(self.points[:, :-1]), extent(self.points[:, -1:])
        return self.stretched(
            np.append(self.stretch[:-1], self.stretch[-1] * (others / last if others * last else 1.0))
        )

    def take(self, kept: Flags) -> Sites:
        """Return some of the sites, on the same scale. They no longer know their measurements."""
        arrays = {name: getattr(self, name)[kept] for name in ("points", "values", "counts", "covariates")}
        return replace(self, site_of=self.site_of[:0], **arrays)


def as_numbers(given: ArrayLike, name: str) -> Floats:
    """Return an argument as an array of floats, with NaN where it is masked or None."""
    try:
        return np.asarray(np.ma.filled(np.ma.asarray(given, dtype=np.float64), np.nan))
    except (TypeError, ValueError) as error:
        raise KrigingError(f"The {name} are not an array of numbers ({error}).") from error


def as_covariates(given: ArrayLike | None, shape: tuple[int, ...], count: int | None = None) -> Floats:
    """Return covariates with one more axis than ``shape``, along which there are ``count`` if that is known."""
    array = np.zeros((*shape, 0)) if given is None else as_numbers(given, "covariates")
    array = array[..., None] if array.shape == shape else array
    if array.shape[:-1] != shape or count not in (None, array.shape[-1]):
        wanted = ", ".join(map(str, (*shape, "k" if count is None else count)))
        raise KrigingError(f"The covariates have shape {array.shape}. Give them as ({wanted}).")
    return np.where(np.isfinite(array), array, np.nan)


def usable(points: Floats, values: Floats, covariates: Floats) -> Floats:
    """Return which measurements have a value and a place, after checking the arrays' shapes."""
    if points.ndim != 2 or points.shape[1] == 0 or values.shape != points.shape[:1]:
        raise KrigingError(
            f"The points have shape {points.shape} and the values {values.shape}. "
            "Give one row of coordinates, (n, d), for each of n values."
        )
    good = np.isfinite(values)
    for axis in (*points.T, *covariates.T):
        good &= np.isfinite(axis)
    if not good.any():
        raise KrigingError("No point has a value, a place and all its covariates. Give at least one.")
    return good


def merge_sites(points: Floats, values: Floats, covariates: Floats | None = None) -> Sites:
    """Return the sites of finite measurements. Their given order makes no difference."""
    for name, numbers in (("coordinate", points), ("value", values)):
        if abs(largest := max(numbers.max(), numbers.min(), key=abs)) > _LARGEST:
            raise KrigingError(
                f"A {name} is {largest:g}, and the limit is ±{_LARGEST:g}. "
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
    site_of = np.empty(len(values), np.int64)
    site_of[order] = np.cumsum(is_new) - 1
    covariates = np.zeros((len(starts), 0)) if covariates is None else covariates[order[starts]]
    mean, spread = float(values[0] + deviations.mean()), float(deviations.std())
    return Sites(points, means, counts, origin, np.ones(len(origin)), mean, spread, covariates, site_of)


def extent(points: Floats) -> float:
    """Return the diagonal of the box that holds the points, but for a few strays."""
    sample = points[:: len(points) // 20_000 + 1]
    low, high = np.quantile(sample, [0.02, 0.98], axis=0, method="nearest")
    return float(min(Region.around(points).diagonal, 1.5 * np.linalg.norm(high - low) or np.inf))


def logarithms(values: Floats) -> Floats:
    """Return the values for TRANSFORM=log."""
    if count := int((values <= 0.0).sum()):
        raise KrigingError(
            f"TRANSFORM=log needs values above zero, and {count:,} of {len(values):,} are zero or negative. "
            "Leave those points out, or set TRANSFORM=none."
        )
    return np.log(values)
