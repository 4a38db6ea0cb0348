"""What the users' coordinates mean, and the way from them to those in which the system is solved."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np

from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._variogram.model import Variogram
from .globe import REGIONAL, Globe
from .regions import Region
from .rivers.reach import Reach

_OUTLINE = 65  # samples along each side of a grid, to find the box that holds it on the globe


@dataclass(frozen=True)
class Embedding:
    """With a ``globe``, the first two coordinates are longitude and latitude. The last may have a range of its own.

    With a ``reach``, distances are measured along and across a river.
    """

    globe: Globe | None = None
    last_axis: str = "space"
    reach: Reach | None = None

    @property
    def last_range(self) -> str | None:
        """The name of the last axis' own range, if it has one."""
        return None if self.last_axis == "space" else f"{self.last_axis}_range"

    @property
    def has_north(self) -> bool:
        """Whether one direction is north for all the points."""
        return self.globe is None or self.globe.is_regional

    def centre(self, origin: Floats) -> Floats | None:
        """Return the centre of the globe, as seen from an origin, if the points lie on one."""
        return -origin[:3] if self.globe and len(self.globe.axes) == 3 else None

    def cartesian(self, points: Floats) -> Floats:
        """Return points between which distances are Euclidean."""
        bent = self.globe or self.reach
        return bent.cartesian(points) if bent else points

    def monomials(self, dimensions: int, degree: int) -> tuple[tuple[int, ...], ...]:
        """Return a trend's terms by their axes. On the globe, the square of up follows from the other terms."""
        curved = self.globe is not None and len(self.globe.axes) == 3
        axes = [axis for axis in range(dimensions) if not (curved and axis == 2 and self.has_north)]
        terms = (term for power in range(degree + 1) for term in itertools.combinations_with_replacement(axes, power))
        return tuple(term for term in terms if not (curved and term == (2, 2)))

    def axis_names(self, dimensions: int) -> tuple[str, ...]:
        """Return the names of the Cartesian axes."""
        first = ("east", "north", "up") if self.globe else ("x", "y", "z")
        names = [first[axis] if axis < 3 else f"axis{axis + 1}" for axis in range(dimensions)]
        return (*names[:-1], self.last_axis) if self.last_range else tuple(names)

    def check(self, variogram: Variogram, dimensions: int) -> None:
        """Refuse a model that does not suit these coordinates."""
        for term in variogram.terms:
            if term.ratio != 1.0 and not self.has_north:
                raise KrigingError(
                    "The points lie more than {regional:g}° from their centre, so no one direction is north for all, "
                    "and the model cannot be anisotropic. Leave out AZIMUTH and RATIO, or set a projected TARGET_CRS.",
                    regional=REGIONAL,
                )
            if self.last_axis == "time" and term.time_range is None:
                raise KrigingError(
                    "Each term of VARIOGRAM needs a time_range, as in exponential(1, 200, time_range=30). "
                    "Add it, or leave VARIOGRAM blank to have it fitted."
                )
            spare = max(dimensions - (len(self.globe.axes) if self.globe else 2), 0)
            if len(term.last_ranges) > spare or (self.last_axis == "z" and term.time_range):
                name = "time_range" if term.time_range and self.last_axis != "time" else "z_range"
                raise KrigingError(
                    "VARIOGRAM has a {name}, and these points have no such axis. Take it out.", name=name
                )


@dataclass(frozen=True)
class Frame:
    """The solver's coordinates: Cartesian ones, from ``origin``, with each axis multiplied by its ``stretch``."""

    embedding: Embedding
    origin: Floats
    stretch: Floats

    @property
    def is_plain(self) -> bool:
        """Whether these are the users' two coordinates, only shifted."""
        return self.embedding.globe is None and self.embedding.reach is None and len(self.origin) == 2

    def place(self, points: Floats) -> Floats:
        """Return the users' points in these coordinates."""
        return np.asarray((self.embedding.cartesian(points) - self.origin) * self.stretch)

    def unplace(self, points: Floats) -> Floats:
        """Undo `place`."""
        cartesian = points / self.stretch + self.origin
        return self.embedding.globe.geodetic(cartesian) if self.embedding.globe else cartesian

    def region(self, low: Floats, high: Floats, count: int) -> Region:
        """Return a region that holds every place of the users' box."""
        if self.embedding.reach:
            least, most = self.embedding.reach.box - self.origin
            return Region(least, most, count)
        globe = self.embedding.globe
        sides = [np.linspace(a, b, _OUTLINE if globe and axis < 2 else 2) for axis, (a, b) in enumerate(zip(low, high))]
        box = Region.around(self.place(np.stack(np.meshgrid(*sides), axis=-1).reshape(-1, len(low))))
        bulge = np.zeros(len(self.origin))
        if globe:
            angle = float(max((high - low)[:2])) / (_OUTLINE - 1) * 2.0 * math.pi / globe.ellipsoid.turn
            bulge[: len(globe.axes)] = globe.ellipsoid.major * (min(angle, 2.0) ** 2 + 1e-14)
        return Region(box.low - bulge, box.high + bulge, count)
