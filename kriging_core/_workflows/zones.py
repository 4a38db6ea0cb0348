"""From polygons to their nodes, and from the answers at those to the zones' table."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._calibration.exceedance import Correction
from .._data.area import SampledArea
from .._data.measurements import Data, rows_of
from .._geometry.polygons import Cut, Polygon
from .._prediction.points import at_places
from .._prediction.predictor import Fitted
from .._prediction.zones import Answer, Nodes, answer
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor

AtPlaces = Callable[[Floats], Floats]

# With these, the tests find a mean within a tenth of its standard error, and that error within 3%.
_FEWEST_NODES, _NODES_PER_SITE, _MOST_NODES = 256, 2, 400_000
_NODES_IF_ABRUPT = 2048  # covariates and barriers make the map change between the sites
_NODES_AT_ONCE = 400_000
_NEGLIGIBLE = 0.3  # standard errors. A zone whose nodes miss its mean by more gets more of them,
_MOST_REFINED = 64.0  # up to so many times as many.
_SUBDIVISION = (np.indices((6, 6)).reshape(2, -1).T - 2.5) / 6.0  # of a cell with sides of 1


@dataclass(frozen=True)
class ZoneEstimates:
    """What `estimate_zones` returns: an array with an entry for each zone, which is NaN where it has no answer.

    Attributes
    ----------
    area
        In the square of the coordinates' unit, or in square metres for longitude and latitude.
    points
        The number of measurements inside.
    sampled_share, mapped_share
        The shares of the area that lie in the `SampledArea`, and that have a value. The answers are for the second.
    mean, mean_error, mean_percentiles
        The mean over the zone, which has no nugget's noise. The percentiles have a row for each that was asked for.
    probability
        That of a mean above the threshold. Without a threshold, it and the next two are None.
    area_above, area_above_percentiles
        The ground on which a measurement would be above the threshold.

    Examples
    --------
    >>> found = estimate_zones(krige(wells), [[(0, 0), (50, 0), (50, 40), (0, 40)], None], percentiles=[10, 90])
    >>> found.mean_percentiles.shape, np.isnan(found.mean).tolist()
    ((2, 2), [False, True])
    """

    area: Floats
    points: Floats
    sampled_share: Floats
    mapped_share: Floats
    mean: Floats
    mean_error: Floats
    mean_percentiles: Floats
    probability: Floats | None = None
    area_above: Floats | None = None
    area_above_percentiles: Floats | None = None


@dataclass(frozen=True)
class Question:
    """The ``percentiles``, any ``threshold`` with its ``correction``, the ``covariates``, and the areas' ``scale``."""

    percentiles: Sequence[float]
    threshold: float | None
    correction: Correction
    covariates: AtPlaces
    scale: AtPlaces


def estimate(
    fitted: Fitted, data: Data, polygons: Sequence[Polygon], question: Question, monitor: Monitor
) -> ZoneEstimates:
    """Return the table. The zones are answered in batches, so that the memory does not grow with their number."""
    count = len(polygons)
    has_threshold = question.threshold is not None
    shapes = dict.fromkeys(("sampled_share", "mapped_share", "mean", "mean_error"), (count,))
    by_percentile = {"mean_percentiles": (len(question.percentiles), count)}
    if has_threshold:
        shapes.update(probability=(count,), area_above=(count,))
        by_percentile["area_above_percentiles"] = by_percentile["mean_percentiles"]
    columns = {name: np.full(shape, math.nan) for name, shape in {**shapes, **by_percentile}.items()}
    inside = points_in(polygons, data, monitor.part(0.0, 0.02))
    points = (
        inside if data.lines is None else points_in(polygons, rows_of(data, data.lines < 0), monitor.part(0.02, 0.02))
    )
    table = ZoneEstimates(np.zeros(count), points, **columns)
    is_abrupt = len(fitted.problem.effects.kept) > 0 or fitted.problem.walls is not None
    fewest = np.clip(_NODES_AT_ONCE // max(count, 1), _FEWEST_NODES, _NODES_IF_ABRUPT) if is_abrupt else _FEWEST_NODES
    sites_per_point = fitted.problem.measurements / len(data.values)
    sizes = np.clip(_NODES_PER_SITE * sites_per_point * inside, fewest, _MOST_NODES).astype(np.int64)
    filled = np.flatnonzero([bool(polygon.parts) for polygon in polygons])
    sampled = SampledArea(data)
    for is_last, stretch in ((False, monitor.part(0.02, 0.8)), (True, monitor.part(0.8, 1.0))):
        batch_of = np.cumsum(sizes[filled]) // _NODES_AT_ONCE
        batches = [filled[batch_of == number] for number in np.unique(batch_of)]
        misses = np.zeros(count)
        for batch, part in zip(batches, stretch.split(len(batches))):
            cuts = [_cut(polygons[index], sizes[index], data, part) for index in batch]
            zones = _nodes(fitted, cuts, question, table.points[batch])
            for index, cut, zone in zip(batch, cuts, zones):
                table.area[index] = zone.weights.sum()
                table.sampled_share[index] = np.average(sampled.covers(cut.centroids), weights=zone.weights)
            answers = answer(fitted, zones, question.threshold, question.correction, part.part(0.0, 0.9))
            fewer = [_cut(polygons[index], sizes[index] // 4, data, part) for index in batch]
            rough = _means(fitted, _nodes(fitted, fewer, question, table.points[batch]), part.part(0.9, 1.0))
            for index, found, other in zip(batch, answers, rough):
                # The midpoint rule's error goes with a node's area, so it is a third of the gain over a quarter.
                miss = abs(found.mean.expected - other) / 3.0 if found and np.isfinite(other) else 0.0
                if found and miss > _NEGLIGIBLE * found.mean.error:
                    misses[index] = miss / (found.mean.error or 1e-300)
                    found = found._replace(mean=found.mean.widened(miss)) if is_last else found
                _enter(table, index, found, question, fitted)
        filled = np.flatnonzero(misses)
        more = np.minimum(misses[filled] / (0.3 * _NEGLIGIBLE), _MOST_REFINED) * sizes[filled]
        sizes[filled] = np.maximum(np.minimum(more, 4 * _NODES_AT_ONCE // max(len(filled), 4)), sizes[filled])
    return table


def _cut(polygon: Polygon, count: int, data: Data, monitor: Monitor) -> Cut:
    monitor.report()
    return polygon.cut(int(count), data.space.ellipsoid)


def _nodes(fitted: Fitted, cuts: list[Cut], question: Question, points: Floats) -> list[Nodes]:
    """Return the nodes of some zones, each of which holds so many points."""
    centroids = np.vstack([cut.centroids for cut in cuts])
    ends = np.cumsum([len(cut.areas) for cut in cuts])[:-1]
    scales = np.split(question.scale(centroids), ends)
    covariates = np.split(question.covariates(centroids), ends)
    zones = []
    for cut, scale, known, count in zip(cuts, scales, covariates, points):
        sites = np.full(len(cut.areas), count / len(cut.areas))
        zones.append(Nodes(fitted.place(cut.centroids), known, cut.areas * scale, extensions(fitted, cut), sites))
    return zones


def _means(fitted: Fitted, zones: list[Nodes], monitor: Monitor) -> Floats:
    """Return the mean of the map over the nodes of each zone that have a value."""
    nodes = Nodes(*map(np.concatenate, zip(*zones)))
    values = fitted.distribution(at_places(fitted, nodes.places, nodes.covariates, False, monitor.quiet())).mean
    zone_of = np.repeat(np.arange(len(zones)), [len(zone.weights) for zone in zones])
    weights = np.bincount(zone_of, nodes.weights * np.isfinite(values))
    return np.bincount(zone_of, nodes.weights * np.nan_to_num(values)) / np.where(weights > 0.0, weights, math.nan)


def points_in(polygons: Sequence[Polygon], data: Data, monitor: Monitor) -> Floats:
    tree = cKDTree(data.points, balanced_tree=False)
    counts = np.zeros(len(polygons), np.int64)
    turn = data.space.ellipsoid.turn if data.space.ellipsoid else 0.0
    for index, polygon in enumerate(polygons):
        monitor.report(index / len(polygons))
        if polygon.parts and tree.n:
            box = polygon.box
            for shift in {(0.0, 0.0), (-turn, 0.0), (turn, 0.0)}:
                rows = tree.query_ball_point(box.mean(axis=0) + shift, 0.501 * np.ptp(box, axis=0).max(), p=np.inf)
                counts[index] += polygon.holds(data.points[rows] - shift).sum()
    return counts


def extensions(fitted: Fitted, cut: Cut) -> Floats:
    """Return each node's extension variance, in the system's units. That of a part of a cell goes with its width."""
    centre = cut.centroids[len(cut.areas) // 2]
    places = fitted.problem.frame.place(np.vstack([centre, centre + _SUBDIVISION * cut.sides]))
    covariances = fitted.solution.system.variogram.covariance(places, places)
    whole = covariances[0, 0] - 2.0 * covariances[0, 1:].mean() + covariances[1:, 1:].mean()
    return np.asarray(max(whole, 0.0) * np.sqrt(cut.areas / cut.sides.prod()))


def _enter(table: ZoneEstimates, index: int, found: Answer | None, question: Question, fitted: Fitted) -> None:
    table.mapped_share[index] = found.mapped if found else 0.0
    if found is None:
        return
    low, high = fitted.problem.transform.bounds
    table.mean[index], table.mean_error[index] = found.mean.expected, found.mean.error
    table.mean_percentiles[:, index] = np.clip(found.mean.percentiles(question.percentiles), low, high)
    if found.share and question.threshold is not None:
        shares = np.clip(found.share.percentiles(question.percentiles), 0.0, 1.0)
        vars(table)["probability"][index] = found.mean.probability_above(question.threshold)
        vars(table)["area_above"][index] = table.area[index] * found.share.expected
        vars(table)["area_above_percentiles"][:, index] = table.area[index] * shares
