"""The cokriging solution: one weight for each measurement of every variable.

With Bᵗ the matrix of sills of the term whose correlation is ρᵗ, and v(i) the variable of row i, the primary is

    Σₜ Σᵢ wᵢ Bᵗ[0, v(i)] ρᵗ(x - xᵢ) + f(x) · coefficients,

which is one sum of the plain kind for each term.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.stack import Stack
from .._data.transforms import Moments
from .._geometry.crowding import nearest
from .._geometry.holding_out import Trials, close_by
from .._geometry.rectangular_cells import AnyCell
from .._geometry.spacing import Spacing
from .._products.base import Evaluator, batch_for
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import SILENT, Monitor
from .._solvers.cholesky import Cholesky
from .._solvers.coregional import CoSystem, solve_iteratively
from .._solvers.direct import DirectOperator, least_squares
from .._solvers.operator import Statistics
from .._solvers.system import System
from .._uncertainty.conditioning import Conditioner
from .._uncertainty.coregional import CoNeighbours, OtherMeans
from .._uncertainty.held_out import HeldOut
from .._uncertainty.interpolation import Smoothness
from .._uncertainty.joint import ByConditioning, JointErrors
from .._uncertainty.variance import Reduction, multiscale_of, ordinary_errors, prior_variance, take_up_multiscale
from .._variogram.coregional import root_of
from .._variogram.model import Variogram
from .base import Draws, Estimator, Request, Sampler
from .draws import ByKriging, Unconditional
from .observations import SeveralVariables
from .sums import Sums

_EXACT_WORK = 4e11  # rows² times targets
_NEAR = 48  # sites of the primary that one is predicted from, where there is no dense factor
_SITES_AT_ONCE = 200


@dataclass(frozen=True)
class CoSolution:
    """The `Solution` of several variables. ``system`` is the primary's, and ``joint`` has them all."""

    system: System
    joint: CoSystem
    is_dense: bool
    weights: Floats
    all_coefficients: Floats
    statistics: Statistics
    prepared: Cholesky | None = field(default=None, compare=False)

    @classmethod
    def of(
        cls, system: System, joint: CoSystem, factor: Cholesky | None, allowed: float, monitor: Monitor
    ) -> CoSolution:
        """Solve, by a dense factor if one is given."""
        if factor is None:
            return cls(system, joint, False, *solve_iteratively(joint, allowed, monitor))
        weights, coefficients, _ = least_squares(factor, joint.rows.values, joint.drift)
        statistics = Statistics(joint.misfit(weights, coefficients, monitor))
        return cls(system, joint, True, weights, coefficients, statistics, factor)

    @property
    def coefficients(self) -> Floats:
        """Those of the primary's drift."""
        return self.all_coefficients[: self.system.drift.shape[1]]

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> CoSolution:
        """Solve again, with a value for every row."""
        joint = replace(self.joint, rows=replace(self.joint.rows, values=values))
        return self.of(self.system, joint, self._factor if self.is_dense else None, allowed, monitor)

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Prepare a sum for each term, one for the nugget that a point may share, and any variances."""
        joint, model = self.joint, self.joint.model
        cells = [request.cell and replace(request.cell, variogram=Variogram(0.0, (term,))) for term in model.terms]
        sums = []
        for term, sills, cell, part in zip(model.terms, model.sills, cells, monitor.split(len(cells))):
            if sills[0].any():
                sources = DirectOperator(replace(self.system, points=joint.places, variogram=Variogram(0.0, (term,))))
                own = replace(request, accuracy=request.accuracy / len(cells), cell=cell)
                sums.append(Sums(sources, joint.at_places(self.weights, sills[0]), True).estimator(own, part))
        evaluators = [one.evaluators[0] for one in sums]
        if not request.cell:
            shared = np.append(joint.at_places(self.weights * joint.rows.shares, model.nugget[0]), 0.0)
            evaluators.append(Evaluator(lambda at: shared[self._shared_places(at.points)], needs_blocks=False))
        count = len(evaluators)
        doubts = set[str]()
        reduction = self._reduction(request, cells, doubts, monitor) if request.moments else None
        evaluators += [reduction.evaluator] if reduction else []

        def combine(results: list[Floats], drift: Floats) -> tuple[Floats, ...]:
            mean = np.sum(results[:count], axis=0) + np.einsum("ij,j->i", drift, self.coefficients)
            return (mean, results[-1], reduction.inverse) if reduction else (mean,)

        def corrections(x: Floats, y: Floats) -> Iterable[tuple[Integers, Floats]]:
            return itertools.chain.from_iterable(one.corrections(x, y) for one in sums)

        return Estimator(evaluators, combine, corrections, doubts, reduction.smoothness if reduction else None)

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Cokrige each from its neighbours."""
        return CoNeighbours(self.joint).held_out(trials, monitor)

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments]:
        """Leave out each site of the primary, with the rows H that were measured together with it.

        With Q the rows' block of the inverse of the whole system, their errors are (Q_HH)⁻¹ w_H, with the covariance
        (Q_HH)⁻¹. Without a dense factor, each site is predicted from its neighbours.
        """
        count = len(self.system)
        rows = self.joint.rows
        if not self.is_dense:
            held = self.held_out(close_by(Spacing(self.system.points), np.arange(count), _NEAR), monitor)
            return held.means(rows.values), held.moments
        reaches = np.array([self.joint.reach, *(tie.reach for tie in self.joint.ties)])[rows.variable]
        distances, partners = (column[:, 0] for column in nearest(cKDTree(self.system.points), rows.points, 1))
        partners[distances > reaches] = -1
        drift = self._factor.forward(self.joint.drift)
        inverse = np.linalg.pinv(drift.T @ drift, hermitian=True)
        errors, variances, lagrange = np.empty((3, count))
        for sites in np.array_split(np.arange(count), count // _SITES_AT_ONCE + 1):
            monitor.report(sites[0] / count)
            hidden = np.flatnonzero(np.isin(partners, sites))
            units = self._factor.forward(1.0 * (np.arange(len(rows))[:, None] == hidden))
            pulls = np.einsum("ij,ik->jk", units, drift)
            for site in sites:
                own = np.flatnonzero(partners[hidden] == site)
                multipliers = pulls[own] @ inverse
                precision = np.einsum("ij,ik->jk", units[:, own], units[:, own]) - multipliers @ pulls[own].T
                covariances = np.linalg.pinv(precision)[0]
                errors[site] = covariances @ self.weights[hidden[own]]
                variances[site] = covariances[0]
                lagrange[site] = covariances @ multipliers @ self.joint.drift[site]
        variances = np.maximum(variances - self.system.noise, 0.0) + self.system.variogram.nugget
        return rows.values[:count] - errors, Moments(variances, lagrange)

    def joint_errors(self, count: int, monitor: Monitor) -> JointErrors:
        """Condition on the observations."""
        return ByConditioning(SeveralVariables(self.joint, self.system), count)

    def sampler(self, draws: Draws, monitor: Monitor) -> Sampler:
        """Draw one field for each term and variable, and mix them by a root R of the term's sills, R Rᵀ = B."""
        joint, targets = self.joint, draws.targets.points
        own_places = len(joint.places) + np.arange(len(targets))
        shared = self._shared_places(targets)
        variable = np.append(joint.rows.variable, np.zeros(len(targets), np.int64))
        nugget = _SharedNugget(
            root_of(joint.model.nugget)[variable],
            np.append(joint.rows.place, np.where(shared >= 0, shared, own_places)),
            np.append(joint.rows.shares, np.ones(len(targets))),
        )
        errors = np.sqrt(np.append(joint.rows.errors, np.zeros(len(targets))))
        unconditional = Unconditional(
            joint.model.terms,
            [list(root_of(sills)[variable].T) for sills in joint.model.sills],
            np.vstack([joint.places, targets]),
            np.append(joint.rows.place, own_places),
            lambda generator: nugget.draw(generator) + errors * generator.standard_normal(len(errors)),
            monitor,
        )
        return ByKriging(self, joint.rows.values, draws, unconditional)

    @functools.cached_property
    def _factor(self) -> Cholesky:
        return self.prepared or self.joint.factor(SILENT)

    def _shared_places(self, targets: Floats) -> Integers:
        """Return for each target any place where only secondaries were measured, whose nugget it shares, or -1."""
        found = self.joint.finder.query(targets, distance_upper_bound=self.joint.reach)[1]
        return np.where((found >= len(self.system)) & (found < self.joint.finder.n), found, -1)

    def _reduction(
        self, request: Request, cells: list[AnyCell | None], doubts: set[str], monitor: Monitor
    ) -> Reduction:
        """Return the way to `Conditioner.explained` for the primary's drift, with any cell of each term."""
        model = self.joint.model
        size = len(self.joint.rows)

        def towards(rows: Stack, targets: Floats) -> Floats:
            total = np.zeros((len(rows), len(targets)))
            for term, sills, cell in zip(model.terms, model.sills, cells):
                total += (cell or term).covariance(rows.points, targets) * sills[0, rows.variable, None]
            if not any(cells):
                is_shared = (rows.place[:, None] == self._shared_places(targets)) & (rows.place[:, None] >= 0)
                total += is_shared * (rows.shares * model.nugget[0, rows.variable])[:, None]
            return total

        def error(places: Floats, explained: Floats) -> Floats:
            prior = prior_variance(self.system, request.cell, places)
            return ordinary_errors(prior, explained, np.linalg.pinv(means.inverse))

        if self.is_dense and (size**2 * request.region.count <= _EXACT_WORK or size <= 1000):
            monitor.detail(1.0, "The standard error is exact, from the dense factor.")
            exact = Conditioner(self._factor, self.joint.drift)
            means = OtherMeans(exact.information, len(self.joint.ties))
            metric = self.system.metric()
            batch = max(batch_for(0.05 * size**2 + 100.0 * size), 64)
            whole = Evaluator(lambda at: exact.explained(towards(self.joint.rows, at.points)), batch, False)
            smoothness = Smoothness(metric, cKDTree(metric.in_ranges(self.joint.places)), error, request.accuracy)
        else:
            take_up_multiscale(request.region.count, size, monitor)
            from .._uncertainty.covariances import OfSeveralVariables

            covariances = OfSeveralVariables(self.joint, request.cell, self._shared_places)
            whole = multiscale_of(covariances, self.system, request.cell, doubts).evaluator(request.region.count)
            means = OtherMeans.from_sample(self.joint)
            smoothness = None
        evaluator = replace(whole, evaluate=lambda at: means.taken_out(whole.evaluate(at)))
        return Reduction(evaluator, means.inverse, smoothness)


class _SharedNugget:
    """The nugget of rows with these ``loadings``. Two at one place have the smaller of their shares in common.

    That is the covariance of Brownian motion, so each place's rows are steps of one walk, with their shares as times.
    """

    def __init__(self, loadings: Floats, places: Integers, shares: Floats) -> None:
        self._loadings = loadings
        order = np.lexsort((shares, places))
        self._ranks = np.argsort(order)
        self._firsts = np.searchsorted(places[order], places)
        is_first = np.diff(places[order], prepend=-1) != 0
        self._steps = np.sqrt(np.where(is_first, shares[order], np.diff(shares[order], prepend=0.0)))[:, None]

    def draw(self, generator: np.random.Generator) -> Floats:
        steps = self._steps * generator.standard_normal(self._loadings.shape)
        walk = np.cumsum(steps, axis=0)
        return np.einsum("ij,ij->i", self._loadings, walk[self._ranks] - (walk - steps)[self._firsts])
