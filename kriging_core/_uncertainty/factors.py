"""Cholesky's factor of a view in compiled code, with one observation or one target in each lane."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .._compiled.cholesky import LEAST_PIVOT
from .._compiled.jit import LANES, helper, inner
from .._compiled.lanes import load, plus_product, repeated, store
from .._runtime.arrays import Floats
from .views import Model, View, fill_observations, fill_targets, workspace


class Factor(NamedTuple):
    """``lower`` has the negatives of L and the reciprocals of its diagonal, padded to whole lanes.

    ``drift`` has a row of L⁻¹ F for each column of F.
    """

    lower: Floats
    drift: Floats


@inner
def factorise(model: Model, view: View) -> tuple[Factor, bool]:
    """Return the factor, found row by row, and whether every pivot was positive."""
    size = len(view.noise)
    padded = -(-size // LANES) * LANES
    lower, drift = np.empty((padded, padded)), np.empty_like(view.drift)
    block, work = np.empty((padded, LANES)), workspace(view)
    for first in range(0, padded, LANES):
        fill_observations(model, view, first, work, block)
        substitute(lower, first, block)
        for i in range(first, first + LANES):
            block[i, i - first] += view.noise[i] if i < size else 1.0
            if not _add_row(lower, i, block):
                return Factor(lower, drift), False
            for column in range(len(drift) if i < size else 0):
                total = view.drift[column, i]
                for k in range(i):
                    total += lower[i, k] * drift[column, k]
                drift[column, i] = total * lower[i, i]
    return Factor(lower, drift), True


@inner
def explain_each(model: Model, view: View, factor: Factor, targets: Floats, out: Floats) -> None:
    """Set ``out`` as `Conditioner.explained` would."""
    size, work = len(view.noise), workspace(view)
    block, sums = np.empty((len(factor.lower), LANES)), np.empty((1, LANES))
    for first in range(0, len(targets), LANES):
        lanes = targets[first : first + LANES]
        fill_targets(model, view, lanes, work, block)
        substitute(factor.lower, len(block), block)
        for column in range(len(factor.drift) + 1):
            total = weighted_sum(factor.drift[column - 1], block, 0, size) if column else sum_of_squares(block, size)
            store(sums, 0, total)
            for lane in range(len(lanes)):
                out[first + lane, column] = sums[0, lane]


@helper
def substitute(factor: Floats, size: int, block: Floats) -> None:
    """Multiply the block's first rows by the factor's inverse, four at a time so that they share their loads."""
    for first in range(0, size, 4):
        rows = factor[first:]
        a, b, c, d = load(block, first), load(block, first + 1), load(block, first + 2), load(block, first + 3)
        for k in range(first):
            known = load(block, k)
            a, b = plus_product(a, repeated(rows[0, k]), known), plus_product(b, repeated(rows[1, k]), known)
            c, d = plus_product(c, repeated(rows[2, k]), known), plus_product(d, repeated(rows[3, k]), known)
        finish(rows[0], first, first, a, block)
        finish(rows[1], first, first + 1, b, block)
        finish(rows[2], first, first + 2, c, block)
        finish(rows[3], first, first + 3, d, block)


@helper
def finish(row: Floats, first: int, i: int, total: Any, block: Floats) -> None:
    """Set row i of the block, given the total that the rows before ``first`` leave of it."""
    total = plus_product(total, repeated(1.0), weighted_sum(row, block, first, i))
    store(block, i, plus_product(repeated(0.0), repeated(row[i]), total))


@helper
def _add_row(factor: Floats, i: int, block: Floats) -> bool:
    """Make the lane of point i the factor's next row, and carry the later lanes through that row."""
    lane, pivot = i % LANES, block[i, i % LANES]
    for k in range(i):
        factor[i, k] = -block[k, lane]
        pivot -= block[k, lane] ** 2
    factor[i, i] = 1.0 / np.sqrt(max(pivot, LEAST_PIVOT))
    finish(factor[i], 0, i, load(block, i), block)
    return bool(pivot >= LEAST_PIVOT)


@helper
def weighted_sum(weights: Floats, block: Floats, first: int, last: int) -> Any:
    """Return the sum of some of the block's rows, each times its weight."""
    total = repeated(0.0)
    for k in range(first, last):
        total = plus_product(total, repeated(weights[np.uint64(k)]), load(block, k))
    return total


@helper
def sum_of_squares(block: Floats, size: int) -> Any:
    """Return the sum of the squares of the block's first rows."""
    total = repeated(0.0)
    for k in range(size):
        total = plus_product(total, load(block, k), load(block, k))
    return total
