"""One level of the multigrid: a plate of bicubic B-splines, tied to the measurements by springs.

Its energy is Σ (u(xᵢ) - zᵢ)² / complianceᵢ + ∫ (u_xx² + 2 u_xy² + u_yy²) / 8π. Where that is least, u solves the
biharmonic equation with a force at each point, and r² log r is 8π times that equation's Green's function.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ..._runtime.accelerator import uses_kernels
from ..._runtime.arrays import Floats, Integers
from ..._runtime.threads import run_all, spans
from .knots import Knots

# A real plate also gives way between the knots, by about this many squared steps for a unit force. Each spring gets
# that much more compliance, which is also what keeps the equations well conditioned.
_GIVE = 0.1
_NODES_PER_STRIP, _LEAST_ROWS = 200_000, 64


@dataclass(frozen=True)
class Constraints:
    """Places in steps of the finest level, each pulled towards its value by a spring of some compliance."""

    places: Floats
    values: Floats
    compliances: Floats

    def on(self, x: Knots, y: Knots) -> Constraints:
        """Return them with the give of a lattice, in the order of its cells, and merged if they outnumber those."""
        cell_of, crowd, give = self._cells(x, y)
        if len(cell_of) > x.size * y.size:
            merged = self._merged(cell_of)
            return Constraints(merged.places, merged.values, merged.compliances + give)
        order = np.argsort(cell_of, kind="stable")
        return Constraints(self.places[order], self.values[order], (self.compliances + (give * crowd)[cell_of])[order])

    def misfits(self, x: Knots, y: Knots, coefficients: Floats) -> Floats:
        """Return by how much a plate misses each of the spline's equations: the stretch of its spring's give."""
        cell_of, crowd, give = self._cells(x, y)
        give = (give * crowd)[cell_of]
        stretch = self.values - stencils(x, y, self.places) @ coefficients.ravel()
        return np.abs(stretch) * give / (give + self.compliances)

    def _cells(self, x: Knots, y: Knots) -> tuple[Integers, Integers, Floats]:
        """Return each place's cell among those that hold any, and for each of those its number and its give."""
        cells = y.interval(self.places[:, 1]) * x.size + x.interval(self.places[:, 0])
        cells, cell_of, crowd = np.unique(cells, return_inverse=True, return_counts=True)
        sides = np.maximum(np.diff(y.edges)[cells // x.size], np.diff(x.edges)[cells % x.size])
        return cell_of, crowd, _GIVE * sides**2

    def _merged(self, group: Integers) -> Constraints:
        springs = 1.0 / (self.compliances + 1e-100)
        total = np.bincount(group, springs)
        x, y, values = (np.bincount(group, springs * column) / total for column in (*self.places.T, self.values))
        return Constraints(np.column_stack([x, y]), values, 1.0 / total)


def stencils(x: Knots, y: Knots, places: Floats, scales: Floats | float = 1.0) -> Any:
    """Return the matrix that takes coefficients, in row order, to the values at some places, each times its scale."""
    (column, across), (row, down) = x.values(places[:, 0]), y.values(places[:, 1])
    nodes = (row * x.size + column)[:, None] + (np.arange(4)[:, None] * x.size + np.arange(4)).ravel()
    entries = ((down.T * scales).T[:, :, None] * across[:, None, :]).ravel()
    return sparse.csr_matrix((entries, nodes.ravel(), 16 * np.arange(len(places) + 1)), (len(places), x.size * y.size))


class Plate:
    """The equations A u = ``load`` of a level. ``reciprocal`` is the inverse of a diagonal that is at least A.

    The springs' part of A is RᵀR. It is kept as R, or multiplied out where that is the smaller matrix.
    """

    def __init__(self, x: Knots, y: Knots, constraints: Constraints, finer: Plate | None) -> None:
        self.x = x
        self.y = y
        self.shape = (y.size, x.size)
        self.load: Floats
        self.refinement: Any = (y.refinement(finer.y), x.refinement(finer.x)) if finer else ()
        self._springs: Any = None
        if finer and finer._springs is not None:
            both = sparse.kron(*self.refinement, format="csr")
            self._springs = both.T.tocsr() @ finer._springs @ both
            self.load = both.T @ finer.load.ravel()
        else:
            self._root = stencils(x, y, constraints.places, constraints.compliances**-0.5)
            self.load = self._root.T @ (constraints.values * constraints.compliances**-0.5)
            if len(constraints.values) > 1.5 * np.count_nonzero(np.bincount(self._root.indices)):
                self._springs = self._root.T.tocsr() @ self._root
                self._root = None
            else:
                self._corners = np.column_stack(np.divmod(self._root.indices[::16].astype(np.int64), x.size))
                rows = self._corners[:, 0]  # in order but for rounding, so a strip's constraints lie together
                self._highest = np.maximum.accumulate(rows)
                self._lowest = np.minimum.accumulate(rows[::-1])[::-1].copy()
        self.load = self.load.reshape(self.shape)

        self._down = y.energies()[::-1]
        self._across = [share / (8.0 * np.pi) * matrix for share, matrix in zip((1.0, 2.0, 1.0), x.energies())]
        self._bands = _bands(self._down), _bands(self._across)
        sums = (np.outer(abs(down).sum(1), abs(across).sum(1)) for down, across in zip(self._down, self._across))
        self.reciprocal = 1.0 / (sum(sums) + self._pulls(np.ones(self.shape)))

    def __call__(self, coefficients: Floats) -> Floats:
        """Return A times the coefficients."""
        if not uses_kernels():
            bending = sum(down @ (across @ coefficients.T).T for down, across in zip(self._down, self._across))
            return np.asarray(self._pulls(coefficients) + bending)
        out = np.empty(self.shape)
        strips = spans(self.y.size, _NODES_PER_STRIP // self.x.size + 1, _LEAST_ROWS)
        run_all(lambda rows: self._fill(coefficients, rows, out), strips)
        return out

    def matrix(self) -> Any:
        """Return A as a sparse matrix."""
        bending = sum(sparse.kron(down, across) for down, across in zip(self._down, self._across))
        return sparse.csc_matrix(bending + (self._root.T @ self._root if self._springs is None else self._springs))

    def _fill(self, coefficients: Floats, rows: slice, out: Floats) -> None:
        from ..._compiled.pairs import Piece, add_product
        from .forces import add_bending, add_springs

        out[rows] = 0.0
        add_bending(*self._bands, coefficients, rows.start, rows.stop, out)
        if self._springs is None:
            constraints = slice(self._highest.searchsorted(rows.start - 3), self._lowest.searchsorted(rows.stop))
            weights = self._root.data.reshape(-1, 16)[constraints]
            add_springs(self._corners[constraints], weights, coefficients, rows.start, rows.stop, out)
        else:
            first = rows.start * self.x.size
            last = rows.stop * self.x.size
            springs = self._springs
            piece = Piece(first, springs.indptr[first : last + 1], springs.indices, springs.data)
            add_product(piece, coefficients.ravel(), out.ravel())

    def _pulls(self, coefficients: Floats) -> Floats:
        flat = coefficients.ravel()
        return (self._root.T @ (self._root @ flat) if self._springs is None else self._springs @ flat).reshape(
            self.shape
        )


def _bands(matrices: list[Any]) -> Floats:
    return np.array(
        [[np.pad(matrix.diagonal(k), (max(-k, 0), max(k, 0))) for k in range(-3, 4)] for matrix in matrices]
    )
