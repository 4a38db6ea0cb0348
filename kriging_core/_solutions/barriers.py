"""The solution around barriers: a value for each node of a mesh, and for a target the mean of those that it sees."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from .._data.sites import extent
from .._data.transforms import Moments
from .._geometry.barriers.walls import Walls
from .._geometry.crowding import nearest
from .._geometry.regions import Blocks
from .._products.base import Evaluator
from .._runtime.arrays import Flags, Floats, Integers
from .._runtime.errors import KrigingError
from .._runtime.monitor import SILENT, Monitor
from .._solvers.barriers.field import FINE, ROUGH, Field, Fineness, Posterior, Prior, quadratic
from .._solvers.operator import Statistics
from .._solvers.system import System
from .._uncertainty.variance import left_out, moments_of
from .base import Estimator, Request

_TEST_PLACES, _MOST_SHARPNESS = 1000, 8.0
_ROUNDS = 12  # solves of a validation, each without the sites round many trials
_APART = 3.0  # buffers, between a trial and what is hidden for another


class _Prepared(NamedTuple):
    field: Field
    prior: Prior
    sill: float

    @classmethod
    def of(cls, system: System, walls: Walls, fineness: Fineness, monitor: Monitor) -> _Prepared:
        (term,) = system.variogram.terms
        nodes = Field(walls, system.points, term, fineness, monitor.part(0.0, 0.4))
        return cls(nodes, nodes.prior(term := nodes.bounded(term), monitor.part(0.4, 1.0)), term.sill)


class _Solve:
    """Some of a system's ``rows`` on one mesh. ``nodes`` and ``weights`` have columns for values and drift."""

    def __init__(
        self, prepared: _Prepared, system: System, values: Floats, rows: Flags | slice, monitor: Monitor
    ) -> None:
        self.prepared, self._system, drift = prepared, system, system.drift[rows]
        self.posterior = Posterior.of(*prepared, system.noise, rows, monitor)
        self.nodes, self.weights = self.posterior.solve(np.column_stack([values[rows], drift]))
        products = np.einsum("ij,ik->jk", drift, self.weights)
        self.inverse = np.linalg.pinv(products[:, 1:], 1e-12, hermitian=True) if drift.size else products[:, 1:]
        self.coefficients = self.inverse @ products[:, 0]
        for columns in (self.nodes, self.weights):
            columns[:, 0] -= np.einsum("ij,j->i", columns[:, 1:], self.coefficients)
        self._covariances: sparse.csr_matrix | None = None

    def covariances(self, monitor: Monitor) -> sparse.csr_matrix:
        """Return those of the nodes, given the measurements."""
        if self._covariances is None:
            self._covariances = self.posterior.factor.inverse(monitor)
        return self._covariances

    def at(self, places: Floats, covariances: sparse.csr_matrix | None = None) -> Floats:
        """Return rows of the mean without the drift, and with covariances of `Conditioner.explained` too."""
        nodes, prior, sill = self.prepared
        weights = nodes.weights_at(places)
        scaled = sparse.csr_matrix(
            (weights.data * prior.scale[weights.indices], weights.indices, weights.indptr), weights.shape
        )
        out = math.sqrt(sill) * (scaled @ self.nodes)
        if covariances is not None:
            inside, left = weights @ prior.inside, quadratic(scaled, covariances)
            if prior.covariances is not None:  # a mean of nodes varies less than a place does
                left *= (1.0 - inside) / np.maximum(quadratic(scaled, prior.covariances), 1e-300)
            out = np.insert(out, 1, self._system.variogram.sill - sill * (inside + left), axis=1)
        out[np.diff(weights.indptr) == 0] = np.nan
        return out

    def means(self, places: Floats) -> Floats:
        """Return the means with a constant drift, which is enough to compare two meshes by."""
        return self.at(places)[:, 0] + self.coefficients[:1].sum()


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
    solves: tuple[_Solve, _Solve] | None = field(default=None, compare=False)

    @classmethod
    def of(
        cls, system: System, walls: Walls, values: Floats, monitor: Monitor, earlier: BarrierSolution | None = None
    ) -> BarrierSolution:
        """Solve on a fine mesh, and on a rough one to tell how much the cells matter."""
        finest = FINE._replace(per_site=FINE.per_site * (more := _sharpness(system)), least=FINE.least * more)
        fine, rough = (
            _Solve(
                before.prepared if before else _Prepared.of(system, walls, fineness, part.part(0.0, 0.75)),
                system,
                values,
                slice(None),
                part.part(0.75, 1.0),
            )
            for fineness, part, before in zip(
                (finest, ROUGH),
                (monitor.part(0.0, 0.9), monitor.part(0.9, 1.0)),
                earlier._solves if earlier else (None, None),
            )
        )
        rng, tree = np.random.default_rng(0), cKDTree(system.points, balanced_tree=False)
        starts = system.points[rng.integers(len(system), size=_TEST_PLACES)]
        places = starts + rng.random((len(starts), 1)) * (system.points[nearest(tree, starts, 6)[1][:, -1]] - starts)
        # The error falls at least in proportion to the cells, which is how it falls beside a wall.
        ratio = max(rough.prepared.field.cell / fine.prepared.field.cell, 2.0)
        errors = np.nan_to_num(np.abs(fine.means(places) - rough.means(places))) / (ratio - 1.0)
        typical = float(np.sqrt(np.mean(errors**2)))
        return cls(system, walls, values, Statistics(float(errors.max())), typical, (fine, rough))

    @functools.cached_property
    def _solves(self) -> tuple[_Solve, _Solve]:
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
        return self.of(self.system, self.walls, values, monitor, self)

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Prepare any variances."""
        if request.cell:
            raise KrigingError("Cell means cannot be had with BARRIERS. Switch BLOCK off.")
        solve = self._solves[0]
        covariances = solve.covariances(monitor) if request.moments else None

        def evaluate(targets: Blocks) -> Floats:
            return solve.at(targets.points, covariances)

        def combine(results: list[Floats], drift: Floats) -> tuple[Floats, ...]:
            mean = results[0][:, 0] + np.einsum("ij,j->i", drift, solve.coefficients)
            return (mean, results[0][:, 1:], solve.inverse) if request.moments else (mean,)

        return Estimator([Evaluator(evaluate, 65_536, needs_blocks=False)], combine)

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments]:
        """The diagonal of (C + N)⁻¹ follows from each site's leverage, which the nodes' covariances give."""
        solve = self._solves[0]
        noise, variances = solve.posterior.noise, quadratic(solve.posterior.loadings, solve.covariances(monitor))
        precisions = np.column_stack([(1.0 - variances / noise) / noise, solve.weights[:, 1:]])
        return left_out(self.system, self.values, self.weights, precisions, solve.inverse)

    def from_others(
        self, trials: Integers, members: Integers, buffers: Floats, monitor: Monitor
    ) -> tuple[Floats, Moments]:
        """Return the estimates of some sites from all outside their buffers, or NaN for those that are passed over."""
        system, tree = self.system, cKDTree(self.system.points, balanced_tree=False)
        mean, moments = self.leave_one_out(monitor.part(0.0, 0.4))
        out, hidden = np.array([mean, *moments[:2]])[:, trials], tree.query_ball_point(system.points[trials], buffers)
        crowded = np.flatnonzero([len(sites) > 1 for sites in hidden])
        rounds = _rounds(system.points[trials[crowded]], buffers[crowded])
        # Those that need no round must not outweigh the others.
        out[0, (crowded[rounds == _ROUNDS][:1].tolist() or [len(trials)])[0] :] = np.nan
        for number, part in enumerate(monitor.part(0.4, 1.0).split(_ROUNDS)):
            own = crowded[(rounds == number) & np.isfinite(out[0, crowded])]
            is_known = ~np.isin(np.arange(len(system)), [site for trial in own for site in hidden[trial]])
            if len(own) and is_known.any():
                solve = _Solve(self._solves[1].prepared, system, self.values, is_known, part.part(0.0, 0.4))
                rows, drift = (
                    solve.at(system.points[trials[own]], solve.covariances(part.part(0.4, 1.0))),
                    system.drift[trials[own]],
                )
                found = moments_of(system.variogram.sill + system.variogram.nugget, rows[:, 1:], drift, solve.inverse)
                out[:, own] = rows[:, 0] + np.einsum("ij,j->i", drift, solve.coefficients), *found[:2]
        return out[0], Moments(out[1], out[2])

    def heaviest_sites(self, count: int) -> Floats:
        """No sum is approximated."""
        return self.system.points[:0]


def _sharpness(system: System) -> float:
    """Return how many times as many nodes a small nugget needs, as the surface then has a peak at every site."""
    model, lag = (
        system.variogram,
        np.eye(1, system.points.shape[1]) * extent(system.points) / math.sqrt(2 * len(system)),
    )
    rise = float(model.semivariance(lag)[0]) - model.nugget
    return min(max(0.3 * rise / max(model.nugget, 1e-300), 1.0), _MOST_SHARPNESS)


def _rounds(places: Floats, buffers: Floats) -> Integers:
    """Return for each trial the first round that has no other close by, or `_ROUNDS` if there is none."""
    rounds = np.full(len(places), _ROUNDS)
    for trial, place in enumerate(places):
        reach = _APART * np.maximum(buffers[:trial], buffers[trial]) + np.minimum(buffers[:trial], buffers[trial])
        taken = np.bincount(rounds[:trial][cdist(place[None], places[:trial])[0] < reach], minlength=_ROUNDS + 1)
        taken[_ROUNDS] = 0
        rounds[trial] = np.argmin(taken > 0)
        if rounds[trial] == _ROUNDS:
            break
    return rounds
