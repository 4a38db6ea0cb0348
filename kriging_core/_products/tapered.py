"""METHOD=tapered: the covariance times a taper that is zero beyond its range, as a sparse matrix.

From Memarsadeghi and Mount, "Efficient implementation of an optimal interpolator for large spatial data sets".
"""

from __future__ import annotations

import numpy as np

from .._compiled.pairs import Piece
from .._compiled.tree import build_tree
from .._geometry.crowding import mean_neighbours
from .._geometry.regions import Blocks, Region
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._variogram.model import Variogram
from .base import Evaluator, Multiply, batch_for
from .sparse import covariance_sums


class TaperedProduct:
    """The `Product` of a tapered model. It is exact for that model."""

    def __init__(self, points: Floats, variogram: Variogram) -> None:
        self.sums = covariance_sums(build_tree(points), variogram, variogram.support)
        self._neighbours = mean_neighbours(points, variogram.support)

    def matrix(self, monitor: Monitor) -> list[list[Piece]]:
        """Return the matrix in the order of the tree, in batches of rows, and log its size."""
        sites = len(self.sums.tree.points)
        batches = self.sums.stored(self._neighbours * sites, np.float64, monitor)
        kept = [batch for batch in batches if not isinstance(batch, Blocks)]
        if len(kept) < len(batches):
            raise KrigingError("The tapered matrix does not fit in memory. Shorten TAPER_RANGE, or use METHOD=fast.")
        entries = sum(len(piece.values) for batch in kept for piece in batch)
        monitor.detail(1.0, f"The tapered matrix stores {entries:,} entries, {100.0 * entries / sites**2:.3g}% of all.")
        return kept

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        """Return the map from any weights to the sums at the sites."""
        return self.sums.multiplier(self.matrix(monitor))

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        """Return the map from targets to their sums."""
        ordered = weights[self.sums.tree.order]
        return Evaluator(lambda targets: self.sums.evaluate(ordered, targets), batch_for(15.0 * self._neighbours))
