"""The steps of METHOD=distributed: all that is automatic is settled on a sample, and the cluster solves the whole."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from .._data.measurements import Data
from .._data.pieces import Pieces
from .._distributed.job import Job
from .._distributed.solution import DistributedMethod
from .._inference.fixed import Fixed
from .._methods.costs import fast_bytes
from .._methods.solver import Solver
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._runtime.resources import fits_in_memory
from .._steps.model import Model, stored_in, variogram_of
from .._steps.solve import solve_by
from .._steps.step import Draft
from . import combinations, recipes

_STATIONARY = (
    "METHOD=distributed has no ERROR_MODEL=local, so the standard errors are the variogram's. "
    "Set ERROR_MODEL=stationary to silence this."
)
_FLAT = "The model is a nugget alone, so the map is the drift of a sample of the points."
_INCOMPLETE = "Skipped {count:,} of {total:,} points: they lack a value or a place."
_BEYOND = "Skipped {count:,} of {total:,} points: they lie beyond MINIMUM or MAXIMUM."


def fits_here(count: int, model: Model) -> bool:
    """Return whether this machine can solve for so many points. A model that is to be fitted may get two terms."""
    variogram = variogram_of(model)
    return fits_in_memory(fast_bytes(count, 2 if isinstance(variogram, Fixed) else len(variogram.terms)))


def is_wanted(count: int, model: Model, solver: Solver, client: Any) -> bool:
    """Return whether a job goes to the cluster: by name, or by METHOD=auto if it does not fit this machine."""
    is_too_large = client is not None and not fits_here(count, model)
    return solver.method == "distributed" or (solver.method == "auto" and is_too_large)


def check(data: Data, model: Model) -> None:
    """Refuse the options that need all the points in one place."""
    more = ["censored zeros in VARIOGRAM"] * stored_in(model).ending.censors_zeros
    combinations.check(combinations.options_in(data, model, variogram_of(model), Solver("distributed"), *more))


def krige(pieces: Pieces, model: Model, solver: Solver, client: Any, monitor: Monitor) -> tuple[Draft, Job]:
    """Return the draft of the sample with the solution of the whole, and the job."""
    bounds = (-np.inf if model.minimum is None else model.minimum, np.inf if model.maximum is None else model.maximum)
    job = Job(client or _default_client(), pieces, bounds)
    try:
        rows, at_random = job.sample(monitor.part(0.0, 0.15))
        sample = Data(rows[:, :-1], rows[:, -1], space=pieces.space)
        check(sample, model)
        # Zeros are not taken as censored, since that would change the value of every one.
        draft = Draft(sample, replace(model, non_detects="half"), Solver())
        draft = replace(recipes.pose(draft, monitor.part(0.15, 0.3).quiet()), model=model)
        draft = draft.warning("screening", *_skipped(*job.counts))
        if model.error_model == "local":
            draft = draft.warning("errors", _STATIONARY)
        if draft.problem.variogram.sill == 0.0 and len(rows) < job.counts[2] and draft.sites.spread > 0.0:
            draft = draft.warning("fit", _FLAT)
        method = DistributedMethod(replace(solver, method="distributed"), False, job, at_random[:, :-1])
        return solve_by(draft, method, monitor.part(0.3, 1.0)), job
    except BaseException:
        job.close()
        raise


def _default_client() -> Any:
    try:
        from distributed import default_client

        return default_client()
    except (ImportError, ValueError):
        raise KrigingError(
            "METHOD=distributed needs a Dask cluster. Give SCHEDULER to an algorithm that turns points into one "
            "raster, or in Python give krige a client."
        ) from None


def _skipped(read: int, whole: int, kept: int) -> list[Message]:
    counts = {_INCOMPLETE: read - whole, _BEYOND: whole - kept}
    return [Message(template, count=count, total=read) for template, count in counts.items() if count]
