"""The twins in numpy of the kernels in `vecchia` and `regressions`, which work on many groups at once."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ..._compiled.cholesky import LEAST_PIVOT
from ..._compiled.lookup import Covariance, covariance_matrices
from ..._compiled.tree import LEAF
from ..._runtime.arrays import Floats, Integers
from ..._runtime.threads import spans
from .hierarchy import Hierarchy, levels_of

_ENTRIES_AT_ONCE = 100_000  # of the groups' matrices, which then stay in the cache


def regress(
    hierarchy: Hierarchy,
    covariance: Covariance,
    conditions: Integers,
    first_row: Integers,
    first: int,
    last: int,
    rows: Floats,
) -> int:
    """Fill the groups' rows of B. An empty slot is a variable of its own, which touches no other."""
    known, width = conditions.shape[1], rows.shape[1]
    for part in spans(last - first, _ENTRIES_AT_ONCE // width**2 + 1, last - first):
        groups = slice(first + part.start, first + part.stop)
        items = np.hstack([conditions[groups], hierarchy.members[groups]])
        is_member = _held(hierarchy, groups)
        held = np.hstack([np.logical_and.accumulate(conditions[groups] >= 0, axis=1), is_member])
        matrices = covariance_matrices(covariance, hierarchy.place[items]) * (held[:, None] & held[:, :, None])
        matrices[:, range(width), range(width)] += np.where(held, hierarchy.noise[items], 1.0)
        shares = hierarchy.share[items[:, known:]] * is_member
        matrices[:, known] = np.einsum("ij,ijk->ik", shares, matrices[:, known:])
        matrices[:, :, known] = np.einsum("ij,ikj->ik", shares, matrices[:, :, known:])
        try:
            factors = np.linalg.cholesky(matrices)
        except np.linalg.LinAlgError:
            return 1
        if np.einsum("ijj->ij", factors).min() ** 2 < LEAST_PIVOT:
            return 1
        inverse = np.tile(np.eye(width)[known + 1 :], (len(factors), 1, 1))
        for b in reversed(range(width)):  # LAPACK's solver would start threads of its own for each group
            inverse[:, :, b] -= np.einsum("ijk,ik->ij", inverse[:, :, b + 1 :], factors[:, b + 1 :, b])
            inverse[:, :, b] /= factors[:, b, b, None]
        of_value, inverse[:, :, known] = inverse[:, :, known, None].copy(), 0.0
        inverse[:, :, known:] += of_value * shares[:, None]
        rows[first_row[groups.start] : first_row[groups.stop]] = inverse[is_member[:, 1:]]
    return 0


def combine_upwards(hierarchy: Hierarchy, sites: int, values: Floats) -> None:
    """Give each group its value."""
    for level, held in reversed(levels_of(hierarchy)):
        members = hierarchy.members[level]
        values[sites + hierarchy.groups[level]] = np.einsum(
            "ij,ij->i", hierarchy.share[members] * held, values[members]
        )


def pull(
    hierarchy: Hierarchy,
    conditions: Integers,
    first_row: Integers,
    rows: Floats,
    values: Floats,
    first: int,
    last: int,
    pulls: Floats,
) -> None:
    """Add some groups' part of BᵀB times the values to ``pulls``."""
    items = np.hstack([np.maximum(conditions[first:last], 0), hierarchy.members[first:last]])
    columns = np.repeat(items, hierarchy.counts[first:last] - 1, axis=0)
    own = rows[first_row[first] : first_row[last]]
    starts = np.arange(len(own) + 1) * rows.shape[1]
    factor = csr_matrix((own.astype(np.float64).ravel(), columns.ravel(), starts), (len(own), len(values)))
    pulls += factor.T @ (factor @ values)


def spread_downwards(hierarchy: Hierarchy, sites: int, result: Floats) -> None:
    """Pass each group's total on to its members."""
    for level, held in levels_of(hierarchy):
        members = hierarchy.members[level][held]
        totals = np.repeat(result[sites + hierarchy.groups[level]], hierarchy.counts[level])
        result[members] += hierarchy.share[members] * totals


def _held(hierarchy: Hierarchy, groups: slice) -> Floats:
    return np.arange(LEAF) < hierarchy.counts[groups, None]
