"""The report of the volumes. Its first sheet can go with an invoice."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...kriging_core import Change, Monitor, Surface
from .._framework.arrays import Floats
from .._framework.language import tr
from .._inputs.height_unit import HeightUnit
from .._inputs.survey import Survey
from .._maps.zones import Zones
from .._outputs.legend import round_numbers, stretch
from . import html
from .answers import MOST_ROWS, with_interval
from .methods import methods_of, methods_section
from .preview import Preview
from .verdict import checked

_CUBIC_YARD = 0.9144**3  # cubic metres
_BASES = {
    "BASE_LEVEL": "The base is the level {base}.",
    "BASE_RASTER": "The base is the design surface {base}, which is taken as exact.",
    "BASE_POINTS": "The base is the earlier survey {base}.",
}
_METHOD = (
    "Each volume is the integral of the kriged surface less the base, over true areas. Its standard error is that of "
    "block kriging (Journel and Huijbregts 1978). The intervals hold the errors of interpolation and of single "
    "measurements. They do not hold an error that all the heights share, such as that of a benchmark."
)


class VolumeJob(NamedTuple):
    """A ``survey`` with its ``surface``, the ``change`` from the base, and the ``columns`` of some ``zones``."""

    survey: Survey
    surface: Surface
    change: Change
    zones: Zones
    columns: Mapping[str, Floats]
    unit: HeightUnit


def write_volumes_report(path: Path, job: VolumeJob, preview: Preview, monitor: Monitor) -> None:
    """Write the page."""
    survey, run = job.survey, job.survey.run
    said = [
        _base(job),
        job.unit.sentence.rpartition(". ")[0] + "." if not run.given("HEIGHT_UNIT") else job.unit.sentence,
    ]
    sections = [
        html.tag("h2", tr("Volumes")),
        _table(job, 1.0, "m³"),
        _table(job, 1.0 / _CUBIC_YARD, tr("cubic yards")) if job.unit.is_foot else "",
        html.note(tr("In brackets is the 90% interval. The net volume is that above the base, less that below it.")),
        html.tag("p", " ".join(said)),
        _map(job, preview),
        html.tag("h2", tr("How far to trust it")),
        html.verdict_box([*_trust(job, monitor), *html.remarks(run)]),
        methods_section([*methods_of(survey, job.surface), tr(_METHOD)]),
    ]
    title = run.text("TITLE") or survey.titled(tr("Volumes"))
    html.save_page(path, run, survey.crs, title, sections, job.surface.variogram)


def _base(job: VolumeJob) -> str:
    run = job.survey.run
    if (name := next(filter(run.given, _BASES), None)) is None:
        return tr("The base is the surface through the heights along each zone's outline.")
    layers = run.layers(name)
    return tr(_BASES[name], base=repr(layers[0].name()) if layers else f"{run.number(name):.10g} {job.unit.symbol}")


def _table(job: VolumeJob, factor: float, unit: str) -> str:
    columns = job.columns
    titles = {"above": tr("Above the base"), "below": tr("Below the base"), "net": tr("Net")}
    rows = []
    for zone, name in enumerate(job.zones.names()[:MOST_ROWS]):
        ends = {key: factor * np.array([columns[f"{key}_p5"][zone], columns[f"{key}_p95"][zone]]) for key in titles}
        cells = [with_interval(factor * columns[key][zone], ends[key], float(np.ptp(ends["net"]))) for key in titles]
        rows.append([name, f"{columns['area'][zone]:,.0f}", f"{columns['points'][zone]:,}", *cells])
    return html.table(
        [tr("Zone"), tr("Area (m²)"), tr("Points"), *(f"{one} ({unit})" for one in titles.values())], rows
    )


def _map(job: VolumeJob, preview: Preview) -> str:
    from .map_plots import Overlay, Shading, side_by_side

    survey, change = job.survey, preview.prediction
    most = max(map(abs, stretch(change) or [1.0]))
    ends = round_numbers(-most, most)
    is_clear = np.abs(change) > 1.96 * preview.error
    layers = (
        Shading(change, html.with_unit(survey.run, tr("Surface less base")), "RdBu", ends),
        Shading(np.where(is_clear, change, np.nan), html.with_unit(survey.run, tr("Beyond its error")), "RdBu", ends),
    )
    overlay = Overlay(survey.points[survey.are_points], (), job.zones.outlines())
    template = (
        "Blue ground is above the base, and red ground below. In {share:.0%} of the area, that is beyond its error."
    )
    note = tr(template, share=is_clear.sum() / max(np.isfinite(change).sum(), 1))
    return html.figure(tr("Maps"), side_by_side(preview.layout.grid, layers, overlay, survey.run.text("TITLE")), note)


def _trust(job: VolumeJob, monitor: Monitor) -> list[str]:
    validation = checked(job.survey, job.surface, monitor)
    if validation is None:
        return [tr("There are too few points to check the map. Treat it as a sketch, and add points.")]
    template = (
        "In cross-validation, the heights have an RMSE of {rmse:.3g} {unit}, and their 95% intervals hold {share:.0%}."
    )
    said = [tr(template, rmse=validation.rmse, unit=job.unit.symbol, share=validation.coverage)]
    if job.change.surface is not job.surface:
        said.append(
            tr("The surveys share most of their points, so the differences were kriged. What both share cancels.")
        )
    return said
