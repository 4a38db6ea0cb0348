"""The recipes: which steps a run takes, and in which order.

Every recipe is a few steps that choose, then `FITTING`, and then `SOLVING`. Where the model leaves a choice open, the
contest decides among the recipes that differ in it.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from .._inference.fixed import Fixed
from .._runtime.monitor import Monitor
from .._steps.bounds import bound
from .._steps.breaklines import crease
from .._steps.calibrate import calibrate
from .._steps.censoring import censor_zeros, impute, impute_for_fit
from .._steps.contours import hold_within_contours
from .._steps.covariates import can_be_judged, ignore_covariates, keep_linear, learn_trend, select_covariates
from .._steps.fit import fit
from .._steps.model import chooses_transform, covariate_use, variogram_of
from .._steps.screening import screen
from .._steps.secondaries import add_secondaries, screen_secondaries
from .._steps.sites import locate
from .._steps.solve import solve
from .._steps.step import Draft, Step, log_choices
from .._steps.transform import choose_transform, keep_transform
from . import combinations
from .contest import winner_of

SCREENING = (crease, screen_secondaries, screen, locate, select_covariates)
FITTING = (impute_for_fit, fit)
COMPLETING = (add_secondaries, impute)
SOLVING = (solve, calibrate, hold_within_contours)
_WORK: dict[Step, float] = {
    choose_transform: 1.0,
    learn_trend: 2.0,
    fit: 2.0,
    add_secondaries: 0.5,
    solve: 2.0,
    calibrate: 0.6,
}


def krige(draft: Draft, monitor: Monitor, may_learn: bool = True) -> Draft:
    """Return the draft of a whole run. Unless it ``may_learn``, the contest has no recipe with a learnt trend."""
    posed_at = 0.5 if isinstance(variogram_of(draft.model), Fixed) else 0.0
    return run(SOLVING, pose(draft, monitor.part(0.0, posed_at), may_learn), monitor.part(posed_at, 1.0))


def pose(draft: Draft, monitor: Monitor, may_learn: bool = True) -> Draft:
    """Return the draft as it is before the solve."""
    cokriging = ["cokriging"] if draft.secondaries else []
    combinations.check(
        combinations.options_in(draft.data, draft.model, variogram_of(draft.model), draft.solver, *cokriging)
    )
    recipes = [recipe for recipe in _choosing(draft) if may_learn or learn_trend not in recipe]
    if len(recipes) == 1:
        return run((*recipes[0], *FITTING, *COMPLETING), draft, monitor)
    chosen_at = 0.6 if draft.data.covariates.shape[1] else 0.3
    entrants = _entrants(recipes, draft, monitor.part(0.0, chosen_at))
    if len(entrants) == 1:
        log_choices(draft, entrants[0], monitor.part(chosen_at, chosen_at))
        return run((*FITTING, *COMPLETING), entrants[0], monitor.part(chosen_at, 1.0))
    winner = winner_of(entrants, lambda entrant, part: run(FITTING, entrant, part), monitor.part(chosen_at, 0.9))
    log_choices(draft, winner, monitor.part(0.9, 0.9))
    return run((*([] if winner.problem else FITTING), *COMPLETING), winner, monitor.part(0.9, 1.0))


def _choosing(draft: Draft) -> Iterator[tuple[Step, ...]]:
    """Yield the steps before the fit, of each recipe that the model allows, the simplest first."""
    use = covariate_use(draft.model)
    if not draft.data.covariates.shape[1]:
        use = "linear"
    scales: list[tuple[Step, ...]] = [(censor_zeros, keep_transform)]
    if chooses_transform(draft.model):
        scales = [(keep_transform,), (censor_zeros, choose_transform)]
    if use in ("auto", "unused"):
        yield from ((ignore_covariates, *SCREENING, *scale, bound) for scale in scales)
    if use in ("auto", "linear"):
        yield from ((*SCREENING, *scale, keep_linear, bound) for scale in scales)
    if use in ("auto", "learnt"):
        yield from ((*SCREENING, *scale, learn_trend, bound) for scale in scales)


def _entrants(recipes: list[tuple[Step, ...]], start: Draft, monitor: Monitor) -> list[Draft]:
    """Return the drafts of some recipes, without those that chose as a simpler one did. Shared steps are taken once."""
    done: dict[tuple[Step, ...], Draft] = {(): start}
    entrants: dict[object, Draft] = {}
    for recipe, part in zip(recipes, monitor.split(len(recipes))):
        draft = start
        for end, (step, own) in enumerate(zip(recipe, part.split(len(recipe))), 1):
            if _is_needless(step, draft, entrants):
                break
            if recipe[:end] not in done:
                done[recipe[:end]] = step(draft, own)
            draft = done[recipe[:end]]
        else:
            entrants.setdefault(_choices(draft, draft.effects.use), draft)
    return list(entrants.values())


def _is_needless(step: Step, draft: Draft, entrants: dict[object, Draft]) -> bool:
    """Return whether a recipe ends before a step: its drift cannot be judged, is learnt already, or has no column."""
    if covariate_use(draft.model) != "auto":
        return False
    if step is keep_linear:
        return bool(draft.effects.kept) and not can_be_judged(draft.sites.covariates)
    if step is learn_trend:
        return _choices(draft, "learnt") in entrants
    return step is bound and draft.measured.covariates.size > 0 and not draft.effects.kept


def _choices(draft: Draft, use: str) -> object:
    return use, draft.transform, draft.censors_zeros


def run(recipe: Sequence[Step], draft: Draft, monitor: Monitor) -> Draft:
    """Take some steps, and log what they choose."""
    works = [_WORK.get(step, 0.01) for step in recipe]
    done = 0.0
    for step, work in zip(recipe, works):
        part = monitor.part(done / sum(works), (done + work) / sum(works))
        following = step(draft, part)
        log_choices(draft, following, part)
        part.report(1.0)
        draft = following
        done += work
    return draft
