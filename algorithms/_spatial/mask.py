"""The cells that a map covers: those in the polygons of MASK, or in the sampled area."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
)

from ...kriging_core import Channel, SampledArea
from .._framework.arrays import Flags, Floats, Integers
from .._framework.run import Run
from .degrees import ellipsoid_of
from .grid import Grid
from .polygons import memory_store, read_polygons

_PLANE = 'LOCAL_CS["grid"]'  # given to both the polygons and the cells, so that GDAL neither reprojects nor warns


class Cover(Protocol):
    """Where a map has values."""

    def covers(self, grid: Grid, rows: slice, columns: slice) -> Flags:
        """Return which cells of a tile."""


@dataclass(frozen=True)
class SampledCover:
    """The `Cover` of AREA=sampled. A cell that holds one of the ``points`` counts, however large it is."""

    area: SampledArea | Channel
    points: Floats

    def covers(self, grid: Grid, rows: slice, columns: slice) -> Flags:
        x, y = grid.centres()
        covered = self.area.covers(np.stack(np.meshgrid(x[columns], y[rows]), axis=-1).reshape(-1, 2))
        covered = covered.reshape(len(y[rows]), -1)
        if not covered.all():
            across = np.floor((grid.nearest_turn(self.points[:, 0]) - grid.left) / grid.width) - columns.start
            down = np.floor((grid.top - self.points[:, 1]) / grid.height) - rows.start
            here = (across >= 0) & (across < covered.shape[1]) & (down >= 0) & (down < covered.shape[0])
            covered[down[here].astype(np.int64), across[here].astype(np.int64)] = True
        return covered


class PolygonCover:
    """The `Cover` of some features, each given as its single polygons in the working CRS."""

    def __init__(self, features: list[list[QgsGeometry]], crs: QgsCoordinateReferenceSystem) -> None:
        ellipsoid = ellipsoid_of(crs)
        self._turns = (0.0, -ellipsoid.turn, ellipsoid.turn) if ellipsoid else (0.0,)
        self._store = memory_store()
        self._layer = self._store.CreateLayer("mask", osr.SpatialReference(_PLANE))
        self._parts = [list(map(self._added, parts)) for parts in features]

    def _added(self, polygon: QgsGeometry) -> Any:
        copy = ogr.Feature(self._layer.GetLayerDefn())
        copy.SetGeometry(ogr.CreateGeometryFromWkb(bytes(polygon.asWkb())))
        self._layer.CreateFeature(copy)
        return copy

    def covers(self, grid: Grid, rows: slice, columns: slice) -> Flags:
        """Return which cells of a tile have their centre in a polygon."""
        return self._burnt(self._layer, grid, rows, columns)

    def cells_of(self, grid: Grid, index: int) -> Integers:
        """Return the cells, counted along the rows, that have their centre in one of the features."""
        if not (parts := self._parts[index]):
            return np.zeros(0, np.int64)
        store = memory_store()
        layer = store.CreateLayer("zone", osr.SpatialReference(_PLANE))
        boxes = np.array([part.geometry().GetEnvelope() for part in parts])
        for part in parts:
            layer.CreateFeature(part.Clone())
        x, y = grid.centres()
        across = np.flatnonzero(
            np.any([(x + turn >= boxes[:, 0].min()) & (x + turn <= boxes[:, 1].max()) for turn in self._turns], axis=0)
        )
        down = np.flatnonzero((y >= boxes[:, 2].min()) & (y <= boxes[:, 3].max()))
        if not len(across) * len(down):
            return np.zeros(0, np.int64)
        rows, columns = np.nonzero(
            self._burnt(layer, grid, *(slice(int(line[0]), int(line[-1]) + 1) for line in (down, across)))
        )
        return (rows + down[0]) * grid.columns + columns + across[0]

    def _burnt(self, layer: Any, grid: Grid, rows: slice, columns: slice) -> Flags:
        tile = gdal.GetDriverByName("MEM").Create("", columns.stop - columns.start, rows.stop - rows.start)
        tile.SetProjection(_PLANE)
        left, *rest = grid.geotransform(rows.start, columns.start)
        for turn in self._turns:
            tile.SetGeoTransform((left + turn, *rest))
            gdal.RasterizeLayer(tile, [1], layer, burn_values=[1])
        covered: Flags = tile.ReadAsArray() > 0
        return covered


class Mask(PolygonCover):
    """A parameter's ``polygons``, with their ``extent``."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem, name: str = "MASK") -> None:
        self.polygons = read_polygons(run, crs, name)
        self.extent = self.polygons.extent
        super().__init__(self.polygons.parts, crs)
