"""What is done about measurements that cannot be taken as they stand: non-detects, impossible and wild values."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from .._data.box_cox import candidates
from .._data.measurements import Data, complete_rows
from .._data.problem import Problem
from .._data.screening import wild_rows
from .._data.transforms import Transform
from .._geometry.crowding import nearest
from .._runtime.arrays import Flags, Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .._uncertainty.site_trials import krige_sites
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
    if not (
        is_wanted and given.censored is not None and given.censored.any() and problem.variogram.sill and sites.spread
    ):
        return None
    rows = np.flatnonzero(given.censored)
    own, system = sites.site_of[rows], System.of(sites, problem.drift, problem.variogram)
    if len(system) < system.drift.shape[1] + 2:
        return None
    points = system.metric().in_ranges(system.points)
    members = problem.in_sight(
        own, nearest(cKDTree(points, balanced_tree=False), points[own], _NEIGHBOURS + 1)[1][:, 1:]
    )
    weights, moments = krige_sites(system, own, members, monitor)
    deviations = np.sqrt(np.maximum(moments.variance, 1e-12) * system.scale)

    floor = model.minimum if model.minimum is not None else 0.0 if given.values.min() >= 0.0 else -np.inf
    ends = (
        transform.forward(np.array([end]))[0]
        if transform.least < end < np.inf
        else -np.inf
        if end <= transform.least
        else end
        for end in (floor, np.inf if model.maximum is None else model.maximum)
    )
    (least, most), limits, is_below = ends, transform.forward(given.values[rows]), given.censored[rows] < 0
    low, high = (
        np.where(is_below, np.minimum(least, limits), limits),
        np.where(is_below, limits, np.maximum(most, limits)),
    )
    values, counts = transform.forward(plain.values).copy(), np.bincount(sites.site_of)
    for _ in range(_SWEEPS):
        monitor.report(1.0)
        by_site = np.bincount(sites.site_of, values) / counts - problem.drift.level
        means = problem.drift.level + np.einsum("ij,ij->i", weights, by_site[members])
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
