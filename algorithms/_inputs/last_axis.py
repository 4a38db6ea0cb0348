"""The third axis, depth or time: its column of the layer, and the levels that become the raster's bands."""

from __future__ import annotations

import calendar
import math
import re
from dataclasses import dataclass

import numpy as np

from ...kriging_core import KrigingError
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._text.dates import days_of, looks_like_date, moment_of, read_dates
from .columns import Cells, as_numbers, as_text

MOST_BANDS = 20_000  # fifty years of days
_MOST_MEASURED, _DEFAULT_STEPS = 30, 10
_SLACK = 1e-6  # of a step
_STEP = re.compile(r"([-+]?[\d.,]{1,30}(?:e[-+]?\d{1,3})?) ?([a-z]*)", re.ASCII)
_DAYS = {"s": 1 / 86400, "second": 1 / 86400, "min": 1 / 1440, "minute": 1 / 1440, "h": 1 / 24, "hour": 1 / 24}
_DAYS.update({"": 1.0, "d": 1.0, "day": 1.0, "week": 7.0})
_MONTHS = {"month": 1, "year": 12}


@dataclass(frozen=True)
class Levels:
    """The bands' places on the axis, and their labels, which go into the metadata as ``name``.

    The ``fullest`` is the one that is nearest to the most points. If they ``are_days``, they count from 1970.
    """

    name: str
    values: Floats
    labels: list[str]
    fullest: int = 0
    are_days: bool = False


class LastAxis:
    """What the parameters that begin with ``name``, TIME or Z, describe."""

    def __init__(self, run: Run, name: str) -> None:
        self._run = run
        self.name = name
        self._has_dates = False
        self._order = run.read("EnumString", "DATE_ORDER") if run.given("DATE_ORDER") else "auto"

    def numbers(self, cells: Cells, subject: str) -> tuple[Floats, list[str]]:
        """Do as `as_numbers`. Dates become days."""
        if self.name == "TIME" and not isinstance(cells, np.ndarray):
            texts = [cell if isinstance(cell, str) else as_text(cell) for cell in cells]
            distinct = [text for text in dict.fromkeys(texts) if text.strip()]
            sample = distinct[:: len(distinct) // 200 + 1]
            self._has_dates = 4 * sum(map(looks_like_date, sample)) > len(sample)
            if self._has_dates:
                days, self._order = read_dates(distinct, subject, self._order)
                odd = [text for text in distinct if math.isnan(days[text])]
                return np.array([days.get(text, math.nan) for text in texts]), odd
        numbers, odd = as_numbers(self._run, cells, subject)
        if self.name == "TIME" and _look_like_packed_dates(numbers[np.isfinite(numbers)]):
            self._run.warn(
                tr(
                    "{subject} looks like dates written as YYYYMMDD. They were used as plain numbers, which leap at "
                    "the end of each month. Convert them to dates first, with the field calculator.",
                    subject=subject,
                )
            )
        return numbers, odd

    def levels(self, measured: Floats) -> Levels:
        """Return the levels from the start to the end, both included."""
        low, high = float(measured.min()), float(measured.max())
        start, end = self._bound("START", low), self._bound("END", high)
        if not self._run.given(f"{self.name}_END"):
            end = max(start, end)
        elif not self._run.given(f"{self.name}_START"):
            start = min(start, end)
        if self.name == "TIME" and end < start:
            raise KrigingError("TIME_END is before TIME_START. Swap them.")
        values = self._steps(start, end) if self._run.given(f"{self.name}_STEP") else _default(measured, start, end)
        if min(start, end) > 2.0 * high - low or max(start, end) < 2.0 * low - high:
            first, last = self._labels(np.array([low, high]))
            self._run.warn(
                tr(
                    "The bands lie far from the points, which run from {first} to {last}. Check {name}_START.",
                    first=first,
                    last=last,
                    name=self.name,
                )
            )
        order = np.argsort(values)
        nearest = np.rint(np.interp(measured, values[order], np.arange(len(values)), -1.0, -1.0)).astype(np.int64)
        counts = np.bincount(nearest[nearest >= 0], minlength=len(values))
        fullest = np.flatnonzero(counts == counts.max())
        return Levels(self.name, values, self._labels(values), int(order[fullest[len(fullest) // 2]]), self._has_dates)

    def _text(self, name: str) -> str:
        given = self._run.parameters.get(name)
        return (given if isinstance(given, str) else as_text(given)).strip()

    def _bound(self, part: str, default: float) -> float:
        name = f"{self.name}_{part}"
        if not self._run.given(name):
            return default
        text = self._text(name)
        if self._has_dates:
            value = read_dates([text], name, self._order)[0][text]
            template = "{name}={text!r} must be a date, such as 2024-03-05 or 2024-03-05 14:30."
        else:
            value = _number(text)
            template = "{name}={text!r} must be a number, as the values of {axis}_FIELD are."
        if not abs(value) < (2.9e6 if self._has_dates else 1e30):  # the calendar ends with the year 9999
            raise KrigingError(template, name=name, text=text[:40], axis=self.name)
        return value

    def _steps(self, start: float, end: float) -> Floats:
        name = f"{self.name}_STEP"
        match = _STEP.fullmatch(self._text(name).lower())
        size, unit = (
            (abs(_number(match[1])), match[2][:-1] if match[2][1:].endswith("s") else match[2]) if match else (0.0, "")
        )
        months = size * _MONTHS.get(unit, 0)
        step = size * _DAYS.get(unit, 0.0) or 28.0 * months
        if not 0.0 < step < math.inf or months % 1.0 or (unit and not self._has_dates):
            template = "{name}={text!r} must be a number above zero."
            if self._has_dates:
                template = (
                    "{name}={text!r} must be a number above zero: days, or with a unit, such as 6 hours or 1 month."
                )
            raise KrigingError(template, name=name, text=self._text(name)[:40])
        if (count := abs(end - start) / step + 1.0) > MOST_BANDS:
            raise KrigingError(
                "The raster would have {count:,.0f} bands, and the limit is {most_bands:,}. Raise {name}.",
                count=count,
                most_bands=MOST_BANDS,
                name=name,
            )
        steps = np.arange(int(count))
        if months:
            inner = np.array([_months_later(start, int(months) * k) for k in steps.tolist()])
        else:
            inner = start + math.copysign(step, end - start) * steps
        return np.append(inner[np.abs(inner - start) < abs(end - start) - _SLACK * step], end)

    def _labels(self, values: Floats) -> list[str]:
        if not self._has_dates:
            noise = 1e-13 * np.abs(values).max()
            return [f"{0.0 if abs(value) < noise else value:.13g}" for value in values]
        moments = [moment_of(value) for value in values]
        whole_days = all(moment.time() == moment.time().min for moment in moments)
        return [(moment.date() if whole_days else moment).isoformat() for moment in moments]


def _default(measured: Floats, start: float, end: float) -> Floats:
    """Return the measured levels if they are few, as those of repeated surveys are, and else even steps."""
    inside = np.unique(np.append(measured[(measured - start) * (measured - end) < 0.0], [start, end]))
    if len(inside) > _MOST_MEASURED:
        return np.linspace(start, end, _DEFAULT_STEPS + 1)
    return inside if start <= end else inside[::-1]


def _number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return math.nan


def _months_later(days: float, months: int) -> float:
    moment = moment_of(days)
    year, month = divmod(12 * moment.year + moment.month - 1 + months, 12)
    if year > moment.max.year:
        return math.inf
    return days_of(moment.replace(year, month + 1, min(moment.day, calendar.monthrange(year, month + 1)[1])))


def _look_like_packed_dates(numbers: Floats) -> bool:
    years = numbers // 10_000
    months = numbers // 100 % 100
    days = numbers % 100
    valid = (np.abs(years - 1975) < 125) & (np.abs(months - 6.5) < 6) & (np.abs(days - 16) < 16) & (days % 1 == 0)
    return bool(len(numbers) and valid.all())
