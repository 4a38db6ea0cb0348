"""Lines whose value is known all along them, and the even samples that stand for them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .._runtime.arrays import Floats, Integers

_FEWEST_ON_A_RING = 8
_MEETING = 2e-4  # of the lines' extent: 0.1 mm on a map sheet that is half a metre wide


class Samples(NamedTuple):
    """``places`` along some lines and in their order, with their ``values`` and the ``numbers`` of their lines.

    Each lies on the segment that begins at one of the ``vertices``.
    """

    places: Floats
    values: Floats
    numbers: Integers
    vertices: Integers


@dataclass(frozen=True)
class Polylines:
    """The ``vertices`` of one line after another, with their ``values`` and the ``numbers`` of their lines."""

    vertices: Floats
    values: Floats
    numbers: Integers

    def ends(self) -> tuple[Integers, Integers]:
        """Return each line's first and last vertex."""
        firsts = np.flatnonzero(np.diff(self.numbers, prepend=-1))
        return firsts, np.append(firsts[1:], len(self.numbers)) - 1

    def steps(self, cartesian: Floats) -> Floats:
        """Return the distance of each vertex from the one before it on its line, given their Cartesian places."""
        return np.append(0.0, np.linalg.norm(np.diff(cartesian, axis=0), axis=1) * (np.diff(self.numbers) == 0))

    def resampled(self, cartesian: Floats, spacing: float) -> Samples:
        """Return samples that divide each line evenly, at most ``spacing`` apart. A ring has its start only once."""
        firsts, lasts = self.ends()
        along = np.cumsum(self.steps(cartesian)) + spacing * self.numbers  # so that one line ends before the next
        lengths = along[lasts] - along[firsts]
        are_rings = (self.vertices[firsts] == self.vertices[lasts]).all(axis=1) & (lengths > 0.0)
        pieces = np.maximum(np.ceil(lengths / spacing), _FEWEST_ON_A_RING * are_rings).astype(np.int64)
        line, piece = _counted(pieces + ~are_rings)
        wanted = np.minimum(
            along[firsts[line]] + lengths[line] * piece / np.maximum(pieces[line], 1), along[lasts[line]]
        )
        x, y, values = (np.interp(wanted, along, column) for column in (*self.vertices.T, self.values))
        vertices = np.clip(np.searchsorted(along, wanted, "right") - 1, firsts[line], lasts[line])
        return Samples(np.column_stack([x, y]), values, self.numbers[firsts[line]], vertices)

    def joined(self) -> tuple[Polylines, Integers]:
        """Return whole lines from pieces that meet end to end with one value, and the piece of each of their vertices.

        Map sheets and CAD files cut a contour into many features.
        """
        ends = np.column_stack(self.ends())
        partners = self._partners(ends.ravel()).tolist()
        is_done = [False] * len(ends)
        runs, numbers = [], []
        # An end is twice its piece's number, plus one for its last vertex. Open lines come first, and then rings.
        starts = [end for end, partner in enumerate(partners) if partner < 0] + list(range(0, len(partners), 2))
        for number, end in enumerate(starts):
            while end >= 0 and not is_done[end // 2]:
                is_done[end // 2] = True
                first, last = ends[end // 2]
                runs.append(np.arange(first, last + 1)[:: -1 if end % 2 else 1])
                numbers.append(number)
                end = partners[end ^ 1]
        if len(set(numbers)) == len(ends):
            return self, self.numbers
        order = np.concatenate(runs)
        whole = np.repeat(np.unique(numbers, return_inverse=True)[1], list(map(len, runs)))
        return Polylines(self.vertices[order], self.values[order], whole), self.numbers[order]

    def _partners(self, ends: Integers) -> Integers:
        """Return for each end the one other that it meets, or -1. Where three meet, none is joined."""
        reach = _MEETING * (float(np.linalg.norm(np.ptp(self.vertices, axis=0))) or 1.0)
        rise = _MEETING * (float(np.ptp(self.values)) or 1.0)
        places = np.column_stack([self.vertices[ends] / reach, self.values[ends] / rise])
        distances, found = cKDTree(places).query(places, [1, 2, 3])
        own = np.arange(len(ends))
        partners = np.where(found[:, 0] == own, found[:, 1], found[:, 0])
        is_pair = (distances[:, 1] <= 1.0) & (distances[:, 2] > 2.0 * distances[:, 1]) & (partners != own ^ 1)
        partners = np.where(is_pair, partners, -1)
        return np.where(partners[partners] == own, partners, -1)

    def subdivided(self, cartesian: Floats, longest: float) -> Polylines:
        """Return the same lines without repeated vertices, and with more where a segment is longer than ``longest``."""
        steps = self.steps(cartesian)
        pieces = np.ceil(steps / longest).astype(np.int64)
        pieces[self.ends()[0]] = 1
        end, piece = _counted(pieces)
        back = (1.0 - (piece + 1.0) / pieces[end])[:, None]
        vertices = self.vertices[end] + back * (self.vertices[end - 1] - self.vertices[end])
        return Polylines(vertices, self.values[end], self.numbers[end])


def on_a_ladder(length: float) -> float:
    """Return a length rounded to a power of √2, so that a small change in the lines seldom changes it."""
    return float(2.0 ** (math.floor(2.0 * math.log2(length) + 0.5) / 2.0))


def _counted(counts: Integers) -> tuple[Integers, Integers]:
    """Return for each member of some groups the number of its group, and its own number in that."""
    groups = np.repeat(np.arange(len(counts)), counts)
    return groups, np.arange(len(groups)) - (np.cumsum(counts) - counts)[groups]
