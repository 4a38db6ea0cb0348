"""How good each map of a series is."""

from __future__ import annotations

import math
from typing import NamedTuple


class Score(NamedTuple):
    """A row of OUTPUT_SCORES."""

    map: str
    points: int = 0
    variogram: str = ""
    rmse: float = math.nan
    crps: float = math.nan
    coverage_95: float = math.nan
    explained: float = math.nan
    problem: str = ""
    map_rmse: float = math.nan
