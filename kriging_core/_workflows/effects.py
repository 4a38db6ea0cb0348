"""How much each covariate moves the map, and in which way."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor

_ROWS, _LEVELS = 200, 20


class CovariateEffect(NamedTuple):
    """The covariate in the ``column`` of the data, and its ``importance``: its share of what they all move the trend.

    ``effects`` is the mean trend when the covariate is set to each of some ``levels``, less the mean trend. It is on
    the scale that is kriged. J. H. Friedman, "Greedy function approximation: a gradient boosting machine", Annals of
    Statistics 29 (2001), 1189-1232, calls it the partial dependence.
    """

    column: int
    importance: float
    levels: Floats
    effects: Floats


def ranked_effects(fitted: Fitted, covariates: Floats, most: int, monitor: Monitor) -> list[CovariateEffect]:
    """Return so many, by the variance that the trend gets when the covariate is shuffled among the measurements."""
    problem = fitted.problem
    rng = np.random.default_rng(0)
    coefficients = fitted.solution.coefficients
    if coefficients is None:  # a local method has no one slope
        columns = problem.drift.columns(problem.sites.points, problem.sites.covariates)
        coefficients = np.linalg.lstsq(columns, problem.values, rcond=None)[0]
    slopes = problem.sites.spread * coefficients[len(problem.drift.monomials) :] / problem.drift.spreads
    sample = covariates[rng.permutation(len(covariates))[:_ROWS]]

    def trend_with(column: int, values: Floats) -> Floats:
        """Return the trend at the sample, for each row of values of one covariate."""
        table = np.tile(sample, (len(values), 1))
        table[:, column] = np.broadcast_to(values, (len(values), len(sample))).ravel()
        columns = problem.effects.columns(table, monitor.part(0.0, 0.0))[:, : len(slopes)]
        return np.einsum("ij,j->i", columns, slopes).reshape(len(values), -1)

    variances = {}
    for column in problem.effects.kept:
        trends = trend_with(column, np.array([sample[:, column], np.roll(sample[:, column], 1)]))
        variances[column] = float(np.var(trends[1] - trends[0]))
    effects = []
    for column in sorted(variances, key=lambda column: -variances[column])[:most]:
        levels = np.unique(np.sort(covariates[:, column])[np.linspace(0, len(covariates) - 1, _LEVELS).astype(int)])
        means = trend_with(column, levels[:, None]).mean(axis=1) - trend_with(column, sample[None, :, column]).mean()
        effects.append(CovariateEffect(column, variances[column] / (sum(variances.values()) or 1.0), levels, means))
    return effects
