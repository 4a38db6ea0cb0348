"""Kriging other values at the same places, with what was prepared for the first."""

from __future__ import annotations

import numpy as np

from .._data.measurements import Data
from .._runtime.monitor import Monitor
from .._steps.model import Model
from .._steps.solve import solve_by
from .._steps.step import Draft
from . import recipes

_OF_THE_SYSTEM = ("points", "shares", "errors", "covariates")


def krige(earlier: Draft, data: Data, model: Model, monitor: Monitor) -> Draft:
    """Return the draft of some data, whose model has the earlier variogram.

    The factor or the preconditioner serves again if the system is the same: its sites, their errors and its drift.
    """
    before = earlier.fitted
    draft = recipes.pose(Draft(data, model, before.method.solver), monitor.part(0.0, 0.0))
    old, new = before.problem.sites, draft.problem.sites
    is_same = all(np.array_equal(getattr(old, name), getattr(new, name)) for name in _OF_THE_SYSTEM)
    if not is_same or draft.effects.use == "learnt":
        return recipes.run(recipes.SOLVING, draft, monitor)
    draft = solve_by(draft, before.method, monitor, before.solution)
    return recipes.run(recipes.SOLVING[1:], draft, monitor.part(1.0, 1.0))
