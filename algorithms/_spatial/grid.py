"""The raster's cells, from the grid parameters."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRectangle

from ...kriging_core import KrigingError
from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .degrees import ellipsoid_of, metres_per_unit
from .raster_source import affine_of, open_file

MOST_CELLS = 2_500_000_000  # 50,000 by 50,000, which is 10 GB
MOST_ALONG = 5_000_000
_DEFAULT_CELLS = 1000
_ROUND_SIZES = (1.0, 2.0, 2.5, 5.0, 10.0)
_SLACK = 1e-6  # of a cell: an extent that is a whole number of cells but for rounding gets no extra one
_LONE_POINT_EXTENT = 100.0


@dataclass(frozen=True)
class Grid:
    """Cells with north up, from the upper-left corner."""

    left: float
    top: float
    width: float
    height: float
    columns: int
    rows: int
    crs: QgsCoordinateReferenceSystem

    def __post_init__(self) -> None:
        _check_size(self.columns, self.rows)

    def centres(self) -> tuple[Floats, Floats]:
        """Return the x of each column and the y of each row."""
        return (
            self.left + (np.arange(self.columns) + 0.5) * self.width,
            self.top - (np.arange(self.rows) + 0.5) * self.height,
        )

    def geotransform(self, row: int = 0, column: int = 0) -> tuple[float, ...]:
        """Return GDAL's six numbers for the part of the grid from one cell on."""
        return self.left + column * self.width, self.width, 0.0, self.top - row * self.height, 0.0, -self.height

    def outline(self) -> Floats:
        """Return places all over the grid, its corners among them."""
        left, a, b, top, c, d = self.geotransform()
        across, down = np.indices((9, 9)).reshape(2, -1) / 8.0 * [[self.columns], [self.rows]]
        return np.column_stack([left + a * across + b * down, top + c * across + d * down])

    def nearest_turn(self, x: Floats) -> Floats:
        """Return longitudes as they are written nearest to the grid. Other coordinates stay as they are."""
        if (ellipsoid := ellipsoid_of(self.crs)) is None:
            return x
        return x - ellipsoid.turn * np.round((x - self.left - 0.5 * self.width * self.columns) / ellipsoid.turn)

    def holds_any(self, points: Floats) -> bool:
        """Return whether a point lies on the grid or within its own size of it."""
        across = (self.nearest_turn(points[:, 0]) - self.left) / (self.width * self.columns)
        down = (self.top - points[:, 1]) / (self.height * self.rows)
        return bool(((np.abs(across - 0.5) < 1.5) & (np.abs(down - 0.5) < 1.5)).any())


def given_grid(run: Run, crs: QgsCoordinateReferenceSystem, mask_extent: QgsRectangle | None) -> Grid | None:
    """Return the grid if the parameters settle it, so that a bad one is refused before the points are read."""
    if run.given("TEMPLATE"):
        return _template(run, crs)
    _pixel_size(run)
    extent = _given_extent(run, crs) if run.given("EXTENT") else mask_extent
    if extent is None:
        return None
    if not (extent.isFinite() and extent.width() > 0.0 and extent.height() > 0.0):
        raise KrigingError("EXTENT has no area. Give it as xmin,xmax,ymin,ymax, or leave it blank.")
    width, height = _sides(run, crs, max(extent.width(), extent.height()), extent.center().y())
    _check_size(*(counts := (extent.width() / width, extent.height() / height)))
    columns, rows = (max(math.ceil(count - _SLACK), 1) for count in counts)
    return Grid(extent.xMinimum(), extent.yMaximum(), width, height, columns, rows, crs)


def grid_around(run: Run, points: Floats, crs: QgsCoordinateReferenceSystem) -> Grid:
    """Return a grid that has every point in a cell, with its edges on multiples of the pixel size."""
    (west, east), (south, north) = ((float(axis.min()), float(axis.max())) for axis in points.T[:2])
    if ellipsoid := ellipsoid_of(crs):
        west, east = ellipsoid.span(points[:, 0])
    if west == east and south == north:
        half = 0.5 * _LONE_POINT_EXTENT * (ellipsoid.turn / (2.0 * math.pi * ellipsoid.major) if ellipsoid else 1.0)
        west, east, south, north = west - half, east + half, south - half, north + half
    width, size = _sides(run, crs, max(east - west, north - south), 0.5 * (south + north))
    _check_size(max((east - west) / width, 1.0), max((north - south) / size, 1.0))
    left, top = min(math.floor(west / width) * width, west), max(math.ceil(north / size) * size, north)
    top = min(top, 0.25 * ellipsoid.turn) if ellipsoid else top
    columns, rows = int((east - left) / width + _SLACK) + 1, int((top - south) / size + _SLACK) + 1
    if ellipsoid:  # once round, and no farther than the pole
        columns = min(columns, math.ceil(ellipsoid.turn / width - _SLACK))
        rows = min(rows, max(math.ceil((top + 0.25 * ellipsoid.turn) / size - _SLACK), 1))
        if size > 0.25 * ellipsoid.turn or (columns * rows <= 4 and size >= 1.0):
            run.warn(
                tr(
                    "PIXEL_SIZE={size:g} is in degrees, as the layer is. For metres, set PIXEL_UNIT=metres or a "
                    "projected TARGET_CRS.",
                    size=size,
                )
            )
    return Grid(left, top, width, size, columns, rows, crs)


def grid_of(raster: QgsRasterLayer, crs: QgsCoordinateReferenceSystem) -> Grid:
    """Return a raster's grid."""
    extent, columns, rows = raster.extent(), raster.width(), raster.height()
    if not columns or not rows:
        raise KrigingError("The raster {name!r} has no cells of its own. Choose a raster file.", name=raster.name())
    # QGIS gives the extent, not the pixel size, and dividing leaves noise in the last digits.
    width, height = (float(f"{size:.13g}") for size in (extent.width() / columns, extent.height() / rows))
    return Grid(extent.xMinimum(), extent.yMaximum(), width, height, columns, rows, crs)


def _template(run: Run, crs: QgsCoordinateReferenceSystem) -> Grid:
    layer = run.read("RasterLayer", "TEMPLATE")
    grid = grid_of(layer, crs)
    file = open_file(layer)
    affine = grid.geotransform() if file is None else affine_of(file)
    if affine is None or affine[2] or affine[4] or affine[1] < 0.0:
        run.warn(
            "TEMPLATE is rotated, mirrored or bent by control points, so its grid cannot be copied. The raster has "
            "north up, on the cells that QGIS shows for it. To compare cell by cell, warp the template first."
        )
    elif affine[5] > 0.0:
        run.warn(
            "TEMPLATE has south up, and that order cannot be copied. The raster has the same cells, with north up."
        )
        columns, rows = file.RasterXSize, file.RasterYSize
        return Grid(affine[0], affine[3] + rows * affine[5], affine[1], affine[5], columns, rows, crs)
    return grid


def _given_extent(run: Run, crs: QgsCoordinateReferenceSystem) -> QgsRectangle:
    """In degrees, an xmin above xmax means a box across the antimeridian. QGIS would swap the two."""
    extent = run.read("Extent", "EXTENT", crs)
    ellipsoid = ellipsoid_of(crs)
    if ellipsoid is None:
        return extent
    try:
        west, east = map(float, str(run.parameters["EXTENT"]).split(",")[:2])
    except ValueError:
        west, east = extent.xMinimum(), extent.xMaximum()
    if (west, east) == (extent.xMaximum(), extent.xMinimum()) and west > east:
        return QgsRectangle(west, extent.yMinimum(), east + ellipsoid.turn, extent.yMaximum())
    if not ellipsoid.holds(np.array([[extent.center().x(), extent.center().y()]])).all():
        raise KrigingError("EXTENT is not in degrees, as the raster is. Name its CRS, as in 0,9,0,9 [EPSG:32633].")
    return extent


def _sides(run: Run, crs: QgsCoordinateReferenceSystem, longer_side: float, middle: float) -> tuple[float, float]:
    """Return a cell's width and height in the CRS's unit, for a map whose middle has some y."""
    size = _pixel_size(run)
    if size is None or not run.given("PIXEL_UNIT") or run.read("EnumString", "PIXEL_UNIT") != "metres":
        _check_degrees(size := size or _round_size(longer_side), longer_side, crs)
        return size, size
    if (ellipsoid := ellipsoid_of(crs)) is None:
        size /= metres_per_unit(crs)
        return size, size
    radian = ellipsoid.turn / (2.0 * math.pi)
    squared = 1.0 - (ellipsoid.minor / ellipsoid.major) ** 2
    bulge = 1.0 - squared * math.sin(middle / radian) ** 2
    parallel = ellipsoid.major / math.sqrt(bulge) * max(math.cos(middle / radian), 1e-3)
    return size / parallel * radian, size * bulge**1.5 / (ellipsoid.major * (1.0 - squared)) * radian


def _pixel_size(run: Run) -> float | None:
    size = run.number("PIXEL_SIZE")
    if size is not None and not 0.0 < size < math.inf:
        raise KrigingError("PIXEL_SIZE={size:g} must be above zero. Leave it blank to have one chosen.", size=size)
    return size


def _check_degrees(size: float, longer_side: float, crs: QgsCoordinateReferenceSystem) -> None:
    if size >= max(longer_side, 0.1) * (1.0 + _SLACK) and ellipsoid_of(crs):
        raise KrigingError(
            "PIXEL_SIZE={size:g} is in degrees, as the layer is, and the map is only {longer_side:.2g} degrees "
            "across. Give it in degrees. For metres, set PIXEL_UNIT=metres or a projected TARGET_CRS.",
            size=size,
            longer_side=longer_side,
        )


def _round_size(longer_side: float) -> float:
    ideal = longer_side / _DEFAULT_CELLS
    sizes = [float(f"{digits}e{math.floor(math.log10(ideal))}") for digits in _ROUND_SIZES]
    return min(sizes, key=lambda size: abs(math.log(size / ideal)))


def _check_size(columns: float, rows: float) -> None:
    if columns * rows > MOST_CELLS or max(columns, rows) > MOST_ALONG:
        raise KrigingError(
            "The raster would have {columns:,.0f} by {rows:,.0f} cells. The limit is {most_cells:,} in all and "
            "{most_along:,} along a side. Raise PIXEL_SIZE or shrink EXTENT.",
            columns=columns,
            rows=rows,
            most_cells=MOST_CELLS,
            most_along=MOST_ALONG,
        )
