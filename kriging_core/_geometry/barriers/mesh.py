"""A lattice whose links stop at walls, and the nodes that a place can see.

Where walls cross one link twice, what lies between them is narrower than a cell. It gets a node of its own, which is
linked to what it sees in the cells on both sides. So a thin channel stays open.
"""

from __future__ import annotations

import functools
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.monitor import SILENT, Monitor
from .crossings import SegmentIndex, ranges

_MOST_CROSSINGS = 8  # of one link. Beyond that the shore is too ragged for its inlets to get nodes.
_THINNEST = 1e-5  # of a cell. What is narrower lies between two copies of one line.
_NUDGE = 1e-7 * np.array([np.e, np.pi])  # of a cell; it takes a place that lies on a wall to one side
_MOUTH_STEPS = (-1.1, -0.5, 0.5, 1.1)  # cells
_CORNERS = np.array([(0, 0), (0, 1), (1, 0), (1, 1)])
_AROUND = np.array([(x, y) for x in range(-1, 3) for y in range(-1, 3)])


class Links(NamedTuple):
    """Pairs of nodes, and the width of the way between them over its length."""

    first: Integers
    second: Integers
    conductance: Floats


class Mesh:
    """The lattice's nodes row by row, and then those of the channels, with their ``places`` and ``areas``.

    ``steps`` has each node's lines, and ``sides`` the size of the cells there. ``is_open`` says by axis which of the
    lattice's links no wall cuts. Nodes that links join have one number in ``parts``.
    """

    def __init__(self, lines: tuple[Floats, Floats], segments: Floats, monitor: Monitor = SILENT) -> None:
        self.lines = lines
        self.index = SegmentIndex(lines, segments)
        self.shape = (len(lines[0]), len(lines[1]))
        self.steps = np.indices(self.shape).reshape(2, -1).T
        self.places, self.sides = (
            np.column_stack([along[step] for along, step in zip(pair, self.steps.T)])
            for pair in (lines, list(map(np.gradient, lines)))
        )
        self.areas, self._widths = self.sides.prod(axis=1), 0.5 * self.sides.min(axis=1)
        self.is_open = [np.ones((self.shape[0] - 1 + axis, self.shape[1] - axis), bool) for axis in (0, 1)]
        self._headings = np.zeros((0, 2))
        cells, nodes = np.concatenate([self._cut(axis) for axis in (0, 1)], axis=1)
        self._channels = sparse.csr_matrix(
            (np.ones(len(nodes), bool), (cells, nodes)), (np.prod(self.index.shape), len(self.places))
        )
        self.links = Links(*map(np.concatenate, zip(*map(self._along, (0, 1)), self._inside_cells(monitor))))
        graph = sparse.coo_matrix((self.links.conductance, self.links[:2]), (len(self.places),) * 2)
        self.parts: Integers = connected_components(graph, directed=False)[1]

    @functools.cached_property
    def is_whole(self) -> Flags:
        """Which cells have all four of their links."""
        across, up = self.is_open
        return across[:, :-1] & across[:, 1:] & up[:-1] & up[1:]

    def members(self, cells: Integers) -> tuple[Integers, Integers]:
        """Return for every node of some cells which cell it is of, and then the nodes. The corners come first."""
        corners = (cells + cells // self.index.shape[1])[:, None] + _CORNERS @ [self.shape[1], 1]
        starts = self._channels.indptr
        which, slots = ranges(starts[cells], starts[cells + 1] - starts[cells])
        return np.append(np.repeat(np.arange(len(cells)), 4), which), np.append(corners, self._channels.indices[slots])

    def weights(self, places: Floats, is_live: Flags | None = None, monitor: Monitor = SILENT) -> sparse.csr_matrix:
        """Return a row for each place: bilinear weights of any live nodes that it sees, which add up to 1."""
        is_live = np.ones(len(self.places), bool) if is_live is None else is_live
        places = np.clip(places, [line[0] for line in self.lines], [line[-1] for line in self.lines])
        steps = self.index.steps_of(places)
        cells = np.ravel_multi_index(steps, self.index.shape)
        sides = np.column_stack([np.diff(line)[step] for line, step in zip(self.lines, steps)])
        rows, nodes = self.members(cells)
        rows = rows[is_live[nodes]]
        nodes = nodes[is_live[nodes]]
        is_cut = self.index.is_cut(cells)
        tents = 1.0 - np.abs(places.take(rows, axis=0) - self.places.take(nodes, axis=0)) / sides.take(rows, axis=0)
        shares = tents[:, 0] * tents[:, 1] + 1e-9
        doubted = np.flatnonzero(is_cut[rows])
        nudged = places + _NUDGE * sides
        shares[doubted] *= ~self.index.blocks(
            nudged[rows[doubted]], self.places[nodes[doubted]], cells[rows[doubted]], monitor
        )
        blind = np.flatnonzero(is_cut & (np.bincount(rows, shares, len(places)) == 0.0))
        found, nearest = self._beyond_the_cell(nudged[blind], is_live, monitor)
        rows = np.append(rows[shares > 0.0], blind[found])
        nodes = np.append(nodes[shares > 0.0], nearest)
        shares = np.append(shares[shares > 0.0], np.ones(len(found)))
        return sparse.csr_matrix((shares / np.bincount(rows, shares)[rows], (rows, nodes)), (len(places), len(is_live)))

    def _beyond_the_cell(self, places: Floats, is_live: Flags, monitor: Monitor) -> tuple[Integers, Integers]:
        """Return those of some places in coves that see a live node of the cells around, and the nearest such."""
        steps = np.column_stack(self.index.steps_of(places))[:, None] + _AROUND
        nodes = np.ravel_multi_index(tuple(steps.reshape(-1, 2).T), self.shape, mode="clip")
        rows = np.repeat(np.arange(len(places)), len(_AROUND))[is_live[nodes]]
        nodes = nodes[is_live[nodes]]
        seen = ~self.index.blocks(places[rows], self.places[nodes], monitor=monitor)
        rows, nodes = rows[seen], nodes[seen]
        order = np.argsort(np.linalg.norm(places[rows] - self.places[nodes], axis=1))
        found, first = np.unique(rows[order], return_index=True)
        return found, nodes[order[first]]

    def _cut(self, axis: int) -> Integers:
        """Close the links along an axis that walls cross, and add the channels' nodes. Return their cells, and them."""
        found = self.index.crossings(1 - axis)
        steps = np.array((found.step, found.line)[:: 1 - 2 * axis])
        self.is_open[axis][tuple(steps)] = False
        order = np.lexsort((found.place, found.line))
        steps = steps[:, order]
        place = found.place[order]
        corners = np.ravel_multi_index(tuple(steps), self.shape)
        widths = np.diff(place)
        is_channel = (corners[1:] == corners[:-1]) & (np.bincount(corners)[corners[1:]] <= _MOST_CROSSINGS)
        kept = np.flatnonzero(is_channel & (widths > _THINNEST * self.sides[corners[1:], axis]))
        places = self.places[corners[kept]]
        sides = self.sides[corners[kept]]
        nodes = len(self.places) + np.arange(len(kept))
        places[:, axis] = place[kept] + 0.5 * widths[kept]
        self.places, self.sides = np.vstack([self.places, places]), np.vstack([self.sides, sides])
        self.steps, self._widths = np.vstack([self.steps, steps[:, kept].T]), np.append(self._widths, widths[kept])
        self.areas = np.append(self.areas, widths[kept] * sides[:, 1 - axis])
        banks = np.diff(self.index.segments[found.segment[order[kept]]], axis=1)[:, 0]
        self._headings = np.vstack([self._headings, banks / np.abs(banks / sides).max(axis=1, keepdims=True)])
        beside = np.hstack([steps[:, kept], steps[:, kept] - [[axis], [1 - axis]]])
        return np.array([np.ravel_multi_index(tuple(beside), self.index.shape, mode="clip"), np.tile(nodes, 2)])

    def _along(self, axis: int) -> Links:
        steps = np.nonzero(self.is_open[axis])
        first = np.ravel_multi_index(steps, self.shape)
        conductance = self.sides[first, 1 - axis] / np.diff(self.lines[axis])[steps[axis]]
        return Links(first, first + (self.shape[1], 1)[axis], conductance)

    def pairs(self, cells: Integers) -> tuple[Integers, Integers, Integers]:
        """Return each pair of nodes that share one of some cells, after that cell."""
        which, nodes = self.members(cells)
        order = np.argsort(which, kind="stable")
        counts = np.bincount(which, minlength=len(cells))
        which, nodes, slots = which[order], nodes[order], np.arange(len(nodes))
        first, second = ranges(slots + 1, np.cumsum(counts)[which] - slots - 1)
        return cells[which[first]], nodes[first], nodes[second]

    def _inside_cells(self, monitor: Monitor) -> Links:
        """Link a channel's nodes to what they see, and opposite corners that see each other and have no way round."""
        across, up = self.is_open
        cells, first, second = self.pairs(np.flatnonzero(~self.is_whole))
        south, north, west, east = (side.ravel()[cells] for side in (across[:, :-1], across[:, 1:], up[:-1], up[1:]))
        rising = (second - first == self.shape[1] + 1) & ~(south & east) & ~(west & north)
        falling = (second - first == self.shape[1] - 1) & ~(south & west) & ~(north & east)
        lags = self.places[first] - self.places[second]
        kept = np.flatnonzero(rising | falling | (second >= np.prod(self.shape)))
        is_seen = ~self.index.blocks(self.places[first[kept]], self.places[second[kept]], cells[kept], monitor)
        counts = np.bincount(np.append(first[kept[is_seen]], second[kept[is_seen]]), minlength=len(self.places))
        for ends, others in ((first[kept], second[kept]), (second[kept], first[kept])):
            tried = np.flatnonzero(~is_seen & (ends >= np.prod(self.shape)) & (counts[ends] <= 1))
            is_seen[tried] = self._round_the_mouth(ends[tried], others[tried], monitor)
        kept = kept[is_seen]
        first, second = first[kept], second[kept]
        lengths = np.maximum(np.linalg.norm(lags[kept], axis=1), 0.25 * self.sides[first].min(axis=1))
        return Links(first, second, np.minimum(self._widths[first], self._widths[second]) / lengths)

    def _round_the_mouth(self, ends: Integers, others: Integers, monitor: Monitor) -> Flags:
        """Return which nodes at the ends of channels see others, after a step along their channel."""
        distinct, which = np.unique(ends, return_inverse=True)
        starts = self.places[distinct]
        is_seen = np.zeros(len(ends), bool)
        for step in _MOUTH_STEPS:
            stones = starts + step * self._headings[distinct - np.prod(self.shape)]
            rows = np.flatnonzero(~self.index.blocks(starts, stones, monitor=monitor)[which] & ~is_seen)
            is_seen[rows] = ~self.index.blocks(stones[which[rows]], self.places[others[rows]], monitor=monitor)
        return is_seen
