"""The forces on the plate, compiled. Each kernel adds to one strip of the lattice, so strips can run at once."""

from __future__ import annotations

import numpy as np

from ..._compiled.jit import kernel
from ..._runtime.arrays import Floats, Integers


@kernel
def add_bending(down: Floats, across: Floats, coefficients: Floats, first: int, last: int, out: Floats) -> None:
    """Add three products, each of a band matrix from either side. Those are by term and diagonal, padded with zeros."""
    height, width = coefficients.shape
    line = np.zeros(width + 6)
    inner = line[3:]
    for row in range(first, last):
        for term in range(3):
            for column in range(width):
                total = 0.0
                for k in range(7):
                    total += down[term, k, row] * coefficients[np.uint64(min(max(row + k - 3, 0), height - 1)), column]
                inner[column] = total
            for column in range(width):
                total = 0.0
                for k in range(7):
                    total += across[term, k, column] * line[np.uint64(column + k)]
                out[row, column] += total


@kernel
def add_springs(corners: Integers, weights: Floats, coefficients: Floats, first: int, last: int, out: Floats) -> None:
    """Add RᵀR times the coefficients. A row of R is 4 by 4 ``weights``, from a row and a column in ``corners``."""
    for spring in range(len(corners)):
        row = corners[spring, 0]
        column = corners[spring, 1]
        stretch = 0.0
        for j in range(4):
            for i in range(4):
                stretch += weights[spring, 4 * j + i] * coefficients[np.uint64(row + j), np.uint64(column + i)]
        for j in range(max(first - row, 0), min(last - row, 4)):
            for i in range(4):
                out[np.uint64(row + j), np.uint64(column + i)] += stretch * weights[spring, np.uint64(4 * j + i)]
