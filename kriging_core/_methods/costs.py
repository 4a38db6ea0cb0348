"""What each global method would take, estimated in a few milliseconds from the points and the model.

Times are for a solve and a raster of ten cells a site. The constants were fitted to benchmarks/auto.py on two cores
of a 2.4 GHz AMD Zen 3, and only their ratios matter.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._geometry.crowding import mean_neighbours
from .._geometry.regions import Region
from .._products.base import MOST_AXES, TYPICAL_ITERATIONS
from .._products.ifgt.bound import order_reaches, terms
from .._runtime.arrays import Floats
from .._runtime.resources import cores
from .._solvers.cholesky import direct_memory
from .._variogram.model import Term, Variogram

_FAST_RASTER, _FAST_SOLVE = 0.03, 0.03  # seconds to plan and set up, whatever the size
_CELLS_PER_SITE = 10
_FAST_BYTES_PER_TERM = 500.0  # for each site: the lattices and the pairs
_ITERATIVE_BYTES_PER_SITE = 800.0  # the preconditioner, the trees and the solver's vectors


@dataclass(frozen=True)
class Cost:
    """Seconds, and the least memory in bytes: pairs that can be found anew are not counted."""

    seconds: float
    memory: float


def direct(points: Floats, variogram: Variogram) -> Cost:
    """The matrix, its factor, and a raster by the fast product."""
    sites, count = len(points), len(variogram.terms)
    work = 1.4e-8 * count * sites**2 + 1.2e-11 * sites**3
    return Cost(work / cores() + count * _FAST_RASTER, direct_memory(sites))


def fast(points: Floats, variogram: Variogram) -> Cost:
    """Linear up to four dimensions, and sums over pairs above."""
    if points.shape[1] > MOST_AXES:
        pairs = (ann if variogram.decays else matrix_free)(points, variogram)
        return Cost(pairs.seconds + _FAST_SOLVE, pairs.memory)
    count = len(variogram.terms)
    return _iterative(
        points, count * 1.5e-5 * len(points), count * (_FAST_RASTER + _FAST_SOLVE), count * _FAST_BYTES_PER_TERM
    )


def fast_bytes(sites: int, terms: int) -> float:
    """Return the memory of `fast`."""
    return sites * (_ITERATIVE_BYTES_PER_SITE + terms * _FAST_BYTES_PER_TERM)


def matrix_free(points: Floats, variogram: Variogram) -> Cost:
    """Every pair in every iteration."""
    return _iterative(points, 2.5e-9 * len(variogram.terms) * len(points) ** 2 * (TYPICAL_ITERATIONS + _CELLS_PER_SITE))


def gpu(points: Floats, variogram: Variogram) -> Cost:
    """A guess, never measured: a second to start, and 1e10 pairs a second in double precision."""
    pairs = len(variogram.terms) * len(points) ** 2 * (TYPICAL_ITERATIONS + _CELLS_PER_SITE)
    return _iterative(points, 0.0, 1.0 + 1e-10 * pairs)


def ann(points: Floats, variogram: Variogram) -> Cost:
    """The pairs within each term's radius."""
    sample = points[:: len(points) // 20_000 + 1]
    radii = (term.shape.reach(_error_per_weight(points)) for term in variogram.terms)
    counts = (mean_neighbours(term.in_ranges(sample), radius) for term, radius in zip(variogram.terms, radii))
    neighbours = sum(1.0 + (count - 1.0) * len(points) / len(sample) for count in counts)
    each = (1 + _CELLS_PER_SITE) * (2.5e-7 * len(variogram.terms) + 1e-8 * neighbours) + 1.5e-8 * neighbours
    return _iterative(points, len(points) * each, 0.004 * len(variogram.terms))


def ifgt(points: Floats, variogram: Variogram) -> Cost:
    """The series of the clusters within the cut-off, as if the sites filled their box."""
    each = sum(_ifgt_seconds_per_target(points, term) for term in variogram.terms)
    return _iterative(points, len(points) * each * (2 * TYPICAL_ITERATIONS + _CELLS_PER_SITE), 0.01, 100.0)


def tapered_memory(points: Floats, reach: float) -> float:
    """Return the bytes of the tapered matrix."""
    return 12.0 * len(points) * mean_neighbours(points, reach)


def _ifgt_seconds_per_target(points: Floats, term: Term) -> float:
    box = Region.around(term.in_ranges(Region.around(points).corners()))
    dimensions = points.shape[1]
    sides = math.sqrt(3.0) * (box.high - box.low)
    least = math.inf
    for radius in {min(0.6 * float(np.linalg.norm(sides)), 2.5), 0.7}:
        reaches = order_reaches(radius, _error_per_weight(points), dimensions)
        if reaches is not None:
            across = np.maximum(sides / (1.3 * radius + 1e-300), 1.0)
            clusters = float(across.prod())
            near = float(np.minimum(across, 1.3 * reaches[0] / (radius + 1e-9)).prod())
            least = min(least, 1e-9 * (near * (12.0 + 1.5 * terms(len(reaches) - 1, dimensions)) + 0.4 * clusters))
    return least


def _error_per_weight(points: Floats) -> float:
    """What the default tolerance allows, with weights as large as a moderate nugget makes them."""
    return 5e-5 / len(points)


def _iterative(points: Floats, work: float, fixed: float = 0.0, bytes_per_site: float = 0.0) -> Cost:
    seconds = 0.01 + fixed + (work + 8e-6 * len(points)) / cores()
    return Cost(seconds, (_ITERATIVE_BYTES_PER_SITE + bytes_per_site) * len(points))
