"""A Matérn field of smoothness 1 on a mesh, and what measurements tell about it.

That field solves (κ² - Δ) u = white noise, so its precision is κ⁴ M + 2 κ² K + B, of the areas, the slopes and the
bending. A wall takes away the terms that would reach across it. What is left is a sum of squares, so the covariance is
valid. The bending is that of a plate whose edges are free, so a slope goes on right up to a wall.

F. Lindgren, H. Rue and J. Lindström, "An explicit link between Gaussian fields and Gaussian Markov random fields: the
stochastic partial differential equation approach", Journal of the Royal Statistical Society B 73 (2011), 423-498.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..._geometry.barriers.walls import Walls
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.monitor import SILENT, Monitor
from ..._runtime.resources import require_memory
from ..._variogram.model import Term
from ..._variogram.shapes import THIN_PLATE, Shape
from .dissection import Dissection, Factor
from .energies import energies

MATERN = Shape("matern", 1.0)
_PER_RANGE = 3.9985  # κ times the practical range
_STIFFEST, _JITTER = 1e-3, 1e-14  # the least κ times a cell, and a share of the diagonal: rounding bears no less

_UNRESOLVED = 0.04  # the share of the variance inside a cell, over (κ times the cell)²
_BYTES_PER_NODE = 5000.0


class Fineness(NamedTuple):
    """So many nodes for each site, within bounds, and by how much of itself a step grows beyond the sites."""

    per_site: float
    least: float
    most: float
    growth: float

    def nodes_for(self, sites: int) -> float:
        """Return the number of nodes among so many sites."""
        return min(max(self.per_site * sites, self.least), self.most)


FINE, ROUGH = Fineness(64.0, 25_000.0, 160_000.0, 0.16), Fineness(6.0, 4000.0, 20_000.0, 0.35)


class Prior(NamedTuple):
    """The ``entries`` of the nodes' precision. A node times its ``scale`` has a variance of 1, less what is ``inside``.

    ``covariances`` are those of the unscaled nodes. A spline has none, as its variance has no bound.
    """

    entries: Floats
    log_determinant: float
    scale: Floats
    inside: Floats
    covariances: sparse.csr_matrix | None


class Field:
    """The nodes that some sites can reach, on a mesh in which a term is the same in all directions."""

    def __init__(self, walls: Walls, sites: Floats, term: Term, fineness: Fineness, monitor: Monitor) -> None:
        self._walls = walls
        self._metric = replace(term, range=1.0)
        points, segments = self.placed(sites), self._metric.in_ranges(walls.segments)
        nodes = fineness.nodes_for(len(sites))
        self.mesh = mesh = Walls(segments).mesh(points, nodes, fineness.growth, monitor.part(0.0, 0.0))
        weights = mesh.weights(points, monitor=monitor.part(0.2, 0.2))
        self._is_live = np.isin(mesh.parts, mesh.parts[weights.indices if weights.nnz else 0])
        live = np.flatnonzero(self._is_live)
        require_memory(_BYTES_PER_NODE * len(live), "Kriging around BARRIERS", "Close other programs.")
        self.weights = weights[:, live]
        self._sides = np.sqrt(0.5 * (mesh.sides[live] ** 2).sum(axis=1))
        self.cell = float(np.median(self._sides[self.weights.indices] if weights.nnz else self._sides))
        *parts, sharing = (matrix[live][:, live] for matrix in energies(mesh))
        monitor.report(0.5)
        pattern = sum((abs(part) for part in parts), sharing)
        self.dissection = Dissection(pattern, mesh.steps[live], monitor.part(0.5, 1.0))
        self._parts = [self.dissection.entries_of(part) for part in parts]
        self._diagonal = self.dissection.entries_of(sparse.identity(len(live)))

    def weights_at(self, places: Floats) -> sparse.csr_matrix:
        """Return `Mesh.weights` of the live nodes, for the solver's places."""
        found = self.mesh.weights(self.placed(places), self._is_live)
        return sparse.csr_matrix(
            (found.data, self._numbers[found.indices], found.indptr), (len(places), len(self._sides))
        )

    @functools.cached_property
    def _numbers(self) -> Integers:
        return np.cumsum(self._is_live) - 1

    def bounded(self, term: Term) -> Term:
        """Return a term that is as rough, with a range that the cells can bear."""
        reach = min(term.range, longest := _PER_RANGE * self.cell / _STIFFEST)
        if term.shape == THIN_PLATE:  # it has r² log r times 2 sill / range², and the field has it times sill κ² / 2
            return replace(term, sill=4.0 * term.sill * (longest / term.range / _PER_RANGE) ** 2, range=longest)
        return replace(term, sill=term.sill * (reach / term.range) ** 2, range=reach)

    def prior(self, term: Term, monitor: Monitor) -> Prior:
        """Return the prior of a `bounded` term's correlation. It is scaled, as walls would raise the variance."""
        kappa = _PER_RANGE / term.range
        (areas, slopes, bending) = self._parts
        entries = (
            (kappa**2 * areas + 2.0 * slopes + bending / kappa**2) * (1.0 + _JITTER * self._diagonal) / (4.0 * math.pi)
        )
        inside = 1.0 - 1.0 / (1.0 + _UNRESOLVED * (kappa * self._sides) ** 2)
        if term.shape == THIN_PLATE:
            return Prior(entries, 0.0, np.ones(len(inside)), inside, None)
        factor = Factor(self.dissection, entries, monitor.part(0.0, 0.4))
        covariances = factor.inverse(monitor.part(0.4, 1.0))
        return Prior(
            entries, factor.log_determinant, np.sqrt((1.0 - inside) / covariances.diagonal()), inside, covariances
        )

    def placed(self, places: Floats) -> Floats:
        """Return the solver's places on the plane of the mesh."""
        return self._metric.in_ranges(self._walls.flat(places))


@dataclass(frozen=True)
class Posterior:
    """Measurements that are ``loadings`` times the nodes, plus ``noise``. ``factor`` is of the nodes' precision."""

    loadings: sparse.csr_matrix
    noise: Floats
    factor: Factor

    @classmethod
    def of(
        cls, field: Field, prior: Prior, sill: float, noise: Floats, rows: Flags | slice, monitor: Monitor = SILENT
    ) -> Posterior:
        """Return it for some of the field's sites. What is inside a cell counts as noise."""
        weights = field.weights[rows]
        loadings = weights @ sparse.diags(math.sqrt(sill) * prior.scale)
        noise = noise[rows] + sill * np.where(np.diff(weights.indptr), weights @ prior.inside, 1.0)
        told = field.dissection.entries_of(loadings.T @ sparse.diags(1.0 / noise) @ loadings)
        return cls(loadings, noise, Factor(field.dissection, prior.entries + told, monitor))

    def solve(self, columns: Floats) -> tuple[Floats, Floats]:
        """Return the nodes' means given each column of values, and (C + N)⁻¹ times the columns."""
        nodes = self.factor.solve(self.loadings.T @ (columns / self.noise[:, None]))
        return nodes, (columns - self.loadings @ nodes) / self.noise[:, None]


def quadratic(rows: sparse.csr_matrix, matrix: sparse.csr_matrix) -> Floats:
    """Return r A rᵀ for each row r."""
    return np.asarray((rows @ matrix).multiply(rows).sum(axis=1)).ravel()
