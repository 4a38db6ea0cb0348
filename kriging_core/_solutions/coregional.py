"""The cokriging solution: one weight for each measurement of every variable."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.transforms import Moments
from .._geometry.crowding import nearest
from .._geometry.regions import Blocks
from .._products.base import Evaluator, batch_for
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError
from .._runtime.monitor import SILENT, Monitor
from .._solvers.cholesky import Cholesky
from .._solvers.coregional import CoSystem, solve_directly, solve_iteratively
from .._solvers.direct import DirectOperator
from .._solvers.operator import Statistics, Weights
from .._solvers.system import System
from .._uncertainty.coregional import CoConditioner, CoMultiscale, Sharing
from .._variogram.model import Variogram
from .base import Estimator, Request
from .sums import Sums

MOST_DENSE = 5000  # rows
_EXACT_WORK = 4e11  # rows² times targets
_NEAR, _LENT = 48, 24  # sites of the primary and of each secondary, where one site is predicted from its neighbours


@dataclass(frozen=True)
class CoSolution:
    """The `Solution` of several variables. ``system`` is the primary's, and ``joint`` has them all.

    ``tied`` marks the variables that are hidden with the primary. Places within ``reach`` are one.
    """

    system: System
    joint: CoSystem
    tied: tuple[bool, ...]
    reach: float
    is_dense: bool
    weights: Floats
    all_coefficients: Floats
    statistics: Statistics
    prepared: Cholesky | None = field(default=None, compare=False)

    @classmethod
    def of(
        cls,
        system: System,
        joint: CoSystem,
        tied: tuple[bool, ...],
        reach: float,
        is_dense: bool,
        allowed: float,
        monitor: Monitor,
    ) -> CoSolution:
        """Solve."""
        factor = joint.factor(monitor.part(0.0, 0.9)) if is_dense else None
        found = (
            solve_directly(joint, factor, monitor.part(0.9, 1.0))
            if factor
            else solve_iteratively(joint, allowed, monitor)
        )
        return cls(system, joint, tied, reach, is_dense, *found, factor)

    @property
    def coefficients(self) -> Floats:
        """Those of the primary's drift."""
        return self.all_coefficients[: self.system.drift.shape[1]]

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> CoSolution:
        """Solve again, with other values of the primary."""
        raise KrigingError("A cokriged surface cannot take other values. Call cokrige with its variogram.")

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Prepare a sum for each term, one for the nugget that a target may share, and any variances."""
        if request.cell:
            raise KrigingError(
                "Cokriging gives no cell means. Predict the centres of smaller cells, and average those."
            )
        joint, sharing, evaluators = self.joint, Sharing(self.joint, self.reach), []
        each, nothing = replace(request, accuracy=request.accuracy / len(joint.model.terms)), np.zeros(0)
        for term, sills, part in zip(joint.model.terms, joint.model.sills, monitor.split(len(joint.model.terms))):
            if sills[0].any():
                sources = DirectOperator(System(joint.places, nothing, nothing, nothing, Variogram(0.0, (term,))))
                solved = Weights(
                    sources, nothing, joint.at_places(self.weights, sills[0]), nothing, nothing, self.statistics
                )
                evaluators.append(Sums(solved, True).evaluator(each, part)[0])
        shared = np.append(joint.at_places(self.weights * joint.rows.shares, joint.model.nugget[0]), 0.0)
        evaluators.append(Evaluator(lambda targets: shared[sharing.places(targets.points)], needs_blocks=False))
        sums, width = len(evaluators), self.system.drift.shape[1]
        if request.moments:
            evaluators.append(self._reduction(request.region.count, sharing, monitor))

        def combine(results: list[Floats], drift: Floats) -> tuple[Floats, ...]:
            mean = np.sum(results[:sums], axis=0) + np.einsum("ij,j->i", drift, self.coefficients)
            if not request.moments:
                return (mean,)
            return mean, results[-1][:, : 1 + width], results[-1][:, 1 + width :].reshape(len(mean), width, width)

        return Estimator(evaluators, combine)

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments]:
        """Leave out each site of the primary, with what is tied to it. Without a dense factor, use its neighbours."""
        count, rows, drift = len(self.system), self.joint.rows, self.joint.drift
        if not self.is_dense:
            members = nearest(cKDTree(self.system.points), self.system.points, _NEAR + 1)[1][:, 1:]
            return self.from_others(np.arange(count), members, np.zeros(count), monitor)
        whitened = self._factor.forward(drift)
        inverse, found = np.linalg.pinv(whitened.T @ whitened, hermitian=True), np.empty((3, count))
        hidden = np.flatnonzero(np.array(self.tied)[rows.variable] & (rows.place < count))
        for sites in np.array_split(np.arange(count), len(hidden) // 400 + 1):
            monitor.report(sites[0] / count)
            own = hidden[np.isin(rows.place[hidden], sites)]
            units = self._factor.forward(1.0 * (np.arange(len(rows))[:, None] == own))
            pulls = np.einsum("ij,ik->jk", units, whitened)
            for site in sites:
                slots = np.flatnonzero(rows.place[own] == site)
                multipliers = pulls[slots] @ inverse
                covariance = np.linalg.pinv(
                    np.einsum("ij,ik->jk", units[:, slots], units[:, slots]) - multipliers @ pulls[slots].T
                )
                found[:, site] = (
                    covariance[0] @ self.weights[own[slots]],
                    covariance[0, 0],
                    covariance[0] @ multipliers @ drift[site],
                )
        variance = np.maximum(found[1] - self.system.noise, 0.0) + self.system.variogram.nugget
        return rows.values[:count] - found[0], Moments(variance, found[2])

    def from_others(
        self, trials: Integers, members: Integers, buffers: Floats, monitor: Monitor
    ) -> tuple[Floats, Moments]:
        """Predict sites of the primary from their ``members``, in which -1 is none, and from the secondaries nearby.

        A tied secondary counts only at the members. One that is as sparse as the primary is hidden in the buffer.
        """
        rows, lent, found = self.joint.rows, [], np.empty((3, len(trials)))
        for variable, is_tied in list(enumerate(self.tied))[1:]:
            own = rows.rows_of(variable)
            if is_tied:
                at_place = np.full(len(self.system) + 1, -1)
                at_place[rows.place[own]] = own
                lent.append(at_place[members[:, :_LENT]])
            else:
                distances, near = nearest(cKDTree(rows.points[own], balanced_tree=False), rows.points[trials], _LENT)
                is_hidden = (distances < buffers[:, None]) & (len(own) < 2 * len(self.system))
                lent.append(np.where(is_hidden, -1, own[near]))
        for index, (trial, seen) in enumerate(zip(trials, np.hstack([members, *lent]))):
            monitor.report(index / len(trials))
            local = self.joint.take(seen[seen >= 0])
            mean, moments = CoConditioner(local, local.factor(SILENT)).estimate(
                rows.points[trial], int(trial), self.system.drift[trial]
            )
            found[:, index] = mean, moments.variance[0], moments.lagrange[0]
        return found[0], Moments(*found[1:])

    def heaviest_sites(self, count: int) -> Floats:
        """Return the places of the largest weights."""
        return self.joint.rows.points[np.argsort(np.abs(self.weights))[-count:]]

    @functools.cached_property
    def _factor(self) -> Cholesky:
        return self.prepared or self.joint.factor(SILENT)

    def _reduction(self, targets: int, sharing: Sharing, monitor: Monitor) -> Evaluator:
        size = len(self.joint.rows)
        if not self.is_dense or (size**2 * targets > _EXACT_WORK and size > 1000):
            monitor.detail(1.0, "The standard error is the multiscale approximation.")
            multiscale = CoMultiscale(self.joint)
            return Evaluator(lambda at: multiscale.explained(at.points, sharing.places(at.points)), 1024)
        exact = CoConditioner(self.joint, self._factor)
        monitor.detail(1.0, "The standard error is exact, from the dense factor.")

        def evaluate(at: Blocks) -> Floats:
            explained = exact.explained(at.points, sharing.places(at.points))
            return np.hstack([explained, np.tile(exact.inverse.ravel(), (len(explained), 1))])

        return Evaluator(evaluate, max(batch_for(0.05 * size**2 + 100.0 * size), 64), False)
