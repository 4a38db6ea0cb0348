"""The sheets of an XLSX, XLS or ODS workbook, each as the text of a CSV file."""

from __future__ import annotations

import contextlib
import csv
import functools
import io
import re
import zipfile
import zlib
from pathlib import Path
from typing import Any

from osgeo import gdal

from ....kriging_core import KrigingError, Message, Monitor
from ....kriging_core.machine import require_memory
from ..._framework.formats import gdal_errors
from ..numbers import TYPED
from .coordinates import listed, plain
from .ods import ods_sheets
from .sheets import Sheet
from .xlsx import xlsx_sheets

_ENDINGS = (".xlsx", ".xlsm", ".xls", ".ods")
# GDAL would take the first row for a header, and drop the cells that do not suit their column's type.
_OF_XLS = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}
_LIKE_THOUSANDS = re.compile(r"-?[0-9]{1,3}\.[0-9]{3}")
_ROWS_PER_REPORT = 2000
_MOST_ROWS, _BYTES_PER_CELL = 1_048_576, 100.0


def is_workbook(path: Path) -> bool:
    """Return whether a file is a workbook. Some instruments name their text files .xls."""
    with path.open("rb") as file:
        return path.suffix.lower() in _ENDINGS and file.read(4) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def unpacked_size(path: Path) -> int:
    """Return how many bytes a file holds, once any archive is unpacked."""
    with contextlib.suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return sum(entry.file_size for entry in archive.infolist())
    return path.stat().st_size


def read_sheets(path: Path, wanted: str | None, monitor: Monitor) -> dict[str, str]:
    """Return the text of each sheet that is not hidden, or of the one with this name or number, counted from 1."""
    try:
        with contextlib.ExitStack() as stack:
            if not zipfile.is_zipfile(path):
                sheets = _xls_sheets(path)
            elif "content.xml" in (archive := stack.enter_context(zipfile.ZipFile(path))).namelist():
                sheets = ods_sheets(archive, monitor)
            else:
                sheets = xlsx_sheets(archive)
            names = [sheet.name for sheet in sheets if not sheet.is_hidden]
            if wanted is not None:
                names = [_sheet_named([sheet.name for sheet in sheets], wanted)]
            elif hidden := [sheet.name for sheet in sheets if sheet.is_hidden]:
                monitor.report(0.0, Message("These hidden sheets were not read: {names}.", names=listed(hidden)))
            texts = {sheet.name: _text_of(sheet, monitor) for sheet in sheets if sheet.name in names}
            return {name: text for name, text in texts.items() if text}
    except KrigingError:
        raise
    except (
        OSError,
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        SyntaxError,
        RuntimeError,
        OverflowError,
        StopIteration,
        EOFError,
        zipfile.BadZipFile,
        zlib.error,
    ):
        raise KrigingError(
            "INPUT cannot be opened as a workbook. It may be damaged or have a password. Save it again, as XLSX or CSV."
        ) from None


def _xls_sheets(path: Path) -> list[Sheet]:
    """The old binary format is left to GDAL, which tells neither a cell's format nor whether a sheet is hidden."""

    def cells_of(row: Any) -> tuple[int, list[str]]:
        cells = map(row.GetFieldAsString, range(row.GetFieldCount()))
        return row.GetFID(), [cell + TYPED * bool(_LIKE_THOUSANDS.fullmatch(cell)) for cell in cells]

    for name, value in _OF_XLS.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        with gdal_errors():
            if (book := gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLS"])) is None:
                raise OSError
            layers = map(book.GetLayer, range(book.GetLayerCount()))
            return [Sheet(one.GetName(), False, functools.partial(iter, list(map(cells_of, one)))) for one in layers]
    finally:
        for name in _OF_XLS:
            gdal.SetThreadLocalConfigOption(name, None)


def _sheet_named(names: list[str], wanted: str) -> str:
    for name in names:
        if plain(name) == plain(wanted):
            return name
    if re.fullmatch("[0-9]{1,4}", wanted) and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    raise KrigingError(
        "The workbook has no sheet {wanted!r}. Choose one as SHEET: {names}.", wanted=wanted[:40], names=listed(names)
    )


def _text_of(sheet: Sheet, monitor: Monitor) -> str:
    """Each row keeps its number, for messages, and all have the same width."""
    rows = []
    for index, (number, cells) in enumerate(sheet.rows()):
        if index % _ROWS_PER_REPORT == 0:
            monitor.report()
        if any(cells):
            rows.append((min(number, _MOST_ROWS), cells))
    width = max((len(cells) for _, cells in rows), default=0)
    require_memory(
        _BYTES_PER_CELL * width * len(rows),
        Message("Reading the sheet {name!r}", name=sheet.name),
        "Convert it with ogr2ogr instead.",
    )
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for before, (number, cells) in zip([0, *(number for number, _ in rows)], rows):
        text.write("\n" * (number - before - 1))
        writer.writerow([*(cell.replace("\r", "") for cell in cells), *[""] * (width - len(cells))])
    return text.getvalue()
