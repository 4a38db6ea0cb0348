"""Rows that are of several kinds, such as machines, substances or units, which another column tells apart."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._runtime.arrays import Floats, Integers
from .measurements import Data

_MOST_ROWS, _NEIGHBOURS = 2000, 6
_MOST_CLASSES, _FEWEST_IN_A_CLASS = 12, 5
_MIXED = 0.5  # of the neighbours of another class that chance would give. Soil types lie in patches, and have fewer.
_BY_CHANCE = 20.0  # a chi-square that a column without any effect passes once in a thousand times or less


def explained_by(data: Data, labels: ArrayLike, period: float | None = None) -> float:
    """Return the share of the differences between neighbours that some labels of the rows explain.

    Each value is predicted by its neighbours of another class, and an offset for each class is fitted to the residuals.
    That is done for the values and for their logarithms, or with a ``period`` for the angles' unit vectors. The share
    is zero for labels that lie in patches, that only grade the values, or whose effect may be chance.

    Examples
    --------
    >>> crews = np.arange(80) % 2
    >>> explained_by(Data(wells.points, wells.values + 5.0 * crews), crews) > 0.9, explained_by(wells, crews)
    (True, 0.0)
    """
    is_measured = np.isfinite(data.values) & np.isfinite(data.points).all(axis=1)
    rows = np.flatnonzero(is_measured & (True if data.censored is None else data.censored == 0))
    rows = np.random.default_rng(0).permutation(rows)[:_MOST_ROWS]
    _, classes, counts = np.unique(np.asarray(labels)[rows], return_inverse=True, return_counts=True)
    is_common = counts[classes] >= _FEWEST_IN_A_CLASS
    if len(counts) > _MOST_CLASSES or len(np.unique(classes[is_common])) < 2:
        return 0.0
    rows, classes = rows[is_common], classes[is_common]
    values = data.values[rows]
    places = data.space.ellipsoid.geocentric(data.points[rows, :2]) if data.space.ellipsoid else data.points[rows]
    others = nearest(cKDTree(places), places, _NEIGHBOURS + 1)[1]
    own, slots = np.nonzero(classes[others] != classes[:, None])
    by_chance = _NEIGHBOURS * len(rows) * (1.0 - np.sum((np.bincount(classes) / len(rows)) ** 2))
    share_places = 2 * len(np.unique(places, axis=0)) <= len(rows)
    if len(own) < _MIXED * by_chance or (_only_grade(values, classes) and not share_places):
        return 0.0
    scales = [values[:, None], *([np.log(values)[:, None]] if values.min() > 0.0 else [])]
    if period:
        scales = [np.column_stack([part(2.0 * math.pi * values / period) for part in (np.cos, np.sin)])]
    share = max(_share(scale, classes, own, others[own, slots]) for scale in scales)
    independent = len(rows) - np.bincount(classes).max()
    return share if independent * share > (1.0 - share) * (_BY_CHANCE + 2.0 * len(counts)) else 0.0


def offsets_between(differences: Floats, firsts: Integers, seconds: Integers, count: int) -> tuple[Floats, Floats]:
    """Return the least-squares offsets of some classes, given differences between pairs of them, and the fit."""
    design = np.eye(count)[firsts] - np.eye(count)[seconds]
    offsets = np.linalg.lstsq(design, differences, rcond=None)[0]
    return offsets, offsets[firsts] - offsets[seconds]


def _share(values: Floats, classes: Integers, firsts: Integers, seconds: Integers) -> float:
    differences = values[firsts] - values[seconds]
    fitted = offsets_between(differences, classes[firsts], classes[seconds], int(classes.max()) + 1)[1]
    return float(np.sum(fitted**2) / (np.sum(differences**2) or 1.0))


def _only_grade(values: Floats, classes: Integers) -> bool:
    """Return whether the classes are ranges of the values that lie side by side, such as low, medium and high."""
    order = np.argsort(values, kind="stable")
    changes = np.flatnonzero(np.diff(classes[order]))
    if len(changes) >= len(np.unique(classes)):
        return False
    within = max(np.std(values[classes == one]) for one in np.unique(classes))
    ranked = values[order]
    is_leap = (np.diff(ranked)[changes] > within) | (ranked[changes + 1] > 3.0 * ranked[changes]) & (ranked[0] > 0.0)
    return not is_leap.any()
