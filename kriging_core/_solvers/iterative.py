"""The iterative solve: SYMMLQ over any product, checked by plain summation and tightened until it holds."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass, field, replace
from typing import Callable, NamedTuple

import numpy as np

from .._compiled.tree import Tree, build_tree, fills_volume, unsorted
from .._products.base import Multiply, Product
from .._products.matrix_free import shared_sums
from .._runtime.arrays import Floats
from .._runtime.errors import UnstableSystem
from .._runtime.monitor import Monitor
from .._runtime.team import ALONE, Team
from .._runtime.vectors import taken
from .._variogram.model import Term, Variogram
from .cholesky import Cholesky
from .operator import Statistics, Weights
from .preconditioner.vecchia import Vecchia
from .projection import Projection
from .symmlq import Convergence, LinearMap, symmlq
from .system import System, rows_to_check

MakeProduct = Callable[[Floats, Variogram], Product]

# Neighbours in the preconditioner, and the iterations that each number gets. The first serves nearly every job; the
# others are for very smooth models with almost no nugget, whose near neighbours screen off little.
_EFFORTS = ((32, 80), (96, 200), (192, 400))
_EFFORTS_IN_VOLUMES = ((80, 80), (128, 200), (192, 400))  # there, 32 neighbours are hardly one shell around a group
# A Gaussian model with less noise, and with leaves of so small a share of its range, would run out of the first.
_QUIET, _DENSE = 5e-4, 0.25
_SOLVER_SHARE, _PRODUCT_SHARE = 0.5, 0.4  # of the allowed residual
_TIGHTENINGS = 4
# A product is planned for weights of some size, and takes about half its share. So it serves up to the first multiple
# of that size as it is, and up to the second if the solver keeps to a smaller share.
_HEADROOM, _UTMOST, _SMALLER_SHARE = 1.5, 5.0, 0.15
_DRIFT_ITERATIONS = 100
_MOST_THINNED = 8  # the members of a team share the rows that are checked, and each has at least this part of them


class _Prepared(NamedTuple):
    """The preconditioner of some ``effort``, and the product at the sites with the ``precision`` of `_precision`."""

    effort: int
    projection: Projection
    multiply: Multiply
    precision: Floats


@dataclass(frozen=True)
class IterativeOperator:
    """The `Operator` that runs SYMMLQ. Its system is in the order of a tree in the ranges of ``metric``.

    In a ``team``, the system has this member's rows alone. The product and the preconditioner bring in the others'.
    """

    system: System
    make_product: MakeProduct
    metric: Term
    tree: Tree | None = field(default=None, compare=False)
    made: Product | None = field(default=None, compare=False)
    prepared: _Prepared | None = field(default=None, compare=False)
    team: Team = field(default=ALONE, compare=False)
    make_inverse: Callable[[Tree, Term, System, int, Monitor], Vecchia] = field(default=Vecchia, compare=False)

    @classmethod
    def of(cls, system: System, make_product: MakeProduct) -> IterativeOperator:
        """Return the operator. What depends on the size of the weights is prepared by its first solve."""
        metric = system.metric()
        tree = build_tree(metric.in_ranges(system.points))
        return cls(system.take(tree.order), make_product, metric, tree)

    @functools.cached_property
    def product(self) -> Product:
        """The product, which a worker of a cluster has to make again."""
        return self.made or self.make_product(self.system.points, self.system.variogram)

    def solve(self, values: Floats, allowed: float, monitor: Monitor) -> Weights:
        """Return a solution whose residual is at most ``allowed``, or the last one tried where that is out of reach."""
        if self.tree is None:
            return self.of(self.system, self.make_product).solve(values, allowed, monitor)
        system = self.system
        values = taken(values, system.sites)
        efforts = self._efforts(self.tree)
        effort, projection = (
            self.prepared[:2] if self.prepared else (0, self._projection(self.tree, 0, monitor.part(0.0, 0.25)))
        )
        guess = projection.precondition(values)
        accuracy = _PRODUCT_SHARE * allowed
        precision = _precision(guess, accuracy)
        share = _SOLVER_SHARE
        if self.prepared and (strain := (self.prepared.precision / precision).max()) <= _UTMOST:
            multiply, precision = self.prepared.multiply, self.prepared.precision
            share = _SOLVER_SHARE if strain <= _HEADROOM else _SMALLER_SHARE
        else:
            multiply = self.product.on_sites(guess, accuracy, monitor.part(0.25, 0.4))
            monitor = monitor.part(0.4, 1.0)
        weights = np.zeros(len(system))
        remainder = values
        tightenings = 0
        iterations = 0
        team = self.team
        del guess
        while True:
            budget = share * allowed, efforts[effort][1]
            step, convergence = _iterate(self, multiply, projection, remainder, budget, monitor.part(0.0, 0.7))
            if convergence.indefinite and system.variogram.may_be_indefinite:
                raise UnstableSystem
            weights = weights + step
            iterations += convergence.iterations
            sums = multiply(weights, monitor.part(0.7, 0.7))
            coefficients = projection.coefficients(values - sums - system.noise * weights)
            rows = rows_to_check(weights, seed=iterations)[:: min(team.size, _MOST_THINNED)]
            checking = monitor.part(0.7, 0.8)
            exact = shared_sums(team, system.variogram, system.points, weights, system.points[rows], checking)
            residual = team.largest(system.misfit(values, rows, exact, weights, coefficients))
            if not convergence.converged:  # the sample may have missed the worst equations
                residual = max(residual, convergence.residual)
            product_error = team.largest(float(np.abs(exact - sums[rows]).max()))

            monitor = monitor.part(0.8, 1.0)
            product_missed = product_error > (1.0 - share) * allowed
            if convergence.converged and not product_missed and residual <= allowed:
                monitor.detail(1.0, f"SYMMLQ took {iterations} iterations.")
                break
            if product_missed or convergence.converged:
                if tightenings == _TIGHTENINGS:
                    break
                tightenings += 1
                accuracy *= 0.1 * allowed / max(product_error, allowed)
                del multiply  # so that a first solve never holds two matrices at once
                multiply = self.product.on_sites(weights, accuracy, monitor.part(0.0, 0.1))
                sums = multiply(weights, monitor.part(0.1, 0.1))
                precision = _precision(weights, accuracy)
            if not convergence.converged:
                if effort + 1 == len(efforts):
                    break
                effort += 1
                monitor.detail(0.1, "This model is hard to solve on these points. Building a stronger preconditioner.")
                projection = self._projection(self.tree, effort, monitor.part(0.1, 0.2))
            remainder = values - sums - system.noise * weights
            monitor = monitor.part(0.2, 1.0)
        operator = replace(self, made=self.product, prepared=_Prepared(effort, projection, multiply, precision))
        statistics = Statistics(residual, iterations)
        return Weights(operator, values, weights, coefficients, projection.information, statistics)

    def factor(self, monitor: Monitor) -> Cholesky:
        """Return a new factor."""
        return Cholesky(self.system, monitor)

    def drift_information(self, solved: Weights, monitor: Monitor) -> Floats:
        """Solve for each column of the drift. The result's error is the square of the solves'."""
        system = self.system
        if self.prepared:
            inverse, multiply = self.prepared.projection.inverse, self.prepared.multiply
        else:
            inverse = self._inverse(monitor.part(0.0, 0.2))
            multiply = self.product.on_sites(solved.weights, 1e-4, monitor.part(0.2, 0.3).quiet())

        def operator(vector: Floats) -> Floats:
            return multiply(vector, monitor.part(0.3, 0.3)) + system.noise * vector

        solves = [
            symmlq(operator, column.copy(), 3e-3 * size, most_iterations=_DRIFT_ITERATIONS, preconditioner=inverse)
            for column, size in zip(system.drift.T, np.abs(system.drift).max(axis=0))
        ]
        if not all(convergence.converged for _, convergence in solves):
            monitor.warn(
                "The uncertainty of the drift could not be computed fully for this model, so the standard error may be "
                "too large far from the points. Give the model a larger nugget, or choose a simpler TREND."
            )
        columns = np.array([column for column, _ in solves])
        information = np.einsum("ij,jk->ik", columns, system.drift)
        images = np.array(list(map(operator, columns)))
        return np.asarray(information + information.T - np.einsum("ij,kj->ik", columns, images))

    def _projection(self, tree: Tree, effort: int, monitor: Monitor) -> Projection:
        inverse = self.make_inverse(tree, self.metric, self.system, self._efforts(tree)[effort][0], monitor)
        if any(self.team.gather(inverse.singular)):
            raise UnstableSystem
        return Projection(inverse, self.system.drift, self.team)

    def _inverse(self, monitor: Monitor) -> LinearMap:
        """Return the first preconditioner, where the prepared one is not at hand."""
        tree = build_tree(self.metric.in_ranges(self.system.points))
        inverse = Vecchia(tree, self.metric, self.system.take(tree.order), self._efforts(tree)[0][0], monitor)
        return lambda vector: unsorted(tree, inverse(vector[tree.order]))

    def _efforts(self, tree: Tree) -> tuple[tuple[int, int], ...]:
        efforts = _EFFORTS_IN_VOLUMES if fills_volume(tree) else _EFFORTS
        is_quiet = self.system.noise[::64].mean() < _QUIET
        is_hard = self.metric.shape.model == "gaussian" and is_quiet and np.median(tree.size[tree.child == 0]) < _DENSE
        return max(self.team.gather(efforts[int(is_hard) :]))


def _precision(weights: Floats, accuracy: float) -> Floats:
    """Return a product's accuracy over the typical weight, and over the largest."""
    return accuracy / np.maximum([weights.std(), np.abs(weights).max()], 1e-100)


def _iterate(
    solver: IterativeOperator,
    multiply: Multiply,
    projection: Projection,
    remainder: Floats,
    budget: tuple[float, int],
    monitor: Monitor,
) -> tuple[Floats, Convergence]:
    """Return the weights that fit ``remainder``, given a tolerance and a number of iterations."""
    tolerance, most_iterations = budget
    system, team = solver.system, solver.team
    rhs = projection.without_drift(remainder)
    start = max(team.largest(float(np.abs(rhs).max())), 2.0 * tolerance)
    done = 0.0

    def operator(vector: Floats) -> Floats:
        return projection.without_drift(multiply(vector, monitor.part(done, done)) + system.noise * vector)

    def report(residual: float) -> None:
        nonlocal done
        done = max(done, math.log(start / max(residual, tolerance)) / math.log(start / tolerance))
        monitor.report(done)

    return symmlq(
        operator,
        rhs,
        tolerance,
        most_iterations=most_iterations,
        preconditioner=projection.precondition,
        callback=report,
        team=team,
    )
