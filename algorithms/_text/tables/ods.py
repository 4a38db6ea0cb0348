"""The sheets of an ODS workbook, as the OpenDocument standard describes it."""

from __future__ import annotations

import datetime
import functools
import re
import zipfile
from typing import Any

from ....kriging_core import Monitor
from .cell_formats import decorated, iso_text
from .sheets import MOST_COLUMNS, Sheet, elements

_MOST_ROWS = 1_048_576
_AROUND = re.compile(r"(\D*?)-?([0-9][0-9.,\s]*?)(?:E[-+][0-9]+)?(\D*)")


def ods_sheets(archive: zipfile.ZipFile, monitor: Monitor) -> list[Sheet]:
    """Return them in their order."""
    sheets = []
    hidden = set()  # names of styles
    rows: list[tuple[int, list[str]]] = []
    number = 1
    for element in elements(archive, "content.xml", "style", "table-row", "table"):
        if element.tag == "table-row":
            monitor.report()
            repeats = min(int(element.get("number-rows-repeated", 1)), _MOST_ROWS - number + 1)
            if cells := _cells_of(element):
                rows += [(number + index, cells) for index in range(repeats)]
            number += repeats
        elif element.tag == "table":
            sheets.append(
                Sheet(element.get("name"), element.get("style-name") in hidden, functools.partial(iter, rows))
            )
            rows = []
            number = 1
        elif any(part.get("display") == "false" for part in element.iter("table-properties")):
            hidden.add(element.get("name"))
    return sheets


def _cells_of(row: Any) -> list[str]:
    cells: list[str] = []
    column = 0
    for cell in row:
        repeats = min(int(cell.get("number-columns-repeated", 1)), MOST_COLUMNS - column)
        if text := _cell(cell):
            cells += [""] * (column - len(cells)) + [text] * repeats
        column += repeats
    return cells


def _cell(cell: Any) -> str:
    """A cell holds its value, and the text that shows it. Its comment is no child of the kind p."""
    text = "\n".join(map(_text_of, cell.findall("p")))
    if cell.get("date-value"):
        return iso_text(datetime.datetime.fromisoformat(cell.get("date-value")[:19]))
    if cell.get("value") is None or cell.get("value-type") in ("error", "string"):
        return text
    number = float(cell.get("value"))
    if cell.get("value-type") == "percentage":
        return f"{100.0 * number:.15g}%"
    before, digits, after = around.groups() if (around := _AROUND.fullmatch(text)) else (text, "", "")
    return decorated(number, before, after, len(digits) if digits.isdigit() else 0)


def _text_of(element: Any) -> str:
    own = {"s": " " * min(int(element.get("c", 1)), 100), "tab": "\t", "line-break": "\n"}.get(element.tag)
    return (own or element.text or "") + "".join(_text_of(child) + (child.tail or "") for child in element)
