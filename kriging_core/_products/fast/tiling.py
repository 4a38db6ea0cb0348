"""A lattice's tiles, and the twins in numpy of the kernels in `stencils`."""

from __future__ import annotations

import functools
from typing import NamedTuple

import numpy as np

from ..._runtime.arrays import Floats, Integers
from ..._runtime.threads import spans

# Entries of stencils at once. Spreading also clears all the rows that they touch, so it takes more.
_GATHERED, _SPREAD = 150_000, 1_500_000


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


def spread_with_numpy(
    tiling: Tiling, order: tuple[int, ...], places: Floats, weights: Floats, first: int, last: int, lattice: Floats
) -> None:
    """Do as `stencils.spread`."""
    for part in spans(len(weights), _SPREAD // len(order) ** len(tiling.nodes) + 1, len(weights) + 1):
        nodes, splines = _stencils(tiling, len(order), places[part])
        entries = functools.reduce(lambda a, b: (a[:, None] * b).reshape(-1, b.shape[1]), splines, weights[None, part])
        lowest = int(nodes[0].min())
        sums = np.bincount((nodes - lowest).ravel(), entries.ravel())
        start = max(lowest, first * tiling.stride)
        stop = min(lowest + len(sums), last * tiling.stride)
        lattice[start:stop] += sums[start - lowest : stop - lowest]


def gather_with_numpy(tiling: Tiling, order: tuple[int, ...], lattice: Floats, points: Floats, out: Floats) -> None:
    """Do as `stencils.gather`."""
    x = (points - tiling.origin) * tiling.per_step
    side = np.array(tiling.side)
    halo = np.array(tiling.halo)
    low = np.clip(np.floor((x - halo) / side), 0, tiling.tiles).astype(np.int64)
    reaching = np.clip(np.floor((x + halo) / side) + 1.0, 0, tiling.tiles).astype(np.int64) - low
    for choice in np.ndindex(*reaching.max(axis=0)):
        rows = np.flatnonzero((reaching > choice).all(axis=1))
        keys = np.ravel_multi_index(tuple((low[rows] + choice).T), tiling.tiles)
        slots = np.minimum(np.searchsorted(tiling.keys, keys), len(tiling.keys) - 1)
        rows, slots = rows[tiling.keys[slots] == keys], slots[tiling.keys[slots] == keys]
        places = x[rows] - (low[rows] + choice) * side + halo
        for part in spans(len(rows), _GATHERED // len(order) ** len(side) + 1, len(rows) + 1):
            nodes, splines = _stencils(tiling, len(order), places[part], slots[part] * tiling.nodes[0])
            values = lattice.take(nodes)
            for along in splines:
                values = np.einsum("ijk,ik->jk", values.reshape(len(order), -1, along.shape[1]), along)
            out[rows[part]] += values[0]


def _stencils(tiling: Tiling, size: int, places: Floats, first_rows: Integers | int = 0) -> tuple[Integers, Floats]:
    """Return a column of nodes for each place, and by axis a column of its splines."""
    corners = places.astype(np.int64)
    fractions = (places - corners).T[:, None]
    splines = np.zeros((places.shape[1], size, len(places)))
    for coefficients in tiling.basis[::-1, :size, None]:
        splines *= fractions
        splines += coefficients
    offsets = np.arange(size)[:, None, None] * tiling.stride + tiling.lines[:, None] + np.arange(size)
    strides = np.append(np.cumprod(tiling.nodes[:0:-1], dtype=np.int64)[::-1], 1)
    return offsets.reshape(-1, 1) + ((corners * strides).sum(axis=1) + first_rows * tiling.stride), splines
