"""AREA=sampled: the ground that a survey covers."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._geometry.globe import Globe
from .._geometry.spacing import Spacing
from .._runtime.arrays import Flags, Floats, as_numbers
from .._runtime.errors import KrigingError
from .measurements import Data
from .sites import extent

_CELLS, _MOST_POINTS = 500, 100_000
_BAY, _LEAST_BAY = 4.0, 0.08  # the radius of a bay that is bridged: in the wider of the map's gaps, and in extents
_RIM, _LEAST_RIM = 2.5, 0.012  # likewise the rim, in its median gaps
_FEWEST = 8
_TRIED = 30  # places in the box around the points, for each that is wanted in their area
_WIDEST = math.radians(100.0)  # from the centre; no one plane shows the outline of more of the globe


class SampledArea:
    """The points' outline, with a rim. It bridges narrow bays, fills holes, and leaves out wide bays.

    Points that span the globe have no outline. Their area is all that lies within a bay's radius of one.

    Examples
    --------
    >>> SampledArea(wells).covers([[50, 50], [150, 50]]).tolist()
    [True, False]
    """

    def __init__(self, data: Data) -> None:
        places = data.points[np.isfinite(data.points).all(axis=1), :2]
        ellipsoid = data.space.ellipsoid
        if places.shape[1] < 2:
            raise KrigingError("An area needs points with two coordinates or more.")
        self._globe = Globe.around(ellipsoid, places, None, 1.0) if ellipsoid and len(places) else None
        self._tree: cKDTree | None = None
        self._depths: Floats | None = None
        points = self._flat(places)
        is_global = self._globe is not None and np.linalg.norm(points, axis=1).max() > _WIDEST
        points = self._globe.cartesian(places) if self._globe and is_global else points
        some = np.unique(points[np.random.default_rng(0).permutation(len(points))[:_MOST_POINTS]], axis=0)
        if len(some) < _FEWEST:
            return
        gaps = Spacing(some, np.zeros(3) if is_global else None).gaps
        size = extent(some)
        self._bay = _BAY * float(gaps[-len(gaps) // 10])
        if is_global:
            self._tree, self._bay = cKDTree(some), min(self._bay, _LEAST_BAY * size)
        else:
            self._draw(points, max(self._bay, _LEAST_BAY * size), max(_RIM * float(np.median(gaps)), _LEAST_RIM * size))

    def covers(self, places: ArrayLike) -> Flags:
        """Return which places lie in the area. Only their first two coordinates count."""
        places = as_numbers(places, "places")[:, :2]
        inside: Flags = np.isfinite(places).all(axis=1)
        if self._globe and self._tree:
            inside[inside] = np.isfinite(
                nearest(self._tree, self._globe.cartesian(places[inside]), 1, self._bay)[0][:, 0]
            )
        elif self._depths is not None:
            cells = (self._flat(places[inside]) - self._corner) / self._cell
            inside[inside] = ndimage.map_coordinates(self._depths, cells.T, order=1, cval=-1.0) >= 0.0
        return inside

    def _draw(self, points: Floats, bay: float, rim: float) -> None:
        """Widen the points by a bay's radius, fill the holes, and shrink back to the rim: a morphological closing."""
        bay = max(bay, rim)
        spans = np.ptp(points, axis=0)
        self._cell = (float(spans.max()) + 2.0 * bay) / _CELLS
        self._corner = points.min(axis=0) - bay - 4.0 * self._cell
        empty = np.ones(((spans + 2.0 * bay) / self._cell).astype(np.int64) + 10, bool)
        empty[tuple(np.round((points - self._corner) / self._cell).astype(np.int64).T)] = False
        widened = ndimage.binary_fill_holes(ndimage.distance_transform_edt(empty) <= bay / self._cell + 2.0)
        self._depths = (
            ndimage.gaussian_filter(ndimage.distance_transform_edt(widened), 0.7) - (bay - rim) / self._cell - 0.5
        )

    def _flat(self, places: Floats) -> Floats:
        """On the globe, return the azimuthal equidistant projection about the points' centre, in radians."""
        if self._globe is None or not len(places):
            return places
        east, north, up = self._globe.cartesian(places).T
        across = np.maximum(np.hypot(east, north), 1e-9)
        return np.column_stack([east, north]) * (np.arctan2(across, up) / across)[:, None]


def places_in_area(data: Data, count: int, covers: Callable[[Floats], Flags] | None = None) -> Floats:
    """Return at most so many places at random in the sampled area, or in what a function ``covers``.

    Any further coordinate is that of a random point.
    """
    rng = np.random.default_rng(0)
    if covers is None and data.points.shape[1] > 1:
        covers = SampledArea(data).covers
    places = data.points[rng.integers(len(data.points), size=_TRIED * count)]
    low, high = data.points[:, :2].min(axis=0), data.points[:, :2].max(axis=0)
    if data.space.ellipsoid:
        low[0], high[0] = data.space.ellipsoid.span(data.points[:, 0])
    places[:, :2] = rng.uniform(low, high, (len(places), len(low)))
    is_inside = covers(places) if covers else np.ones(len(places), bool)
    return places[is_inside][:count] if is_inside.any() else data.points[:count]
