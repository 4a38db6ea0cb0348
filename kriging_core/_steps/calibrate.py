"""The step that fits the `Calibration` to held-out sites: ERROR_MODEL=local, and the balance of TRANSFORM=auto."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .._calibration.balance import balance_for, balanced
from .._calibration.beside_lines import errors_beside_lines
from .._calibration.calibration import Calibration
from .._calibration.error_fit import ErrorFit, Outcome, can_calibrate
from .._calibration.local_errors import AtSecondaries, LocalErrors
from .._data.distribution import Distribution
from .._data.problem import Problem
from .._inference.lines import are_ruling
from .._methods.kinds import before_solving
from .._prediction.predictor import Fitted
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._uncertainty.held_out import HoldsOut
from .step import Draft

_FEW_ON_LINES = 0.05  # of the stations; more would make the ground along their lines seem easy to predict
_LOCAL = "The standard errors follow how hard each place is to predict."
_STATIONARY = "No place is clearly harder to predict than another, so the standard errors are the variogram's."
_SCALED = "The standard errors were multiplied by {factor:.3g}, to match those of the points in cross-validation."
_LIFTED = (
    "In cross-validation the points were missed to one side, as they are where a bank is steep. So the map was shifted "
    "by {shift:+.3g} on average, which is {share:+.0%} of the points' mean. To do without that, set "
    "ERROR_MODEL=stationary."
)
_BALANCED = "The map was shifted by {shift:+.3g} on average, so that its predictions add up to the values."


def calibrate(draft: Draft, monitor: Monitor) -> Draft:
    """Correct the solution's distribution by what held-out sites tell."""
    fitted = draft.fitted
    is_local = draft.model.error_model == "local"
    if not (is_local or draft.model.transform == "auto"):
        return draft
    # A learnt trend is judged by the column that it has without each site, which the map's own problem may not have.
    is_as_posed = fitted.problem.sites is draft.problem.sites
    problem = fitted.problem if is_as_posed else replace(fitted.problem, sites=draft.problem.sites)
    stations = problem.by_station()
    on_lines = stations.sites.on_lines
    if on_lines and np.mean(on_lines.numbers >= 0) > _FEW_ON_LINES:
        can_be_scaled = is_local and can_calibrate(problem) and not are_ruling(problem.sites)
        return _beside_lines(draft, monitor) if can_be_scaled else draft
    if can_calibrate(stations):
        predictor = fitted.solution if stations is fitted.problem else before_solving(stations)
        outcome = _with_secondaries(_outcome(stations, predictor, is_local, monitor), stations, monitor.part(1.0, 1.0))
        draft = _balanced(draft, stations, outcome)
    if isinstance(draft.fitted.calibration.errors, LocalErrors):
        return draft.noting("errors", "local", _LOCAL)
    return draft.noting("errors", "stationary", _STATIONARY) if is_local else draft


def calibrated_like(fitted: Fitted, like: Calibration, monitor: Monitor) -> Fitted:
    """Return the solution for some of another's sites with that one's kind of error model, learnt from those alone."""
    if isinstance(like.errors, LocalErrors) and can_calibrate(fitted.problem):
        like = replace(like, errors=_outcome(fitted.problem, fitted.solution, True, monitor).errors)
    return replace(fitted, calibration=like)


def _outcome(problem: Problem, predictor: HoldsOut, may_be_local: bool, monitor: Monitor) -> Outcome:
    error_fit = ErrorFit(problem, predictor, monitor, is_rough=not may_be_local)
    return error_fit.outcome(problem.values, problem.sites.values, problem.sites.spread, may_be_local)


def _with_secondaries(outcome: Outcome, problem: Problem, monitor: Monitor) -> Outcome:
    """Add the errors at the secondaries' own places, from trials that keep what was measured with the hidden site."""
    variables = problem.secondaries.variables if problem.secondaries else ()
    tied = [one for one in variables if np.count_nonzero(one.are_tied) >= 0.5 * len(problem.values)]
    if not (problem.secondaries and tied and isinstance(outcome.errors, LocalErrors)):
        return outcome
    errors = _outcome(problem, before_solving(problem, hides_tied=False), True, monitor).errors
    at_secondaries = AtSecondaries(errors, np.vstack([one.points for one in tied]), problem.secondaries.reach)
    return outcome._replace(errors=replace(outcome.errors, at_secondaries=at_secondaries))


def _balanced(draft: Draft, stations: Problem, outcome: Outcome) -> Draft:
    transform = stations.transform
    observed = stations.sites.pooled(draft.kriged.values).values[outcome.sites]
    # A latent field has no bias of its own, so a balance that only lowers would give it one. It needs clear evidence.
    sites = math.inf if draft.censors_zeros else len(stations.values)
    balance = balance_for(outcome, transform, observed, sites)
    draft = replace(draft, fitted=replace(draft.fitted, calibration=Calibration(outcome.errors, balance=balance)))
    if not balance:
        return draft
    before = Distribution(outcome.rows, transform, outcome.errors.law).mean
    after = Distribution(balanced(outcome.rows, transform, balance), transform, outcome.errors.law).mean
    shift = float(outcome.areas @ (after - before))
    return draft.noting("shift", "balanced", Message(_BALANCED, shift=shift), shift=shift)


def _beside_lines(draft: Draft, monitor: Monitor) -> Draft:
    fitted = draft.fitted
    problem = fitted.problem
    calibration, added = errors_beside_lines(problem, fitted.solution, fitted.solution.system.scale, monitor)
    if calibration.is_textbook:
        return draft
    draft = replace(draft, fitted=replace(fitted, calibration=calibration))
    factor = float(np.sqrt(getattr(calibration.errors, "factor", 1.0)))
    draft = draft.noting("errors", "scaled", Message(_SCALED, factor=factor))
    if not added:
        return draft
    values = draft.kriged.values[np.asarray(draft.kriged.lines) < 0]
    shift = float(np.mean(draft.transform.inverse(draft.transform.forward(values) + added) - values))
    message = Message(_LIFTED, shift=shift, share=shift / (abs(float(values.mean())) or 1.0))
    return draft.noting("shift", "lifted", message, shift=shift)
