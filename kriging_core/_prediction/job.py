"""The work on one tile of a grid, which needs nothing from the other tiles."""

from __future__ import annotations

import functools
from concurrent.futures import Future
from typing import Any, Callable, NamedTuple, cast

import numpy as np

from .._geometry.regions import Blocks
from .._runtime.arrays import Flags, Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import spans
from .._uncertainty.interpolation import Smoothness, interpolate_variances
from .points import unreached
from .predictor import Predictor

_CELLS_AT_ONCE = 16_384  # their quadrature stays in the cache
_LEAST_SIDE = 8  # cells; a narrower tile gains nothing by interpolation
_BLOCK_SIDE = 4  # 16 cells share one search for neighbours; wider blocks gather too many that are out of reach


class Job(NamedTuple):
    """The users' coordinates of a tile, with any ``levels``, and a row of ``covariates`` for each cell of one."""

    x: Floats
    y: Floats
    levels: tuple[float, ...]
    covariates: Floats
    wanted: Flags | None


class Result(NamedTuple):
    """A tile's layers by level, as `Wanted` has them; how many cells had no neighbour; and the warnings so far."""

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
    fitted = predictor.fitted
    (height, width) = (len(job.y), len(job.x))
    order, starts = _block_order(height, width)
    if job.wanted is not None:
        kept = job.wanted.ravel()[order]
        order = order[kept]
        starts = np.unique(np.append(0, np.cumsum(kept))[starts])
    levels: list[tuple[float, ...]] = [(level,) for level in job.levels] or [()]
    out = np.full((predictor.wanted.count, len(levels), height * width), np.nan)
    covariates = np.tile(job.covariates[order], (len(levels), 1))
    found = np.empty((predictor.wanted.count, len(covariates)))
    if len(order):
        grids = (np.stack(np.broadcast_arrays(job.x, job.y[:, None], *level), axis=-1) for level in levels)
        places = [fitted.problem.frame.place(grid.reshape(height * width, -1)) for grid in grids]
        correction = np.zeros(height * width)
        for cells, missed in predictor.estimator.corrections(places[0][:width, 0], places[0][::width, 1]):
            monitor.report()
            correction += np.bincount(cells, missed, len(correction))
        places = [one.take(order, axis=0) for one in places]
        starts = np.unique(starts + len(order) * np.arange(len(levels), dtype=np.int64)[:, None])
        reduced = None
        if _may_interpolate(predictor, job):
            reduced = np.vstack([_reduced(predictor, job, *one, order, monitor) for one in zip(levels, places)])
        targets = Blocks(np.vstack(places), starts)
        rows = predictor(targets, covariates, monitor, np.tile(correction[order], len(levels)), False, reduced)
        for part in spans(len(covariates), _CELLS_AT_ONCE, _CELLS_AT_ONCE):
            monitor.report()
            found[:, part] = predictor.wanted.of(fitted.distribution(rows[:, part]))
        out[:, :, order] = found.reshape(len(found), len(levels), -1)
    layers = out.reshape(len(out), -1, height, width).swapaxes(0, 1)
    return Result(layers, unreached(found[0], covariates), tuple(predictor.estimator.doubts))


def _may_interpolate(predictor: Predictor, job: Job) -> bool:
    """Return whether the last evaluator's results are smooth, and the tile's axes are even."""
    if predictor.estimator.smoothness is None or min(len(job.x), len(job.y)) < _LEAST_SIDE:
        return False
    return all(
        axis[1] != axis[0] and np.allclose(np.diff(axis), axis[1] - axis[0], 1e-5, 0.0) for axis in (job.x, job.y)
    )


def _reduced(
    predictor: Predictor, job: Job, level: tuple[float, ...], places: Floats, order: Integers, monitor: Monitor
) -> Floats:
    """Return the last evaluator's results for some cells of a level, interpolated where that is accurate."""
    estimator = predictor.estimator
    fitted = predictor.fitted
    steps = [(axis[-1] - axis[0]) / (len(axis) - 1) for axis in (job.x, job.y)]

    def place(rows: Integers, columns: Integers) -> Floats:
        lines = np.broadcast_arrays(job.x[0] + steps[0] * columns, job.y[0] + steps[1] * rows, *level)
        return fitted.problem.frame.place(np.column_stack(lines))

    def evaluate(points: Floats) -> Floats:
        return estimator.evaluators[-1].run(Blocks.singly(points), monitor, False)

    wanted = np.ones((len(job.y), len(job.x)), bool) if job.wanted is None else job.wanted
    width = 1 + fitted.solution.system.drift.shape[1]
    reduced = interpolate_variances(evaluate, cast("Smoothness", estimator.smoothness), place, wanted, width)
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
