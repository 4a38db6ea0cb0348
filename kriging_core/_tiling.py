"""A surface at scattered targets, or on a grid tile by tile so that no raster is ever held whole."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np

from ._arrays import Floats, Integers
from ._machine import cores
from ._monitor import Monitor
from ._prediction import Fitted, Predictor, Request
from ._system import Solution
from ._targets import Blocks, Region, grid_blocks

TILE = 256  # cells along a side of the raster's tiles
_SAMPLE = 48  # targets on which a request's accuracy is checked


class Tile(NamedTuple):
    """A part of a grid."""

    rows: slice
    columns: slice
    prediction: Floats
    error: Floats | None


@dataclass(frozen=True)
class Axes:
    """A grid's columns and rows, and a cell's ``sides`` if cell means are wanted.

    ``covariates`` gives those of some rows and columns, with the covariate as the last axis.
    """

    x: Floats
    y: Floats
    sides: tuple[float, float] | None = None
    covariates: Callable[[slice, slice], Floats] | None = None


def at_points(fitted: Fitted, targets: Floats, covariates: Floats, error: bool, monitor: Monitor) -> Floats:
    """Return a row of predictions and a row of standard errors, with NaN for what is unknown or not asked for."""
    out, good = np.full((2, len(targets)), np.nan), np.flatnonzero(np.isfinite(targets).all(axis=1))
    if not len(good):
        return out
    places = targets[good] - fitted.sites.origin
    predictor = Predictor(
        fitted, Request(Region.around(places), places[_sample(len(places))], error), monitor.part(0, 0.3)
    )
    blocks = Blocks.singly(places)
    if predictor.needs_blocks:
        from ._compiled.pairs import tree_blocks
        from ._compiled.tree import build_tree

        tree = build_tree(places)
        blocks, good = tree_blocks(tree), good[tree.order]
    out[0, good], errors = predictor(blocks, covariates[good], monitor.part(0.3, 1.0))
    out[1, good] = np.nan if errors is None else errors
    _report_unreached(_unreached(out[0, good], covariates[good]), "targets", monitor)
    return out


def in_tiles(fitted: Fitted, axes: Axes, error: bool, monitor: Monitor) -> Iterator[Tile]:
    """Yield a grid's tiles in row order."""
    x, y, solution = axes.x - fitted.sites.origin[0], axes.y - fitted.sites.origin[1], fitted.solution
    region = Region(np.array([x.min(), y.min()]), np.array([x.max(), y.max()]), len(x) * len(y))
    sample = np.column_stack([x[_sample(len(x))], y[_sample(len(y), seed=1)]])
    predictor = Predictor(fitted, Request(region, sample, error, axes.sides), monitor.part(0.0, 0.15))
    monitor, unreached = monitor.part(0.15, 1.0), 0
    width = TILE * min(2 * cores(), 32)  # enough to keep the cores busy, whatever the size of the raster
    for top in range(0, len(y), TILE):
        for left in range(0, len(x), width):
            rows, columns = slice(top, min(top + TILE, len(y))), slice(left, min(left + width, len(x)))
            blocks, order = grid_blocks(x[columns], y[rows])
            covariates = axes.covariates(rows, columns) if axes.covariates else np.zeros((len(order), 0))
            covariates, correction = covariates.reshape(len(order), covariates.shape[-1])[order], np.zeros(len(order))
            if predictor.cell and isinstance(solution, Solution):
                for cells, missed in predictor.cell.corrections(
                    solution.system.points, solution.weights, x, y, (rows, columns)
                ):
                    monitor.report(top / len(y) + left * len(y[rows]) / region.count)
                    correction += np.bincount(cells, missed, len(order))
            done = top * len(x) + left * len(y[rows])
            part = monitor.part(done / region.count, (done + len(order)) / region.count)
            prediction, errors = predictor(blocks, covariates, part, correction[order])
            unreached += _unreached(prediction, covariates)
            height = len(y[rows])
            yield Tile(
                rows,
                columns,
                _laid_out(prediction, order, height),
                None if errors is None else _laid_out(errors, order, height),
            )
    _report_unreached(unreached, "cells", monitor)


def _laid_out(values: Floats, order: Integers, height: int) -> Floats:
    out = np.empty(len(order))
    out[order] = values
    return out.reshape(height, -1)


def _sample(count: int, seed: int = 0) -> Integers:
    return np.concatenate([[0, count - 1], np.random.default_rng(seed).integers(count, size=_SAMPLE - 2)])


def _unreached(prediction: Floats, covariates: Floats) -> int:
    return int((np.isnan(prediction) & np.isfinite(covariates).all(axis=1)).sum())


def _report_unreached(count: int, things: str, monitor: Monitor) -> None:
    message = f"{count:,} {things} have no neighbour in reach, or too few for the drift, and are NoData."
    monitor.report(1.0, message if count else "")
