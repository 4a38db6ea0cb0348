"""Spreading weights to a lattice with B-splines, and gathering values back.

``order`` is a tuple as long as the splines' order, and what a `Tiling` has by axis is in tuples too. That makes both
counts constants of the compiled code, whose loops then unroll.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..._arrays import Floats, Integers
from ..._compiled.jit import helper, kernel


class Tiling(NamedTuple):
    """A lattice cut into tiles, with lengths in steps from ``origin``.

    A tile takes the sources in a box of ``side``, and has ``nodes`` for values up to ``halo`` around that. Of all the
    ``tiles``, only those with the sorted flat indices ``keys`` exist. A stencil is made of lines along the last axis.
    Those in one row of the first axis start at the offsets ``lines``, and the next row is ``stride`` further on.
    """

    origin: tuple[float, ...]
    per_step: float
    side: tuple[float, ...]
    halo: tuple[float, ...]
    tiles: tuple[int, ...]
    nodes: tuple[int, ...]
    keys: Integers
    lines: Integers
    stride: int
    basis: Floats


@helper
def _stencil(tiling: Tiling, order: tuple[int, ...], place: Floats, splines: Floats, shares: Floats) -> int:
    """Set the splines by axis, and their products over the middle axes. Return the first node that a place touches."""
    size, corner, count = len(order), 0, 1
    shares[0] = 1.0
    for axis in range(len(tiling.nodes)):
        node = int(place[axis])
        t, corner = place[axis] - node, corner * tiling.nodes[axis] + node
        for k in range(size):
            total = tiling.basis[size - 1, k]
            for power in range(size - 2, -1, -1):
                total = total * t + tiling.basis[power, k]
            splines[axis, k] = total
    for axis in range(1, len(tiling.nodes) - 1):
        for line in range(count - 1, -1, -1):
            share = shares[line]
            for k in range(size):
                shares[line * size + k] = share * splines[axis, k]
        count *= size
    return corner


@kernel
def spread(
    tiling: Tiling, order: tuple[int, ...], places: Floats, weights: Floats, first: int, last: int, lattice: Floats
) -> None:
    """Add the weights to rows ``first`` to ``last`` of the tiles, which are stacked along their first axis.

    Threads take different rows, so none writes where another does.
    """
    size, axes = len(order), len(tiling.nodes)
    splines, shares = np.empty((axes, size)), np.empty(len(tiling.lines))
    for point in range(len(weights)):
        corner, row = _stencil(tiling, order, places[point], splines, shares), int(places[point, 0])
        for a in range(max(first - row, 0), min(last - row, size)):
            for b in range(len(shares) if axes > 2 else 1):
                factor = weights[point] * splines[0, np.uint64(a)] * shares[b]
                start = np.uint64(corner + a * tiling.stride + tiling.lines[b])
                for c in range(size):
                    lattice[start + np.uint64(c)] += factor * splines[axes - 1, c]


@kernel
def gather(tiling: Tiling, order: tuple[int, ...], lattice: Floats, points: Floats, out: Floats) -> None:
    """Add to ``out`` the value at each point of every tile that reaches it."""
    size, axes, slot = len(order), len(tiling.nodes), 0
    splines, shares, place = np.empty((axes, size)), np.empty(len(tiling.lines)), np.empty(axes)
    low, high = np.empty(axes, np.int64), np.empty(axes, np.int64)
    for point in range(len(points)):
        reaching = 1
        for axis in range(axes):
            x = (points[point, axis] - tiling.origin[axis]) * tiling.per_step
            halo, side, tiles = tiling.halo[axis], tiling.side[axis], float(tiling.tiles[axis])
            low[axis] = np.int64(min(max(np.floor((x - halo) / side), 0.0), tiles))
            high[axis] = np.int64(min(max(np.floor((x + halo) / side) + 1.0, 0.0), tiles))
            reaching *= high[axis] - low[axis]
        for choice in range(reaching):
            key = 0
            for axis in range(axes):
                choice, tile = divmod(choice, high[axis] - low[axis]) if choice else (0, 0)
                key = key * tiling.tiles[axis] + low[axis] + tile
                x = (points[point, axis] - tiling.origin[axis]) * tiling.per_step
                place[axis] = x - (low[axis] + tile) * tiling.side[axis] + tiling.halo[axis]
            if tiling.keys[slot] != key:
                slot = _locate(tiling.keys, key)
            if tiling.keys[slot] == key:
                corner = slot * tiling.nodes[0] * tiling.stride + _stencil(tiling, order, place, splines, shares)
                out[point] += _value(tiling, order, lattice[corner:], splines, shares)


@helper
def _locate(keys: Integers, key: int) -> int:
    low, high = 0, len(keys) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if keys[middle] < key else (low, middle)
    return low


@helper
def _value(tiling: Tiling, order: tuple[int, ...], lattice: Floats, splines: Floats, shares: Floats) -> float:
    size, axes, total = len(order), len(tiling.nodes), 0.0
    for b in range(len(shares) if axes > 2 else 1):
        for a in range(size):
            start, line = np.uint64(a * tiling.stride + tiling.lines[b]), 0.0
            for c in range(size):
                line += lattice[start + np.uint64(c)] * splines[axes - 1, c]
            total += line * splines[0, a] * shares[b]
    return total
