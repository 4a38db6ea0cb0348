"""What every step takes and returns.

A step is a function from one `Draft` to the next, which adds to the record what it chose. A recipe is a list of steps,
as a chain is in L. Uieda, "Verde: processing and gridding spatial data using Green's functions", Journal of Open Source
Software 3 (2018), 957.
"""

from __future__ import annotations

import itertools
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from .._data.effects import Effects, Linear
from .._data.measurements import Data
from .._data.problem import Problem
from .._data.sites import Sites
from .._data.transforms import Transform
from .._geometry.frames import Embedding
from .._methods.solver import Solver
from .._prediction.predictor import Fitted
from .._runtime.arrays import Flags
from .._runtime.messages import as_message
from .._runtime.monitor import Monitor
from .._runtime.record import Entry, Record
from .model import Model

_LATER: Any = None  # of a field that a step fills in


@dataclass(frozen=True, eq=False)
class Draft:
    """A run, as far as its steps have taken it.

    Attributes
    ----------
    data, model, solver, secondaries
        As the caller gave them.
    used, measured
        Which rows of the data are used, and those rows, with any limits.
    kriged
        The same with a plain number for each limit, and with the drift's covariates.
    imputed
        The same with each limit as a pseudo-measurement, if there are limits.
    sites, embedding
        The distinct places with their values on the kriged scale, and what their coordinates mean.
    effects, censors_zeros, transform, bounds
        The choices that come before the fit. The transform does not hold the bounds yet.
    problem, fitted
        The system that is posed, and its solution.
    """

    data: Data
    model: Model
    solver: Solver
    secondaries: Mapping[str, Data] = field(default_factory=dict)
    record: Record = field(default_factory=Record)
    used: Flags = _LATER
    measured: Data = _LATER
    kriged: Data = _LATER
    imputed: Data | None = None
    sites: Sites = _LATER
    embedding: Embedding = _LATER
    effects: Effects = field(default_factory=Linear)
    censors_zeros: bool = False
    transform: Transform = field(default_factory=Transform)
    bounds: tuple[float | None, float | None] = (None, None)
    problem: Problem = _LATER
    fitted: Fitted = _LATER

    def noting(
        self,
        step: str,
        choice: str,
        message: str,
        kind: str = "choice",
        shift: float | None = None,
        gain: float | None = None,
    ) -> Draft:
        """Return the draft with one more `Entry`."""
        entry = Entry(step, choice, as_message(message), kind, shift, gain)
        return replace(self, record=Record((*self.record, entry)))

    def before(self, step: str) -> Draft:
        """Return the draft with its record as it was before a step's first entry."""
        return replace(self, record=Record(itertools.takewhile(lambda entry: entry.step != step, self.record)))

    def warning(self, step: str, *messages: str) -> Draft:
        """Return the draft with an entry for each of some warnings."""
        entries = (Entry(step, "", as_message(message), "warning") for message in messages)
        return replace(self, record=Record((*self.record, *entries)))


class Step(Protocol):
    """One step of a recipe. Where it has nothing to do, it returns the draft as it is."""

    def __call__(self, draft: Draft, monitor: Monitor) -> Draft:
        """Return the next draft."""


def log_choices(before: Draft, after: Draft, monitor: Monitor) -> None:
    """Log the choices that were recorded between two drafts."""
    for entry in after.record[len(before.record) :]:
        if entry.kind == "choice":
            monitor.report(1.0, entry.message)
