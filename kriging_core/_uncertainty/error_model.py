"""ERROR_MODEL: how large the errors are at each place, beside what the variogram says.

The local model multiplies the variance by a factor, and leaves the kriging weights alone. The factor is a regression on
how badly the variogram's own predictions miss at the sites nearby, which are its gauges.
"""

from __future__ import annotations

import functools
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

import numpy as np
from scipy.spatial import cKDTree

from .._data.student import NORMAL, Student
from .._data.transforms import Moments
from .._runtime.arrays import Floats, Integers
from .._runtime.threads import spans

_QUIET = 0.02  # of the usual miss; ground that is missed by less counts as no easier
_LEAST_LEFT = 0.1  # of a gauge's variance, once a site that it was predicted from is hidden
_AT_ONCE = 4096
_WIDEST = 9.0  # the logarithm of the largest factor


class Hidden(NamedTuple):
    """For each target: the site that it is, that site's miss and variance from all the others, and a buffer round it.

    Gauges inside the buffer do not count, and those outside it are told nothing by that site's value.
    """

    sites: Integers
    misses: Floats
    variances: Floats
    buffers: Floats


class ErrorModel(Protocol):
    """It is a frozen dataclass, whose fields with ``compare=False`` serve validation alone."""

    @property
    def law(self) -> Student:
        """The law of an error over its standard deviation."""

    def factors(self, places: Floats, mean: Floats, moments: Moments, hidden: Hidden | None = None) -> Floats | float:
        """Return what the variances are multiplied by, given the estimates on the kriged scale."""


@dataclass(frozen=True)
class Stationary:
    """The `ErrorModel` of the textbook, with one ``factor`` everywhere."""

    factor: float = 1.0
    law = NORMAL

    def factors(self, places: Floats, mean: Floats, moments: Moments, hidden: Hidden | None = None) -> float:
        """Return the factor."""
        return self.factor


class View(NamedTuple):
    """The gauges that each target sees, the ``shares`` that they have in its mean, and how much that mean counts."""

    found: Integers
    shares: Floats
    trust: Floats


@dataclass(frozen=True)
class Gauges:
    """Sites from coarse to fine, each with the miss of a prediction from its ``members``, and that miss's variance.

    Each of the ``scales`` is the number of gauges that count from the start, and then how many of those are averaged.
    """

    places: Floats
    misses: Floats
    variances: Floats
    scales: tuple[tuple[int, tuple[int, ...]], ...]
    members: Integers = field(default_factory=lambda: np.zeros((0, 0), np.int64), compare=False)
    weights: Floats = field(default_factory=lambda: np.zeros((0, 0)), compare=False)

    @functools.cached_property
    def _trees(self) -> list[cKDTree]:
        return [cKDTree(self.places[:length], balanced_tree=False) for length, _ in self.scales]

    @functools.cached_property
    def _sizes(self) -> tuple[Floats, float]:
        sizes = np.abs(self.misses) / np.sqrt(self.variances)
        return sizes, float(sizes.mean()) or 1.0

    def views(self, places: Floats, buffers: Floats | None = None) -> list[View]:
        """Return a view for each scale.

        A gauge's share falls to zero just as it leaves the view, so there are no seams. In a wide gap the nearest is
        hardly nearer than the last, and the trust falls to zero.
        """
        views = []
        for tree, (_, counts) in zip(self._trees, self.scales):
            distances, found = _outside(tree, places, buffers, max(counts) + 1)
            for count in counts:
                squares = (distances[:, :count] / (1.001 * distances[:, count, None] + 1e-300)) ** 2
                shares = (1.0 - squares) ** 2
                views.append(
                    View(found[:, :count], shares / shares.sum(axis=1)[:, None], (1.0 - squares[:, 0] ** 2) ** 3)
                )
        return views

    def leaks(self, views: list[View], sites: Integers) -> list[Floats]:
        """Return the weight that each target's site has in the prediction of each gauge in its views."""
        return [
            np.column_stack(
                [np.einsum("ij,ij->i", self.weights[one], self.members[one] == sites[:, None]) for one in view.found.T]
            )
            for view in views
        ]

    def roughness(self, views: list[View], hidden: Hidden | None = None, leaks: list[Floats] | None = None) -> Floats:
        """Return a row for each scale: the logarithm of how much larger the misses are nearby than everywhere."""
        (everywhere, usual), rows = self._sizes, []
        for index, view in enumerate(views):
            sizes = everywhere[view.found]
            if hidden and leaks:  # as if the site's own prediction had stood in for its value
                variances, leak = self.variances[view.found], leaks[index]
                left = np.maximum(variances - leak**2 * hidden.variances[:, None], _LEAST_LEFT * variances)
                sizes = np.abs(self.misses[view.found] + leak * hidden.misses[:, None]) / np.sqrt(left)
            rows.append(np.log(np.einsum("ij,ij->i", view.shares, sizes) / usual + _QUIET))
        return np.array(rows)


@dataclass(frozen=True)
class Terms:
    """The terms of the regression: a constant, the roughness at each scale, the level, and the variogram's variance.

    Each is held between a ``low`` and a ``high`` that it was fitted on, and measured from its ``middle``.
    """

    low: Floats
    middle: Floats
    high: Floats
    unit: float

    @classmethod
    def of(cls, roughness: Floats, mean: Floats, variance: Floats) -> Terms:
        """Return the terms of some trials."""
        unit = float(mean.std()) or 1.0
        low, middle, high = np.quantile(_raw(roughness, mean / unit, variance), [0.01, 0.5, 0.99], axis=1)[..., None]
        return cls(low, middle, high, unit)

    def rows(self, views: list[View], roughness: Floats, mean: Floats, variance: Floats) -> Floats:
        """Return a row for each term. All fade with the trust, so a wide gap gets the variogram's own variance."""
        rows = np.clip(_raw(roughness, mean / self.unit, variance), self.low, self.high) - self.middle
        trust = [view.trust for view in views]
        return np.vstack([np.ones(len(mean)), rows]) * [trust[-1], *trust, trust[-1], trust[-1]]


@dataclass(frozen=True)
class LocalErrors:
    """The `ErrorModel` whose factor follows the ground."""

    gauges: Gauges
    terms: Terms
    slopes: Floats
    law: Student

    def factors(self, places: Floats, mean: Floats, moments: Moments, hidden: Hidden | None = None) -> Floats:
        """Return the factors. A cell's mean gets that of its centre."""
        out, variance = np.empty(len(mean)), moments.variance + moments.within
        for part in spans(len(mean), _AT_ONCE, _AT_ONCE):
            own = None if hidden is None else Hidden(*(column[part] for column in hidden))
            views = self.gauges.views(places[part], own.buffers if own else None)
            roughness = self.gauges.roughness(views, own, self.gauges.leaks(views, own.sites) if own else None)
            out[part] = factors_of(self.slopes, self.terms.rows(views, roughness, mean[part], variance[part]))
        return out


def factors_of(slopes: Floats, rows: Floats) -> Floats:
    """Return the regression's factors."""
    return np.exp(np.clip(np.einsum("i,ij->j", slopes, rows), -_WIDEST, _WIDEST))


def _raw(roughness: Floats, level: Floats, variance: Floats) -> Floats:
    return np.vstack([roughness, level, np.log(np.maximum(variance, 1e-300))])


def _outside(tree: cKDTree, places: Floats, buffers: Floats | None, count: int) -> tuple[Floats, Integers]:
    """Return the nearest points beyond each place's buffer. Where they run out, the last is repeated."""
    if buffers is None:
        return tree.query(places, count)
    inside = np.minimum(tree.query_ball_point(places, buffers, return_length=True), tree.n - 1)
    distances, found = np.empty((len(places), count)), np.empty((len(places), count), np.int64)
    skipped = 2 ** np.ceil(np.log2(inside + 1)).astype(np.int64)
    for most in np.unique(skipped):
        rows, reach = np.flatnonzero(skipped == most), min(most + count, tree.n)
        slots = np.minimum(inside[rows, None] + np.arange(count), reach - 1)
        distances[rows], found[rows] = (np.take_along_axis(part, slots, 1) for part in tree.query(places[rows], reach))
    return distances, found
