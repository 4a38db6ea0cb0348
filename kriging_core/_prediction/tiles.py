"""A surface on a grid, tile by tile, so that no raster is ever held whole."""

from __future__ import annotations

import contextlib
import itertools
import threading
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable, NamedTuple

import numpy as np

from .._data.effects import Effects
from .._data.measurements import as_covariates
from .._geometry.grid import Grid, lines_of, pixel_of
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import SILENT, Monitor
from .._runtime.resources import cores
from .._runtime.threads import in_order
from .cluster.client import on_cluster
from .job import Job, Workers, work_on
from .points import report_unreached, sample_of
from .predictor import Fitted, Predictor, Targets, Wanted

_SMALLEST_TILE, _TILES_PER_CORE = 32, 4  # a small raster gets smaller tiles, to keep every core busy
_MOST_LEVELS = 16  # of a job
_WAITING_CELLS = 4_000_000  # that may be held until their level has its turn
_BULK = 0.15  # of the progress bar, before the first tile


class Tile(NamedTuple):
    """The ``prediction`` for some ``rows`` and ``columns`` of a grid, at one ``level``.

    If they were asked for, it has the standard ``error``, a layer for each of the ``percentiles``, and the
    ``probability`` of a value above the threshold.
    """

    level: int
    rows: slice
    columns: slice
    prediction: Floats
    error: Floats | None
    percentiles: Floats | None = None
    probability: Floats | None = None


def in_tiles(
    fitted: Fitted, grid: Grid, wanted: Wanted, monitor: Monitor, client: Any = None
) -> Generator[Tile, None, None]:
    """Yield a grid's tiles in row order, level by level. Later ones are computed while the caller writes these.

    That happens on this machine's threads, or on the workers of a Dask ``client``.
    """
    job_at = _job_maker(grid, fitted.problem.effects)
    if not (places := _tile_places(grid, wanted)):
        return
    targets = targets_of(fitted, grid, wanted)
    unreached = 0
    warned = set[str]()
    bulk = monitor.part(0.0, _BULK)
    with (
        _threads(fitted, targets, bulk)
        if client is None
        else on_cluster(client, "tiles", (fitted, targets), bulk) as workers
    ):
        futures = (workers.submit(job_at(*place)) for place in places)
        depth = workers.threads * (2 if client is None else 8)  # enough to hide the network
        later: list[Tile] = []  # of a job's further levels, which wait for the rest of its first
        for (levels, rows, columns), answer in zip(
            places, in_order(futures, len(places), depth, monitor.part(_BULK, 1.0))
        ):
            result = workers.result(answer)
            unreached += result.unreached
            monitor.warn(*sorted(set(result.warnings) - warned))
            warned.update(result.warnings)
            first, *others = (
                _tile(level, rows, columns, layers, wanted) for level, layers in zip(levels, result.layers)
            )
            yield first
            later += others
            if (rows.stop, columns.stop) == (len(grid.y), len(grid.x)):
                yield from sorted(later, key=lambda tile: tile.level)
                later = []
    report_unreached(fitted, unreached, "cells", monitor)


def _tile(level: int, rows: slice, columns: slice, layers: Floats, wanted: Wanted) -> Tile:
    first = 1 + wanted.error
    return Tile(
        level,
        rows,
        columns,
        layers[0],
        layers[1] if wanted.error else None,
        layers[first : first + len(wanted.percentiles)] if wanted.percentiles else None,
        None if wanted.threshold is None else layers[-1],
    )


@contextlib.contextmanager
def _threads(fitted: Fitted, targets: Targets, monitor: Monitor) -> Iterator[Workers]:
    """A tile can take seconds, so these threads are not the shared pool's, where it would hold up another run."""
    predictor = Predictor(fitted, targets, monitor)
    stop = threading.Event()
    watch = Monitor(lambda *_: stop.is_set())
    threads = max(cores(), predictor.estimator.threads)
    with ThreadPoolExecutor(threads, thread_name_prefix="kriging-tiles") as executor:
        try:
            yield Workers(lambda job: executor.submit(work_on, predictor, job, watch), threads)
        finally:
            stop.set()


def targets_of(fitted: Fitted, grid: Grid, wanted: Wanted) -> Targets:
    """Return the box around a grid's cells, and a sample of those."""
    lines = lines_of(grid)
    frame = fitted.problem.frame
    sides = pixel_of(grid) if grid.block else None
    low, high = (np.array([end(line) for line in lines]) for end in (np.min, np.max))
    sample = np.column_stack([line[sample_of(len(line), seed)] for seed, line in enumerate(lines)])
    if sides and frame.embedding.reach:
        raise KrigingError("BLOCK cannot be combined with a channel. Use smaller cells, or give the blocks as zones.")
    if sides:
        low[:2], high[:2] = low[:2] - 0.5 * np.array(sides), high[:2] + 0.5 * np.array(sides)
    if sides and not frame.is_plain:  # a mean is hardest to get in a cell that holds a heavy weight
        if (globe := frame.embedding.globe) and len(globe.axes) == 2:
            raise KrigingError("Cell means on the globe need a Space without an outline. Leave it out.")
        sites = fitted.solution.system.points
        weights = np.zeros(0) if fitted.solution.weights is None else fitted.solution.weights[: len(sites)]
        heavy = frame.unplace(sites[np.argsort(np.abs(weights))[-(len(sample) // 2) :]])
        sample[2 : 2 + len(heavy)] = np.column_stack(
            [line[np.abs(line - along[:, None]).argmin(axis=1)] for line, along in zip(lines, heavy.T)]
        )
    region = frame.region(low, high, int(np.prod([len(line) for line in lines], dtype=np.int64)))
    return Targets(region, fitted.place(sample), wanted, sides)


def _tile_places(grid: Grid, wanted: Wanted) -> list[tuple[range, slice, slice]]:
    """Return the levels, the rows and the columns of each job. Neighbouring levels share the work of their errors."""
    count = 1 if grid.levels is None else len(grid.levels)
    cells = len(grid.x) * len(grid.y)
    depth = max(min(_WAITING_CELLS // max(cells, 1), count, _MOST_LEVELS), 1) if wanted.count > 1 else 1
    side = Grid.TILE // (2 if depth > 4 else 1)
    while side > _SMALLEST_TILE and count * cells < _TILES_PER_CORE * cores() * depth * side**2:
        side //= 2
    levels = [range(first, min(first + depth, count)) for first in range(0, count, depth)]
    rows, columns = (
        [slice(first, min(first + side, len(line))) for first in range(0, len(line), side)] for line in (grid.y, grid.x)
    )
    return list(itertools.product(levels, rows, columns))


def _job_maker(grid: Grid, effects: Effects) -> Callable[[range, slice, slice], Job]:
    covariates, mask, count = grid.covariates, grid.mask, effects.count
    if not callable(covariates):
        covariates = _by_slices(as_covariates(covariates, (len(grid.y), len(grid.x)), count))
    if mask is not None and not callable(mask):
        mask = _by_slices(np.asarray(mask))

    def job_at(levels: range, rows: slice, columns: slice) -> Job:
        x, y = grid.x[columns], grid.y[rows]
        known = as_covariates(covariates(rows, columns), (len(y), len(x)), count).reshape(len(y) * len(x), count)
        wanted = None if mask is None else np.asarray(mask(rows, columns), bool)
        if wanted is not None:  # so that no trend is computed for the other cells
            known = np.where(wanted.reshape(-1, 1), known, np.nan)
        level_at = () if grid.levels is None else tuple(float(grid.levels[level]) for level in levels)
        return Job(x, y, level_at, effects.columns(known, SILENT), wanted)

    return job_at


def _by_slices(array: Floats) -> Callable[[slice, slice], Floats]:
    return lambda rows, columns: array[rows, columns]
