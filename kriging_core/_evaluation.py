"""The values of a solution at targets, by the cheapest product that meets the tolerance."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ._arrays import Floats, Integers
from ._errors import KrigingError
from ._machine import cores, has_numba
from ._monitor import Monitor
from ._products.base import Evaluate
from ._products.dense import dense_sums
from ._system import Solution
from ._targets import Blocks, Region, grid_blocks
from ._threads import run_all, spans

TILE = 256  # cells along a side of the raster's tiles

_NUMPY_PAIRS = 3e8  # about two seconds; below this a dense solve does not wait for numba to load or compile
_CHECKED = 48  # targets that are checked by plain summation
_PAIRS_PER_TASK = 10_000_000
_TARGETS_PER_TASK = 16_384
_TIGHTENINGS = 5


@dataclass(frozen=True)
class Evaluator:
    """A map from targets to values, which is best given about ``batch`` of them at once."""

    evaluate: Evaluate
    batch: int
    needs_blocks: bool

    def then(self, finish: Callable[[Floats, Floats], Floats]) -> Evaluator:
        """Return an evaluator that passes the targets and their values through ``finish``."""
        return Evaluator(lambda at: finish(at.points, self.evaluate(at)), self.batch, self.needs_blocks)


def make_evaluator(solution: Solution, region: Region, sample: Floats, accuracy: float, monitor: Monitor) -> Evaluator:
    """Return the evaluator of Σ weights × C in a region, having checked it on a sample of its targets."""
    variogram, points, weights = solution.system.variogram, solution.system.points, solution.weights
    small = len(points) * region.count <= (_NUMPY_PAIRS if solution.product is None else _PAIRS_PER_TASK / 10)
    if not variogram.terms:
        return Evaluator(lambda targets: np.zeros(len(targets.points)), _TARGETS_PER_TASK, False)
    if small or not has_numba():
        batch = min(_PAIRS_PER_TASK // len(points) + 1, _TARGETS_PER_TASK)
        return Evaluator(lambda targets: dense_sums(variogram, points, weights, targets.points), batch, False)

    from ._products.fast.product import FastProduct
    from ._products.plain import plain_sums

    product = solution.product or FastProduct(points, variogram)
    exact = plain_sums(variogram, points, weights, sample, monitor.part(0.0, 0.3))
    asked = accuracy
    for part in monitor.part(0.3, 1.0).split(_TIGHTENINGS + 1):
        evaluate = product.on_targets(weights, region, 0.7 * asked, part)
        error = np.abs(evaluate(Blocks.singly(sample)) - exact).max()
        if error <= 0.7 * accuracy:  # the worst of all targets is worse than the worst of a sample
            return Evaluator(evaluate, _TARGETS_PER_TASK, True)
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
    out[order] = np.concatenate(run_all(evaluator.evaluate, _batches(blocks, evaluator.batch), monitor))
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
            tile[order] = np.concatenate(run_all(evaluator.evaluate, _batches(blocks, evaluator.batch), part))
            yield rows, columns, tile.reshape(len(y[rows]), -1)


def _batches(blocks: Blocks, batch: int) -> list[Blocks]:
    runs = len(blocks.starts) - 1
    return [blocks.part(span)[1] for span in spans(runs, runs * batch // len(blocks.points), 64)]
