"""Means over cells that are not equal rectangles in the solver's coordinates: on the globe, or at a level."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np
from scipy.spatial.distance import cdist

from .._runtime.arrays import Floats
from .._variogram.model import Variogram
from .frames import Frame

_FINE = 12  # Gauss points along a side, for a point in or near the cell
_NEAR = 2.0  # diagonals of the cell
_NEAR_IF_FLAT = 1.0  # there the map is corrected for the near sites, and checked with them
_PAIRS_AT_ONCE = 2000


_legendre = functools.cache(np.polynomial.legendre.leggauss)


# Takes a variogram and the number of axes, and returns the quickest way to `Variogram.covariance`
CrossFor = Callable[[Variogram, int], Callable[[Floats, Floats], Floats]]


def plain_cross(variogram: Variogram, axes: int) -> Callable[[Floats, Floats], Floats]:
    """The `CrossFor` of numpy."""
    return variogram.covariance


def gauss_rule(sides: tuple[float, float], order: int) -> tuple[Floats, Floats]:
    """Return the offsets from a rectangle's centre of the Gauss-Legendre points, and their weights, whose sum is 1."""
    nodes, weights = _legendre(order)
    offsets = 0.5 * np.stack(np.meshgrid(nodes, nodes), axis=-1).reshape(-1, 2) * sides
    return offsets, 0.25 * np.outer(weights, weights).ravel()


@dataclass(frozen=True)
class MappedCell:
    """A cell with ``sides`` in the users' first two coordinates, as Gauss points weighted by their area."""

    sides: tuple[float, float]
    variogram: Variogram
    frame: Frame
    order: int = 2
    cross_for: CrossFor = field(default=plain_cross, compare=False)

    ORDERS = (2, 3, 5, 8, 12, 18, 27, 40)

    @property
    def is_flat(self) -> bool:
        """Whether the cells are equal rectangles in the solver's first two coordinates."""
        return self.frame.embedding.globe is None

    @property
    def radius(self) -> float:
        """Half the longest diagonal, in the solver's unit."""
        globe = self.frame.embedding.globe
        unit = 2.0 * math.pi * globe.ellipsoid.major / globe.ellipsoid.turn if globe else 1.0
        return 0.5 * unit * math.hypot(*self.sides)

    @property
    def reach(self) -> float:
        """The distance from a cell's centre within which a point needs the fine rule."""
        return 2.0 * self.radius * (_NEAR_IF_FLAT if self.is_flat else _NEAR)

    @functools.cached_property
    def _cross(self) -> Callable[[Floats, Floats], Floats]:
        return self.cross_for(self.variogram, len(self.frame.origin))

    def nodes(self, centres: Floats) -> Iterator[tuple[Floats | float, Floats]]:
        """Yield each Gauss point of all the cells, after its weight."""
        if self.is_flat:
            yield from ((weight, centres + offset) for offset, weight in zip(*self._rule))
            return
        places = self.frame.unplace(centres)
        (offsets, weights) = self._rule
        weights = self._by_area(places, offsets, weights)
        for offset, weight in zip(offsets, weights.T):
            yield weight, self.frame.place(places + offset)

    def variance(self, centres: Floats) -> Floats:
        """Return the signal's variance in each cell's mean. It is the same along a row."""
        if self.is_flat:
            return np.full(len(centres), self._flat_variance)
        rows = np.round(self.frame.unplace(centres)[:, 1] / self.sides[1], 3)
        _, chosen, row_of = np.unique(rows, return_index=True, return_inverse=True)
        cells = zip(*self._fine._all_nodes(centres[chosen]))
        return np.array([weights @ self.variogram.covariance(nodes, nodes) @ weights for weights, nodes in cells])[
            row_of
        ]

    @functools.cached_property
    def _flat_variance(self) -> float:
        offsets, weights = self._fine._rule
        return float(weights @ self.variogram.covariance(offsets, offsets) @ weights)

    def covariance(self, points: Floats, centres: Floats) -> Floats:
        """Return the covariances between points and the means of cells."""
        out = sum((weight * self._cross(points, nodes) for weight, nodes in self.nodes(centres)), np.zeros(1))
        low, high = centres.min(axis=0) - self.reach, centres.max(axis=0) + self.reach
        close = np.flatnonzero(((points > low) & (points < high)).all(axis=1))
        rows, columns = np.nonzero(cdist(points[close], centres) < self.reach)
        out[close[rows], columns] = self.pairwise(points[close[rows]], centres[columns])
        return out

    def missed(self, lags: Floats) -> Floats:
        """Return what the Gauss points miss of the covariance of a flat cell with points at some lags."""
        return self._fine._by_gauss(lags) - self._by_gauss(lags)

    def _by_gauss(self, lags: Floats) -> Floats:
        offsets, weights = self._rule
        parts = np.array_split(lags, len(lags) * len(weights) // 200_000 + 1)
        return np.concatenate([np.einsum("ij,j->i", self._cross(part, offsets), weights) for part in parts])

    def pairwise(self, points: Floats, centres: Floats) -> Floats:
        """Return the covariance of each point with the mean of its own cell."""
        if self.is_flat:
            return self._fine._by_gauss(points - centres)
        out = np.empty(len(points))
        origin = np.zeros((1, points.shape[1]))
        for first in range(0, len(points), _PAIRS_AT_ONCE):
            part = slice(first, first + _PAIRS_AT_ONCE)
            distinct, which = np.unique(centres[part], axis=0, return_inverse=True)
            weights, nodes = (array[which.ravel()] for array in self._fine._all_nodes(distinct))
            lags = (nodes - points[part, None]).reshape(-1, points.shape[1])
            out[part] = (self.variogram.covariance(origin, lags).reshape(weights.shape) * weights).sum(axis=1)
        return out

    def corrections(self, points: Floats, weights: Floats, x: Floats, y: Floats) -> tuple[()]:
        """Return none. The sums add what is `missed` in a flat cell, and the globe has Gauss points alone."""
        return ()

    @functools.cached_property
    def _fine(self) -> MappedCell:
        """That of a flat cell grows with the order, so that a comparison of two orders checks it too."""
        return replace(self, order=min(_FINE * self.order // 2, 60) if self.is_flat else max(self.order, _FINE))

    def _all_nodes(self, centres: Floats) -> tuple[Floats, Floats]:
        places = self.frame.unplace(centres)
        (offsets, weights) = self._rule
        nodes = self.frame.place((places[:, None] + offsets).reshape(-1, places.shape[1]))
        return self._by_area(places, offsets, weights), nodes.reshape(len(places), len(offsets), -1)

    @functools.cached_property
    def _rule(self) -> tuple[Floats, Floats]:
        offsets, weights = gauss_rule(self.sides, self.order)
        levels = len(self.frame.origin) - (self.frame.embedding.globe is not None) - 2
        return np.pad(offsets, ((0, 0), (0, levels))), weights

    def _by_area(self, places: Floats, offsets: Floats, weights: Floats) -> Floats:
        globe = self.frame.embedding.globe
        radians = 2.0 * math.pi / globe.ellipsoid.turn if globe else 0.0
        areas = weights * np.maximum(np.cos((places[:, 1:2] + offsets[:, 1]) * radians), 1e-300)
        return np.asarray(areas / areas.sum(axis=1, keepdims=True))
