"""The local methods, which differ only in the sites that a target gets and where their covariances come from.

Memarsadeghi and Mount, "Efficient implementation of an optimal interpolator for large spatial data sets", compare all
three, and introduce the projected solve.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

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


def nearest_sites(system: System, count: float, monitor: Monitor) -> Search:
    """Prepare to find so many of the nearest sites."""
    tree = build_tree(system.points)
    nearest = Nearest(tree, int(count))
    covariance = Covariance.of(system.variogram, system.points.shape[1])

    def find(targets: Blocks) -> Iterator[Piece]:
        piece = nearest.piece(targets)
        set_covariances(covariance, tree.points, piece, targets.points)
        yield piece

    return Search(system.take(tree.order), find, min(count, len(system)))


def within_radius(system: System, radius: float, monitor: Monitor) -> Search:
    """Prepare to find the sites within a radius, or on it."""
    tree = build_tree(system.points)
    find = covariance_sums(tree, system.variogram, radius * (1.0 + 1e-12)).pieces
    return Search(system.take(tree.order), find, float(neighbour_counts(tree.points, radius).max()))


def projected(system: System, _: float, monitor: Monitor) -> Search:
    """Build the tapered matrix. Each target solves its part: the sites where its own covariance is not zero."""
    product = TaperedProduct(system.points, system.variogram)
    pieces = [piece for batch in product.matrix(monitor) for piece in batch]
    lengths = np.concatenate([np.diff(piece.starts) for piece in pieces])
    entries = (np.concatenate([getattr(piece, name) for piece in pieces]) for name in ("columns", "values"))

    def find(targets: Blocks) -> Iterator[Piece]:
        for first, starts, columns, values in product.sums.pieces(targets):
            kept = np.flatnonzero(values)
            yield Piece(first, np.searchsorted(kept, starts), columns[kept], values[kept])

    matrix = Piece(0, np.append(0, np.cumsum(lengths)), *entries)
    return Search(system.take(product.sums.tree.order), find, float(lengths.max()), matrix)


SEARCHES = {"nearest": nearest_sites, "radius": within_radius, "projected": projected}
