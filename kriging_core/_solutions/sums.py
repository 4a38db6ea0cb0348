"""A global solution's sums at targets, by the cheapest product that meets the tolerance."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.rectangular_cells import AnyCell, Cell
from .._geometry.regions import Blocks, Region
from .._products.base import FEW_SITES, Evaluator
from .._products.dense import dense_sums
from .._products.interpolated import checked_sums
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .._solvers.operator import Operator
from .base import Estimator, Request

# After a dense solve, numpy sums up to so many pairs. A small survey gets seconds, to spare it numba's compiler.
_NUMPY_PAIRS = 8e6
_SMALL_SURVEY_PAIRS, _SMALL_PLANE_PAIRS = 4e8, 4e9
_TARGETS_PER_SITE = 30  # from here on, the fast product is the quickest for targets, whichever was for the solve
_SLOWER_PER_TARGET = 2e-6  # seconds that numpy loses
_TIGHTENINGS = 5
_GAUSS_PAIRS = 2e8  # that may go on choosing the number of Gauss points


class Sums:
    """Σ weights × C, by the operator's product or, if they are ``free`` to, by a quicker one."""

    def __init__(self, operator: Operator, weights: Floats, free: bool) -> None:
        self._operator = operator
        self._weights = weights
        self._free = free
        self._variogram = operator.system.variogram
        self._points = operator.system.points

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Return the estimator of the sums alone. A cell gets as many Gauss points as the accuracy needs.

        The region must hold the whole of every cell.
        """
        if request.cell is None:
            return Estimator([self._at_points(request.region, request.sample, request.accuracy, monitor)])
        cell = self._fine_enough(request.cell, request.sample, request.accuracy, monitor)
        nodes = replace(request.region, count=request.region.count * cell.order**2)
        at_points = self._at_points(nodes, request.sample, 0.6 * request.accuracy, monitor)

        missed = self._missed_in(cell)

        def evaluate(targets: Blocks) -> Floats:
            parts = (w * at_points.evaluate(Blocks(at, targets.starts)) for w, at in cell.nodes(targets.points))
            return functools.reduce(np.add, parts) + missed(targets.points)

        evaluator = Evaluator(evaluate, at_points.batch // cell.order**2 + 1, at_points.needs_blocks)
        return Estimator([evaluator], corrections=functools.partial(cell.corrections, self._points, self._weights))

    def _missed_in(self, cell: AnyCell) -> Callable[[Floats], Floats | float]:
        """Return the map from the centres of cells at a level to what their Gauss points miss of the near sites."""
        if isinstance(cell, Cell) or not cell.is_flat:
            return lambda centres: 0.0
        sites = cKDTree(self._points, balanced_tree=False)

        def missed(centres: Floats) -> Floats:
            pairs = cKDTree(centres, balanced_tree=False).sparse_distance_matrix(
                sites, cell.reach, output_type="ndarray"
            )
            parts = self._weights[pairs["j"]] * cell.missed(self._points[pairs["j"]] - centres[pairs["i"]])
            return np.bincount(pairs["i"], parts, len(centres))

        return missed

    def _at_points(self, region: Region, sample: Floats, accuracy: float, monitor: Monitor) -> Evaluator:
        """Every evaluator that approximates is checked by plain summation, on a sample of its targets."""
        variogram, points, weights, product = self._variogram, self._points, self._weights, self._operator.product
        if not variogram.terms:
            return Evaluator(lambda targets: np.zeros(len(targets.points)), needs_blocks=False)
        if region.count <= len(sample):
            return Evaluator(lambda at: dense_sums(variogram, points, weights, at.points), needs_blocks=False)
        if product is None and _suits_numpy(points, region):
            return Evaluator(
                lambda at: checked_sums(variogram, points, weights, at.points, accuracy), needs_blocks=False
            )

        from .._compiled.tree import take_up_kernels
        from .._products.fast.product import fast_product, globe_product
        from .._products.matrix_free import plain_sums

        take_up_kernels(_SLOWER_PER_TARGET * region.count, monitor)
        if product is None or (self._free and region.count > _TARGETS_PER_SITE * len(points)):
            product = (globe_product if self._operator.system.is_on_globe else fast_product)(points, variogram)
        exact = plain_sums(variogram, points, weights, sample, monitor.part(0.0, 0.3))
        asked = accuracy
        for part in monitor.part(0.3, 1.0).split(_TIGHTENINGS + 1):
            evaluator = product.on_targets(weights, region, 0.5 * asked, part)
            error = np.abs(evaluator.evaluate(Blocks.singly(sample)) - exact).max()
            if error <= 0.7 * accuracy:  # the worst of all targets is worse than the worst of a sample
                return evaluator
            asked *= 0.15 * min(accuracy / error, 1.0)
        raise KrigingError("The surface cannot be evaluated within TOLERANCE for this model. Raise it, or the nugget.")

    def _fine_enough(self, cell: AnyCell, sample: Floats, accuracy: float, monitor: Monitor) -> AnyCell:
        centres = sample[2 : max(int(_GAUSS_PAIRS / len(self._points) / 12**2), 4) + 2]

        def means(cell: AnyCell) -> Floats:
            def of_part(part: slice) -> Floats:
                points, weights = self._points[part], self._weights[part]
                if isinstance(cell, Cell) or cell.is_flat:  # with what will be added for the near sites
                    return np.einsum("i,ij->j", weights, cell.covariance(points, centres))
                return np.sum(
                    [w * dense_sums(self._variogram, points, weights, at) for w, at in cell.nodes(centres)], 0
                )

            return np.sum(run_all(of_part, spans(len(self._points), 20_000), monitor.part(0, 0)), axis=0)

        last = means(cell)
        change = np.inf
        for order in cell.ORDERS[1:]:
            finer = replace(cell, order=order)
            found = means(finer)
            if (change := float(np.abs(found - last).max())) <= 0.2 * accuracy:
                return cell
            cell, last = finer, found
        if not isinstance(cell, Cell):
            raise KrigingError("The cells are too large for their means to meet TOLERANCE. Lower PIXEL_SIZE.")
        monitor.warn(
            Message(
                "The cells' means may miss TOLERANCE: the finest sum over a cell still moved them by {change:.1e} "
                "standard deviations. Lower PIXEL_SIZE.",
                change=change,
            )
        )
        return cell


def _suits_numpy(points: Floats, region: Region) -> bool:
    if len(points) > FEW_SITES:
        return len(points) * region.count <= _NUMPY_PAIRS
    return len(points) * region.count <= (_SMALL_PLANE_PAIRS if points.shape[1] == 2 else _SMALL_SURVEY_PAIRS)
