"""Extremely randomised trees, each of which is grown without some blocks of the ground.

A site's own prediction comes from the trees that never saw its block. So it is as good as that of a place far from the
samples, and cannot be a disguised mean of its neighbours.

P. Geurts, D. Ernst and L. Wehenkel, "Extremely randomized trees", Machine Learning 63 (2006), 3-42.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.monitor import Monitor
from ..._runtime.threads import run_all, spans

# The ground is cut into blocks anew for each round. They are dealt into folds, and one tree goes without each fold.
_ROUNDS, _FOLDS, _BLOCKS = 30, 3, 24
_ROUNDS_AT_ONCE = 5
_LEAF, _DEPTH, _MOST_PER_TREE = 3, 16, 2000  # sites, levels and sites
_FEWEST_TRIED, _TRIED_IN_ALL = 8, 25_000  # covariates at a node; and those times a tree's sites
_CELLS_AT_ONCE = 8192
_SLOWER = 1e-7  # seconds that numpy loses for each tree and place


class Forest(NamedTuple):
    """Each tree starts at one of the ``roots``.

    A node leads to its entry in ``children``, or to the node after that if its covariate in ``splits`` is above its
    threshold. A leaf leads to itself, and has one of the ``values``.
    """

    roots: Integers
    splits: Integers
    thresholds: Floats
    children: Integers
    values: Floats

    def predict(self, covariates: Floats, monitor: Monitor) -> Floats:
        """Return the mean of the trees at some places."""
        from ..._compiled.tree import take_up_kernels
        from .descent import sum_of_leaves

        take_up_kernels(_SLOWER * len(covariates) * len(self.roots), monitor)

        def of_part(part: slice) -> Floats:
            return sum_of_leaves(np.ascontiguousarray(covariates[part]), *self, _DEPTH)

        sums = run_all(of_part, spans(len(covariates), _CELLS_AT_ONCE, 512), monitor)
        return np.concatenate([[], *sums]) / len(self.roots)


def grow_forest(
    points: Floats, covariates: Floats, values: Floats, is_seen: Flags, monitor: Monitor
) -> tuple[Forest, Floats]:
    """Return the forest of the sites that are seen, and each site's prediction without its block."""
    seen = np.flatnonzero(is_seen)
    levels, ranks = zip(*(np.unique(column, return_inverse=True) for column in covariates[seen].T))
    table = np.column_stack(ranks).astype(np.int32)

    def grow(first: int) -> tuple[Forest, Flags]:
        rng = np.random.default_rng(first)
        are_out = np.vstack([_folds(points, seen, rng) for _ in range(_ROUNDS_AT_ONCE)])
        samples = [rng.permutation(np.flatnonzero(~is_out[seen]))[:_MOST_PER_TREE] for is_out in are_out]
        return _in_units(_trees(table, values[seen], samples, rng), levels), are_out

    grown = run_all(grow, range(0, _ROUNDS, _ROUNDS_AT_ONCE), monitor.part(0.0, 0.8))
    forest = _joined([trees for trees, _ in grown])
    unseen = np.zeros(len(points))
    for root, is_out in zip(forest.roots, (is_out for _, are_out in grown for is_out in are_out)):
        unseen[is_out] += forest._replace(roots=np.array([root])).predict(covariates[is_out], monitor.part(1.0, 1.0))
    return forest, unseen / _ROUNDS


def _folds(points: Floats, seen: Integers, rng: np.random.Generator) -> Flags:
    """Return a row for each fold, of which points lie in it. The blocks are the cells of some sites at random."""
    centres = points[rng.choice(seen, min(_BLOCKS, len(seen)), replace=False)]
    return np.asarray(cKDTree(centres).query(points)[1] % _FOLDS == np.arange(_FOLDS)[:, None])


def _trees(ranks: Integers, values: Floats, samples: list[Integers], rng: np.random.Generator) -> Forest:
    """Return a tree for each sample, with thresholds in ranks. All the nodes of one level are split together."""
    width = ranks.shape[1]
    rows = np.concatenate(samples)
    sizes = np.array(list(map(len, samples)))
    tried = min((width + 1) // 2 if width > 2 else width, max(_FEWEST_TRIED, _TRIED_IN_ALL // int(sizes.max())))
    levels = list[tuple[Floats, ...]]()
    first = 0
    while len(sizes):
        starts = np.cumsum(sizes) - sizes
        node_of = np.repeat(np.arange(len(sizes)), sizes)
        means = np.add.reduceat(values[rows], starts) / sizes
        candidates = rng.integers(width, size=(tried, len(sizes)))
        entries = ranks.take(np.repeat(candidates, sizes, axis=1) + width * rows)
        low, high = (end.reduceat(entries, starts, axis=1) for end in (np.minimum, np.maximum))
        cuts = (low + rng.random(low.shape) * (high - low)).astype(np.int32)
        is_above = entries > np.repeat(cuts, sizes, axis=1)
        counts = np.add.reduceat(is_above, starts, axis=1, dtype=np.int32)
        sums = np.add.reduceat(is_above * (values[rows] - means[node_of]), starts, axis=1)
        is_valid = (np.minimum(counts, sizes - counts) >= _LEAF) & (len(levels) < _DEPTH)
        gains = np.where(is_valid, sums**2 / np.maximum(counts * (sizes - counts), 1), -1.0)
        best = gains.argmax(axis=0), np.arange(len(sizes))
        is_split = is_valid[best]
        places = 2 * (np.cumsum(is_split) - 1)  # of each node's children in the next level
        children = np.where(is_split, first + len(sizes) + places, first + np.arange(len(sizes)))
        levels.append((candidates[best], np.where(is_split, cuts[best], np.inf), children, means))
        first += len(sizes)
        going = np.flatnonzero(is_split[node_of])
        below = places[node_of[going]] + is_above[best[0][node_of[going]], going]
        rows = rows[going[np.argsort(below, kind="stable")]]
        sizes = np.bincount(below)
    return Forest(np.arange(len(samples)), *map(np.concatenate, zip(*levels)))


def _in_units(forest: Forest, levels: tuple[Floats, ...]) -> Forest:
    """Return the forest with each threshold midway between the value of its rank and the next."""
    starts = np.cumsum([0, *map(len, levels)])
    thresholds = forest.thresholds.copy()
    is_split, ordered = np.isfinite(thresholds), np.concatenate(levels)
    below = starts[forest.splits[is_split]] + thresholds[is_split].astype(np.int64)
    thresholds[is_split] = 0.5 * (ordered[below] + ordered[below + 1])
    return forest._replace(thresholds=thresholds)


def _joined(forests: list[Forest]) -> Forest:
    starts = np.cumsum([0, *(len(one.values) for one in forests)])
    moved = (
        one._replace(roots=one.roots + start, children=one.children + start) for one, start in zip(forests, starts)
    )
    return Forest(*map(np.concatenate, zip(*moved)))
