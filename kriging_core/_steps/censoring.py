"""The steps that take non-detects and zeros as limits, by expectation propagation.

Each is replaced by a pseudo-measurement, whose value and error leave its site with the right mean and variance. If the
other sites predict the mean m and the variance v there, and that normal law cut at the limit has the mean m̂ and the
variance v̂, the pseudo-measurement has the precision 1/v̂ - 1/v, and that times its value is m̂/v̂ - m/v. A limit that
says nothing thus gets no weight. The fit, the map and its errors then need nothing but measurements with errors.

T. P. Minka, "Expectation propagation for approximate Bayesian inference", Uncertainty in Artificial Intelligence 17
(2001), 362-369.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.measurements import Data
from .._data.problem import Problem
from .._data.sites import extent
from .._data.truncation import truncated_moments
from .._geometry.holding_out import close_by
from .._geometry.spacing import Spacing
from .._inference.fixed import Fixed
from .._inference.posterior import MOST_SITES
from .._methods.kinds import before_solving
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .fit import posed, wanted_variogram
from .model import Indicator, Model, chooses_transform, stored_in, transform_of
from .sites import revalued
from .step import Draft

_MOST_REFITS = 10  # of a quick variogram. Where most values are limits, its sill climbs for about eight.
_SETTLED = 0.02  # the change in its semivariance at which they end
_MANY_ZEROS = 0.1  # of the values
_SWEEPS = 6  # each goes half of the way, as the limits of neighbours would overshoot together
_PRECISIONS = (1e-4, 1e6)  # of a pseudo-measurement, times the variance that the other sites leave
_ZEROS = "Many values are zero, so each place also has a probability of being exactly zero."
_LIMITS = "{count:,} values are limits. Each was estimated from its limit and its neighbours."


def censor_zeros(draft: Draft, monitor: Monitor) -> Draft:
    """Take zeros as a latent field's values below zero, as those of dry days and empty nets are, where that suits."""
    if not _suits_zeros(draft):
        return draft
    data = draft.measured
    censored = np.where(data.values == 0.0, -1.0, 0.0 if data.censored is None else data.censored)
    draft = replace(draft, measured=replace(data, censored=censored), censors_zeros=True)
    return draft.noting("zeros", "censored", _ZEROS)


def _suits_zeros(draft: Draft) -> bool:
    """The automatic transform censors zeros where they are many, unless they lie along a line, as on a shore.

    A zero with an error of its own is a noisy measurement like any other, and no limit.
    """
    model = draft.model
    sites = draft.sites
    values = draft.measured.values
    is_zero = values == 0.0
    if values.min() != 0.0 or is_zero.all() or model.minimum or model.non_detects != "censored":
        return False
    if not chooses_transform(model):
        return stored_in(model).ending.censors_zeros and transform_of(model).least < 0.0
    has_errors = draft.measured.errors is not None and draft.measured.errors[is_zero].any()
    if has_errors or sites.on_lines or is_zero.mean() < _MANY_ZEROS or len(sites.values) <= MOST_SITES:
        return False
    spacing = Spacing(sites.points)
    on_line = spacing.measured[spacing.headings.any(axis=1)]
    return not (spacing.is_on_lines and np.isin(on_line, sites.site_of[is_zero]).mean() > 0.9)


def impute_for_fit(draft: Draft, monitor: Monitor) -> Draft:
    """Impute the limits under a quick variogram, which is then fitted to them again. The full fit follows."""
    given = wanted_variogram(draft)
    if not (isinstance(given, Fixed) and are_limits(draft.measured, draft.model)):
        return draft
    if given.model == "auto" and draft.model.barriers is None:
        given = replace(given, model="exponential", ratio=1.0)
    before = 0.0
    for part in monitor.quiet().split(_MOST_REFITS):
        problem = posed(draft, given, part.part(0.0, 0.7))[0]
        if not _can_impute(problem):
            break
        draft = replace(draft, imputed=_imputed(draft, problem, part.part(0.7, 1.0))[0])
        lag = 0.25 * extent(problem.sites.points) * np.eye(1, problem.sites.points.shape[1])
        semivariance = float(problem.variogram.semivariance(lag)[0])
        if abs(semivariance - before) < _SETTLED * semivariance:
            break
        before = semivariance
    return draft


def impute(draft: Draft, monitor: Monitor) -> Draft:
    """Impute the limits under the problem's own variogram."""
    if not (are_limits(draft.measured, draft.model) and _can_impute(draft.problem)):
        return draft
    pseudo, means = _imputed(draft, draft.problem, monitor)
    message = Message(_LIMITS, count=np.count_nonzero(np.asarray(draft.measured.censored)))
    shift = float(np.mean(means.values - draft.kriged.values))
    draft = replace(draft, kriged=means, imputed=pseudo, problem=revalued(draft.problem, pseudo))
    return draft.noting("censoring", "limits", message, "setting", shift)


def are_limits(data: Data, model: Model) -> bool:
    """Return whether any measurements are to be taken as limits."""
    is_wanted = model.non_detects == "censored" and not isinstance(model.transform, Indicator)
    return is_wanted and data.censored is not None and bool(data.censored.any())


def _can_impute(problem: Problem) -> bool:
    return bool(problem.variogram.sill and problem.sites.spread and len(problem.values) >= problem.drift.width + 2)


def _imputed(draft: Draft, problem: Problem, monitor: Monitor) -> tuple[Data, Data]:
    """Return the measurements with each limit as its pseudo-measurement, and at its mean given all the data."""
    given = draft.measured
    plain = draft.kriged
    model = draft.model
    transform = draft.transform
    signs = np.asarray(given.censored)
    rows = np.flatnonzero(signs)
    floor = model.minimum if model.minimum is not None else 0.0 if given.values.min() >= 0.0 else -np.inf
    least = transform.forward(np.array([floor])) if floor > transform.least else -np.inf
    most = np.inf if model.maximum is None else transform.forward(np.array([model.maximum]))
    limits = transform.forward(given.values[rows])
    low = np.where(signs[rows] < 0, np.where(least < limits, least, -np.inf), limits)
    high = np.where(signs[rows] < 0, limits, np.where(most > limits, most, np.inf))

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
    return pseudo, means
