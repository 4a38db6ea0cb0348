"""Where straight segments cross the lines of a lattice, and each other.

A segment crosses a line if exactly one of its ends lies beyond it. Segments that share an end agree on that end's side,
so nothing slips between them, however thin the wall or whatever its direction.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.monitor import SILENT, Monitor

_PAIRS_AT_ONCE = 200_000


class Crossings(NamedTuple):
    """Each crossing's ``segment``, its ``line``, its ``place`` along that, and the ``step`` that holds the place."""

    segment: Integers
    line: Integers
    place: Floats
    step: Integers


class SegmentIndex:
    """Segments of the shape (k, 2, 2), by the cells between the ``lines`` along each axis."""

    def __init__(self, lines: tuple[Floats, Floats], segments: Floats) -> None:
        self.lines = lines
        self.segments = segments
        self.shape = len(lines[0]) - 1, len(lines[1]) - 1
        self._listed, cells = self._touched(segments)
        self._counts = np.bincount(cells, minlength=self.shape[0] * self.shape[1])
        self._starts = np.cumsum(self._counts) - self._counts

    def steps_of(self, points: Floats) -> tuple[Integers, Integers]:
        """Return the cell of each point along each axis, or the nearest cell."""
        first, second = (
            np.clip(np.searchsorted(line, along) - 1, 0, len(line) - 2) for line, along in zip(self.lines, points.T)
        )
        return first, second

    def is_cut(self, cells: Integers) -> Flags:
        """Return which cells a segment touches."""
        return self._counts[cells] > 0

    def cuts_box(self, low: Floats, high: Floats) -> Flags:
        """Return which boxes, each from a low corner to a high one, overlap a cell that a segment touches."""
        west, south = self.steps_of(low)
        east, north = np.add(self.steps_of(high), 1)
        return (
            self._summed[east, north]
            - self._summed[west, north]
            - self._summed[east, south]
            + self._summed[west, south]
            > 0
        )

    @functools.cached_property
    def _summed(self) -> Integers:
        """The summed-area table of the cells that are cut."""
        return np.pad((self._counts > 0).reshape(self.shape).cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))

    def crossings(self, axis: int, segments: Floats | None = None) -> Crossings:
        """Return where our own segments, or others, cross the lines that stand along an axis."""
        segments = self.segments if segments is None else segments
        lines = self.lines[axis]
        across = self.lines[1 - axis]
        ends = np.searchsorted(lines, segments[:, :, axis])
        which, line = ranges(ends.min(axis=1), np.abs(ends[:, 1] - ends[:, 0]))
        start = segments[which, 0]
        lag = segments[which, 1] - segments[which, 0]
        place = start[:, 1 - axis] + (lines[line] - start[:, axis]) / lag[:, axis] * lag[:, 1 - axis]
        step = np.searchsorted(across, place) - 1
        inside = (step >= 0) & (step < len(across) - 1)
        return Crossings(which[inside], line[inside], place[inside], step[inside])

    def blocks(self, starts: Floats, ends: Floats, cells: Integers | None = None, monitor: Monitor = SILENT) -> Flags:
        """Return which straight ways a segment crosses. Each stays within one of the ``cells``, if those are given."""
        ways, cells = (
            self._touched(np.stack([starts, ends], axis=1)) if cells is None else (np.arange(len(cells)), cells)
        )
        blocked = np.zeros(len(starts), bool)
        for part in _parts(self._counts[cells]):
            monitor.report()
            which, slots = ranges(self._starts[cells[part]], self._counts[cells[part]])
            way = ways[part][which]
            segments = self.segments.take(self._listed[slots], axis=0)
            start = starts.take(way, axis=0)
            end = ends.take(way, axis=0)
            (one, other) = segments.swapaxes(0, 1)
            blocked[way[_parts_them(start, end, one, other) & _parts_them(one, other, start, end)]] = True
        return blocked

    def _touched(self, segments: Floats) -> tuple[Integers, Integers]:
        """Return segments and the cells that they touch, in the order of the cells."""
        which = [np.arange(len(segments))]
        cells = [np.ravel_multi_index(self.steps_of(segments[:, 0]), self.shape)]
        for axis in (0, 1):
            found = self.crossings(axis, segments)
            for side in (found.line - 1, found.line):
                which.append(found.segment)
                cells.append(np.ravel_multi_index((side, found.step)[:: 1 - 2 * axis], self.shape, mode="clip"))
        pairs = np.concatenate(cells).astype(np.int64) * len(segments) + np.concatenate(which)
        cell, segment = np.divmod(np.unique(pairs), len(segments) or 1)
        return segment, cell


def ranges(firsts: Integers, counts: Integers) -> tuple[Integers, Integers]:
    """Return for every number of some ranges which range it is of, and then the numbers."""
    which = np.repeat(np.arange(len(counts)), counts)
    return which, np.arange(len(which)) + (firsts - np.cumsum(counts) + counts)[which]


def _parts(counts: Integers) -> Iterator[slice]:
    edges = np.flatnonzero(np.diff(np.cumsum(counts) // _PAIRS_AT_ONCE)) + 1
    return map(slice, [0, *edges], [*edges, len(counts)])


def _parts_them(start: Floats, end: Floats, one: Floats, other: Floats) -> Flags:
    """Return whether two points lie on different sides of the line through two others."""
    (x, y) = start.T
    (east, north) = (end - start).T
    first, second = (east * (point[:, 1] - y) > north * (point[:, 0] - x) for point in (one, other))
    return first != second
