"""The sites as a group of targets sees them: one by one nearby, and in ever larger lumps farther off.

A variance does not depend on the values, only on where the information is. So a lump can stand for its sites as one
observation at their centre, with their combined precision. Across a gap a lump's nearest site screens off the others,
so there the lump stands at that site. That needs a quarter as many lumps for the same accuracy.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._compiled.jit import kernel, kernel_or
from .._compiled.tree import LEAF, STACK, Tree, children, leaf_points, squared_gap
from .._runtime.arrays import Floats, Integers
from .._solvers.system import System

# A site is screened by nearer ones once it is so many times as far as the nearest. Until then its own distance matters,
# and a lump may be only this share of the usual size.
_SCREENED, _EXPOSED = 1.3, 0.1
_ACROSS_A_GAP = 3.0  # a lump within so many times the distance of the nearest site stands at its own nearest
_TIGHT = 0.25  # a node this much smaller than a lump may be has empty space around it


class Resolution(NamedTuple):
    """A node is a lump if its size is at most ``floor``, or ``angle`` times its distance behind the nearest sites.

    A tight cluster tells a smooth model the slope and the curvature, which one lump would not. It is cut into lumps
    of ``detail`` times its own size. That is 1 for a rough model.
    """

    angle: float
    floor: float
    detail: float


def summarise(tree: Tree, system: System) -> System:
    """Return the sites, which are in the tree's order, followed by each node as one observation."""
    noisiest = system.noise.max()
    precision = noisiest / np.maximum(system.noise, 1e-12 * noisiest) if noisiest else np.ones(len(system))
    table = np.column_stack([np.ones(len(precision)), system.points, system.drift]) * precision[:, None]
    sums = np.zeros((len(tree.child), table.shape[1]))
    _add_up(tree, table, sums)
    means, dimensions = sums[:, 1:] / sums[:, :1], system.points.shape[1]
    noise = np.concatenate([system.noise, noisiest / sums[:, 0]])
    points, drift = np.vstack([system.points, means[:, :dimensions]]), np.vstack([system.drift, means[:, dimensions:]])
    return System(points, noise, drift, np.arange(len(noise)), system.variogram)


@kernel
def _add_up(tree: Tree, table: Floats, sums: Floats) -> None:
    for node in range(len(sums) - 1, -1, -1):
        for k in range(table.shape[1]):
            if tree.child[node]:
                sums[node, k] = sums[tree.child[node], k] + sums[tree.child[node] + 1, k]
            else:
                for site in range(tree.start[node], tree.stop[node]):
                    sums[node, k] += table[site, k]


def _view_by_levels(
    tree: Tree, low: Floats, high: Floats, remote: float, resolution: Resolution, hidden: int, out: Integers
) -> int:
    nodes, caps, lumps, leaves = np.zeros(int(hidden != 0), np.int64), np.full(int(hidden != 0), np.inf), [], []
    count = 0
    while len(nodes) and count + len(nodes) < len(out):
        gaps = np.maximum(np.maximum(tree.low.take(nodes, axis=0) - high, low - tree.high.take(nodes, axis=0)), 0.0)
        gap, size = np.sqrt(np.einsum("ij,ij->i", gaps, gaps)), tree.size[nodes]
        largest = resolution.angle * np.maximum(gap - _SCREENED * remote, _EXPOSED * gap)
        if resolution.detail != 1.0:  # or a cap changes nothing
            is_tight = (caps == np.inf) & (size < _TIGHT * largest) & (tree.stop[nodes] - tree.start[nodes] > 1)
            caps = np.where(is_tight, resolution.detail * size, caps)
        is_lump, is_inner = size <= np.minimum(np.maximum(resolution.floor, largest), caps), tree.child[nodes] > 0
        if hidden >= 0:
            is_lump &= (tree.start[hidden] < tree.start[nodes]) | (tree.stop[nodes] <= tree.start[hidden])
        lumps.append(nodes[is_lump])
        leaves.append(nodes[~(is_lump | is_inner)])
        count, is_open = count + len(lumps[-1]), is_inner & ~is_lump
        nodes, caps = children(tree, nodes[is_open]), np.concatenate([caps[is_open]] * 2)
        if hidden >= 0:
            nodes, caps = nodes[nodes != hidden], caps[nodes != hidden]
    sites = leaf_points(tree, np.concatenate([nodes[:0], *leaves]))[0]
    rows = np.concatenate([sites, len(tree.points) + np.concatenate([nodes, *lumps])])[: len(out)]
    out[: len(rows)] = rows
    return len(rows)


@kernel_or(_view_by_levels)
def view(
    tree: Tree, low: Floats, high: Floats, remote: float, resolution: Resolution, hidden: int, out: Integers
) -> int:
    """List the rows of `summarise` that a box sees, without the node ``hidden``. Return their number.

    ``remote`` is the farthest that a target in it is from any site. The list ends when ``out`` is full.
    """
    stack, caps = np.empty(STACK, np.int64), np.empty(STACK)
    stack[0], caps[0], depth, count = 0, np.inf, 1, 0
    while depth and count < len(out):
        depth -= 1
        node = stack[depth]
        if node == hidden:
            continue
        gap = np.sqrt(squared_gap(tree, node, low, high))
        beyond = max(gap - _SCREENED * remote, _EXPOSED * gap)
        holds_hidden = hidden >= 0 and tree.start[node] <= tree.start[hidden] < tree.stop[node]
        cap = caps[depth]
        if cap == np.inf and tree.size[node] < _TIGHT * resolution.angle * beyond:
            cap = resolution.detail * tree.size[node] if tree.stop[node] - tree.start[node] > 1 else cap
        if tree.size[node] <= min(max(resolution.floor, resolution.angle * beyond), cap) and not holds_hidden:
            out[count] = len(tree.points) + node
            count += 1
        elif tree.child[node]:
            stack[depth], stack[depth + 1] = tree.child[node], tree.child[node] + 1
            caps[depth] = caps[depth + 1] = cap
            depth += 2
        else:
            for site in range(tree.start[node], min(tree.stop[node], tree.start[node] + len(out) - count)):
                out[count] = site
                count += 1
    return count


def _stand_by_levels(tree: Tree, low: Floats, high: Floats, remote: float, rows: Integers, out: Integers) -> None:
    def gaps(lows: Floats, highs: Floats) -> Floats:
        return (np.maximum(np.maximum(lows - high, low - highs), 0.0) ** 2).sum(axis=-1)

    out[:], lumps = rows, np.flatnonzero(rows >= len(tree.points))
    nodes = rows[lumps] - len(tree.points)
    is_near = (gaps(tree.low[nodes], tree.high[nodes]) < (_ACROSS_A_GAP * remote) ** 2) & (tree.size[nodes] < remote)
    lumps, nodes = lumps[is_near], nodes[is_near]
    while (first := tree.child[nodes]).any():
        is_second = gaps(tree.low[first + 1], tree.high[first + 1]) < gaps(tree.low[first], tree.high[first])
        nodes = np.where(first, first + is_second, nodes)
    sites = np.minimum(tree.start[nodes, None] + np.arange(LEAF), tree.stop[nodes, None] - 1)
    out[lumps] = sites[np.arange(len(sites)), gaps(tree.points[sites], tree.points[sites]).argmin(axis=1)]


@kernel_or(_stand_by_levels)
def stand(tree: Tree, low: Floats, high: Floats, remote: float, rows: Integers, out: Integers) -> None:
    """Set ``out`` to the row whose place and drift each row of a `view` takes."""
    for slot in range(len(rows)):
        out[slot], node = rows[slot], rows[slot] - len(tree.points)
        if node < 0 or tree.size[node] >= remote or squared_gap(tree, node, low, high) >= (_ACROSS_A_GAP * remote) ** 2:
            continue
        while tree.child[node]:
            first = tree.child[node]
            node = first + (squared_gap(tree, first + 1, low, high) < squared_gap(tree, first, low, high))
        least = np.inf
        for site in range(tree.start[node], tree.stop[node]):
            gap = 0.0
            for axis in range(len(low)):
                gap += max(max(tree.points[site, axis] - high[axis], low[axis] - tree.points[site, axis]), 0.0) ** 2
            if gap < least:
                least, out[slot] = gap, site
