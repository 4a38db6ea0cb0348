"""The steps from measurements to a solved system."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.drift import Drift
from .._data.measurements import Data, rows_of
from .._data.problem import Problem
from .._data.sites import Sites, merge_sites
from .._data.transforms import Transform
from .._geometry.frames import Embedding
from .._geometry.globe import Globe
from .._inference.fixed import Fixed
from .._inference.last_axis import fit_in_space
from .._methods.method import Method
from .._methods.solver import Solver
from .._methods.stabilise import solve
from .._methods.table import INSTALL_NUMBA, check_machine
from .._prediction.predictor import Fitted
from .._products.base import FEW_SITES
from .._runtime.accelerator import numba_trouble
from .._runtime.arrays import Flags, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solutions.base import Solution
from .._variogram.shapes import THIN_PLATE
from .._variogram.text import format_variogram
from . import treatment
from .model import Indicator, Model, transform_of, variogram_of


def locate(data: Data, transform: Transform, tolerance: float, monitor: Monitor) -> tuple[Sites, Embedding]:
    """Return the sites of complete measurements, and what their coordinates mean."""
    space = data.space
    outline = None if space.outline is None else as_numbers(space.outline, "outline's places")
    globe = Globe.around(space.ellipsoid, data.points, outline, tolerance) if space.ellipsoid else None
    embedding = Embedding(globe, space.last_axis)
    values = transform.forward(transform.observed(data.values))
    sites = merge_sites(embedding.cartesian(data.points), values, data.covariates)
    if len(sites.values) < len(values):
        monitor.report(0.0, f"{len(values):,} measurements lie at {len(sites.values):,} sites. Repeats are averaged.")
    return sites, embedding


def pool(sites: Sites, data: Data, transform: Transform, nugget: float | None) -> Sites:
    """Return the sites with their measurements' values and errors. An unknown nugget counts as a typical error."""
    observed = transform.observed(data.values)
    if data.errors is None:
        return sites.pooled(transform.forward(observed))
    variances = (data.errors * transform.slope(observed)) ** 2
    return sites.pooled(
        transform.forward(observed), variances, float(np.median(variances)) if nugget is None else nugget
    )


def pose(data: Data, sites: Sites, embedding: Embedding, model: Model, monitor: Monitor) -> Problem:
    """Fit what is not given. Each axis that has its own range is stretched to match the others."""
    mean, variogram, transform, doubts = model.mean, variogram_of(model), transform_of(model), list[str]()
    if mean is not None:
        if model.trend != "none" or sites.covariates.shape[1]:
            raise KrigingError("A known MEAN leaves no room for a TREND or COVARIATES. Give one or the other.")
        mean = float(transform.forward(np.array([mean]))[0])

    def pooled(nugget: float | None) -> Sites:
        return _scaled(sites if data.errors is None else pool(sites, data, transform, nugget), mean)

    if isinstance(variogram, Fixed):
        pilot = pooled(variogram.nugget)
        pilot = pilot.evened() if embedding.last_range else pilot
        residuals = Drift.of(pilot, embedding, mean, model.trend).residuals(pilot)
        variogram, doubts = fit_in_space(residuals, variogram, embedding, monitor)
    embedding.check(variogram, sites.points.shape[1])
    if mean is not None and not variogram.decays:
        raise KrigingError("A known MEAN needs a model with a sill. Choose another model, or use ordinary kriging.")
    final = pooled(variogram.nugget).stretched(variogram.stretch(sites.points.shape[1]))
    drift = Drift.of(final, embedding, mean, model.trend)
    bounds = (None, None) if isinstance(model.transform, Indicator) else (model.minimum, model.maximum)
    return Problem(final, embedding, drift, variogram, transform, bool(model.exact), bounds, tuple(doubts))


def prepare(data: Data, model: Model, solver: Solver, monitor: Monitor) -> tuple[Problem, Flags, Data]:
    """Return the problem, which of the measurements it has, and those as they are kriged."""
    used, warnings = treatment.usable(data, model)
    given, variogram = rows_of(data, used), variogram_of(model)
    if solver.method == "ifgt" and isinstance(variogram, Fixed) and variogram.model == "auto":
        model = replace(model, variogram=replace(variogram, model="gaussian"))
    plain = treatment.substituted(given, model)
    sites, embedding = locate(plain, transform_of(model), solver.tolerance, monitor)
    check_machine(solver.method, len(sites.values))
    problem = pose(plain, sites, embedding, model, monitor.part(0.0, 1.0 if given.censored is None else 0.9))
    if better := treatment.imputed(given, plain, problem, model, monitor.part(0.9, 1.0)):
        plain, problem = better, revalued(problem, better)
    return replace(problem, warnings=(*warnings, *problem.warnings)), used, plain


def krige(data: Data, model: Model, solver: Solver, monitor: Monitor) -> tuple[Fitted, Flags, Data]:
    """Do as `prepare`, and solve."""
    fitting = 0.5 if isinstance(variogram_of(model), Fixed) else 0.0
    problem, used, plain = prepare(data, model, solver, monitor.part(0.0, fitting))
    return (
        settle_and_solve(problem, solver, format_variogram(problem.variogram), monitor.part(fitting, 1.0)),
        used,
        plain,
    )


def settle_and_solve(problem: Problem, solver: Solver, title: str, monitor: Monitor) -> Fitted:
    """Choose the method's blanks, and solve. The log names the model by ``title``."""
    sites = problem.sites
    method = Method.settle(solver, sites.points, problem.variogram.stretched(sites.stretch), monitor)
    warnings = (*problem.warnings, *method.doubts(problem.variogram, sites.points.shape[1]))
    if len(sites.values) > FEW_SITES and solver.method != "direct" and (trouble := numba_trouble()):
        warnings += (
            f"numba is not used, because {trouble}. The map is the same without it, but slower. {INSTALL_NUMBA}",
        )
    monitor.report(0.0, f"Solving for {len(sites.values):,} sites by the {method.solver.method} method: {title}")
    return solve_problem(replace(problem, warnings=warnings), method, monitor)


def solve_problem(problem: Problem, method: Method, monitor: Monitor, earlier: Solution | None = None) -> Fitted:
    """Solve, and add a warning if the nugget had to be raised."""
    solution, used = solve(problem, method, monitor, earlier)
    monitor.report(1.0)
    asked, warnings = problem.variogram.nugget, problem.warnings
    if used.nugget != asked:
        cause = f"The model is too smooth for these points with a nugget of {asked:g}. The nugget"
        if used.terms[0].shape == THIN_PLATE:
            cause = f"Some points are too close for a spline with SMOOTHING={asked:g}. It"
        warnings += (f"{cause} was raised to {used.nugget:g}, the least that makes it stable.",)
    return Fitted(replace(problem, variogram=used, warnings=warnings), method, solution)


def revalued(problem: Problem, data: Data) -> Problem:
    """Return the problem with other measurements at the same places."""
    sites, drift = pool(problem.sites, data, problem.transform, problem.variogram.nugget), problem.drift
    if drift.monomials:
        return replace(problem, sites=sites, drift=replace(drift, level=sites.mean))
    return replace(problem, sites=_scaled(sites, drift.level))


def with_values(fitted: Fitted, data: Data, monitor: Monitor) -> Fitted:
    """Solve for other measurements at the same places."""
    problem = revalued(fitted.problem, data)
    is_same = np.array_equal(problem.sites.errors, fitted.problem.sites.errors)  # a transform ties errors to values
    return solve_problem(problem, fitted.method, monitor, fitted.solution if is_same else None)


def _scaled(sites: Sites, mean: float | None) -> Sites:
    """Where the values are one constant, the distance to a known mean is their only scale."""
    return sites if mean is None or sites.spread else replace(sites, spread=abs(sites.mean - mean))
