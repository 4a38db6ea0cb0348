"""BARRIERS: lines, and the outlines of polygons, in the working CRS."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...kriging_core import Barriers, KrigingError
from .._framework.arrays import Floats
from .._framework.run import Run
from .._spatial.crs import differs, name_of, transformer
from .._spatial.dissolving import dissolved

_PIECES = 400  # of each line, at least, before a transformation, so that long straight edges bend as they should


def read_barriers(run: Run, crs: QgsCoordinateReferenceSystem) -> Barriers | None:
    """Return the barriers, if the parameter is given. Their geometry need not be valid."""
    if not run.given("BARRIERS"):
        return None
    if (source := run.read("Source", "BARRIERS")) is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, "BARRIERS"))
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    transform, monitor = transformer(run, source.sourceCrs(), crs), run.monitor(0.0, 0.0)
    parts: list[QgsGeometry] = []
    for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked):
        monitor.report()
        parts += _flat_parts(QgsGeometry(feature.geometry()))
    parts, pieces = dissolved(parts, monitor)
    if pieces:
        run.advise(
            f"{pieces:,} polygons of BARRIERS touch or overlap, so they were dissolved. To keep the edges between "
            "them as barriers, convert them with 'Polygons to lines'."
        )
    lines: list[Floats] = []
    lost = 0
    for part in parts:
        monitor.report()
        for line in _lines_of(part, differs(source.sourceCrs(), crs)):
            placed = transform(line)
            breaks = np.flatnonzero(~np.isfinite(placed).all(axis=1))
            lines += [part[bool(index) :] for index, part in enumerate(np.split(placed, breaks))]
            lost += len(breaks)
    if lost:
        run.warn(
            f"{lost:,} vertices of BARRIERS have no place in {name_of(crs)}, so their lines are open there. Clip it."
        )
    return Barriers(lines)


def _flat_parts(geometry: QgsGeometry) -> Iterator[QgsGeometry]:
    kinds = QgsWkbTypes.GeometryType
    geometry.convertToStraightSegment()
    for part in geometry.asGeometryCollection():
        if not part.isEmpty() and part.type() in (kinds.LineGeometry, kinds.PolygonGeometry):
            part.get().dropZValue()
            part.get().dropMValue()
            yield part


def _lines_of(part: QgsGeometry, is_transformed: bool) -> Iterator[Floats]:
    shape = part.constGet()
    is_polygon = part.type() == QgsWkbTypes.GeometryType.PolygonGeometry
    rings = [shape.exteriorRing(), *map(shape.interiorRing, range(shape.numInteriorRings()))] if is_polygon else [shape]
    for ring in rings:
        line = QgsGeometry(ring.clone())
        if is_polygon:
            line.get().close()
        if is_transformed and line.length() > 0.0:
            line = line.densifyByDistance(line.length() / _PIECES)
        yield np.frombuffer(bytes(line.asWkb()), np.float64, offset=9).reshape(-1, 2)
