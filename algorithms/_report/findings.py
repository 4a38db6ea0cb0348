"""The core's findings in words: what looks wrong, its cause in this run, and what to do about it.

Each cure is chosen from what the run did. Where the user has fixed any of the variogram, every cure of the model is to
leave it blank, and otherwise none is. So no two cures contradict each other.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...kriging_core import Finding, Fixed, Spline, Surface, Validation
from .._framework.language import tr
from .._inputs.survey import Survey

_MUCH_BEYOND = 0.1  # of the map; more is also said in the report
SUSPECT_Z = 4.0  # standard errors
_WORDS = {
    "no_structure": "There is almost no spatial structure: neighbours are hardly more alike than distant points, so "
    "the map is little better than the mean.",
    "skew": "The values are skewed ({skewness:.1f}), so a few extremes rule the fit. Try TRANSFORM=auto.",
    "trend": "There is a trend: a tilted plane explains {share:.0%} of the variance. That matters little between the "
    "points. To map beyond them, try universal kriging.",
    "errors_too_small": "The standard errors are too small: the real errors are {ratio:.1f} times as large.",
    "errors_too_large": "The standard errors are too large: the real errors are {ratio:.0%} of them.",
    "own_patterns": "Some of the {times} times vary far more than the others, and one variogram for all smooths their "
    "patterns away. Use 'Krige a series' (fastkriging:krigeseries), which gives each its own.",
    "flat": "The map is nearly flat although the values vary: under this variogram, a point tells next to "
    "nothing about a cell {gap:.3g} away.",
    "streaks": "The map may be streaky: the variogram's anisotropy, with a ratio of {ratio:.2g}, runs along the "
    "survey's lines, where an error of each line would put it too.",
    "no_error": "There is only one value, so the map is flat and its standard error of "
    "zero means nothing. For an error map, give VARIOGRAM.",
    "below_zero": "The map goes below zero, to {low:.4g}, although no value does. If that is impossible, set "
    "MINIMUM=0.",
    "above_whole": "The map goes above {whole:g}, to {high:.4g}, although no value does. If that is impossible, set "
    "MAXIMUM={whole:g}.",
    "held_at_zero": "The covariates would take the map below zero. It was held at zero, because no value is negative. "
    "If the values can be negative, give a lower MINIMUM.",
    "overshoot": "The map runs from {low:.4g} to {high:.4g}, far beyond the values ({least:.4g} to {most:.4g}).",
}
_LEAVE_BLANK = "Leave the variogram's parameters blank to have them fitted."


def poor_fits(validation: Validation) -> list[str]:
    """Return a remark on the points that the table of the worst fits says to check, if there are any."""
    sizes = np.abs(validation.z_score[np.isfinite(validation.z_score)])
    if not (count := int((sizes > SUSPECT_Z).sum())):
        return []
    template = "{count:,} points are more than {limit:g} standard errors from the prediction, by up to {most:.3g}."
    if count == 1:
        template = "One point is more than {limit:g} standard errors from the prediction, by up to {most:.3g}."
    remark = tr(template, count=count, limit=SUSPECT_Z, most=sizes.max())
    return [f"{remark} {tr('See the table of the points that fit worst, and check for mistakes.')}"]


def span_of(values: Any) -> tuple[float, float] | None:
    """Return the least and the greatest of a map's values, if it has any."""
    known = np.asarray(values)[np.isfinite(values)]
    return (float(known.min()), float(known.max())) if len(known) else None


def log_findings(
    survey: Survey, surface: Surface, validation: Validation | None = None, span: tuple[float, float] | None = None
) -> None:
    """Log what looks wrong. Skew and trend are advice, and the others are warnings."""
    run = survey.run
    for finding in surface.diagnose(validation, span):
        said = f"{tr(_WORDS[finding.kind], **finding.numbers)} {_cure(finding, survey, surface)}".strip()
        (run.advise if finding.kind in ("skew", "trend") else run.warn)(said)
    if (share := survey.covariates.share_beyond) is not None and uses_covariates(surface):
        template = (
            "In {share:.1%} of the map, a covariate lies beyond its range at the points. Its effect goes straight on "
            "there, which no point can check."
        )
        (run.advise if share > _MUCH_BEYOND else run.log)(tr(template, share=share))


def uses_covariates(surface: Surface) -> bool:
    """Return whether the map follows any covariate."""
    return surface.record.choice("covariates") in ("linear", "learnt")


def _cure(finding: Finding, survey: Survey, surface: Surface) -> str:
    """Return the sentences that follow a finding whose cure depends on the run."""
    is_fixed = survey.model.variogram != Fixed()
    if finding.kind == "overshoot":
        return _of_overshoot(survey, surface, is_fixed)
    if finding.kind.startswith("errors_too") and isinstance(surface, Spline):
        return tr("Use kriging, which fits its model to the data.")
    if finding.kind.startswith("errors_too") and survey.model.error_model == "stationary":
        cure = tr("Set ERROR_MODEL=local, or check the points that fit worst.")
        return f"{tr(_LEAVE_BLANK)} {cure}" if is_fixed else cure
    if finding.kind.startswith("errors_too"):
        return tr(_LEAVE_BLANK) if is_fixed else tr("Check the points that fit worst.")
    if finding.kind in ("flat", "streaks") and is_fixed:
        return tr(_LEAVE_BLANK)
    if finding.kind == "streaks":
        return tr("If the ground has no such direction, set RATIO=1.")
    if finding.kind in ("flat", "no_structure") and survey.covariates.names:
        return tr("Sample more closely.")
    if finding.kind in ("flat", "no_structure"):
        return tr("If a raster explains the values, give it as a covariate. Otherwise sample more closely.")
    return ""


def _of_overshoot(survey: Survey, surface: Surface, is_fixed: bool) -> str:
    if isinstance(surface, Spline):
        return tr("A spline overshoots in gaps and past the edge: raise SMOOTHING.")
    if uses_covariates(surface) and survey.covariates.share_beyond:
        return tr(
            "A covariate goes beyond its range at the points, and its effect goes straight on there. If that is "
            "wrong, check it for no-data codes, or give a MASK."
        )
    if surface.record.choice("transform") in ("log", "boxcox"):
        return tr(
            "The way back from the transform magnifies gaps and edges: give a MASK around the points, or set MAXIMUM."
        )
    if survey.model.trend != "none" or uses_covariates(surface):
        return tr("The trend goes on past the points: give a MASK around them.")
    if is_fixed:
        return f"{tr('A smooth model overshoots in gaps and past the edge.')} {tr(_LEAVE_BLANK)}"
    return tr(
        "A smooth model overshoots in gaps and past the edge: try MODEL=exponential, or give a MASK around the points."
    )
