"""Spreading weights to a lattice with B-splines, and gathering values back.

``order`` is a tuple as long as the splines' order, and what a `Tiling` has by axis is in tuples too. That makes both
counts constants of the compiled code, whose loops then unroll. A line of a stencil is padded with zeros to whole
vectors, and so are the columns of ``basis``; the lattice's last axis has room for that.
"""

from __future__ import annotations

import numpy as np

from ..._compiled.jit import LANES, helper, kernel_or
from ..._runtime.accelerator import has_numba
from ..._runtime.arrays import Floats, Integers
from .tiling import Tiling, gather_with_numpy, spread_with_numpy

if has_numba():
    from ..._compiled.lanes import load, plus_product, repeated, store


@helper
def _stencil(tiling: Tiling, order: tuple[int, ...], place: Floats, splines: Floats, shares: Floats) -> int:
    """Set the splines by axis, and their products over the middle axes. Return the first node that a place touches."""
    size = len(order)
    corner = 0
    count = 1
    shares[0] = 1.0
    for axis in range(len(tiling.nodes)):
        node = int(place[axis])
        t = place[axis] - node
        corner = corner * tiling.nodes[axis] + node
        for k in range(0, size, LANES):
            total = load(tiling.basis[size - 1], k)
            for power in range(size - 2, -1, -1):
                total = plus_product(load(tiling.basis[power], k), total, repeated(t))
            store(splines[axis], k, total)
    for axis in range(1, len(tiling.nodes) - 1):
        for line in range(count - 1, -1, -1):
            share = shares[line]
            for k in range(size):
                shares[line * size + k] = share * splines[axis, k]
        count *= size
    return corner


@kernel_or(spread_with_numpy)
def spread(
    tiling: Tiling, order: tuple[int, ...], places: Floats, weights: Floats, first: int, last: int, lattice: Floats
) -> None:
    """Add the weights to rows ``first`` to ``last`` of the tiles, which are stacked along their first axis.

    Threads take different rows, so none writes where another does.
    """
    size, axes = len(order), len(tiling.nodes)
    splines = np.empty((axes, tiling.basis.shape[1]))
    shares = np.empty(len(tiling.lines))
    for point in range(len(weights)):
        corner = _stencil(tiling, order, places[point], splines, shares)
        row = int(places[point, 0])
        for c in range(0, size, LANES):
            along = load(splines[axes - 1], c)
            for a in range(max(first - row, 0), min(last - row, size)):
                factor = weights[point] * splines[0, np.uint64(a)]
                for b in range(len(shares) if axes > 2 else 1):
                    start = corner + a * tiling.stride + tiling.lines[b] + c
                    store(lattice, start, plus_product(load(lattice, start), repeated(factor * shares[b]), along))


@kernel_or(gather_with_numpy)
def gather(tiling: Tiling, order: tuple[int, ...], lattice: Floats, points: Floats, out: Floats) -> None:
    """Add to ``out`` the value at each point of every tile that reaches it."""
    axes = len(tiling.nodes)
    slot = 0
    splines = np.empty((axes, tiling.basis.shape[1]))
    shares = np.empty(len(tiling.lines))
    place = np.empty(axes)
    low, high = np.empty(axes, np.int64), np.empty(axes, np.int64)
    for point in range(len(points)):
        reaching = 1
        for axis in range(axes):
            x = (points[point, axis] - tiling.origin[axis]) * tiling.per_step
            halo = tiling.halo[axis]
            side = tiling.side[axis]
            tiles = float(tiling.tiles[axis])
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
    low = 0
    high = len(keys) - 1
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if keys[middle] < key else (low, middle)
    return low


@helper
def _value(tiling: Tiling, order: tuple[int, ...], lattice: Floats, splines: Floats, shares: Floats) -> float:
    size, axes, lanes = len(order), len(tiling.nodes), repeated(0.0)
    for c in range(0, size, LANES):
        planes = repeated(0.0)
        for b in range(len(shares) if axes > 2 else 1):
            plane = repeated(0.0)
            for a in range(size):
                line = load(lattice, a * tiling.stride + tiling.lines[b] + c)
                plane = plus_product(plane, repeated(splines[0, a]), line)
            planes = plus_product(planes, repeated(shares[b]), plane)
        lanes = plus_product(lanes, planes, load(splines[axes - 1], c))
    store(splines, 0, lanes)  # they have served, and are now scratch
    total = 0.0
    for lane in range(LANES):
        total += splines[0, lane]
    return total
