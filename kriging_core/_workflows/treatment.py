"""What is done about measurements that cannot be taken as they stand: non-detects, impossible and wild values."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import special

from .._data.box_cox import candidates
from .._data.measurements import Data, complete_rows
from .._data.problem import Problem
from .._data.screening import wild_rows
from .._data.transforms import Transform
from .._geometry.holding_out import close_by
from .._methods.kinds import before_solving
from .._runtime.arrays import Flags, Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .model import Indicator, Model, transform_of

_NEIGHBOURS, _SWEEPS = 24, 30
_DOUBT = 3.0  # a wild value gets an error of so many times its miss


def usable(data: Data, model: Model) -> tuple[Flags, tuple[str, ...]]:
    """Return which measurements are used, and a warning for each reason why some are not."""
    used = complete_rows(data)
    warnings = [f"{(~used).sum():,} points lack a value, a place or a covariate, and were skipped."] * (not used.all())
    signs, reasons = np.zeros(1) if data.censored is None else data.censored, {}
    if model.non_detects == "skip":
        reasons["they are non-detects, and NON_DETECTS=skip"] = signs != 0
    elif isinstance(model.transform, Indicator):
        reasons["their limit leaves open whether they pass THRESHOLD"] = (
            signs * (data.values - model.transform.threshold) < 0
        )
    for name, bound, side in (("MINIMUM", model.minimum, -1.0), ("MAXIMUM", model.maximum, 1.0)):
        if bound is not None:
            reasons[f"they lie beyond {name}={bound:g}"] = side * (data.values - bound) > 0.0
    for reason, marked in reasons.items():
        if (skipped := used & marked).any():
            warnings.append(f"Skipped {skipped.sum():,} of {len(used):,} points: {reason}.")
            used &= ~skipped
            if not used.any():
                raise KrigingError(f"No point is left: {reason}. Change that setting.")
    return used, tuple(warnings)


def substituted(data: Data, model: Model) -> Data:
    """Return complete measurements with a plain number for each non-detect, and any wild values downweighted."""
    values, errors = data.values, data.errors
    if data.censored is not None:
        floor = 0.0 if model.minimum is None else model.minimum
        below = np.where(values > floor, 0.5 * (values + floor), values)
        values = np.choose(data.censored.astype(np.int64) + 1, [below, values, np.nextafter(values, np.inf)])
    if model.outliers == "downweight" and not isinstance(model.transform, Indicator):
        rows, missed = wild_rows(replace(data, values=values), transform := scale_of_wildness(values, model))
        if len(rows):
            errors = np.zeros(len(values)) if errors is None else errors.copy()
            errors[rows] = np.hypot(errors[rows], _DOUBT * missed / transform.slope(values[rows]))
    return (
        data
        if values is data.values and errors is data.errors
        else Data(data.points, values, data.covariates, errors, data.space)
    )


def scale_of_wildness(values: Floats, model: Model) -> Transform:
    """Return the scale on which a value is judged wild. Under "auto", the long tail of skewed values is not."""
    return candidates(values)[0] if model.transform == "auto" else transform_of(model)


def imputed(given: Data, plain: Data, problem: Problem, model: Model, monitor: Monitor) -> Data | None:
    """Return the measurements with each non-detect at its mean, given its limit and its neighbours, if that is asked.

    Those means depend on each other, so they are iterated: the mean-field form of the E-step for censored data.
    """
    is_wanted = model.non_detects == "censored" and not isinstance(model.transform, Indicator)
    sites, transform = problem.sites, problem.transform
    can_predict = problem.variogram.sill and sites.spread and len(sites.values) >= problem.drift.width + 2
    if not (is_wanted and given.censored is not None and given.censored.any() and can_predict):
        return None
    rows = np.flatnonzero(given.censored)
    held = before_solving(problem).held_out(close_by(problem.spacing, sites.site_of[rows], _NEIGHBOURS), monitor)
    scale = System.of(sites, problem.drift, problem.variogram).scale
    deviations = np.sqrt(np.maximum(held.moments.variance, 1e-12) * scale)

    floor = model.minimum if model.minimum is not None else 0.0 if given.values.min() >= 0.0 else -np.inf
    least = transform.forward(np.array([floor])) if floor > transform.least else -np.inf
    most = np.inf if model.maximum is None else transform.forward(np.array([model.maximum]))
    limits = transform.forward(given.values[rows])
    low = np.where(given.censored[rows] < 0, np.minimum(least, limits), limits)
    high = np.where(given.censored[rows] < 0, limits, np.maximum(most, limits))
    values = transform.forward(plain.values).copy()
    for _ in range(_SWEEPS):
        monitor.report(1.0)
        by_site = np.bincount(sites.site_of, values) / np.bincount(sites.site_of)
        means = problem.drift.level + sites.spread * held.means((by_site - problem.drift.level) / sites.spread)
        values[rows] = 0.5 * (values[rows] + _truncated_mean(means, deviations, low, high))
    result = plain.values.copy()
    result[rows] = transform.inverse(values[rows])
    return replace(plain, values=result)


def _truncated_mean(means: Floats, deviations: Floats, low: Floats, high: Floats) -> Floats:
    """Work in the lower tail and in logarithms, where an interval far from the mean loses no digits."""
    a, b = (low - means) / deviations, (high - means) / deviations
    sign = np.where(a > -b, -1.0, 1.0)
    a, b = np.minimum(sign * a, sign * b), np.maximum(sign * a, sign * b)
    with np.errstate(all="ignore"):
        densities = np.exp(-0.5 * np.array([a, b]) ** 2 - special.log_ndtr(b)) / np.sqrt(2.0 * np.pi)
        shift = (densities[0] - densities[1]) / -np.expm1(special.log_ndtr(a) - special.log_ndtr(b))
    return np.clip(means + sign * deviations * np.where(np.isfinite(shift), shift, b), low, high)
