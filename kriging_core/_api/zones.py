"""Means and areas above a threshold, for polygons."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from .._calibration.error_fit import FEWEST_SITES
from .._calibration.exceedance import Correction, correction_for
from .._data.distribution import check_request
from .._data.measurements import rows_of
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._workflows.zones import Question, ZoneEstimates, estimate
from .places import AtPlaces, covariates_from, polygon_on, scale_from
from .surface import Surface


def estimate_zones(
    surface: Surface,
    zones: Iterable[Any],
    *,
    threshold: float | None = None,
    percentiles: Sequence[float] = (5.0, 50.0, 95.0),
    covariates: AtPlaces | None = None,
    area_scale: AtPlaces | None = None,
    progress: Progress = None,
) -> ZoneEstimates:
    """Return each zone's mean, and its area above a threshold, with their uncertainty.

    It is block kriging where the model is linear, and simulation elsewhere. A total is the mean times the area.

    Parameters
    ----------
    surface : Surface
        Of points with two coordinates.
    zones : iterable
        Valid polygons, which may overlap. Each is a ring of shape (n, 2), a GeoJSON Polygon or MultiPolygon as a
        dictionary, or an object with ``__geo_interface__``, such as Shapely's. None is an empty one.
    covariates : callable, optional
        Needed if the data had them. It takes places of shape (m, 2), and returns their covariates.
    area_scale : callable, optional
        It takes places, and returns the true area of a unit square at each, if the projection distorts areas.
        Longitude and latitude need none.
    progress : callable, optional
        As for `krige`.

    Examples
    --------
    >>> found = estimate_zones(krige(wells), [[(0, 0), (50, 0), (50, 40), (0, 40)]], threshold=-5.0)
    >>> found.area.round().tolist(), found.area_above.round().tolist(), bool(found.mean_error[0] < 0.05)
    ([2000.0], [2000.0], True)
    """
    fitted = surface._fitted
    data = rows_of(surface._data, surface.used)
    if data.points.shape[1] != 2:
        raise KrigingError("Zones take points with two coordinates. Krige one time or level at a time.")
    if surface.model.period is not None:
        raise KrigingError("PERIOD cannot be combined with zones. Angles have no total. Krige their sines and cosines.")
    wanted = tuple(map(float, percentiles))
    check_request(fitted.problem.transform, wanted, threshold)
    ellipsoid = data.space.ellipsoid
    polygons = [
        polygon_on(ellipsoid, zone, Message("Zone {number}", number=number)) for number, zone in enumerate(zones, 1)
    ]
    monitor = monitor_of(progress)
    correction = Correction() if threshold is None else _correction(surface, threshold, monitor.part(0.0, 0.1))
    question = Question(
        wanted,
        threshold,
        correction,
        covariates_from(covariates, fitted.problem.effects, monitor.part(0.1, 0.1)),
        scale_from(area_scale, ellipsoid),
    )
    return estimate(fitted, data, polygons, question, monitor.part(0.1, 1.0))


def _correction(surface: Surface, threshold: float, monitor: Monitor) -> Correction:
    """The textbook's error model is taken at its word. A local one is checked at this threshold too."""
    if surface.model.error_model != "local" or surface.sites < max(FEWEST_SITES, len(surface.coefficients) + 2):
        return Correction()
    validation = surface.cross_validate(map_distances=True, progress=monitor.quiet())
    probabilities = validation.distribution.probability_above(threshold)
    is_scored = np.isfinite(probabilities) & np.isfinite(validation.observed)
    return correction_for(probabilities[is_scored], validation.observed[is_scored] > threshold)
