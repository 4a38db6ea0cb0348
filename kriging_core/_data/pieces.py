"""Measurements that are too many for one machine to hold."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from .._runtime.arrays import as_numbers
from .._runtime.errors import KrigingError
from .measurements import Data, Space

_ROWS = 250_000  # in a piece of an array


@dataclass(frozen=True, eq=False)
class Pieces:
    """Measurements that come a piece at a time, for ``Solver("distributed")``.

    Parameters
    ----------
    read : callable
        Returns the pieces, each an array with a row of coordinates and then the value for each measurement. A piece may
        also be a Dask ``Delayed`` that gives one. It is called again if a worker dies.
    count : int
        About how many rows there are in all.
    space : Space, optional

    Examples
    --------
    >>> table = np.column_stack([wells.points, wells.values])
    >>> krige(Pieces(lambda: np.array_split(table, 4), len(table))).sites
    80
    """

    read: Callable[[], Iterable[Any]]
    count: int
    space: Space = field(default_factory=Space)


def is_lazy(array: Any) -> bool:
    """Return whether an array is one of Dask's."""
    return hasattr(array, "to_delayed") and hasattr(array, "rechunk")


def pieces_of_lazy(points: Any, values: Any, space: Space) -> Pieces:
    """Return the pieces of Dask arrays, which the workers compute for themselves."""
    import dask.array

    points, values = dask.array.asarray(points), dask.array.asarray(values)
    if points.ndim != 2 or values.shape != points.shape[:1]:
        raise KrigingError(
            "The points have shape {shape} and the values {other_shape}. Give one row of coordinates, (n, d), for "
            "each of n values. If the sizes are unknown, call compute_chunk_sizes().",
            shape=points.shape,
            other_shape=values.shape,
        )
    table = dask.array.concatenate([points, values[:, None]], axis=1).rechunk({1: -1})
    return Pieces(lambda: table.to_delayed().ravel(), len(table), space)


def pieces_of(data: Data) -> Pieces:
    """Return the pieces of measurements that are at hand."""

    def read() -> Iterator[Any]:
        for first in range(0, len(data.values), _ROWS):
            yield np.column_stack([data.points[first : first + _ROWS], data.values[first : first + _ROWS]])

    return Pieces(read, len(data.values), data.space)


def as_table(piece: Any) -> Any:
    """Return a piece that has been computed as an array, having checked its shape."""
    table = as_numbers(piece, "pieces")
    if table.ndim != 2 or table.shape[1] < 2:
        raise KrigingError(
            "A piece has shape {shape}. Give a row of coordinates and a value for each point.", shape=table.shape
        )
    return table


def whole_of(pieces: Pieces) -> Data:
    """Return all the measurements at once."""
    tables = [as_table(piece.compute() if hasattr(piece, "compute") else piece) for piece in pieces.read()]
    if len({table.shape[1] for table in tables}) != 1:
        raise KrigingError("There must be at least one piece, and all must have as many columns. Check them.")
    table = np.concatenate(tables)
    return Data(table[:, :-1], table[:, -1], space=pieces.space)
