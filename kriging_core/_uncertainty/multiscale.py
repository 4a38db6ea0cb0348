"""Variances on large data.

Each box of targets is conditioned on all the sites: one by one nearby, and in aggregates farther off. That rests on
M. L. Stein, "The screening effect in kriging", Annals of Statistics 30 (2002), 298-323.

1. The targets are halved until a box has few sites in and around it.
2. Its rows are sorted, the nearest first, and factored. With z = L⁻¹ k, row i lowers a target's variance by zᵢ².
3. The aggregates that lower the variance of some probe notably are split, until the probes' variances settle.
   Each round leaves out the last rows, as far as they told nothing in the round before.
4. The last rows, which together tell almost nothing, are dropped.
5. If the box has many targets, its far rows are replaced by their `Skeleton`, and its halves start from that system.
"""

from __future__ import annotations

import functools
from typing import Callable, NamedTuple

import numpy as np

from .._compiled.tree import cut
from .._compiled.triangular import factor, whiten
from .._geometry.regions import Blocks
from .._products.base import Evaluator
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .aggregates import Box
from .covariances import Covariances
from .probes import rows_needed, spread_over
from .skeleton import skeleton_of

# The constants were chosen on 824 cases of benchmarks/error_map.py, and checked on 206 others.
_ANGLE = 1.6  # an aggregate's size over its distance, in the first cut
_HALO = 0.25  # of a box's side, two steps between probes: rows within it start as single sites, and are all kept
_NEAR = 0.3  # likewise, those that no skeleton replaces
_FIRST_ROWS = 500  # a box whose first cut has more is halved,
_BOX_ROWS = 1000  # and so is one whose cut grows beyond this
_MOST_ROWS = 3000  # of a box that cannot be halved
_SETTLED = 0.005  # a change of the probes' variances that ends the refinement
_NOTABLE = 0.02  # of that: what one aggregate may tell a probe unsplit, and the rows that a round leaves out together
_DROPPED = 0.003  # of a probe's variance: what the dropped rows may tell it together
_OVERHEAD = 1.2e8  # multiplications that take as long as the steps of a box's halves
_LEAST_VARIANCE = 1e-11  # below this, a variance is rounding
_LEFT_OUT = 100  # sites that are left out in turn from one system
_NO_DRIFT = np.zeros((0, 0))
_UNSETTLED = (
    "The standard error did not settle as it was refined, so in places it may be off by more than the usual 3%. A "
    "larger nugget, or METHOD=direct, cures that."
)


class _Local(NamedTuple):
    """A box's system: its ``rows`` at their ``places`` in ranges, with their covariance ``matrix`` and ``drift``."""

    rows: Integers
    places: Floats
    matrix: Floats
    drift: Floats

    def take(self, slots: Integers) -> _Local:
        matrix = self.matrix.take(slots, axis=0).take(slots, axis=1)
        return _Local(self.rows[slots], self.places[slots], matrix, self.drift[slots])


class _Solved(NamedTuple):
    """A ``local`` system with its ``lower`` factor. ``told`` is z for each probe, over the root of its ``totals``."""

    local: _Local
    lower: Floats
    told: Floats
    totals: Floats


class Multiscale:
    """Any thread may use it, and may call ``warn``, repeatedly.

    ``prior`` returns the targets' variances without any observation. A target reaches ``radius`` ranges from its place.
    """

    def __init__(
        self,
        covariances: Covariances,
        prior: Callable[[Floats], Floats | float],
        radius: float,
        warn: Callable[[str], None],
    ) -> None:
        self._covariances = covariances
        self._aggregates = covariances.aggregates
        self._prior = prior
        self._radius = radius
        self._warn = warn

    def evaluator(self, count: int) -> Evaluator:
        """Return the evaluator of `Conditioner.explained`, for so many targets in all. A batch sees 8,000 sites."""

        def evaluate(targets: Blocks) -> Floats:
            out = np.empty((len(targets.points), 1 + self._aggregates.drift.shape[1]))
            table = np.vstack([self._aggregates.metric.in_ranges(targets.points).T, np.arange(len(out))])
            self._descend(table, targets.points, out)
            return out

        return Evaluator(evaluate, int(np.clip(8000 * count / len(self._aggregates.tree.points), 256, 2**18)))

    def precisions(self, monitor: Monitor) -> Floats:
        """Return `Conditioner.precisions` for every site. The probes are the sites' own unit vectors."""
        tree = self._aggregates.tree
        out = np.empty((len(tree.points), 1 + self._aggregates.drift.shape[1]))

        def of_node(node: int) -> None:
            own = np.arange(tree.start[node], tree.stop[node])
            box = Box(tree.low[node], tree.high[node])
            rows = self._aggregates.cut(box.widened(_HALO * box.side), _ANGLE, len(self._aggregates.noise))
            inside = np.maximum(rows - len(tree.points), 0)
            holds_own = (rows >= len(tree.points)) & (tree.start[inside] <= own[-1]) & (own[0] < tree.stop[inside])
            rows = self._aggregates.split(rows, np.where(holds_own, -1.0, np.inf), len(self._aggregates.noise))
            solve = functools.partial(self._solved_for_sites, own)
            solved, has_settled = self._refined(rows, box, solve, max(_MOST_ROWS, len(rows) + 1), 0.4 * _SETTLED)
            if not has_settled:
                self._warn(_UNSETTLED)
            drift = _whitened(solved.lower, solved.local.drift)
            on_drift = np.einsum("ij,ik->jk", solved.told, drift) * np.sqrt(solved.totals)[:, None]
            out[tree.order[own]] = np.column_stack([solved.totals, on_drift])

        run_all(of_node, cut(tree, _LEFT_OUT).tolist(), monitor)
        return out

    def _descend(self, table: Floats, points: Floats, out: Floats, failures: int = 0) -> None:
        """Do steps 1 to 3 for some targets. The table has a row for each of their axes, and one of their numbers.

        Where halving has twice failed to make the rows few, as in a hole under a smooth model, a box may have many.
        """
        box = Box(table[:-1].min(axis=1), table[:-1].max(axis=1))
        can_be_halved = box.side > 0.0
        most = _BOX_ROWS if can_be_halved and failures < 2 else _MOST_ROWS
        first = _FIRST_ROWS if box.side > self._radius else most  # halving a box within one cell gains little
        rows = self._aggregates.cut(box.widened(self._radius + _HALO * box.side), _ANGLE, first, self._radius / 8.0)
        if len(rows) < first or not can_be_halved:
            solve = functools.partial(self._solved_for_targets, _probes(table, box, points))
            solved, has_settled = self._refined(rows, box, solve, most, _SETTLED)
            if not (can_be_halved or (has_settled and len(rows) < first)):
                self._warn(_UNSETTLED)
            if has_settled or not can_be_halved:
                self._finish(solved, table, box, points, out)
                return
            failures += 1
        for half in _halves(table, box):
            self._descend(half, points, out, failures)

    def _refined(
        self, rows: Integers, box: Box, solve: Callable[[_Local], _Solved], most: int, settled: float
    ) -> tuple[_Solved, bool]:
        """Do steps 2 and 3. Return the last system, and whether it has settled with fewer than so many rows."""
        aggregates = self._aggregates
        before: Floats | float = np.inf
        while True:
            places = aggregates.facing(rows, box)
            gaps = self._gaps(places, box)
            order = np.argsort(gaps, kind="stable")
            rows = rows[order]
            places = places[order]
            matrix = self._covariances.among(rows, aggregates.unscaled(places))
            solved = solve(_Local(rows, places, matrix, aggregates.drift[rows]))
            excess = np.abs(solved.told).max(axis=1) ** 2 * aggregates.shares[rows] / (_NOTABLE * settled)
            if excess.max() <= 1.0 or np.abs(before / solved.totals - 1.0).max() < settled:
                return solved, True
            # The more an aggregate tells, the finer it is split.
            shrinking = np.where(excess > 1.0, np.clip(np.maximum(excess, 1.0) ** -0.3, 0.35, 0.9), 1.0)
            needed = rows_needed(solved.told, max(_within(gaps, _HALO * box.side), 1), _NOTABLE * settled)
            rows = aggregates.split(rows[:needed], (aggregates.sizes[rows] * shrinking)[:needed], most)
            if len(rows) == most:
                return solved, False
            before = solved.totals

    def _finish(self, solved: _Solved, table: Floats, box: Box, points: Floats, out: Floats) -> None:
        """Do steps 4 and 5."""
        gaps = self._gaps(solved.local.places, box)
        size = rows_needed(solved.told, max(_within(gaps, _HALO * box.side), 1), _DROPPED)
        lower = solved.lower[:size, :size].copy()
        local = solved.local
        near = min(_within(gaps, _NEAR * box.side), size)
        drift = _whitened(lower, local.drift[:size])
        count = table.shape[1]
        # A half keeps about 0.4 of the near rows, and a skeleton has about 30.
        if box.side and count * (_work(size) - _work(0.4 * near + 30.0)) > _OVERHEAD + 2.0 * size**3:
            skeleton = skeleton_of(lower, solved.told[:size], drift, near) if size > near + 30 else None
            local = local.take(np.append(np.arange(near), skeleton.rows) if skeleton else np.arange(size))
            if skeleton:
                local.matrix[near:, near:] = skeleton.covariance
                local.drift[near:] = skeleton.drift
            for half in _halves(table, box):
                inner = Box(half[:-1].min(axis=1), half[:-1].max(axis=1))
                own = local.take(np.argsort(self._gaps(local.places, inner), kind="stable"))
                self._finish(self._solved_for_targets(_probes(half, inner, points), own), half, inner, points, out)
            return
        places = self._aggregates.unscaled(local.places[:size])
        for part in spans(count, 100_000 // size + 16, count):
            numbers = table[-1, part].astype(np.int64)
            towards = self._covariances.towards(local.rows[:size], places, points.take(numbers, axis=0))
            out[numbers] = whiten(lower, towards, drift)

    def _solved_for_targets(self, probes: Floats, local: _Local) -> _Solved:
        lower = factor(local.matrix)
        told = self._covariances.towards(local.rows, self._aggregates.unscaled(local.places), probes)
        variances = np.maximum(self._prior(probes) - whiten(lower, told, _NO_DRIFT)[:, 0], _LEAST_VARIANCE)
        return _Solved(local, lower, told / np.sqrt(variances), variances)

    def _solved_for_sites(self, sites: Integers, local: _Local) -> _Solved:
        lower = factor(local.matrix)
        told = 1.0 * (local.rows[:, None] == sites)
        precisions = np.maximum(whiten(lower, told, _NO_DRIFT)[:, 0], 1e-100)
        return _Solved(local, lower, told / np.sqrt(precisions), precisions)

    def _gaps(self, places: Floats, box: Box) -> Floats:
        """Return the squared distances from a box's targets."""
        gaps = np.maximum(np.maximum(places - box.high, box.low - places) - self._radius, 0.0)
        return np.asarray(np.einsum("ij,ij->i", gaps, gaps))


def _within(gaps: Floats, distance: float) -> int:
    """Return how many of some squared distances are within a distance."""
    return int(np.count_nonzero(gaps <= distance**2))


def _work(rows: float) -> float:
    """Return the time of one target, in multiplications. A covariance takes as long as about a hundred."""
    return rows * (rows + 100.0)


def _whitened(lower: Floats, drift: Floats) -> Floats:
    whitened = np.array(drift, order="C")
    if whitened.size:
        whiten(lower, whitened, _NO_DRIFT)
    return whitened


def _probes(table: Floats, box: Box, points: Floats) -> Floats:
    return points.take(table[-1, spread_over(table, *box)].astype(np.int64), axis=0)


def _halves(table: Floats, box: Box) -> list[Floats]:
    """Return the targets in parts, halved along each axis that is nearly as long as the longest."""
    parts = [table]
    for axis in np.flatnonzero(box.high - box.low > 0.7 * box.side):
        middle = min(0.5 * (box.low[axis] + box.high[axis]), np.nextafter(box.high[axis], -np.inf))
        sides = ((part, part[axis] <= middle) for part in parts)
        parts = [part.compress(flags, axis=1) for part, below in sides for flags in (below, ~below) if flags.any()]
    return parts
