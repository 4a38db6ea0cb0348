"""Cross-validation with the fitted variogram. A site's repeated measurements are always left out together."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from .._methods.stabilise import solve
from .._prediction.points import at_places
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solvers.system import Solution
from .._uncertainty.variance import Moments, site_precisions

MOST_FOLDS = 100
_BLOCKS_PER_FOLD = 5


@dataclass(frozen=True)
class Validation:
    """By measurement. ``residual`` is observed less predicted, and ``z_score`` that over the standard error."""

    observed: Floats
    prediction: Floats
    standard_error: Floats

    @property
    def residual(self) -> Floats:
        """Observed less predicted."""
        return self.observed - self.prediction

    @property
    def z_score(self) -> Floats:
        """The residual in standard errors."""
        return self.residual / np.maximum(self.standard_error, 1e-300)

    def scores(self) -> dict[str, float]:
        """Return the summary, over the measurements that got a prediction."""
        known = np.isfinite(self.prediction)
        if not known.any():
            raise KrigingError("No point has a neighbour in reach. Widen RADIUS or TAPER_RANGE.")
        residual = self.residual[known]
        return {
            "RMSE": float(np.sqrt(np.mean(residual**2))),
            "MAE": float(np.abs(residual).mean()),
            "MEAN_ERROR": float(residual.mean()),
            "COVERAGE_95": float(np.mean(np.abs(residual) <= 1.96 * self.standard_error[known])),
        }


def leave_one_out(fitted: Fitted, observed: Floats, monitor: Monitor) -> Validation:
    """Predict each site from all the others, in closed form.

    With Q the sites' block of the inverse of the whole system, site i's error is wᵢ / Qᵢᵢ, with variance 1 / Qᵢᵢ.
    """
    solution = fitted.solution
    if not isinstance(solution, Solution):
        raise KrigingError(f"METHOD={fitted.method.name} cannot leave one out. Give FOLDS, or use METHOD=auto.")
    system = solution.system
    if len(system.values) < system.drift.shape[1] + 2:
        raise KrigingError(f"Cross-validation needs at least {system.drift.shape[1] + 2} sites. Give more points.")
    precisions, inverse = site_precisions(solution, monitor)
    multipliers = np.einsum("jk,ik->ij", inverse, precisions[:, 1:])
    diagonal = np.maximum(precisions[:, 0] - np.einsum("ij,ij->i", precisions[:, 1:], multipliers), 1e-100)
    variance = np.maximum(1.0 / diagonal - system.noise, 0.0) + system.variogram.nugget
    moments = Moments(variance, np.einsum("ij,ij->i", system.drift, multipliers) / diagonal)
    results = np.array(fitted.in_units(system.values - solution.weights / diagonal, moments))
    by_site = results[:, np.lexsort(system.points.T[::-1])]  # the solver has an order of its own
    return Validation(observed, *by_site[:, fitted.sites.site_of])


def in_folds(fitted: Fitted, observed: Floats, folds: int, in_blocks: bool, monitor: Monitor) -> Validation:
    """Predict each fold from the others. Folds are random sites, or random compact blocks of sites."""
    sites = fitted.sites
    if not 2 <= folds <= min(MOST_FOLDS, len(sites.values)):
        raise KrigingError(
            f"FOLDS={folds} must be from 2 to {min(MOST_FOLDS, len(sites.values))}. Leave it blank to leave one out."
        )
    fold_of, by_site = _folds(sites.points, folds, in_blocks), np.empty((2, len(sites.values)))
    for fold, part in enumerate(monitor.split(folds)):
        held, quiet = fold_of == fold, part.quiet()
        rest = sites.take(~held)
        solution, _ = solve(rest, fitted.drift, fitted.variogram, fitted.method, fitted.tolerance, quiet.part(0.0, 0.5))
        model = replace(fitted, sites=rest, solution=solution, exact=False)
        by_site[:, held] = at_places(model, sites.points[held], sites.covariates[held], True, quiet.part(0.5, 1.0))
    return Validation(observed, *by_site[:, sites.site_of])


def _folds(points: Floats, folds: int, in_blocks: bool) -> Integers:
    rng, count = np.random.default_rng(0), len(points)
    if not in_blocks:
        return rng.permutation(count) % folds
    # Runs of a balanced tree's order are compact boxes if their number is a power of two.
    blocks = min(2 ** round(np.log2(_BLOCKS_PER_FOLD * folds)), count)
    fold_of = np.empty(count, np.int64)
    fold_of[cKDTree(points, leafsize=1).indices] = (rng.permutation(blocks) % folds)[np.arange(count) * blocks // count]
    return fold_of
