"""The small maps of the report: taken from the raster as it is written, or else computed."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...kriging_core import Monitor, Surface, Tile
from .._framework.arrays import Floats
from .._inputs.chances import Chances
from .._inputs.survey import Survey
from .._maps.layout import Layout
from .._maps.zones import Zones
from .._spatial.grid import grid_around
from .._spatial.mask import PolygonCover

_CELLS = 300  # along the longer side
_NEARBY = 2.0  # extents of the points: the report's maps leave out zones that lie farther off


class Preview:
    """A ``layout`` with fewer cells than another, at the level that has the most points.

    It has the ``prediction``, the ``error``, and the ``probability`` of exceeding any ``threshold``.
    """

    def __init__(self, whole: Layout, threshold: float | None = None, cells: int = _CELLS) -> None:
        grid, levels = whole.grid, whole.levels
        self.threshold = threshold
        self._step = step = math.ceil(max(grid.columns, grid.rows) / cells)
        self._level = levels.fullest if levels else 0
        self._is_taken = False
        columns, rows = math.ceil(grid.columns / step), math.ceil(grid.rows / step)
        grid = replace(grid, width=step * grid.width, height=step * grid.height, columns=columns, rows=rows)
        if levels:
            values = levels.values[self._level, None]
            labels = [levels.labels[self._level]]
            levels = replace(levels, values=values, labels=labels, fullest=0)
        self.layout = replace(whole, grid=grid, levels=levels, client=None)
        self.prediction, self.error, self.probability = np.full((3, rows, columns), np.nan)

    def take(self, tile: Tile) -> None:
        """Keep some cells of a tile of the whole raster."""
        if tile.level == self._level:
            self._is_taken = tile.error is not None and (self.threshold is None or tile.probability is not None)
            self.keep(tile, False)

    def complete(self, survey: Survey, surface: Surface, monitor: Monitor) -> None:
        """Compute the maps, unless they were all taken."""
        for tile in (
            () if self._is_taken else self.layout.tiles(survey, surface, Chances(True, (), self.threshold), monitor)
        ):
            self.keep(tile, True)

    def keep(self, tile: Tile, is_own: bool) -> None:
        """Keep a tile of the preview's own layout, or some cells of one of the whole raster."""
        step = 1 if is_own else self._step
        rows, columns = (np.arange(span.start, span.stop) for span in (tile.rows, tile.columns))
        kept = np.ix_(rows % step == step // 2, columns % step == step // 2)
        for own, layer in zip(
            (self.prediction, self.error, self.probability), (tile.prediction, tile.error, tile.probability)
        ):
            if layer is not None:
                own[rows[kept[0]] // step, columns[kept[1]] // step] = layer[kept]


def preview_of_zones(survey: Survey, zones: Zones, threshold: float | None, places: Floats | None = None) -> Preview:
    """Return a preview of the zones near the points, or of the ground around the points where the zones are specks."""
    around = grid_around(survey.run, survey.points if places is None else places, survey.crs)
    corners = zones.corners()
    corners[:, 0] = around.nearest_turn(corners[:, 0])
    outline = around.outline()
    near = corners[(np.abs(corners - outline.mean(axis=0)) <= _NEARBY * np.ptp(outline, axis=0).max()).all(axis=1)]
    if len(near) >= 4:
        grid = grid_around(survey.run, near, survey.crs)
        preview = Preview(Layout(grid, cover := PolygonCover(zones.parts, survey.crs)), threshold)
        small = preview.layout.grid
        if cover.covers(small, slice(0, small.rows), slice(0, small.columns)).mean() > 0.05:
            return preview
    return Preview(Layout(around), threshold)
