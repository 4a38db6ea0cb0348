"""Cubic B-splines along one axis of the multigrid's lattice. Lengths are in steps of the finest level."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ..._runtime.arrays import Floats, Integers

# Steps that each level reaches beyond the raster. So the steps grow outwards, and a few dozen stand for the endless
# plate that the thin-plate spline is.
MARGIN = 8


@dataclass(frozen=True)
class Knots:
    """The edges of a level's intervals, in ascending order."""

    edges: Floats

    @classmethod
    def of(cls, cells: int, level: int, top: int) -> Knots:
        """Return one of the levels up to ``top`` for a raster of so many cells. Each holds the edges of the next."""
        rings = [2.0**k * np.arange(-MARGIN, -(-cells // 2**k) + MARGIN + 1) for k in range(level, top + 1)]
        return cls(np.unique(np.concatenate(rings)))

    @property
    def size(self) -> int:
        """The number of splines."""
        return len(self.edges) + 2

    def interval(self, places: Floats) -> Integers:
        """Return the interval that holds each place, which is also the first of the four splines there."""
        return np.clip(np.searchsorted(self.edges, places, "right") - 1, 0, len(self.edges) - 2)

    def values(self, places: Floats) -> tuple[Integers, Floats]:
        """Return `interval`, and the four splines' values."""
        first = self.interval(places)
        return first, self._blossom(first, places, places, places)

    def basis(self, places: Floats) -> Any:
        """Return the matrix that takes coefficients to the values at some places."""
        return self._matrix(*self.values(places))

    def energies(self) -> list[Any]:
        """Return the integrals of the splines' products: of their values, their slopes and their curvatures."""
        nodes, weights = np.polynomial.legendre.leggauss(4)
        first = np.repeat(np.arange(len(self.edges) - 1), 4)
        width = np.diff(self.edges)[first]
        x = self.edges[first] + 0.5 * width * (1.0 + np.resize(nodes, len(first)))
        # A blossom is linear in each argument, so its differences are the derivatives, exactly.
        a, b, c = (self._blossom(first, x, x + j * width, x + k * width) for j, k in ((0, 0), (0, 1), (1, 1)))
        derivatives = a, 3.0 * (b - a) / width[:, None], 6.0 * (c - 2.0 * b + a) / width[:, None] ** 2
        roots = np.sqrt(0.5 * width * np.resize(weights, len(first)))[:, None]
        values, *others = ((m.T @ m).tocsr() for m in (self._matrix(first, roots * d) for d in derivatives))
        return [values, *map(_balanced, others)]

    def refinement(self, finer: Knots) -> Any:
        """Return the matrix that takes coefficients to those of the same function on finer knots."""
        knots, size = finer._clamped, finer.size
        first = self.interval(knots[:size])
        return self._matrix(first, self._blossom(first, *(knots[k : k + size] for k in (1, 2, 3))))

    @functools.cached_property
    def _clamped(self) -> Floats:
        return np.pad(self.edges, 3, mode="edge")

    def _blossom(self, first: Integers, *arguments: Floats) -> Floats:
        """Run de Boor's recurrence with an argument of its own for each degree."""
        values = [np.ones(len(first))]
        for degree, x in enumerate(arguments, 1):
            raised = [np.zeros(len(first))]
            for k, value in enumerate(values):
                left = self._clamped[first + 4 - degree + k]
                right = self._clamped[first + 4 + k]
                raised.append(value * (x - left) / (right - left))
                raised[-2] += value - raised[-1]
            values = raised
        return np.column_stack(values)

    def _matrix(self, first: Integers, values: Floats) -> Any:
        columns = (first[:, None] + np.arange(4)).ravel()
        starts = 4 * np.arange(len(first) + 1)
        return sparse.csr_matrix((values.ravel(), columns, starts), (len(first), self.size))


def _balanced(matrix: Any) -> Any:
    """Round a symmetric matrix so that its rows add up to exactly zero.

    A bias in the last digit would pull the plate towards zero, by the fourth power of the raster's side.
    """
    upper = sparse.triu(matrix, 1).tocoo()
    units = np.ldexp(1.0, np.frexp(matrix.diagonal())[1] - 50)
    unit = np.maximum(units[upper.row], units[upper.col])
    upper.data = np.rint(upper.data / unit) * unit
    both = upper + upper.T
    return (both - sparse.diags(np.asarray(both.sum(axis=1)).ravel())).tocsr()
