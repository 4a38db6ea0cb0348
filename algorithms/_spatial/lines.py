"""The vertices of lines, and of the outlines of polygons."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from .._framework.arrays import Floats

_PIECES = 400  # of each line, at least, before a transformation, so that long straight edges bend as they should


def straight_parts(geometry: QgsGeometry, with_z: bool = False) -> Iterator[QgsGeometry]:
    """Yield the lines and polygons of a geometry, which need not be valid."""
    kinds = QgsWkbTypes.GeometryType
    geometry.convertToStraightSegment()
    for part in geometry.asGeometryCollection():
        if not part.isEmpty() and part.type() in (kinds.LineGeometry, kinds.PolygonGeometry):
            if not with_z:
                part.get().dropZValue()
            part.get().dropMValue()
            yield part


def vertices_of(part: QgsGeometry, is_transformed: bool) -> Iterator[Floats]:
    """Yield those of a line or of each ring, with a column for any Z."""
    shape = part.constGet()
    is_polygon = part.type() == QgsWkbTypes.GeometryType.PolygonGeometry
    rings = [shape.exteriorRing(), *map(shape.interiorRing, range(shape.numInteriorRings()))] if is_polygon else [shape]
    for ring in rings:
        line = QgsGeometry(ring.clone())
        if is_polygon:
            line.get().close()
        if is_transformed and line.length() > 0.0:
            line = line.densifyByDistance(line.length() / _PIECES)
        yield np.frombuffer(bytes(line.asWkb()), np.float64, offset=9).reshape(-1, 2 + shape.is3D())
