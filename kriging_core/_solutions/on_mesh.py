"""Kriging on one mesh, where a point or a cell is a row of weights on the nodes.

With u the nodes, A the sites' rows of weights and N their noise, the nodes' precision given the data is
P = Q + Aᵀ N⁻¹ A, and their mean is P⁻¹ Aᵀ N⁻¹ z. A target with the row a has the mean a u and the variance a P⁻¹ aᵀ.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from .._geometry.barriers.walls import Walls
from .._geometry.rectangular_cells import AnyCell
from .._runtime.arrays import Flags, Floats
from .._runtime.monitor import Monitor
from .._solvers.barriers.field import Field, Fineness, Posterior, Prior, quadratic
from .._solvers.system import System
from .._uncertainty.joint import Piece


class MeshPrior(NamedTuple):
    """A mesh's ``field``, with the ``prior`` of a term's correlation, and that term's ``sill``."""

    field: Field
    prior: Prior
    sill: float

    @classmethod
    def of(cls, system: System, walls: Walls, fineness: Fineness, monitor: Monitor) -> MeshPrior:
        """Return it for a system's one term."""
        nodes = Field(walls, system.points, system.variogram.terms[0], fineness, monitor.part(0.0, 0.4))
        term = nodes.bounded(system.variogram.terms[0])
        return cls(nodes, nodes.prior(term, monitor.part(0.4, 1.0)), term.sill)

    def loadings(self, weights: sparse.csr_matrix) -> sparse.csr_matrix:
        """Return rows of weights on the nodes as the rows that give the signal."""
        scaled = math.sqrt(self.sill) * weights.data * self.prior.scale[weights.indices]
        return sparse.csr_matrix((scaled, weights.indices, weights.indptr), weights.shape)

    def spread(self, weights: sparse.csr_matrix) -> tuple[sparse.csr_matrix, Floats]:
        """Return the rows that give the error of some places, and the variance that is too fine for the mesh.

        A mean of nodes varies less than a place does, so each row is stretched to the place's prior variance.
        """
        rows = self.loadings(weights)
        inside = weights @ self.prior.inside
        if self.prior.covariances is not None:
            stretches = self.sill * (1.0 - inside) / np.maximum(quadratic(rows, self.prior.covariances), 1e-300)
            rows.data *= np.repeat(np.sqrt(stretches), np.diff(rows.indptr))
        return rows, self.sill * inside


class MeshSolve:
    """Some of a system's ``rows`` on one mesh. ``nodes`` and ``weights`` have columns for values and drift."""

    def __init__(
        self, prepared: MeshPrior, system: System, values: Floats, rows: Flags | slice, monitor: Monitor
    ) -> None:
        self.prepared = prepared
        self._sill = system.variogram.sill
        self.posterior = Posterior.of(*prepared, system.noise, rows, monitor)
        self.nodes, self.weights = self.posterior.solve(np.column_stack([values[rows], system.drift[rows]]))
        products = np.einsum("ij,ik->jk", system.drift[rows], self.weights)
        self.inverse = np.linalg.pinv(products[:, 1:], 1e-12, hermitian=True) if products.size else products[:, 1:]
        self.coefficients = self.inverse @ products[:, 0]
        for columns in (self.nodes, self.weights):
            columns[:, 0] -= np.einsum("ij,j->i", columns[:, 1:], self.coefficients)
        self._covariances: sparse.csr_matrix | None = None

    def covariances(self, monitor: Monitor) -> sparse.csr_matrix:
        """Return those of neighbouring nodes, given the measurements."""
        if self._covariances is None:
            self._covariances = self.posterior.factor.inverse(monitor)
        return self._covariances

    def at(self, places: Floats, covariances: sparse.csr_matrix | None = None) -> Floats:
        """Return rows of the mean without the drift, and with covariances of `Conditioner.explained` too."""
        weights = self.prepared.field.weights_at(places)
        out = self.prepared.loadings(weights) @ self.nodes
        if covariances is not None:
            rows, inside = self.prepared.spread(weights)
            out = np.insert(out, 1, self._sill - inside - quadratic(rows, covariances), axis=1)
        out[np.diff(weights.indptr) == 0] = np.nan
        return out

    def over(self, cell: AnyCell, centres: Floats, with_variance: bool) -> Floats:
        """Do as `at` for the means of cells, each over its Gauss points that are not cut off from every site."""
        shares, places = zip(*((np.broadcast_to(share, len(at)), at) for share, at in cell.nodes(centres)))
        weights = self.prepared.field.weights_at(np.concatenate(places))
        reached = np.concatenate(shares) * (np.diff(weights.indptr) > 0)
        cells = np.arange(len(reached)) % len(centres)
        reached /= np.maximum(np.bincount(cells, reached), 1e-300)[cells]
        averaging = sparse.csr_matrix((reached, (cells, np.arange(len(reached)))))
        out = averaging @ self.prepared.loadings(weights) @ self.nodes
        if with_variance:
            rows, inside = self.prepared.spread(weights)
            # What is too fine for the mesh averages out as independent values at the nodes would.
            kept = _squares(averaging @ weights) / np.maximum(averaging @ _squares(weights), 1e-300)
            variances = self.posterior.factor.quadratic(averaging @ rows) + kept * (averaging @ inside)
            out = np.insert(out, 1, cell.variance(centres) - variances, axis=1)
        out[np.diff(self.prepared.field.weights_at(centres).indptr) == 0] = np.nan
        return out

    def means(self, places: Floats) -> Floats:
        """Return the means with a constant drift, which is enough to compare two meshes by."""
        return self.at(places)[:, 0] + self.coefficients[:1].sum()


class MeshErrors:
    """The `JointErrors` of a solve. What is too fine for the mesh is shared as independent values at the nodes are."""

    def __init__(self, solve: MeshSolve) -> None:
        self._solve = solve

    def piece(self, places: Floats, drift: Floats, weights: Floats, with_covariance: bool) -> Piece:
        """Return the covariances of the places themselves, or only those of their sums."""
        no_rows = np.zeros(0, np.int64)
        no_influences = np.zeros((0, weights.shape[1]))
        if not with_covariance:
            return Piece(self._among(places, drift, weights.T).diagonal(), None, no_rows, no_influences)
        covariance = self._among(places, drift, sparse.identity(len(places)))
        return Piece(np.einsum("ik,ij,jk->k", weights, covariance, weights), covariance, no_rows, no_influences)

    def whole(
        self, places: Floats, drift: Floats, weights: Floats, pieces: Sequence[Piece], monitor: Monitor
    ) -> Floats:
        """The mesh takes any number of places."""
        return self.piece(places, drift, weights, False).variances

    def _among(self, places: Floats, drift: Floats, sums: Floats | sparse.spmatrix) -> Floats:
        solve = self._solve
        sums = sparse.csr_matrix(sums)
        on_nodes = solve.prepared.field.weights_at(places)
        rows, inside = solve.prepared.spread(on_nodes)
        fine = sums @ sparse.diags(np.sqrt(inside / np.maximum(_squares(on_nodes), 1e-300))) @ on_nodes
        left = sums @ (drift - solve.at(places)[:, 1:])
        of_drift = np.einsum("ij,kj->ik", left @ solve.inverse, left)
        return np.asarray(solve.posterior.factor.gram(sums @ rows) + (fine @ fine.T).toarray() + of_drift)


def _squares(rows: sparse.csr_matrix) -> Floats:
    return np.asarray(rows.multiply(rows).sum(axis=1)).ravel()
