"""The thin-plate spline as kriging: r² log r is the covariance, the drift is linear and the smoothing is the nugget."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.drift import Drift
from .._data.sites import Sites
from .._geometry.frames import Space
from .._prediction.predictor import Fitted
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solvers.system import Solution
from .._variogram.model import Term, Variogram
from .._variogram.shapes import THIN_PLATE
from .kriging import Problem, Settings, solve_problem

_THIN_PLATE = Term(THIN_PLATE, 0.5, 1.0)  # s log s, with s = r², is twice r² log r


def spline_drift(sites: Sites, space: Space) -> Drift | None:
    """Return the plane that the spline tends to, or None if the sites cannot fix one."""
    try:
        return Drift.of(sites, space, trend="linear", spare=0)
    except KrigingError:
        return None


def check_smoothing(smoothing: float) -> None:
    """Refuse a smoothing that means nothing."""
    if not 0.0 <= smoothing <= 1e100:
        raise KrigingError(f"SMOOTHING={smoothing:g} must be zero or more, up to 1e100.")


def dual_spline(sites: Sites, space: Space, smoothing: float, settings: Settings, monitor: Monitor) -> Fitted:
    """Solve (Φ + smoothing × I) w + P β = z, where Φ is r² log r and P the linear terms."""
    settings.method.check_machine(len(sites.values))
    drift = spline_drift(sites, space)
    warnings = () if drift else ("The points lie on one line, so the spline has no slope across it.",)
    problem = Problem(sites, drift or Drift.of(sites, space), Variogram(smoothing, (_THIN_PLATE,)), space, warnings)
    fitted = solve_problem(problem, settings, f"a thin-plate spline with a smoothing of {smoothing:g}", monitor)
    if fitted.variogram.nugget != smoothing:
        raised = (
            f"Some points are too close for a spline with SMOOTHING={smoothing:g}. It was raised to "
            f"{fitted.variogram.nugget:g}, the least that makes it stable."
        )
        fitted = replace(fitted, warnings=(*warnings, raised))
    return _calibrated(fitted)


def _calibrated(fitted: Fitted) -> Fitted:
    """Give the variances the scale of greatest restricted likelihood, zᵀw over the degrees of freedom."""
    solution = fitted.solution
    if not isinstance(solution, Solution):
        return fitted
    system = solution.system
    freedom = max(len(system.values) - system.drift.shape[1], 1)
    scale = fitted.sites.spread**2 * max(float(np.einsum("i,i->", system.values, solution.weights)), 0.0) / freedom
    return replace(fitted, solution=replace(solution, system=replace(system, scale=scale)))
