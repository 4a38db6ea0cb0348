"""Realisations of the mean of a piece of ground, and of its share above a threshold.

As in `realisations`, the value at a node is g(m̃ + s̃ T⁻¹(Φ(x))), where x is standard normal. Of x, the part ρ z comes
from the signal, and is drawn. The rest is the nugget's, which averages out over any area, so it is integrated:

    mean(z) = E g(m̃ + s̃ T⁻¹(Φ(ρ z + √(1 - ρ²) η))),    share(z) = Φ((ρ z - x₀) / √(1 - ρ²)),

where x₀ is the x of the threshold.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg, special
from scipy.linalg import blas, lapack

from .._data.student import Student
from .._data.transforms import Transform
from .._runtime.arrays import Floats, Integers

_NOISE, _NOISE_WEIGHTS = np.polynomial.hermite_e.hermegauss(7)
_STEP, _REACH = 0.5, 4.0
_SCORES = np.arange(-_REACH, _REACH + _STEP, _STEP)  # the z at which the mean is tabulated
_CERTAIN = 4.5  # an x₀ beyond this is as good as never reached


@dataclass(frozen=True)
class Marginals:
    """For each node, the ``centre`` m̃, the ``spread`` s̃, and any ``level`` x₀."""

    centre: Floats
    spread: Floats
    level: Floats | None
    transform: Transform
    law: Student

    def take(self, rows: Integers) -> Marginals:
        """Return those of some nodes."""
        level = None if self.level is None else self.level[rows]
        return Marginals(self.centre[rows], self.spread[rows], level, self.transform, self.law)

    def kriged(self, scores: Floats) -> Floats:
        """Return the values on the kriged scale, given a row of x for each node."""
        return self.centre[:, None] + self.spread[:, None] * self.law.from_normal(scores)

    def values(self, scores: Floats) -> Floats:
        """Return those in the users' units."""
        kriged = self.kriged(scores)
        return self.transform.inverse(kriged.ravel()).reshape(kriged.shape)

    def are_linear(self) -> bool:
        """Return whether the kriged scale is the users' own, with any bound out of reach."""
        ends = self.centre + self.spread * np.array([[-_REACH], [_REACH]])
        return self.transform.is_linear and all(np.array_equal(self.transform.inverse(end), end) for end in ends)

    def mean_slopes(self) -> Floats:
        """Return the mean derivative of each value by x, which is E x g."""
        return np.einsum("ij,j->i", self.values(_NOISE[None]), _NOISE * _NOISE_WEIGHTS) / _NOISE_WEIGHTS.sum()

    def mean_slopes_by_spread(self) -> Floats:
        """Return the derivative of each mean by the logarithm of the spread of x, which is E (x² - 1) g."""
        weights = (_NOISE**2 - 1.0) * _NOISE_WEIGHTS / _NOISE_WEIGHTS.sum()
        return np.einsum("ij,j->i", self.values(_NOISE[None]), weights)


def white_noise(size: int, count: int) -> Floats:
    """Return rows of standard normal numbers for half of so many realisations. The others mirror them."""
    half = np.random.default_rng(0).standard_normal((size, count // 2))
    half /= np.sqrt(np.mean(half**2, axis=1, keepdims=True))
    return half.astype(np.float32)


class PieceDraws:
    """The signal's errors at the nodes of a piece, drawn from their covariance."""

    def __init__(self, covariance: Floats, nugget: float, white: Floats) -> None:
        variances = np.maximum(covariance.diagonal(), 1e-14)
        self._signal = np.sqrt(variances / (variances + nugget))
        self._noise = np.sqrt(np.maximum(1.0 - self._signal**2, 1e-12))
        root = _root(covariance / np.sqrt(np.outer(variances, variances))).astype(np.float32)
        half = blas.sgemm(1.0, white[: root.shape[1]].T, root.T).T
        self._scores = np.hstack([half, -half])

    def means(self, marginals: Marginals, weights: Floats) -> Floats:
        """Return each realisation's weighted sum of the values."""
        table = np.zeros((len(weights), len(_SCORES)))
        for noise, weight in zip(_NOISE, _NOISE_WEIGHTS / _NOISE_WEIGHTS.sum()):
            table += weight * marginals.values(np.outer(self._signal, _SCORES) + noise * self._noise[:, None])
        table *= weights[:, None]
        middle = table[:, len(_SCORES) // 2]
        heights = (table - middle[:, None]).astype(np.float32).ravel()
        rises = np.diff(heights, append=np.float32(0.0))
        steps = (np.clip(self._scores, -_REACH, _REACH - 1e-3) + _REACH) / _STEP
        below = steps.astype(np.int32)
        steps -= below
        below += len(_SCORES) * np.arange(len(weights), dtype=np.int32)[:, None]
        return np.asarray(
            middle.sum() + (heights.take(below) + steps * rises.take(below)).sum(axis=0, dtype=np.float64)
        )

    def shares(self, levels: Floats, weights: Floats) -> Floats:
        """Return each realisation's weighted sum of the probabilities that a measurement is above the threshold."""
        is_open = np.abs(levels) < _CERTAIN
        slopes = (self._signal / self._noise)[is_open, None].astype(np.float32)
        offsets = (levels / self._noise)[is_open, None].astype(np.float32)
        above = special.ndtr(slopes * self._scores[is_open] - offsets)
        certain = weights[levels <= -_CERTAIN].sum()
        return np.asarray(certain + np.einsum("i,ij->j", weights[is_open].astype(np.float32), above))


def _root(correlations: Floats) -> Floats:
    """Return R with R Rᵀ the matrix. That of a smooth signal at close nodes is singular but for rounding."""
    factor, failed = lapack.dpotrf(correlations + 1e-6 * np.eye(len(correlations)), lower=True)
    if not failed:
        return np.asarray(factor)
    values, vectors = linalg.eigh(correlations)
    return np.asarray(vectors * np.sqrt(np.maximum(values, 0.0)))
