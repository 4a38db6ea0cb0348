"""The order in which people expect labels: months by the calendar, and week 2 before week 10."""

from __future__ import annotations

import re
import unicodedata

# In English, Portuguese, Spanish, German and French. Any beginning of three letters or more counts.
_MONTHS = (
    "january janeiro enero januar janvier",
    "february fevereiro febrero februar fevrier",
    "march marco marzo marz mars",
    "april abril avril",
    "may maio mayo mai",
    "june junho junio juni juin",
    "july julho julio juli juillet",
    "august agosto aout",
    "september setembro septiembre setiembre septembre",
    "october outubro octubre oktober octobre",
    "november novembro noviembre novembre",
    "december dezembro diciembre dezember decembre",
)


def in_natural_order(labels: list[str]) -> list[str]:
    """Return distinct labels in order. Months without a year keep the order given, if that runs over New Year."""
    words = {label: re.findall(r"[0-9]{1,18}|[^\W\d_]+", _plain(label)) for label in labels}
    months = {label: [month for word in own if (month := _month_of(word))] for label, own in words.items()}
    if not all(len(own) == 1 for own in months.values()):
        return sorted(labels, key=lambda label: [word.zfill(18) if word.isdigit() else word for word in words[label]])
    numbers = {label: [int(word) for word in own if word.isascii() and word.isdigit()] for label, own in words.items()}
    in_a_year = [(months[label][0] - months[labels[0]][0]) % 12 for label in labels]
    if not any(numbers.values()) and in_a_year == sorted(in_a_year):
        return labels
    return sorted(
        labels, key=lambda label: ([one for one in numbers[label] if one > 31], months[label], numbers[label])
    )


def _month_of(word: str) -> int:
    """Return its number, or 0."""
    found = (number for number, names in enumerate(_MONTHS, 1) if len(word) > 2 and f" {word}" in f" {names}")
    return next(found, 0)


def _plain(label: str) -> str:
    return "".join(one for one in unicodedata.normalize("NFKD", label) if not unicodedata.combining(one)).casefold()
