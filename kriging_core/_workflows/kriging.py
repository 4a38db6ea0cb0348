"""The steps from measurements to a solved system, with or without secondaries and barriers."""

from __future__ import annotations

import functools
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from .._data.bounds import within
from .._data.box_cox import BoxCox, candidates
from .._data.effects import Effects
from .._data.measurements import Data, rows_of
from .._data.problem import Problem
from .._data.transforms import Transform
from .._inference.fixed import Fixed
from .._methods.kinds import method_for
from .._methods.method import Method
from .._methods.solver import Solver
from .._methods.stabilise import solve
from .._methods.table import INSTALL_NUMBA, check_machine
from .._prediction.predictor import Fitted
from .._products.base import FEW_SITES
from .._runtime.accelerator import numba_trouble
from .._runtime.arrays import Flags
from .._runtime.monitor import Monitor
from .._solutions.base import Solution
from .._variogram.model import Variogram
from .._variogram.shapes import THIN_PLATE
from . import automatic, cokriging, combinations, covariates, non_detects, treatment
from .barriers.checks import check_model, tidied
from .contours import with_contours
from .model import Model, bounds_of, chooses_transform, covariate_use, text_of, transform_of, variogram_of
from .posing import locate, pool, pose, revalued

_REFITS = 2  # of a variogram, with non-detects. More move it by less than its own uncertainty.


def krige(
    data: Data, model: Model, solver: Solver, monitor: Monitor, secondaries: Mapping[str, Data] | None = None
) -> tuple[Fitted, Flags, Data]:
    """Do as `prepare`, solve, and fit any local errors."""
    needs_fit = isinstance(variogram_of(model), Fixed)
    fitted_at = 0.5 if needs_fit else 0.0
    solved_at = 0.85 if model.error_model == "local" else 1.0
    problem, used, plain = prepare(data, model, solver, monitor.part(0.0, fitted_at), secondaries)
    if needs_fit:
        monitor.report(fitted_at, f"The variogram is {text_of(problem)}")
    fitted = settle_and_solve(problem, solver, text_of(problem), monitor.part(fitted_at, solved_at))
    fitted = automatic.with_error_model(fitted, plain, model, monitor.part(solved_at, 1.0))
    return with_contours(fitted, model.contours, monitor.part(1.0, 1.0)), used, plain


def prepare(
    data: Data, model: Model, solver: Solver, monitor: Monitor, secondaries: Mapping[str, Data] | None = None
) -> tuple[Problem, Flags, Data]:
    """Return the problem, which of the measurements it has, and those as they are kriged."""
    variogram = variogram_of(model)
    combinations.check(combinations.options_in(data, model, variogram, solver, *(["cokriging"] if secondaries else [])))
    others = cokriging.complete(secondaries, data, model) if secondaries else {}
    given, used, warnings = usable(data, model, monitor.part(0.0, 0.0))
    if solver.method == "ifgt" and isinstance(variogram, Fixed) and variogram.model == "auto":
        variogram = replace(variogram, model="gaussian")
    plain = treatment.substituted(given, model)
    transform = transform_of(model)
    sites, embedding = locate(plain, transform, solver.tolerance, monitor)
    check_machine(solver.method, len(sites.values))
    selected, doubts = covariates.select(sites, embedding, model)
    is_learnt = bool(selected.count) and covariate_use(model) in ("auto", "learnt")
    kept = selected.columns(sites.covariates, monitor)
    sites = (
        replace(sites, covariates=kept[:, :0], raw_covariates=kept) if is_learnt else replace(sites, covariates=kept)
    )
    plain = replace(plain, covariates=sites.covariates[sites.site_of])
    censors_zeros = non_detects.censors_zeros(given, sites, model)
    among = _transforms_for(plain) if chooses_transform(model) else []
    if censors_zeros:  # the latent field's tail below zero takes up much of the skew, so a strong curve would overshoot
        among = [one for one in among if not isinstance(one, BoxCox) or one.power >= 0.5]
    if len(among) > 1:
        told = plain if given.censored is None else rows_of(plain, ~treatment.are_raised(given, model))
        told = told if told.lines is None else rows_of(told, told.lines < 0)
        located = (sites, embedding) if told is plain else locate(told, transform, solver.tolerance, monitor.quiet())
        transform = automatic.best_transform(told, *located, model, among, monitor.part(0.0, 0.3))
        monitor = monitor.part(0.3, 1.0)
    if isinstance(transform, BoxCox):  # alike whether it was chosen or named, so that the sums agree to the last bit
        sites = pool(sites, replace(plain, errors=None), transform, None)
    effects: Effects = selected
    if is_learnt:
        pooled = pool(sites, plain, transform, None)
        column, effects = covariates.learnt(pooled, embedding, selected, model, monitor.part(0.0, 0.4))
        sites, monitor = replace(sites, covariates=column), monitor.part(0.4, 1.0)
    if censors_zeros:
        given = replace(
            given, censored=np.where(given.values == 0.0, -1.0, 0.0 if given.censored is None else given.censored)
        )

    def posed(data: Data, variogram: Variogram | Fixed, monitor: Monitor) -> Problem:
        own = sites if data is plain else pool(sites, data, transform, None)
        return pose(data, own, embedding, model, within(transform, *bounds_of(model, plain.values)), variogram, monitor)

    # The non-detects are imputed under a quick fit, which is then made again from them. The last fit is the full one.
    fits = [variogram]
    if isinstance(variogram, Fixed) and non_detects.are_limits(given, model):
        is_open = variogram.model == "auto" and model.barriers is None
        fits[:0] = [replace(variogram, model="exponential", ratio=1.0) if is_open else variogram] * _REFITS
    parts = monitor.split(len(fits) + bool(others))
    fitted_to = plain
    problem = posed(plain, fits[0], parts[0])
    for fit, part in zip(fits[1:], parts[1:]):
        if imputed := non_detects.imputed(given, plain, problem, transform, model, part.part(0.0, 0.3)):
            fitted_to = imputed.pseudo
        problem = posed(fitted_to, fit, part.part(0.3, 1.0).quiet())
    if others:
        problem = cokriging.with_secondaries(problem, others, model, functools.partial(posed, fitted_to), parts[-1])
    if imputed := non_detects.imputed(given, plain, problem, transform, model, monitor.part(1.0, 1.0)):
        plain = imputed.means
        problem = revalued(problem, imputed.pseudo)
    warnings += (*doubts, *problem.warnings)
    return replace(problem, warnings=warnings, censors_zeros=censors_zeros, effects=effects), used, plain


def _transforms_for(data: Data) -> list[Transform]:
    """Only the points have a say. Lines that lie beyond their values, as a shore does, allow no transform."""
    values = data.values if data.lines is None else data.values[data.lines < 0]
    if not len(values) or np.ptp(data.values) > np.ptp(values):
        return []
    return candidates(values)


def usable(data: Data, model: Model, monitor: Monitor) -> tuple[Data, Flags, tuple[str, ...]]:
    """Return the measurements that are used, which they are, and a warning for each reason why some are not."""
    used, warnings = treatment.usable(data, model)
    given = rows_of(data, used)
    if model.barriers and model.barriers.lines:
        check_model(variogram_of(model))
        given, used[used], more = tidied(given, model.barriers, monitor)
        warnings += more
    elif model.barriers:
        warnings += ("BARRIERS has no lines, so the map has no barriers. Check that layer.",)
    return given, used, warnings


def settle_and_solve(problem: Problem, solver: Solver, title: str, monitor: Monitor) -> Fitted:
    """Choose the method's blanks, and solve. The log names the model by ``title``."""
    method = method_for(problem, solver, monitor)
    warnings = (*problem.warnings, *method.doubts(problem.variogram, problem.sites.points.shape[1]))
    has_kernels = method.keeps_tolerance and solver.method != "direct"
    if has_kernels and len(problem.values) > FEW_SITES and (trouble := numba_trouble()):
        warnings += (
            f"numba is not used, because {trouble}. The map is the same without it, but slower. {INSTALL_NUMBA}",
        )
    monitor.detail(0.0, f"Solving for {problem.measurements:,} sites by the {method.name} method: {title}")
    return solve_problem(replace(problem, warnings=warnings), method, monitor)


def solve_problem(problem: Problem, method: Method, monitor: Monitor, earlier: Solution | None = None) -> Fitted:
    """Solve, and add a warning if the nugget had to be raised."""
    solution, used = solve(problem, method, monitor, earlier)
    monitor.report(1.0)
    asked = problem.variogram.nugget
    warnings = problem.warnings
    if used.nugget != asked:
        cause = f"The model is too smooth for these points with a nugget of {asked:g}. The nugget"
        if used.terms[0].shape == THIN_PLATE:
            cause = f"Some points are too close for a spline with SMOOTHING={asked:g}. It"
        warnings += (f"{cause} was raised to {used.nugget:g}, the least that makes it stable.",)
    return Fitted(replace(problem, variogram=used, warnings=warnings), method, solution)


def with_values(fitted: Fitted, data: Data, transform: Transform, monitor: Monitor) -> Fitted:
    """Solve for other measurements at the same places. They may imply other bounds for the transform."""
    problem = revalued(replace(fitted.problem, transform=transform), data)
    is_same = np.array_equal(problem.sites.errors, fitted.problem.sites.errors)  # a transform ties errors to values
    return solve_problem(problem, fitted.method, monitor, fitted.solution if is_same else None)
