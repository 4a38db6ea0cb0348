"""The kriging system in its dual form.

    [ C + N   F ] [ weights      ]   [ values ]
    [ Fᵀ      0 ] [ coefficients ] = [ 0      ]

The values are in standard deviations, so every tolerance here is a plain number. The form is that of Horowitz, Hornby,
Bone and Craig, "Fast multidimensional interpolations".
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .._data.drift import Drift
from .._data.sites import Sites, extent
from .._geometry.regions import Region
from .._runtime.arrays import Floats, Integers
from .._runtime.vectors import taken
from .._variogram.model import Term, Variogram

# How the tolerance is shared out among the equations, the sums at the targets, and storing those in single precision.
RESIDUAL_SHARE, EVALUATION_SHARE, ROUNDING_SHARE = 0.6, 0.3, 0.1

_CHECKED = 192  # equations that are checked by plain summation
_HEAVIEST = 32


@dataclass(frozen=True)
class System:
    """C comes from ``variogram``, which is normalised, N is the diagonal ``noise``, and F is ``drift``.

    ``sites`` has the number of each row's site, and ``scale`` takes a variance back to the values' units.
    ``is_on_globe`` is as for `Sites`.
    """

    points: Floats
    noise: Floats
    drift: Floats
    sites: Integers
    variogram: Variogram
    scale: float = 1.0
    is_on_globe: bool = False

    @classmethod
    def of(cls, sites: Sites, drift: Drift, variogram: Variogram) -> System:
        """Return the system of the sites."""
        bounded = variogram.stretched(sites.stretch).bounded(Region.around(sites.points).diagonal)
        unit = bounded.normalised()
        scale = bounded.nugget + bounded.sill
        columns = drift.columns(sites.points, sites.covariates)
        return cls(
            sites.points,
            sites.noise(unit.nugget, scale),
            columns,
            np.arange(len(columns)),
            unit,
            scale,
            sites.is_on_globe,
        )

    def __len__(self) -> int:
        return len(self.points)

    @property
    def variance(self) -> float:
        """That of a new measurement."""
        return self.variogram.sill + self.variogram.nugget

    def among(self, rows: Integers) -> Floats:
        """Return C + N for each line of a table of rows."""
        matrices = self.variogram.among(self.points[rows])
        np.einsum("ijj->ij", matrices)[...] += self.noise[rows]
        return matrices

    def take(self, rows: Integers) -> System:
        """Return the system of some of the sites, in the given order."""
        points, noise, drift, sites = (taken(own, rows) for own in (self.points, self.noise, self.drift, self.sites))
        return replace(self, points=points, noise=noise, drift=drift, sites=sites)

    def metric(self) -> Term:
        """Return the term whose anisotropy decides which sites are neighbours."""
        return self.variogram.steepest_term(extent(self.points) * len(self) ** (-1.0 / self.points.shape[1]))

    def misfit(self, values: Floats, rows: Integers, sums: Floats, weights: Floats, coefficients: Floats) -> float:
        """Return the largest misfit of some equations, given their sums of weights times covariances."""
        fitted = sums + self.noise[rows] * weights[rows] + self.drift[rows] @ coefficients
        return float(np.abs(values[rows] - fitted).max())


def rows_to_check(weights: Floats, seed: int) -> Integers:
    """Return a random sample of the equations, with those that have the largest weights."""
    if len(weights) <= _CHECKED + _HEAVIEST:
        return np.arange(len(weights))
    heaviest = np.argpartition(np.abs(weights), -_HEAVIEST)[-_HEAVIEST:]
    return np.concatenate([np.random.default_rng(seed).integers(len(weights), size=_CHECKED), heaviest])
