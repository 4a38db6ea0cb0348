"""Small dense factorisations inside compiled kernels, where a call to LAPACK would cost more than the work."""

from __future__ import annotations

import numpy as np

from .._runtime.arrays import Floats
from .jit import helper

LEAST_PIVOT = 1e-12  # of the total variance; ten times the error of the covariance tables


@helper
def eliminate(matrix: Floats, pivots: int, size: int) -> int:
    """Do the first steps of Cholesky's method on a lower triangle, in place, and return how many pivots vanished.

    The first ``pivots`` columns become the factor's, and the rest the Schur complement. A row whose pivot vanishes
    repeats earlier ones to within rounding, and later rows make no use of it.
    """
    weak = 0
    for j in range(size):
        _subtract_known(matrix, j, min(j, pivots), size)
        if j < pivots:
            pivot = matrix[j, j]
            weak += pivot < LEAST_PIVOT
            matrix[j, j] = np.sqrt(max(pivot, LEAST_PIVOT))
            scale = 0.0 if pivot < LEAST_PIVOT else 1.0 / matrix[j, j]
            for i in range(np.uint64(j + 1), np.uint64(size)):
                matrix[i, j] *= scale
    return weak


@helper
def _subtract_known(matrix: Floats, j: int, known: int, size: int) -> None:
    """Take the first columns' share out of column j, four rows at a time so that they share their loads."""
    i, one = np.uint64(j), np.uint64(1)
    while i + np.uint64(4) <= np.uint64(size):
        i1 = i + one
        i2 = i + np.uint64(2)
        i3 = i + np.uint64(3)
        a = b = c = d = 0.0
        for k in range(known):
            x = matrix[j, k]
            a, b, c, d = a + x * matrix[i, k], b + x * matrix[i1, k], c + x * matrix[i2, k], d + x * matrix[i3, k]
        matrix[i, j] -= a
        matrix[i1, j] -= b
        matrix[i2, j] -= c
        matrix[i3, j] -= d
        i = i3 + one
    for row in range(i, np.uint64(size)):
        a = 0.0
        for k in range(known):
            a += matrix[j, k] * matrix[row, k]
        matrix[row, j] -= a
