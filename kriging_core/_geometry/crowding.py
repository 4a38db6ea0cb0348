"""Which sites lie near a place, and how many lie near each other."""

from __future__ import annotations

import numpy as np
import scipy
from scipy.spatial import cKDTree

from .._runtime.arrays import Floats, Integers

_CENTRES, _OTHERS = 128, 8000


def nearest(tree: cKDTree, places: Floats, count: int, within: float = np.inf) -> tuple[Floats, Integers]:
    """Return the distances to so many of the nearest, or to all there are, and which they are. It uses all cores."""
    cores = {"n_jobs" if scipy.__version__.startswith("1.5.") else "workers": -1}
    return tree.query(places, list(range(1, min(count, tree.n) + 1)), distance_upper_bound=within, **cores)


def neighbour_counts(points: Floats, radius: float) -> Floats:
    """Return about how many sites lie within the radius of each of some sites, itself included, from a sample."""
    rng = np.random.default_rng(0)
    chosen = points[rng.choice(len(points), min(len(points), _OTHERS), replace=False)]
    tree = cKDTree(chosen, balanced_tree=False, compact_nodes=False)
    others = tree.query_ball_point(chosen[:_CENTRES], radius, return_length=True) - 1
    return 1.0 + others * (len(points) - 1) / max(len(chosen) - 1, 1)


def mean_neighbours(points: Floats, radius: float) -> float:
    """Return the mean of `neighbour_counts`."""
    return float(neighbour_counts(points, radius).mean())
