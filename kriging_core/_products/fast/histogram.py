"""How the sources and their weights are spread out, at every scale. Plans are costed on this."""

from __future__ import annotations

import functools
from typing import Callable

import numpy as np

from ..._compiled.jit import helper, kernel, kernel_or
from ..._compiled.tree import STACK, Tree, children, cut, largest_in_nodes, leaf_points
from ..._geometry.regions import Region
from ..._runtime.arrays import Floats, Integers

RUNG = 2.0**0.5  # the ratio between neighbouring scales; a plan on this ladder costs about 5% more than the best
_RUNGS = 90  # down to 1e-13 of the extent
_SAMPLE = 192
_HEAVIEST = 16  # sources with the largest weights, around which the error is largest
_PATCHES = 2000
_BALL = 0.6  # about the radius of a ball of unit volume, in two to four dimensions


class RadialHistogram:
    """Counts and squared weights in shells around a sample of the sources.

    Shell k ends at ``edges[k]``, and they ascend. ``crowding`` is each source's distance to a crowd of others.
    """

    def __init__(self, tree: Tree, weights: Floats, span: float, crowd: int) -> None:
        sources = len(weights)
        self.tree = tree
        self.region = Region(tree.low[0], tree.high[0], sources)
        self.edges = span * RUNG ** np.arange(1.0 - _RUNGS, 1.0)
        self.crowding = np.empty(sources)
        _measure_crowding(tree, crowd, span, self.crowding)

        squares = weights**2
        typical = np.linspace(0, sources - 1, min(_SAMPLE, sources)).astype(np.int64)
        heaviest = np.argpartition(squares, -min(_HEAVIEST, sources))[-_HEAVIEST:]
        sample = np.concatenate([typical, heaviest])
        counts, self.masses = np.zeros((2, len(sample), _RUNGS))
        running = np.array([np.append(0.0, np.cumsum(weights)), np.append(0.0, np.cumsum(squares))])
        _fill_shells(tree, running, sample, span, counts, self.masses)
        self.total_weights = np.sqrt(counts * self.masses)  # by Cauchy's inequality, at least Σ|w| in each shell
        self._moments = np.zeros((2, _RUNGS + 1))
        _sum_moments(tree, weights, span, self._moments)
        self._moments = np.cumsum(self._moments, axis=1) / (squares.sum() or 1.0)
        self.sample_crowding = self.crowding[typical]
        self._within = np.cumsum(counts[: len(typical)], axis=1) * (sources / len(typical))

    def shell(self, distances: Floats) -> Integers:
        """Return the shells that distances lie in; one past the last for those beyond any source."""
        return np.searchsorted(self.edges, distances)

    def pairs_within(self, radius: float) -> Floats:
        """Return how many pairs within the radius each source of the sample stands for."""
        if radius == 0.0:
            return np.zeros(len(self._within))
        rung = np.clip(np.log(radius / self.edges[0]) / np.log(RUNG), 0.0, _RUNGS - 1.001)
        inner = int(rung)
        part = rung % 1.0
        return self._within[:, inner] ** (1.0 - part) * self._within[:, inner + 1] ** part

    def uncancelled(self, step: float) -> float:
        """Return the share of the squared weights that a lattice feels. Close sources with opposite weights cancel."""
        sums, dipoles = self._moments[:, max(int(np.searchsorted(self.edges, 0.5 * step)) - 1, 0)]
        return float(np.clip(sums + dipoles * (2.0 * np.pi / step) ** 2, 1e-12, 1.0))

    def largest_sum(self, kernel: Callable[[Floats], Floats]) -> float:
        """Return how large a sum of weights times a kernel of the squared distance would be, with random signs."""
        return float(np.sqrt((self.masses * kernel((self.edges / RUNG) ** 2) ** 2).sum(axis=1).max()))

    def tiles(self, side: float, reach: float, axes: int) -> int:
        """Return about how many tiles of the first axes hold the sources that are crowded within ``reach``.

        Tiles that are larger than a patch of the tree are counted. Of smaller ones there are Σ 1/m over the sources,
        with m the number of sources in a ball of a tile's volume.
        """
        places, crowding = self._patches
        keys = sum(np.floor(along * (1.0 / side)) * np.pi**axis for axis, along in enumerate(places[:axes]))
        keys = np.sort(np.asarray(keys)[crowding < reach])
        counted = int(np.count_nonzero(keys[1:] != keys[:-1])) + bool(len(keys))
        stands_for = len(self.crowding) / len(self.sample_crowding)
        in_ball = self.pairs_within(_BALL * side)[self.sample_crowding < reach] / stands_for
        return max(counted, int(np.sum(stands_for / np.maximum(in_ball, 1.0))))

    @functools.cached_property
    def _patches(self) -> tuple[Floats, Floats]:
        nodes = cut(self.tree, len(self.crowding) // _PATCHES)
        return (self.tree.points[self.tree.start[nodes]] - self.region.low).T.copy(), -largest_in_nodes(
            self.tree, -self.crowding
        )[nodes]


@kernel
def _measure_crowding(tree: Tree, crowd: int, span: float, out: Floats) -> None:
    """Estimate the radius that holds ``crowd`` sources, from the smallest node around each source that has so many."""
    radius = np.empty(len(tree.child))
    radius[0] = span
    for node in range(len(radius)):
        count = tree.stop[node] - tree.start[node]
        if count >= crowd:
            radius[node] = 0.4 * tree.size[node] * np.sqrt(crowd / count)  # exact for a square of even density
        if tree.child[node]:
            radius[tree.child[node]] = radius[tree.child[node] + 1] = radius[node]
        else:
            for source in range(tree.start[node], tree.stop[node]):
                out[source] = radius[node]


@helper
def _shell(squared: float, span: float) -> int:
    return int(min(max(_RUNGS + np.log2(squared / span**2), 0.0), _RUNGS - 1.0))


def _shells(squared: Floats, span: float) -> Integers:
    return np.clip(_RUNGS + np.log2(np.maximum(squared / span**2, 1e-300)), 0.0, _RUNGS - 1.0).astype(np.int64)


def _sum_moments_with_numpy(tree: Tree, weights: Floats, span: float, changes: Floats) -> None:
    running = np.pad(np.cumsum(np.column_stack([weights, weights[:, None] * tree.points]), axis=0), ((1, 0), (0, 0)))
    moments = running[tree.stop] - running[tree.start]
    own = np.append(0.0, np.cumsum(weights**2))
    dipoles = moments[:, 1:] - 0.5 * (tree.low + tree.high) * moments[:, :1]
    merged = moments[:, 0] ** 2, (dipoles**2).sum(axis=1)
    for row, squares, of_leaves in zip(changes, merged, (own[tree.stop] - own[tree.start], 0.0)):
        parts = np.where(tree.child, squares[tree.child] + squares.take(tree.child + 1, mode="clip"), of_leaves)
        row += np.bincount(_shells(tree.size**2, span), squares - parts, len(row))
    changes[0, 0] += own[-1]


@kernel_or(_sum_moments_with_numpy)
def _sum_moments(tree: Tree, weights: Floats, span: float, changes: Floats) -> None:
    """Record by scale how the squares of the nodes' sums and dipoles change, as each node's parts merge into it."""
    dimensions = tree.points.shape[1]
    moments = np.zeros((len(tree.child), dimensions + 1))  # about the origin, with the sum last
    squares = np.empty((len(tree.child), 2))
    for node in range(len(tree.child) - 1, -1, -1):
        left = tree.child[node]
        shell = _shell(tree.size[node] ** 2, span)
        if left:
            for k in range(dimensions + 1):
                moments[node, k] = moments[left, k] + moments[left + 1, k]
            for k in range(2):
                changes[k, shell] -= squares[left, k] + squares[left + 1, k]
        else:
            for source in range(tree.start[node], tree.stop[node]):
                for axis in range(dimensions):
                    moments[node, axis] += weights[source] * tree.points[source, axis]
                moments[node, dimensions] += weights[source]
                changes[0, 0] += weights[source] ** 2
                changes[0, shell] -= weights[source] ** 2
        squares[node, 0], squares[node, 1] = moments[node, dimensions] ** 2, 0.0
        for axis in range(dimensions):
            centre = 0.5 * (tree.low[node, axis] + tree.high[node, axis])
            squares[node, 1] += (moments[node, axis] - centre * moments[node, dimensions]) ** 2
        for k in range(2):
            changes[k, shell] += squares[node, k]


def _fill_shells_by_levels(
    tree: Tree, running: Floats, sample: Integers, span: float, counts: Floats, masses: Floats
) -> None:
    def add(rows: Integers, squared: Floats, first: Integers, last: Integers) -> None:
        cells = rows * _RUNGS + _shells(squared, span)
        (total, squares) = running[:, last] - running[:, first]
        for out, amounts in ((counts, last - first), (masses, np.maximum(total**2, squares))):
            out += np.bincount(cells, amounts, out.size).reshape(out.shape)

    rows = np.arange(len(sample))
    nodes = np.zeros(len(sample), np.int64)
    places = tree.points[sample]
    while len(rows):
        squared = ((0.5 * (tree.low[nodes] + tree.high[nodes]) - places[rows]) ** 2).sum(axis=1)
        far = 4.0 * tree.size[nodes] ** 2 < squared
        is_leaf = tree.child[nodes] == 0
        add(rows[far], squared[far], tree.start[nodes[far]], tree.stop[nodes[far]])
        sources, which = leaf_points(tree, nodes[is_leaf & ~far])
        near = rows[is_leaf & ~far][which]
        add(near, ((tree.points[sources] - places[near]) ** 2).sum(axis=1), sources, sources + 1)
        rows = np.tile(rows[~is_leaf & ~far], 2)
        nodes = children(tree, nodes[~far])


@kernel_or(_fill_shells_by_levels)
def _fill_shells(tree: Tree, running: Floats, sample: Integers, span: float, counts: Floats, masses: Floats) -> None:
    """Add up sources and squared weights by shell, from running sums of the weights and of their squares.

    A node that looks small is counted at its centre. Where its weights have one sign, as they do if the model is
    smoother than the data, their errors add up, so the square of their sum counts instead.
    """
    stack = np.empty(STACK, np.int64)
    for row in range(len(sample)):
        stack[0], depth = 0, 1
        while depth:
            depth -= 1
            node = stack[depth]
            first, last = tree.start[node], tree.stop[node]
            squared = 0.0
            for axis in range(tree.points.shape[1]):
                squared += (0.5 * (tree.low[node, axis] + tree.high[node, axis]) - tree.points[sample[row], axis]) ** 2
            far = 4.0 * tree.size[node] ** 2 < squared
            if tree.child[node] and not far:
                stack[depth], stack[depth + 1] = tree.child[node], tree.child[node] + 1
                depth += 2
                continue
            for source in range(first, first + 1 if far else last):
                if not far:
                    squared = 0.0
                    for axis in range(tree.points.shape[1]):
                        squared += (tree.points[source, axis] - tree.points[sample[row], axis]) ** 2
                shell = _shell(squared, span)
                after = last if far else source + 1
                counts[row, shell] += after - source
                total, squares = running[0, after] - running[0, source], running[1, after] - running[1, source]
                masses[row, shell] += max(total**2, squares)
