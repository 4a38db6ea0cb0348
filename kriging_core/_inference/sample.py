"""A sample of the sites at every scale, whose size does not grow with theirs."""

from __future__ import annotations

import functools

import numpy as np
from scipy.spatial import cKDTree

from .._data.sites import Sites, extent
from .._geometry.spacing import Spacing
from .._runtime.arrays import Floats, Integers

_ALL = 160_000  # sites, up to which the sample has them all
_EVERYWHERE = 70_000  # sites that are otherwise drawn from the whole area
_WINDOWS, _PER_WINDOW = 64, 900  # the closest pairs then come from small windows
_SPREAD_OUT = 2000
_GROWTH = 1.4  # a lattice that adds less is no level of its own


class Sample:
    """Sites from coarse to fine, so that the first few are far apart and the last have close neighbours.

    Values are in standard deviations. ``last_range`` names the range that the last axis has of its own, and ``centre``
    is that of any globe.
    """

    def __init__(self, sites: Sites, last_range: str | None = None, centre: Floats | None = None) -> None:
        self.last_range = last_range
        self.centre = centre
        self.extent = extent(sites.points)
        self._is_whole = np.ones(len(sites.values), bool)  # whether a site has its neighbours with it
        if len(sites.values) > _ALL:
            everywhere = np.random.default_rng(0).choice(len(sites.values), _EVERYWHERE, replace=False)
            kept = (inside := _in_windows(sites.points, everywhere)).copy()
            kept[everywhere] = True
            sites = sites.take(kept)
            self._is_whole = inside[kept]
        self.sites = sites
        self.spacing = Spacing(sites.points, centre)
        order = self.spacing.order
        self.points, self.values = sites.points[order], sites.standardised[order]
        self.shares = sites.shares[order]
        self.errors = sites.errors[order] / (sites.spread or 1.0) ** 2
        self._trees: dict[int, cKDTree] = {}

    def __len__(self) -> int:
        return len(self.values)

    def tree(self, count: int) -> cKDTree:
        """Return the k-d tree of the start of the sample."""
        if count not in self._trees:
            self._trees[count] = cKDTree(self.points[:count], balanced_tree=False, compact_nodes=False)
        return self._trees[count]

    def levels(self, least: int) -> list[int]:
        """Return the lengths that hold all the sites, about half of them, a quarter and so on, shortest first."""
        lengths = [len(self)]
        for length in reversed(self.spacing.lengths):
            if least <= length <= lengths[0] / _GROWTH:
                lengths.insert(0, length)
        return lengths if lengths[0] <= 4 * least else [2 * least, *lengths]

    @functools.cached_property
    def is_on_tracks(self) -> bool:
        """Whether most sites lie along lines on which the values change. A shore has no errors of its own."""
        if not self.spacing.is_on_lines:
            return False
        rows = self.spacing.measured[self.spacing.headings.any(axis=1)]
        following = self.spacing.tree.query(self.sites.points[rows], k=2)[1][:, 1]
        return bool(np.mean(self.sites.values[rows] != self.sites.values[following]) > 0.1)

    @functools.cached_property
    def far_pairs(self) -> tuple[Floats, float]:
        """Some lags between sites that are spread over the area, and the mean semivariance of all such pairs."""
        count = min(len(self), _SPREAD_OUT)
        first, second = np.triu_indices(min(count, 24), 1)
        return self.points[first] - self.points[second], max(float(self.values[:count].var()), 1e-8)

    @functools.cached_property
    def neighbours(self) -> tuple[float, float]:
        """The median distance to the next site, and the mean semivariance there."""
        rows, values = self.spacing.measured, self.sites.standardised
        rows = rows[self._is_whole[rows]] if self._is_whole[rows].any() else rows
        distances, found = self.spacing.tree.query(self.sites.points[rows], k=2)
        semivariance = 0.5 * np.mean((values[rows] - values[found[:, 1]]) ** 2)
        return max(float(np.median(distances[:, 1])), 1e-6 * self.extent), max(float(semivariance), 1e-8)


def _in_windows(points: Floats, spread_out: Integers) -> Floats:
    """Return which of the lexically sorted points lie in small boxes around some of them."""
    centres = points[spread_out[:_WINDOWS]]
    neighbour = max(round(_PER_WINDOW * len(spread_out) / len(points)), 2)
    radii = cKDTree(points[spread_out], balanced_tree=False).query(centres, k=[neighbour], p=np.inf)[0][:, 0]
    east = np.ascontiguousarray(points[:, 0])
    inside = np.zeros(len(points), bool)
    for centre, radius in zip(centres, radii):
        strip = slice(np.searchsorted(east, centre[0] - radius), np.searchsorted(east, centre[0] + radius, "right"))
        inside[strip] |= (np.abs(points[strip] - centre) <= radius).all(axis=1)
    return inside
