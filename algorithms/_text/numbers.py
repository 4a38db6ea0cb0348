"""Numbers that were stored as text, in either convention for the decimal mark."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Iterable

from ...kriging_core import KrigingError, Message

TYPED = "\u2060"  # an invisible ending of a number that a workbook has stored as one. Its mark is a point.
_SPACES = re.compile(r"(?<=\d)[\s'\u2019](?=\d{3}(?!\d))")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+|\d+)"
    return re.compile(rf"[-+]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?")


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def read_numbers(texts: Iterable[str], subject: str) -> tuple[dict[str, float], list[str]]:
    """Return each text's number, or NaN if it has none, and any warnings. ``subject`` names the column in messages."""
    column = Readings(texts)
    warnings = column.doubts(subject, "Convert it to numbers first, with the field calculator.")
    return column.numbers("comma" if column.marks == {"comma"} else "point"), warnings


class Readings:
    """A column's texts in both conventions. A text such as 1,234 takes its meaning from the others.

    ``marks`` has those of "point" and "comma" that some text needs as its decimal mark. ``doubtful`` is a text that
    means another number with each, if there is one.
    """

    def __init__(self, texts: Iterable[str]) -> None:
        self._readings = {text: readings_of(text) for text in texts}
        missing = {(point is None, comma is None) for point, comma in self._readings.values()}
        self.marks = {mark for mark, kind in (("point", (False, True)), ("comma", (True, False))) if kind in missing}
        both = [text for text, pair in self._readings.items() if None not in pair and pair[0] != pair[1]]
        self.doubtful = next((text for text in both if "," in text), both[0] if both else None)

    def doubts(self, subject: str, cure: str) -> list[str]:
        """Refuse a column that leaves its meaning open. With the likes of 1.234 alone, a warning will do."""
        if self.doubtful is None or len(self.marks) == 1:
            return []
        point, comma = self._readings[self.doubtful]
        numbers = {"subject": subject, "text": self.doubtful, "point": point, "comma": comma, "cure": cure}
        if "," in self.doubtful or self.marks:
            raise KrigingError(
                "{subject} can be read in two ways: {text!r} may be {point:g} or {comma:g}. {cure}", **numbers
            )
        template = (
            "{subject} can be read in two ways: {text!r} may be {point:g} or {comma:g}. It was read as {point:g}. If "
            "that is wrong: {cure}"
        )
        return [Message(template, **numbers)]

    def numbers(self, mark: str) -> dict[str, float]:
        """Return each text's number or NaN, with this decimal mark where both are possible."""
        ranked = ((text, pair[::-1] if mark == "comma" else pair) for text, pair in self._readings.items())
        return {
            text: first if first is not None else math.nan if other is None else other
            for text, (first, other) in ranked
        }


def readings_of(text: str) -> tuple[float | None, float | None]:
    """Return the number with a decimal point, and the number with a decimal comma."""
    if text.endswith(TYPED):
        with contextlib.suppress(ValueError):
            return float(text[:-1]), float(text[:-1])
    text = _SPACES.sub("", text.strip().replace("\u2212", "-"))
    point = float(text.replace(",", "")) if _WITH_POINT.fullmatch(text) else None
    comma = float(text.replace(".", "").replace(",", ".")) if _WITH_COMMA.fullmatch(text) else None
    return point, comma


def is_number(text: str) -> bool:
    """Return whether a text is a number in either convention."""
    return readings_of(text) != (None, None)
