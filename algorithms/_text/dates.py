"""Dates and times that were stored as text, as days since the start of 1970."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterable

from ...kriging_core import KrigingError

_EPOCH = datetime.datetime(1970, 1, 1)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_PART = r"(\d{1,4}|[a-z]{3,9})"
_DATE = re.compile(
    rf"{_PART}(\. ?|[-/ ]){_PART}(?:\. ?|, ?|[-/ ])(\d{{1,4}})\.?"
    r"(?:(?:t|,? )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d{1,9})?))? ?([ap]m)? ?(z|utc|gmt|[-+]\d\d(?::?\d\d)?)?)?",
    re.ASCII,
)
_CENTURY_TURNS = 69  # two-digit years from this one on are 19xx, as in POSIX


def read_dates(texts: Iterable[str], subject: str, order: str = "auto") -> tuple[dict[str, float], str]:
    """Return each text's days, or NaN if it is no date, and the order, which stays "auto" if nothing tells it.

    A text such as 5/03/2024 takes its meaning from the others in the column.
    """
    readings = {text: (_reading(text, True), _reading(text, False)) for text in texts}
    if order == "auto":
        day_first = any(math.isnan(other) and not math.isnan(own) for own, other in readings.values())
        month_first = any(math.isnan(own) and not math.isnan(other) for own, other in readings.values())
        doubtful = [text for text, (own, other) in readings.items() if abs(own - other) > 0.0]
        if doubtful and day_first == month_first:
            raise KrigingError(
                "{subject} can be read in two ways: in {doubtful!r}, the day or the month may come first. Set "
                "DATE_ORDER to day_first or month_first.",
                subject=subject,
                doubtful=doubtful[0],
            )
        if day_first == month_first:
            return {text: other if math.isnan(own) else own for text, (own, other) in readings.items()}, order
        order = "day_first" if day_first else "month_first"
    return {text: pair[order == "month_first"] for text, pair in readings.items()}, order


def looks_like_date(text: str) -> bool:
    """Return whether a text is a date in either order."""
    return not (math.isnan(_reading(text, True)) and math.isnan(_reading(text, False)))


def moment_of(days: float) -> datetime.datetime:
    """Return the date and time, to the millisecond."""
    return _EPOCH + datetime.timedelta(milliseconds=round(days * 86_400_000.0))


def days_of(moment: datetime.datetime) -> float:
    """Undo `moment_of`."""
    return (moment - _EPOCH) / datetime.timedelta(days=1)


def _reading(text: str, day_first: bool) -> float:
    match = _DATE.fullmatch(" ".join(text.lower().split())) if len(text) < 64 else None
    if match is None:
        return math.nan
    first, separator, second, third, hour, minute, seconds, half, zone = match.groups()
    if first.isdigit() and len(first) == 4:
        year, month, day = first, second, third
    elif first.isdigit() and (day_first or separator[0] == "." or not second.isdigit()):
        day, month, year = first, second, third
    else:
        month, day, year = first, second, third
    if len(year) not in (2, 4) or (separator == " " and month.isdigit()):
        return math.nan
    try:
        moment = datetime.datetime(
            int(year) + (len(year) == 2) * (1900 if int(year) >= _CENTURY_TURNS else 2000),
            int(month) if month.isdigit() else _MONTHS.index(month[:3]) + 1,
            int(day),
            int(hour) % 12 + 12 * (half == "pm") if half else int(hour or 0),
            int(minute or 0),
        )
    except ValueError:
        return math.nan
    offset = (int(zone[1:3]) * 60 + int(zone[3:].lstrip(":") or 0)) if zone and zone[0] in "+-" else 0
    minutes = offset if zone and zone[0] == "-" else -offset
    return days_of(moment) + (float((seconds or "0").replace(",", ".")) + 60.0 * minutes) / 86_400.0
