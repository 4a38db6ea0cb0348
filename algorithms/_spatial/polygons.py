"""A parameter's polygons in the working CRS, and the outlines of a raster's cells."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsWkbTypes,
)

from ...kriging_core import KrigingError
from .._framework.arrays import Floats, Integers
from .._framework.language import tr
from .._framework.run import Run
from .crs import differs, name_of
from .degrees import ellipsoid_of, unwrapped
from .grid import Grid

_VERTICES_PER_OUTLINE = 400  # before a transformation, so that long straight edges bend as they should
_POLYGONS = QgsWkbTypes.GeometryType.PolygonGeometry
_NAMED = 5  # features in a message


@dataclass(frozen=True)
class Polygons:
    """The ``features`` of a ``source``, the valid single ``parts`` of each in the working CRS, and their extent."""

    source: QgsProcessingFeatureSource
    features: list[QgsFeature]
    parts: list[list[QgsGeometry]]
    extent: QgsRectangle

    def named(self, rows: Sequence[int] | Integers) -> str:
        """Return some features for a message."""
        return named_features([self.features[row].id() for row in rows])


def read_polygons(run: Run, crs: QgsCoordinateReferenceSystem, name: str) -> Polygons:
    """Return a parameter's polygons. A warning names the features that were repaired or cannot be used."""
    if (source := run.read("Source", name)) is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, name))
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = list(source.getFeatures(QgsFeatureRequest(), unchecked))
    monitor = run.monitor(0.0, 0.0)
    transform = QgsCoordinateTransform(source.sourceCrs(), crs, run.context.transformContext())
    parts, invalid, lost = [], [], []
    for feature in features:
        monitor.report()
        outline = QgsGeometry(feature.geometry())
        outline.convertToStraightSegment()
        own = polygons_in(outline)
        if own and not outline.isGeosValid():
            invalid.append(feature.id())
            own = polygons_in(QgsGeometry.unaryUnion([one for part in own for one in polygons_in(part.makeValid())]))
        placed = _transformed(own, transform) if differs(source.sourceCrs(), crs) else own
        if placed is None or not all(_is_finite(part.boundingBox()) for part in placed):
            lost.append(feature.id())
            placed = []
        parts.append(placed)
    if lost and not any(parts):
        raise KrigingError("{name} cannot be transformed to {crs}. Check its CRS.", name=name, crs=name_of(crs))
    if not any(parts):
        raise KrigingError("{name} has no polygons. Choose a polygon layer, or leave it blank.", name=name)
    if lost:
        run.warn(
            tr(
                "In {name}, {named_features} cannot be transformed to {crs}, and cannot be used.",
                name=name,
                named_features=named_features(lost),
                crs=name_of(crs),
            )
        )
    if invalid:
        run.warn(
            tr(
                "In {name}, the geometry of {named_features} is invalid. A repaired copy was used.",
                name=name,
                named_features=named_features(invalid),
            )
        )
    return Polygons(source, features, parts, _extent_of([part.boundingBox() for own in parts for part in own], crs))


def as_geojson(parts: Sequence[QgsGeometry]) -> dict[str, Any]:
    """Return single polygons as the core takes a zone."""
    return {"type": "MultiPolygon", "coordinates": list(map(_rings_of, parts))}


def outlines_of(grid: Grid, codes: Integers) -> dict[int, list[QgsGeometry]]:
    """Return the polygons of the cells that have each code above zero."""
    raster = gdal.GetDriverByName("MEM").Create("", grid.columns, grid.rows)
    raster.SetGeoTransform(grid.geotransform())
    band = raster.GetRasterBand(1)
    store = memory_store()
    band.WriteArray(codes.astype(np.uint8))
    layer = store.CreateLayer("outlines")
    layer.CreateField(ogr.FieldDefn("code", ogr.OFTInteger))
    gdal.Polygonize(band, band, layer, 0)
    outlines: dict[int, list[QgsGeometry]] = {}
    for feature in layer:
        polygon = QgsGeometry()
        polygon.fromWkb(bytes(feature.geometry().ExportToWkb()))
        outlines.setdefault(feature["code"], []).extend(polygons_in(polygon.makeValid()))
    return dict(sorted(outlines.items()))


def memory_store() -> Any:
    """Return a place in memory for GDAL's vector layers."""
    return (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")


def named_features(ids: Sequence[int]) -> str:
    """Return some features for a message."""
    listed = ", ".join(map(str, ids[:_NAMED]))
    if len(ids) > _NAMED:
        return tr("features {ids} and {more:,} more", ids=listed, more=len(ids) - _NAMED)
    return tr("features {ids}" if len(ids) > 1 else "feature {ids}", ids=listed)


def polygons_in(geometry: QgsGeometry) -> list[QgsGeometry]:
    """Return the single polygons of any geometry."""
    if not geometry.isMultipart():
        return [geometry] if geometry.type() == _POLYGONS and not geometry.isEmpty() else []
    return [polygon for part in geometry.asGeometryCollection() for polygon in polygons_in(part)]


def _rings_of(polygon: QgsGeometry) -> list[Floats]:
    shape = polygon.constGet().clone()
    shape.dropZValue()
    shape.dropMValue()
    rings = [shape.exteriorRing(), *map(shape.interiorRing, range(shape.numInteriorRings()))]
    return [np.frombuffer(bytes(ring.asWkb()), np.float64, offset=9).reshape(-1, 2) for ring in rings]


def _transformed(parts: list[QgsGeometry], transform: QgsCoordinateTransform) -> list[QgsGeometry] | None:
    step = sum(part.constGet().perimeter() for part in parts) / _VERTICES_PER_OUTLINE or 1.0
    placed = [part.densifyByDistance(step) for part in parts]
    try:
        for part in placed:
            part.transform(transform)
    except QgsCsException:
        return None
    ellipsoid = ellipsoid_of(transform.destinationCrs())
    return [_without_jumps(part, ellipsoid.turn) for part in placed] if ellipsoid else placed


def _is_finite(box: QgsRectangle) -> bool:
    corners = box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()
    return all(map(math.isfinite, corners)) and max(map(abs, corners)) < 1e30


def _without_jumps(polygon: QgsGeometry, turn: float) -> QgsGeometry:
    rings = [unwrapped(ring, turn) for ring in _rings_of(polygon)]
    for hole in rings[1:]:
        hole[:, 0] -= turn * np.round((hole[:, 0].mean() - rings[0][:, 0].mean()) / turn)
    return QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in ring.tolist()] for ring in rings])


def _extent_of(boxes: list[QgsRectangle], crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    extent = QgsRectangle(boxes[0])
    for box in boxes:
        extent.combineExtentWith(box)
    if ellipsoid := ellipsoid_of(crs):  # parts on both sides of the antimeridian lie close together
        west, east = ellipsoid.span(np.concatenate([np.linspace(box.xMinimum(), box.xMaximum(), 32) for box in boxes]))
        if east - west < 0.9 * min(extent.width(), ellipsoid.turn):
            return QgsRectangle(west, extent.yMinimum(), east, extent.yMaximum())
    return extent
