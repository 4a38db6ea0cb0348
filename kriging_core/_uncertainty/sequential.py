"""Unconditional draws of one term at any places, each from its nearest among those that were drawn before it.

The places go from coarse to fine, so the long scales are settled first. They need no lattice, so the draw is
as right at the sites as at the cells, for any range. J. Guinness, "Permutation and grouping methods for sharpening
Gaussian process approximations", Technometrics 60 (2018), 415-429.
"""

from __future__ import annotations

import functools

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import cKDTree

from .._compiled.cholesky import eliminate
from .._compiled.jit import kernel_or
from .._compiled.lookup import Covariance, covariance_matrices, covariance_matrix
from .._geometry.spacing import Spacing
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .._variogram.model import Term, Variogram

# Neighbours. With these, the tests find the kriging errors' covariances within 5% of their variances, beside a cluster.
_NEIGHBOURS = {"exponential": 32, "gaussian": 100}
_USUAL = 64
_GROWTH = 1.25  # each search is among at most so many times the places that come before
_JITTER = 1e-7  # of the sill
_ROWS_AT_ONCE = 100_000


def bytes_per_place(term: Term) -> float:
    """Return the memory that a `Sequence` keeps."""
    return 8.0 * _neighbours(term) + 50.0


class Sequence:
    """The regression of each place on earlier ones."""

    def __init__(self, term: Term, points: Floats, monitor: Monitor) -> None:
        places, rng, most = term.in_ranges(points), np.random.default_rng(0), _neighbours(term)
        spacing = Spacing(places)
        self._order = np.concatenate(
            [rng.permutation(level) for level in np.split(spacing.order, spacing.lengths[:-1])]
        )
        places = places.take(self._order, axis=0)
        along = np.argsort(spacing.order[np.argsort(spacing.ranks)])[self._order]
        self._earlier = np.full((len(places), most), -1, np.int32)
        self._weights = np.zeros((len(places), most), np.float32)
        self._spreads = np.empty(len(places))
        self._scale = term.sill**0.5
        first = 0
        covariance = Covariance.of(Variogram(0.0, (Term(term.shape, 1.0, 1.0),)), places.shape[1])
        while first < len(places):
            last = min(max(int(_GROWTH * first), most + 1), len(places))
            tree = cKDTree(places[:last], balanced_tree=False, compact_nodes=False)

            def regress(rows: Integers, tree: cKDTree = tree) -> None:
                found = tree.query(places[rows], list(range(1, min(int(1.3 * most) + 2, tree.n) + 1)))[1]
                slots = np.argsort(found >= rows[:, None], axis=1, kind="stable")[:, :most]
                found = np.take_along_axis(found, slots, axis=1)
                self._earlier[rows, : found.shape[1]] = np.where(found < rows[:, None], found, -1)
                _regress(covariance, places, rows, self._earlier, self._weights, self._spreads)

            rows = first + np.argsort(along[first:last])  # neighbours side by side search several times as quickly
            run_all(
                regress,
                [rows[part] for part in spans(len(rows), 2_000_000 // most**2, 50)],
                monitor.part(first / len(places), last / len(places)),
            )
            first = last

    def draw(self, noises: list[Floats], monitor: Monitor) -> list[Floats]:
        """Return a realisation for each column of standard normal noise. Each array gets a thread, and is spoilt."""

        def placed(values: Floats) -> Floats:
            out = np.empty_like(values)
            out[self._order] = self._scale * values
            return out

        stretches = spans(len(self._order), _ROWS_AT_ONCE, len(self._order))
        for rows, part in zip(stretches, monitor.split(len(stretches))):
            regressions = self._earlier[rows], self._weights[rows], self._spreads[rows], rows.start
            run_all(functools.partial(_substitute, *regressions), noises, part)
        return run_all(placed, noises, monitor.part(1.0, 1.0))


def _neighbours(term: Term) -> int:
    return _NEIGHBOURS.get(term.shape.model, _USUAL)


def _regress_together(
    covariance: Covariance, places: Floats, rows: Integers, earlier: Integers, weights: Floats, spreads: Floats
) -> None:
    for part in np.array_split(rows, len(rows) // 100 + 1):
        members = np.column_stack([earlier[part], part])
        held = members >= 0
        size = members.shape[1]
        matrices = covariance_matrices(covariance, places[members]) * (held[:, None] & held[:, :, None])
        matrices[:, range(size), range(size)] = 1.0 + _JITTER
        found = np.linalg.solve(matrices[:, :-1, :-1], matrices[:, :-1, -1:])[..., 0]
        weights[part], spreads[part] = (
            found,
            np.sqrt(np.maximum(1.0 + _JITTER - (found * matrices[:, -1, :-1]).sum(axis=1), 0.0)),
        )


@kernel_or(_regress_together)
def _regress(
    covariance: Covariance, places: Floats, rows: Integers, earlier: Integers, weights: Floats, spreads: Floats
) -> None:
    """Factor the covariance of each row's neighbours and then itself. The last row of the factor gives both results."""
    most, dimensions = earlier.shape[1], places.shape[1]
    points = np.empty((most + 1, dimensions))
    matrix = np.empty((most + 1, most + 1))
    work = np.empty((dimensions + 1, most + 1))
    for row in rows:
        count = 0
        while count < most and earlier[row, count] >= 0:
            count += 1
        for i in range(count + 1):
            for axis in range(dimensions):
                points[i, axis] = places[earlier[row, i] if i < count else row, axis]
        covariance_matrix(covariance, points, count + 1, matrix, work)
        for i in range(count + 1):
            matrix[i, i] += _JITTER
        eliminate(matrix, count + 1, count + 1)
        spreads[row] = matrix[count, count]
        for i in range(count - 1, -1, -1):
            weights[row, i] = weight = matrix[count, i] / matrix[i, i]
            for k in range(i):
                matrix[count, k] -= weight * matrix[i, k]


def _substitute_by_scipy(earlier: Integers, weights: Floats, spreads: Floats, first: int, values: Floats) -> None:
    (rows, slots) = np.nonzero(earlier >= 0)
    last = first + len(spreads)
    lower = sparse.csc_matrix(
        (weights[rows, slots].astype(np.float64), (rows, earlier[rows, slots])), (len(spreads), last)
    )
    factor = splu(sparse.identity(len(spreads), format="csc") - lower[:, first:], "NATURAL", 0.0)
    values[first:last] = factor.solve(spreads[:, None] * values[first:last] + lower[:, :first] @ values[:first])


@kernel_or(_substitute_by_scipy)
def _substitute(earlier: Integers, weights: Floats, spreads: Floats, first: int, values: Floats) -> None:
    """Turn the noise in the rows of ``values`` from ``first`` on, whose regressions are given, into draws."""
    for row in range(len(spreads)):
        own = values[first + row]
        for column in range(len(own)):
            own[column] *= spreads[row]
        for slot in range(earlier.shape[1]):
            if earlier[row, slot] >= 0:
                other = values[earlier[row, slot]]
                weight = np.float64(weights[row, slot])
                for column in range(len(own)):
                    own[column] += weight * other[column]
