"""A map divided into a few zones of like values, as for farming each in its own way."""

from __future__ import annotations

import warnings

import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage
from scipy.cluster.vq import kmeans2

from .._runtime.arrays import Floats, Integers, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Progress, monitor_of

_MOST_ZONES, _ROUNDS = 20, 100
_WIDENINGS = 3  # what one round hands on may leave a new neck
_MOST_CELLS = 50_000  # that k-means sees
_CLIPPED = 0.01  # of the cells at each end, so that a few extremes get no zone of their own


def classify_map(
    values: ArrayLike, count: int = 3, least_cells: float = 0, *, progress: Progress = None, least_width: float = 0
) -> Integers:
    """Return each cell's zone, from 1 for the lowest values to ``count``, or 0 where the cell is NaN.

    The limits between the zones are those of k-means. Then each patch of fewer than ``least_cells`` joins the patch
    with which it shares the longest edge, unless it has no neighbour. Likewise a strip that is narrower than
    ``least_width`` cells goes to the zones beside it.

    Examples
    --------
    >>> classify_map([[1, 1, 9, 9], [1, 9, 1, 9], [1, 1, 1, 9]], 2, least_cells=2).tolist()
    [[1, 1, 2, 2], [1, 1, 1, 2], [1, 1, 1, 2]]
    """
    cells = as_numbers(values, "values")
    monitor = monitor_of(progress)
    if cells.ndim != 2 or not (is_known := np.isfinite(cells)).any():
        raise KrigingError("The map has no values. Give a raster with some cells that are not empty.")
    if not (1 <= count <= _MOST_ZONES and count % 1 == 0):
        raise KrigingError(
            "COUNT is {count}, and must be a whole number from 1 to {most_zones}.", count=count, most_zones=_MOST_ZONES
        )
    zones = np.where(is_known, 1 + np.searchsorted(_limits(cells[is_known], int(count)), cells), 0).astype(np.uint8)
    for part in monitor.part(0.0, 0.6).split(_WIDENINGS) if least_width > 1.0 else ():
        part.report()
        _widen(zones, least_width)
    # The smallest patches go first, so that those which they join may grow large enough to stay.
    for size, part in zip(least_cells * 0.25 ** np.arange(3, -1, -1), monitor.part(0.6, 1.0).split(4)):
        while _merge_smaller(zones, size):
            part.report()
    return zones


def _limits(values: Floats, count: int) -> Floats:
    """Return those of k-means, each of which lies midway between the means on its two sides."""
    some = values[:: len(values) // _MOST_CELLS + 1]
    some = np.clip(some, *np.quantile(some, [_CLIPPED, 1.0 - _CLIPPED]))
    starts = np.unique(np.quantile(some, (np.arange(count) + 0.5) / count))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of a cluster that is empty
        means, labels = kmeans2(some[:, None], starts[:, None], _ROUNDS, minit="matrix")
    means = np.sort(means[np.unique(labels), 0])
    return np.asarray(0.5 * (means[1:] + means[:-1]))


def _widen(zones: Integers, width: float) -> None:
    """Give each cell the commonest zone around it, and then the nearest zone that a disc of that width fits into."""
    codes = np.unique(zones[zones > 0])
    shares = [ndimage.gaussian_filter((zones == code).astype(np.float32), 0.3 * width) for code in codes]
    zones[zones > 0] = codes[np.argmax(shares, axis=0)][zones > 0]
    radius = 0.5 * width + 0.5  # distances are between the cells' centres
    are_centres = np.zeros(zones.shape, bool)
    for code in codes:
        are_centres |= ndimage.distance_transform_edt(np.pad(zones == code, 1))[1:-1, 1:-1] >= radius
    if are_centres.any():
        nearest = ndimage.distance_transform_edt(~are_centres, return_distances=False, return_indices=True)
        zones[zones > 0] = zones[tuple(nearest)][zones > 0]


def _merge_smaller(zones: Integers, size: float) -> bool:
    """Join each small patch to a larger one beside it, in place. Return whether any was."""
    patches = np.zeros(zones.shape, np.int64)
    zone_of = [0]
    for zone in range(1, int(zones.max()) + 1):
        labels, count = ndimage.label(zones == zone)
        patches += np.where(labels, labels + len(zone_of) - 1, 0)
        zone_of += [zone] * count
    sizes = np.bincount(patches.ravel())
    ranks = np.argsort(np.argsort(sizes, kind="stable"))
    sides = [(patches[1:], patches[:-1]), (patches[:, 1:], patches[:, :-1])]
    edges = np.hstack([[one[one != other], other[one != other]] for one, other in sides])
    small, large = np.where(ranks[edges[0]] < ranks[edges[1]], edges, edges[::-1])[:, (edges > 0).all(axis=0)]
    pairs, lengths = np.unique((small * len(sizes) + large)[sizes[small] < size], return_counts=True)
    small, large = np.divmod(pairs[np.argsort(lengths, kind="stable")], len(sizes))
    joined = np.arange(len(sizes))
    joined[small] = large  # the longest edge comes last, and wins
    while (joined[joined] != joined).any():
        joined = joined[joined]
    zones[...] = np.array(zone_of)[joined][patches]
    return bool(len(pairs))
