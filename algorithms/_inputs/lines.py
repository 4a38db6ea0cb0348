"""LINES: contours, shores and breaklines with their values, in the working CRS."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...kriging_core import Data, KrigingError, Lines, Monitor, Space
from .._framework.arrays import Floats, Integers
from .._framework.run import Run
from .._spatial.crs import differs, name_of, transformer
from .._spatial.lines import straight_parts, vertices_of
from .._spatial.polygons import named_features
from .columns import as_numbers
from .measurements import Measurements
from .points import fields_of


@dataclass(frozen=True)
class KnownLines:
    """Some ``lines`` for the core, and for each the ``ids`` of its feature and its ``shapes`` in the layer's CRS."""

    lines: Lines
    ids: Integers
    shapes: list[QgsGeometry]

    def added_to(self, read: Measurements | None, space: Space) -> Measurements:
        """Return any points, followed by the samples of the lines."""
        points = Data(read.points, read.values, None, read.errors, space, read.censored) if read else None
        data = self.lines.as_data(points, space)
        numbers = np.zeros(0, np.int64) if data.lines is None else data.lines[data.lines >= 0]
        kept = np.append(read.kept if read else np.zeros(0, bool), np.ones(len(numbers), bool))
        ids = np.append(read.ids if read and read.ids is not None else numbers[:0], self.ids[numbers])
        return Measurements(data.points, data.values, kept, ids, data.censored, data.errors, None, data.lines)


def line_source(run: Run) -> QgsProcessingFeatureSource:
    """Return the features of LINES."""
    if (source := run.read("Source", "LINES")) is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, "LINES"))
    return source


def read_lines(run: Run, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> KnownLines:
    """Return the lines that have a value. A warning names the others."""
    source = line_source(run)
    fields, value = fields_of(run, source, "LINES_FIELD", "LINES"), run.number("LINES_VALUE")
    if fields and value is not None:
        raise KrigingError("LINES_FIELD cannot be combined with LINES_VALUE. Give one or the other.")
    takes_z = not fields and value is None
    if takes_z and not QgsWkbTypes.hasZ(source.wkbType()):
        raise KrigingError("LINES has no Z. Give the lines' value as LINES_FIELD, or as one number in LINES_VALUE.")
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = list(source.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(fields), unchecked))
    own = np.full(len(features), np.nan if value is None else value)
    if fields:
        own = as_numbers(run, [feature[fields[0]] for feature in features], "LINES_FIELD")[0]
    transform, is_transformed = transformer(run, source.sourceCrs(), crs), differs(source.sourceCrs(), crs)
    vertices, values, ids, shapes = list[Floats](), list[Floats](), list[int](), list[QgsGeometry]()
    unvalued, unplaced = dict[int, None](), dict[int, None]()
    for index, (feature, level) in enumerate(zip(features, own)):
        monitor.report(index / len(features))
        for part in straight_parts(QgsGeometry(feature.geometry()), takes_z):
            for line in vertices_of(part, is_transformed):
                placed, levels = transform(line[:, :2]), line[:, 2] if line.shape[1] > 2 else np.asarray(level)
                if not np.isfinite(levels).all():
                    unvalued[feature.id()] = None
                elif not np.isfinite(placed).all():
                    unplaced[feature.id()] = None
                else:
                    vertices.append(placed)
                    values.append(levels)
                    ids.append(feature.id())
                    shapes.append(part)
    for skipped, reason in ((unvalued, "no value"), (unplaced, f"no place in {name_of(crs)}")):
        if skipped:
            run.warn(f"Skipped {named_features(list(skipped))} of LINES: {reason}.")
    if not vertices:
        raise KrigingError("LINES has no line with a place and a value. Check its filter, its CRS and LINES_FIELD.")
    monitor.report(1.0, f"Read {len(vertices):,} lines.")
    return KnownLines(Lines(vertices, values), np.array(ids), shapes)
