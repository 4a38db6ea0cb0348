"""How good a map is: its typical error, how it stands beside the simple methods, and the grade that follows."""

from __future__ import annotations

import contextlib
import math

import numpy as np

from ...kriging_core import KrigingError, MethodScore, Monitor, Surface, Validation, compare_methods
from .._framework.language import tr
from .._inputs.survey import Survey
from .answers import in_unit

# Each with the least share of the variance that the map must explain
_GRADES = (
    (0.75, "The map is very good.", "Use it, and look at the standard error before you rely on one place."),
    (
        0.5,
        "The map is good.",
        "Use it for the broad pattern. More points would help most where the standard error is largest.",
    ),
    (0.25, "The map is fair.", "Trust its large features and not its small ones."),
    (-math.inf, "The map is poor.", "Do not base a decision on its pattern yet."),
)
_FAIR = 2
_BEHIND = 1.1  # times a simple method's RMSE; a map that is clearly so far behind is no better than fair


def checked(survey: Survey, surface: Surface, monitor: Monitor) -> Validation | None:
    """Return the validation at the map's distances, unless the points are too few or all alike."""
    if surface.sites <= len(surface.coefficients) + 2 or not np.ptp(survey.model.observed(survey.values[surface.used])):
        return None
    return surface.cross_validate(map_distances=True, progress=monitor.quiet())


def verdict(
    survey: Survey, surface: Surface, validation: Validation | None, monitor: Monitor
) -> tuple[list[str], bool]:
    """Return the paragraphs, and whether they find nothing to warn of."""
    if np.ptp(survey.model.observed(survey.values[surface.used])) == 0.0:
        return [
            tr("Every measurement has the same value, so the map is flat. Check that this is the right field.")
        ], False
    if validation is None:
        return [tr("There are too few points to check the map. Treat it as a sketch, and add points.")], False
    error = validation.map_rmse if math.isfinite(validation.map_rmse) else validation.rmse
    explained = 1.0 - (error / validation.spread) ** 2 if validation.spread else 0.0
    rank = next(rank for rank, (least, _, _) in enumerate(_GRADES) if explained >= least)
    scores = _beside_simple_methods(surface, monitor)
    is_behind = bool(scores) and scores["automatic"].is_clearly_worse
    is_behind = is_behind and scores["automatic"].rmse > _BEHIND * min(score.rmse for score in scores.values())
    rank = max(rank, _FAIR) if is_behind else rank
    said = [
        tr(_GRADES[rank][1]),
        tr(
            "The typical error (RMSE) of its cells is {error}, within the sampled area.",
            error=in_unit(survey.run, f"{error:.3g}"),
        ),
        tr(
            "The standard deviation of the values is {spread}, so the map explains {share:.0%} of their variance.",
            spread=in_unit(survey.run, f"{validation.spread:.3g}"),
            share=max(explained, 0.0),
        ),
        tr("In cross-validation, its 95% intervals hold {share:.0%} of the points.", share=validation.coverage),
        tr(_GRADES[rank][2]),
        *(_ways_to_do_better(survey) if rank >= _FAIR else ()),
    ]
    paragraphs = [" ".join(said)]
    if scores:
        paragraphs.append(_of_simple_methods(scores, is_behind))
    if of_lines := validation.of_lines:
        template = (
            "When a whole line is hidden, its RMSE is {rmse:.3g}. That leaves a wider gap than the map has to bridge, "
            "so the map is better than this."
        )
        paragraphs.append(tr(template, rmse=of_lines.rmse))
    return paragraphs, rank < _FAIR


def _ways_to_do_better(survey: Survey) -> list[str]:
    said = [tr("To do better, check the points that fit worst, or sample more closely.")]
    if not survey.run.algorithm.parameterDefinition("MODEL"):  # heights have no other settings to try
        return said
    if survey.model.transform != "auto":
        said.append(tr("Try Automatic kriging."))
    if not survey.covariates.names:
        said.append(tr("A raster that explains the values would help as a covariate."))
    return said


def _beside_simple_methods(surface: Surface, monitor: Monitor) -> dict[str, MethodScore]:
    with contextlib.suppress(KrigingError):  # they serve only plain numbers at points
        return {score.method: score for score in compare_methods(surface, ("idw", "nearest"), progress=monitor).scores}
    return {}


def _of_simple_methods(scores: dict[str, MethodScore], is_behind: bool) -> str:
    ratios = {name: scores[name].rmse / (scores["automatic"].rmse or 1.0) for name in ("idw", "nearest")}
    said = tr(
        "On the same hidden points, inverse distance weighting (IDW) has {idw:.2f} times this map's error, and the "
        "nearest point has {nearest:.2f} times.",
        **ratios,
    )
    if is_behind:
        return said + " " + tr("So a simpler method is clearly better here. See 'Compare interpolation methods'.")
    return said
