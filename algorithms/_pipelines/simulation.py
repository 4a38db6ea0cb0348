"""The steps from a point layer to realisations, and to the zones' answers."""

from __future__ import annotations

import contextlib
import math
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...kriging_core import KrigingError, Monitor, Surface, ZoneEstimates
from ...kriging_core.machine import connect, require_memory
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.last_axis import MOST_BANDS
from .._inputs.survey import PointSurvey
from .._maps.kriged import KrigedMap
from .._maps.layout import Layout, lay_out
from .._maps.zones import USUAL_PERCENTILES, Tally, Zones
from .._outputs.rasters import TILE, Bands, raster_files
from .._outputs.styling import present_rasters
from .._outputs.vectors import optional_output
from .._outputs.zones import zone_columns
from .._report.answers import Answers
from .._report.findings import log_findings
from .._report.html import report_file
from .._report.page import write_report
from .._report.preview import Preview
from .._report.realisations import SHOWN, realisation_figures
from .._report.suspects import report_suspects
from .._spatial.grid import Grid, given_grid
from .._spatial.mask import Mask
from .zone_layer import warn_of_zones, write_zones

_FEWEST_FOR_PERCENTILES = 100
_MOSTLY_SAMPLED = 0.8  # of the whole map
_MOST_UNWRITTEN, _BYTES_PER_CELL = 100_000, 400.0


def simulate(run: Run) -> dict[str, Any]:
    """Read, krige, simulate and write, and return the outputs."""
    survey = PointSurvey(run)
    asked = Chances.of_points(run)
    count = int(run.read("Int", "REALISATIONS"))
    _check(run, count)
    monitor = run.monitor(0.0, 0.85 if run.given("OUTPUT_REPORT") else 1.0)
    mask, polygons = (Mask(run, survey.crs, name) if run.given(name) else None for name in ("MASK", "ZONES"))
    grid = given_grid(run, survey.crs, next((one.extent for one in (mask, polygons) if one), None))
    cluster = connect(run.read("String", "SCHEDULER").strip()) if run.given("SCHEDULER") else contextlib.nullcontext()
    sink = optional_output(run, "OUTPUT_ZONES")
    with raster_files(run) as files, sink as layer, report_file(run) as page, cluster as client:
        survey.read(monitor.part(0.0, 0.03))
        report_suspects(survey, monitor.part(0.03, 0.03))
        layout = lay_out(survey, grid, mask)
        data_type = survey.solver.precision(survey.values).title()
        grid = layout.grid
        bands = Bands(names=tuple(f"realisation {number + 1}" for number in range(count)))
        for file in files:
            file.check(grid, data_type, count, 2.0)
        cells = grid.rows * grid.columns
        require_memory(_BYTES_PER_CELL * cells, tr("Simulating {cells:,} cells", cells=cells), "Raise PIXEL_SIZE.")
        result = KrigedMap(survey, layout, monitor.part(0.03, 0.2))
        places, covariates = _cells(survey, layout, monitor.part(0.2, 0.2))
        mapped = np.isfinite(places[:, 0]) & np.isfinite(covariates).all(axis=1)
        chances = Chances(False, asked.percentiles or USUAL_PERCENTILES, asked.threshold)
        tally = Tally(polygons, grid, mapped, chances, monitor.part(0.2, 0.2))
        shown = list[Floats]()
        negative = 0.0
        seed = int(run.read("Int", "SEED"))
        drawn = result.surface.simulate(
            places, count, seed, covariates=covariates, client=client, progress=monitor.part(0.2, 0.98)
        )
        with contextlib.closing(drawn), contextlib.ExitStack() as writing:
            metadata = {**result.metadata, "SEED": str(seed)}
            still = Monitor(lambda *_: run.feedback.isCanceled())
            writers = [writing.enter_context(file.open(grid, data_type, metadata, still, bands)) for file in files]
            for band, values in enumerate(drawn):
                still.report()
                shown += [values] * (page is not None and band < SHOWN)
                tally.add(values)
                negative += float(np.sum(values < 0.0) / (count * max(mapped.sum(), 1)))
                for write in writers:
                    for first in range(0, grid.rows, TILE):
                        rows = slice(first, min(first + TILE, grid.rows))
                        write(band, rows, slice(0, grid.columns), values.reshape(grid.rows, -1)[rows])
        zones = Zones(polygons.polygons.parts, polygons.polygons) if polygons else _whole_map(grid)
        found = tally.estimates(_points_by_cell(survey, grid), survey.area_around(survey.points).covers(places))
        _warn_of_defaults(survey, result.surface, found, negative, count)
        if layer:
            if empty := int(np.sum(found.area == 0.0)):
                run.warn(
                    tr(
                        "{empty:,} zones hold the centre of no mapped cell. Lower PIXEL_SIZE, or widen the map.",
                        empty=empty,
                    )
                )
            warn_of_zones(run, zones, found)
            columns = zone_columns(found, chances.percentiles)
            title = tr("{subject}, zones", subject=survey.subject)
            run.outputs["OUTPUT_ZONES"] = write_zones(layer, survey, zones, columns, title, monitor.part(0.98, 1.0))
        log_findings(survey, result.surface)
        if page:
            figures = realisation_figures(
                survey, result.surface, grid, (places, covariates), shown, run.monitor(0.85, 0.9)
            )
            write_report(
                page,
                survey,
                result.surface,
                Preview(layout, chances.threshold),
                run.monitor(0.9, 1.0),
                figures=figures,
                answers=Answers(zones, found, chances),
            )
    present_rasters(
        run, [(file, survey.titled(tr("{subject}, realisations", subject=survey.subject)), "values") for file in files]
    )
    return {**run.destinations, **result.outputs}


def _check(run: Run, count: int) -> None:
    if not any(map(run.given, ("OUTPUT", "OUTPUT_ZONES", "OUTPUT_REPORT"))):
        raise KrigingError("Every output is skipped. Ask for OUTPUT or OUTPUT_ZONES.")
    if count > (most := MOST_BANDS if run.given("OUTPUT") else _MOST_UNWRITTEN):
        raise KrigingError(
            "REALISATIONS is {count:,}, and the limit is {most:,}. Ask for fewer, or skip OUTPUT.",
            count=count,
            most=most,
        )
    if not (run.given("OUTPUT_ZONES") or run.given("OUTPUT_REPORT")) and (run.given("ZONES") or run.given("THRESHOLD")):
        run.warn("ZONES and THRESHOLD give no answers, because OUTPUT_ZONES is skipped. Ask for it too.")


def _warn_of_defaults(survey: PointSurvey, surface: Surface, found: ZoneEstimates, negative: float, count: int) -> None:
    """The textbook's defaults suit normal values on a sampled rectangle, and few surveys are like that."""
    run = survey.run
    cure = tr("Set TRANSFORM=auto and ERROR_MODEL=local, or use 'Means and totals for areas' (fastkriging:krigeareas).")
    if negative > 0.01 and survey.values.min() >= 0.0:
        run.warn(
            tr(
                "{negative:.0%} of the simulated cells are negative, although no value is. {cure}",
                negative=negative,
                cure=cure,
            )
        )
    if any(finding.kind == "skew" for finding in surface.diagnose()):
        run.warn(
            tr(
                "The values are skewed and the realisations are not, so an area above a threshold is wrong. {cure}",
                cure=cure,
            )
        )
    if not run.given("ZONES") and found.sampled_share[0] < _MOSTLY_SAMPLED:
        run.warn(
            tr(
                "{sampled_share:.0%} of the map lies outside the sampled area, and counts in every area and total. "
                "Give ZONES or a MASK, or set AREA=sampled.",
                sampled_share=1.0 - found.sampled_share[0],
            )
        )
    if count < _FEWEST_FOR_PERCENTILES and run.given("OUTPUT_ZONES"):
        run.warn(
            tr(
                "From {count} realisations, the zones' percentiles are rough and their intervals too narrow. Raise "
                "REALISATIONS to {fewest_for_percentiles} or more.",
                count=count,
                fewest_for_percentiles=_FEWEST_FOR_PERCENTILES,
            )
        )


def _whole_map(grid: Grid) -> Zones:
    corners = grid.outline()
    return Zones([[QgsGeometry.fromRect(QgsRectangle(*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist()))]])


def _points_by_cell(survey: PointSurvey, grid: Grid) -> Floats:
    down = (grid.top - survey.points[:, 1]) / grid.height
    across = (grid.nearest_turn(survey.points[:, 0]) - grid.left) / grid.width
    return np.asarray(np.histogram2d(down, across, (np.arange(grid.rows + 1), np.arange(grid.columns + 1)))[0].ravel())


def _cells(survey: PointSurvey, layout: Layout, monitor: Monitor) -> tuple[Floats, Floats]:
    """Return every cell's centre, which is NaN if it is not wanted, and its covariates."""
    grid = layout.grid
    places = np.stack(np.meshgrid(*grid.centres()), axis=-1).reshape(-1, 2)
    if callable(wanted := layout.targets(survey).mask):
        places[~wanted(slice(0, grid.rows), slice(0, grid.columns)).ravel()] = math.nan
    return places, survey.covariates.at(places, monitor)
