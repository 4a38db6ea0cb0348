"""numpy's work on long arrays, in pieces that stay in the cache, on all cores.

The pieces do not depend on the number of cores, so no result does either.
"""

from __future__ import annotations

from typing import Callable, TypeVar

import numpy as np

from .arrays import Floats, Integers
from .threads import run_all

_Result = TypeVar("_Result")

PIECE = 131_072  # rows; with fewer, handing a piece to a thread costs as much as the work
_MOST_BUCKETS = 256  # their numbers then fit in a byte, which numpy sorts in linear time


def in_pieces(task: Callable[[slice], _Result], count: int) -> list[_Result]:
    """Return ``task`` of each piece of ``range(count)``."""
    return run_all(task, [slice(first, first + PIECE) for first in range(0, count or 1, PIECE)])


def taken(array: Floats, rows: Integers) -> Floats:
    """Return ``array[rows]``."""
    if len(rows) <= PIECE:
        return array.take(rows, axis=0)
    array = np.ascontiguousarray(array)
    out = np.empty((len(rows), *array.shape[1:]), array.dtype)
    in_pieces(lambda piece: np.copyto(out[piece], array.take(rows[piece], axis=0)), len(rows))
    return out


def placed(values: Floats, order: Integers) -> Floats:
    """Return the array of which the values are `taken` in a permuted ``order``."""
    out = np.empty_like(values)
    in_pieces(lambda piece: out.__setitem__(order[piece], values[piece]), len(order))
    return out


def ascending(values: Floats) -> Integers:
    """Return the order that sorts the values, by sample sort: into buckets first, and then within each."""
    count = min(4 * len(values) // PIECE + 1, _MOST_BUCKETS)
    sample = np.sort(values[:: len(values) // (64 * count) + 1])
    borders = sample[np.arange(1, count) * len(sample) // count]
    buckets = np.concatenate(in_pieces(lambda piece: borders.searchsorted(values[piece]).astype("u1"), len(values)))
    order = np.argsort(buckets, kind="stable")
    parts = np.split(order, np.cumsum(np.bincount(buckets))[:-1])
    run_all(lambda rows: np.copyto(rows, rows[np.argsort(values[rows])]), parts)
    return order


def combine(a: float, x: Floats, b: float, y: Floats) -> Floats:
    """Set x to a x + b y, and return it."""

    def task(piece: slice) -> None:
        if a != 1.0:
            x[piece] *= a
        x[piece] += b * y[piece]

    in_pieces(task, len(x))
    return x


def dot(rows: Floats, vector: Floats) -> Floats:
    """Return a vector's product with another, or with each row of a matrix.

    BLAS would wake threads of its own, which then spin against the kernels.
    """
    parts = in_pieces(lambda piece: np.einsum("...i,i->...", rows[..., piece], vector[piece]), len(vector))
    return np.asarray(np.sum(parts, axis=0))


def less_rows(vector: Floats, factors: Floats, rows: Floats) -> Floats:
    """Return the vector less Σ factorᵢ × rowᵢ."""
    out = np.empty_like(vector)

    def task(piece: slice) -> None:
        np.subtract(vector[piece], np.einsum("i,ij->j", factors, rows[:, piece]), out=out[piece])

    in_pieces(task, len(vector))
    return out


def largest(vector: Floats) -> float:
    """Return the largest absolute value."""
    return float(np.max(in_pieces(lambda piece: np.abs(vector[piece]).max(initial=0.0), len(vector))))
