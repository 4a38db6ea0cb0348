"""The support of a target, for compiled kernels: a point, or a cell whose mean is taken by Gauss's rules."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .._geometry.curved_cells import gauss_rule
from .._runtime.arrays import Floats

_COARSE, _MIDDLING, _FINE = 2, 4, 12  # Gauss points along a side
_NEAR, _CLOSE = 2.0, 0.8  # diagonals of the cell, within which an observation gets the two finer rules
MOST_NODES = _FINE**2


class Support(NamedTuple):
    """Three rules, each with a row for each axis of its offsets and then one of its weights.

    The ``middling`` and the ``fine`` one serve within the squared distances ``near`` and ``close``. A point has one
    node and no finer rule.
    """

    coarse: Floats
    middling: Floats
    fine: Floats
    near: float
    close: float

    @classmethod
    def of(cls, sides: tuple[float, float] | None, axes: int) -> Support:
        """Return the support of a rectangle in the first two of so many axes, or of a point."""
        if sides is None:
            point = np.append(np.zeros(axes), 1.0)[:, None]
            return cls(point, point, point, 0.0, 0.0)
        rules = [gauss_rule(sides, order) for order in (_COARSE, _MIDDLING, _FINE)]
        coarse, middling, fine = (
            np.ascontiguousarray(np.vstack([offsets.T, np.zeros((axes - 2, len(weights))), weights]))
            for offsets, weights in rules
        )
        diagonal = math.hypot(*sides)
        return cls(coarse, middling, fine, (_NEAR * diagonal) ** 2, (_CLOSE * diagonal) ** 2)
