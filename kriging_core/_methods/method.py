"""A solver with its blanks filled in for one job, and the solution that it starts."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from .._data.problem import Problem
from .._geometry.crowding import neighbour_counts
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._runtime.resources import require_memory
from .._solutions.base import Solution
from .._solutions.dual import DualSolution
from .._solvers.direct import DirectOperator
from .._solvers.neighbourhood.limits import MOST_NEIGHBOURS
from .._solvers.system import System
from .._variogram.model import Term, Variogram
from .._variogram.shapes import TAPERS, Shape
from .auto import quickest
from .costs import tapered_memory
from .solver import Solver
from .table import GLOBAL, checked_cost, job_of, product_maker

_NEGLIGIBLE = 1e-6  # of the sill: where the default taper and radius end
_SLOWER_PER_SITE = 6e-5  # seconds that numpy loses on a solve
_SMALL_SURVEY = 400  # sites; METHOD=auto gives them exact standard errors on any raster


@dataclass(frozen=True)
class Method:
    """A ``solver`` that has no blanks. It ``is_free`` to serve targets by other means if ``auto`` chose it."""

    solver: Solver
    is_free: bool
    keeps_tolerance: ClassVar[bool] = True
    unreached: ClassVar[str] = (
        "{count:,} {things} have no neighbour in reach, or too few for the drift, and are NoData."
    )

    @classmethod
    def settle(cls, solver: Solver, points: Floats, variogram: Variogram, monitor: Monitor) -> Method:
        """Return the method, having refused one that cannot serve the job."""
        if solver.method == "distributed":
            raise KrigingError("METHOD=distributed serves plain maps and predictions alone. Use METHOD=auto here.")
        if variogram.sill == 0.0:  # every covariance is zero, and any short reach will do
            variogram = Variogram(0.0, (Term(Shape("gaussian"), 1.0, 1.0),))
        variogram = variogram.normalised()
        if solver.method == "auto":
            return cls(replace(solver, method=quickest(points, variogram, monitor)), len(points) > _SMALL_SURVEY)
        if solver.method in GLOBAL:
            checked_cost(solver.method, points, variogram)
        method = cls(solver, False)
        return method if solver.method in (*GLOBAL, "nearest") else method._with_reach(points, variogram)

    @property
    def name(self) -> str:
        """What users know it by."""
        return self.solver.method

    @property
    def is_tapered(self) -> bool:
        """Whether the covariance is multiplied by the taper."""
        return self.solver.method in ("tapered", "projected")

    def applied_to(self, variogram: Variogram) -> Variogram:
        """Return the model that is solved."""
        if not self.is_tapered or self.solver.taper_range is None:
            return variogram
        return replace(variogram, taper=Term(Shape(self.solver.taper), 1.0, self.solver.taper_range))

    def doubts(self, variogram: Variogram, dimensions: int) -> list[str]:
        """Return warnings about a taper that does not suit the model."""
        doubts: list[str] = []
        taper = self.solver.taper
        smoothness = min((term.shape.differentiability for term in variogram.terms if term.sill), default=0.0)
        if self.is_tapered and TAPERS[taper] < smoothness:
            doubts.append(
                Message(
                    "The {taper} taper is less smooth than the model, so the map does not approach the untapered one "
                    "as the points get denser. Choose a smoother TAPER if there is one, or METHOD=fast.",
                    taper=taper,
                )
            )
        if self.is_tapered and taper == "tophat" and dimensions > 1:
            doubts.append("The top hat taper is positive definite only in one dimension. TAPER=spherical is safe here.")
        return doubts

    def solve(self, problem: Problem, system: System, allowed: float, monitor: Monitor) -> Solution:
        """Solve a problem's system, with a residual of at most ``allowed`` if that can be reached."""
        solver, values = self.solver, problem.values
        if solver.method == "direct":
            return DualSolution(DirectOperator(system).solve(values, allowed, monitor), self.is_free)
        from .._compiled.tree import take_up_kernels

        take_up_kernels(
            _SLOWER_PER_SITE * len(system) if self.is_free and solver.method == "fast" else math.inf, monitor
        )
        if solver.is_local:
            from .._solutions.local import LocalSolution

            size = solver.neighbours if solver.method == "nearest" else solver.radius or math.inf
            return LocalSolution.of(system, values, solver.method, size, monitor)
        from .._solvers.iterative import IterativeOperator

        operator = IterativeOperator.of(system, product_maker(solver.method, system.is_on_globe))
        return DualSolution(operator.solve(values, allowed, monitor), self.is_free)

    def _with_reach(self, points: Floats, variogram: Variogram) -> Method:
        solver, name = self.solver, self.solver.method
        if not variogram.decays and solver.radius is None:
            raise KrigingError("METHOD={name} needs a model with a sill. Give RADIUS, or use METHOD=fast.", name=name)
        parameter = "TAPER_RANGE" if self.is_tapered else "RADIUS"
        reach = (solver.taper_range if self.is_tapered else solver.radius) or variogram.reach(_NEGLIGIBLE)
        cure = Message(
            "Shorten {parameter}, which is {reach:.4g}, or use METHOD=fast.", parameter=parameter, reach=reach
        )
        method = Method(replace(solver, taper_range=reach) if self.is_tapered else replace(solver, radius=reach), False)
        if self.is_tapered:
            reach = method.applied_to(variogram).support
            # A matrix may take 0.3 of the memory, and projecting it briefly takes as much again.
            require_memory(2.5 * tapered_memory(points, reach), job_of(name, len(points)), cure)
        if solver.is_local and (most := np.quantile(neighbour_counts(points, reach), 0.9)) > MOST_NEIGHBOURS:
            raise KrigingError(
                "METHOD={name} would give cells about {most:,.0f} neighbours, and the limit is {most_neighbours:,}. "
                "{cure}",
                name=name,
                most=most,
                most_neighbours=MOST_NEIGHBOURS,
                cure=cure,
            )
        return method
