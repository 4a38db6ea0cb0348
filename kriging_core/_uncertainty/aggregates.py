"""The observations at every scale: the sites, and each node of their tree as one aggregate observation.

A variance does not depend on the values, only on where the information is. So an aggregate can stand for its sites,
at their centre and with the sum of their precisions. A cut is a list of rows that holds each site once.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._compiled.jit import kernel_or
from .._compiled.tree import STACK, Tree, build_tree, children, joined, leaf_points, squared_gap
from .._runtime.arrays import Floats, Integers
from .._solvers.system import System
from .._variogram.model import Term

_LEAN = 0.5  # of the way from an aggregate's centre to its side that faces the targets, where that side hides the rest
_SIZES = np.geomspace(1e-9, 1e3, 300)  # ranges


class Box(NamedTuple):
    """The corners of a box, in the ranges of the metric."""

    low: Floats
    high: Floats

    @property
    def side(self) -> float:
        """The longest side."""
        return float((self.high - self.low).max())

    def widened(self, margin: float) -> Box:
        """Return the box with a margin all round."""
        return Box(self.low - margin, self.high + margin)


class Aggregates:
    """The rows of some ``branches``, each of which is a system of one variable: first all sites, and then all nodes.

    Attributes
    ----------
    centres, noise, drift, sizes
        Of each row. Centres and sizes are in the ranges of the ``metric``, and a site has the size 0.
    origins
        For each row, the number in its system's ``sites`` of one of its sites.
    shares
        The semivariance across a row over its noise, up to 1: how much of what it tells may change if it is split.
    """

    def __init__(self, branches: Sequence[System], metric: Term, floor: float) -> None:
        """A node is split only for its effect if its semivariance is below the share ``floor`` of its nugget."""
        self.metric = metric
        self.tree = tree = functools.reduce(joined, (build_tree(metric.in_ranges(one.points)) for one in branches))
        self._unscaling = np.linalg.inv(metric.in_ranges(np.eye(tree.points.shape[1])))
        noise, drift, sites = (
            np.concatenate([getattr(one, name) for one in branches])[tree.order] for name in ("noise", "drift", "sites")
        )
        precisions = 1.0 / np.maximum(noise, 1e-14)
        table = np.column_stack([np.ones(len(noise)), tree.points, drift]) * precisions[:, None]
        sums = _sums_over_nodes(tree, table)
        centres, of_nodes = np.hsplit(sums[:, 1:] / sums[:, :1], [tree.points.shape[1]])
        self.centres = np.vstack([tree.points, centres])
        self.noise = np.append(noise, 1.0 / sums[:, 0])
        self.drift = np.vstack([drift, of_nodes])
        self.origins = np.append(sites, sites[tree.start])
        self.sizes = np.append(np.zeros(len(noise)), tree.size)

        branch_of = np.searchsorted(np.cumsum([len(one) for one in branches]), tree.start, "right")
        rises = np.empty(len(tree.size))
        is_even = np.empty(len(tree.size), bool)
        for number, variogram in enumerate(one.variogram for one in branches):
            nodes = branch_of == number
            curve = variogram.semivariance(_SIZES[:, None] * self._unscaling[0]) - variogram.nugget
            rises[nodes] = np.interp(tree.size[nodes], _SIZES, curve)
            is_even[nodes] = (rises[nodes] <= floor * variogram.nugget) & (tree.size[nodes] < 1.0)
        self.shares = np.append(np.zeros(len(noise)), np.clip(rises * sums[:, 0], 0.0, 1.0))
        self._uneven_sizes = np.where(is_even, 0.0, tree.size)

    def cut(self, box: Box, angle: float, most: int, least: float = 0.0) -> Integers:
        """Return a cut whose sizes are at most ``least``, or ``angle`` times their distance from a box.

        It ends after so many rows.
        """
        root = np.array([len(self.tree.points)])
        return _opened(self.tree, self._uneven_sizes, root, np.array([least]), *box, angle, most)

    def split(self, rows: Integers, sizes: Floats, most: int) -> Integers:
        """Return a cut with each row in parts of at most a size of its own."""
        return _opened(self.tree, self.tree.size, rows, sizes, self.tree.low[0], self.tree.high[0], 0.0, most)

    def facing(self, rows: Integers, box: Box) -> Floats:
        """Return where some rows stand for the targets in a box, in the metric's ranges."""
        places = self.centres.take(rows, axis=0)
        slots = np.flatnonzero(rows >= len(self.tree.points))
        nodes = rows[slots] - len(self.tree.points)
        in_box = np.minimum(np.maximum(places[slots], box.low), box.high)
        sides = np.minimum(np.maximum(in_box, self.tree.low[nodes]), self.tree.high[nodes])
        places[slots] += _LEAN * self.shares[rows[slots], None] * (sides - places[slots])
        return places

    def unscaled(self, places: Floats) -> Floats:
        """Return places in the solver's coordinates."""
        return np.asarray(np.einsum("ij,jk->ik", places, self._unscaling))


def _sums_over_nodes(tree: Tree, table: Floats) -> Floats:
    """Return the sum of a table's rows in each node. Differences of running sums would lose the small ones."""
    sums = np.empty((len(tree.child), table.shape[1]))
    leaves = np.flatnonzero(tree.child == 0)
    leaves = leaves[np.argsort(tree.start[leaves])]
    sums[leaves] = np.add.reduceat(table, tree.start[leaves])
    levels = [np.zeros(1, np.int64)]
    while len(levels[-1]):
        levels.append(children(tree, levels[-1]))
    for nodes in reversed(levels):
        inner = nodes[tree.child[nodes] > 0]
        sums[inner] = sums[tree.child[inner]] + sums[tree.child[inner] + 1]
    return sums


def _opened_by_levels(
    tree: Tree, sizes: Floats, rows: Integers, allowed: Floats, low: Floats, high: Floats, angle: float, most: int
) -> Integers:
    first = len(tree.points)
    found = [rows[rows < first]]
    nodes = rows[rows >= first] - first
    allowed = allowed[rows >= first]
    while len(nodes) and sum(map(len, found)) + len(nodes) < most:
        gaps = np.maximum(np.maximum(tree.low.take(nodes, axis=0) - high, low - tree.high.take(nodes, axis=0)), 0.0)
        is_open = (sizes[nodes] > allowed) & (sizes[nodes] >= angle * np.sqrt(np.einsum("ij,ij->i", gaps, gaps)))
        is_inner = is_open & (tree.child[nodes] > 0)
        found += [first + nodes[~is_open], leaf_points(tree, nodes[is_open & ~is_inner])[0]]
        nodes = children(tree, nodes[is_inner])
        allowed = np.concatenate([allowed[is_inner]] * 2)
    return np.concatenate([*found, first + nodes])[:most]


@kernel_or(_opened_by_levels)
def _opened(
    tree: Tree, sizes: Floats, rows: Integers, allowed: Floats, low: Floats, high: Floats, angle: float, most: int
) -> Integers:
    """Split each row until its ``sizes`` are within what it is ``allowed``, or within the angle from a box."""
    first = len(tree.points)
    found = np.empty(most, np.int64)
    stack = np.empty(STACK, np.int64)
    count = 0
    for slot in range(len(rows)):
        stack[0] = rows[slot]
        depth = 1
        while depth and count < most:
            depth -= 1
            node = stack[depth] - first
            if (
                node < 0
                or sizes[node] <= allowed[slot]
                or sizes[node] < angle * np.sqrt(squared_gap(tree, node, low, high))
            ):
                found[count] = stack[depth]
                count += 1
            elif tree.child[node]:
                stack[depth] = first + tree.child[node]
                stack[depth + 1] = first + tree.child[node] + 1
                depth += 2
            else:
                for site in range(tree.start[node], tree.stop[node]):
                    stack[depth] = site
                    depth += 1
    return found[:count]
