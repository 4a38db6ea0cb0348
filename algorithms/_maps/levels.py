"""The levels of a contour map."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

import numpy as np

from ...kriging_core import KrigingError
from .._framework.arrays import Floats
from .._framework.run import Run
from .._outputs.legend import round_numbers

_MOST_LEVELS, _USUAL = 1000, 14
_SKEWED = 0.2  # values are skewed if their median lies within this share of their span from the least
_WIDE = 15.0  # and if the high ones are so many times the low ones
_DECADES = 3


class Levels(NamedTuple):
    """Some ascending ``values``, and which of them ``are_index`` contours."""

    values: list[float]
    are_index: list[bool]

    def intervals(self, span: float) -> Floats:
        """Return the mean step from each level to its neighbours. A lone level has a tenth of the values' span."""
        return np.gradient(self.values) if len(self.values) > 1 else np.full(len(self.values), 0.1 * span)


def levels_of(run: Run, values: Floats) -> Levels:
    """Return those of LEVELS or INTERVAL, or else about ten round ones. Only those within the values count."""
    if run.given("LEVELS") and run.given("INTERVAL"):
        raise KrigingError(
            "{one} cannot be combined with {other}. Give one or the other.", one="LEVELS", other="INTERVAL"
        )
    low, high = float(values.min()), float(values.max())
    if run.given("LEVELS"):
        levels = _listed(run.text("LEVELS"))
    elif (step := run.number("INTERVAL")) is not None:
        if not step > 0.0 or (high - low) / step > _MOST_LEVELS:
            raise KrigingError(
                "INTERVAL={step:g} must be above zero, and give at most {most:,} levels from {low:g} to {high:g}.",
                step=step,
                most=_MOST_LEVELS,
                low=low,
                high=high,
            )
        levels = [float(f"{k * step:.13g}") for k in range(math.floor(low / step), math.ceil(high / step) + 1)]
    else:
        levels = _round_levels(values)
    inside = [(level, is_index) for level, is_index in zip(levels, _are_index(levels)) if low < level < high]
    return Levels([level for level, _ in inside], [is_index for _, is_index in inside])


def _listed(text: str) -> list[float]:
    """With semicolons between the levels, a comma is a decimal mark."""
    words = re.findall(r"[^;\s]+", text.replace(",", "." if ";" in text else " "))
    try:
        levels = sorted(set(map(float, words)))
    except ValueError:
        levels = [math.nan]
    if not (0 < len(levels) <= _MOST_LEVELS and np.isfinite(levels).all()):
        raise KrigingError("LEVELS must be at most {most:,} numbers, such as 1,2,5,10.", most=_MOST_LEVELS)
    return levels


def _round_levels(values: Floats) -> list[float]:
    least, low, median, high, most = np.quantile(values, [0.002, 0.05, 0.5, 0.998, 1.0]).tolist()
    if low >= 0.0 and median - least < _SKEWED * (high - least) and high > _WIDE * low:
        first = max(low, most / 10.0**_DECADES)
        powers = range(math.floor(math.log10(first)), math.ceil(math.log10(most)) + 1)
        return [level for power in powers for digit in (1, 2, 5) if (level := float(f"{digit}e{power}")) >= first]
    if high <= least:
        least = float(values.min())
        high = most
    return round_numbers(least, high, _USUAL)


def _are_index(levels: list[float]) -> list[bool]:
    """Of even levels, those at every fifth step from zero are, or every fourth if that is rounder."""
    steps = np.diff(levels)
    if len(steps) and np.allclose(steps, steps[0], 1e-6, 0.0):
        every = 4 if f"{steps[0]:.3e}".startswith("2.500") else 5
        return [round(level / steps[0]) % every == 0 for level in levels]
    powers = [level > 0.0 and f"{level:e}".startswith("1.000000") for level in levels]
    return powers if any(powers) else [index % 5 == 0 for index in range(len(levels))]
