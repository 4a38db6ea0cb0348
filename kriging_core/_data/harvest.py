"""The errors in a harvester's log of yields.

A monitor divides the flow of grain by the speed, so its yield leaps wherever the machine slows or stops. It also logs
nothing but noise while it fills and empties.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .._runtime.arrays import Flags, Floats
from .._runtime.monitor import Progress, monitor_of
from .._runtime.threads import run_all, spans
from .measurements import Data
from .screening import Finding

_SLOW = 0.5  # of the usual step between two rows
_IN_ORDER = 3.0  # rows are in the order of driving if the usual step is at most so many distances to the nearest point
_NEIGHBOURS = 24
_FAR = 3.0 * 1.4826  # median absolute deviations, which is three standard deviations of normal values
_LEAST_SPIKE = 0.2  # of the median yield; where the yields are smooth, a smaller difference is no spike


def screen_harvest(data: Data, *, progress: Progress = None) -> tuple[Finding, ...]:
    """Return the rows of a yield monitor's log that should be left out. The rows should be in the order of driving.

    =========  ====================================================================================
    Kind       Rows
    =========  ====================================================================================
    no_yield   Without a place or a yield, or with a yield of zero or less
    stop       Less than half the usual step from the row before
    spike      Over three robust standard deviations from the median of their 24 nearest neighbours
    =========  ====================================================================================

    Examples
    --------
    >>> log = Data([[x, 0] for x in range(40)], [9.0] * 20 + [60.0, 0.0] + [9.0] * 18)
    >>> {finding.kind: finding.rows.tolist() for finding in screen_harvest(log)}
    {'no_yield': [21], 'stop': [], 'spike': [20]}
    """
    monitor = monitor_of(progress)
    is_placed = np.isfinite(data.points).all(axis=1)
    ellipsoid = data.space.ellipsoid
    places = ellipsoid.geocentric(data.points[is_placed]) if ellipsoid else data.points[is_placed]
    rows, values = np.flatnonzero(is_placed), data.values[is_placed]
    has_yield = np.isfinite(values) & (values > 0.0)
    is_stop = has_yield & _are_slow(places)
    left = np.flatnonzero(has_yield & ~is_stop)
    spikes = left[:0]
    if len(left) > _NEIGHBOURS:
        tree = cKDTree(places[left], balanced_tree=False)

        def medians(part: slice) -> Floats:
            return np.asarray(np.median(values[left][tree.query(tree.data[part], _NEIGHBOURS + 1)[1][:, 1:]], axis=1))

        differences = np.abs(values[left] - np.concatenate(run_all(medians, spans(len(left), 50_000), monitor)))
        spikes = left[differences > max(_FAR * np.median(differences), _LEAST_SPIKE * np.median(values[left]))]
    no_yield = np.setdiff1d(np.arange(len(is_placed)), rows[has_yield])
    return Finding("no_yield", rows=no_yield), Finding("stop", rows=rows[is_stop]), Finding("spike", rows=rows[spikes])


def _are_slow(places: Floats) -> Flags:
    steps = np.linalg.norm(np.diff(places, axis=0), axis=1)
    if not steps.any():
        return np.zeros(len(places), bool)
    usual = np.median(steps[steps > 0.0])
    distinct = places[np.append(True, steps > 0.0)]
    nearest = cKDTree(distinct, balanced_tree=False).query(distinct[:: len(distinct) // 2000 + 1], 2)[0][:, 1]
    is_in_order = usual <= _IN_ORDER * np.median(nearest)
    return np.append(False, steps < _SLOW * usual if is_in_order else steps == 0.0)
