"""The sheets of an XLSX workbook, as ECMA-376 describes it."""

from __future__ import annotations

import datetime
import functools
import posixpath
import re
import zipfile
from typing import Any

from .cell_formats import BUILT_IN, iso_text, shown
from .sheets import MOST_COLUMNS, Rows, Sheet, elements


def xlsx_sheets(archive: zipfile.ZipFile) -> list[Sheet]:
    """Return those that hold cells, in their order."""
    book = next(path for kind, path in _related(archive, "").values() if kind == "officeDocument")
    related = _related(archive, book)
    reader = _Reader(archive, dict(related.values()))
    sheets = []
    for element in elements(archive, book, "workbookPr", "sheet"):
        if element.get("date1904") in ("1", "true"):
            reader.epoch = datetime.datetime(1904, 1, 1)
        elif element.tag == "sheet" and related[element.get("id")][0] == "worksheet":
            rows = functools.partial(reader.rows, related[element.get("id")][1])
            sheets.append(Sheet(element.get("name"), element.get("state", "visible") != "visible", rows))
    return sheets


def _related(archive: zipfile.ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """Return the kind and the path of each part that one refers to, by its id."""
    folder, name = posixpath.split(part)
    related = {}
    for link in elements(archive, posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
        path = posixpath.normpath(posixpath.join(folder, link.get("Target"))).lstrip("/")
        related[link.get("Id")] = link.get("Type").rpartition("/")[2], path
    return related


class _Reader:
    """The shared texts and the formats, with the ``epoch`` of the dates."""

    def __init__(self, archive: zipfile.ZipFile, parts: dict[str, str]) -> None:
        self._archive = archive
        self.epoch = datetime.datetime(1899, 12, 30)
        self._texts = (
            list(map(_text_of, elements(archive, parts["sharedStrings"], "si"))) if "sharedStrings" in parts else []
        )
        self._formats: list[str] = []
        codes = dict(BUILT_IN)
        for element in elements(archive, parts["styles"], "numFmts", "cellXfs") if "styles" in parts else ():
            if element.tag == "numFmts":
                codes.update({int(one.get("numFmtId")): one.get("formatCode") for one in element})
            else:
                self._formats = [codes.get(int(one.get("numFmtId", 0)), "") for one in element]

    def rows(self, part: str) -> Rows:
        """Yield the rows of a sheet."""
        number = 0
        for row in elements(self._archive, part, "row"):
            number = int(row.get("r", number + 1))
            cells: list[str] = []
            column = 0
            for cell in row.iter("c"):
                column = _column_of(cell.get("r", "").rstrip("0123456789")) or column + 1
                if (text := self._cell(cell)) and column <= MOST_COLUMNS:
                    cells += [*[""] * (column - len(cells) - 1), text]
            yield number, cells

    def _cell(self, cell: Any) -> str:
        kind = cell.get("t", "n")
        stored = cell.findtext("v") or ""
        if kind == "inlineStr":
            return "".join(map(_text_of, cell.iter("is")))
        if not stored or kind in ("str", "e"):
            return str(stored)
        if kind == "s":
            return self._texts[int(stored)]
        if kind == "b":
            return "TRUE" if stored in ("1", "true") else "FALSE"
        if kind == "d":
            return iso_text(datetime.datetime.fromisoformat(stored[:19].rstrip("Z"))) if "-" in stored else str(stored)
        style = int(cell.get("s", 0))
        return shown(float(stored), self._formats[style] if style < len(self._formats) else "", self.epoch)


@functools.lru_cache(maxsize=MOST_COLUMNS)
def _column_of(letters: str) -> int:
    return functools.reduce(lambda number, letter: 26 * number + ord(letter) - ord("A") + 1, letters.upper(), 0)


def _text_of(item: Any) -> str:
    """Return the runs of a text without its phonetic hints. A control character is stored as in _x000D_."""
    text = "".join(run.text or "" for run in (*item.findall("t"), *item.findall("r/t")))
    return re.sub(r"_x(00[0-9A-F]{2})_", lambda found: chr(int(found[1], 16)), text)
