"""Where to take a first survey's samples, and where the next ones."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._data.distribution import check_request
from .._data.measurements import Data, Space, rows_of
from .._geometry.globe import Ellipsoid
from .._runtime.arrays import as_numbers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Progress, monitor_of
from .._steps.model import Model
from .._workflows.planning.cover import plan_cover
from .._workflows.planning.ground import Constraints
from .._workflows.planning.plan import SamplePlan, plan
from .kriging import krige
from .places import AtPlaces, covariates_from, polygon_on, scale_from
from .surface import Surface

_MOST_SAMPLES = 1000


def plan_samples(
    surface: Surface,
    count: int = 10,
    *,
    threshold: float | None = None,
    mask: Any = None,
    candidates: ArrayLike | None = None,
    min_distance: float = 0.0,
    covariates: AtPlaces | None = None,
    area_scale: AtPlaces | None = None,
    progress: Progress = None,
) -> SamplePlan:
    """Return the places at which so many more samples would improve a map most. The same input gives the same plan.

    The plan's measure is the root of the mean variance. With a ``threshold``, it is the area that is expected to be
    mapped on the wrong side of that.

    Parameters
    ----------
    surface : Surface
        Of points with two coordinates.
    count : int
        From 1 to 1,000. If fewer fit, a warning says why.
    mask : polygon, optional
        The ground that matters and can be sampled, as a zone of `estimate_zones`. By default it is the `SampledArea`.
    candidates : array, shape (m, 2), optional
        The places to choose from. By default, they are anywhere in the mask.
    min_distance : float
        From a new sample to any other, in the coordinates' unit, or in metres for longitude and latitude.
    covariates, area_scale, progress : callable, optional
        As for `estimate_zones`.

    Examples
    --------
    >>> west = Data(wells.points[wells.points[:, 0] < 60], wells.values[wells.points[:, 0] < 60])
    >>> plan = plan_samples(krige(west), 2, mask=[(0, 0), (100, 0), (100, 100), (0, 100)])
    >>> (plan.points[:, 0] > 70).tolist()
    [True, True]
    """
    data = rows_of(surface._data, surface.used)
    if data.points.shape[1] != 2:
        raise KrigingError("A plan takes points with two coordinates. Plan for one time or level at a time.")
    if surface.model.period is not None:
        raise KrigingError("PERIOD cannot be combined with a sampling plan. Plan for the angles' sines instead.")
    check_request(surface._fitted.problem.transform, (), threshold)
    constraints = _brief(count, mask, candidates, min_distance, data.space.ellipsoid, area_scale)
    monitor = monitor_of(progress)
    if surface._fitted.problem.variogram.sill:
        columns_at = covariates_from(covariates, surface._fitted.problem.effects, monitor.part(0.0, 0.0))
        return plan(surface._fitted, data, constraints, threshold, columns_at, monitor)
    monitor.warn("The model has no spatial structure, so the plan only fills the gaps, and its gain is unknown.")
    bare = Data(data.points, np.arange(len(data.values)), space=data.space)
    even = plan(krige(bare, Model("linear(1)"))._fitted, bare, constraints, None, lambda places: places[:, :0], monitor)
    return replace(even, error_before=math.nan, errors_after=math.nan * even.errors_after)


def plan_survey(
    mask: Any,
    count: int = 10,
    *,
    candidates: ArrayLike | None = None,
    min_distance: float = 0.0,
    space: Space | None = None,
    progress: Progress = None,
) -> SamplePlan:
    """Return a first survey: an even cover of a polygon, in which a tenth of the samples lie close beside another.

    The plan's measure is the root mean square distance from the ground to the nearest sample. ``space`` is as for
    `Data`, and the other arguments are as for `plan_samples`.

    Examples
    --------
    >>> sorted(plan_survey([(0, 0), (200, 0), (200, 100), (0, 100)], 2).points.round(-1).tolist())
    [[50.0, 50.0], [150.0, 50.0]]
    """
    constraints = _brief(count, mask, candidates, min_distance, (space or Space()).ellipsoid, None)
    return plan_cover(constraints, monitor_of(progress))


def _brief(
    count: int,
    mask: Any,
    candidates: ArrayLike | None,
    min_distance: float,
    ellipsoid: Ellipsoid | None,
    area_scale: AtPlaces | None,
) -> Constraints:
    if not (1 <= count <= _MOST_SAMPLES and count % 1 == 0):
        raise KrigingError(
            "COUNT is {count}, and must be a whole number from 1 to {most_samples:,}.",
            count=count,
            most_samples=_MOST_SAMPLES,
        )
    if not 0.0 <= min_distance < 1e30:
        raise KrigingError("MIN_DISTANCE must be a finite number, and zero or more.")
    places = None if candidates is None else as_numbers(candidates, "candidates")
    if places is not None and places.shape[1:] != (2,):
        raise KrigingError("The candidates have shape {shape}. Give them as (m, 2).", shape=places.shape)
    polygon = None if mask is None else polygon_on(ellipsoid, mask, "The mask")
    if polygon and not polygon.parts:
        raise KrigingError("The MASK has no area. Give a polygon.")
    return Constraints(int(count), polygon, places, float(min_distance), ellipsoid, scale_from(area_scale, ellipsoid))
