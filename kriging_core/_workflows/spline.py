"""The thin-plate spline, by either route.

As kriging, r² log r is its covariance, its drift is linear and its smoothing is the nugget: F. G. Horowitz, P. Hornby,
D. Bone and M. Craig, "Fast multidimensional interpolations".
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .._data.bounds import Clipped, within
from .._data.drift import Drift
from .._data.measurements import Data, rows_of
from .._data.problem import Problem
from .._data.screening import remoteness
from .._data.transforms import Transform
from .._geometry.grid import Grid, pixel_of
from .._methods.method import Method
from .._methods.solver import Solver
from .._methods.table import check_machine
from .._prediction.predictor import Fitted
from .._runtime.arrays import Flags
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solutions.lattice import LatticeSolution
from .._solvers.system import System
from .._uncertainty.error_model import Stationary
from .._variogram.model import Term, Variogram
from .._variogram.shapes import THIN_PLATE
from . import kriging, posing, treatment
from .contours import with_contours
from .model import Model

_THIN_PLATE = Term(THIN_PLATE, 0.5, 1.0)  # s log s, with s = r², is twice r² log r
# A lone place this many widths of the survey away costs the equations half their digits, and hardly bends the plate.
_TOO_REMOTE, _MOST_STRAYS = 100.0, 5
_WIDEST = 15.0  # degrees from the centre; the tangent plane then shortens distances by up to 3.4%


def spline(
    data: Data, smoothing: float, grid: Grid | None, model: Model, solver: Solver, monitor: Monitor
) -> tuple[Fitted, Flags, Data]:
    """Do as `kriging.krige`, by multigrid if there is a grid and the sites fix a plane.

    A spline has no model of the noise. So non-detects are imputed by kriging, and to downweight is to leave out.
    """
    if data.points.shape[1] != 2 or data.covariates.shape[1] or data.errors is not None:
        raise KrigingError("A spline takes points with two coordinates, and no covariates or errors. Use krige.")
    data, used, warnings = kriging.usable(data, model, monitor.part(0.0, 0.0))
    if data.censored is not None and data.censored.any():
        data = kriging.prepare(data, replace(model, barriers=None), solver, monitor.part(0.0, 0.0).quiet())[2]
    else:
        data = treatment.substituted(data, model)
    near, tame = (
        remoteness(data) < _TOO_REMOTE,
        np.ones(len(data.values), bool) if data.errors is None else data.errors == 0.0,
    )
    near |= len(np.unique(data.points[~near], axis=0)) > _MOST_STRAYS
    for kept, reason in ((near, "they lie too far from the rest for a spline"), (tame, "their values are wild")):
        if not kept.all():
            warnings += (f"Skipped {(~kept).sum():,} of {len(kept):,} points: {reason}.",)
    data, used[used] = replace(rows_of(data, near & tame), errors=None), near & tame
    sites, embedding = posing.locate(data, Transform(), solver.tolerance, monitor)
    try:
        drift = Drift.of(sites, embedding, trend="linear", spare=0)
    except KrigingError:
        drift, grid = Drift.of(sites, embedding), None
        warnings += ("The points lie on one line, so the spline has no slope across it.",)
    clipped = within(Transform(), model.minimum, model.maximum, Clipped)
    problem = Problem(sites, embedding, drift, Variogram(smoothing, (_THIN_PLATE,)), clipped, False, warnings)
    if walls := posing.walls_of(model, sites, embedding):  # each part of the plate holds a plane of its own
        problem, grid = replace(problem, drift=Drift.of(sites, embedding, mean=sites.mean), walls=walls), None
    if grid is not None and model.contours:
        raise KrigingError("CONTOURS cannot be combined with METHOD=multigrid. Use METHOD=auto.")
    if grid is not None:
        return _by_multigrid(problem, grid, solver, monitor), used, data
    check_machine(solver.method, len(sites.values))
    title = f"a thin-plate spline with a smoothing of {smoothing:g}"
    fitted = _calibrated(kriging.settle_and_solve(problem, solver, title, monitor))
    return with_contours(fitted, model.contours, monitor.part(1.0, 1.0)), used, data


def with_values(fitted: Fitted, data: Data, monitor: Monitor) -> Fitted:
    """Return the spline of other measurements at the same places."""
    if not isinstance(fitted.solution, LatticeSolution):
        return _calibrated(kriging.with_values(fitted, data, fitted.problem.transform, monitor))
    problem = posing.revalued(fitted.problem, data)
    solution = fitted.solution.with_values(problem.values, fitted.method.solver.tolerance, monitor)
    return replace(fitted, problem=problem, solution=solution)


def _calibrated(fitted: Fitted) -> Fitted:
    """Give the variances the scale of greatest restricted likelihood, zᵀw over the degrees of freedom."""
    system, weights = fitted.solution.system, fitted.solution.weights
    energy = 0.0 if weights is None else np.einsum("i,i->", fitted.problem.values[system.sites], weights)
    scale = max(float(energy), 0.0) / max(len(system) - system.drift.shape[1], 1)
    return replace(fitted, errors=Stationary(fitted.problem.sites.spread**2 * scale / system.scale))


def _by_multigrid(problem: Problem, grid: Grid, solver: Solver, monitor: Monitor) -> Fitted:
    sites, smoothing, pixel = problem.sites, problem.variogram.nugget, pixel_of(grid)[0]
    low, high = (np.array([end(grid.x), end(grid.y)]) for end in (np.min, np.max))
    region = problem.frame.region(low, high, len(grid.x) * len(grid.y))
    if globe := problem.embedding.globe:
        pixel *= 2.0 * math.pi * globe.ellipsoid.major / globe.ellipsoid.turn
        depth = -min(region.low[-1], sites.points[:, -1].min()) * (len(globe.axes) == 3)
        if depth > globe.ellipsoid.major * (1.0 - math.cos(math.radians(_WIDEST))):
            raise KrigingError(
                f"METHOD=multigrid works on a plane, and the points or the raster reach more than {_WIDEST:g}° "
                "from their centre. Use METHOD=dual, or set a projected TARGET_CRS."
            )
    monitor.detail(0.0, f"Solving for {len(sites.values):,} sites by multigrid, with a smoothing of {smoothing:g}.")
    problem = replace(problem, drift=Drift.of(sites, problem.embedding, mean=sites.mean))  # the plate holds the plane
    system = System(
        sites.points, sites.noise(smoothing), sites.covariates, np.arange(len(sites.values)), problem.variogram
    )
    solution = LatticeSolution.of(system, problem.values, region, pixel, solver.tolerance, monitor)
    return Fitted(problem, Method(solver, False), solution)
