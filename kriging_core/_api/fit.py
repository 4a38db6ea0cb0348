"""From measurements to a surface."""

from __future__ import annotations

from numpy.typing import ArrayLike

from .._geometry.frames import Space
from .._methods.stabilise import DEFAULT_TOLERANCE
from .._methods.table import Method
from .._runtime.monitor import Monitor, Progress
from .._workflows.kriging import Settings, krige, model_of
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
    progress: Progress | None = None,
) -> Surface:
    """Solve the kriging system, and return its surface.

    Parameters
    ----------
    points : array, shape (n, d)
        Planar coordinates, east before north. Measurements at one place are averaged.
    values : array, shape (n,)
        Those that are not finite are skipped, with a warning in the result.
    variogram : str, optional
        A whole model as text. It replaces the next six arguments.
    model : {"auto", "exponential", "spherical", "gaussian", "matern", "linear", "power"}
    nugget, sill, range, azimuth, ratio : float, optional
        Each one that is given is held fixed, and the others are fitted. ``sill`` is the partial sill.
    last_axis : {"space", "z", "time"}
        With "z" or "time", the last coordinate gets a range of its own in the fit.
    mean : float, optional
        The known mean, for simple kriging. With the log transform it is the geometric mean.
    trend : {"none", "linear", "quadratic"}
    covariates : array, shape (n,) or (n, k), optional
        Variables that the mean depends on linearly. Every target then needs them too.
    transform : {"none", "log"}
        With "log", the logarithms are kriged, and results are transformed back without bias.
    exact : bool
        Return the measured value at a measured site. Otherwise the nugget is treated as noise.
    method : str
        "auto", "direct", "fast", "matrix_free", "ifgt", "ann" and "gpu" solve the same global system. "tapered",
        "projected", "nearest" and "radius" answer other questions; the last three give NaN where no site is in reach.
    taper : {"wendland1", "wendland2", "spherical", "tophat"}
    taper_range, radius : float, optional
        By default, the distance where the covariance falls to a millionth of the sill.
    neighbours : int
        For "nearest".
    tolerance : float
        The largest allowed difference from the exact solution, over the values' standard deviation.
    progress : callable, optional
        Called with the fraction done and a log line, which is mostly empty. Return True from it to cancel.

    Raises
    ------
    KrigingError
        If the input cannot be used.
    Cancelled
        If ``progress`` asked for it.

    Examples
    --------
    >>> surface = fit([[0, 0], [10, 0]], [1.0, 3.0], variogram="spherical(1, 20)")
    >>> surface.predict([[0, 0], [5, 0]]).round(6).tolist()
    [1.0, 2.0]
    """
    given = model_of(variogram, method, model, nugget=nugget, sill=sill, range=range, azimuth=azimuth, ratio=ratio)
    solving = Method(method, taper, taper_range, neighbours, radius)
    settings = Settings(given, solving, mean, trend, transform, bool(exact), tolerance)
    return Surface(krige(points, values, covariates, Space(None, last_axis), settings, Monitor(progress)))
