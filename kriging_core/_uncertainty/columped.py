"""The lumps of several variables. Each is lumped by itself, in a branch of one tree."""

from __future__ import annotations

import functools
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._compiled.lookup import Covariance
from .._compiled.tree import build_tree, joined
from .._geometry.crowding import nearest
from .._geometry.rectangular_cells import AnyCell
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import SILENT
from .._solvers.coregional import CoSystem
from .._variogram.model import Variogram
from .conditioning import Conditioner
from .coregional import Towards
from .lumped import Lumped
from .lumps import summarise

_JITTER = 1e-10
_COMPANIONS, _DENSER = 4, 2  # rows of a secondary for each primary site, if it has so many times as many in all


class CoLumped(Lumped):
    """The observations of a cokriging system. Their drift has the secondaries' constants too."""

    finest = 3  # finer views of several variables cost far more than they gain

    def __init__(self, joint: CoSystem, towards: Towards) -> None:
        self._joint, self._towards = joint, towards
        owns = [joint.own(variable) for variable in range(len(joint.model.nugget))]
        self.metric = max(owns, key=len).metric()
        places = self.metric.in_ranges(joint.rows.points)
        branches = [owns[0].sites, *(rows for own in owns[1:] for rows in _branches(places, own.sites, owns[0].sites))]
        tree = functools.reduce(joined, (build_tree(places[rows]) for rows in branches))
        self.tree = tree._replace(order=np.concatenate(branches)[tree.order])
        noise = np.concatenate([own.noise for own in owns])
        together = replace(
            owns[0], points=joint.rows.points, noise=noise, drift=joint.drift, sites=np.arange(len(noise))
        )
        self.summary = summarise(self.tree, together.take(self.tree.order))
        self.variograms = [own.variogram for own in owns]
        self.covariance = Covariance.of(Variogram(0.0, joint.model.terms), joint.rows.points.shape[1])
        self.sills = np.ascontiguousarray(joint.model.sills, np.float64)
        self.nuggets = joint.model.nugget - np.diag(np.diag(joint.model.nugget))
        self.reach = float(joint.reach)

        # A lump of several sites shares no nugget. A target shares that of a place where no primary was measured.
        self._first = np.append(self.tree.order, self.tree.order[self.tree.start])
        self._is_site = np.append(np.ones(len(noise), bool), self.tree.stop - self.tree.start == 1)
        shares = joint.rows.shares[self._first] * self._is_site
        is_apart = joint.rows.place[self._first] >= len(owns[0])
        self.labels = np.array([joint.rows.variable[self._first], shares, shares * is_apart])

    def explained(self, rows: Integers, places: Integers, targets: Floats, cell: AnyCell | None) -> Floats:
        """Do as for one variable. The cell is that of ``towards``."""
        stack, is_site = self._joint.rows.take(self._first[rows]), self._is_site[rows]
        stack = replace(
            stack,
            points=self.summary.points[places],
            errors=np.where(is_site, stack.errors, self.summary.noise[rows] + _JITTER),
            place=np.where(is_site, stack.place, -1),
        )
        local = replace(self._joint, rows=stack, drift=self.summary.drift[places])
        return Conditioner(local.factor(SILENT), local.drift).explained(self._towards(stack, targets))


def _branches(places: Floats, rows: Integers, primary: Integers) -> list[Integers]:
    """Return a secondary's rows, with those beside the primary's sites apart if it is far denser.

    A site of the primary tells what the secondary leaves unexplained only if that is known at the same place.
    """
    if len(rows) < _DENSER * _COMPANIONS * len(primary):
        return [rows]
    is_beside = np.zeros(len(rows), bool)
    is_beside[nearest(cKDTree(places[rows], balanced_tree=False), places[primary], _COMPANIONS)[1]] = True
    return [rows[is_beside], rows[~is_beside]]
