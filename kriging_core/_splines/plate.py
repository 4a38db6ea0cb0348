"""One level of the multigrid: a plate of bicubic B-splines, tied to the measurements by springs.

Its energy is Σ (u(xᵢ) - zᵢ)² / complianceᵢ + ∫ (u_xx² + 2 u_xy² + u_yy²) / 8π. Where that is least, u solves the
biharmonic equation with a force at each point, and r² log r is 8π times that equation's Green's function.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from .._arrays import Floats, Integers
from .._threads import run_all, spans
from .knots import Knots

# A real plate also gives way between the knots, by about this many squared steps for a unit force. Each spring gets
# that much more compliance, which is also what keeps the equations well conditioned.
_GIVE = 0.1
_FEWEST_TO_MERGE = 2000
_NODES_PER_STRIP = 40_000  # a strip then stays in the second-level cache


@dataclass(frozen=True)
class Ties:
    """Places in steps of the finest level, each pulled towards its value by a spring of some compliance."""

    places: Floats
    values: Floats
    compliances: Floats

    def merged(self, group: Integers) -> Ties:
        """Return one tie for each group, at its centre."""
        springs = 1.0 / (self.compliances + 1e-100)
        total = np.bincount(group, springs)
        x, y, values = (np.bincount(group, springs * column) / total for column in (*self.places.T, self.values))
        return Ties(np.column_stack([x, y]), values, 1.0 / total)


def stencils(x: Knots, y: Knots, places: Floats) -> Any:
    """Return the matrix that takes coefficients, in row order, to the values at some places."""
    (column, across), (row, down) = x.values(places[:, 0]), y.values(places[:, 1])
    nodes = (row * x.size + column)[:, None] + (np.arange(4)[:, None] * x.size + np.arange(4)).ravel()
    entries = (down[:, :, None] * across[:, None, :]).ravel(), nodes.ravel(), 16 * np.arange(len(places) + 1)
    return sparse.csr_matrix(entries, (len(places), x.size * y.size))


class Plate:
    """The equations A u = ``load`` of a level. ``bound`` is a diagonal that is at least A."""

    def __init__(self, x: Knots, y: Knots, ties: Ties, is_finest: bool) -> None:
        self.x, self.y, self.shape = x, y, (y.size, x.size)
        cells = y.interval(ties.places[:, 1]) * x.size + x.interval(ties.places[:, 0])
        cells, cell_of, crowd = np.unique(cells, return_inverse=True, return_counts=True)
        if len(cell_of) > max(_FEWEST_TO_MERGE, x.size * y.size // 2):
            ties, cell_of, crowd = ties.merged(cell_of), np.arange(len(cells)), np.ones(len(cells))
        order = np.argsort(cell_of, kind="stable")
        steps = np.maximum(np.diff(y.edges)[cells // x.size], np.diff(x.edges)[cells % x.size])
        give = is_finest * _GIVE * steps**2 * crowd
        self.ties = ties = Ties(ties.places, ties.values, ties.compliances + give[cell_of])
        self._springs = 1.0 / ties.compliances[order]
        self._stencils = stencils(x, y, ties.places[order])
        self._down = y.energies()[::-1]
        self._across = [share / (8.0 * np.pi) * matrix for share, matrix in zip((1.0, 2.0, 1.0), x.energies())]
        self._joined = sparse.hstack(self._across, format="csr")
        strips = spans(y.size, max(_NODES_PER_STRIP // x.size, 16), 64)
        self._strips = [(rows, sparse.vstack([matrix[rows] for matrix in self._down], format="csr")) for rows in strips]
        self.load = self._forces(ties.values[order])
        sums = (np.outer(abs(down).sum(1), abs(across).sum(1)) for down, across in zip(self._down, self._across))
        self.bound = sum(sums) + self._forces(np.ones(len(order)))

    def __call__(self, coefficients: Floats) -> Floats:
        """Return A times the coefficients."""
        out = self._forces(self._stencils @ coefficients.ravel())

        def bend(strip: tuple[slice, Any]) -> None:
            rows, down = strip
            parts = (down @ coefficients).reshape(3, -1, self.x.size).swapaxes(1, 2).reshape(3 * self.x.size, -1)
            out[rows] += (self._joined @ parts).T

        run_all(bend, self._strips)
        return out

    def matrix(self) -> Any:
        """Return A as a sparse matrix."""
        bending = sum(sparse.kron(down, across) for down, across in zip(self._down, self._across))
        return sparse.csc_matrix(bending + self._stencils.T @ sparse.diags(self._springs) @ self._stencils)

    def _forces(self, stretches: Floats) -> Floats:
        return np.asarray(self._stencils.T @ (self._springs * stretches)).reshape(self.shape)
