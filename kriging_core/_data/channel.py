"""A river's channel, from its soundings and from any centreline or banks."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage
from scipy.spatial import cKDTree

from .._geometry.globe import Globe
from .._geometry.polygons import Polygon
from .._geometry.rivers.centreline import Centreline, between_banks, evenly, through
from .._geometry.rivers.reach import Reach, on_plane
from .._geometry.rivers.sections import ends_of, find_sections, in_order
from .._runtime.arrays import Flags, Floats, Integers, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .measurements import Data

MOST_SOUNDINGS = 500_000
_FEWEST_SECTIONS = 3
_ON_SECTIONS = 0.5  # the least share of the soundings
_ACROSS = 0.5  # a section crosses the river if it gets across by this share of its length
_SHORT = 0.75  # of the width between the banks
_STRIP = 0.1  # widths along, within which the outermost point of a bank is its edge
_RIM = 0.02  # widths beyond the sections' ends
_ALIKE = 0.7  # the share of the sections' ends above their median, less that of those below, or the reverse for depths
_RIVER_LIKE = 4.0  # times as long as wide. A field with a few transects is no river.

_NO_SECTIONS = (
    "The points do not lie on three or more cross-sections. For a multibeam survey or scattered soundings, use "
    "'Terrain model' (fastkriging:terrain)."
)
_BRANCH = (
    "The soundings near {x:.10g}, {y:.10g} lie off the channel, as on a tributary. Map one channel at a time, or give "
    "a CENTRELINE that follows all the sections."
)
_ALONG = (
    "The soundings near {x:.10g}, {y:.10g} and most others run along the channel, not across it. Check CENTRELINE, or "
    "use 'Terrain model' (fastkriging:terrain)."
)
_SHORT_SECTIONS = (
    "{count:,} of {total:,} sections stop short of the banks, such as the one at {x:.10g}, {y:.10g}. The bed beyond "
    "their ends is a guess, and its error may be too small. Add the heights of the water's edge as points."
)


class Channel:
    """The channel of a river that was sounded in cross-sections, for `Model.riverbed`.

    Parameters
    ----------
    data : Data
        The soundings, in any order.
    centreline : array, shape (m, 2), optional
        By default it is found from the banks, or else from the sections.
    banks : polygon, optional
        As `estimate_zones` takes a zone. Its holes are islands.

    Attributes
    ----------
    width : float
        The median length of a section.
    sections : int
    warnings : tuple of Message

    Examples
    --------
    >>> soundings = np.array([(x, y) for x in range(0, 500, 50) for y in range(41)])
    >>> channel = Channel(Data(soundings, np.abs(soundings[:, 1] - 20.0)))
    >>> channel.sections, round(channel.width), channel.covers([[75, 20], [75, 60]]).tolist()
    (10, 40, [True, False])
    """

    def __init__(self, data: Data, centreline: ArrayLike | None = None, banks: Any = None) -> None:
        places = _places_of(data)
        globe = Globe.around(data.space.ellipsoid, places, None, 1.0) if data.space.ellipsoid else None
        soundings = on_plane(places, globe)
        numbers = find_sections(soundings)
        if numbers.max() + 1 < _FEWEST_SECTIONS or np.mean(numbers >= 0) < _ON_SECTIONS:
            raise KrigingError(_NO_SECTIONS)
        ends = np.array([ends_of(soundings[numbers == number]) for number in range(numbers.max() + 1)])
        lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
        self.width = float(np.median(lengths))
        self._banks = None if banks is None else Polygon.of(banks)
        ring = None if self._banks is None else on_plane(_outer_ring(banks, places), globe)
        line = Centreline.along(_line_of(centreline, ring, ends, self.width, globe), self.width)
        along, across = line.coordinates(soundings)

        def place_of(point: Floats) -> dict[str, float]:
            return dict(zip("xy", places[cKDTree(soundings).query(point)[1]].tolist()))

        asides = line.coordinates(ends.reshape(-1, 2))[1].reshape(-1, 2)
        crosses = np.ptp(asides, axis=1) > _ACROSS * lengths
        if (is_off := np.abs(asides.mean(axis=1)) > np.maximum(lengths, 1.5 * self.width)).any():
            raise KrigingError(_BRANCH, **place_of(ends[is_off].mean(axis=1)[0]))
        if crosses.sum() < max(_FEWEST_SECTIONS, 0.5 * len(ends)):
            raise KrigingError(_ALONG, **place_of(ends[np.argmin(crosses)].mean(axis=0)))
        self.sections = int(crosses.sum())
        # A sounding on no cross-section, such as one along the thalweg, is hidden with the nearest that is on one.
        is_on = np.append(crosses, False)[numbers]
        numbers = numbers[is_on][cKDTree(soundings[is_on]).query(soundings)[1]]
        sides = _sides_of(along[is_on], across[is_on], numbers[is_on])
        self._span = float(along.min()), float(along.max())
        self.warnings: tuple[Message, ...] = ()
        if ring is not None:
            sides = _sides_of_banks(line, ring, self.width)
        self._reach = Reach(line, self.width, sides, ring is not None, soundings, numbers, globe)
        right, left = self._reach.edges(line.coordinates(ends.mean(axis=1))[0])
        if ring is not None and (is_short := crosses & (np.ptp(asides, axis=1) < _SHORT * (left - right))).any():
            where = place_of(ends[is_short].mean(axis=1)[0])
            self.warnings = (Message(_SHORT_SECTIONS, count=int(is_short.sum()), total=self.sections, **where),)

    def covers(self, places: ArrayLike) -> Flags:
        """Return which places lie between the banks, or without those between the ends of the sections."""
        points = as_numbers(places, "places")[:, :2]
        if self._banks is not None:
            return self._banks.holds(points)
        along, across = self._reach.centreline.coordinates(on_plane(points, self._reach.globe))
        right, left = self._reach.edges(along)
        rim = _RIM * self.width
        is_between = (right - rim <= across) & (across <= left + rim)
        return np.asarray(is_between & (self._span[0] - rim <= along) & (along <= self._span[1] + rim))


def looks_like_sections(data: Data) -> bool:
    """Return whether complete points are the cross-sections of something long and narrow, with a bed and two banks."""
    try:
        channel = Channel(data)
    except KrigingError:
        return False
    reach = channel._reach
    along, across = reach.centreline.coordinates(reach.soundings)
    order = np.lexsort([across, reach.sections])
    profiles = np.split(data.values[order], np.flatnonzero(np.diff(reach.sections[order])) + 1)
    ends = np.sign([profile[[0, -1]] - np.median(profile) for profile in profiles])
    return bool(np.ptp(along) > _RIVER_LIKE * channel.width and abs(ends.mean()) > _ALIKE)


def _places_of(data: Data) -> Floats:
    if data.points.shape[1] != 2:
        raise KrigingError("A channel takes points with two coordinates.")
    places = data.points[np.isfinite(data.points).all(axis=1) & np.isfinite(data.values)]
    if len(places) > MOST_SOUNDINGS:
        raise KrigingError(
            "There are {count:,} soundings, and the limit is {most:,}. Use 'Terrain model' (fastkriging:terrain).",
            count=len(places),
            most=MOST_SOUNDINGS,
        )
    if not len(places):
        raise KrigingError(_NO_SECTIONS)
    return places


def _outer_ring(banks: Any, places: Floats) -> Floats:
    """Return the outline of the part of a polygon that holds the most soundings."""
    shape = getattr(banks, "__geo_interface__", banks)
    parts = [[shape]]
    if isinstance(shape, dict):
        parts = [shape["coordinates"]] if shape["type"] == "Polygon" else shape["coordinates"]
    rings = [as_numbers(rings[0], "vertices of the banks")[:, :2] for rings in parts if len(rings)]
    shares = [Polygon.of(ring).holds(places).mean() if Polygon.of(ring).parts else 0.0 for ring in rings]
    if max(shares, default=0.0) < _ON_SECTIONS:
        raise KrigingError("Most soundings lie outside BANKS. Give the channel as one polygon, and check its CRS.")
    ring = rings[int(np.argmax(shares))]
    return np.vstack([ring, ring[:1]])


def _line_of(given: ArrayLike | None, ring: Floats | None, ends: Floats, width: float, globe: Globe | None) -> Floats:
    """Return the centreline before it is smoothed."""
    if given is not None:
        line = as_numbers(given, "vertices of the centreline")
        if line.ndim != 2 or line.shape[1] != 2 or not np.isfinite(line).all() or not np.ptp(line, axis=0).any():
            raise KrigingError("CENTRELINE must be one line with two or more vertices.")
        return on_plane(line, globe)
    middles = ends.mean(axis=1)
    if ring is not None and len(line := between_banks(ring, middles, width)) > 1:
        return line
    # A line along the thalweg is far longer than a section, and says nothing of their order.
    ends = ends[np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1) < _RIVER_LIKE * width]
    return through(ends.mean(axis=1)[in_order(ends)])


def _sides_of(along: Floats, across: Floats, labels: Integers) -> Floats:
    """Return, for each group of points, its mean distance along and its least and greatest distance across."""
    index = np.unique(labels)
    sides = np.array(
        [
            ndimage.mean(along, labels, index),
            *(end(across, labels, index) for end in (ndimage.minimum, ndimage.maximum)),
        ]
    )
    return np.asarray(sides[:, np.argsort(sides[0])])


def _sides_of_banks(line: Centreline, ring: Floats, width: float) -> Floats:
    along, across = line.coordinates(evenly(ring, 0.2 * _STRIP * width))
    sides = _sides_of(along, across, ((along - along.min()) // (_STRIP * width)).astype(np.int64))
    is_inner = (
        np.minimum(sides[0] - along.min(), along.max() - sides[0]) > 3.0 * _STRIP * width
    )  # the ends are no banks
    sides = sides[:, is_inner & (sides[1] < 0.0) & (sides[2] > 0.0)]
    if not sides.size:
        raise KrigingError("CENTRELINE does not run between BANKS. Check both, or leave CENTRELINE blank.")
    sides[1:] = ndimage.gaussian_filter1d(sides[1:], 1.0, axis=1, mode="nearest")
    return sides
