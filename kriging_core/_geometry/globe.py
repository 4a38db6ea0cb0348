"""Longitude and latitude as Cartesian metres, in which a distance is the chord through the ellipsoid.

The axes are east, north and up at the centre of the points. That only turns the Earth, so chords stay exact, and
anisotropy and trends, which act on the first two axes, are measured from true north there.
"""

from __future__ import annotations

import math
import os
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, TypeVar

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError

_Result = TypeVar("_Result")

REGIONAL = 40.0  # degrees from the centre, within which one north can stand for all
# Dropping the third axis shortens distances by up to half the square of the angle from the centre. The surface of a
# smooth model moves by some times that, so it may be only this share of the tolerance.
_FLATTENING_SHARE = 0.01
_BULK = 0.95


def on_own_thread(work: Callable[[], _Result]) -> _Result:
    """Return the result of work with pyproj, whose objects crash QGIS if they are made on one of Qt's threads."""
    with ThreadPoolExecutor(1, thread_name_prefix="kriging-pyproj") as thread:
        try:
            return thread.submit(work).result()
        except ImportError as error:
            raise KrigingError(
                f"Longitude and latitude need the package pyproj ({error}). Install it, or set a projected TARGET_CRS."
            ) from None


def prepare_pyproj(*folders: str) -> None:
    """Lend pyproj these data folders or the system's, if it finds none, as Debian's does in a virtual environment."""

    def prepare() -> None:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            from pyproj import datadir, exceptions

            try:
                datadir.get_data_dir()
            except exceptions.DataDirError:
                known = [*folders, str(Path(sys.base_prefix, "share", "proj"))]
                datadir.set_data_dir(os.pathsep.join(folder for folder in known if Path(folder, "proj.db").exists()))

    on_own_thread(prepare)


@dataclass(frozen=True)
class Ellipsoid:
    """Its semi-axes in metres, and a full ``turn`` in the unit of the coordinates."""

    major: float = 6378137.0
    minor: float = 6356752.314245179
    turn: float = 360.0

    def geocentric(self, places: Floats) -> Floats:
        """Return the coordinates from the Earth's centre, which are the same however one place is written."""
        latitudes = np.clip(places[:, 1] * (360.0 / self.turn), -90.0, 90.0)
        changes = np.flatnonzero(np.diff(latitudes, prepend=np.inf))  # a raster has long runs of one latitude

        def on_meridian() -> Floats:
            from pyproj import Transformer

            cartesian = Transformer.from_pipeline(f"+proj=cart +a={self.major!r} +b={self.minor!r}")
            zeros = np.zeros(len(changes))
            return np.array(cartesian.transform(zeros, latitudes[changes], zeros))[::2]

        radii, heights = np.repeat(on_own_thread(on_meridian), np.diff(changes, append=len(places)), axis=1)
        radii[np.abs(latitudes) == 90.0] = 0.0
        angles = np.mod(places[:, 0], self.turn) * (2.0 * math.pi / self.turn)
        return np.column_stack([radii * np.cos(angles), radii * np.sin(angles), heights])

    def geodetic(self, points: Floats) -> Floats:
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
    def around(cls, ellipsoid: Ellipsoid, places: Floats, targets: Floats, tolerance: float) -> Globe:
        """Return the globe for some places. It is a plane if that keeps the tolerance for them and the targets."""
        points = ellipsoid.geocentric(places)
        centre = points.mean(axis=0)
        for _ in range(2):  # strays must not tilt the axes
            angles = _angles(points, centre)
            bulk = float(np.quantile(angles, _BULK, method="lower"))
            centre = points[angles <= 1.5 * bulk].mean(axis=0)
        longitude, latitude = ellipsoid.geodetic(centre[None])[0] * (2.0 * math.pi / ellipsoid.turn)
        east = np.array([-math.sin(longitude), math.cos(longitude), 0.0])
        up = np.array([east[1] * math.cos(latitude), -east[0] * math.cos(latitude), math.sin(latitude)])
        farthest = _angles(np.vstack([points, ellipsoid.geocentric(targets)]) if len(targets) else points, centre).max()
        is_flat = 0.5 * farthest**2 < _FLATTENING_SHARE * tolerance
        return cls(ellipsoid, np.array([east, np.cross(up, east), up])[: 3 - int(is_flat)], math.degrees(bulk))

    @property
    def is_regional(self) -> bool:
        """Whether the first two axes are about east and north at the bulk of the points."""
        return self.radius <= REGIONAL

    def cartesian(self, places: Floats) -> Floats:
        """Return the points of longitudes and latitudes. Any further columns follow unchanged."""
        x, y, z = self.ellipsoid.geocentric(places).T
        return np.column_stack([*(a * x + b * y + c * z for a, b, c in self.axes), places[:, 2:]])

    def geodetic(self, points: Floats) -> Floats:
        """Undo `cartesian`, for a globe with all three axes."""
        geocentric = np.einsum("ij,jk->ik", points[:, :3], self.axes)
        return np.column_stack([self.ellipsoid.geodetic(geocentric), points[:, 3:]])


def _angles(points: Floats, centre: Floats) -> Floats:
    lengths = np.sqrt(np.einsum("ij,ij->i", points, points) * (centre @ centre)) + 1e-300
    return np.asarray(np.arccos(np.clip(np.einsum("ij,j->i", points, centre) / lengths, -1.0, 1.0)))
