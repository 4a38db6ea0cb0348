"""The covariance inside compiled kernels."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._arrays import Floats
from .._variogram.model import Variogram
from .._variogram.table import FIRST, ROWS, SHIFT
from .jit import helper

_MASK = (1 << SHIFT) - 1
_UNIT = 2.0**-SHIFT


class Covariance(NamedTuple):
    """A variogram's signal as arrays: for each term, its table and the matrix that takes coordinates to ranges."""

    tables: Floats
    scalings: Floats

    @classmethod
    def of(cls, variogram: Variogram, dimensions: int) -> Covariance:
        """Return the arrays for a model with at least one term."""
        tables = np.array([term.sill * term.shape.table for term in variogram.terms])
        return cls(tables, np.array([term.in_ranges(np.eye(dimensions)) for term in variogram.terms]))


@helper
def look_up(tables: Floats, which: int, squared: float) -> float:
    """Evaluate one of a stack of tables from `_variogram.table`."""
    bits = int(np.float64(squared).view(np.int64))
    row = np.uint64(min(max((bits >> SHIFT) - FIRST, 0), ROWS - 1))
    t = (bits & _MASK) * _UNIT
    c = tables[np.uint64(which), row]
    return c[0] + t * (c[1] + t * (c[2] + t * (c[3] + t * (c[4] + t * c[5]))))


@helper
def squared_distances(columns: Floats, count: int, point: Floats, out: Floats) -> None:
    """Set ``out`` to the squared distances from a point to the first ``count`` columns of coordinates."""
    for j in range(count):
        out[j] = 0.0
    for axis in range(len(point)):
        x = point[axis]
        for j in range(count):
            out[j] += (columns[axis, j] - x) ** 2


@helper
def covariance_matrix(covariance: Covariance, points: Floats, count: int, out: Floats, work: Floats) -> None:
    """Fill the lower triangle of ``out`` for the first ``count`` points. ``work`` has d + 2 rows, as long as its."""
    dimensions = points.shape[1]
    squared, point = work[dimensions], work[dimensions + 1, :dimensions]
    for term in range(len(covariance.tables)):
        for i in range(count):
            for axis in range(dimensions):
                total = 0.0
                for source in range(dimensions):
                    total += (points[i, source] - points[0, source]) * covariance.scalings[term, source, axis]
                work[axis, i] = point[axis] = total
            squared_distances(work, i + 1, point, squared)
            for j in range(i + 1):
                out[i, j] = look_up(covariance.tables, term, squared[j]) + (out[i, j] if term else 0.0)


@helper
def cholesky(matrix: Floats, count: int, least_pivot: float) -> int:
    """Factor the lower triangle in place, and return how many squared pivots were below ``least_pivot``.

    Such a row repeats earlier ones to within rounding. Later rows make no use of it.
    """
    weak = 0
    for j in range(count):
        pivot = matrix[j, j]
        for k in range(j):
            pivot -= matrix[j, k] ** 2
        matrix[j, j] = np.sqrt(max(pivot, least_pivot))
        weak += pivot < least_pivot
        scale = 0.0 if pivot < least_pivot else 1.0 / matrix[j, j]
        for i in range(np.uint64(j + 1), np.uint64(count)):
            total = matrix[i, j]
            for k in range(j):
                total -= matrix[i, k] * matrix[j, k]
            matrix[i, j] = total * scale
    return weak
