"""METHOD=ann: sums over a radius search in a k-d tree.

This is GTANN of Memarsadeghi, Raykar, Duraiswami and Mount, "Efficient kriging via fast matrix-vector products", for
any model that decays. Sources beyond a radius R are left out, so a sum is off by at most C(R) Σ|w|. R is the least
that keeps this bound within the accuracy.
"""

from __future__ import annotations

import numpy as np

from .._compiled.pairs import Reach
from .._compiled.tree import build_tree
from .._geometry.crowding import mean_neighbours
from .._geometry.regions import Blocks, Region
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._variogram.model import Term, Variogram
from .base import Evaluator, Multiply, Product, batch_for, error_per_weight
from .sparse import SparseSums, tabulated
from .terms import SumOfTerms


def radius_product(points: Floats, variogram: Variogram) -> Product:
    """Return the product of METHOD=ann. Each term has its own radius, in its own anisotropy."""
    return SumOfTerms([_TermProduct(points, term) for term in variogram.terms])


class _TermProduct:
    def __init__(self, points: Floats, term: Term) -> None:
        self._term = term
        self._tree = build_tree(term.in_ranges(points))

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        sums, radius, neighbours = self._sums(weights, accuracy)
        batches = sums.stored(neighbours * len(weights), np.float64, monitor)
        fate = "found anew in each iteration" if any(isinstance(batch, Blocks) for batch in batches) else "kept"
        found = f"The search radius is {radius * self._term.range:.4g}, which holds about {neighbours:,.0f} sites."
        monitor.detail(1.0, f"{found} The pairs are {fate}.")
        return sums.multiplier(batches)

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        sums, _, neighbours = self._sums(weights, accuracy)
        ordered = weights[self._tree.order]
        return Evaluator(
            lambda at: sums.evaluate(ordered, Blocks(self._term.in_ranges(at.points), at.starts)),
            batch_for(8.0 * neighbours),
        )

    def _sums(self, weights: Floats, accuracy: float) -> tuple[SparseSums, float, float]:
        term, tree = self._term, self._tree
        radius = term.shape.reach(error_per_weight(term.sill * weights, accuracy))
        valuer = tabulated(term.sill * term.shape.table[None], np.zeros(len(weights), np.uint8))
        return SparseSums(tree, Reach.of(tree, radius), valuer), radius, mean_neighbours(tree.points, radius)
