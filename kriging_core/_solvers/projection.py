"""The drift's constraint Fᵀw = 0, kept by projecting the preconditioner.

N. I. M. Gould, M. E. Hribar and J. Nocedal, "On the solution of equality constrained quadratic programming problems
arising in optimization", SIAM Journal on Scientific Computing 23 (2001), 1376-1395.
"""

from __future__ import annotations

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.team import ALONE, Team
from .._runtime.vectors import dot, less_rows
from .symmlq import LinearMap


class Projection:
    """An approximate ``inverse`` M of C + N, with the drift F.

    With P = M - MF (FᵀMF)⁻¹ FᵀM as the preconditioner, every iterate meets the constraint, and the saddle point
    costs no iterations.
    """

    def __init__(self, inverse: LinearMap, drift: Floats, team: Team = ALONE) -> None:
        self.inverse = inverse
        self._drift = drift.T
        self._team = team
        images = np.array([inverse(np.ascontiguousarray(column)) for column in drift.T]).reshape(drift.T.shape)
        self.information = team.total(np.einsum("ij,jk->ik", images, drift))
        self._estimator = np.einsum("ij,jk->ik", np.linalg.inv(self.information), images)

    def coefficients(self, vector: Floats) -> Floats:
        """Return the drift's coefficients by generalised least squares."""
        return self._team.total(dot(self._estimator, vector))

    def without_drift(self, vector: Floats) -> Floats:
        """Return what the drift leaves of a vector."""
        return less_rows(vector, self.coefficients(vector), self._drift)

    def precondition(self, vector: Floats) -> Floats:
        """Return P times a vector."""
        image = self.inverse(self.without_drift(vector))
        return less_rows(image, self._team.total(dot(self._drift, image)), self._estimator)
