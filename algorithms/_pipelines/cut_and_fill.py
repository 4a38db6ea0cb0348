"""The steps from a survey of heights and a base to each zone's volumes."""

from __future__ import annotations

import contextlib
import functools
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...kriging_core import Change, KrigingError, Monitor, Surface
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.ground import RiverSurvey, TerrainSurvey
from .._inputs.height_unit import height_unit
from .._inputs.heights_raster import HeightsRaster
from .._inputs.points import point_source
from .._inputs.survey import PointSurvey
from .._maps.layout import Layout
from .._maps.zones import Zones
from .._outputs.rasters import Bands, RasterFile, raster_files
from .._outputs.styling import present_rasters
from .._outputs.vectors import layer_output
from .._outputs.zones import volume_columns
from .._report.findings import log_findings
from .._report.html import report_file
from .._report.preview import Preview
from .._report.suspects import report_suspects, warn_of_suspects
from .._report.volumes_page import VolumeJob, write_volumes_report
from .._spatial.areas import area_scale
from .._spatial.grid import given_grid, grid_around
from .._spatial.mask import PolygonCover
from .._spatial.polygons import as_geojson, read_polygons
from .zone_layer import warn_of_zones, write_zones

_BASES = ("BASE_LEVEL", "BASE_RASTER", "BASE_POINTS")
_OF_TERRAIN = ("POINT_CLOUD", "BREAKLINES", "LINES")
_RASTERS = {
    "OUTPUT_CHANGE": ("{subject}, change", "change"),
    "OUTPUT_ERROR": ("{subject}, standard error", "error"),
    "OUTPUT_CLEAR_CHANGE": ("{subject}, change beyond its error", "change"),
}


def cut_and_fill(run: Run) -> dict[str, Any]:
    """Read, krige and write, and return the outputs."""
    _check(run)
    survey = _survey_of(run)
    unit = height_unit(run, survey.own_crs)
    run.log(unit.sentence)
    run.parameters.setdefault("UNIT", unit.symbol)
    name = next(filter(run.given, ("ZONES", "MASK", "BANKS")), None)
    polygons = read_polygons(run, survey.crs, name) if name else None
    with layer_output(run) as layer, raster_files(run) as files, report_file(run) as page:
        monitor = run.monitor(0.0, 0.6 if files or page else 1.0)
        survey.read(monitor.part(0.0, 0.05))
        report_suspects(survey, monitor.part(0.05, 0.05))
        zones = Zones(polygons.parts, polygons) if polygons else Zones.sampled(survey, survey.points)
        survey.targets = zones.corners()
        grid = given_grid(run, survey.crs, None) or grid_around(run, survey.targets, survey.crs)
        layout = Layout(grid, PolygonCover(zones.parts, survey.crs))
        for file in files:
            file.check(grid, "Float32")
        surface = survey.fit(monitor.part(0.05, 0.4))
        log_findings(survey, surface)
        base = _base_of(survey, monitor.part(0.4, 0.6))
        change = Change(surface, map(as_geojson, zones.parts), base, progress=monitor.part(0.6, 0.7))
        found = change.volumes(area_scale=functools.partial(area_scale, survey.crs), progress=monitor.part(0.7, 0.98))
        warn_of_zones(run, zones, found)
        columns = volume_columns(found, unit.metres)
        title = tr("{subject}, volumes", subject=survey.subject)
        output = write_zones(layer, survey, zones, columns, title, monitor.part(0.98, 1.0))
        preview = Preview(layout)
        if files or page:
            _map(change, survey, layout if files else preview.layout, files, preview, run.monitor(0.6, 0.8))
        if page:
            job = VolumeJob(survey, surface, change, zones, columns, unit)
            write_volumes_report(page, job, preview, run.monitor(0.8, 1.0))
    present_rasters(run, [(file, survey.titled(_title(file, survey)), _RASTERS[file.name][1]) for file in files])
    return {**run.destinations, "OUTPUT": output, **survey.outputs(surface)}


def _check(run: Run) -> None:
    if len(bases := list(filter(run.given, _BASES))) > 1:
        raise KrigingError(
            "{one} cannot be combined with {other}. Give one or the other.", one=bases[0], other=bases[1]
        )
    if run.is_on("SECTIONS") and (others := list(filter(run.given, _OF_TERRAIN))):
        raise KrigingError(
            "{one} cannot be combined with {other}. Give one or the other.", one="SECTIONS", other=others[0]
        )
    if not run.is_on("SECTIONS") and (run.given("CENTRELINE") or run.given("BANKS")):
        raise KrigingError("CENTRELINE and BANKS are for a river's cross-sections. Tick SECTIONS, or leave them out.")
    if run.given("BASE_FIELD") and not run.given("BASE_POINTS"):
        raise KrigingError("BASE_FIELD is a field of an earlier survey. Give that as BASE_POINTS.")


def _survey_of(run: Run) -> TerrainSurvey | RiverSurvey:
    return RiverSurvey(run) if run.is_on("SECTIONS") else TerrainSurvey(run)


def _base_of(later: PointSurvey, monitor: Monitor) -> float | HeightsRaster | Surface | None:
    run = later.run
    if run.given("BASE_RASTER"):
        return HeightsRaster(run, "BASE_RASTER", later.crs, later.values)
    if not run.given("BASE_POINTS"):
        return run.number("BASE_LEVEL")
    kept = ("SECTIONS", "CENTRELINE", "BANKS", "NODATA", "OUTLIERS", "TOLERANCE", "PIXEL_SIZE", "PIXEL_UNIT")
    parameters = {name: run.parameters[name] for name in kept if name in run.parameters}
    parameters.update(INPUT=run.parameters["BASE_POINTS"], **({"TARGET_CRS": later.crs} if later.crs.isValid() else {}))
    has_z = QgsWkbTypes.hasZ(point_source(run, "BASE_POINTS").wkbType())
    if field := run.text("BASE_FIELD") or ("" if has_z else run.text("FIELD")):
        parameters["FIELD"] = field
    try:
        earlier = _survey_of(replace(run, parameters=parameters, prefix="BASE_POINTS: "))
        earlier.targets = later.targets
        earlier.read(monitor.part(0.0, 0.1))
        warn_of_suspects(earlier)
        return earlier.fit(monitor.part(0.1, 1.0))
    except KrigingError as error:
        raise KrigingError("In BASE_POINTS and BASE_FIELD: {cause}", cause=error.message) from None


def _title(file: RasterFile, survey: PointSurvey) -> str:
    return tr(_RASTERS[file.name][0], subject=survey.subject)


def _map(
    change: Change, survey: PointSurvey, layout: Layout, files: list[RasterFile], preview: Preview, monitor: Monitor
) -> None:
    """Write the rasters, and fill the preview."""
    with contextlib.ExitStack() as writing:
        copying = monitor.part(1.0, 1.0)
        writers = {
            file.name: writing.enter_context(
                file.open(
                    layout.grid,
                    "Float32",
                    {},
                    copying,
                    Bands(names=(_RASTERS[file.name][0].format(subject=survey.subject),)),
                )
            )
            for file in files
        }
        for tile in writing.enter_context(contextlib.closing(change.tiles(layout.targets(survey), progress=monitor))):
            preview.keep(tile, layout is preview.layout)
            clear = np.where(np.abs(tile.prediction) > 1.96 * np.asarray(tile.error), tile.prediction, np.nan)
            for name, values in zip(_RASTERS, (tile.prediction, tile.error, clear)):
                if name in writers:
                    writers[name](0, tile.rows, tile.columns, values)
