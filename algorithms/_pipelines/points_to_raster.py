"""The steps from a point layer to rasters."""

from __future__ import annotations

import contextlib
import math
from typing import Any, Callable

from ...kriging_core import Monitor
from ...kriging_core.machine import connect
from .._inputs.survey import PointSurvey, Survey
from .._maps.layout import Layout, Map
from .._outputs.rasters import Bands, raster_files
from .._outputs.styling import style_on_load
from .._report.findings import log_findings, span_of
from .._report.page import report_file, write_report
from .._report.suspects import report_suspects
from .._spatial.grid import given_grid, grid_around
from .._spatial.mask import Mask


def points_to_raster(survey: PointSurvey, solve: Callable[[Survey, Layout, Monitor], Map]) -> dict[str, Any]:
    """Read, solve and write, and return the outputs."""
    run = survey.run
    monitor = run.monitor(0.0, 0.7 if run.given("OUTPUT_REPORT") else 1.0)
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    grid = given_grid(run, survey.crs, mask.extent if mask else None)
    cluster = connect(run.read("String", "SCHEDULER").strip()) if run.given("SCHEDULER") else contextlib.nullcontext()
    with raster_files(run) as files, report_file(run) as page, cluster as client:
        solved = 0.7 / len(files) / (2.0 if survey.axis else 1.0)  # an error map takes about as long as all the rest
        survey.read(monitor.part(0.0, 0.17 * solved))
        report_suspects(survey, monitor.part(0.17 * solved, 0.17 * solved))
        grid = grid or grid_around(run, survey.points, survey.crs)
        if not grid.holds_any(survey.points):
            run.warn("No point lies on or near the raster. If that is a surprise, check the extent and its CRS.")
        layout = Layout(grid, mask, survey.axis.levels(survey.points[:, 2]) if survey.axis else None, client)
        bands, data_type = Bands(layout.levels), survey.solver.precision(survey.model.observed(survey.values)).title()
        for file in files:
            file.check(grid, data_type, bands.count)
        survey.targets = grid.outline()
        result = solve(survey, layout, monitor.part(0.17 * solved, solved))
        each = f", in {bands.count:,} bands" * (bands.count > 1)
        monitor.report(solved, f"Writing {grid.columns:,} by {grid.rows:,} cells of size {grid.width:g}{each}.")
        with contextlib.ExitStack() as writing:
            copying = monitor.part(0.98, 0.98)
            writers = [
                writing.enter_context(file.open(grid, data_type, result.metadata, copying, bands)) for file in files
            ]
            tiles = writing.enter_context(contextlib.closing(result.tiles(len(files) > 1, monitor.part(solved, 0.98))))
            for tile in tiles:
                for write, values in zip(writers, (tile.prediction, tile.error)):
                    write(tile.level, tile.rows, tile.columns, values)
        if math.isnan(files[0].span[0]):
            run.warn("Every cell is empty. Check the extent and PIXEL_SIZE, and any MASK, RADIUS or TAPER_RANGE.")
        log_findings(survey, result.surface, span=span_of(files[0].span))
        if page:
            write_report(page, survey, result.surface, layout, run.monitor(0.7, 1.0))
        run.monitor(0.0, 1.0).report(1.0)
    what = survey.subject if survey.threshold is None else f"P({survey.subject} > {survey.threshold:g})"
    titles = f"{what}, {result.verb}", f"{what}, standard error"
    for file, title, ramp in zip(files, titles, ("values" if survey.threshold is None else "probability", "error")):
        style_on_load(run, file, title, ramp)
    return {**run.destinations, **result.outputs}
