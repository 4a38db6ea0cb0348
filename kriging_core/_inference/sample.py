"""A sample of the sites at every scale, whose size does not grow with theirs."""

from __future__ import annotations

import functools

import numpy as np
from scipy.spatial import cKDTree

from .._data.sites import Sites, extent
from .._runtime.arrays import Floats, Integers

_EVERYWHERE = 60_000  # sites that are drawn from the whole area
_WINDOWS, _PER_WINDOW = 64, 900  # with more sites than these add up to, the closest pairs come from small windows


class Sample:
    """Sites in a fixed random order, so that the first few are far apart and the last have close neighbours.

    ``rank`` is each one's place in a random order of all the sites. Values are in standard deviations.
    ``upright`` has the points along axes of their own, so that what is picked there is the same in any CRS.
    ``last_range`` names the range that the last axis has of its own.
    """

    def __init__(self, sites: Sites, last_range: str | None = None) -> None:
        self.last_range = last_range
        rng = np.random.default_rng(0)
        self.total = len(sites.values)
        chosen, rank = rng.permutation(self.total), np.arange(self.total)
        if self.total > _EVERYWHERE + _WINDOWS * _PER_WINDOW:
            kept = _in_windows(sites.points, chosen[:_EVERYWHERE])[chosen] | (rank < _EVERYWHERE)
            chosen, rank = chosen[kept], rank[kept]
        else:  # an order that neither another CRS nor another unit of the values changes
            offsets = sites.points[:, :2] - sites.points[:, :2].mean(axis=0)
            keys = np.einsum("ij,ij->i", offsets, offsets) / (offsets.var() or 1.0), np.abs(sites.standardised)
            chosen = np.lexsort(np.round(keys, 6))[chosen]
        self.rank = rank
        self.points, self.values = sites.points[chosen], sites.standardised[chosen]
        self.shares, self.errors = sites.shares[chosen], sites.errors[chosen] / (sites.spread or 1.0) ** 2
        self.extent = extent(sites.points)
        self.upright = _along_own_axes(self.points)
        self._trees: dict[int, cKDTree] = {}

    def first(self, sites: int) -> int:
        """Return how many of the sample are among the first so many of all the sites."""
        return int(np.searchsorted(self.rank, sites))

    def tree(self, count: int) -> cKDTree:
        """Return the k-d tree of the start of the sample."""
        if count not in self._trees:
            self._trees[count] = cKDTree(self.points[:count], balanced_tree=False)
        return self._trees[count]

    def halvings(self, least: int) -> list[int]:
        """Return the lengths that hold all the sites, a half of them, a quarter and so on, shortest first."""
        sizes = [self.total >> shift for shift in range(self.total.bit_length()) if self.total >> shift >= least]
        return [self.first(size) for size in reversed(sizes or [self.total])]

    @functools.cached_property
    def neighbours(self) -> tuple[float, float]:
        """The median distance to the next site, and the mean semivariance there."""
        last = slice(-2000, None)
        distances, found = self.tree(len(self.values)).query(self.points[last], k=2)
        semivariance = 0.5 * np.mean((self.values[last] - self.values[found[:, 1]]) ** 2)
        return max(float(np.median(distances[:, 1])), 1e-6 * self.extent), max(float(semivariance), 1e-8)


def _along_own_axes(points: Floats) -> Floats:
    """Return the points with the first two axes turned to the line from their centre to one of them."""
    if points.shape[1] < 2:
        return points
    offsets = points[:, 0] + 1j * points[:, 1]
    offsets -= offsets.mean()
    turned = offsets * np.exp(-1j * np.angle(offsets[np.argmax(np.abs(offsets[:8]))]))
    return np.column_stack([turned.real, turned.imag, points[:, 2:]])


def _in_windows(points: Floats, spread_out: Integers) -> Floats:
    """Return which of the lexically sorted points lie in small boxes around some of them."""
    centres = points[spread_out[:_WINDOWS]]
    neighbour = max(round(_PER_WINDOW * len(spread_out) / len(points)), 2)
    radii = cKDTree(points[spread_out], balanced_tree=False).query(centres, k=[neighbour], p=np.inf)[0][:, 0]
    east, inside = np.ascontiguousarray(points[:, 0]), np.zeros(len(points), bool)
    for centre, radius in zip(centres, radii):
        strip = slice(np.searchsorted(east, centre[0] - radius), np.searchsorted(east, centre[0] + radius, "right"))
        inside[strip] |= (np.abs(points[strip] - centre) <= radius).all(axis=1)
    return inside
