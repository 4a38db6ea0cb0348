"""Means over a raster's cells, for block kriging.

A few Gauss points give the mean of a covariance that is smooth across the cell. Near its source it is not, and the
mean comes from a fine table instead.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Callable, Union

import numpy as np
from scipy import ndimage
from scipy.spatial.distance import cdist

from .._runtime.arrays import Floats
from .._variogram.model import Variogram
from .curved_cells import CrossFor, MappedCell, gauss_rule, plain_cross

_FINE = 128  # samples along a cell's side; the table is then good to about 1e-5 of the variation across a cell
_NEAR = 2  # cells on each side of a source's own that take the table


@dataclass(frozen=True)
class Cell:
    """A rectangle with these ``sides`` and ``order`` Gauss points along each, and the covariances of its mean."""

    sides: tuple[float, float]
    variogram: Variogram
    order: int = 2
    cross_for: CrossFor = field(default=plain_cross, compare=False)

    ORDERS = (2, 3, 5, 8, 12)

    @property
    def radius(self) -> float:
        """Half the diagonal."""
        return 0.5 * math.hypot(*self.sides)

    @functools.cached_property
    def _cross(self) -> Callable[[Floats, Floats], Floats]:
        return self.cross_for(self.variogram, 2)

    @functools.cached_property
    def _rule(self) -> tuple[Floats, Floats]:
        return gauss_rule(self.sides, self.order)

    def nodes(self, centres: Floats) -> Iterator[tuple[Floats | float, Floats]]:
        """Yield each Gauss point of all the cells, after its weight."""
        return ((weight, centres + offset) for offset, weight in zip(*self._rule))

    def variance(self, centres: Floats) -> Floats:
        """Return the signal's variance in each cell's mean."""
        return np.full(len(centres), self._variance)

    @functools.cached_property
    def _variance(self) -> float:
        across = (np.arange(_FINE) + 0.5) / _FINE - 0.5
        return float(self._tabulated(np.stack(np.meshgrid(across, across), axis=-1).reshape(-1, 2) * self.sides).mean())

    def covariance(self, points: Floats, centres: Floats) -> Floats:
        """Return the covariances between points and the means of cells."""
        out = sum((weight * self._cross(points, nodes) for weight, nodes in self.nodes(centres)), np.zeros(1))
        reach = (_NEAR + 0.5) * np.array(self.sides)
        close = np.flatnonzero(
            ((points > centres.min(axis=0) - reach) & (points < centres.max(axis=0) + reach)).all(axis=1)
        )
        rows, columns = np.nonzero(cdist(points[close] / reach, centres / reach, "chebyshev") < 1.0)
        out[close[rows], columns] = self._tabulated(points[close[rows]] - centres[columns])
        return out

    def pairwise(self, points: Floats, centres: Floats) -> Floats:
        """Return the covariance of each point with the mean of its own cell."""
        return self._at_lags(points - centres)

    def _at_lags(self, lags: Floats) -> Floats:
        out = self._by_gauss(lags)
        near = (np.abs(lags[:, 0]) < (_NEAR + 0.5) * self.sides[0]) & (
            np.abs(lags[:, 1]) < (_NEAR + 0.5) * self.sides[1]
        )
        out[near] = self._tabulated(lags[near])
        return out

    def corrections(self, points: Floats, weights: Floats, x: Floats, y: Floats) -> Iterator[tuple[Floats, Floats]]:
        """Yield cells of a grid, by their index in row order, with what the Gauss points miss of Σ w C."""
        steps = np.array([np.copysign(side, axis[-1] - axis[0]) for side, axis in zip(self.sides, (x, y))])
        size = np.array([len(x), len(y)])
        places = (points - [x[0], y[0]]) / steps
        close = ((places > -_NEAR - 1) & (places < size + _NEAR)).all(axis=1)
        places, weights = places[close], weights[close]
        for shift in np.ndindex(2 * _NEAR + 1, 2 * _NEAR + 1):
            cells = np.rint(places).astype(np.int64) + shift - _NEAR
            inside = ((cells >= 0) & (cells < size)).all(axis=1)
            lags = (places[inside] - cells[inside]) * steps
            yield (
                cells[inside, 1] * len(x) + cells[inside, 0],
                weights[inside] * (self._tabulated(lags) - self._by_gauss(lags)),
            )

    def _by_gauss(self, lags: Floats) -> Floats:
        return np.einsum("i,ij->j", self._rule[1], self.variogram.covariance(self._rule[0], lags))

    def _tabulated(self, lags: Floats) -> Floats:
        return ndimage.map_coordinates(
            self._table, (lags / self.sides + _NEAR + 0.5).T * _FINE, order=1, mode="nearest"
        )

    @functools.cached_property
    def _table(self) -> Floats:
        axis = (np.arange(2 * (_NEAR + 1) * _FINE) + 0.5) / _FINE - _NEAR - 1
        lags = np.stack(np.meshgrid(axis, axis, indexing="ij"), axis=-1).reshape(-1, 2) * self.sides
        table = self.variogram.covariance(np.zeros((1, 2)), lags).reshape(len(axis), -1)
        for _ in range(2):  # a running mean along each axis
            running = np.cumsum(np.vstack([np.zeros(table.shape[1]), table]), axis=0)
            table = ((running[_FINE:] - running[:-_FINE]) / _FINE).T
        return table


AnyCell = Union[Cell, MappedCell]
