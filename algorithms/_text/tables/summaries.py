"""Rows that sum up the others, as people add them under a table or under each group of it."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..._framework.arrays import Floats
from .coordinates import plain

_LABEL = re.compile(
    r"(?:[\w ]{1,20} )?(?:(?:sub)?totale?s?|sums?|summe|gesamt|somme|suma|averages?|avg|means?|mittelwert|durchschnitt|"
    r"moyenne|promedio|media|median|min|minimum|max|maximum|std\.? ?dev|std|stdev|sd|deviation|count|итого|среднее)"
    r"[.:]?(?: \(.*\)| of .*)?"
)
_FEWEST = 5  # rows, for their mean to be told from a place
_CLOSE = 2e-3  # of the places' spread: what rounding a mean may lose


def summary_rows(cells: Sequence[Sequence[str]], points: Floats) -> list[int]:
    """Return the labelled rows at the end, and those anywhere that lie at the mean or the sum of the rows above.

    A label counts at the end only if no ordinary row has it, for "average" may be a grade. The last row needs none.
    """
    labelled, common = np.zeros(len(points), bool), np.zeros(len(points), bool)
    for column in cells:
        for label in (
            cell for cell in set(column) if cell[-1:].isalpha() or cell[-1:] in ".:)" if _LABEL.fullmatch(plain(cell))
        ):
            rows = [row for row, cell in enumerate(column) if cell == label]
            labelled[rows], common[rows] = True, len(rows) > 1
    found = set(np.flatnonzero(np.logical_and.accumulate((labelled & ~common)[::-1])[::-1]).tolist()) - {0}
    first = 0
    for row in sorted({*np.flatnonzero(labelled).tolist(), len(points) - 1}):
        above = points[first:row]
        if len(above) >= (2 if labelled[row] else _FEWEST) and _sums_up(
            above, points[row], cells, row, bool(labelled[row])
        ):
            found.add(row)
        first = row + 1 if row in found else first
    return sorted(found)


def _sums_up(above: Floats, place: Floats, cells: Sequence[Sequence[str]], row: int, is_labelled: bool) -> bool:
    """A sample may well lie at the centre of the others, so without a label it must lack a cell that they all have."""
    slack = _CLOSE * np.ptp(above, axis=0).max()
    is_summary = any(np.abs(place - summary).max() <= slack for summary in (above.mean(axis=0), above.sum(axis=0)))
    return is_summary and (is_labelled or any(not column[row] and all(column[:row]) for column in cells))
