"""The steps from a point layer to rasters."""

from __future__ import annotations

import contextlib
import math
from typing import Any, Callable, NamedTuple

from ...kriging_core import KrigingError, Monitor, Surface, Tile
from ...kriging_core.machine import connect
from .._framework.language import tr
from .._inputs.chances import Chances
from .._inputs.survey import PointSurvey, Survey
from .._maps.layout import Layout, Map, lay_out
from .._outputs.blocks import Blocks
from .._outputs.rasters import Bands, raster_files
from .._outputs.styling import present, present_rasters
from .._outputs.vectors import optional_output
from .._report.findings import log_findings, span_of
from .._report.html import report_file
from .._report.page import write_report
from .._report.preview import Preview
from .._report.suspects import report_suspects
from .._report.verdict import checked
from .._spatial.grid import given_grid
from .._spatial.mask import Mask
from .contour_layers import write_contours

_ERROR = "{subject}, standard error"  # as the name of a band it stays in English
_MOST_TRACED = 3000  # cells along a side; a larger map is thinned for its contours


class _Raster(NamedTuple):
    """What a file is called and how it is coloured, the names of its bands at each level, and those of a tile."""

    title: str
    ramp: str
    names: tuple[str, ...]
    layers: Callable[[Tile], Any]


def points_to_raster(survey: PointSurvey, solve: Callable[[Survey, Layout, Monitor], Map]) -> dict[str, Any]:
    """Read, solve and write, and return the outputs."""
    run = survey.run
    chances = Chances.of_rasters(survey.run)
    monitor = run.monitor(0.0, 0.7 if run.given("OUTPUT_REPORT") else 1.0)
    outline = next(filter(run.given, ("MASK", "BANKS")), None)
    mask = Mask(run, survey.crs, outline) if outline else None
    grid = given_grid(run, survey.crs, mask.extent if mask else None)
    cluster = connect(run.read("String", "SCHEDULER").strip()) if run.given("SCHEDULER") else contextlib.nullcontext()
    sink = optional_output(run, "OUTPUT_CELLS")
    lines = optional_output(run, "OUTPUT_CONTOURS")
    if run.given("OUTPUT_CONTOURS") and run.given("PERIOD"):
        raise KrigingError("OUTPUT_CONTOURS cannot be combined with PERIOD. Angles have no contours.")
    threshold = run.number("THRESHOLD") if survey.threshold is None else None
    with raster_files(run) as files, sink as cells, lines as contours, report_file(run) as page, cluster as client:
        survey.client = client
        # An error map takes about as long as all the rest.
        solved = 0.7 / min(len(files), 2) / (2.0 if survey.axis else 1.0)
        survey.read(monitor.part(0.0, 0.17 * solved))
        report_suspects(survey, monitor.part(0.17 * solved, 0.17 * solved))
        layout = lay_out(survey, grid, mask, client)
        data_type = survey.solver.precision(survey.model.observed(survey.values)).title()
        grid = layout.grid
        for file in files:
            file.check(
                grid, data_type, Bands(layout.levels, names=_rasters(survey, chances, "")[file.name].names).count
            )
        blocks = Blocks(grid, layout.levels, run.number("Z_STEP")) if cells and layout.levels else None
        result = solve(survey, layout, monitor.part(0.17 * solved, solved))
        rasters = _rasters(survey, chances, result.title)
        count = Bands(layout.levels).count
        template = "Writing {columns:,} by {rows:,} cells of size {size:g}."
        if count > 1:
            template = "Writing {columns:,} by {rows:,} cells of size {size:g}, in {count:,} bands."
        monitor.report(solved, tr(template, columns=grid.columns, rows=grid.rows, size=grid.width, count=count))
        traced = Preview(layout, None, _MOST_TRACED) if contours else None
        with contextlib.ExitStack() as writing:
            copying = monitor.part(0.98, 0.98)
            writers = []
            preview = Preview(layout, threshold)
            for file in files:
                bands = Bands(layout.levels, names=rasters[file.name].names)
                writers.append(writing.enter_context(file.open(grid, data_type, result.metadata, copying, bands)))
            for tile in writing.enter_context(contextlib.closing(result.tiles(chances, monitor.part(solved, 0.98)))):
                preview.take(tile)
                if traced:
                    traced.take(tile)
                if blocks:
                    blocks.take(tile)
                for file, write in zip(files, writers):
                    for index, values in enumerate(layers := rasters[file.name].layers(tile)):
                        write(tile.level * len(layers) + index, tile.rows, tile.columns, values)
        if math.isnan(files[0].span[0]):
            run.warn("Every cell is empty. Check the extent and PIXEL_SIZE, and any MASK, RADIUS or TAPER_RANGE.")
        log_findings(survey, result.surface, span=span_of(files[0].span))
        if blocks and cells:
            run.outputs["OUTPUT_CELLS"] = blocks.write(cells, monitor.part(0.98, 1.0))
            present(
                run,
                "OUTPUT_CELLS",
                run.outputs["OUTPUT_CELLS"],
                survey.titled(tr("{subject}, blocks", subject=survey.subject)),
            )
        if contours and traced and not math.isnan(files[0].span[0]):
            arrays = traced.layout.grid, traced.prediction, traced.error
            write_contours(contours, *arrays, survey.titled(survey.subject), run.text("UNIT"), monitor.part(0.98, 1.0))
        if run.algorithm.outputDefinition("MAP_RMSE"):
            result.outputs["MAP_RMSE"] = _map_rmse(survey, result.surface, run.monitor(monitor.stop, monitor.stop))
        if page:
            write_report(page, survey, result.surface, preview, run.monitor(0.7, 1.0))
        run.monitor(0.0, 1.0).report(1.0)
    styles = [(file, survey.titled(rasters[file.name].title), rasters[file.name].ramp) for file in files]
    if levels := layout.levels:
        present_rasters(run, styles, (levels.fullest, len(levels.values)), levels.values if levels.are_days else None)
    else:
        present_rasters(run, styles)
    return {**run.destinations, **result.outputs}


def _map_rmse(survey: Survey, surface: Surface, monitor: Monitor) -> float | None:
    """A map that cannot be validated, such as one that a cluster holds, has none."""
    with contextlib.suppress(KrigingError):
        if (validation := checked(survey, surface, monitor)) and math.isfinite(validation.map_rmse):
            return validation.map_rmse
    return None


def _rasters(survey: Survey, chances: Chances, title: str) -> dict[str, _Raster]:
    what = survey.subject if survey.threshold is None else f"P({survey.subject} > {survey.threshold:g})"
    ramp = "values" if survey.threshold is None else "probability"
    passing = f"P({what} > {chances.threshold or 0:g})"
    error = tr(_ERROR, subject=what)
    names = [("" if survey.axis else name,) for name in (what, _ERROR.format(subject=what), passing)]
    return {
        "OUTPUT": _Raster(tr(title, subject=what), ramp, names[0], lambda tile: [tile.prediction]),
        "OUTPUT_ERROR": _Raster(error, "error", names[1], lambda tile: [tile.error]),
        "OUTPUT_PERCENTILES": _Raster(
            tr("{subject}, percentiles", subject=what), ramp, tuple(chances.names), lambda tile: tile.percentiles
        ),
        "OUTPUT_PROBABILITY": _Raster(passing, "probability", names[2], lambda tile: [tile.probability]),
    }
