"""Cross-validation with the fitted variogram. Repeats and near-repeats are always left out together."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from .._methods.method import Method
from .._prediction.points import at_places
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .kriging import solve_problem

_MOST_FOLDS = 100
_BLOCKS_PER_FOLD = 5
_FEWEST_STATIONS = 12  # with fewer, each is a survey of its own


@dataclass(frozen=True, eq=False)
class Validation:
    """Each measurement beside its prediction from the others, as `Surface.cross_validate` returns them.

    The arrays have a row for each of the data's, with NaN where there is no prediction. The scores are over the rest.
    ``own_error`` is the measurement's, which ``standard_error`` leaves out.
    """

    observed: Floats
    prediction: Floats
    standard_error: Floats
    own_error: Floats | float = 0.0

    @property
    def residual(self) -> Floats:
        """Observed less predicted."""
        return self.observed - self.prediction

    @property
    def z_score(self) -> Floats:
        """The residual over its standard deviation."""
        return self.residual / np.maximum(np.hypot(self.standard_error, self.own_error), 1e-300)

    @property
    def rmse(self) -> float:
        """The root mean square residual."""
        return float(np.sqrt(np.mean(self._known(self.residual) ** 2)))

    @property
    def mae(self) -> float:
        """The mean absolute residual."""
        return float(np.abs(self._known(self.residual)).mean())

    @property
    def mean_error(self) -> float:
        """The mean residual."""
        return float(self._known(self.residual).mean())

    @property
    def coverage(self) -> float:
        """The share of the measurements inside their 95% intervals."""
        return float(np.mean(np.abs(self._known(self.z_score)) <= 1.96))

    @property
    def explained(self) -> float:
        """The share of the variance that the predictions explain. It is below zero if the mean does better."""
        return 1.0 - self.rmse**2 / (float(self._known(self.observed).var()) or 1.0)

    def _known(self, column: Floats) -> Floats:
        return column[np.isfinite(self.prediction)]


def by_station(fitted: Fitted, monitor: Monitor) -> Fitted:
    """Return the solution with near-repeats as repeats of one site, so that they are left out together."""
    sites = fitted.problem.sites
    stations = sites.grouped(fitted.problem.spacing().near_repeats()) if len(sites.values) > _FEWEST_STATIONS else sites
    if not _FEWEST_STATIONS <= len(stations.values) < len(sites.values):
        return fitted
    monitor.report(0.0, f"The {len(sites.values):,} sites are {len(stations.values):,} stations, each left out whole.")
    solved = solve_problem(replace(fitted.problem, sites=stations), fitted.method, monitor.quiet())
    return replace(solved, calibration=fitted.calibration)


def leave_one_out(fitted: Fitted, monitor: Monitor) -> Floats:
    """Return each site's prediction from all the others, and its standard error."""
    system = fitted.solution.system
    if len(system) < system.drift.shape[1] + 2:
        raise KrigingError(f"Cross-validation needs at least {system.drift.shape[1] + 2} sites. Give more points.")
    if (found := fitted.solution.leave_one_out(monitor)) is None:
        name = fitted.method.solver.method
        raise KrigingError(f"METHOD={name} cannot leave one out. Give FOLDS, or use METHOD=auto.")
    by_site = np.empty((2, len(system)))
    by_site[:, system.sites] = np.array(fitted.in_units(*found))
    return by_site


def in_folds(fitted: Fitted, folds: int, in_blocks: bool, monitor: Monitor) -> Floats:
    """Do as `leave_one_out`, from the other folds. Folds are random sites, or random compact blocks of sites."""
    sites, raised = fitted.problem.sites, []
    if not (2 <= folds <= min(_MOST_FOLDS, len(sites.values)) and folds % 1 == 0):
        raise KrigingError(
            f"FOLDS={folds} must be from 2 to {min(_MOST_FOLDS, len(sites.values))}. Leave it blank to leave one out."
        )
    fold_of, by_site = _folds(sites.points, int(folds), in_blocks), np.empty((2, len(sites.values)))
    for fold, part in enumerate(monitor.quiet().split(int(folds))):
        held = fold_of == fold
        problem = replace(fitted.problem, sites=sites.take(~held), exact=False)
        rest = solve_problem(problem, Method(fitted.method.solver), part.part(0.0, 0.5))
        raised += [rest.problem.variogram.nugget] * (rest.problem.variogram.nugget != problem.variogram.nugget)
        rest = replace(rest, calibration=fitted.calibration)
        by_site[:, held] = at_places(rest, sites.points[held], sites.covariates[held], True, part.part(0.5, 1.0))
        del rest  # or its matrix would be held beside the next one
    if raised:
        monitor.warn(
            f"In {len(raised)} of the {folds} folds the nugget had to be raised, to at most {max(raised):g}, so those "
            "check another model than the map's. Give the map that nugget too."
        )
    if not np.isfinite(by_site[0]).any():
        raise KrigingError("No point has a neighbour in reach. Widen RADIUS or TAPER_RANGE.")
    return by_site


def _folds(points: Floats, folds: int, in_blocks: bool) -> Integers:
    rng, count = np.random.default_rng(0), len(points)
    if not in_blocks:
        return rng.permutation(count) % folds
    # Runs of a balanced tree's order are compact boxes if their number is a power of two.
    blocks = min(2 ** round(np.log2(_BLOCKS_PER_FOLD * folds)), count)
    fold_of = np.empty(count, np.int64)
    fold_of[cKDTree(points, leafsize=1).indices] = (rng.permutation(blocks) % folds)[np.arange(count) * blocks // count]
    return fold_of
