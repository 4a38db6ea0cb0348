"""The steps from many fields, or one field's groups, to a band for each."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...kriging_core import Data, KrigingError, Monitor, Surface, Tile
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.chances import Chances
from .._inputs.series import Member, read_series
from .._inputs.survey import PointSurvey
from .._maps.kriged import KrigedMap
from .._maps.layout import lay_out
from .._outputs.rasters import Bands, raster_files
from .._outputs.styling import present, present_rasters
from .._outputs.vectors import optional_output
from .._report.html import report_file
from .._report.preview import Preview
from .._report.scores import Score
from .._report.series_page import shown_maps, write_series_report
from .._spatial.grid import given_grid
from .._spatial.mask import Mask
from .each_map import for_each_map
from .parts import check_sums, tiles_of_parts, total_of
from .station_records import write_records


def krige_series(run: Run) -> dict[str, Any]:
    """Read, krige and write each map, and return the outputs. One that fails is left empty."""
    survey, total = PointSurvey(run), total_of(run)
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    grid = given_grid(run, survey.crs, mask.extent if mask else None)
    sink = optional_output(run, "OUTPUT_SCORES")
    stations = optional_output(run, "OUTPUT_RECORDS")
    monitor = run.monitor(0.0, 0.5 if run.given("OUTPUT_RECORDS") else 1.0)
    with (
        raster_files(run) as files,
        sink as table,
        stations as filled,
        report_file(run) as page,
        contextlib.ExitStack() as writing,
    ):
        series = read_series(survey, monitor.part(0.0, 0.05))
        layout = lay_out(survey, grid, mask, places=series.places)
        bands = Bands(names=tuple(one.label for one in series.members))
        data_type = _data_type(survey, series.members)
        for file in files:
            file.check(layout.grid, data_type, bands.count)
        copying = monitor.part(1.0, 1.0)
        writers = [writing.enter_context(file.open(layout.grid, data_type, {}, copying, bands)) for file in files]
        previews = {band: Preview(layout) for band in shown_maps(bands.count) if page}

        chances = Chances(len(writers) > 1)
        parts = list[KrigedMap]()

        dates: list[Data | None] = [None] * len(series.members)

        def write(band: int, tile: Tile) -> None:
            for writer, values in zip(writers, (tile.prediction, tile.error)):
                writer(band, tile.rows, tile.columns, values)
            if band in previews:
                previews[band].take(tile)

        def make(band: int, part: Monitor) -> Surface:
            result = KrigedMap(survey, layout, part.part(0.0, 1.0 if total else 0.65))
            dates[band] = survey.data if filled else None
            if total:
                parts.append(result)
                return result.surface
            with contextlib.closing(result.tiles(chances, part.part(0.65, 1.0))) as tiles:
                for tile in tiles:
                    write(band, tile)
            return result.surface

        means = check_sums(run, series, total) if total else []
        scores = for_each_map(survey, series, make, monitor.part(0.05, 0.65 if total else 0.98))
        if total:
            together = tiles_of_parts(parts, scores, means, total, chances, monitor.part(0.65, 0.98))
            for tiles in writing.enter_context(contextlib.closing(together)):
                for band, tile in enumerate(tiles):
                    write(band, tile)
        if table:
            columns = dict(zip(Score._fields, map(np.array, zip(*scores))))
            run.outputs["OUTPUT_SCORES"] = table.write_table(columns, monitor.part(0.98, 0.98))
            present(run, "OUTPUT_SCORES", run.outputs["OUTPUT_SCORES"], survey.titled(tr("Scores")))
        records = write_records(filled, survey, series, dates, run.monitor(0.5, 0.98)) if filled else None
        if page:
            write_series_report(page, survey, series, scores, previews, records=records)
    titles = survey.titled(series.subject), survey.titled(tr("{subject}, standard error", subject=series.subject))
    present_rasters(run, list(zip(files, titles, ("values", "error"))), days=series.days)
    return {**run.destinations, "MAPS_FAILED": sum(bool(score.problem) for score in scores)}


def _data_type(survey: PointSurvey, members: Sequence[Member]) -> str:
    """Return the type that holds every map to its tolerance."""
    for member in members:
        with contextlib.suppress(KrigingError):
            if survey.solver.precision(member.read().values) == "float64":
                return "Float64"
    return "Float32"
