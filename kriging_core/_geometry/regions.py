"""The places where a surface is wanted, in an order that products can work through."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .._runtime.arrays import Floats, Integers
from .._runtime.threads import spans


class Blocks(NamedTuple):
    """Points in runs from ``starts[k]`` to ``starts[k + 1]``, each run close together."""

    points: Floats
    starts: Integers

    @classmethod
    def singly(cls, points: Floats) -> Blocks:
        """Return points that have no useful order."""
        return cls(points, np.arange(len(points) + 1))

    def batches(self, size: int) -> list[Blocks]:
        """Cut the points, in order, into batches of about a size. Runs stay whole unless they are longer than that."""
        runs = len(self.starts) - 1
        if size * runs < len(self.points):
            return Blocks.singly(self.points).batches(size)
        parts = (self.starts[span.start : span.stop + 1] for span in spans(runs, runs * size // len(self.points), 64))
        return [Blocks(self.points[starts[0] : starts[-1]], starts - starts[0]) for starts in parts]


@dataclass(frozen=True)
class Region:
    """A box that holds ``count`` targets."""

    low: Floats
    high: Floats
    count: int

    @classmethod
    def around(cls, points: Floats) -> Region:
        """Return the smallest region that holds the points."""
        return cls(
            np.array([axis.min() for axis in points.T]), np.array([axis.max() for axis in points.T]), len(points)
        )

    @property
    def diagonal(self) -> float:
        """The length of the box's diagonal."""
        return float(np.linalg.norm(self.high - self.low))

    @property
    def planar(self) -> Region:
        """The box of the first two axes."""
        return Region(self.low[:2], self.high[:2], self.count)

    def corners(self) -> Floats:
        """Return the box's corners; in many dimensions, those of its first three axes."""
        axes = np.minimum(np.arange(len(self.low)), 2)
        return np.where((np.arange(2 ** (axes[-1] + 1))[:, None] >> axes) & 1, self.high, self.low)
