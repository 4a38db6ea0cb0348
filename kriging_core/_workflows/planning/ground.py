"""The ground that a plan is for, as nodes, and the places at which a sample may be taken."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..._data.area import SampledArea
from ..._data.measurements import Data
from ..._geometry.globe import Ellipsoid
from ..._geometry.polygons import Polygon
from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.errors import KrigingError
from ..._runtime.messages import Message
from ..._runtime.monitor import Monitor

_LEAST_COVERED = 0.1  # of the box around the points, for the number of nodes that is tried there
_ROUNDING = 1.0 - 1e-9  # so that places which are exactly the least distance apart are accepted
_TOO_CLOSE = (
    "The plan has {found:,} of the {count:,} samples. No more were found that keep MIN_DISTANCE. Lower it, or lower "
    "COUNT."
)
_FEW_CANDIDATES = (
    "The plan has {found:,} of the {count:,} samples. Only {found:,} of the CANDIDATES can be used. Give more, or "
    "lower COUNT."
)
_FEW_PLACES = (
    "The plan has {found:,} of the {count:,} samples. The map has a value at too few places. Check the MASK and the "
    "covariates, or lower COUNT."
)


class Nodes(NamedTuple):
    """The ``places`` that stand for the ground, with their ``areas``, and which of them ``are_inside`` it."""

    places: Floats
    areas: Floats
    are_inside: Flags


@dataclass(frozen=True)
class Constraints:
    """A ``count`` of new samples, at least ``min_distance`` from all others, in any ``mask``, at any ``candidates``.

    ``scale`` gives the true area of a unit square at some places.
    """

    count: int
    mask: Polygon | None
    candidates: Floats | None
    min_distance: float
    ellipsoid: Ellipsoid | None
    scale: Callable[[Floats], Floats]

    def cartesian(self, places: Floats) -> Floats:
        """Return places between which distances are Euclidean."""
        return self.ellipsoid.geocentric(places) if self.ellipsoid else places

    def are_too_close(self, distances: Floats) -> Flags:
        """Return which distances between two samples are not allowed. No place is sampled twice."""
        return np.asarray((distances < _ROUNDING * self.min_distance) | (distances == 0.0))

    def holds(self, places: Floats) -> Flags:
        """Return which places lie in any mask."""
        if self.mask is None:
            return np.ones(len(places), bool)
        turn = self.ellipsoid.turn if self.ellipsoid else 0.0
        return np.any([self.mask.holds(places + np.array([shift, 0.0])) for shift in {0.0, -turn, turn}], axis=0)

    def nodes(self, count: int, data: Data | None) -> Nodes:
        """Return about so many, in the mask or else in the sampled area of the data."""
        if self.mask or data is None:
            return self._nodes_of(self.mask or Polygon(()), count)
        (west, south), (east, north) = data.points.min(axis=0), data.points.max(axis=0)
        if self.ellipsoid:
            west, east = self.ellipsoid.span(data.points[:, 0])
        box = Polygon.of([(west, south), (east, south), (east, north), (west, north)])
        area = SampledArea(data)
        covered = area.covers(self._nodes_of(box, 2000).places).mean()
        nodes = self._nodes_of(box, round(count / max(covered, _LEAST_COVERED)))
        is_sampled = area.covers(nodes.places)
        return Nodes(nodes.places[is_sampled], nodes.areas[is_sampled], nodes.are_inside[is_sampled])

    def _nodes_of(self, polygon: Polygon, count: int) -> Nodes:
        if not polygon.parts:
            raise KrigingError("The ground to sample has no area. Give a MASK with a polygon.")
        cut = polygon.cut(count, self.ellipsoid)
        return Nodes(cut.centroids, cut.areas * self.scale(cut.centroids), polygon.holds(cut.centroids))

    def choices(self, nodes: Nodes, sites: cKDTree | None, monitor: Monitor) -> tuple[Floats, Integers]:
        """Return the candidates, or else the nodes, with the rows of those at which a sample may be taken."""
        if self.candidates is None:
            places = nodes.places
            rows = np.flatnonzero(nodes.are_inside)
        else:
            places = self.candidates
            rows = np.flatnonzero(self.ellipsoid.holds(places) if self.ellipsoid else np.isfinite(places).all(axis=1))
            rows = rows[np.sort(np.unique(places[rows], axis=0, return_index=True)[1])]
            rows = rows[self.holds(places[rows])]
            if not len(rows):
                raise KrigingError("None of the CANDIDATES has a place inside the MASK. Check both, and their CRS.")
        monitor.report()
        if sites and self.min_distance:
            rows = rows[~self.are_too_close(sites.query(self.cartesian(places[rows]))[0])]
        if not len(rows):
            raise KrigingError("Every place lies within MIN_DISTANCE of a sample that you have. Lower MIN_DISTANCE.")
        return places, rows

    def warn_if_short(self, found: int, choices: int, monitor: Monitor) -> None:
        """Say why a plan has fewer samples than were asked for."""
        if found == self.count:
            return
        template = _TOO_CLOSE
        if self.candidates is not None and found == choices:
            template = _FEW_CANDIDATES
        elif not self.min_distance:
            template = _FEW_PLACES
        monitor.warn(Message(template, found=found, count=self.count))


def distances_to(place: Floats, places: Floats) -> Floats:
    """Return the distance of each of some Cartesian places from one."""
    offsets = places - place
    return np.asarray(np.sqrt(np.einsum("ij,ij->i", offsets, offsets)))


def root_mean(squares: Floats, areas: Floats) -> float:
    """Return the root of a mean over the ground."""
    return math.sqrt(np.average(squares, weights=areas))
