"""Spreading weights to a lattice with B-splines, and gathering values back.

The kernels see three axes. A plane has its two as the first and the last, with a single node on the middle one.
``order`` is a tuple as long as the splines' order, which makes that a constant and lets the loops unroll.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._arrays import Floats, Integers
from ..._compiled.jit import helper, kernel


class Tiling(NamedTuple):
    """A lattice cut into tiles, with lengths in steps from ``origin``.

    A tile takes the sources in a box of ``side``, and has ``nodes`` for values up to ``halo`` around that. Of all the
    ``tiles``, only those with the sorted flat indices ``keys`` exist. ``axes`` gives each axis' coordinate, or -1.
    """

    axes: Integers
    origin: Floats
    per_step: float
    side: Floats
    halo: Floats
    tiles: Integers
    nodes: Integers
    keys: Integers
    basis: Floats


@helper
def _spline(basis: Floats, order: tuple[int, ...], place: float, out: Floats) -> int:
    """Set the weights of the nodes that a place touches, and return the first of those."""
    node = int(place)
    t = place - node
    for k in range(len(order)):
        total = basis[len(order) - 1, k]
        for power in range(len(order) - 2, -1, -1):
            total = total * t + basis[power, k]
        out[k] = total
    return node


@kernel
def spread(
    tiling: Tiling, order: tuple[int, ...], places: Floats, weights: Floats, first: int, last: int, lattice: Floats
) -> None:
    """Add the weights to rows ``first`` to ``last`` of the tiles, which are stacked along their first axis.

    Threads take different rows, so none writes where another does.
    """
    size, depth = len(order), len(order) if tiling.axes[1] >= 0 else 1
    u, v, w = np.empty(size), np.ones(size), np.empty(size)
    for point in range(len(weights)):
        i = _spline(tiling.basis, order, places[point, 0], u)
        j = _spline(tiling.basis, order, places[point, 1], v) if depth > 1 else 0
        k = _spline(tiling.basis, order, places[point, 2], w)
        for a in range(max(first - i, 0), min(last - i, size)):
            for b in range(depth):
                factor = weights[point] * u[np.uint64(a)] * v[b]
                start = np.uint64(((i + a) * tiling.nodes[1] + j + b) * tiling.nodes[2] + k)
                for c in range(size):
                    lattice[start + np.uint64(c)] += factor * w[c]


@kernel
def gather(tiling: Tiling, order: tuple[int, ...], lattice: Floats, points: Floats, out: Floats) -> None:
    """Add to ``out`` the value at each point of every tile that reaches it."""
    place, work = np.zeros(3), np.ones((3, len(order)))
    low, high = np.zeros(3, np.int64), np.ones(3, np.int64)
    slot = 0
    for point in range(len(points)):
        for axis in range(3):
            if tiling.axes[axis] >= 0:
                x = place[axis] = (points[point, tiling.axes[axis]] - tiling.origin[axis]) * tiling.per_step
                halo, side, tiles = tiling.halo[axis], tiling.side[axis], float(tiling.tiles[axis])
                low[axis] = np.int64(min(max(np.floor((x - halo) / side), 0.0), tiles))
                high[axis] = np.int64(min(max(np.floor((x + halo) / side) + 1.0, 0.0), tiles))
        for i in range(low[0], high[0]):
            for j in range(low[1], high[1]):
                for k in range(low[2], high[2]):
                    key = (i * tiling.tiles[1] + j) * tiling.tiles[2] + k
                    if tiling.keys[slot] != key:
                        slot = _locate(tiling.keys, key)
                    if tiling.keys[slot] == key:
                        out[point] += _value(tiling, order, lattice, slot, (i, j, k), place, work)


@helper
def _locate(keys: Integers, key: int) -> int:
    low, high = 0, len(keys) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if keys[middle] < key else (low, middle)
    return low


@helper
def _value(
    tiling: Tiling,
    order: tuple[int, ...],
    lattice: Floats,
    slot: int,
    tile: tuple[int, int, int],
    place: Floats,
    work: Floats,
) -> float:
    size, depth = len(order), len(order) if tiling.axes[1] >= 0 else 1
    corner = slot
    for axis in range(3):
        corner *= tiling.nodes[axis]
        if tiling.axes[axis] >= 0:
            inside = place[axis] - tile[axis] * tiling.side[axis] + tiling.halo[axis]
            corner += _spline(tiling.basis, order, inside, work[axis])
    total = 0.0
    for b in range(depth):
        for a in range(size):
            start = np.uint64(corner + (a * tiling.nodes[1] + b) * tiling.nodes[2])
            line = 0.0
            for c in range(size):
                line += lattice[start + np.uint64(c)] * work[2, c]
            total += line * work[0, a] * work[1, b]
    return total
