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
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.crs import differs, name_of, transformer
from .._spatial.lines import straight_parts, vertices_of
from .._spatial.polygons import named_features
from .codes import without_codes
from .columns import as_numbers
from .measurements import Measurements
from .points import fields_of

_NO_Z = {
    "LINES": "LINES has no Z. Give the lines' value as LINES_FIELD, or as one number in LINES_VALUE.",
    "BREAKLINES": "BREAKLINES has no Z. Give the lines' height as BREAKLINES_FIELD.",
}


@dataclass(frozen=True)
class KnownLines:
    """The ``lines`` of the parameter ``name``, with the ``ids`` of their features and their ``shapes`` in its CRS."""

    name: str
    lines: Lines
    ids: Integers
    shapes: list[QgsGeometry]

    def added_to(self, read: Measurements | None, space: Space, period: float | None = None) -> Measurements:
        """Return any measurements, followed by the samples of the lines."""
        points = Data(read.points, read.values, None, read.errors, space, read.censored, read.lines) if read else None
        data, pieces = self.lines.sampled(points, space, period)
        read = read or Measurements(data.points[:0], data.values[:0], np.zeros(0, bool), self.ids[:0])
        count = len(read.values)
        shapes = np.empty(len(self.shapes), object)
        shapes[:] = self.shapes
        return Measurements(
            data.points,
            data.values,
            np.append(read.kept, np.ones(len(pieces), bool)),
            np.append(np.full(count, -1) if read.ids is None else read.ids, self.ids[pieces]),
            data.censored,
            data.errors,
            lines=data.lines,
            origins=np.append(
                np.full(count, "INPUT") if read.origins is None else read.origins, [self.name] * len(pieces)
            ),
            shapes=np.append(np.full(count, None) if read.shapes is None else read.shapes, shapes[pieces]),
        )


def line_source(run: Run, name: str = "LINES") -> QgsProcessingFeatureSource:
    """Return the features of a parameter."""
    if (source := run.read("Source", name)) is None:
        raise KrigingError(run.algorithm.invalidSourceError(run.parameters, name))
    return source


def read_lines(run: Run, crs: QgsCoordinateReferenceSystem, monitor: Monitor, name: str = "LINES") -> KnownLines:
    """Return the lines that have a value. A warning names the others."""
    source = line_source(run, name)
    fields = fields_of(run, source, f"{name}_FIELD", name)
    value = run.number(f"{name}_VALUE")
    if fields and value is not None:
        raise KrigingError("LINES_FIELD cannot be combined with LINES_VALUE. Give one or the other.")
    takes_z = not fields and value is None
    if takes_z and not QgsWkbTypes.hasZ(source.wkbType()):
        raise KrigingError(_NO_Z[name])
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    features = list(source.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(fields), unchecked))
    own = np.full(len(features), np.nan if value is None else value)
    if fields:
        own = as_numbers(run, [feature[fields[0]] for feature in features], f"{name}_FIELD")[0]
        own = without_codes(run, own, f"{name}_FIELD")
    transform = transformer(run, source.sourceCrs(), crs)
    is_transformed = differs(source.sourceCrs(), crs)
    vertices, values, ids, shapes = list[Floats](), list[Floats](), list[int](), list[QgsGeometry]()
    unvalued, unplaced = dict[int, None](), dict[int, None]()
    for index, (feature, level) in enumerate(zip(features, own)):
        monitor.report(index / len(features))
        for part in straight_parts(QgsGeometry(feature.geometry()), takes_z):
            for line in vertices_of(part, is_transformed):
                placed = transform(line[:, :2])
                levels = line[:, 2] if line.shape[1] > 2 else np.asarray(level)
                if not np.isfinite(levels).all():
                    unvalued[feature.id()] = None
                elif not np.isfinite(placed).all():
                    unplaced[feature.id()] = None
                else:
                    vertices.append(placed)
                    values.append(levels)
                    ids.append(feature.id())
                    shapes.append(part)
    for skipped, template in (
        (unvalued, "Skipped {features} of {name}: no value."),
        (unplaced, "Skipped {features} of {name}: no place in {crs}."),
    ):
        if skipped:
            run.warn(tr(template, features=named_features(list(skipped)), name=name, crs=name_of(crs)))
    if not vertices:
        raise KrigingError(
            "{name} has no line with a place and a value. Check its filter, its CRS and {name}_FIELD.", name=name
        )
    monitor.report(1.0, tr("Read {count:,} lines.", count=len(vertices)))
    return KnownLines(name, Lines(vertices, values), np.array(ids), shapes)
