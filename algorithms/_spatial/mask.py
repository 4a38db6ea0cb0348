"""The cells that a map covers: those in the polygons of MASK, or in the sampled area."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsWkbTypes,
)

from ...kriging_core import KrigingError, SampledArea
from .._framework.arrays import Flags, Floats, Integers
from .._framework.run import Run
from .crs import differs, name_of
from .degrees import ellipsoid_of, unwrapped
from .grid import Grid

_VERTICES_PER_OUTLINE = 400  # before a transformation, so that long straight edges bend as they should
_PLANE = 'LOCAL_CS["grid"]'  # given to both the polygons and the cells, so that GDAL neither reprojects nor warns


class Cover(Protocol):
    """Where a map has values."""

    def covers(self, grid: Grid, rows: slice, columns: slice) -> Flags:
        """Return which cells of a tile."""


@dataclass(frozen=True)
class SampledCover:
    """The `Cover` of AREA=sampled. A cell that holds one of the ``points`` counts, however large it is."""

    area: SampledArea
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


class Mask:
    """A parameter's polygons in the working CRS, with their ``source``, its ``features``, and their ``extent``."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem, name: str = "MASK") -> None:
        self.source = source = run.read("Source", name)
        if source is None:
            raise KrigingError(run.algorithm.invalidSourceError(run.parameters, name))
        self._store = _memory()
        self._layer = self._store.CreateLayer("mask", osr.SpatialReference(_PLANE))
        transform = QgsCoordinateTransform(source.sourceCrs(), crs, run.context.transformContext())
        extents, ellipsoid = [], ellipsoid_of(crs)
        self._turns = (0.0, -ellipsoid.turn, ellipsoid.turn) if ellipsoid else (0.0,)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        self.features = list(source.getFeatures(QgsFeatureRequest(), unchecked))
        self._parts: list[list[Any]] = []
        for feature in self.features:
            outline = QgsGeometry(feature.geometry())
            self._parts.append([])
            if outline.isEmpty() or outline.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
                continue
            outline.convertToStraightSegment()
            if differs(source.sourceCrs(), crs):
                outline = outline.densifyByDistance(outline.constGet().perimeter() / _VERTICES_PER_OUTLINE or 1.0)
                try:
                    outline.transform(transform)
                except QgsCsException:
                    raise KrigingError(f"{name} cannot be transformed to {name_of(crs)}. Check its CRS.") from None
            for part in outline.asGeometryCollection():
                if ellipsoid and differs(source.sourceCrs(), crs):
                    part = _without_jumps(part, ellipsoid.turn)
                extents.append(part.boundingBox())
                copy = ogr.Feature(self._layer.GetLayerDefn())
                copy.SetGeometry(ogr.CreateGeometryFromWkb(bytes(part.asWkb())))
                self._layer.CreateFeature(copy)
                self._parts[-1].append(copy)
        if not extents:
            raise KrigingError(f"{name} has no polygons. Choose a polygon layer, or leave it blank.")
        self.extent = QgsRectangle(extents[0])
        for extent in extents:
            self.extent.combineExtentWith(extent)
        if ellipsoid:  # parts on both sides of the antimeridian lie close together
            longitudes = np.concatenate([np.linspace(box.xMinimum(), box.xMaximum(), 32) for box in extents])
            west, east = ellipsoid.span(longitudes)
            if east - west < 0.9 * min(self.extent.width(), ellipsoid.turn):
                self.extent = QgsRectangle(west, self.extent.yMinimum(), east, self.extent.yMaximum())

    def covers(self, grid: Grid, rows: slice, columns: slice) -> Flags:
        """Return which cells of a tile have their centre in a polygon."""
        return self._burnt(self._layer, grid, rows, columns)

    def cells_of(self, grid: Grid, index: int) -> Integers:
        """Return the cells, counted along the rows, that have their centre in one of the features."""
        if not (parts := self._parts[index]):
            return np.zeros(0, np.int64)
        store = _memory()
        layer, boxes = (
            store.CreateLayer("zone", osr.SpatialReference(_PLANE)),
            np.array([part.geometry().GetEnvelope() for part in parts]),
        )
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


def _memory() -> Any:
    return (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")


def _without_jumps(polygon: QgsGeometry, turn: float) -> QgsGeometry:
    rings = [unwrapped(np.array([(vertex.x(), vertex.y()) for vertex in ring]), turn) for ring in polygon.asPolygon()]
    for hole in rings[1:]:
        hole[:, 0] -= turn * np.round((hole[:, 0].mean() - rings[0][:, 0].mean()) / turn)
    return QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in ring.tolist()] for ring in rings])
