"""The mean's model. Simple, ordinary and universal kriging differ only in these columns.

A. G. Journel and C. J. Huijbregts, "Mining Geostatistics", Academic Press (1978).
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

import numpy as np

from .._geometry.frames import Embedding
from .._runtime.arrays import Flags, Floats
from .._runtime.errors import KrigingError
from .sites import Sites, extent

TRENDS = ("none", "linear", "quadratic")
_DEPENDENT = 1e-7  # the share of a column that the earlier ones must leave unexplained


@dataclass(frozen=True)
class Drift:
    """Monomials of the coordinates over ``length``, each given by its axes, and then standardised covariates.

    There are no columns if the mean is known. ``level`` is what the values are measured from.
    """

    level: float
    monomials: tuple[tuple[int, ...], ...]
    length: float
    centres: Floats
    spreads: Floats

    @classmethod
    def of(
        cls, sites: Sites, embedding: Embedding, mean: float | None = None, trend: str = "none", spare: int = 1
    ) -> Drift:
        """Return the drift, having checked that the sites can tell its columns apart with some to ``spare``."""
        if mean is not None:
            return cls(mean, (), 1.0, np.zeros(0), np.zeros(0))
        monomials = embedding.monomials(sites.points.shape[1], TRENDS.index(trend))
        covariates = sites.covariates
        drift = cls(sites.mean, monomials, extent(sites.points) or 1.0, covariates.mean(axis=0), covariates.std(axis=0))
        if drift.width > 1:
            drift._check_independent(drift.columns(sites.points, covariates), spare)
        return drift

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.monomials) + len(self.centres)

    def columns(self, points: Floats, covariates: Floats) -> Floats:
        """Return a row for each point."""
        out = np.ones((len(points), self.width))
        for index, axes in enumerate(self.monomials):
            for axis in axes:
                out[:, index] *= points[:, axis] / self.length
        out[:, len(self.monomials) :] = (covariates[:, : len(self.centres)] - self.centres) / self.spreads
        return out

    def extrapolation_variance(self, covariates: Floats) -> Floats:
        """Return what some targets' errors gain beyond the covariates' range: the square of any further column."""
        further = covariates[:, len(self.centres) :]
        return np.asarray(np.einsum("ij,ij->i", further, further))

    def residuals(self, sites: Sites) -> Sites:
        """Return the sites with what a least-squares fit of a trend or covariates leaves of their values."""
        if self.width <= 1:
            return sites
        columns = self.columns(sites.points, sites.covariates)
        values = sites.values - sites.mean
        left = values - np.einsum("ij,j->i", columns, np.linalg.lstsq(columns, values, rcond=None)[0])
        return replace(sites, values=left, mean=0.0, spread=float(left.std()) or 1e-16 * sites.spread)

    def in_units(self, coefficients: Floats, sites: Sites, embedding: Embedding, names: list[str]) -> dict[str, float]:
        """Return the coefficients of the standardised columns as those of the users' own coordinates and covariates."""
        scaled = coefficients * sites.spread
        count = len(self.monomials)
        slopes = scaled[count:] / self.spreads
        found = {(): self.level - float(slopes @ self.centres), **dict.fromkeys(self.monomials[1:], 0.0)}
        for axes, coefficient in zip(self.monomials, scaled):
            for kept in itertools.product((True, False), repeat=len(axes)):  # multiply out each (x - origin)
                factor = np.prod([-sites.origin[axis] for axis, keep in zip(axes, kept) if not keep])
                found[tuple(itertools.compress(axes, kept))] += (
                    coefficient * factor * np.prod(sites.stretch[list(axes)] / self.length)
                )
        axis_names = embedding.axis_names(len(sites.origin))
        named = {
            "*".join(axis_names[axis] for axis in axes) or "constant": float(value) for axes, value in found.items()
        }
        return {**named, **dict(zip(names, slopes.tolist()))}

    def _check_independent(self, columns: Floats, spare: int) -> None:
        if len(columns) < columns.shape[1] + spare:
            raise KrigingError(
                "The drift has {shape} terms, and there are only {count} sites. Choose a simpler TREND, fewer "
                "COVARIATES, or COVARIATE_MODEL=auto.",
                shape=columns.shape[1],
                count=len(columns),
            )
        if not independent_columns(columns[:, : len(self.monomials)]).all():
            raise KrigingError(
                "The points lie on a line or a curve, so they cannot fix this TREND. Choose a simpler one."
            )


def independent_columns(columns: Floats) -> Flags:
    """Return which columns the earlier ones leave enough of, by Gram and Schmidt's method."""
    # Rows are scaled too, so that one stray point does not hide what the others tell.
    rows = columns / np.linalg.norm(columns, axis=1, keepdims=True)
    left = np.linalg.qr(rows, mode="r") / np.maximum(np.linalg.norm(rows, axis=0), 1e-300)
    are_kept = np.zeros(columns.shape[1], bool)
    for index, column in enumerate(left.T):
        if (length := np.linalg.norm(column)) >= _DEPENDENT:
            are_kept[index] = True
            left -= np.outer(column / length, np.einsum("i,ij->j", column / length, left))
    return are_kept
