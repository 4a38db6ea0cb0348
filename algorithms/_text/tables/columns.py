"""From a column's texts to numbers, dates or text."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ....kriging_core import KrigingError, Message, Monitor
from ..dates import looks_like_date, moment_of, read_dates
from ..numbers import TYPED, Readings

_MISSING = {"", "na", "n/a", "n.a.", "nan", "null", "none", "-", "--", "\u2013", "\u2014", ".", "#n/a", "#na", "\\n"}
_WHOLE, _CODE = re.compile(r"[-+]?[0-9]{1,15}"), re.compile(r"0[0-9]+|[0-9]{16,}")
_CURE = "Set DECIMAL_MARK to point or comma."
_AT_ONCE = 50_000
_DATE_NAME = re.compile(
    r"(?:^|[^a-z]|(?<=[a-z])(?=[A-Z]))(?i:date|datum|fecha|дата|timestamp|datetime)(?![a-z]{2})|(?i:datum$)"
)
_SERIAL_OF_1970 = 25569.0
_SERIALS = (-7305.0, 47482.0)  # days from 1970 to 1950 and to 2100


@dataclass(frozen=True)
class Column:
    """Its ``kind`` is whole, real, date, moment or text, and ``values`` has the value of each of its texts, or None.

    ``numbers`` has the number of each text whatever the kind, or NaN.
    """

    kind: str
    values: dict[str, Any]
    numbers: dict[str, float]


def type_columns(
    names: list[str], cells: list[Sequence[str]], mark: str, date_order: str, in_commas: bool, monitor: Monitor
) -> tuple[list[Column], list[str]]:
    """Return the columns, and any warnings. One that leaves its decimal mark open takes that of the others."""
    readings = []
    for texts, part in zip(cells, monitor.split(len(cells))):
        readings.append(Readings(_with_progress(list(dict.fromkeys(texts)), part)))
    marks = set[str]().union(*(column.marks for column in readings))
    columns = []
    warnings: list[str] = []
    for name, column in zip(names, readings):
        monitor.report(1.0)
        own = mark
        subject = Message("Column {name!r}", name=name)
        if mark == "auto" and column.doubtful and not column.marks and len(marks) == 1:
            (own,) = marks
            if ("," in column.doubtful) != (own == "comma"):
                number = column.numbers(own)[column.doubtful]
                warnings.append(
                    Message(
                        "{subject} can be read in two ways. As the others have a decimal {own}, {doubtful!r} was "
                        "read as {number:g}. If that is wrong: Set DECIMAL_MARK to point or comma.",
                        subject=subject,
                        own=Message(own),
                        doubtful=column.doubtful,
                        number=number,
                    )
                )
        elif mark == "auto":
            doubts = column.doubts(subject, _CURE)
            own = "comma" if column.marks == {"comma"} else "point"
            warnings += [] if in_commas else doubts
        typed, doubts = _typed(column.numbers(own), subject, date_order)
        if _DATE_NAME.search(name) and (dates := _from_serials(typed)):
            text, moment = next((text, moment) for text, moment in dates.values.items() if moment)
            typed = dates
            doubts.append(
                Message(
                    "{subject} was read as a spreadsheet's date numbers, so {text} is {moment:%Y-%m-%d}. If they are "
                    "none, rename it.",
                    subject=subject,
                    text=text,
                    moment=moment,
                )
            )
        columns.append(typed)
        warnings += doubts
    return columns, warnings


def _from_serials(column: Column) -> Column | None:
    days = {text: number - _SERIAL_OF_1970 for text, number in column.numbers.items() if math.isfinite(number)}
    if (
        column.kind not in ("whole", "real")
        or not days
        or not all(_SERIALS[0] < day < _SERIALS[1] for day in days.values())
    ):
        return None
    moments = {
        text: moment_of(round(days[text] * 86_400.0) / 86_400.0) if text in days else None for text in column.numbers
    }
    return Column("moment" if any(day % 1.0 for day in days.values()) else "date", moments, column.numbers)


def _with_progress(texts: list[str], monitor: Monitor) -> Iterator[str]:
    for first in range(0, len(texts), _AT_ONCE):
        monitor.report(first / len(texts))
        yield from texts[first : first + _AT_ONCE]


def _typed(numbers: dict[str, float], subject: str, date_order: str) -> tuple[Column, list[str]]:
    """Nothing is lost: a code such as 007 stays text, and so does a column with the likes of <0.5 among its numbers."""
    odd = [text for text, number in numbers.items() if not math.isfinite(number) and text.lower() not in _MISSING]
    found = {text: number for text, number in numbers.items() if math.isfinite(number)}
    texts: dict[str, Any] = {text: text.removesuffix(TYPED) or None for text in numbers}
    if not odd and all(map(_WHOLE.fullmatch, found)) and not any(map(_CODE.fullmatch, found)):
        return Column("whole", {text: int(found[text]) if text in found else None for text in numbers}, numbers), []
    if not odd and not all(text.isdigit() for text in found):
        return Column("real", {text: found.get(text) for text in numbers}, numbers), []
    if odd and not found and all(map(looks_like_date, odd)):
        try:
            days = read_dates(odd, subject, date_order)[0]
        except KrigingError as error:
            return Column("text", texts, numbers), [Message("{cause} Until then it stays text.", cause=error.message)]
        if all(-719_000 < day < 2.9e6 for day in days.values()):
            kind = "moment" if any(day % 1.0 for day in days.values()) else "date"
            return Column(
                kind, {text: moment_of(days[text]) if text in days else None for text in numbers}, numbers
            ), []
    if len(found) > len(odd):  # its numbers are written so that they cannot be read in two ways again
        texts.update({text: unmistakable(number) for text, number in found.items() if not text.isdigit()})
    return Column("text", texts, numbers), []


def unmistakable(number: float) -> str:
    """Return a number as text that cannot be read as thousands."""
    return repr(number) + "0" * bool(re.search(r"\.[0-9]{3}$", repr(number)))
