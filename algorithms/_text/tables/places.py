"""Coordinates that are not plain numbers: degrees with signs and hemispheres, and points as WKT."""

from __future__ import annotations

import math
import re

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_ANGLE = re.compile(
    rf"([NSEW])? ?([-+\u2212])?({_NUMBER}) ?([°º˚:])? ?"
    rf"(?:(?<=[ °º˚:])({_NUMBER}) ?['′’:]? ?(?:(?<=[ '′’:])({_NUMBER}) ?(?:[\"″”]|'')?)?)? ?([NSEW])?"
)
_PACKED = re.compile(r"((?:[01][0-9]|[0-9])[0-9][0-5][0-9]\.[0-9]{2,9}) ?([NSEW])")
_REAL = r"([-+]?[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?)"
_POINT = re.compile(
    rf"(?:SRID=\d+;)?(?:MULTI)?POINT ?(ZM?|M)? ?\(+ ?{_REAL} +{_REAL}(?: +{_REAL})?(?: +{_REAL})? ?\)+", re.IGNORECASE
)
_OTHER_SHAPE = re.compile(r"(?:MULTI)?(?:POINT|LINESTRING|POLYGON)[ ZM]*\(", re.IGNORECASE)


def angle_of(text: str) -> tuple[float, str] | None:
    """Return the degrees of a text such as 34.48° S or 138°49'31"E, with the letter of any hemisphere."""
    if packed := _PACKED.fullmatch(text):
        return unpacked(float(packed[1])) * (-1.0 if packed[2] in "SW" else 1.0), packed[2]
    match = _ANGLE.fullmatch(text) if len(text) < 40 else None
    if match is None or (match[1] and match[7]) or not (match[1] or match[7] or match[4] not in (None, ":")):
        return None
    degrees, minutes, seconds = (float((match[k] or "0").replace(",", ".")) for k in (3, 5, 6))
    letter = match[1] or match[7] or ""
    sign = -1.0 if letter in ("S", "W") or match[2] in ("-", "\u2212") else 1.0
    return (sign * (degrees + minutes / 60.0 + seconds / 3600.0), letter) if max(minutes, seconds) <= 60.0 else None


def unpacked(number: float) -> float:
    """Return the degrees of NMEA's ddmm.mmmm."""
    degrees, minutes = divmod(abs(number), 100.0)
    return math.copysign(degrees + minutes / 60.0, number)


def point_of(text: str) -> list[str] | None:
    """Return the x, the y and any z of a point in WKT."""
    match = _POINT.fullmatch(text) if text[-1:] == ")" else None
    return match and [
        number for number in match.group(2, 3, 4)[: 2 if (match[1] or "").upper() == "M" else 3] if number
    ]


def is_shape(text: str) -> bool:
    """Return whether a text is WKT of any kind."""
    return bool(_OTHER_SHAPE.match(text))
