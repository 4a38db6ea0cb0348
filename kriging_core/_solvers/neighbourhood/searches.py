"""The local methods, which differ only in the sites that a target gets and where their covariances come from.

Memarsadeghi and Mount, "Efficient implementation of an optimal interpolator for large spatial data sets", compare all
three, and introduce the projected solve.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable, NamedTuple, Protocol

import numpy as np

from ..._compiled.lookup import Covariance
from ..._compiled.pairs import Piece
from ..._compiled.tree import build_tree
from ..._geometry.crowding import neighbour_counts
from ..._geometry.regions import Blocks
from ..._products.sparse import covariance_sums, set_covariances
from ..._products.tapered import TaperedProduct
from ..._runtime.monitor import Monitor
from ..system import System
from .nearest import Nearest
from .systems import NO_MATRIX


class Search(NamedTuple):
    """A ``system`` in the order of a tree. ``find`` gives targets at most about so many ``neighbours`` in it."""

    system: System
    find: Callable[[Blocks], Iterator[Piece]]
    neighbours: float
    matrix: Piece = NO_MATRIX


class Neighbourhood(Protocol):
    """A rule for the sites of a target."""

    def search(self, system: System, monitor: Monitor) -> Search:
        """Prepare to find them, with their covariances to the target."""


@dataclass(frozen=True)
class NearestSites:
    """So many of the nearest sites."""

    count: int

    def search(self, system: System, monitor: Monitor) -> Search:
        """Prepare to find them."""
        tree = build_tree(system.points)
        nearest, covariance = Nearest(tree, self.count), Covariance.of(system.variogram, system.points.shape[1])

        def find(targets: Blocks) -> Iterator[Piece]:
            piece = nearest.piece(targets)
            set_covariances(covariance, tree.points, piece, targets.points)
            yield piece

        return Search(system.take(tree.order), find, min(self.count, len(system)))


@dataclass(frozen=True)
class WithinRadius:
    """The sites within a radius, or on it."""

    radius: float

    def search(self, system: System, monitor: Monitor) -> Search:
        """Prepare to find them."""
        tree = build_tree(system.points)
        find = covariance_sums(tree, system.variogram, self.radius * (1.0 + 1e-12)).pieces
        return Search(system.take(tree.order), find, float(neighbour_counts(tree.points, self.radius).max()))


@dataclass(frozen=True)
class Projected:
    """The sites where the target's own tapered covariance is not zero."""

    def search(self, system: System, monitor: Monitor) -> Search:
        """Build the tapered matrix, of which each target solves its part."""
        product = TaperedProduct(system.points, system.variogram)
        pieces = [piece for batch in product.matrix(monitor) for piece in batch]
        lengths = np.concatenate([np.diff(piece.starts) for piece in pieces])
        columns, values = np.concatenate([p.columns for p in pieces]), np.concatenate([p.values for p in pieces])

        def find(targets: Blocks) -> Iterator[Piece]:
            for first, starts, columns, values in product.sums.pieces(targets):
                kept = np.flatnonzero(values)
                yield Piece(first, np.searchsorted(kept, starts), columns[kept], values[kept])

        matrix = Piece(0, np.append(0, np.cumsum(lengths)), columns, values)
        return Search(system.take(product.sums.tree.order), find, float(lengths.max()), matrix)
