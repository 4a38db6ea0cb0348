"""Wild values: those that differ from their neighbours far more than any neighbours do from each other."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._runtime.arrays import Floats, Integers

_NEIGHBOURS, _FEWEST = 8, 15
_TYPICAL, _SUSPECTED = 1000, 500  # values that give the usual miss; and that are looked at, beside a hundredth of all
# A wild value is missed by so many usual misses, both of the survey and of its own neighbours, and by so many standard
# deviations of the values. Normal and lognormal fields of ordinary skew have none.
_MISSES, _DEVIATIONS = 8.0, 2.0


def wild_values(points: Floats, values: Floats) -> tuple[Integers, Floats]:
    """Return their rows, the wildest first, with how far each lies from the median of its neighbours."""
    count = len(values)
    if count < _FEWEST or not np.ptp(values):
        return np.zeros(0, np.int64), np.zeros(0)
    tree = cKDTree(points, balanced_tree=False, compact_nodes=False)

    def misses(rows: Integers) -> tuple[Floats, Floats]:
        found = nearest(tree, points[rows], _NEIGHBOURS + 1)[1]
        around = values[np.where(found[:, 1:] == rows[:, None], found[:, :1], found[:, 1:])]
        middle = np.median(around, axis=1)
        return values[rows] - middle, np.sort(np.abs(around - middle[:, None]), axis=1)[:, -2]

    # The tree's order puts neighbours side by side, which is enough to tell where to look.
    steps = np.abs(np.diff(values[tree.indices]))
    jumps = np.maximum(np.append(steps, 0.0), np.append(0.0, steps))
    most = min(_SUSPECTED + count // 100, count)
    rows = tree.indices[np.argpartition(jumps, count - most)[count - most :]]
    typical = tree.indices[:: count // _TYPICAL + 1]
    usual = _scale(misses(typical)[0])
    spread = _scale(values[typical] - np.median(values[typical]))
    missed, local = misses(rows)
    is_wild = np.abs(missed) > np.maximum(_MISSES * np.maximum(usual, 0.7 * local), _DEVIATIONS * spread)
    order = np.flatnonzero(is_wild & (spread > 0.0))  # of values that are nearly all one, none is wild
    order = order[np.argsort(-np.abs(missed[order]), kind="stable")]
    return rows[order], missed[order]


def _scale(deviations: Floats) -> float:
    """Return the standard deviation of normal deviations, from a quantile that neither zeros nor outliers decide."""
    return float(np.quantile(np.abs(deviations), 0.9)) / 1.645
