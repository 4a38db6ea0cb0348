"""Many targets on one level, whose covariances with far observations are interpolated between Chebyshev's nodes.

With W the far observations' whitened covariances at the nodes and φ a target's weights on those, its own are W φ. So
they add φᵀ Wᵀ W φ to what is explained, and take L W φ from the near covariances, where L is their part of the factor.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .._compiled.jit import LANES, helper, inner, merged
from .._compiled.lanes import load, plus_product, repeated, store
from .._compiled.lookup import SPHERICAL, Covariance, squared_ranges
from .._runtime.arrays import Floats, Integers
from .factors import Factor, finish, substitute, sum_of_squares, weighted_sum
from .groups import FEWEST_IN_A_PATCH
from .views import Model, View, fill_targets, taken, workspace

# Five by five nodes interpolate a covariance from so many radii away to about a ten-thousandth of its change.
_ORDER, _FAR = 5, 2.0
NODES = _ORDER**2
_FEELS_A_KINK = 0.03  # the radius, in ranges, from which the end of a spherical model must not cross a patch
_CHEBYSHEV = np.cos((np.arange(_ORDER) + 0.5) * np.pi / _ORDER)
_POLYNOMIALS = np.ascontiguousarray(np.linalg.inv(np.vander(_CHEBYSHEV)))


class Box(NamedTuple):
    """The ``centre`` of some targets' box, ``halves`` of its sides, and its ``radii`` in each term's range."""

    centre: Floats
    halves: Floats
    radii: Floats


@inner
def box_around(covariance: Covariance, targets: Floats) -> Box:
    """Return the box."""
    axes = targets.shape[1]
    centre, halves, radii = np.empty(axes), np.empty(axes), np.zeros(len(covariance.scalings))
    for axis in range(axes):
        low, high = np.inf, -np.inf
        for target in targets:
            low, high = min(low, target[axis]), max(high, target[axis])
        centre[axis], halves[axis] = 0.5 * (low + high), 0.5 * (high - low)
    for term, scaling in enumerate(covariance.scalings):
        for axis in range(axes):
            reach = 0.0
            for k in range(axes):
                reach += abs(scaling[k, axis]) * halves[k]
            radii[term] += reach**2
        radii[term] **= 0.5
    return Box(centre, halves, radii)


@inner
def far_first(covariance: Covariance, view: View, box: Box, targets: int) -> tuple[Integers, int]:
    """Return the observations in an order that starts with the far ones, and their number."""
    size, is_level = len(view.noise), len(box.halves) > 1 and targets >= FEWEST_IN_A_PATCH
    for half in box.halves[2:]:
        is_level &= half == 0.0
    is_far, squares = np.full(size, is_level), np.empty(size)
    for term, radius in enumerate(box.radii):
        squared_ranges(covariance.scalings[term], view.coordinates, size, box.centre, squares)
        has_kink = covariance.kinds[term] == SPHERICAL and radius > _FEELS_A_KINK
        for i in range(size):
            distance = np.sqrt(squares[i])
            is_far[i] &= distance > _FAR * radius and not (has_kink and abs(distance - 1.0) < radius)
    order, far, near = np.empty(size, np.int64), 0, size
    for i in range(size):
        far, near = far + is_far[i], near - (not is_far[i])
        order[far - 1 if is_far[i] else near] = i
    return order, far


@inner
def explain_patch(model: Model, view: View, factor: Factor, far: int, box: Box, targets: Floats, out: Floats) -> None:
    """Do as `explain_each`, where the first so many observations are ``far``."""
    size, work = len(view.noise), workspace(view)
    near, products = size - far, _products(model, view, factor, far, box)
    near_view = taken(view, np.arange(far, size), np.arange(far, size))
    block, sums, weights = np.empty((near + LANES, LANES)), np.empty((1, LANES)), np.zeros((NODES, LANES))
    along = np.empty((2, _ORDER))
    for first in range(0, len(targets), LANES):
        lanes = targets[first : first + LANES]
        for lane in range(len(lanes)):
            for axis in range(2):
                _lagrange((lanes[lane, axis] - box.centre[axis]) / max(box.halves[axis], 1e-300), along[axis])
            for node in range(NODES):
                weights[node, lane] = along[0, node // _ORDER] * along[1, node % _ORDER]
        fill_targets(model, near_view, lanes, work, block)
        for i in range(near):
            total = plus_product(load(block, i), repeated(1.0), weighted_sum(products[NODES + i], weights, 0, NODES))
            finish(factor.lower[far + i, far:], 0, i, total, block)
        for column in range(len(factor.drift) + 1):
            if column:
                of_far = weighted_sum(products[NODES + near + column - 1], weights, 0, NODES)
                of_near = weighted_sum(factor.drift[column - 1, far:], block, 0, near)
                total = plus_product(of_far, repeated(1.0), of_near)
            else:
                total = sum_of_squares(block, near)
                for node in range(NODES):
                    total = plus_product(total, load(weights, node), weighted_sum(products[node], weights, node, NODES))
            store(sums, 0, total)
            for lane in range(len(lanes)):
                out[first + lane, column] = sums[0, lane]


@merged
def _products(model: Model, view: View, factor: Factor, far: int, box: Box) -> Floats:
    """Return the rows of Wᵀ W, of the near observations' L W, and of the drift's products with W.

    The first are doubled above the diagonal, so that the upper triangle gives the quadratic form.
    """
    near, work = len(view.noise) - far, workspace(view)
    nodes = np.empty((NODES, len(box.centre)))
    for node in range(NODES):
        for axis in range(len(box.centre)):
            nodes[node, axis] = box.centre[axis]
        nodes[node, 0] += box.halves[0] * _CHEBYSHEV[node // _ORDER]
        nodes[node, 1] += box.halves[1] * _CHEBYSHEV[node % _ORDER]
    block, sums = np.empty((len(factor.lower), LANES)), np.empty((1, LANES))
    whitened, products = np.empty((NODES, far)), np.empty((NODES + near + len(factor.drift), NODES))
    for first in range(0, NODES, LANES):
        lanes = nodes[first : first + LANES]
        fill_targets(model, view, lanes, work, block)
        substitute(factor.lower, -(-far // 4) * 4, block)
        for lane in range(len(lanes)):
            for i in range(far):
                whitened[first + lane, i] = block[i, lane]
        for row in range(len(products)):
            if row < first + len(lanes):
                store(sums, 0, weighted_sum(whitened[row], block, 0, far))
            elif row >= NODES + near:
                store(sums, 0, weighted_sum(factor.drift[row - NODES - near], block, 0, far))
            elif row >= NODES:
                store(sums, 0, weighted_sum(factor.lower[far + row - NODES], block, 0, far))
            for lane in range(len(lanes)):
                products[row, first + lane] = sums[0, lane] * (2.0 if row < first + lane else 1.0)
    return products


@helper
def _lagrange(place: float, out: Floats) -> None:
    """Set ``out`` to the weights of Chebyshev's nodes at a place from -1 to 1."""
    for node in range(_ORDER):
        weight = 0.0
        for power in range(_ORDER):
            weight = weight * place + _POLYNOMIALS[power, node]
        out[node] = weight
