"""The caller's barriers, and their segments on the plane where they are solved."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..._runtime.arrays import Flags, Floats, Integers, as_numbers
from ..._runtime.errors import KrigingError
from ..._runtime.monitor import SILENT, Monitor
from ..frames import Frame
from ..globe import REGIONAL
from ..holding_out import beyond_buffers
from .crossings import SegmentIndex, ranges
from .grading import graded_lines
from .mesh import Mesh

MOST_VERTICES = 5_000_000
_LONGEST_ARC = 1.0 / 3600.0  # of a turn; a longer segment on the globe is divided, so that it bends as it should
_ANTIPODES = math.radians(150.0)  # from the centre, beyond which the plane tears
_SIGHT_NODES, _MOST_REFINED = 10_000, 8.0
_NODES_PER_SEGMENT = 16
_SEARCHED = 3  # a place that sees fewer than one in so many of its nearest points searches so many times as many


@dataclass(frozen=True, init=False, eq=False)
class Barriers:
    """Lines that correlation must go around, each of the shape (m, 2) and in the points' coordinates.

    A shore is a line that ends where it began. A part that the lines cut off from every point gets NaN.

    Examples
    --------
    >>> wall = Barriers([[[50, -1000], [50, 1000]]])
    >>> stepped = Data(wells.points, 20.0 * (wells.points[:, 0] > 50))
    >>> krige(stepped, Model(barriers=wall)).predict([[49.9, 50], [50.1, 50]]).round().astype(int).tolist()
    [0, 20]
    """

    lines: tuple[Floats, ...]

    def __init__(self, lines: Iterable[ArrayLike]) -> None:
        arrays = tuple(as_numbers(line, "vertices of a barrier").copy() for line in lines)
        if not all(line.ndim == 2 and line.shape[1] == 2 and (np.abs(line) <= 1e30).all() for line in arrays):
            raise KrigingError("Each of the BARRIERS must be a line with two finite coordinates for each vertex.")
        if (vertices := sum(map(len, arrays))) > MOST_VERTICES:
            raise KrigingError(
                "BARRIERS has {vertices:,} vertices, and the limit is {most_vertices:,}. Clip or simplify it.",
                vertices=vertices,
                most_vertices=MOST_VERTICES,
            )
        vars(self).update(lines=tuple(line for line in arrays if len(line) > 1))


@dataclass(frozen=True)
class Walls:
    """``segments`` on a plane, of the shape (k, 2, 2). Where that is of a globe, ``centre`` is the globe's."""

    segments: Floats
    centre: Floats | None = None

    @classmethod
    def of(cls, barriers: Barriers, frame: Frame) -> Walls:
        """Return the walls for the solver's coordinates."""
        segments = np.concatenate([np.stack([line[:-1], line[1:]], axis=1) for line in barriers.lines])
        if (globe := frame.embedding.globe) is None:
            return cls(segments - frame.origin)
        if not globe.is_regional:
            raise KrigingError(
                "BARRIERS are solved on a plane, and the points lie more than {regional:g}° from their centre. Map "
                "one region at a time, or set a projected TARGET_CRS.",
                regional=REGIONAL,
            )
        if not globe.ellipsoid.holds(segments.reshape(-1, 2)).all():
            raise KrigingError("The points are in degrees, and BARRIERS is not. Set the true CRS of BARRIERS.")
        walls = cls(segments, frame.embedding.centre(frame.origin))
        segments = walls.flat(frame.place(_in_short_arcs(segments, globe.ellipsoid.turn).reshape(-1, 2)))
        is_near = np.linalg.norm(segments, axis=1) < _ANTIPODES * globe.ellipsoid.major
        return replace(walls, segments=segments.reshape(-1, 2, 2)[is_near[::2] & is_near[1::2]])

    def flat(self, places: Floats) -> Floats:
        """Return the solver's places on the plane. For a globe, that is the azimuthal equidistant projection."""
        if self.centre is None:
            return places
        rays = places - self.centre
        across = np.maximum(np.hypot(rays[:, 0], rays[:, 1]), 1e-9)
        return rays[:, :2] * (np.linalg.norm(self.centre) * np.arctan2(across, rays[:, 2]) / across)[:, None]

    def mesh(self, points: Floats, nodes: float, growth: float, monitor: Monitor = SILENT) -> Mesh:
        """Return a mesh with about so many nodes among some points of the plane, in the parts that hold any."""
        mesh = Mesh(self.lines(points, min(nodes, _SIGHT_NODES), growth), self.segments, monitor)
        is_among = ((mesh.places >= points.min(axis=0)) & (mesh.places <= points.max(axis=0))).all(axis=1)
        is_live = np.isin(mesh.parts[is_among], mesh.parts[mesh.weights(points[:: len(points) // 5000 + 1]).indices])
        share = max((is_live.sum() + 1.0) / (len(is_live) + 1.0), 1.0 / _MOST_REFINED)
        return Mesh(self.lines(points, nodes / share, growth), self.segments, monitor)

    def lines(self, points: Floats, nodes: float, growth: float) -> tuple[Floats, Floats]:
        """Return `graded_lines` that reach as far as the walls."""
        reach = float(np.abs(self.segments - points[0]).max(initial=0.0))
        return graded_lines(points, nodes, growth, reach or 1.0)


class Sight:
    """Which of some points, in the solver's coordinates, can be seen from a place without crossing a wall."""

    def __init__(self, walls: Walls, points: Floats) -> None:
        self._walls = walls
        self._points = walls.flat(points)
        self._index = SegmentIndex(walls.lines(self._points, _SIGHT_NODES, 0.5), walls.segments)
        # A long line of sight crosses many cells, so it is traced through no more than the segments need.
        nodes = min(_SIGHT_NODES, _NODES_PER_SEGMENT * max(len(walls.segments), 1))
        self._coarse = SegmentIndex(walls.lines(self._points, nodes, 0.5), walls.segments)

    def sees(self, places: Floats, found: Integers) -> Flags:
        """Return which of its row of points each place sees."""
        starts = np.repeat(self._walls.flat(places), found.shape[1], axis=0)
        ends = self._points[found.ravel()]
        is_hidden = self._index.cuts_box(np.minimum(starts, ends), np.maximum(starts, ends))
        is_hidden[is_hidden] = self._coarse.blocks(starts[is_hidden], ends[is_hidden])
        return ~is_hidden.reshape(found.shape)

    def nearest(self, tree: cKDTree, places: Floats, buffers: Floats | None, count: int) -> tuple[Floats, Integers]:
        """Do as `beyond_buffers` with the points in sight, for a tree of the first few. If none is, all are as far."""
        distances, found = beyond_buffers(tree, places, buffers, count)
        flat = self._walls.flat(places)
        rows = np.flatnonzero(self._index.cuts_box(flat - distances[:, -1:], flat + distances[:, -1:]))
        candidates = distances[rows], found[rows]
        for is_last in (False, True):  # places that see too few look farther, once
            is_seen = self.sees(places[rows], candidates[1])
            seen = is_seen.sum(axis=1, keepdims=True)
            slots = np.argsort(~is_seen, axis=1, kind="stable")
            slots = np.take_along_axis(slots, np.minimum(np.arange(count), np.maximum(seen - 1, 0)), 1)
            distances[rows], found[rows] = (np.take_along_axis(part, slots, 1) for part in candidates)
            rows = rows[seen[:, 0] < count // _SEARCHED]
            if is_last or not len(rows):
                break
            candidates = beyond_buffers(
                tree, places[rows], None if buffers is None else buffers[rows], _SEARCHED * count
            )
        return distances, found


def _in_short_arcs(segments: Floats, turn: float) -> Floats:
    """A segment that seems to go most of the way round the globe, but not all of it, takes the short way."""
    lags = segments[:, 1] - segments[:, 0]
    lags[:, 0] -= turn * np.round(lags[:, 0] / turn) * (np.abs(lags[:, 0]) < turn)
    pieces = np.maximum(np.ceil(np.abs(lags).max(axis=1) / (_LONGEST_ARC * turn)), 1.0).astype(np.int64)
    which, piece = ranges(np.zeros_like(pieces), pieces)
    shares = (piece[:, None] + np.arange(2)) / pieces[which, None]
    return np.where(
        shares[..., None] < 1.0, segments[which, :1] + shares[..., None] * lags[which, None], segments[which, 1:]
    )
