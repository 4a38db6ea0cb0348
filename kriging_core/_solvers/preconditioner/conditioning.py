"""The conditioning sets: the visible items that each group of the hierarchy is regressed on.

The nearest are enough for a rough model. Under a smooth one, with those alone the iterations grow with the sites, for
two reasons. A small group's neighbours are too noisy to tell the slope across it, so it also gets the largest mean that
it lies in, and that mean's neighbours. And the neighbours of such a mean screen off little, so it gets more.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..._compiled.jit import helper, kernel
from ..._compiled.tree import LEAF, STACK, Tree, squared_gap
from ..._geometry.crowding import nearest
from ..._runtime.accelerator import uses_kernels
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.monitor import Monitor
from ..._runtime.threads import run_all, spans
from ..._variogram.model import Term
from .hierarchy import Hierarchy

_ANCHORS = 10  # a mean and the ring around it
_COARSE, _COARSE_NEIGHBOURS = 128, 80  # groups of so many sites are few, and can afford so many neighbours
_GROUPS_PER_TASK = 5000


def conditioning_sets(
    tree: Tree, hierarchy: Hierarchy, roots: Integers, metric: Term, neighbours: int, monitor: Monitor
) -> list[tuple[Hierarchy, Integers]]:
    """Return the groups in one or two parts, each with a row of items for each group, and -1 where they run out.

    The items are sought below some ``roots``. Without the kernels, the tree's own must be the only one.
    """
    place = metric.in_ranges(hierarchy.place)

    def nearest_visible(some: Hierarchy, count: int, monitor: Monitor) -> Integers:
        if not uses_kernels():
            return nearest_with_scipy(tree, hierarchy, some.groups, place, count, monitor)
        conditions = np.empty((len(some.groups), count), np.int32)
        tasks = spans(len(conditions), _GROUPS_PER_TASK, 100)
        run_all(lambda span: _find(tree, roots, some, place, span.start, span.stop, conditions), tasks, monitor)
        return conditions

    conditions = nearest_visible(hierarchy, neighbours, monitor)
    if not metric.shape.is_smooth:
        return [(hierarchy, conditions)]
    coarse = ~_add_anchors(hierarchy, conditions) & ((tree.stop - tree.start)[hierarchy.groups] >= _COARSE)
    if neighbours >= _COARSE_NEIGHBOURS or not coarse.any():
        return [(hierarchy, conditions)]
    few = hierarchy.take(coarse)
    return [
        (hierarchy.take(~coarse), conditions[~coarse]),
        (few, nearest_visible(few, _COARSE_NEIGHBOURS, monitor.part(1.0, 1.0))),
    ]


def _add_anchors(hierarchy: Hierarchy, conditions: Integers) -> Flags:
    """Going down the levels, end each row that lies inside a mean with the largest such. Return which those are."""
    sites = len(hierarchy.share) - len(hierarchy.is_group)
    inside = np.zeros(len(conditions), bool)
    group_of = np.cumsum(hierarchy.is_group) - 1
    is_mean = hierarchy.share[hierarchy.members[:, 0]] < 1.0
    level, anchors = np.zeros(1, np.int64), np.full(1, -1)
    while len(level):
        inside[level] = anchored = is_mean[level] & (anchors >= 0)
        conditions[level[anchored], -_ANCHORS] = sites + hierarchy.groups[anchors[anchored]]
        conditions[level[anchored], 1 - _ANCHORS :] = conditions[anchors[anchored], : _ANCHORS - 1]
        anchors = np.where(anchored, anchors, np.where(is_mean[level], level, -1))
        parents, slots = np.nonzero(hierarchy.members[level] >= sites)
        level = group_of[hierarchy.members[level[parents], slots] - sites]
        anchors = anchors[parents]
    return inside


def nearest_with_scipy(
    tree: Tree, hierarchy: Hierarchy, nodes: Integers, place: Floats, count: int, monitor: Monitor
) -> Integers:
    """Do as `_find` for some of the groups. Those of about one size search one tree, of all that any of them sees."""
    sites = len(tree.points)
    groups = hierarchy.groups
    conditions = np.full((len(nodes), count), -1, np.int32)
    shown, opened = np.full((2, len(place)), len(groups))  # the turns of each item's group, and its own
    opened[sites + groups[np.argsort(-tree.size[groups], kind="stable")]] = np.arange(len(groups))
    shown[hierarchy.members[np.arange(LEAF) < hierarchy.counts[:, None]]] = np.repeat(
        opened[sites + groups], hierarchy.counts
    )
    turns = opened[sites + nodes]
    octaves = np.floor(np.log2(np.maximum(tree.size[nodes], 1e-300)))
    for octave in np.unique(octaves)[::-1]:
        rows = np.flatnonzero(octaves == octave)
        reach = 2 * count
        items = np.flatnonzero((shown < turns[rows].max()) & (opened > turns[rows].min()))
        finder = cKDTree(place[items], balanced_tree=False) if len(items) else None
        while finder and len(rows):
            for part in spans(len(rows), _GROUPS_PER_TASK * count // reach + 1, len(rows)):
                monitor.report(np.mean(octaves > octave))
                some = nodes[rows[part]]
                turn = turns[rows[part], None]
                found = items[nearest(finder, 0.5 * (tree.low[some] + tree.high[some]), reach)[1]]
                ranks = np.cumsum(seen := (shown[found] < turn) & (opened[found] > turn), axis=1)
                kept = np.nonzero(seen & (ranks <= count))
                conditions[rows[part][kept[0]], ranks[kept] - 1] = found[kept]
            rows = rows[(conditions[rows, -1] < 0) & (reach < len(items))]
            reach = 3 * reach
    return conditions


@kernel
def _find(
    tree: Tree, roots: Integers, hierarchy: Hierarchy, place: Floats, first: int, last: int, out: Integers
) -> None:
    """Set each group's row of ``out`` to the nearest visible items, nearest first, with -1 where they run out.

    ``place`` has the items' places in the tree's coordinates.
    """
    sites = len(tree.points)
    wanted = out.shape[1]
    stack = np.empty(STACK + len(roots), np.int64)
    squared = np.empty(wanted)
    centre = np.empty(place.shape[1])
    for group in range(first, last):
        own, found = hierarchy.groups[group], out[group]
        for axis in range(len(centre)):
            centre[axis] = 0.5 * (tree.low[own, axis] + tree.high[own, axis])
        for k in range(wanted):
            found[k], squared[k] = -1, np.inf
        depth = len(roots)
        filled = 0
        for k in range(depth):
            stack[depth - 1 - k] = roots[k]
        while depth:
            depth -= 1
            node = stack[depth]
            if node == own or squared_gap(tree, node, centre, centre) >= squared[wanted - 1]:
                continue
            opened = tree.size[node] > tree.size[own] or (tree.size[node] == tree.size[own] and node < own)
            if hierarchy.is_group[node] and not opened:
                filled = _offer(sites + node, place, centre, found, squared, filled)
            elif tree.child[node] == 0:
                for site in range(tree.start[node], tree.stop[node]):
                    filled = _offer(site, place, centre, found, squared, filled)
            else:
                left = tree.child[node]
                swap = squared_gap(tree, left, centre, centre) <= squared_gap(tree, left + 1, centre, centre)
                stack[depth], stack[depth + 1] = left + swap, left + 1 - swap
                depth += 2


@helper
def _offer(item: int, place: Floats, centre: Floats, found: Integers, squared: Floats, filled: int) -> int:
    """Insert an item into the sorted list of the nearest, if it belongs there, and return the list's length."""
    distance = 0.0
    for axis in range(len(centre)):
        distance += (place[item, axis] - centre[axis]) ** 2
    if distance >= squared[len(found) - 1]:
        return filled
    k = np.uint64(min(filled, len(found) - 1))
    one = np.uint64(1)
    while k and squared[k - one] > distance:
        found[k], squared[k] = found[k - one], squared[k - one]
        k -= one
    found[k], squared[k] = item, distance
    return min(filled + 1, len(found))
