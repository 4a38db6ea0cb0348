"""The hold-out: which sites are predicted, and which of their neighbours are hidden with them.

The fit, the choice of a transform, the local errors, the non-detects and the validation all take their trials here.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .._runtime.arrays import Flags, Floats, Integers
from .crowding import nearest
from .spacing import Spacing

_CLOSE_BY = 16  # neighbours of a site that is hidden alone. They screen off the rest.
_NEAREST, _WIDER, _WIDER_LEVELS = 24, 9, 4  # neighbours among all points, and on each of some ever coarser lattices
_SEARCHED = (2, 8)  # times as many are searched, and then more if too many of those are hidden
_SLACK = 0.8  # of a buffer. Points that are scattered at random match already, and lose no neighbour by chance.
_BEND = 0.2  # how far a track may turn, in radians


# Takes the numbers of some places, the lags from each to its candidates, and those. Tells which do not count.
_Hiding = Callable[[Integers, Floats, Integers], Flags]


class Trials(NamedTuple):
    """``sites`` that are each hidden together with all others inside the radius in ``buffers``.

    Each has a row of ``members``: the known sites that stand for all the rest, nearest first, with -1 for none.
    """

    sites: Integers
    members: Integers
    buffers: Floats

    def take(self, rows: Flags | slice) -> Trials:
        """Return some of the trials."""
        return Trials(*(column[rows] for column in self))


def close_by(spacing: Spacing, sites: Integers, count: int = _CLOSE_BY) -> Trials:
    """Return the trials of leave-one-out cross-validation, in which each site is hidden alone."""
    return Trials(sites, nearest(spacing.tree, spacing.points[sites], count + 1)[1][:, 1:], np.zeros(len(sites)))


def at_map_distances(spacing: Spacing, most: int) -> Trials:
    """Return trials that are spread over the area, whose buffers put them as far from the others as a map's cells are.

    C. Milà, J. Mateu, E. Pebesma and H. Meyer, "Nearest neighbour distance matching leave-one-out cross-validation for
    map validation", Methods in Ecology and Evolution 13 (2022), 1304-1316.
    """
    spread_out = next(length for length in spacing.lengths if length >= min(most, len(spacing.points)))
    sites = spacing.order[np.random.default_rng(0).permutation(spread_out)[:most]]
    ranks = np.argsort(np.argsort(nearest(spacing.tree, spacing.points[sites], 2)[0][:, -1], kind="stable"))
    buffers = _SLACK * spacing.gaps[((ranks + 0.5) / len(ranks) * len(spacing.gaps)).astype(np.int64)]

    def is_hidden(own: Integers, lags: Floats, _: Integers) -> Flags:
        return np.asarray(np.linalg.norm(lags, axis=2) <= buffers[own, None])

    members = _members(spacing, spacing.points[sites], is_hidden)
    return Trials(sites, members, buffers).take(members.max(axis=1) >= 0)


def off_their_lines(spacing: Spacing, most: int, width: float) -> Trials:
    """Return trials on tracks, each hidden with its own track: all that lies within a ``width`` to its side."""
    chosen = np.flatnonzero(spacing.headings.any(axis=1))[:most]
    sites = spacing.measured[chosen]

    def is_on_own_track(own: Integers, lags: Floats, _: Integers) -> Flags:
        along = np.einsum("ijk,ik->ij", lags, spacing.headings[chosen[own]]) ** 2
        return np.einsum("ijk,ijk->ij", lags, lags) - along <= width**2 + _BEND**2 * along

    members = _members(spacing, spacing.points[sites], is_on_own_track)
    distances = np.linalg.norm(spacing.points[members] - spacing.points[sites, None], axis=2)
    buffers = 0.999 * np.where(members >= 0, distances, np.inf).min(axis=1)
    return Trials(sites, members, buffers).take(np.isfinite(buffers))


def whole_lines(spacing: Spacing, numbers: Integers, most: int) -> Trials:
    """Return trials on lines, each hidden with all of its line. ``numbers`` has each site's line, or -1 for a point."""
    sites = np.random.default_rng(0).permutation(np.flatnonzero(numbers >= 0))[:most]
    members = _members(
        spacing, spacing.points[sites], lambda own, _, found: numbers[found] == numbers[sites[own], None]
    )
    distances = np.linalg.norm(spacing.points[members] - spacing.points[sites, None], axis=2)
    buffers = 0.999 * np.where(members >= 0, distances, np.inf).min(axis=1)
    return Trials(sites, members, buffers).take(np.isfinite(buffers))


def among_lines(spacing: Spacing, numbers: Integers, most: int) -> Trials:
    """Do as `at_map_distances` for the points alone. The lines stay known."""
    points = np.flatnonzero(numbers < 0)
    sites = np.random.default_rng(0).permutation(points)[:most]
    is_crowded = len(points) > _NEAREST and Spacing(spacing.points[points]).is_crowded
    ranks = np.arange(len(sites), dtype=np.int64) * len(spacing.gaps) // len(sites)
    buffers = is_crowded * _SLACK * spacing.gaps[ranks]

    def is_hidden(own: Integers, lags: Floats, found: Integers) -> Flags:
        return np.asarray((np.linalg.norm(lags, axis=2) <= buffers[own, None]) & (numbers[found] < 0))

    return Trials(sites, _members(spacing, spacing.points[sites], is_hidden), buffers)


def around_places(spacing: Spacing, count: int) -> Integers:
    """Return the members of the first few of the places that stand for a map's cells. Nothing is hidden from those."""
    return _members(spacing, spacing.places[:count], lambda _, __, found: np.zeros(found.shape, bool))


def beyond_buffers(tree: cKDTree, places: Floats, buffers: Floats | None, count: int) -> tuple[Floats, Integers]:
    """Return the distances to the nearest points beyond each place's buffer, and those points.

    Where they run out, the last is repeated, even if it lies inside the buffer.
    """
    if buffers is None and count <= tree.n:
        return tree.query(places, count)
    inside = np.zeros(len(places), np.int64)
    if buffers is not None:
        inside = np.minimum(tree.query_ball_point(places, buffers, return_length=True), tree.n - 1)
    distances = np.empty((len(places), count))
    found = np.empty((len(places), count), np.int64)
    skipped = 2 ** np.ceil(np.log2(inside + 1)).astype(np.int64)  # places that skip about as many share one search
    for most in np.unique(skipped):
        rows = np.flatnonzero(skipped == most)
        searched = tree.query(places[rows], list(range(1, min(most + count, tree.n) + 1)))
        slots = np.minimum(inside[rows, None] + np.arange(count), searched[0].shape[1] - 1)
        distances[rows], found[rows] = (np.take_along_axis(part, slots, 1) for part in searched)
    return distances, found


def _members(spacing: Spacing, places: Floats, is_hidden: _Hiding) -> Integers:
    """Return for some places the sites at every scale, with -1 where they run out."""
    points = spacing.points
    coarser = np.geomspace(len(points), min(2 * _WIDER, len(points)), _WIDER_LEVELS + 1)[1:]
    members = np.zeros((len(places), 0), np.int64)
    for length, wanted in ((len(points), _NEAREST), *((int(length), _WIDER) for length in coarser)):
        tree = spacing.tree if length == len(points) else cKDTree(points[spacing.order[:length]], balanced_tree=False)
        new = np.full((len(places), min(wanted, length)), -1)
        short = np.arange(len(places))
        for searched in _SEARCHED:
            found = nearest(tree, places[short], searched * wanted)[1]
            found = found if length == len(points) else spacing.order[found]
            is_free = ~is_hidden(short, points[found] - places[short, None], found)
            is_free &= (found[:, :, None] != members[short, None]).all(axis=2)
            first = np.argsort(~is_free, axis=1, kind="stable")[:, :wanted]
            new[short] = np.take_along_axis(np.where(is_free, found, -1), first, axis=1)
            if not len(short := short[new[short, -1] < 0]):
                break
        members = np.hstack([members, new])
    return members
