"""The empirical variogram: half the mean squared difference of pairs, by distance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from .._data.sites import extent
from .._geometry.crowding import mean_neighbours
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError

_MOST_PAIRS = 4e6
_LAGS, _MOST_LAGS = 15, 1000


@dataclass(frozen=True)
class Bins:
    """The bins that have pairs, each with their mean distance."""

    distance: Floats
    semivariance: Floats
    pairs: Floats


class Pairs:
    """The pairs within the cut-off: all of them, or those of a random subsample of ``points_used`` points."""

    def __init__(self, points: Floats, values: Floats, cutoff: float | None = None, lag: float | None = None) -> None:
        for name, length in (("CUTOFF", cutoff), ("LAG", lag)):
            if length is not None and not 0.0 < length < math.inf:
                raise KrigingError(f"{name}={length:g} must be above zero. Leave it blank to have it chosen.")
        self.cutoff = cutoff or extent(points) / 3.0 or 1.0
        self._lag = lag or self.cutoff / _LAGS
        if self.cutoff / self._lag > _MOST_LAGS:
            raise KrigingError(f"CUTOFF and LAG give more than {_MOST_LAGS:,} bins. Raise LAG.")
        share = math.sqrt(2.0 * _MOST_PAIRS / len(points) / mean_neighbours(points, self.cutoff))
        self.points_used = min(int(share * len(points)), len(points))
        chosen = np.random.default_rng(0).choice(len(points), self.points_used, replace=False)
        points, values = points[chosen], values[chosen]
        first, second = cKDTree(points).query_pairs(self.cutoff, output_type="ndarray").T
        self._lags = points.take(first, axis=0) - points.take(second, axis=0)
        self._distances = np.sqrt(np.einsum("ij,ij->i", self._lags, self._lags))
        self._halves = 0.5 * (values[first] - values[second]) ** 2

    def bins(self, direction: Floats | None = None) -> Bins:
        """Return the bins, each closed at its far end, of all pairs or of those within 22.5° of a unit vector."""
        distances, halves = self._distances, self._halves
        if direction is not None:
            kept = np.abs(np.einsum("ij,j->i", self._lags, direction)) >= math.cos(math.pi / 8.0) * distances
            distances, halves = distances[kept], halves[kept]
        which = np.maximum(np.ceil(distances / self._lag) - 1.0, 0.0).astype(np.int64)
        pairs = np.bincount(which)
        distance, semivariance = (np.bincount(which, of)[pairs > 0] / pairs[pairs > 0] for of in (distances, halves))
        return Bins(distance, semivariance, pairs[pairs > 0])
