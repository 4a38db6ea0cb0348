"""What the report of one map computes, and the order of its sections."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ...kriging_core import CoSurface, Monitor, Spline, Surface, Validation
from .._framework.labels import choice_in_words
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.survey import Survey
from .._maps.layout import Layout
from .._maps.zones import USUAL_PERCENTILES, Zones
from .._spatial.grid import grid_around
from . import html
from .answers import Answers, answer_section, in_unit, map_summary
from .captions import Captions
from .choices import Rival, choices_section, rival_of
from .findings import SUSPECT_Z, log_findings, poor_fits
from .methods import OF_SECTIONS, OF_ZONES, VALIDATION, methods_of, methods_section
from .preview import Preview
from .verdict import checked, verdict

if TYPE_CHECKING:
    from .map_plots import Overlay

_WORST = 10
_ALL_DISTANCES = "The check uses points at every distance, not the moving neighbourhood."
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
    run = survey.run
    observed = survey.model.observed(survey.values[surface.used])
    quiet = monitor.quiet()
    matched = checked(survey, surface, quiet.part(0.0, 0.3))
    validation = validation or matched
    rival = rival_of(survey, surface, quiet.part(0.3, 0.6)) if matched else None
    grade, is_sound = verdict(survey, surface, matched, quiet.part(0.6, 0.6))
    variogram = None if isinstance(surface, Spline) else surface.variogram

    title = run.text("TITLE") or survey.titled(f"{survey.subject} ({run.algorithm.displayName()})")
    settings = [
        (tr("Variogram"), variogram or tr("that of a thin-plate spline")),
        (tr("Drift"), survey.coefficients(surface)),
        (tr("Method"), choice_in_words(surface.method)),
    ]
    settings += zip(
        (tr("Points used"), tr("Points skipped")), (f"{count:,}" for count in survey.counts(surface).values())
    )
    log_findings(survey, surface, matched)
    remarks = [*html.remarks(run), *(poor_fits(validation) if validation else ())]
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
        tr("Each answer is that of {count:,} conditional realisations.", count=run.read("Int", "REALISATIONS"))
        if is_simulated
        else OF_ZONES
    )
    sections = [
        answer_section(survey, answers) if answers else map_summary(survey, preview),
        html.tag("h2", "How far to trust it"),
        html.verdict_box([*grade, *remarks]),
        _probability(run, preview, overlay),
        _maps(survey, preview, overlay) if can_map else "",
        *(html.figure(*figure) for figure in figures),
        choices_section(run, surface, matched, rival),
        _covariates(survey, surface, quiet.part(0.95, 1.0)),
        _variogram_section(survey, surface) if variogram else "",
        html.figure(
            "Cross-validation",
            plots.checks(observed, validation, Captions.of(run)),
            " ".join([tr("The dots should lie along the line."), *[tr(_ALL_DISTANCES)] * surface.solver.is_local]),
        ),
        _intervals(matched, rival, run.text("TITLE")) if matched else "",
        _worst_points(survey, validation) if validation else "",
        methods_section(
            [
                *methods_of(survey, surface),
                *[tr(OF_SECTIONS if survey.model.channel else VALIDATION)] * bool(matched),
                *[tr(of_zones)] * bool(answers),
            ]
        ),
        html.tag("h2", "Settings") + html.table(("Setting", "Value"), settings),
    ]
    html.save_page(path, run, survey.crs, title, sections, variogram)


def _over_the_map(survey: Survey, surface: Surface, preview: Preview, monitor: Monitor) -> Answers | None:
    zones = Zones.of_cells(preview.layout.grid, np.isfinite(preview.prediction))
    chances = Chances(False, USUAL_PERCENTILES, preview.threshold)
    return Answers(zones, zones.estimate(survey, surface, chances, monitor), chances) if zones.parts[0] else None


def _overlay(survey: Survey, surface: Surface, answers: Answers | None) -> Overlay:
    from .map_plots import Overlay

    return Overlay(
        survey.points[surface.used & survey.are_points],
        survey.model.barriers.lines if survey.model.barriers else (),
        answers.zones.outlines() if answers else (),
    )


def _probability(run: Run, preview: Preview, overlay: Overlay) -> str:
    from .map_plots import probability_map

    if preview.threshold is None:
        return ""
    picture = probability_map(
        preview.layout.grid, preview.probability, preview.prediction, preview.threshold, overlay, Captions.of(run)
    )
    note = "Red ground is likely to exceed the threshold, and blue ground is not. White ground needs more samples."
    return html.figure(
        tr("Probability of exceeding {threshold}", threshold=in_unit(run, f"{preview.threshold:g}")), picture, note
    )


def _maps(survey: Survey, preview: Preview, overlay: Overlay) -> str:
    from .map_plots import Shading, colours_of, side_by_side

    run, layout = survey.run, preview.layout
    said = [tr("A new measurement would lie within two standard errors of the prediction at about 95% of places.")]
    if run.is_on("BLOCK"):
        said = [
            tr("Each cell shows its mean. The true mean lies within two standard errors of that in about 95% of cells.")
        ]
    if layout.levels:
        said.append(tr("This is the band at {level}.", level=layout.levels.labels[0]))
    if overlay.barriers:
        said.append(tr("The red lines are the barriers."))
    layers = (
        Shading(
            preview.prediction,
            html.with_unit(run, tr("Prediction")),
            *colours_of(preview.prediction, survey.model.period),
        ),
        Shading(preview.error, html.with_unit(run, tr("Standard error")), "magma_r"),
    )
    return html.figure(tr("Maps"), side_by_side(layout.grid, layers, overlay, run.text("TITLE")), " ".join(said))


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


def _intervals(ours: Validation, rival: Rival | None, title: str) -> str:
    from . import plots

    scored = int(np.isfinite(ours.prediction).sum())
    parts = 5 if scored >= 500 else 3 if scored >= 60 else 2
    found = ours.coverage_by_roughness(parts)
    shares = {tr("This map"): found}
    if rival:
        shares[rival.name] = rival.validation.coverage_by_roughness(parts)
    slack = 2.0 * (0.95 * 0.05 * parts / scored) ** 0.5
    note = tr(
        "The 95% intervals hold {found:.0%} of the points on the smoothest ground, and {other_found:.0%} on the "
        "roughest. Correct intervals put nearly all the dots inside the grey band.",
        found=found[0],
        other_found=found[-1],
    )
    return html.figure("Intervals on smooth and on rough ground", plots.intervals(shares, slack, title), note)


def _variogram_section(survey: Survey, surface: Surface) -> str:
    from . import plots

    empirical = surface.empirical_variogram(survey.run.number("CUTOFF"), survey.run.number("LAG"))
    note = tr(
        "How much values differ with distance, after any transform and drift. "
        "The model should follow the dots, above all at short distances."
    )
    if surface.method == "lattice":
        note += " " + tr(
            "The line is the model far from the barriers. The dots include pairs across them, so the two may part."
        )
    if survey.axis:
        note += " " + tr("One unit of the third axis counts as a distance of {stretch:.4g}.", stretch=empirical.stretch)
    section = html.figure("Variogram", plots.variograms(empirical, survey.run.text("TITLE")), note)
    if not isinstance(surface, CoSurface):
        return section
    crosses = surface.cross_variograms()
    names = "; ".join(tr("{number} is {name}", number=number, name=name) for number, name in enumerate(crosses, 1))
    note = tr(
        "How each secondary changes together with the value. A flat line at zero means no help. Secondary {names}.",
        names=names,
    )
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
    note = tr(
        "Check a point for a mistake if its z-score is beyond {suspect_z:g} or -{suspect_z:g}.", suspect_z=SUSPECT_Z
    )
    numbers = (html.with_unit(survey.run, tr(name)) for name in ("Observed", "Predicted", "Standard error"))
    header = ["x", "y", *numbers, tr("z-score (error in standard errors)")]
    if survey.ids is not None:
        header.insert(0, tr("Feature id"))
        note += " " + tr("To find one, select it with an expression such as $id = 12.")
    return html.tag("h2", "The points that fit worst") + html.table(header, rows) + html.note(note)
