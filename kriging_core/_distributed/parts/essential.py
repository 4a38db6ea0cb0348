"""What another region needs of this part's tree: the sites near it one by one, and ever larger nodes farther off.

M. S. Warren and J. K. Salmon, "Astrophysical N-body simulations using hierarchical tree data structures",
Supercomputing '92 (1992), 570-576.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..._compiled.tree import Tree, children, leaf_points
from ..._runtime.arrays import Flags, Floats, Integers


class Essential(NamedTuple):
    """The nodes that are sent ``whole``, those that are ``opened``, and the ``leaves`` whose ``sites`` are sent."""

    whole: Integers
    opened: Integers
    leaves: Integers
    sites: Integers


def gaps_to(tree: Tree, nodes: Integers, low: Floats, high: Floats) -> Floats:
    """Return the distance from each of some nodes to a box."""
    return np.asarray(
        np.linalg.norm(np.maximum(np.maximum(tree.low[nodes] - high, low - tree.high[nodes]), 0.0), axis=1)
    )


def essential(tree: Tree, low: Floats, high: Floats, will_do: Callable[[Integers, Floats], Flags]) -> Essential:
    """Go down from the root until each node ``will_do`` for a box, given its distance from that."""
    nodes = np.zeros(1, np.int64)
    whole = []
    rest = []
    while len(nodes):
        is_whole = will_do(nodes, gaps_to(tree, nodes, low, high))
        whole.append(nodes[is_whole])
        rest.append(nodes[~is_whole])
        nodes = children(tree, rest[-1])
    others = np.sort(np.concatenate(rest))
    leaves = others[tree.child[others] == 0]
    return Essential(np.concatenate(whole), others[tree.child[others] > 0], leaves, leaf_points(tree, leaves)[0])
