"""What a plan is to lower.

Each goal is a sum over the ground of a loss. That depends on ρ², the share of a place's variance which the new samples
take away.
"""

from __future__ import annotations

import math
from typing import Protocol

import numpy as np
from scipy import special

from ..._data.distribution import Distribution
from ..._runtime.arrays import Floats, Integers
from ..._runtime.errors import KrigingError

_NEAR = 0.01  # the least probability of the wrong side that counts as near the threshold
_USUAL_SHARE = 0.5  # the ρ² near a new sample, at which the loss is made linear


class Goal(Protocol):
    """It knows the distribution and the area at each node."""

    @property
    def sensitivities(self) -> Floats:
        """How much each node's loss falls with ρ²."""

    def losses(self, rows: Integers, shares: Floats) -> Floats:
        """Return the expected losses of some nodes, given their ρ²."""

    def measure(self, loss: float) -> float:
        """Return the sum of the losses as users see it."""


class LeastVariance:
    """The `Goal` of the best map. Its measure is the root of the mean square of the standard error."""

    def __init__(self, found: Distribution, areas: Floats) -> None:
        self._losses = found.standard_error**2 * areas / areas.sum()
        self.sensitivities = self._losses

    def losses(self, rows: Integers, shares: Floats) -> Floats:
        """Return the variances that are left."""
        return self._losses[rows] * (1.0 - shares)

    def measure(self, loss: float) -> float:
        """Return the root."""
        return math.sqrt(max(loss, 0.0))


class LeastMisjudged:
    """The `Goal` of the least area on the wrong side of a threshold.

    If a place is on the wrong side with the probability Φ(-z) now, it will be with 2 T(z, √(1/ρ² - 1)). T is the
    function of D. B. Owen, "Tables for computing bivariate normal probabilities", Annals of Mathematical Statistics 27
    (1956), 1075-1090.
    """

    def __init__(self, found: Distribution, areas: Floats, threshold: float) -> None:
        above = found.probability_above(threshold)
        wrong = np.minimum(above, 1.0 - above)
        if wrong.max() < _NEAR:
            raise KrigingError(
                "No ground is near THRESHOLD={threshold:g}: the map runs from {mean:.4g} to {other_mean:.4g}, and no "
                "place is in doubt. Check the threshold's unit, or set GOAL=map.",
                threshold=threshold,
                mean=found.mean.min(),
                other_mean=found.mean.max(),
            )
        self._scores = -special.ndtri(np.maximum(wrong, 1e-15))
        self._areas = areas
        falls = wrong * areas - self.losses(np.arange(len(areas)), np.full(len(areas), _USUAL_SHARE))
        self.sensitivities = np.maximum(falls, 0.0) / _USUAL_SHARE

    def losses(self, rows: Integers, shares: Floats) -> Floats:
        """Return the areas that are expected to be misjudged."""
        slopes = np.sqrt(1.0 / np.clip(shares, 1e-16, 1.0) - 1.0)
        return np.asarray(2.0 * special.owens_t(self._scores[rows], slopes) * self._areas[rows])

    def measure(self, loss: float) -> float:
        """Return the area."""
        return loss
