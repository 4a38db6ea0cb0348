"""A variogram: a nugget and a sum of anisotropic terms."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial.distance import cdist

from .._arrays import Floats
from .shapes import Shape


@dataclass(frozen=True)
class Term:
    """One structure of a variogram.

    ``range`` lies along ``azimuth``, in degrees clockwise from north, and ``ratio`` times it across. Axes after the
    first two have the longest range.
    """

    shape: Shape
    sill: float
    range: float
    azimuth: float = 0.0
    ratio: float = 1.0

    def in_ranges(self, points: Floats) -> Floats:
        """Return coordinates, on the last axis, in which this term is isotropic with a range of 1."""
        scaled = points / self.range
        if self.ratio != 1.0 and points.shape[-1] > 1:
            sine, cosine = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
            east, north = scaled[..., 0], scaled[..., 1]
            across, along = (east * cosine - north * sine) / self.ratio, east * sine + north * cosine
            scaled[..., 0], scaled[..., 1] = across, along
        return scaled

    def covariance_at(self, lags: Floats) -> Floats:
        """Return the covariance for lag vectors on the last axis."""
        scaled = self.in_ranges(lags)
        return self.sill * self.shape.correlation(np.einsum("...i,...i->...", scaled, scaled))


@dataclass(frozen=True)
class Variogram:
    """A nugget, which is treated as noise, and the terms that make up the signal."""

    nugget: float
    terms: tuple[Term, ...]

    @property
    def sill(self) -> float:
        """The variance of the signal: the sum of the partial sills."""
        return sum(term.sill for term in self.terms)

    def covariance(self, rows: Floats, columns: Floats) -> Floats:
        """Return the signal's covariance between two sets of points, without the nugget."""
        total = None
        for term in self.terms:
            part = term.shape.correlation(cdist(term.in_ranges(rows), term.in_ranges(columns), "sqeuclidean"))
            part *= term.sill
            total = part if total is None else np.add(total, part, out=total)
        return np.zeros((len(rows), len(columns))) if total is None else total

    def covariance_at(self, lags: Floats) -> Floats:
        """Return the signal's covariance for lag vectors on the last axis."""
        return sum((term.covariance_at(lags) for term in self.terms), np.zeros(lags.shape[:-1]))

    def normalised(self) -> Variogram:
        """Return the model with a total variance of 1, which predicts the same, and without empty terms."""
        total = self.nugget + self.sill
        terms = tuple(replace(term, sill=term.sill / total) for term in self.terms if term.sill > 0.0)
        return Variogram(self.nugget / total, terms)

    def steepest_term(self, distance: float) -> Term:
        """Return the term that varies most over ``distance``. Its anisotropy decides which points are neighbours."""

        def rise(term: Term) -> float:
            squared = np.array([(distance / term.range) ** 2 / term.ratio])
            return term.sill * (1.0 - float(term.shape.correlation(squared)[0]))

        return max(self.terms, key=rise)
