"""The steps from measurements to a solved system."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

from numpy.typing import ArrayLike

from .._data.drift import TRENDS, Drift
from .._data.sites import Sites, as_covariates, as_numbers, logarithms, merge_sites, usable
from .._geometry.frames import Space
from .._inference.last_axis import fit_in_space
from .._inference.search import Given
from .._methods.stabilise import DEFAULT_TOLERANCE, solve
from .._methods.table import Method
from .._prediction.predictor import Fitted
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solvers.system import Solution
from .._variogram.model import Variogram
from .._variogram.text import format_variogram, parse_variogram

_TOLERANCES = (1e-10, 1.0)
_SMALL_SURVEY = 400  # sites; METHOD=auto keeps their factor, for exact standard errors on any raster


@dataclass(frozen=True)
class Settings:
    """A ``model``, whole or to be fitted, the kind of kriging, and how it is solved."""

    model: Variogram | Given = field(default_factory=Given)
    method: Method = field(default_factory=Method)
    mean: float | None = None
    trend: str = "none"
    transform: str = "none"
    exact: bool = False
    tolerance: float = DEFAULT_TOLERANCE

    def __post_init__(self) -> None:
        for name, value, known in (("TREND", self.trend, TRENDS), ("TRANSFORM", self.transform, ("none", "log"))):
            if value not in known:
                raise KrigingError(f"{name}={value!r} is not known. Choose one of {', '.join(known)}.")
        if self.mean is not None and not (0.0 if self.log else -1e30) < self.mean < 1e30:
            raise KrigingError(f"MEAN={self.mean:g} must be a finite number, and above zero with TRANSFORM=log.")
        if not _TOLERANCES[0] <= self.tolerance <= _TOLERANCES[1]:
            raise KrigingError(f"TOLERANCE={self.tolerance:g} must be from {_TOLERANCES[0]:g} to {_TOLERANCES[1]:g}.")

    @property
    def log(self) -> bool:
        """Whether the logarithms are kriged."""
        return self.transform == "log"


@dataclass(frozen=True)
class Problem:
    """Sites, with the drift and the variogram that they will be kriged by."""

    sites: Sites
    drift: Drift
    variogram: Variogram
    space: Space
    warnings: tuple[str, ...]


def model_of(text: str | None, method: str, name: str = "auto", **numbers: float | None) -> Variogram | Given:
    """Return the model of VARIOGRAM or, if that is blank, of MODEL and its numbers."""
    if text is not None and not isinstance(text, str):
        raise KrigingError('VARIOGRAM must be text, such as "nugget(0.05) + exponential(1, 200)".')
    if text and text.strip():
        return parse_variogram(text)
    return Given("gaussian" if method == "ifgt" and name == "auto" else name, **numbers)


def krige(
    points: ArrayLike,
    values: ArrayLike,
    covariates: ArrayLike | None,
    space: Space,
    settings: Settings,
    monitor: Monitor,
) -> Fitted:
    """Fit what is not given, and solve."""
    sites, warnings = usable_sites(points, values, covariates, space, settings.log, monitor)
    settings.method.check_machine(len(sites.values))
    fitting = 0.5 if isinstance(settings.model, Given) else 0.0
    problem = pose(sites, space, settings, monitor.part(0.0, fitting))
    problem = replace(problem, warnings=(*warnings, *problem.warnings))
    fitted = solve_problem(problem, settings, format_variogram(problem.variogram), monitor.part(fitting, 1.0))
    if fitted.variogram.nugget == problem.variogram.nugget:
        return fitted
    raised = (
        f"The model is too smooth for these points with a nugget of {problem.variogram.nugget:g}. The nugget was "
        f"raised to {fitted.variogram.nugget:g}, the least that makes it stable."
    )
    return replace(fitted, warnings=(*fitted.warnings, raised))


def usable_sites(
    points: ArrayLike, values: ArrayLike, covariates: ArrayLike | None, space: Space, log: bool, monitor: Monitor
) -> tuple[Sites, list[str]]:
    """Return the sites of the measurements that have all they need, and a warning if some do not."""
    points, values, warnings = as_numbers(points, "points"), as_numbers(values, "values"), []
    covariates = as_covariates(covariates, values.shape)
    good = usable(points, values, covariates)
    if space.last_range and points.shape[1] < 3:
        raise KrigingError(f"With last_axis={space.last_axis!r}, the points need at least three coordinates.")
    if not good.all():
        warnings.append(f"{len(good) - good.sum():,} points lack a value, a place or a covariate, and were skipped.")
        points, values, covariates = points[good], values[good], covariates[good]
    sites = merge_sites(space.cartesian(points), logarithms(values) if log else values, covariates)
    if len(sites.values) < len(values):
        monitor.report(0.0, f"{len(values):,} measurements lie at {len(sites.values):,} sites. Repeats are averaged.")
    return sites, warnings


def pose(sites: Sites, space: Space, settings: Settings, monitor: Monitor) -> Problem:
    """Return the problem, with each axis that has its own range stretched to match the others."""
    mean, variogram, doubts = settings.mean, settings.model, list[str]()
    if mean is not None:
        if settings.trend != "none" or sites.covariates.shape[1]:
            raise KrigingError("A known MEAN leaves no room for a TREND or COVARIATES. Give one or the other.")
        mean = math.log(mean) if settings.log else mean
        if sites.spread == 0.0:  # the distance to the mean is then the only scale
            sites = replace(sites, spread=abs(sites.mean - mean))
    if isinstance(variogram, Given):
        even = sites.evened() if space.last_range else sites
        residuals = Drift.of(even, space, mean, settings.trend).residuals(even)
        variogram, doubts = fit_in_space(residuals, variogram, space, monitor)
    space.check(variogram, sites.points.shape[1])
    if mean is not None and not variogram.decays:
        raise KrigingError("A known MEAN needs a model with a sill. Choose another model, or use ordinary kriging.")
    sites = sites.stretched(variogram.stretch(sites.points.shape[1]))
    return Problem(sites, Drift.of(sites, space, mean, settings.trend), variogram, space, tuple(doubts))


def solve_problem(problem: Problem, settings: Settings, title: str, monitor: Monitor) -> Fitted:
    """Settle the method, and solve. The log names the model by ``title``."""
    sites, tolerance = problem.sites, settings.tolerance
    method = settings.method.settled(sites.points, problem.variogram.stretched(sites.stretch), monitor)
    warnings = (*problem.warnings, *method.doubts(problem.variogram, sites.points.shape[1]))
    monitor.report(0.0, f"Solving for {len(sites.values):,} sites by the {method.name} method: {title}")
    solution, used = solve(sites, problem.drift, problem.variogram, method, tolerance, monitor)
    is_automatic = settings.method.name == "auto" and len(sites.values) > _SMALL_SURVEY
    if is_automatic and isinstance(solution, Solution):
        solution = replace(solution, factor=None, automatic=True)
    monitor.report(1.0)
    return Fitted(
        sites, problem.space, problem.drift, used, solution, method, tolerance, settings.exact, settings.log, warnings
    )
