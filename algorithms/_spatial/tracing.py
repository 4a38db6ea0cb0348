"""Smooth lines and polygons from a raster's cells, by GDAL's contouring.

All is traced in cells, from the raster's first corner, and `placed` on the map at the end.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsRectangle
from qgis.PyQt.QtGui import QTransform
from scipy import ndimage

from ...kriging_core import Monitor
from .._framework.arrays import Flags, Floats
from .areas import SQUARE_METRES_PER_HECTARE, area_scale
from .grid import Grid
from .polygons import memory_store, polygons_in

_RIM = 3  # cells by which values go on past their edge, so that every line crosses it
_ROUNDING = 1.2  # cells; an outline that is blurred so far has no steps
_SIMPLIFIED = 0.1  # cells


class Field:
    """Values that go on past their edge and into their gaps, with each cell cut into ``parts`` along a side."""

    def __init__(self, values: Floats, parts: int = 1, blur: float = 0.0) -> None:
        self._parts = parts
        whole = _extended(np.pad(values.astype(np.float64), _RIM, constant_values=np.nan))
        if parts > 1:  # a cubic spline, but no higher or lower than the cells around, so that a step makes no ripples
            places = (np.indices([parts * size for size in whole.shape]) + 0.5) / parts - 0.5
            filters = ndimage.minimum_filter, ndimage.maximum_filter
            bounds = (np.kron(extreme(whole, 3), np.ones((parts, parts))) for extreme in filters)
            whole = np.clip(ndimage.map_coordinates(whole, places, mode="nearest"), *bounds)
        self._values = ndimage.gaussian_filter(whole, blur, mode="nearest") if blur else whole

    def at(self, places: Floats) -> Floats:
        """Return the values at some columns and rows."""
        cells = (places[:, ::-1].T + _RIM) * self._parts - 0.5
        return np.asarray(ndimage.map_coordinates(self._values, cells, order=1, mode="nearest"))

    def lines(self, levels: Sequence[float], monitor: Monitor) -> list[tuple[float, Floats]]:
        """Return the level and the vertices of each contour."""
        raster = gdal.GetDriverByName("MEM").Create("", *self._values.shape[::-1], 1, gdal.GDT_Float64)
        raster.SetGeoTransform((-_RIM, 1.0 / self._parts, 0.0, -_RIM, 0.0, 1.0 / self._parts))
        # GDAL nudges a cell that is within 1e-6 of a level, so the levels are brought to be about 1 apart.
        origin = levels[0]
        unit = float(np.ptp(self._values)) / 1000.0 or 1.0
        scaled = (np.array(levels) - origin) / unit
        raster.GetRasterBand(1).WriteArray((self._values - origin) / unit)
        store = memory_store()
        layer = store.CreateLayer("contours")
        layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
        arguments = 0.0, 0.0, scaled.tolist(), 0, 0.0, layer, -1, 0
        gdal.ContourGenerate(raster.GetRasterBand(1), *arguments, callback=lambda done, *_: int(not monitor(done)))
        monitor.report(1.0)
        lines = []
        for feature in layer:
            shape = feature.geometry()
            shape.FlattenTo2D()
            vertices = np.frombuffer(bytes(shape.ExportToWkb(ogr.wkbNDR)), "<f8", offset=9).reshape(-1, 2)
            lines.append((levels[int(np.argmin(np.abs(scaled - feature.GetField(0))))], vertices))
        return lines


def _extended(values: Floats) -> Floats:
    """Return the values with each gap filled: close to its edge by carrying the slope on, and else with the nearest."""
    distances, nearest = ndimage.distance_transform_edt(np.isnan(values), return_indices=True)
    whole = values[tuple(nearest)]
    close = np.array(np.nonzero((distances > 0.0) & (distances <= 2 * _RIM)))
    opposite = np.clip(2 * nearest[(slice(None), *close)] - close, 0, np.array(values.shape)[:, None] - 1)
    whole[tuple(close)] += np.nan_to_num(whole[tuple(close)] - values[tuple(opposite)])
    return np.asarray(whole)


def line_of(vertices: Floats) -> QgsGeometry:
    """Return a line through some points."""
    line = QgsGeometry()
    line.fromWkb(struct.pack("<BII", 1, 2, len(vertices)) + vertices.astype("<f8").tobytes())
    return line


def faces_of(lines: Sequence[Floats], outline: QgsGeometry) -> tuple[list[QgsGeometry], Floats]:
    """Return the polygons into which some lines cut an outline, and a point inside each."""
    edges = QgsGeometry.unaryUnion([QgsGeometry(outline.constGet().boundary()), *map(line_of, lines)])
    engine = QgsGeometry.createGeometryEngine(outline.constGet())
    engine.prepareGeometry()
    faces, places = [], []
    for face in polygons_in(QgsGeometry.polygonize([edges])):
        inner = face.pointOnSurface()
        if not inner.isEmpty() and engine.contains(inner.constGet()):
            faces.append(face)
            places.append((inner.constGet().x(), inner.constGet().y()))
    return faces, np.reshape(places, (-1, 2))


def smooth_outline(cells: Flags, rounding: float = _ROUNDING, tolerance: float = _SIMPLIFIED) -> QgsGeometry:
    """Return the outline of some cells without their steps. Along the raster's own edge it is straight."""
    frame = QgsGeometry.fromRect(QgsRectangle(0.0, 0.0, *map(float, cells.shape[::-1])))
    if cells.all():
        return frame
    field = Field(ndimage.gaussian_filter(1.0 * cells, rounding, mode="nearest"))
    faces, places = faces_of([line for _, line in field.lines([0.5], Monitor())], frame)
    outline = QgsGeometry.collectGeometry([face for face, share in zip(faces, field.at(places)) if share > 0.5])
    return outline if outline.isEmpty() else valid(outline.simplify(tolerance))


def valid(shape: QgsGeometry) -> QgsGeometry:
    """Return the polygons of any geometry as one valid multipolygon."""
    return QgsGeometry.collectGeometry(polygons_in(shape if shape.isGeosValid() else shape.makeValid()))


def placed(shape: QgsGeometry, grid: Grid, is_undone: bool = False) -> QgsGeometry:
    """Return a geometry in cells as one on the map, or the reverse."""
    left, a, b, top, c, d = grid.geotransform()
    transform = QTransform(a, c, b, d, left, top)
    if is_undone:  # Qt takes a matrix with cells of a few millionths of a degree for singular
        (across, down) = np.linalg.inv([[a, b], [c, d]])
        size = np.array([left, top])
        transform = QTransform(across[0], down[0], across[1], down[1], -across @ size, -down @ size)
    moved = QgsGeometry(shape)
    moved.transform(transform)
    return moved


def hectares_of(polygon: QgsGeometry, grid: Grid) -> float:
    """Return the true area of a polygon on the map. One that the CRS stretches unevenly is measured in strips."""
    box = polygon.boundingBox()
    corners = np.array([(x, y) for x in (box.xMinimum(), box.xMaximum()) for y in (box.yMinimum(), box.yMaximum())])
    scales = area_scale(grid.crs, corners)
    pieces = [polygon]
    if np.ptp(scales) > 1e-2 * scales.min():
        edges = np.linspace(box.yMinimum(), box.yMaximum(), 33).tolist()
        strips = (QgsRectangle(box.xMinimum(), low, box.xMaximum(), high) for low, high in zip(edges, edges[1:]))
        pieces = [piece for strip in strips if (piece := polygon.clipped(strip)).area() > 0.0]
    centres = np.array([tuple(piece.centroid().asPoint()) for piece in pieces])
    return float(area_scale(grid.crs, centres) @ [piece.area() for piece in pieces]) / SQUARE_METRES_PER_HECTARE
