"""What a product offers to the solver and to the surface."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable, Protocol

import numpy as np

from .._geometry.regions import Blocks, Region
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all

Multiply = Callable[[Floats, Monitor], Floats]

MOST_TARGETS = 16_384  # in one task
TYPICAL_ITERATIONS = 12
FEW_SITES = 800  # they are solved directly, as estimating the costs would take as long
MOST_AXES = 4  # of a lattice: the globe and time


@dataclass(frozen=True)
class Evaluator:
    """A map from targets to values. It uses one core, and threads may share it.

    ``batch`` targets take some tens of milliseconds. ``needs_blocks`` says that they should come in compact blocks.
    """

    evaluate: Callable[[Blocks], Floats]
    batch: int = MOST_TARGETS
    needs_blocks: bool = True

    def run(self, targets: Blocks, monitor: Monitor, in_parallel: bool = True) -> Floats:
        """Return the values at any number of targets, on all cores or on the calling thread."""
        batches = targets.batches(self.batch)
        if in_parallel:
            return np.concatenate(run_all(self.evaluate, batches, monitor))
        return np.concatenate([run_all(self.evaluate, [batch], monitor)[0] for batch in batches])


def error_per_weight(weights: Floats, accuracy: float) -> float:
    """Return the error of one covariance at which even the worst case, that times Σ|w|, is within the accuracy."""
    return min(max(accuracy / (float(abs(weights).sum()) or 1.0), 1e-100), 0.1)


def batch_for(nanoseconds: float) -> int:
    """Return the batch for targets that each take so long."""
    return int(min(5e7 / max(nanoseconds, 1.0) + 1.0, MOST_TARGETS))


class Product(Protocol):
    """Sums of weights times covariances over a fixed set of sites, without the nugget.

    ``accuracy`` is the error that a sum may have, for weights like the given ones. Callers check it by plain
    summation, and ask again for a better one if it is missed.
    """

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        """Return the linear map from any weights to the sums at the sites. It uses all cores."""

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        """Return the map from targets in the region to their sums."""
