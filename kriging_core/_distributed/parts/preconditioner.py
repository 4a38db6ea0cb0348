"""One part's rows of Vecchia's factor. Its groups are regressed on other parts' items too, as in one global tree."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..._compiled.tree import Tree
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.monitor import Monitor
from ..._runtime.team import Team
from ..._solvers.preconditioner.hierarchy import Hierarchy
from ..._solvers.preconditioner.vecchia import Vecchia
from ..._solvers.system import System
from ..._variogram.model import Term
from ..setting import Regions
from .essential import essential


class SharedVecchia(Vecchia):
    """Its items are its own sites, the others' sites, its own nodes and the others' nodes, in that order.

    The values of the parts' roots are taken together, with the inverse of their covariance.
    """

    def __init__(
        self, team: Team, regions: Regions, tree: Tree, metric: Term, system: System, neighbours: int, monitor: Monitor
    ) -> None:
        self._team = team
        self._regions = regions
        super().__init__(tree, metric, system, neighbours, monitor)

    def _with_others(self, tree: Tree, own: Hierarchy, system: System) -> tuple[Tree, Hierarchy, Integers]:
        team = self._team
        count = len(tree.points)
        offers = [None if rank == team.rank else self._offer(tree, own, rank) for rank in range(team.size)]
        received = team.exchange([offer and offer[1] for offer in offers])
        others = [(tuple(tree), own.is_group, own.place, own.noise), *filter(None, received)]
        trees = [Tree(*other[0]) for other in others]
        first_sites = np.cumsum([0, *(len(one.points) for one in trees)])
        first_nodes = np.cumsum([0, *(len(one.child) for one in trees)])
        sites = int(first_sites[-1])

        def by_item(column: int) -> Floats:
            halves = [np.split(other[column], [len(one.points)]) for other, one in zip(others, trees)]
            return np.concatenate([*(half[0] for half in halves), *(half[1] for half in halves)])

        def renumbered(items: Integers) -> Integers:
            return np.where(items < count, items, items + sites - count).astype(items.dtype)

        share = np.zeros(sites + first_nodes[-1])
        share[renumbered(np.arange(len(own.share)))] = own.share
        is_group = np.concatenate([other[1] for other in others])
        hierarchy = Hierarchy(is_group, own.groups, own.counts, renumbered(own.members), by_item(2), by_item(3), share)
        self._sent = [renumbered(offer[0]) if offer else np.zeros(0, np.int64) for offer in offers]
        self._received = [
            np.append(np.arange(*first_sites[k : k + 2]), sites + np.arange(*first_nodes[k : k + 2]))
            for k in range(1, team.size)
        ]
        self._received.insert(team.rank, np.zeros(0, np.int64))
        self._roots = sites + first_nodes[:-1]
        places = hierarchy.place[self._roots]
        among_roots = system.variogram.covariance(places, places) + np.diag(hierarchy.noise[self._roots])
        self._root_precisions = np.linalg.pinv(among_roots, hermitian=True)[0]
        return _side_by_side(trees, first_sites, first_nodes), hierarchy, first_nodes[:-1].copy()

    def _offer(self, tree: Tree, own: Hierarchy, rank: int) -> tuple[Integers, tuple[Any, ...]]:
        """Return the items that another region may condition on, and their tree with all that it must know of them.

        A node that is sent whole has no size in that tree, so it is never opened.
        """

        def will_do(nodes: Integers, gaps: Floats) -> Flags:
            return np.asarray(own.is_group[nodes] & (gaps > tree.size[nodes]))

        whole, opened, leaves, sites = essential(tree, self._regions.low[rank], self._regions.high[rank], will_do)
        nodes = np.sort(np.concatenate([whole, opened, leaves]))
        counts = np.where(np.isin(nodes, leaves), tree.stop[nodes] - tree.start[nodes], 0)
        child = np.where(np.isin(nodes, opened), np.searchsorted(nodes, tree.child[nodes]), 0)
        sizes = np.where(np.isin(nodes, whole), 0.0, tree.size[nodes])
        stops = np.cumsum(counts)
        pruned = Tree(tree.points[sites], sites, stops - counts, stops, child, tree.low[nodes], tree.high[nodes], sizes)
        items = np.append(sites, len(tree.points) + nodes)
        return items, (tuple(pruned), own.is_group[nodes], own.place[items], own.noise[items])

    def _fetch(self, values: Floats) -> None:
        for items, theirs in zip(self._received, self._team.exchange([values[items] for items in self._sent])):
            values[items] = theirs

    def _give_back(self, pulls: Floats) -> None:
        for items, theirs in zip(self._sent, self._team.exchange([pulls[items] for items in self._received])):
            pulls[items] += theirs


def _side_by_side(trees: list[Tree], first_sites: Integers, first_nodes: Integers) -> Tree:
    """Return the nodes of some trees in one list, which then has several roots."""
    shifted = [
        one._replace(start=one.start + site, stop=one.stop + site, child=one.child + node * (one.child > 0))
        for one, site, node in zip(trees, first_sites, first_nodes)
    ]
    return Tree(*map(np.concatenate, zip(*shifted)))
