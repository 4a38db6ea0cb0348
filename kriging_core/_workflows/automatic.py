"""TRANSFORM=auto and ERROR_MODEL=local: the choices that are made by how well held-out sites are predicted."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .._data.bounds import within
from .._data.distribution import Distribution
from .._data.measurements import Data
from .._data.problem import Problem
from .._data.sites import Sites
from .._data.transforms import Transform
from .._geometry.frames import Embedding
from .._inference.fixed import Fixed
from .._methods.kinds import before_solving
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._uncertainty.calibration import FEWEST_SITES, Calibration
from .._uncertainty.local_errors import LocalErrors
from .model import Model, bounds_of
from .posing import pool, pose, walls_of

_MATERIAL, _CLEARLY = 0.003, 0.5  # a transform must gain this share, and so many standard errors more


def best_transform(
    data: Data, sites: Sites, embedding: Embedding, model: Model, among: list[Transform], monitor: Monitor
) -> Transform:
    """Return the transform with the least CRPS and RMSE in the values' own unit.

    A quick fit on the scale of the first gives kriging weights that serve to compare them all.
    """
    monitor.report(0.0, "Choosing the transform.")
    quick = Fixed("exponential", ratio=1.0)
    sites = pool(sites, data, among[0], None)
    pilot = pose(data, sites, embedding, replace(model, barriers=None), among[0], quick, monitor.part(0.0, 0.5).quiet())
    pilot = replace(pilot, walls=walls_of(model, sites, embedding)).by_station()
    if not _can_calibrate(pilot):
        return Transform()
    # Of values that are all at the level, the predictions have no offset, and so they serve for any others.
    level = replace(pilot, sites=replace(pilot.sites, values=np.full(len(pilot.values), pilot.drift.level)))
    calibration = Calibration(pilot, before_solving(level), monitor.part(0.5, 0.75), brief=True)
    losses: dict[Transform, Floats] = {}
    for transform, part in zip(among, monitor.part(0.75, 1.0).split(len(among))):
        part.report()
        sites = pilot.sites.pooled(transform.forward(data.values))
        detrended = pilot.drift.residuals(sites).values
        errors, rows, trials = calibration.outcome(detrended, sites.values, None, model.error_model == "local")
        found = Distribution(rows, within(transform, *bounds_of(model, data.values)), errors.law)
        observed = pilot.sites.pooled(data.values).values[trials]
        losses[transform] = np.array([found.crps(observed), (found.mean - observed) ** 2])
    plain = losses[Transform()]
    weights = np.array([[0.5], [0.25]]) / np.maximum(plain.mean(axis=1, keepdims=True), 1e-300)
    gains = {transform: (weights * (plain - loss)).sum(axis=0) for transform, loss in losses.items()}
    best = max(gains, key=lambda transform: gains[transform].mean())
    doubt = _MATERIAL + _CLEARLY * gains[best].std() / math.sqrt(plain.shape[1])
    return best if gains[best].mean() > doubt else Transform()


def with_error_model(fitted: Fitted, model: Model, monitor: Monitor) -> Fitted:
    """Return the solution with local errors, if those are asked for and predict the residuals clearly better."""
    if model.error_model != "local":
        return fitted
    fitted = _localised(fitted, fitted.problem.by_station(), monitor)
    is_local = isinstance(fitted.errors, LocalErrors)
    how = "follow how hard each place is to predict" if is_local else "are the variogram's: no place is clearly harder"
    monitor.report(1.0, f"The errors {how}.")
    return fitted


def with_errors_like(fitted: Fitted, like: Fitted, monitor: Monitor) -> Fitted:
    """Return the solution for some of another's sites with that one's kind of error model, learnt from those alone."""
    if not isinstance(like.errors, LocalErrors):
        return replace(fitted, errors=like.errors)
    return _localised(fitted, fitted.problem, monitor)


def _localised(fitted: Fitted, stations: Problem, monitor: Monitor) -> Fitted:
    if not _can_calibrate(stations):
        return fitted
    predictor = fitted.solution if stations is fitted.problem else before_solving(stations)
    calibration = Calibration(stations, predictor, monitor)
    outcome = calibration.outcome(stations.values, stations.sites.values, stations.sites.spread, True)
    return replace(fitted, errors=outcome.errors)


def _can_calibrate(problem: Problem) -> bool:
    """Return whether there are enough sites, and enough variation, to choose by."""
    variance = problem.variogram.nugget + problem.variogram.sill
    return len(problem.sites.values) >= FEWEST_SITES and bool(problem.sites.spread and variance)
