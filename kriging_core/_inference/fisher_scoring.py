"""Fisher's scoring within bounds. It knows the likelihood's curvature from first derivatives, so it needs few steps.

J. Guinness, "Gaussian process learning via Fisher scoring of Vecchia's approximation", Statistics and Computing 31
(2021), 25.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np
from scipy import optimize

from .._runtime.arrays import Floats

_NUDGE = 1e-5
_LONGEST_STEP = 1.5  # the parameters are on scales like logarithms
_ENOUGH = 0.01  # a gain in deviance that no test could notice
_FEW = 7  # parameters, as in a variogram of two terms
_OF_EACH = 0.05  # likewise for each further one, which gains 1 by chance alone
_HOPELESS = 0.05  # of the way to a rival. With steps that gain less, the search will not get there.
_MOST_STEPS, _MOST_TRIES = 25, 5


class Innovations(NamedTuple):
    """The ``errors`` and ``variances`` of each site's prediction from earlier ones, and the priors' deviates."""

    errors: Floats
    variances: Floats
    priors: Floats

    @property
    def deviance(self) -> float:
        """-2 log(likelihood × priors), but for a constant."""
        return float((np.log(self.variances) + self.errors**2 / self.variances).sum() + self.priors @ self.priors)

    @property
    def dispersion(self) -> float:
        """By how much the errors' heavy tails overstate differences in deviance: 1 for normal errors."""
        squares = self.errors**2 / self.variances
        return max(0.5 * float(squares.var() / (squares.mean() ** 2 or 1.0)), 1.0)


def minimise(
    evaluate: Callable[[list[Floats]], list[Innovations | None]], x: Floats, low: Floats, high: Floats, rival: float
) -> Floats:
    """Return the parameters with the least deviance, from a start. ``evaluate`` gives None for an impossible model.

    A model that stays far behind the deviance of its ``rival`` is found only roughly.
    """
    (here,) = evaluate([x])
    for _ in range(_MOST_STEPS):
        nudged = evaluate(list(x + _NUDGE * np.eye(len(x)))) if here else []
        if here is None or not all(nudged):
            break
        gradient, curvature = _slopes(here, [other for other in nudged if other])
        root = np.linalg.cholesky(curvature + (1e-3 + 1e-10 * curvature.max()) * np.eye(len(x)))
        bounds = np.maximum(low - x, -_LONGEST_STEP), np.minimum(high - x, _LONGEST_STEP)
        step = optimize.lsq_linear(root.T, -np.linalg.solve(root, gradient), bounds, "bvls").x
        enough = max(_ENOUGH, _OF_EACH * (len(x) - _FEW), _HOPELESS * (here.deviance - rival))
        for _ in range(_MOST_TRIES):
            if (promise := -float(gradient @ step)) < 2.0 * enough:
                return x
            (there,) = evaluate([x + step])
            gain = here.deviance - there.deviance if there else -10.0 * promise
            if gain > 0.15 * promise:
                break
            step *= max(0.5 * promise / (promise - gain), 0.15)  # to the foot of the parabola
        if there is None or gain <= 0.0:
            break
        x = x + step
        here = there
        if gain < enough:
            break
    return x


def _slopes(here: Innovations, nudged: list[Innovations]) -> tuple[Floats, Floats]:
    """Return the deviance's gradient, and its expected second derivatives."""
    rows = [
        np.concatenate(
            [
                np.log(other.variances / here.variances),
                (other.errors - here.errors) * np.sqrt(2.0 / here.variances),
                (other.priors - here.priors) * np.sqrt(2.0),
            ]
        )
        for other in nudged
    ]
    gradient = np.array([other.deviance - here.deviance for other in nudged]) / _NUDGE
    return gradient, np.einsum("ik,jk->ij", rows, rows) / _NUDGE**2
