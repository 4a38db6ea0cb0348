"""The solution around barriers: a solve on a fine mesh, checked by one on a rough mesh."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from .._data.sites import extent
from .._data.transforms import Moments
from .._geometry.barriers.walls import Walls
from .._geometry.crowding import nearest
from .._geometry.holding_out import Trials
from .._geometry.regions import Blocks
from .._products.base import Evaluator
from .._runtime.arrays import Flags, Floats, Integers
from .._runtime.monitor import SILENT, Monitor
from .._solvers.barriers.field import FINE, ROUGH, quadratic
from .._solvers.operator import Statistics
from .._solvers.system import System
from .._uncertainty.held_out import HeldOut, Neighbours
from .._uncertainty.joint import JointErrors
from .._uncertainty.variance import left_out, moments_of
from .base import Draws, Estimator, Request, Sampler
from .on_mesh import MeshErrors, MeshPrior, MeshSolve

_TEST_PLACES, _MOST_SHARPNESS = 1000, 8.0
_ROUNDS = 12  # solves of a validation, each without the sites round many trials
_APART = 3.0  # buffers, between a trial and what is hidden for another
_MOST_ORDER, _NODES_AT_ONCE = 16, 16_384  # Gauss points: along a cell's side, and in a batch of cells


@dataclass(frozen=True)
class BarrierSolution:
    """The `Solution` of a system whose one term goes around ``walls``.

    The residual in ``statistics`` is an estimate of how far the map is from exact at worst, and ``typical`` of how far
    it typically is.
    """

    system: System
    walls: Walls
    values: Floats
    statistics: Statistics
    typical: float
    solves: tuple[MeshSolve, MeshSolve] | None = field(default=None, compare=False)

    @classmethod
    def of(cls, system: System, walls: Walls, values: Floats, monitor: Monitor) -> BarrierSolution:
        """Solve on a fine mesh, and on a rough one to tell how much the cells matter."""
        sharpness = _sharpness(system)
        finest = FINE._replace(per_site=sharpness * FINE.per_site, least=sharpness * FINE.least)
        fine = MeshPrior.of(system, walls, finest, monitor.part(0.0, 0.67))
        rough = MeshPrior.of(system, walls, ROUGH, monitor.part(0.67, 0.75))
        return cls._on_meshes(system, walls, values, (fine, rough), monitor.part(0.75, 1.0))

    @classmethod
    def _on_meshes(
        cls, system: System, walls: Walls, values: Floats, meshes: tuple[MeshPrior, MeshPrior], monitor: Monitor
    ) -> BarrierSolution:
        fine = MeshSolve(meshes[0], system, values, slice(None), monitor.part(0.0, 0.9))
        rough = MeshSolve(meshes[1], system, values, slice(None), monitor.part(0.9, 1.0))
        rng = np.random.default_rng(0)
        starts = system.points[rng.integers(len(system), size=_TEST_PLACES)]
        ends = system.points[nearest(cKDTree(system.points, balanced_tree=False), starts, 6)[1][:, -1]]
        places = starts + rng.random((len(starts), 1)) * (ends - starts)
        # The error falls at least in proportion to the cells, which is how it falls beside a wall.
        ratio = max(rough.prepared.field.cell / fine.prepared.field.cell, 2.0)
        errors = np.nan_to_num(np.abs(fine.means(places) - rough.means(places))) / (ratio - 1.0)
        typical = float(np.sqrt(np.mean(errors**2)))
        return cls(system, walls, values, Statistics(float(errors.max())), typical, (fine, rough))

    @functools.cached_property
    def _solves(self) -> tuple[MeshSolve, MeshSolve]:
        return self.solves or self.of(self.system, self.walls, self.values, SILENT)._solves

    @property
    def coefficients(self) -> Floats:
        """Those of the drift."""
        return self._solves[0].coefficients

    @property
    def weights(self) -> Floats:
        """Those of the dual form, one for each site."""
        return self._solves[0].weights[:, 0]

    @property
    def cell(self) -> float:
        """The side of a typical cell among the sites."""
        return self._solves[0].prepared.field.cell

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> BarrierSolution:
        """Solve again on the same meshes."""
        fine, rough = self._solves
        return self._on_meshes(self.system, self.walls, values, (fine.prepared, rough.prepared), monitor)

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Prepare any variances. A cell gets about two Gauss points for each step of the mesh."""
        solve = self._solves[0]

        def combine(results: list[Floats], drift: Floats) -> tuple[Floats, ...]:
            mean = results[0][:, 0] + np.einsum("ij,j->i", drift, solve.coefficients)
            return (mean, results[0][:, 1:], solve.inverse) if request.moments else (mean,)

        if not request.cell:
            covariances = solve.covariances(monitor) if request.moments else None
            return Estimator([Evaluator(lambda at: solve.at(at.points, covariances), 65_536, False)], combine)
        # The two-point rule has its nodes 1 / √3 of a side apart.
        corners = np.array([solve.prepared.field.placed(at) for _, at in request.cell.nodes(request.sample)])
        steps = math.sqrt(3.0) * np.ptp(corners, axis=0).max() / self.cell
        cell = replace(request.cell, order=min(2 + int(2.0 * steps), _MOST_ORDER))

        def evaluate(targets: Blocks) -> Floats:
            return solve.over(cell, targets.points, request.moments)

        return Estimator([Evaluator(evaluate, _NODES_AT_ONCE // cell.order**2)], combine)

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments]:
        """The diagonal of (C + N)⁻¹ follows from each site's leverage, which the nodes' covariances give."""
        solve = self._solves[0]
        leverages = quadratic(solve.posterior.loadings, solve.covariances(monitor)) / solve.posterior.noise
        precisions = np.column_stack([(1.0 - leverages) / solve.posterior.noise, solve.weights[:, 1:]])
        return left_out(self.system, self.values, self.weights, precisions, solve.inverse)

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Predict a site that is hidden alone in closed form, and the others by rounds of solves on the rough mesh.

        The trials that come after the rounds are full are passed over. The weights, which only say how a prediction
        would follow a change in its members, are those of the members in sight.
        """
        points = self.system.points
        tree = cKDTree(points, balanced_tree=False)
        is_alone = tree.query_ball_point(points[trials.sites], trials.buffers, return_length=True) <= 1
        rounds = np.full(len(is_alone), -1)
        rounds[~is_alone] = _rounds(points[trials.sites[~is_alone]], trials.buffers[~is_alone])
        # Those that need no round are cut off with the others, or they would outweigh them.
        trials = trials.take(slice(np.append(rounds, _ROUNDS).argmax()))
        mean, moments = self.leave_one_out(monitor.part(0.0, 0.4))
        found = np.array([mean, *moments[:2]])[:, trials.sites]
        for number, part in enumerate(monitor.part(0.4, 1.0).split(_ROUNDS)):
            own = np.flatnonzero(rounds[: len(trials.sites)] == number)
            if len(own):
                is_known = np.ones(len(points), bool)
                is_known[np.concatenate(tree.query_ball_point(points[trials.sites[own]], trials.buffers[own]))] = False
                found[:, own] = self._from_others(trials.sites[own], is_known, part) if is_known.any() else np.nan
        in_sight = Neighbours(self.system, self.values, self.walls).held_out(trials, monitor.part(1.0, 1.0))
        found = np.where(np.isfinite(found[0]), found, [in_sight.means(self.values), *in_sight.moments[:2]])
        return HeldOut.of(trials, in_sight.weights, self.values, found[0], Moments(*found[1:]))

    def _from_others(self, sites: Integers, is_known: Flags, monitor: Monitor) -> Floats:
        system = self.system
        drift = self.system.drift[sites]
        solve = MeshSolve(self._solves[1].prepared, system, self.values, is_known, monitor.part(0.0, 0.4))
        rows = solve.at(system.points[sites], solve.covariances(monitor.part(0.4, 1.0)))
        moments = moments_of(system.variance, rows[:, 1:], drift, solve.inverse)
        return np.array([rows[:, 0] + np.einsum("ij,j->i", drift, solve.coefficients), *moments[:2]])

    def joint_errors(self, count: int, monitor: Monitor) -> JointErrors:
        """Use the nodes' own covariances."""
        return MeshErrors(self._solves[0])

    def sampler(self, draws: Draws, monitor: Monitor) -> Sampler:
        """With P = L Lᵀ, the nodes' error is L⁻ᵀ times white noise. The drift's error and the nugget are added."""
        solve = self._solves[0]
        kriged = solve.at(draws.targets.points)
        mean = kriged[:, 0] + np.einsum("ij,j->i", draws.drift, solve.coefficients)
        values, vectors = np.linalg.eigh(solve.inverse)
        on_drift = np.einsum("ij,jk->ik", draws.drift - kriged[:, 1:], vectors * np.sqrt(np.maximum(values, 0.0)))
        rows, inside = solve.prepared.spread(solve.prepared.field.weights_at(draws.targets.points))
        spreads = np.sqrt(inside + self.system.variogram.nugget)

        def draw(generators: list[np.random.Generator], monitor: Monitor) -> Floats:
            white = np.column_stack([generator.standard_normal(rows.shape[1]) for generator in generators])
            errors = (rows @ solve.posterior.factor.backward(white, monitor)).T
            for error, generator in zip(errors, generators):
                monitor.report(1.0)
                error += np.einsum("ij,j->i", on_drift, generator.standard_normal(len(values)))
                error += spreads * generator.standard_normal(len(spreads))
            return mean + draws.unit * np.ascontiguousarray(errors)

        return draw


def _sharpness(system: System) -> float:
    """Return how many times as many nodes a small nugget needs, as the surface then has a peak at every site."""
    lag = np.eye(1, system.points.shape[1]) * extent(system.points) / math.sqrt(2 * len(system))
    rise = float(system.variogram.semivariance(lag)[0]) - system.variogram.nugget
    return min(max(0.3 * rise / max(system.variogram.nugget, 1e-300), 1.0), _MOST_SHARPNESS)


def _rounds(places: Floats, buffers: Floats) -> Integers:
    """Return for each trial the first round that has no other close by, or `_ROUNDS` if there is none."""
    rounds = np.full(len(places), _ROUNDS)
    for trial, place in enumerate(places):
        reach = _APART * np.maximum(buffers[:trial], buffers[trial]) + np.minimum(buffers[:trial], buffers[trial])
        taken = np.bincount(rounds[:trial][cdist(place[None], places[:trial])[0] < reach], minlength=_ROUNDS + 1)
        rounds[trial] = np.argmin(taken > 0)
        if rounds[trial] == _ROUNDS:
            break
    return rounds
