"""The far rows of a system as a few of them, whose noise is such that they tell a box of targets as much.

Given the near rows, let the far ones have the covariance F Fᵀ, and the covariances R = F W with some probes. R is
smooth across the box, so it has a low rank. A pivoted QR factorisation finds a skeleton of its rows, Rₛ = Uᵀ Qᵀ. Then
W ≈ G Qᵀ with G = W Q, and a target whose covariances with the skeleton are r learns |G U⁻ᵀ r|². That is what it would
learn from the skeleton alone, if that had the covariance Uᵀ (Gᵀ G)⁻¹ U given the near rows.

H. Cheng, Z. Gimbutas, P. G. Martinsson and V. Rokhlin, "On the compression of low rank matrices", SIAM Journal on
Scientific Computing 26 (2005), 1389-1404.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.linalg import blas, lapack

from .._compiled.jit import helper, kernel_or
from .._compiled.triangular import factor, whiten
from .._runtime.arrays import Floats, Integers

_LOST = 1e-5  # of a probe's variance: the square of what the skeleton may miss of W
_DIGITS = 5.0  # a pivot of Gᵀ G that is so many powers of ten from 1 is lost in rounding


class Skeleton(NamedTuple):
    """The far ``rows`` that are kept, with their ``covariance`` and their ``drift``."""

    rows: Integers
    covariance: Floats
    drift: Floats


def skeleton_of(lower: Floats, whitened: Floats, drift: Floats, near: int) -> Skeleton | None:
    """Return that of the rows after the first ``near``, unless it needs half as many rows as there are probes.

    ``lower`` is the factor L of all the rows. ``whitened`` is L⁻¹ times their covariances with the probes, each over
    its standard error, and ``drift`` is L⁻¹ times theirs.
    """
    far = np.minimum(lower[near:, near:], 1.0)  # a row that is ignored has a huge pivot, and tells nothing
    told = np.ascontiguousarray(whitened[near:])
    deviations = np.sqrt(np.einsum("ij,ij->i", far, far))
    most = min(told.shape[1] // 2, len(far) // 2)
    rows = np.empty(most, np.int64)
    coefficients, loadings = np.empty((2, most, len(far)))
    wanted = np.einsum("ij,ij->", told, told) - _LOST * told.shape[1]
    rank = _pivot(far / deviations[:, None], told, wanted, rows, coefficients, loadings)
    if not rank:
        return None
    rows = rows[:rank]
    loadings = loadings[:rank]
    gram = factor(np.einsum("ik,jk->ij", loadings, loadings))
    if not (np.abs(np.log10(np.diagonal(gram))) < _DIGITS).all():
        return None
    upper = np.triu(coefficients[:rank, rows]) * deviations[rows]
    both = np.ascontiguousarray(np.hstack([upper, np.einsum("ij,jk->ik", loadings, drift[near:])]))
    whiten(gram, both, np.zeros((0, 0)))
    root = np.hstack([lower[near + rows, :near], both[:, :rank].T])
    own_drift = np.einsum("ij,jk->ik", root, np.vstack([drift[:near], both[:, rank:]]))
    return Skeleton(near + rows, np.einsum("ik,jk->ij", root, root), own_drift)


def _pivot_by_lapack(
    far: Floats, told: Floats, wanted: float, rows: Integers, coefficients: Floats, loadings: Floats
) -> int:
    if not (most := len(rows)):
        return 0
    packed, pivots, reflections, _, _ = lapack.dgeqp3(blas.dtrmm(1.0, far.T, told.T, side=1))
    rows[:] = pivots[:most] - 1
    coefficients[:, pivots - 1] = np.triu(packed[:most])
    loadings[:] = blas.dgemm(1.0, told, lapack.dorgqr(packed[:, :most], reflections[:most])[0]).T
    is_enough = np.cumsum(np.einsum("ij,ij->i", loadings, loadings)) > wanted
    return int(np.argmax(is_enough)) + 1 if is_enough.any() else 0


@kernel_or(_pivot_by_lapack)
def _pivot(far: Floats, told: Floats, wanted: float, rows: Integers, coefficients: Floats, loadings: Floats) -> int:
    """Factor R = F W by Gram and Schmidt's method, taking the longest row next, until |G|² is what is ``wanted``.

    It fills the skeleton's ``rows``, Qᵀ Rᵀ and Gᵀ, and returns the rank, or 0 if there is no room for it. LAPACK would
    go on to the full rank, hold the GIL, and start threads that spin against the others.
    """
    count, probes = told.shape
    residuals = np.zeros((count, probes))
    for i in range(count):
        for k in range(i + 1):
            for j in range(probes):
                residuals[i, j] += far[i, k] * told[k, j]
    squares = np.empty(count)
    for i in range(count):
        squares[i] = _inner(residuals[i], residuals[i])
    direction = np.empty(probes)
    for rank in range(len(rows)):
        longest = 0
        for i in range(count):
            longest = i if squares[i] > squares[longest] else longest
        if not squares[longest] > 0.0:
            break
        rows[rank] = longest
        for j in range(probes):
            direction[j] = residuals[longest, j] / np.sqrt(squares[longest])
        for i in range(count):
            along = coefficients[rank, i] = _inner(residuals[i], direction)
            for j in range(probes):
                residuals[i, j] -= along * direction[j]
            squares[i] = _inner(residuals[i], residuals[i])
            loadings[rank, i] = _inner(told[i], direction)
        wanted -= _inner(loadings[rank], loadings[rank])
        if wanted < 0.0:
            return rank + 1
    return 0


@helper
def _inner(left: Floats, right: Floats) -> float:
    total = 0.0
    for j in range(len(left)):
        total += left[j] * right[j]
    return total
