"""Moving averages over the nearest points, for the cells of a raster.

Cells that lie together have nearly the same neighbours. So a run of them shares one search, which goes far enough to
hold the nearest points of each. The result is that of a search for each cell.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.holding_out import beyond_buffers
from .._runtime.accelerator import has_kernels_at_hand
from .._runtime.arrays import Floats, Integers

_RUNS = (64, 16)  # places that share a search: the longer where that adds few candidates
_FEW_MORE, _TOO_MANY = 1.35, 3.0  # candidates, over the points that are wanted
_TRIED = 8  # runs that tell how many candidates are needed


def window_maker(
    tree: cKDTree, values: Floats, relevance: Floats, sizes: Sequence[int]
) -> Callable[[Floats], tuple[Floats, Floats]]:
    """Return `window_means` as a function of the places, compiled if the kernels are at hand."""
    if tree.n <= max(sizes) or not has_kernels_at_hand():
        return functools.partial(window_means, tree, values, relevance, sizes=sizes)
    from .._compiled.tree import build_tree
    from .window_kernels import fill_windows

    own = build_tree(tree.data)
    values, relevance = values[own.order], relevance[own.order]

    def compiled(places: Floats) -> tuple[Floats, Floats]:
        out = np.empty((2, len(sizes), len(places)))
        fill_windows(own, values, relevance, np.array(places, order="C"), np.array(sizes, np.int64), out)
        return out[0], out[1]

    return compiled


def window_means(
    tree: cKDTree, values: Floats, relevance: Floats, places: Floats, sizes: Sequence[int]
) -> tuple[Floats, Floats]:
    """Return a row of weighted means for each size of window, and one of d² for the nearest point.

    With d a point's distance over that of the first one outside the window, its weight is its relevance × (1 - d²)².
    """
    out = np.empty((2, len(sizes), len(places)))
    is_left = np.ones(len(places), bool)
    length, count = _plan(tree, places, max(sizes) + 1)
    if length:
        runs = places[: len(places) // length * length].reshape(-1, length, places.shape[1])
        centres, radii = _balls(runs)
        distances, found = tree.query(centres, count)
        squares = sum(((tree.data[found, axis][:, None] - runs[:, :, axis, None]) ** 2 for axis in range(tree.m)), 0.0)
        out[:, :, : len(runs) * length] = _means(np.asarray(squares), found, values, relevance, sizes)
        is_short = (distances[:, -1] < distances[:, max(sizes)] + 2.0 * radii) & (count < tree.n)
        is_left[: len(runs) * length] = np.repeat(is_short, length)
    if is_left.any():
        distances, found = beyond_buffers(tree, places[is_left], None, max(sizes) + 1)
        out[:, :, is_left] = _means(distances[:, None] ** 2, found, values, relevance, sizes)
    return out[0], out[1]


def _plan(tree: cKDTree, places: Floats, wanted: int) -> tuple[int, int]:
    """Return the length of a run and the number of its candidates, or zeros if sharing does not pay."""
    for length, most in zip(_RUNS, (_FEW_MORE, _TOO_MANY)):
        if wanted <= tree.n and len(places) >= _TRIED * length:
            runs = places[: len(places) // length * length].reshape(-1, length, places.shape[1])
            centres, radii = _balls(runs[:: len(runs) // _TRIED])
            reaches = tree.query(centres, [wanted])[0][:, 0] + 2.0 * radii
            needed = float(np.quantile(tree.query_ball_point(centres, reaches, return_length=True), 0.75))
            if needed <= most * wanted:
                return length, min(int(1.05 * needed) + 4, tree.n)
    return 0, 0


def _balls(runs: Floats) -> tuple[Floats, Floats]:
    """Return the centre and the radius of each run."""
    centres = runs.mean(axis=1)
    offsets = runs - centres[:, None]
    return centres, np.sqrt(np.einsum("ijk,ijk->ij", offsets, offsets).max(axis=1))


def _means(squares: Floats, found: Integers, values: Floats, relevance: Floats, sizes: Sequence[int]) -> Floats:
    """Return the results, from the squared distances of each run's places to its candidates."""
    ordered = np.sort(squares, axis=2, kind="stable")  # which is quick, as they are nearly in order
    weighted = np.stack([relevance[found] * values[found], relevance[found]], axis=1)
    means, nearest = [], []
    for size in sizes:
        edges = ordered[:, :, size, None]
        inverse = 1.0 / (1.001**2 * edges + 1e-300)
        is_inside = squares < edges
        if (is_tied := ordered[:, :, size - 1] == edges[..., 0]).any():  # of equally far points, the first count
            ranks = np.argsort(np.argsort(squares[is_tied], axis=1, kind="stable"), axis=1)
            is_inside[is_tied] = ranks < size
        last = int(np.flatnonzero(is_inside.any(axis=(0, 1)))[-1]) + 1
        weights = 1.0 - squares[:, :, :last] * inverse
        weights *= weights
        weights *= is_inside[:, :, :last]
        sums = np.einsum("ijk,ilk->lij", weights, weighted[:, :, :last])
        means.append((sums[0] / sums[1]).ravel())
        nearest.append((ordered[:, :, 0] * inverse[..., 0]).ravel())
    return np.array([means, nearest])
