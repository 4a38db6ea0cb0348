"""The small maps of the report: taken from the raster as it is written, or else computed."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...kriging_core import Monitor, Surface, Tile
from .._inputs.survey import Survey
from .._maps.layout import Layout

_CELLS = 300  # along the longer side


class Preview:
    """A ``layout`` with fewer cells than another, at its middle level, and the ``prediction`` and ``error`` on it."""

    def __init__(self, whole: Layout) -> None:
        grid, levels = whole.grid, whole.levels
        self._step = step = math.ceil(max(grid.columns, grid.rows) / _CELLS)
        self._level, self._is_taken = len(levels.labels) // 2 if levels else 0, False
        columns, rows = math.ceil(grid.columns / step), math.ceil(grid.rows / step)
        grid = replace(grid, width=step * grid.width, height=step * grid.height, columns=columns, rows=rows)
        if levels:
            levels = replace(levels, values=levels.values[self._level, None], labels=[levels.labels[self._level]])
        self.layout, (self.prediction, self.error) = (
            Layout(grid, whole.mask, levels),
            np.full((2, rows, columns), np.nan),
        )

    def take(self, tile: Tile) -> None:
        """Keep some cells of a tile of the whole raster, if it has errors."""
        if tile.level == self._level and tile.error is not None:
            rows, columns = (np.arange(span.start, span.stop) for span in (tile.rows, tile.columns))
            kept = np.ix_(rows % self._step == self._step // 2, columns % self._step == self._step // 2)
            places = rows[kept[0]] // self._step, columns[kept[1]] // self._step
            self.prediction[places], self.error[places], self._is_taken = tile.prediction[kept], tile.error[kept], True

    def complete(self, survey: Survey, surface: Surface, monitor: Monitor) -> None:
        """Compute the maps, unless they were taken."""
        for tile in () if self._is_taken else surface.tiles(self.layout.targets(survey), error=True, progress=monitor):
            self.prediction[tile.rows, tile.columns], self.error[tile.rows, tile.columns] = tile.prediction, tile.error
