"""The step that chooses the method, and solves the system."""

from __future__ import annotations

from dataclasses import replace

from .._data.problem import Problem
from .._methods import stabilise
from .._methods.kinds import method_for
from .._methods.method import Method
from .._methods.table import INSTALL_NUMBA
from .._prediction.predictor import Fitted
from .._products.base import FEW_SITES
from .._runtime.accelerator import numba_trouble
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._solutions.base import Solution
from .._variogram.shapes import THIN_PLATE
from .model import text_of
from .step import Draft

_NO_NUMBA = "numba is not used, because {cause}. The map is the same without it, but slower. {cure}"
_NUGGET_RAISED = (
    "The model is too smooth for these points with a nugget of {asked:g}. The nugget was raised to {used:g}, the least "
    "that makes it stable."
)
_SMOOTHING_RAISED = (
    "Some points are too close for a spline with SMOOTHING={asked:g}. It was raised to {used:g}, the least that makes "
    "it stable."
)
_LATTICE = (
    "The map goes around the barriers, on a lattice that is at worst about {residual:.1g} standard deviations from "
    "exact."
)


def solve(draft: Draft, monitor: Monitor) -> Draft:
    """Fill in the method's blanks, and solve."""
    problem = draft.problem
    method = method_for(problem, draft.solver, monitor)
    draft = draft.warning("solve", *method.doubts(problem.variogram, problem.sites.points.shape[1]))
    has_kernels = method.keeps_tolerance and draft.solver.method != "direct"
    if has_kernels and len(problem.values) > FEW_SITES and (cause := numba_trouble()):
        draft = draft.warning("solve", Message(_NO_NUMBA, cause=cause, cure=INSTALL_NUMBA))
    return solve_by(draft, method, monitor)


def solve_by(draft: Draft, method: Method, monitor: Monitor, earlier: Solution | None = None) -> Draft:
    """Solve by a method that is settled, with what an ``earlier`` solution has prepared for the same system."""
    problem = draft.problem
    if draft.record.choice("fit") not in ("given", None):
        monitor.report(0.0, Message("The variogram is {variogram}", variogram=text_of(problem)))
    monitor.detail(0.0, f"Solving for {problem.measurements:,} sites by the {method.name} method: {text_of(problem)}")
    sites = problem.effects.for_map(problem.sites, problem.variogram.nugget)
    fitted = solved(replace(problem, sites=sites), method, monitor, earlier)
    variogram = fitted.problem.variogram
    if variogram.nugget != problem.variogram.nugget:
        template = _SMOOTHING_RAISED if variogram.terms[0].shape == THIN_PLATE else _NUGGET_RAISED
        draft = draft.warning("solve", Message(template, asked=problem.variogram.nugget, used=variogram.nugget))
    draft = replace(draft, fitted=fitted)
    if problem.walls:
        return draft.noting("solve", method.name, Message(_LATTICE, residual=fitted.solution.statistics.residual))
    return draft.noting("solve", method.name, Message("The method was {name}.", name=method.name), "setting")


def solved(problem: Problem, method: Method, monitor: Monitor, earlier: Solution | None = None) -> Fitted:
    """Return the solution. Its problem has a larger nugget if the system was unstable."""
    solution, variogram = stabilise.solve(problem, method, monitor, earlier)
    monitor.report(1.0)
    return Fitted(replace(problem, variogram=variogram), method, solution)
