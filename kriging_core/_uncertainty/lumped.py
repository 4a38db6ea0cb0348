"""The observations that views are made of: the sites in their tree's order, and then each node as one lump."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._compiled.lookup import Covariance
from .._compiled.tree import Tree, build_tree
from .._geometry.rectangular_cells import AnyCell
from .._products.quickest import quickest_covariance
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import SILENT
from .._solvers.cholesky import Cholesky
from .._solvers.system import System
from .conditioning import Conditioner
from .lumps import summarise

_JITTERS = (1e-12, 1e-10, 1e-8)


class Lumped:
    """Those of one variable. The ``tree`` is in the ranges of the ``metric``, and ``summary`` has the rows.

    The other attributes are as for `views.Model` and `views.View`.
    """

    finest = 100  # the last step of resolution that a map takes, unless its errors are still far from settled

    def __init__(self, system: System) -> None:
        self.metric = system.metric()
        self.tree: Tree = build_tree(self.metric.in_ranges(system.points))
        self.summary = summarise(self.tree, system.take(self.tree.order))
        self.variograms = [system.variogram]
        self.covariance = Covariance.of(system.variogram, system.points.shape[1])
        self.sills = self.covariance.sills[: self.covariance.summed, None, None].copy()
        self.nuggets = np.zeros((1, 1))
        self.reach = 0.0
        self._cross = quickest_covariance(system.variogram, system.points.shape[1])
        self.labels = np.zeros((3, len(self.summary)))

    def explained(self, rows: Integers, places: Integers, targets: Floats, cell: AnyCell | None) -> Floats:
        """Return `Conditioner.explained` for a view, by LAPACK. Each row stands at one of the places."""
        points = self.summary.points[places]
        towards = cell.covariance(points, targets) if cell else self._cross(targets, points).T
        return self.conditioner(rows, places).explained(towards)

    def conditioner(self, rows: Integers, places: Integers) -> Conditioner:
        """Return that of a view, with the least noise that makes it stable."""
        local, noise = self.summary.take(places), self.summary.noise[rows]
        for jitter in _JITTERS:
            try:
                factor = Cholesky(replace(local, noise=np.maximum(noise, jitter)), SILENT, self._cross)
                return Conditioner(factor, local.drift)
            except UnstableSystem:
                continue
        raise KrigingError("The standard error cannot be computed for so smooth a model. Give it a larger nugget.")
