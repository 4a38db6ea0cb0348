"""The kinds of solution: of one variable, of several, and around barriers. Only this file tells them apart.

Each is a `Method`, so all that solves again, as validation does, has the secondaries or the barriers too.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from scipy import linalg

from .._data.problem import Problem
from .._data.stack import Secondaries, Stack, Variable
from .._geometry.barriers.walls import Walls
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._runtime.resources import require_memory
from .._solutions.barriers import BarrierSolution
from .._solutions.base import Solution
from .._solutions.coregional import CoSolution
from .._solvers.coregional import CoSystem
from .._solvers.system import System
from .._uncertainty.coregional import CoNeighbours
from .._uncertainty.held_out import HoldsOut, Neighbours
from .method import Method
from .solver import Solver
from .table import check_machine

_MOST_DENSE = 5000  # rows of all variables
_BYTES_PER_ROW = 2000.0  # of the fast method


def method_for(problem: Problem, solver: Solver, monitor: Monitor) -> Method:
    """Return the method with its blanks filled in, having refused one that cannot serve the problem."""
    if problem.walls:
        return BarrierMethod(solver, False, problem.walls)
    if not problem.secondaries:
        return Method.settle(solver, problem.sites.points, problem.variogram.stretched(problem.sites.stretch), monitor)
    rows = problem.measurements
    name = solver.method if solver.method != "auto" else "direct" if rows <= _MOST_DENSE else "fast"
    check_machine(name, rows)
    needed = rows * (4.0 * rows if name == "direct" else _BYTES_PER_ROW)
    require_memory(needed, Message("Cokriging of {count:,} measurements", count=rows), "Thin the secondaries.")
    return CoMethod(replace(solver, method=name), False, problem.secondaries)


def before_solving(problem: Problem, hides_tied: bool = True) -> HoldsOut:
    """Return what predicts a problem's sites from their neighbours, for the choices that come before its solve."""
    system = System.of(problem.sites, problem.drift, problem.variogram)
    if problem.secondaries:
        return CoNeighbours(_joint_system(problem, problem.secondaries, system), hides_tied)
    return Neighbours(system, problem.values, problem.walls)


@dataclass(frozen=True)
class CoMethod(Method):
    """The direct or the fast method, with ``secondaries``."""

    secondaries: Secondaries

    def solve(self, problem: Problem, system: System, allowed: float, monitor: Monitor) -> Solution:
        """Solve for all the variables together."""
        joint = _joint_system(problem, self.secondaries, system)
        if self.solver.method != "direct":
            return CoSolution.of(system, joint, None, allowed, monitor)
        return CoSolution.of(system, joint, joint.factor(monitor.part(0.0, 0.9)), allowed, monitor.part(0.9, 1.0))


@dataclass(frozen=True)
class BarrierMethod(Method):
    """A lattice, whose links are cut by ``walls``."""

    walls: Walls
    keeps_tolerance: ClassVar[bool] = False
    unreached: ClassVar[str] = "{count:,} {things} are cut off from every point by BARRIERS, and are NoData."

    @property
    def name(self) -> str:
        """What users know it by."""
        return "lattice"

    def solve(self, problem: Problem, system: System, allowed: float, monitor: Monitor) -> Solution:
        """Solve, and log how far that is from exact."""
        solution = BarrierSolution.of(system, self.walls, problem.values, monitor)
        cell = float(f"{solution.cell:.2g}")
        monitor.report(
            1.0,
            Message(
                "BARRIERS are solved on a lattice with cells of about {cell:,g}, so TOLERANCE does not apply. Judged "
                "by a coarser lattice, the map is typically {typical:.1g} standard deviations from exact, and at "
                "worst {residual:.1g}.",
                cell=cell,
                typical=solution.typical,
                residual=solution.statistics.residual,
            ),
        )
        return solution


def _joint_system(problem: Problem, secondaries: Secondaries, system: System) -> CoSystem:
    """Return the system of all variables, each brought to the variance that the primary has in its own."""
    model = secondaries.model.stretched(problem.sites.stretch)
    factors = np.append(system.scale, np.diag(model.nugget + model.sills.sum(axis=0))[1:]) ** -0.5
    model = model.times(factors)
    model.nugget[0, 0] = system.variogram.nugget  # it may have been raised
    unit = system.scale**0.5 / (problem.sites.spread or 1.0)
    variables = [Variable(system.points, problem.values, problem.sites.shares, problem.sites.errors / system.scale)]
    for one, factor in zip(secondaries.variables, factors[1:]):
        variables.append(replace(one, values=unit * factor * one.values, errors=factor**2 * one.errors))
    rows = Stack.of(variables, secondaries.reach)
    means = 1.0 * (rows.variable[len(system) :, None] == np.arange(1, len(variables)))
    ties = tuple(one.tie for one in secondaries.variables)
    return CoSystem(rows, model, linalg.block_diag(system.drift, means), ties, secondaries.reach)
