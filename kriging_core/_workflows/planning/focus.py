"""The few thousand nodes among which a large survey's plan is searched.

A sample changes the errors only about as far as the next samples. So a rough rule first spreads a few times as many
seeds as are wanted, and only the ground around those is searched.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..._runtime.arrays import Floats, Integers
from ..._runtime.monitor import Monitor
from .ground import Constraints, distances_to

_SEEDS_PER_SAMPLE, _FEWEST_SEEDS = 3, 60
_REACH = 1.5  # of a seed's gap


class Seeds(NamedTuple):
    """Cartesian ``places``, with the ``reaches`` within which they would change the errors."""

    places: Floats
    reaches: Floats

    def groups(self) -> Integers:
        """Return a number for each, which those share whose reaches overlap."""
        links = [distances_to(place, self.places) < reach + self.reaches for place, reach in zip(*self)]
        return np.asarray(connected_components(sparse.csr_matrix(np.array(links)), directed=False)[1])


class Focus(NamedTuple):
    """The ``rows`` of the nodes that are searched, and for each the ``owner`` among the ``kept`` ones."""

    rows: Integers
    owners: Integers
    kept: Integers


def spread_seeds(places: Floats, promises: Floats, gaps: Floats, constraints: Constraints, monitor: Monitor) -> Seeds:
    """Return those of some places with the greatest promise times the square of their gap. Each narrows the gaps."""
    count = max(_SEEDS_PER_SAMPLE * constraints.count, _FEWEST_SEEDS)
    left = gaps.copy()
    # The promise of a place falls with its gap too.
    factors = (promises + 1e-12 * promises.max() + 1e-300) / np.maximum(gaps, 1e-300)
    rows, reaches = list[int](), list[float]()
    while len(rows) < count and left.any():
        monitor.report(len(rows) / count)
        rows.append(int(np.argmax(factors * left * left * left)))
        reaches.append(max(_REACH * left[rows[-1]], constraints.min_distance))
        distances = distances_to(places[rows[-1]], places)
        left = np.where(constraints.are_too_close(distances), 0.0, np.minimum(left, distances))
    return Seeds(places[rows], np.array(reaches))


def focus_on(seeds: Seeds, nodes: Floats, most: int) -> Focus:
    """Return at most so many nodes within the seeds' reach, shared evenly among the seeds."""
    is_near = np.zeros(len(nodes), bool)
    tree = cKDTree(nodes, balanced_tree=False)
    is_near[tree.query(seeds.places)[1]] = True
    for place, reach in zip(*seeds):
        is_near[tree.query_ball_point(place, reach)] = True
    near = np.flatnonzero(is_near)
    seed_of = cKDTree(seeds.places).query(nodes[near])[1]
    sizes = np.bincount(seed_of)
    quota = max((one for one in range(1, most + 1) if np.minimum(sizes, one).sum() <= most), default=1)
    shares = np.split(near[np.argsort(seed_of, kind="stable")], np.cumsum(sizes)[:-1])
    cells = [cell for rows in shares if len(rows) for cell in _cells(nodes, rows, min(quota, len(rows)))]
    kept = [cell[distances_to(nodes[cell].mean(axis=0), nodes[cell]).argmin()] for cell in cells]
    return Focus(np.concatenate(cells), np.repeat(np.arange(len(cells)), list(map(len, cells))), np.array(kept))


def _cells(nodes: Floats, rows: Integers, count: int) -> list[Integers]:
    """Return some rows as so many compact cells of about equal size."""
    if count == 1:
        return [rows]
    rows = rows[np.argsort(nodes[rows, np.argmax(np.ptp(nodes[rows], axis=0))], kind="stable")]
    cut = len(rows) * (count // 2) // count
    return _cells(nodes, rows[:cut], count // 2) + _cells(nodes, rows[cut:], count - count // 2)
