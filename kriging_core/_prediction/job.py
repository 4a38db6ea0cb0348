"""The work on one tile of a grid, which needs nothing from the other tiles."""

from __future__ import annotations

import functools
from concurrent.futures import Future
from typing import Any, Callable, NamedTuple

import numpy as np

from .._geometry.regions import Blocks
from .._runtime.arrays import Flags, Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import spans
from .._uncertainty.interpolation import interpolate_variances
from .points import unreached
from .predictor import Predictor

_CELLS_AT_ONCE = 16_384  # their quadrature stays in the cache
_LEAST_SIDE = 8  # cells; a narrower tile gains nothing by interpolation
_BLOCK_SIDE = 4  # 16 cells share one search for neighbours; wider blocks gather too many that are out of reach


class Job(NamedTuple):
    """The users' coordinates of a tile, with any ``level``, and a row of ``covariates`` for each cell."""

    x: Floats
    y: Floats
    level: tuple[float, ...]
    covariates: Floats
    wanted: Flags | None


class Result(NamedTuple):
    """A tile's layers as `Wanted` has them, how many cells had no neighbour in reach, and the warnings so far."""

    layers: Floats
    unreached: int
    warnings: tuple[str, ...]


class Workers(NamedTuple):
    """So many ``threads`` behind an executor's ``submit``, and the way from what that gives to a `Result`."""

    submit: Callable[[Any], Future[Any]]
    threads: int
    result: Callable[[Any], Result] = lambda result: result


def work_on(predictor: Predictor, job: Job, monitor: Monitor) -> Result:
    """Compute a tile on the calling thread."""
    fitted, (height, width) = predictor.fitted, (len(job.y), len(job.x))
    order, starts = _block_order(height, width)
    if job.wanted is not None:
        kept = job.wanted.ravel()[order]
        order, starts = order[kept], np.unique(np.append(0, np.cumsum(kept))[starts])
    out = np.full((predictor.wanted.count, height * width), np.nan)
    if len(order):
        grid = np.stack(np.broadcast_arrays(job.x, job.y[:, None], *job.level), axis=-1).reshape(height * width, -1)
        places, correction = fitted.problem.frame.place(grid), np.zeros(height * width)
        for cells, missed in predictor.estimator.corrections(places[:width, 0], places[::width, 1]):
            monitor.report()
            correction += np.bincount(cells, missed, len(correction))
        targets = Blocks(places.take(order, axis=0), starts)
        reduced = _reduced(predictor, job, order, targets.points, monitor)
        rows = predictor(targets, job.covariates[order], monitor, correction[order], False, reduced)
        for part in spans(len(order), _CELLS_AT_ONCE, _CELLS_AT_ONCE):
            monitor.report()
            out[:, order[part]] = predictor.wanted.of(fitted.distribution(rows[:, part]))
    missing, doubts = unreached(out[0, order], job.covariates[order]), tuple(predictor.estimator.doubts)
    return Result(out.reshape(-1, height, width), missing, doubts)


def _reduced(predictor: Predictor, job: Job, order: Integers, places: Floats, monitor: Monitor) -> Floats | None:
    """Return the last evaluator's results for some cells, if they may be interpolated."""
    estimator, fitted, axes = predictor.estimator, predictor.fitted, (job.x, job.y)
    if estimator.smoothness is None or min(map(len, axes)) < _LEAST_SIDE:
        return None
    steps = [(axis[-1] - axis[0]) / (len(axis) - 1) for axis in axes]
    if not all(step and np.allclose(np.diff(axis), step, 1e-5, 0.0) for axis, step in zip(axes, steps)):
        return None

    def place(rows: Integers, columns: Integers) -> Floats:
        lines = np.broadcast_arrays(job.x[0] + steps[0] * columns, job.y[0] + steps[1] * rows, *job.level)
        return fitted.problem.frame.place(np.column_stack(lines))

    def evaluate(points: Floats) -> Floats:
        return estimator.evaluators[-1].run(Blocks.singly(points), monitor, False)

    wanted = np.ones((len(job.y), len(job.x)), bool) if job.wanted is None else job.wanted
    width = 1 + fitted.solution.system.drift.shape[1]
    reduced = interpolate_variances(evaluate, estimator.smoothness, place, wanted, width)
    reduced = reduced.reshape(-1, width).take(order, axis=0)
    if (left := np.isnan(reduced[:, 0])).any():
        reduced[left] = evaluate(places[left])
    return reduced


@functools.lru_cache(maxsize=8)
def _block_order(height: int, width: int) -> tuple[Integers, Integers]:
    """Return the cells in small square blocks along a Z curve, so that any run is compact, and the blocks' starts."""
    rows, columns = (index // _BLOCK_SIDE for index in np.divmod(np.arange(height * width), width))
    block = sum((((rows >> bit) & 1) * 2 + ((columns >> bit) & 1)) << (2 * bit) for bit in range(8))
    order = np.argsort(block, kind="stable")
    return order, np.flatnonzero(np.diff(np.take(block, order), prepend=-1, append=-1))
