"""A surface on a grid, tile by tile, so that no raster is ever held whole."""

from __future__ import annotations

import contextlib
import functools
import itertools
import threading
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np

from .._runtime.arrays import Flags, Floats
from .._runtime.monitor import Monitor
from .._runtime.resources import cores
from .._runtime.threads import in_order
from .cluster.client import on_cluster
from .job import Job, Workers, work_on
from .points import report_unreached, sample_of
from .predictor import Fitted, Predictor, Request

TILE = 256  # cells along a side of the raster's tiles
_SMALLEST_TILE, _TILES_PER_CORE = 32, 4  # a small raster gets smaller tiles, to keep every core busy
_BULK = 0.15  # of the progress bar, before the first tile


class Tile(NamedTuple):
    """A part of a grid, at one of its levels."""

    level: int
    rows: slice
    columns: slice
    prediction: Floats
    error: Floats | None


@dataclass(frozen=True)
class Axes:
    """A grid's columns and rows, a cell's ``sides`` if cell means are wanted, and ``levels`` along a third axis.

    For some rows and columns, ``covariates`` gives theirs with the covariate as the last axis, and ``wanted`` the
    cells that are not to be left empty. Both are called on the caller's thread.
    """

    x: Floats
    y: Floats
    sides: tuple[float, float] | None = None
    covariates: Callable[[slice, slice], Floats] | None = None
    wanted: Callable[[slice, slice], Flags] | None = None
    levels: Floats | None = None

    def lines(self) -> list[Floats]:
        """Return the coordinates along each axis."""
        return [self.x, self.y, *([] if self.levels is None else [self.levels])]


def in_tiles(
    fitted: Fitted, axes: Axes, error: bool, monitor: Monitor, client: Any = None
) -> Generator[Tile, None, None]:
    """Yield a grid's tiles in row order, level by level. Later ones are computed while the caller writes these.

    That happens on this machine's threads, or on the workers of a Dask ``client``.
    """
    request, unreached = _request(fitted, axes, error), 0
    start = _threads if client is None else functools.partial(on_cluster, client)
    with start(fitted, request, monitor.part(0.0, _BULK)) as workers:
        places = tile_places(axes, cores())
        futures = (workers.submit(_job(axes, *place)) for place in places)
        depth = workers.threads * (2 if client is None else 8)  # enough to hide the network
        for place, answer in zip(places, in_order(futures, len(places), depth, monitor.part(_BULK, 1.0))):
            result = workers.result(answer)
            unreached += result.unreached
            yield Tile(*place, result.prediction, result.error)
    report_unreached(unreached, "cells", monitor)


@contextlib.contextmanager
def _threads(fitted: Fitted, request: Request, monitor: Monitor) -> Iterator[Workers]:
    """A tile can take seconds, so these threads are not the shared pool's, where it would hold up another run."""
    predictor, stop = Predictor(fitted, request, monitor), threading.Event()
    watch = Monitor(lambda *_: stop.is_set())
    with ThreadPoolExecutor(cores(), thread_name_prefix="kriging-tiles") as executor:
        try:
            yield Workers(lambda job: executor.submit(work_on, predictor, job, watch), cores())
        finally:
            stop.set()


def _request(fitted: Fitted, axes: Axes, error: bool) -> Request:
    lines, frame = axes.lines(), fitted.frame
    low, high = (np.array([end(line) for line in lines]) for end in (np.min, np.max))
    sample = np.column_stack([line[sample_of(len(line), seed)] for seed, line in enumerate(lines)])
    if axes.sides:
        low[:2], high[:2] = low[:2] - 0.5 * np.array(axes.sides), high[:2] + 0.5 * np.array(axes.sides)
    if axes.sides and not frame.is_plain:  # a mean is hardest to get in a cell that holds a heavy weight
        heavy = frame.unplace(fitted.heaviest_sites(len(sample) // 2))
        sample[2 : 2 + len(heavy)] = np.column_stack(
            [line[np.abs(line - along[:, None]).argmin(axis=1)] for line, along in zip(lines, heavy.T)]
        )
    region = frame.region(low, high, int(np.prod([len(line) for line in lines], dtype=np.int64)))
    return Request(region, frame.place(sample), error, axes.sides)


def tile_places(axes: Axes, workers: int) -> list[tuple[int, slice, slice]]:
    """Return the level, the rows and the columns of each tile."""
    levels, side = 1 if axes.levels is None else len(axes.levels), TILE
    while side > _SMALLEST_TILE and levels * len(axes.x) * len(axes.y) < _TILES_PER_CORE * workers * side**2:
        side //= 2
    rows, columns = (
        [slice(first, min(first + side, len(line))) for first in range(0, len(line), side)] for line in (axes.y, axes.x)
    )
    return list(itertools.product(range(levels), rows, columns))


def _job(axes: Axes, level: int, rows: slice, columns: slice) -> Job:
    x, y = axes.x[columns], axes.y[rows]
    covariates = axes.covariates(rows, columns) if axes.covariates else np.zeros((len(x) * len(y), 0))
    return Job(
        x,
        y,
        () if axes.levels is None else (float(axes.levels[level]),),
        covariates.reshape(len(x) * len(y), covariates.shape[-1]),
        axes.wanted(rows, columns) if axes.wanted else None,
    )
