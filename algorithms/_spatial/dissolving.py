"""Water or land that was digitised in pieces, as one body."""

from __future__ import annotations

from qgis.core import Qgis, QgsGeometry, QgsSpatialIndex, QgsWkbTypes

from ...kriging_core import Monitor

_SLIVER = 1e-5  # of a polygon's size: a narrower gap between two comes from rounding


def dissolved(parts: list[QgsGeometry], monitor: Monitor) -> tuple[list[QgsGeometry], int]:
    """Return single parts with the polygons whose outlines meet merged, and how many those were.

    A polygon that lies wholly inside another is an island, and stays.
    """
    polygons = {row: part for row, part in enumerate(parts) if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry}
    index = QgsSpatialIndex()
    for row, polygon in polygons.items():
        index.addFeature(row, polygon.boundingBox())
    outlines = {row: QgsGeometry(polygon.constGet().boundary()) for row, polygon in polygons.items()}
    unseen = set(polygons)
    result = [part for row, part in enumerate(parts) if row not in polygons]
    pieces = 0
    for first in polygons:
        if first not in unseen:
            continue
        unseen.remove(first)
        body = [first]
        for row in body:  # which grows as neighbours are found
            monitor.report()
            gap = _gap(polygons[row])
            near = unseen.intersection(index.intersects(polygons[row].boundingBox().buffered(gap)))
            met = _meeting(outlines[row], {other: outlines[other] for other in sorted(near)}, gap)
            body += met
            unseen.difference_update(met)
        merged = _union([polygons[row] for row in body]) if len(body) > 1 else []
        result += merged or [polygons[row] for row in body]
        pieces += len(body) * bool(merged)
    return result, pieces


def _gap(polygon: QgsGeometry) -> float:
    box = polygon.boundingBox()
    return float(_SLIVER * max(box.width(), box.height()))


def _meeting(outline: QgsGeometry, others: dict[int, QgsGeometry], gap: float) -> list[int]:
    if not others or outline.isEmpty():
        return []
    band = outline.buffer(gap, 1)
    engine = QgsGeometry.createGeometryEngine(band.constGet())
    engine.prepareGeometry()
    return [row for row, other in others.items() if not other.isEmpty() and engine.intersects(other.constGet())]


def _union(polygons: list[QgsGeometry]) -> list[QgsGeometry]:
    """Growing and then shrinking closes the slivers."""
    gap = max(map(_gap, polygons))
    sharp = 1, Qgis.EndCapStyle.Flat, Qgis.JoinStyle.Miter, 10.0
    union = QgsGeometry.unaryUnion([polygon.makeValid().buffer(gap, *sharp) for polygon in polygons])
    return [part for part in union.buffer(-gap, *sharp).asGeometryCollection() if not part.isEmpty()]
