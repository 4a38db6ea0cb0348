"""TOTAL: maps that are parts of a whole."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError


def add_up(parts: ArrayLike, total: float, doubts: ArrayLike | None = None) -> Floats:
    """Return separate predictions of the parts, moved so that they add up to ``total`` and none is negative.

    ``parts`` has a layer for each part. What they lack or have too much is shared out in proportion to each one's value
    times its entry in ``doubts``, such as its mean square error over its mean. So a part that is absent stays absent.

    Examples
    --------
    >>> add_up([[60, 70], [20, 0], [0, 40]], 100).round(1).tolist()
    [[75.0, 63.6], [25.0, 0.0], [0.0, 36.4]]
    """
    layers = np.maximum(as_numbers(parts, "parts"), 0.0)
    shares = np.ones(len(layers)) if doubts is None else as_numbers(doubts, "doubts")
    if not (0.0 < total < 1e30 and shares.shape == layers.shape[:1] and (shares >= 0.0).all()):
        raise KrigingError("TOTAL must be a finite number above zero, and each part needs a doubt of zero or more.")
    layers += 1e-12 * total * ~layers.any(axis=0)
    weights = layers * (shares + 1e-6 * (shares.max() or 1.0)).reshape(-1, *[1] * (layers.ndim - 1))
    moved = np.maximum(layers + (total - layers.sum(axis=0)) * weights / weights.sum(axis=0), 0.0)
    return np.asarray(moved * (total / moved.sum(axis=0)))
