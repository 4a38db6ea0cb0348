"""Many small kriging systems of one size, factored together."""

from __future__ import annotations

import functools

import numpy as np

from .._runtime.arrays import Floats, Integers
from .._variogram.model import Term, Variogram
from .sample import Sample

_JITTER = 1e-11  # of the sill, so that a smooth model without a nugget can be judged at all
_HUGE = 1e200


class LocalSystems:
    """The sites in each row of ``members``, with a mean of their own."""

    def __init__(self, sample: Sample, members: Integers) -> None:
        self.size = members.shape[1]
        rows, columns = np.tril_indices(self.size, -1)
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

    def whiten(self, variogram: Variogram) -> tuple[Floats, Floats, Floats]:
        """Return the diagonal of each covariance's factor L, and L⁻¹ times the ones and times the values.

        numpy has no batched triangular solve, but the factor of a matrix with two more rows holds both results.
        """
        size, diagonal, sill = self.size, np.arange(self.size), variogram.sill
        pairs = functools.reduce(np.add, (term.sill / sill * self._correlation(term) for term in variogram.terms))
        matrices = pairs.take(self._lower, axis=1)
        matrices[:, diagonal, diagonal] = 1.0 + _JITTER + (variogram.nugget * self._shares + self._errors) / sill
        matrices[:, size, :size], matrices[:, size + 1, :size] = 1.0, self._values
        matrices[:, size:, size:] = _HUGE * np.eye(2)
        factors, scale = np.linalg.cholesky(matrices), sill**0.5
        return factors[:, diagonal, diagonal] * scale, factors[:, size, :size] / scale, factors[:, -1, :size] / scale

    def _correlation(self, term: Term) -> Floats:
        squared = self._squared * term.range**-2.0
        if term.ratio != 1.0 and self._moments:
            scaling = Term(term.shape, 1.0, term.range, term.azimuth, term.ratio).in_ranges(np.eye(2))
            excess = scaling @ scaling.T - np.eye(2) * term.range**-2.0
            for moment, factor in zip(self._moments, (excess[0, 0], 2.0 * excess[0, 1], excess[1, 1])):
                squared += factor * moment
        for reach in term.last_ranges.values():
            squared += (reach**-2.0 - term.range**-2.0) * self._last
        return term.shape.correlation(np.maximum(squared, 0.0, out=squared))

    def innovations(self, variogram: Variogram, known: int) -> tuple[Floats, Floats]:
        """Return the error and the variance of kriging each site from those before it, after the first ``known``."""
        pivots, ones, values = self.whiten(variogram)
        before = slice(known - 1, -1)
        information = np.cumsum(ones**2, axis=1)[:, before]
        means = np.cumsum(ones * values, axis=1)[:, before] / information
        pivots, ones, values = pivots[:, known:], ones[:, known:], values[:, known:]
        return pivots * (values - means * ones), pivots**2 * (1.0 + ones**2 / information)
