"""The sites of one region, their share of the solve, and the surface within that region."""

from __future__ import annotations

import functools
from dataclasses import replace

import numpy as np

from ..._compiled.pairs import tree_blocks
from ..._compiled.tree import build_tree, unsorted
from ..._data.sites import merge_sites
from ..._geometry.regions import Blocks
from ..._products.base import Evaluator
from ..._products.matrix_free import plain_sums, shared_sums
from ..._runtime.arrays import Floats
from ..._runtime.errors import KrigingError
from ..._runtime.monitor import SILENT, Monitor
from ..._runtime.team import Team
from ..._solutions.base import Request
from ..._solutions.sums import Sums
from ..._solvers.direct import DirectOperator
from ..._solvers.iterative import IterativeOperator
from ..._solvers.operator import Weights
from ..._solvers.system import System
from ..._uncertainty.variance import Variances
from ..setting import Regions, Setting
from .essential import essential
from .preconditioner import SharedVecchia
from .product import SharedProduct

_PROXIES_SHARE = 0.05  # of the allowed residual, for the others' part of the sums at the targets
_TIGHTENINGS, _CHECKED = 4, 32
_AGGREGATE = 0.12  # the size of another part's aggregate, over its distance from the region


class Part:
    """Distinct sites in the order of their tree, each with the mean of its measurements."""

    def __init__(self, regions: Regions, rows: Floats) -> None:
        self._regions = regions
        sites = merge_sites(rows[:, :-1], rows[:, -1])
        points = sites.points + sites.origin
        tree = build_tree(regions.metric.in_ranges(points))
        self._points = points.take(tree.order, axis=0)
        self._values = sites.values[tree.order]
        self._shares = sites.shares[tree.order]
        self._tree = tree

    def __len__(self) -> int:
        return len(self._values)

    def solve(self, setting: Setting, team: Team, monitor: Monitor) -> PartSurface:
        """Solve in step with the other parts."""
        points, variogram = self._points, setting.variogram
        drift = setting.drift.columns(points, np.zeros((len(points), 0)))
        system = System(
            points, variogram.nugget * self._shares, drift, np.arange(len(points), dtype=np.int32), variogram
        )
        product = SharedProduct(team, self._regions, self._tree, points, variogram)
        make_inverse = functools.partial(SharedVecchia, team, self._regions)
        operator = IterativeOperator(
            system, lambda *_: product, self._regions.metric, self._tree, team=team, make_inverse=make_inverse
        )
        solved = operator.solve(self._values, setting.allowed, monitor.part(0.0, 0.97))
        solved = replace(solved, operator=DirectOperator(system), information=setting.information)  # frees the matrices
        sources, weights = self._sources(product, solved.weights, _PROXIES_SHARE * setting.allowed)
        sums = Sums(DirectOperator(replace(system, points=sources)), weights, True)
        return PartSurface(sums, replace(solved, operator=DirectOperator(self._with_aggregates(system, team))))

    def _sources(self, product: SharedProduct, weights: Floats, accuracy: float) -> tuple[Floats, Floats]:
        """Return the sources of the region's sums and their weights, checked by plain sums on the region's border."""
        team = product.team
        own = self._points[np.random.default_rng(0).integers(len(self), size=_CHECKED)]
        everywhere = np.concatenate(team.gather(own))[:: team.size]
        places = self._regions.nearest_in(team.rank, everywhere)
        exact = shared_sums(team, product.variogram, self._points, weights, places, SILENT)
        for asked in accuracy * 0.03 ** np.arange(_TIGHTENINGS):
            sources, widened = product.with_others(weights, asked)
            widened_weights = widened(weights)
            found = plain_sums(product.variogram, sources, widened_weights, places, SILENT)
            if team.largest(float(np.abs(found - exact).max())) <= accuracy:
                return sources, widened_weights
        raise KrigingError("The surface cannot be evaluated within TOLERANCE for this model. Raise it, or the nugget.")

    def _with_aggregates(self, system: System, team: Team) -> System:
        """Return the own sites with the others' near the region, and with aggregates for the rest."""
        tree = self._tree
        regions = self._regions
        counts = 1.0 / self._shares
        table = np.column_stack([np.ones(len(self)), system.points, system.drift]) * counts[:, None]
        running = np.vstack([np.zeros(table.shape[1]), np.cumsum(table, axis=0)])

        def seen_from(rank: int) -> Floats:
            low, high = regions.low[rank], regions.high[rank]
            whole, _, _, sites = essential(tree, low, high, lambda nodes, gaps: tree.size[nodes] < _AGGREGATE * gaps)
            return np.vstack([table[sites], running[tree.stop[whole]] - running[tree.start[whole]]])

        others = np.vstack(
            team.exchange([table[:0] if rank == team.rank else seen_from(rank) for rank in range(team.size)])
        )
        points, drift = np.hsplit(others[:, 1:] / others[:, :1], [system.points.shape[1]])
        noise = np.append(system.noise, system.variogram.nugget / others[:, 0])
        points, drift = np.vstack([system.points, points]), np.vstack([system.drift, drift])
        return System(points, noise, drift, np.arange(len(noise)), system.variogram)


class PartSurface:
    """The global surface within one region: its ``sums``, and what was ``solved``, with the system of its variances."""

    def __init__(self, sums: Sums, solved: Weights) -> None:
        self._sums = sums
        self.solved = solved

    def evaluator(self, request: Request, doubts: set[str]) -> Evaluator:
        """Return the map from targets to a column of their sums, and those of any `Conditioner.explained`."""
        evaluators = list(self._sums.estimator(request, SILENT).evaluators)
        if request.moments:
            variances = Variances(self.solved, always_exact=False)
            variances.doubts = doubts
            reduction = variances.reduction(request.region.count, request.sample, None, request.accuracy, SILENT)
            evaluators.append(reduction.evaluator)

        def evaluate(targets: Blocks) -> Floats:
            tree = build_tree(targets.points)
            return unsorted(tree, np.column_stack([one.run(tree_blocks(tree), SILENT) for one in evaluators]))

        return Evaluator(evaluate)
