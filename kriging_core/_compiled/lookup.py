"""The covariance inside compiled kernels."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .._runtime.arrays import Floats, Integers
from .._variogram import table
from .._variogram.model import Variogram
from .._variogram.shapes import Shape
from .._variogram.table import FIRST, ROWS, SHIFT
from .jit import helper

_MASK = (1 << SHIFT) - 1
_UNIT = 2.0**-SHIFT


TABLE, EXPONENTIAL, GAUSSIAN, SPHERICAL = range(4)
KINDS = {"exponential": EXPONENTIAL, "gaussian": GAUSSIAN, "spherical": SPHERICAL}
_SERIES = tuple(math.log(2.0) ** power / math.factorial(power) for power in range(13))


class Covariance(NamedTuple):
    """A variogram's signal as arrays by term, of which the first ``summed`` add up and the rest multiply.

    ``scalings`` take coordinates to ranges. A term of the kind TABLE is read from its table. The commonest models have
    a formula here too, because that vectorises and a lookup does not.
    """

    kinds: Integers
    sills: Floats
    tables: Floats
    scalings: Floats
    summed: int

    @classmethod
    def of(cls, variogram: Variogram, dimensions: int) -> Covariance:
        """Return the arrays for a model with at least one term."""
        terms = [*variogram.terms, *([variogram.taper] if variogram.taper else [])]
        return cls(
            np.array([KINDS.get(term.shape.model, TABLE) for term in terms]),
            np.array([term.sill for term in terms], np.float64),
            np.array([term.shape.table for term in terms]),
            np.array([term.in_ranges(np.eye(dimensions)) for term in terms]),
            len(variogram.terms),
        )


def covariance_matrices(covariance: Covariance, points: Floats) -> Floats:
    """Return the matrix of each of a stack of point sets, with numpy, for a model without a taper."""
    total = np.zeros((*points.shape[:2], points.shape[1]))
    models = {kind: model for model, kind in KINDS.items()}
    for kind, sill, tabled, scaling in zip(*covariance[:4]):
        squared = sum((axis[:, :, None] - axis[:, None]) ** 2 for axis in np.einsum("ijk,kl->lij", points, scaling))
        squared = np.asarray(squared)
        total += sill * (table.look_up(tabled, squared) if kind == TABLE else Shape(models[kind]).correlation(squared))
    return total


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
def decay(x: float) -> float:
    """Return exp(-x) for x ≥ 0, to rounding, in a form that vectorises: a power of two times a series."""
    exponent = min(x, 600.0) * -1.4426950408889634
    whole = np.floor(exponent + 0.5)
    t = exponent - whole
    c = _SERIES
    t2 = t * t  # Estrin's scheme, as each step of Horner's would wait for the one before
    low = c[0] + c[1] * t + t2 * (c[2] + c[3] * t)
    middle = c[4] + c[5] * t + t2 * (c[6] + c[7] * t)
    high = c[8] + c[9] * t + t2 * (c[10] + c[11] * t + t2 * c[12])
    total = low + t2 * t2 * (middle + t2 * t2 * high)
    # Adding 2^52 leaves the biased exponent in the lowest bits.
    bits = np.float64(whole + (2.0**52 + 1023.0)).view(np.int64)
    return total * float(np.int64(bits << 52).view(np.float64))


@helper
def covariances(covariance: Covariance, columns: Floats, count: int, point: Floats, out: Floats, s: Floats) -> None:
    """Set ``out`` to the covariances of a point with the first ``count`` columns of coordinates. ``s`` is scratch."""
    for term in range(len(covariance.kinds)):
        correlations(covariance, term, columns, count, point, s)
        sill = covariance.sills[term]
        if term >= covariance.summed:
            for j in range(count):
                out[j] *= s[j]
        else:
            for j in range(count):
                out[j] = sill * s[j] + (out[j] if term else 0.0)


@helper
def correlations(covariance: Covariance, term: int, columns: Floats, count: int, point: Floats, s: Floats) -> None:
    """Set ``s`` to one term's correlations of a point with the first ``count`` columns of coordinates."""
    squared_ranges(covariance.scalings[term], columns, count, point, s)
    kind = covariance.kinds[term]
    if kind == EXPONENTIAL:
        for j in range(count):
            s[j] = decay(3.0 * np.sqrt(s[j]))
    elif kind == GAUSSIAN:
        for j in range(count):
            s[j] = decay(3.0 * s[j])
    elif kind == SPHERICAL:
        for j in range(count):
            s[j] = 1.0 - np.sqrt(s[j]) * (1.5 - 0.5 * s[j]) if s[j] < 1.0 else 0.0
    else:
        for j in range(count):
            s[j] = look_up(covariance.tables, term, s[j])


@helper
def squared_ranges(scaling: Floats, columns: Floats, count: int, point: Floats, out: Floats) -> None:
    """Do as `squared_distances`, in a term's ranges. A scaling mixes the first two axes alone."""
    if len(point) == 1:
        for j in range(count):
            out[j] = ((columns[0, j] - point[0]) * scaling[0, 0]) ** 2
        return
    x = point[0]
    y = point[1]
    a = scaling[0, 0]
    b = scaling[1, 0]
    c = scaling[0, 1]
    d = scaling[1, 1]
    for j in range(count):
        east, north = columns[0, j] - x, columns[1, j] - y
        out[j] = (a * east + b * north) ** 2 + (c * east + d * north) ** 2
    for axis in range(2, len(point)):
        x = point[axis]
        a = scaling[axis, axis]
        for j in range(count):
            out[j] += ((columns[axis, j] - x) * a) ** 2


@helper
def covariance_matrix(covariance: Covariance, points: Floats, count: int, out: Floats, work: Floats) -> None:
    """Fill the lower triangle of ``out`` for the first ``count`` points. ``work`` has d + 1 rows, as long as its."""
    dimensions = points.shape[1]
    for i in range(count):
        for axis in range(dimensions):
            work[axis, i] = points[i, axis]
    for i in range(count):
        # Whole vectors are quicker than a tail of single numbers, and what spills above the diagonal is never read.
        covariances(covariance, work, min((i + 8) & -8, count), points[i], out[i], work[dimensions])
