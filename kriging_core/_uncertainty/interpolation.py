"""The dense factor's variances on a raster, interpolated wherever that is accurate.

Away from the sites the variance is smooth. A square of cells that holds no site is evaluated at five by five nodes. If
a parabola through nine of those predicts the rest, a quartic through them all fills the square. Otherwise it is halved.
"""

from __future__ import annotations

import functools
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .._runtime.arrays import Flags, Floats, Integers
from .._variogram.model import Term

_SIDES = (64, 32, 16, 8)  # cells
_CLEAR = 1.15  # the nearest site must be so many times as far from a square's centre as its corners are
# The quartic is so many times as accurate as the parabola. That grows as the square of the clearance, to a limit.
_QUARTIC_GAIN, _MOST_GAIN = 4.0, 16.0


class Smoothness(NamedTuple):
    """The sites' ``finder`` in the ranges of a ``metric``, and the standard ``error`` that results at places mean.

    Interpolation may change that by a share of ``tolerance``.
    """

    metric: Term
    finder: cKDTree
    error: Callable[[Floats, Floats], Floats]
    tolerance: float


def interpolate_variances(
    evaluate: Callable[[Floats], Floats],
    smoothness: Smoothness,
    place: Callable[[Integers, Integers], Floats],
    wanted: Flags,
    width: int,
) -> Floats:
    """Return ``width`` results for each cell, with NaN in those that it leaves to be evaluated one by one.

    ``place`` gives the places of rows and columns, which may lie beyond the last.
    """
    shape = [-(-size // _SIDES[0]) * _SIDES[0] for size in wanted.shape]
    nodes = np.full((shape[0] + 1, shape[1] + 1, width), np.nan)
    out = np.full((*shape, width), np.nan)
    is_open = np.zeros(shape, bool)
    is_open[: len(wanted), : wanted.shape[1]] = wanted
    most_gain = _QUARTIC_GAIN if smoothness.metric.shape.compact else _MOST_GAIN  # its kink may lie anywhere
    for side in _SIDES:
        squares = shape[0] // side, side, shape[1] // side, side
        down, across = np.nonzero(is_open.reshape(squares).sum(axis=(1, 3)) > 25)
        corners = _lattice(side * down, side * across, np.array([0, side // 2, side]))
        ranges = smoothness.metric.in_ranges(place(*corners)).reshape(len(down), 9, -1) if len(down) else None
        if ranges is None:
            continue
        radii = np.linalg.norm(ranges - ranges[:, 4:5], axis=2).max(axis=1)
        clearances = smoothness.finder.query(ranges[:, 4])[0] / (_CLEAR * radii)
        is_clear = clearances > 1.0
        if not is_clear.any():
            continue
        down, across = down[is_clear], across[is_clear]
        rows, columns = _lattice(side * down, side * across, np.arange(5) * (side // 4))
        new = np.divmod(np.unique((rows * nodes.shape[1] + columns)[np.isnan(nodes[rows, columns, 0])]), nodes.shape[1])
        if len(new[0]):
            nodes[new] = evaluate(place(*new))
        values = nodes[rows, columns].reshape(-1, 5, 5, width)
        places = place(rows, columns)
        parabola = _interpolated(values[:, ::2, ::2], _weights(3, 4, 5))
        true, guessed = (smoothness.error(places, one.reshape(-1, width)).reshape(-1, 25) for one in (values, parabola))
        gains = np.minimum(_QUARTIC_GAIN * clearances[is_clear, None] ** 2, most_gain)
        is_good = (np.abs(guessed - true) <= gains * smoothness.tolerance * true).all(axis=1)
        out.reshape(*squares, width)[down[is_good], :, across[is_good]] = _interpolated(
            values[is_good], _weights(5, side, side)
        )
        is_open.reshape(squares)[down[is_good], :, across[is_good]] = False
    return np.where(np.isnan(out), nodes[:-1, :-1], out)[: len(wanted), : wanted.shape[1]]


def _lattice(rows: Integers, columns: Integers, steps: Integers) -> tuple[Integers, Integers]:
    """Return the rows and the columns of the nodes of some squares, square by square."""
    down, across = np.broadcast_arrays(rows[:, None, None] + steps[:, None], columns[:, None, None] + steps)
    return down.ravel(), across.ravel()


@functools.cache
def _weights(nodes: int, side: int, cells: int) -> Floats:
    """Return Lagrange's weights of even nodes from 0 to ``side``, for the first cells."""
    return np.vander(np.arange(cells) / side, nodes) @ np.linalg.inv(np.vander(np.linspace(0.0, 1.0, nodes)))


def _interpolated(values: Floats, weights: Floats) -> Floats:
    return np.einsum("ia,sajw->sijw", weights, np.einsum("jb,sabw->sajw", weights, values))
