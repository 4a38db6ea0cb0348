"""Bands of rasters, read at the cell that holds each point, in whatever CRS and resolution they have."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...kriging_core import Monitor
from .._framework.arrays import Floats, Integers
from .._framework.language import tr
from .._framework.run import Run
from .crs import transformer
from .degrees import ellipsoid_of
from .raster_source import RasterSource, Window

_MOST_CELLS_AT_ONCE = 4_000_000
_POINTS_AT_ONCE = 100_000


class _Lookup(NamedTuple):
    """The ``rows`` of some points, and their ``cells`` within a ``window``, counted along its rows."""

    window: Window
    rows: Integers
    cells: Integers


class _Lattice:
    """The cells of a raster, as seen from the working CRS. Bands that lie alike share one."""

    def __init__(
        self, run: Run, source: RasterSource, own: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem
    ) -> None:
        self._source = source
        self._transform = transformer(run, crs, own)
        self._ellipsoid = ellipsoid_of(own)

    def lookups(self, points: Floats) -> list[_Lookup]:
        """Return the windows that hold the points."""
        x, y = self._transform(points).T
        left, a, b, top, c, d = self._source.affine
        with np.errstate(invalid="ignore"):
            if self._ellipsoid:
                west = min(left, left + a * self._source.columns)
                turn = self._ellipsoid.turn
                x = x - turn * np.floor((x - west) / turn + 1e-12)
            places = np.array([d * (x - left) - b * (y - top), a * (y - top) - c * (x - left)]).T / (a * d - b * c)
            places += 1e-9  # a point on an edge belongs to the cell on its right or below it, whatever the rounding
            rows = np.flatnonzero(((places >= 0.0) & (places < [self._source.columns, self._source.rows])).all(axis=1))
        return list(_in_windows(rows, places[rows].astype(np.int64))) if len(rows) else []


class SampledBand(NamedTuple):
    """A band with its ``name``, its ``source`` and its ``lattice``."""

    name: str
    source: RasterSource
    lattice: _Lattice


def bands_of(run: Run, layers: Sequence[QgsRasterLayer], crs: QgsCoordinateReferenceSystem) -> list[SampledBand]:
    """Return every band of some layers, but for those of transparency."""
    bands = []
    lattices = dict[object, _Lattice]()
    for layer in layers:
        first = RasterSource(layer, tr("The covariate {name!r}", name=layer.name()))
        key = layer.crs().toWkt(), first.affine, first.columns, first.rows
        lattices[key] = lattices.get(key) or _Lattice(run, first, layer.crs(), crs)
        numbers = [number for number in range(1, layer.bandCount() + 1) if number == 1 or not _is_alpha(first, number)]
        for number in numbers:
            own = first.original.GetRasterBand(number).GetDescription() or f"band {number}"
            name = f"{layer.name()}, {own}" if len(numbers) > 1 else str(layer.name())
            bands.append(SampledBand(name, first.band(layer, number), lattices[key]))
    return bands


def read_bands(bands: Sequence[SampledBand], points: Floats, monitor: Monitor) -> Floats:
    """Return a column for each band, with NaN for NoData and outside it."""
    out = np.full((len(bands), len(points)), np.nan)
    placed = np.flatnonzero(np.isfinite(points).all(axis=1) & bool(bands))
    for first in range(0, len(placed), _POINTS_AT_ONCE):
        part = placed[first : first + _POINTS_AT_ONCE]
        lookups = {lattice: lattice.lookups(points[part]) for lattice in {band.lattice for band in bands}}
        for values, (_, source, lattice) in zip(out, bands):
            monitor.report()
            for window, rows, cells in lookups[lattice]:
                stored, known, _ = source.read(window)
                found = stored.take(cells).astype(np.float64) * source.scale + source.offset
                values[part[rows]] = np.where(known.take(cells), found, np.nan)
    return np.ascontiguousarray(out.T)


def _is_alpha(source: RasterSource, number: int) -> bool:
    return bool(source.original.GetRasterBand(number).GetColorInterpretation() == gdal.GCI_AlphaBand)


def _in_windows(rows: Integers, cells: Integers) -> Iterator[_Lookup]:
    """Yield the window around some cells, in halves if it is large."""
    corner = cells.min(axis=0)
    size = cells.max(axis=0) - corner + 1
    if size.prod() <= _MOST_CELLS_AT_ONCE:
        across, down = (cells - corner).T
        yield _Lookup((*corner.tolist(), *size.tolist()), rows, down * size[0] + across)
        return
    axis = int(np.argmax(size))
    is_first = cells[:, axis] < corner[axis] + size[axis] // 2
    for half in (is_first, ~is_first):
        yield from _in_windows(rows[half], cells[half])
