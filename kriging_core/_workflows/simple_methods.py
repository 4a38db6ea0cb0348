"""The interpolators that have no model: inverse distance weighting, triangles, and the nearest point."""

from __future__ import annotations

import itertools

import numpy as np
from scipy import interpolate, spatial

from .._geometry.crowding import nearest
from .._geometry.holding_out import Trials
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor

_POWERS = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 6.0)
_NEIGHBOURS = (6, 12, 24)


class SimpleMethods:
    """The methods "idw", "tin" and "nearest", for ``values`` at distinct ``points``, and some ``trials`` among those.

    Inverse distance weighting takes the ``power`` and the number of ``neighbours`` that predict the trials best.
    Outside the triangles, "tin" takes the nearest point.
    """

    def __init__(self, points: Floats, values: Floats, trials: Trials) -> None:
        self._points = points
        self._values = values
        self._sites = trials.sites
        distances = np.linalg.norm(points[trials.members] - points[trials.sites, None], axis=2)
        distances[trials.members < 0] = np.inf
        order = np.argsort(distances, axis=1, kind="stable")
        self._distances = np.take_along_axis(distances, order, axis=1)
        self._members = np.take_along_axis(trials.members, order, axis=1)

        def loss(settings: tuple[float, int]) -> float:
            predictions = self._inverse_distance(self._distances, self._members, *settings)
            return float(np.sum((predictions - values[trials.sites]) ** 2))

        self.power, self.neighbours = min(itertools.product(_POWERS, _NEIGHBOURS), key=loss)

    def held_out(self, method: str, monitor: Monitor) -> Floats:
        """Return a method's prediction of each trial, from its members."""
        if method == "idw":
            return self._inverse_distance(self._distances, self._members, self.power, self.neighbours)
        predictions = self._values[self._members[:, 0]]
        if method == "tin":
            for row, (site, members) in enumerate(zip(self._sites, self._members)):
                monitor.report(row / len(predictions))
                predictions[row] = self._in_triangles(members[members >= 0], self._points[[site]], predictions[row])[0]
        return predictions

    def predict(self, method: str, places: Floats) -> Floats:
        """Return a method's prediction at some places, from all the points."""
        distances, found = nearest(spatial.cKDTree(self._points), places, self.neighbours)
        if method == "idw":
            return self._inverse_distance(distances, found, self.power, self.neighbours)
        closest = self._values[found[:, 0]]
        return self._in_triangles(np.arange(len(self._values)), places, closest) if method == "tin" else closest

    def _inverse_distance(self, distances: Floats, found: Integers, power: float, neighbours: int) -> Floats:
        distances = np.maximum(distances[:, :neighbours], 1e-300)
        weights = (distances[:, :1] / distances) ** power
        return np.asarray(np.average(self._values[found[:, :neighbours]], axis=1, weights=weights))

    def _in_triangles(self, rows: Integers, places: Floats, outside: Floats) -> Floats:
        try:
            inside = interpolate.LinearNDInterpolator(self._points[rows, :2], self._values[rows])(places[:, :2])
        except (RuntimeError, ValueError):  # Qhull's error: the points are fewer than three, or lie on one line
            inside = np.full(len(places), np.nan)
        return np.where(np.isnan(inside), outside, inside)
