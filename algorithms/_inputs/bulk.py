"""A file's points in bulk, through OGR's Arrow stream, which is ten times as quick as a loop over features."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFields, QgsProcessingFeatureSource, QgsProviderRegistry, QgsWkbTypes

from ...kriging_core import Monitor
from .._framework.arrays import Floats
from .._framework.formats import gdal_errors
from .._framework.run import Run

_DRIVERS = ["GPKG", "ESRI Shapefile", "FlatGeobuf"]
_NUMBERS = (ogr.OFTReal, ogr.OFTInteger, ogr.OFTInteger64)
FEATURE_ID = -1  # in place of a field's index
_HEADER = 5  # bytes of a point's WKB before its coordinates


class NotInBulk(Exception):
    """The source is not all of a file, with numbers and whole points."""


def read_in_bulk(
    run: Run, name: str, source: QgsProcessingFeatureSource, fields: Sequence[int | None], monitor: Monitor
) -> tuple[Floats, list[Floats]] | None:
    """Return the places and the columns, or None if the source cannot be read in bulk."""
    try:
        table = np.hstack([np.zeros((2 + len(fields), 0)), *batches_in_bulk(run, name, source, fields, monitor)])
    except NotInBulk:
        return None
    return (np.ascontiguousarray(table[:2].T), list(table[2:])) if table.shape[1] == source.featureCount() else None


def batches_in_bulk(
    run: Run, name: str, source: QgsProcessingFeatureSource, fields: Sequence[int | None], monitor: Monitor
) -> Iterator[Floats]:
    """Yield a row for x, for y and for each field, batch by batch. `NotInBulk` may be raised after any of them."""
    address = _plain_file(run, name, source, fields)
    if address is None or not hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
        raise NotInBulk
    names = [
        None if field is None else "" if field == FEATURE_ID else source.fields().at(field).name() for field in fields
    ]
    try:
        with gdal_errors():
            file = gdal.OpenEx(address["path"], gdal.OF_VECTOR, _DRIVERS)
            layer = file and file.GetLayer(address.get("layerName") or address.get("layerId") or 0)
        if layer is None:
            raise NotInBulk
        batches = _stream(layer, names, source, monitor)
        while True:
            with gdal_errors():
                batch = next(batches, None)
            if batch is None:
                return
            yield batch
    except (OSError, ValueError) as error:
        raise NotInBulk from error


def _plain_file(
    run: Run, name: str, source: QgsProcessingFeatureSource, fields: Sequence[int | None]
) -> dict[str, Any] | None:
    """The stream sees no selection, filter, unsaved edit, join or virtual field."""
    given = run.parameters[name]
    layer = run.read("VectorLayer", name)
    limited = getattr(given, "featureLimit", -1) >= 0 or getattr(given, "filterExpression", "")
    if limited or getattr(given, "selectedFeaturesOnly", False) or layer is None:
        return None
    if layer.providerType() != "ogr" or layer.isEditable() or layer.subsetString():
        return None
    stored = QgsFields.FieldOrigin.OriginProvider
    if any(field not in (None, FEATURE_ID) and layer.fields().fieldOrigin(field) != stored for field in fields):
        return None
    address = {
        key: value for key, value in QgsProviderRegistry.instance().decodeUri("ogr", layer.source()).items() if value
    }
    is_point = QgsWkbTypes.flatType(source.wkbType()) == QgsWkbTypes.Type.Point
    return address if is_point and address.keys() <= {"path", "layerName", "layerId"} else None


def _stream(
    layer: Any, names: list[str | None], source: QgsProcessingFeatureSource, monitor: Monitor
) -> Iterator[Floats]:
    numeric = {field.GetName() for field in layer.schema if field.GetType() in _NUMBERS and not field.GetSubType()}
    if not set(names) <= {None, "", *numeric}:
        raise NotInBulk
    if any(names):  # with every field ignored, GDAL 3.6 leaves out the geometry too
        layer.SetIgnoredFields([field.GetName() for field in layer.schema if field.GetName() not in names])
    geometry = layer.GetGeometryColumn() or "wkb_geometry"
    width = QgsWkbTypes.coordDimensions(source.wkbType())
    done = 0
    for batch in layer.GetArrowStreamAsNumPy():
        monitor.report(done / max(source.featureCount(), 1))
        shapes = batch[geometry].tolist()
        if None in shapes or set(map(len, shapes)) != {_HEADER + 8 * width}:
            raise NotInBulk
        records = np.frombuffer(b"".join(shapes), np.uint8).reshape(len(shapes), -1)
        if not records[:, 0].all():  # big-endian
            raise NotInBulk
        places = records[:, _HEADER:].copy().view("<f8")
        cells = (
            places[:, 2]
            if name is None
            else np.ma.filled(batch[name or layer.GetFIDColumn() or "OGC_FID"].astype(float), math.nan)
            for name in names
        )
        yield np.vstack([places.T[:2], *cells])
        done += len(shapes)
