"""A column of a layer, whatever its type, as numbers."""

from __future__ import annotations

import datetime
import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, Protocol, Union

import numpy as np
from qgis.core import NULL
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...kriging_core import KrigingError
from .._framework.arrays import Floats
from .._framework.language import tr
from .._text.compass import bearing_of
from .._text.laboratory import result_of
from .._text.numbers import read_numbers

Cells = Union[Floats, Sequence[Any]]
_MOST_LISTED = 20


class Log(Protocol):
    """Whatever takes warnings, as a run does."""

    def warn(self, *messages: str) -> None:
        """Take some."""


def as_numbers(run: Log, cells: Cells, subject: str) -> tuple[Floats, list[str]]:
    """Return the cells as numbers, with NaN where there is none, and the texts that were not numbers."""
    if isinstance(cells, np.ndarray) or set(map(type, cells)) <= {float, int, bool}:
        return np.asarray(cells, dtype=np.float64), []
    cells = [cell if isinstance(cell, (float, int, str)) else as_text(cell) for cell in cells]
    numbers, warnings = read_numbers(dict.fromkeys(cell for cell in cells if isinstance(cell, str)), subject)
    run.warn(*warnings)
    values = np.array([numbers[cell] if isinstance(cell, str) else cell for cell in cells], dtype=np.float64)
    return values, [text for text, number in numbers.items() if math.isnan(number) and text.strip()]


def as_measurements(
    run: Log, cells: Cells, subject: str, period: float | None = None
) -> tuple[Floats, list[str], Floats | None]:
    """Do as `as_numbers`, and read the likes of <0.5 and >100 as their limits. Return their signs too, if any.

    With a ``period``, the points of the compass are read as angles.
    """
    if period and not isinstance(cells, np.ndarray):
        turn = 360.0 if period == 180.0 else period
        bearings = {text: bearing_of(text) for text in {cell for cell in cells if isinstance(cell, str)}}
        angles = {text: turn * bearing / 360.0 for text, bearing in bearings.items() if bearing is not None}
        cells = [angles.get(cell, cell) if isinstance(cell, str) else cell for cell in cells]
    texts = () if isinstance(cells, np.ndarray) else dict.fromkeys(cell for cell in cells if isinstance(cell, str))
    results = {text: result_of(text) for text in texts}
    if len(units := sorted({result.unit for result in results.values()} - {""})) > 1:
        raise KrigingError(
            "{subject} mixes the units {units} and {other_units}. Convert its values to one unit.",
            subject=subject,
            units=units[0],
            other_units=units[1],
        )
    if not results:
        return *as_numbers(run, cells, subject), None
    numbers = [results[cell].number if isinstance(cell, str) else cell for cell in cells]
    values, unread = as_numbers(run, numbers, subject)
    sides = np.array([results[cell].side if isinstance(cell, str) else 0 for cell in cells], np.float64)
    if bare := [text for text, result in results.items() if result.number is None]:
        _lend_limit(run, values, sides, subject, bare[0].strip())
    return values, unread or bare, sides if sides[np.isfinite(values)].any() else None


def listed_texts(cells: Cells, texts: list[str]) -> str:
    """Return some of a column's texts with their counts, the commonest first."""
    wanted = set(texts)
    counts = Counter(cell for cell in cells if isinstance(cell, str) and cell in wanted) or Counter(texts)
    listed = ", ".join(f"{text.strip()[:40]!r} ({count:,})" for text, count in counts.most_common(_MOST_LISTED))
    more = len(counts) - _MOST_LISTED
    return tr("{listed} and {more:,} more", listed=listed, more=more) if more > 0 else listed


def _lend_limit(run: Log, values: Floats, sides: Floats, subject: str, example: str) -> None:
    """Give the non-detects that have no limit the column's least limit, or else its least value above zero."""
    below_limit = (
        "{subject} has non-detects with no limit, such as {example!r}. They were taken to be below its least limit, "
        "{least:g}. If the limit is another, write it out, as in <0.5."
    )
    below_value = (
        "{subject} has non-detects with no limit, such as {example!r}. They were taken to be below its least "
        "measured value, {least:g}. If the limit is another, write it out, as in <0.5."
    )
    for rows, template in ((sides < 0.0, below_limit), (sides == 0.0, below_value)):
        if len(known := values[rows & (values > 0.0)]):
            values[(sides < 0.0) & np.isnan(values)] = known.min()
            run.warn(tr(template, subject=subject, example=example, least=known.min()))
            return


def as_text(cell: Any) -> str:
    """Return a cell as text, and a date as in ISO 8601. A time without a zone stays as the clock showed it."""
    if isinstance(cell, QDateTime):
        return str(cell.toString(Qt.DateFormat.ISODateWithMs))
    if isinstance(cell, QDate):
        return str(cell.toString(Qt.DateFormat.ISODate))
    if isinstance(cell, datetime.date):
        return cell.isoformat()
    return "" if cell is None or cell == NULL else str(cell)
