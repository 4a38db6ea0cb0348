"""A variogram: a nugget and a sum of anisotropic terms."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import optimize
from scipy.spatial.distance import cdist

from .._runtime.arrays import Floats, Integers
from .shapes import THIN_PLATE, Shape

LAST_RANGES = ("z_range", "time_range")
_THIN_PLATE_ROOM = 1.5  # diameters; test_splines.py checks that this is positive definite


@dataclass(frozen=True)
class Term:
    """One structure of a variogram.

    ``range`` lies along ``azimuth``, in degrees clockwise from north, and ``ratio`` times it across. Axes after the
    first two have that range too, unless they have their own: time is the last axis, and z the last before time. A
    term without a sill has the semivariance ``sill`` at ``range``.
    """

    shape: Shape
    sill: float
    range: float
    azimuth: float = 0.0
    ratio: float = 1.0
    z_range: float | None = None
    time_range: float | None = None

    @property
    def last_ranges(self) -> dict[str, float]:
        """The ranges that the last axes have of their own, in the order of those axes."""
        return {name: reach for name in LAST_RANGES if (reach := getattr(self, name)) is not None}

    def in_ranges(self, points: Floats) -> Floats:
        """Return coordinates, on the last axis, in which this term is isotropic with a range of 1."""
        scaled = points / self.range
        for axis, reach in enumerate(self.last_ranges.values(), -len(self.last_ranges)):
            scaled[..., axis] = points[..., axis] / reach
        if self.ratio != 1.0 and points.shape[-1] > 1:
            sine, cosine = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
            east, north = scaled[..., 0], scaled[..., 1]
            across = (east * cosine - north * sine) / self.ratio
            along = east * sine + north * cosine
            scaled[..., 0], scaled[..., 1] = across, along
        return scaled

    def with_range(self, reach: float) -> Term:
        """Return a term without a sill, with the same semivariances written for another range."""
        factor = reach / self.range
        term = self.stretched([factor] * len(LAST_RANGES))
        return replace(term, sill=self.sill * factor ** (2.0 * self.shape.smoothness), range=reach)

    def stretched(self, stretch: Sequence[float] | Floats) -> Term:
        """Return the same term for coordinates whose last axes are multiplied by the last of these factors."""
        ranges = zip(reversed(self.last_ranges.items()), stretch[::-1])
        changed: dict[str, Any] = {name: reach * float(factor) for (name, reach), factor in ranges}
        return replace(self, **changed)

    def bounded(self, diameter: float) -> Term:
        """Return the term with a sill that its semivariance stays well below. Exponents near 2 need the most room."""
        if self.shape.decays:
            return self
        exponent = 2.0 * self.shape.smoothness
        room = _THIN_PLATE_ROOM if self.shape == THIN_PLATE else (2.0 / (2.0 - exponent)) ** (1.0 / exponent)
        shortest = min([self.ratio, *(reach / self.range for reach in self.last_ranges.values())])
        return self.with_range(diameter / shortest * room)

    def covariance(self, rows: Floats, columns: Floats) -> Floats:
        """Return the covariance between two sets of points."""
        matrix = self.shape.correlation(cdist(self.in_ranges(rows), self.in_ranges(columns), "sqeuclidean"))
        matrix *= self.sill
        return matrix

    def among(self, points: Floats) -> Floats:
        """Return `covariance` within each of a stack of point sets."""
        rows, columns, pairs = _triangle(points.shape[1])
        axes = np.moveaxis(self.in_ranges(points), -1, 0)
        squared = sum((axis.take(rows, axis=1) - axis.take(columns, axis=1)) ** 2 for axis in axes)
        return (self.sill * self.shape.correlation(np.asarray(squared))).take(pairs, axis=1)


@functools.lru_cache(maxsize=16)
def _triangle(size: int) -> tuple[Integers, Integers, Integers]:
    """Return the rows and the columns of a lower triangle, and the one of its entries that each of a matrix equals."""
    rows, columns = np.tril_indices(size)
    pairs = np.empty((size, size), np.int64)
    pairs[rows, columns] = pairs[columns, rows] = np.arange(len(rows))
    return rows, columns, pairs


@dataclass(frozen=True)
class Variogram:
    """A nugget, which is treated as noise, and the terms that make up the signal.

    A ``taper``, with a sill of 1, multiplies the signal's covariance. It belongs to the method, not to the text form.
    """

    nugget: float
    terms: tuple[Term, ...]
    taper: Term | None = None

    @property
    def sill(self) -> float:
        """The variance of the signal: the sum of the partial sills."""
        return sum(term.sill for term in self.terms)

    @property
    def support(self) -> float:
        """The distance from which the covariance is zero in every direction."""
        longest = max(
            max([term.range, *term.last_ranges.values()]) if term.shape.compact else math.inf for term in self.terms
        )
        return min(longest, self.taper.range) if self.taper else longest

    @property
    def may_be_indefinite(self) -> bool:
        """Whether the model is not known to be positive definite."""
        return self.taper is not None and self.taper.shape.model == "tophat"

    def covariance(self, rows: Floats, columns: Floats) -> Floats:
        """Return the signal's covariance between two sets of points, without the nugget."""
        total = self.terms[0].covariance(rows, columns) if self.terms else np.zeros((len(rows), len(columns)))
        for term in self.terms[1:]:
            total += term.covariance(rows, columns)
        if self.taper:
            total *= self.taper.covariance(rows, columns)
        return total

    def among(self, points: Floats) -> Floats:
        """Return `covariance` within each of a stack of point sets."""
        total = sum((term.among(points) for term in self.terms), np.zeros((*points.shape[:2], points.shape[1])))
        return total * self.taper.among(points) if self.taper else total

    def reach(self, level: float) -> float:
        """Return the distance at which the covariance along each term's longest range falls to ``level`` sills."""

        def excess(distance: float) -> float:
            parts = (
                term.sill * term.shape.correlation(np.array([(distance / term.range) ** 2])) for term in self.terms
            )
            return float(sum(part[0] for part in parts) - level * self.sill)

        longest = max(term.range * term.shape.reach(0.5 * level) for term in self.terms)
        return float(optimize.brentq(excess, 0.0, longest, xtol=1e-12 * longest))

    @property
    def decays(self) -> bool:
        """Whether every term has a sill."""
        return all(term.shape.decays for term in self.terms)

    def bounded(self, diameter: float) -> Variogram:
        """Return the same semivariances, as a covariance that is positive definite for points within a diameter."""
        return replace(self, terms=tuple(term.bounded(diameter or 1.0) for term in self.terms))

    def stretch(self, dimensions: int) -> Floats:
        """Return the factor for each axis that gives the largest term's own ranges the length of its main one."""
        stretch = np.ones(dimensions)
        if self.terms:
            term = max(self.terms, key=lambda term: term.sill)
            stretch[dimensions - len(term.last_ranges) :] = [term.range / reach for reach in term.last_ranges.values()]
        return stretch

    def stretched(self, stretch: Floats) -> Variogram:
        """Return the same model for coordinates that are multiplied by the factors."""
        return replace(self, terms=tuple(term.stretched(stretch) for term in self.terms))

    def semivariance(self, lags: Floats) -> Floats:
        """Return the semivariance at lag vectors that are not zero."""
        return self.nugget + self.sill - self.covariance(np.zeros((1, lags.shape[1])), lags)[0]

    def times(self, factor: float) -> Variogram:
        """Return the model with all its variances multiplied."""
        terms = tuple(replace(term, sill=factor * term.sill) for term in self.terms)
        return Variogram(factor * self.nugget, terms, self.taper)

    def normalised(self) -> Variogram:
        """Return the model with a total variance of 1, which predicts the same, and without empty terms."""
        total = self.nugget + self.sill
        terms = tuple(replace(term, sill=term.sill / total) for term in self.terms if term.sill > 0.0)
        return Variogram(self.nugget / total, terms, self.taper)

    def steepest_term(self, distance: float) -> Term:
        """Return the term that varies most over ``distance``. Its anisotropy decides which points are neighbours."""

        def rise(term: Term) -> float:
            squared = np.array([(distance / term.range) ** 2 / term.ratio])
            return term.sill * (1.0 - float(term.shape.correlation(squared)[0]))

        return max(self.terms, key=rise)
