"""The report's account of the automatic choices, and of what they gained over a simpler map."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ...kriging_core import Fixed, KrigingError, Monitor, Spline, Surface, Validation, cokrige, krige, spline
from .._framework.labels import in_dialog_words
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.survey import Survey
from . import html
from .answers import in_unit

_ROUGHLY = 0.05  # the tolerance of the plain solve, which serves a comparison alone


class Rival(NamedTuple):
    """The ``name`` of a simpler map, and its ``validation``."""

    name: str
    validation: Validation


def choices_section(run: Run, surface: Surface, ours: Validation | None, rival: Rival | None) -> str:
    """Return the choices of the record, if it has any, with what they gained."""
    sentences = [
        in_dialog_words(run.algorithm, tr(entry.message)) for entry in surface.record if entry.kind == "choice"
    ]
    if not sentences:
        return ""
    section = html.tag("h2", tr("What was chosen")) + html.tag("p", " ".join(sentences))
    if ours and rival:
        section += html.table(("", tr("This map"), rival.name, tr("Change")), _gains(run, ours, rival.validation))
        section += html.note(
            tr(
                "Lower is better in the first two rows. These scores are for the hidden points, which also guided the "
                "choices. The typical error above is for the map's cells, which may lie farther from the points."
            )
        )
    return section


def rival_of(survey: Survey, surface: Surface, monitor: Monitor) -> Rival | None:
    """Return the map without its covariates, its barriers or its secondaries, or else plain kriging if that differs."""
    record = surface.record
    given = survey.model.variogram if isinstance(survey.model.variogram, Fixed) else None
    model = replace(survey.model, variogram=given, barriers=None)
    secondaries = {}
    if record.choice("covariates") in ("linear", "learnt"):
        name = tr("Without covariates")
        model = replace(model, barriers=survey.model.barriers)
        secondaries = survey.secondaries
    elif surface.method == "lattice":
        name = tr("Without barriers")
    elif survey.secondaries:
        name = tr("Kriging alone")
    elif record.choice("transform") == "boxcox" or surface.has_local_errors:
        name = tr("Plain kriging")
        model = replace(model, variogram=_plain_variogram(surface) or given, transform="none", error_model="stationary")
    else:
        return None
    data = replace(survey.data, covariates=survey.data.covariates[:, :0])
    solver = replace(survey.solver, tolerance=_ROUGHLY)
    solving = monitor.part(0.0, 0.7)
    try:
        if isinstance(surface, Spline):
            plain: Surface = spline(data, surface.smoothing, model=model, progress=solving)
        elif secondaries:
            plain = cokrige(data, secondaries, model, solver, progress=solving)
        else:
            plain = krige(data, model, solver, progress=solving)
    except KrigingError:  # as where METHOD cannot serve that model
        return None
    return Rival(name, plain.cross_validate(map_distances=True, progress=monitor.part(0.7, 1.0)))


def _plain_variogram(surface: Surface) -> str | None:
    """Return the variogram of the values as they are, if the run has fitted it."""
    if surface.record.choice("transform") == "none":
        return surface.variogram
    entrants = (entry for entry in surface.record if (entry.step, entry.choice) == ("entrant", "ordinary"))
    return next((str(entry.message.values["variogram"]) for entry in entrants), None)


def _gains(run: Run, ours: Validation, plain: Validation) -> list[list[str]]:
    ours, plain = ours.beside(plain), plain.beside(ours)
    scores = {
        tr("RMSE at the hidden points"): (ours.rmse, plain.rmse),
        tr("CRPS (scores the prediction and its interval)"): (ours.crps, plain.crps),
    }
    rows = [
        [name, in_unit(run, f"{a:.3g}"), in_unit(run, f"{b:.3g}"), f"{a / b - 1.0:+.0%}" if b else ""]
        for name, (a, b) in scores.items()
    ]
    return [*rows, [tr("Points inside their 95% intervals"), f"{ours.coverage:.0%}", f"{plain.coverage:.0%}", ""]]
