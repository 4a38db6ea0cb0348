"""Kriging in one call."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .._data.measurements import Data, Space
from .._data.pieces import Pieces, is_lazy, pieces_of_lazy
from .._inference.fixed import Fixed
from .._methods.solver import DEFAULT_TOLERANCE, Solver
from .._runtime.monitor import Progress
from .._steps.model import Model
from .kriging import krige
from .surface import Surface


def fit(
    points: ArrayLike,
    values: ArrayLike,
    *,
    variogram: str | None = None,
    model: str = "auto",
    nugget: float | None = None,
    sill: float | None = None,
    range: float | None = None,
    azimuth: float | None = None,
    ratio: float | None = None,
    last_axis: str = "space",
    mean: float | None = None,
    trend: str = "none",
    covariates: ArrayLike | None = None,
    transform: str = "none",
    exact: bool = False,
    method: str = "auto",
    taper: str = "wendland1",
    taper_range: float | None = None,
    neighbours: int = 32,
    radius: float | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    progress: Progress = None,
) -> Surface:
    """Do as `krige`, with the arguments of `Data`, `Space`, `Model`, `Fixed` and `Solver` in one list.

    A ``variogram`` replaces the six arguments after it. The method "distributed" solves on Dask's default client.
    The points and the values may then be Dask arrays, which never come to this machine.

    Examples
    --------
    >>> surface = fit([[0, 0], [10, 0]], [1.0, 3.0], variogram="spherical(1, 20)")
    >>> surface.predict([[0, 0], [5, 0]]).round(6).tolist()
    [1.0, 2.0]
    """
    is_blank = variogram is None or (isinstance(variogram, str) and not variogram.strip())
    given = Fixed(model, nugget, sill, range, azimuth, ratio) if is_blank else variogram
    space = Space(last_axis=last_axis)
    stays_lazy = (is_lazy(points) or is_lazy(values)) and covariates is None
    data: Data | Pieces = (
        pieces_of_lazy(points, values, space) if stays_lazy else Data(points, values, covariates, space=space)
    )
    return krige(
        data,
        Model(given, mean, trend, transform, exact),
        Solver(method, tolerance, taper, taper_range, neighbours, radius),
        progress=progress,
    )
