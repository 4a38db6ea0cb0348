"""TRANSFORM=auto and ERROR_MODEL=local: the choices that are made by how well held-out sites are predicted."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import special

from .._data.bounds import within
from .._data.distribution import Distribution, balanced
from .._data.drift import Drift
from .._data.measurements import Data
from .._data.problem import Problem
from .._data.sites import Sites
from .._data.transforms import IndicatorCoding, Transform
from .._geometry.frames import Embedding
from .._inference import posterior
from .._inference.fixed import Fixed
from .._inference.lines import are_ruling
from .._methods.kinds import before_solving
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._uncertainty.beside_lines import errors_beside_lines
from .._uncertainty.calibration import FEWEST_SITES, Calibration, Outcome
from .._uncertainty.local_errors import LocalErrors
from .model import Model, bounds_of
from .posing import on_a_plane, pool, pose, walls_of

_FEW_ON_LINES = 0.05  # of the stations; more would make the ground along their lines seem easy to predict
_MATERIAL, _CLEARLY = 0.003, 0.5  # a transform must gain this share, and so many standard errors more


def best_transform(
    data: Data, sites: Sites, embedding: Embedding, model: Model, among: list[Transform], monitor: Monitor
) -> Transform:
    """Return the transform with the least CRPS and RMSE in the values' own unit.

    A quick fit on the scale of the first gives kriging weights that serve to compare them all. A small survey has too
    few sites to hold out, and goes by the likelihood.
    """
    monitor.report(0.0, "Choosing the transform.")
    quick = Fixed("exponential", ratio=1.0)
    sites, embedding = on_a_plane(pool(sites, data, among[0], None), embedding, model)
    if len(sites.values) <= posterior.MOST_SITES:
        return _likeliest_transform(data, sites, embedding, model, among)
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
        outcome = calibration.outcome(detrended, sites.values, None, model.error_model == "local")
        bounded = within(transform, *bounds_of(model, data.values))
        observed = pilot.sites.pooled(data.values).values[outcome.sites]
        found = Distribution(
            balanced(outcome.rows, bounded, _balance(outcome, bounded, observed, len(sites.values))),
            bounded,
            outcome.errors.law,
        )
        losses[transform] = np.array([found.crps(observed), (found.mean - observed) ** 2])
        if pilot.spacing.is_on_lines:  # each site then counts for its ground too, or a shore would outvote the lake
            losses[transform] *= 1.0 + len(observed) * outcome.areas
    plain = losses[Transform()]
    weights = np.array([[0.5], [0.25]]) / np.maximum(plain.mean(axis=1, keepdims=True), 1e-300)
    gains = {transform: (weights * (plain - loss)).sum(axis=0) for transform, loss in losses.items()}
    best = max(gains, key=lambda transform: gains[transform].mean())
    doubt = _MATERIAL + _CLEARLY * gains[best].std() / math.sqrt(plain.shape[1])
    return best if gains[best].mean() > doubt else Transform()


def _likeliest_transform(
    data: Data, sites: Sites, embedding: Embedding, model: Model, among: list[Transform]
) -> Transform:
    """Return the transform whose curvature is nearest to the posterior mean. The likelihoods have their Jacobians."""
    if len(sites.values) < FEWEST_SITES:
        return Transform()
    sites = sites.evened() if embedding.last_range else sites
    drift = Drift.of(sites, embedding, trend=model.trend)
    columns = np.column_stack([drift.residuals(sites.pooled(one.forward(data.values))).values for one in among])
    values = np.sort(sites.pooled(data.values).values)
    slopes = np.log([np.broadcast_to(one.slope(values), len(values)) for one in among])
    # No transform at all has the prior weight of three others.
    priors = np.log([3.0 if one.is_linear else 1.0 for one in among])
    weights = special.softmax(
        posterior.evidence(sites, columns) + (len(values) - drift.width) * slopes.mean(axis=1) + priors
    )
    curvatures = slopes[:, len(values) // 10] - slopes[:, -1 - len(values) // 10]
    return among[int(np.argmin(np.abs(curvatures - weights @ curvatures)))]


def _balance(outcome: Outcome, transform: Transform, observed: Floats, sites: int) -> float:
    """Return the balance of `balanced` at which the held-out predictions add up to the values.

    It never lifts a map, since the mean of the values is often that of one high value.
    """

    def excesses(balance: float) -> Floats:
        return Distribution(balanced(outcome.rows, transform, balance), transform, outcome.errors.law).mean - observed

    if transform == Transform() or not transform.has_tame_tail or isinstance(transform, IndicatorCoding):
        return 0.0
    lifts = excesses(0.0)
    total = float(outcome.areas @ lifts)
    # Unless every site is a trial and all count alike, their sum has a standard error, within which nothing is done.
    unsampled = max(1.0 - 1.0 / float(outcome.areas @ outcome.areas) / sites, 0.0)
    doubt = unsampled**0.5 * float(np.linalg.norm(outcome.areas * (lifts - total)))
    balance = float(total > doubt)
    for _ in range(2):  # the secant method
        if balance and (change := total - outcome.areas @ excesses(balance)):
            balance = float(np.clip(balance * (total - doubt) / change, 0.0, 2.0))
    return balance


def with_error_model(fitted: Fitted, data: Data, model: Model, monitor: Monitor) -> Fitted:
    """Return the solution with what held-out sites tell: any local errors, and the balance of TRANSFORM=auto."""
    is_local = model.error_model == "local"
    stations = fitted.problem.by_station() if is_local or model.transform == "auto" else None
    on_lines = stations.sites.on_lines if stations else None
    if on_lines and np.mean(on_lines.numbers >= 0) > _FEW_ON_LINES:
        if is_local and _can_calibrate(fitted.problem) and not are_ruling(fitted.problem.sites):
            errors = errors_beside_lines(fitted.problem, fitted.solution, fitted.solution.system.scale, monitor)
            fitted = replace(fitted, errors=errors)
        return fitted
    if stations and (outcome := _calibrated(fitted, stations, is_local, monitor)):
        observed = stations.sites.pooled(data.values).values[outcome.sites]
        balance = _balance(outcome, stations.transform, observed, len(stations.values))
        fitted = replace(fitted, errors=outcome.errors, balance=balance)
    if is_local:
        has_local = isinstance(fitted.errors, LocalErrors)
        how = (
            "follow how hard each place is to predict"
            if has_local
            else "are the variogram's: no place is clearly harder"
        )
        monitor.report(1.0, f"The errors {how}.")
    return fitted


def with_errors_like(fitted: Fitted, like: Fitted, monitor: Monitor) -> Fitted:
    """Return the solution for some of another's sites with that one's kind of error model, learnt from those alone."""
    outcome = _calibrated(fitted, fitted.problem, True, monitor) if isinstance(like.errors, LocalErrors) else None
    return replace(fitted, errors=(outcome or like).errors, balance=like.balance)


def _calibrated(fitted: Fitted, stations: Problem, may_be_local: bool, monitor: Monitor) -> Outcome | None:
    if not _can_calibrate(stations):
        return None
    predictor = fitted.solution if stations is fitted.problem else before_solving(stations)
    calibration = Calibration(stations, predictor, monitor, brief=not may_be_local)
    return calibration.outcome(stations.values, stations.sites.values, stations.sites.spread, may_be_local)


def _can_calibrate(problem: Problem) -> bool:
    """Return whether there are enough sites, and enough variation, to choose by."""
    variance = problem.variogram.nugget + problem.variogram.sill
    return len(problem.sites.values) >= FEWEST_SITES and bool(problem.sites.spread and variance)
