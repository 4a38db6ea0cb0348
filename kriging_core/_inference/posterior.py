"""The fit of a small survey, which cannot choose a model: the posterior mean over a grid of them.

With the mean and the total variance integrated out, n values with the `innovations` e and v have the likelihood

    (Π v)^(-1/2) (Σ e² / v)^(-(n - 1)/2).

V. De Oliveira, B. Kedem and D. A. Short, "Bayesian prediction of transformed Gaussian random fields", Journal of the
American Statistical Association 92 (1997), 1422-1433.
"""

from __future__ import annotations

import cmath
import itertools
import math
from dataclasses import replace

import numpy as np
from scipy import special

from .._data.sites import Sites, extent
from .._runtime.arrays import Floats
from .._variogram.model import Term, Variogram
from .._variogram.shapes import Shape
from .batches import innovations

MOST_SITES = 60  # beyond this, the likeliest model predicts as well
_NUGGETS = np.linspace(0.05, 0.97, 10) ** 1.7  # shares of the variance
_SMOOTHNESSES = {0.5: 0.7, 1.5: 0.3}  # each with its prior weight
# Each direction is -log(ratio), turned by twice its azimuth. None at all has the prior weight of all the others.
_DIRECTIONS = {0j: 1.0, **{cmath.rect(0.8, turn * math.pi / 3.0): 1.0 / 6.0 for turn in range(6)}}


def evidence(sites: Sites, columns: Floats) -> Floats:
    """Return the logarithm of the marginal likelihood of each column of values, over the models without a direction."""
    return np.asarray(special.logsumexp(_grid(sites, columns, {0j: 1.0})[1], axis=0))


def posterior_mean(sites: Sites, has_direction: bool) -> Variogram:
    """Return the model of the standardised values whose numbers are the means over the grid.

    The smoothness and the range are averaged as logarithms. The total variance is the likeliest for that model.
    """
    values = sites.standardised[:, None]
    numbers, likelihoods = _grid(sites, values, _DIRECTIONS if has_direction else {0j: 1.0})
    smoothness, reach, nugget, direction = special.softmax(likelihoods[:, 0]) @ numbers
    term = _term(round(math.exp(smoothness.real), 1), math.exp(reach.real), direction if abs(direction) > 0.2 else 0j)
    variance = _likelihoods(sites, values, term, np.array([nugget.real]))[1].item() / (len(values) - 1)
    return Variogram(nugget.real, (replace(term, sill=1.0 - nugget.real),)).times(variance)


def _term(smoothness: float, reach: float, direction: complex) -> Term:
    shape = Shape("matern", smoothness) if smoothness > 0.5 else Shape("exponential")
    ratio = math.exp(-abs(direction))
    return Term(shape, 1.0, reach / math.sqrt(ratio), math.degrees(cmath.phase(direction)) / 2.0 % 180.0, ratio)


def _grid(sites: Sites, columns: Floats, directions: dict[complex, float]) -> tuple[Floats, Floats]:
    """Return a row of numbers for each model, and a row of the logarithms of its prior times its likelihoods."""
    size = extent(sites.points)
    numbers, likelihoods = [], []
    reaches = np.geomspace(size / math.sqrt(2 * len(columns)), 1.5 * size, 7)  # from about the sites' spacing
    for smoothness, reach, direction in itertools.product(_SMOOTHNESSES, reaches, directions):
        found = _likelihoods(sites, columns, _term(smoothness, reach, direction), _NUGGETS)[0]
        likelihoods.append(found + math.log(_SMOOTHNESSES[smoothness] * directions[direction]))
        numbers += [(math.log(smoothness), math.log(reach), nugget, direction) for nugget in _NUGGETS]
    return np.array(numbers), np.vstack(likelihoods)


def _likelihoods(sites: Sites, columns: Floats, term: Term, nuggets: Floats) -> tuple[Floats, Floats]:
    """Return the logarithm of the likelihood, and Σ e² / v, by share of nugget and by column."""
    shares = nuggets[:, None, None]
    correlations = (1.0 - shares) * term.covariance(sites.points, sites.points) + shares * np.diag(sites.shares)
    spare = 0, 1 + columns.shape[1]
    errors, variances = innovations(np.pad(correlations, ((0, 0), spare, spare)), columns.T[None])
    squares = np.maximum(np.sum(errors**2 / variances, axis=2), 1e-300)
    return -0.5 * (np.log(variances).sum(axis=2) + (len(columns) - 1) * np.log(squares)), squares
