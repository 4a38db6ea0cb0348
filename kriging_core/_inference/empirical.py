"""The empirical variogram: half the mean squared difference of pairs, by distance.

G. Matheron, "Principles of geostatistics", Economic Geology 58 (1963), 1246-1266.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .._data.problem import Problem
from .._data.sites import extent
from .._geometry.crowding import mean_neighbours
from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.threads import run_all, spans

_MOST_PAIRS, _AT_ONCE = 4e6, 100_000
_LAGS, _MOST_LAGS = 15, 1000
_BLOCKS = 16  # areas of the jackknife
_AZIMUTHS = {"north": 0, "north-east": 45, "east": 90, "south-east": 135}


class Bins(NamedTuple):
    """The bins that have pairs, each with their mean distance."""

    distance: Floats
    semivariance: Floats
    pairs: Floats


class EmpiricalVariogram:
    """The pairs of sites beside their model, after any transform and drift. `Surface.empirical_variogram` makes it.

    Attributes
    ----------
    cutoff : float
        The longest distance.
    sample : int or None
        How many sites were drawn at random, if all would give over four million pairs.
    directions : tuple of str
        The points of the compass, unless the data span the globe, and "z" or "time" if they have that axis.
    stretch : float
        The distance that one unit of that axis counts as.

    Examples
    --------
    >>> line = Data([[0, 0], [1, 0], [2, 0]], [0.0, 1.0, 2.0])
    >>> empirical = fit_variogram(line, Model("linear(0.5)")).empirical_variogram(cutoff=2, lag=1)
    >>> empirical.bins().semivariance.tolist(), empirical.model([1, 2], "east").round(6).tolist()
    ([0.5, 2.0], [0.5, 1.0])
    """

    def __init__(self, problem: Problem, cutoff: float | None, lag: float | None) -> None:
        for name, length in (("CUTOFF", cutoff), ("LAG", lag)):
            if length is not None and not 0.0 < length < math.inf:
                raise KrigingError(
                    "{name}={length:g} must be above zero. Leave it blank to have it chosen.", name=name, length=length
                )
        sites = problem.drift.residuals(problem.sites)
        embedding = problem.embedding
        self.cutoff = cutoff or extent(sites.points) / 3.0 or 1.0
        self._lag = lag or self.cutoff / _LAGS
        if self.cutoff / self._lag > _MOST_LAGS:
            raise KrigingError("CUTOFF and LAG give more than {most_lags:,} bins. Raise LAG.", most_lags=_MOST_LAGS)
        count, self._dimensions = sites.points.shape
        self._variogram = problem.variogram.stretched(sites.stretch)
        self.stretch = float(sites.stretch[-1])
        has_compass = embedding.has_north and self._dimensions > 1
        self._directions = {name: self._compass(azimuth) for name, azimuth in _AZIMUTHS.items() if has_compass}
        if embedding.last_range:
            self._directions[embedding.last_axis] = np.eye(self._dimensions)[-1]
        self.directions = tuple(self._directions)

        drawn = int(math.sqrt(2.0 * _MOST_PAIRS / count / mean_neighbours(sites.points, self.cutoff)) * count)
        self.sample = drawn if drawn < count else None
        chosen = np.random.default_rng(0).choice(count, min(drawn, count), replace=False)
        points, values = sites.points[chosen], sites.values[chosen]
        order = cKDTree(points, 1).indices  # runs of it are compact areas, and their pairs lie together in memory
        self._points, self._values = points[order], values[order]
        self._pairs = cKDTree(self._points).query_pairs(self.cutoff, output_type="ndarray")
        self._width = math.ceil(self.cutoff / self._lag) + 1
        parts = run_all(
            self._tally, spans(len(self._pairs), max(_AT_ONCE, 2000 * self._width), _AT_ONCE) or [slice(0, 0)]
        )
        self._by_direction, self._by_areas = (sum(tables[1:], tables[0]) for tables in zip(*parts))

    def bins(self, direction: str | None = None) -> Bins:
        """Return the bins, each closed at its far end, of all pairs or of those within 22.5° of a direction."""
        pairs, distance, semivariance = self._by_direction[:, self._index(direction)]
        distance, semivariance = distance / np.maximum(pairs, 1), semivariance / np.maximum(pairs, 1)
        return Bins(distance[pairs > 0], semivariance[pairs > 0], pairs[pairs > 0].astype(np.int64))

    def standard_errors(self, direction: str | None = None) -> Floats:
        """Return the standard error of each semivariance of `bins`, by a jackknife that leaves out one area at a time.

        Pairs share their sites and their ground, so this is far more than their number would suggest.

        Examples
        --------
        >>> empirical = fit_variogram(wells).empirical_variogram()
        >>> bool((empirical.standard_errors()[2:] < empirical.bins().semivariance[2:]).all())
        True
        """
        tables = self._by_areas[:, self._index(direction)]
        totals = tables.sum(axis=(2, 3))[..., None]
        halves, pairs = totals - tables.sum(axis=2) - tables.sum(axis=3) + tables.diagonal(0, 2, 3)
        left = np.where(pairs > 0, halves, 0.0) / np.maximum(pairs, 1.0)
        return np.asarray(math.sqrt(_BLOCKS - 1.0) * left.std(axis=1)[totals[1, :, 0] > 0])

    def _index(self, direction: str | None) -> int:
        if direction is None:
            return 0
        self._vector(direction)
        return 1 + self.directions.index(direction)

    def _of_pairs(self, part: slice) -> tuple[Floats, Floats]:
        """Return the lag of each of some pairs, and half of its squared difference."""
        first, second = self._pairs[part].T
        lags = self._points.take(first, axis=0) - self._points.take(second, axis=0)
        return lags, 0.5 * (self._values[first] - self._values[second]) ** 2

    def _tally(self, part: slice) -> tuple[Floats, Floats]:
        """Return sums over some pairs, for all directions and then for each, by bin.

        The first table has the pairs, their distances and their halves. The second has the halves and the pairs, by the
        areas of both ends too.
        """
        lags, halves = self._of_pairs(part)
        distances = np.sqrt(np.einsum("ij,ij->i", lags, lags))
        which = np.maximum(np.ceil(distances / self._lag) - 1.0, 0.0).astype(np.int64)
        first, second = self._pairs[part].T * _BLOCKS // len(self._points)
        cells = (which * _BLOCKS + first) * _BLOCKS + second
        # A pair's kind has a bit for each direction that it lies in, so one pass over the pairs serves them all.
        kinds = np.zeros(len(lags), np.int64)
        least = math.cos(math.pi / 8.0) * distances
        for bit, vector in enumerate(self._directions.values()):
            kinds += (np.abs(np.einsum("ij,j->i", lags, vector)) >= least) << bit
        found = np.flatnonzero(np.bincount(kinds))
        is_in = np.array([np.ones(len(found)), *((found >> bit) & 1 for bit in range(len(self._directions)))])
        shape = len(found), self._width, _BLOCKS, _BLOCKS
        cells += np.searchsorted(found, kinds) * math.prod(shape[1:])
        by_kind = [np.bincount(cells, of, math.prod(shape)).reshape(shape) for of in (None, distances, halves)]
        tables = np.einsum("dk,tk...->td...", is_in, np.array(by_kind))
        return tables.sum(axis=(3, 4)), tables[[2, 0]]

    def by_lag(self, cells: int = 15) -> Floats:
        """Return the variogram map: the semivariance in so many by so many cells of lags, with north up.

        It reaches `cutoff` to each side of its centre. A cell that has no pairs is NaN.
        """
        if not {"north", "east"} <= self._directions.keys():
            raise KrigingError("These points have no one north, so they have no variogram map.")
        lags, halves = self._of_pairs(slice(None))
        across, up = np.clip((0.5 + 0.5 * lags[:, :2] / self.cutoff) * cells, 0, cells - 1).astype(np.int64).T
        sums = [np.bincount((cells - 1 - up) * cells + across, of, cells**2) for of in (halves, None)]
        halves, pairs = (total + total[::-1] for total in sums)
        return np.divide(halves, pairs, out=np.full(cells**2, np.nan), where=pairs > 0).reshape(cells, cells)

    def model(self, distances: ArrayLike, direction: str | None = None) -> Floats:
        """Return the model's semivariance at distances above zero, along a direction or averaged round the compass."""
        lengths = as_numbers(distances, "distances").reshape(-1, 1)
        azimuths = range(0, 180, 10) if self._dimensions > 1 else [90]
        vectors = map(self._compass, azimuths) if direction is None else [self._vector(direction)]
        return np.mean([self._variogram.semivariance(lengths * vector) for vector in vectors], axis=0)

    def _vector(self, direction: str) -> Floats:
        if direction not in self._directions:
            raise KrigingError(
                "There is no direction {direction!r}. Choose one of {directions}.",
                direction=direction,
                directions=self.directions,
            )
        return self._directions[direction]

    def _compass(self, azimuth: float) -> Floats:
        vector = [math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))]
        return np.pad(vector, (0, self._dimensions))[: self._dimensions]
