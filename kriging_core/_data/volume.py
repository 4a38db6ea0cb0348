"""AREA=sampled in three dimensions: the ground that boreholes or soundings cover."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._geometry.spacing import Spacing
from .._runtime.arrays import Flags, Floats, as_numbers
from .._runtime.errors import KrigingError
from .area import SampledArea
from .measurements import Data

_MOST_POINTS, _FEWEST, _TESTED = 100_000, 8, 200
# On the map, in its median gaps; and up and down, in the wider steps between the samples there. With these, the tests
# find over 95% of the ground amid evenly spread samples covered.
_ACROSS, _DOWN = 3.0, 3.5
_LEAST_DOWN = 0.02  # of the span of the levels


class SampledVolume:
    """The places that lie in the `SampledArea`, and near a sample both across and down.

    Examples
    --------
    >>> holes = [[x, y, z] for x in range(0, 100, 20) for y in range(0, 100, 20) for z in range(50 if x < 50 else 10)]
    >>> SampledVolume(Data(holes, np.zeros(len(holes)))).covers([[10, 50, 40], [80, 50, 40], [80, 50, 5]]).tolist()
    [True, False, True]
    """

    def __init__(self, data: Data) -> None:
        if data.points.shape[1] != 3:
            raise KrigingError("A volume needs points with three coordinates.")
        self._area = SampledArea(data)
        self._ellipsoid = data.space.ellipsoid
        self._tree: cKDTree | None = None
        points = data.points[np.isfinite(data.points).all(axis=1)]
        some = points[np.random.default_rng(0).permutation(len(points))[:_MOST_POINTS]]
        on_map = np.unique(self._on_map(some), axis=0)
        if len(on_map) < _FEWEST or not np.ptp(points[:, 2]):
            return
        self._across = _ACROSS * Spacing(on_map, np.zeros(3) if self._ellipsoid else None).gap
        self._down = max(_DOWN * self._usual_step(some), _LEAST_DOWN * float(np.ptp(points[:, 2])))
        self._tree = cKDTree(self._in_reaches(points), balanced_tree=False)

    def covers(self, places: ArrayLike) -> Flags:
        """Return which places of shape (m, 3) lie in the volume."""
        places = as_numbers(places, "places")
        inside: Flags = self._area.covers(places) & np.isfinite(places[:, 2])
        if self._tree and inside.any():
            inside[inside] = np.isfinite(nearest(self._tree, self._in_reaches(places[inside]), 1, 1.0)[0][:, 0])
        return inside

    def _on_map(self, places: Floats) -> Floats:
        return self._ellipsoid.geocentric(places[:, :2]) if self._ellipsoid else places[:, :2]

    def _in_reaches(self, places: Floats) -> Floats:
        return np.column_stack([self._on_map(places) / self._across, places[:, 2] / self._down])

    def _usual_step(self, points: Floats) -> float:
        """Return the upper quartile of the steps between the levels that are sampled around a point."""
        on_map = self._on_map(points)
        around = cKDTree(on_map, balanced_tree=False).query_ball_point(on_map[:_TESTED], self._across)
        steps = [np.diff(np.unique(points[rows, 2])) for rows in around]
        quartiles = [np.quantile(own, 0.75) for own in steps if len(own)]
        return float(np.median(quartiles)) if quartiles else float(np.ptp(points[:, 2]))
