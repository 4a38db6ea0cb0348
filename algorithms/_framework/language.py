"""Text in the language of QGIS. The English text, with its named placeholders, is the key of its translation.

The translations are Qt Linguist's files in the folder i18n. They are read as they are, so nothing needs compiling.
"""

from __future__ import annotations

import functools
import re
import string
from pathlib import Path
from typing import Any
from xml.etree import ElementTree  # nosec B405: it reads only the plugin's own files

from qgis.core import QgsApplication

FOLDER = Path(__file__).parents[2] / "i18n"
_WORDED = ("cause", "cure", "job", "problem", "purpose", "reason")  # placeholders whose values are text of our own


class _Formatter(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return grouped(text) if "," in format_spec else text


def tr(template: str, /, **values: Any) -> str:
    """Return a sentence in the user's language, with its values filled in. The core's messages bring their own."""
    values = dict(getattr(template, "values", values))
    english = getattr(template, "template", template)
    translated = _catalogue(language()).get(english, english)
    if not values:
        return str(translated)
    for name, value in values.items():
        if hasattr(value, "template") or (name in _WORDED and isinstance(value, str)):
            values[name] = tr(value)
    return _Formatter().vformat(translated, (), values)


def grouped(number: str) -> str:
    """Return a number with narrow spaces between its thousands, unless the language is English.

    In most others, a comma would be read as the decimal mark.
    """
    return number if language() == "en" else re.sub(r"(?<=\d),(?=\d{3}\b)", "\u202f", number)


@functools.cache
def language() -> str:
    """Return the code of QGIS's language if there is a file for that or for a variant of it, and else en."""
    application = QgsApplication.instance()
    wanted = (hasattr(application, "translation") and application.translation()) or QgsApplication.locale()
    codes = sorted(path.stem.removeprefix("fast_kriging_") for path in FOLDER.glob("fast_kriging_*.ts"))
    related = (code for code in codes if code.partition("_")[0] == re.split("[_-]", wanted)[0])
    return str(wanted) if wanted in codes else next(related, "en")


@functools.cache
def _catalogue(code: str) -> dict[str, str]:
    if code == "en":
        return {}
    messages = ElementTree.parse(FOLDER / f"fast_kriging_{code}.ts").iter("message")  # nosec B314
    texts = ((one.findtext("source", ""), one.findtext("translation", "")) for one in messages)
    return {english: translated for english, translated in texts if translated}
