"""The surface through the heights along a polygon's outline, as a pile's base goes through its toe.

It is the interpolant of K. Hormann and M. S. Floater, "Mean value coordinates for arbitrary planar polygons", ACM
Transactions on Graphics 25 (2006), 1424-1441. An outline that lies in a plane gives that plane.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.threads import spans
from .polygons import Polygon

_SEGMENTS = 200  # of an outline, at least
_ENTRIES_AT_ONCE = 1_000_000


class Toe:
    """A polygon's outline as short segments, with the ``places`` of their ends."""

    def __init__(self, polygon: Polygon) -> None:
        edges = np.vstack(polygon.parts)
        lengths = np.linalg.norm(edges[:, 2:] - edges[:, :2], axis=1)
        counts = np.ceil(_SEGMENTS * lengths / lengths.sum()).astype(np.int64)
        edge = np.repeat(np.arange(len(edges)), counts)
        firsts = np.arange(len(edge)) - (np.cumsum(counts) - counts)[edge]
        shares = (firsts + np.array([[0.0], [1.0]]))[..., None] / counts[edge, None]
        ends = (1.0 - shares) * edges[edge, :2] + shares * edges[edge, 2:]
        self.places, index = np.unique(ends.reshape(-1, 2), axis=0, return_inverse=True)
        self._starts, self._stops = index.reshape(2, -1)
        self._size = float(lengths.sum())

    def base(self, heights: Floats, targets: Floats) -> Floats:
        """Return the surface at some targets, given the heights at the places."""
        parts = [np.einsum("ij,j->i", weights, heights) for _, weights in self._weights(targets)]
        return np.concatenate([np.zeros(0), *parts])

    def pulled_back(self, slopes: Floats, targets: Floats) -> Floats:
        """Return the weights on the heights that make the same sums as some weights on the surface at the targets."""
        return np.sum(
            [np.einsum("ij,ik->jk", weights, slopes[rows]) for rows, weights in self._weights(targets)], axis=0
        )

    def _weights(self, targets: Floats) -> Iterator[tuple[slice, Floats]]:
        """A segment that a target sees under the angle α gives each of its ends the weight tan(α / 2) / distance."""
        places = self.places @ np.array([1.0, 1j])
        for rows in spans(len(targets), _ENTRIES_AT_ONCE // len(places) + 1, 1):
            # The tiny shift keeps a target off the outline itself.
            rays = places - (targets[rows] @ np.array([1.0, 1j]) + 1e-10 * self._size * (0.6 + 0.8j))[:, None]
            halves = np.tan(0.5 * np.angle(rays[:, self._stops] / rays[:, self._starts]))
            weights = np.zeros(rays.shape[::-1])
            np.add.at(weights, self._starts, halves.T)
            np.add.at(weights, self._stops, halves.T)
            weights = weights.T / np.abs(rays)
            yield rows, weights / weights.sum(axis=1, keepdims=True)
