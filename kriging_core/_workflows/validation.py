"""Cross-validation with the fitted variogram. Repeats and near-repeats are always left out together."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._calibration.error_model import Hidden
from .._calibration.local_errors import LocalErrors
from .._data.distribution import Distribution, chance_above, misses_of, spread_of, widened
from .._data.measurements import Data
from .._data.problem import Problem
from .._data.transforms import Moments
from .._geometry import holding_out
from .._geometry.crowding import nearest
from .._prediction.points import at_places
from .._prediction.predictor import Fitted
from .._runtime.arrays import Flags, Floats, Integers
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._steps.calibrate import calibrated_like
from .._steps.solve import solved

_MOST_FOLDS = 100
_ROUGHLY = 0.05  # a tolerance
_BLOCKS_PER_FOLD = 5
_GROUPS, _LINE_TRIALS = 5, 3000
_AROUND = 8  # sites that tell how rough the ground is
_STATIONS = "The {sites:,} sites are {stations:,} stations, each left out whole."


@dataclass(frozen=True, eq=False)
class Validation:
    """Each measurement beside its prediction from the others, as `Surface.cross_validate` returns them.

    The arrays have a row for each of the data's, with NaN where there is no prediction. The scores are over the rest.
    ``own_error`` is the measurement's, which the ``distribution`` and its `standard_error` leave out.

    A non-detect that was taken as a limit has its estimate as ``observed``. It counts in `coverage` by the chance that
    its true value lies in the interval, and in no other score.
    """

    observed: Floats
    distribution: Distribution
    own_error: Floats
    _is_textbook: bool
    _roughness: Callable[[Integers], Floats]
    _is_scored: Flags | bool = True
    _limits: Data | None = None
    _is_on_line: Flags | None = None
    _variance_of_cells: Callable[[], float] | None = None

    @property
    def of_lines(self) -> Validation | None:
        """The same with its scores over any lines, each held out whole. Its own are over the points, if it has any."""
        if self._is_on_line is None or not np.isfinite(self.prediction[self._is_on_line]).any():
            return None
        return replace(self, _is_scored=self._is_on_line)

    @property
    def prediction(self) -> Floats:
        """The distribution's mean."""
        return self.distribution.mean

    @property
    def standard_error(self) -> Floats:
        """Its standard deviation."""
        return self.distribution.standard_error

    @property
    def inside(self) -> Flags:
        """Which measurements lie inside their 95% intervals.

        Those are 1.96 standard errors to each side in textbook kriging. With bounds, a chosen transform or local
        errors, they run between the percentiles.
        """
        if self._is_textbook:
            return np.abs(self.z_score) <= 1.96
        low, high = map(widened(self.distribution, self.observed, self.own_error).percentile, (2.5, 97.5))
        return (low <= self.observed) & (self.observed <= high)

    @property
    def crps(self) -> float:
        """The mean of `Distribution.crps`, which rewards both a close prediction and an honest error."""
        return float(self._known(widened(self.distribution, self.observed, self.own_error).crps(self.observed)).mean())

    @property
    def residual(self) -> Floats:
        """Observed less predicted."""
        return misses_of(self.distribution, self.observed, self.prediction)

    @property
    def z_score(self) -> Floats:
        """The residual over its standard deviation."""
        return self.residual / np.maximum(np.hypot(self.standard_error, self.own_error), 1e-300)

    @property
    def rmse(self) -> float:
        """The root mean square residual."""
        return float(np.sqrt(np.mean(self._known(self.residual) ** 2)))

    @property
    def map_rmse(self) -> float:
        """The typical error of the map's cells in the `SampledArea`. It is NaN without ``map_distances``.

        A hidden site on a track still has that track on both sides, and no cell has that, so `rmse` can be too small.
        The model knows how much harder the cells are, and the validation how far to believe it:

            map_rmse² = mean variance of the cells × mean squared residual / mean variance of the hidden sites
        """
        if self._variance_of_cells is None:
            return math.nan
        stated = float(self._known(self.standard_error**2 + self.own_error**2).mean())
        return self.rmse * math.sqrt(self._variance_of_cells() / stated) if stated else self.rmse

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
        inside = 1.0 * self.inside
        if self._limits is not None and self._limits.censored is not None:
            above = chance_above(self.distribution, self._limits.values)
            beyond = np.maximum(np.where(self._limits.censored > 0, above, 1.0 - above), 1e-12)
            inside = np.where(self._limits.censored, np.clip(beyond - 0.025, 0.0, 0.95) / beyond, inside)
        return float(inside[np.isfinite(self.prediction) & self._is_scored].mean())

    def coverage_by_roughness(self, parts: int = 5) -> list[float]:
        """Return `coverage` in equal parts of the measurements, from the smoothest ground to the roughest."""
        rows = np.flatnonzero(np.isfinite(self.prediction) & self._is_scored)
        inside = self.inside[rows[np.argsort(self._roughness(rows), kind="stable")]]
        return [float(part.mean()) for part in np.array_split(inside, min(parts, len(rows)))]

    @property
    def explained(self) -> float:
        """The share of the variance that the predictions explain. It is below zero if the mean does better."""
        is_known = np.isfinite(self.prediction) & self._is_scored
        return 1.0 - float(np.mean(self.residual[is_known] ** 2) / (self.spread**2 or 1.0))

    @property
    def spread(self) -> float:
        """The standard deviation of the values that are scored."""
        return spread_of(self.distribution, self.observed[np.isfinite(self.prediction) & self._is_scored])

    def beside(self, other: Validation) -> Validation:
        """Return this one with its scores over the measurements that another has predicted too."""
        return replace(self, _is_scored=np.isfinite(other.prediction) & self._is_scored)

    def _known(self, column: Floats) -> Floats:
        is_known = np.isfinite(self.prediction) & self._is_scored
        is_measured = is_known & (self._limits is None or self._limits.censored == 0)
        return column[is_measured if is_measured.any() else is_known]


def by_station(fitted: Fitted, is_rough: bool, monitor: Monitor) -> Fitted:
    """Return the solution of `Problem.by_station`. One that ``is_rough`` serves for its drift alone."""
    calibration = replace(fitted.calibration, bands=None)  # a hidden contour would still bound the values
    fitted = replace(fitted, calibration=calibration)
    is_needless = fitted.problem.sites.on_lines and not isinstance(calibration.errors, LocalErrors)
    if is_needless or (stations := fitted.problem.by_station()) is fitted.problem:
        return fitted
    monitor.report(0.0, Message(_STATIONS, sites=len(fitted.problem.values), stations=len(stations.values)))
    solver = fitted.method.solver
    method = replace(fitted.method, solver=replace(solver, tolerance=max(solver.tolerance, _ROUGHLY * is_rough)))
    return replace(solved(stations, method, monitor.quiet()), calibration=calibration)


def held_out_rows(whole: Fitted, folds: int | None, in_blocks: bool, trials: int | None, monitor: Monitor) -> Floats:
    """Return the rows of each measurement's `Distribution`: by folds, by so many trials, or with each left out."""
    fitted = by_station(whole, trials is not None, monitor.part(0.0, 0.1))
    rest = monitor.part(0.1, 1.0)
    sites = fitted.problem.sites
    is_on_line = sites.on_lines.numbers >= 0 if sites.on_lines else np.zeros(len(sites.values), bool)
    if is_on_line.all():
        by_site = np.full((4, len(is_on_line)), np.nan)
    elif reach := fitted.problem.embedding.reach:
        sections = holding_out.whole_lines(
            fitted.problem.spacing, reach.sections_at(sites.points + sites.origin), _LINE_TRIALS
        )
        by_site = _of_trials(fitted, sections, ~is_on_line, rest)
    elif folds is not None:
        by_site = in_folds(fitted, folds, in_blocks, rest)
    elif len(sites.values) < (fewest := fitted.problem.drift.width + 2):
        raise KrigingError("Cross-validation needs at least {fewest} sites. Give more points.", fewest=fewest)
    else:
        by_site = without_leaks(fitted, functools.partial(at_map_distances, trials) if trials else leave_one_out, rest)
    if (on_lines := whole.problem.sites.on_lines) is None:
        return by_site[:, sites.site_of]
    of_lines = without_leaks(fitted, functools.partial(by_whole_lines, trials or _LINE_TRIALS), rest.part(1.0, 1.0))
    by_row = np.where(is_on_line, of_lines, by_site)[:, sites.site_of]
    if len(sites.values) < len(on_lines.stations):
        by_row[:, on_lines.stations[whole.problem.sites.site_of] != whole.problem.sites.site_of] = np.nan
    if np.isnan(by_row[0]).all():
        raise KrigingError("One line alone cannot be cross-validated. Give more lines, or points.")
    return by_row


def without_leaks(fitted: Fitted, scheme: Callable[[Fitted, Flags, Monitor], Floats], monitor: Monitor) -> Floats:
    """Return the rows of a scheme. A trend that was learnt is learnt again, without each group of the sites in turn."""
    problem = fitted.problem
    if problem.effects.use != "learnt":
        return scheme(fitted, np.ones(len(problem.values), bool), monitor)
    group_of = _folds(problem.sites.points, _GROUPS, problem.spacing.is_crowded)
    if on_lines := problem.sites.on_lines:
        group_of = np.where(on_lines.numbers < 0, group_of, on_lines.numbers % _GROUPS)
    by_site = np.full((4, len(group_of)), np.nan)
    for group, part in enumerate(monitor.quiet().split(_GROUPS)):
        held = group_of == group
        unseen = solved(_unseen(problem, held, part.part(0.0, 0.5)), fitted.method, part.part(0.5, 0.7))
        unseen = replace(unseen, calibration=fitted.calibration)
        by_site[:, held] = scheme(unseen, held, part.part(0.7, 1.0))[:, held]
    return by_site


def _unseen(problem: Problem, held: Flags, monitor: Monitor) -> Problem:
    """Return the problem with covariates that owe nothing to the values of some sites."""
    return replace(
        problem, sites=replace(problem.sites, covariates=problem.effects.unseen(problem.sites, held, monitor))
    )


def leave_one_out(fitted: Fitted, wanted: Flags, monitor: Monitor) -> Floats:
    """Return the rows of each site's `Distribution`, given all the others. Those that are not wanted come free."""
    problem, system = fitted.problem, fitted.solution.system
    if (found := fitted.solution.leave_one_out(monitor)) is None:
        raise KrigingError(
            "METHOD={name} cannot leave one out. Give FOLDS, or use METHOD=auto.", name=fitted.method.name
        )
    by_site = np.empty((4, len(system)))
    hidden = _hidden(fitted, system.sites, *found, np.zeros(len(system)))
    by_site[:, system.sites] = fitted.rows(problem.sites.points[system.sites], *found, hidden)
    return by_site


def at_map_distances(most: int, fitted: Fitted, wanted: Flags, monitor: Monitor) -> Floats:
    """Do as `leave_one_out` with the buffers of a map's cells, for at most so many sites. The others get NaN."""
    problem = fitted.problem
    if (on_lines := problem.sites.on_lines) is None:
        return _of_trials(fitted, holding_out.at_map_distances(problem.spacing, most), wanted, monitor)
    return _of_trials(fitted, holding_out.among_lines(problem.spacing, on_lines.numbers, most), wanted, monitor)


def by_whole_lines(most: int, fitted: Fitted, wanted: Flags, monitor: Monitor) -> Floats:
    """Do as `at_map_distances` for the samples of lines, each without all of its line."""
    numbers = fitted.problem.sites.on_lines.numbers if fitted.problem.sites.on_lines else np.zeros(0)
    return _of_trials(fitted, holding_out.whole_lines(fitted.problem.spacing, numbers, most), wanted, monitor)


def _of_trials(fitted: Fitted, trials: holding_out.Trials, wanted: Flags, monitor: Monitor) -> Floats:
    problem = fitted.problem
    by_site = np.full((4, len(wanted)), np.nan)
    if not wanted[trials.sites].any():
        return by_site
    held = fitted.solution.held_out(trials.take(wanted[trials.sites]), monitor.part(0.0, 0.9))
    sites, _, buffers = held.trials
    alone = fitted.solution.held_out(holding_out.close_by(problem.spacing, sites), monitor.part(0.9, 1.0))
    hidden = _hidden(fitted, sites, alone.means(problem.values), alone.moments, buffers)
    by_site[:, sites] = fitted.rows(problem.sites.points[sites], held.means(problem.values), held.moments, hidden)
    return by_site


def _hidden(fitted: Fitted, sites: Integers, means: Floats, moments: Moments, buffers: Floats) -> Hidden:
    """Return what the error model must forget of some sites, given their leave-one-out estimates."""
    problem = fitted.problem
    excess = problem.sites.noise(problem.variogram.nugget)[sites] - problem.variogram.nugget
    variances = fitted.solution.system.scale * moments.variance + excess
    return Hidden(sites, problem.sites.spread * (problem.values[sites] - means), variances, buffers)


def in_folds(fitted: Fitted, folds: int, in_blocks: bool, monitor: Monitor) -> Floats:
    """Do as `leave_one_out`, from the other folds. Folds are random sites, or random compact blocks of sites."""
    sites = fitted.problem.sites
    nuggets = []
    if not (2 <= folds <= min(_MOST_FOLDS, len(sites.values)) and folds % 1 == 0):
        raise KrigingError(
            "FOLDS={folds} must be from 2 to {most_folds}. Leave it blank to leave one out.",
            folds=folds,
            most_folds=min(_MOST_FOLDS, len(sites.values)),
        )
    fold_of = _folds(sites.points, int(folds), in_blocks)
    by_site = np.empty((4, len(sites.values)))
    for fold, part in enumerate(monitor.quiet().split(int(folds))):
        held = fold_of == fold
        problem, covariates, is_unknown = _without(_unseen(fitted.problem, held, part.part(0.0, 0.0)), held)
        rest = solved(problem, replace(fitted.method, is_free=False), part.part(0.0, 0.5))
        nuggets.append(rest.problem.variogram.nugget)
        rest = calibrated_like(rest, fitted.calibration, part.part(0.5, 0.5))
        by_site[:, held] = at_places(rest, sites.points[held], covariates, True, part.part(0.5, 1.0))
        by_site[0, np.flatnonzero(held)[is_unknown]] = np.nan
        del rest  # or its matrix would be held beside the next one
    if raised := [nugget for nugget in nuggets if nugget != fitted.problem.variogram.nugget]:
        monitor.warn(
            Message(
                "In {count} of the {folds} folds the nugget had to be raised, to at most {raised:g}, so those check "
                "another model than the map's. Give the map that nugget too.",
                count=len(raised),
                folds=folds,
                raised=max(raised),
            )
        )
    if not np.isfinite(by_site[0]).any():
        raise KrigingError("No point has a neighbour in reach. Widen RADIUS or TAPER_RANGE.")
    return by_site


def _without(problem: Problem, held: Flags) -> tuple[Problem, Floats, Flags]:
    """Return the problem of the others, the held sites' covariates, and which are of a class that the others lack."""
    rest = problem.sites.take(~held)
    drift = problem.drift
    covariates = problem.sites.covariates[held]
    varies = np.ptp(rest.covariates, axis=0) > 0.0
    is_unknown = (covariates[:, ~varies] != rest.covariates[0, ~varies]).any(axis=1)
    rest = replace(rest, covariates=rest.covariates[:, varies])
    covariates = covariates[:, varies]
    drift = replace(drift, centres=drift.centres[varies], spreads=drift.spreads[varies])
    return replace(problem, sites=rest, drift=drift, exact=False), covariates, is_unknown


def roughness(problem: Problem, observed: Floats, rows: Integers) -> Floats:
    """Return the spread of the values at the other sites that are nearest to some measurements."""
    sites = problem.sites
    found = nearest(problem.spacing.tree, sites.points[sites.site_of[rows]], _AROUND + 1)[1][:, 1:]
    return np.asarray(sites.pooled(observed).values[found].std(axis=1))


def _folds(points: Floats, folds: int, in_blocks: bool) -> Integers:
    rng, count = np.random.default_rng(0), len(points)
    if not in_blocks:
        return rng.permutation(count) % folds
    # Runs of a balanced tree's order are compact boxes if their number is a power of two.
    blocks = min(2 ** round(np.log2(_BLOCKS_PER_FOLD * folds)), count)
    fold_of = np.empty(count, np.int64)
    block_of = np.arange(count, dtype=np.int64) * blocks // count
    fold_of[cKDTree(points, leafsize=1).indices] = (rng.permutation(blocks) % folds)[block_of]
    return fold_of
