"""From measurements to a surface."""

from __future__ import annotations

from numpy.typing import ArrayLike

from ._errors import KrigingError
from ._fitting.choice import fit_variogram
from ._fitting.parameters import Given
from ._methods import Method
from ._monitor import Monitor, Progress
from ._sites import as_numbers, merge_sites, usable
from ._solve import DEFAULT_TOLERANCE, solve
from ._surface import Fitted, Surface
from ._variogram.text import format_variogram, parse_variogram

_TOLERANCES = (1e-10, 1.0)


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
    exact: bool = False,
    method: str = "auto",
    taper: str = "wendland1",
    taper_range: float | None = None,
    neighbours: int = 32,
    radius: float | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    progress: Progress | None = None,
) -> Surface:
    """Solve the ordinary kriging system, and return its surface.

    Parameters
    ----------
    points : array, shape (n, d)
        Planar coordinates, east before north. Measurements at one place are averaged.
    values : array, shape (n,)
        Those that are not finite are skipped, with a warning in the result.
    variogram : str, optional
        A whole model as text. It replaces the next six arguments.
    model : {"auto", "exponential", "spherical", "gaussian", "matern"}
    nugget, sill, range, azimuth, ratio : float, optional
        Each one that is given is held fixed, and the others are fitted. ``sill`` is the partial sill.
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
    chosen = Method(method, taper, taper_range, neighbours, radius)
    if method == "ifgt" and model == "auto":
        model = "gaussian"
    if not _TOLERANCES[0] <= tolerance <= _TOLERANCES[1]:
        raise KrigingError(f"TOLERANCE={tolerance:g} must be from {_TOLERANCES[0]:g} to {_TOLERANCES[1]:g}.")
    if variogram is not None and not isinstance(variogram, str):
        raise KrigingError('VARIOGRAM must be text, such as "nugget(0.05) + exponential(1, 200)".')
    given = (
        parse_variogram(variogram)
        if variogram and variogram.strip()
        else Given(model, nugget, sill, range, azimuth, ratio)
    )

    monitor, warnings = Monitor(progress), []
    points, values = as_numbers(points, "points"), as_numbers(values, "values")
    good = usable(points, values)
    if not good.all():
        warnings.append(f"{len(good) - good.sum():,} points have no value or no place, and were skipped.")
        points, values = points[good], values[good]
    sites = merge_sites(points, values)
    if len(sites.values) < len(values):
        monitor.report(0.0, f"{len(values):,} measurements lie at {len(sites.values):,} sites. Repeats are averaged.")
    chosen.check_machine(len(sites.values))

    if isinstance(given, Given):
        given, doubts = fit_variogram(sites, given, monitor.part(0.02, 0.5))
        warnings += doubts
        monitor = monitor.part(0.5, 1.0)
    chosen = chosen.settled(sites.points, given, monitor)
    warnings += chosen.doubts(given, points.shape[1])
    monitor.report(
        0.0, f"Solving for {len(sites.values):,} sites by the {chosen.name} method: {format_variogram(given)}"
    )
    solution, used = solve(sites, given, chosen, tolerance, monitor)
    if used.nugget != given.nugget:
        warnings.append(
            f"The model is too smooth for these points with a nugget of {given.nugget:g}. The nugget was raised to "
            f"{used.nugget:g}, the least that makes it stable."
        )
    monitor.report(1.0)
    return Surface(Fitted(sites, used, solution, chosen, tolerance, bool(exact), tuple(warnings)))
