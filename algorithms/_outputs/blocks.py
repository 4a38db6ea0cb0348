"""OUTPUT_CELLS: a point for each mapped block of a 3D map."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...kriging_core import KrigingError, Monitor, Tile
from .._framework.arrays import Floats
from .._inputs.last_axis import Levels
from .._spatial.areas import cell_areas
from .._spatial.degrees import ellipsoid_of, metres_per_unit
from .._spatial.grid import Grid
from .fields import fields_for
from .vectors import LayerOutput, Row, Schema

_MOST_BLOCKS = 20_000_000
_NAMES = ("x", "y", "z", "volume", "prediction", "standard_error")


class Blocks:
    """Gathers the tiles' cells that have a value. A volume is in the CRS's unit squared, times that of the levels."""

    def __init__(self, grid: Grid, levels: Levels, step: float | None) -> None:
        if (count := grid.rows * grid.columns * len(levels.values)) > _MOST_BLOCKS:
            raise KrigingError(
                "The map has {count:,} blocks, and the limit of OUTPUT_CELLS is {most_blocks:,}. Raise PIXEL_SIZE.",
                count=count,
                most_blocks=_MOST_BLOCKS,
            )
        self._grid = grid
        self._levels = levels.values
        unit = 1.0 if ellipsoid_of(grid.crs) else metres_per_unit(grid.crs)
        self._areas = cell_areas(grid, np.arange(grid.rows * grid.columns)).reshape(grid.rows, -1) / unit**2
        has_steps = len(levels.values) > 1
        self._heights = np.abs(np.gradient(levels.values)) if has_steps else np.array([abs(step or math.nan)])
        self._tables: list[Floats] = []

    def take(self, tile: Tile) -> None:
        """Keep the cells of a tile."""
        x, y = self._grid.centres()
        volumes = self._areas[tile.rows, tile.columns] * self._heights[tile.level]
        errors = np.nan if tile.error is None else tile.error
        layers = x[tile.columns], y[tile.rows, None], self._levels[tile.level], volumes, tile.prediction, errors
        self._tables.append(np.stack(np.broadcast_arrays(*layers), axis=-1)[np.isfinite(tile.prediction)])

    def write(self, layer: LayerOutput, monitor: Monitor) -> str:
        """Write the points, and return the output."""
        schema = Schema(fields_for(dict.fromkeys(_NAMES, np.zeros(0))), QgsWkbTypes.Type.PointZ, self._grid.crs)
        return layer.write(schema, self._rows(), sum(map(len, self._tables)), monitor)

    def _rows(self) -> Iterator[Row]:
        for table in self._tables:
            for row in table.tolist():
                yield QgsGeometry(QgsPoint(*row[:3])), [None if math.isnan(number) else number for number in row]
