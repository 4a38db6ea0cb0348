"""The global solution: one weight for each site, and a sum over all of them for each target."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace

import numpy as np

from .._data.transforms import Moments
from .._geometry.rectangular_cells import Cell
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._solvers.operator import Statistics, Weights
from .._solvers.system import System
from .._uncertainty.variance import Variances, left_out
from .base import Estimator, Request
from .sums import Sums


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
        sums, variances = Sums(self.solved, self.is_free), self._variances()
        evaluator, cell = sums.evaluator(request, monitor.part(0.0, 0.5 if request.moments else 1.0))
        evaluators, inverses, smoothness = [evaluator], [], None
        if request.moments:
            reduction, inverse, smoothness = variances.reduction(
                request.region.count, request.sample, request.cell, request.accuracy, monitor.part(0.5, 1.0)
            )
            evaluators, inverses = [evaluator, reduction], [inverse]

        def combine(results: list[Floats], drift: Floats) -> tuple[Floats, ...]:
            return results[0] + np.einsum("ij,j->i", drift, self.coefficients), *results[1:], *inverses

        estimator = Estimator(evaluators, combine, doubts=variances.doubts, smoothness=smoothness)
        if not isinstance(cell, Cell):
            return estimator
        return replace(
            estimator, corrections=functools.partial(cell.corrections, self.system.points, self.solved.weights)
        )

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments]:
        """Use `left_out`."""
        variances = self._variances()
        precisions, inverse = variances.precisions(monitor)
        monitor.warn(*sorted(variances.doubts))
        return left_out(self.system, self.solved.values, self.solved.weights, precisions, inverse)

    def heaviest_sites(self, count: int) -> Floats:
        """Return the places of the largest weights."""
        return self.system.points[np.argsort(np.abs(self.solved.weights))[-count:]]

    def _variances(self) -> Variances:
        return Variances(self.solved, always_exact=not self.is_free and self.solved.operator.product is None)
