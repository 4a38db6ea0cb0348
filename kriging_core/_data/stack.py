"""The sites of several variables, one after another."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._runtime.arrays import Floats, Integers
from .._variogram.coregional import Coregionalisation


@dataclass(frozen=True)
class Variable:
    """The sites of one variable. Each value carries ``shares`` of the nugget, and the variance ``errors`` of its own.

    One that ``is_tied`` was measured only where the primary was. A map's cells lack it, so validation hides it too.
    """

    points: Floats
    values: Floats
    shares: Floats
    errors: Floats
    is_tied: bool = False


@dataclass(frozen=True)
class Stack:
    """Rows with their ``variable``. Those with one ``place``, from 0, share the nugget; -1 is no place."""

    points: Floats
    values: Floats
    shares: Floats
    errors: Floats
    variable: Integers
    place: Integers

    @classmethod
    def of(cls, variables: Sequence[Variable], reach: float) -> Stack:
        """Return the rows, of which those within ``reach`` are at one place. The primary's places come first."""
        known, parts = variables[0].points[:0], []
        for number, one in enumerate(variables):
            place = np.full(len(one.points), len(known))
            if len(known):
                place = nearest(cKDTree(known, balanced_tree=False), one.points, 1, reach)[1][:, 0]
            kept = place < len(variables[0].points) if one.is_tied else np.ones(len(place), bool)
            is_new = kept & (place == len(known))
            place[is_new] = len(known) + np.arange(is_new.sum())
            known = np.vstack([known, one.points[is_new]])
            columns = known[place[kept]], one.values[kept], one.shares[kept], one.errors[kept]
            parts.append((*columns, np.full(kept.sum(), number), place[kept]))
        return cls(*map(np.concatenate, zip(*parts)))

    def __len__(self) -> int:
        return len(self.values)

    def take(self, rows: Integers) -> Stack:
        """Return some of the rows."""
        return Stack(*(column[rows] for column in vars(self).values()))

    def rows_of(self, variable: int) -> Integers:
        """Return the rows of one variable."""
        return np.flatnonzero(self.variable == variable)

    def shared(self, other: Stack) -> Floats:
        """Return how much of the nugget each row has in common with each of another stack's."""
        same = (self.place[:, None] == other.place) & (other.place >= 0)
        return same * np.minimum(self.shares[:, None], other.shares)

    def covariance(self, other: Stack, model: Coregionalisation) -> Floats:
        """Return the covariance with the rows of another stack, with the nugget and without their own errors."""
        signal = model.signal(self.points, self.variable, other.points, other.variable)
        return signal + self.shared(other) * model.nugget[self.variable][:, other.variable]
