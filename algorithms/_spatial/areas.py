"""True areas, on the ellipsoid, whatever the CRS does to them."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem
from scipy import ndimage

from .._framework.arrays import Floats, Integers
from .crs import known
from .degrees import ellipsoid_of, metres_per_unit
from .grid import Grid

SQUARE_METRES_PER_HECTARE = 10_000.0
# Nodes along each side of a lattice. The scale varies so smoothly that these give four digits or more. The few serve
# where it changes by less than a share, as across any one survey.
_NODES, _FEW_NODES, _NEARLY_EVEN = 129, 9, 1e-3


def cell_areas(grid: Grid, cells: Integers) -> Floats:
    """Return the square metres of some cells, numbered row by row."""
    left, a, b, top, c, d = grid.geotransform()
    rows, columns = (index + 0.5 for index in np.divmod(cells, grid.columns))
    centres = np.column_stack([left + a * columns + b * rows, top + c * columns + d * rows])
    return area_scale(grid.crs, centres) * abs(a * d - b * c)


def area_scale(crs: QgsCoordinateReferenceSystem, places: Floats) -> Floats:
    """Return the square metres of a square unit at some places. Without a CRS, a unit is taken to be a metre."""
    if not known(crs) or not len(places):
        return np.ones(len(places))
    if ellipsoid := ellipsoid_of(crs):
        return ellipsoid.area_scale(places[:, 1])
    for nodes in (_FEW_NODES, _NODES):
        if len(places) <= nodes**2:
            return _scale_at(crs, places)
        x, y = (np.linspace(axis.min() - 1.0, axis.max() + 1.0, nodes) for axis in places.T)
        scales = _scale_at(crs, np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1).reshape(-1, 2))
        if np.ptp(scales) < _NEARLY_EVEN * scales.min():
            break
    steps = [(axis - line[0]) / (line[1] - line[0]) for axis, line in zip(places.T, (x, y))]
    return np.asarray(ndimage.map_coordinates(scales.reshape(nodes, nodes), steps, order=1))


def _scale_at(crs: QgsCoordinateReferenceSystem, places: Floats) -> Floats:
    """Return |∂p/∂x × ∂p/∂y|, where p is a place on the ellipsoid in three dimensions."""
    system = osr.SpatialReference(crs.toWkt(type(crs).WktVariant.WKT_PREFERRED_GDAL))
    if not system.IsProjected():  # a local grid, such as a mine's
        return np.full(len(places), metres_per_unit(crs) ** 2)
    geographic = system.CloneGeogCS()
    for one in (system, geographic):
        one.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transformation = osr.CoordinateTransformation(system, geographic)
    major, minor = system.GetSemiMajor(), system.GetSemiMinor()

    def in_space(offset: Floats) -> Floats:
        angles = np.array(transformation.TransformPoints((places + offset).tolist()))[:, :2]
        longitude, latitude = np.where(np.isfinite(angles), angles, np.nan).T * geographic.GetAngularUnits()
        reduced = np.arctan2(minor * np.sin(latitude), major * np.cos(latitude))
        from_axis = major * np.cos(reduced)
        return np.column_stack([from_axis * np.cos(longitude), from_axis * np.sin(longitude), minor * np.sin(reduced)])

    across, up = (in_space(step) - in_space(-step) for step in 0.5 * np.eye(2))
    scales = np.linalg.norm(np.cross(across, up), axis=1)
    # The corners of a map of the world may lie off the globe.
    return np.where(np.isfinite(scales), scales, metres_per_unit(crs) ** 2)
