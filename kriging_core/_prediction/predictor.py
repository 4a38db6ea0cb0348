"""From a solution to predictions and standard errors in the users' units, at points or over cells."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import cKDTree

from .._calibration.calibration import Calibration
from .._calibration.error_model import Hidden
from .._data.distribution import Distribution
from .._data.problem import Problem
from .._data.sites import extent
from .._data.transforms import Moments
from .._geometry.crowding import nearest
from .._geometry.curved_cells import MappedCell
from .._geometry.rectangular_cells import AnyCell, Cell
from .._geometry.regions import Blocks, Region
from .._methods.method import Method
from .._products.quickest import covariance_at_hand
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._solutions.base import Request, Solution
from .._solvers.system import EVALUATION_SHARE
from .._uncertainty.variance import moments_of, prior_variance

_SAME_PLACE = 1e-13  # of the coordinates' size: what computing a cell's centre may lose


@dataclass(frozen=True)
class Fitted:
    """A problem with its solution, and the ``calibration`` of that solution's estimates."""

    problem: Problem
    method: Method
    solution: Solution
    calibration: Calibration = field(default_factory=Calibration)

    def rows(self, places: Floats, mean: Floats, moments: Moments | None, hidden: Hidden | None = None) -> Floats:
        """Return the rows of a `Distribution`, from estimates in the system's units."""
        mean = self.problem.drift.level + self.problem.sites.spread * mean
        mean, moments = self.calibration.held(places, mean, moments and moments.times(self.solution.system.scale))
        if moments is None:
            return mean[None]
        return self.calibration.corrected(self.problem, places, mean, moments, hidden)

    def distribution(self, rows: Floats) -> Distribution:
        """Return the distribution of such rows."""
        return Distribution(rows, self.problem.transform, self.calibration.errors.law)

    def place(self, points: Floats) -> Floats:
        """Return the users' targets in the solver's coordinates."""
        if globe := self.problem.embedding.globe:
            globe.check_reach(points, self.method.solver.tolerance)
        return self.problem.frame.place(points)

    def measured_at(self, places: Floats) -> tuple[Integers, Floats]:
        """Return which places get a measured value, as those at a site do with EXACT, and those values."""
        if not self.problem.exact:
            return np.zeros(0, np.int64), np.zeros(0)
        tree, reach = self._site_finder
        found = nearest(tree, places, 1, reach)[1][:, 0]
        return np.flatnonzero(found < tree.n), self.problem.sites.values[found[found < tree.n]]

    @functools.cached_property
    def _site_finder(self) -> tuple[cKDTree, float]:
        """The tree of the sites, and the distance within which a target is at one."""
        globe, sites = self.problem.embedding.globe, self.problem.sites
        size = np.abs(sites.origin * sites.stretch).max() + extent(sites.points)
        size += globe.ellipsoid.major if globe else 0.0
        return cKDTree(sites.points, balanced_tree=False), _SAME_PLACE * (size or 1.0)


@dataclass(frozen=True)
class Wanted:
    """What is asked for beside the prediction: the ``error``, ``percentiles``, and the chance above a ``threshold``."""

    error: bool = False
    percentiles: tuple[float, ...] = ()
    threshold: float | None = None

    @property
    def count(self) -> int:
        """The number of rows of an answer."""
        return 1 + self.error + len(self.percentiles) + (self.threshold is not None)

    def of(self, found: Distribution) -> Floats:
        """Return those rows, in that order."""
        error = [found.standard_error] if self.error else []
        chance = [] if self.threshold is None else [found.probability_above(self.threshold)]
        return np.array([found.mean, *error, *map(found.percentile, self.percentiles), *chance])


@dataclass(frozen=True)
class Targets:
    """Places in a ``region``, of which ``sample`` are some; the cells' ``sides`` if their means are wanted."""

    region: Region
    sample: Floats
    wanted: Wanted
    sides: tuple[float, float] | None = None


class Predictor:
    """Answers one request, batch by batch."""

    def __init__(self, fitted: Fitted, targets: Targets, monitor: Monitor) -> None:
        self.fitted = fitted
        self.wanted = targets.wanted
        self._needs_moments = (
            targets.wanted.count > 1 or fitted.problem.transform.needs_moments or bool(fitted.calibration.lift)
        )
        self._cell = _cell(fitted, targets.sides) if targets.sides else None
        accuracy = EVALUATION_SHARE * fitted.method.solver.tolerance
        request = Request(targets.region, targets.sample, accuracy, self._needs_moments, self._cell)
        self.estimator = fitted.solution.estimator(request, monitor)

    @property
    def needs_blocks(self) -> bool:
        """Whether targets should come in compact blocks."""
        return any(evaluator.needs_blocks for evaluator in self.estimator.evaluators)

    def __call__(
        self,
        targets: Blocks,
        covariates: Floats,
        monitor: Monitor,
        correction: Floats | float = 0.0,
        in_parallel: bool = True,
        reduced: Floats | None = None,
    ) -> Floats:
        """Return the rows of a `Distribution`.

        ``correction`` is from `Estimator.corrections`, and ``reduced`` stands for the last evaluator's results.
        """
        problem, system, evaluators = self.fitted.problem, self.fitted.solution.system, self.estimator.evaluators
        nodes = self._cell.nodes(targets.points) if self._cell else [(1.0, targets.points)]
        drift = functools.reduce(np.add, ((w * problem.drift.columns(at, covariates).T).T for w, at in nodes))
        known = [] if reduced is None else [reduced]
        parts = zip(evaluators, monitor.split(len(evaluators) - len(known)))
        mean, *rest = self.estimator.combine(
            [*(one.run(targets, part, in_parallel) for one, part in parts), *known], drift
        )
        moments = None
        if self._needs_moments:
            prior = prior_variance(system, self._cell, targets.points)
            moments = moments_of(prior, rest[0], drift, rest[1])._replace(within=system.variance - prior)
        rows = self.fitted.rows(targets.points, mean + correction, moments)
        rows[1:2] += problem.drift.extrapolation_variance(covariates)
        if not self._cell:
            at_sites, values = self.fitted.measured_at(targets.points)
            rows[:, at_sites] = np.eye(len(rows), 1) * values
        return rows


def _cell(fitted: Fitted, sides: tuple[float, float]) -> AnyCell:
    variogram, frame = fitted.solution.system.variogram, fitted.problem.frame
    if frame.is_plain:
        return Cell(sides, variogram, cross_for=covariance_at_hand)
    return MappedCell(sides, variogram, frame, cross_for=covariance_at_hand)
