"""What the client tells every worker: the regions, and the system that they solve."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._data.drift import Drift
from .._data.transforms import Transform
from .._geometry.frames import Frame
from .._runtime.arrays import Floats, Integers
from .._variogram.model import Term, Variogram

_FEWEST = 50  # places of the sample in a region


@dataclass(frozen=True)
class Regions:
    """Boxes from ``low`` up to ``high`` that fill all space, in the ranges of a ``metric``."""

    metric: Term
    low: Floats
    high: Floats

    @classmethod
    def balanced(cls, metric: Term, sample: Floats, most: int) -> Regions:
        """Return boxes with as many of a random sample's places each, by cutting the longest side again and again.

        M. J. Berger and S. H. Bokhari, "A partitioning strategy for nonuniform problems on multiprocessors", IEEE
        Transactions on Computers 36 (1987), 570-580.
        """
        places = np.unique(metric.in_ranges(sample), axis=0)
        everywhere = np.full(places.shape[1], np.inf)
        boxes = _bisected(places, -everywhere, everywhere, max(min(most, len(places) // _FEWEST), 1))
        return cls(metric, *map(np.array, zip(*boxes)))

    def __len__(self) -> int:
        return len(self.low)

    def owners(self, points: Floats) -> Integers:
        """Return the region of each point."""
        places = self.metric.in_ranges(points)
        out = np.zeros(len(points), np.int32)
        least = places.min(axis=0, initial=np.inf)
        most = places.max(axis=0, initial=-np.inf)
        for region in np.flatnonzero(((self.low <= most) & (least < self.high)).all(axis=1))[::-1]:
            out[((self.low[region] <= places) & (places < self.high[region])).all(axis=1)] = region
        return out

    def from_ranges(self, places: Floats) -> Floats:
        """Undo the metric's `Term.in_ranges`."""
        return np.asarray(np.einsum("ij,jk->ik", places, np.linalg.inv(self.metric.in_ranges(np.eye(places.shape[1])))))

    def nearest_in(self, region: int, points: Floats) -> Floats:
        """Return the places of a region that are nearest to some points."""
        return self.from_ranges(np.clip(self.metric.in_ranges(points), self.low[region], self.high[region]))


def _bisected(places: Floats, low: Floats, high: Floats, count: int) -> list[tuple[Floats, Floats]]:
    if count == 1 or len(places) < 2:
        return [(low, high)]
    sides = np.ptp(np.quantile(places, [0.02, 0.98], axis=0), axis=0)
    axis = int(np.argmax(sides if sides.any() else np.ptp(places, axis=0)))
    levels, counts = np.unique(places[:, axis], return_counts=True)
    last = int(np.argmin(np.abs(np.cumsum(counts)[:-1] - len(places) * (count // 2) / count)))
    cut = 0.5 * (levels[last] + levels[last + 1])
    is_below = places[:, axis] < cut
    is_axis = np.arange(len(low)) == axis
    return [
        *_bisected(places[is_below], low, np.where(is_axis, cut, high), count // 2),
        *_bisected(places[~is_below], np.where(is_axis, cut, low), high, count - count // 2),
    ]


@dataclass(frozen=True)
class Scale:
    """The way from the users' rows to the system's points and values, as `Problem` has it."""

    frame: Frame
    transform: Transform
    level: float
    spread: float

    def values(self, measured: Floats) -> Floats:
        """Return measurements in the system's units."""
        return (self.transform.forward(self.transform.observed(measured)) - self.level) / self.spread


@dataclass(frozen=True)
class Setting:
    """The normalised ``variogram``, the ``drift``, its ``information``, and the ``allowed`` residual."""

    variogram: Variogram
    drift: Drift
    information: Floats
    allowed: float
