"""The cokriging system, by a dense factor or by SYMMLQ over the fast product."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.stack import Stack, Tie
from .._products.base import Multiply
from .._runtime.arrays import Floats, Integers
from .._runtime.errors import UnstableSystem
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .._variogram.coregional import Coregionalisation
from .._variogram.model import Variogram
from .cholesky import Cholesky
from .operator import Statistics
from .projection import Projection
from .symmlq import LinearMap, symmlq
from .system import System, rows_to_check

_JITTER = 1e-12
_NEIGHBOURS, _MOST_ITERATIONS, _TIGHTENINGS = 32, 600, 4
_SLOWER_PER_ROW = 2e-4  # seconds that numpy loses


@dataclass(frozen=True)
class CoSystem:
    """The ``rows`` of all the variables, the primary's first, with their ``model`` and the columns of their ``drift``.

    The drift has the primary's columns, and then a constant for each secondary, which also has one of the ``ties``.
    Places within ``reach`` of each other are one.
    """

    rows: Stack
    model: Coregionalisation
    drift: Floats
    ties: tuple[Tie, ...]
    reach: float

    @functools.cached_property
    def places(self) -> Floats:
        """The distinct places."""
        return self.rows.points[np.unique(self.rows.place, return_index=True)[1]]

    @functools.cached_property
    def finder(self) -> cKDTree:
        """The tree of those."""
        return cKDTree(self.places, balanced_tree=False)

    @property
    def variance(self) -> float:
        """That of a new measurement of the primary."""
        return float(self.model.nugget[0, 0] + self.model.sills[:, 0, 0].sum())

    def among(self, rows: Integers) -> Floats:
        """Do as `System.among`."""
        stack = self.rows.take(rows)
        pairs = stack.variable[:, :, None], stack.variable[:, None]
        total = stack.shared(stack) * self.model.nugget[pairs]
        for term, sills in zip(self.model.terms, self.model.sills):
            total += term.among(stack.points) * sills[pairs]
        np.einsum("ijj->ij", total)[...] += stack.errors
        return total

    def own(self, variable: int) -> System:
        """Return one variable's system, as if it were alone. Its ``sites`` are its rows here."""
        rows, model = self.rows.rows_of(variable), self.model.own(variable)
        model = replace(model, terms=tuple(term for term in model.terms if term.sill > 0.0) or self.model.terms[:1])
        noise = model.nugget * self.rows.shares[rows] + self.rows.errors[rows]
        return System(self.rows.points[rows], noise, self.drift[rows], rows, model)

    def factor(self, monitor: Monitor) -> Cholesky:
        """Return the dense factor."""
        numbers = np.arange(len(self.rows))
        rows = self.rows
        by_number = System(numbers[:, None], rows.errors + _JITTER, self.drift, numbers, Variogram(0.0, ()))
        return Cholesky(by_number, monitor, lambda a, b: rows.take(a[:, 0]).covariance(rows.take(b[:, 0]), self.model))

    def at_places(self, weights: Floats, sills: Floats) -> Floats:
        """Return the weights at each distinct place, with each variable's multiplied by its entry of a row of sills."""
        return np.bincount(self.rows.place, weights * sills[self.rows.variable], len(self.places))

    def misfit(self, weights: Floats, coefficients: Floats, monitor: Monitor) -> float:
        """Return the largest misfit of a sample of the equations, by plain summation."""
        checked = np.append(
            rows_to_check(weights, 0), np.flatnonzero(self.rows.variable == 0)[:: len(weights) // 32 + 1]
        )
        some = self.rows.take(checked)

        def sums(part: slice) -> Floats:
            others = self.rows.take(np.arange(part.start, part.stop))
            return np.einsum(
                "ij,j->i", self.model.signal(some.points, some.variable, others.points, others.variable), weights[part]
            )

        fitted = (
            np.sum(run_all(sums, spans(len(weights), 500, 500), monitor), axis=0) + self.noise_times(weights)[checked]
        )
        return float(np.abs(some.values - fitted - self.drift[checked] @ coefficients).max())

    def noise_times(self, weights: Floats) -> Floats:
        """Return the nugget's and the errors' part of the product."""
        rows = self.rows
        out = self.rows.errors * weights
        for variable, nuggets in enumerate(self.model.nugget):
            own = rows.variable == variable
            (table, shares) = np.zeros((2, len(self.places)))
            table[rows.place[own]], shares[rows.place[own]] = weights[own], rows.shares[own]
            out += nuggets[rows.variable] * np.minimum(rows.shares, shares[rows.place]) * table[rows.place]
        return out


def solve_iteratively(system: CoSystem, allowed: float, monitor: Monitor) -> tuple[Floats, Floats, Statistics]:
    """Return the weights, the drift's coefficients, and how it went.

    A product is one stationary product for each term and variable, mixed by the sills.
    """
    from .._compiled.tree import take_up_kernels
    from .._products.fast.product import fast_product

    take_up_kernels(_SLOWER_PER_ROW * len(system.rows.values), monitor)
    rows, model = system.rows, system.model
    projection = Projection(_apart(system, monitor.part(0.0, 0.2)), system.drift)
    products = [fast_product(system.places, Variogram(0.0, (term,))) for term in model.terms]
    groups = [rows.rows_of(variable) for variable in range(len(model.nugget))]
    accuracy = 0.3 * allowed / len(products)
    weights = np.zeros(len(rows))
    like = 2.0 * projection.precondition(rows.values)
    iterations = 0
    for part in monitor.part(0.2, 0.3), *monitor.part(0.9, 1.0).split(_TIGHTENINGS):
        multiplies = [
            one.on_sites(system.at_places(like, np.abs(sills).max(axis=0) + 1e-12), accuracy, part)
            for one, sills in zip(products, model.sills)
        ]

        def times(vector: Floats, multiplies: list[Multiply] = multiplies, part: Monitor = part) -> Floats:
            out = system.noise_times(vector)
            for multiply, sills in zip(multiplies, model.sills):
                for own, row in zip(groups, sills):
                    out[own] += multiply(system.at_places(vector, row), part.part(1.0, 1.0))[rows.place[own]]
            return out

        remainder = projection.without_drift(rows.values - times(weights) if iterations else rows.values)
        step, convergence = symmlq(
            lambda vector, times=times: projection.without_drift(times(vector)),  # type: ignore[misc]
            remainder,
            0.5 * allowed,
            most_iterations=_MOST_ITERATIONS,
            preconditioner=projection.precondition,
        )
        like = weights = weights + step
        coefficients = projection.coefficients(rows.values - times(weights))
        iterations += convergence.iterations
        residual = max(system.misfit(weights, coefficients, part.part(1.0, 1.0)), convergence.residual)
        if residual <= allowed or not convergence.converged:
            break
        accuracy *= 0.1
    monitor.detail(1.0, f"SYMMLQ took {iterations} iterations.")
    return weights, coefficients, Statistics(residual, iterations)


def _apart(system: CoSystem, monitor: Monitor) -> LinearMap:
    """Return the preconditioner: that of each variable by itself."""
    from .._compiled.tree import build_tree
    from .preconditioner.vecchia import Vecchia

    parts = []
    for variable, part in enumerate(monitor.split(len(system.model.nugget))):
        own = system.own(variable)
        tree = build_tree(own.metric().in_ranges(own.points))
        parts.append((own.sites[tree.order], Vecchia(tree, own.metric(), own.take(tree.order), _NEIGHBOURS, part)))
        if parts[-1][1].singular:
            raise UnstableSystem

    def apply(vector: Floats) -> Floats:
        out = np.empty(len(vector))
        for rows, inverse in parts:
            out[rows] = inverse(vector[rows])
        return out

    return apply
