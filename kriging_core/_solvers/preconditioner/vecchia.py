"""The preconditioner: a sparse factor of the inverse covariance, by Vecchia's approximation on a hierarchy.

Each group's members are regressed on the group's own value and on its ``conditions``, the nearest items. The
standardised errors B z of those are nearly independent, so BᵀB is nearly the inverse of C + N. On single sites that
fails where noise dominates, as it does in dense data and for smooth models with a nugget, because a few noisy
neighbours do not screen off the rest. Group means do, and so act as a coarse level at every scale.

A. V. Vecchia, "Estimation and model identification for continuous spatial processes", Journal of the Royal Statistical
Society B 50 (1988), 297-312.
"""

from __future__ import annotations

import functools

import numpy as np

from ..._compiled.jit import LANES, kernel_or
from ..._compiled.lookup import Covariance
from ..._compiled.tree import LEAF, Tree
from ..._runtime.accelerator import has_numba
from ..._runtime.arrays import Floats, Integers, zeros
from ..._runtime.monitor import Monitor
from ..._runtime.resources import cores
from ..._runtime.threads import run_all, spans
from ..._runtime.vectors import combine
from ..._variogram.model import Term
from ..system import System
from . import batched
from .conditioning import conditioning_sets
from .hierarchy import Hierarchy, build_hierarchy
from .regressions import regress

if has_numba():
    from ..._compiled.lanes import load, plus_product, repeated, store

_MOST_LANES = 4  # threads that apply the factor, each with a vector of its own; more would only wait for memory
_MOST_FOR_SINGLE = 80  # neighbours; more are for smooth models, whose rows cancel too much for single precision


class Vecchia:
    """An approximate inverse of C + N, for sites in the order of a tree that was built in the ranges of ``metric``.

    ``singular`` says that some site repeats its neighbours to within rounding.
    """

    def __init__(self, tree: Tree, metric: Term, system: System, neighbours: int, monitor: Monitor) -> None:
        points, noise, variogram = system.points, system.noise, system.variogram
        neighbours += -neighbours % LANES  # a row of B is a whole number of vectors
        covariance = Covariance.of(variogram, points.shape[1])
        smooth = metric.shape.is_smooth
        tree, hierarchy, roots = self._with_others(
            tree, build_hierarchy(tree, points, noise, covariance, smooth), system
        )
        self._hierarchy, self._sites = _for_applying(hierarchy), len(tree.points)
        parts = conditioning_sets(tree, hierarchy, roots, metric, neighbours, monitor.part(0.0, 0.3))
        stretches = monitor.part(0.3, 1.0).split(len(parts))
        self._factors = [_Factor(*part, covariance, stretch) for part, stretch in zip(parts, stretches)]
        self.singular = any(factor.singular for factor in self._factors)

    def __call__(self, vector: Floats) -> Floats:
        """Return BᵀB times the vector."""
        hierarchy, sites = self._hierarchy, self._sites
        values = zeros(len(hierarchy.share))
        values[: len(vector)] = vector
        _combine_upwards(hierarchy, sites, values)
        self._fetch(values)
        lanes = min(cores(), _MOST_LANES, len(hierarchy.groups) // 2000 + 1)

        def pull(lane: int) -> Floats:
            pulls = zeros(len(values))
            for factor in self._factors:
                first, last = (len(factor.conditions) * end // lanes for end in (lane, lane + 1))
                _pull(factor.hierarchy, factor.conditions, factor.first_row, factor.rows, values, first, last, pulls)
            return pulls

        result: Floats = functools.reduce(lambda total, own: combine(1.0, total, 1.0, own), run_all(pull, range(lanes)))
        self._give_back(result)
        result[sites] += np.sum(values[self._roots] * self._root_precisions)
        _spread_downwards(hierarchy, sites, result)
        return result[: len(vector)]

    def _with_others(self, tree: Tree, own: Hierarchy, system: System) -> tuple[Tree, Hierarchy, Integers]:
        """Return the tree and the hierarchy of all items that may be conditions, and the roots. This adds none."""
        self._roots = np.array([len(system)])
        self._root_precisions = 1.0 / (system.variogram.sill + own.noise[self._roots])
        return tree, own, np.zeros(1, np.int64)

    def _fetch(self, values: Floats) -> None:
        """Fill in the values of any items that were added."""

    def _give_back(self, pulls: Floats) -> None:
        """Pass on the pulls on those, and add the pulls on the own items from elsewhere."""


class _Factor:
    """The ``rows`` of B for some groups, each from its ``first_row`` on, over ``conditions`` of one length."""

    def __init__(self, hierarchy: Hierarchy, conditions: Integers, covariance: Covariance, monitor: Monitor) -> None:
        self.hierarchy = _for_applying(hierarchy)
        self.conditions = conditions
        neighbours = conditions.shape[1]
        self.first_row = np.concatenate([[0], np.cumsum(hierarchy.counts - 1)])
        precision = np.float32 if neighbours <= _MOST_FOR_SINGLE else np.float64
        self.rows = np.empty((self.first_row[-1], neighbours + LEAF), precision)

        def fill(span: slice) -> int:
            return regress(hierarchy, covariance, conditions, self.first_row, span.start, span.stop, self.rows)

        self.singular = any(run_all(fill, spans(len(conditions), 4_000_000 // neighbours**2, 100), monitor))


def _for_applying(hierarchy: Hierarchy) -> Hierarchy:
    """Return the hierarchy without the places and the noise, which only the regressions need."""
    return hierarchy._replace(place=hierarchy.place[:0].copy(), noise=hierarchy.noise[:0].copy())


@kernel_or(batched.combine_upwards)
def _combine_upwards(hierarchy: Hierarchy, sites: int, values: Floats) -> None:
    for group in range(len(hierarchy.groups) - 1, -1, -1):
        total = 0.0
        for a in range(hierarchy.counts[group]):
            member = np.uint32(hierarchy.members[group, a])
            total += hierarchy.share[member] * values[member]
        values[sites + hierarchy.groups[group]] = total


@kernel_or(batched.pull)
def _pull(
    hierarchy: Hierarchy,
    conditions: Integers,
    first_row: Integers,
    rows: Floats,
    values: Floats,
    first: int,
    last: int,
    pulls: Floats,
) -> None:
    """Add some groups' part of BᵀB times the values to ``pulls``. Unused columns of B are zero."""
    neighbours, width = conditions.shape[1], rows.shape[1]
    items = np.empty(width, np.uint32)
    local = np.empty(width)
    own = np.empty(width)
    sums = np.empty(LANES)
    for group in range(first, last):
        for b in range(neighbours):
            items[b] = max(conditions[group, b], 0)
        for b in range(LEAF):
            items[np.uint64(neighbours + b)] = hierarchy.members[group, b]
        for b in range(width):
            local[b], own[b] = values[items[b]], 0.0
        for row in range(np.uint64(first_row[group]), np.uint64(first_row[group + 1])):
            parts = repeated(0.0)
            for b in range(0, width, LANES):
                parts = plus_product(parts, load(rows[row], b), load(local, b))
            store(sums, 0, parts)
            error = 0.0
            for lane in range(LANES):
                error += sums[lane]
            for b in range(0, width, LANES):
                store(own, b, plus_product(load(own, b), load(rows[row], b), repeated(error)))
        for b in range(width):
            pulls[items[b]] += own[b]


@kernel_or(batched.spread_downwards)
def _spread_downwards(hierarchy: Hierarchy, sites: int, result: Floats) -> None:
    """Pass each group's total on to its members."""
    for group in range(len(hierarchy.groups)):
        total = result[sites + hierarchy.groups[group]]
        for a in range(hierarchy.counts[group]):
            member = np.uint32(hierarchy.members[group, a])
            result[member] += hierarchy.share[member] * total
