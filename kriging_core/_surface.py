"""The fitted surface."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ._arrays import Floats
from ._errors import KrigingError
from ._evaluation import at_points, in_tiles, make_evaluator, sample_of
from ._machine import require_memory
from ._methods import Method
from ._monitor import Monitor, Progress
from ._products.base import Evaluator
from ._sites import Sites, as_numbers, extent
from ._system import EVALUATION_SHARE, Solution
from ._targets import Region
from ._variogram.model import Variogram
from ._variogram.text import format_variogram

if TYPE_CHECKING:
    from ._local.kriging import LocalSolution

_SAME_PLACE = 1e-13  # of the coordinates' size: what computing a cell's centre may lose


@dataclass(frozen=True)
class Fitted:
    """All that `fit` found."""

    sites: Sites
    variogram: Variogram
    solution: Solution | LocalSolution
    method: Method
    tolerance: float
    exact: bool
    warnings: tuple[str, ...]


class Surface:
    """A kriged surface, which `fit` returns. It does not change, and threads may share it."""

    def __init__(self, fitted: Fitted) -> None:
        self._fitted = fitted

    @property
    def variogram(self) -> str:
        """The model that was used, as text that `fit` accepts."""
        return format_variogram(self._fitted.variogram)

    @property
    def method(self) -> str:
        """The method that was used, which is never ``"auto"``."""
        return self._fitted.method.name

    @property
    def residual(self) -> float:
        """The largest misfit of a sample of the equations, by plain summation, over the values' standard deviation."""
        return self._fitted.solution.residual

    @property
    def warnings(self) -> tuple[str, ...]:
        """What a user of the map should know, such as that a nugget was added."""
        return self._fitted.warnings

    def __repr__(self) -> str:
        return f"<Surface {self.variogram} by {self.method}>"

    def predict(self, targets: ArrayLike, *, progress: Progress | None = None) -> Floats:
        """Return the surface at some points.

        Parameters
        ----------
        targets : array, shape (m, d)
            A target with a coordinate that is not finite gets NaN.
        progress : callable, optional
            As for `fit`.

        Returns
        -------
        array, shape (m,)
        """
        places, origin = as_numbers(targets, "targets"), self._fitted.sites.origin
        if places.ndim != 2 or places.shape[1] != len(origin):
            raise KrigingError(f"The targets have shape {places.shape}. Give them as (m, {len(origin)}).")
        good, out = np.isfinite(places).all(axis=1), np.full(len(places), np.nan)
        if good.any():
            places, monitor = places[good] - origin, Monitor(progress)
            evaluator = self._evaluator(Region.around(places), places[sample_of(len(places))], monitor.part(0.0, 0.3))
            out[good] = at_points(evaluator, places, monitor.part(0.3, 1.0))
            _report_unreached(int(np.isnan(out[good]).sum()), "targets", monitor)
        return out

    def predict_grid(self, x: ArrayLike, y: ArrayLike, *, progress: Progress | None = None) -> Floats:
        """Return the surface on a grid.

        Parameters
        ----------
        x, y : arrays of one dimension
            The coordinates of the columns and of the rows, ascending or descending.
        progress : callable, optional
            As for `fit`.

        Returns
        -------
        array, shape (len(y), len(x))
        """
        x, y = as_numbers(x, "x coordinates"), as_numbers(y, "y coordinates")
        if x.ndim != 1 or y.ndim != 1 or not (np.isfinite(x).all() and np.isfinite(y).all()):
            raise KrigingError("x and y must each be a row of finite numbers. For other targets, use predict.")
        if len(self._fitted.sites.origin) != 2:
            raise KrigingError("predict_grid needs points with two coordinates. Use predict.")
        require_memory(8.0 * len(x) * len(y), f"A grid of {len(x):,} by {len(y):,}", "Predict it in parts.")
        out = np.empty((len(y), len(x)))
        for rows, columns, tile in self._tiles(x, y, Monitor(progress)) if out.size else ():
            out[rows, columns] = tile
        return out

    def _tiles(self, x: Floats, y: Floats, monitor: Monitor) -> Iterator[tuple[slice, slice, Floats]]:
        """Yield a grid tile by tile. The plugin writes rasters from this, so that none is ever held whole."""
        x, y = x - self._fitted.sites.origin[0], y - self._fitted.sites.origin[1]
        region = Region(np.array([x.min(), y.min()]), np.array([x.max(), y.max()]), len(x) * len(y))
        sample = np.column_stack([x[sample_of(len(x))], y[sample_of(len(y), seed=1)]])
        evaluator, unreached = self._evaluator(region, sample, monitor.part(0.0, 0.15)), 0
        for rows, columns, values in in_tiles(evaluator, x, y, monitor.part(0.15, 1.0)):
            unreached += int(np.isnan(values).sum())
            yield rows, columns, values
        _report_unreached(unreached, "cells", monitor)

    def _evaluator(self, region: Region, sample: Floats, monitor: Monitor) -> Evaluator:
        solution = self._fitted.solution
        if not isinstance(solution, Solution):
            return solution.evaluator().then(self._in_units)
        sums = make_evaluator(solution, region, sample, EVALUATION_SHARE * self._fitted.tolerance, monitor)
        return sums.then(lambda targets, values: self._in_units(targets, values + solution.coefficients[0]))

    def _in_units(self, targets: Floats, standardised: Floats) -> Floats:
        sites = self._fitted.sites
        values = sites.mean + sites.spread * standardised
        if self._fitted.exact:
            tree, reach = self._site_finder
            found = tree.query(targets, distance_upper_bound=reach)[1]
            values[found < tree.n] = sites.values[found[found < tree.n]]
        return values

    @functools.cached_property
    def _site_finder(self) -> tuple[cKDTree, float]:
        sites = self._fitted.sites
        size = np.abs(sites.origin).max() + extent(sites.points)
        return cKDTree(sites.points, balanced_tree=False), _SAME_PLACE * (size or 1.0)


def _report_unreached(count: int, things: str, monitor: Monitor) -> None:
    monitor.report(1.0, f"{count:,} {things} have no neighbour in reach, and are NoData." if count else "")
