"""Points that are far denser than a map's cells, as one point for each cell."""

from __future__ import annotations

import numpy as np

from .._runtime.errors import KrigingError
from .measurements import Data, complete_rows, rows_of


def pool_points(data: Data, side: float) -> Data:
    """Return the mean of the points in each square of a lattice, at their centroid.

    That is exact where the surface is a plane. Elsewhere it is off by about side² / 24 times the sum of the two
    curvatures, as the mean of a cell is from its centre. Only the places and the values are kept.

    Examples
    --------
    >>> pooled = pool_points(Data([[0, 0], [1, 1], [5, 5]], [1.0, 3.0, 7.0]), 2.0)
    >>> pooled.points.tolist(), pooled.values.tolist()
    ([[0.5, 0.5], [5.0, 5.0]], [2.0, 7.0])
    """
    data = rows_of(data, complete_rows(data))
    spans = np.array([np.ptp(axis) for axis in data.points.T])
    if not (side > 0.0 and np.prod(spans / side + 2.0) < 1e18):
        raise KrigingError("The side of a pool must be above zero, and not far below the precision of the places.")
    cells = np.zeros(len(data.values), np.int64)
    for axis in data.points.T:
        steps = np.floor(axis / side).astype(np.int64)
        cells = cells * (np.ptp(steps) + 1) + (steps - steps.min())
    if cells.max() > 4 * len(cells):  # a table of all the squares would be mostly empty
        cells = np.unique(cells, return_inverse=True)[1]
    counts = np.bincount(cells)
    is_filled = counts > 0
    columns = (*data.points.T, data.values)
    *axes, values = (own[0] + np.bincount(cells, own - own[0])[is_filled] / counts[is_filled] for own in columns)
    return Data(np.column_stack(axes), values, space=data.space)
