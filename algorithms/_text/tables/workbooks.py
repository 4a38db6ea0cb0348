"""The sheets of an XLSX, XLS or ODS workbook, each as the text of a CSV file."""

from __future__ import annotations

import contextlib
import csv
import io
import re
import uuid
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal

from ....kriging_core import KrigingError, Monitor
from ..._framework.formats import gdal_errors
from .coordinates import listed, plain

_DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".xls": "XLS", ".ods": "ODS"}
# GDAL would take the first row for a header, and drop the cells that do not suit their column's type.
_SETTINGS = {"HEADERS": "DISABLE", "FIELD_TYPES": "STRING"}
_LIKE_THOUSANDS = re.compile(r"-?[0-9]{1,3}\.[0-9]{3}")
_ROWS_PER_REPORT = 2000


def is_workbook(path: Path) -> bool:
    """Return whether a file is a workbook. Some instruments name their text files .xls."""
    with path.open("rb") as file:
        return path.suffix.lower() in _DRIVERS and file.read(4) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def unpacked_size(path: Path) -> int:
    """Return how many bytes a file holds, once any archive is unpacked."""
    with contextlib.suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return sum(entry.file_size for entry in archive.infolist())
    return path.stat().st_size


def read_sheets(path: Path, wanted: str | None, monitor: Monitor) -> dict[str, str]:
    """Return the text of each sheet by its name, or of the one that has this name or this number, counted from 1."""
    driver = _DRIVERS[path.suffix.lower()]
    try:
        with _as_text(driver), _with_known_hours(path, driver) as address, gdal_errors():
            book = gdal.OpenEx(address, gdal.OF_VECTOR, [driver])
            if book is None:
                raise OSError
            sheets = {sheet.GetName(): sheet for sheet in map(book.GetLayer, range(book.GetLayerCount()))}
            names = list(sheets) if wanted is None else [_sheet_named(list(sheets), wanted)]
            return {name: _text_of(sheets[name], monitor) for name in names}
    except (OSError, zipfile.BadZipFile, zlib.error):
        raise KrigingError(
            "INPUT cannot be opened as a workbook. It may be damaged or have a password. Save it again, as XLSX or CSV."
        ) from None


@contextlib.contextmanager
def _as_text(driver: str) -> Iterator[None]:
    for name, value in _SETTINGS.items():
        gdal.SetThreadLocalConfigOption(f"OGR_{driver}_{name}", value)
    try:
        yield
    finally:
        for name in _SETTINGS:
            gdal.SetThreadLocalConfigOption(f"OGR_{driver}_{name}", None)


@contextlib.contextmanager
def _with_known_hours(path: Path, driver: str) -> Iterator[str]:
    """Yield the address of a copy whose formats write h:mm as hh:mm. Otherwise GDAL drops the time of day."""
    if driver != "XLSX":
        yield str(path)
        return
    copy, address = io.BytesIO(), f"/vsimem/{uuid.uuid4().hex}.xlsx"
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            target.writestr(name, re.sub(rb"(?i)(?<![a-z])h(?=\\?:m)", b"hh", data) if "styles" in name else data)
    gdal.FileFromMemBuffer(address, copy.getvalue())
    try:
        yield address
    finally:
        gdal.Unlink(address)


def _sheet_named(names: list[str], wanted: str) -> str:
    for name in names:
        if plain(name) == plain(wanted):
            return name
    if re.fullmatch("[0-9]{1,4}", wanted) and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    raise KrigingError(f"The workbook has no sheet {wanted[:40]!r}. Choose one as SHEET: {listed(names)}.")


def _text_of(sheet: Any, monitor: Monitor) -> str:
    """Each row keeps its number, for messages. A stored 1.234 gets a zero, so that it is not taken for thousands."""
    text = io.StringIO()
    writer, written = csv.writer(text), 0
    for row in sheet:
        if written % _ROWS_PER_REPORT == 0:
            monitor.report()
        text.write("\n" * (row.GetFID() - written - 1))
        cells = map(row.GetFieldAsString, range(row.GetFieldCount()))
        writer.writerow(f"{cell}0" if _LIKE_THOUSANDS.fullmatch(cell) else cell for cell in cells)
        written = row.GetFID()
    return text.getvalue()
