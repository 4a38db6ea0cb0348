"""Regression on sites whose residuals are correlated.

Each site is predicted from its nearest earlier ones under an exponential covariance. What that leaves, over its
standard deviation, is nearly independent from site to site, so least squares on it is generalised least squares.

A. V. Vecchia, "Estimation and model identification for continuous spatial processes", Journal of the Royal Statistical
Society B 50 (1988), 297-312.
"""

from __future__ import annotations

import functools
from typing import Callable, NamedTuple, TypeVar

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ..._data.sites import extent
from ..._runtime.arrays import Floats, Integers
from ..._runtime.monitor import Monitor

_Fit = TypeVar("_Fit")
_NEIGHBOURS = 10
_RANGES = (0.003, 0.01, 0.03, 0.1, 0.3, 1.0, 5.0)  # of the extent
_NUGGETS = (0.002, 0.02, 0.08, 0.25, 0.5, 0.75, 0.92)  # of the variance


class Whitening(NamedTuple):
    """The sparse ``root`` W of the precision, the unit vector along W 1, and the restricted ``log_determinant``."""

    root: sparse.csr_matrix
    constant: Floats
    log_determinant: float

    def __call__(self, columns: Floats) -> Floats:
        """Return whitened columns, without what an unknown mean explains."""
        whitened = self.root @ columns
        return np.asarray(whitened - np.multiply.outer(self.constant, np.einsum("i,i...", self.constant, whitened)))

    def precisions(self) -> Floats:
        """Return the diagonal of the precision, with that mean unknown."""
        return np.asarray(self.root.multiply(self.root).sum(axis=0)).ravel() - (self.root.T @ self.constant) ** 2


class Correlations:
    """Some ranges and nuggets, for points that run from coarse to fine."""

    def __init__(self, points: Floats) -> None:
        found = _earlier(points)
        self._is_known = found >= 0
        self._found = np.maximum(found, 0)
        self.extent = extent(points) or 1.0
        around = points[np.column_stack([self._found, np.arange(len(points))])] / self.extent
        self._distances = np.sqrt(sum((axis[:, :, None] - axis[:, None]) ** 2 for axis in around.transpose(2, 0, 1)))
        self.whitening = functools.cache(self._whitening)

    def likeliest(self, fit: Callable[[Whitening], tuple[float, _Fit]], monitor: Monitor) -> tuple[float, _Fit]:
        """Return the least deviance of a fit, by a walk from one range and nugget to the next, and that fit."""
        fits: dict[tuple[int, int], tuple[float, _Fit]] = {}
        last, here = (-1, -1), (3, 3)
        while here != last:
            for step in ((0, 0), (1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1)):
                there = here[0] + step[0], here[1] + step[1]
                if there not in fits and 0 <= there[0] < len(_RANGES) and 0 <= there[1] < len(_NUGGETS):
                    monitor.report()
                    fits[there] = fit(self.whitening(*there))
            last = here
            here = min(fits, key=lambda place: fits[place][0])
        return fits[here]

    def _whitening(self, reach: int, nugget: int) -> Whitening:
        count = len(self._found)
        is_known = np.column_stack([self._is_known, np.ones(count, bool)])
        matrices = (1.0 - _NUGGETS[nugget]) * np.exp(self._distances / -_RANGES[reach])
        matrices *= is_known[:, :, None] & is_known[:, None]
        np.einsum("ijj->ij", matrices)[...] = 1.0
        weights = np.linalg.solve(matrices[:, :-1, :-1], matrices[:, :-1, -1:])[..., 0]
        variances = 1.0 - np.einsum("ij,ij->i", weights, matrices[:, :-1, -1])
        entries = np.column_stack([-weights, np.ones(count)]) / np.sqrt(variances)[:, None]
        columns = np.column_stack([self._found, np.arange(count)])
        root = sparse.csr_matrix((entries.ravel(), columns.ravel(), np.arange(count + 1) * columns.shape[1]))
        root.sum_duplicates()
        constant = root @ np.ones(count)
        information = float(np.sum(constant**2))
        return Whitening(root, constant / information**0.5, float(np.log(variances).sum() + np.log(information)))


def _earlier(points: Floats) -> Integers:
    """Return each point's nearest earlier ones, with -1 where they run out."""
    out = np.full((len(points), _NEIGHBOURS), -1)
    first = 0
    while first < len(points):
        last = min(max(2 * first, 4 * _NEIGHBOURS), len(points))
        found = cKDTree(points[:last]).query(points[first:last], list(range(1, 4 * _NEIGHBOURS + 1)))[1]
        is_earlier = found < np.arange(first, last)[:, None]
        nearest = np.argsort(~is_earlier, axis=1, kind="stable")[:, :_NEIGHBOURS]
        out[first:last] = np.take_along_axis(np.where(is_earlier, found, -1), nearest, axis=1)
        first = last
    return out
