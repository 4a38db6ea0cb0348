"""The steps from a text table or a workbook to a point layer."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...kriging_core import Ellipsoid, KrigingError, Monitor
from ...kriging_core.machine import require_memory
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._outputs.fields import new_field
from .._outputs.styling import present
from .._outputs.vectors import Schema, layer_output
from .._spatial.crs import given_crs, name_of
from .._spatial.degrees import ellipsoid_of
from .._spatial.no_fix import without_fix
from .._spatial.placing import in_one_zone, warn_of_places
from .._text.tables.coordinates import listed
from .._text.tables.decoding import decode
from .._text.tables.points import Hints, PointTable, names_coordinates, read_points
from .._text.tables.workbooks import is_workbook, read_sheets, unpacked_size

_BYTES_PER_BYTE = 45.0  # each cell becomes several Python objects
_BYTES_PER_BYTE_OF_XML = 15.0  # a workbook's markup takes over three times the bytes of its text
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
    x, y = (_text(run, name) for name in ("X_FIELD", "Y_FIELD"))
    choices = {name: run.read("EnumString", name.upper()) for name in ("delimiter", "decimal_mark", "date_order")}
    hints = Hints(x, y, crs and crs.isGeographic(), **choices)
    with layer_output(run) as layer:
        table = _table(run, hints, run.monitor(0.0, 0.5))
        if (lost := without_fix(table.points, bool(hints.in_degrees) or table.pair.kind == "degrees")).any():
            table = table.without(
                lost,
                tr(
                    "Skipped {count:,} rows at exactly 0, 0, far from the others, as from a GPS without a fix.",
                    count=lost.sum(),
                ),
            )
        run.warn(*table.warnings)
        fields = QgsFields()
        columns = []
        for name, column, cells in zip(table.names, table.columns, table.cells):
            kind, convert = _KINDS[column.kind]
            fields.append(new_field(name, kind))
            values = {text: None if value is None else convert(value) for text, value in column.values.items()}
            columns.append(map(values.get, cells))
        points = _placed(run, crs, table) if crs else table.points
        geometries = (QgsGeometry(QgsPoint(x, y)) for x, y in points.tolist())
        schema = Schema(fields, QgsWkbTypes.Type.Point, _checked_crs(run, crs, table))
        output = layer.write(schema, zip(geometries, zip(*columns)), len(table.points), run.monitor(0.5, 1.0))
    present(run, "OUTPUT", output, Path(run.read("File", "INPUT")).stem)
    return {"OUTPUT": output, "POINTS_USED": len(table.points), "POINTS_SKIPPED": table.skipped}


def _placed(run: Run, crs: QgsCoordinateReferenceSystem, table: PointTable) -> Floats:
    points = table.points
    for name, cells in zip(table.names, table.cells):
        points = in_one_zone(run, crs, points, name, cells)
    x, y = table.names[table.pair.x], table.names[table.pair.y]
    if table.pair.kind != "degrees":
        warn_of_places(run, crs, points, x, y, table.pair.kind == "plain" and not run.given("X_FIELD"))
    return points


def _text(run: Run, name: str) -> str | None:
    return str(run.read("String", name)).strip() or None


def _table(run: Run, hints: Hints, monitor: Monitor) -> PointTable:
    path = Path(run.read("File", "INPUT"))
    try:
        if not path.is_file():
            raise KrigingError("There is no file {path!r}. Choose a text table or a workbook as INPUT.", path=str(path))
        size = unpacked_size(path)
        needed = size * (_BYTES_PER_BYTE_OF_XML if is_workbook(path) else _BYTES_PER_BYTE)
        require_memory(
            needed, tr("A table of {size:,.0f} MB", size=size / 1000000.0), "Convert it with ogr2ogr instead."
        )
        if is_workbook(path):
            sheets = read_sheets(path, _text(run, "SHEET"), monitor.part(0.0, 0.0))
            return _first_with_coordinates(run, sheets, replace(hints, delimiter="comma"), monitor)
        text, warnings = decode(path.read_bytes(), _text(run, "ENCODING"))
    except OSError as error:
        raise KrigingError("INPUT cannot be read: {cause}. Close it in other programs.", cause=error.strerror) from None
    run.warn(*warnings)
    if run.given("SHEET"):
        run.warn("SHEET is not used, because INPUT is a text table.")
    return read_points(text, hints, monitor)


def _first_with_coordinates(run: Run, sheets: dict[str, str], hints: Hints, monitor: Monitor) -> PointTable:
    """Without such a sheet, the longest is read as any other table, so that its message says what is wrong."""
    if not sheets:
        raise KrigingError("The workbook has no sheet with cells. Choose another INPUT.")
    named = [name for name, text in sheets.items() if names_coordinates(text, hints)]
    name = named[0] if named else max(sheets, key=lambda name: len(sheets[name]))
    if others := named[1:] if named else [other for other in sheets if other != name]:
        run.warn(
            tr("The sheet {name!r} was read. To read {others} instead, set SHEET.", name=name, others=listed(others))
        )
    try:
        return read_points(sheets[name], hints, monitor)
    except KrigingError as error:
        raise KrigingError("In the sheet {name!r}: {cause}", name=name, cause=error.message) from None


def _checked_crs(run: Run, crs: QgsCoordinateReferenceSystem | None, table: PointTable) -> QgsCoordinateReferenceSystem:
    ellipsoid = ellipsoid_of(crs) if crs else None
    names = [table.names[table.pair.x], table.names[table.pair.y]]
    fits = np.mean((ellipsoid or Ellipsoid()).holds(table.points)) > 0.9
    are_degrees = table.pair.kind == "degrees" and fits
    if ellipsoid and not fits:
        raise KrigingError(
            "The CRS is in degrees, but {names!r} and {other_names!r} are no longitude and latitude. Set the true "
            "CRS, or swap X_FIELD and Y_FIELD if the latitude comes first.",
            names=names[0],
            other_names=names[1],
        )
    if crs and are_degrees and not ellipsoid:
        raise KrigingError(
            "{names!r} and {other_names!r} are degrees, and {crs} is not. Set CRS to the one that they are in, such "
            "as EPSG:4326. To krige in another, set TARGET_CRS there.",
            names=names[0],
            other_names=names[1],
            crs=name_of(crs),
        )
    if crs is None:
        run.warn(
            "No CRS was given for the coordinates, so they were taken as WGS 84. If that is wrong, set CRS."
            if are_degrees
            else (
                "No CRS was given for the coordinates, so the layer has none, and distances will be planar. If that "
                "is wrong, set CRS."
            )
        )
    return crs or QgsCoordinateReferenceSystem("EPSG:4326" if are_degrees else "")
