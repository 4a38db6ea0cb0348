"""From a problem to a solution that meets the tolerance, with a nugget added where none could."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from .._data.problem import Problem
from .._runtime.errors import KrigingError, UnstableSystem, indefinite_taper
from .._runtime.monitor import Monitor
from .._solutions.base import Solution
from .._solutions.dual import DualSolution
from .._solvers.direct import DiagonalOperator
from .._solvers.sensitivity import Probes
from .._solvers.system import RESIDUAL_SHARE, System
from .._variogram.model import Term, Variogram
from .._variogram.shapes import THIN_PLATE, Shape
from .method import Method
from .solver import DEFAULT_TOLERANCE

_ADDED_NUGGETS = 10.0 ** np.arange(-12, 0)  # as shares of the sill


def solve(
    problem: Problem, method: Method, monitor: Monitor, earlier: Solution | None = None
) -> tuple[Solution, Variogram]:
    """Return the solution, and the model that it is for. An ``earlier`` one of this system lends its operator."""
    sites, drift, variogram, tolerance = problem.sites, problem.drift, problem.variogram, method.solver.tolerance
    if variogram.nugget + variogram.sill == 0.0 and sites.spread > 0.0:
        raise KrigingError("The variogram has no variance, but the values differ. Give it a sill above zero.")
    if variogram.sill == 0.0:
        return _flat(problem, method, monitor), variogram
    variogram = method.applied_to(variogram)
    values = problem.values
    first = System.of(sites, drift, variogram)
    if not method.keeps_tolerance:
        solved = earlier.with_values(values, math.inf, monitor) if earlier else None
        return solved or method.solve(problem, first, math.inf, monitor), variogram
    probes = Probes(first, values)
    sill = first.scale * first.variogram.sill
    for model in _ever_more_stable(variogram, sill):
        system = first if model is variogram else System.of(sites, drift, model)
        monitor.report()
        try:
            allowed = RESIDUAL_SHARE * tolerance / probes.amplification(system, _allowed_swing(model, variogram, sill))
            attempt, monitor = monitor.part(0.0, 0.95), monitor.part(0.95, 1.0)
            if earlier and system is first:
                solution = earlier.with_values(values, allowed, attempt)
            else:
                solution = method.solve(problem, system, allowed, attempt)
        except UnstableSystem:
            if model.may_be_indefinite:
                raise indefinite_taper() from None
            continue
        if solution.statistics.residual <= allowed:
            return solution, model
        reached = tolerance * solution.statistics.residual / allowed
        if reached <= DEFAULT_TOLERANCE:  # the model is sound, so it is not ours to change
            raise KrigingError(
                "TOLERANCE={tolerance:g} is out of reach for this model on these points: the best was {reached:.1e}. "
                "Raise TOLERANCE or the nugget.",
                tolerance=tolerance,
                reached=reached,
            )
        del solution  # or its matrix would be held beside the next one
    raise KrigingError(
        "The kriging equations cannot be solved to the tolerance with this model. "
        "Give it a larger nugget or a shorter range, or choose a rougher model, such as exponential."
    )


def _ever_more_stable(variogram: Variogram, sill: float) -> Iterator[Variogram]:
    yield variogram
    for share in _ADDED_NUGGETS:
        if (nugget := float(f"{share * sill:.2g}")) > variogram.nugget:
            yield replace(variogram, nugget=nugget)


def _allowed_swing(model: Variogram, asked: Variogram, sill: float) -> float:
    """Return by how many spans of the values the surface may overshoot them.

    A nugget that was asked for is kept as long as it can be computed, and none is added unless the surface is no map
    without it. Once the nugget is ours to choose, it may as well give a sound one.
    """
    if any(term.shape == THIN_PLATE for term in model.terms):  # who asks for a spline asks for its swings
        return math.inf
    if model == asked:
        return math.inf if model.nugget else 2.0
    return math.inf if model.nugget > 0.05 * sill else 0.25


def _flat(problem: Problem, method: Method, monitor: Monitor) -> Solution:
    """With no spatial structure, the surface is the least-squares drift of the measurements that a target gets."""
    nugget = problem.variogram.nugget or 1.0
    vanishing = Variogram(nugget, (Term(Shape("exponential"), 1e-200 * nugget, 1e30),))  # the kernels need one term
    has_reach = method.solver.is_local or not method.keeps_tolerance
    model = method.applied_to(vanishing) if has_reach else Variogram(nugget, ())
    system = replace(System.of(problem.sites, problem.drift, model), scale=problem.variogram.nugget)
    if has_reach:
        return method.solve(problem, system, math.inf, monitor)
    return DualSolution(DiagonalOperator(system).solve(problem.values, math.inf, monitor))
