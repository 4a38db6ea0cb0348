"""The `Solution` and the `Method` of a job on a cluster. Their own system is that of the client's sample."""

from __future__ import annotations

import functools
import uuid
from dataclasses import dataclass, replace
from typing import Any, NoReturn

import numpy as np

from .._data.problem import Problem
from .._geometry.regions import Blocks
from .._methods.method import Method
from .._products.base import Evaluator
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solutions.base import Estimator, Request, Solution
from .._solvers.cholesky import Cholesky
from .._solvers.operator import Statistics
from .._solvers.system import System
from .._uncertainty.conditioning import Conditioner
from .job import Job
from .setting import Regions, Scale, Setting

_INFORMING, _LEAST_NOISE = 2000, 1e-8  # sites that tell the information on the drift, and their noise
_BATCH = 65_536  # targets


@dataclass(frozen=True)
class DistributedMethod(Method):
    """The method of a ``job``. Its parts are balanced on the users' places ``at_random``."""

    job: Job
    at_random: Floats

    def solve(self, problem: Problem, system: System, allowed: float, monitor: Monitor) -> Solution:
        """Solve for all the job's sites, with the model and the units that its sample has settled."""
        scale = Scale(problem.frame, problem.transform, problem.drift.level, problem.sites.spread or 1.0)
        cut = functools.partial(Regions.balanced, system.metric(), problem.frame.place(self.at_random))
        # Sites that are spread evenly tell nearly as much of the drift as all do, if each has the precision of many.
        some = system.take(problem.spacing.order[:_INFORMING])
        some = replace(some, noise=np.maximum(some.noise * len(some) / self.job.counts[2], _LEAST_NOISE))
        information = Conditioner(Cholesky(some, monitor.part(0.0, 0.0)), some.drift).information
        setting = Setting(system.variogram, problem.drift, information, allowed)
        return DistributedSolution(system, self.job, information, *self.job.solve(scale, cut, setting, monitor))


@dataclass(frozen=True)
class DistributedSolution:
    """The weights stay on the workers, and each target goes to the one whose region it lies in."""

    system: System
    job: Job
    information: Floats
    coefficients: Floats
    statistics: Statistics
    weights = None

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Have every worker prepare for its share of the targets."""
        if request.cell:
            raise KrigingError("METHOD=distributed cannot be combined with BLOCK. Map the cells' centres.")
        name = uuid.uuid4().hex
        doubts = set[str]()
        inverse = np.linalg.inv(self.information)

        def task(regions: Regions, region: int, places: Floats) -> tuple[Any, ...]:
            share = replace(request.region, count=request.region.count // len(regions) + 1)
            sample = np.clip(regions.nearest_in(region, request.sample), share.low, share.high)
            return name, replace(request, region=share, sample=sample), places

        def evaluate(targets: Blocks) -> Floats:
            owners = np.zeros(len(targets.points), np.int32)

            def tasks(regions: Regions) -> dict[int, tuple[Any, ...]]:
                owners[:] = regions.owners(targets.points)
                return {own: task(regions, own, targets.points[owners == own]) for own in np.unique(owners).tolist()}

            tables, warnings = zip(*self.job.evaluate(tasks, watch))
            doubts.update(*warnings)
            return np.concatenate(tables)[np.argsort(np.argsort(owners, kind="stable"))]

        def combine(results: list[Floats], drift: Floats) -> tuple[Floats, ...]:
            mean = results[0][:, 0] + np.einsum("ij,j->i", drift, self.coefficients)
            return (mean, results[0][:, 1:], inverse) if request.moments else (mean,)

        watch = monitor.part(1.0, 1.0)
        if request.region.count > _BATCH:
            nowhere = request.sample[:0]
            self.job.evaluate(
                lambda regions: {own: task(regions, own, nowhere) for own in range(len(regions))}, monitor
            )
        return Estimator([Evaluator(evaluate, _BATCH, False)], combine, doubts=doubts, threads=2 * self.job.threads)

    def _refuse(self, *_: object) -> NoReturn:
        raise KrigingError(
            "METHOD=distributed cannot be combined with cross-validation, zones, sampling plans, simulation or other "
            "values. Use a part of the survey for those, with METHOD=auto."
        )

    with_values = held_out = leave_one_out = joint_errors = sampler = _refuse
