"""A nested model's product, from one product for each of its terms."""

from __future__ import annotations

import functools
from collections.abc import Sequence

import numpy as np

from .._geometry.regions import Region
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .base import Evaluator, Multiply, Product


class SumOfTerms:
    """The `Product` that adds up others, each with an equal share of the allowed error."""

    def __init__(self, terms: Sequence[Product]) -> None:
        self._terms = terms

    def on_sites(self, weights: Floats, accuracy: float, monitor: Monitor) -> Multiply:
        """Return the map from any weights to the sums at the sites."""
        count = len(self._terms)
        parts = [
            term.on_sites(weights, accuracy / count, part) for term, part in zip(self._terms, monitor.split(count))
        ]
        return lambda vector, monitor: functools.reduce(
            np.add, (multiply(vector, part) for multiply, part in zip(parts, monitor.split(count)))
        )

    def on_targets(self, weights: Floats, region: Region, accuracy: float, monitor: Monitor) -> Evaluator:
        """Return the map from targets in the region to their sums."""
        each = accuracy / len(self._terms)
        monitors = monitor.split(len(self._terms))
        parts = [term.on_targets(weights, region, each, part) for term, part in zip(self._terms, monitors)]
        return Evaluator(
            lambda targets: functools.reduce(np.add, (part.evaluate(targets) for part in parts)),
            min(part.batch for part in parts),
            any(part.needs_blocks for part in parts),
        )
