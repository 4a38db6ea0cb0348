"""From a solution to predictions and standard errors in the users' units, at points or over cells."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from scipy.spatial import cKDTree

from .._data.drift import Drift
from .._data.sites import Sites, extent
from .._geometry.curved_cells import MappedCell
from .._geometry.frames import Frame, Space
from .._geometry.rectangular_cells import AnyCell, Cell
from .._geometry.regions import Blocks, Region
from .._methods.table import Method
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._solutions.sums import block_evaluator, make_evaluator
from .._solvers.system import EVALUATION_SHARE, Solution
from .._uncertainty.variance import Moments, explainer, prior_variance
from .._variogram.model import Variogram

if TYPE_CHECKING:
    from .._solutions.local import LocalSolution

_SAME_PLACE = 1e-13  # of the coordinates' size: what computing a cell's centre may lose


@dataclass(frozen=True)
class Fitted:
    """All that `fit` found. With ``log``, the sites hold the logarithms of the values."""

    sites: Sites
    space: Space
    drift: Drift
    variogram: Variogram
    solution: Solution | LocalSolution
    method: Method
    tolerance: float
    exact: bool
    log: bool
    warnings: tuple[str, ...]

    @property
    def frame(self) -> Frame:
        """The way from the users' coordinates to the solver's."""
        return Frame(self.space, self.sites.origin, self.sites.stretch)

    def heaviest_sites(self, count: int) -> Floats:
        """Return the places of the largest weights. A local method has none."""
        if not isinstance(self.solution, Solution):
            return self.sites.points[:0]
        return self.solution.system.points[np.argsort(np.abs(self.solution.weights))[-count:]]

    def in_units(
        self, mean: Floats, moments: Moments | None, within: Floats | float = 0.0
    ) -> tuple[Floats, Floats | None]:
        """Return the prediction and its standard error. ``within`` is the variance of points about their cell's mean.

        The logarithm's prediction is shifted by half the variance that it lacks, so that its exponential has the right
        mean. That includes what estimating the drift adds.
        """
        prediction, scale = self.drift.level + self.sites.spread * mean, self.solution.system.scale
        if moments is None:
            return prediction, None
        variance = scale * moments.variance
        if not self.log:
            return prediction, np.sqrt(variance)
        bias = scale * moments.lagrange
        with np.errstate(over="ignore", invalid="ignore"):
            prediction = np.exp(prediction + 0.5 * (variance + scale * within) - bias)
            return prediction, prediction * np.sqrt(np.exp(2.0 * bias) * np.expm1(variance) + np.expm1(bias) ** 2)

    @functools.cached_property
    def site_finder(self) -> tuple[cKDTree, float]:
        """The tree of the sites, and the distance within which a target is at one."""
        globe, sites = self.space.globe, self.sites
        size = (
            np.abs(sites.origin * sites.stretch).max()
            + extent(sites.points)
            + (globe.ellipsoid.major if globe else 0.0)
        )
        return cKDTree(self.sites.points, balanced_tree=False), _SAME_PLACE * (size or 1.0)


@dataclass(frozen=True)
class Request:
    """Targets in a ``region``, of which ``sample`` are some; the cells' ``sides`` if their means are wanted."""

    region: Region
    sample: Floats
    error: bool = False
    sides: tuple[float, float] | None = None


class Predictor:
    """Answers one request, batch by batch."""

    def __init__(self, fitted: Fitted, request: Request, monitor: Monitor) -> None:
        self.fitted, self.request, solution = fitted, request, fitted.solution
        self._needs_moments = request.error or fitted.log
        self._coarse_cell = self.cell = _cell(fitted, request.sides) if request.sides else None
        if not isinstance(solution, Solution):
            self._evaluators = [solution.evaluator(self.cell)]
            monitor.report(1.0, "The standard error is exact for each neighbourhood." * request.error)
            return
        accuracy, first = EVALUATION_SHARE * fitted.tolerance, monitor.part(0.0, 0.5 if self._needs_moments else 1.0)
        if self.cell:
            sums, self.cell = block_evaluator(solution, request.region, request.sample, self.cell, accuracy, first)
        else:
            sums = make_evaluator(solution, request.region, request.sample, accuracy, first)
        self._evaluators = [sums]
        if self._needs_moments:
            evaluator, self._inverse = explainer(
                solution, request.region.count, request.sample, self._coarse_cell, monitor.part(0.5, 1.0)
            )
            self._evaluators.append(evaluator)

    @property
    def needs_blocks(self) -> bool:
        """Whether targets should come in compact blocks."""
        return any(evaluator.needs_blocks for evaluator in self._evaluators)

    def __call__(
        self,
        targets: Blocks,
        covariates: Floats,
        monitor: Monitor,
        correction: Floats | float = 0.0,
        in_parallel: bool = True,
    ) -> Floats:
        """Return a row of predictions and any of standard errors. ``correction`` is the sum of `Cell.corrections`."""
        fitted, solution = self.fitted, self.fitted.solution
        nodes = self._coarse_cell.nodes(targets.points) if self._coarse_cell else [(1.0, targets.points)]
        drift = functools.reduce(np.add, ((w * fitted.drift.columns(at, covariates).T).T for w, at in nodes))
        parts = zip(self._evaluators, monitor.split(len(self._evaluators)))
        results = [evaluator.run(targets, part, in_parallel) for evaluator, part in parts]
        if isinstance(solution, Solution):
            mean = results[0] + correction + np.einsum("ij,j->i", drift, solution.coefficients)
            explained, inverse = (results[1], self._inverse) if self._needs_moments else (None, None)
        else:
            mean, explained, inverse = solution.unpack(results[0], drift)

        if self._needs_moments and explained is not None and inverse is not None:
            prior = prior_variance(solution.system, self._coarse_cell, targets.points)
            within = prior_variance(solution.system, None, targets.points) - prior
            prediction, error = fitted.in_units(mean, Moments.of(prior, explained, drift, inverse), within)
        else:
            prediction, error = fitted.in_units(mean, None)
        if fitted.exact and not self.cell:
            self._restore_measurements(targets.points, prediction, error)
        if error is None or not self.request.error:
            return prediction[None]
        return np.array([prediction, np.where(np.isnan(prediction), np.nan, error)])

    def _restore_measurements(self, targets: Floats, prediction: Floats, error: Floats | None) -> None:
        tree, reach = self.fitted.site_finder
        found = tree.query(targets, distance_upper_bound=reach, workers=-1)[1]
        measured = self.fitted.sites.values[found[found < tree.n]]
        prediction[found < tree.n] = np.exp(measured) if self.fitted.log else measured
        if error is not None:
            error[found < tree.n] = 0.0


def _cell(fitted: Fitted, sides: tuple[float, float]) -> AnyCell:
    variogram, frame = fitted.solution.system.variogram, fitted.frame
    return Cell(sides, variogram) if frame.is_plain else MappedCell(sides, variogram, frame)
