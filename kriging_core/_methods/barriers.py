"""Kriging around barriers as a `Method`, so that all that solves again, as validation does, has the barriers too."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from .._geometry.barriers.walls import Walls
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._solutions.barriers import BarrierSolution
from .._solutions.base import Solution
from .._solvers.system import System
from .method import Method


@dataclass(frozen=True)
class BarrierMethod(Method):
    """A lattice, whose links are cut by ``walls``."""

    walls: Walls | None = None
    keeps_tolerance: ClassVar[bool] = False
    unreached: ClassVar[str] = "are cut off from every point by BARRIERS"

    @property
    def name(self) -> str:
        """What users know it by."""
        return "lattice"

    def solve(self, system: System, values: Floats, allowed: float, monitor: Monitor) -> Solution:
        """Solve, and log how far that is from exact."""
        if self.walls is None:
            return super().solve(system, values, allowed, monitor)
        solution = BarrierSolution.of(system, self.walls, values, monitor)
        cell = float(f"{solution.cell:.2g}")
        monitor.report(
            1.0,
            f"BARRIERS are solved on a lattice with cells of about {cell:,g}, so TOLERANCE does not apply. "
            f"Judged by a coarser lattice, the map is typically {solution.typical:.1g} standard deviations from exact, "
            f"and at worst {solution.statistics.residual:.1g}.",
        )
        return solution
