"""From a point layer to arrays."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsPoint,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...kriging_core import KrigingError
from ...kriging_core._arrays import Flags, Floats
from ...kriging_core._monitor import Monitor
from .base import Run
from .crs import differs, name_of, transformer
from .numbers import read_numbers
from .suspects import suspects

_FEATURES_PER_REPORT = 2000


@dataclass(frozen=True)
class Measurements:
    """The points that have a place and a value, and which of the layer's points they are."""

    points: Floats
    values: Floats
    kept: Flags


def point_source(run: Run, name: str) -> QgsProcessingFeatureSource:
    """Return a parameter's features, which must be points."""
    source = run.read("Source", name)
    if source is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, name))
    kind = QgsWkbTypes.geometryType(source.wkbType())
    if kind == QgsWkbTypes.GeometryType.NullGeometry:
        raise KrigingError(f"{name} is a table without geometry. Make a point layer from its coordinates first.")
    if kind not in (QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.UnknownGeometry):
        raise KrigingError(
            f"{name} holds {QgsWkbTypes.displayString(source.wkbType())} features, not points. "
            "Make points from them first, with 'Centroids' or 'Extract vertices'."
        )
    return source


def read_measurements(
    run: Run, source: QgsProcessingFeatureSource, crs: QgsCoordinateReferenceSystem, monitor: Monitor
) -> Measurements:
    """Return the source's points in the CRS, with the values of FIELD. The log says what was skipped, and why."""
    field = _field_index(run, source)
    subject = "The geometry's Z" if field is None else f"Field {source.fields().at(field).name()!r}"
    points, cells = read_places(run, source, crs, field, monitor)
    if not cells:
        raise KrigingError("INPUT has no points. Check its filter and its selection, or choose another layer.")

    values, texts = _as_numbers(run, cells, subject)
    placed, valued = np.isfinite(points).all(axis=1), np.isfinite(values)
    if not placed.any():
        cause = f"can be transformed to {name_of(crs)}" if differs(source.sourceCrs(), crs) else "has a geometry"
        raise KrigingError(f"No point of INPUT {cause}. Check the layer's coordinates and its CRS.")
    if not (placed & valued).any():
        example = f" (first value: {texts[0][:40]!r})" if texts else ""
        raise KrigingError(f"{subject} has no numbers{example}. Choose a numeric field as FIELD.")

    if unplaced := int((~placed).sum()):
        run.warn(f"Skipped {unplaced:,} of {len(values):,} points: no geometry, or no place in the target CRS.")
    if unvalued := int((placed & ~valued).sum()):
        example = f", or holds text such as {texts[0][:40]!r}" if texts else ""
        run.warn(f"Skipped {unvalued:,} of {len(values):,} points: {subject} is empty or not finite{example}.")
    measurements = Measurements(points[placed & valued], values[placed & valued], placed & valued)
    run.warn(*suspects(measurements.points, measurements.values))
    monitor.report(1.0, f"Read {len(measurements.values):,} points.")
    return measurements


def _field_index(run: Run, source: QgsProcessingFeatureSource) -> int | None:
    names = ", ".join(repr(name) for name in source.fields().names()[:30]) or "it has none"
    if not run.given("FIELD"):
        if not QgsWkbTypes.hasZ(source.wkbType()):
            raise KrigingError(f"FIELD is blank, and the points have no Z. Choose a field of the layer: {names}.")
        return None
    name = run.read("String", "FIELD")
    if (index := int(source.fields().lookupField(name))) < 0:
        raise KrigingError(f"The layer has no field {name!r}. Choose one of its fields as FIELD: {names}.")
    return index


def each_point(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest, monitor: Monitor
) -> Iterator[tuple[QgsFeature, QgsPoint]]:
    """Yield each part of each feature, which lasts until the next. A feature without points has one, at NaN."""
    nowhere, total = [QgsPoint(math.nan, math.nan)], max(source.featureCount(), 1)
    features = source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    for index, feature in enumerate(features):
        if index % _FEATURES_PER_REPORT == 0:
            monitor.report(index / total)
        geometry = feature.geometry()
        shape = geometry.constGet()
        if isinstance(shape, QgsPoint):
            yield feature, shape
        else:
            for part in [part for part in geometry.constParts() if isinstance(part, QgsPoint)] or nowhere:
                yield feature, part


def read_places(
    run: Run, source: QgsProcessingFeatureSource, crs: QgsCoordinateReferenceSystem, field: int | None, monitor: Monitor
) -> tuple[Floats, list[Any]]:
    """Return the place in the CRS of `each_point`, and its cell of the field or else its Z."""
    request = QgsFeatureRequest().setSubsetOfAttributes([] if field is None else [field])
    places, cells = array("d"), []
    for feature, part in each_point(source, request, monitor):
        places.extend((part.x(), part.y()))
        cells.append(part.z() if field is None else feature[field])
    points, transform = np.array(places).reshape(-1, 2), transformer(run, source.sourceCrs(), crs)
    placed = np.flatnonzero(np.isfinite(points).all(axis=1))
    for first in range(0, len(placed), _FEATURES_PER_REPORT):
        monitor.report(1.0)
        rows = placed[first : first + _FEATURES_PER_REPORT]
        points[rows] = transform(points[rows])
    return points, cells


def _as_numbers(run: Run, cells: list[Any], subject: str) -> tuple[Floats, list[str]]:
    """Return the cells as numbers, with NaN where there is none, and the texts that were not numbers."""
    if set(map(type, cells)) <= {float, int, bool}:
        return np.array(cells, dtype=np.float64), []
    cells = [cell if isinstance(cell, (float, int, str)) else _as_text(cell) for cell in cells]
    numbers, warnings = read_numbers(dict.fromkeys(cell for cell in cells if isinstance(cell, str)), subject)
    run.warn(*warnings)
    values = np.array([numbers[cell] if isinstance(cell, str) else cell for cell in cells], dtype=np.float64)
    return values, [text for text, number in numbers.items() if math.isnan(number) and text.strip()]


def _as_text(cell: Any) -> str:
    return "" if cell is None or cell == NULL else str(cell)
