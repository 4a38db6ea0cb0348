"""Cross-validation at the distances from a map's cells to the points."""

from __future__ import annotations

import numpy as np

from .._geometry import holding_out
from .._geometry.crowding import nearest
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solutions.barriers import BarrierSolution
from .._solutions.coregional import CoSolution
from .._uncertainty.error_model import Hidden
from .._uncertainty.site_trials import krige_sites

_CLOSE_BY = 16


def at_map_distances(fitted: Fitted, most: int, monitor: Monitor) -> Floats:
    """Do as `leave_one_out`, for every site or for some that are spread over the area, with NaN for the others."""
    problem, system = fitted.problem, fitted.solution.system.take(np.argsort(fitted.solution.system.sites))
    if len(system) < system.drift.shape[1] + 2:
        raise KrigingError(f"Cross-validation needs at least {system.drift.shape[1] + 2} sites. Give more points.")
    trials, buffers, members = holding_out.at_map_distances(problem.spacing, most)
    # A site's members may lack its class. The coefficients of the whole survey then stand in for theirs.
    coefficients = fitted.solution.coefficients
    drift = np.zeros(len(system)) if coefficients is None else np.einsum("ij,j->i", system.drift, coefficients)
    residuals, close_by = (
        problem.values - drift,
        problem.in_sight(trials, nearest(problem.spacing.tree, system.points[trials], _CLOSE_BY + 1)[1][:, 1:]),
    )
    if isinstance(fitted.solution, (CoSolution, BarrierSolution)):
        mean, moments = fitted.solution.from_others(trials, members, buffers, monitor.part(0.0, 0.9))
    else:
        weights, moments = krige_sites(system, trials, members, monitor.part(0.0, 0.9))
        mean = drift[trials] + np.einsum("ij,ij->i", weights, residuals[members])
    near_weights, near = krige_sites(system, trials, close_by, monitor.part(0.9, 1.0))
    misses = residuals[trials] - np.einsum("ij,ij->i", near_weights, residuals[close_by])
    variances = near.variance + system.noise[trials] - system.variogram.nugget
    hidden = Hidden(trials, problem.sites.spread * misses, system.scale * variances, buffers)
    by_site = np.full((4, len(system)), np.nan)
    by_site[:, trials] = fitted.rows(system.points[trials], mean, moments, hidden)
    return by_site
