"""Longitude and latitude: the ellipsoid of a CRS, and rings that cross the antimeridian."""

from __future__ import annotations

import math

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core import Ellipsoid
from .._framework.arrays import Floats
from .crs import known


def ellipsoid_of(crs: QgsCoordinateReferenceSystem) -> Ellipsoid | None:
    """Return the ellipsoid of a geographic CRS, and None for any other."""
    if not (known(crs) and crs.isGeographic()):
        return None
    system = osr.SpatialReference(crs.toWkt(type(crs).WktVariant.WKT_PREFERRED_GDAL))
    return Ellipsoid(system.GetSemiMajor(), system.GetSemiMinor(), round(2.0 * math.pi / system.GetAngularUnits(), 9))


def metres_per_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Return the length of a projected CRS's unit. Without a CRS it is taken to be a metre."""
    return (
        float(osr.SpatialReference(crs.toWkt(type(crs).WktVariant.WKT_PREFERRED_GDAL)).GetLinearUnits())
        if known(crs)
        else 1.0
    )


def unwrapped(ring: Floats, turn: float) -> Floats:
    """Return a transformed ring without its jumps at the antimeridian, and closed through any pole that it holds."""
    x = ring[:, 0] - turn * np.cumsum(np.round(np.diff(ring[:, 0], prepend=ring[0, 0]) / turn))
    y = ring[:, 1]
    if abs(x[-1] - x[0]) > 0.5 * turn:
        pole = math.copysign(0.25 * turn, y.mean())
        x = np.append(x, [x[-1], x[0], x[0]])
        y = np.append(y, [pole, pole, y[0]])
    return np.column_stack([x, y])
