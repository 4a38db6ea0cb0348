"""How much a misfit in the equations can move the surface, and whether the model is stable on these points.

A residual r moves the surface at x by λ(x) · r, where λ are the kriging weights of that place. For rough models
Σ|λ|, the Lebesgue function, is little more than 1. For smooth ones with a small nugget it reaches thousands in holes
and beyond the edge, so a small residual alone proves nothing. Small kriging systems at such places measure it.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.linalg import lapack
from scipy.spatial import cKDTree

from .._data.sites import extent
from .._geometry.crowding import nearest
from .._runtime.arrays import Floats
from .._runtime.errors import UnstableSystem
from .system import System

_NEAREST = 24  # from each of several nested subsamples
_STRIDES = (1, 4, 16, 64)
_MOST_SITES = 50_000
_EACH, _EACH_IF_TOUCHY = 6, 30  # probes of each kind
_TINY_NUGGET = 1e-7  # below this, a smooth model can be thrown by one pair of close sites
_ROUNDING = 1e-14  # the relative error of a tabulated covariance or a sum by FFT
_ROUNDING_WITHOUT_SILL = 2e-16  # most of such a covariance is a constant, which has no error but the last bit
_STABLE = 1e-4  # rounding may move the surface by this many standard deviations


class Probes:
    """Places where the surface is most sensitive, each with the sites that matter there."""

    def __init__(self, system: System, values: Floats) -> None:
        self._values = values
        rng = np.random.default_rng(0)
        sites = len(system)
        terms = system.variogram.terms
        factors = [*terms, system.variogram.taper] if system.variogram.taper else terms
        self._smooth = all(term.shape.is_smooth for term in factors)
        touchy = self._smooth and system.variogram.nugget < _TINY_NUGGET and sites > 1
        sample = rng.choice(sites, sites if touchy else min(sites, _MOST_SITES), replace=False)
        points = system.points.take(sample, axis=0)

        each = _EACH_IF_TOUCHY if touchy else _EACH
        directions = rng.normal(size=(each, points.shape[1]))
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        outermost = points[np.argmax(np.einsum("ij,kj->ik", directions, points), axis=1)]
        first, second = points[rng.integers(len(points), size=(2, each))]
        away = 0.4 * min(extent(points), *(term.range for term in terms)) * directions
        near = [outermost + 0.2 * away, first + 0.2 * away, 0.5 * (first + second)]
        self._places = np.concatenate(
            [outermost + away, *near, *([_past_steep_pairs(system.points, values)] if touchy else [])]
        )
        self._near = slice(each, None)
        parts = [
            cKDTree(points[:count], balanced_tree=False, compact_nodes=False)
            for stride in _STRIDES
            if (count := len(points) // stride)
        ]
        found = np.hstack([tree.query(self._places, list(range(1, min(_NEAREST, tree.n) + 1)))[1] for tree in parts])
        self._rows = [sample[np.unique(rows)] for rows in found]

    def amplification(self, system: System, swing: float) -> float:
        """Return the largest Σ|λ|.

        Raise `UnstableSystem` if rounding alone would spoil the surface or if, among the sites, a smooth model
        leaves the span of the values by more than ``swing`` times that span.
        """
        results = [
            _krige(system.take(rows), self._values[rows], place) for rows, place in zip(self._rows, self._places)
        ]
        amplifications, squared_weights, values = np.array(results).T
        # The smoother the model, the more the sites beyond the nearest add. Yet nugget × Σλ² is at most the variance.
        largest = float(amplifications.max())
        if any(term.shape.decays and term.shape.is_smooth for term in system.variogram.terms):
            largest = max(largest, min(largest**2, 2.0 / math.sqrt(system.variogram.nugget + 1e-300)))
        rounding = (_ROUNDING if system.variogram.decays else _ROUNDING_WITHOUT_SILL) * math.sqrt(
            len(system) * squared_weights.mean()
        )
        low, high = self._values.min(), self._values.max()
        wild = np.abs(values[self._near] - 0.5 * (low + high)).max() > (0.5 + swing) * (high - low + _STABLE)
        if largest * rounding > _STABLE or (wild and self._smooth):
            raise UnstableSystem
        return largest


def _krige(local: System, values: Floats, place: Floats) -> tuple[float, float, float]:
    """Return Σ|λ|, the mean square of the dual weights, and the prediction."""
    matrix = local.variogram.covariance(local.points, local.points) + np.diag(local.noise)
    towards = local.variogram.covariance(local.points, place[None])[:, 0]
    rhs = np.column_stack([towards, np.ones(len(towards)), values - values.mean()])
    _, solved, failed = lapack.dposv(matrix, rhs, lower=True)
    if failed:
        raise UnstableSystem
    simple, unit, dual = solved.T
    weights = simple + unit * (1.0 - simple.sum()) / unit.sum()
    return float(np.abs(weights).sum()), float(np.mean(dual**2)), float((weights * values).sum())


def _past_steep_pairs(points: Floats, values: Floats) -> Floats:
    """Return places in line with the neighbours whose values differ most for their distance."""
    tree = cKDTree(points, balanced_tree=False)
    distances, found = (column[:, 1] for column in nearest(tree, points, 2))
    distances = np.maximum(distances, 1e-150)
    steepest = np.argsort(np.abs(values - values[found]) / distances)[-_EACH:]
    room = tree.query(points[steepest], k=[min(6, len(points))])[0]
    return np.asarray(points[steepest] + 0.4 * room * (points - points[found])[steepest] / distances[steepest, None])
