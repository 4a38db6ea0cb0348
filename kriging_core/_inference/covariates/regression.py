"""Two linear trends that do not overfit: ridge regression on all the covariates, and least squares on a few."""

from __future__ import annotations

import functools
import math
from typing import Callable, NamedTuple

import numpy as np
from scipy import linalg
from scipy.linalg import blas

from ..._runtime.arrays import Floats, Integers
from ..._runtime.monitor import Monitor
from .whitening import Correlations, Whitening

_PRIOR_VARIANCES = 10.0 ** np.arange(-6.0, 8.0, 0.25)  # of a slope, over that of the residuals
_CLEARLY = 7.0  # one of p terms is chosen if it gains this deviance plus 2 ln p; noise does so once in 300 times
_MOST_CHOSEN = 12
_SKEWED = 1.0


class Curves(NamedTuple):
    """The logarithms of ``skewed`` covariates above ``floors``, and the distances of ``bent`` ones from ``knots``."""

    skewed: Integers
    floors: Floats
    bent: Integers
    knots: Floats

    @classmethod
    def of(cls, covariates: Floats) -> Curves:
        """Return those of the sites' covariates. The knots are their medians."""
        least = covariates.min(axis=0)
        middle = np.median(covariates, axis=0)
        scores = (covariates - covariates.mean(axis=0)) / np.maximum(covariates.std(axis=0), 1e-300)
        is_continuous = (least < middle) & (middle < covariates.max(axis=0))
        is_skewed = is_continuous & (np.mean(scores**3, axis=0) > _SKEWED)
        floors = least - np.where(least > 0.0, np.minimum(least, middle - least), 0.1 * (middle - least))
        is_bent = is_continuous & ~is_skewed
        return cls(np.flatnonzero(is_skewed), floors[is_skewed], np.flatnonzero(is_bent), middle[is_bent])

    def __call__(self, covariates: Floats) -> Floats:
        """Return the covariates at some places, followed by their curves."""
        logarithms = np.log(np.maximum(covariates[:, self.skewed] - self.floors, 1e-300))
        return np.hstack([covariates, logarithms, np.abs(covariates[:, self.bent] - self.knots)])


class Terms(NamedTuple):
    """The covariates and their `Curves`, each standardised."""

    curves: Curves
    centres: Floats
    spreads: Floats

    @classmethod
    def of(cls, covariates: Floats) -> Terms:
        """Return the terms of the sites' covariates."""
        curves = Curves.of(covariates)
        terms = curves(covariates)
        return cls(curves, terms.mean(axis=0), np.where(np.ptp(terms, axis=0) > 0.0, terms.std(axis=0), 1.0))

    def __call__(self, covariates: Floats) -> Floats:
        """Return them at some places."""
        terms = self.curves(covariates)
        terms -= self.centres
        terms /= self.spreads
        return terms

    def slopes_at(self, slopes: Floats, places: Floats) -> Floats:
        """Return the derivatives by the covariates of a regression on them and their logarithms, at some places."""
        count = places.shape[1]
        slopes = slopes / self.spreads
        found = np.tile(slopes[:count], (len(places), 1))
        skewed = self.curves.skewed
        found[:, skewed] += slopes[count : count + len(skewed)] / (places[:, skewed] - self.curves.floors)
        return found


class Regression(NamedTuple):
    """The ``slopes`` of the terms, and the trend at each site when that is ``left_out`` of their fit."""

    slopes: Floats
    left_out: Floats


class _Normal(NamedTuple):
    """The normal equations after a ``whitening``: Xᵀ X, Xᵀ y and yᵀ y."""

    whitening: Whitening
    gram: Floats
    moments: Floats
    total: float

    def deviance(self, explained: Floats | float) -> Floats:
        """Return that of a fit which explains so much of the total."""
        left = np.maximum(self.total - explained, 1e-12 * self.total)
        return np.asarray((len(self.whitening.constant) - 1) * np.log(left) + self.whitening.log_determinant)


_Method = Callable[[_Normal], tuple[float, Floats]]


def regressions(
    terms: Floats, straight: int, values: Floats, correlations: Correlations, monitor: Monitor
) -> list[Regression]:
    """Return the ridge regression on the first so many terms, and that on any few of them all that stand out."""
    table = np.column_stack([terms, values])
    known = dict[float, _Normal]()

    def normal(whitening: Whitening) -> _Normal:
        if whitening.log_determinant not in known:
            whitened = whitening(table).T
            products = blas.dgemm(1.0, whitened, whitened, trans_b=True)
            known[whitening.log_determinant] = _Normal(
                whitening, products[:-1, :-1], products[:-1, -1], products[-1, -1]
            )
        return known[whitening.log_determinant]

    def fitted(method: _Method, whitening: Whitening) -> tuple[float, tuple[_Normal, Floats]]:
        deviance, inverse = method(normal(whitening))
        return deviance, (normal(whitening), inverse)

    methods: list[_Method] = [functools.partial(_ridge, straight), _stepwise]
    fits = (correlations.likeliest(functools.partial(fitted, method), monitor)[1] for method in methods)
    return [_left_out(terms, values, *fit) for fit in fits if fit[1].any()]


def _ridge(count: int, normal: _Normal) -> tuple[float, Floats]:
    """Return the least marginal deviance of so many slopes with one prior variance λ, and (Xᵀ X + I / λ)⁻¹."""
    roots, vectors = linalg.eigh(normal.gram[:count, :count])
    roots = np.maximum(roots, 1e-12 * roots[-1])
    factors = 1.0 / (roots + 1.0 / _PRIOR_VARIANCES[:, None])
    explained = np.einsum("ij,j->i", factors, np.einsum("ji,j->i", vectors, normal.moments[:count]) ** 2)
    deviances = normal.deviance(explained) + np.log1p(_PRIOR_VARIANCES[:, None] * roots).sum(axis=1)
    best = int(deviances.argmin())
    inverse = blas.dgemm(1.0, vectors * factors[best], vectors, trans_b=True)
    return float(deviances[best]), np.pad(inverse, (0, len(normal.gram) - count))


def _stepwise(normal: _Normal) -> tuple[float, Floats]:
    """Return the penalised deviance of forward selection, and (Xᵀ X)⁻¹ within the chosen terms."""
    gram = normal.gram.copy()
    moments = normal.moments.copy()
    chosen = list[int]()
    explained = 0.0
    penalty = 2.0 * math.log(len(moments)) + _CLEARLY
    while len(chosen) < min(_MOST_CHOSEN, len(normal.whitening.constant) // 6):
        gains = moments**2 / np.where(gram.diagonal() > 1e-8 * normal.gram.diagonal(), gram.diagonal(), np.inf)
        best = int(gains.argmax())
        if normal.deviance(explained) - normal.deviance(explained + gains[best]) < penalty:
            break
        chosen.append(best)
        explained += gains[best]
        ratios = gram[best] / gram[best, best]
        moments -= ratios * moments[best]
        gram -= np.outer(ratios, gram[best])
    inverse = np.zeros_like(gram)
    inverse[np.ix_(chosen, chosen)] = np.linalg.inv(normal.gram[np.ix_(chosen, chosen)])
    return float(normal.deviance(explained)) + penalty * len(chosen), inverse


def _left_out(terms: Floats, values: Floats, normal: _Normal, inverse: Floats) -> Regression:
    """With Q the precision, G = Q X and M the inverse, a site moves the slopes by M Gᵢᵀ times its error."""
    slopes = np.einsum("ij,j->i", inverse, normal.moments)
    whitening = normal.whitening
    trend = np.einsum("ij,j->i", terms, slopes)
    weighted = whitening.root.T @ whitening(terms)
    influences = blas.dgemm(1.0, weighted, inverse)
    precisions = whitening.precisions()
    precisions = np.maximum(precisions - np.einsum("ij,ij->i", influences, weighted), 1e-6 * precisions)
    errors = whitening.root.T @ whitening(values - trend) / precisions
    return Regression(slopes, trend - np.einsum("ij,ij->i", influences, terms) * errors)
