"""A solution's sums at targets, by the cheapest product that meets the tolerance."""

from __future__ import annotations

import functools

import numpy as np

from .._geometry.rectangular_cells import AnyCell, Cell
from .._geometry.regions import Blocks, Region
from .._methods.costs import ALWAYS_DIRECT
from .._products.base import Evaluator
from .._products.dense import dense_sums
from .._products.interpolated import interpolated_sums
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._runtime.resources import has_numba
from .._runtime.threads import run_all, spans
from .._solvers.system import Solution

# After a dense solve, numpy sums up to so many pairs. A small survey gets seconds, to spare it numba's compiler.
_NUMPY_PAIRS = 8e6
_SMALL_SURVEY_PAIRS, _SMALL_PLANE_PAIRS = 4e8, 4e9
_TARGETS_PER_SITE = 30  # from here on, the fast product is the quickest for targets, whichever was for the solve
_TIGHTENINGS = 5
_GAUSS_PAIRS = 2e8  # that may go on choosing the number of Gauss points


def make_evaluator(solution: Solution, region: Region, sample: Floats, accuracy: float, monitor: Monitor) -> Evaluator:
    """Return the evaluator of Σ weights × C in a region, having checked it on a sample of its targets."""
    variogram, points, weights = solution.system.variogram, solution.system.points, solution.weights
    if not variogram.terms:
        return Evaluator(lambda targets: np.zeros(len(targets.points)), needs_blocks=False)
    if region.count <= len(sample):
        return Evaluator(lambda at: dense_sums(variogram, points, weights, at.points), needs_blocks=False)
    if solution.product is None and (_suits_numpy(points, region) or not has_numba()):
        return Evaluator(
            lambda at: interpolated_sums(variogram, points, weights, at.points, accuracy), needs_blocks=False
        )

    from .._compiled.tree import announce_compiling
    from .._products.fast.product import fast_product
    from .._products.matrix_free import plain_sums

    announce_compiling(monitor)
    outnumbered = solution.automatic and region.count > _TARGETS_PER_SITE * len(points)
    product = solution.product if solution.product and not outnumbered else fast_product(points, variogram)
    exact = plain_sums(variogram, points, weights, sample, monitor.part(0.0, 0.3))
    asked = accuracy
    for part in monitor.part(0.3, 1.0).split(_TIGHTENINGS + 1):
        evaluator = product.on_targets(weights, region, 0.5 * asked, part)
        error = np.abs(evaluator.evaluate(Blocks.singly(sample)) - exact).max()
        if error <= 0.7 * accuracy:  # the worst of all targets is worse than the worst of a sample
            return evaluator
        asked *= 0.15 * min(accuracy / error, 1.0)
    raise KrigingError("The surface cannot be evaluated within TOLERANCE for this model. Raise it, or the nugget.")


def _suits_numpy(points: Floats, region: Region) -> bool:
    if len(points) > ALWAYS_DIRECT:
        return len(points) * region.count <= _NUMPY_PAIRS
    return len(points) * region.count <= (_SMALL_PLANE_PAIRS if points.shape[1] == 2 else _SMALL_SURVEY_PAIRS)


def block_evaluator(
    solution: Solution, region: Region, sample: Floats, cell: AnyCell, accuracy: float, monitor: Monitor
) -> tuple[Evaluator, AnyCell]:
    """Return the evaluator of the sums' means over Gauss points, and the cell with as many as the accuracy needs.

    The region must hold the whole of every cell.
    """
    system = solution.system
    centres = sample[2 : max(int(_GAUSS_PAIRS / len(system.points) / 12**2), 4) + 2]

    def means(cell: AnyCell) -> Floats:
        def of_part(part: slice) -> Floats:
            points, weights = system.points[part], solution.weights[part]
            if isinstance(cell, Cell):  # with what `Cell.corrections` will add
                return np.einsum("i,ij->j", weights, cell.covariance(points, centres))
            return np.sum([w * dense_sums(system.variogram, points, weights, at) for w, at in cell.nodes(centres)], 0)

        return np.sum(run_all(of_part, spans(len(system.points), 20_000), monitor.part(0, 0)), axis=0)

    last = means(cell)
    for order in cell.ORDERS[1:]:
        finer = cell.with_order(order)
        if np.abs(last - (last := means(finer))).max() <= 0.2 * accuracy:
            break
        cell = finer
    else:
        if not isinstance(cell, Cell):
            raise KrigingError("The cells are too large for their means to meet TOLERANCE. Lower PIXEL_SIZE.")
    nodes = Region(region.low, region.high, region.count * cell.order**2)
    at_points = make_evaluator(solution, nodes, sample, 0.6 * accuracy, monitor)

    def evaluate(targets: Blocks) -> Floats:
        parts = (weight * at_points.evaluate(Blocks(at, targets.starts)) for weight, at in cell.nodes(targets.points))
        return functools.reduce(np.add, parts)

    return Evaluator(evaluate, at_points.batch // cell.order**2 + 1, at_points.needs_blocks), cell
