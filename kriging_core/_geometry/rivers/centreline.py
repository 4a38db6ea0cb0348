"""A smooth line along a river, and the distances along and across it."""

from __future__ import annotations

import functools
from dataclasses import dataclass

import numpy as np
from scipy import interpolate, ndimage, sparse
from scipy.spatial import Voronoi, cKDTree

from ..._runtime.arrays import Floats
from ..polygons import Polygon
from .sections import longest_path

_STEP, _SMOOTHING = 0.02, 0.25  # of the river's width
_MOST_VERTICES = 200_000
_FORK = 0.3  # widths at each end of the medial axis, in which it may already turn towards a corner
_BANK_STEP = 0.1  # widths between the points of a bank, whose Voronoi diagram gives the middle


@dataclass(frozen=True)
class Centreline:
    """Smooth ``vertices`` that lie a ``step`` apart."""

    vertices: Floats
    step: float

    @classmethod
    def along(cls, line: Floats, width: float) -> Centreline:
        """Return a line after smoothing. It is mirrored through its ends meanwhile, so that they stay in place."""
        step = max(_STEP * width, _lengths(line)[-1] / _MOST_VERTICES)
        even = evenly(line, step)
        padded = np.vstack([2.0 * even[0] - even[:0:-1], even, 2.0 * even[-1] - even[-2::-1]])
        smooth = ndimage.gaussian_filter1d(padded, _SMOOTHING * width / step, axis=0)
        vertices = evenly(smooth[len(even) - 1 : 2 * len(even) - 1], step)
        return cls(vertices, _lengths(vertices)[-1] / (len(vertices) - 1))

    @functools.cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.vertices)

    @functools.cached_property
    def _tangents(self) -> Floats:
        steps = np.gradient(self.vertices, axis=0)
        return np.asarray(steps / np.linalg.norm(steps, axis=1, keepdims=True))

    def coordinates(self, places: Floats) -> tuple[Floats, Floats]:
        """Return the distance along the line, which goes straight on past its ends, and the distance to its left."""
        vertex = self._tree.query(places)[1]
        east, north = (places - self.vertices[vertex]).T
        to_east, to_north = self._tangents[vertex].T
        return self.step * vertex + east * to_east + north * to_north, north * to_east - east * to_north


def through(middles: Floats) -> Floats:
    """Return the natural cubic spline through some points, as a line of short segments."""
    lengths = _lengths(middles)
    spline = interpolate.CubicSpline(lengths, middles, bc_type="natural")
    return np.asarray(spline(np.linspace(0.0, lengths[-1], 20 * len(middles))))


def between_banks(ring: Floats, middles: Floats, width: float) -> Floats:
    """Return the medial axis of a ring, between the two of some places that lie farthest apart along it."""
    bank = evenly(ring, max(_BANK_STEP * width, _lengths(ring)[-1] / _MOST_VERTICES))[:-1]
    origin = bank.mean(axis=0)
    diagram = Voronoi(bank - origin, qhull_options="Qbb Qc QJ")  # Qz would add a site in the middle
    nodes = diagram.vertices + origin
    is_inside = np.append(Polygon.of(ring).holds(nodes), False)  # the last is for the node at infinity
    ridges = np.array(diagram.ridge_vertices)
    ridges = ridges[is_inside[ridges].all(axis=1)]
    lengths = np.linalg.norm(nodes[ridges[:, 0]] - nodes[ridges[:, 1]], axis=1)
    links = sparse.csr_matrix((lengths + 1e-9 * width, ridges.T), (len(nodes),) * 2)
    # The axis forks towards the corners at each end. Its trunk is where the banks are far away.
    used = np.unique(ridges)
    clearances = cKDTree(bank).query(nodes[used])[0]
    around = cKDTree(nodes[used]).query_ball_point(middles, 0.5 * width)
    starts = [rows[np.argmax(clearances[rows])] for rows in around if rows]
    axis = nodes[longest_path(links, used[starts])] if starts else middles[:0]
    is_inner = (
        np.linalg.norm(axis[:, None] - axis[[0, -1] if starts else []], axis=2).min(axis=1, initial=np.inf)
        > _FORK * width
    )
    return np.asarray(axis[is_inner])


def evenly(line: Floats, step: float) -> Floats:
    """Return points that divide a line into equal parts of at most a step."""
    lengths = _lengths(line)
    wanted = np.linspace(0.0, lengths[-1], max(int(np.ceil(lengths[-1] / step)), 2) + 1)
    return np.column_stack([np.interp(wanted, lengths, axis) for axis in line.T])


def _lengths(line: Floats) -> Floats:
    return np.append(0.0, np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1)))
