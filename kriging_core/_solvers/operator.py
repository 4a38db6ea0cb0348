"""A global system that is prepared once and solves many right-hand sides, and the numbers of one solve."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from .._products.base import Product
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .cholesky import Cholesky
from .system import System


@dataclass(frozen=True)
class Statistics:
    """How a solve went.

    ``residual`` is the largest misfit of a sample of the equations, over the values' standard deviation.
    ``iterations`` counts SYMMLQ's steps or the multigrid's cycles, and is zero for a method that has none.
    """

    residual: float
    iterations: int = 0


class Operator(Protocol):
    """It never changes, so threads may share it, and a solve does not depend on those before it."""

    @property
    def system(self) -> System:
        """The system, in an order of the operator's own."""

    @property
    def product(self) -> Product | None:
        """The product that it iterates with, if it does."""

    def solve(self, values: Floats, allowed: float, monitor: Monitor) -> Weights:
        """Solve for the values of the sites, with a residual of at most ``allowed`` if that can be reached."""

    def factor(self, monitor: Monitor) -> Cholesky:
        """Return the dense factor of C + N."""

    def drift_information(self, solved: Weights, monitor: Monitor) -> Floats:
        """Return Fᵀ (C + N)⁻¹ F, exactly enough for a variance."""


@dataclass(frozen=True)
class Weights:
    """The surface Σ weights × C(x - points) + f(x) · coefficients through the ``values``, in the operator's order.

    ``operator`` holds what the solve prepared. ``information`` is Fᵀ (C + N)⁻¹ F, or the preconditioner's estimate.
    """

    operator: Operator
    values: Floats
    weights: Floats
    coefficients: Floats
    information: Floats
    statistics: Statistics
