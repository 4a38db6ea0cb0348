"""Cokriging as a `Method`, so that all that solves the primary again, as validation does, has the secondaries too."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from .._data.stack import Stack, Variable
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._solutions.base import Solution
from .._solutions.coregional import CoSolution
from .._solvers.coregional import CoSystem
from .._solvers.system import System
from .._variogram.coregional import Coregionalisation
from .method import Method


@dataclass(frozen=True)
class Secondaries:
    """The other ``variables``, centred, with the ``model`` of all. ``spread`` is the unit of the primary's values."""

    variables: tuple[Variable, ...]
    model: Coregionalisation
    spread: float
    reach: float


@dataclass(frozen=True)
class CoMethod(Method):
    """The direct or the fast method, with some ``others``."""

    others: Secondaries | None = None

    def solve(self, system: System, values: Floats, allowed: float, monitor: Monitor) -> Solution:
        """Solve, with every variable brought to the variance that the primary has in its system."""
        if (others := self.others) is None:
            return super().solve(system, values, allowed, monitor)
        totals = np.diag(others.model.nugget + others.model.sills.sum(axis=0))
        factors = np.append(system.scale, totals[1:]) ** -0.5
        model, unit = others.model.times(factors), system.scale**0.5 / others.spread
        model.nugget[0, 0] = nugget = system.variogram.nugget  # it may have been raised
        shares = np.minimum(system.noise / nugget, 1.0) if nugget else np.ones(len(system))
        variables = [Variable(system.points, values, shares, np.maximum(system.noise - nugget * shares, 0.0))]
        for one, factor in zip(others.variables, factors[1:]):
            variables.append(
                Variable(one.points, unit * factor * one.values, one.shares, factor**2 * one.errors, one.is_tied)
            )
        rows = Stack.of(variables, others.reach)
        means = 1.0 * (rows.variable[len(system) :, None] == np.arange(1, len(variables)))
        joint, tied = (
            CoSystem(rows, model, linalg.block_diag(system.drift, means)),
            (True, *(one.is_tied for one in others.variables)),
        )
        return CoSolution.of(system, joint, tied, others.reach, self.solver.method == "direct", allowed, monitor)
