"""Results as laboratories write them: limits such as <0.5, qualifiers such as 5 U, and units."""

from __future__ import annotations

import re
from typing import NamedTuple

from .numbers import is_number

_NOT_DETECTED = r"n\.? ?[dn]\.?|n/d|bdl|bld|bql|blq|u|not detected|non-?detect|below (?:the )?detection(?: limit)?"
_NAMED_LIMIT = r"l\.?o\.?[dqr]\.?|[mi]?dl|d\.l\.|m?rl|pql|l[dq]|[bn]g|nwg"
_TRACE = r"t|tr\.?|traces?|traços?|trazas?"  # of rain, or of a substance: less than can be measured
_BARE = re.compile(rf"<? ?(?:{_NOT_DETECTED}|{_NAMED_LIMIT}|{_TRACE})", re.IGNORECASE)
_UNIT = r"[mµμunp]?g ?/ ?(?:k?g|m?l|m[3³]|t)|pp[mbt]|%"
# The qualifiers are those of the US EPA. U is "undetected", and the others mark a number that is an estimate.
_RESULT = re.compile(
    rf"(?P<before>(?:{_NOT_DETECTED}) ?)?\(?(?P<sign>[<>≤≥])?=? ?(?P<number>[-+]?[\d.,][\d., ]*?(?:e[-+]?\d+)?)\)? ?"
    rf"(?P<unit>{_UNIT})? ?\(?(?:(?P<after>uj?|nd)|j[-+b]?|bj?|[de*])?\)?",
    re.IGNORECASE,
)
_LONGEST = 40  # characters


class Result(NamedTuple):
    """A ``number`` as text, in any ``unit``. Its ``side`` is -1 if the value is below it, 1 if above, and else 0.

    A non-detect that names no limit has None as its number.
    """

    side: int
    number: str | None
    unit: str = ""


def result_of(text: str) -> Result:
    """Return what a text says. Any text that is no result comes back as the number."""
    tidy = " ".join(text.split())
    if len(tidy) > _LONGEST:
        return Result(0, text)
    if _BARE.fullmatch(tidy):
        return Result(-1, None)
    match = _RESULT.fullmatch(tidy)
    if match is None or not is_number(match["number"]):
        return Result(0, text)
    unit = re.sub("[µμ]", "u", (match["unit"] or "").lower().replace(" ", ""))
    if match["sign"] in (">", "≥"):
        return Result(1, match["number"], unit)
    is_below = match["sign"] or match["before"] or match["after"]
    return Result(-1 if is_below else 0, match["number"], unit)
