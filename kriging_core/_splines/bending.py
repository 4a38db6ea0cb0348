"""The plate's bending forces, compiled. It is the sum of three products, each of a band matrix from either side."""

from __future__ import annotations

import numpy as np

from .._arrays import Floats
from .._compiled.jit import kernel


@kernel
def add_bending(down: Floats, across: Floats, coefficients: Floats, first: int, last: int, out: Floats) -> None:
    """Add to some rows of ``out``. The matrices are by term and by diagonal, with zeros past their ends."""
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
