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

from .._runtime.arrays import Floats, Integers

_LOST = 1e-4  # of a probe's variance: the square of what the skeleton may miss of W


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
    told = whitened[near:]
    deviations = np.sqrt(np.einsum("ij,ij->i", far, far))
    residuals = blas.dtrmm(1.0, far.T, told.T, side=1)
    packed, pivots, reflections, _, _ = lapack.dgeqp3(residuals / deviations)
    most = min(told.shape[1] // 2, len(far) // 2)
    if not most:
        return None
    loadings = blas.dgemm(1.0, told, lapack.dorgqr(packed[:, :most], reflections[:most])[0])
    lost = np.einsum("ij,ij->", told, told) - np.cumsum(np.einsum("ij,ij->j", loadings, loadings))
    rank = int(np.argmax(lost < _LOST * told.shape[1] * 0.1)) + 1
    if lost[rank - 1] >= _LOST * told.shape[1] * 0.1:
        return None
    rows = pivots[:rank] - 1
    both = np.triu(lapack.dgeqrf(np.hstack([loadings[:, :rank], drift[near:]]))[0][:rank])
    root = blas.dtrsm(1.0, both[:, :rank], (np.triu(packed[:rank, :rank]) * deviations[rows]).T, side=1)
    root = np.hstack([lower[near + rows, :near], root])
    own_drift = np.einsum("ij,jk->ik", root, np.vstack([drift[:near], both[:, rank:]]))
    return Skeleton(near + rows, blas.dgemm(1.0, root, root, trans_b=True), own_drift)
