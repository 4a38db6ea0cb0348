"""The report of a sampling plan."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from ...kriging_core import Monitor, SamplePlan, Surface
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.constraints import Constraints
from .._inputs.survey import Survey
from .._maps.layout import Layout
from .._maps.zones import Zones
from .._outputs.plans import in_degrees
from .._spatial.grid import grid_around
from .._spatial.mask import PolygonCover
from . import html
from .answers import MOST_ROWS
from .methods import methods_of, methods_section
from .preview import Preview, preview_of_zones

_MOST_OF_THE_GAIN = 0.8
_CURVE = "Where the curve flattens, more samples add little."
_SEARCH = (
    "The new samples were chosen one after another, and then exchanged while that helped (Fedorov 1972). The expected "
    "errors take the variogram as known."
)
_COVER = (
    "The samples are the centres of compact areas of the mask, found by k-means (Walvoort et al. 2010). A tenth of "
    "them lie close beside another, so that a nugget can be fitted (Lark and Marchant 2018)."
)


def write_plan_report(
    path: Path,
    survey: Survey,
    surface: Surface,
    ground: Zones,
    plan: SamplePlan,
    threshold: float | None,
    monitor: Monitor,
) -> None:
    """Write the page of a plan that follows a survey."""
    from . import map_plots, plots

    monitor.report(0.0, "Writing the report.")
    run = survey.run
    preview = preview_of_zones(survey, ground, threshold)
    preview.complete(survey, surface, monitor.quiet())
    overlay = map_plots.Overlay(
        survey.points[surface.used], survey.model.barriers.lines if survey.model.barriers else ()
    )
    if threshold is None:
        measure = html.with_unit(run, tr("standard error (root mean square)"))
        shading = map_plots.Shading(preview.error, html.with_unit(run, tr("Standard error")), "magma_r")
    else:
        measure = tr("hectares on the wrong side of {threshold:g}", threshold=threshold)
        shading = map_plots.Shading(
            preview.probability,
            tr("Probability of exceeding {threshold}", threshold=f"{threshold:g}"),
            "RdBu_r",
            (0.0, 1.0),
        )
    picture = map_plots.plan_map(preview.layout.grid, shading, overlay, plan.points)
    remarks, is_measured = html.remarks(run), math.isfinite(plan.error_before)
    sections = [
        _answer(plan, measure) if is_measured else "",
        html.verdict_box(remarks) if remarks else "",
        html.figure("The plan", picture, "The diamonds are the new samples. The colours are those of today's map."),
    ]
    if is_measured:
        curve = plots.against_count(
            np.append(plan.error_before, plan.errors_after), tr("Expected {measure}", measure=measure)
        )
        sections.append(html.figure("How many are enough", curve, _CURVE))
    sections.append(_table(in_degrees(run, survey.crs, plan.points), plan, tr("Expected {measure}", measure=measure)))
    sections.append(methods_section([*methods_of(survey, surface), tr(_SEARCH)]))
    html.save_page(
        path,
        run,
        survey.crs,
        survey.titled(tr("{subject}, sampling plan", subject=survey.subject)),
        sections,
        surface.variogram,
    )


def write_first_survey(path: Path, run: Run, constraints: Constraints, plan: SamplePlan) -> None:
    """Write the page of a plan whose measure is a distance in metres."""
    from . import map_plots, plots

    crs = constraints.crs
    measure = tr("distance to the nearest sample (root mean square, m)")
    grid = Preview(Layout(grid_around(run, Zones([constraints.parts]).corners(), crs))).layout.grid
    is_inside = PolygonCover([constraints.parts], crs).covers(grid, slice(0, grid.rows), slice(0, grid.columns))
    shading = map_plots.Shading(np.where(is_inside, 0.2, np.nan), "", "Greens", (0.0, 1.0))
    picture = map_plots.plan_map(grid, shading, map_plots.Overlay(np.zeros((0, 2))), plan.points)
    answer = tr(
        "With these {count:,} samples, the ground is typically {errors_after:,.0f} m from one.",
        count=len(plan.points),
        errors_after=plan.errors_after[-1],
    )
    sections = [
        html.tag("h2", "Answer") + html.tag("p", answer, "answer"),
        html.verdict_box(html.remarks(run)) if run.warnings else "",
        html.figure("The plan", picture, "The error of the map can be told once these samples are measured."),
        html.figure("How many are enough", plots.against_count(np.append(np.nan, plan.errors_after), measure), _CURVE),
        _table(in_degrees(run, crs, plan.points), plan, measure.capitalize()),
        methods_section([tr(_COVER)]),
    ]
    html.save_page(path, run, crs, tr("Plan of a first survey"), sections)


def _answer(plan: SamplePlan, measure: str) -> str:
    before = plan.error_before
    after = plan.errors_after[-1]
    count = len(plan.points)
    fall = 1.0 - after / before if before else 0.0
    said = tr(
        "The new samples are expected to lower the {measure} from {before:.4g} to {after:.4g}, or by {fall:.1%}.",
        measure=measure,
        before=before,
        after=after,
        fall=fall,
    )
    enough = 1 + int(np.argmax(before - plan.errors_after >= _MOST_OF_THE_GAIN * (before - after)))
    if enough < count:
        said += " " + tr(
            "The first {enough:,} of the {count:,} give {most_of_the_gain:.0%} of that.",
            enough=enough,
            count=count,
            most_of_the_gain=_MOST_OF_THE_GAIN,
        )
    return html.tag("h2", "Answer") + html.tag("p", said, "answer")


def _table(degrees: Floats, plan: SamplePlan, measure: str) -> str:
    has_degrees = np.isfinite(degrees).all()
    places = (degrees if has_degrees else plan.points)[:MOST_ROWS]
    rows = (
        [str(rank), f"{x:.6f}", f"{y:.6f}", f"{error:.4g}" if math.isfinite(error) else ""]
        for rank, ((x, y), error) in enumerate(zip(places, plan.errors_after), 1)
    )
    header = ["Rank", *(("Longitude", "Latitude") if has_degrees else "xy"), measure]
    return html.tag("h2", "The samples") + html.table(header, rows)
