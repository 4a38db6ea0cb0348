"""What the error map needs of one variable, or of several: their aggregates, and the covariances of those."""

from __future__ import annotations

import functools
import operator
from collections.abc import Iterable
from dataclasses import replace
from typing import Callable, Protocol

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._geometry.rectangular_cells import AnyCell
from .._products.quickest import quickest_covariance
from .._runtime.arrays import Floats, Integers
from .._solvers.coregional import CoSystem
from .._solvers.system import System
from .._variogram.model import Variogram
from .aggregates import Aggregates

_FLOOR = 0.04  # as in `Aggregates`. A cell's mean has no nugget to hide a difference in, so it gets a fifth.
_COMPANIONS = 4  # rows of a dense secondary that stay beside each site of the primary


class Covariances(Protocol):
    """Rows of the ``aggregates`` stand at ``points`` in the solver's coordinates."""

    aggregates: Aggregates

    def among(self, rows: Integers, points: Floats) -> Floats:
        """Return the covariance of some rows, with their noise."""

    def towards(self, rows: Integers, points: Floats, targets: Floats) -> Floats:
        """Return their covariance with some targets, or with the means of the cells at those."""


class OfOneVariable:
    """The `Covariances` of a system."""

    def __init__(self, system: System, cell: AnyCell | None) -> None:
        self.aggregates = Aggregates([system], system.metric(), _FLOOR / (5.0 if cell else 1.0))
        self._cross = quickest_covariance(system.variogram, system.points.shape[1])
        self._towards = cell.covariance if cell else self._cross

    def among(self, rows: Integers, points: Floats) -> Floats:
        """Add the noise to the diagonal."""
        matrix = self._cross(points, points)
        matrix.ravel()[:: len(rows) + 1] += self.aggregates.noise[rows]
        return matrix

    def towards(self, rows: Integers, points: Floats, targets: Floats) -> Floats:
        """Only the places matter."""
        return self._towards(points, targets)


class OfSeveralVariables:
    """The `Covariances` of a cokriging system. ``shared_places`` gives each target any place whose nugget it shares.

    Each variable is aggregated by itself, and an aggregate shares no nugget.
    """

    def __init__(self, joint: CoSystem, cell: AnyCell | None, shared_places: Callable[[Floats], Integers]) -> None:
        self._joint = joint
        self._shared_places = None if cell else shared_places
        primary, *others = map(joint.own, range(len(joint.model.nugget)))
        branches = [primary, *(branch for one in others for branch in _branches(one, primary))]
        self.aggregates = Aggregates(branches, max(branches, key=len).metric(), _FLOOR / (5.0 if cell else 1.0))
        self._rows = joint.rows.take(self.aggregates.origins)
        self._rows.place[self.aggregates.sizes > 0.0] = -1
        terms = [Variogram(0.0, (term,)) for term in joint.model.terms]
        self._crosses = [quickest_covariance(term, joint.rows.points.shape[1]) for term in terms]
        self._towards = [replace(cell, variogram=term).covariance for term in terms] if cell else self._crosses

    def among(self, rows: Integers, points: Floats) -> Floats:
        """Mix the terms by their sills, and add the nugget that rows at one place share."""
        model = self._joint.model
        variable = self._rows.variable[rows]
        parts = (cross(points, points) for cross in self._crosses)
        total = _mixed(parts, (sills.take(variable, axis=1).take(variable, axis=0) for sills in model.sills))
        place = self._rows.place[rows]
        _, which, counts = np.unique(place, return_inverse=True, return_counts=True)
        shared = np.flatnonzero((counts[which] > 1) & (place >= 0))
        is_pair = (place[shared, None] == place[shared]) & (variable[shared, None] != variable[shared])
        one, other = (shared[slots] for slots in np.nonzero(is_pair))
        shares = np.minimum(self._rows.shares[rows[one]], self._rows.shares[rows[other]])
        total[one, other] += shares * model.nugget[variable[one], variable[other]]
        total.ravel()[:: len(rows) + 1] += self.aggregates.noise[rows]
        return total

    def towards(self, rows: Integers, points: Floats, targets: Floats) -> Floats:
        """The targets are of the primary."""
        model = self._joint.model
        variable = self._rows.variable[rows]
        parts = (towards(points, targets) for towards in self._towards)
        total = _mixed(parts, (sills[0, variable, None] for sills in model.sills))
        if self._shared_places and model.nugget[0, 1:].any() and (places := self._shared_places(targets)).max() >= 0:
            row, target = np.nonzero((self._rows.place[rows, None] == places) & (places >= 0))
            total[row, target] += self._rows.shares[rows[row]] * model.nugget[0, variable[row]]
        return total


def _mixed(correlations: Iterable[Floats], sills: Iterable[Floats]) -> Floats:
    """Return Σ sills × correlations over the terms, in the place of the first correlations."""
    return functools.reduce(operator.iadd, map(operator.imul, correlations, sills))


def _branches(secondary: System, primary: System) -> list[System]:
    """Return a secondary's rows, with those beside the primary's sites apart if it is far denser.

    A site of the primary tells what the secondary leaves unexplained only if that is known at the same place.
    """
    if len(secondary) < 2 * _COMPANIONS * len(primary):
        return [secondary]
    is_beside = np.zeros(len(secondary), bool)
    is_beside[nearest(cKDTree(secondary.points, balanced_tree=False), primary.points, _COMPANIONS)[1]] = True
    return [secondary.take(np.flatnonzero(rows)) for rows in (is_beside, ~is_beside)]
