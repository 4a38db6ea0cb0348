"""A k-d tree that compiled kernels can walk, which SciPy's cannot.

Each node is split at the middle of its longest side, not at the median. Nodes are then compact whatever the
clustering, and a stray point is cut off at once.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._runtime.accelerator import weigh_compiling
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all
from .._runtime.vectors import placed
from .jit import helper, is_cold, kernel, kernel_or

LEAF = 8  # points in a leaf, at most; leaves are the preconditioner's groups, which are cheapest near this size
_BRANCHES, _LEAST_BRANCH = 12, 30_000  # parts of a tree that threads split apart, and points that make that pay
_NOTICED = 3.0  # seconds
_NOT_COMPILED = (
    "The fast code is not compiled for this version yet, and this run is over sooner without it. To make later runs "
    "quicker, run 'Install the accelerator' once. Outside QGIS, call kriging_core.machine.warm_up()."
)
STACK = 4096  # halving runs out of exponents before a tree gets this deep


class Tree(NamedTuple):
    """Node k holds ``points[start[k]:stop[k]]`` in the box from ``low[k]`` to ``high[k]``.

    Its children are ``child[k]`` and the next node, and come after it; a leaf has ``child[k] == 0``. ``points`` are
    the given ones, taken in ``order``. ``size`` is the diagonal of the box.
    """

    points: Floats
    order: Integers
    start: Integers
    stop: Integers
    child: Integers
    low: Floats
    high: Floats
    size: Floats


def take_up_kernels(seconds: float, monitor: Monitor) -> None:
    """Do as `weigh_compiling`, and explain any wait. Every kernel's job begins with a tree, so that stands for all."""
    is_taken_up = weigh_compiling(seconds, lambda: is_cold(_split_all))
    if is_taken_up and is_cold(_split_all):
        monitor.report(0.0, "Compiling the fast code for this machine. It takes about 40 seconds, and is done once.")
    elif not is_taken_up and seconds > _NOTICED and is_cold(_split_all):
        monitor.report(0.0, _NOT_COMPILED)


def build_tree(points: Floats) -> Tree:
    """Return the tree of at least one point."""
    points = np.array(points, dtype=np.float64, order="C")
    order = np.arange(len(points))
    trunk = _grown(points, order, max(len(points) // _BRANCHES, _LEAST_BRANCH) if len(points) > _LEAST_BRANCH else LEAF)
    tips = np.flatnonzero((trunk.child == 0) & (trunk.stop - trunk.start > LEAF))
    rows = [slice(trunk.start[tip], trunk.stop[tip]) for tip in tips]
    branches = run_all(lambda own: _grown(points[own], order[own], LEAF), rows)

    # A branch's root is a tip of the trunk, and its other nodes follow those of the branches before.
    ends = np.cumsum([len(trunk.child), *(len(branch.child) - 1 for branch in branches)])
    trunk.child[tips] = ends[:-1]
    tree = Tree(points, order, *(np.empty((ends[-1], *own.shape[1:]), own.dtype) for own in trunk[2:]))
    for whole, own in zip(tree[2:], trunk[2:]):
        whole[: ends[0]] = own

    def graft(index: int) -> None:
        nodes = slice(ends[index], ends[index + 1])
        for whole, own in zip(tree[2:], branches[index][2:]):
            whole[nodes] = own[1:]
        tree.start[nodes] += rows[index].start
        tree.stop[nodes] += rows[index].start
        tree.child[nodes] += (tree.child[nodes] > 0) * (nodes.start - 1)

    run_all(graft, range(len(branches)))
    return tree


def _grown(points: Floats, order: Integers, most: int) -> Tree:
    """Return the tree whose leaves hold at ``most`` so many points. It moves the points and their order in place."""
    capacity = 2 * len(points)  # pages that stay untouched cost nothing
    links = np.empty((3, capacity), np.int64)
    boxes = np.empty((2, capacity, points.shape[1]))
    nodes = _split_all(points, order, most, links, boxes)
    low, high = boxes[:, :nodes]
    sides = high - low
    start, stop, child = links[:, :nodes]
    return Tree(points, order, start, stop, child, low, high, np.sqrt(np.einsum("ij,ij->i", sides, sides)))


def joined(first: Tree, second: Tree) -> Tree:
    """Return the tree whose root has two trees as its children, and an infinite size."""
    count, nodes = len(first.points), len(first.child)

    def merged(root: Floats | float, of_first: Floats, of_second: Floats) -> Floats:
        return np.concatenate([[root], of_first[:1], of_second[:1], of_first[1:], of_second[1:]])

    return Tree(
        np.vstack([first.points, second.points]),
        np.append(first.order, count + second.order),
        merged(0, first.start, count + second.start),
        merged(count + len(second.points), first.stop, count + second.stop),
        merged(1, (first.child > 0) * (first.child + 2), (second.child > 0) * (second.child + nodes + 1)),
        merged(np.minimum(first.low[0], second.low[0]), first.low, second.low),
        merged(np.maximum(first.high[0], second.high[0]), first.high, second.high),
        merged(np.inf, first.size, second.size),
    )


def unsorted(tree: Tree, values: Floats) -> Floats:
    """Return values of the tree's points in the order in which the points were given."""
    return placed(values, tree.order)


def children(tree: Tree, nodes: Integers) -> Integers:
    """Return the first children of those nodes that have any, and then the second."""
    first = tree.child[nodes]
    return np.concatenate([first[first > 0], first[first > 0] + 1])


def leaf_points(tree: Tree, leaves: Integers) -> tuple[Integers, Integers]:
    """Return the points of some leaves, and for each its leaf's place among those."""
    places, slots = np.nonzero(np.arange(LEAF) < (tree.stop[leaves] - tree.start[leaves])[:, None])
    return tree.start[leaves[places]] + slots, places


def cut(tree: Tree, most: int) -> Integers:
    """Return the largest nodes that are leaves or hold at most ``most`` points, in the order of their points."""
    is_open = (tree.stop - tree.start > most) & (tree.child > 0)
    if not is_open[0]:
        return np.zeros(1, np.int64)
    nodes = np.concatenate([tree.child[is_open], tree.child[is_open] + 1])
    nodes = nodes[~is_open[nodes]]
    return nodes[np.argsort(tree.start[nodes])]


def fills_volume(tree: Tree) -> bool:
    """Return whether the points crowd as in a volume, not as on a surface or on lines, by how the nodes grow."""
    if tree.points.shape[1] < 3:
        return False
    small, large = cut(tree, 64), cut(tree, 2048)
    growth = np.median(tree.size[large]) / (np.median(tree.size[small]) or 1.0)
    return len(large) > 1 and bool(len(small) / len(large) > growth**2.3)


def largest_in_nodes(tree: Tree, values: Floats) -> Floats:
    """Return the largest of the values of each node's points."""
    largest = np.empty(len(tree.child))
    _gather_largest(tree, values, largest)
    return largest


@helper
def squared_gap(tree: Tree, node: int, low: Floats, high: Floats) -> float:
    """Return the squared distance between a node's box and another box."""
    total = 0.0
    for axis in range(len(low)):
        total += max(max(tree.low[node, axis] - high[axis], low[axis] - tree.high[node, axis]), 0.0) ** 2
    return total


@kernel
def _gather_largest(tree: Tree, values: Floats, largest: Floats) -> None:
    for node in range(len(largest) - 1, -1, -1):
        if tree.child[node]:
            largest[node] = max(largest[tree.child[node]], largest[tree.child[node] + 1])
        else:
            largest[node] = values[tree.start[node]]
            for i in range(tree.start[node], tree.stop[node]):
                largest[node] = max(largest[node], values[i])


def _split_by_levels(points: Floats, order: Integers, most: int, links: Integers, boxes: Floats) -> int:
    start, stop, child = links
    low, high = boxes
    start[0], stop[0], level = 0, len(points), slice(0, 1)
    while level.stop > level.start:
        counts = stop[level] - start[level]
        firsts = np.cumsum(counts) - counts
        node_of = np.repeat(np.arange(len(counts)), counts)
        rows = np.arange(len(node_of)) + (start[level] - firsts)[node_of]
        own = points.take(rows, axis=0)
        is_split = counts > most
        low[level], high[level] = np.minimum.reduceat(own, firsts), np.maximum.reduceat(own, firsts)
        axes = np.argmax(high[level] - low[level], axis=1)
        middles = 0.5 * (low[level] + high[level])[np.arange(len(axes)), axes]
        above = own[np.arange(len(own)), axes[node_of]] >= middles[node_of]
        sorting = np.argsort(2 * node_of + above, kind="stable")
        points[rows], order[rows] = own.take(sorting, axis=0), order[rows[sorting]]
        below = counts - np.bincount(node_of[above], minlength=len(counts))
        borders = (start[level] + np.where((below > 0) & (below < counts), below, counts // 2))[is_split]
        following = slice(level.stop, level.stop + 2 * len(borders))
        child[level] = is_split * (level.stop + 2 * np.cumsum(is_split) - 2)
        start[following] = np.column_stack([start[level][is_split], borders]).ravel()
        stop[following] = np.column_stack([borders, stop[level][is_split]]).ravel()
        level = following
    return int(level.stop)


@kernel_or(_split_by_levels)
def _split_all(points: Floats, order: Integers, most: int, links: Integers, boxes: Floats) -> int:
    """Split depth first, so that nodes which are close in space are close in memory. Return their number."""
    start, stop, child = links[0], links[1], links[2]
    low, high = boxes[0], boxes[1]
    stack = np.empty(STACK, np.int64)
    start[0], stop[0], stack[0] = 0, len(points), 0
    nodes = depth = 1
    while depth:
        depth -= 1
        node = stack[depth]
        first, last = start[node], stop[node]
        axis = fit_box(points[first:last], low[node], high[node])
        child[node] = 0
        if last - first > most:
            middle = 0.5 * (low[node, axis] + high[node, axis])
            border = first + _partition(points[first:last], order[first:last], axis, middle)
            if not first < border < last:  # the points coincide
                border = (first + last) // 2
            child[node] = nodes
            start[nodes], stop[nodes], start[nodes + 1], stop[nodes + 1] = first, border, border, last
            stack[depth], stack[depth + 1] = nodes + 1, nodes
            depth += 2
            nodes += 2
    return nodes


@helper
def fit_box(points: Floats, low: Floats, high: Floats) -> int:
    """Set the box around the points, and return its longest axis."""
    longest = 0
    for axis in range(len(low)):
        least = most = points[0, axis]
        for i in range(len(points)):
            least, most = min(least, points[i, axis]), max(most, points[i, axis])
        low[axis], high[axis] = least, most
        if most - least > high[longest] - low[longest]:
            longest = axis
    return longest


@helper
def _partition(points: Floats, order: Integers, axis: int, middle: float) -> int:
    """Move the points below ``middle`` to the front, without a branch to mispredict, and return their number.

    Points that are already apart stay as they are, so a tree of another tree's points keeps their order.
    """
    first = 0
    while first < len(points) and points[first, axis] < middle:
        first += 1
    below = np.uint64(first)
    while first < len(points) and points[first, axis] >= middle:
        first += 1
    for i in range(np.uint64(first), np.uint64(len(points))):
        is_below = points[i, axis] < middle
        for k in range(points.shape[1]):
            points[i, k], points[below, k] = points[below, k], points[i, k]
        order[i], order[below] = order[below], order[i]
        below += np.uint64(is_below)
    return int(np.int64(below))
