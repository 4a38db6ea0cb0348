"""Ways to hold a point out together with the neighbours that a map's cell would lack."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._runtime.arrays import Flags, Floats, Integers
from .crowding import nearest
from .spacing import Spacing

_NEAREST, _WIDER, _WIDER_LEVELS = 24, 9, 4  # neighbours among all points, and on each of some ever coarser lattices
_SEARCHED = 8  # times as many, of which the first that are not hidden are taken
_SLACK = 0.8  # of a buffer. Points that are scattered at random match already, and lose no neighbour by chance.
_BEND = 0.2  # how far a track may turn, in radians


def at_map_distances(spacing: Spacing, most: int) -> tuple[Integers, Floats, Integers]:
    """Return points that are spread over the area, a buffer round each, and the others that stand for all outside it.

    The buffers put the points as far from those others as a map's cells are. C. Milà, J. Mateu, E. Pebesma and H.
    Meyer, "Nearest neighbour distance matching leave-one-out cross-validation for map validation", Methods in Ecology
    and Evolution 13 (2022), 1304-1316.
    """
    spread_out = next(length for length in spacing.lengths if length >= min(most, len(spacing.points)))
    rows = spacing.order[np.random.default_rng(0).permutation(spread_out)[:most]]
    ranks = np.argsort(np.argsort(nearest(spacing.tree, spacing.points[rows], 2)[0][:, -1], kind="stable"))
    buffers = _SLACK * spacing.gaps[((ranks + 0.5) / len(ranks) * len(spacing.gaps)).astype(np.int64)]
    members = _outside(spacing, rows, lambda lags: np.linalg.norm(lags, axis=2) <= buffers[:, None])
    kept = members.max(axis=1) >= 0
    return rows[kept], buffers[kept], members[kept]


def off_their_lines(spacing: Spacing, most: int, width: float) -> tuple[Integers, Integers]:
    """Return points that lie on tracks, and for each the others that stand for all beyond a ``width`` to its side."""
    chosen = np.flatnonzero(spacing.headings.any(axis=1))[:most]
    rows, headings = spacing.measured[chosen], spacing.headings[chosen]

    def is_own(lags: Floats) -> Flags:
        along = np.einsum("ijk,ik->ij", lags, headings) ** 2
        return np.einsum("ijk,ijk->ij", lags, lags) - along < width**2 + _BEND**2 * along

    return rows, _outside(spacing, rows, is_own)


def _outside(spacing: Spacing, rows: Integers, is_hidden: Callable[[Floats], Flags]) -> Integers:
    """Return for some points the others at every scale, with -1 where they run out.

    ``is_hidden`` takes the lags from each of the points to its candidates, and tells which of those do not count.
    """
    points, order, count, parts = spacing.points, spacing.order, len(spacing.points), list[Integers]()
    coarser, places = np.geomspace(count, min(2 * _WIDER, count), _WIDER_LEVELS + 1)[1:], points[rows]
    for length, wanted in ((count, _NEAREST), *((int(length), _WIDER) for length in coarser)):
        tree = spacing.tree if length == count else cKDTree(points[order[:length]], balanced_tree=False)
        found = nearest(tree, places, _SEARCHED * wanted)[1]
        found = found if length == count else order[found]
        is_free = (found != rows[:, None]) & ~is_hidden(points[found] - places[:, None])
        for earlier in parts:
            is_free &= (found[:, :, None] != earlier[:, None]).all(axis=2)
        first = np.argsort(~is_free, axis=1, kind="stable")[:, :wanted]
        parts.append(np.take_along_axis(np.where(is_free, found, -1), first, axis=1))
    return np.hstack(parts)
