"""SYMMLQ, for symmetric systems that need not be definite.

C. C. Paige and M. A. Saunders, "Solution of sparse indefinite systems of linear equations", SIAM Journal on Numerical
Analysis 12 (1975), 617-629.

Lanczos' process reduces the system to a tridiagonal one, with alpha on its diagonal and beta beside it. Rotations
turn that into a lower triangle with the bands gamma, delta and epsilon. The LQ iterate always exists. The conjugate
gradient iterate is one step from it where it exists, and its residual is a multiple of the next Lanczos vector, so
the solver can stop on the largest misfit of any equation at no extra cost.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.team import ALONE, Team
from .._runtime.vectors import combine, dot, largest

LinearMap = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Convergence:
    """How a solve went.

    ``residual`` is the largest misfit by the solver's own recurrences. ``indefinite`` says that the operator was seen
    to have a negative eigenvalue.
    """

    iterations: int
    residual: float
    converged: bool
    indefinite: bool


def symmlq(
    operator: LinearMap,
    rhs: Floats,
    tolerance: float,
    *,
    most_iterations: int,
    preconditioner: LinearMap | None = None,
    callback: Callable[[float], None] | None = None,
    team: Team = ALONE,
) -> tuple[Floats, Convergence]:
    """Solve ``operator(x) = rhs`` until no equation misses by more than ``tolerance``.

    The preconditioner applies a positive semidefinite approximate inverse. The callback gets each iteration's
    residual. If the iterations run out, the best iterate is returned. Both functions must return new arrays: those are
    worked on in place, because at millions of sites a temporary costs more than its arithmetic. Each member of a
    ``team`` has its own rows of the vectors.
    """
    precondition = preconditioner or np.copy
    best = np.zeros_like(rhs)
    least = team.largest(largest(rhs))
    previous = np.zeros_like(rhs)
    current = rhs.copy()
    direction = precondition(current)
    beta = math.sqrt(max(float(team.total(dot(current, direction))), 0.0))

    lq_point, w_bar = np.zeros_like(rhs), np.zeros_like(rhs)
    cosine, sine, delta_bar, epsilon = -1.0, 0.0, 0.0, 0.0
    zeta, older_zeta, forcing = 0.0, 0.0, beta
    pivot, indefinite, iterations = math.inf, False, 0

    while least > tolerance and beta > 0.0 and iterations < most_iterations:
        iterations += 1
        current *= 1.0 / beta
        v = np.multiply(direction, 1.0 / beta, out=direction)
        following = combine(1.0, operator(v), -beta, previous)
        alpha = float(team.total(dot(v, following)))
        combine(1.0, following, -alpha, current)
        pivot = alpha - beta**2 / pivot if pivot else -math.inf
        indefinite |= pivot < 0.0
        previous, current = current, following
        direction = precondition(current)
        squares, peaks = zip(*team.gather((float(dot(current, direction)), largest(current))))
        beta = math.sqrt(max(sum(squares), 0.0))

        # The last rotation reaches the new row of the tridiagonal matrix and the new column of the basis.
        combine(1.0, combine(1.0, lq_point, zeta * cosine, w_bar), zeta * sine, v)
        combine(sine, w_bar, -cosine, v)
        delta, gamma_bar = cosine * delta_bar + sine * alpha, sine * delta_bar - cosine * alpha
        remainder = forcing - epsilon * older_zeta - delta * zeta
        epsilon = sine * beta
        delta_bar = -cosine * beta
        forcing = 0.0

        if gamma_bar:
            zeta_bar = remainder / gamma_bar
            residual = abs(sine * zeta - cosine * zeta_bar) * max(peaks)
            if residual < least:
                least = residual
                np.add(lq_point, np.multiply(w_bar, zeta_bar, out=best), out=best)
        if callback is not None:
            callback(least)

        gamma = math.hypot(gamma_bar, beta)
        if not gamma:
            break
        cosine, sine = gamma_bar / gamma, beta / gamma
        older_zeta = zeta
        zeta = remainder / gamma

    return best, Convergence(iterations, least, least <= tolerance, indefinite)
