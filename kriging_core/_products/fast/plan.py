"""The cheapest stack of lattices that meets an accuracy, chosen before anything is allocated.

Each level's kernel is its smooth part less the one before, so it reaches only as far as the radius before. A source
goes down the levels while it is crowded within their radius, and what is left of its correlation is summed over
pairs. Finding the levels is a shortest path down a ladder of steps.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..._geometry.regions import Region
from ..._runtime.accelerator import uses_kernels
from ..._runtime.arrays import Floats
from ..._runtime.resources import memory
from ..._variogram.shapes import Shape
from ..base import MOST_AXES
from ..sparse import most_stored_pairs
from .histogram import RUNG, RadialHistogram
from .lattice import Layout
from .layered import Relief
from .splitting import SmoothPart, interpolation_errors

# For each order of spline, the radii in steps that are tried, with the degree that gave each the least error.
_SPLITS = {
    6: ((0, 0), (2, 2), (3, 3), (3.5, 4), (4, 4), (4.5, 5), (5, 5), (6, 5), (7, 5), (8, 5), (10, 5), (13, 5)),
    12: ((0, 0), (3, 3), (4, 4), (5, 5), (6, 6), (7, 7), (8, 8), (10, 10), (12, 11), (16, 11), (22, 11)),
}
ORDERS = tuple(_SPLITS)
_PEAK_OVER_RMS = 3.0  # of the product's error; the estimate is itself taken where the weights are heaviest
_ROUNDING = 4e-16  # errors below this are those of the estimate itself
_TILE_SIDES = (1.0, 2.0, 4.0, 8.0, 16.0)  # in reaches
_MOST_TILES = 2.0**60  # in all, so that a tile's flat index fits in 64 bits
_LARGEST_JUMP = 16  # rungs between levels

# Nanoseconds on one core, measured on a 2.4 GHz AMD Zen 3. Only their ratios matter.
_MAKE_NODE, _USE_NODE, _SORT_POINT = 10.0, 16.0, 150.0
_PAIR = {True: (7.0, 1.0), False: (90.0, 2.0)}  # to find one and to use it, with the kernels and without
_STENCIL = {True: (35.0, 0.8), False: (150.0, 4.0)}  # for a point, and for each of its nodes
_MAKE_LEVEL, _USE_LEVEL = 4e6, 4e5
# Beyond the first, a plan that keeps more than so many pairs for each source must be worth finding them each time.
# A large job then takes a finer lattice, and half the memory. With more than two axes that would double its time.
_ROOMY_PAIRS, _PAIRS_PER_SOURCE = 1.3e8, 20.0
_BYTES_PER_NODE, _MEMORY_SHARE = 14.0, 0.2


@dataclass(frozen=True)
class Workload:
    """How often a product is used, and on what targets. With a ``relief``, the lattices have layers."""

    targets: Region
    uses: int
    relief: Relief | None = None


@dataclass(frozen=True)
class Level:
    """A lattice and the smooth part that it brings the sum up to."""

    layout: Layout
    smooth: SmoothPart


@dataclass(frozen=True)
class Plan:
    """Levels from coarse to fine, for a correlation that counts as zero beyond ``cutoff``.

    ``pairs`` is the expected number in the sparse part, and ``seconds`` the expected time on one core.
    """

    cutoff: float
    levels: tuple[Level, ...]
    pairs: float
    seconds: float

    @property
    def radius(self) -> float:
        """The reach of what the levels leave."""
        return self.levels[-1].smooth.radius if self.levels else self.cutoff

    @property
    def entry(self) -> float:
        """The distance within which a source must be crowded to be on the last level."""
        return self.levels[-1].layout.reach if self.levels else math.inf


def find_cutoff(shape: Shape, histogram: RadialHistogram, accuracy: float) -> float:
    """Return the distance beyond which all the sources together add less than ``accuracy``."""
    if not shape.decays:
        return math.inf
    beyond = histogram.total_weights[:, 1:] * shape.correlation(histogram.edges[:-1] ** 2)
    tails = np.cumsum(beyond[:, ::-1], axis=1)[:, ::-1].max(axis=0)
    # Targets can lie at distances from a cluster where no source does, so the heaviest weight must have died too.
    small = (tails <= accuracy) & (
        shape.correlation(histogram.edges[:-1] ** 2) * histogram.total_weights.max() <= accuracy
    )
    cutoff = float(histogram.edges[np.argmax(small)]) if small.any() else math.inf
    return min(cutoff, 1.0) if shape.compact else cutoff


def make_plan(shape: Shape, histogram: RadialHistogram, workload: Workload, accuracy: float) -> Plan:
    """Return the plan with the least expected time."""
    planner = _Planner(shape, histogram, workload, accuracy)
    orders = _SPLITS if histogram.tree.points.shape[1] <= MOST_AXES else ()
    return min([planner.finish(planner.start), *map(planner.search, orders)], key=lambda plan: plan.seconds)


class _Planner:
    def __init__(self, shape: Shape, histogram: RadialHistogram, workload: Workload, accuracy: float) -> None:
        self._shape = shape
        self._histogram = histogram
        self._workload = workload
        self._accuracy = accuracy
        self._tile_counts: dict[tuple[float, float], int] = {}
        self._regions = (histogram.region, workload.targets)
        self._layers = 1
        if workload.relief:
            self._regions = (histogram.region.planar, workload.targets.planar)
            self._layers = workload.relief.layers
        self._targets_per_source = workload.targets.count / histogram.region.count
        is_planar = len(self._regions[0].low) == 2
        self._room = max(_ROOMY_PAIRS, _PAIRS_PER_SOURCE * histogram.region.count) if is_planar else math.inf
        self.start = Plan(find_cutoff(shape, histogram, 0.3 * accuracy), (), 0.0, 0.0)
        self._least = self.finish(self.start).seconds

    def search(self, order: int) -> Plan:
        """Return the best plan with splines of one order."""
        best = self.finish(self.start)
        unfinished = [self.start]
        span = self._histogram.edges[-1]
        step = min(span / 12.0, self.start.cutoff / 3.0)
        choice = 0
        while step > self._histogram.edges[0] and unfinished:
            step /= RUNG
            smooth, choice = self._least_smoothing(step, order, choice)
            # A level that costs more than a whole plan will cost yet more on a finer step.
            extended = [(plan, self._extend(plan, step, order, smooth)) for plan in unfinished]
            extended = [(plan, longer) for plan, longer in extended if longer.seconds < self._least]
            unfinished = [plan for plan, _ in extended][-_LARGEST_JUMP:]
            feasible = [longer for plan, longer in extended if smooth and smooth.radius * RUNG < plan.radius]
            if feasible:
                cheapest = min(feasible, key=lambda plan: plan.seconds)
                best = min(best, self.finish(cheapest), key=lambda plan: plan.seconds)
                self._least = min(self._least, best.seconds)
                if np.any(self._histogram.sample_crowding < cheapest.radius):
                    unfinished.append(cheapest)
        return best

    def finish(self, plan: Plan) -> Plan:
        """Return the plan with the cost of summing over pairs for the sources of its last level."""
        return self._with_pairs(plan, self._histogram.sample_crowding < plan.entry)

    def _with_pairs(self, plan: Plan, stopping: Floats) -> Plan:
        pairs = float(self._histogram.pairs_within(plan.radius)[stopping].sum()) * self._targets_per_source
        uses = self._workload.uses
        (finding, using) = _PAIR[uses_kernels()]
        searches = 1 if plan.pairs + pairs < min(most_stored_pairs(np.float32), self._room) else uses
        seconds = 1e-9 * pairs * (searches * finding + uses * using)
        return Plan(plan.cutoff, plan.levels, plan.pairs + pairs, plan.seconds + seconds)

    def _extend(self, plan: Plan, step: float, order: int, smooth: SmoothPart | None) -> Plan:
        """Return the plan with one more level, and the cost of the sources that stop before it."""
        histogram, uses, reach = self._histogram, self._workload.uses, plan.radius
        crowded = histogram.sample_crowding < reach
        plan = self._with_pairs(plan, (histogram.sample_crowding < plan.entry) & ~crowded)

        sides = [math.inf] if math.isinf(reach) else [math.inf, *(reach * side for side in _TILE_SIDES)]
        shortest = histogram.edges[-1] / _MOST_TILES ** (1.0 / max(histogram.tree.points.shape[1], 3))
        nodes, layout = self._least_nodes(step, order, reach, [side for side in sides if side > shortest])
        points = crowded.mean() * histogram.region.count
        per_point, per_node = _STENCIL[uses_kernels()]
        stencil = self._layers * (per_point + per_node * order ** len(self._regions[0].low))
        each_use = _USE_LEVEL + nodes * _USE_NODE + (points + self._workload.targets.count) * stencil
        seconds = 1e-9 * (_MAKE_LEVEL + nodes * _MAKE_NODE + points * _SORT_POINT + uses * each_use)
        if nodes * _BYTES_PER_NODE > _MEMORY_SHARE * memory():
            seconds = math.inf
        level = Level(layout, smooth or SmoothPart(self._shape, 0.0, 0))
        return Plan(plan.cutoff, (*plan.levels, level), plan.pairs, plan.seconds + seconds)

    def _least_nodes(self, step: float, order: int, reach: float, sides: list[float]) -> tuple[float, Layout]:
        """Return the fewest nodes that tiles with one of the sides need, and that layout."""
        _, _, halos, periods = Layout(step, order, reach, np.array(sides)[:, None]).geometry(*self._regions)
        counts = []
        for side, halo, period in zip(sides, halos.tolist(), periods.tolist()):
            if any(halo) and (side, reach) not in self._tile_counts:
                self._tile_counts[side, reach] = max(self._histogram.tiles(side, reach, len(halo)), 1)
            counts.append(self._layers * math.prod(period) * (self._tile_counts[side, reach] if any(halo) else 1))
        return min(counts), Layout(step, order, reach, sides[counts.index(min(counts))])

    def _least_smoothing(self, step: float, order: int, start: int) -> tuple[SmoothPart | None, int]:
        """Return the smooth part with the least radius that is accurate enough, looking from a nearby choice on."""
        options = [SmoothPart(self._shape, step * radius, degree) for radius, degree in _SPLITS[order]]
        choice = start
        while choice < len(options) and not self._accurate(options[choice], step, order):
            choice += 1
        if choice == len(options):
            return None, choice - 1
        while 0 < choice <= start and self._accurate(options[choice - 1], step, order):
            choice -= 1
        return options[choice], choice

    def _accurate(self, smooth: SmoothPart, step: float, order: int) -> bool:
        """Estimate the error as a sum of independent errors, one for each source."""
        histogram = self._histogram
        distances, errors = interpolation_errors(smooth, step, order)
        shells = histogram.shell(distances)
        squares = np.maximum(np.abs(errors) - _ROUNDING, 0.0) ** 2
        # Each error stands for a ring one step wide, which is its share of the shell.
        widths = np.append(histogram.edges, math.inf)[shells] * (1.0 - 1.0 / RUNG)
        by_shell = np.bincount(shells, squares * np.minimum(step / widths, 1.0), len(histogram.edges) + 1)[:-1]
        inner = histogram.edges < 4.0 * step
        by_shell[inner] = squares[:4].mean()
        variance = histogram.uncancelled(step) * (histogram.masses * by_shell).sum(axis=1).max()
        return _PEAK_OVER_RMS * math.sqrt(variance) <= self._accuracy
