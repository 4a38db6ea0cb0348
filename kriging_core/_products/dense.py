"""Plain summation with numpy, for small jobs and for machines without numba."""

from __future__ import annotations

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.threads import spans
from .._variogram.model import Variogram

_PAIRS_AT_ONCE = 32_000  # the temporary arrays then stay in the second-level cache


def dense_sums(variogram: Variogram, sources: Floats, weights: Floats, targets: Floats) -> Floats:
    """Return Σ weights × C(target - sources) for each target, on one core."""
    out = np.zeros(len(targets))
    for columns in spans(len(sources), _PAIRS_AT_ONCE // 16, len(sources) or 1):
        for rows in spans(len(targets), _PAIRS_AT_ONCE // (columns.stop - columns.start), len(targets)):
            out[rows] += np.einsum("ij,j->i", variogram.covariance(targets[rows], sources[columns]), weights[columns])
    return out
