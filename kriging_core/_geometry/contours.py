"""The band between two contours that each place lies in."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .._runtime.arrays import Floats, Integers
from .lines import Polylines


class Beside(NamedTuple):
    """For some places: the nearest ``vertex``, the ``distance`` to its line, and the ``side``, 1 for the left."""

    vertex: Integers
    distance: Floats
    side: Floats


@dataclass(frozen=True)
class Sides:
    """Lines with short segments in the solver's coordinates. On a globe, its ``centre`` tells which way is up."""

    lines: Polylines
    centre: Floats | None

    @functools.cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.lines.vertices, balanced_tree=False, compact_nodes=False)

    @functools.cached_property
    def _neighbours(self) -> tuple[Integers, Integers]:
        """The vertex before each and the one after it. An open end has itself."""
        firsts, lasts = self.lines.ends()
        are_rings = (self.lines.vertices[firsts] == self.lines.vertices[lasts]).all(axis=1) & (lasts > firsts)
        before, after = np.arange(len(self.lines.numbers)) + np.array([[-1], [1]])
        before[firsts], after[lasts] = np.where(are_rings, lasts - 1, firsts), np.where(are_rings, firsts + 1, lasts)
        return before, after

    def normals(self, vertices: Integers) -> Floats:
        """Return the unit vectors to the left of some vertices, which bisect their corners."""
        normals = sum(self._left_of(vertices, step) for step in self._steps(vertices))
        return np.asarray(normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300))

    def of(self, places: Floats) -> Beside:
        """Return how places lie to the nearest line.

        Where that is nearest at a corner, the side is told by the bisector, as in J. A. Bærentzen and H. Aanæs, "Signed
        distance computation using the angle weighted pseudonormal", IEEE Transactions on Visualization and Computer
        Graphics 11 (2005), 243-253.
        """
        distances, vertices = self._tree.query(places)
        offsets = places - self.lines.vertices[vertices]
        across = np.einsum("ij,ij->i", offsets, self.normals(vertices))
        for step, outward in zip(self._steps(vertices), (-1.0, 1.0)):
            to_line = np.einsum("ij,ij->i", offsets, self._left_of(vertices, step))
            is_nearer = (outward * np.einsum("ij,ij->i", offsets, step) > 0.0) & (np.abs(to_line) < distances)
            across = np.where(is_nearer, to_line, across)
            distances = np.where(is_nearer, np.abs(to_line), distances)
        return Beside(vertices, distances, np.where(across >= 0.0, 1.0, -1.0))

    def _steps(self, vertices: Integers) -> tuple[Floats, Floats]:
        """Return the segments that lead to some vertices, and those that lead away."""
        places, (before, after) = self.lines.vertices, self._neighbours
        return places[vertices] - places[before[vertices]], places[after[vertices]] - places[vertices]

    def _left_of(self, vertices: Integers, steps: Floats) -> Floats:
        if self.centre is None:
            left = np.column_stack([-steps[:, 1], steps[:, 0]])
        else:
            left = np.cross(self.lines.vertices[vertices] - self.centre, steps)
        return np.asarray(left / np.maximum(np.linalg.norm(left, axis=1, keepdims=True), 1e-300))
