"""The secondary variables of cokriging, and the sites of all variables one after another."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.crowding import nearest
from .._runtime.arrays import Flags, Floats, Integers
from .._variogram.coregional import Coregionalisation
from .transforms import Transform


@dataclass(frozen=True)
class Tie:
    """How a secondary is hidden with the primary, so that a validation knows no more than a map's cell does.

    What lies within ``reach`` of a site of the primary was measured together with it. The secondary lies ``closeness``
    times as far from a map's cells as the primary does, so a buffer that hides the primary shrinks by that factor.
    """

    reach: float = 0.0
    closeness: float = 1.0


@dataclass(frozen=True)
class Variable:
    """The sites of one variable. Each value carries ``shares`` of the nugget, and the variance ``errors`` of its own.

    The rows that ``are_tied`` were measured together with a site of the primary, and are left out if that is.
    """

    points: Floats
    values: Floats
    shares: Floats
    errors: Floats
    tie: Tie = Tie()
    are_tied: Flags | bool = False


@dataclass(frozen=True)
class Secondaries:
    """The other ``variables``, each centred on the scale of its transform, and the ``model`` of all.

    Places within ``reach`` of each other are one.
    """

    variables: tuple[Variable, ...]
    transforms: tuple[Transform, ...]
    model: Coregionalisation
    reach: float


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
        primary = variables[0]
        known = primary.points
        tree = cKDTree(known, balanced_tree=False)
        parts = [(known, primary.values, primary.shares, primary.errors, np.zeros(len(known), int), np.arange(tree.n))]
        for number, one in enumerate(variables[1:], 1):
            has_partner = nearest(tree, one.points, 1, one.tie.reach)[1][:, 0] < tree.n
            kept = has_partner | np.logical_not(one.are_tied)
            place = nearest(cKDTree(known, balanced_tree=False), one.points[kept], 1, reach)[1][:, 0]
            is_new = place == len(known)
            place[is_new] += np.arange(is_new.sum())
            known = np.vstack([known, one.points[kept][is_new]])
            columns = known[place], one.values[kept], one.shares[kept], one.errors[kept]
            parts.append((*columns, np.full(len(place), number), place))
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
        """Return how much of the nugget each row has in common with each of another stack's.

        Stacks that were taken by a table of rows give one matrix for each line of it.
        """
        same = (self.place[..., :, None] == other.place[..., None, :]) & (other.place[..., None, :] >= 0)
        return same * np.minimum(self.shares[..., :, None], other.shares[..., None, :])

    def covariance(self, other: Stack, model: Coregionalisation) -> Floats:
        """Return the covariance with the rows of another stack, with the nugget and without their own errors."""
        signal = model.signal(self.points, self.variable, other.points, other.variable)
        return signal + self.shared(other) * model.nugget[self.variable][:, other.variable]
