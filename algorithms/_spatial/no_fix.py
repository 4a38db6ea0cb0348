"""Rows at exactly 0, 0, which a logger writes while its GPS has no fix."""

from __future__ import annotations

import numpy as np

from .._framework.arrays import Flags, Floats

# In diagonals of the other points' box. A local grid often begins at 0, 0, and a survey in degrees seldom does.
_FAR_IN_DEGREES, _FAR_ON_A_GRID = 0.1, 1.0


def without_fix(points: Floats, in_degrees: bool) -> Flags:
    """Return which points are at 0, 0, if several are and the survey lies elsewhere."""
    at_origin: Flags = (points[:, 0] == 0.0) & (points[:, 1] == 0.0)
    if at_origin.sum() < 2:
        return np.zeros(len(points), bool)
    others = points[~at_origin & np.isfinite(points).all(axis=1)]
    if not len(others):
        return np.zeros(len(points), bool)
    low, high = others.min(axis=0), others.max(axis=0)
    gap = np.linalg.norm(np.clip(0.0, low, high))
    diagonal = np.linalg.norm(high - low)
    return at_origin & bool(gap > (_FAR_IN_DEGREES if in_degrees else _FAR_ON_A_GRID) * diagonal > 0.0)
