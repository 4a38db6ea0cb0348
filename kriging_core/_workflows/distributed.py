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
from .._prediction.predictor import Fitted
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._runtime.resources import fits_in_memory
from . import combinations, kriging
from .model import Model, stored_in, text_of, variogram_of

_STATIONARY = (
    "METHOD=distributed has no ERROR_MODEL=local, so the standard errors are the variogram's. "
    "Set ERROR_MODEL=stationary to silence this."
)
_FLAT = "The model is a nugget alone, so the map is the drift of a sample of the points."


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


def krige(pieces: Pieces, model: Model, solver: Solver, client: Any, monitor: Monitor) -> tuple[Fitted, Data, Job]:
    """Return the solution, the sample that it was posed on, and the job."""
    bounds = (-np.inf if model.minimum is None else model.minimum, np.inf if model.maximum is None else model.maximum)
    job = Job(client or _default_client(), pieces, bounds)
    try:
        rows, at_random = job.sample(monitor.part(0.0, 0.15))
        sample = Data(rows[:, :-1], rows[:, -1], space=pieces.space)
        check(sample, model)
        # Zeros are not taken as censored, since that would change the value of every one.
        problem = kriging.prepare(
            sample, replace(model, non_detects="half"), Solver(), monitor.part(0.15, 0.3).quiet()
        )[0]
        monitor.report(0.3, f"The variogram is {text_of(problem)}" * isinstance(variogram_of(model), Fixed))
        notes = [*_skipped(*job.counts), *[_STATIONARY] * (model.error_model == "local")]
        notes += [_FLAT] * (problem.variogram.sill == 0.0 and len(rows) < job.counts[2] and problem.sites.spread > 0.0)
        problem = replace(problem, warnings=(*notes, *problem.warnings))
        method = DistributedMethod(replace(solver, method="distributed"), False, job, at_random[:, :-1])
        monitor.detail(0.3, f"Solving for {job.counts[2]:,} points by the distributed method: {text_of(problem)}")
        return kriging.solve_problem(problem, method, monitor.part(0.3, 1.0)), sample, job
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


def _skipped(read: int, whole: int, kept: int) -> list[str]:
    reasons = {"they lack a value or a place": read - whole, "they lie beyond MINIMUM or MAXIMUM": whole - kept}
    return [f"Skipped {count:,} of {read:,} points: {reason}." for reason, count in reasons.items() if count]
