"""Sparse matrices from a radius search, made piece by piece."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree

from .._geometry.regions import Blocks
from .._runtime.accelerator import uses_kernels
from .._runtime.arrays import Floats, Integers
from .jit import helper, kernel, kernel_or
from .lookup import squared_distances
from .tree import STACK, Tree, cut, fit_box, largest_in_nodes, squared_gap

_PIECE = 1 << 16  # pairs in a piece, which then stays in the second-level cache
_SCIPY_ROWS = 2048  # targets in a piece that SciPy finds
_BLOCK = 24  # scattered points that share one walk of the tree


class Reach(NamedTuple):
    """The squared distance that each source reaches, and the largest of those in each node of their tree."""

    sources: Floats
    nodes: Floats

    @classmethod
    def of(cls, tree: Tree, radius: Floats | float) -> Reach:
        """Return the reach of sources with one radius each, or the same for all."""
        squared = np.full(len(tree.points), np.square(radius), dtype=np.float64)
        return cls(squared, largest_in_nodes(tree, squared))


class Piece(NamedTuple):
    """Rows of a sparse matrix, from row ``first`` on, in compressed form."""

    first: int
    starts: Integers
    columns: Integers
    values: Floats


def tree_blocks(tree: Tree) -> Blocks:
    """Return the tree's own points as targets."""
    return Blocks(tree.points, np.append(tree.start[cut(tree, _BLOCK)], len(tree.points)))


def pair_finder(tree: Tree, reach: Reach) -> Callable[[Blocks], Iterator[Piece]]:
    """Return `pairs` for any targets, or without numba its twin."""
    return functools.partial(pairs, tree, reach) if uses_kernels() else _SciPyPairs(tree, reach)


def pairs(tree: Tree, reach: Reach, targets: Blocks) -> Iterator[Piece]:
    """Yield the squared distances from targets (rows) to the sources that reach them (columns, ascending).

    Each piece is overwritten by the next.
    """
    sources, dimensions = tree.points.shape
    starts = np.empty(len(targets.points) + 1, np.int64)
    columns = np.empty(_PIECE + sources, np.uint32)
    squared = np.empty(_PIECE + sources)
    candidates = np.empty(sources, np.uint32)
    work = np.empty((dimensions + 2, sources))
    first = 0
    while first < len(targets.points):
        rows = _find_pairs(tree, reach, targets, first, starts, columns, squared, candidates, work)
        yield Piece(first, starts[: rows + 1], columns[: starts[rows]], squared[: starts[rows]])
        first += rows


class _SciPyPairs:
    """Does as `pairs`, with one of SciPy's trees for each distinct reach. A row's columns are in no order."""

    def __init__(self, tree: Tree, reach: Reach) -> None:
        kinds = ((squared, np.flatnonzero(reach.sources == squared)) for squared in np.unique(reach.sources) if squared)
        self._kinds = [
            (np.sqrt(squared), sources.astype(np.int32), cKDTree(tree.points[sources], balanced_tree=False))
            for squared, sources in kinds
        ]

    def __call__(self, targets: Blocks) -> Iterator[Piece]:
        for first in range(0, len(targets.points), _SCIPY_ROWS):
            own = cKDTree(targets.points[first : first + _SCIPY_ROWS], balanced_tree=False)
            parts = [(np.zeros(0, np.uint16), np.zeros(0, np.int32), np.zeros(0))]
            for radius, sources, finder in self._kinds:
                found = own.sparse_distance_matrix(finder, radius, output_type="ndarray")
                parts.append((found["i"].astype(np.uint16), sources[found["j"]], found["v"] ** 2))
            rows, columns, squared = map(np.concatenate, zip(*parts))
            order, lengths = np.argsort(rows, kind="stable"), np.bincount(rows, minlength=own.n)
            yield Piece(first, np.append(0, np.cumsum(lengths)).astype(np.int32), columns[order], squared[order])


def _add_with_scipy(piece: Piece, vector: Floats, out: Floats) -> None:
    shape = len(piece.starts) - 1, len(vector)
    out[piece.first : piece.first + shape[0]] += csr_matrix((piece.values, piece.columns, piece.starts), shape) @ vector


@kernel_or(_add_with_scipy)
def add_product(piece: Piece, vector: Floats, out: Floats) -> None:
    """Add the piece times the vector to the piece's rows of ``out``."""
    for row in range(len(piece.starts) - 1):
        total = 0.0
        for k in range(np.uint64(piece.starts[row]), np.uint64(piece.starts[row + 1])):
            total += piece.values[k] * vector[np.uint64(piece.columns[k])]
        out[piece.first + row] += total


@kernel
def _find_pairs(
    tree: Tree,
    reach: Reach,
    targets: Blocks,
    first: int,
    starts: Integers,
    columns: Integers,
    squared: Floats,
    candidates: Integers,
    work: Floats,
) -> int:
    """Fill rows from target ``first`` on, until a piece is full, and return their number."""
    dimensions = tree.points.shape[1]
    stack = np.empty(STACK, np.int64)
    low, high = np.empty(dimensions), np.empty(dimensions)
    limits = work[dimensions]
    distances = work[dimensions + 1]
    block = 0
    row = first
    filled = np.uint64(0)
    starts[0] = 0
    while row < len(targets.points) and filled < _PIECE:
        while targets.starts[block] <= row:
            block += 1
        fit_box(targets.points[row : targets.starts[block]], low, high)
        count = collect(tree, reach, low, high, stack, candidates, work)
        while row < targets.starts[block] and filled < _PIECE:
            squared_distances(work, count, targets.points[row], distances)
            for k in range(count):  # every candidate is written, and those out of reach are overwritten
                columns[filled], squared[filled] = candidates[k], distances[k]
                filled += np.uint64(distances[k] < limits[k])
            row += 1
            starts[row - first] = filled
    return row - first


@helper
def collect(
    tree: Tree, reach: Reach, low: Floats, high: Floats, stack: Integers, candidates: Integers, work: Floats
) -> int:
    """List the sources that reach a box, with their coordinates and then their reach in the rows of ``work``."""
    stack[0], depth, count = 0, 1, np.uint64(0)
    while depth:
        depth -= 1
        node = stack[depth]
        if squared_gap(tree, node, low, high) >= reach.nodes[node]:
            continue
        if tree.stop[node] - tree.start[node] > _BLOCK:
            stack[depth], stack[depth + 1] = tree.child[node] + 1, tree.child[node]
            depth += 2
            continue
        for source in range(np.uint64(tree.start[node]), np.uint64(tree.stop[node])):
            gap = 0.0
            for axis in range(len(low)):
                x = work[axis, count] = tree.points[source, axis]
                gap += max(max(x - high[axis], low[axis] - x), 0.0) ** 2
            candidates[count], work[len(low), count] = source, reach.sources[source]
            count += np.uint64(gap < reach.sources[source])
    return int(np.int64(count))
