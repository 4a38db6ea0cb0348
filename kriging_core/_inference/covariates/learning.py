"""The trend that is learnt from covariates: a blend of two regressions and a forest.

It is the one covariate of an ordinary drift. At the sites it has the value that it would have without them, so the
variogram of the residuals includes the trend's own error.

No cross-validation can judge a curve beyond the covariates' range at the sites. There the trend goes straight on, with
the slopes of a regression, and half of that extension is a further standard error.
"""

from __future__ import annotations

import functools
import itertools
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import special

from ..._data.sites import Sites
from ..._geometry.spacing import Spacing
from ..._runtime.arrays import Flags, Floats
from ..._runtime.monitor import SILENT, Monitor
from .forest import Forest, grow_forest
from .regression import Terms, regressions
from .whitening import Correlations, Whitening

FEWEST_SITES = 8
_MOST_REGRESSED, _FEWEST_JUDGES = 3000, 150  # sites
_STEPS = 10  # of the weights that are tried for the blend
_TEMPER = 0.25  # the weights follow the likelihood only to this power, as an even blend is more robust than it shows
_FOR_THE_FOREST = 3.0  # the power of its weight in the prior. It is judged by only a third of its trees.
_USEFUL = 8.0  # the deviance that a trend must gain; covariates of noise gain less than 2 as a rule


class Trend(NamedTuple):
    """The ``slopes`` of some ``terms``, and a ``forest`` with its ``weight``, in a ``unit`` of the values.

    Beyond the covariates' range, from ``low`` to ``high``, it goes on with the two rows of slopes in ``beyond``.
    """

    terms: Terms
    slopes: Floats
    forest: Forest
    weight: float
    unit: float
    low: Floats
    high: Floats
    beyond: Floats

    def at(self, covariates: Floats, monitor: Monitor) -> Floats:
        """Return a row for each place that has all its covariates: the trend, and the error of its extension."""
        inside = np.clip(covariates, self.low, self.high)
        excesses = covariates - inside
        extension = np.sum(excesses * np.where(excesses < 0.0, *self.beyond), axis=1)
        trend = extension + np.einsum("ij,j->i", self.terms(inside), self.slopes)
        if self.weight:
            trend += self.weight * self.forest.predict(inside, monitor)
        return np.column_stack([trend, 0.5 * self.unit * extension])


@dataclass(frozen=True)
class Learnt:
    """The `Effects` of a ``trend``. ``centre`` is that of any globe."""

    count: int
    kept: tuple[int, ...]
    trend: Trend
    centre: Floats | None
    use: str = "learnt"

    @property
    def names(self) -> list[str]:
        """There is one column."""
        return ["learnt trend"]

    def columns(self, covariates: Floats, monitor: Monitor) -> Floats:
        """Return the trend."""
        used = covariates if len(self.kept) == self.count else covariates[:, self.kept]
        is_known = np.isfinite(used).all(axis=1)
        out = np.full((len(used), 2), np.nan)
        out[is_known] = self.trend.at(used if is_known.all() else used[is_known], monitor)
        return out

    def for_map(self, sites: Sites, nugget: float) -> Sites:
        """Move each site's column towards that of its own cell, until the two differ by no more than the noise.

        The map misses a measurement by that difference, which precise measurements do not allow.
        """
        differences = self.trend.at(sites.raw_covariates, SILENT)[:, :1] - sites.covariates
        mismatch = self.trend.unit * float(np.sqrt(np.mean(differences**2)))
        noise = float(np.sqrt(np.median(sites.noise(nugget))))
        if mismatch <= noise:
            return sites
        return replace(sites, covariates=sites.covariates + (1.0 - noise / mismatch) * differences)

    def unseen(self, sites: Sites, are_hidden: Flags, monitor: Monitor) -> Floats:
        """Learn again."""
        return learn(sites, are_hidden, self.centre, monitor).column[:, None]


class Learning(NamedTuple):
    """A ``trend``, its ``column`` at the sites, and whether it ``is_useful``."""

    trend: Trend
    column: Floats
    is_useful: bool


def learn(sites: Sites, are_hidden: Flags, centre: Floats | None, monitor: Monitor) -> Learning:
    """Return what the sites that are not hidden tell of their raw covariates. Very uncertain values are hidden too."""
    covariates = sites.raw_covariates
    is_certain = sites.errors <= max(sites.values[~are_hidden].var(), float(np.median(sites.errors)))
    is_seen = ~are_hidden & is_certain
    seen = np.flatnonzero(is_seen)
    unit = float(sites.values[seen].std()) or 1.0
    values = (sites.values - sites.values[seen].mean()) / unit
    spacing = Spacing(sites.points[seen], centre)
    regressed = seen[spacing.order[:_MOST_REGRESSED]]
    terms, correlations = Terms.of(covariates[seen]), Correlations(sites.points[regressed])
    straight = len(terms.centres) - len(terms.curves.bent)
    linear = regressions(
        terms(covariates[regressed]), straight, values[regressed], correlations, monitor.part(0.0, 0.3)
    )
    forest, unseen = grow_forest(sites.points, covariates, values, is_seen, monitor.part(0.3, 0.9))
    ends = covariates[seen].min(axis=0), covariates[seen].max(axis=0)
    at_sites = terms(np.clip(covariates, *ends))
    members = np.column_stack([*(np.einsum("ij,j->i", at_sites, one.slopes) for one in linear), unseen])
    for index, regression in enumerate(linear):
        members[regressed, index] = regression.left_out

    judges = regressed
    if spacing.is_crowded:  # close pairs would rule the likelihood, but a map's cells lie farther from the sites
        judges = seen[spacing.order[spacing.thinned(_FEWEST_JUDGES)[spacing.order]][:_MOST_REGRESSED]]
        correlations = Correlations(sites.points[judges])
    blend = functools.partial(_blend, np.column_stack([members[judges], values[judges]]))
    deviance, weights = correlations.likeliest(blend, monitor.part(0.9, 0.95))
    plain = correlations.likeliest(functools.partial(_plain, values[judges]), monitor.part(0.95, 1.0))[0]
    slopes = sum((weight * one.slopes for weight, one in zip(weights, linear)), np.zeros(len(terms.centres)))
    column = np.where(is_seen, np.einsum("ij,j->i", members, weights), 0.0)
    beyond = terms.slopes_at(linear[0].slopes, np.array(ends))  # those of the ridge regression
    trend = Trend(terms, slopes, forest, float(weights[-1]), unit, *ends, beyond)
    column[~is_seen] = trend.at(covariates[~is_seen], monitor.part(1.0, 1.0))[:, 0]
    return Learning(trend, column, plain - deviance > _USEFUL)


def _plain(values: Floats, whitening: Whitening) -> tuple[float, None]:
    return (len(values) - 1) * float(np.log(np.sum(whitening(values) ** 2) + 1e-300)) + whitening.log_determinant, None


def _blend(table: Floats, whitening: Whitening) -> tuple[float, Floats]:
    """Return the deviance of a blend of some members, and its weights. The table's last column has the values.

    The weights add up to 1, and are the mean over all such by their likelihood. The blend has a free positive slope.
    """
    whitened = whitening(table)
    products = np.einsum("ij,ik->jk", whitened, whitened)
    steps = itertools.product(range(_STEPS + 1), repeat=len(products) - 1)
    blends = np.array([one for one in steps if sum(one) == _STEPS]) / _STEPS

    def deviances(weights: Floats) -> Floats:
        squares = np.einsum("...i,ij,...j", weights, products[:-1, :-1], weights)
        explained = np.maximum(weights @ products[:-1, -1], 0.0) ** 2 / np.maximum(squares, 1e-300)
        return np.asarray(
            (len(table) - 1) * np.log(np.maximum(products[-1, -1] - explained, 1e-14 * products[-1, -1] + 1e-300))
        )

    priors = _FOR_THE_FOREST * np.log(blends[:, -1] + 1.0 / _STEPS)
    mean = special.softmax(priors - 0.5 * _TEMPER * deviances(blends)) @ blends
    return float(deviances(mean)) + whitening.log_determinant, np.round(mean, 3)
