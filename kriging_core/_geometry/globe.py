"""Longitude and latitude as Cartesian metres, in which a distance is the chord through the ellipsoid.

The axes are east, north and up at the centre of the points. That only turns the Earth, so chords stay exact, and
anisotropy and trends, which act on the first two axes, are measured from true north there.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .._runtime.arrays import Flags, Floats, order_statistic
from .._runtime.errors import KrigingError
from .._runtime.proj import load_pyproj, on_own_thread

REGIONAL = 40.0  # degrees from the centre, within which one north can stand for all
# Dropping the third axis shortens distances by up to half the square of the angle from the centre. The surface of a
# smooth model moves by some times that, so it may be only this share of the tolerance.
_FLATTENING_SHARE = 0.01
_OVERREACH = 3.0  # targets so many times as far from the centre use under a tenth of the tolerance
_BULK = 0.95
_GLOBAL_GAP = 0.1  # of a turn: points that leave no wider gap go all the way round


@dataclass(frozen=True)
class Ellipsoid:
    """Its semi-axes in metres, and a full ``turn`` in the unit of the coordinates. The default is WGS 84 in degrees.

    Examples
    --------
    >>> Ellipsoid().span(np.array([179.0, -178.0]))
    (179.0, 182.0)
    """

    major: float = 6378137.0
    minor: float = 6356752.314245179
    turn: float = 360.0

    def holds(self, places: Floats) -> Flags:
        """Return which rows can be a longitude and a latitude."""
        return (np.abs(places[:, 0]) <= 2.0 * self.turn) & (np.abs(places[:, 1]) <= 0.25 * self.turn * (1.0 + 1e-9))

    def span(self, longitudes: Floats) -> tuple[float, float]:
        """Return the west and the east of the shortest span that holds them, written as they are if that can be."""
        west = float(longitudes.min())
        east = float(longitudes.max())
        turn = self.turn
        if east - west <= 0.5 * turn:
            return west, east
        around = np.sort(west + np.mod(longitudes - west, turn))
        gaps = np.diff(around, append=west + turn)
        widest = int(np.argmax(gaps))
        if gaps[widest] < _GLOBAL_GAP * turn or gaps[widest] <= gaps[-1]:
            return west, float(around[-1])
        shift = turn if around[widest + 1] > 0.5 * turn else 0.0
        return float(around[widest + 1] - shift), float(around[widest] + turn - shift)

    def area_scale(self, latitudes: Floats) -> Floats:
        """Return the square metres of a square unit of longitude and latitude: b² cos φ / (1 - e² sin² φ)² a radian."""
        radian = self.turn / (2.0 * math.pi)
        eccentricity_squared = 1.0 - (self.minor / self.major) ** 2
        sines = np.sin(latitudes / radian)
        return (self.minor / radian) ** 2 * np.sqrt(1.0 - sines**2) / (1.0 - eccentricity_squared * sines**2) ** 2

    def geocentric(self, places: Floats) -> Floats:
        """Return the coordinates from the Earth's centre, which are the same however one place is written."""
        latitudes = np.clip(places[:, 1] * (360.0 / self.turn), -90.0, 90.0)
        changes = np.flatnonzero(np.diff(latitudes, prepend=np.inf))  # a raster has long runs of one latitude

        def on_meridian() -> Floats:
            cartesian = load_pyproj().Transformer.from_pipeline(f"+proj=cart +a={self.major!r} +b={self.minor!r}")
            zeros = np.zeros(len(changes))
            return np.array(cartesian.transform(zeros, latitudes[changes], zeros))[::2]

        radii, heights = np.repeat(on_own_thread(on_meridian), np.diff(changes, append=len(places)), axis=1)
        radii[np.abs(latitudes) == 90.0] = 0.0
        angles = np.mod(places[:, 0], self.turn) * (2.0 * math.pi / self.turn)
        return np.column_stack([radii * np.cos(angles), radii * np.sin(angles), heights])

    def _geodetic(self, points: Floats) -> Floats:
        """Return the longitudes and latitudes of geocentric points on the surface."""
        x, y, z = points.T
        latitudes = np.arctan2(z * (self.major / self.minor) ** 2, np.hypot(x, y))
        return np.column_stack([np.arctan2(y, x), latitudes]) * (self.turn / (2.0 * math.pi))


@dataclass(frozen=True)
class Globe:
    """``axes`` has east, north and up as its rows, or only the first two where the plane is as good.

    ``radius`` is the angle from the centre, in degrees, that holds the bulk of the points.
    """

    ellipsoid: Ellipsoid
    axes: Floats
    radius: float

    @classmethod
    def around(cls, ellipsoid: Ellipsoid, places: Floats, outline: Floats | None, tolerance: float) -> Globe:
        """Return the globe for some places. It is a plane if that keeps the tolerance for them and a known outline."""
        points = ellipsoid.geocentric(places)
        centre = points.mean(axis=0)
        for _ in range(2):  # strays must not tilt the axes
            angles = _angles(points, centre)
            bulk = float(order_statistic(angles, _BULK))
            centre = points[angles <= 1.5 * bulk].mean(axis=0)
        longitude, latitude = ellipsoid._geodetic(centre[None])[0] * (2.0 * math.pi / ellipsoid.turn)
        east = np.array([-math.sin(longitude), math.cos(longitude), 0.0])
        up = np.array([east[1] * math.cos(latitude), -east[0] * math.cos(latitude), math.sin(latitude)])
        if outline is not None and len(outline):
            points = np.vstack([points, ellipsoid.geocentric(outline)])
        is_flat = outline is not None and 0.5 * _angles(points, centre).max() ** 2 < _FLATTENING_SHARE * tolerance
        return cls(ellipsoid, np.array([east, np.cross(up, east), up])[: 3 - int(is_flat)], math.degrees(bulk))

    @property
    def is_regional(self) -> bool:
        """Whether the first two axes are about east and north at the bulk of the points."""
        return self.radius <= REGIONAL

    def cartesian(self, places: Floats) -> Floats:
        """Return the points of longitudes and latitudes. Any further columns follow unchanged."""
        x, y, z = self.ellipsoid.geocentric(places).T
        return np.column_stack([*(a * x + b * y + c * z for a, b, c in self.axes), places[:, 2:]])

    def check_reach(self, places: Floats, tolerance: float) -> None:
        """Refuse targets for which a globe that was taken as a plane is none."""
        if len(self.axes) == 2:
            points = self.ellipsoid.geocentric(places)
            up = np.cross(*self.axes)
            centre = up * np.array([1.0, 1.0, (self.ellipsoid.minor / self.ellipsoid.major) ** 2])
            if 0.5 * (_angles(points, centre).max() / _OVERREACH) ** 2 > _FLATTENING_SHARE * tolerance:
                raise KrigingError("Some targets lie far outside the outline of the Space. Widen it, or leave it out.")

    def geodetic(self, points: Floats) -> Floats:
        """Undo `cartesian`, for a globe with all three axes."""
        geocentric = np.einsum("ij,jk->ik", points[:, :3], self.axes)
        return np.column_stack([self.ellipsoid._geodetic(geocentric), points[:, 3:]])


def _angles(points: Floats, centre: Floats) -> Floats:
    lengths = np.sqrt(np.einsum("ij,ij->i", points, points) * (centre @ centre)) + 1e-300
    return np.asarray(np.arccos(np.clip(np.einsum("ij,j->i", points, centre) / lengths, -1.0, 1.0)))
