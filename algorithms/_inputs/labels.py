"""A field whose cells name groups or classes: numbers, dates or any text."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._text.dates import looks_like_date, read_dates
from .._text.order import in_natural_order
from .columns import Cells, as_text


def as_labels(run: Run, cells: Cells, subject: str) -> tuple[list[str], Floats]:
    """Return the distinct labels in their natural order, and the number of each cell's, or -1 for an empty one."""
    texts = [_text(cell) for cell in (cells.tolist() if isinstance(cells, np.ndarray) else cells)]
    texts = _spelt_alike(run, texts, subject)
    labels = sorted(set(texts) - {""})
    if days := days_of_labels(run, labels, subject):
        labels.sort(key=days.__getitem__)
    else:
        try:
            labels = sorted(labels, key=float)
        except ValueError:
            labels = in_natural_order(list(dict.fromkeys(filter(None, texts))))
    numbers = {label: number for number, label in enumerate(labels)}
    return labels, np.array([numbers.get(text, -1) for text in texts], np.int64)


def days_of_labels(run: Run, labels: list[str], subject: str) -> dict[str, float]:
    """Return each label's days since 1970, if they are all dates."""
    if not all(map(looks_like_date, labels)):
        return {}
    return read_dates(labels, subject, run.read("EnumString", "DATE_ORDER") if run.given("DATE_ORDER") else "auto")[0]


def _spelt_alike(run: Run, texts: list[str], subject: str) -> list[str]:
    """Return the texts, with the commonest spelling for all that differ only in case or in spaces."""
    commonest: dict[str, str] = {}
    spellings = {}
    for text, _ in Counter(texts).most_common():
        spellings[text] = commonest.setdefault("".join(text.casefold().split()), text)
    if changed := [text for text, spelling in spellings.items() if text != spelling]:
        run.warn(
            tr(
                "{subject} has names that differ only in case or in spaces, such as {changed!r} and {spellings!r}. "
                "They were taken as one. If they are not, rename one.",
                subject=subject,
                changed=changed[0][:40],
                spellings=spellings[changed[0]][:40],
            )
        )
    return [spellings[text] for text in texts]


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}" if math.isfinite(cell) else ""
    return as_text(cell).strip()
