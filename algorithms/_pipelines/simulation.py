"""The steps from a point layer to realisations, and to the zones' answers."""

from __future__ import annotations

import contextlib
import math
from typing import Any

import numpy as np

from ...kriging_core import KrigingError, Monitor
from ...kriging_core.machine import connect, require_memory
from .._framework.arrays import Floats
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.last_axis import MOST_BANDS
from .._inputs.survey import PointSurvey
from .._maps.kriged import KrigedMap
from .._maps.layout import Layout, lay_out
from .._outputs.rasters import TILE, Bands, raster_files
from .._outputs.styling import name_on_load, style_on_load
from .._outputs.vectors import layer_output
from .._outputs.zones import Zones
from .._report.findings import log_findings
from .._report.page import report_file, write_report
from .._report.preview import Preview
from .._report.realisations import SHOWN, realisation_figures
from .._report.suspects import report_suspects
from .._spatial.grid import given_grid
from .._spatial.mask import Mask

_USUAL = (5.0, 50.0, 95.0)
_MOST_UNWRITTEN, _BYTES_PER_CELL = 100_000, 400.0


def simulate(run: Run) -> dict[str, Any]:
    """Read, krige, simulate and write, and return the outputs."""
    survey, asked, count = PointSurvey(run), Chances.of_points(run), int(run.read("Int", "REALISATIONS"))
    _check(run, count)
    monitor = run.monitor(0.0, 0.85 if run.given("OUTPUT_REPORT") else 1.0)
    mask, polygons = (Mask(run, survey.crs, name) if run.given(name) else None for name in ("MASK", "ZONES"))
    grid = given_grid(run, survey.crs, next((one.extent for one in (mask, polygons) if one), None))
    cluster = connect(run.read("String", "SCHEDULER").strip()) if run.given("SCHEDULER") else contextlib.nullcontext()
    sink = layer_output(run, "OUTPUT_ZONES") if run.given("OUTPUT_ZONES") else contextlib.nullcontext()
    with raster_files(run) as files, sink as layer, report_file(run) as page, cluster as client:
        survey.read(monitor.part(0.0, 0.03))
        report_suspects(survey, monitor.part(0.03, 0.03))
        layout, data_type = lay_out(survey, grid, mask), survey.solver.precision(survey.values).title()
        grid, bands = layout.grid, Bands(names=tuple(f"realisation {number + 1}" for number in range(count)))
        for file in files:
            file.check(grid, data_type, count, 2.0)
        cells = grid.rows * grid.columns
        require_memory(_BYTES_PER_CELL * cells, f"Simulating {cells:,} cells", "Raise PIXEL_SIZE.")
        result = KrigedMap(survey, layout, monitor.part(0.03, 0.2))
        places, covariates = _cells(survey, layout, monitor.part(0.2, 0.2))
        mapped = np.isfinite(places[:, 0]) & np.isfinite(covariates).all(axis=1)
        chances = Chances(False, asked.percentiles or _USUAL, asked.threshold)
        zones, shown = Zones(polygons, grid, mapped, chances, monitor.part(0.2, 0.2)) if layer else None, list[Floats]()
        seed = int(run.read("Int", "SEED"))
        drawn = result.surface.simulate(
            places, count, seed, covariates=covariates, client=client, progress=monitor.part(0.2, 0.98)
        )
        with contextlib.closing(drawn), contextlib.ExitStack() as writing:
            metadata, still = {**result.metadata, "SEED": str(seed)}, Monitor(lambda *_: run.feedback.isCanceled())
            writers = [writing.enter_context(file.open(grid, data_type, metadata, still, bands)) for file in files]
            for band, values in enumerate(drawn):
                still.report()
                shown += [values] * (page is not None and band < SHOWN)
                if zones:
                    zones.add(values)
                for write in writers:
                    for first in range(0, grid.rows, TILE):
                        rows = slice(first, min(first + TILE, grid.rows))
                        write(band, rows, slice(0, grid.columns), values.reshape(grid.rows, -1)[rows])
        if zones and layer:
            run.warn(
                *[f"{zones.empty:,} zones hold the centre of no mapped cell. Lower PIXEL_SIZE, or widen the map."]
                * bool(zones.empty)
            )
            run.outputs["OUTPUT_ZONES"] = zones.write(layer, monitor.part(0.98, 1.0))
            name_on_load(run, "OUTPUT_ZONES", run.outputs["OUTPUT_ZONES"], survey.titled(f"{survey.subject}, zones"))
        log_findings(survey, result.surface)
        if page:
            figures = realisation_figures(
                survey, result.surface, grid, (places, covariates), shown, run.monitor(0.85, 0.9)
            )
            write_report(page, survey, result.surface, Preview(layout), run.monitor(0.9, 1.0), figures=figures)
    style_on_load(run, [(file, survey.titled(f"{survey.subject}, realisations"), "values") for file in files])
    return {**run.destinations, **result.outputs}


def _check(run: Run, count: int) -> None:
    if not any(map(run.given, ("OUTPUT", "OUTPUT_ZONES", "OUTPUT_REPORT"))):
        raise KrigingError("Every output is skipped. Ask for OUTPUT or OUTPUT_ZONES.")
    if count > (most := MOST_BANDS if run.given("OUTPUT") else _MOST_UNWRITTEN):
        raise KrigingError(f"REALISATIONS is {count:,}, and the limit is {most:,}. Ask for fewer, or skip OUTPUT.")
    if not run.given("OUTPUT_ZONES") and (run.given("ZONES") or run.given("THRESHOLD")):
        run.warn("ZONES and THRESHOLD give no answers, because OUTPUT_ZONES is skipped. Ask for it too.")


def _cells(survey: PointSurvey, layout: Layout, monitor: Monitor) -> tuple[Floats, Floats]:
    """Return every cell's centre, which is NaN if it is not wanted, and its covariates."""
    grid = layout.grid
    places = np.stack(np.meshgrid(*grid.centres()), axis=-1).reshape(-1, 2)
    if callable(wanted := layout.targets(survey).mask):
        places[~wanted(slice(0, grid.rows), slice(0, grid.columns)).ravel()] = math.nan
    return places, survey.covariates.at(places, monitor)
