"""How points are spaced: among themselves, and as the cells of a map between them see them."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from .._runtime.arrays import Flags, Floats, Integers
from .crowding import nearest

_MEASURED = 2000  # points, and places between them, whose distances stand for all
_OUTLINE = 300  # points that outline the sampled area, at most
# A point is in a crowd if it has a neighbour within this share of the map's median distance. Of points that are
# scattered at random, 7% are.
_CLOSE = 1.0 / 3.0
_CROWDED = 0.25
_REPEAT, _REPEATED = 0.05, 0.1  # likewise for near-repeats, of which those have 0.2%
_SURE_REPEAT = 1e-3
_APART, _CHANCE = 3.0, 0.3  # stations stand apart: so many times the reach joins only this share more
# A point is on a line if its two nearest are in line with it, by this cosine, and those to the side are farther off.
_STRAIGHT, _ASIDE, _FARTHER = 0.94, 0.7, 1.25
_ON_LINES, _PARALLEL = 0.4, 0.3  # the shares of such points, and of parallel ones; by chance they are 0.15 and 0

_BETWEEN_LINES = 3.5  # median distances of the map; even lines are four apart
_SHIFT = math.sqrt(2.0) - 1.0  # keeps the lattice's edges off the points of a regular grid


class Spacing:
    """Distinct points. If they lie on a globe, ``centre`` is its centre.

    ``order`` runs from coarse to fine: up to each of the ``lengths``, it holds one point of every occupied cell of a
    lattice. Each lattice halves the cells of the last. They go with the points, so the order hardly changes with the
    CRS or with a few points fewer. ``ranks`` has the places of that order along a curve that fills the area.
    """

    def __init__(self, points: Floats, centre: Floats | None = None) -> None:
        self.points = points
        self._centre = centre
        codes = _z_order(_along_own_axes(points))
        along = np.argsort(codes, kind="stable")
        codes = codes[along]
        # The first bit in which a point differs from the one before it is the lattice on which it comes first.
        depths = np.append(0, 64 - np.frexp((codes[1:] ^ codes[:-1]).astype(np.float64))[1]).astype(np.uint8)
        self.ranks = np.argsort(depths, kind="stable")
        self.order = along[self.ranks]
        self.lengths: list[int] = np.unique(np.cumsum(np.bincount(depths))).tolist()

    @functools.cached_property
    def tree(self) -> cKDTree:
        """The k-d tree of the points."""
        return cKDTree(self.points, balanced_tree=False, compact_nodes=False)

    @functools.cached_property
    def measured(self) -> Integers:
        """Some points at random."""
        return self.order[np.random.default_rng(0).permutation(len(self.order))[:_MEASURED]]

    @functools.cached_property
    def separations(self) -> Floats:
        """The distance from each of those to its nearest neighbour."""
        return nearest(self.tree, self.points[self.measured], 2)[0][:, -1]

    @functools.cached_property
    def places(self) -> Floats:
        """Random places in the sampled area, which stand for the cells of a map."""
        most = min(max(len(self.points) // 8, 12), _OUTLINE)
        outline = self.points[self.order[: max(length for length in self.lengths if length <= most)]]
        rng = np.random.default_rng(0)
        found = nearest(cKDTree(outline), outline, 7)[1]
        picks = np.argsort(rng.random((_MEASURED, found.shape[1])), axis=1)[:, :3]
        corners = outline[found[rng.integers(len(outline), size=(_MEASURED, 1)), picks]]
        shares = rng.dirichlet(np.ones(picks.shape[1]), _MEASURED)
        places = np.einsum("ij,ijk->ik", shares, corners)
        if self._centre is not None:  # a chord runs below the surface
            heights = np.einsum("ij,ij->i", shares, np.linalg.norm(corners[..., :3] - self._centre, axis=2))
            rays = places[:, :3] - self._centre
            places[:, :3] = self._centre + rays * (heights / np.maximum(np.linalg.norm(rays, axis=1), 1e-9))[:, None]
        return np.asarray(places)

    @functools.cached_property
    def gaps(self) -> Floats:
        """The distances, in ascending order, from those places to the nearest point."""
        return np.sort(nearest(self.tree, self.places, 1)[0][:, 0])

    def areas(self, rows: Integers) -> Floats:
        """Return the share of the ground that each of some points stands for. Unless they crowd, all count alike."""
        if not self.is_crowded:
            return np.full(len(rows), 1.0 / len(rows))
        return np.bincount(nearest(cKDTree(self.points[rows]), self.places, 1)[1][:, 0], None, len(rows)) / len(
            self.places
        )

    @property
    def gap(self) -> float:
        """The median of those: the distance that a map must bridge."""
        return float(self.gaps[len(self.gaps) // 2])

    @property
    def is_crowded(self) -> bool:
        """Whether many points are far closer to each other than the map's cells are to them."""
        return bool(np.mean(self.separations < _CLOSE * self.gap) > _CROWDED) or self.is_on_lines

    def thinned(self, fewest: int, apart: float | None = None) -> Flags:
        """Return points that are so far apart, by default a `stride`, or closer to make up a number."""
        kept = np.zeros(len(self.points), bool)
        least = apart or self.stride
        while kept.sum() < min(fewest, len(kept)) and least > _REPEAT * self.gap:
            chosen = self.order[:0]
            for first, last in zip([0, *self.lengths], self.lengths):
                new = self.order[first:last]
                if first:
                    new = new[nearest(cKDTree(self.points[chosen]), self.points[new], 1, least)[0][:, 0] > least]
                new = np.delete(new, cKDTree(self.points[new]).query_pairs(least, output_type="ndarray")[:, 1])
                chosen = np.append(chosen, new)
                if last > 4 * len(chosen):
                    break
            kept = np.isin(np.arange(len(kept)), chosen)
            least = 0.5 * least
        return kept

    def near_repeats(self) -> Integers:
        """Return a number for each point, which those of one station share. A dense track is no station."""
        count = len(self.points)
        reach = _REPEAT * self.gap
        labels = None
        if np.mean(self.separations < reach) > _REPEATED:
            labels, wider = self._linked(12, reach, _APART * reach)
            stations = labels.max() + 1
            lost = labels.max() - wider.max()
            if lost > _CHANCE * min(stations, count - stations):  # they are chance pairs in a crowd
                labels = None
        if labels is None:
            (labels,) = self._linked(3, reach := _SURE_REPEAT * self.gap)
        first = np.unique(labels, return_index=True)[1][labels]
        is_track = np.bincount(labels, np.linalg.norm(self.points - self.points[first], axis=1) > 8.0 * reach) > 0
        return np.where(is_track[labels], np.arange(count), first)

    def visit_reach(self, others: Floats) -> float:
        """Return the distance within which one of these points and one of some others were measured on one visit.

        It is that of near-repeats, unless far more of the others have a point close beside them than chance would give.
        """
        distances = nearest(self.tree, others, 1)[0]
        are_beside = (distances > _REPEAT * self.gap) & (distances < _CLOSE * self.gap)
        return self.gap * (_CLOSE if are_beside.mean() > _CROWDED else _REPEAT)

    def _linked(self, neighbours: int, *reaches: float) -> Iterator[Integers]:
        """Yield for each reach the numbers of the groups that steps of less than it join."""
        distances, found = nearest(self.tree, self.points, neighbours, max(reaches))
        for reach in reaches:
            rows, slots = np.nonzero(distances < reach)
            links = sparse.coo_matrix((np.ones(len(rows), bool), (rows, found[rows, slots])), (len(found),) * 2)
            yield connected_components(links, directed=False)[1]

    @functools.cached_property
    def headings(self) -> Floats:
        """For each measured point, the unit vector along the track that it lies on, or zeros."""
        distances, found = (array[:, 1:] for array in nearest(self.tree, self.points[self.measured], 9))
        if self.points.shape[1] < 2 or found.shape[1] < 3:
            return np.zeros_like(self.points[self.measured])
        units = (self.points[found] - self.points[self.measured, None]) / np.maximum(distances, 1e-300)[..., None]
        cosines = np.abs(np.einsum("ijk,ik->ij", units, units[:, 1]))
        across = np.where(cosines < _ASIDE, distances, np.inf).min(axis=1)
        return units[:, 1] * ((cosines[:, 0] > _STRAIGHT) & (across > _FARTHER * distances[:, 1]))[:, None]

    @functools.cached_property
    def is_on_lines(self) -> bool:
        """Whether most points lie along tracks."""
        return bool(self.headings.any(axis=1).mean() > _ON_LINES)

    @property
    def line_azimuth(self) -> float | None:
        """The direction of the tracks, in degrees from north, if they mostly share one."""
        if not self.is_on_lines:
            return None
        doubled = np.mean((self.headings[:, 1] + 1j * self.headings[:, 0]) ** 2)
        return float(np.degrees(np.angle(doubled)) / 2.0 % 180.0) if abs(doubled) > _PARALLEL else None

    @property
    def stride(self) -> float:
        """The distance between points that the map sees as apart. Along a track, that is the way to the next track."""
        return self.gap * (_BETWEEN_LINES if self.is_on_lines else 1.0)


def _along_own_axes(points: Floats) -> Floats:
    """Return the points from their centre, over their spread, and with the first two axes turned to their own."""
    offsets = points - points.mean(axis=0)
    offsets /= math.sqrt(np.einsum("ij,ij->", offsets, offsets) / len(points)) or 1.0
    if points.shape[1] > 1:
        plane = offsets[:, 0] + 1j * offsets[:, 1]
        second, third, fourth = (np.round(np.mean(plane**power), 9) + 0j for power in (2, 3, 4))
        moment, fold = (second, 2) if abs(second) > 0.5 * abs(fourth) else (fourth, 4)
        turns = (np.angle(moment) + 2.0 * np.pi * np.arange(fold)) / fold
        plane = plane * np.exp(-1j * turns[np.argmax((third * np.exp(-3j * turns)).real.round(9))])
        offsets[:, 0], offsets[:, 1] = plane.real, plane.imag
    return offsets


def _z_order(offsets: Floats) -> Integers:
    """Return each point's place along a Z curve through its cells, with the coarsest in the highest bits."""
    offsets = offsets[:, :8] + _SHIFT
    axes = offsets.shape[1]
    half = 2.0 ** math.ceil(math.log2(np.abs(offsets).max() * 1.001 + 1e-9))
    bits = 52 // axes
    cells = ((offsets / half + 1.0) * 2.0 ** (bits - 1)).astype(np.int64)
    codes = np.zeros(len(offsets), np.int64)
    spread = sum(((np.arange(64) >> bit) & 1) << (bit * axes) for bit in range(6))
    for axis, column in enumerate(cells.T):
        for first in range(0, bits, 6):
            codes |= np.asarray(spread, np.int64)[(column >> first) & 63] << (first * axes + axis)
    return codes
