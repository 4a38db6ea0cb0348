"""A band of a raster, read whole, with the places of its cells."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import Monitor
from ...kriging_core.machine import require_memory
from .._framework.arrays import Flags, Floats
from .._framework.language import tr
from .._framework.run import Run
from .._spatial.grid import Grid
from .._spatial.raster_source import RasterSource
from .codes import without_codes

BYTES_PER_SITE = 1500.0  # for a cell that is kriged from
_CELLS_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class FileGrid(Grid):
    """A file's own cells, which may be rotated or have south up."""

    affine: tuple[float, ...] = field(default=())

    def geotransform(self, row: int = 0, column: int = 0) -> tuple[float, ...]:
        left, a, b, top, c, d = self.affine
        return left + a * column + b * row, a, b, top + c * column + d * row, c, d

    def centres_of(self, cells: Flags) -> Floats:
        """Return the places of the marked cells, in row order."""
        return self.centres_at(*np.nonzero(cells))

    def centres_at(self, rows: Floats, columns: Floats) -> Floats:
        """Return the places of some rows and columns."""
        rows = rows + 0.5
        columns = columns + 0.5
        (left, a, b, top, c, d) = self.affine
        return np.column_stack([left + a * columns + b * rows, top + c * columns + d * rows])


class Band:
    """BAND of a parameter's ``layer``. A stored number times ``scale``, plus ``offset``, is its value."""

    def __init__(self, run: Run, name: str = "INPUT", bytes_per_cell: float = BYTES_PER_SITE, number: int = 1) -> None:
        self._run = run
        self._name = name
        self.layer = run.read("RasterLayer", name)
        self._source = RasterSource(
            self.layer, name, int(run.read("Int", "BAND")) if run.given("BAND") and name == "INPUT" else number
        )
        self.scale, self.offset = self._source.scale, self._source.offset
        self.unit = self._source.unit
        cells = self._source.columns * self._source.rows
        require_memory(
            bytes_per_cell * cells,
            tr("Reading a raster of {cells:,} cells", cells=cells),
            "Clip it to what is needed first.",
        )

    def grid(self, crs: QgsCoordinateReferenceSystem) -> FileGrid:
        """Return the cells."""
        source, (left, a, b, top, c, d) = self._source, self._source.affine
        width, height = float(np.hypot(a, c)), float(np.hypot(b, d))
        return FileGrid(left, top, width, height, source.columns, source.rows, crs, source.affine)

    def values(self, monitor: Monitor) -> Floats:
        """Return the values, with NaN for NoData and for any code that the file does not declare."""
        stored, known, _ = self.read(monitor)
        numbers = np.where(known, stored.astype(np.float64), np.nan)
        return without_codes(self._run, numbers, self._name, vouched=self._source.vouched) * self.scale + self.offset

    def read(self, monitor: Monitor) -> tuple[Floats, Flags, Flags]:
        """Return the stored numbers in their own type, which are known, and which are gaps."""
        width = self._source.columns
        height = self._source.rows
        parts = []
        for first in range(0, height, rows := _CELLS_AT_ONCE // width + 1):
            monitor.report(first / height)
            parts.append(self._source.read((0, first, width, min(rows, height - first))))
        stored, known, inside = (np.concatenate(arrays) for arrays in zip(*parts))
        return stored, known, inside & ~known
