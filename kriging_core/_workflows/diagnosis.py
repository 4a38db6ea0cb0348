"""What looks wrong in a surface, as numbers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import special

from .._data.problem import Problem
from .._data.screening import Finding
from .._data.sites import extent
from .._inference.single_term import runs_along
from .._runtime.arrays import Floats
from .._variogram.model import Variogram
from .validation import Validation

_NO_STRUCTURE = 0.1  # of the variance explained
_FLAT = 0.05  # the correlation between a typical cell and its nearest site
_STREAKY = 0.4  # the ratio of the ranges
_OVERSHOOT = 0.5  # of the values' span
_NEARLY, _SLACK = 0.9, 0.005  # of a whole, for values to be shares of it; standard deviations, which nobody would see
_SKEWED = 1.2
_OWN_PATTERN = 16.0  # times the variance of a typical time
_TREND, _FEWEST_FOR_TREND = 0.4, 20  # of the variance explained by a plane; measurements


def of_values(problem: Problem, observed: Floats, transforms_tried: bool) -> Iterator[Finding]:
    """Yield the skew and the trend that the model leaves out."""
    sites = problem.sites
    deviations = observed - observed.mean()
    if not deviations.std() or np.ptp(observed) == 0.0:
        return
    deviations /= deviations.std()
    if (
        problem.transform.is_linear
        and not transforms_tried
        and abs(skewness := float(np.mean(deviations**2 * deviations))) > _SKEWED
    ):
        yield Finding("skew", {"skewness": skewness, "least": float(observed.min())})
    if problem.embedding.last_axis == "time":
        yield from _of_times(sites.points[sites.site_of, -1], deviations)
    is_plane = problem.embedding.has_north and not problem.embedding.last_range
    if is_plane and problem.drift.width <= 1 and len(observed) >= _FEWEST_FOR_TREND:
        places = sites.points[:, :2].take(sites.site_of, axis=0)
        places -= places.mean(axis=0)
        moments = np.einsum("ij,i->j", places, deviations)
        slopes = np.linalg.lstsq(np.einsum("ij,ik->jk", places, places), moments, rcond=1e-12)[0]
        if (share := float(slopes @ moments) / len(observed)) > _TREND:
            yield Finding("trend", {"share": share})


def _of_times(times: Floats, values: Floats) -> Iterator[Finding]:
    """Yield times whose values vary far more than most do, which one variogram would smooth away."""
    _, which, counts = np.unique(times, return_inverse=True, return_counts=True)
    variances = (np.bincount(which, values**2) / counts - (np.bincount(which, values) / counts) ** 2)[
        counts >= _FEWEST_FOR_TREND
    ]
    if len(variances) > 2 and variances.max() > _OWN_PATTERN * max(float(np.median(variances)), 1e-9):
        yield Finding("own_patterns", {"times": len(variances)})


def of_validation(validation: Validation) -> Iterator[Finding]:
    """Yield a lack of structure, and standard errors that are not those of the misses."""
    # One outlier can spoil the score of the hidden sites, while the map's cells are explained well.
    too_large = (1.0 - _NO_STRUCTURE) * validation.spread**2
    if validation.explained < _NO_STRUCTURE and not validation.map_rmse**2 < too_large:
        yield Finding("no_structure", {"explained": validation.explained})
    z_scores = validation.z_score[np.isfinite(validation.prediction)]
    ratio = float(np.sqrt(np.mean(z_scores**2)))
    if not validation._is_textbook:  # long tails are part of the model, so its intervals are what can be wrong
        ratio = 1.96 / float(special.ndtri(0.5 + 0.5 * np.clip(validation.coverage, 0.01, 1.0 - 1.0 / len(z_scores))))
    slack = 1.2 + 1.5 / len(z_scores) ** 0.5  # chance alone moves the ratio in a small survey
    if not 1.0 / slack <= ratio <= slack:
        yield Finding("errors_too_small" if ratio > 1.0 else "errors_too_large", {"ratio": ratio})


def of_model(problem: Problem) -> Iterator[Finding]:
    """Yield a model that makes the map flat or streaky, or its standard error zero."""
    sites = problem.sites
    variogram = problem.variogram.stretched(problem.sites.stretch)
    if variogram.nugget + variogram.sill == 0.0:
        yield Finding("no_error", {"sites": len(sites.values)})
    if not sites.spread or len(sites.values) < _FEWEST_FOR_TREND:
        return

    def shared(distance: float) -> float:
        lags = distance * np.eye(2, sites.points.shape[1])
        return 1.0 - float(variogram.semivariance(lags).min()) / (variogram.nugget + variogram.sill)

    has_drift = problem.drift.width > 1
    if (
        variogram.decays
        and not has_drift
        and shared(0.02 * extent(sites.points)) < _FLAT
        and shared(problem.spacing.gap) < _FLAT
    ):
        yield Finding("flat", {"gap": problem.spacing.gap})
    grained = [term for term in variogram.terms if term.ratio < _STREAKY and term.sill]
    if grained and runs_along(Variogram(0.0, tuple(grained)), problem.spacing.line_azimuth):
        yield Finding("streaks", {"ratio": grained[0].ratio})


def of_span(observed: Floats, low: float, high: float, is_drift_bounded: bool) -> Iterator[Finding]:
    """Yield a map that leaves the values far behind, or passes a bound that none of them does."""
    least, most = float(observed.min()), float(observed.max())
    numbers = {"low": low, "high": high, "least": least, "most": most}
    slack = _SLACK * float(observed.std())
    if max(least - low, high - most) > _OVERSHOOT * (most - least) > 0.0:
        yield Finding("overshoot", numbers)
    if least >= 0.0 > low + slack:
        yield Finding("below_zero", numbers)
    if is_drift_bounded and low < _SLACK * least:
        yield Finding("held_at_zero", numbers)
    for whole in (1.0, 100.0):
        if least >= 0.0 and _NEARLY * whole <= most <= whole < high - slack:
            yield Finding("above_whole", {**numbers, "whole": whole})
