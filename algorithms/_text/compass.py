"""The points of the compass, as weather stations and geologists write a direction."""

from __future__ import annotations

import re

_POINTS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW"
_DEGREES = {point: 22.5 * index for index, point in enumerate(_POINTS.split())}
# English words, and the letters for west and east in Spanish and Portuguese
_SPELLINGS = {"NORTH": "N", "SOUTH": "S", "EAST": "E", "WEST": "W", "O": "W", "L": "E", "[ -]": ""}


def bearing_of(text: str) -> float | None:
    """Return the degrees clockwise from north of a text such as SSW or north-east."""
    text = text.upper()
    for spelling, letter in _SPELLINGS.items():
        text = re.sub(spelling, letter, text)
    return _DEGREES.get(text)
