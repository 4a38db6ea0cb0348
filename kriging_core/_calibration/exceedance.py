"""How far a map's probabilities of exceeding one threshold are off, as cross-validation shows.

A distribution with the right mean and the right intervals can still have the wrong shape, and then its probabilities do
not add up to the true area. They are corrected by a probit model with an offset, Φ(Φ⁻¹(p) + shift), as in J. Platt,
"Probabilistic outputs for support vector machines", Advances in Large Margin Classifiers (1999), 61-74.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import optimize, special

from .._runtime.arrays import Flags, Floats

_PRIOR = 0.25  # the standard deviation of the shift before the validation. Real surveys have up to about this much.
# Of an indicator's variance, up to 2 / π is that of the value's own error, which the kriging variance already holds.
_OF_SHAPE = 1.0 - 2.0 / math.pi
_BY_ZONE = 0.5  # a shape that is wrong is not equally wrong everywhere: how much of the shift is left in doubt


class Correction(NamedTuple):
    """The ``shift`` of the probabilities' normal scores, and its standard ``error`` in any one zone."""

    shift: float = 0.0
    error: float = 0.0


def correction_for(probabilities: Floats, is_above: Flags) -> Correction:
    """Return the shift at which the held-out probabilities add up to the count of values above, shrunk towards 0."""
    scores = special.ndtri(np.clip(probabilities, 1e-9, 1.0 - 1e-9))
    slope = float(np.exp(-0.5 * scores**2).sum()) / math.sqrt(2.0 * math.pi)
    noise = _OF_SHAPE * max(float(np.sum(probabilities * (1.0 - probabilities))), 1.0)
    if slope < 1e-6:
        return Correction(0.0, _PRIOR)
    pull = noise / (slope * _PRIOR**2)

    def excess(shift: float) -> float:
        return float(special.ndtr(scores + shift).sum() - is_above.sum() + pull * shift)

    reach = (len(scores) + 1.0) / pull
    shift = optimize.brentq(excess, -reach, reach)
    return Correction(shift, math.hypot((slope**2 / noise + _PRIOR**-2) ** -0.5, _BY_ZONE * shift))
