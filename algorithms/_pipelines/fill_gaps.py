"""The steps from a raster with gaps to a whole one."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import ndimage

from ...kriging_core import KrigingError, Monitor
from ...kriging_core.machine import require_memory
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .._inputs.band import BYTES_PER_SITE, Band
from .._inputs.measurements import Measurements
from .._inputs.points import is_code
from .._inputs.survey import Survey
from .._maps.layout import Layout
from .._outputs.rasters import TILE, Bands, RasterFile, raster_files
from .._outputs.styling import present_rasters
from .._report.findings import log_findings
from .._report.html import report_file
from .._report.page import write_report
from .._report.preview import Preview
from .._report.suspects import report_suspects
from .._spatial.grid import Grid, grid_of
from .._spatial.mask import Mask
from .gap_rims import Cells, Gappy, krige_gaps

_TITLES = "{subject}, filled", "{subject}, standard error"
_BYTES_PER_CELL = 60.0  # the raster and its copies


def fill_gaps(run: Run) -> dict[str, Any]:
    """Read, krige and write, and return the outputs."""
    band = Band(run, bytes_per_cell=_BYTES_PER_CELL)
    monitor = run.monitor(0.0, 0.7 if run.given("OUTPUT_REPORT") else 1.0)
    survey = Survey(run, band.layer.crs(), str(band.layer.name()))
    grid = band.grid(survey.crs)
    mask = Mask(run, survey.crs) if run.given("MASK") else None
    layout = Layout(grid_of(band.layer, survey.crs), mask)
    names = tuple(title.format(subject=survey.subject) for title in _TITLES)  # those of bands stay in English
    with raster_files(run) as files, report_file(run) as page:
        stored, known, gaps = band.read(monitor.part(0.0, 0.05))
        if (code := run.number("NODATA")) is not None:
            coded = known & is_code(stored * band.scale + band.offset, code)
            known = known & ~coded
            gaps = gaps | coded
        if not known.any():
            raise KrigingError("Every cell of INPUT is empty. Choose another BAND, or check the NoData value.")
        if not gaps.any():
            run.warn("INPUT has no empty cells, so it was copied. If a number marks its gaps, give that as NODATA.")
        if run.given("FILL") and run.read("EnumString", "FILL") == "inner":
            gaps = gaps & ndimage.binary_fill_holes(known, np.ones((3, 3)))
        gaps = gaps & mask.covers(grid, slice(0, grid.rows), slice(0, grid.columns)) if mask else gaps
        is_single = np.can_cast(stored.dtype, np.float32)
        data_type = survey.solver.precision(stored[known]).title() if is_single else "Float64"
        for file in files:
            file.check(grid, data_type)

        def take(cells: Cells) -> None:
            require_memory(
                BYTES_PER_SITE * (count := len(cells.rows)),
                tr("Kriging from {count:,} cells", count=count),
                "Clip INPUT to what is needed first.",
            )
            points = grid.centres_at(cells.rows, cells.columns)
            values = cells.stored * band.scale + band.offset
            if survey.ellipsoid and not survey.ellipsoid.holds(points).all():
                raise KrigingError("The CRS of INPUT is in degrees, but its cells lie beyond a pole. Set its true CRS.")
            survey.take(
                Measurements(points, values, np.ones(len(values), bool)), Monitor(lambda *_: run.feedback.isCanceled())
            )

        survey.targets = grid.outline()
        targets = grid.centres_of(gaps)
        result = krige_gaps(
            survey, layout, Gappy(stored, known, gaps, targets), take, monitor.part(0.05, 0.9 / len(files) - 0.1)
        )
        rest = monitor.part(0.9 / len(files) - 0.1, 0.9)
        report_suspects(survey, rest.part(0.0, 0.0))
        rest.report(0.0, tr("Filling {count:,} cells.", count=len(targets)))
        answer = result.surface.estimate if len(files) > 1 else result.surface.predict
        found = np.atleast_2d(answer(targets, covariates=survey.covariates.at(targets, rest), progress=rest))
        filled = np.where(known, stored.astype(data_type.lower()), np.nan)
        filled[gaps] = (found[0] - band.offset) / band.scale
        _write(
            files[0],
            grid,
            filled,
            result.metadata,
            Bands(None, band.scale, band.offset, names[:1]),
            monitor.part(0.9, 0.95),
        )
        for file in files[1:]:
            filled[known], filled[gaps] = 0.0, found[1]
            _write(file, grid, filled, result.metadata, Bands(names=names[1:]), monitor.part(0.95, 1.0))
        log_findings(survey, result.surface)
        if page:
            write_report(page, survey, result.surface, Preview(layout), run.monitor(0.7, 1.0))
        run.monitor(0.0, 1.0).report(1.0)
    titles = (tr(title, subject=survey.subject) for title in _TITLES)
    present_rasters(run, list(zip(files, titles, ("values", "error"))))
    return {**run.destinations, **result.outputs}


def _write(
    file: RasterFile, grid: Grid, values: Floats, metadata: dict[str, str], bands: Bands, monitor: Monitor
) -> None:
    with file.open(grid, values.dtype.name.capitalize(), metadata, monitor.part(1.0, 1.0), bands) as write:
        for first in range(0, grid.rows, TILE):
            monitor.report(first / grid.rows)
            rows = slice(first, min(first + TILE, grid.rows))
            write(0, rows, slice(0, grid.columns), values[rows])
