"""The iterative solve: SYMMLQ over any product, checked by plain summation and tightened until it holds."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from .._compiled.tree import build_tree, fills_volume, unsorted
from .._products.base import Multiply, Product
from .._products.matrix_free import plain_sums
from .._runtime.arrays import Floats
from .._runtime.errors import UnstableSystem
from .._runtime.monitor import Monitor
from .._variogram.model import Variogram
from .preconditioner.vecchia import Vecchia
from .symmlq import Operator, Statistics, symmlq
from .system import Solution, System, rows_to_check

MakeProduct = Callable[[Floats, Variogram], Product]

# Neighbours in the preconditioner, and the iterations that each number gets. The first serves nearly every job; the
# others are for very smooth models with almost no nugget, whose near neighbours screen off little.
_EFFORTS = ((32, 80), (96, 200), (192, 400))
_EFFORTS_IN_VOLUMES = ((80, 80), (128, 200), (192, 400))  # there, 32 neighbours are hardly one shell around a group
_SOLVER_SHARE, _PRODUCT_SHARE = 0.5, 0.4  # of the allowed residual
_TIGHTENINGS = 4


def solve_iteratively(make_product: MakeProduct, system: System, allowed: float, monitor: Monitor) -> Solution:
    """Return a solution whose residual is at most ``allowed``, or the last one tried where that is out of reach."""
    metric = system.metric()
    tree = build_tree(metric.in_ranges(system.points))
    system = system.take(tree.order)
    product = make_product(system.points, system.variogram)

    def precondition(neighbours: int, monitor: Monitor) -> _Constraint:
        inverse = Vecchia(tree, metric, system.points, system.noise, system.variogram, neighbours, monitor)
        if inverse.singular:
            raise UnstableSystem
        return _Constraint(inverse, system.drift)

    effort, tightenings, iterations = 0, 0, 0
    efforts = _EFFORTS_IN_VOLUMES if fills_volume(tree) else _EFFORTS
    constraint = precondition(efforts[0][0], monitor.part(0.0, 0.25))
    accuracy = _PRODUCT_SHARE * allowed
    multiply = product.on_sites(constraint.precondition(system.values), accuracy, monitor.part(0.25, 0.4))
    weights, remainder = np.zeros(len(system.values)), system.values
    monitor = monitor.part(0.4, 1.0)
    while True:
        budget = _SOLVER_SHARE * allowed, efforts[effort][1]
        step, statistics = _iterate(system, multiply, constraint, remainder, budget, monitor.part(0.0, 0.7))
        if statistics.indefinite and system.variogram.may_be_indefinite:
            raise UnstableSystem
        weights = weights + step
        iterations += statistics.iterations
        sums = multiply(weights, monitor.part(0.7, 0.7))
        coefficients = constraint.coefficients(system.values - sums - system.noise * weights)
        rows = rows_to_check(weights, seed=iterations)
        exact = plain_sums(system.variogram, system.points, weights, system.points[rows], monitor.part(0.7, 0.8))
        residual = system.misfit(rows, exact, weights, coefficients)
        product_error = float(np.abs(exact - sums[rows]).max())

        monitor = monitor.part(0.8, 1.0)
        product_missed = product_error > (1.0 - _SOLVER_SHARE) * allowed
        if statistics.converged and not product_missed and residual <= allowed:
            monitor.report(1.0, f"SYMMLQ took {iterations} iterations.")
            break
        if product_missed or statistics.converged:
            if tightenings == _TIGHTENINGS:
                break
            tightenings += 1
            accuracy *= 0.1 * allowed / max(product_error, allowed)
            del multiply  # so that two matrices are never held at once
            multiply = product.on_sites(weights, accuracy, monitor.part(0.0, 0.1))
            sums = multiply(weights, monitor.part(0.1, 0.1))
        if not statistics.converged:
            if effort + 1 == len(efforts):
                residual = max(residual, statistics.residual)
                break
            effort += 1
            monitor.report(0.1, "This model is hard to solve on these points. Building a stronger preconditioner.")
            constraint = precondition(efforts[effort][0], monitor.part(0.1, 0.2))
        remainder, monitor = system.values - sums - system.noise * weights, monitor.part(0.2, 1.0)
    return Solution(system, weights, coefficients, residual, constraint.information, product)


def drift_information(solution: Solution, monitor: Monitor) -> Floats:
    """Return Fᵀ (C + N)⁻¹ F more exactly than the preconditioner gave it. Its error is the square of the solves'."""
    system, metric = solution.system, solution.system.metric()
    if solution.product is None or system.drift.shape[1] < 2:  # a constant alone adds too little to a variance
        return solution.information
    tree = build_tree(metric.in_ranges(system.points))
    ordered = system.take(tree.order)
    inverse = Vecchia(
        tree, metric, ordered.points, ordered.noise, system.variogram, _EFFORTS[0][0], monitor.part(0, 0.2)
    )
    multiply = solution.product.on_sites(solution.weights, 1e-4, monitor.part(0.2, 0.3).quiet())

    def operator(vector: Floats) -> Floats:
        return multiply(vector, monitor.part(0.3, 0.3)) + system.noise * vector

    def precondition(vector: Floats) -> Floats:
        return unsorted(tree, inverse(vector[tree.order]))

    solved = [
        symmlq(operator, column.copy(), 3e-3 * np.abs(column).max(), most_iterations=100, preconditioner=precondition)[
            0
        ]
        for column in system.drift.T
    ]
    information = np.einsum("ij,jk->ik", np.array(solved), system.drift)
    images = np.array([operator(vector) for vector in solved])
    return np.asarray(information + information.T - np.einsum("ij,kj->ik", np.array(solved), images))


class _Constraint:
    """The drift's constraint Fᵀw = 0, kept by projecting an approximate inverse M.

    With P = M - MF (FᵀMF)⁻¹ FᵀM as the preconditioner, every iterate meets the constraint, and the saddle point
    costs no iterations.
    """

    def __init__(self, inverse: Operator, drift: Floats) -> None:
        self._inverse, self._drift = inverse, drift
        images = np.array([inverse(np.ascontiguousarray(column)) for column in drift.T]).reshape(drift.T.shape)
        self.information = np.einsum("ij,jk->ik", images, drift)
        self._estimator = np.einsum("ij,jk->ik", np.linalg.inv(self.information), images)

    def coefficients(self, vector: Floats) -> Floats:
        """Return the drift's coefficients by generalised least squares."""
        return np.asarray(np.einsum("ij,j->i", self._estimator, vector))

    def without_drift(self, vector: Floats) -> Floats:
        """Return what the drift leaves of a vector."""
        fitted = np.einsum("ij,j->i", self._drift, self.coefficients(vector))
        return np.subtract(vector, fitted, out=fitted)

    def precondition(self, vector: Floats) -> Floats:
        """Return P times a vector."""
        image = self._inverse(self.without_drift(vector))
        image -= np.einsum("ij,i->j", self._estimator, np.einsum("ij,i->j", self._drift, image))
        return image


def _iterate(
    system: System,
    multiply: Multiply,
    constraint: _Constraint,
    remainder: Floats,
    budget: tuple[float, int],
    monitor: Monitor,
) -> tuple[Floats, Statistics]:
    """Return the weights that fit ``remainder``, given a tolerance and a number of iterations."""
    tolerance, most_iterations = budget
    rhs = constraint.without_drift(remainder)
    start, done = max(float(np.abs(rhs).max()), 2.0 * tolerance), 0.0

    def operator(vector: Floats) -> Floats:
        return constraint.without_drift(multiply(vector, monitor.part(done, done)) + system.noise * vector)

    def report(residual: float) -> None:
        nonlocal done
        done = max(done, math.log(start / max(residual, tolerance)) / math.log(start / tolerance))
        monitor.report(done)

    return symmlq(
        operator,
        rhs,
        tolerance,
        most_iterations=most_iterations,
        preconditioner=constraint.precondition,
        callback=report,
    )
