"""The report of a series of maps, or of its answers for zones."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from ...kriging_core import Record, Records
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.series import Series
from .._inputs.survey import Survey
from . import html
from .answers import MOST_ROWS, Answers, with_interval
from .captions import Captions
from .methods import OF_ZONES, VALIDATION, kind_of, methods_section, steps_of
from .preview import Preview
from .scores import Score

_MOST_MAPS, _MOST_CURVES, _MOST_NAMED, _MOST_WARNINGS = 12, 12, 10, 200
_NOTHING = 0.1  # of the variance; a map that explains less is little better than the mean
_SHARED_STEPS = ("covariates", "zeros", "transform", "bounds", "fit", "contours")  # whose entries have no numbers


def shown_maps(count: int) -> list[int]:
    """Return the maps that the report shows, spread over the series."""
    return sorted({round(place) for place in np.linspace(0, count - 1, min(count, _MOST_MAPS))})


def write_series_report(
    path: Path,
    survey: Survey,
    series: Series,
    scores: Sequence[Score],
    previews: Mapping[int, Preview],
    answers: Mapping[int, Answers] | None = None,
    records: Records | None = None,
) -> None:
    """Write the page, with the ``previews`` of some maps or the ``answers`` of those that have any."""
    from . import map_plots

    run = survey.run
    sections = [_answers(run, series, answers) if answers else _summary(survey, scores, previews)]
    sections += [html.tag("h2", "How far to trust it"), html.verdict_box(_verdict(scores))]
    if previews:
        layers = {scores[index].map: preview.prediction for index, preview in previews.items()}
        grid = next(iter(previews.values())).layout.grid
        outlines = next(iter(answers.values())).zones.outlines() if answers else ()
        picture = map_plots.small_multiples(grid, layers, survey.model.period, Captions.of(run), outlines)
        sections.append(
            html.figure(
                "Maps",
                picture,
                tr("{count} of the {total:,} maps, on one colour scale.", count=len(layers), total=len(scores)),
            )
        )
    header = (
        "Map",
        "Points",
        html.with_unit(run, tr("Typical error (RMSE)")),
        "Variance explained",
        "Inside the 95% intervals",
    )
    sections += [html.tag("h2", "Cross-validation of each map"), html.table(header, map(_row, scores[:MOST_ROWS]))]
    sections.append(_suspects(run, series, records) if records else "")
    if remarks := html.remarks(run):
        sections += [html.tag("h2", "Warnings"), *map(html.note, remarks[:_MOST_WARNINGS])]
        sections += [html.note("The log has the rest.")] * (len(remarks) > _MOST_WARNINGS)
    sections.append(
        methods_section([*_methods(survey, survey.records), tr(VALIDATION), *[tr(OF_ZONES)] * bool(answers)])
    )
    html.save_page(
        path, run, survey.crs, survey.titled(series.subject), sections, run.read("String", "VARIOGRAM") or None
    )


def _methods(survey: Survey, records: Sequence[Record]) -> list[str]:
    """Return what the steps did, with the number of maps where not all did alike."""
    said = [tr("Each of {count:,} maps was made from its own points.", count=len(records))]
    if isinstance(survey.model.variogram, str):
        said.append(tr("The variogram is {variogram}.", variogram=survey.model.variogram))
    shared = (Record(entry for entry in record if entry.step in _SHARED_STEPS) for record in records)
    counts = Counter(sentence for record in shared for sentence in (*kind_of(survey, record), *steps_of(record)))
    for sentence, count in counts.items():
        some = tr("In {count:,} of the maps: {sentence}", count=count, sentence=sentence)
        said.append(sentence if count == len(records) else some)
    return said


def _summary(survey: Survey, scores: Sequence[Score], previews: Mapping[int, Preview]) -> str:
    """Return the mean and the span of each map that is shown."""
    rows = []
    for index, preview in previews.items():
        if len(values := preview.prediction[np.isfinite(preview.prediction)]) and not survey.model.period:
            rows.append([scores[index].map, *(f"{one:.4g}" for one in (values.mean(), values.min(), values.max()))])
    header = (html.with_unit(survey.run, tr(name)) for name in ("Mean", "Least", "Greatest"))
    return html.tag("h2", tr("Answer")) + html.table([tr("Map"), *header], rows) if rows else ""


def _answers(run: Run, series: Series, answers: Mapping[int, Answers]) -> str:
    from . import plots

    first = next(iter(answers.values()))
    names = first.zones.names()
    labels = [member.label for member in series.members]
    said = tr("The layer has each zone's answers for each map.")
    section = html.tag("h2", tr("Answer")) + html.tag("p", f"{said} {first.brackets}", "answer")
    pairs = [(index, zone) for index in answers for zone in range(len(names))]
    means = np.array([[one.found.mean, *one.found.mean_percentiles] for one in answers.values()])
    if len(pairs) <= MOST_ROWS:
        rows = [[labels[index], names[zone], *answers[index].cells(run, zone).values()] for index, zone in pairs]
        section += html.table([tr("Map"), tr("Zone"), *first.titles(run).values()], rows)
    else:
        rows = []
        for name, own in zip(names[:MOST_ROWS], means.transpose(2, 0, 1)):
            top = int(np.argmax(np.nan_to_num(own[:, 0], nan=-np.inf)))
            highest = with_interval(own[top, 0], own[top, 1:])
            rows.append([name, f"{own[:, 0].mean():.3g}", highest, labels[list(answers)[top]]])
        header = (html.with_unit(run, tr(name)) for name in ("Mean over all maps", "Highest mean"))
        section += html.table([tr("Zone"), *header, tr("In the map")], rows)
    if series.days is not None and len(answers) > 1:
        curves = dict(zip(names[:_MOST_CURVES], means.transpose(2, 1, 0)))
        picture = plots.through_time(series.days[list(answers)], curves, Captions.of(run))
        section += html.figure(tr("The mean of each zone"), picture, tr("The bars are the intervals."))
    return section


def _suspects(run: Run, series: Series, records: Records) -> str:
    heading = html.tag("h2", tr("Suspect readings"))
    if not records.is_suspect.any():
        return heading + html.tag("p", tr("No reading contradicts its neighbours and its own history."))
    stations = series.stations
    rows = (
        [
            series.members[date].label,
            *(f"{x:.10g}" for x in stations[station]),
            f"{records.value[date, station]:.6g}",
            f"{records.expected[date, station]:.4g}",
        ]
        for date, station in np.argwhere(records.is_suspect)[:MOST_ROWS]
    )
    header = (html.with_unit(run, tr(name)) for name in ("Observed", "Predicted"))
    return heading + html.table([tr("Map"), "x", "y", *header], rows)


def _verdict(scores: Sequence[Score]) -> list[str]:
    said = [
        tr(
            "{count:,} of {total:,} maps were made.",
            count=sum(not score.problem for score in scores),
            total=len(scores),
        )
    ]
    if checked := [score for score in scores if math.isfinite(score.explained)]:
        explained = max(np.median([score.explained for score in checked]), 0.0)
        coverage = np.mean([score.coverage_95 for score in checked])
        template = (
            "In cross-validation, the median map explains {explained:.0%} of its values' variance, and the 95% "
            "intervals hold {coverage:.0%} of the points."
        )
        said[0] += " " + tr(template, explained=explained, coverage=coverage)
    poor = [score.map for score in checked if score.explained < _NOTHING]
    for template, labels in (
        ("These maps explain almost nothing, and are little better than their mean: {maps}.", poor),
        ("These maps failed, and are empty: {maps}.", [score.map for score in scores if score.problem]),
    ):
        listed = ", ".join(labels[:_MOST_NAMED])
        if len(labels) > _MOST_NAMED:
            listed = tr("{listed} and {more:,} more", listed=listed, more=len(labels) - _MOST_NAMED)
        said += [tr(template, maps=listed)] if labels else []
    return said


def _row(score: Score) -> list[str]:
    if not math.isfinite(score.explained):
        return [score.map, f"{score.points:,}", tr("failed") if score.problem else tr("not checked"), "", ""]
    explained = max(score.explained, 0.0)
    return [score.map, f"{score.points:,}", f"{score.map_rmse:.3g}", f"{explained:.0%}", f"{score.coverage_95:.0%}"]
