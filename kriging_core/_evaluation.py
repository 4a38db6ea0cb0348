"""The values of a solution at targets, by the cheapest product that meets the tolerance."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ._arrays import Floats, Integers
from ._errors import KrigingError
from ._machine import cores, has_numba
from ._monitor import Monitor
from ._products.base import Evaluator, batch_for
from ._products.dense import dense_sums
from ._system import Solution
from ._targets import Blocks, Region, grid_blocks
from ._threads import run_all

TILE = 256  # cells along a side of the raster's tiles

# After a dense solve, numpy sums up to so many pairs. A small survey gets seconds, to spare it numba's compiler.
_NUMPY_PAIRS, _SMALL_SURVEY, _SMALL_SURVEY_PAIRS = 8e6, 400, 4e8
_CHECKED = 48  # targets that are checked by plain summation
_TIGHTENINGS = 5


def make_evaluator(solution: Solution, region: Region, sample: Floats, accuracy: float, monitor: Monitor) -> Evaluator:
    """Return the evaluator of Σ weights × C in a region, having checked it on a sample of its targets."""
    variogram, points, weights = solution.system.variogram, solution.system.points, solution.weights
    if not variogram.terms:
        return Evaluator(lambda targets: np.zeros(len(targets.points)), needs_blocks=False)
    few_pairs = len(points) * region.count <= (_SMALL_SURVEY_PAIRS if len(points) <= _SMALL_SURVEY else _NUMPY_PAIRS)
    if region.count <= _CHECKED or (solution.product is None and (few_pairs or not has_numba())):
        return Evaluator(
            lambda at: dense_sums(variogram, points, weights, at.points), batch_for(10 * len(points)), False
        )

    from ._products.fast.product import fast_product
    from ._products.plain import plain_sums

    product = solution.product or fast_product(points, variogram)
    exact = plain_sums(variogram, points, weights, sample, monitor.part(0.0, 0.3))
    asked = accuracy
    for part in monitor.part(0.3, 1.0).split(_TIGHTENINGS + 1):
        evaluator = product.on_targets(weights, region, 0.7 * asked, part)
        error = np.abs(evaluator.evaluate(Blocks.singly(sample)) - exact).max()
        if error <= 0.7 * accuracy:  # the worst of all targets is worse than the worst of a sample
            return evaluator
        asked *= 0.1 * min(accuracy / error, 1.0)
    raise KrigingError("The surface cannot be evaluated within TOLERANCE for this model. Raise it, or the nugget.")


def sample_of(count: int, seed: int = 0) -> Integers:
    """Return the indices of the targets to check, the first and the last among them."""
    return np.concatenate([[0, count - 1], np.random.default_rng(seed).integers(count, size=_CHECKED - 2)])


def at_points(evaluator: Evaluator, targets: Floats, monitor: Monitor) -> Floats:
    """Return the values at scattered targets."""
    blocks, order = Blocks.singly(targets), np.arange(len(targets))
    if evaluator.needs_blocks:
        from ._compiled.pairs import tree_blocks
        from ._compiled.tree import build_tree

        tree = build_tree(targets)
        blocks, order = tree_blocks(tree), tree.order
    out = np.empty(len(targets))
    out[order] = np.concatenate(run_all(evaluator.evaluate, blocks.batches(evaluator.batch), monitor))
    return out


def in_tiles(evaluator: Evaluator, x: Floats, y: Floats, monitor: Monitor) -> Iterator[tuple[slice, slice, Floats]]:
    """Yield the rows, the columns and the values of a grid's tiles, in row order."""
    width = TILE * min(2 * cores(), 32)  # enough to keep the cores busy, whatever the size of the raster
    for top in range(0, len(y), TILE):
        for left in range(0, len(x), width):
            rows, columns = slice(top, min(top + TILE, len(y))), slice(left, min(left + width, len(x)))
            blocks, order = grid_blocks(x[columns], y[rows])
            done = top * len(x) + left * len(y[rows])
            part = monitor.part(done / len(x) / len(y), (done + len(order)) / len(x) / len(y))
            tile = np.empty(len(order))
            tile[order] = np.concatenate(run_all(evaluator.evaluate, blocks.batches(evaluator.batch), part))
            yield rows, columns, tile.reshape(len(y[rows]), -1)
