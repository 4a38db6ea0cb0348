"""Covariate rasters, read at the cell that holds each point, in whatever CRS and resolution they have."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...kriging_core import Classes, KrigingError, Monitor
from .._framework.arrays import Flags, Floats, Integers
from .._framework.run import Run
from .._spatial.crs import transformer
from .._spatial.degrees import ellipsoid_of
from .._spatial.raster_source import RasterSource

_MOST_CELLS_AT_ONCE = 4_000_000
_POINTS_AT_ONCE = 100_000
_MOST_NAMED = 10  # classes without a point


class Covariates:
    """The fields of COVARIATE_FIELDS, and the first bands of COVARIATES and CLASS_COVARIATES, in that order."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem) -> None:
        self._run, self._fields, self._classes = run, run.names("COVARIATE_FIELDS"), list[Classes]()
        self._numeric, self._coded = (
            [_Raster(run, layer, crs) for layer in (run.read("LayerList", name) if run.given(name) else [])]
            for name in ("COVARIATES", "CLASS_COVARIATES")
        )

    @property
    def names(self) -> list[str]:
        """The name of each column."""
        coded = zip(self._coded, self._classes)
        classes = [f"{raster.name} = {code:.10g}" for raster, known in coded for code in known.codes[1:]]
        return [*self._fields, *(raster.name for raster in self._numeric), *classes]

    @property
    def can_be_mapped(self) -> bool:
        """Whether they are known everywhere, as fields are not."""
        return not self._fields

    def learn(self, points: Floats, fields: Floats | None, monitor: Monitor) -> tuple[Flags, Floats]:
        """Find the classes of the points that have all their covariates. Return which those are, and their columns."""
        table = self._read(points, fields, monitor)
        covered, self._classes = np.isfinite(table).all(axis=1), []
        for raster, codes in zip(self._coded, table[covered, table.shape[1] - len(self._coded) :].T):
            try:
                self._classes.append(Classes(codes))
            except KrigingError as error:
                raise KrigingError(f"{raster.name!r} cannot serve among CLASS_COVARIATES. {error}") from None
            if len(self._classes[-1].codes) == 1:
                raise KrigingError(
                    f"Every point lies in class {codes[0]:.10g} of {raster.name!r}. Remove it from CLASS_COVARIATES."
                )
        return covered, self._columns(table[covered])

    def at(self, points: Floats, monitor: Monitor, fields: Floats | None = None) -> Floats:
        """Return the columns, with NaN for NoData, outside a raster, and in a class that no point lies in."""
        return self._columns(self._read(points, fields, monitor))

    def _read(self, points: Floats, fields: Floats | None, monitor: Monitor) -> Floats:
        out = np.empty((len(points), len(rasters := [*self._numeric, *self._coded])))
        for column, raster in enumerate(rasters):
            for first in range(0, len(points), _POINTS_AT_ONCE):
                monitor.report()
                out[first : first + _POINTS_AT_ONCE, column] = raster.at(points[first : first + _POINTS_AT_ONCE])
        return out if fields is None else np.hstack([fields, out])

    def _columns(self, table: Floats) -> Floats:
        parts = [table[:, : table.shape[1] - len(self._coded)]]
        for raster, classes, codes in zip(self._coded, self._classes, table[:, parts[0].shape[1] :].T):
            parts.append(classes.columns(codes))
            for code in np.setdiff1d(codes[np.isfinite(codes)], classes.codes):
                if len(raster.unknown) < _MOST_NAMED and code not in raster.unknown:
                    raster.unknown.add(code)
                    self._run.warn(
                        f"No point lies in class {code:.10g} of {raster.name!r}, so its mean is unknown and it is left "
                        "empty. Merge it with a class that is like it."
                    )
        return np.hstack(parts)


class _Raster:
    def __init__(self, run: Run, layer: QgsRasterLayer, crs: QgsCoordinateReferenceSystem) -> None:
        self.name, self.unknown = str(layer.name()), set[float]()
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
