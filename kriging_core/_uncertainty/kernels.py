"""Conditioning in compiled code. SciPy's LAPACK holds the GIL, so small systems are quicker here, on all cores."""

from __future__ import annotations

import numpy as np

from .._arrays import Floats
from .._compiled.cholesky import eliminate
from .._compiled.jit import helper, kernel
from .._compiled.lookup import Covariance, covariance_matrix, covariances


@kernel
def cross_covariance(covariance: Covariance, rows: Floats, columns: Floats) -> Floats:
    """Return the covariances between two sets of points, several times as quickly as numpy."""
    out, work = np.empty((len(rows), len(columns))), np.empty((rows.shape[1] + 1, len(columns)))
    for j in range(len(columns)):
        for axis in range(rows.shape[1]):
            work[axis, j] = columns[j, axis]
    for i in range(len(rows)):
        covariances(covariance, work, len(columns), rows[i], out[i], work[-1])
    return out


@kernel
def explain(covariance: Covariance, points: Floats, noise: Floats, drift: Floats, targets: Floats, out: Floats) -> int:
    """Set ``out`` as `Conditioner.explained` would. It holds only if the returned number of vanishing pivots is 0."""
    size, columns = drift.shape
    factor, work, four = (
        np.empty((size + columns, size + columns)),
        np.empty((points.shape[1] + 1, size)),
        np.zeros((4, size)),
    )
    covariance_matrix(covariance, points, size, factor, work)
    for i in range(size):
        factor[i, i] += noise[i]
    for column in range(columns):
        for i in range(size + columns):
            factor[size + column, i] = drift[i, column] if i < size else 0.0
    weak = eliminate(factor, size, size + columns)
    for first in range(0, len(targets), 4):
        count = min(len(targets) - first, 4)
        for row in range(count):
            covariances(covariance, work, size, targets[first + row], four[row], work[-1])
        _substitute(factor, four)
        for row in range(count):
            for column in range(columns + 1):
                other, total = factor[size + column - 1] if column else four[row], 0.0
                for i in range(size):
                    total += four[row, i] * other[i]
                out[first + row, column] = total
    return weak


@helper
def _substitute(factor: Floats, four: Floats) -> None:
    """Multiply four rows by the factor's inverse, together so that they share its loads."""
    for i in range(four.shape[1]):
        a = b = c = d = 0.0
        for k in range(i):
            x = factor[i, k]
            a, b, c, d = a + x * four[0, k], b + x * four[1, k], c + x * four[2, k], d + x * four[3, k]
        for row, total in enumerate((a, b, c, d)):
            four[row, i] = (four[row, i] - total) / factor[i, i]
