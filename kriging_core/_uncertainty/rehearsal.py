"""Sites predicted from close by and at the map's distances, and the error model that their misses ask for.

The kriging weights do not depend on the values, so one rehearsal can judge many transforms of them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._data.problem import Problem
from .._data.sites import Sites
from .._data.student import NORMAL, Student
from .._geometry.crowding import nearest
from .._geometry.holding_out import at_map_distances, off_their_lines
from .._geometry.spacing import Spacing
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .error_model import ErrorModel, Gauges, Hidden, LocalErrors, Stationary, Terms, factors_of
from .site_trials import krige_sites

FEWEST_SITES = 40
_MEMBERS = 16
_GAUGES, _GAUGED_SHARE = 30_000, 0.08  # all sites up to so many are gauges, and beyond that this share
_NEAR, _FAR = 3000, 1500  # trials
_FINE, _WIDE, _ACROSS = 8, 28, 16  # gauges in a view: the nearest, more of those, and those a map's distance apart
_LAWS = (NORMAL, *map(Student, (20.0, 10.0, 6.0, 4.0, 3.0)))
# Weak priors, which only small surveys feel: the standard deviations of the constant, of a roughness' slope, of the
# level's and of the variance's.
_CONSTANT, _ROUGHNESS, _LEVEL, _VARIANCE = 0.7, 0.7, 0.3, 0.3
_CLEAR, _MATERIAL = 10.0, 0.01  # the deviance that the local model must gain: in all, and more for each trial
_FITTED = 9  # parameters, the variogram's among them. New errors exceed those that were fitted by Akaike's factor.
_TO_TELL = 300  # trials
_STEPS = 12


class Outcome(NamedTuple):
    """The error model, and under it the rows of a `Distribution` for the sites of the trials."""

    errors: ErrorModel
    rows: Floats
    sites: Integers


class _Predictions(NamedTuple):
    """``variances`` are those of a new measurement, and ``excess`` is what a site's value has beyond that."""

    sites: Integers
    members: Integers
    weights: Floats
    variances: Floats
    excess: Floats

    def misses(self, values: Floats) -> Floats:
        return values[self.sites] - np.einsum("ij,ij->i", self.weights, values[self.members])


class Rehearsal:
    """The trials of a problem that has `FEWEST_SITES`. A ``brief`` one is enough to compare transforms."""

    def __init__(self, problem: Problem, monitor: Monitor, brief: bool = False) -> None:
        self._problem, spacing = problem, problem.spacing
        system = System.of(problem.sites, problem.drift, problem.variogram)
        self._system, count = replace(system, drift=np.ones((len(system), 1))), len(system)
        most = _NEAR * 3 if brief else max(_GAUGES, int(_GAUGED_SHARE * count))
        gauged = spacing.order[: next(length for length in spacing.lengths if length >= min(0.7 * most, count))]
        self._gauged = self._close_by(gauged, monitor.part(0.0, 0.6))

        near = np.random.default_rng(0).permutation(count)[: _NEAR // (1 + spacing.is_on_lines)]
        self._trials = [self._close_by(near, monitor.part(0.6, 0.7))]
        self._alone, buffers = list(self._trials), np.zeros(len(near))
        for sites, wide, members in _distant_trials(spacing, _FAR // (1 + brief)):
            self._trials.append(self._predictions(sites, members, monitor.part(0.8, 0.8)))
            self._alone.append(self._close_by(sites, monitor.part(0.8, 0.8)))
            buffers = np.append(buffers, wide)
        scales: list[tuple[int, tuple[int, ...]]] = [(len(gauged), (_FINE, _WIDE))]
        if len(self._trials) > 1 and 2 * (apart := max(int(spacing.thinned(_WIDE).sum()), 2 * _WIDE)) < len(gauged):
            scales.append((apart, (_ACROSS,)))
        self._sites, self._buffers = np.concatenate([trials.sites for trials in self._trials]), buffers
        _, members, weights, variances, excess = self._gauged
        self._gauges = Gauges(system.points[gauged], variances, variances + excess, tuple(scales), members, weights)
        self._views = self._gauges.views(system.points[self._sites], buffers)
        self._leaks = self._gauges.leaks(self._views, self._sites)

    def outcome(self, sites: Sites, may_be_local: bool, rescale: bool = False) -> Outcome:
        """Return how some values fare. With ``rescale``, the variogram is first brought to the size of their misses."""
        values = self._problem.drift.residuals(sites).values
        gauges = replace(self._gauges, misses=self._gauged.misses(values))
        misses, alone = (np.concatenate([one.misses(values) for one in group]) for group in (self._trials, self._alone))
        variances, excess = np.hstack([one[3:] for one in self._trials])
        unit = max(float(np.mean(misses**2 / (variances + excess))), 1e-200) if rescale else 1.0
        mean, variances, excess = sites.values[self._sites] - misses, unit * variances, unit * excess
        errors: ErrorModel = Stationary()
        factors: Floats | float = 1.0
        if may_be_local:
            hidden = Hidden(self._sites, alone, np.hstack([one[3:] for one in self._alone]).sum(axis=0), self._buffers)
            roughness = gauges.roughness(self._views, hidden, self._leaks)
            terms = Terms.of(roughness, mean, variances)
            rows = terms.rows(self._views, roughness, mean, variances)
            known, own = variances + np.minimum(excess, 0.0), np.maximum(excess, 0.0)
            if found := _regression(
                rows, misses**2, known, own, _LAWS if self._problem.transform.has_tame_tail else _LAWS[:1]
            ):
                errors, factors = LocalErrors(gauges, terms, *found), factors_of(found[0], rows)
        total, zeros = factors * (variances + np.minimum(excess, 0.0)) + np.maximum(excess, 0.0), np.zeros(len(mean))
        return Outcome(errors, np.array([mean, total, zeros, zeros]), self._sites)

    def _close_by(self, sites: Integers, monitor: Monitor) -> _Predictions:
        members = nearest(self._problem.spacing.tree, self._system.points[sites], _MEMBERS + 1)[1][:, 1:]
        return self._predictions(sites, members, monitor)

    def _predictions(self, sites: Integers, members: Integers, monitor: Monitor) -> _Predictions:
        system, members = self._system, self._problem.in_sight(sites, members)
        weights, moments = krige_sites(system, sites, members, monitor)
        variances, excess = np.maximum(moments.variance, 1e-12), system.noise[sites] - system.variogram.nugget
        excess = np.maximum(excess, -0.999 * variances)
        return _Predictions(sites, members, weights, system.scale * variances, system.scale * excess)


def _distant_trials(spacing: Spacing, most: int) -> Iterator[tuple[Integers, Floats, Integers]]:
    """Yield sites with their buffers and members, where a map's cells are not placed as the sites are."""
    if spacing.is_crowded or spacing.gaps[-len(spacing.gaps) // 10] > 3.0 * np.median(spacing.separations):
        yield at_map_distances(spacing, most)
    if spacing.is_on_lines:  # a new measurement does not share the errors of a track
        sites, members = off_their_lines(spacing, most, 0.2 * min(float(np.median(spacing.separations)), spacing.gap))
        distances = np.linalg.norm(spacing.points[members] - spacing.points[sites, None], axis=2)
        buffers = 0.999 * np.where(members >= 0, distances, np.inf).min(axis=1)
        if (kept := np.isfinite(buffers)).any():
            yield sites[kept], buffers[kept], members[kept]


def _regression(
    rows: Floats, squares: Floats, variances: Floats, own: Floats, laws: tuple[Student, ...]
) -> tuple[Floats, Student] | None:
    """Return the likeliest slopes and law by Fisher's scoring, if they are clearly better than the variogram alone."""
    spreads = np.array([_CONSTANT, *[_ROUGHNESS] * (len(rows) - 3), _LEVEL, _VARIANCE])

    def deviance(slopes: Floats, law: Student) -> float:
        total = variances * factors_of(slopes, rows) + own
        return float((np.log(total) - 2.0 * law.log_density(squares / total)).sum() + ((slopes / spreads) ** 2).sum())

    def refined(slopes: Floats, law: Student) -> Floats:
        inverse = 1.0 / law.freedom
        for _ in range(_STEPS):
            total = (scaled := variances * factors_of(slopes, rows)) + own
            weighted, ratios = rows * (scaled / total), squares / total
            scores = (1.0 + inverse) * ratios / (1.0 + inverse * (ratios - 2.0)) - 1.0
            curvature = np.einsum("ik,jk->ij", weighted, weighted) / (1.0 + 3.0 * inverse) + np.diag(2.0 / spreads**2)
            step = np.linalg.solve(curvature, np.einsum("ij,j->i", weighted, scores) - 2.0 * slopes / spreads**2)
            slopes = slopes + step / max(size := float(np.abs(step).max()), 1.0)
            if size < 0.005:
                break
        return slopes

    slopes, fits = np.zeros(len(rows)), []
    for law in reversed(laws):
        slopes = refined(slopes, law)
        fits.append((deviance(slopes, law), slopes, law))
    least, slopes, law = min(fits, key=lambda fit: fit[0])
    gain = deviance(0.0 * slopes, NORMAL) - least
    # The likelihood serves the bulk of the misses. Where there are enough to tell, their own 95% interval counts.
    reached = (
        float(np.quantile(squares / (variances * factors_of(slopes, rows) + own), 0.95)) / law.quantile(0.975) ** 2
    )
    slopes[0] += math.log(min(max(reached, 0.5), 3.0)) * len(squares) / (len(squares) + _TO_TELL) + 2.0 * _FITTED / len(
        squares
    )
    return (slopes, law) if math.isfinite(least) and gain > _CLEAR + _MATERIAL * len(squares) else None
