"""Measurements, checked and merged into distinct sites."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .._geometry.regions import Region
from .._runtime.arrays import Flags, Floats, Integers, order_statistic
from .._runtime.errors import KrigingError
from .._runtime.vectors import ascending, placed, taken

_ON_A_LINE = 0.01  # of the nugget. A line has no noise, but its close samples need a little to be solved stably.
_LARGEST = 1e30  # squares and products of anything smaller stay inside double precision


@dataclass(frozen=True)
class OnLines:
    """For each site, the ``numbers`` of any line that it samples or else -1, and the site that is its ``station``.

    A station stands for a stretch of its line that is longer than a map's gaps are wide. A point is its own.
    """

    numbers: Integers
    stations: Integers

    def take(self, kept: Flags) -> OnLines:
        """Return those of some sites, each of which is then a station."""
        return OnLines(self.numbers[kept], np.arange(np.count_nonzero(kept)))


@dataclass(frozen=True)
class Sites:
    """Distinct places in lexical order, each with a weighted mean of its measurements.

    ``points`` are measured from ``origin``, so that large coordinates lose no digits, and multiplied by ``stretch``.
    ``mean`` and ``spread`` are the mean and the standard deviation of all measurements, and ``site_of`` is the site of
    each. A site's value carries ``shares`` of the nugget, and the variance ``errors`` from its measurements' own.
    ``covariates`` are the drift's columns, which may have been learnt from ``raw_covariates``. ``is_on_globe`` says
    that they and all targets have three coordinates, and lie on a globe.
    """

    points: Floats
    values: Floats
    shares: Floats
    errors: Floats
    origin: Floats
    stretch: Floats
    mean: float
    spread: float
    covariates: Floats
    site_of: Integers
    raw_covariates: Floats
    is_on_globe: bool = False
    on_lines: OnLines | None = None

    @property
    def standardised(self) -> Floats:
        """The values in standard deviations from the mean."""
        return (self.values - self.mean) / (self.spread or 1.0)

    @property
    def _noisiness(self) -> Floats | float:
        return np.where(self.on_lines.numbers < 0, 1.0, _ON_A_LINE) if self.on_lines else 1.0

    def at_stations(self) -> Sites:
        """Return the points, and of any lines only their stations. Each has the measurements of its stretch."""
        if self.on_lines is None:
            return self
        kept, station_of = np.unique(self.on_lines.stations, return_inverse=True)
        if len(kept) == len(self.values):
            return self
        return replace(self.take(np.isin(np.arange(len(self.values)), kept)), site_of=station_of[self.site_of])

    def noise(self, nugget: float, unit: float = 1.0) -> Floats:
        """Return the variance of each site's value about the signal, in a ``unit`` in which the nugget is given."""
        return nugget * self.shares + self.errors / unit

    def pooled(self, values: Floats, variances: Floats | None = None, nugget: float = 0.0) -> Sites:
        """Return the sites with other measurements, which are weighed by their precision if they have variances."""
        _check_size("value", values)
        deviations = values - values[0]  # exact where the values differ little, and all zero for a constant
        weights = np.ones(len(values))
        if variances is not None and variances.any():
            weights /= np.maximum(nugget + variances, 1e-16 * variances.max())
        weights /= np.bincount(self.site_of, weights)[self.site_of]
        return replace(
            self,
            values=values[0] + np.bincount(self.site_of, weights * deviations),
            shares=np.bincount(self.site_of, weights**2) * self._noisiness,
            errors=np.bincount(self.site_of, weights**2 * (0.0 if variances is None else variances)),
            mean=float(values[0] + deviations.mean()),
            spread=float(deviations.std()),
        )

    def rescaled(self) -> Sites:
        """Return the sites with the mean and the spread of their own values."""
        deviations = self.values - self.values[0]
        return replace(self, mean=float(self.values[0] + deviations.mean()), spread=float(deviations.std()))

    def grouped(self, labels: Integers) -> Sites:
        """Return the sites with those that share a label as one, at the place of the first, as if they were repeats."""
        _, first, group = np.unique(labels, return_index=True, return_inverse=True)
        weights = 1.0 / self.shares / np.bincount(group, 1.0 / self.shares)[group]
        return replace(
            self,
            points=self.points[first],
            values=self.mean + np.bincount(group, weights * (self.values - self.mean)),
            shares=np.bincount(group, weights**2 * self.shares),
            errors=np.bincount(group, weights**2 * self.errors),
            covariates=self.covariates[first],
            raw_covariates=self.raw_covariates[first],
            site_of=group[self.site_of],
            on_lines=None,
        )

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
        names = "points", "values", "shares", "errors", "covariates", "raw_covariates"
        arrays = {name: getattr(self, name)[kept] for name in names}
        return replace(self, site_of=self.site_of[:0], on_lines=self.on_lines and self.on_lines.take(kept), **arrays)


def merge_sites(points: Floats, values: Floats, covariates: Floats | None = None) -> Sites:
    """Return the sites of finite measurements. Their given order makes no difference."""
    _check_size("coordinate", points)
    _check_size("value", values)
    order = ascending(points[:, 0])
    ordered = taken(points, order)
    if (ordered[1:, 0] == ordered[:-1, 0]).any():
        order = np.lexsort((values, *points.T[::-1]))
        ordered = taken(points, order)
    points = ordered
    values = taken(values, order)
    is_new = np.zeros(len(values), bool)
    is_new[0] = True
    for axis in points.T:
        is_new[1:] |= axis[1:] != axis[:-1]
    starts = np.flatnonzero(is_new)
    counts = np.diff(starts, append=len(values))

    # Deviations from one value are exact where the values differ little, and are all zero for a constant.
    deviations = values - values[0]
    origin = np.median(points[:: len(points) // 1000 + 1], axis=0)
    means = values
    if len(starts) < len(values):
        means = values[starts] + np.add.reduceat(values - np.repeat(values[starts], counts), starts) / counts
        points = taken(points, starts)
    points = points - origin
    site_of = placed(np.cumsum(is_new, dtype=np.int64) - 1, order)
    covariates = np.zeros((len(starts), 0)) if covariates is None else covariates[order[starts]]
    mean = float(values[0] + deviations.mean())
    spread = float(deviations.std())
    errors, stretch = np.zeros(len(starts)), np.ones(len(origin))
    return Sites(
        points, means, 1.0 / counts, errors, origin, stretch, mean, spread, covariates, site_of, covariates[:, :0]
    )


def _check_size(name: str, numbers: Floats) -> None:
    if abs(largest := max(numbers.max(), numbers.min(), key=abs)) > _LARGEST:
        raise KrigingError(
            "A {name} is {largest:g}, and the limit is ±{other_largest:g}. If it is a no-data code, leave those "
            "points out.",
            name=name,
            largest=largest,
            other_largest=_LARGEST,
        )


def extent(points: Floats) -> float:
    """Return the diagonal of the box that holds the points, but for a few strays."""
    sample = points[:: len(points) // 20_000 + 1]
    low, high = (order_statistic(sample, share, round) for share in (0.02, 0.98))
    return float(min(Region.around(points).diagonal, 1.5 * np.linalg.norm(high - low) or np.inf))
