"""The loop over the maps of a series, in which one that fails does not stop the others."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

from ...kriging_core import KrigingError, Monitor, Surface
from .._framework.language import tr
from .._inputs.secondaries import read_secondaries
from .._inputs.series import Series
from .._inputs.survey import PointSurvey
from .._report.findings import log_findings
from .._report.scores import Score
from .._report.suspects import warn_of_suspects

_TRIALS = 1000


def for_each_map(
    survey: PointSurvey, series: Series, make: Callable[[int, Monitor], Surface], monitor: Monitor
) -> list[Score]:
    """Give the survey each member's points in turn, ``make`` its results, and check them. Return the scores."""
    run = survey.run
    subject = survey.subject
    scores = []
    survey.secondaries = read_secondaries(run, survey.crs, survey.space, monitor.part(0.0, 0.0))
    for index, (member, part) in enumerate(zip(series.members, monitor.split(len(series.members)))):
        survey.run = replace(run, prefix=f"{member.label}: ")
        survey.subject = member.label
        part.report(
            0.0, tr("Map {index} of {count}: {label}", index=index + 1, count=len(series.members), label=member.label)
        )
        quiet = replace(part.quiet(), on_warning=survey.run.warn)
        try:
            survey.take(member.read(), part.part(0.0, 0.0))
            warn_of_suspects(survey)
            scores.append(_checked(survey, make(index, quiet.part(0.0, 0.9)), quiet.part(0.9, 1.0)))
        except KrigingError as error:
            survey.run.warn(tr("This map is left empty. {cause}", cause=error.message))
            scores.append(Score(member.label, problem=tr(error.message)))
    survey.run = run
    survey.subject = subject
    if all(score.problem for score in scores):
        raise KrigingError("No map could be made. For {map!r}: {problem}", map=scores[0].map, problem=scores[0].problem)
    return scores


def _checked(survey: PointSurvey, surface: Surface, monitor: Monitor) -> Score:
    score = Score(survey.subject, int(surface.used.sum()), surface.variogram)
    check = None
    if surface.sites > len(surface.coefficients) + 2:
        check = surface.cross_validate(map_distances=True, trials=_TRIALS, progress=monitor)
        score = score._replace(rmse=check.rmse, crps=check.crps, coverage_95=check.coverage, explained=check.explained)
        score = score._replace(map_rmse=check.map_rmse)
    if survey.values.min() < survey.values.max():
        log_findings(survey, surface, check)
    return score
