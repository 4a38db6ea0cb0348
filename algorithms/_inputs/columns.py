"""A column of a layer, whatever its type, as numbers."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from typing import Any, Protocol, Union

import numpy as np
from qgis.core import NULL
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from .._framework.arrays import Floats
from .._text.numbers import limit_of, read_numbers

Cells = Union[Floats, Sequence[Any]]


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


def as_measurements(run: Log, cells: Cells, subject: str) -> tuple[Floats, list[str], Floats | None]:
    """Do as `as_numbers`, and read the likes of <0.5 and >100 as their limits. Return their signs too, if any."""
    limits = {} if isinstance(cells, np.ndarray) else {cell: limit_of(cell) for cell in cells if isinstance(cell, str)}
    if not any(sign for sign, _ in limits.values()):
        return *as_numbers(run, cells, subject), None
    signs, bare = zip(*(limits[cell] if isinstance(cell, str) else (0, cell) for cell in cells))
    return *as_numbers(run, bare, subject), np.array(signs, np.float64)


def as_text(cell: Any) -> str:
    """Return a cell as text, and a date as in ISO 8601. A time without a zone stays as the clock showed it."""
    if isinstance(cell, QDateTime):
        return str(cell.toString(Qt.DateFormat.ISODateWithMs))
    if isinstance(cell, QDate):
        return str(cell.toString(Qt.DateFormat.ISODate))
    if isinstance(cell, datetime.date):
        return cell.isoformat()
    return "" if cell is None or cell == NULL else str(cell)
