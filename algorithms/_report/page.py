"""What the report computes, and the page that holds it. Every text is escaped where it enters the page."""

from __future__ import annotations

import contextlib
import importlib.util
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from pathlib import Path

import numpy as np

from ...kriging_core import CoSurface, KrigingError, Monitor, Spline, Surface, Validation
from .._framework.run import Run
from .._inputs.survey import Survey
from .._maps.layout import Layout
from .._spatial.grid import grid_around
from .choices import choices, gains, plain_validation, rival_of
from .command import command_line, obstacle
from .findings import SUSPECT_Z, log_findings, poor_fits, verdict
from .preview import Preview

_WORST = 10
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 62em; margin: 2em auto; padding: 0 1em }
h2 { margin-top: 1.6em; border-bottom: 1px solid #d5dbe1 } img { width: 100% } .note { color: #55626f }
.verdict { background: #eef5f9; border-left: 4px solid #2d5f8a; padding: .2em 1em }
table { border-collapse: collapse } th, td { padding: .15em .9em; text-align: left; border-bottom: 1px solid #e6eaee }
pre { background: #f4f6f8; padding: 1em; white-space: pre-wrap; overflow-wrap: anywhere; user-select: all }
"""


@contextlib.contextmanager
def report_file(run: Run) -> Iterator[Path | None]:
    """Yield where to write OUTPUT_REPORT, if it is wanted. It reaches its destination when the run ends well."""
    if not run.given("OUTPUT_REPORT"):
        yield None
        return
    if importlib.util.find_spec("matplotlib") is None:
        raise KrigingError("OUTPUT_REPORT needs matplotlib. On Debian, install python3-matplotlib.")
    with run.staging.staged(run.destination("FileOutput", "OUTPUT_REPORT"), "OUTPUT_REPORT") as path:
        yield path


def write_report(
    path: Path,
    survey: Survey,
    surface: Surface,
    preview: Preview | None,
    monitor: Monitor,
    validation: Validation | None = None,
    figures: Sequence[tuple[str, str, str]] = (),
) -> None:
    """Write the page. Without a preview it maps all the points, and without a validation the verdict's is drawn."""
    from . import plots

    monitor.report(0.0, "Writing the report.")
    run, observed, quiet = survey.run, survey.model.observed(survey.values[surface.used]), monitor.quiet()
    matched = None
    if surface.sites > len(surface.coefficients) + 2 and np.ptp(observed):
        matched = surface.cross_validate(map_distances=True, progress=quiet.part(0.0, 0.3))
    validation = validation or matched
    plain = plain_validation(survey, surface, quiet.part(0.3, 0.6)) if matched else None
    rival = rival_of(survey, surface)
    variogram = None if isinstance(surface, Spline) else surface.variogram

    title = survey.titled(f"{run.algorithm.displayName()} of {survey.subject}")
    settings = [
        ("Variogram", variogram or "that of a thin-plate spline"),
        ("Drift", survey.coefficients(surface)),
        ("Method", surface.method),
    ]
    settings += [(name.replace("_", " ").capitalize(), f"{count:,}") for name, count in survey.counts(surface).items()]
    log_findings(survey, surface, matched)
    remarks = [*run.advice, *run.warnings, *(poor_fits(validation) if validation else ())]
    remarks = remarks or ["Nothing looks wrong."] * bool(matched)
    opening = "".join(
        _tag("p", text) for text in [verdict(observed, matched, survey.model.transform == "auto"), *remarks]
    )
    sections = [
        _tag("h1", title),
        f'<div class="verdict">{opening}</div>',
        _maps(survey, surface, preview, quiet.part(0.6, 0.9)) if survey.covariates.can_be_mapped else "",
        *(_figure(*figure) for figure in figures),
        _choices(choices(survey, surface), matched, plain, rival),
        _variogram_section(survey, surface) if variogram else "",
        _figure(
            "Cross-validation",
            plots.checks(observed, validation),
            "The dots should lie along the line."
            + surface.solver.is_local * " The check uses points at every distance, not the moving neighbourhood.",
        ),
        _intervals(matched, plain, rival) if matched else "",
        _worst_points(survey, validation) if validation else "",
        _tag("h2", "Settings") + _table(("Setting", "Value"), settings),
        _tag("p", obstacle(run) or "This command repeats the run."),
        "" if obstacle(run) else _tag("pre", command_line(run, variogram)),
    ]
    head = f'<meta charset="utf-8">{_tag("title", title)}<style>{_STYLE}</style>'
    body = "\n".join(sections)
    path.write_text(
        f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head><body>\n{body}\n</body></html>\n', encoding="utf-8"
    )


def _maps(survey: Survey, surface: Surface, preview: Preview | None, monitor: Monitor) -> str:
    from . import plots

    preview = preview or Preview(Layout(grid_around(survey.run, survey.points, survey.crs)))
    preview.complete(survey, surface, monitor)
    layout = preview.layout
    note = "A new measurement would lie within two standard errors of the prediction at about 95% of places."
    band = f" This is the band at {layout.levels.labels[0]}." if layout.levels else ""
    lines = survey.model.barriers.lines if survey.model.barriers else ()
    picture = plots.maps(layout.grid, preview.prediction, preview.error, survey.points[surface.used], lines)
    return _figure("Maps", picture, note + band + " The red lines are the barriers." * bool(lines))


def _choices(sentences: list[str], ours: Validation | None, plain: Validation | None, rival: str) -> str:
    if not sentences:
        return ""
    section = _tag("h2", "What was chosen") + _tag("p", " ".join(sentences))
    if ours and plain:
        section += _table(("", "This map", rival, "Change"), gains(ours, plain))
        section += '<p class="note">Lower is better in the first two rows. These points also guided the choices.</p>'
    return section


def _intervals(ours: Validation, plain: Validation | None, rival: str) -> str:
    from . import plots

    scored = int(np.isfinite(ours.prediction).sum())
    parts = 5 if scored >= 500 else 3 if scored >= 60 else 2
    shares = {
        name: one.coverage_by_roughness(parts) for name, one in (("this map", ours), (rival.lower(), plain)) if one
    }
    found, slack = shares["this map"], 2.0 * (0.95 * 0.05 * parts / scored) ** 0.5
    note = (
        f"The 95% intervals hold {found[0]:.0%} of the points on the smoothest ground, and {found[-1]:.0%} on the "
        "roughest. Correct intervals put nearly all the dots inside the grey band."
    )
    return _figure("Intervals on smooth and on rough ground", plots.intervals(shares, slack), note)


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
    section = _figure("Variogram", plots.variograms(empirical), note)
    if not isinstance(surface, CoSurface):
        return section
    crosses = surface.cross_variograms()
    names = "; ".join(f"{number} is {name}" for number, name in enumerate(crosses, 1))
    note = f"How each secondary changes together with the value. A flat line at zero means no help. Secondary {names}."
    return section + _figure("Cross-variograms", plots.cross_variograms(list(crosses.values())), note)


def _worst_points(survey: Survey, validation: Validation) -> str:
    columns = validation.observed, validation.prediction, validation.standard_error
    rows = [
        [
            *([] if survey.ids is None else [str(survey.ids[row])]),
            *(f"{x:.10g}" for x in survey.points[row, :2]),
            *(f"{column[row]:.5g}" for column in columns),
            f"{validation.z_score[row]:+.3g}",
        ]
        for row in np.argsort(-np.abs(validation.z_score))[:_WORST]
        if np.isfinite(validation.prediction[row])
    ]
    note = f"Check a point for a mistake if its z-score is beyond {SUSPECT_Z:g} or -{SUSPECT_Z:g}."
    header = ["x", "y", "Observed", "Predicted", "Standard error", "z-score (error in standard errors)"]
    if survey.ids is not None:
        header, note = ["Feature id", *header], f"{note} To find one, select it with an expression such as $id = 12."
    return _tag("h2", "The points that fit worst") + _table(header, rows) + f'<p class="note">{note}</p>'


def _tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def _figure(title: str, address: str, note: str) -> str:
    return f'{_tag("h2", title)}<img alt="{escape(title)}" src="{address}"><p class="note">{escape(note)}</p>'


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["".join(_tag("th", cell) for cell in header), *("".join(_tag("td", cell) for cell in row) for row in rows)]
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"
