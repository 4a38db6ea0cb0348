"""The report of a series of maps, or of its answers for zones."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from ...kriging_core import Record
from .._framework.language import tr
from .._inputs.series import Series
from .._inputs.survey import Survey
from . import html
from .answers import MOST_ROWS, Answers, with_interval
from .methods import OF_ZONES, VALIDATION, kind_of, methods_section, steps_of
from .preview import Preview
from .scores import Score

_MOST_MAPS, _MOST_CURVES, _MOST_NAMED, _MOST_WARNINGS = 12, 12, 10, 200
_MOST_ANSWERS = 60  # rows; a longer table is summed up by zone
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
) -> None:
    """Write the page, with the ``previews`` of some maps or the ``answers`` of those that have any."""
    from . import map_plots

    run = survey.run
    sections = [_answers(series, answers)] if answers else []
    sections += [html.tag("h2", "How far to trust it"), html.verdict_box(_verdict(scores))]
    if previews:
        layers = {scores[index].map: preview.prediction for index, preview in previews.items()}
        picture = map_plots.small_multiples(next(iter(previews.values())).layout.grid, layers, survey.model.period)
        sections.append(
            html.figure("Maps", picture, f"{len(layers)} of the {len(scores):,} maps, on one colour scale.")
        )
    header = "Map", "Points", "Typical error (RMSE)", "Variance explained", "Inside the 95% intervals"
    sections += [html.tag("h2", "Cross-validation of each map"), html.table(header, map(_row, scores[:MOST_ROWS]))]
    if remarks := [*run.advice, *run.warnings]:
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


def _answers(series: Series, answers: Mapping[int, Answers]) -> str:
    from . import plots

    first = next(iter(answers.values()))
    names, labels = first.names(), [member.label for member in series.members]
    section = html.tag("h2", "Answer")
    pairs = [(index, zone) for index in answers for zone in range(len(names))]
    section += html.tag("p", f"The layer has each zone's answers for each map, with their {first.interval}.", "answer")
    means = np.array([[one.found.mean, *one.found.mean_percentiles] for one in answers.values()])
    if series.days is not None and len(answers) > 1:
        curves = dict(zip(names[:_MOST_CURVES], means.transpose(2, 1, 0)))
        picture = plots.through_time(series.days[list(answers)], curves)
        section += html.figure("The mean of each zone", picture, f"The bars are the {first.interval}.")
    if len(pairs) <= _MOST_ANSWERS:
        rows = [[labels[index], names[zone], *answers[index].cells(zone)] for index, zone in pairs]
        return section + html.table(["Map", "Zone", *first.header()], rows)
    rows = []
    for name, own in zip(names[:MOST_ROWS], means.transpose(2, 0, 1)):
        top = int(np.argmax(np.nan_to_num(own[:, 0], nan=-np.inf)))
        highest = with_interval(own[top, 0], own[top, 1:])
        rows.append([name, f"{own[:, 0].mean():.3g}", highest, labels[list(answers)[top]]])
    return section + html.table(["Zone", "Mean over all maps", "Highest mean", "In the map"], rows)


def _verdict(scores: Sequence[Score]) -> list[str]:
    said = [f"{sum(not score.problem for score in scores):,} of {len(scores):,} maps were made."]
    if checked := [score for score in scores if math.isfinite(score.explained)]:
        explained = max(np.median([score.explained for score in checked]), 0.0)
        coverage = np.mean([score.coverage_95 for score in checked])
        said[0] += (
            f" In cross-validation, the median map explains {explained:.0%} of its values' variance, and the 95% "
            f"intervals hold {coverage:.0%} of the points."
        )
    for words, labels in (
        (
            "explain almost nothing, and are little better than their mean",
            [s.map for s in checked if s.explained < _NOTHING],
        ),
        ("failed, and are empty", [score.map for score in scores if score.problem]),
    ):
        if labels:
            more = f", and {len(labels) - _MOST_NAMED:,} more" * (len(labels) > _MOST_NAMED)
            said.append(f"These maps {words}: {', '.join(labels[:_MOST_NAMED])}{more}.")
    return said


def _row(score: Score) -> list[str]:
    if not math.isfinite(score.explained):
        return [score.map, f"{score.points:,}", "failed" if score.problem else "not checked", "", ""]
    explained = max(score.explained, 0.0)
    return [score.map, f"{score.points:,}", f"{score.map_rmse:.3g}", f"{explained:.0%}", f"{score.coverage_95:.0%}"]
