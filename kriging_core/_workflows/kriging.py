"""The steps from measurements to a solved system."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.bounds import within
from .._data.box_cox import BoxCox, candidates
from .._data.drift import Drift
from .._data.measurements import Data, rows_of
from .._data.problem import Problem
from .._data.sites import Sites, merge_sites
from .._data.transforms import Transform
from .._geometry.barriers.walls import Walls
from .._geometry.frames import Embedding, Frame
from .._geometry.globe import Globe
from .._inference.fixed import Fixed
from .._inference.last_axis import fit_in_space
from .._methods.barriers import BarrierMethod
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
from . import automatic, treatment
from .barriers.checks import check_model, tidied
from .barriers.fitting import fit_with_barriers
from .model import Model, bounds_of, chooses_transform, text_of, transform_of, variogram_of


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
    return replace(sites, is_on_globe=bool(globe) and (data.points.shape[1], len(sites.origin)) == (2, 3)), embedding


def pool(sites: Sites, data: Data, transform: Transform, nugget: float | None) -> Sites:
    """Return the sites with their measurements' values and errors. An unknown nugget counts as a typical error."""
    observed = transform.observed(data.values)
    if data.errors is None:
        return sites.pooled(transform.forward(observed))
    variances = (data.errors * transform.slope(observed)) ** 2
    return sites.pooled(
        transform.forward(observed), variances, float(np.median(variances)) if nugget is None else nugget
    )


def walls_of(model: Model, sites: Sites, embedding: Embedding) -> Walls | None:
    """Return the model's barriers, if it has any lines."""
    has_lines = model.barriers and model.barriers.lines
    return (
        Walls.of(model.barriers, Frame(embedding, sites.origin, sites.stretch))
        if model.barriers and has_lines
        else None
    )


def usable(data: Data, model: Model, solver: Solver, monitor: Monitor) -> tuple[Data, Flags, tuple[str, ...]]:
    """Return the measurements that are used, which they are, and a warning for each reason why some are not."""
    used, warnings = treatment.usable(data, model)
    if model.barriers is None:
        return rows_of(data, used), used, warnings
    if not model.barriers.lines:
        return (
            rows_of(data, used),
            used,
            (*warnings, "BARRIERS has no lines, so the map has no barriers. Check that layer."),
        )
    check_model(variogram_of(model), solver)
    given, kept, more = tidied(rows_of(data, used), model.barriers, monitor)
    used[used] = kept
    return given, used, (*warnings, *more)


def pose(
    data: Data, sites: Sites, embedding: Embedding, model: Model, transform: Transform, monitor: Monitor
) -> Problem:
    """Fit what is not given, to sites on the scale of a transform. Each axis that has its own range is stretched."""
    mean, variogram, doubts = model.mean, variogram_of(model), list[str]()
    if mean is not None:
        if model.trend != "none" or sites.covariates.shape[1]:
            raise KrigingError("A known MEAN leaves no room for a TREND or COVARIATES. Give one or the other.")
        mean = float(transform.forward(np.array([mean]))[0])

    def pooled(nugget: float | None) -> Sites:
        return _scaled(sites if data.errors is None else pool(sites, data, transform, nugget), mean)

    walls = walls_of(model, sites, embedding)
    if isinstance(variogram, Fixed):
        pilot = pooled(variogram.nugget)
        pilot = pilot.evened() if embedding.last_range else pilot
        residuals = Drift.of(pilot, embedding, mean, model.trend).residuals(pilot)
        if walls:
            variogram, doubts = fit_with_barriers(residuals, walls, variogram, embedding, monitor)
        else:
            variogram, doubts = fit_in_space(residuals, variogram, embedding, monitor)
    embedding.check(variogram, sites.points.shape[1])
    if mean is not None and not variogram.decays:
        raise KrigingError("A known MEAN needs a model with a sill. Choose another model, or use ordinary kriging.")
    final = pooled(variogram.nugget).stretched(variogram.stretch(sites.points.shape[1]))
    drift, bounded = Drift.of(final, embedding, mean, model.trend), within(transform, *bounds_of(model, data.values))
    return Problem(final, embedding, drift, variogram, bounded, bool(model.exact), tuple(doubts), walls)


def prepare(data: Data, model: Model, solver: Solver, monitor: Monitor) -> tuple[Problem, Flags, Data]:
    """Return the problem, which of the measurements it has, and those as they are kriged."""
    (given, used, warnings), variogram = usable(data, model, solver, monitor.part(0.0, 0.0)), variogram_of(model)
    if solver.method == "ifgt" and isinstance(variogram, Fixed) and variogram.model == "auto":
        model = replace(model, variogram=replace(variogram, model="gaussian"))
    plain, transform = treatment.substituted(given, model), transform_of(model)
    sites, embedding = locate(plain, transform, solver.tolerance, monitor)
    check_machine(solver.method, len(sites.values))
    if chooses_transform(model) and len(among := candidates(plain.values)) > 1:
        transform, monitor = (
            _chosen(plain, sites, embedding, model, among, monitor.part(0.0, 0.3)),
            monitor.part(0.3, 1.0),
        )
    if isinstance(transform, BoxCox):  # alike whether it was chosen or named, so that the sums agree to the last bit
        sites = pool(sites, replace(plain, errors=None), transform, None)
    problem = pose(plain, sites, embedding, model, transform, monitor.part(0.0, 1.0 if given.censored is None else 0.9))
    if better := treatment.imputed(given, plain, problem, model, monitor.part(0.9, 1.0)):
        plain, problem = better, revalued(problem, better)
    return replace(problem, warnings=(*warnings, *problem.warnings)), used, plain


def _chosen(
    data: Data, sites: Sites, embedding: Embedding, model: Model, among: list[Transform], monitor: Monitor
) -> Transform:
    """A quick fit on the likeliest scale gives kriging weights that serve to compare them all."""
    monitor.report(0.0, "Choosing the transform.")
    quick, sites = (
        replace(model, variogram=Fixed("exponential", ratio=1.0), barriers=None),
        pool(sites, data, among[0], None),
    )
    pilot = pose(data, sites, embedding, quick, among[0], monitor.part(0.0, 0.5).quiet())
    pilot = replace(pilot, walls=walls_of(model, sites, embedding))
    return automatic.best_transform(pilot, data, among, model, monitor.part(0.5, 1.0))


def krige(data: Data, model: Model, solver: Solver, monitor: Monitor) -> tuple[Fitted, Flags, Data]:
    """Do as `prepare`, and solve."""
    fitting, solving = (
        0.5 if isinstance(variogram_of(model), Fixed) else 0.0,
        0.85 if model.error_model == "local" else 1.0,
    )
    problem, used, plain = prepare(data, model, solver, monitor.part(0.0, fitting))
    monitor.report(fitting, f"The variogram is {text_of(problem)}" * bool(fitting))
    fitted = settle_and_solve(problem, solver, text_of(problem), monitor.part(fitting, solving))
    return automatic.with_error_model(fitted, model, monitor.part(solving, 1.0)), used, plain


def settle_and_solve(problem: Problem, solver: Solver, title: str, monitor: Monitor) -> Fitted:
    """Choose the method's blanks, and solve. The log names the model by ``title``."""
    sites = problem.sites
    if problem.walls:
        return solve_problem(problem, BarrierMethod(solver, False, problem.walls), monitor)
    method = Method.settle(solver, sites.points, problem.variogram.stretched(sites.stretch), monitor)
    warnings = (*problem.warnings, *method.doubts(problem.variogram, sites.points.shape[1]))
    if len(sites.values) > FEW_SITES and solver.method != "direct" and (trouble := numba_trouble()):
        warnings += (
            f"numba is not used, because {trouble}. The map is the same without it, but slower. {INSTALL_NUMBA}",
        )
    monitor.detail(0.0, f"Solving for {len(sites.values):,} sites by the {method.solver.method} method: {title}")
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


def with_values(fitted: Fitted, data: Data, transform: Transform, monitor: Monitor) -> Fitted:
    """Solve for other measurements at the same places. They may imply other bounds for the transform."""
    problem = revalued(replace(fitted.problem, transform=transform), data)
    is_same = np.array_equal(problem.sites.errors, fitted.problem.sites.errors)  # a transform ties errors to values
    return solve_problem(problem, fitted.method, monitor, fitted.solution if is_same else None)


def _scaled(sites: Sites, mean: float | None) -> Sites:
    """Where the values are one constant, the distance to a known mean is their only scale."""
    return sites if mean is None or sites.spread else replace(sites, spread=abs(sites.mean - mean))
