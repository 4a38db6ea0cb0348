"""Where a mean times an area means something: for a depth, and for an amount on each unit of area."""

from __future__ import annotations

import re
from typing import NamedTuple

_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048, "feet": 0.3048, "in": 0.0254}
_METRES.update(dict.fromkeys(("metre", "metres", "meter", "meters", "metro", "metros"), 1.0))
_SQUARE_METRES = {"m2": 1.0, "ha": 1e4, "km2": 1e6, "ac": 4046.8564224, "acre": 4046.8564224, "ft2": 0.3048**2}
_PER_AREA = re.compile(r"(.+?) ?(?:/| per ) ?([a-zA-Z]+)\^?([2²]?)")


class Total(NamedTuple):
    """The ``unit`` of a total, and the ``factor`` that gives it from the mean times square metres."""

    unit: str
    factor: float


def total_of(unit: str) -> Total | None:
    """Return how values in some unit add up over an area, if they do."""
    if unit in _METRES:
        return Total("m³", _METRES[unit])
    found = _PER_AREA.fullmatch(unit)
    area = _SQUARE_METRES.get(found[2].lower() + "2" * bool(found[3])) if found else None
    return Total(found[1], 1.0 / area) if found and area else None
