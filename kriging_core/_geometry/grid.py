"""A grid of targets, as the caller describes it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, ClassVar, Union

import numpy as np
from numpy.typing import ArrayLike

from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError

_ByCell = Union[ArrayLike, Callable[[slice, slice], Any], None]


@dataclass(frozen=True, init=False, eq=False)
class Grid:
    """Targets in rows and columns, which `Surface.tiles` works through in squares of at most `TILE` cells a side.

    Parameters
    ----------
    x, y : arrays of one dimension
        The coordinates of the columns and of the rows, ascending or descending.
    levels : array of one dimension, optional
        The last coordinate of each layer, for points that have three.
    pixel : (float, float), optional
        A cell's width and height, where they matter. By default, the steps of the axes, which must then be even.
    block : bool
        Predict each cell's mean, not its centre.
    covariates, mask : array or callable, optional
        Each cell's covariates, and whether it is wanted: as (len(y), len(x), k) and (len(y), len(x)), or as functions
        that give these for a slice of rows and one of columns. Those are called on the caller's thread.

    Examples
    --------
    >>> grid = Grid([0, 50, 100], [100, 0], mask=[[True, True, False], [True, True, True]])
    >>> (tile,) = krige(wells).tiles(grid)
    >>> np.isnan(tile.prediction).tolist()
    [[False, False, True], [False, False, False]]
    """

    TILE: ClassVar[int] = 256
    x: Floats
    y: Floats
    levels: Floats | None
    pixel: tuple[float, float] | None
    block: bool
    covariates: _ByCell
    mask: _ByCell

    def __init__(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        levels: ArrayLike | None = None,
        pixel: tuple[float, float] | None = None,
        block: bool = False,
        covariates: _ByCell = None,
        mask: _ByCell = None,
    ) -> None:
        x, y = as_numbers(x, "x coordinates"), as_numbers(y, "y coordinates")
        levels = None if levels is None else as_numbers(levels, "levels")
        vars(self).update(x=x, y=y, levels=levels, pixel=pixel, block=block, covariates=covariates, mask=mask)
        if not all(line.ndim == 1 and np.isfinite(line).all() for line in lines_of(self)):
            raise KrigingError("x and y must each be a row of finite numbers. For other targets, use predict.")
        if pixel is not None and not (np.shape(pixel) == (2,) and all(0.0 < side < 1e30 for side in pixel)):
            raise KrigingError("pixel must be a width and a height above zero.")
        if not (mask is None or callable(mask) or np.shape(mask) == (len(y), len(x))):
            raise KrigingError(
                "The mask has shape {shape}. Give it as ({count}, {total}).",
                shape=np.shape(mask),
                count=len(y),
                total=len(x),
            )


def lines_of(grid: Grid) -> list[Floats]:
    """Return the coordinates along each axis."""
    return [grid.x, grid.y, *([] if grid.levels is None else [grid.levels])]


def pixel_of(grid: Grid) -> tuple[float, float]:
    """Return a cell's width and height."""
    return grid.pixel or (_step(grid.x), _step(grid.y))


def _step(axis: Floats) -> float:
    steps = np.diff(axis)
    if not len(steps) or not steps[0] or not np.allclose(steps, steps[0], rtol=1e-6, atol=0.0):
        raise KrigingError("For cell means, x and y must each have two or more evenly spaced values.")
    return float(abs(steps.mean()))
