"""The steps that settle the transform: the one that is given, or the best of Box and Cox's family."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import special

from .._calibration.balance import balance_for, balanced
from .._calibration.error_fit import FEWEST_SITES, ErrorFit, can_calibrate
from .._data.bounds import within
from .._data.box_cox import BoxCox, candidates
from .._data.distribution import Distribution
from .._data.drift import Drift
from .._data.measurements import Data, rows_of
from .._data.transforms import IndicatorCoding, Lognormal, Transform
from .._inference import posterior
from .._inference.fixed import Fixed
from .._methods.kinds import before_solving
from .._runtime.arrays import Floats
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .bounds import bounds_of
from .covariates import can_be_judged, without_covariates
from .fit import posed
from .model import chooses_transform
from .screening import are_raised
from .sites import on_a_plane, pool, sites_of, walls_of
from .step import Draft

_MATERIAL = 0.003  # a transform must gain this share of the loss,
_CLEARLY = 0.5  # and so many standard errors more
_MOST_BIAS = 0.02  # of the values' standard deviation
_NAMES = {0.5: "square root", 0.25: "fourth root", 0.0: "logarithm", -0.5: "reciprocal square root"}
_BOX_COX = "The values were transformed before kriging ({name}), and the results were transformed back."
_LOG = "The logarithms were kriged, and transformed back without bias."
_INDICATOR = "Values above {threshold:g} were kriged as ones, and the others as zeros."


def keep_transform(draft: Draft, monitor: Monitor) -> Draft:
    """Record the draft's transform."""
    transform = draft.transform
    kind = "choice" if chooses_transform(draft.model) else "setting"
    if isinstance(transform, BoxCox):
        # Alike whether it was chosen or named, so that the sums agree to the last bit
        draft = replace(draft, sites=pool(draft.sites, replace(draft.kriged, errors=None), transform, None))
        is_named = transform.power in _NAMES
        name = Message(_NAMES[transform.power]) if is_named else Message("power {power:g}", power=transform.power)
        return draft.noting("transform", "boxcox", Message(_BOX_COX, name=name), kind)
    if isinstance(transform, Lognormal):
        return draft.noting("transform", "log", _LOG, kind)
    if isinstance(transform, IndicatorCoding):
        return draft.noting("transform", "indicator", Message(_INDICATOR, threshold=transform.threshold), kind)
    if kind == "choice":
        return draft.noting("transform", "none", "No transform predicted clearly better than none.")
    return draft.noting("transform", "none", "The values were not transformed.", kind)


def choose_transform(draft: Draft, monitor: Monitor) -> Draft:
    """Take the member of the family that predicts best, which may be none."""
    among = _admissible(draft)
    if len(among) > 1:
        monitor.report(0.0, "Choosing the transform.")
        pilot = _pilot(draft, among[0])
        is_small = len(pilot.sites.values) <= posterior.MOST_SITES
        draft = replace(draft, transform=_likeliest(pilot, among) if is_small else _best(pilot, among, monitor))
    return keep_transform(draft, monitor)


def _admissible(draft: Draft) -> list[Transform]:
    """Only the points have a say. Lines that lie beyond their values, as a shore does, allow no transform."""
    data = draft.kriged
    values = data.values if data.lines is None else data.values[data.lines < 0]
    if not len(values) or np.ptp(data.values) > np.ptp(values):
        return []
    among = [one for one in candidates(values) if _bias(one, draft.measured) <= _MOST_BIAS * values.std()]
    if draft.censors_zeros:  # the latent field's tail takes up much of the skew, so a strong curve would overshoot
        return [one for one in among if not isinstance(one, BoxCox) or one.power >= 0.5]
    return among


def _bias(transform: Transform, data: Data) -> float:
    """Return the mean bias that a transform makes of the measurements' own errors, by Jensen's inequality.

    Those errors have the mean zero in the values' unit. On a curved scale they have not, and no later step knows it.
    """
    if data.errors is None:
        return 0.0
    middles = 0.5 * (transform.forward(data.values - data.errors) + transform.forward(data.values + data.errors))
    return abs(float(np.mean(transform.inverse(middles) - data.values)))


def _pilot(draft: Draft, transform: Transform) -> Draft:
    """Return the draft of the measurements that have a say, on the scale of a transform and on a plane."""
    has_say = ~are_raised(draft.measured, draft.model)
    if draft.kriged.lines is not None:
        has_say &= draft.kriged.lines < 0
    data = rows_of(draft.kriged, has_say)
    sites, embedding = draft.sites, draft.embedding
    if not has_say.all():
        sites, embedding = sites_of(data, transform, draft.solver.tolerance, draft.model.channel)
    sites = sites if can_be_judged(sites.covariates) else without_covariates(sites)
    sites, embedding = on_a_plane(pool(sites, data, transform, None), embedding, draft.model)
    return replace(draft, kriged=data, sites=sites, embedding=embedding, transform=transform, censors_zeros=False)


def _best(pilot: Draft, among: list[Transform], monitor: Monitor) -> Transform:
    """Return the transform with the least CRPS and RMSE in the values' own unit.

    A quick fit on the scale of the first gives kriging weights that serve to compare them all.
    """
    data = pilot.kriged
    model = pilot.model
    in_the_open = replace(pilot, model=replace(model, barriers=None))
    problem = posed(in_the_open, Fixed("exponential", ratio=1.0), monitor.part(0.0, 0.5).quiet())[0]
    problem = replace(problem, walls=walls_of(model, pilot.sites, pilot.embedding)).by_station()
    if not can_calibrate(problem):
        return Transform()
    # Of values that are all at the level, the predictions have no offset, and so they serve for any others.
    level = replace(problem, sites=replace(problem.sites, values=np.full(len(problem.values), problem.drift.level)))
    error_fit = ErrorFit(problem, before_solving(level), monitor.part(0.5, 0.75), is_rough=True)
    losses: dict[Transform, Floats] = {}
    for transform, part in zip(among, monitor.part(0.75, 1.0).split(len(among))):
        part.report()
        sites = problem.sites.pooled(transform.forward(data.values))
        detrended = problem.drift.residuals(sites).values
        outcome = error_fit.outcome(detrended, sites.values, None, model.error_model == "local")
        bounded = within(transform, *bounds_of(model, data.values))
        observed = problem.sites.pooled(data.values).values[outcome.sites]
        balance = balance_for(outcome, bounded, observed, len(sites.values))
        found = Distribution(balanced(outcome.rows, bounded, balance), bounded, outcome.errors.law)
        losses[transform] = np.array([found.crps(observed), (found.mean - observed) ** 2])
        if problem.spacing.is_on_lines:  # each site then counts for its ground too, or a shore would outvote the lake
            losses[transform] *= 1.0 + len(observed) * outcome.areas
    plain = losses[Transform()]
    weights = np.array([[0.5], [0.25]]) / np.maximum(plain.mean(axis=1, keepdims=True), 1e-300)
    gains = {transform: (weights * (plain - loss)).sum(axis=0) for transform, loss in losses.items()}
    best = max(gains, key=lambda transform: gains[transform].mean())
    doubt = _MATERIAL + _CLEARLY * gains[best].std() / math.sqrt(plain.shape[1])
    return best if gains[best].mean() > doubt else Transform()


def _likeliest(pilot: Draft, among: list[Transform]) -> Transform:
    """Return the transform whose curvature is nearest to the posterior mean. The likelihoods have their Jacobians."""
    data = pilot.kriged
    if len(pilot.sites.values) < FEWEST_SITES:
        return Transform()
    sites = pilot.sites.evened() if pilot.embedding.last_range else pilot.sites
    drift = Drift.of(sites, pilot.embedding, trend=pilot.model.trend)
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
