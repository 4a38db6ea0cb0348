"""The nearest sites of targets that come in blocks."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..._compiled.jit import helper, kernel
from ..._compiled.lookup import squared_distances
from ..._compiled.pairs import Piece, Reach, collect
from ..._compiled.tree import STACK, Tree, fit_box
from ..._geometry.regions import Blocks
from ..._runtime.arrays import Floats, Integers


class Nearest:
    """Finds ``count`` sites for each target. Of sites that are equally far, the first in the tree's order wins."""

    def __init__(self, tree: Tree, count: int) -> None:
        self._tree = tree
        self._count = min(count, len(tree.points))
        self._finder = cKDTree(tree.points, balanced_tree=False)
        self._touching = Reach.of(tree, 1e-150)

    def piece(self, targets: Blocks) -> Piece:
        """Return the targets' sites, in ascending order. The values are not set."""
        # One search for each block bounds the search of all its targets.
        firsts = self._finder.query(targets.points[targets.starts[:-1]], k=[self._count])[0][:, 0]
        columns = np.empty((len(targets.points), self._count), np.uint32)
        _select_all(self._tree, self._touching, targets, firsts, columns)
        return Piece(0, np.arange(len(columns) + 1) * self._count, columns.ravel(), np.empty(columns.size))


@kernel
def _select_all(tree: Tree, touching: Reach, targets: Blocks, firsts: Floats, out: Integers) -> None:
    sources, dimensions = tree.points.shape
    stack = np.empty(STACK, np.int64)
    low = np.empty(dimensions)
    high = np.empty(dimensions)
    candidates = np.empty(sources, np.uint32)
    work = np.empty((dimensions + 2, sources))
    squared = work[dimensions]
    scratch = work[dimensions + 1]
    for block in range(len(firsts)):
        first = targets.starts[block]
        last = targets.starts[block + 1]
        fit_box(targets.points[first:last], low, high)
        diagonal = 0.0
        for axis in range(dimensions):
            diagonal += (high[axis] - low[axis]) ** 2
        radius = (firsts[block] + np.sqrt(diagonal)) * (1.0 + 1e-9)
        for axis in range(dimensions):
            slack = radius + 1e-12 * (abs(low[axis]) + abs(high[axis]))
            low[axis], high[axis] = low[axis] - slack, high[axis] + slack
        count = collect(tree, touching, low, high, stack, candidates, work)
        farthest = firsts[block] ** 2
        for target in range(first, last):
            squared_distances(work, count, targets.points[target], squared)
            farthest, ties = _kth_smallest(squared, count, out.shape[1], farthest, scratch)
            filled = 0
            for k in range(count):
                if squared[k] < farthest or (squared[k] == farthest and ties > 0):
                    ties -= squared[k] == farthest
                    out[target, filled] = candidates[k]
                    filled += 1


@helper
def _kth_smallest(values: Floats, count: int, rank: int, guess: float, scratch: Floats) -> tuple[float, int]:
    """Return the rank-th smallest value, and how many equal to it are among the smallest ``rank``.

    This is Hoare's selection, with a guess as its first pivot and no branch inside the passes.
    """
    pivot, source = guess, values
    while True:
        below = equal = 0
        for k in range(count):
            below += source[k] < pivot
            equal += source[k] == pivot
        if below < rank <= below + equal:
            return pivot, rank - below
        kept = np.uint64(0)
        sign = 1.0 if rank <= below else -1.0
        for k in range(count):
            value = scratch[kept] = source[k]
            kept += np.uint64(value < pivot if sign > 0.0 else value > pivot)
        rank -= 0 if rank <= below else below + equal
        source = scratch
        count = int(np.int64(kept))
        pivot = scratch[count // 2]
