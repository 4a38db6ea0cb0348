"""A raster's contours: lines, the bands between them, and arrows down the gradient."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes
from scipy import ndimage

from ...kriging_core import KrigingError, Monitor
from .._framework.arrays import Floats
from .._spatial.degrees import ellipsoid_of
from .._spatial.grid import Grid
from .._spatial.lines import vertices_of
from .._spatial.polygons import outlines_of
from .._spatial.tracing import Field, faces_of, hectares_of, line_of, placed, smooth_outline, valid
from .levels import Levels

Features = tuple[list[QgsGeometry], dict[str, Floats]]
_FINE, _MOST_PARTS = 500, 12  # a raster with fewer cells along its longer side is refined, up to so many times
_BLUR = 0.7  # refined cells
# Of the longer side. On a page, a crumb is under 1.5 mm across, and a dashed or solid stretch is at least 4 mm long.
_CRUMB, _STRETCH = 0.007, 0.02
_ARROWS = 18  # along the longer side


class Contours:
    """Those of some ``values`` on a ``grid``, at some ``levels``. Gaps in the values are NaN."""

    def __init__(self, grid: Grid, values: Floats, levels: Levels, monitor: Monitor) -> None:
        self._grid = grid
        self._levels = levels
        self._is_known = np.isfinite(values)
        self._span = float(np.nanmin(values)), float(np.nanmax(values))
        self._side = max(values.shape)
        self._field = Field(values, min(math.ceil(_FINE / self._side), _MOST_PARTS), _BLUR)
        monitor.report(0.3)
        self._outline = smooth_outline(self._is_known)
        if self._outline.area() < 0.5 * self._is_known.sum():  # cells that lie alone or in single file
            cells = outlines_of(grid, self._is_known.astype(np.int64))[1]
            self._outline = valid(placed(QgsGeometry.collectGeometry(cells), grid, is_undone=True))
        if self._outline.isEmpty():
            raise KrigingError("The map has no values. Give a raster with some cells that are not empty.")
        traced = self._field.lines(levels.values, monitor.part(0.4, 1.0)) if levels.values else []
        self._lines = [(level, line) for level, line in traced if not self._is_crumb(line)]

    def lines(self, errors: Floats | None, monitor: Monitor) -> Features:
        """Return the lines, each with the higher ground on its left.

        The data fix a line where the standard error is below half the interval between the levels.
        """
        doubts = None if errors is None or np.isnan(errors).all() else Field(errors)
        limits = dict(zip(self._levels.values, 0.5 * self._levels.intervals(self._span[1] - self._span[0])))
        are_index = dict(zip(*self._levels))
        shapes, rows = [], []
        for number, (level, whole) in enumerate(self._lines):
            monitor.report(number / len(self._lines))
            for line in self._inside(self._with_uphill_left(whole)):
                is_fixed = np.ones(len(line), bool) if doubts is None else doubts.at(line) < limits[level]
                for stretch, is_certain in self._stretches(line, is_fixed):
                    shapes.append(placed(line_of(stretch), self._grid))
                    rows.append((level, are_index[level], is_certain))
        levels, index, certain = np.reshape(rows, (-1, 3)).T
        return shapes, {"level": levels, "is_index": index.astype(np.int64), "is_certain": certain.astype(np.int64)}

    def bands(self, monitor: Monitor) -> Features:
        """Return a multipolygon for each band. Its edges are the lines themselves."""
        faces, places = faces_of([line for _, line in self._lines], self._outline)
        monitor.report(0.7)
        numbers = np.searchsorted(self._levels.values, self._field.at(places))
        present = np.unique(numbers)
        shapes = []
        for number in present:
            whole = QgsGeometry.collectGeometry([faces[row] for row in np.flatnonzero(numbers == number)])
            whole = whole if whole.isGeosValid() else valid(QgsGeometry.unaryUnion(whole.asGeometryCollection()))
            shapes.append(placed(whole, self._grid))
            monitor.report(1.0)
        ends = np.array([self._span[0], *self._levels.values, self._span[1]])
        hectares = np.array([hectares_of(shape, self._grid) for shape in shapes])
        return shapes, {"low": ends[present], "high": ends[present + 1], "hectares": hectares}

    def arrows(self) -> tuple[Floats, dict[str, Floats]]:
        """Return places with the azimuth downhill, and the fall for each unit of the CRS, or each metre in degrees."""
        step = max(self._side / _ARROWS, 1.0)
        rows, columns = (np.arange(0.5 * min(step, size), size, step) for size in self._is_known.shape)
        cells = np.stack(np.meshgrid(columns, rows), axis=-1).reshape(-1, 2)
        cells = cells[self._is_known[tuple(cells[:, ::-1].T.astype(np.int64))]]
        reach = min(0.15 * step, 3.0)
        rises = [
            (self._field.at(cells + lag) - self._field.at(cells - lag)) / (2.0 * reach) for lag in reach * np.eye(2)
        ]
        left, a, b, top, c, d = self._grid.geotransform()
        places = np.column_stack([left + cells @ [a, b], top + cells @ [c, d]])
        east, north = np.linalg.solve([[a, c], [b, d]], rises)
        if ellipsoid := ellipsoid_of(self._grid.crs):
            here = ellipsoid.geocentric(places)
            lengths = [np.linalg.norm(ellipsoid.geocentric(places - lag) - here, axis=1) for lag in 1e-5 * np.eye(2)]
            east, north = 1e-5 * np.array([east, north]) / np.maximum(lengths, 1e-9)
        gradient = np.hypot(east, north)
        slopes = np.hypot(*rises) > 1e-9 * (self._span[1] - self._span[0] or math.inf)
        azimuth = np.degrees(np.arctan2(-east, -north)) % 360.0
        return places[slopes], {"azimuth": azimuth[slopes], "gradient": gradient[slopes]}

    def _is_crumb(self, line: Floats) -> bool:
        x, y = (line - line[0]).T
        area = 0.5 * abs(np.sum(x[1:] * y[:-1] - x[:-1] * y[1:]))
        return len(line) < 2 or bool((line[0] == line[-1]).all() and area < (_CRUMB * self._side) ** 2)

    def _with_uphill_left(self, line: Floats) -> Floats:
        """The top of a label faces the left of its line."""
        middles = 0.5 * (line[1:] + line[:-1])
        aside = 0.05 * np.diff(line, axis=0)[:, ::-1] * [-1.0, 1.0]
        _, a, b, _, c, d = self._grid.geotransform()
        rise = np.sum(np.sign(self._field.at(middles + aside) - self._field.at(middles - aside)))
        return line if rise * (a * d - b * c) >= 0.0 else line[::-1]

    @functools.cached_property
    def _engine(self) -> Any:
        engine = QgsGeometry.createGeometryEngine(self._outline.constGet())
        engine.prepareGeometry()
        return engine

    def _inside(self, line: Floats) -> Iterator[Floats]:
        shape = line_of(line)
        if self._engine.contains(shape.constGet()):
            yield line
            return
        parts = shape.intersection(self._outline).asGeometryCollection()
        pieces = [next(vertices_of(part, False)) for part in parts if _is_line(part)]
        joined: list[Floats] = []
        for piece in pieces:  # GEOS cuts a ring at its first vertex too
            after = next((row for row, other in enumerate(joined) if (piece[-1] == other[0]).all()), None)
            joined.append(piece if after is None else np.vstack([piece, joined.pop(after)[1:]]))
        yield from (piece for piece in joined if _lengths(piece)[-1] > _CRUMB * self._side)

    def _stretches(self, line: Floats, flags: Floats) -> Iterator[tuple[Floats, bool]]:
        """Yield the parts of a line that are mostly flagged, or mostly not."""
        window = _STRETCH * self._side * len(line) / _lengths(line)[-1]
        flags = ndimage.gaussian_filter1d(1.0 * flags[1:], 0.5 * window, mode="reflect") > 0.5
        starts = np.append(0, np.flatnonzero(flags[1:] != flags[:-1]) + 1)
        starts = starts[(starts == 0) | ((starts > 0.5 * window) & (starts < len(flags) - 0.5 * window))]
        for start, stop in zip(starts, [*starts[1:], len(flags)]):
            yield line[start : stop + 1], bool(flags[start:stop].mean() > 0.5)


def _is_line(part: QgsGeometry) -> bool:
    return bool(part.type() == QgsWkbTypes.GeometryType.LineGeometry and not part.isEmpty())


def _lengths(line: Floats) -> Floats:
    return np.cumsum(np.linalg.norm(np.diff(line, axis=0), axis=1))
