"""The coordinates in which a river bed is kriged: along the channel, and across it.

V. M. Merwade, D. R. Maidment and J. A. Goff, "Anisotropic considerations while interpolating river channel bathymetry",
Journal of Hydrology 331 (2006), 731-741.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..._runtime.arrays import Floats, Integers
from ..globe import Globe
from .centreline import Centreline

ELONGATION = 8.0  # a bed changes so many times as fast across as along. Fitting this gained at most 4% on real rivers.
_BEYOND = 3.0  # widths past the outermost soundings, from where on the coordinates stay as they are


@dataclass(frozen=True)
class Reach:
    """A stretch of river of some ``width``, round a ``centreline`` on the plane of any ``globe``.

    Its ``soundings`` lie on that plane, and ``sections`` has the number of each one's section. ``sides`` has rows for
    some distances along, and for the distances to the left of the right edge and of the left edge there. If those
    ``are_banks``, a distance across is a share of the local width, times the usual one.
    """

    centreline: Centreline
    width: float
    sides: Floats
    are_banks: bool
    soundings: Floats
    sections: Integers
    globe: Globe | None

    @property
    def box(self) -> Floats:
        """The least and the greatest of the coordinates."""
        along = self.sides[0, [0, -1]] + _BEYOND * self.width * np.array([-1.0, 1.0])
        across = np.abs(self.sides[1:]).max() + _BEYOND * self.width
        return np.column_stack([along / ELONGATION, [-across, across]])

    def cartesian(self, places: Floats) -> Floats:
        """Return the users' places in coordinates in which the bed is alike in all directions."""
        return self.straightened(on_plane(places, self.globe))

    def straightened(self, places: Floats) -> Floats:
        """Do as `cartesian` for places on the plane."""
        along, across = self.centreline.coordinates(places)
        if self.are_banks:
            right, left = self.edges(along)
            across = self.width * ((across - right) / (left - right) - 0.5)
        return np.asarray(np.clip(np.column_stack([along / ELONGATION, across]), *self.box))

    def edges(self, along: Floats) -> tuple[Floats, Floats]:
        """Return where the right and the left edge lie, at some distances along."""
        return np.interp(along, self.sides[0], self.sides[1]), np.interp(along, self.sides[0], self.sides[2])

    def sections_at(self, straightened: Floats) -> Integers:
        """Return the section of the sounding that is nearest to each of some places."""
        return np.asarray(self.sections[cKDTree(self.straightened(self.soundings)).query(straightened)[1]])


def on_plane(places: Floats, globe: Globe | None) -> Floats:
    """Return longitudes and latitudes as metres east and north, and other coordinates as they are."""
    return globe.cartesian(places)[:, :2] if globe else places
