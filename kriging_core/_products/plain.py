"""Plain summation, compiled. It shares no approximation with the fast products, so it is the check on them."""

from __future__ import annotations

import numpy as np

from .._arrays import Floats
from .._compiled.jit import kernel
from .._compiled.lookup import look_up, squared_distances
from .._monitor import Monitor
from .._threads import run_all, spans
from .._variogram.model import Variogram

_TILE = 1024  # sources that stay in the first-level cache while every target passes
_PAIRS_PER_TASK = 20_000_000


def plain_sums(variogram: Variogram, sources: Floats, weights: Floats, targets: Floats, monitor: Monitor) -> Floats:
    """Return Σ weights × C(target - sources) for a few targets, on all cores."""

    def over(part: slice) -> Floats:
        out = np.zeros(len(targets))
        for term in variogram.terms:
            scaled, table = term.in_ranges(sources[part]), term.shape.table[None]
            _add_sums(table, scaled, term.sill * weights[part], term.in_ranges(targets), out)
        return out

    # The parts do not depend on the cores, so neither does the rounding.
    return np.sum(run_all(over, spans(len(sources), _PAIRS_PER_TASK // 8 // len(targets), len(sources)), monitor), 0)


@kernel
def _add_sums(table: Floats, sources: Floats, weights: Floats, targets: Floats, out: Floats) -> None:
    columns, squared = np.empty((sources.shape[1], _TILE)), np.empty(_TILE)
    for first in range(0, len(sources), _TILE):
        tile = weights[first : first + _TILE]
        for j in range(len(tile)):
            for axis in range(len(columns)):
                columns[axis, j] = sources[first + j, axis]
        for i in range(len(targets)):
            squared_distances(columns, len(tile), targets[i], squared)
            total = 0.0
            for j in range(len(tile)):
                total += tile[j] * look_up(table, 0, squared[j])
            out[i] += total
