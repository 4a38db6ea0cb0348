"""The variance of a global solution: exact where a dense factor can be afforded, and multiscale elsewhere."""

from __future__ import annotations

import functools
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from .._data.transforms import Moments
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Blocks
from .._products.base import Evaluator, batch_for
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import Monitor
from .._solvers.operator import Weights
from .._solvers.system import System
from .conditioning import Conditioner
from .interpolation import Smoothness

if TYPE_CHECKING:
    from .covariances import Covariances
    from .multiscale import Multiscale

_MOST_EXACT, _EXACT_WORK = 4000, 2e11  # sites, and sites² times targets: a few seconds
_SLOWER_PER_TARGET, _SLOWER_PER_SITE = 2e-6, 4e-5  # seconds that numpy loses
_MEAN_SHARE = 0.08  # that estimate can be a third off


class Reduction(NamedTuple):
    """The ``evaluator`` of `Conditioner.explained`, the ``inverse`` of the information, and where it is smooth."""

    evaluator: Evaluator
    inverse: Floats
    smoothness: Smoothness | None = None


def moments_of(prior: Floats | float, explained: Floats, drift: Floats, inverse: Floats) -> Moments:
    """Return the moments from `Conditioner.explained` and the inverse of the information, one or by target."""
    left = drift - explained[:, 1:]
    multipliers = np.einsum("...ij,...j->...i", inverse, left)
    variance = prior - explained[:, 0] + np.einsum("ij,ij->i", left, multipliers)
    return Moments(np.maximum(variance, 0.0), np.einsum("ij,ij->i", drift, multipliers))


def ordinary_errors(prior: Floats | float, explained: Floats, information: Floats) -> Floats:
    """Return the standard errors with the constant of the drift alone, which is enough to judge accuracy by."""
    inverse = 1.0 / information[:1, :1]
    constant = np.ones((1, len(inverse)))
    return np.sqrt(moments_of(prior, explained[:, : 1 + len(inverse)], constant, inverse).variance + 1e-14)


def left_out(
    system: System, values: Floats, weights: Floats, precisions: Floats, inverse: Floats
) -> tuple[Floats, Moments]:
    """Return each row's estimate from the others, given `Conditioner.precisions` and the inverse of the information.

    With Q the sites' block of the inverse of the whole system, site i's error is wᵢ / Qᵢᵢ, of variance 1 / Qᵢᵢ.
    O. Dubrule, "Cross validation of kriging in a unique neighborhood", Mathematical Geology 15 (1983), 687-699.
    """
    multipliers = np.einsum("jk,ik->ij", inverse, precisions[:, 1:])
    diagonal = np.maximum(precisions[:, 0] - np.einsum("ij,ij->i", precisions[:, 1:], multipliers), 1e-100)
    variance = np.maximum(1.0 / diagonal - system.noise, 0.0) + system.variogram.nugget
    moments = Moments(variance, np.einsum("ij,ij->i", system.drift, multipliers) / diagonal)
    is_told = diagonal > 1e-9 * precisions[:, 0]  # the others say nothing of the only site of a class
    return np.where(is_told, values - weights / diagonal, np.nan), moments


def prior_variance(system: System, cell: AnyCell | None, targets: Floats) -> Floats | float:
    """Return the variance of a new measurement, or of a cell's mean, in which the noise averages out."""
    return cell.variance(targets) if cell else system.variance


class Variances:
    """The variances of a solve. They are exact if that is quick, or is asked for by ``always_exact``.

    ``doubts`` gathers warnings, from whichever thread meets their cause.
    """

    def __init__(self, solved: Weights, always_exact: bool) -> None:
        self._solved = solved
        self._system = solved.operator.system
        self._always_exact = always_exact
        self.doubts: set[str] = set()

    def reduction(
        self, count: int, sample: Floats, cell: AnyCell | None, accuracy: float, monitor: Monitor
    ) -> Reduction:
        """Return the way to `Conditioner.explained` for so many targets. An exact one keeps a relative ``accuracy``."""
        solved, system = self._solved, self._system
        if not system.variogram.terms:
            monitor.detail(1.0, "The standard error is exact.")
            nothing = Evaluator(lambda at: np.zeros((len(at.points), 1 + system.drift.shape[1])), needs_blocks=False)
            return Reduction(nothing, np.linalg.inv(solved.information))
        error = functools.partial(self._error, cell)
        if (exact := self._exact(count, monitor)) is not None:
            covariance = cell.covariance if cell else system.variogram.covariance
            batch = max(batch_for(0.05 * len(system) ** 2 + 100.0 * len(system)), 64)
            evaluator = Evaluator(lambda at: exact.explained(covariance(system.points, at.points)), batch, False)
            finder = cKDTree(system.metric().in_ranges(system.points))
            return Reduction(
                evaluator, np.linalg.inv(exact.information), Smoothness(system.metric(), finder, error, accuracy)
            )
        evaluator = self._multiscale(count, cell, monitor.part(0.0, 0.5)).evaluator(count)
        information = solved.information
        if len(information) > 1 or (len(information) and self._mean_matters(sample, cell, evaluator)):
            information = solved.operator.drift_information(solved, monitor.part(0.5, 1.0))
        return Reduction(evaluator, np.linalg.inv(information))

    def _mean_matters(self, sample: Floats, cell: AnyCell | None, evaluator: Evaluator) -> bool:
        """Return whether the mean is so much of some variance that the solve's estimate of its error will not do."""
        explained = evaluator.evaluate(Blocks.singly(sample))
        of_mean = (1.0 - explained[:, 1]) ** 2 / self._solved.information[0, 0]
        return bool((of_mean > _MEAN_SHARE * self._error(cell, sample, explained) ** 2).any())

    def precisions(self, monitor: Monitor) -> tuple[Floats, Floats]:
        """Return `Conditioner.precisions` for every site, and the inverse of the information."""
        system = self._system
        inverse = np.linalg.inv(self._solved.information)
        if not system.variogram.terms:
            return np.column_stack([np.ones(len(system)), system.drift]) / system.noise[:, None], inverse
        if (exact := self._exact(len(system), monitor.part(0.0, 0.3))) is not None:
            return exact.precisions(len(system), monitor.part(0.3, 1.0)), np.linalg.inv(exact.information)
        return self._multiscale(len(system), None, monitor.part(0.0, 0.1)).precisions(monitor.part(0.1, 1.0)), inverse

    def _exact(self, targets: int, monitor: Monitor) -> Conditioner | None:
        sites = len(self._system)
        if not self._always_exact and (sites > _MOST_EXACT or sites**2 * targets > _EXACT_WORK):
            return None
        try:
            factor = self._solved.operator.factor(monitor)
        except UnstableSystem:
            raise KrigingError(
                "The standard error cannot be computed for this model. Give it a larger nugget."
            ) from None
        monitor.detail(1.0, "The standard error is exact, from the dense factor.")
        return Conditioner(factor, self._system.drift)

    def _error(self, cell: AnyCell | None, places: Floats, explained: Floats) -> Floats:
        return ordinary_errors(prior_variance(self._system, cell, places), explained, self._solved.information)

    def _multiscale(self, count: int, cell: AnyCell | None, monitor: Monitor) -> Multiscale:
        take_up_multiscale(count, len(self._system), monitor)
        from .covariances import OfOneVariable

        return multiscale_of(OfOneVariable(self._system, cell), self._system, cell, self.doubts)


def take_up_multiscale(targets: int, sites: int, monitor: Monitor) -> None:
    """Do as `take_up_kernels`, for the variances of so many targets."""
    from .._compiled.tree import take_up_kernels

    take_up_kernels(_SLOWER_PER_TARGET * targets + _SLOWER_PER_SITE * min(targets, sites), monitor)
    monitor.detail(1.0, "The standard error is the multiscale approximation.")


def multiscale_of(covariances: Covariances, system: System, cell: AnyCell | None, doubts: set[str]) -> Multiscale:
    """Return the approximation for points or cells of the system's variable."""
    from .multiscale import Multiscale

    reaches = np.linalg.norm(covariances.aggregates.metric.in_ranges(np.eye(system.points.shape[1])[:2]), axis=1)
    radius = cell.radius * float(reaches.max()) if cell else 0.0
    return Multiscale(covariances, functools.partial(prior_variance, system, cell), radius, doubts.add)
