"""The steps from a text table to a point layer."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...kriging_core import Ellipsoid, KrigingError
from ...kriging_core.machine import require_memory
from .._framework.run import Run
from .._outputs.styling import name_on_load
from .._outputs.vectors import Schema, layer_output, new_field
from .._spatial.crs import given_crs, name_of
from .._spatial.degrees import ellipsoid_of
from .._text.tables.points import Hints, PointTable, read_points

_BYTES_PER_BYTE = 45.0  # each cell becomes several Python objects
_KINDS: dict[str, tuple[str, Callable[[Any], Any]]] = {
    "whole": ("LongLong", int),
    "real": ("Double", float),
    "text": ("QString", str),
    "date": ("QDate", lambda moment: QDate(moment.date())),
    "moment": ("QDateTime", lambda moment: QDateTime(QDate(moment.date()), QTime(moment.time()))),
}


def import_points(run: Run) -> dict[str, Any]:
    """Read the table and write the layer, and return the outputs."""
    crs = given_crs(run, "CRS")
    texts = {name: str(run.read("String", name)).strip() or None for name in ("X_FIELD", "Y_FIELD", "ENCODING")}
    choices = {name: run.read("EnumString", name.upper()) for name in ("delimiter", "decimal_mark", "date_order")}
    hints = Hints(texts["X_FIELD"], texts["Y_FIELD"], crs and crs.isGeographic(), texts["ENCODING"], **choices)
    with layer_output(run) as layer:
        table = read_points(_contents(run), hints, run.monitor(0.0, 0.5))
        run.warn(*table.warnings)
        fields, columns = QgsFields(), []
        for name, column, cells in zip(table.names, table.columns, table.cells):
            kind, convert = _KINDS[column.kind]
            fields.append(new_field(name, kind))
            values = {text: None if value is None else convert(value) for text, value in column.values.items()}
            columns.append(map(values.get, cells))
        geometries = (QgsGeometry(QgsPoint(x, y)) for x, y in table.points.tolist())
        schema = Schema(fields, QgsWkbTypes.Type.Point, _checked_crs(run, crs, table))
        output = layer.write(schema, zip(geometries, zip(*columns)), len(table.points), run.monitor(0.5, 1.0))
    name_on_load(run, output, Path(run.read("File", "INPUT")).stem)
    return {"OUTPUT": output, "POINTS_USED": len(table.points), "POINTS_SKIPPED": table.skipped}


def _contents(run: Run) -> bytes:
    path = Path(run.read("File", "INPUT"))
    if any(path.resolve() == Path(output).resolve() for output in run.destinations.values()):
        raise KrigingError("OUTPUT would replace INPUT. Give it a file of its own.")
    try:
        if not path.is_file():
            raise KrigingError(f"There is no file {str(path)!r}. Choose a text table as INPUT.")
        size = path.stat().st_size
        require_memory(_BYTES_PER_BYTE * size, f"A table of {size / 1e6:,.0f} MB", "Convert it with ogr2ogr instead.")
        return path.read_bytes()
    except OSError as error:
        raise KrigingError(f"INPUT cannot be read: {error.strerror}. Close it in other programs.") from None


def _checked_crs(run: Run, crs: QgsCoordinateReferenceSystem | None, table: PointTable) -> QgsCoordinateReferenceSystem:
    ellipsoid, names = ellipsoid_of(crs) if crs else None, [table.names[table.pair.x], table.names[table.pair.y]]
    fits = np.mean((ellipsoid or Ellipsoid()).holds(table.points)) > 0.9
    are_degrees = table.pair.kind == "degrees" and fits
    if ellipsoid and not fits:
        raise KrigingError(
            f"The CRS is in degrees, but {names[0]!r} and {names[1]!r} are no longitude and latitude. Set the true "
            "CRS, or swap X_FIELD and Y_FIELD if the latitude comes first."
        )
    if crs and are_degrees and not ellipsoid:
        raise KrigingError(
            f"{names[0]!r} and {names[1]!r} are degrees, and {name_of(crs)} is not. Set CRS to the one that they "
            "are in, such as EPSG:4326. To krige in another, set TARGET_CRS there."
        )
    if crs is None:
        taken = "they were taken as WGS 84" if are_degrees else "the layer has none, and distances will be planar"
        run.warn(f"No CRS was given for the coordinates, so {taken}. If that is wrong, set CRS.")
    return crs or QgsCoordinateReferenceSystem("EPSG:4326" if are_degrees else "")
