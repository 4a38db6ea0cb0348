"""Cross-validation at the distances from a map's cells to the points.

Each site is predicted with its closest neighbours hidden, so that the held-out distances match the cells'. C. Milà,
J. Mateu, E. Pebesma and H. Meyer, "Nearest neighbour distance matching leave-one-out cross-validation for map
validation", Methods in Ecology and Evolution 13 (2022), 1304-1316.
"""

from __future__ import annotations

import numpy as np

from .._geometry.crowding import nearest
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._uncertainty.site_trials import krige_sites

_MOST_TRIALS = 3000
_SLACK = 0.8  # points that are scattered at random match already, and lose no neighbour by chance


def at_map_distances(fitted: Fitted, monitor: Monitor) -> Floats:
    """Do as `leave_one_out`, for every site or for some that are spread over the area, with NaN for the others."""
    problem, spacing = fitted.problem, fitted.problem.spacing()
    system = fitted.solution.system.take(np.argsort(fitted.solution.system.sites))
    if len(system) < system.drift.shape[1] + 2:
        raise KrigingError(f"Cross-validation needs at least {system.drift.shape[1] + 2} sites. Give more points.")
    spread_out = next(length for length in spacing.lengths if length >= min(_MOST_TRIALS, len(system)))
    trials = spacing.order[np.random.default_rng(0).permutation(spread_out)[:_MOST_TRIALS]]
    ranks = np.argsort(np.argsort(nearest(spacing.tree, spacing.points[trials], 2)[0][:, -1], kind="stable"))
    buffers = _SLACK * spacing.gaps[((ranks + 0.5) / len(ranks) * len(spacing.gaps)).astype(np.int64)]
    members = spacing.outside(trials, lambda lags: np.linalg.norm(lags, axis=2) <= buffers[:, None])
    trials, members = trials[members.max(axis=1) >= 0], members[members.max(axis=1) >= 0]
    weights, moments = krige_sites(system, trials, members, monitor)
    by_site = np.full((2, len(system)), np.nan)
    by_site[:, trials] = np.array(fitted.in_units(np.einsum("ij,ij->i", weights, problem.values[members]), moments))
    return by_site
