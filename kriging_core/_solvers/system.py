"""The kriging system in its dual form, and its solution.

    [ C + N   F ] [ weights      ]   [ values ]
    [ Fᵀ      0 ] [ coefficients ] = [ 0      ]

The values are in standard deviations, so every tolerance here is a plain number.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from .._data.drift import Drift
from .._data.sites import Sites, extent
from .._geometry.regions import Region
from .._runtime.arrays import Floats, Integers
from .._variogram.model import Term, Variogram

if TYPE_CHECKING:
    from .._products.base import Product
    from .direct import Cholesky

# How the tolerance is shared out. The rest is for rounding the raster to single precision.
RESIDUAL_SHARE = 0.6
EVALUATION_SHARE = 0.3

_CHECKED = 192  # equations that are checked by plain summation
_HEAVIEST = 32


@dataclass(frozen=True)
class System:
    """C comes from ``variogram``, which is normalised, N is the diagonal ``noise``, and F is ``drift``.

    ``scale`` takes a variance back to the values' units.
    """

    points: Floats
    values: Floats
    noise: Floats
    drift: Floats
    variogram: Variogram
    scale: float = 1.0

    @classmethod
    def of(cls, sites: Sites, drift: Drift, variogram: Variogram) -> System:
        """Return the system of the sites."""
        bounded = variogram.stretched(sites.stretch).bounded(Region.around(sites.points).diagonal)
        unit, values = bounded.normalised(), (sites.values - drift.level) / (sites.spread or 1.0)
        columns = drift.columns(sites.points, sites.covariates)
        return cls(sites.points, values, unit.nugget / sites.counts, columns, unit, bounded.nugget + bounded.sill)

    def take(self, rows: Integers) -> System:
        """Return the system of some of the sites, in the given order."""
        points, drift = self.points.take(rows, axis=0), self.drift.take(rows, axis=0)
        return System(points, self.values[rows], self.noise[rows], drift, self.variogram, self.scale)

    def metric(self) -> Term:
        """Return the term whose anisotropy decides which sites are neighbours."""
        return self.variogram.steepest_term(extent(self.points) * len(self.values) ** (-1.0 / self.points.shape[1]))

    def misfit(self, rows: Integers, sums: Floats, weights: Floats, coefficients: Floats) -> float:
        """Return the largest misfit of some equations, given their sums of weights times covariances."""
        fitted = sums + self.noise[rows] * weights[rows] + self.drift[rows] @ coefficients
        return float(np.abs(self.values[rows] - fitted).max())


@dataclass(frozen=True)
class Solution:
    """The surface Σ weights × C(x - points) + f(x) · coefficients.

    ``information`` is Fᵀ (C + N)⁻¹ F, or the preconditioner's estimate of it. The solve used ``product`` or ``factor``.
    Targets get the same, unless the method was ``automatic`` and another way is quicker.
    """

    system: System
    weights: Floats
    coefficients: Floats
    residual: float
    information: Floats
    product: Product | None = None
    factor: Cholesky | None = None
    automatic: bool = False


def rows_to_check(weights: Floats, seed: int) -> Integers:
    """Return a random sample of the equations, with those that have the largest weights."""
    if len(weights) <= _CHECKED + _HEAVIEST:
        return np.arange(len(weights))
    heaviest = np.argpartition(np.abs(weights), -_HEAVIEST)[-_HEAVIEST:]
    return np.concatenate([np.random.default_rng(seed).integers(len(weights), size=_CHECKED), heaviest])
