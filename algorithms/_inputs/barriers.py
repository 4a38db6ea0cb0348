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

_PIECES = 400  # of each line, at least, before a transformation, so that long straight edges bend as they should


def read_barriers(run: Run, crs: QgsCoordinateReferenceSystem) -> Barriers | None:
    """Return the barriers, if the parameter is given. Their geometry need not be valid."""
    if not run.given("BARRIERS"):
        return None
    if (source := run.read("Source", "BARRIERS")) is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, "BARRIERS"))
    unchecked, lines = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks, list[Floats]()
    transform, monitor, lost = transformer(run, source.sourceCrs(), crs), run.monitor(0.0, 0.0), 0
    for feature in source.getFeatures(QgsFeatureRequest().setNoAttributes(), unchecked):
        monitor.report()
        for line in _lines_of(QgsGeometry(feature.geometry()), differs(source.sourceCrs(), crs)):
            placed = transform(line)
            breaks = np.flatnonzero(~np.isfinite(placed).all(axis=1))
            lines += [part[bool(index) :] for index, part in enumerate(np.split(placed, breaks))]
            lost += len(breaks)
    if lost:
        run.warn(
            f"{lost:,} vertices of BARRIERS have no place in {name_of(crs)}, so their lines are open there. Clip it."
        )
    return Barriers(lines)


def _lines_of(geometry: QgsGeometry, is_transformed: bool) -> Iterator[Floats]:
    kinds = QgsWkbTypes.GeometryType
    geometry.convertToStraightSegment()
    for part in geometry.asGeometryCollection():
        if part.isEmpty() or part.type() not in (kinds.LineGeometry, kinds.PolygonGeometry):
            continue
        part.get().dropZValue()
        part.get().dropMValue()
        shape, is_polygon = part.constGet(), part.type() == kinds.PolygonGeometry
        for ring in (
            [shape.exteriorRing(), *map(shape.interiorRing, range(shape.numInteriorRings()))] if is_polygon else [shape]
        ):
            line = QgsGeometry(ring.clone())
            if is_polygon:
                line.get().close()
            if is_transformed and line.length() > 0.0:
                line = line.densifyByDistance(line.length() / _PIECES)
            yield np.frombuffer(bytes(line.asWkb()), np.float64, offset=9).reshape(-1, 2)
