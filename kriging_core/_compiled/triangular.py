"""The factor of one small matrix, and its solve for many columns, without the GIL and without LAPACK's own threads.

Both work on strips of 16 columns. Four rows of half a strip at a time stay in vector registers.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import blas, lapack

from .._runtime.accelerator import has_numba
from .._runtime.arrays import Floats
from .cholesky import LEAST_PIVOT
from .jit import LANES, kernel_or, large_helper

if has_numba():
    from .lanes import load, plus_product, repeated, store

_WIDTH = 2 * LANES
_IGNORED = 1e100  # the pivot of a row that repeats earlier ones, which leaves nothing of its column


def _factor_by_lapack(matrix: Floats) -> Floats:
    jitter = 0.0
    while True:
        upper, failed = lapack.dpotrf((matrix + jitter * np.eye(len(matrix)) if jitter else matrix).T)
        if not failed or jitter > 1.0:
            return np.asarray(upper.T)
        jitter = max(10.0 * jitter, LEAST_PIVOT)


def _whiten_by_blas(lower: Floats, columns: Floats, drift: Floats) -> Floats:
    columns.T[...] = blas.dtrsm(1.0, lower.T, columns.T, side=1, overwrite_b=True)
    on_drift = blas.dgemm(1.0, columns.T, drift) if drift.size else columns.T[:, :0]
    return np.column_stack([np.einsum("ij,ij->j", columns, columns), on_drift])


@kernel_or(_factor_by_lapack)
def factor(matrix: Floats) -> Floats:
    """Return L with L Lᵀ the matrix, which is symmetric."""
    size = len(matrix)
    lower = np.zeros((size, size))
    strip = np.zeros((size + _WIDTH + 4) * _WIDTH)
    for first in range(0, size, _WIDTH):
        width = min(_WIDTH, size - first)
        _copy_in(matrix, first, width, first + width, strip)
        _substitute(lower, strip, first)
        for column in range(width):
            for row in range(first):
                lower[first + column, row] = strip[row * _WIDTH + column]
        for row in range(first, first + width, 4):
            _subtract(lower, strip, row, first)
        for row in range(first, first + width):
            own = strip[row * _WIDTH : (row + 1) * _WIDTH]
            for earlier in range(first, row):
                for column in range(_WIDTH):
                    own[column] -= lower[row, earlier] * strip[earlier * _WIDTH + column]
            pivot = np.sqrt(own[row - first]) if own[row - first] >= LEAST_PIVOT else _IGNORED
            for column in range(_WIDTH):
                own[column] /= pivot
            for column in range(row - first, width):
                lower[first + column, row] = own[column]
            lower[row, row] = pivot
    return lower


@kernel_or(_whiten_by_blas)
def whiten(lower: Floats, columns: Floats, drift: Floats) -> Floats:
    """Replace the columns by z = L⁻¹ times them. Return a row for each, of zᵀ z and then zᵀ times the ``drift``."""
    size, count = columns.shape
    out = np.empty((count, 1 + drift.shape[1]))
    strip = np.zeros((size + 4) * _WIDTH)
    sums = np.empty(_WIDTH)
    for first in range(0, count, _WIDTH):
        width = min(_WIDTH, count - first)
        _copy_in(columns, first, width, size, strip)
        _substitute(lower, strip, size)
        for row in range(size):
            for column in range(width):
                columns[row, np.uint64(first + column)] = strip[np.uint64(row * _WIDTH + column)]
        for term in range(out.shape[1]):
            left, right = repeated(0.0), repeated(0.0)
            for row in range(size):
                one = load(strip, row * _WIDTH)
                other = load(strip, row * _WIDTH + LANES)
                left = plus_product(left, one, repeated(drift[row, term - 1]) if term else one)
                right = plus_product(right, other, repeated(drift[row, term - 1]) if term else other)
            store(sums, 0, left)
            store(sums, LANES, right)
            for column in range(width):
                out[first + column, term] = sums[column]
    return out


@large_helper
def _copy_in(columns: Floats, first: int, width: int, rows: int, strip: Floats) -> None:
    for row in range(rows):
        for column in range(_WIDTH):
            strip[np.uint64(row * _WIDTH + column)] = columns[row, np.uint64(first + min(column, width - 1))]


@large_helper
def _substitute(lower: Floats, strip: Floats, rows: int) -> None:
    """Solve the strip's first rows."""
    for first in range(0, rows, 4):
        _subtract(lower, strip, first, first)
        for row in range(first, min(first + 4, rows)):
            for half in range(0, _WIDTH, LANES):
                own = load(strip, row * _WIDTH + half)
                for earlier in range(first, row):
                    own = plus_product(own, repeated(-lower[row, earlier]), load(strip, earlier * _WIDTH + half))
                store(strip, row * _WIDTH + half, plus_product(repeated(0.0), own, repeated(1.0 / lower[row, row])))


@large_helper
def _subtract(lower: Floats, strip: Floats, first: int, known: int) -> None:
    """From four rows of the strip, subtract L times its ``known`` rows."""
    last = len(lower) - 1
    a = lower[first]
    b = lower[min(first + 1, last)]
    c = lower[min(first + 2, last)]
    d = lower[min(first + 3, last)]
    for half in range(0, _WIDTH, LANES):  # both halves at once would need more registers than AVX2 has
        by_a = by_b = by_c = by_d = repeated(0.0)
        for k in range(known):
            solved = load(strip, k * _WIDTH + half)
            by_a = plus_product(by_a, repeated(a[k]), solved)
            by_b = plus_product(by_b, repeated(b[k]), solved)
            by_c = plus_product(by_c, repeated(c[k]), solved)
            by_d = plus_product(by_d, repeated(d[k]), solved)
        for row, total in enumerate((by_a, by_b, by_c, by_d)):
            start = (first + row) * _WIDTH + half
            store(strip, start, plus_product(load(strip, start), repeated(-1.0), total))
