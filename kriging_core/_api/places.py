"""The arguments that describe the ground: polygons, and functions of a place."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from .._data.effects import Effects
from .._data.measurements import as_covariates
from .._geometry.globe import Ellipsoid
from .._geometry.polygons import Polygon
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor

AtPlaces = Callable[[Floats], ArrayLike]


def polygon_on(ellipsoid: Ellipsoid | None, shape: Any, name: str) -> Polygon:
    """Return a polygon, which must lie on any ellipsoid."""
    polygon = Polygon.of(shape)
    if ellipsoid and polygon.parts and np.abs(polygon.box[:, 1]).max() > 0.25 * ellipsoid.turn * (1.0 + 1e-9):
        raise KrigingError("{name} reaches beyond a pole. Give it in longitude and latitude.", name=name)
    return polygon


def covariates_from(given: AtPlaces | None, effects: Effects, monitor: Monitor) -> Callable[[Floats], Floats]:
    """Return the function from places to the columns of the drift."""

    def columns_at(places: Floats) -> Floats:
        return effects.columns(
            as_covariates(given(places) if given else None, places.shape[:1], effects.count), monitor
        )

    return columns_at


def scale_from(given: AtPlaces | None, ellipsoid: Ellipsoid | None) -> Callable[[Floats], Floats]:
    """Return the function from places to the true area of a unit square at each."""

    def scale_at(places: Floats) -> Floats:
        if given:
            return np.broadcast_to(np.asarray(given(places), np.float64), len(places))
        return ellipsoid.area_scale(places[:, 1]) if ellipsoid else np.ones(len(places))

    return scale_at
