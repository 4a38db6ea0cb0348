"""The core's findings in words: how good the map is, what looks wrong, and what to do about it."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...kriging_core import Finding, Fixed, Spline, Surface, Validation
from .._framework.arrays import Floats
from .._inputs.survey import Survey
from .words import covariate_use

_MUCH_BEYOND = 0.1  # of the map; more is also said in the report
SUSPECT_Z = 4.0  # standard errors
_GRADES = (
    (0.75, "very good", "Use it, and look at the standard error before you rely on one place."),
    (0.5, "good", "Use it for the broad pattern. More points would help most where the standard error is largest."),
    (0.25, "fair", "Trust its large features and not its small ones. {better}"),
    (-math.inf, "poor", "Do not base a decision on its pattern yet. {better}"),
)
_BETTER = (
    "To do better, check the points that fit worst, {automatic}give a raster that explains the values as a covariate, "
    "or sample more closely."
)
_WORDS = {
    "no_structure": "There is almost no spatial structure: neighbours are hardly more alike than distant points, so "
    "the map is little better than the mean. If a raster explains the values, give it as a covariate. Otherwise "
    "sample more closely.",
    "skew": "The values are skewed ({skewness:.1f}), so a few extremes rule the fit. Try TRANSFORM=auto.",
    "trend": "There is a trend: a tilted plane explains {share:.0%} of the variance. That matters little between the "
    "points. To map beyond them, try universal kriging.",
    "errors_too_small": "The standard errors are too small: the real errors are {ratio:.1f} times as large. {refit}",
    "errors_too_large": "The standard errors are too large: the real errors are {ratio:.0%} of them. {refit}",
    "own_patterns": "Some of the {times} times vary far more than the others, and one variogram for all smooths their "
    "patterns away. Use 'Krige a series' (fastkriging:krigeseries), which gives each its own.",
    "flat": "The map is nearly flat although the values vary: under this variogram, a point tells next to "
    "nothing about a cell {gap:.3g} away. {unflatten}",
    "streaks": "The map may be streaky: the variogram's anisotropy, with a ratio of {ratio:.2g}, runs along the "
    "survey's lines, where an error of each line would put it too. Set RATIO=1, or leave the variogram blank.",
    "no_error": "There is only one value, so the map is flat and its standard error of "
    "zero means nothing. For an error map, give VARIOGRAM.",
    "below_zero": "The map goes below zero, to {low:.4g}, although no value does. If that is impossible, set "
    "MINIMUM=0.",
    "above_whole": "The map goes above {whole:g}, to {high:.4g}, although no value does. If that is impossible, set "
    "MAXIMUM={whole:g}.",
    "overshoot": "The map runs from {low:.4g} to {high:.4g}, far beyond the values ({least:.4g} to {most:.4g}). A "
    "smooth model or a trend overshoots in gaps and past the edge: {roughen}.",
}
_GIVEN = "Leave the variogram's parameters blank to have them fitted."
_NO_STRUCTURE = "If a raster explains the values, use Universal kriging. Otherwise closer samples are needed."
_CURES = {
    "refit": "Leave the variogram's parameters blank and set ERROR_MODEL=local, or check the points that fit worst.",
    "roughen": "try MODEL=exponential, or give a MASK around the points",
}
_SPLINE_CURES = {
    "refit": "Change SMOOTHING, or use kriging, which fits its model to the data.",
    "roughen": "raise SMOOTHING",
}


def verdict(observed: Floats, validation: Validation | None, is_automatic: bool) -> str:
    """Return how good the map is, from a validation at its distances, and what to do next."""
    if np.ptp(observed) == 0.0:
        return "Every measurement has the same value, so the map is flat. Check that this is the right field."
    if validation is None:
        return "There are too few points to check the map. Treat it as a sketch, and add points."
    grade, step = next(words for least, *words in _GRADES if validation.explained >= least)
    spread = validation.spread
    return (
        f"The map is {grade}. In cross-validation, the typical error (RMSE) is {validation.rmse:.3g}. The standard "
        f"deviation of the values is {spread:.3g}, so the map explains {max(validation.explained, 0.0):.0%} of their "
        f"variance. Its 95% intervals hold {validation.coverage:.0%} of the points. "
        + step.format(better=_BETTER.format(automatic="" if is_automatic else "try Automatic kriging, "))
    )


def poor_fits(validation: Validation) -> list[str]:
    """Return a remark on the points that the table of the worst fits says to check, if there are any."""
    sizes = np.abs(validation.z_score[np.isfinite(validation.z_score)])
    if not (count := int((sizes > SUSPECT_Z).sum())):
        return []
    subject = "One point is" if count == 1 else f"{count:,} points are"
    return [
        f"{subject} more than {SUSPECT_Z:g} standard errors from the prediction, by up to {sizes.max():.3g}. See the "
        "table of the points that fit worst, and check for mistakes."
    ]


def span_of(values: Any) -> tuple[float, float] | None:
    """Return the least and the greatest of a map's values, if it has any."""
    known = np.asarray(values)[np.isfinite(values)]
    return (float(known.min()), float(known.max())) if len(known) else None


def log_findings(
    survey: Survey, surface: Surface, validation: Validation | None = None, span: tuple[float, float] | None = None
) -> None:
    """Log what looks wrong. Skew and trend are advice, and the others are warnings."""
    for finding in surface.diagnose(validation, span):
        (survey.run.advise if finding.kind in ("skew", "trend") else survey.run.warn)(_worded(finding, survey, surface))
    if (share := survey.covariates.share_beyond) is not None and covariate_use(surface.variogram) != "unused":
        said = f"In {share:.1%} of the map, a covariate lies beyond its range at the points, so its effect is a guess."
        (survey.run.advise if share > _MUCH_BEYOND else survey.run.feedback.pushInfo)(said)


def _worded(finding: Finding, survey: Survey, surface: Surface) -> str:
    numbers, cures = finding.numbers, dict(_SPLINE_CURES if isinstance(surface, Spline) else _CURES)
    if survey.model.transform == "log":
        cures["roughen"] = "give a MASK around the points, or set MAXIMUM"
    cures["unflatten"] = _GIVEN if survey.model.variogram != Fixed() else _NO_STRUCTURE
    return _WORDS[finding.kind].format(**numbers, **cures)
