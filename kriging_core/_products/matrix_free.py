"""Plain summation, compiled: METHOD=matrix_free, and the check on the products that approximate.

It is the baseline of Memarsadeghi, Raykar, Duraiswami and Mount, "Efficient kriging via fast matrix-vector products".
"""

from __future__ import annotations

import numpy as np

from .._compiled.jit import kernel
from .._compiled.lookup import Covariance, covariances
from .._geometry.regions import Region
from .._runtime.accelerator import uses_kernels
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._runtime.team import Team
from .._runtime.threads import run_all, spans
from .._variogram.model import Variogram
from .base import Evaluator, Multiply, batch_for
from .dense import dense_sums

_TILE = 512  # sources that stay in the first-level cache while every target passes
_PAIRS_PER_TASK = 20_000_000


class PlainProduct:
    """The exact `Product`, which computes every covariance as it is needed and keeps none."""

    def __init__(self, points: Floats, variogram: Variogram) -> None:
        self._points = points
        self._covariance = Covariance.of(variogram, points.shape[1])

    def sums(self, weights: Floats, targets: Floats, monitor: Monitor) -> Floats:
        """Return Σ weights × C(target - sources), on all cores."""
        batches = spans(len(targets), max(_PAIRS_PER_TASK // len(weights), 8), 8)
        return np.concatenate(
            run_all(lambda batch: _sums(self._covariance, self._points, weights, targets[batch]), batches, monitor)
        )

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        """Return the map from any weights to the sums at the sites."""
        return lambda vector, monitor: self.sums(vector, self._points, monitor)

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        """Return the map from targets to their sums."""
        batch = batch_for(2.5 * len(weights))
        return Evaluator(lambda at: _sums(self._covariance, self._points, weights, at.points), batch, False)


def plain_sums(variogram: Variogram, sources: Floats, weights: Floats, targets: Floats, monitor: Monitor) -> Floats:
    """Return Σ weights × C(target - sources) for each target."""
    if uses_kernels():
        return PlainProduct(sources, variogram).sums(weights, targets, monitor)
    parts = spans(len(sources), _PAIRS_PER_TASK // 4 // len(targets))
    return np.sum(run_all(lambda part: dense_sums(variogram, sources[part], weights[part], targets), parts, monitor), 0)


def shared_sums(
    team: Team, variogram: Variogram, sources: Floats, weights: Floats, targets: Floats, monitor: Monitor
) -> Floats:
    """Do as `plain_sums` for a member's own targets, over the sources of its whole team."""
    wanted = zip(team.gather(targets), monitor.split(team.size))
    sums = [plain_sums(variogram, sources, weights, theirs, part) for theirs, part in wanted]
    return np.asarray(np.sum(team.exchange(sums), axis=0))


@kernel
def _sums(covariance: Covariance, sources: Floats, weights: Floats, targets: Floats) -> Floats:
    dimensions = sources.shape[1]
    out = np.zeros(len(targets))
    work = np.empty((dimensions + 2, _TILE))
    values = work[dimensions]
    scratch = work[dimensions + 1]
    for first in range(0, len(sources), _TILE):
        tile = weights[first : first + _TILE]
        for j in range(len(tile)):
            for axis in range(dimensions):
                work[axis, j] = sources[first + j, axis]
        for i in range(len(targets)):
            covariances(covariance, work, len(tile), targets[i], values, scratch)
            total = 0.0
            for j in range(len(tile)):
                total += tile[j] * values[j]
            out[i] += total
    return out


@kernel
def cross_covariance(covariance: Covariance, rows: Floats, columns: Floats) -> Floats:
    """Return the covariances between two sets of points, several times as quickly as numpy."""
    out = np.empty((len(rows), len(columns)))
    work = np.empty((rows.shape[1] + 1, len(columns)))
    for j in range(len(columns)):
        for axis in range(rows.shape[1]):
            work[axis, j] = columns[j, axis]
    for i in range(len(rows)):
        covariances(covariance, work, len(columns), rows[i], out[i], work[-1])
    return out
