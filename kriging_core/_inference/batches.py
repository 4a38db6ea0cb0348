"""The one likelihood: each site of a block is kriged from those before it, and many blocks are factored together.

With e the errors and v their variances, the restricted likelihood of a block has the deviance Σ (log v + e² / v).
"""

from __future__ import annotations

import functools
from typing import Callable

import numpy as np

from .._runtime.arrays import Floats, Integers
from .._variogram.model import Term, Variogram
from .sample import Sample

_JITTER = 1e-11  # of the sill, so that a smooth model without a nugget can be judged at all
_HUGE = 1e200


def innovations(matrices: Floats, values: Floats, known: int = 1) -> tuple[Floats, Floats]:
    """Return e and v of each block's sites after the first ``known``. Each block has an unknown mean of its own.

    ``values`` has for each block some rows of a value for each site, and e has those rows too. ``matrices`` has the
    covariances in its lower triangles. It has one more row and column than there are such rows, which are overwritten:
    numpy has no batched triangular solve, but the factor of the larger matrix holds L⁻¹ times the ones and the values.
    """
    size = values.shape[-1]
    matrices[:, size, :size] = 1.0
    matrices[:, size + 1 :, :size] = values
    matrices[:, size:, size:] = _HUGE * np.eye(1 + values.shape[1])
    factors = np.linalg.cholesky(matrices)
    pivots = np.einsum("ijj->ij", factors)[:, None, known:size]
    ones = factors[:, size : size + 1, :size]
    whitened = factors[:, size + 1 :, :size]
    information = np.cumsum(ones**2, axis=2)[..., known - 1 : -1]
    means = np.cumsum(ones * whitened, axis=2)[..., known - 1 : -1] / information
    errors = pivots * (whitened[..., known:] - means * ones[..., known:])
    return errors, pivots**2 * (1.0 + ones[..., known:] ** 2 / information)


class LocalSystems:
    """The sites in each row of ``members``. Any ``correlations`` give a term's matrix among all the sample's sites."""

    def __init__(self, sample: Sample, members: Integers, correlations: Callable[[Term], Floats] | None) -> None:
        self.size = members.shape[1]
        rows, columns = np.tril_indices(self.size, -1)
        self._correlations = correlations
        self._pairs = members[:, rows], members[:, columns]
        points = sample.points[members]
        # Moments of the lags give every anisotropy's squared distances by a weighted sum.
        lags = np.moveaxis(points[:, rows] - points[:, columns], -1, 0)
        self._squared = (lags**2).sum(axis=0)
        self._moments = (lags[0] ** 2, lags[0] * lags[1], lags[1] ** 2) if len(lags) > 1 else ()
        self._last = lags[-1] ** 2 if sample.last_range else 0.0
        self._shares, self._errors = sample.shares[members], sample.errors[members]
        self._values = sample.values[members] - sample.values[members[:, :1]]
        self._lower = np.zeros((self.size + 2, self.size + 2), np.int64)
        self._lower[rows, columns] = np.arange(len(rows))

    def innovations(self, variogram: Variogram, known: int) -> tuple[Floats, Floats]:
        """Return the `innovations` of a model."""
        sill = variogram.sill
        diagonal = np.arange(self.size)
        pairs = functools.reduce(np.add, (term.sill / sill * self._correlation(term) for term in variogram.terms))
        matrices = pairs.take(self._lower, axis=1)
        matrices[:, diagonal, diagonal] = 1.0 + _JITTER + (variogram.nugget * self._shares + self._errors) / sill
        errors, variances = innovations(matrices, self._values[:, None], known)
        return errors, sill * variances

    def _correlation(self, term: Term) -> Floats:
        if self._correlations:
            return np.asarray(self._correlations(term)[self._pairs])
        squared = self._squared * term.range**-2.0
        if term.ratio != 1.0 and self._moments:
            scaling = Term(term.shape, 1.0, term.range, term.azimuth, term.ratio).in_ranges(np.eye(2))
            excess = scaling @ scaling.T - np.eye(2) * term.range**-2.0
            for moment, factor in zip(self._moments, (excess[0, 0], 2.0 * excess[0, 1], excess[1, 1])):
                squared += factor * moment
        for reach in term.last_ranges.values():
            squared += (reach**-2.0 - term.range**-2.0) * self._last
        return term.shape.correlation(np.maximum(squared, 0.0, out=squared))
