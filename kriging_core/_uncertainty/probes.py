"""The few targets of a box at which its variances are checked, and the rows that tell them anything."""

from __future__ import annotations

import numpy as np

from .._compiled.jit import kernel_or
from .._runtime.arrays import Floats, Integers

_NODES = 130  # of the lattice, at most. It has 9 × 9 in a square, and 5 × 5 × 5 in a cube.


def spread_over(table: Floats, low: Floats, high: Floats) -> Integers:
    """Return the columns nearest to the nodes of a lattice over a box. The table's first rows are coordinates."""
    if table.shape[1] <= _NODES // 2:
        return np.arange(table.shape[1])
    sides = high - low
    steps = 8
    while steps > 1 and np.prod(np.ceil(steps * sides / (sides.max() or 1.0) - 0.1) + 1.0) > _NODES:
        steps -= 1
    counts = np.ceil(steps * sides / (sides.max() or 1.0) - 0.1)
    return _nearest_to_nodes(
        np.ascontiguousarray(table), low, counts / np.maximum(sides, 1e-300), counts.astype(np.int64) + 1
    )


def _nearest_by_sorting(table: Floats, low: Floats, scales: Floats, shape: Integers) -> Integers:
    places = (table[: len(low)] - low[:, None]) * scales[:, None]
    nodes = np.rint(places)
    distances = np.einsum("ij,ij->j", places - nodes, places - nodes)
    numbers = np.ravel_multi_index(tuple(nodes.astype(np.int64)), tuple(shape))
    order = np.argsort(-distances)
    found = np.full(int(np.prod(shape)), -1)
    found[numbers[order]] = order  # the last assignment holds
    return found[found >= 0]


@kernel_or(_nearest_by_sorting)
def _nearest_to_nodes(table: Floats, low: Floats, scales: Floats, shape: Integers) -> Integers:
    found = np.full(np.prod(shape), -1)
    least = np.full(len(found), np.inf)
    for column in range(table.shape[1]):
        number = 0
        distance = 0.0
        for axis in range(len(low)):
            place = (table[axis, column] - low[axis]) * scales[axis]
            number = number * shape[axis] + min(int(place + 0.5), shape[axis] - 1)
            distance += (place - int(place + 0.5)) ** 2
        if distance < least[number]:
            least[number] = distance
            found[number] = column
    return found[found >= 0]


def _needed_by_sums(told: Floats, fewest: int, loss: float) -> int:
    tails = np.cumsum(told[: fewest - 1 : -1] ** 2, axis=0).max(axis=1, initial=0.0)
    return len(told) - int(np.count_nonzero(tails < loss))


@kernel_or(_needed_by_sums)
def rows_needed(told: Floats, fewest: int, loss: float) -> int:
    """Return the least n, from ``fewest`` on, with Σ told[n:]² below the ``loss`` in the column of every probe."""
    tails = np.zeros(told.shape[1])
    for row in range(len(told) - 1, fewest - 1, -1):
        above = 0
        for probe in range(len(tails)):
            tails[probe] += told[row, probe] ** 2
            above += tails[probe] >= loss
        if above:
            return row + 1
    return min(fewest, len(told))
