"""A function of the squared distance, as piecewise polynomials that are exact to about 1e-13.

The pieces are indexed by the leading bits of the floating-point argument. They therefore shrink towards zero, where
covariances are singular, and one has an edge at 1, where the spherical model has its kink. One compiled lookup then
serves every model, with no square root, exponential or Bessel function.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from .._runtime.arrays import Floats, Integers

TERMS = 6  # coefficients of a piece
SHIFT = 47  # bits of the mantissa below the index, which leaves 32 pieces for each doubling
SMALLEST = 2.0**-100  # squared distances below this, in ranges, count as zero
LARGEST = 2.0**40  # and those above this as infinite
FIRST = (int(np.float64(SMALLEST).view(np.int64)) >> SHIFT) - 1
ROWS = (int(np.float64(LARGEST).view(np.int64)) >> SHIFT) - FIRST + 1

_AT_ONCE = 50_000  # they stay in the cache
_NODES = 0.5 - 0.5 * np.cos(np.pi * (np.arange(TERMS) + 0.5) / TERMS)
_FROM_VALUES = np.linalg.inv(np.vander(_NODES, increasing=True))


def tabulate(function: Callable[[Floats], Floats]) -> Floats:
    """Return a row of coefficients for each piece. The first row is the value at zero, and the last is zero."""
    edges = ((FIRST + np.arange(1, ROWS, dtype=np.int64)) << SHIFT).view(np.float64)
    values = function(edges[:-1, None] + np.diff(edges)[:, None] * _NODES)
    table = np.zeros((ROWS, TERMS))
    # Fitting the differences from one value keeps the rounding of the fit far below that of the values.
    table[1:-1] = np.einsum("ij,kj->ik", values - values[:, :1], _FROM_VALUES)
    table[1:-1, 0] += values[:, 0]
    table[0, 0] = function(np.zeros(1))[0]
    return table


def look_up(table: Floats, squared: Floats, which: Integers | None = None) -> Floats:
    """Evaluate a table with numpy, or for each distance the one ``which`` of several that follow each other."""
    bits = np.ascontiguousarray(squared, dtype=np.float64).view(np.int64).ravel()
    offsets = (
        None if which is None else np.broadcast_to(ROWS * TERMS * which.astype(np.int64), np.shape(squared)).ravel()
    )
    out = np.empty(len(bits))
    flat = table.ravel()
    for first in range(0, len(bits), _AT_ONCE):
        part = slice(first, first + _AT_ONCE)
        starts = np.clip((bits[part] >> SHIFT) - FIRST, 0, ROWS - 1) * TERMS
        if offsets is not None:
            starts += offsets[part]
        within = (bits[part] & ((1 << SHIFT) - 1)).astype(np.float64)
        result = out[part]
        within *= 2.0**-SHIFT
        flat[TERMS - 1 :].take(starts, out=result, mode="clip")  # which is the quickest mode
        for power in range(TERMS - 2, -1, -1):
            result *= within
            result += flat[power:].take(starts, mode="clip")
    return out.reshape(np.shape(squared))
