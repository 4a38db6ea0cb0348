"""What a set of observations tells about targets, and about each other, from one dense factor."""

from __future__ import annotations

import numpy as np
from scipy.linalg import blas

from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._runtime.threads import spans
from .._solvers.cholesky import Cholesky

_COLUMNS_AT_ONCE = 512


class Conditioner:
    """Observations with the covariance K and the drift F. ``information`` is Fᵀ K⁻¹ F."""

    def __init__(self, factor: Cholesky, drift: Floats) -> None:
        self._factor = factor
        self._size = len(drift)
        self._drift = factor.forward(drift) if drift.size else drift
        self.information = np.einsum("ij,ik->jk", self._drift, self._drift)

    def explained(self, towards: Floats) -> Floats:
        """Return a row of kᵀ K⁻¹ k and then Fᵀ K⁻¹ k, for each column k of covariances with a target."""
        whitened = self._factor.forward(towards)
        on_drift = blas.dgemm(1.0, whitened, self._drift, trans_a=True) if self._drift.size else whitened.T[:, :0]
        return np.column_stack([np.einsum("ij,ij->j", whitened, whitened), on_drift])

    def precisions(self, count: int, monitor: Monitor) -> Floats:
        """Return a row of the diagonal of K⁻¹ and then of K⁻¹ F, for each of the first ``count`` observations."""
        parts = []
        for span in spans(count, _COLUMNS_AT_ONCE, count):
            monitor.report(span.start / count)
            parts.append(self.explained(np.eye(self._size, span.stop - span.start, -span.start, order="F")))
        return np.concatenate(parts)
