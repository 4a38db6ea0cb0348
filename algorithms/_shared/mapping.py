"""The steps from a point layer to a raster."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from ... import kriging_core
from ...kriging_core._arrays import Floats
from ...kriging_core._monitor import Monitor
from ...kriging_core._solve import DEFAULT_TOLERANCE
from .base import Run
from .crs import working_crs
from .grid import Grid, given_grid, grid_around
from .mask import Mask
from .reading import Measurements, point_source, read_measurements
from .writing import data_type_for, raster_file


def krige_to_raster(run: Run) -> dict[str, Any]:
    """Read, fit and write, and return the outputs."""
    monitor, settings = Monitor(run.progress), fit_settings(run)
    source = point_source(run, "INPUT")
    crs = working_crs(run, source.sourceCrs())
    mask = Mask(run, crs) if run.given("MASK") else None
    grid = given_grid(run, crs, mask.extent if mask else None)
    with raster_file(run, "OUTPUT") as output:
        data = read_measurements(run, source, crs, monitor.part(0.0, 0.12))
        grid = grid or grid_around(run, data.points, crs)
        if not grid.holds_any(data.points):
            run.warn("No point lies on or near the raster. If that is a surprise, check the extent and its CRS.")
        data_type = data_type_for(data.values, settings["tolerance"])
        output.check(grid, data_type)

        surface = kriging_core.fit(data.points, data.values, progress=monitor.part(0.12, 0.7).relay, **settings)
        run.warn(*surface.warnings)

        monitor.report(0.7, f"Writing {grid.columns:,} by {grid.rows:,} cells of size {grid.width:g}.")
        metadata = {"VARIOGRAM": surface.variogram, "METHOD": surface.method, "TOLERANCE": f"{settings['tolerance']:g}"}
        metadata.update(surface._fitted.method.settings())
        tiles = _tiles(surface, grid, mask, monitor.part(0.7, 0.97))
        low, high = output.write(grid, data_type, tiles, metadata, monitor.part(0.97, 1.0))
        monitor.report(1.0)
    _warn_of_odd_map(run, data, low, high)
    return {
        "OUTPUT": str(output.destination),
        "FITTED_VARIOGRAM": surface.variogram,
        "METHOD_USED": surface.method,
        "RESIDUAL": surface.residual,
        "POINTS_USED": len(data.values),
        "POINTS_SKIPPED": data.skipped,
    }


def fit_settings(run: Run) -> dict[str, Any]:
    """Return the arguments of `kriging_core.fit` that the shared parameters stand for."""
    tolerance = run.number("TOLERANCE")
    return {
        "variogram": run.read("String", "VARIOGRAM") if run.given("VARIOGRAM") else None,
        "model": run.read("EnumString", "MODEL"),
        **{name: run.number(name.upper()) for name in ("nugget", "sill", "range", "azimuth", "ratio")},
        "exact": run.read("Boolean", "EXACT"),
        "method": run.read("EnumString", "METHOD"),
        "taper": run.read("EnumString", "TAPER"),
        "taper_range": run.number("TAPER_RANGE"),
        "radius": run.number("RADIUS"),
        **({"neighbours": run.read("Int", "NEIGHBOURS")} if run.given("NEIGHBOURS") else {}),
        "tolerance": DEFAULT_TOLERANCE if tolerance is None else tolerance,
    }


def _tiles(
    surface: kriging_core.Surface, grid: Grid, mask: Mask | None, monitor: Monitor
) -> Iterator[tuple[slice, slice, Floats]]:
    for rows, columns, values in surface._tiles(*grid.centres(), monitor):
        if mask:
            values[~mask.covers(grid, rows, columns)] = math.nan
        yield rows, columns, values


def _warn_of_odd_map(run: Run, data: Measurements, low: float, high: float) -> None:
    least, most = data.values.min(), data.values.max()
    if math.isnan(low):
        run.warn("Every cell is empty. Check the extent and PIXEL_SIZE, and any MASK, RADIUS or TAPER_RANGE.")
    elif max(least - low, high - most) > most - least > 0.0:
        run.warn(
            f"The map runs from {low:.4g} to {high:.4g}, far beyond the values ({least:.4g} to {most:.4g}). "
            "A smooth model overshoots in gaps and past the edge: raise the nugget, or try MODEL=exponential."
        )
