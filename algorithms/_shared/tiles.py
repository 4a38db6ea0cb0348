"""A surface on a grid, with the grid's covariates and its mask."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...kriging_core import Surface
from ...kriging_core._arrays import Floats
from ...kriging_core._monitor import Monitor
from ...kriging_core._tiling import Axes, Tile, in_tiles
from .grid import Grid
from .mask import Mask
from .survey import Survey


def map_tiles(
    survey: Survey, surface: Surface, grid: Grid, mask: Mask | None, error: bool, monitor: Monitor
) -> Iterator[Tile]:
    """Yield the tiles as they are written: masked, and clipped if they are probabilities."""
    x, y = grid.centres()

    def covariates(rows: slice, columns: slice) -> Floats:
        centres = np.stack(np.meshgrid(x[columns], y[rows]), axis=-1).reshape(-1, 2)
        return survey.covariates.at(centres, Monitor(lambda *_: survey.run.feedback.isCanceled()))

    sides = (grid.width, grid.height) if survey.run.given("BLOCK") and survey.run.read("Boolean", "BLOCK") else None
    for tile in in_tiles(
        surface._fitted, Axes(x, y, sides, covariates if survey.covariates.names else None), error, monitor
    ):
        if survey.threshold is not None:
            np.clip(tile.prediction, 0.0, 1.0, out=tile.prediction)
        if mask:
            outside = ~mask.covers(grid, tile.rows, tile.columns)
            tile.prediction[outside] = np.nan
            if tile.error is not None:
                tile.error[outside] = np.nan
        yield tile
