"""Conditioning in compiled code. SciPy's LAPACK holds the GIL, so small systems are quicker here, on all cores."""

from __future__ import annotations

from typing import Any

import numpy as np

from .._compiled.cholesky import LEAST_PIVOT
from .._compiled.jit import LANES, helper, kernel
from .._compiled.lanes import load, plus_product, repeated, store
from .._compiled.lookup import Covariance, covariances
from .._runtime.arrays import Floats
from .groups import Groups

MOST_COMPILED = 1200  # observations; LAPACK is quicker for more


@kernel
def cross_covariance(covariance: Covariance, rows: Floats, columns: Floats) -> Floats:
    """Return the covariances between two sets of points, several times as quickly as numpy."""
    out, work = np.empty((len(rows), len(columns))), np.empty((rows.shape[1] + 1, len(columns)))
    for j in range(len(columns)):
        for axis in range(rows.shape[1]):
            work[axis, j] = columns[j, axis]
    for i in range(len(rows)):
        covariances(covariance, work, len(columns), rows[i], out[i], work[-1])
    return out


@kernel
def explain(covariance: Covariance, points: Floats, noise: Floats, drift: Floats, targets: Floats, out: Floats) -> bool:
    """Set ``out`` as `Conditioner.explained` would, and return True. If a pivot vanishes, return False at once.

    The points and then the targets pass through ``block``, one in each lane. For the points, that is Cholesky's method
    by rows. ``factor`` holds the negatives of its entries, and the reciprocals of its diagonal.
    """
    size, columns = drift.shape
    padded = -(-size // LANES) * LANES
    factor, block, sums = np.empty((padded, padded)), np.empty((padded, LANES)), np.empty((1, LANES))
    whitened, work = np.empty((columns, size)), np.empty((points.shape[1] + 2, size))
    for i in range(size):
        for axis in range(points.shape[1]):
            work[axis, i] = points[i, axis]
    for first in range(0, padded + len(targets), LANES):
        lanes = points[first : first + LANES] if first < padded else targets[first - padded : first - padded + LANES]
        _fill(covariance, work, min(first + LANES, size), lanes, block)
        _substitute(factor, min(first, padded), block)
        for i in range(first, min(first + LANES, padded)):
            block[i, i - first] += noise[i] if i < size else 1.0
            if not _add_row(factor, i, block):
                return False
            for column in range(columns if i < size else 0):
                total = drift[i, column]
                for k in range(i):
                    total += factor[i, k] * whitened[column, k]
                whitened[column, i] = total * factor[i, i]
        for column in range(columns + 1 if first >= padded else 0):
            store(sums, 0, _weighted(whitened[column - 1], block, 0, size) if column else _squares(block, size))
            for lane in range(len(lanes)):
                out[first - padded + lane, column] = sums[0, lane]
    return True


@kernel
def explain_groups(
    covariance: Covariance, points: Floats, noise: Floats, drift: Floats, groups: Groups, targets: Floats, out: Floats
) -> None:
    """Do as `explain` for each group. One that it cannot serve gets NaN."""
    for group in range(len(groups.firsts) - 1):
        first, last = groups.firsts[group], groups.firsts[group + 1]
        size = groups.starts[group + 1] - groups.starts[group]
        seen, noises, columns = np.empty((size, points.shape[1])), np.empty(size), np.empty((size, drift.shape[1]))
        for i in range(size):
            row, noises[i] = groups.places[groups.starts[group] + i], noise[groups.rows[groups.starts[group] + i]]
            for k in range(points.shape[1]):
                seen[i, k] = points[row, k]
            for k in range(drift.shape[1]):
                columns[i, k] = drift[row, k]
        if size > MOST_COMPILED or not explain(covariance, seen, noises, columns, targets[first:last], out[first:last]):
            out[first, 0] = np.nan


@helper
def _fill(covariance: Covariance, work: Floats, count: int, lanes: Floats, block: Floats) -> None:
    """Set the block's columns to the covariances with the first ``count`` points, padded with zeros."""
    for i in range(0 if len(lanes) < LANES else count, min(count + LANES, len(block))):
        store(block, i, repeated(0.0))
    for lane in range(len(lanes)):
        covariances(covariance, work, count, lanes[lane], work[-2], work[-1])
        for i in range(count):
            block[i, lane] = work[-2, i]


@helper
def _substitute(factor: Floats, size: int, block: Floats) -> None:
    """Multiply the block's first rows by the factor's inverse, four at a time so that they share their loads."""
    for first in range(0, size, 4):
        rows = factor[first:]
        a, b, c, d = load(block, first), load(block, first + 1), load(block, first + 2), load(block, first + 3)
        for k in range(first):
            known = load(block, k)
            a, b = plus_product(a, repeated(rows[0, k]), known), plus_product(b, repeated(rows[1, k]), known)
            c, d = plus_product(c, repeated(rows[2, k]), known), plus_product(d, repeated(rows[3, k]), known)
        _finish(rows[0], first, first, a, block)
        _finish(rows[1], first, first + 1, b, block)
        _finish(rows[2], first, first + 2, c, block)
        _finish(rows[3], first, first + 3, d, block)


@helper
def _finish(row: Floats, first: int, i: int, total: Any, block: Floats) -> None:
    """Set row i of the block, given the total that the rows before ``first`` leave of it."""
    total = plus_product(total, repeated(1.0), _weighted(row, block, first, i))
    store(block, i, plus_product(repeated(0.0), repeated(row[i]), total))


@helper
def _add_row(factor: Floats, i: int, block: Floats) -> bool:
    """Make the lane of point i the factor's next row, and carry the later lanes through that row."""
    lane, pivot = i % LANES, block[i, i % LANES]
    for k in range(i):
        factor[i, k] = -block[k, lane]
        pivot -= block[k, lane] ** 2
    factor[i, i] = 1.0 / np.sqrt(max(pivot, LEAST_PIVOT))
    _finish(factor[i], 0, i, load(block, i), block)
    return bool(pivot >= LEAST_PIVOT)


@helper
def _weighted(weights: Floats, block: Floats, first: int, last: int) -> Any:
    total = repeated(0.0)
    for k in range(first, last):
        total = plus_product(total, repeated(weights[np.uint64(k)]), load(block, k))
    return total


@helper
def _squares(block: Floats, size: int) -> Any:
    total = repeated(0.0)
    for k in range(size):
        total = plus_product(total, load(block, k), load(block, k))
    return total
