"""The colours of a map, and the round numbers that they run between."""

from __future__ import annotations

import colorsys
import math

import numpy as np

from .._framework.arrays import Floats

# Stops of viridis and magma, which stay legible in grey and for colour-blind readers, a cyclic and a diverging ramp.
RAMPS = {
    "values": ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"),
    "angles": ("#e2d9e2", "#6276ba", "#2f1436", "#b25652", "#e2d9e2"),
    "error": ("#fcfdbf", "#fc8961", "#b73779", "#51127c", "#000004"),
    "probability": ("#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"),
    "change": ("#b2182b", "#f4a582", "#f7f7f7", "#92c5de", "#2166ac"),
}
_CUT = 0.02  # of the cells at each end, which get the end's colour
# In a small survey one outlier lifts more cells than that. So the ends also stay near the bulk, in its own spans.
_BULK, _FENCE = 0.12, 1.5


def class_colour(index: int) -> tuple[int, int, int]:
    """Return the red, green and blue of a class. Steps of the golden angle keep any number of hues apart."""
    red, green, blue = colorsys.hls_to_rgb((0.58 + 0.381966 * index) % 1.0, (0.55, 0.7, 0.42)[index % 3], 0.55)
    return round(255 * red), round(255 * green), round(255 * blue)


def round_numbers(low: float, high: float, steps: int = 6) -> list[float]:
    """Return at most about so many even, round steps, from at or below ``low`` to at or above ``high``."""
    least = max(high - low, 1e-9 * max(abs(low), abs(high))) / steps or 1.0
    exponent = math.floor(math.log10(least))
    step = next(size for size in (float(f"{digits}e{exponent}") for digits in (1, 2, 2.5, 5, 10)) if size >= least)
    first = math.floor(low / step + 1e-6)
    return [float(f"{index * step:.13g}") for index in range(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)]


def stretch(values: Floats) -> list[float]:
    """Return the legend's numbers for some of a map's values. A few extreme cells do not set them."""
    if not len(known := values[np.isfinite(values)]):
        return []
    low, lower, upper, high = np.quantile(known, [_CUT, _BULK, 1.0 - _BULK, 1.0 - _CUT]).tolist()
    if upper - lower > 1e-3 * (high - low):
        low, high = max(low, lower - _FENCE * (upper - lower)), min(high, upper + _FENCE * (upper - lower))
    return round_numbers(low, high, 8) if high > low else round_numbers(float(known.min()), float(known.max()), 8)
