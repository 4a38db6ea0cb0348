"""Gonzalez's farthest-point clustering, carried as far as more clusters make the transform cheaper."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ..._compiled.jit import kernel
from ..._compiled.lookup import squared_distances
from ..._runtime.arrays import Floats, Integers
from ..._runtime.monitor import Monitor
from .bound import order_reaches, terms

# Nanoseconds on one core for a term at a point, a visit to a cluster, a look at its centre, and a step of clustering.
_TERM, _VISIT, _LOOK, _STEP = 0.6, 12.0, 0.3, 1.5
_GROWTH = 1.5
_DISTANCES_AT_ONCE = 40_000_000


@dataclass(frozen=True)
class Clusters:
    """The ``centres``, each source's label, and the `order_reaches` for the widest cluster."""

    centres: Floats
    labels: Integers
    reaches: Floats
    nanoseconds_per_target: float


def cluster(points: Floats, error: float, targets: int, uses: int, monitor: Monitor) -> Clusters:
    """Return the clustering that meets the error bound most cheaply, for ``uses`` transforms to so many targets."""
    sources, dimensions = points.shape
    columns = np.ascontiguousarray(points.T)
    sample = points[:: sources // 64 + 1]
    chosen = np.zeros(sources + 1, np.int64)
    labels = np.zeros(sources, np.int64)
    squared = np.full(sources, np.inf)
    # The first centre is the middle source, which halves the radius of a single cluster.
    chosen[0] = np.argmin(((points - 0.5 * (columns.min(axis=1) + columns.max(axis=1))) ** 2).sum(axis=1))
    best, least, count = None, math.inf, 0
    while True:
        wanted = min(math.ceil(_GROWTH * count) or 1, sources)
        while count < wanted:
            monitor.report(count / (count + 1000.0))
            step = min(wanted - count, _DISTANCES_AT_ONCE // sources + 1)
            _add_centres(columns, chosen, count, count + step, labels, squared)
            count += step
        centres = points[chosen[:count]]
        reaches = order_reaches(math.sqrt(squared.max()), error, dimensions)
        cost = math.inf
        if reaches is not None:
            orders = np.searchsorted(-reaches, -cdist(sample, centres))
            work = np.array([_VISIT + _TERM * terms(p, dimensions) if p else 0.0 for p in range(len(reaches))])
            per_target = float(work[orders].sum(axis=1).mean()) + _LOOK * count
            cost = uses * (sources * work[-1] + targets * per_target) + _STEP * sources * count
            if cost < least:
                best = Clusters(centres, labels.copy(), reaches, per_target)
                least = cost
        if best is not None and (count == sources or cost > 1.3 * least):
            return best


@kernel
def _add_centres(columns: Floats, chosen: Integers, first: int, last: int, labels: Integers, squared: Floats) -> None:
    """Make each chosen source a centre, and choose as the next the one that is farthest from all centres."""
    distances, centre = np.empty(len(labels)), np.empty(len(columns))
    for label in range(first, last):
        for axis in range(len(centre)):
            centre[axis] = columns[axis, chosen[label]]
        squared_distances(columns, len(labels), centre, distances)
        farthest = -1.0
        for source in range(len(labels)):
            if distances[source] < squared[source]:
                squared[source], labels[source] = distances[source], label
            if squared[source] > farthest:
                farthest, chosen[label + 1] = squared[source], source
