"""From a table's text to points with their attributes."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....kriging_core import KrigingError, Message, Monitor
from ..._framework.arrays import Flags, Floats
from ..numbers import TYPED, is_number
from .columns import Column, type_columns, unmistakable
from .coordinates import Pair, choose_pair, column_named, listed, named_pairs, plain
from .degrees import Typed, places_of
from .layout import Line, Table, read_table
from .places import angle_of, is_shape, point_of
from .summaries import summary_rows

_RESERVED = {"fid", "geom"}  # by GeoPackage
_MOST_COLUMNS = 1900  # SQLite takes 2,000
_SAMPLE = 100_000  # characters
_CHOOSE = "Set X_FIELD and Y_FIELD"


@dataclass(frozen=True)
class Hints:
    """What the user has settled. ``in_degrees`` is None if there is no CRS."""

    x: str | None = None
    y: str | None = None
    in_degrees: bool | None = None
    delimiter: str = "auto"
    decimal_mark: str = "auto"
    date_order: str = "auto"

    def is_header(self, names: list[str]) -> bool:
        """Return whether a row names the coordinates."""
        given = {plain(name) for name in (self.x, self.y) if name and not is_number(name)}
        return bool(named_pairs(names)) or (len(given) == 2 and given <= set(map(plain, names)))


@dataclass(frozen=True)
class PointTable:
    """Points from the columns ``pair``, with the ``cells`` of each of the ``columns``, and what was ``skipped``."""

    points: Floats
    pair: Pair
    names: list[str]
    columns: list[Column]
    cells: list[Sequence[str]]
    skipped: int
    warnings: list[str]

    def without(self, rows: Flags, warning: str) -> PointTable:
        """Return the table with some more rows skipped."""
        return replace(
            self,
            points=self.points[~rows],
            cells=[list(itertools.compress(column, ~rows)) for column in self.cells],
            skipped=self.skipped + int(rows.sum()),
            warnings=[*self.warnings, warning],
        )


def read_points(text: str, hints: Hints, monitor: Monitor) -> PointTable:
    """Return the rows that have both coordinates."""
    if (hints.x is None) != (hints.y is None):
        raise KrigingError("Give both X_FIELD and Y_FIELD, or leave both blank to have them recognised.")
    table = read_table(text, hints.delimiter, hints.is_header, monitor.part(0.0, 0.3))
    table = table if hints.x else _with_wkt_places(table)
    if table.width > _MOST_COLUMNS:
        raise KrigingError(
            "The table has {width:,} columns, and the limit is {most_columns:,}. Remove some.",
            width=table.width,
            most_columns=_MOST_COLUMNS,
        )
    header = table.header or [f"field_{number}" for number in range(1, table.width + 1)]
    pair, doubts = _pair(table, header, hints)
    rows, skipped = _rows_with(pair, table, monitor.part(0.3, 0.5))
    if not rows:
        example = (
            Message(
                " Line {skipped:,} begins with {other_skipped}.",
                skipped=skipped[0][0],
                other_skipped=listed(skipped[0][1][:6]),
            )
            if skipped
            else ""
        )
        raise KrigingError(
            "No row has plain numbers or degrees as {header!r} and {other_header!r}.{example} Set X_FIELD and Y_FIELD.",
            header=header[pair.x][:40],
            other_header=header[pair.y][:40],
            example=example,
        )
    if skipped:
        doubts.append(
            Message(
                "Skipped {count:,} rows that lack a coordinate or a cell. The first is line {skipped:,}: "
                "{other_skipped}.",
                count=len(skipped),
                skipped=skipped[0][0],
                other_skipped=listed(skipped[0][1][:6]),
            )
        )
    names = _distinct(header)
    cells = list[Sequence[str]](zip(*rows))
    columns, more = type_columns(
        names, cells, hints.decimal_mark, hints.date_order, table.delimiter == "comma", monitor.part(0.5, 1.0)
    )
    points, pair, of_places = places_of(
        pair, Typed(_with_units(names, table), columns, cells), hints.in_degrees is not False
    )
    doubts += of_places
    if not np.isfinite(points).all():
        raise KrigingError("A coordinate is too large to be a number. Mend it. Or: Set X_FIELD and Y_FIELD.")
    summaries = summary_rows(cells, points)
    kept = [index for index, column in enumerate(cells) if any(column) or (table.header and header[index])]
    names, columns, cells = [names[k] for k in kept], [columns[k] for k in kept], [cells[k] for k in kept]
    pair = Pair(kept.index(pair.x), kept.index(pair.y), pair.kind)
    monitor.report(
        1.0,
        Message(
            "Read {count:,} points, with {names!r} as x and {other_names!r} as y.",
            count=len(points),
            names=names[pair.x],
            other_names=names[pair.y],
        ),
    )
    found = PointTable(points, pair, names, columns, cells, len(skipped), [*doubts, *more])
    if not summaries:
        return found
    return found.without(
        np.isin(np.arange(len(points)), summaries),
        Message(
            "Skipped {count:,} rows that sum up the others, such as {rows}. If they are real points, give them other "
            "labels.",
            count=len(summaries),
            rows=listed(rows[summaries[0]][:4]),
        ),
    )


def _with_units(names: list[str], table: Table) -> list[str]:
    """Return the names with what a second header says of each, such as °W."""
    below = table.rows[0][1] if table.header and not any(map(_is_coordinate, table.rows[0][1])) else []
    return [f"{name} ({unit})" if unit else name for name, unit in itertools.zip_longest(names, below[: len(names)])]


def names_coordinates(text: str, hints: Hints) -> bool:
    """Return whether a table has a header with coordinates, and rows under it."""
    try:
        table = read_table(text[: text.rfind("\n", 0, _SAMPLE) + 1], hints.delimiter, hints.is_header, Monitor())
    except KrigingError:
        return False
    return hints.is_header(table.header) and any(sum(map(_is_coordinate, cells)) >= 2 for _, cells in table.rows)


def _is_coordinate(cell: str) -> bool:
    return is_number(cell) or angle_of(cell) is not None


def _with_wkt_places(table: Table) -> Table:
    """Return the table with the coordinates of a column of WKT as columns of their own, if it has no others."""
    sample = next((cells for _, cells in table.rows[:300] if any(map(is_shape, cells))), None)
    if sample is None or named_pairs(table.header):
        return table
    column = next(index for index, cell in enumerate(sample) if is_shape(cell))
    width = table.width
    if (first := point_of(sample[column])) is None:
        raise KrigingError(
            "INPUT holds shapes such as {sample!r}, not points. Open it as a layer, and use 'Centroids'.",
            sample=sample[column][:30],
        )
    header = table.header or [f"field_{number}" for number in range(1, width + 1)]

    def extended(cells: list[str]) -> list[str]:
        cells = cells + [""] * (width - len(cells))
        place = [unmistakable(float(number)) for number in point_of(cells[column]) or ()]
        return [*cells[:width], *[*place, "", "", ""][: len(first)], *cells[width:]]

    return Table(
        table.delimiter, [*header, *"xyz"[: len(first)]], [(number, extended(cells)) for number, cells in table.rows]
    )


def _pair(table: Table, header: list[str], hints: Hints) -> tuple[Pair, list[str]]:
    if hints.x and hints.y:
        x, y = column_named(header, hints.x, "X_FIELD"), column_named(header, hints.y, "Y_FIELD")
        if x == y:
            raise KrigingError("X_FIELD and Y_FIELD name the same column. Choose two.")
        return next((pair for pair in named_pairs(header) if (pair.x, pair.y) == (x, y)), Pair(x, y)), []
    if table.header:
        pair, doubts = choose_pair(header, [cells for _, cells in table.rows[:300]], hints.in_degrees)
        if pair is None:
            raise KrigingError(
                "No columns are named like coordinates. Set X_FIELD and Y_FIELD to two of: {header}.",
                header=listed(header),
            )
        return pair, doubts
    first = [cells[0] for _, cells in table.rows[:300] if len(cells) == table.width]
    if table.width > 3 and any(table.rows[-1][1][3:]) and not any("." in cell or "," in cell for cell in first):
        raise KrigingError(
            "The table has no header, and its first column may be a name or a coordinate. Set X_FIELD and Y_FIELD to "
            "the numbers of two of its {width} columns.",
            width=table.width,
        )
    return Pair(0, 1), [
        "The table has no header, so its first two columns were taken as x and y. If not: Set X_FIELD and Y_FIELD."
    ]


def _rows_with(pair: Pair, table: Table, monitor: Monitor) -> tuple[list[list[str]], list[Line]]:
    """Return the rows at the table's width, and those that cannot be used. Between spaces, no cell can be missing."""
    rows = []
    skipped = []
    width = table.width
    for index, (number, cells) in enumerate(table.rows):
        if index % 20_000 == 0:
            monitor.report(index / len(table.rows))
        full = cells + [""] * (width - len(cells))
        if not all(_is_coordinate(full[axis]) for axis in (pair.x, pair.y)):
            skipped.append((number, cells))
        elif any(cells[width:]):
            raise KrigingError(
                "Line {number:,} has {count} cells, and the table has {width} columns. If its numbers or its text "
                "hold a {delimiter}, put them in quotation marks. Or set DELIMITER.",
                number=number,
                count=len(cells),
                width=width,
                delimiter=Message(table.delimiter),
            )
        elif len(cells) < width and table.delimiter == "space":
            skipped.append((number, cells))
        else:
            rows.append(full[:width])
    return rows, skipped


def _distinct(header: list[str]) -> list[str]:
    """Return names that a layer can have. QGIS takes a semicolon in one for a list of fields."""
    names = []
    taken = set(_RESERVED)
    for index, given in enumerate(header, 1):
        name = first = re.sub(r"\s+", " ", given.removesuffix(TYPED)).replace(";", ",") or f"field_{index}"
        repeats = 1
        while name.casefold() in taken:
            repeats += 1
            name = f"{first}_{repeats}"
        taken.add(name.casefold())
        names.append(name)
    return names
