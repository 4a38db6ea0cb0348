"""The fast product for one part's rows, over its own sites and the points that stand for all the others."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..._compiled.tree import Tree
from ..._geometry.regions import Region
from ..._products.base import Evaluator, Multiply
from ..._products.fast.product import fast_product
from ..._runtime.arrays import Floats
from ..._runtime.monitor import Monitor
from ..._runtime.team import Team
from ..._variogram.model import Variogram
from ..setting import Regions
from .proxies import Proxies

_PROXIES_SHARE = 0.2  # of the accuracy


@dataclass(frozen=True)
class SharedProduct:
    """The `Product` of a member of a team, whose ``points`` are in the order of their ``tree``."""

    team: Team
    regions: Regions
    tree: Tree
    points: Floats
    variogram: Variogram

    def with_others(self, weights: Floats, accuracy: float) -> tuple[Floats, Callable[[Floats], Floats]]:
        """Return the sources of this region's sums, and the way from the own sites' weights to theirs."""
        team = self.team
        running = np.append(0.0, np.cumsum(weights**2))
        others = [rank for rank in range(team.size) if rank != team.rank]
        sent = {rank: Proxies(self.tree, self.variogram, self.regions, rank, running, accuracy) for rank in others}

        def joined(own: Floats, for_others: Callable[[Proxies], Floats]) -> Floats:
            messages = [for_others(sent[rank]) if rank in sent else own[:0] for rank in range(team.size)]
            return np.concatenate([own, *team.exchange(messages)])

        return joined(self.points, lambda one: one.points), lambda own: joined(own, lambda one: one.weights(own))

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        """Return the map from the own sites' weights to the sums there. All members must call both at once."""
        sources, widened = self.with_others(weights, _PROXIES_SHARE * accuracy)
        product = fast_product(sources, self.variogram)
        multiply = product.on_sites(widened(weights), (1.0 - _PROXIES_SHARE) * accuracy, monitor)
        return lambda vector, monitor: multiply(widened(vector), monitor)[: len(vector)]

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        """Return the map from targets in the own region to their sums."""
        sources, widened = self.with_others(weights, _PROXIES_SHARE * accuracy)
        product = fast_product(sources, self.variogram)
        return product.on_targets(widened(weights), region, (1.0 - _PROXIES_SHARE) * accuracy, monitor)
