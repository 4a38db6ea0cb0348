"""The steps from a point layer to rasters."""

from __future__ import annotations

import contextlib
import math
from typing import Any

from ...kriging_core import Surface
from .base import Run
from .grid import given_grid, grid_around
from .mask import Mask
from .report.page import report_file, write_report
from .styling import style_on_load
from .survey import Survey
from .tiles import map_tiles
from .writing import data_type_for, raster_file


def krige_to_raster(run: Run) -> dict[str, Any]:
    """Read, fit and write, and return the outputs."""
    survey, monitor = Survey(run), run.monitor(0.0, 0.7 if run.given("OUTPUT_REPORT") else 1.0)
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    grid = given_grid(run, survey.crs, mask.extent if mask else None)
    names = ["OUTPUT", "OUTPUT_ERROR"] if run.given("OUTPUT_ERROR") else ["OUTPUT"]
    solved = 0.7 / len(names)  # an error map takes about as long as all the rest
    with contextlib.ExitStack() as staging:
        files = [staging.enter_context(raster_file(run, name)) for name in names]
        page = staging.enter_context(report_file(run))
        survey.read(monitor.part(0.0, 0.17 * solved))
        grid = grid or grid_around(run, survey.points, survey.crs)
        if not grid.holds_any(survey.points):
            run.warn("No point lies on or near the raster. If that is a surprise, check the extent and its CRS.")
        data_type = data_type_for(survey.values, survey.settings["tolerance"])
        for file in files:
            file.check(grid, data_type)

        surface = survey.fit(monitor.part(0.17 * solved, solved))

        monitor.report(solved, f"Writing {grid.columns:,} by {grid.rows:,} cells of size {grid.width:g}.")
        with contextlib.ExitStack() as writing:
            metadata, copying = _metadata(survey, surface), monitor.part(0.98, 0.98)
            writers = [writing.enter_context(file.open(grid, data_type, metadata, copying)) for file in files]
            for tile in map_tiles(survey, surface, grid, mask, len(files) > 1, monitor.part(solved, 0.98)):
                for write, values in zip(writers, (tile.prediction, tile.error)):
                    write(tile.rows, tile.columns, values)
        _warn_of_odd_map(survey, *files[0].span)
        if page:
            write_report(page, survey, surface, grid, mask, run.monitor(0.7, 1.0))
        run.monitor(0.0, 1.0).report(1.0)

    what = survey.subject if survey.threshold is None else f"P({survey.subject} > {survey.threshold:g})"
    titles = f"{what}, kriged", f"{what}, standard error"
    for file, title, ramp in zip(files, titles, ("values" if survey.threshold is None else "probability", "error")):
        style_on_load(run, file, title, ramp)
    return {**run.destinations, **survey.outputs(surface)}


def _metadata(survey: Survey, surface: Surface) -> dict[str, str]:
    settings = {name: survey.settings.get(name.lower(), "none") for name in ("TOLERANCE", "MEAN", "TREND", "TRANSFORM")}
    return {
        "VARIOGRAM": surface.variogram,
        "METHOD": surface.method,
        **{name: str(value) for name, value in settings.items() if value != "none"},
        **surface._fitted.method.settings(),
    }


def _warn_of_odd_map(survey: Survey, low: float, high: float) -> None:
    least, most = survey.values.min(), survey.values.max()
    if math.isnan(low):
        survey.run.warn("Every cell is empty. Check the extent and PIXEL_SIZE, and any MASK, RADIUS or TAPER_RANGE.")
    elif max(least - low, high - most) > most - least > 0.0:
        survey.run.warn(
            f"The map runs from {low:.4g} to {high:.4g}, far beyond the values ({least:.4g} to {most:.4g}). A smooth "
            "model or a trend overshoots in gaps and past the edge: raise the nugget, or try MODEL=exponential."
        )
