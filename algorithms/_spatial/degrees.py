"""Longitude and latitude: the ellipsoid of a CRS, and coordinates that come round again after a full turn."""

from __future__ import annotations

import math

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...kriging_core._geometry.globe import Ellipsoid
from ...kriging_core._runtime.arrays import Flags, Floats
from .crs import known

_GLOBAL_GAP = 0.1  # of a turn: points that leave no wider gap go all the way round


def ellipsoid_of(crs: QgsCoordinateReferenceSystem) -> Ellipsoid | None:
    """Return the ellipsoid of a geographic CRS, and None for any other."""
    if not (known(crs) and crs.isGeographic()):
        return None
    system = osr.SpatialReference(crs.toWkt(type(crs).WktVariant.WKT_PREFERRED_GDAL))
    return Ellipsoid(system.GetSemiMajor(), system.GetSemiMinor(), round(2.0 * math.pi / system.GetAngularUnits(), 9))


def on_globe(points: Floats, turn: float) -> Flags:
    """Return which points can be a longitude and a latitude."""
    return (np.abs(points[:, 0]) <= 2.0 * turn) & (np.abs(points[:, 1]) <= 0.25 * turn * (1.0 + 1e-9))


def longitude_span(longitudes: Floats, turn: float) -> tuple[float, float]:
    """Return the west and the east of the shortest span that holds them, written as they are if that can be."""
    west, east = float(longitudes.min()), float(longitudes.max())
    if east - west <= 0.5 * turn:
        return west, east
    around = np.sort(west + np.mod(longitudes - west, turn))
    gaps = np.diff(around, append=west + turn)
    widest = int(np.argmax(gaps))
    if gaps[widest] < _GLOBAL_GAP * turn or gaps[widest] <= gaps[-1]:
        return west, float(around[-1])
    shift = turn if around[widest + 1] > 0.5 * turn else 0.0
    return float(around[widest + 1] - shift), float(around[widest] + turn - shift)


def unwrapped(ring: Floats, turn: float) -> Floats:
    """Return a transformed ring without its jumps at the antimeridian, and closed through any pole that it holds."""
    x, y = np.unwrap(ring[:, 0], period=turn), ring[:, 1]
    if abs(x[-1] - x[0]) > 0.5 * turn:
        pole = math.copysign(0.25 * turn, y.mean())
        x, y = np.append(x, [x[-1], x[0], x[0]]), np.append(y, [pole, pole, y[0]])
    return np.column_stack([x, y])
