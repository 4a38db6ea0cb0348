"""From measurements to a surface."""

from __future__ import annotations

import math
from dataclasses import replace

from numpy.typing import ArrayLike

from ._drift import TRENDS, Drift
from ._errors import KrigingError
from ._evaluation import SMALL_SURVEY
from ._fitting.choice import fit_variogram
from ._fitting.parameters import Given
from ._machine import has_numba
from ._methods import Method
from ._monitor import Monitor, Progress
from ._prediction import Fitted
from ._sites import Sites, as_covariates, as_numbers, logarithms, merge_sites, usable
from ._solve import DEFAULT_TOLERANCE, solve
from ._surface import Surface
from ._system import Solution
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
    _check_kind(mean, trend, covariates, transform)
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

    monitor, log = Monitor(progress), transform == "log"
    sites, warnings = usable_sites(points, values, covariates, log, monitor)
    chosen.check_machine(len(sites.values))
    drift = Drift.of(sites, math.log(mean) if log and mean is not None else mean, trend)
    if mean is not None and sites.spread == 0.0:  # the distance to the mean is then the only scale
        sites = replace(sites, spread=abs(sites.mean - drift.level))

    if isinstance(given, Given):
        given, doubts = fit_variogram(drift.residuals(sites), given, monitor.part(0.02, 0.5))
        warnings += doubts
        monitor = monitor.part(0.5, 1.0)
    if mean is not None and not given.decays:
        raise KrigingError("A known MEAN needs a model with a sill. Choose another model, or use ordinary kriging.")
    chosen = chosen.settled(sites.points, given, monitor)
    warnings += chosen.doubts(given, sites.points.shape[1])
    monitor.report(
        0.0, f"Solving for {len(sites.values):,} sites by the {chosen.name} method: {format_variogram(given)}"
    )
    solution, used = solve(sites, drift, given, chosen, tolerance, monitor)
    if method == "auto" and isinstance(solution, Solution) and len(sites.values) > SMALL_SURVEY and has_numba():
        solution = replace(solution, factor=None, automatic=True)
    if used.nugget != given.nugget:
        warnings.append(
            f"The model is too smooth for these points with a nugget of {given.nugget:g}. The nugget was raised to "
            f"{used.nugget:g}, the least that makes it stable."
        )
    monitor.report(1.0)
    return Surface(Fitted(sites, drift, used, solution, chosen, tolerance, bool(exact), log, tuple(warnings)))


def _check_kind(mean: float | None, trend: str, covariates: ArrayLike | None, transform: str) -> None:
    for name, value, known in (("TREND", trend, TRENDS), ("TRANSFORM", transform, ("none", "log"))):
        if value not in known:
            raise KrigingError(f"{name}={value!r} is not known. Choose one of {', '.join(known)}.")
    if mean is None:
        return
    if trend != "none" or covariates is not None:
        raise KrigingError("A known MEAN leaves no room for a TREND or COVARIATES. Give one or the other.")
    if not (0.0 if transform == "log" else -1e30) < mean < 1e30:
        raise KrigingError(f"MEAN={mean:g} must be a finite number, and above zero with TRANSFORM=log.")


def usable_sites(
    points: ArrayLike, values: ArrayLike, covariates: ArrayLike | None, log: bool, monitor: Monitor
) -> tuple[Sites, list[str]]:
    """Return the sites of the measurements that have all they need, and a warning if some do not."""
    points, values, warnings = as_numbers(points, "points"), as_numbers(values, "values"), []
    covariates = as_covariates(covariates, values.shape)
    good = usable(points, values, covariates)
    if not good.all():
        warnings.append(f"{len(good) - good.sum():,} points lack a value, a place or a covariate, and were skipped.")
        points, values, covariates = points[good], values[good], covariates[good]
    sites = merge_sites(points, logarithms(values) if log else values, covariates)
    if len(sites.values) < len(values):
        monitor.report(0.0, f"{len(values):,} measurements lie at {len(sites.values):,} sites. Repeats are averaged.")
    return sites, warnings
