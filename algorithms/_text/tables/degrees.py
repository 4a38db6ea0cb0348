"""Longitudes and latitudes that take more than a number: a hemisphere, columns of minutes, or NMEA's ddmm.mmmm."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....kriging_core import KrigingError, Message
from ..._framework.arrays import Flags, Floats
from ..numbers import readings_of
from .columns import Column
from .coordinates import Pair, degree_axis_of, hemisphere_in, part_of_degree
from .places import angle_of, unpacked

_SOUTH_OR_WEST = ("S", "W")
_FEWEST_WHOLE = 5  # rows, for whole degrees to look suspect


@dataclass(frozen=True)
class Typed:
    """A table's columns: their ``names``, their types and their ``cells``."""

    names: list[str]
    columns: list[Column]
    cells: list[Sequence[str]]

    def numbers(self, index: int) -> Floats:
        """Return a column's numbers, with NaN where there is none."""
        return np.array([self.columns[index].numbers[text] for text in self.cells[index]])


@dataclass(frozen=True)
class _Axis:
    """One coordinate of every row, the ``letters`` of its hemispheres, and whether it was written as an angle."""

    values: Floats
    letters: frozenset[str]
    is_angle: bool


def places_of(pair: Pair, table: Typed, may_be_degrees: bool) -> tuple[Floats, Pair, list[str]]:
    """Return the coordinates, their columns, and any warnings. A hemisphere gives the sign and tells the axis."""
    warnings: list[str] = []
    is_named = pair.kind == "degrees"
    sides = [_columns_of(table, letters) for letters in ({"E", "W"}, {"N", "S"})]
    has_sides = is_named and all(len(columns) == 1 for columns in sides)
    x, y = (
        _axis(table, index, is_named, columns[0] if has_sides else None, warnings)
        for index, columns in zip((pair.x, pair.y), sides)
    )
    if x.letters & {"N", "S"} and not y.letters & {"N", "S"}:
        x, y, pair = y, x, replace(pair, x=pair.y, y=pair.x)
    points = np.column_stack([x.values, y.values])
    if x.is_angle or y.is_angle:
        pair = replace(pair, kind="degrees")
    if pair.kind != "degrees" or not may_be_degrees:
        return points, pair, warnings
    if _are_packed(points):
        example = points[np.abs(points[:, 1]).argmax(), 1]
        warnings.append(
            Message(
                "The coordinates were read as degrees and minutes in one number, as NMEA has them, so {example:.10g} "
                "is {unpacked:.6f}°. If they are on a map grid, set CRS.",
                example=example,
                unpacked=unpacked(example),
            )
        )
        return np.vectorize(unpacked)(points), pair, warnings
    if len(points) >= _FEWEST_WHOLE and not (points % 1.0).any() and 2 * len(np.unique(points, axis=0)) < len(points):
        warnings.append(
            "Every coordinate is a whole degree. If the minutes have columns of their own, put each directly after its "
            "degrees, with a name such as Lat_min."
        )
    return points, pair, warnings


def _columns_of(table: Typed, letters: set[str]) -> list[int]:
    return [index for index, column in enumerate(table.columns) if set(map(str.upper, column.numbers)) <= letters]


def _axis(table: Typed, index: int, is_named_so: bool, side: int | None, warnings: list[str]) -> _Axis:
    """The hemisphere is in the column ``side``, or else perhaps in the one after the coordinate."""
    texts = table.cells[index]
    values = table.numbers(index)
    angles = {text: angle_of(text) for text, number in table.columns[index].numbers.items() if math.isnan(number)}
    known = {text: angle for text, angle in angles.items() if angle}
    if known:
        values = np.array([known[text][0] if text in known else value for text, value in zip(texts, values)])
    letters = frozenset(letter for _, letter in known.values() if letter)
    last = index
    for part in (1, 2):
        if (column := _column_of_part(table, index, last, part)) is None or not _are_whole(values * 60.0 ** (part - 1)):
            break
        values = np.copysign(np.abs(values) + _sixtieths(table, column, part) / 60.0**part, values)  # -0 keeps its sign
        last = column
    side = last + 1 if side is None else side
    beside = table.cells[side] if side < len(table.cells) else ("",)
    marks = {text.upper() for text in set(beside)}
    is_small = np.abs(values).max() <= 180.0
    if (is_small or is_named_so) and (marks <= {"N", "S"} or marks <= {"E", "W"}):
        is_negative = np.isin(np.char.upper(beside), _SOUTH_OR_WEST)
        return _Axis(np.where(is_negative, -1.0, 1.0) * np.abs(values), frozenset(marks), True)
    is_angle = bool(known) or last != index
    if (is_named_so or is_angle) and not letters and hemisphere_in(table.names[index]) in _SOUTH_OR_WEST:
        values = _counted_backwards(values, table.names[index], warnings)
    return _Axis(values, letters, is_angle)


def _column_of_part(table: Typed, degrees: int, last: int, part: int) -> int | None:
    """Return the column of the minutes or the seconds: one that names the same axis, or else the next."""
    axis = degree_axis_of(table.names[degrees])
    named = [index for index, name in enumerate(table.names) if index != degrees and part_of_degree(name) == part]
    own = [index for index in named if axis is not None and degree_axis_of(table.names[index]) == axis]
    is_next = last + 1 in named and degree_axis_of(table.names[last + 1]) is None
    return own[0] if own else last + 1 if is_next and _are_mostly(np.abs(table.numbers(last + 1)) <= 60.0) else None


def _are_whole(numbers: Floats) -> bool:
    return _are_mostly(np.abs(numbers) <= 360.0 * 60.0) and bool(np.abs(numbers - np.round(numbers)).max() < 1e-6)


def _are_mostly(flags: Flags) -> bool:
    return bool(flags.mean() > 0.5)


def _sixtieths(table: Typed, index: int, part: int) -> Floats:
    """Return minutes or seconds, which may carry their sign or unit. Empty seconds are none."""
    numbers = {}
    for text in table.columns[index].numbers:
        point, comma = readings_of(re.sub(r"\s*(?:['\"′″’”]+|min\w*|sec\w*|[ms])$", "", text) or "0" * (part == 2))
        if (number := comma if point is None or "," in text else point) is None:
            minutes = "Column {name!r} holds {text!r}, which is no number of minutes. Mend or remove that row."
            seconds = "Column {name!r} holds {text!r}, which is no number of seconds. Mend or remove that row."
            raise KrigingError(minutes if part == 1 else seconds, name=table.names[index], text=text[:40])
        numbers[text] = abs(number)
    return np.array([numbers[text] for text in table.cells[index]])


def _counted_backwards(values: Floats, name: str, warnings: list[str]) -> Floats:
    """A column that is named west or south counts that way, unless its numbers have their minus sign already."""
    if values.max() <= 0.0:
        return values
    if values.min() < 0.0:
        warnings.append(
            Message(
                "Column {name!r} was taken to count west or south, so the signs of its numbers were reversed. If "
                "they are right as they stand, take the hemisphere out of its name.",
                name=name,
            )
        )
    return -values


def _are_packed(points: Floats) -> bool:
    sizes = np.abs(points)
    longitude, latitude = sizes.max(axis=0)
    are_degrees = np.mean((sizes <= [360.0, 90.0]).all(axis=1) & sizes.any(axis=1)) > 0.5 * np.mean(sizes.any(axis=1))
    return bool(not are_degrees and longitude <= 18_000.0 and latitude <= 9000.0 and (sizes % 100.0).max() < 60.0)
