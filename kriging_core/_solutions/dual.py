"""The global solution in its dual form: one weight for each site, and a sum over all of them for each target.

prediction(x) = Σ wᵢ C(x - xᵢ) + f(x) · coefficients
"""

from __future__ import annotations

import contextlib
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import blas

from .._data.transforms import Moments
from .._geometry.holding_out import Trials
from .._products.quickest import quickest_covariance
from .._runtime.arrays import Floats
from .._runtime.errors import UnstableSystem
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .._solvers.direct import DirectOperator
from .._solvers.operator import Statistics, Weights
from .._solvers.system import System
from .._uncertainty.held_out import HeldOut, Neighbours
from .._uncertainty.joint import ByConditioning, JointErrors
from .._uncertainty.variance import Variances, left_out
from .base import Draws, Estimator, Request, Sampler
from .draws import ByKriging
from .observations import OneVariable
from .sums import Sums

_PAIRS_PER_TARGET = 60  # for each realisation: with fewer, one dense product for a batch beats a fast one for each
_MOST_FACTORED = 3000  # sites


@dataclass(frozen=True)
class DualSolution:
    """The `Solution` of the global methods.

    Targets are served by the operator's own product or factor, unless the solution ``is_free`` to take quicker ways.
    """

    solved: Weights
    is_free: bool = False

    @property
    def system(self) -> System:
        """The system, in the operator's order."""
        return self.solved.operator.system

    @property
    def statistics(self) -> Statistics:
        """How the solve went."""
        return self.solved.statistics

    @property
    def coefficients(self) -> Floats:
        """Those of the drift."""
        return self.solved.coefficients

    @property
    def weights(self) -> Floats:
        """One for each of the system's rows."""
        return self.solved.weights

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> DualSolution:
        """Solve again with the same operator."""
        return replace(self, solved=self.solved.operator.solve(values, allowed, monitor))

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Prepare the sums, and any variances."""
        sums = Sums(self.solved.operator, self.weights, self.is_free)
        estimator = sums.estimator(request, monitor.part(0.0, 0.5 if request.moments else 1.0))

        def mean(results: list[Floats], drift: Floats) -> Floats:
            return results[0] + np.einsum("ij,j->i", drift, self.coefficients)

        if not request.moments:
            return replace(estimator, combine=lambda results, drift: (mean(results, drift),))
        variances = self._variances()
        reduction, inverse, smoothness = variances.reduction(
            request.region.count, request.sample, request.cell, request.accuracy, monitor.part(0.5, 1.0)
        )
        return Estimator(
            [*estimator.evaluators, reduction],
            lambda results, drift: (mean(results, drift), results[1], inverse),
            estimator.corrections,
            variances.doubts,
            smoothness,
        )

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Krige each from its neighbours."""
        return Neighbours(self.system, self.solved.values).held_out(trials, monitor)

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments]:
        """Use `left_out`."""
        variances = self._variances()
        precisions, inverse = variances.precisions(monitor)
        monitor.warn(*sorted(variances.doubts))
        return left_out(self.system, self.solved.values, self.solved.weights, precisions, inverse)

    def joint_errors(self, count: int, monitor: Monitor) -> JointErrors:
        """Condition on the observations."""
        return ByConditioning(OneVariable(self.system), count)

    def sampler(self, draws: Draws, monitor: Monitor) -> Sampler:
        """Condition by kriging."""
        return _ByDualKriging.of(self, self.solved.values[np.argsort(self.system.sites)], draws, monitor)

    def _variances(self) -> Variances:
        return Variances(self.solved, always_exact=not self.is_free and self.solved.operator.product is None)


class _ByDualKriging(ByKriging):
    """With few sites, one dense factor and one dense product serve a whole batch of realisations."""

    def kriged(self, differences: Floats, monitor: Monitor) -> Floats:
        """Return the kriged map of each row of differences."""
        if len(self.values) > _PAIRS_PER_TARGET * len(differences):
            return super().kriged(differences, monitor)
        dense = self
        if len(self.values) <= _MOST_FACTORED:
            with contextlib.suppress(UnstableSystem):
                operator = DirectOperator(self.solution.system.take(np.argsort(self.solution.system.sites)))
                first = operator.solve(differences[0], self.draws.tolerance, monitor.part(0.0, 0.0))
                dense = replace(self, solution=DualSolution(first))
        solved = list(map(dense.solved, differences, monitor.part(0.0, 0.3).split(len(differences))))
        weights = np.asfortranarray([one.weights for one in solved])
        out: Floats = np.einsum("ij,kj->ik", np.array([one.coefficients for one in solved]), self.draws.drift)
        system = dense.solution.system
        covariance = quickest_covariance(system.variogram, system.points.shape[1])

        def add(part: slice) -> None:
            covariances = covariance(self.draws.targets.points[part], system.points)
            out[:, part] += blas.dgemm(1.0, weights, covariances.T)

        run_all(add, spans(out.shape[1], 100_000 // len(system) + 16), monitor.part(0.3, 1.0))
        return out
