"""How the kriging errors of nearby places vary together, and the variance of their weighted sums.

With K the covariance of the observations, k that with the places, C that among the places, and F and f their drifts,
the errors' covariance is

    S = C - kᵀ K⁻¹ k + uᵀ (Fᵀ K⁻¹ F)⁻¹ u,  where u = f - Fᵀ K⁻¹ k.

In a large survey, a piece of ground is conditioned on the observations in and around it, and on a few from all over.
Those weights are nearly the best, so the variance is too large only by the square of their difference.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Callable, NamedTuple, Protocol

import numpy as np
from scipy.linalg import blas
from scipy.spatial import cKDTree

from .._geometry.spacing import Spacing
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._solvers.cholesky import Cholesky
from .._solvers.system import System

_ALWAYS_ALL, _MOST_ALL, _ALL_WORK = 500, 4000, 3e11  # observations; and their square times the places: a few seconds
_PROBES = 24  # places of a piece, around which the observations are gathered
_NEIGHBOURS = 32 * 2 ** np.arange(7)
_SCREENED = 30.0  # k neighbours suffice if k times the signal's semivariance at the last is so many nuggets
_MOST_NEAR, _FAR, _FAR_IF_EXPOSED = 2500, 24, 400
_EXPOSED = 0.25  # the signal's semivariance at the nearest observation, over its sill


class Piece(NamedTuple):
    """Some places: the ``variances`` of their weighted sums, and if asked the ``covariance`` of their errors.

    ``influences`` has the kriging weights of those sums at some ``rows`` of the observations, if any are used.
    """

    variances: Floats
    covariance: Floats | None
    rows: Integers
    influences: Floats


class JointErrors(Protocol):
    """The errors of the signal, which has no nugget, in the system's units. ``weights`` has a column for each sum."""

    def piece(self, places: Floats, drift: Floats, weights: Floats, with_covariance: bool) -> Piece:
        """Return those of some hundred places that lie together. Any thread may call this."""

    def whole(
        self, places: Floats, drift: Floats, weights: Floats, pieces: Sequence[Piece], monitor: Monitor
    ) -> Floats:
        """Return the variances of the sums over the places of several pieces."""


class Observations(Protocol):
    """The rows of a kriging system of one variable or of several. The first is the one that is predicted."""

    @property
    def variables(self) -> Sequence[tuple[System, Integers]]:
        """Each variable's own system, with the numbers of its rows."""

    @property
    def drift(self) -> Floats:
        """The drift of all the rows. The columns of the first variable come first."""

    def factor(self, rows: Integers) -> Cholesky:
        """Return the factor of some rows' covariance."""

    def towards(self, rows: Integers, places: Floats) -> Floats:
        """Return the covariance of some rows with the signal at some places."""

    def among(self, places: Floats) -> Floats:
        """Return the covariance of the signal at some places."""

    def variance_of(self, places: Floats, weights: Floats, on_rows: Floats, accuracy: float, monitor: Monitor) -> float:
        """Return that of a weighted sum of the signal at places, less a weighted sum of all the rows."""


class _Conditioning:
    """Some ``rows`` with their ``factor``, their whitened ``drift``, and the ``inverse`` of its information."""

    def __init__(self, observations: Observations, rows: Integers) -> None:
        self.rows = rows
        self.factor = observations.factor(rows)
        drift = observations.drift[rows]
        self.drift = self.factor.forward(drift) if drift.size else drift
        information = np.einsum("ij,ik->jk", self.drift, self.drift)
        self.inverse = np.linalg.pinv(information, 1e-13, hermitian=True) if drift.size else information


class ByConditioning:
    """The `JointErrors` of some observations, for about ``count`` places in all."""

    def __init__(self, observations: Observations, count: int) -> None:
        self._observations = observations
        size = len(observations.drift)
        self._all = None
        self._finders = []
        if size <= _ALWAYS_ALL or (size <= _MOST_ALL and size**2 * count <= _ALL_WORK):
            self._all = _Conditioning(observations, np.arange(size))
        else:
            self._finders = [_Finder(*variable) for variable in observations.variables]

    def piece(self, places: Floats, drift: Floats, weights: Floats, with_covariance: bool) -> Piece:
        """Condition on all the observations, or on those around."""
        observations = self._observations
        given = self._all or _Conditioning(observations, np.concatenate([one.near(places) for one in self._finders]))
        wanted = np.pad(drift, ((0, 0), (0, given.drift.shape[1] - drift.shape[1])))
        towards = observations.towards(given.rows, places)
        prior = observations.among(places)
        whitened = given.factor.forward(np.einsum("ij,jk->ik", towards, weights))
        left = np.einsum("ij,ik->jk", wanted, weights) - np.einsum("ij,ik->jk", given.drift, whitened)
        multipliers = given.inverse @ left
        variances = np.einsum("ik,ik->k", weights, np.einsum("ij,jk->ik", prior, weights))
        variances += np.einsum("jk,jk->k", left, multipliers) - np.einsum("ik,ik->k", whitened, whitened)
        influences = given.factor.backward(whitened + np.einsum("ij,jk->ik", given.drift, multipliers))
        covariance = _covariance(given, prior, towards, wanted) if with_covariance else None
        return Piece(np.maximum(variances, 0.0), covariance, given.rows, influences)

    def whole(
        self, places: Floats, drift: Floats, weights: Floats, pieces: Sequence[Piece], monitor: Monitor
    ) -> Floats:
        """Use `_variances_of_whole`."""
        return _variances_of_whole(self._observations, places, weights, pieces, monitor)


class ByWeights:
    """The `JointErrors` of kriging in which each place has weights Λ of its own, as in a moving neighbourhood.

    They are not the best for all the observations, so S = C - Λ k - kᵀ Λᵀ + Λ K Λᵀ. ``weights_at`` takes places and
    their drift. It returns the rows that any of them uses, and Λ on those.
    """

    def __init__(
        self, observations: Observations, weights_at: Callable[[Floats, Floats], tuple[Integers, Floats]]
    ) -> None:
        self._observations = observations
        self._weights_at = weights_at

    def piece(self, places: Floats, drift: Floats, weights: Floats, with_covariance: bool) -> Piece:
        """Apply the formula."""
        observations = self._observations
        ((system, _),) = observations.variables
        rows, kriging = self._weights_at(places, drift)
        known = observations.towards(rows, system.points[rows]) + np.diag(system.noise[rows])
        shared = blas.dgemm(
            1.0, kriging, blas.dgemm(0.5, known, kriging, trans_b=True) - observations.towards(rows, places)
        )
        covariance = observations.among(places) + shared + shared.T
        variances = np.einsum("ik,ik->k", weights, blas.dgemm(1.0, covariance, weights))
        influences = blas.dgemm(1.0, kriging, weights, trans_a=True)
        return Piece(np.maximum(variances, 0.0), covariance if with_covariance else None, rows, influences)

    def whole(
        self, places: Floats, drift: Floats, weights: Floats, pieces: Sequence[Piece], monitor: Monitor
    ) -> Floats:
        """Use `_variances_of_whole`."""
        return _variances_of_whole(self._observations, places, weights, pieces, monitor)


def _variances_of_whole(
    observations: Observations, places: Floats, weights: Floats, pieces: Sequence[Piece], monitor: Monitor
) -> Floats:
    """The kriging weights of the whole are the sum of those of the pieces."""
    rows = np.concatenate([piece.rows for piece in pieces])
    influences = np.vstack([piece.influences for piece in pieces])
    variances = np.sum([piece.variances for piece in pieces], axis=0)
    for column, part in enumerate(monitor.split(len(variances))):
        if variances[column] > 0.0:
            on_rows = np.bincount(rows, influences[:, column], len(observations.drift))
            accuracy = 0.02 * variances[column]
            variances[column] = observations.variance_of(places, weights[:, column], on_rows, accuracy, part)
    return np.maximum(variances, 0.0)


def _covariance(given: _Conditioning, prior: Floats, towards: Floats, drift: Floats) -> Floats:
    whitened = given.factor.forward(towards)
    covariance: Floats = blas.dgemm(-1.0, whitened, whitened, 1.0, prior.T, trans_a=True, overwrite_c=True)
    if drift.size:
        left = drift - blas.dgemm(1.0, whitened, given.drift, trans_a=True)
        covariance = blas.dgemm(1.0, left @ given.inverse, left, 1.0, covariance, trans_b=True, overwrite_c=True)
    return covariance


class _Finder:
    """Chooses the rows of one variable that a piece is conditioned on."""

    def __init__(self, system: System, rows: Integers) -> None:
        self._system = system
        self._rows = rows
        self._metric = system.metric().in_ranges if system.variogram.terms else np.asarray
        self._tree = cKDTree(self._metric(system.points), balanced_tree=False)
        self._noise = float(np.median(system.noise))

    @functools.cached_property
    def _coarse(self) -> Integers:
        return Spacing(self._system.points).order[:_FAR_IF_EXPOSED]

    def near(self, places: Floats) -> Integers:
        """The noisier the observations, the more of them it takes to screen off the rest."""
        probes = _spread_over(places)
        for count in np.minimum(_NEIGHBOURS, self._tree.n):
            found = self._tree.query(self._metric(probes), list(range(1, count + 1)))[1]
            if count * np.median(self._rises(probes, found[:, -1])) >= _SCREENED * self._noise:
                break
        closest = self._tree.query(self._metric(places), list(range(1, min(4, self._tree.n) + 1)))[1]
        ranked = np.concatenate([closest.ravel(), found.T.ravel()])
        near = ranked[np.sort(np.unique(ranked, return_index=True)[1])][:_MOST_NEAR]
        is_exposed = self._rises(probes, found[:, 0]).max() > _EXPOSED * self._system.variogram.sill
        return self._rows[np.union1d(near, self._coarse[: _FAR_IF_EXPOSED if is_exposed else _FAR])]

    def _rises(self, places: Floats, rows: Integers) -> Floats:
        variogram = self._system.variogram
        return variogram.semivariance(self._system.points[rows] - places) - variogram.nugget


def _spread_over(places: Floats) -> Floats:
    """Return a few places, each the farthest from those before it."""
    distances = ((places - places.mean(axis=0)) ** 2).sum(axis=1)
    chosen = []
    for number in range(min(_PROBES, len(places))):
        chosen.append(places[distances.argmax()])
        to_last = ((places - chosen[-1]) ** 2).sum(axis=1)
        distances = np.minimum(distances, to_last) if number else to_last
    return np.array(chosen)
