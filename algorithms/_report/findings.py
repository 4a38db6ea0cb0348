"""The core's findings in words: how good the map is, what looks wrong, and what to do about it."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...kriging_core import Finding, Spline, Surface, Validation
from .._framework.arrays import Floats

_GRADES = ((0.75, "very good"), (0.5, "good"), (0.25, "fair"), (-math.inf, "poor"))
_WORDS = {
    "no_structure": "There is almost no spatial structure: neighbours are hardly more alike than distant points, so "
    "the map is little better than the mean. Closer samples would be needed.",
    "skew": "The values are skewed ({skewness:.1f}), so a few extremes rule the fit. {unskew}",
    "trend": "There is a trend: a tilted plane explains {share:.0%} of the variance. That matters little between the "
    "points. To map beyond them, try universal kriging.",
    "errors_too_small": "The standard errors are too small: the real errors are {ratio:.1f} times as large. {refit}",
    "errors_too_large": "The standard errors are too large: the real errors are {ratio:.0%} of them. {refit}",
    "overshoot": "The map runs from {low:.4g} to {high:.4g}, far beyond the values ({least:.4g} to {most:.4g}). A "
    "smooth model or a trend overshoots in gaps and past the edge: {roughen}.",
}
_CURES = {
    "refit": "Leave the variogram's parameters blank to have them fitted, or check the points that fit worst.",
    "roughen": "raise the nugget, or try MODEL=exponential",
}
_SPLINE_CURES = {
    "refit": "Change SMOOTHING, or use kriging, which fits its model to the data.",
    "roughen": "raise SMOOTHING",
}


def opening(surface: Surface, observed: Floats, validation: Validation | None) -> list[str]:
    """Return the report's verdict, and then a sentence or two for each thing that looks wrong."""
    if np.ptp(observed) == 0.0:
        return ["Every measurement has the same value, so the map is flat."]
    if validation is None:
        return ["There are too few points to check the map."]
    grade = next(word for least, word in _GRADES if validation.explained >= least)
    verdict = (
        f"The map is {grade}. Each point, predicted from the others, is typically missed by {validation.rmse:.3g}. "
        f"The values vary by {observed.std():.3g}, so the map explains {max(validation.explained, 0.0):.0%} of their "
        f"variance. Its 95% intervals hold {validation.coverage:.0%} of the points."
    )
    return [verdict, *([_worded(found, surface) for found in surface.diagnose(validation)] or ["Nothing looks wrong."])]


def map_warnings(surface: Surface, low: float, high: float) -> Iterator[str]:
    """Yield the warnings about a raster with this least and greatest value."""
    if math.isnan(low):
        yield "Every cell is empty. Check the extent and PIXEL_SIZE, and any MASK, RADIUS or TAPER_RANGE."
    else:
        yield from (_worded(one, surface) for one in surface.diagnose(span=(low, high)) if one.kind == "overshoot")


def _worded(finding: Finding, surface: Surface) -> str:
    numbers = finding.numbers
    has_logarithms = numbers.get("skewness", 0.0) > 0.0 and numbers["least"] > 0.0
    unskew = "Try TRANSFORM=log." if has_logarithms else "Check the extremes for mistakes."
    cures = _SPLINE_CURES if isinstance(surface, Spline) else _CURES
    return _WORDS[finding.kind].format(**numbers, **cures, unskew=unskew)
