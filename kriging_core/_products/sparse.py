"""The product over pairs within a radius, kept as a matrix where that fits and found anew where it does not."""

from __future__ import annotations

import functools
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from .._compiled.jit import kernel, kernel_or
from .._compiled.lookup import Covariance, covariances, look_up
from .._compiled.pairs import Piece, Reach, add_product, pair_finder, tree_blocks
from .._compiled.tree import Tree, unsorted
from .._geometry.regions import Blocks
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.resources import cores, memory
from .._runtime.threads import run_all, spans
from .._variogram import table
from .._variogram.model import Variogram
from .base import Multiply

_PAIRS_PER_TASK = 4_000_000  # about 30 ms to find, so that Cancel is prompt and a task's overhead is small
_STORED_AT_ONCE = 9_000_000  # pairs; the allocator keeps smaller arrays for itself when they are freed
_MEMORY_SHARE = 0.3  # for one matrix; the preconditioner, the lattices and QGIS need the rest


def most_stored_pairs(precision: Any = np.float64) -> float:
    """Return how many pairs may be kept in memory."""
    return _MEMORY_SHARE * memory() / (4 + np.dtype(precision).itemsize)


def tabulated(tables: Floats, which: Integers) -> Callable[[Piece, Floats], None]:
    """Return the `SparseSums.valuer` by which source j's pairs take their values from table ``which[j]``."""
    return lambda piece, _: _look_up_all(tables, which, piece.columns, piece.values)


def covariance_sums(tree: Tree, variogram: Variogram, radius: float) -> SparseSums:
    """Return the sums of a whole model's covariance, taper and all, within a radius in the tree's own coordinates."""
    covariance = Covariance.of(variogram, tree.points.shape[1])
    return SparseSums(
        tree, Reach.of(tree, radius), lambda piece, at: set_covariances(covariance, tree.points, piece, at)
    )


class _Store(threading.local):
    """Large arrays that a thread's pieces are copied into. Those come in huge pages, and go back to the system."""

    def __init__(self, expected: int) -> None:
        self._size = min(expected // cores() + 1, _STORED_AT_ONCE)
        self._free: list[Floats] = [np.zeros(0)]

    def kept(self, columns: Integers, values: Floats, precision: Any) -> list[Floats]:
        """Return copies of a piece's arrays."""
        if len(self._free) == 1 or len(columns) > len(self._free[0]):
            self._free = [np.empty(max(self._size, len(columns)), kind) for kind in (columns.dtype, precision)]
        copies, self._free = [one[: len(columns)] for one in self._free], [one[len(columns) :] for one in self._free]
        copies[0][:], copies[1][:] = columns, values
        return copies


@dataclass(frozen=True)
class SparseSums:
    """Sums over the sources that reach each target, with vectors in the order of the sources' tree.

    ``valuer`` turns a piece's squared distances into the matrix's entries in place, given the targets.
    """

    tree: Tree
    reach: Reach
    valuer: Callable[[Piece, Floats], None]

    @functools.cached_property
    def _find(self) -> Callable[[Blocks], Iterator[Piece]]:
        return pair_finder(self.tree, self.reach)

    def pieces(self, targets: Blocks) -> Iterator[Piece]:
        """Yield the targets' rows of the matrix. Each piece is overwritten by the next."""
        for piece in self._find(targets):
            self.valuer(piece, targets.points)
            yield piece

    def evaluate(self, weights: Floats, targets: Blocks) -> Floats:
        """Return the sums at some targets."""
        out = np.zeros(len(targets.points))
        for piece in self.pieces(targets):
            add_product(piece, weights, out)
        return out

    def stored(self, expected_pairs: float, precision: Any, monitor: Monitor) -> list[list[Piece] | Blocks]:
        """Return the rows for the sources themselves, in batches: as pieces while they fit, and then as targets."""
        batches = tree_blocks(self.tree).batches(
            int(len(self.tree.points) * _PAIRS_PER_TASK / (expected_pairs + 1)) + 1
        )
        room = most_stored_pairs(precision)
        store = _Store(int(expected_pairs))

        def keep(batch: Blocks) -> list[Piece] | Blocks:
            nonlocal room
            kept = []
            for first, starts, columns, values in self.pieces(batch) if room > 0 else ():
                kept.append(Piece(first, starts.copy(), *store.kept(columns, values, precision)))
                room -= len(columns)
                if room <= 0:
                    return batch
            return kept or batch

        return run_all(keep, batches, monitor)

    def on_sources(self, expected_pairs: float, precision: Any, monitor: Monitor) -> Multiply:
        """Return the map from weights to the sums at the sources."""
        return self._multiplier(self.stored(expected_pairs, precision, monitor))

    def multiplier(self, batches: Sequence[list[Piece] | Blocks]) -> Multiply:
        """Return the map from weights to the sums at the sources, both in the order in which those were given."""
        multiply = self._multiplier(batches)
        return lambda weights, monitor: unsorted(self.tree, multiply(weights[self.tree.order], monitor))

    def _multiplier(self, batches: Sequence[list[Piece] | Blocks]) -> Multiply:

        def multiply(weights: Floats, monitor: Monitor) -> Floats:
            def sums(batch: list[Piece] | Blocks) -> Floats:
                if isinstance(batch, Blocks):
                    return self.evaluate(weights, batch)
                out = np.zeros(batch[-1].first + len(batch[-1].starts) - 1)
                for piece in batch:
                    add_product(piece, weights, out)
                return out

            return np.concatenate(run_all(sums, batches, monitor))

        return multiply


@kernel
def set_covariances(covariance: Covariance, sources: Floats, piece: Piece, targets: Floats) -> None:
    """Set the piece's values to the covariances of its pairs."""
    work = np.empty((sources.shape[1] + 1, 256))
    for row in range(len(piece.starts) - 1):
        for first in range(piece.starts[row], piece.starts[row + 1], 256):
            count = min(piece.starts[row + 1] - first, 256)
            for k in range(count):
                for axis in range(sources.shape[1]):
                    work[axis, k] = sources[piece.columns[first + k], axis]
            covariances(covariance, work, count, targets[piece.first + row], piece.values[first:], work[-1])


def _look_up_with_numpy(tables: Floats, which: Integers, columns: Integers, values: Floats) -> None:
    for part in spans(len(values), 16_384, len(values) + 1):
        values[part] = table.look_up(tables.reshape(-1, table.TERMS), values[part], which[columns[part]])


@kernel_or(_look_up_with_numpy)
def _look_up_all(tables: Floats, which: Integers, columns: Integers, values: Floats) -> None:
    for k in range(len(values)):
        values[k] = look_up(tables, which[columns[k]], values[k])
