"""How many sites lie within a radius of each other, estimated from a sample in a few milliseconds."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .._runtime.arrays import Floats

_CENTRES, _OTHERS = 128, 8000


def neighbour_counts(points: Floats, radius: float) -> Floats:
    """Return about how many sites lie within the radius of each of some sites, itself included."""
    rng = np.random.default_rng(0)
    chosen = points[rng.choice(len(points), min(len(points), _OTHERS), replace=False)]
    tree = cKDTree(chosen, balanced_tree=False, compact_nodes=False)
    others = tree.query_ball_point(chosen[:_CENTRES], radius, return_length=True) - 1
    return 1.0 + others * (len(points) - 1) / max(len(chosen) - 1, 1)


def mean_neighbours(points: Floats, radius: float) -> float:
    """Return the mean of `neighbour_counts`."""
    return float(neighbour_counts(points, radius).mean())
