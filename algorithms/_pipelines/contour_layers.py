"""The steps from a raster to the layers of its contour map."""

from __future__ import annotations

import functools
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...kriging_core import KrigingError, Monitor
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.band import Band, FileGrid
from .._inputs.heights_raster import HeightsRaster
from .._maps.contours import Contours
from .._maps.levels import levels_of
from .._outputs.contour_styles import show_arrows, show_bands, show_lines
from .._outputs.styling import present
from .._outputs.vectors import LayerOutput, layer_output, optional_output
from .._spatial.grid import Grid

_BYTES_PER_CELL = 120.0


def contour_map(run: Run) -> dict[str, Any]:
    """Read, trace and write, and return the outputs."""
    band = Band(run, bytes_per_cell=_BYTES_PER_CELL)
    grid = band.grid(band.layer.crs())
    name = str(band.layer.name())
    unit = run.text("UNIT") or band.unit
    with (
        layer_output(run) as lines,
        optional_output(run, "OUTPUT_BANDS") as bands,
        optional_output(run, "OUTPUT_ARROWS") as arrows,
    ):
        values = band.values(run.monitor(0.0, 0.1))
        errors = _errors(run, grid, values) if run.given("ERROR") else None
        contours = write_contours(lines, grid, values, errors, name, unit, run.monitor(0.1, 0.7))
        if bands:
            shapes, columns = contours.bands(run.monitor(0.7, 0.95))
            output = bands.write_shapes(
                shapes, grid.crs, columns, run.monitor(0.95, 1.0), QgsWkbTypes.Type.MultiPolygon
            )
            show = functools.partial(show_bands, columns=columns, unit=unit)
            present(run, bands.name, output, tr("{subject}, bands", subject=name), show)
            run.outputs[bands.name] = output
        if arrows:
            places, columns = contours.arrows()
            output = arrows.write_places(places, grid.crs, columns, run.monitor(1.0, 1.0))
            show = functools.partial(show_arrows, columns=columns)
            present(run, arrows.name, output, tr("{subject}, arrows downhill", subject=name), show)
            run.outputs[arrows.name] = output
    return {}


def write_contours(
    layer: LayerOutput, grid: Grid, values: Floats, errors: Floats | None, name: str, unit: str, monitor: Monitor
) -> Contours:
    """Write the lines of a map, and return its contours."""
    run = layer.run
    if not (is_known := np.isfinite(values)).any():
        raise KrigingError("The map has no values. Give a raster with some cells that are not empty.")
    levels = levels_of(run, values[is_known])
    if not levels.values:
        template = "No level lies within the map's values, from {low:g} to {high:g}, so there are no contours."
        run.warn(tr(template, low=np.nanmin(values), high=np.nanmax(values)))
    contours = Contours(grid, values, levels, monitor.part(0.0, 0.6))
    shapes, columns = contours.lines(errors, monitor.part(0.6, 0.9))
    output = layer.write_shapes(shapes, grid.crs, columns, monitor.part(0.9, 1.0), QgsWkbTypes.Type.LineString)
    show = functools.partial(show_lines, columns=columns, unit=unit)
    present(run, layer.name, output, tr("{subject}, contours", subject=name), show)
    run.outputs[layer.name] = output
    return contours


def _errors(run: Run, grid: FileGrid, values: Floats) -> Floats:
    """Return ERROR at the cells of the map, whatever its own grid."""
    is_known = np.isfinite(values)
    errors = np.full(values.shape, np.nan)
    errors[is_known] = HeightsRaster(run, "ERROR", grid.crs, np.zeros(0))(grid.centres_of(is_known))
    if np.isnan(errors).all() or np.nanmin(errors) < 0.0:
        raise KrigingError("ERROR must cover the map, and cannot be negative. Choose the map's standard error.")
    return errors
