"""What a product offers to the solver and to the surface."""

from __future__ import annotations

from typing import Callable, Protocol

from .._arrays import Floats
from .._monitor import Monitor
from .._targets import Blocks, Region

Multiply = Callable[[Floats, Monitor], Floats]
Evaluate = Callable[[Blocks], Floats]


class Product(Protocol):
    """Sums of weights times covariances over a fixed set of sites, without the nugget.

    ``accuracy`` is the error that a sum may have, for weights like the given ones. Callers check it by plain
    summation, and ask again for a better one if it is missed.
    """

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        """Return the linear map from any weights to the sums at the sites. It uses all cores."""

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluate:
        """Return the map from targets in the region to their sums. It uses one core, and threads may share it."""
