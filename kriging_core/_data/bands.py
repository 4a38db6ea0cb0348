"""CONTOURS: every value lies between the two levels around it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._geometry.contours import Sides
from .._runtime.arrays import Floats
from .truncation import truncated_moments

_DOUBT = 0.25  # of the interval: how far the kriged value is taken to be off, a gap's distance from any contour


@dataclass(frozen=True)
class Bands:
    """The ``sides`` of the contours, and for each line the side that ``rises`` and its ``limits``.

    Those are the level below it, its own and the one above, on the kriged scale. ``gap`` is the usual distance from a
    place to a contour.
    """

    sides: Sides
    rises: Floats
    limits: Floats
    gap: float

    def held(self, places: Floats, means: Floats) -> tuple[Floats, Floats]:
        """Return the means within their bands, and the variance of a value of which only its band is known.

        A mean is that of a normal law which is cut to the band. Unlike a clipped one, it leaves no flat ground.
        """
        beside = self.sides.of(places)
        line = self.sides.lines.numbers[beside.vertex]
        is_above = beside.side * self.rises[line] > 0.0
        low, high = self.limits[line, 1 * is_above], self.limits[line, 1 + is_above]
        deviations = (high - low) * (_DOUBT * np.minimum(beside.distance / self.gap, 1.0) + 1e-6)
        held = truncated_moments(means, deviations, low, high)[0]
        return np.where(np.isnan(means), np.nan, held), (high - low) ** 2 / 12.0
