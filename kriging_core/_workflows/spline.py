"""The thin-plate spline, by either route.

As kriging, r² log r is its covariance, its drift is linear and its smoothing is the nugget: F. G. Horowitz, P. Hornby,
D. Bone and M. Craig, "Fast multidimensional interpolations".
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .._calibration.calibration import Calibration
from .._calibration.error_model import Stationary
from .._data.bounds import Clipped, within
from .._data.drift import Drift
from .._data.measurements import Data, rows_of
from .._data.problem import Problem
from .._data.screening import remoteness
from .._data.transforms import Transform
from .._geometry.grid import Grid, pixel_of
from .._methods.method import Method
from .._methods.solver import Solver
from .._prediction.predictor import Fitted
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._solutions.lattice import LatticeSolution
from .._solvers.system import System
from .._steps.contours import hold_within_contours
from .._steps.screening import screen
from .._steps.sites import locate, revalued, walls_of
from .._steps.solve import solve, solve_by
from .._steps.step import Draft
from .._variogram.model import Term, Variogram
from .._variogram.shapes import THIN_PLATE
from . import recipes

_THIN_PLATE = Term(THIN_PLATE, 0.5, 1.0)  # s log s, with s = r², is twice r² log r
# A lone place this many widths of the survey away costs the equations half their digits, and hardly bends the plate.
_TOO_REMOTE, _MOST_STRAYS = 100.0, 5
_WIDEST = 15.0  # degrees from the centre; the tangent plane then shortens distances by up to 3.4%
_REMOTE = "Skipped {count:,} of {total:,} points: they lie too far from the rest for a spline."
_WILD = "Skipped {count:,} of {total:,} points: their values are wild."
_COARSE = (
    "METHOD=multigrid misses the spline's equations by up to {residual:.2g} standard deviations, as its cells cannot "
    "follow what is finer than they are. Between the points it may be several times that from the exact spline. To "
    "meet TOLERANCE, use METHOD=dual."
)


def spline(draft: Draft, smoothing: float, grid: Grid | None, monitor: Monitor) -> Draft:
    """Return the draft of a whole spline, by multigrid if there is a grid and the sites fix a plane."""
    data = draft.data
    if data.points.shape[1] != 2 or data.covariates.shape[1] or data.errors is not None:
        raise KrigingError("A spline takes points with two coordinates, and no covariates or errors. Use krige.")
    draft = recipes.run((screen, _without_noise, locate), draft, monitor.part(0.0, 0.0))
    draft = _posed(draft, smoothing)
    if grid is None or draft.problem.drift.width <= 1:
        return recipes.run((solve, _scaled, hold_within_contours), draft, monitor)
    if draft.model.contours:
        raise KrigingError("CONTOURS cannot be combined with METHOD=multigrid. Use METHOD=auto.")
    return _with_lattice(draft, _by_multigrid(draft.problem, grid, draft.solver, monitor))


def with_values(draft: Draft, data: Data, monitor: Monitor) -> Draft:
    """Return the spline of other measurements at the same places."""
    fitted = draft.fitted
    kriged = rows_of(data, draft.used)
    problem = revalued(fitted.problem, kriged)
    draft = replace(draft.before("solve"), data=data, measured=kriged, kriged=kriged, problem=problem)
    if not isinstance(fitted.solution, LatticeSolution):
        return _scaled(solve_by(draft, fitted.method, monitor, fitted.solution), monitor)
    solution = fitted.solution.with_values(problem.values, fitted.method.solver.tolerance, monitor)
    return _with_lattice(draft, replace(fitted, problem=problem, solution=solution))


def _without_noise(draft: Draft, monitor: Monitor) -> Draft:
    """A spline has no model of the noise. So non-detects are imputed by kriging, and to downweight is to leave out."""
    data = draft.kriged
    if draft.measured.censored is not None and draft.measured.censored.any():
        in_the_open = Draft(draft.measured, replace(draft.model, barriers=None), draft.solver)
        data = recipes.pose(in_the_open, monitor.quiet()).kriged
    is_near = remoteness(data) < _TOO_REMOTE
    is_near |= len(np.unique(data.points[~is_near], axis=0)) > _MOST_STRAYS
    is_tame = np.ones(len(data.values), bool) if data.errors is None else data.errors == 0.0
    for is_kept, template in ((is_near, _REMOTE), (is_tame, _WILD)):
        if not is_kept.all():
            draft = draft.warning("screening", Message(template, count=int(np.sum(~is_kept)), total=len(is_kept)))
    used = draft.used.copy()
    used[used] = is_near & is_tame
    kriged = replace(rows_of(data, is_near & is_tame), errors=None)
    return replace(draft, used=used, measured=kriged, kriged=kriged)


def _posed(draft: Draft, smoothing: float) -> Draft:
    sites = draft.sites
    embedding = draft.embedding
    try:
        drift = Drift.of(sites, embedding, trend="linear", spare=0)
    except KrigingError:
        drift = Drift.of(sites, embedding)
        draft = draft.warning("fit", "The points lie on one line, so the spline has no slope across it.")
    if walls := walls_of(draft.model, sites, embedding):  # each part of the plate holds a plane of its own
        drift = Drift.of(sites, embedding, mean=sites.mean)
    clipped = within(Transform(), draft.model.minimum, draft.model.maximum, Clipped)
    problem = Problem(sites, embedding, drift, Variogram(smoothing, (_THIN_PLATE,)), clipped, walls=walls)
    return replace(draft, problem=problem)


def _scaled(draft: Draft, monitor: Monitor) -> Draft:
    """Give the variances the scale of greatest restricted likelihood, zᵀw over the degrees of freedom."""
    fitted = draft.fitted
    system = fitted.solution.system
    weights = fitted.solution.weights
    energy = 0.0 if weights is None else np.einsum("i,i->", fitted.problem.values[system.sites], weights)
    scale = max(float(energy), 0.0) / max(len(system) - system.drift.shape[1], 1)
    errors = Stationary(fitted.problem.sites.spread**2 * scale / system.scale)
    return replace(draft, fitted=replace(fitted, calibration=Calibration(errors)))


def _with_lattice(draft: Draft, fitted: Fitted) -> Draft:
    residual = fitted.solution.statistics.residual
    if residual > draft.solver.tolerance:
        draft = draft.warning("solve", Message(_COARSE, residual=residual))
    message = Message("The method was {name}.", name="multigrid")
    return replace(draft, fitted=fitted).noting("solve", "multigrid", message, "setting")


def _by_multigrid(problem: Problem, grid: Grid, solver: Solver, monitor: Monitor) -> Fitted:
    sites = problem.sites
    smoothing = problem.variogram.nugget
    pixel = pixel_of(grid)[0]
    low, high = (np.array([end(grid.x), end(grid.y)]) for end in (np.min, np.max))
    region = problem.frame.region(low, high, len(grid.x) * len(grid.y))
    if globe := problem.embedding.globe:
        pixel *= 2.0 * math.pi * globe.ellipsoid.major / globe.ellipsoid.turn
        depth = -min(region.low[-1], sites.points[:, -1].min()) * (len(globe.axes) == 3)
        if depth > globe.ellipsoid.major * (1.0 - math.cos(math.radians(_WIDEST))):
            raise KrigingError(
                "METHOD=multigrid works on a plane, and the points or the raster reach more than {widest:g}° from "
                "their centre. Use METHOD=dual, or set a projected TARGET_CRS.",
                widest=_WIDEST,
            )
    monitor.detail(0.0, f"Solving for {len(sites.values):,} sites by multigrid, with a smoothing of {smoothing:g}.")
    problem = replace(problem, drift=Drift.of(sites, problem.embedding, mean=sites.mean))  # the plate holds the plane
    system = System(
        sites.points, sites.noise(smoothing), sites.covariates, np.arange(len(sites.values)), problem.variogram
    )
    solution = LatticeSolution.of(system, problem.values, region, pixel, solver.tolerance, monitor)
    return Fitted(problem, Method(solver, False), solution)
