"""The cross-validation to which the local error model is fitted, and by which transforms are compared.

The kriging weights do not depend on the values, so one set of trials can judge many transforms of them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._data.problem import Problem
from .._data.student import NORMAL, Student
from .._geometry.holding_out import Trials, at_map_distances, close_by, off_their_lines
from .._geometry.spacing import Spacing
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .._uncertainty.held_out import HeldOut, HoldsOut
from .error_model import ErrorModel, Hidden, Stationary
from .local_errors import LocalErrors, Predictors, Residuals, factors_of

FEWEST_SITES = 8
_FEWEST_FOR_LOCAL, _FEWEST_FOR_NORMAL = 40, 200  # sites
_RESIDUALS, _RESIDUALS_SHARE = 30_000, 0.08  # all sites up to so many get a residual, and beyond that this share
_NEAR, _FAR = 3000, 1500  # trials
_FINE, _WIDE, _ACROSS = 8, 40, 16  # residuals in a window: the nearest, more of those, and those a map's distance apart
_LAWS = (NORMAL, *map(Student, (20.0, 10.0, 6.0, 4.0, 3.0)))
# Weak priors, which only small surveys feel: the standard deviations of the constant, of a roughness' slope, of the
# level's and of the variance's.
_CONSTANT, _ROUGHNESS, _LEVEL, _VARIANCE = 0.7, 0.7, 0.3, 0.3
_CLEAR, _MATERIAL = 10.0, 0.01  # the deviance that the local model must gain: in all, and more for each trial
_FITTED = 3.0  # parameters of a variogram. New errors exceed those that were fitted by about this over the sites.
_WIDEST = 0.4  # of the values' span: no local standard deviation is raised beyond it
_TO_TELL = 300  # trials, from which their own 95th percentile counts for more than the law's
_STEPS = 12


class Outcome(NamedTuple):
    """The error model, and under it the rows of a `Distribution` at the ``sites`` of the trials.

    Those that count for the map stand for these shares of its ``areas``.
    """

    errors: ErrorModel
    rows: Floats
    sites: Integers
    areas: Floats


class ErrorFit:
    """Trials from close by and at the map's distances, for a problem that has `FEWEST_SITES`.

    One that ``is_rough`` is enough to compare transforms.
    """

    def __init__(self, problem: Problem, predictor: HoldsOut, monitor: Monitor, is_rough: bool = False) -> None:
        # The residuals of censored values are never normal, and would be taken for heavy tails.
        self._laws = _LAWS if problem.transform.has_tame_tail and not problem.censors_zeros else _LAWS[:1]
        self._system = System.of(problem.sites, problem.drift, problem.variogram)
        spacing = problem.spacing
        count = len(spacing.points)
        most = _NEAR * 3 if is_rough else max(_RESIDUALS, int(_RESIDUALS_SHARE * count))
        spread_out = spacing.order[: next(length for length in spacing.lengths if length >= min(0.7 * most, count))]
        self._everywhere = predictor.held_out(close_by(spacing, spread_out), monitor.part(0.0, 0.6))

        near = np.random.default_rng(0).permutation(count)[: _NEAR // (1 + spacing.is_on_lines)]
        all_trials = [close_by(spacing, near), *_distant_trials(spacing, _FAR // (1 + is_rough))]
        self._held = [predictor.held_out(trials, monitor.part(0.6, 0.6)) for trials in all_trials]
        distant = (close_by(spacing, held.trials.sites) for held in self._held[1:])
        self._alone = [self._held[0], *(predictor.held_out(trials, monitor.part(0.8, 0.8)) for trials in distant)]
        self._sites = np.concatenate([held.trials.sites for held in self._held])
        self._buffers = np.concatenate([held.trials.buffers for held in self._held])
        # Where sites crowd, only the trials at the map's distances are like its cells.
        like_cells = self._held[1 if spacing.is_crowded else 0]
        self._areas = np.concatenate([spacing.areas(held.trials.sites) * (held is like_cells) for held in self._held])

        new, excess = self._variances([self._everywhere])
        variances = new + excess
        relevance = np.minimum(new / variances, 1.0) ** 2
        scales = _scales(spacing, relevance, has_distant_trials=len(self._held) > 1)
        kriging = self._everywhere.trials.members, self._everywhere.weights
        self._residuals = Residuals(
            spacing.points[spread_out], 0.0 * variances, variances, relevance, scales, problem.walls, *kriging
        )
        self._windows = self._residuals.windows(spacing.points[self._sites], self._buffers)
        self._leaks = self._residuals.leaks(self._windows, self._sites)

    def outcome(self, kriged: Floats, values: Floats, unit: float | None, may_be_local: bool) -> Outcome:
        """Return how the sites' ``values`` fare, which the predictor knows as ``kriged``, in some ``unit`` of theirs.

        Without a unit they are in their own, and the variogram is first brought to the size of their residuals.
        """
        residuals = (unit or 1.0) * np.concatenate([held.residuals(kriged) for held in self._held])
        means = values[self._sites] - residuals
        variances, excess = self._variances(self._held)
        if unit is None:
            scale = max(float(np.mean(residuals**2 / (variances + excess))), 1e-200)
            variances, excess = scale * np.array([variances, excess])
        # A measurement's own error is known, so no factor acts on it.
        modelled = variances + np.minimum(excess, 0.0)
        known = np.maximum(excess, 0.0)
        stationary = Stationary()
        count = len(values)
        if may_be_local:  # the variogram was estimated too, which a small survey feels
            law = Student(0.5 * count) if len(self._laws) > 1 and count < _FEWEST_FOR_NORMAL else NORMAL
            stationary = Stationary(1.0 + _FITTED / (count - _FITTED), law)
        errors: ErrorModel = stationary
        factors: Floats | float = stationary.factor
        if may_be_local and count >= _FEWEST_FOR_LOCAL:
            everywhere = replace(self._residuals, values=(unit or 1.0) * self._everywhere.residuals(kriged))
            alone = (unit or 1.0) * np.concatenate([held.residuals(kriged) for held in self._alone])
            hidden = Hidden(self._sites, alone, self._variances(self._alone).sum(axis=0), self._buffers)
            roughness = everywhere.roughness(self._windows, hidden, self._leaks)
            predictors = Predictors.of(roughness, means, variances)
            rows = predictors.rows([window.trust for window in self._windows], roughness, means, variances)
            if found := _regression(rows, residuals**2, modelled, known, self._laws):
                # The likelihood serves the bulk of the residuals, but the 95% intervals must hold for the map's cells.
                hardest = slice(len(means) - len(self._held[-1].trials.sites), None)
                ratios = (residuals**2 / (modelled * factors_of(found[0], rows) + known))[hardest]
                short = max(np.quantile(ratios, 0.95) / found[1].quantile(0.975) ** 2, 1.0)
                found[0][0] += np.log(min(short, 3.0)) * len(ratios) / (len(ratios) + _TO_TELL)
                errors = LocalErrors(everywhere, predictors, *found, float(np.ptp(values) * _WIDEST) ** 2)
                factors = np.minimum(factors_of(errors.slopes, rows), np.maximum(errors.most / variances, 1.0))
        return Outcome(
            errors, np.array([means, factors * modelled, 0.0 * means, 0.0 * means]), self._sites, self._areas
        )

    def _variances(self, parts: list[HeldOut]) -> Floats:
        """Return a row of a new measurement's variance, and one of what each site's value has beyond that."""
        variances = np.maximum(np.concatenate([held.moments.variance for held in parts]), 1e-12)
        noise = self._system.noise[np.concatenate([held.trials.sites for held in parts])]
        excess = np.maximum(noise - self._system.variogram.nugget, -0.999 * variances)
        return self._system.scale * np.array([variances, excess])


def can_calibrate(problem: Problem) -> bool:
    """Return whether there are enough sites, and enough variation, to choose by."""
    variance = problem.variogram.nugget + problem.variogram.sill
    return len(problem.sites.values) >= FEWEST_SITES and bool(problem.sites.spread and variance)


def _scales(spacing: Spacing, relevance: Floats, has_distant_trials: bool) -> tuple[tuple[int, tuple[int, ...]], ...]:
    """Return the `Residuals.scales` of some residuals.

    Every map has a fine and a wide window among them all. Where sites crowd, both may lie within one crowd. So there is
    a third, among those that are as far apart as the map's gaps, if that leaves out most of them.
    Residuals that are partly the measurements' own errors tell less, so a window takes up to twice as many of those.
    """
    count = len(relevance)
    more = 1.0 / max(float(relevance.mean()), 0.5)
    among_all = (count, (round(more * _FINE), round(more * _WIDE)))
    if not has_distant_trials:
        return (among_all,)
    apart = max(int(spacing.thinned(_WIDE).sum()), 2 * _WIDE)
    return (among_all, (apart, (_ACROSS,))) if 2 * apart < count else (among_all,)


def _distant_trials(spacing: Spacing, most: int) -> Iterator[Trials]:
    """Yield trials with buffers, where a map's cells are not placed as the sites are."""
    if spacing.is_crowded or spacing.gaps[-len(spacing.gaps) // 10] > 3.0 * np.median(spacing.separations):
        yield at_map_distances(spacing, most)
    if spacing.is_on_lines:  # a new measurement does not share the errors of a track
        trials = off_their_lines(spacing, most, 0.2 * min(float(np.median(spacing.separations)), spacing.gap))
        if len(trials.sites):
            yield trials


def _regression(
    rows: Floats, squares: Floats, modelled: Floats, known: Floats, laws: tuple[Student, ...]
) -> tuple[Floats, Student] | None:
    """Return the likeliest slopes and law, by Fisher's scoring, if they are clearly better than the variogram alone.

    The residuals have these ``squares``, and the variances ``modelled`` × exp(Σ slopes × rows) + ``known``.
    """
    spreads = np.array([_CONSTANT, *[_ROUGHNESS] * (len(rows) - 3), _LEVEL, _VARIANCE])

    def deviance(slopes: Floats, law: Student) -> float:
        total = modelled * factors_of(slopes, rows) + known
        return float((np.log(total) - 2.0 * law.log_density(squares / total)).sum() + ((slopes / spreads) ** 2).sum())

    def refined(slopes: Floats, law: Student) -> Floats:
        tail = 1.0 / law.freedom
        for _ in range(_STEPS):
            total = modelled * factors_of(slopes, rows) + known
            weighted = rows * (1.0 - known / total)
            scores = (1.0 + tail) * squares / (total + tail * (squares - 2.0 * total)) - 1.0
            curvature = np.einsum("ik,jk->ij", weighted, weighted) / (1.0 + 3.0 * tail) + np.diag(2.0 / spreads**2)
            step = np.linalg.solve(curvature, np.einsum("ij,j->i", weighted, scores) - 2.0 * slopes / spreads**2)
            slopes = slopes + step / max(np.abs(step).max(), 1.0)
            if np.abs(step).max() < 0.005:
                break
        return slopes

    slopes = np.zeros(len(rows))
    fits = []
    for law in reversed(laws):
        slopes = refined(slopes, law)
        fits.append((deviance(slopes, law), slopes, law))
    least, slopes, law = min(fits, key=lambda fit: fit[0])
    gain = deviance(0.0 * slopes, NORMAL) - least
    slopes[0] += 2.0 * _FITTED / len(squares)
    return (slopes, law) if math.isfinite(least) and gain > _CLEAR + _MATERIAL * len(squares) else None
