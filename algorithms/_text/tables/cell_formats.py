"""A workbook's numbers as the text that they mean, given their formats.

A format may make a number a date, a percentage, a limit such as <5, or a code such as 007. Otherwise the number keeps
all its digits, however few the format shows, and loses any unit that the format adds.
"""

from __future__ import annotations

import datetime
import functools
import re

from ..laboratory import result_of
from ..numbers import TYPED

# The formats that ECMA-376 numbers, as far as they change the meaning
BUILT_IN = {9: "0%", 10: "0%", 22: "d h", **dict.fromkeys((18, 19, 20, 21, 45, 46, 47), "h")}
BUILT_IN.update(dict.fromkeys((*range(14, 18), *range(27, 37), *range(50, 59)), "d"))
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[(?P<bracket>[^\]]*)\]|[_*].|(?P<code>General|E[-+]|.)', re.I
)
_CONDITION = re.compile(r"(<=|>=|<>|<|>|=)\s*(-?[0-9]+\.?[0-9]*)")
_SIDES = {"<": (-1,), "<=": (-1, 0), "=": (0,), ">=": (0, 1), ">": (1,), "<>": (-1, 1)}


class Section:
    """One of the parts of a format that semicolons separate: its ``codes``, and the text ``before`` and ``after``."""

    def __init__(self) -> None:
        self.codes = self.before = self.after = ""
        self.condition: re.Match[str] | None = None

    def add_text(self, text: str) -> None:
        """Add what is shown as it stands."""
        if self.codes:
            self.after += text
        else:
            self.before += text


@functools.lru_cache(maxsize=256)
def _sections(code: str) -> list[Section]:
    sections = [Section()]
    for token in _TOKEN.finditer(code):
        section = sections[-1]
        mark = (token["code"] or "").lower()
        if mark == ";":
            sections.append(Section())
        elif token["bracket"]:
            section.condition = _CONDITION.fullmatch(token["bracket"]) or section.condition
            section.codes += "h" * bool(re.fullmatch("h+|m+|s+", token["bracket"], re.IGNORECASE))
        elif mark and (mark in "0#?%ymdhs@" or len(mark) > 1):
            section.codes += "#" if len(mark) > 1 else mark
        else:
            section.add_text(token["quoted"] or token["escaped"] or ("" if mark in ".," else token["code"]))
    return sections


def shown(number: float, code: str, epoch: datetime.datetime) -> str:
    """Return the text of a number with a format. A date counts its days from the ``epoch``."""
    section = _section_for(number, _sections(code))
    if set(section.codes) & set("ymdhs") and abs(number) < 2.9e6:
        moment = epoch + datetime.timedelta(seconds=round(86_400.0 * number))
        is_time = not set(section.codes) & set("yd") and set(section.codes) & set("hs")
        return moment.time().isoformat() if is_time and number < 1.0 else iso_text(moment)
    if "%" in section.codes:
        return f"{100.0 * number:.15g}%"
    return decorated(number, section.before, section.after, section.codes.count("0") if "." not in code else 0)


def decorated(number: float, before: str, after: str, digits: int) -> str:
    """Return a number with any text around it that makes it a limit or an angle, and with at least so many digits."""
    text = f"{number:.15g}"
    whole = f"{before}{text.lstrip('-')}{after}".strip()
    if result_of(whole).side or result_of(before).side or re.fullmatch(r"[\d.]+ ?°? ?[NSEW]", whole):
        return before.strip() if result_of(before).side else whole
    return text.zfill(digits) if text.isdigit() else text + TYPED * ("." in text)


def iso_text(moment: datetime.datetime) -> str:
    """Return a date, with its time unless that is midnight."""
    return moment.isoformat(" ").removesuffix(" 00:00:00")


def _section_for(number: float, sections: list[Section]) -> Section:
    if not any(section.condition for section in sections):
        index = 1 if number < 0.0 else 2 if number == 0.0 else 0
        return sections[index if index < len(sections) and sections[index].codes != "@" else 0]
    for section in sections:
        limit = float(section.condition[2]) if section.condition else 0.0
        if section.condition is None or (number > limit) - (number < limit) in _SIDES[section.condition[1]]:
            return section
    return Section()
