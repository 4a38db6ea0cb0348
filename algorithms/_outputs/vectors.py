"""Vector outputs."""

from __future__ import annotations

import contextlib
import datetime
import glob
import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

from ...kriging_core import KrigingError, Monitor
from .._framework.arrays import Floats, Integers
from .._framework.formats import check_features, gdal_errors, holds_others
from .._framework.input_files import input_at
from .._framework.language import tr
from .._framework.run import Run
from .._framework.staging import replacing_input, replacing_others
from .._framework.values import evaluated
from .._inputs.columns import as_text
from .._inputs.points import each_point
from .._spatial.crs import known
from .fields import fields_for

Row = tuple[Any, Sequence[Any]]
_ROWS_PER_REPORT = 2000
# Version 1.4 leaves out a time's zero milliseconds. QGIS's filters compare times as text, and then show a day too many.
_OF_GEOPACKAGES = ["VERSION=1.2"]


@dataclass(frozen=True)
class Schema:
    """What a layer's features have."""

    fields: QgsFields
    geometry: Any
    crs: QgsCoordinateReferenceSystem


@dataclass(frozen=True)
class LayerOutput:
    """The parameter ``name``. A file is written at ``stage`` first; a memory layer or a database has none."""

    run: Run
    name: str
    stage: Path | None

    def write(self, schema: Schema, rows: Iterable[Row], count: int, monitor: Monitor) -> str:
        """Write geometries with their attributes, and return the output. Only a staged one can be cancelled."""
        with self.run.staging.naming(self.name) if self.stage else contextlib.nullcontext():
            return self._write(schema, rows, count, monitor)

    def _write(self, schema: Schema, rows: Iterable[Row], count: int, monitor: Monitor) -> str:
        run = self.run
        run.schemas[self.name] = schema.fields.names(), schema.geometry
        parameters = {**run.parameters, self.name: self._staged_sink()} if self.stage else run.parameters
        flags = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        options = _OF_GEOPACKAGES if self.stage and self.stage.suffix.lower() == ".gpkg" else []
        try:
            sink, destination = run.algorithm.parameterAsSink(
                parameters, self.name, run.context, schema.fields, schema.geometry, schema.crs, flags, {}, options
            )
        except QgsProcessingException as error:
            raise KrigingError(
                "{name} cannot be written: {error}. Choose a GeoPackage.", name=self.name, error=error
            ) from None
        if sink is None:
            raise KrigingError(run.algorithm.invalidSinkError(run.parameters, self.name))
        with gdal_errors() if self.stage else contextlib.nullcontext():
            try:
                for index, (geometry, attributes) in enumerate(rows):
                    if self.stage and index % _ROWS_PER_REPORT == 0:
                        monitor.report(index / count)
                    feature = QgsFeature(schema.fields)
                    feature.setAttributes(list(attributes))
                    if geometry is not None:
                        feature.setGeometry(geometry)
                    if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                        raise KrigingError(
                            "{name} cannot be written: {lastError}. Check the disk, or choose a GeoPackage.",
                            name=self.name,
                            lastError=sink.lastError(),
                        )
            finally:
                del sink  # which commits and closes the file
        if not known(schema.crs) and (temporary := run.context.temporaryLayerStore().mapLayer(destination)):
            temporary.setCrs(QgsCoordinateReferenceSystem())  # QGIS has given it that of WGS 84
        if self.stage:
            # Older QGIS adds an extension of its own where a format has several, as GeoJSON and Arrow have.
            for misnamed in self.stage.parent.glob(f"{glob.escape(self.stage.name)}.*"):
                if not self.stage.exists():
                    misnamed.rename(self.stage)
            check_features(self.stage, count, len(schema.fields) > 1)  # one may become the key
        return run.destinations[self.name] if self.stage else str(destination)

    def _staged_sink(self) -> QgsProcessingOutputLayerDefinition:
        """Return the stage with the options of the real sink, such as its encoding and its layer's name."""
        sink = QgsProcessingOutputLayerDefinition(str(self.stage))
        sink.createOptions = getattr(self.run.parameters[self.name], "createOptions", {})
        return sink

    def write_points(
        self,
        source: QgsProcessingFeatureSource,
        kept: Integers | None,
        columns: Mapping[str, Floats],
        monitor: Monitor,
        renamed: Mapping[str, str] | None = None,
    ) -> str:
        """Write the source's points, or some rows in the given order, with their own fields and then the columns.

        Each part of a multipoint becomes a feature. NaN is written as NULL. Some own fields may be ``renamed``.
        """
        own = [
            (QgsGeometry(part.clone()) if math.isfinite(part.x()) else None, feature.attributes())
            for feature, part in each_point(source, QgsFeatureRequest(), monitor.part(0.0, 0.4))
        ]
        own = own if kept is None else [own[index] for index in kept]
        cells = _cells(columns) if columns else itertools.repeat([])
        rows = ((geometry, [*attributes, *added]) for (geometry, attributes), added in zip(own, cells))
        schema = Schema(
            self._with_columns(source, columns, renamed or {}),
            QgsWkbTypes.singleType(source.wkbType()),
            source.sourceCrs(),
        )
        return self.write(schema, rows, len(own), monitor.part(0.4, 1.0))

    def write_features(
        self,
        source: QgsProcessingFeatureSource,
        features: Sequence[QgsFeature],
        columns: Mapping[str, Floats],
        monitor: Monitor,
    ) -> str:
        """Write a source's features as they are, with their own fields and then the columns.

        A GeoPackage numbers its field fid anew, so that is copied where it would change.
        """
        if (key := source.fields().lookupField("fid")) >= 0:
            ids = [feature[key] for feature in features]
            if ids != list(range(1, len(ids) + 1)):
                columns = {"source_fid": np.array([as_text(one) for one in ids]), **columns}
        rows = (
            (feature.geometry(), [*feature.attributes(), *added]) for feature, added in zip(features, _cells(columns))
        )
        schema = Schema(self._with_columns(source, columns, {}), source.wkbType(), source.sourceCrs())
        return self.write(schema, rows, len(features), monitor)

    def _with_columns(
        self, source: QgsProcessingFeatureSource, columns: Mapping[str, Floats], renamed: Mapping[str, str]
    ) -> QgsFields:
        own = QgsFields()
        for field in source.fields().toList():
            field.setName(renamed.get(field.name(), field.name()))
            own.append(field)
        if taken := [name for name in columns if own.lookupField(name) >= 0]:
            self.run.warn(
                tr(
                    "The layer already has {taken}. The new fields of those names end in a number.",
                    taken=", ".join(taken),
                )
            )
        return QgsProcessingUtils.combineFields(own, fields_for(columns))

    def write_shapes(
        self,
        shapes: Sequence[QgsGeometry],
        crs: QgsCoordinateReferenceSystem,
        columns: Mapping[str, Floats],
        monitor: Monitor,
        kind: Any = None,
    ) -> str:
        """Write new geometries of one ``kind``, which is by default that of the first."""
        schema = Schema(fields_for(columns), shapes[0].wkbType() if kind is None else kind, crs)
        return self.write(schema, zip(shapes, _cells(columns)), len(shapes), monitor)

    def write_places(
        self, places: Floats, crs: QgsCoordinateReferenceSystem, columns: Mapping[str, Floats], monitor: Monitor
    ) -> str:
        """Write new points."""
        rows = [(QgsGeometry(QgsPoint(x, y)), cells) for (x, y), cells in zip(places.tolist(), _cells(columns))]
        return self.write(Schema(fields_for(columns), QgsWkbTypes.Type.Point, crs), rows, len(rows), monitor)

    def write_table(self, columns: Mapping[str, Floats], monitor: Monitor) -> str:
        """Write a table without geometry."""
        schema = Schema(fields_for(columns), QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())
        rows = [(None, cells) for cells in _cells(columns)]
        return self.write(schema, rows, len(rows), monitor)


@contextlib.contextmanager
def layer_output(run: Run, name: str = "OUTPUT") -> Iterator[LayerOutput]:
    """Yield a sink. If it is a file, it reaches its destination when the run ends well."""
    given: Any = run.parameters[name]
    is_defined = isinstance(given, QgsProcessingOutputLayerDefinition)
    text = str(evaluated(given.sink, run.context) if is_defined else given)
    names_provider = ":" in text[2:].split("/")[0].split("\\")[0]
    is_appended = is_defined and given.useRemapping()
    if text == QgsProcessing.TEMPORARY_OUTPUT or names_provider or "|" in text or is_appended:
        if reader := input_at(run, text):
            raise replacing_input(name, reader)
        yield LayerOutput(run, name, None)
        return
    path = str(run.read("OutputLayer", name))
    if not QgsVectorFileWriter.driverForExtension(Path(path).suffix or "none"):
        path += ".gpkg"  # as QGIS would
    destination = run.destination(name, path)
    with run.staging.staged(destination, name) as stage:
        if holds_others(destination, is_raster=False):
            raise replacing_others(name, destination)
        yield LayerOutput(run, name, stage)


def _cells(columns: Mapping[str, Floats]) -> Iterator[list[Any]]:
    for row in zip(*(column.tolist() for column in columns.values())):
        yield list(map(_cell, row))


def _cell(value: Any) -> Any:
    if isinstance(value, datetime.datetime):
        return QtCore.QDateTime(QtCore.QDate(value.date()), QtCore.QTime(value.time()))
    return None if isinstance(value, float) and not math.isfinite(value) else value


@contextlib.contextmanager
def optional_output(run: Run, name: str) -> Iterator[LayerOutput | None]:
    """Do as `layer_output`, if the layer is asked for."""
    with layer_output(run, name) if run.given(name) else contextlib.nullcontext() as layer:
        yield layer
