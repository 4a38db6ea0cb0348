"""ERROR_MODEL=local: a log-linear model of the variance, which leaves the kriging weights alone.

With s² the kriging variance and m the prediction at x, the error has Student's law and the variance

    s²(x) exp(t(x) (b₀ + bₘ m(x) + bₛ log s²(x)) + Σₖ tₖ(x) bₖ rₖ(x)).

The roughness rₖ = log(Σᵢ wₖᵢ |eᵢ| / σᵢ) is a moving average of the standardised leave-one-out residuals e / σ, over the
k-th of a few windows round x. A window holds a fixed number of the nearest sites that no barrier hides, with biweights
wₖᵢ. Its trust tₖ falls from 1 to 0 in a gap, where the variogram's own variance is kept; t is the widest window's. The
term in m is the proportional effect. Each predictor is measured from its median.

A. C. Harvey, "Estimating regression models with multiplicative heteroscedasticity", Econometrica 44 (1976), 461-465.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass, field
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .._data.student import Student
from .._data.transforms import Moments
from .._geometry.barriers.walls import Sight, Walls
from .._geometry.holding_out import beyond_buffers
from .._runtime.arrays import Flags, Floats, Integers
from .._runtime.threads import spans
from .error_model import ErrorModel, Hidden
from .windows import window_maker

_QUIET = 0.02  # of the mean residual; ground that is missed by less counts as no easier
_LEAST_LEFT = 0.1  # of a residual's variance, once a site that it was predicted from is hidden
_USUAL = (2.0 / np.pi) ** 0.5  # the mean size of a standard normal residual
_AT_ONCE = 4096
_WIDEST = 9.0  # the logarithm of the largest factor


class Window(NamedTuple):
    """For each target: the residuals that are ``found`` round it, their ``weights``, and the ``trust`` in them."""

    found: Integers
    weights: Floats
    trust: Floats


@dataclass(frozen=True)
class Residuals:
    """Leave-one-out residuals at ``places`` that run from coarse to fine, with their ``values`` and ``variances``.

    One counts by its ``relevance``, which is below 1 where its variance is largely a measurement's own error.
    Each of the ``scales`` is how many of them count from the start, and then the sizes of the windows among those. A
    residual's prediction had these kriging ``weights`` on the sites in ``members``.
    """

    places: Floats
    values: Floats
    variances: Floats
    relevance: Floats
    scales: tuple[tuple[int, tuple[int, ...]], ...]
    walls: Walls | None
    members: Integers = field(default_factory=lambda: np.zeros((0, 0), np.int64), compare=False)
    weights: Floats = field(default_factory=lambda: np.zeros((0, 0)), compare=False)

    @functools.cached_property
    def _trees(self) -> list[cKDTree]:
        return [cKDTree(self.places[:length], balanced_tree=False) for length, _ in self.scales]

    @functools.cached_property
    def _window_means(self) -> list[Callable[[Floats], tuple[Floats, Floats]]]:
        scales = zip(self._trees, self.scales)
        return [window_maker(tree, self._sizes, self.relevance, sizes) for tree, (_, sizes) in scales]

    @functools.cached_property
    def _sight(self) -> Sight | None:
        return Sight(self.walls, self.places) if self.walls else None

    @functools.cached_property
    def _sizes(self) -> Floats:
        return _without_own_errors(np.abs(self.values) / np.sqrt(self.variances), self.relevance)

    @functools.cached_property
    def _mean_size(self) -> float:
        return max(float(np.average(self._sizes, weights=self.relevance)), 0.0) or 1.0

    def windows(self, places: Floats, buffers: Floats | None = None) -> list[Window]:
        """Return the windows of every scale, without what lies inside any buffers.

        With d a residual's distance over that of the first one outside the window, its weight is (1 - d²)², so there
        are no seams. The trust is (1 - d⁴)³ of the nearest, which in a wide gap is hardly nearer than the last.
        """
        windows = []
        for tree, (_, sizes) in zip(self._trees, self.scales):
            search = self._sight.nearest if self._sight else beyond_buffers
            distances, found = search(tree, places, buffers, max(sizes) + 1)
            for size in sizes:
                squares = (distances[:, :size] / (1.001 * distances[:, size, None] + 1e-300)) ** 2
                weights = (1.0 - squares) ** 2 * self.relevance[found[:, :size]]
                trust = (1.0 - squares[:, 0] ** 2) ** 3
                windows.append(Window(found[:, :size], weights / weights.sum(axis=1)[:, None], trust))
        return windows

    def at(self, places: Floats) -> tuple[list[Floats], Floats]:
        """Return the trust and the `roughness` in each of the `windows`, with nothing hidden."""
        if self._sight:
            windows = self.windows(places)
            return [window.trust for window in windows], self.roughness(windows, None, [])
        trusts, rows = [], []
        for means_at in self._window_means:
            means, nearest = means_at(places)
            trusts += list((1.0 - nearest**2) ** 3)
            rows += list(np.log(np.maximum(means, 0.0) / self._mean_size + _QUIET))
        return trusts, np.array(rows)

    def leaks(self, windows: list[Window], sites: Integers) -> list[Floats]:
        """Return the kriging weight that each target's own site has in each residual of its windows."""

        def leak(found: Integers) -> Floats:
            return np.einsum("ij,ij->i", self.weights[found], self.members[found] == sites[:, None])

        return [np.column_stack(list(map(leak, window.found.T))) for window in windows]

    def roughness(self, windows: list[Window], hidden: Hidden | None, leaks: list[Floats]) -> Floats:
        """Return a row of rₖ for each window.

        A hidden site's value is replaced by its prediction. If it has the residual e₀ of variance σ₀², and the weight λ
        in another residual e of variance σ², that one becomes e + λ e₀, of variance σ² - λ² σ₀².
        """
        rows = []
        for index, window in enumerate(windows):
            sizes = self._sizes[window.found]
            if hidden:
                variances = self.variances[window.found]
                left = np.maximum(variances - leaks[index] ** 2 * hidden.variances[:, None], _LEAST_LEFT * variances)
                sizes = np.abs(self.values[window.found] + leaks[index] * hidden.residuals[:, None]) / np.sqrt(left)
                sizes = _without_own_errors(sizes, self.relevance[window.found])
            means = np.einsum("ij,ij->i", window.weights, sizes)
            rows.append(np.log(np.maximum(means, 0.0) / self._mean_size + _QUIET))
        return np.array(rows)


@dataclass(frozen=True)
class Predictors:
    """The roughness in each window, the prediction over a ``unit``, and the logarithm of the kriging variance.

    Each is held between a ``low`` and a ``high`` that it was fitted on, and measured from its ``middle``.
    """

    low: Floats
    middle: Floats
    high: Floats
    unit: float

    @classmethod
    def of(cls, roughness: Floats, mean: Floats, variance: Floats) -> Predictors:
        """Return the predictors of some trials."""
        unit = float(mean.std()) or 1.0
        low, middle, high = np.quantile(_raw(roughness, mean / unit, variance), [0.01, 0.5, 0.99], axis=1)[..., None]
        return cls(low, middle, high, unit)

    def rows(self, trust: list[Floats], roughness: Floats, mean: Floats, variance: Floats) -> Floats:
        """Return a row for the constant and for each predictor, multiplied by its trust."""
        rows = np.clip(_raw(roughness, mean / self.unit, variance), self.low, self.high) - self.middle
        return np.vstack([np.ones(len(mean)), rows]) * [trust[-1], *trust, trust[-1], trust[-1]]


@dataclass(frozen=True)
class AtSecondaries:
    """The ``errors`` of targets within ``reach`` of ``places`` at which a secondary was measured.

    There the error is mostly the secondary's own noise, which need not follow the roughness of the ground.
    """

    errors: ErrorModel
    places: Floats
    reach: float

    @functools.cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.places, balanced_tree=False)

    def holds(self, places: Floats) -> Flags:
        """Return which targets are such."""
        return np.asarray(np.isfinite(self._tree.query(places, distance_upper_bound=self.reach)[0]))


@dataclass(frozen=True)
class LocalErrors:
    """The `ErrorModel` of the formula above, with the ``slopes`` b. It raises no variance above ``most``."""

    residuals: Residuals
    predictors: Predictors
    slopes: Floats
    law: Student
    most: float
    at_secondaries: AtSecondaries | None = None

    def factors(self, places: Floats, mean: Floats, moments: Moments, hidden: Hidden | None = None) -> Floats:
        """Return the factors. A cell's mean gets that of its centre."""
        factors = np.empty(len(mean))
        variance = moments.variance + moments.within
        for part in spans(len(mean), _AT_ONCE, _AT_ONCE):
            if hidden is None:
                trust, roughness = self.residuals.at(places[part])
            else:
                own = Hidden(*(column[part] for column in hidden))
                windows = self.residuals.windows(places[part], own.buffers)
                trust = [window.trust for window in windows]
                roughness = self.residuals.roughness(windows, own, self.residuals.leaks(windows, own.sites))
            factors[part] = factors_of(self.slopes, self.predictors.rows(trust, roughness, mean[part], variance[part]))
        factors = np.minimum(factors, np.maximum(self.most / np.maximum(variance, 1e-300), 1.0))
        if self.at_secondaries and hidden is None and (rows := self.at_secondaries.holds(places)).any():
            there = Moments(*(column[rows] for column in np.broadcast_arrays(*moments)))
            factors[rows] = self.at_secondaries.errors.factors(places[rows], mean[rows], there)
        return factors


def _without_own_errors(sizes: Floats, relevance: Floats) -> Floats:
    """Return standardised sizes |e| / σ as if the measurements had no errors of their own.

    Where only the share √relevance of a variance follows the ground, a size departs from √(2 / π) by only that share.
    """
    return np.asarray(_USUAL + (sizes - _USUAL) / np.sqrt(np.maximum(relevance, 1e-12)))


def factors_of(slopes: Floats, rows: Floats) -> Floats:
    """Return exp(Σ slopes × rows)."""
    return np.exp(np.clip(np.einsum("i,ij->j", slopes, rows), -_WIDEST, _WIDEST))


def _raw(roughness: Floats, level: Floats, variance: Floats) -> Floats:
    return np.vstack([roughness, level, np.log(np.maximum(variance, 1e-300))])
