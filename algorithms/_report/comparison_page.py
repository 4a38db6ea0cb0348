"""The report that sets the methods of interpolation side by side."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...kriging_core import Comparison, MethodScore, Monitor
from .._framework.arrays import Floats
from .._framework.language import tr
from .._inputs.survey import Survey
from .._maps.layout import Layout
from .._spatial.grid import Grid, grid_around
from .._spatial.mask import Mask, SampledCover
from . import html
from .captions import Captions
from .methods import VALIDATION, methods_section
from .preview import Preview

_NAMES = {
    "automatic": "Automatic kriging",
    "ordinary": "Ordinary kriging",
    "drift": "Kriging with a linear drift",
    "spline": "Thin-plate spline",
    "idw": "Inverse distance (IDW)",
    "tin": "Triangles (TIN)",
    "nearest": "Nearest point",
}


def summary(comparison: Comparison) -> list[str]:
    """Return which method is best, and which differences are beyond chance."""
    best, *others = comparison.scores
    template = "{method} has the least error on {count:,} hidden points: an RMSE of {rmse:.3g}."
    said = [tr(template, method=_name(best), count=comparison.count, rmse=best.rmse)]
    if close := [_name(score) for score in others if not score.is_clearly_worse]:
        said.append(tr("These differ from it by no more than chance: {methods}.", methods=", ".join(close)))
    if worse := [_name(score) for score in others if score.is_clearly_worse]:
        said.append(tr("These are clearly worse: {methods}.", methods=", ".join(worse)))
    return said


def write_comparison(path: Path, survey: Survey, comparison: Comparison, monitor: Monitor) -> None:
    """Write the page."""
    from .map_plots import small_multiples

    run = survey.run
    errors = (html.with_unit(run, tr(name)) for name in ("RMSE", "Mean absolute error", "Mean error"))
    header = tr("Method"), *errors, tr("Clearly worse"), html.with_unit(run, "CRPS")
    sections = [
        html.tag("h2", tr("Answer")),
        html.tag("p", " ".join(summary(comparison)), "answer"),
        html.table([*header, tr("Inside the 95% intervals")], map(_row, comparison.scores)),
        html.note(tr("Lower is better for the errors and the CRPS. Only kriging and the spline state an interval.")),
        html.verdict_box(html.remarks(run)) if run.warnings else "",
    ]
    if survey.covariates.can_be_mapped:
        picture = small_multiples(*_maps(survey, comparison, monitor), None, Captions.of(run))
        sections.append(html.figure(tr("Maps"), picture, tr("All the maps have one colour scale.")))
    fairness = tr(
        "IDW has the power {power:g} and {count} neighbours, with which it predicted these points best. Outside the "
        "triangles, TIN takes the nearest point. A method is clearly worse if its mean squared error exceeds the best "
        "one by more than two standard errors of their difference.",
        power=comparison.idw_power,
        count=comparison.idw_neighbours,
    )
    sections.append(methods_section([tr(VALIDATION), fairness]))
    title = run.text("TITLE") or survey.titled(f"{survey.subject} ({run.algorithm.displayName()})")
    html.save_page(path, run, survey.crs, title, sections)


def _name(score: MethodScore) -> str:
    return tr(_NAMES[score.method])


def _row(score: MethodScore) -> list[str]:
    errors = (f"{error:.3g}" for error in (score.rmse, score.mae, score.mean_error))
    intervals = [f"{score.crps:.3g}", f"{score.coverage_95:.0%}"] if math.isfinite(score.crps) else ["", ""]
    return [_name(score), *errors, tr("yes") if score.is_clearly_worse else tr("no"), *intervals]


def _maps(survey: Survey, comparison: Comparison, monitor: Monitor) -> tuple[Grid, dict[str, Floats]]:
    run = survey.run
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    grid = Preview(Layout(grid_around(run, survey.points, survey.crs))).layout.grid
    cover = mask or SampledCover(survey.area_around(survey.points), survey.points)
    is_inside = cover.covers(grid, slice(0, grid.rows), slice(0, grid.columns))
    places = np.stack(np.meshgrid(*grid.centres()), axis=-1)[is_inside]
    covariates = survey.covariates.at(places, monitor.part(0.0, 0.0))
    layers = {}
    for number, score in enumerate(comparison.scores):
        monitor.report(number / len(comparison.scores))
        layers[_name(score)] = np.full(is_inside.shape, np.nan)
        layers[_name(score)][is_inside] = comparison.predict(score.method, places, covariates=covariates)
    return grid, layers
