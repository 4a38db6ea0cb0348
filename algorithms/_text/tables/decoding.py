"""From a file's bytes to its text."""

from __future__ import annotations

import codecs
import re
import unicodedata

from ....kriging_core import KrigingError, Message

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # it begins as UTF-16's mark does, so it comes first
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_PACKED = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"SQLite format")
_NOT_TEXT = (
    "INPUT is not a text table or a workbook. Save a spreadsheet as CSV or XLSX, unpack an archive, or open a GIS "
    "file as a layer."
)


def decode(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """Return the text with one kind of line end, and a warning if its code page had to be assumed."""
    if data.startswith(_PACKED):
        raise KrigingError(_NOT_TEXT)
    encoding = encoding or _marked(data)
    warnings: list[str] = []
    try:
        text = data.decode(encoding or "utf-8")
    except (LookupError, TypeError):
        raise KrigingError(
            "ENCODING={encoding!r} is not known. Give one such as utf-8, cp1250 or cp1251.", encoding=encoding
        ) from None
    except ValueError:
        if encoding:
            raise KrigingError(
                "INPUT is damaged, or is not in {encoding}. Set ENCODING, or save it again.", encoding=encoding
            ) from None
        text = data.decode("cp1252", "replace")
        word = re.search(r"\w{0,20}[^\x00-\x7f]\w{0,20}", text)
        warnings.append(
            Message(
                "The file does not say its encoding, and was read as Western European, which gives {word!r}. If that "
                "is wrong, set ENCODING, such as to cp1250 or cp1251. Numbers are not affected.",
                word=word and word[0],
            )
        )
    text = text.replace("\ufeff", "").rstrip("\x1a\x00")
    if "\x00" in text:
        raise KrigingError(_NOT_TEXT)
    return unicodedata.normalize("NFC", re.sub(r"\r+\n?", "\n", text)), warnings


def _marked(data: bytes) -> str | None:
    """Without a mark, UTF-16 shows in the zero that goes with each digit."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even = data[:4000:2].count(0)
    odd = data[1:4000:2].count(0)
    if 8 * abs(even - odd) > len(data[:4000]):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
