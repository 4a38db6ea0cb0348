"""Covariate rasters, read at the cell that holds each point, in whatever CRS and resolution they have."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...kriging_core import Monitor
from .._framework.arrays import Floats, Integers
from .._framework.run import Run
from .._spatial.crs import transformer
from .._spatial.degrees import ellipsoid_of
from .._spatial.raster_source import RasterSource

_MOST_CELLS_AT_ONCE = 4_000_000
_POINTS_AT_ONCE = 100_000


class Covariates:
    """The first bands of the rasters of COVARIATES, if the algorithm has any."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem) -> None:
        layers = run.read("LayerList", "COVARIATES") if run.given("COVARIATES") else []
        self.names = [str(layer.name()) for layer in layers]
        self._rasters = [_Raster(run, layer, crs) for layer in layers]

    def at(self, points: Floats, monitor: Monitor) -> Floats:
        """Return a column for each raster, with NaN for NoData and outside it."""
        out = np.empty((len(points), len(self._rasters)))
        for column, raster in enumerate(self._rasters):
            for first in range(0, len(points), _POINTS_AT_ONCE):
                monitor.report()
                out[first : first + _POINTS_AT_ONCE, column] = raster.at(points[first : first + _POINTS_AT_ONCE])
        return out


class _Raster:
    def __init__(self, run: Run, layer: QgsRasterLayer, crs: QgsCoordinateReferenceSystem) -> None:
        self._source = RasterSource(layer, f"The covariate {layer.name()!r}")
        self._transform = transformer(run, crs, layer.crs())
        self._ellipsoid = ellipsoid_of(layer.crs())

    def at(self, points: Floats) -> Floats:
        x, y = self._transform(points).T
        left, a, b, top, c, d = self._source.affine
        with np.errstate(invalid="ignore"):
            if self._ellipsoid:
                west, turn = min(left, left + a * self._source.columns), self._ellipsoid.turn
                x = x - turn * np.floor((x - west) / turn + 1e-12)
            # A point on an edge belongs to the cell on its right or below it, whatever the rounding.
            places = (
                np.array([d * (x - left) - b * (y - top), a * (y - top) - c * (x - left)]).T / (a * d - b * c) + 1e-9
            )
            inside = ((places >= 0.0) & (places < [self._source.columns, self._source.rows])).all(axis=1)
        out = np.full(len(points), np.nan)
        if inside.any():
            out[inside] = self._read(places[inside].astype(np.int64))
        return out

    def _read(self, cells: Integers) -> Floats:
        """Read the window around some cells, in halves if it is large."""
        corner = cells.min(axis=0)
        size = cells.max(axis=0) - corner + 1
        if size.prod() > _MOST_CELLS_AT_ONCE:
            axis, out = int(np.argmax(size)), np.empty(len(cells))
            first = cells[:, axis] < corner[axis] + size[axis] // 2
            out[first], out[~first] = self._read(cells[first]), self._read(cells[~first])
            return out
        stored, known, _ = self._source.read((*corner.tolist(), *size.tolist()))
        columns, rows = (cells - corner).T
        values = stored[rows, columns].astype(np.float64) * self._source.scale + self._source.offset
        return np.where(known[rows, columns], values, np.nan)
