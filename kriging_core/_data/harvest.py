"""The errors in a harvester's log of yields.

A monitor divides the flow of grain by the speed, so its yield leaps wherever the machine slows or stops. It also logs
nothing but noise while it fills and empties.
"""

from __future__ import annotations

import itertools

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._geometry.spacing import Spacing
from .._runtime.arrays import Flags, Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Progress, monitor_of
from .._runtime.threads import run_all, spans
from .groups import offsets_between
from .measurements import Data
from .screening import Finding

_SLOW = 0.5  # of the usual step between two rows
_IN_ORDER = 3.0  # rows are in the order of driving if the usual step is at most so many distances to the nearest point
_NEIGHBOURS = 24
_MEETING = 12.0  # median distances from the ground to a point, which is about three passes
_FEWEST_MEETINGS, _MOST_MACHINES = 10, 50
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
    rows = np.flatnonzero(is_placed)
    values = data.values[is_placed]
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


def level_machines(data: Data, machines: ArrayLike) -> Floats:
    """Return the factor on each row's yield that makes several harvesters agree where their passes meet.

    A monitor's error of calibration is a factor. The mean yield of all the rows stays as it is. A machine that meets no
    other is not levelled.

    Examples
    --------
    >>> log = Data([(x, y) for y in (0, 9) for x in range(40)], [8.0] * 40 + [12.0] * 40)
    >>> (level_machines(log, [1] * 40 + [2] * 40) * log.values).round(6)[[0, -1]].tolist()
    [10.0, 10.0]
    """
    labels, machine_of = np.unique(np.asarray(machines), return_inverse=True)
    if len(labels) > _MOST_MACHINES:
        raise KrigingError(
            "MACHINE_FIELD has {count:,} values, and the limit is {most}. Choose the field that names the harvester.",
            count=len(labels),
            most=_MOST_MACHINES,
        )
    rows = np.flatnonzero(np.isfinite(data.points).all(axis=1) & (data.values > 0.0))
    places = data.space.ellipsoid.geocentric(data.points[rows]) if data.space.ellipsoid else data.points[rows]
    own = machine_of[rows]
    logs = np.log(data.values[rows])
    if len(np.unique(own)) < 2:
        return np.ones(len(machine_of))
    reach = _MEETING * Spacing(np.unique(places, axis=0)).gap
    trees = {one: cKDTree(places[own == one], balanced_tree=False) for one in np.unique(own)}
    pairs, differences = [], []
    for first, second in itertools.combinations(trees, 2):
        distances, found = nearest(trees[second], places[own == first], 1, reach)
        distances = distances[:, 0]
        if np.isfinite(distances).sum() >= _FEWEST_MEETINGS:
            is_beside = distances <= 1.5 * np.quantile(distances[np.isfinite(distances)], 0.1)
            pairs.append((first, second))
            differences.append(np.median(logs[own == first][is_beside] - logs[own == second][found[is_beside, 0]]))
    if not pairs:
        return np.ones(len(machine_of))
    firsts, seconds = np.array(pairs).T
    factors = np.exp(-offsets_between(np.array(differences), firsts, seconds, len(labels))[0])
    is_levelled = np.isin(own, pairs)
    usual = np.minimum(data.values[rows], 3.0 * np.median(data.values[rows]))[is_levelled]  # without the spikes
    factors[np.unique(pairs)] *= usual.sum() / np.sum(usual * factors[own[is_levelled]])
    return np.asarray(factors[machine_of])


def _are_slow(places: Floats) -> Flags:
    steps = np.linalg.norm(np.diff(places, axis=0), axis=1)
    if not steps.any():
        return np.zeros(len(places), bool)
    usual = np.median(steps[steps > 0.0])
    distinct = places[np.append(True, steps > 0.0)]
    nearest = cKDTree(distinct, balanced_tree=False).query(distinct[:: len(distinct) // 2000 + 1], 2)[0][:, 1]
    is_in_order = usual <= _IN_ORDER * np.median(nearest)
    return np.append(False, steps < _SLOW * usual if is_in_order else steps == 0.0)
