"""The true areas of a grid's cells, on the ellipsoid, whatever the CRS does to them."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from scipy.interpolate import RectBivariateSpline

from .._framework.arrays import Floats, Integers
from .crs import known
from .degrees import metres_per_unit
from .grid import Grid

_NODES = 257  # along each side, at which the areas are computed. They vary so smoothly that this gives five digits.
_NUDGE = 0.01  # of a cell's side


def cell_areas(grid: Grid, cells: Integers) -> Floats:
    """Return the square metres of some cells, numbered row by row. Without a CRS, a unit is taken to be a metre."""
    if not known(grid.crs):
        return np.full(len(cells), grid.width * grid.height)
    x, y = grid.centres()
    rows, columns = (np.linspace(0.0, max(len(axis) - 1, 1), min(max(len(axis), 2), _NODES)) for axis in (y, x))
    nodes = np.meshgrid(np.interp(columns, np.arange(len(x)), x), np.interp(rows, np.arange(len(y)), y))
    areas = _areas_at(grid, np.stack(nodes, axis=-1).reshape(-1, 2)).reshape(len(rows), len(columns))
    return np.asarray(RectBivariateSpline(rows, columns, areas, kx=1, ky=1).ev(*np.divmod(cells, grid.columns)))


def _areas_at(grid: Grid, centres: Floats) -> Floats:
    """Return |∂p/∂column × ∂p/∂row|, where p is a place on the ellipsoid in three dimensions."""
    system = osr.SpatialReference(grid.crs.toWkt(type(grid.crs).WktVariant.WKT_PREFERRED_GDAL))
    if not (system.IsProjected() or system.IsGeographic()):  # a local grid, such as a mine's
        return np.full(len(centres), grid.width * grid.height * metres_per_unit(grid.crs) ** 2)
    geographic = system.CloneGeogCS()
    for one in (system, geographic):
        one.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transformation = osr.CoordinateTransformation(system, geographic)
    major, minor = system.GetSemiMajor(), system.GetSemiMinor()

    def in_space(offset: Floats) -> Floats:
        angles = np.array(transformation.TransformPoints((centres + offset).tolist()))[:, :2]
        longitude, latitude = np.where(np.isfinite(angles), angles, np.nan).T * geographic.GetAngularUnits()
        reduced = np.arctan2(minor * np.sin(latitude), major * np.cos(latitude))
        from_axis = major * np.cos(reduced)
        return np.column_stack([from_axis * np.cos(longitude), from_axis * np.sin(longitude), minor * np.sin(reduced)])

    across, down = (in_space(step) - in_space(-step) for step in 0.5 * _NUDGE * np.diag([grid.width, grid.height]))
    areas = np.linalg.norm(np.cross(across, down), axis=1) / _NUDGE**2
    # The corners of a map of the world may lie off the globe.
    return np.where(np.isfinite(areas), areas, grid.width * grid.height * metres_per_unit(grid.crs) ** 2)
