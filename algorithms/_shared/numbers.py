"""Numbers that were stored as text, in either convention for the decimal mark."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from ...kriging_core import KrigingError

_SPACES = re.compile(r"(?<=\d)[\s'\u2019](?=\d{3}(?!\d))")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+|\d+)"
    return re.compile(rf"[-+]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?")


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def read_numbers(texts: Iterable[str], subject: str) -> tuple[dict[str, float], list[str]]:
    """Return each text's number, or NaN if it has none, and any warnings. ``subject`` names the column in messages.

    A text such as 1,234 takes its meaning from the others in the column.
    """
    readings = {text: _readings(text) for text in texts}
    has_point = any(comma is None and point is not None for point, comma in readings.values())
    has_comma = any(point is None and comma is not None for point, comma in readings.values())
    doubtful = [text for text, (point, comma) in readings.items() if None not in (point, comma) and point != comma]
    warnings = []
    if doubtful and has_point == has_comma:
        example = next((text for text in doubtful if "," in text), doubtful[0])
        point, comma = readings[example]
        problem = f"{subject} can be read in two ways: {example!r} may be {point:g} or {comma:g}."
        if "," in example or has_comma:
            raise KrigingError(f"{problem} Convert it to numbers first, with the field calculator.")
        warnings.append(f"{problem} It was read as {point:g}.")
    first = 1 if has_comma and not has_point else 0
    ranked = {text: (pair[first], pair[1 - first], math.nan) for text, pair in readings.items()}
    return {
        text: next(number for number in numbers if number is not None) for text, numbers in ranked.items()
    }, warnings


def _readings(text: str) -> tuple[float | None, float | None]:
    """Return the number with a decimal point, and the number with a decimal comma."""
    text = _SPACES.sub("", text.strip().replace("\u2212", "-"))
    point = float(text.replace(",", "")) if _WITH_POINT.fullmatch(text) else None
    comma = float(text.replace(".", "").replace(",", ".")) if _WITH_COMMA.fullmatch(text) else None
    return point, comma
