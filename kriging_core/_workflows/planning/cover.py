"""A first survey: an even cover of the ground, and a few close pairs from which a nugget can be fitted.

The cover is that of D. J. J. Walvoort, D. J. Brus and J. J. de Gruijter, "An R package for spatial coverage sampling
and random sampling from compact geographical strata by k-means", Computers & Geosciences 36 (2010), 1261-1267. The
share of pairs is that of R. M. Lark and B. P. Marchant, "How should a spatial-coverage sample design for a
geostatistical soil survey be supplemented to support estimation of spatial covariance parameters?", Geoderma 319
(2018), 89-99.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.spatial import cKDTree

from ..._runtime.arrays import Floats
from ..._runtime.monitor import Monitor
from .ground import Constraints, distances_to, root_mean
from .plan import SamplePlan

_PAIRED = 0.1  # of the samples
_CLOSE = 0.1  # of the cover's spacing
_FEWEST_NODES, _NODES_PER_SAMPLE = 20_000, 100
_ROUNDS = 40


def plan_cover(constraints: Constraints, monitor: Monitor) -> SamplePlan:
    """Return the plan. The cover comes first, from coarse to fine, and then the second sample of each pair."""
    nodes = constraints.nodes(max(_FEWEST_NODES, _NODES_PER_SAMPLE * constraints.count), None)
    places, rows = constraints.choices(nodes, None, monitor)
    ground = constraints.cartesian(nodes.places)
    choices = constraints.cartesian(places[rows])
    count = min(constraints.count, len(rows))
    centres = _k_means(ground, nodes.areas, count - int(_PAIRED * count + 0.4), monitor.part(0.0, 0.8))
    centres = centres[_coarse_to_fine(centres, len(centres))]
    spacing = math.sqrt(6.0) * root_mean(cKDTree(centres).query(ground)[0] ** 2, nodes.areas)  # as on a square grid
    chosen = list[int]()
    gaps = np.full(len(choices), np.inf)
    spreads = list[float]()
    to_ground = np.full(len(ground), np.inf)
    for number in range(count):
        monitor.report(0.8 + 0.2 * number / count)
        is_free = ~constraints.are_too_close(gaps)
        if not is_free.any():
            break
        if number < len(centres):
            misses = distances_to(centres[number], choices)
        else:
            misses = np.abs(distances_to(choices[chosen[number - len(centres)]], choices) - _CLOSE * spacing)
        chosen.append(int(np.where(is_free, misses, np.inf).argmin()))
        gaps = np.minimum(gaps, distances_to(choices[chosen[-1]], choices))
        to_ground = np.minimum(to_ground, distances_to(choices[chosen[-1]], ground))
        spreads.append(root_mean(to_ground**2, nodes.areas))
    constraints.warn_if_short(len(chosen), len(rows), monitor)
    return SamplePlan(
        places[rows[chosen]], None if constraints.candidates is None else rows[chosen], math.nan, np.array(spreads)
    )


def _coarse_to_fine(places: Floats, count: int) -> list[int]:
    """Return the place in the middle, and then each that is the farthest from those before it."""
    rows = [int(distances_to(places.mean(axis=0), places).argmin())]
    gaps = np.full(len(places), np.inf)
    while len(rows) < count:
        gaps = np.minimum(gaps, distances_to(places[rows[-1]], places))
        rows.append(int(gaps.argmax()))
    return rows


def _k_means(places: Floats, areas: Floats, count: int, monitor: Monitor) -> Floats:
    """Return the centres of Lloyd's algorithm."""
    centres = places[_coarse_to_fine(places, count)]
    for number in range(_ROUNDS):
        monitor.report(number / _ROUNDS)
        owners = cKDTree(centres).query(places)[1]
        sums = np.column_stack([np.bincount(owners, areas * axis, count) for axis in places.T])
        totals = np.bincount(owners, areas, count)[:, None]
        centres = np.where(totals > 0.0, sums / np.maximum(totals, 1e-300), centres)
    return centres
