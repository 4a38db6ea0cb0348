"""The fast product for a whole variogram: each term in its own coordinates, by its own plan."""

from __future__ import annotations

import math
from typing import Any, Callable

import numpy as np

from ..._compiled.pairs import Reach
from ..._compiled.tree import build_tree, unsorted
from ..._geometry.regions import Blocks, Region
from ..._runtime.accelerator import uses_kernels
from ..._runtime.arrays import Floats, Integers
from ..._runtime.monitor import Monitor
from ..._runtime.threads import run_all, spans
from ..._variogram.model import Term, Variogram
from ..._variogram.shapes import Shape
from ..base import TYPICAL_ITERATIONS, Evaluator, Multiply, Product, batch_for
from ..matrix_free import PlainProduct
from ..sparse import SparseSums, tabulated
from ..terms import SumOfTerms
from .histogram import RadialHistogram
from .lattice import Lattice
from .layered import LayeredLattice, Relief
from .plan import Plan, Workload, make_plan

_CROWD = 100  # neighbours at which a source is cheaper on one more lattice than in pairs, with as many targets
_FFT_ROUNDINGS = 10.0  # the worst of a convolution is some roundings of its largest sum; the rest is a margin
_MOST_PAIRS, _FEW_PAIRS = 0.4, 1e7  # a share of all the pairs, and a number that is found in no time
_PLAIN_PAIR = 2e-9  # seconds on the core by which a plan is costed
_TARGETS_PER_TASK = 100_000
_MOST_PLANNED = 200_000_000  # targets; more would pay for an ever finer lattice, and memory would grow with the raster


def fast_product(points: Floats, variogram: Variogram) -> Product:
    """Return the product of METHOD=fast, in time and memory linear in the sites."""
    return SumOfTerms([_TermProduct(points, term) for term in variogram.terms])


def globe_product(points: Floats, variogram: Variogram) -> Product:
    """Do as `fast_product`, for points and targets that have three coordinates and lie on a globe."""
    return SumOfTerms([_TermProduct(points, term, Region.around(points)) for term in variogram.terms])


class _TermProduct:
    def __init__(self, points: Floats, term: Term, on_globe: Region | None = None) -> None:
        self._points = points
        self._term = term
        self._on_globe = on_globe
        self._tree = build_tree(self._in_ranges(points))

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        tree, sill = self._tree, self._term.sill
        workload = Workload(
            Region(tree.low[0], tree.high[0], len(weights)), TYPICAL_ITERATIONS, self._relief(None, accuracy)
        )
        split = self._split(sill * weights[tree.order], workload, accuracy, monitor.part(0.0, 0.3))
        if split is None:
            return self._plain().on_sites(weights, accuracy, monitor)
        near = split.near.on_sources(split.plan.pairs, split.precision, monitor.part(0.3, 1.0))

        in_order = bool((np.diff(tree.order) == 1).all())  # the solver's own tree is mostly this one

        def multiply(vector: Floats, monitor: Monitor) -> Floats:
            vector = vector if in_order else vector[tree.order]
            sums = near(vector, monitor.part(0.0, 0.4))
            add_smooth = split.smooth_sums(vector, monitor.part(0.4, 0.9))
            batches = spans(len(sums), _TARGETS_PER_TASK, 5000)
            run_all(lambda batch: add_smooth(tree.points[batch], sums[batch]), batches, monitor.part(0.9, 1.0))
            sums *= sill
            return sums if in_order else unsorted(tree, sums)

        return multiply

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        given = weights
        weights = self._term.sill * weights[self._tree.order]
        box = Region.around(self._in_ranges(region.corners()))
        workload = Workload(
            Region(box.low, box.high, min(region.count, _MOST_PLANNED)), 1, self._relief(region, accuracy)
        )
        split = self._split(weights, workload, accuracy, monitor)
        if split is None:
            return self._plain().on_targets(given, region, accuracy, monitor)
        near = split.near
        add_smooth = split.smooth_sums(weights, monitor.part(1.0, 1.0))

        def evaluate(targets: Blocks) -> Floats:
            points = self._in_ranges(targets.points)
            sums = near.evaluate(weights, Blocks(points, targets.starts))
            add_smooth(points, sums)
            return sums

        return Evaluator(evaluate, batch_for(8.0 * split.plan.pairs / workload.targets.count))

    def _split(self, weights: Floats, workload: Workload, accuracy: float, monitor: Monitor) -> Split | None:
        """Return the best plan's parts, or None if plain summation is better, as it can be on the globe with time."""
        tree, shape, targets = self._tree, self._term.shape, workload.targets
        span = float(np.linalg.norm(np.maximum(tree.high[0], targets.high) - np.minimum(tree.low[0], targets.low)))
        crowd = max(int(_CROWD * min(len(weights) / targets.count, 1.0) ** 0.5), 4)
        histogram = RadialHistogram(tree, weights, 1.001 * span or 1.0, crowd)
        plan = make_plan(shape, histogram, workload, accuracy)
        all_pairs = len(weights) * targets.count
        is_poor = plan.pairs > _MOST_PAIRS * all_pairs or plan.seconds > _PLAIN_PAIR * all_pairs * workload.uses
        if is_poor and plan.pairs > _FEW_PAIRS and uses_kernels():
            return None
        return Split(histogram, plan, shape, weights, workload, accuracy, monitor)

    def _plain(self) -> Product:
        return PlainProduct(self._points, Variogram(0.0, (self._term,)))

    def _relief(self, targets: Region | None, accuracy: float) -> Relief | None:
        return Relief.of(self._on_globe, targets or self._on_globe, accuracy) if self._on_globe else None

    def _in_ranges(self, points: Floats) -> Floats:
        """Lattices have at least two axes, so a line is laid in the plane."""
        scaled = self._term.in_ranges(points)
        return np.pad(scaled, ((0, 0), (0, 1))) if points.shape[1] == 1 else scaled


class Split:
    """One term's correlation as lattices and a sparse part, with vectors in the order of its tree."""

    def __init__(
        self,
        histogram: RadialHistogram,
        plan: Plan,
        shape: Shape,
        weights: Floats,
        workload: Workload,
        accuracy: float,
        monitor: Monitor,
    ) -> None:
        self.plan = plan
        tree, targets, levels = histogram.tree, workload.targets, plan.levels
        depth = np.zeros(len(weights), np.uint8)
        self._lattices: list[tuple[Lattice, Integers | slice]] = []
        for index, level in enumerate(levels):
            monitor.report(index / len(levels))
            members = np.flatnonzero(histogram.crowding < level.layout.reach)
            depth[members] += 1
            kernel = _difference(level.smooth, levels[index - 1].smooth) if index else level.smooth
            if len(members):
                chosen = slice(None) if len(members) == len(weights) else members
                precision = _precision(_FFT_ROUNDINGS * histogram.largest_sum(kernel), accuracy)
                given = tree.points[chosen], targets, level.layout, kernel, precision
                self._lattices.append(
                    (LayeredLattice(*given, workload.relief) if workload.relief else Lattice(*given), chosen)
                )
        radii = np.array([self.plan.cutoff, *(level.smooth.radius for level in levels)])
        tables = np.array([shape.table, *(level.smooth.remainder_table() for level in levels)])
        self.near = SparseSums(tree, Reach.of(tree, radii[depth]), tabulated(tables, depth))
        self.precision = _precision(np.abs(tables[:, 0, 0][depth] * weights).max() * math.sqrt(_CROWD), accuracy)

    def smooth_sums(self, weights: Floats, monitor: Monitor) -> Callable[[Floats, Floats], None]:
        """Return the function that adds the lattices' part of the sums at some points to an array."""
        parts = zip(self._lattices, monitor.split(len(self._lattices)))
        fields = [(lattice, lattice.field(weights[members], part)) for (lattice, members), part in parts]

        def add(points: Floats, out: Floats) -> None:
            for lattice, field in fields:
                lattice.add_values(field, points, out)

        return add


def _precision(size: float, accuracy: float) -> Any:
    """Return single precision if rounding a number of this size to it keeps the accuracy."""
    return np.float32 if np.finfo(np.float32).eps * size < accuracy else np.float64


def _difference(finer: Callable[[Floats], Floats], coarser: Callable[[Floats], Floats]) -> Callable[[Floats], Floats]:
    return lambda s: finer(s) - coarser(s)
