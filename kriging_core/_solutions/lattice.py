"""The multigrid's spline, in the plane or on a part of the globe."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NoReturn

import numpy as np

from .._geometry.regions import Region
from .._products.base import Evaluator
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solvers.multigrid.cycles import LatticeSpline, multigrid_spline
from .._solvers.multigrid.knots import MARGIN
from .._solvers.operator import Statistics
from .._solvers.system import System
from .base import Estimator, Request


@dataclass(frozen=True)
class LatticeSolution:
    """The `Solution` of a plate that covers a ``region``, on cells no larger than ``pixel``."""

    system: System
    region: Region
    pixel: float
    spline: LatticeSpline
    coefficients = weights = None

    @classmethod
    def of(
        cls, system: System, values: Floats, region: Region, pixel: float, tolerance: float, monitor: Monitor
    ) -> LatticeSolution:
        """Solve, for a system whose noise is the smoothing."""
        spline = multigrid_spline(system.points, values, system.noise, region, pixel, tolerance, monitor)
        return cls(system, region, pixel, spline)

    @property
    def statistics(self) -> Statistics:
        """How the solve went."""
        return self.spline.statistics

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> LatticeSolution:
        """Solve again."""
        return self.of(self.system, values, self.region, self.pixel, allowed, monitor)

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Refuse all but predictions at places where the lattice is fine."""
        if request.moments or request.cell:
            raise KrigingError("METHOD=multigrid gives no standard errors and no cell means. Use METHOD=dual.")
        beyond = np.maximum(self.region.low - request.region.low, request.region.high - self.region.high)
        if beyond[:2].max() > MARGIN * self.pixel:
            raise KrigingError("METHOD=multigrid was solved for a grid, and some targets lie outside it. Widen it.")
        return Estimator([Evaluator(lambda targets: self.spline.at(targets.points), 65_536, needs_blocks=False)])

    def _refuse(self, *_: object) -> NoReturn:
        raise KrigingError("METHOD=multigrid gives predictions and nothing else. Use METHOD=dual.")

    held_out = leave_one_out = joint_errors = sampler = _refuse
