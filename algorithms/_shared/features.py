"""Vector outputs."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ...kriging_core import KrigingError
from ...kriging_core._arrays import Flags, Floats
from ...kriging_core._monitor import Monitor
from .base import Run
from .reading import each_point

_Row = tuple[Any, Sequence[Any]]


def write_points(
    run: Run, source: QgsProcessingFeatureSource, kept: Flags | None, columns: Mapping[str, Floats], monitor: Monitor
) -> str:
    """Write OUTPUT: the source's points, or those that are kept, with their own fields and then the columns.

    Each part of a multipoint becomes a feature. NaN is written as NULL.
    """
    if taken := [name for name in columns if source.fields().lookupField(name) >= 0]:
        run.warn(f"The layer already has {', '.join(taken)}. The new fields of those names end in a number.")
    rows = [
        (QgsGeometry(part.clone()) if math.isfinite(part.x()) else None, feature.attributes())
        for feature, part in each_point(source, QgsFeatureRequest(), monitor)
    ]
    rows = rows if kept is None else [rows[index] for index in np.flatnonzero(kept)]
    fields = QgsProcessingUtils.combineFields(source.fields(), _fields(columns))
    return _write(run, fields, QgsWkbTypes.singleType(source.wkbType()), source.sourceCrs(), rows, columns)


def write_table(run: Run, columns: Mapping[str, Floats]) -> str:
    """Write OUTPUT as a table without geometry."""
    rows: list[_Row] = [(None, [])] * len(next(iter(columns.values())))
    return _write(run, _fields(columns), QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem(), rows, columns)


def _fields(columns: Mapping[str, Floats]) -> QgsFields:
    fields = QgsFields()
    for name, column in columns.items():
        fields.append(QgsField(name, QVariant.Double if column.dtype.kind == "f" else QVariant.LongLong))
    return fields


def _write(
    run: Run,
    fields: QgsFields,
    kind: Any,
    crs: QgsCoordinateReferenceSystem,
    rows: Sequence[_Row],
    columns: Mapping[str, Floats],
) -> str:
    """The sink is opened last and the loop cannot be cancelled, so that no run leaves half a layer."""
    sink, destination = run.read("Sink", "OUTPUT", fields, kind, crs, QgsFeatureSink.SinkFlag.RegeneratePrimaryKey)
    if sink is None:
        raise KrigingError(run.algorithm.invalidSinkError(run.parameters, "OUTPUT"))
    for (geometry, own), *added in zip(rows, *(column.tolist() for column in columns.values())):
        feature = QgsFeature(fields)
        feature.setAttributes([*own, *(value if math.isfinite(value) else None for value in added)])
        if geometry is not None:
            feature.setGeometry(geometry)
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise KrigingError(f"OUTPUT cannot be written: {sink.lastError()}. Check the disk, or choose a GeoPackage.")
    return str(destination)
