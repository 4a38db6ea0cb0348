"""The steps from a point layer to each zone's mean, total and area above a threshold."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

import numpy as np

from ...kriging_core import KrigingError, Monitor, Surface, ZoneEstimates
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.series import read_series
from .._inputs.survey import PointSurvey
from .._maps.zones import USUAL_PERCENTILES, Zones
from .._outputs.vectors import LayerOutput, layer_output
from .._outputs.zones import zone_columns
from .._report.answers import Answers
from .._report.findings import log_findings
from .._report.html import report_file
from .._report.page import write_report
from .._report.preview import Preview, preview_of_zones
from .._report.series_page import shown_maps, write_series_report
from .._report.suspects import report_suspects
from .._spatial.degrees import metres_per_unit
from .._spatial.polygons import read_polygons
from .each_map import for_each_map
from .zone_layer import warn_of_zones, write_zones


def krige_areas(run: Run) -> dict[str, Any]:
    """Read, krige and write, and return the outputs."""
    survey, asked = PointSurvey(run), Chances.of_points(run)
    chances = Chances(False, asked.percentiles or USUAL_PERCENTILES, asked.threshold)
    polygons = read_polygons(run, survey.crs, "ZONES") if run.given("ZONES") else None
    zones = Zones(polygons.parts, polygons) if polygons else None
    if zones and survey.ellipsoid and not survey.ellipsoid.holds(zones.corners()).all():
        raise KrigingError("ZONES is not in longitude and latitude, as the points are. Set its true CRS.")
    if not survey.ellipsoid and metres_per_unit(survey.crs) != 1.0:
        run.warn(
            "The CRS is in feet or another unit that is not the metre, and each total is the mean times square metres. "
            "If the values are depths or heights in feet, use 'Volumes, cut and fill' (fastkriging:volumes)."
        )
    is_series = run.given("FIELDS") or run.given("GROUP_FIELD")
    if is_series and run.given("LINES"):
        raise KrigingError("LINES cannot be combined with a series. Answer for one date or field at a time.")
    with layer_output(run) as layer, report_file(run) as page:
        outputs = (_of_series if is_series else _of_one_map)(survey, zones, chances, layer, page)
    return {**run.destinations, **outputs}


def _of_one_map(
    survey: PointSurvey, zones: Zones | None, chances: Chances, layer: LayerOutput, page: Path | None
) -> dict[str, Any]:
    run = survey.run
    monitor = run.monitor(0.0, 0.75 if page else 1.0)
    survey.read(monitor.part(0.0, 0.05))
    report_suspects(survey, monitor.part(0.05, 0.05))
    zones = zones or Zones.sampled(survey, survey.points)
    survey.targets = zones.corners()
    surface = survey.fit(monitor.part(0.05, 0.45))
    found = zones.estimate(survey, surface, chances, monitor.part(0.45, 0.97))
    warn_of_zones(run, zones, found)
    log_findings(survey, surface)
    columns = zone_columns(found, chances.percentiles)
    output = write_zones(
        layer, survey, zones, columns, tr("{subject}, zones", subject=survey.subject), monitor.part(0.97, 1.0)
    )
    if page:
        preview = preview_of_zones(survey, zones, chances.threshold)
        write_report(page, survey, surface, preview, run.monitor(0.75, 1.0), answers=Answers(zones, found, chances))
    return {"OUTPUT": output, "MAPS_FAILED": 0, **survey.outputs(surface)}


def _of_series(
    survey: PointSurvey, given: Zones | None, chances: Chances, layer: LayerOutput, page: Path | None
) -> dict[str, Any]:
    run = survey.run
    if run.given("OUTPUT_SUSPECTS"):
        raise KrigingError("OUTPUT_SUSPECTS cannot be combined with a series. The log names each map's suspect points.")
    series = read_series(survey, run.monitor(0.0, 0.05))
    zones = given or Zones.sampled(survey, series.places)
    survey.targets = zones.corners()
    answers: dict[int, ZoneEstimates] = {}
    previews: dict[int, Preview] = {}

    def make(index: int, monitor: Monitor) -> Surface:
        surface = survey.fit(monitor.part(0.0, 0.6))
        answers[index] = zones.estimate(survey, surface, chances, monitor.part(0.6, 1.0))
        warn_of_zones(run, zones, answers[index])
        if page and index in shown_maps(len(series.members)):
            previews[index] = preview_of_zones(survey, zones, None, series.places)
            previews[index].complete(survey, surface, monitor.part(1.0, 1.0))
        return surface

    scores = for_each_map(survey, series, make, run.monitor(0.05, 0.97))
    tables = {index: zone_columns(found, chances.percentiles) for index, found in answers.items()}
    first = next(iter(tables.values()))
    unknown = {name: np.full(len(own), math.nan) if own.dtype.kind == "f" else 0 * own for name, own in first.items()}
    unknown.update(area=first["area"], hectares=first["hectares"])
    columns = series.columns(len(zones.parts))
    for name in first:
        columns[name] = np.concatenate([tables.get(index, unknown)[name] for index in range(len(scores))])
    output = write_zones(
        layer, survey, zones, columns, tr("{subject}, zones", subject=series.subject), run.monitor(0.97, 0.99)
    )
    if page:
        by_map = {index: Answers(zones, found, chances) for index, found in answers.items()}
        write_series_report(page, survey, series, scores, previews, by_map)
    return {"OUTPUT": output, "MAPS_FAILED": sum(bool(score.problem) for score in scores)}
