"""TITLE and UNIT, as the report's figures show them."""

from __future__ import annotations

from typing import NamedTuple

from .._framework.run import Run


class Captions(NamedTuple):
    """Each is empty if it was not given."""

    title: str
    unit: str

    @classmethod
    def of(cls, run: Run) -> Captions:
        """Return those of a run."""
        return cls(run.text("TITLE"), run.text("UNIT"))
