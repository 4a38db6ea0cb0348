"""The local methods, which differ only in the sites that a target gets and where their covariances come from."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import linalg

from .._compiled.lookup import Covariance
from .._compiled.pairs import Piece
from .._compiled.tree import Tree, build_tree
from .._geometry.crowding import neighbour_counts
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Blocks
from .._products.base import Evaluator, batch_for
from .._products.sparse import covariance_sums, set_covariances
from .._products.tapered import TaperedProduct
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError, UnstableSystem, indefinite_taper
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all
from .._solvers.neighbourhood.limits import MOST_NEIGHBOURS
from .._solvers.neighbourhood.nearest import Nearest
from .._solvers.neighbourhood.systems import NO_MATRIX, Observations, solve_piece
from .._solvers.system import System

_SINGULAR = 1e-13
_CHECKED = 16  # equations that are checked against LAPACK, at most

Search = Callable[[Blocks], Iterator[Piece]]


@dataclass(frozen=True)
class LocalSolution:
    """Sites in the order of a tree, and a ``search`` that gives each target its sites with their covariances."""

    system: System
    sites: Observations
    search: Search
    neighbours: float
    residual: float

    def evaluator(self, cell: AnyCell | None) -> Evaluator:
        """Return the evaluator of what `unpack` takes. A cell's mean is kriged from the sites of its centre."""
        cost = (2000.0 if cell else 100.0) * self.neighbours + 0.05 * self.neighbours**3
        return Evaluator(lambda targets: self._products(targets, cell), batch_for(cost))

    def unpack(self, products: Floats, drift: Floats) -> tuple[Floats, Floats, Floats]:
        """Return the prediction, `Conditioner.explained` and the inverse of the information, all by target.

        The prediction is NaN where a target has no site, or too few to fix the drift.
        """
        information = products[:, 1:-1, 1:-1]
        if drift.shape[1] > 1:
            information = information + np.tril(information, -1).swapaxes(1, 2)
            eigenvalues = np.linalg.eigvalsh(information)
            solvable = eigenvalues[:, 0] > _SINGULAR * eigenvalues[:, -1]
            inverse = np.linalg.inv(np.where(solvable[:, None, None], information, np.eye(drift.shape[1])))
        else:
            solvable = products[:, 0, 0] >= 0.0
            inverse = 1.0 / np.where(solvable[:, None, None], information, 1.0)
        explained = np.column_stack([products[:, -1, -1], products[:, -1, 1:-1]])
        trend = np.einsum("ij,ijk,ik->i", drift - explained[:, 1:], inverse, products[:, 1:-1, 0])
        return np.where(solvable, products[:, -1, 0] + trend, np.nan), explained, inverse

    def _products(self, targets: Blocks, cell: AnyCell | None) -> Floats:
        """Return `solve_piece`'s matrices, of which one that has no site begins with -1."""
        size = self.sites.columns.shape[1] + 1
        products = np.zeros((len(targets.points), size, size))
        for piece in self.search(targets):
            lengths = np.diff(piece.starts)
            if lengths.max() > 2 * MOST_NEIGHBOURS:
                raise KrigingError(
                    f"A cell has {lengths.max():,} sites in reach. Shorten RADIUS or TAPER_RANGE, or use METHOD=fast."
                )
            rows = piece.first + np.arange(len(lengths))
            if cell:
                piece.values[:] = cell.pairwise(
                    self.sites.points[piece.columns], targets.points[np.repeat(rows, lengths)]
                )
            if solve_piece(self.sites, piece, products[piece.first :]) and self.system.variogram.may_be_indefinite:
                raise indefinite_taper()
            products[rows, 0, 0] = np.where(lengths, 0.0, -1.0)
        return products


def solve_nearest(count: int, system: System, monitor: Monitor) -> LocalSolution:
    """Prepare to krige each target from its nearest sites."""
    tree = build_tree(system.points)
    nearest, covariance = Nearest(tree, count), Covariance.of(system.variogram, system.points.shape[1])

    def search(targets: Blocks) -> Iterator[Piece]:
        piece = nearest.piece(targets)
        set_covariances(covariance, tree.points, piece, targets.points)
        yield piece

    return _checked(system, tree, search, min(count, len(tree.points)), NO_MATRIX, monitor)


def solve_in_radius(radius: float, system: System, monitor: Monitor) -> LocalSolution:
    """Prepare to krige each target from the sites within a radius, or on it."""
    tree = build_tree(system.points)
    search = covariance_sums(tree, system.variogram, radius * (1.0 + 1e-12)).pieces
    return _checked(system, tree, search, neighbour_counts(tree.points, radius).max(), NO_MATRIX, monitor)


def solve_projected(system: System, monitor: Monitor) -> LocalSolution:
    """Build the tapered matrix, of which each target solves the part where its own covariance is not zero."""
    product = TaperedProduct(system.points, system.variogram)
    pieces = [piece for batch in product.matrix(monitor.part(0.0, 0.7)) for piece in batch]
    lengths = np.concatenate([np.diff(piece.starts) for piece in pieces])
    columns, values = np.concatenate([piece.columns for piece in pieces]), np.concatenate([p.values for p in pieces])
    matrix = Piece(0, np.append(0, np.cumsum(lengths)), columns, values)

    def search(targets: Blocks) -> Iterator[Piece]:
        for first, starts, columns, values in product.sums.pieces(targets):
            kept = np.flatnonzero(values)
            yield Piece(first, np.searchsorted(kept, starts), columns[kept], values[kept])

    return _checked(system, product.sums.tree, search, lengths.max(), matrix, monitor.part(0.7, 1.0))


def _checked(
    system: System, tree: Tree, search: Search, neighbours: float, matrix: Piece, monitor: Monitor
) -> LocalSolution:
    """Return the solution with its residual: how well the kernel's predictions at some sites fit LAPACK's weights."""
    system = system.take(tree.order)
    covariance = Covariance.of(system.variogram, system.points.shape[1])
    sites = Observations(
        system.points, system.noise, np.column_stack([system.values, system.drift]), covariance, matrix
    )
    solution = LocalSolution(system, sites, search, float(neighbours), 0.0)

    def misfit(site: int) -> float:
        target = Blocks.singly(system.points[site : site + 1])
        rows = next(search(target)).columns.astype(np.int64)
        local = system.take(rows)
        try:
            factor = linalg.cho_factor(local.variogram.covariance(local.points, local.points) + np.diag(local.noise))
        except linalg.LinAlgError:
            raise UnstableSystem from None
        solved = linalg.cho_solve(factor, np.column_stack([local.values, local.drift]))
        moments = local.drift.T @ solved
        weights = solved[:, 0] - solved[:, 1:] @ np.linalg.lstsq(moments[:, 1:], moments[:, 0], rcond=None)[0]
        found = solution.unpack(solution.evaluator(None).evaluate(target), system.drift[site : site + 1])[0][0]
        return float(np.nan_to_num(abs(system.values[site] - system.noise[site] * weights[rows == site][0] - found)))

    count = min(_CHECKED, solution.evaluator(None).batch + 1)
    sample = np.random.default_rng(0).integers(len(system.values), size=count).tolist()
    return LocalSolution(system, sites, search, float(neighbours), max(run_all(misfit, sample, monitor)))
