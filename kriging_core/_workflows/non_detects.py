"""Non-detects as limits, by expectation propagation.

Each is replaced by a pseudo-measurement, whose value and error leave its site with the right mean and variance. If the
other sites predict the mean m and the variance v there, and that normal law cut at the limit has the mean m̂ and the
variance v̂, the pseudo-measurement has the precision 1/v̂ - 1/v, and that times its value is m̂/v̂ - m/v. A limit that
says nothing thus gets no weight. The fit, the map and its errors then need nothing but measurements with errors.

T. P. Minka, "Expectation propagation for approximate Bayesian inference", Uncertainty in Artificial Intelligence 17
(2001), 362-369.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._data.measurements import Data
from .._data.problem import Problem
from .._data.sites import Sites
from .._data.transforms import Transform
from .._data.truncation import truncated_moments
from .._geometry.holding_out import close_by
from .._geometry.spacing import Spacing
from .._inference.posterior import MOST_SITES
from .._methods.kinds import before_solving
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .model import Indicator, Model, chooses_transform, stored_in, transform_of
from .posing import revalued

_MANY_ZEROS = 0.1  # of the values
_SWEEPS = 6  # each goes half of the way, as the limits of neighbours would overshoot together
_PRECISIONS = (1e-4, 1e6)  # of a pseudo-measurement, times the variance that the other sites leave


class Imputed(NamedTuple):
    """The measurements with each non-detect as its ``pseudo``-measurement, and at its mean given all the data."""

    pseudo: Data
    means: Data


def censors_zeros(data: Data, sites: Sites, model: Model) -> bool:
    """Return whether zeros are taken as a latent field's values below zero, as those of dry days and empty nets are.

    The automatic transform does so where they are many, unless they lie along a line, as on a shore.
    """
    is_zero = data.values == 0.0
    if data.values.min() != 0.0 or is_zero.all() or model.minimum or model.non_detects != "censored":
        return False
    if not chooses_transform(model):
        return stored_in(model).ending.censors_zeros and transform_of(model).least < 0.0
    if data.lines is not None or is_zero.mean() < _MANY_ZEROS or len(sites.values) <= MOST_SITES:
        return False
    spacing = Spacing(sites.points)
    on_line = spacing.measured[spacing.headings.any(axis=1)]
    return not (spacing.is_on_lines and np.isin(on_line, sites.site_of[is_zero]).mean() > 0.9)


def are_limits(data: Data, model: Model) -> bool:
    """Return whether any measurements are to be taken as limits."""
    is_wanted = model.non_detects == "censored" and not isinstance(model.transform, Indicator)
    return is_wanted and data.censored is not None and bool(data.censored.any())


def imputed(
    given: Data, plain: Data, problem: Problem, transform: Transform, model: Model, monitor: Monitor
) -> Imputed | None:
    """Return them, if any are to be taken as limits. ``plain`` has a first guess, and ``transform`` has no bounds."""
    can_predict = problem.variogram.sill and problem.sites.spread and len(problem.values) >= problem.drift.width + 2
    if not (are_limits(given, model) and given.censored is not None and can_predict):
        return None
    rows = np.flatnonzero(given.censored)
    floor = model.minimum if model.minimum is not None else 0.0 if given.values.min() >= 0.0 else -np.inf
    least = transform.forward(np.array([floor])) if floor > transform.least else -np.inf
    most = np.inf if model.maximum is None else transform.forward(np.array([model.maximum]))
    limits = transform.forward(given.values[rows])
    low = np.where(given.censored[rows] < 0, np.where(least < limits, least, -np.inf), limits)
    high = np.where(given.censored[rows] < 0, limits, np.where(most > limits, most, np.inf))

    trials = close_by(problem.spacing, problem.sites.site_of[rows])
    scale = System.of(problem.sites, problem.drift, problem.variogram).scale
    pseudo = replace(plain, errors=np.zeros(len(plain.values)) if plain.errors is None else plain.errors)
    natural = None
    for part in monitor.split(_SWEEPS):
        problem = revalued(problem, pseudo)
        held = before_solving(problem).held_out(trials, part)
        mean = problem.drift.level + problem.sites.spread * held.means(problem.values)
        variance = scale * np.maximum(held.moments.variance, 1e-12)
        cut_mean, cut_variance = truncated_moments(mean, np.sqrt(variance), low, high)
        precision = np.clip(variance / cut_variance - 1.0, *_PRECISIONS) / variance
        update = np.array([precision, precision * cut_mean + (cut_mean - mean) / variance])
        natural = update if natural is None else 0.5 * (natural + update)
        pseudo.values[rows] = transform.inverse(natural[1] / natural[0])
        pseudo.errors[rows] = natural[0] ** -0.5 / transform.slope(pseudo.values[rows])  # type: ignore[index]
    means = replace(plain, errors=None if given.errors is None and model.outliers == "keep" else plain.errors)
    means.values[rows] = problem.transform.inverse(cut_mean)
    return Imputed(pseudo, means)
