"""The `Operator` of a dense factor, and that of a system with no spatial structure."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from .._products.dense import dense_sums
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .cholesky import Cholesky
from .operator import Statistics, Weights
from .system import System, rows_to_check


def least_squares(factor: Cholesky, values: Floats, drift: Floats) -> tuple[Floats, Floats, Floats]:
    """Return the weights K⁻¹ (z - F β), the coefficients β = (Fᵀ K⁻¹ F)⁻¹ Fᵀ K⁻¹ z, and the information Fᵀ K⁻¹ F."""
    whitened, on_drift = np.hsplit(factor.forward(np.column_stack([values, drift])), [1])
    coefficients = np.linalg.lstsq(on_drift, whitened[:, 0], rcond=None)[0]
    return factor.backward(whitened - on_drift @ coefficients[:, None])[:, 0], coefficients, on_drift.T @ on_drift


@dataclass(frozen=True)
class DirectOperator:
    """Its residual is as small as rounding lets it be."""

    system: System
    prepared: Cholesky | None = field(default=None, compare=False)
    product = None

    def solve(self, values: Floats, allowed: float, monitor: Monitor) -> Weights:
        """Solve, and check a sample of the equations."""
        system = self.system
        factor = self.factor(monitor)
        weights, coefficients, information = least_squares(factor, values, system.drift)
        rows = rows_to_check(weights, seed=0)
        sums = dense_sums(system.variogram, system.points, weights, system.points[rows])
        statistics = Statistics(system.misfit(values, rows, sums, weights, coefficients))
        return Weights(DirectOperator(system, factor), values, weights, coefficients, information, statistics)

    def factor(self, monitor: Monitor) -> Cholesky:
        """Return the factor."""
        return self.prepared or Cholesky(self.system, monitor)

    def drift_information(self, solved: Weights, monitor: Monitor) -> Floats:
        """Return the solve's, which is exact."""
        return solved.information


class DiagonalOperator(DirectOperator):
    """Where the model is a nugget alone, the surface is the drift by weighted least squares."""

    def solve(self, values: Floats, allowed: float, monitor: Monitor) -> Weights:
        """Solve with no factor."""
        system = self.system
        weighted = system.drift.T / system.noise
        rows = np.arange(len(system))
        coefficients = np.linalg.solve(weighted @ system.drift, weighted @ values)
        weights = (values - system.drift @ coefficients) / system.noise
        statistics = Statistics(system.misfit(values, rows, np.zeros(len(rows)), weights, coefficients))
        return Weights(self, values, weights, coefficients, weighted @ system.drift, statistics)
