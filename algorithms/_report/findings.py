"""The report's opening sentences: how good the map is, and what looks wrong."""

from __future__ import annotations

import numpy as np

from ...kriging_core._runtime.arrays import Floats
from ...kriging_core._workflows.validation import Validation
from .._inputs.survey import Survey

_GRADES = ((0.75, "very good"), (0.5, "good"), (0.25, "fair"), (-np.inf, "poor"))
_NO_STRUCTURE = 0.1  # of the variance explained
_SKEWED = 1.2
_TREND = 0.4  # of the variance explained by a plane


def findings(survey: Survey, validation: Validation | None) -> list[str]:
    """Return a verdict, and then a sentence or two for each thing that looks wrong."""
    if survey.values.min() == survey.values.max():
        return ["Every measurement has the same value, so the map is flat."]
    if validation is None:
        return ["There are too few points to check the map."]
    scores, spread = validation.scores(), survey.values.std()
    explained = 1.0 - (scores["RMSE"] / spread) ** 2
    grade = next(word for least, word in _GRADES if explained >= least)
    verdict = (
        f"The map is {grade}. Each point, predicted from the others, is typically missed by {scores['RMSE']:.3g}. "
        f"The values vary by {spread:.3g}, so the map explains {max(explained, 0.0):.0%} of their variance. "
        f"Its 95% intervals hold {scores['COVERAGE_95']:.0%} of the points."
    )
    problems = [_structure(explained), _skew(survey), _trend(survey), _errors(survey, validation)]
    return [verdict, *([problem for problem in problems if problem] or ["Nothing looks wrong."])]


def _structure(explained: float) -> str:
    return bool(explained < _NO_STRUCTURE) * (
        "There is almost no spatial structure: neighbours are hardly more alike than distant points, so the map is "
        "little better than the mean. Closer samples would be needed."
    )


def _skew(survey: Survey) -> str:
    if survey.threshold is not None or survey.settings.log or survey.run.given("SMOOTHING"):
        return ""
    skewness = float(np.mean(((survey.values - survey.values.mean()) / survey.values.std()) ** 3))
    cure = "Try TRANSFORM=log." if skewness > 0.0 and survey.values.min() > 0.0 else "Check the extremes for mistakes."
    return (abs(skewness) > _SKEWED) * f"The values are skewed ({skewness:.1f}), so a few extremes rule the fit. {cure}"


def _trend(survey: Survey) -> str:
    has_drift = survey.settings.trend != "none" or survey.covariates.names or survey.run.given("SMOOTHING")
    if has_drift or survey.axis or not survey.space.has_north or len(survey.values) < 20:
        return ""
    places = survey.space.cartesian(survey.points)[:, :2]
    places, values = places - places.mean(axis=0), survey.values - survey.values.mean()
    plane: Floats = np.einsum("ij,j->i", places, np.linalg.lstsq(places, values, rcond=None)[0])
    share = float(plane.var() / values.var())
    return (share > _TREND) * (
        f"There is a trend: a tilted plane explains {share:.0%} of the variance. That matters little between the "
        "points. To map beyond them, try universal kriging."
    )


def _errors(survey: Survey, validation: Validation) -> str:
    ratio = float(np.sqrt(np.mean(validation.z_score**2)))
    slack = 1.2 + 1.5 / len(survey.values) ** 0.5  # chance alone moves the ratio in a small survey
    cure = "Leave the variogram's parameters blank to have them fitted, or check the points that fit worst."
    if survey.run.given("SMOOTHING"):
        cure = "Change SMOOTHING, or use kriging, which fits its model to the data."
    if ratio > slack:
        return f"The standard errors are too small: the real errors are {ratio:.1f} times as large. {cure}"
    return (ratio < 1.0 / slack) * f"The standard errors are too large: the real errors are {ratio:.0%} of them. {cure}"
