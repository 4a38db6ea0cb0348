"""From text to a header and rows: which delimiter parts the cells, and where the table begins."""

from __future__ import annotations

import contextlib
import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

from ....kriging_core import KrigingError, Monitor
from ..numbers import is_number
from .places import angle_of, is_shape

DELIMITERS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}  # of equals, the first wins
_SAMPLE = 300  # rows
_WORD = re.compile(
    r'"((?:[^"]|"")*)"(?!\S)|(\S+(?: [(\[][^\s()\[\]]*[)\]]|(?<=[°º′″]) [NSEW](?!\S))?)'
)  # a unit in brackets stays with its name, and a hemisphere with its degrees
_ROWS_PER_REPORT = 20_000

Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Table:
    """The ``rows``, each with its line's number, under a ``header`` that is empty if there is none."""

    delimiter: str
    header: list[str]
    rows: list[Line]

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.header) or _usual_width(self.rows[:_SAMPLE])


def read_table(text: str, delimiter: str, is_header: Callable[[list[str]], bool], monitor: Monitor) -> Table:
    """Return the table. ``is_header`` recognises a header by its names; any other is the row above the numbers."""
    if (rewritten := _with_gslib_header(text)) is not text:
        text, delimiter = rewritten, "space"
    if declared := re.match(r'"?sep=(.)"?(?=\n)', text, re.IGNORECASE):  # as Excel understands it
        named = {mark: name for name, mark in DELIMITERS.items()}
        delimiter = named.get(declared[1], "auto") if delimiter == "auto" else delimiter
        text = text[declared.end() :]
    if delimiter == "auto":
        delimiter = max(DELIMITERS, key=lambda name: _merit(text[:1_000_000], name, is_header))
    lines: list[Line] = []
    for line in _lines(text, delimiter):
        if len(lines) % _ROWS_PER_REPORT == 0:
            monitor.report(len(lines) / (len(lines) + 5e5))
        lines.append(line)
    sample = lines[:_SAMPLE]
    width = _usual_width(sample)
    headers = [(index, names) for index, (_, cells) in enumerate(sample) if is_header(names := _names(cells, width))]
    if headers:  # a title may name the coordinates too, but seldom has the table's width
        index, names = min(headers, key=lambda header: len(header[1]) != width)
        return Table(delimiter, names, lines[index + 1 :])
    first = next((index for index, (_, cells) in enumerate(sample) if _is_data(cells, width)), None)
    if first is None:
        raise KrigingError(
            "INPUT has no rows with two numbers that could be coordinates. Check the file, or set DELIMITER."
        )
    above = sample[first - 1][1] if first else []
    if len(above) >= width and sum(map(bool, above)) > 1 and not any(map(is_number, above[:2])):
        return Table(delimiter, _names(above, width), lines[first:])
    return Table(delimiter, [], lines)


def _lines(text: str, delimiter: str, checked: bool = True) -> Iterator[Line]:
    """Yield the rows that are not empty, with their cells trimmed."""
    if delimiter == "space":
        for number, line in enumerate(io.StringIO(text), 1):
            if cells := [quoted.replace('""', '"') or plain for quoted, plain in _WORD.findall(line)]:
                yield number, cells
        return
    reader = csv.reader(io.StringIO(text), delimiter=DELIMITERS[delimiter], skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if (
                checked
                and reader.line_num > number
                and any(_swallows_rows(cell, len(cells), delimiter) for cell in cells)
            ):
                raise csv.Error
            if any(cells := [cell.strip() for cell in cells]):
                yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise KrigingError(
            "Line {number:,} opens a quotation mark that is not closed. Mend that line.", number=number
        ) from None


def _swallows_rows(cell: str, width: int, delimiter: str) -> bool:
    rows = (line.split(DELIMITERS[delimiter]) for line in cell.split("\n")[1:])
    return any(_is_data(cells, width) for cells in rows)


def _merit(text: str, delimiter: str, is_header: Callable[[list[str]], bool]) -> tuple[bool, int]:
    """The right delimiter shows a header above numbers, and leaves the most digits in numbers and in labels."""
    lines: list[Line] = []
    with contextlib.suppress(KrigingError):
        lines.extend(itertools.islice(_lines(text, delimiter, checked=False), _SAMPLE))
    width = _usual_width(lines)
    rows = [
        cells for _, cells in lines if len(cells) == width or (len(cells) > 1 and delimiter not in ("space", "tab"))
    ]
    numbers = [cell for cells in rows if _is_data(cells, 2) for cell in cells if _numbers_in(cell) or _is_label(cell)]
    has_header = bool(numbers) and any(
        len(cells) >= width - 1 and is_header(_names(cells, width)) for _, cells in lines
    )
    return has_header, sum(character.isdigit() for cell in numbers for character in cell)


def _is_label(cell: str) -> bool:
    """Splitting "Well 12" at its space must not count as finding a number."""
    return any(map(str.isalpha, cell)) and not set(cell) & set("\t;|,")


def _usual_width(lines: list[Line]) -> int:
    widths = Counter(len(cells) for _, cells in lines if _is_data(cells, 2))
    return max(widths, key=lambda width: (widths[width], width), default=0)


def _is_data(cells: list[str], width: int) -> bool:
    return len(cells) >= width and sum(map(_numbers_in, cells)) >= 2


def _numbers_in(cell: str) -> int:
    return 1 if is_number(cell) or angle_of(cell) else 2 * is_shape(cell)


def _with_gslib_header(text: str) -> str:
    """GSLIB has a title, the number of columns, and a line for each one's name. Put the names on the last of those."""
    lines = text[:200_000].split("\n", 2)
    count = int(match[1]) if len(lines) == 3 and (match := re.match(r" *([0-9]{1,4})(?:\s|$)", lines[1])) else 0
    *names, rest = text.split("\n", count + 2)[2:] if count else [text]
    first = rest.lstrip().split("\n", 1)[0].split()
    if (
        count < 2
        or len(first) != count
        or not all(map(is_number, first))
        or any(is_number((name.split() or ["0"])[0]) for name in names)
    ):
        return text
    return "\n" * (count + 1) + " ".join('"' + name.strip().replace('"', '""') + '"' for name in names) + "\n" + rest


def _names(cells: list[str], width: int) -> list[str]:
    """A header may be written as a comment."""
    first = cells[0].lstrip("#/ ")
    return cells[1:] if cells[0] and not first and len(cells) > width else [first, *cells[1:]]
