"""The contest among whole recipes. Each predicts the same hidden sites, and is scored by the CRPS in the values' unit.

The simplest recipe wins that is not clearly worse than the best: the rule of one standard error of L. Breiman,
J. H. Friedman, R. A. Olshen and C. J. Stone, "Classification and Regression Trees" (1984), on paired differences.

A transform or a learnt trend enters only if it has beaten none in its own step, where a tie goes to none. Those steps
know the likelihood or the local errors, and see small gains better than hidden sites do. But they do not see the whole
recipe. So here either gives way to none only if it is worse beyond doubt, or grossly.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from .._calibration.error_fit import can_calibrate
from .._data.distribution import Distribution
from .._data.problem import Problem
from .._geometry import holding_out
from .._geometry.holding_out import Trials
from .._methods.kinds import before_solving
from .._runtime.arrays import Floats, Integers
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .._steps.model import text_of
from .._steps.sites import walls_of
from .._steps.step import Draft

_TRIALS = 1000
_FEWEST_POINTS = 8  # with fewer, lines are hidden in their place
# Standard errors, and a share of the score. On the surveys of benchmarks/surveys.py, less would undo good transforms.
_BEYOND_DOUBT = 2.0
_GROSSLY = 0.5
_SCORE = "In cross-validation, {recipe} has a CRPS of {crps:.3g}."
_WINNER = "The map is made by {recipe}, the simplest of {count} recipes that is not clearly worse than the best."
_NAMES = {
    "ordinary": "ordinary kriging",
    "ordinary+transform": "kriging of transformed values",
    "linear": "kriging with a linear drift",
    "linear+transform": "kriging of transformed values with a linear drift",
    "learnt": "kriging with a learnt trend",
    "learnt+transform": "kriging of transformed values with a learnt trend",
}


def winner_of(entrants: list[Draft], fit: Callable[[Draft, Monitor], Draft], monitor: Monitor) -> Draft:
    """Return the winner of some drafts, which come the simplest first. The first has the points of all the others.

    It has its problem, unless there are barriers. Their fit is slow, so the entrants are fitted without them.
    """
    monitor.report(0.0, Message("Fitting the variograms of {count} recipes.", count=len(entrants)))
    parts = monitor.quiet().split(len(entrants))
    fits = [_fitted(entrant, fit, part.part(0.0, 0.9)) for entrant, part in zip(entrants, parts)]
    hidden = _HiddenSites(fits)
    if not len(hidden.areas):
        return entrants[0]
    losses = np.array([hidden.crps(one, parts[-1].part(1.0, 1.0)) for one in fits])
    scores = losses @ hidden.areas
    chosen = _chosen(losses, hidden.areas, [one.effects.use if one.effects.kept else "" for one in fits])
    winner = entrants[chosen] if entrants[chosen].model.barriers else fits[chosen]
    for one, score in zip(fits, scores):
        message = Message(_SCORE, recipe=Message(_NAMES[_name(one)]), crps=score, variogram=text_of(one.problem))
        winner = winner.noting("entrant", _name(one), message, "setting", gain=_gain(score, scores[0]))
    message = Message(_WINNER, recipe=Message(_NAMES[_name(winner)]), count=len(fits))
    return winner.noting("contest", _name(winner), message, gain=_gain(scores[chosen], scores[0]))


def _chosen(losses: Floats, areas: Floats, uses: list[str]) -> int:
    """Return the winner's row of losses. Of two with the same use of the covariates, the second is transformed."""

    def excess(row: int, rival: int) -> tuple[float, float]:
        """Return by how much a row's mean loss exceeds a rival's, and the standard error of that."""
        differences = losses[row] - losses[rival]
        mean = float(differences @ areas)
        return mean, float(np.linalg.norm(areas * (differences - mean)))

    def gives_way(row: int, plain: int) -> bool:
        mean, error = excess(row, plain)
        return mean > min(_BEYOND_DOUBT * error, _GROSSLY * scores[plain])

    scores = losses @ areas
    finalists: dict[str, int] = {}
    for row, use in enumerate(uses):
        if not gives_way(row, finalists.setdefault(use, row)):
            finalists[use] = row
    if {"", "learnt"} <= finalists.keys() and not gives_way(finalists["learnt"], finalists[""]):
        del finalists[""]
    best = min(finalists.values(), key=lambda row: scores[row])
    return next((row for row in finalists.values() if np.less_equal(*excess(row, best))), best)


def _gain(score: float, simplest: float) -> float:
    return float(1.0 - score / simplest) if simplest else 0.0


def _name(draft: Draft) -> str:
    is_transformed = draft.censors_zeros or draft.record.choice("transform") == "boxcox"
    return (draft.effects.use if draft.effects.kept else "ordinary") + ("+transform" if is_transformed else "")


def _fitted(entrant: Draft, fit: Callable[[Draft, Monitor], Draft], monitor: Monitor) -> Draft:
    model = entrant.model
    if model.barriers is None:
        return fit(entrant, monitor)
    fitted = fit(replace(entrant, model=replace(model, barriers=None)), monitor)
    return replace(fitted, problem=replace(fitted.problem, walls=walls_of(model, entrant.sites, entrant.embedding)))


class _HiddenSites:
    """Trials among the stations of the first of some drafts, at those that every draft has.

    Each stands for a share of the ground, in ``areas``.
    """

    def __init__(self, drafts: list[Draft]) -> None:
        first = drafts[0]
        stations = first.problem if first.problem.sites.on_lines else first.problem.by_station()
        self._count = len(stations.values)
        self._station_of = np.full(len(first.used), -1)
        self._station_of[first.used] = stations.sites.site_of
        self.areas = np.zeros(0)
        if not can_calibrate(stations):
            return
        trials = _trials(stations)
        in_all = self._station_of[np.all([draft.used for draft in drafts], axis=0)]
        self._trials = trials.take(np.isin(trials.sites, in_all))
        if len(self._trials.sites):
            self.areas = stations.spacing.areas(self._trials.sites)
        self._observed = stations.sites.pooled(first.model.observed(first.kriged.values)).values[self._trials.sites]

    def crps(self, draft: Draft, monitor: Monitor) -> Floats:
        """Return a draft's score at each hidden site."""
        problem, own = self._regrouped(draft)
        trials = Trials(own[self._trials.sites], own[self._trials.members], self._trials.buffers)
        held = before_solving(problem).held_out(trials, monitor)
        means = problem.drift.level + problem.sites.spread * held.means(problem.values)
        moments = held.moments.times(System.of(problem.sites, problem.drift, problem.variogram).scale)
        # The hidden value has its own error, and less of the nugget if it is a mean of repeats.
        nugget = problem.variogram.nugget
        is_measured = draft.imputed is None
        excess = problem.sites.noise(nugget)[trials.sites] - nugget if is_measured else 0.0
        variances = np.maximum(moments.variance + excess, 1e-3 * moments.variance)
        rows = np.array([means, variances, moments.lagrange, np.zeros(len(means))])
        return Distribution(rows, problem.transform).crps(self._observed)

    def _regrouped(self, draft: Draft) -> tuple[Problem, Integers]:
        """Return a draft's problem with the same stations, and its site for each station, which is -1 for none."""
        problem = draft.problem
        stations = self._station_of[draft.used]
        labels = np.empty(len(problem.values), np.int64)
        labels[problem.sites.site_of] = stations
        if np.bincount(labels + 1).max() > 1:
            problem = replace(problem, sites=problem.sites.grouped(labels))
        own = np.full(self._count + 1, -1)
        own[stations] = problem.sites.site_of
        own[-1] = -1
        return problem, own


def _trials(problem: Problem) -> Trials:
    on_lines = problem.sites.on_lines
    if on_lines is None:
        return holding_out.at_map_distances(problem.spacing, _TRIALS)
    if np.sum(on_lines.numbers < 0) < _FEWEST_POINTS:
        return holding_out.whole_lines(problem.spacing, on_lines.numbers, _TRIALS)
    return holding_out.among_lines(problem.spacing, on_lines.numbers, _TRIALS)
