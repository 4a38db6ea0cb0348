"""The steps from a point layer to rasters."""

from __future__ import annotations

import contextlib
import math
from typing import Any, Callable, NamedTuple

from ...kriging_core import KrigingError, Monitor, Surface, Tile
from ...kriging_core.machine import connect
from .._inputs.chances import Chances
from .._inputs.survey import PointSurvey, Survey
from .._maps.layout import Layout, Map, lay_out
from .._outputs.blocks import Blocks
from .._outputs.rasters import Bands, raster_files
from .._outputs.styling import name_on_load, style_on_load
from .._outputs.vectors import layer_output
from .._report.findings import log_findings, span_of
from .._report.html import report_file
from .._report.page import write_report
from .._report.preview import Preview
from .._report.suspects import report_suspects
from .._report.verdict import checked
from .._spatial.grid import given_grid
from .._spatial.mask import Mask


class _Raster(NamedTuple):
    """What a file is called and how it is coloured, the names of its bands at each level, and those of a tile."""

    title: str
    ramp: str
    names: tuple[str, ...]
    layers: Callable[[Tile], Any]


def points_to_raster(survey: PointSurvey, solve: Callable[[Survey, Layout, Monitor], Map]) -> dict[str, Any]:
    """Read, solve and write, and return the outputs."""
    run, chances = survey.run, Chances.of_rasters(survey.run)
    monitor = run.monitor(0.0, 0.7 if run.given("OUTPUT_REPORT") else 1.0)
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    grid = given_grid(run, survey.crs, mask.extent if mask else None)
    cluster = connect(run.read("String", "SCHEDULER").strip()) if run.given("SCHEDULER") else contextlib.nullcontext()
    sink = layer_output(run, "OUTPUT_CELLS") if run.given("OUTPUT_CELLS") else contextlib.nullcontext()
    threshold = run.number("THRESHOLD") if survey.threshold is None else None
    with raster_files(run) as files, sink as cells, report_file(run) as page, cluster as client:
        survey.client = client
        # An error map takes about as long as all the rest.
        solved = 0.7 / min(len(files), 2) / (2.0 if survey.axis else 1.0)
        survey.read(monitor.part(0.0, 0.17 * solved))
        report_suspects(survey, monitor.part(0.17 * solved, 0.17 * solved))
        layout = lay_out(survey, grid, mask, client)
        data_type, grid = survey.solver.precision(survey.model.observed(survey.values)).title(), layout.grid
        for file in files:
            file.check(
                grid, data_type, Bands(layout.levels, names=_rasters(survey, chances, "")[file.name].names).count
            )
        blocks = Blocks(grid, layout.levels, run.number("Z_STEP")) if cells and layout.levels else None
        result = solve(survey, layout, monitor.part(0.17 * solved, solved))
        rasters, count = _rasters(survey, chances, result.verb), Bands(layout.levels).count
        each = f", in {count:,} bands" * (count > 1)
        monitor.report(solved, f"Writing {grid.columns:,} by {grid.rows:,} cells of size {grid.width:g}{each}.")
        with contextlib.ExitStack() as writing:
            copying, writers, preview = monitor.part(0.98, 0.98), [], Preview(layout, threshold)
            for file in files:
                bands = Bands(layout.levels, names=rasters[file.name].names)
                writers.append(writing.enter_context(file.open(grid, data_type, result.metadata, copying, bands)))
            for tile in writing.enter_context(contextlib.closing(result.tiles(chances, monitor.part(solved, 0.98)))):
                preview.take(tile)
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
            name_on_load(run, "OUTPUT_CELLS", run.outputs["OUTPUT_CELLS"], survey.titled(f"{survey.subject}, blocks"))
        if run.algorithm.outputDefinition("MAP_RMSE"):
            result.outputs["MAP_RMSE"] = _map_rmse(survey, result.surface, run.monitor(monitor.stop, monitor.stop))
        if page:
            write_report(page, survey, result.surface, preview, run.monitor(0.7, 1.0))
        run.monitor(0.0, 1.0).report(1.0)
    styles = [(file, survey.titled(rasters[file.name].title), rasters[file.name].ramp) for file in files]
    if levels := layout.levels:
        style_on_load(run, styles, (levels.fullest, len(levels.values)), levels.values if levels.are_days else None)
    else:
        style_on_load(run, styles)
    return {**run.destinations, **result.outputs}


def _map_rmse(survey: Survey, surface: Surface, monitor: Monitor) -> float | None:
    """A map that cannot be validated, such as one that a cluster holds, has none."""
    with contextlib.suppress(KrigingError):
        if (validation := checked(survey, surface, monitor)) and math.isfinite(validation.map_rmse):
            return validation.map_rmse
    return None


def _rasters(survey: Survey, chances: Chances, verb: str) -> dict[str, _Raster]:
    what = survey.subject if survey.threshold is None else f"P({survey.subject} > {survey.threshold:g})"
    ramp, passing = "values" if survey.threshold is None else "probability", f"P({what} > {chances.threshold or 0:g})"
    names = [("" if survey.axis else name,) for name in (what, f"{what}, standard error", passing)]
    return {
        "OUTPUT": _Raster(f"{what}, {verb}", ramp, names[0], lambda tile: [tile.prediction]),
        "OUTPUT_ERROR": _Raster(f"{what}, standard error", "error", names[1], lambda tile: [tile.error]),
        "OUTPUT_PERCENTILES": _Raster(
            f"{what}, percentiles", ramp, tuple(chances.names), lambda tile: tile.percentiles
        ),
        "OUTPUT_PROBABILITY": _Raster(passing, "probability", names[2], lambda tile: [tile.probability]),
    }
