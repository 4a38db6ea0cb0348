"""A band of a raster, read whole, with the places of its cells."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import KrigingError, Monitor
from ...kriging_core.machine import require_memory
from .._framework.arrays import Flags, Floats
from .._framework.run import Run
from .._spatial.grid import Grid

_BYTES_PER_CELL = 1500.0  # as a site of the solve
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
        (rows, columns), (left, a, b, top, c, d) = (index + 0.5 for index in np.nonzero(cells)), self.affine
        return np.column_stack([left + a * columns + b * rows, top + c * columns + d * rows])


class Band:
    """BAND of the ``layer`` INPUT. A stored number times ``scale``, plus ``offset``, is its value."""

    def __init__(self, run: Run) -> None:
        self.layer = run.read("RasterLayer", "INPUT")
        self._number = int(run.read("Int", "BAND")) if run.given("BAND") else 1
        self._file: Any = gdal.Open(self.layer.source()) if self.layer and self.layer.providerType() == "gdal" else None
        if self._file is None:
            raise KrigingError("INPUT is not a raster file. Export it as a GeoTIFF first.")
        if not 1 <= self._number <= self._file.RasterCount:
            raise KrigingError(f"BAND={self._number} does not exist. Choose one from 1 to {self._file.RasterCount}.")
        self._band = self._file.GetRasterBand(self._number)
        if gdal.DataTypeIsComplex(self._band.DataType):
            raise KrigingError("INPUT holds complex numbers. Fill their real and imaginary parts as separate rasters.")
        self.scale, self.offset = self._band.GetScale() or 1.0, self._band.GetOffset() or 0.0
        cells = self._file.RasterXSize * self._file.RasterYSize
        require_memory(
            _BYTES_PER_CELL * cells, f"Filling a raster of {cells:,} cells", "Clip it around its gaps first."
        )

    def grid(self, crs: QgsCoordinateReferenceSystem) -> FileGrid:
        """Return the cells."""
        left, a, b, top, c, d = affine = tuple(self._file.GetGeoTransform())
        size = self._file.RasterXSize, self._file.RasterYSize
        return FileGrid(left, top, float(np.hypot(a, c)), float(np.hypot(b, d)), *size, crs, affine)

    def read(self, monitor: Monitor) -> tuple[Floats, Flags]:
        """Return the stored numbers in their own type, and which are known. NoData that was set in QGIS counts."""
        width, height, parts = self._file.RasterXSize, self._file.RasterYSize, []
        for first in range(0, height, rows := _CELLS_AT_ONCE // width + 1):
            monitor.report(first / height)
            window = 0, first, width, min(rows, height - first)
            parts.append((self._band.ReadAsArray(*window), self._band.GetMaskBand().ReadAsArray(*window)))
            if parts[-1][0] is None:
                raise KrigingError("INPUT cannot be read to its end. The file is damaged; get a new copy.")
        stored, valid = (np.concatenate(arrays) for arrays in zip(*parts))
        known = (valid > 0) & np.isfinite(stored)
        for span in self.layer.dataProvider().userNoDataValues(self._number):
            values = stored * self.scale + self.offset
            known &= (values < span.min()) | (values > span.max())
        return stored, known
