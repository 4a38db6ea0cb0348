"""Kriging each target from sites of its own."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import linalg

from .._compiled.lookup import Covariance
from .._geometry.holding_out import Trials
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Blocks
from .._products.base import Evaluator, batch_for
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError, UnstableSystem, indefinite_taper
from .._runtime.monitor import SILENT, Monitor
from .._runtime.threads import run_all
from .._solvers.neighbourhood.limits import MOST_NEIGHBOURS
from .._solvers.neighbourhood.searches import SEARCHES, Search
from .._solvers.neighbourhood.systems import Observations, solve_piece
from .._solvers.operator import Statistics
from .._solvers.system import System
from .._uncertainty.held_out import HeldOut, Neighbours, batches_of, kriging_weights
from .._uncertainty.joint import ByWeights, JointErrors
from .base import Draws, Estimator, Request, Sampler
from .draws import ByKriging
from .observations import OneVariable

_SINGULAR = 1e-13
_CHECKED = 16  # equations that are checked against LAPACK, at most


@dataclass(frozen=True)
class LocalSolution:
    """The `Solution` of the local methods. Its residual is how well the kernel's predictions fit LAPACK's weights."""

    system: System
    values: Floats
    method: str
    size: float
    statistics: Statistics
    prepared: Search | None = field(default=None, compare=False)
    coefficients = weights = None

    @classmethod
    def of(cls, system: System, values: Floats, method: str, size: float, monitor: Monitor) -> LocalSolution:
        """Return the checked solution. The ``size`` of a neighbourhood is its number of sites, or its radius."""
        search = SEARCHES[method](system, size, monitor.part(0.0, 0.7))
        unchecked = cls(system, values, method, size, Statistics(math.inf), search)
        return unchecked.with_values(values, math.inf, monitor.part(0.7, 1.0))

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> LocalSolution:
        """Return the solution with the same search."""
        solution = replace(self, values=values, prepared=self._search)
        count = min(_CHECKED, solution._evaluator(None).batch + 1)
        sample = np.random.default_rng(0).integers(len(values), size=count).tolist()
        misfits = np.array(run_all(solution._misfit, sample, monitor))
        if not np.isfinite(misfits).all():
            raise UnstableSystem
        return replace(solution, statistics=Statistics(float(misfits.max())))

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """A cell's mean is kriged from the sites of its centre."""
        monitor.detail(1.0, "The standard error is exact for each neighbourhood." if request.moments else "")
        return Estimator([self._evaluator(request.cell)], lambda results, drift: _unpack(results[0], drift))

    def leave_one_out(self, monitor: Monitor) -> None:
        """There is no closed form."""

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Krige each from its members."""
        return Neighbours(self.system, self.values).held_out(trials, monitor)

    def joint_errors(self, count: int, monitor: Monitor) -> JointErrors:
        """Each place has the error of its own neighbourhood."""
        return ByWeights(OneVariable(self._search.system), self._weights_at)

    def sampler(self, draws: Draws, monitor: Monitor) -> Sampler:
        """Condition by each target's own neighbourhood, so that it has the error of that kriging."""
        return ByKriging.of(self, self.values, draws, monitor)

    @functools.cached_property
    def _search(self) -> Search:
        return self.prepared or SEARCHES[self.method](self.system, self.size, SILENT)

    @functools.cached_property
    def _sites(self) -> Observations:
        system = self._search.system
        columns = np.column_stack([self.values[system.sites], system.drift])
        covariance = Covariance.of(system.variogram, system.points.shape[1])
        return Observations(system.points, system.noise, columns, covariance, self._search.matrix)

    def _weights_at(self, places: Floats, drift: Floats) -> tuple[Integers, Floats]:
        """Return the rows of the search's system that some places are kriged from, and each place's weights on them."""
        pieces = [(np.diff(one.starts), one.columns.copy()) for one in self._search.find(Blocks.singly(places))]
        lengths, columns = map(np.concatenate, zip(*pieces))
        rows, found = np.unique(columns, return_inverse=True)
        members = np.full((len(places), lengths.max()), -1)
        members[np.arange(lengths.max()) < lengths[:, None]] = found
        near = self._search.system.take(rows)
        both = replace(near, points=np.vstack([near.points, places]), noise=np.pad(near.noise, (0, len(places))))
        drifts = np.vstack([near.drift, drift])
        targets = len(rows) + np.arange(len(places))
        weights = np.vstack(
            [kriging_weights(both, drifts, targets[part], members[part])[0] for part in batches_of(members)]
        )
        table = np.zeros((len(places), len(rows) + 1))  # the last column takes the members -1
        np.put_along_axis(table, members, weights, axis=1)
        return rows.astype(np.int64), table[:, :-1]

    def _evaluator(self, cell: AnyCell | None) -> Evaluator:
        neighbours = self._search.neighbours
        cost = (2000.0 if cell else 100.0) * neighbours + 0.05 * neighbours**3
        return Evaluator(functools.partial(self._products, self._sites, cell), batch_for(cost))

    def _products(self, sites: Observations, cell: AnyCell | None, targets: Blocks) -> Floats:
        """Return `solve_piece`'s matrices, of which one that has no site begins with -1."""
        size = sites.columns.shape[1] + 1
        products = np.zeros((len(targets.points), size, size))
        for piece in self._search.find(targets):
            lengths = np.diff(piece.starts)
            if lengths.max() > 2 * MOST_NEIGHBOURS:
                raise KrigingError(
                    "A cell has {lengths:,} sites in reach. Shorten RADIUS or TAPER_RANGE, or use METHOD=fast.",
                    lengths=lengths.max(),
                )
            rows = piece.first + np.arange(len(lengths))
            if cell:
                piece.values[:] = cell.pairwise(sites.points[piece.columns], targets.points[np.repeat(rows, lengths)])
            if solve_piece(sites, piece, products[piece.first :]) and self.system.variogram.may_be_indefinite:
                raise indefinite_taper()
            products[rows, 0, 0] = np.where(lengths, 0.0, -1.0)
        return products

    def _misfit(self, site: int) -> float:
        """Where a site's neighbours cannot fix the drift, its equation is checked without one."""
        system = self._search.system
        values = self._sites.columns[:, 0]
        target = Blocks.singly(system.points[site : site + 1])
        rows = next(self._search.find(target)).columns.astype(np.int64)
        local = system.take(rows)
        products = self._products(self._sites, None, target)
        try:
            factor = linalg.cho_factor(local.variogram.covariance(local.points, local.points) + np.diag(local.noise))
        except linalg.LinAlgError:
            raise UnstableSystem from None
        if not np.isfinite(products).all():
            return math.nan
        solved = linalg.cho_solve(factor, self._sites.columns[rows])
        weights = solved[:, 0]
        found = _unpack(products, system.drift[site : site + 1])[0][0]
        if np.isnan(found):
            found = products[0, -1, 0]
        else:
            moments = local.drift.T @ solved
            weights = weights - solved[:, 1:] @ np.linalg.lstsq(moments[:, 1:], moments[:, 0], rcond=None)[0]
        return float(abs(values[site] - system.noise[site] * weights[rows == site][0] - found))


def _unpack(products: Floats, drift: Floats) -> tuple[Floats, ...]:
    """Return the prediction, `Conditioner.explained` and the inverse of the information, all by target.

    The prediction is NaN where a target has no site, or too few to fix the drift.
    """
    information = products[:, 1:-1, 1:-1]
    if drift.shape[1] > 1:
        information = information + np.tril(information, -1).swapaxes(1, 2)
        eigenvalues = np.linalg.eigvalsh(information)
        solvable = eigenvalues[:, 0] > _SINGULAR * eigenvalues[:, -1]
        inverse = np.linalg.inv(np.where(solvable[:, None, None], information, np.eye(drift.shape[1])))
    else:
        solvable = products[:, 0, 0] >= 0.0
        inverse = 1.0 / np.where(solvable[:, None, None], information, 1.0)
    explained = np.column_stack([products[:, -1, -1], products[:, -1, 1:-1]])
    trend = np.einsum("ij,ijk,ik->i", drift - explained[:, 1:], inverse, products[:, 1:-1, 0])
    return np.where(solvable, products[:, -1, 0] + trend, np.nan), explained, inverse
