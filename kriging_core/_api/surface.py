"""The fitted surface."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._data.sites import as_covariates, as_numbers
from .._prediction.grid import Axes, in_tiles
from .._prediction.points import at_points
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor, Progress
from .._runtime.resources import require_memory
from .._solvers.system import Solution
from .._variogram.text import format_variogram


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

    @property
    def coefficients(self) -> dict[str, float]:
        """The drift's coefficients by name, such as "constant", "x*y" or "covariate 1". A local method has none."""
        fitted, solution = self._fitted, self._fitted.solution
        return (
            fitted.drift.in_units(solution.coefficients, fitted.sites, fitted.space)
            if isinstance(solution, Solution)
            else {}
        )

    def __repr__(self) -> str:
        return f"<Surface {self.variogram} by {self.method}>"

    def predict(
        self, targets: ArrayLike, *, covariates: ArrayLike | None = None, progress: Progress | None = None
    ) -> Floats:
        """Return the surface at some points.

        Parameters
        ----------
        targets : array, shape (m, d)
            A target with a coordinate or a covariate that is not finite gets NaN.
        covariates : array, shape (m,) or (m, k)
            Needed if `fit` had them.
        progress : callable, optional
            As for `fit`.

        Returns
        -------
        array, shape (m,)
        """
        return self._at(targets, covariates, False, progress)

    def standard_error(
        self, targets: ArrayLike, *, covariates: ArrayLike | None = None, progress: Progress | None = None
    ) -> Floats:
        """Return the standard error of a new measurement, which includes the nugget. Arguments are as for `predict`."""
        return self._at(targets, covariates, True, progress)

    def predict_grid(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        covariates: ArrayLike | None = None,
        block: bool = False,
        client: Any = None,
        progress: Progress | None = None,
    ) -> Floats:
        """Return the surface on a grid.

        Parameters
        ----------
        x, y : arrays of one dimension
            The coordinates of the columns and of the rows, ascending or descending.
        covariates : array, shape (len(y), len(x)) or (len(y), len(x), k)
            Needed if `fit` had them.
        block : bool
            Return each cell's mean, not its centre. The axes must then be evenly spaced.
        client : distributed.Client, optional
            A Dask cluster to compute the tiles on. Its workers need this version of the package.
        progress : callable, optional
            As for `fit`.

        Returns
        -------
        array, shape (len(y), len(x))
        """
        return self._on_grid(self._axes(x, y, covariates, block), False, client, progress)

    def standard_error_grid(
        self,
        x: ArrayLike,
        y: ArrayLike,
        *,
        covariates: ArrayLike | None = None,
        block: bool = False,
        client: Any = None,
        progress: Progress | None = None,
    ) -> Floats:
        """Return the standard error of `predict_grid`. That of a cell's mean leaves out the nugget."""
        return self._on_grid(self._axes(x, y, covariates, block), True, client, progress)

    def _at(self, targets: ArrayLike, covariates: ArrayLike | None, error: bool, progress: Progress | None) -> Floats:
        places, sites = as_numbers(targets, "targets"), self._fitted.sites
        if places.ndim != 2 or places.shape[1] != len(sites.origin):
            raise KrigingError(f"The targets have shape {places.shape}. Give them as (m, {len(sites.origin)}).")
        known = as_covariates(covariates, places.shape[:1], sites.covariates.shape[1])
        return at_points(self._fitted, places, known, error, Monitor(progress))[int(error)].copy()

    def _axes(self, x: ArrayLike, y: ArrayLike, covariates: ArrayLike | None, block: bool) -> Axes:
        x, y, sites = as_numbers(x, "x coordinates"), as_numbers(y, "y coordinates"), self._fitted.sites
        if x.ndim != 1 or y.ndim != 1 or not (np.isfinite(x).all() and np.isfinite(y).all()):
            raise KrigingError("x and y must each be a row of finite numbers. For other targets, use predict.")
        if len(sites.origin) != 2:
            raise KrigingError("A grid needs points with two coordinates. Use predict.")
        require_memory(8.0 * len(x) * len(y), f"A grid of {len(x):,} by {len(y):,}", "Predict it in parts.")
        known = as_covariates(covariates, (len(y), len(x)), sites.covariates.shape[1])
        return Axes(x, y, (_step(x), _step(y)) if block else None, lambda rows, columns: known[rows, columns])

    def _on_grid(self, axes: Axes, error: bool, client: Any, progress: Progress | None) -> Floats:
        out = np.empty((len(axes.y), len(axes.x)))
        for tile in in_tiles(self._fitted, axes, error, Monitor(progress), client) if out.size else ():
            out[tile.rows, tile.columns] = tile.error if error else tile.prediction
        return out


def _step(axis: Floats) -> float:
    steps = np.diff(axis)
    if not len(steps) or not steps[0] or not np.allclose(steps, steps[0], rtol=1e-6, atol=0.0):
        raise KrigingError("For cell means, x and y must each have two or more evenly spaced values.")
    return float(abs(steps.mean()))
