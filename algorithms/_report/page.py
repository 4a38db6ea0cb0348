"""What the report of one map computes, and the order of its sections."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...kriging_core import CoSurface, Monitor, Spline, Surface, Validation
from .._framework.language import tr
from .._inputs.chances import Chances
from .._inputs.survey import Survey
from .._maps.layout import Layout
from .._maps.zones import USUAL_PERCENTILES, Zones
from .._spatial.grid import grid_around
from .._spatial.polygons import as_geojson
from . import html
from .answers import Answers, answer_section, map_summary
from .choices import Rival, choices_section, rival_of
from .findings import SUSPECT_Z, log_findings, poor_fits
from .methods import OF_ZONES, VALIDATION, methods_of, methods_section
from .preview import Preview
from .verdict import checked, verdict

if TYPE_CHECKING:
    from .map_plots import Overlay

_WORST = 10
_RANKED, _PLOTTED = 12, 4  # covariates


def write_report(
    path: Path,
    survey: Survey,
    surface: Surface,
    preview: Preview | None,
    monitor: Monitor,
    validation: Validation | None = None,
    figures: Sequence[tuple[str, str, str]] = (),
    answers: Answers | None = None,
) -> None:
    """Write the page. Without a preview it maps all the points, and without a validation the verdict's is drawn."""
    from . import plots

    monitor.report(0.0, "Writing the report.")
    run, observed, quiet = survey.run, survey.model.observed(survey.values[surface.used]), monitor.quiet()
    matched = checked(survey, surface, quiet.part(0.0, 0.3))
    validation = validation or matched
    rival = rival_of(survey, surface, quiet.part(0.3, 0.6)) if matched else None
    grade, is_sound = verdict(survey, surface, matched, quiet.part(0.6, 0.6))
    variogram = None if isinstance(surface, Spline) else surface.variogram

    title = survey.titled(f"{survey.subject} ({run.algorithm.displayName()})")
    settings = [
        ("Variogram", variogram or "that of a thin-plate spline"),
        ("Drift", survey.coefficients(surface)),
        ("Method", surface.method),
    ]
    settings += [(name.replace("_", " ").capitalize(), f"{count:,}") for name, count in survey.counts(surface).items()]
    log_findings(survey, surface, matched)
    remarks = [*run.advice, *run.warnings, *(poor_fits(validation) if validation else ())]
    remarks = remarks or ([tr("Nothing looks wrong.")] if is_sound else [])
    preview = preview or Preview(Layout(grid_around(run, survey.points, survey.crs)))
    can_map = survey.covariates.can_be_mapped
    if can_map:
        preview.complete(survey, surface, quiet.part(0.6, 0.8))
    if answers is None and preview.threshold is not None and not survey.axis:
        answers = _over_the_map(survey, surface, preview, quiet.part(0.8, 0.95))
    overlay = _overlay(survey, surface, answers)
    is_simulated = run.algorithm.parameterDefinition("REALISATIONS") is not None
    of_zones = (
        f"Each answer is that of {run.read('Int', 'REALISATIONS'):,} conditional realisations."
        if is_simulated
        else OF_ZONES
    )
    sections = [
        answer_section(survey, answers) if answers else map_summary(survey, preview),
        html.tag("h2", "How far to trust it"),
        html.verdict_box([*grade, *remarks]),
        _probability(preview, overlay),
        _maps(survey, preview, overlay) if can_map else "",
        *(html.figure(*figure) for figure in figures),
        choices_section(surface, matched, rival),
        _covariates(survey, surface, quiet.part(0.95, 1.0)),
        _variogram_section(survey, surface) if variogram else "",
        html.figure(
            "Cross-validation",
            plots.checks(observed, validation),
            "The dots should lie along the line."
            + surface.solver.is_local * " The check uses points at every distance, not the moving neighbourhood.",
        ),
        _intervals(matched, rival) if matched else "",
        _worst_points(survey, validation) if validation else "",
        methods_section([*methods_of(survey, surface), *[VALIDATION] * bool(matched), *[of_zones] * bool(answers)]),
        html.tag("h2", "Settings") + html.table(("Setting", "Value"), settings),
    ]
    html.save_page(path, run, survey.crs, title, sections, variogram)


def _over_the_map(survey: Survey, surface: Surface, preview: Preview, monitor: Monitor) -> Answers | None:
    zones = Zones.of_cells(preview.layout.grid, np.isfinite(preview.prediction))
    chances = Chances(False, USUAL_PERCENTILES, preview.threshold)
    return Answers(zones, zones.estimate(survey, surface, chances, monitor), chances) if zones.parts[0] else None


def _overlay(survey: Survey, surface: Surface, answers: Answers | None) -> Overlay:
    from .map_plots import Overlay

    features = answers.zones.parts if answers and answers.zones.polygons else []
    outlines = [ring for parts in features for rings in as_geojson(parts)["coordinates"] for ring in rings]
    return Overlay(
        survey.points[surface.used & survey.are_points],
        survey.model.barriers.lines if survey.model.barriers else (),
        outlines,
    )


def _probability(preview: Preview, overlay: Overlay) -> str:
    from .map_plots import probability_map

    if preview.threshold is None:
        return ""
    picture = probability_map(preview.layout.grid, preview.probability, preview.prediction, preview.threshold, overlay)
    note = "Red ground is likely to exceed the threshold, and blue ground is not. White ground needs more samples."
    return html.figure(f"Probability of exceeding {preview.threshold:g}", picture, note)


def _maps(survey: Survey, preview: Preview, overlay: Overlay) -> str:
    from .map_plots import maps

    layout = preview.layout
    note = "A new measurement would lie within two standard errors of the prediction at about 95% of places."
    if survey.run.is_on("BLOCK"):
        note = "Each cell shows its mean. The true mean lies within two standard errors of that in about 95% of cells."
    band = f" This is the band at {layout.levels.labels[0]}." if layout.levels else ""
    picture = maps(layout.grid, preview.prediction, preview.error, overlay, survey.model.period)
    return html.figure("Maps", picture, note + band + " The red lines are the barriers." * bool(overlay.barriers))


def _covariates(survey: Survey, surface: Surface, monitor: Monitor) -> str:
    from . import plots

    if not (survey.covariates.names and (effects := surface.covariate_effects(_RANKED, progress=monitor))):
        return ""
    names = [survey.covariates.names[effect.column] for effect in effects]
    picture = plots.effects([(name, one.levels, one.effects) for name, one in zip(names, effects[:_PLOTTED])])
    note = (
        "How the trend changes with each of the most important covariates, after any transform. Covariates that are "
        "alike share their importance, and none of this proves a cause."
    )
    rows = ([str(rank), name, f"{one.importance:.0%}"] for rank, (name, one) in enumerate(zip(names, effects), 1))
    return html.figure("The covariates", picture, note) + html.table(("Rank", "Covariate", "Importance"), rows)


def _intervals(ours: Validation, rival: Rival | None) -> str:
    from . import plots

    scored = int(np.isfinite(ours.prediction).sum())
    parts = 5 if scored >= 500 else 3 if scored >= 60 else 2
    found = ours.coverage_by_roughness(parts)
    shares = {tr("This map"): found}
    if rival:
        shares[rival.name] = rival.validation.coverage_by_roughness(parts)
    slack = 2.0 * (0.95 * 0.05 * parts / scored) ** 0.5
    note = (
        f"The 95% intervals hold {found[0]:.0%} of the points on the smoothest ground, and {found[-1]:.0%} on the "
        "roughest. Correct intervals put nearly all the dots inside the grey band."
    )
    return html.figure("Intervals on smooth and on rough ground", plots.intervals(shares, slack), note)


def _variogram_section(survey: Survey, surface: Surface) -> str:
    from . import plots

    empirical = surface.empirical_variogram(survey.run.number("CUTOFF"), survey.run.number("LAG"))
    note = (
        "How much values differ with distance, after any transform and drift. "
        "The model should follow the dots, above all at short distances."
    )
    if surface.method == "lattice":
        note += " The line is the model far from the barriers. The dots include pairs across them, so the two may part."
    if survey.axis:
        note += f" One unit of {survey.data.space.last_axis} counts as a distance of {empirical.stretch:.4g}."
    section = html.figure("Variogram", plots.variograms(empirical), note)
    if not isinstance(surface, CoSurface):
        return section
    crosses = surface.cross_variograms()
    names = "; ".join(f"{number} is {name}" for number, name in enumerate(crosses, 1))
    note = f"How each secondary changes together with the value. A flat line at zero means no help. Secondary {names}."
    return section + html.figure("Cross-variograms", plots.cross_variograms(list(crosses.values())), note)


def _worst_points(survey: Survey, validation: Validation) -> str:
    columns = validation.observed, validation.prediction, validation.standard_error
    rows = [
        [
            *([] if survey.ids is None else [str(survey.ids[row])]),
            *(f"{x:.10g}" for x in survey.points[row, :2]),
            *(f"{column[row]:.5g}" for column in columns),
            f"{validation.z_score[row]:+.3g}",
        ]
        for row in np.argsort(-np.abs(validation.z_score) * (survey.are_points | ~survey.are_points.any()))[:_WORST]
        if np.isfinite(validation.prediction[row])
    ]
    note = f"Check a point for a mistake if its z-score is beyond {SUSPECT_Z:g} or -{SUSPECT_Z:g}."
    header = ["x", "y", "Observed", "Predicted", "Standard error", "z-score (error in standard errors)"]
    if survey.ids is not None:
        header, note = ["Feature id", *header], f"{note} To find one, select it with an expression such as $id = 12."
    return html.tag("h2", "The points that fit worst") + html.table(header, rows) + html.note(note)
