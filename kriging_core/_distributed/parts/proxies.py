"""A node's sites as a few proxies at Chebyshev's nodes, whose sums far away are those of the sites.

With Lₖ Lagrange's polynomials on the node's box, Σᵢ wᵢ C(x - xᵢ) ≈ Σₖ Wₖ C(x - yₖ), where Wₖ = Σᵢ wᵢ Lₖ(xᵢ).

W. Fong and E. Darve, "The black-box fast multipole method", Journal of Computational Physics 228 (2009), 8712-8725.
"""

from __future__ import annotations

import numpy as np

from ..._compiled.jit import helper, kernel
from ..._compiled.tree import Tree
from ..._runtime.arrays import Flags, Floats, Integers
from ..._variogram.model import Variogram
from ..setting import Regions
from .essential import essential, gaps_to

_MOST_ORDER = 20  # nodes along an axis
_APART = 0.7  # a node's least distance from the region, in its diagonals
_SHARE = 0.1  # of the accuracy, for each node. Their errors have random signs, and few are near any one place.
_KINK = 0.03  # the error at the end of a spherical model, over the square of the nodes' spacing in its ranges

_ANGLES = np.pi * (np.arange(_MOST_ORDER) + 0.5) / np.maximum(np.arange(_MOST_ORDER + 1), 1)[:, None]
_NODES = np.cos(_ANGLES)
_BARYCENTRIC = np.sin(_ANGLES) * (-1.0) ** np.arange(_MOST_ORDER)


class Proxies:
    """The ``points`` that stand for a part's sites in one other region: first the halo, and then the proxies.

    They keep an ``accuracy`` for weights whose squares have these ``running`` sums.
    """

    def __init__(
        self, tree: Tree, variogram: Variogram, regions: Regions, region: int, running: Floats, accuracy: float
    ) -> None:
        self._tree = tree
        low, high = regions.low[region], regions.high[region]
        axes = regions.from_ranges(np.eye(len(low)))
        kinks = [np.linalg.svd(term.in_ranges(axes))[1] for term in variogram.terms if term.shape.compact]

        def allowed(nodes: Integers) -> Floats:
            return _SHARE * accuracy / np.sqrt(np.abs(running[tree.stop[nodes]] - running[tree.start[nodes]]) + 1e-200)

        def orders_of(nodes: Integers, gaps: Floats) -> Integers:
            """The error falls by the size of Bernstein's ellipse with each node."""
            ratios = (
                2.0 * gaps[:, None] / np.maximum(tree.high[nodes] - tree.low[nodes], 1e-30 * gaps[:, None] + 1e-300)
            )
            orders = -np.log(allowed(nodes))[:, None] / np.maximum(np.arcsinh(ratios), 1e-3)
            return np.maximum(np.ceil(orders), 1.0).astype(np.int64)

        def will_do(nodes: Integers, gaps: Floats) -> Flags:
            orders = orders_of(nodes, gaps)
            sizes = tree.size[nodes]
            is_good = (gaps > _APART * sizes) & (orders.max(axis=1) <= _MOST_ORDER)
            for stretches in kinks:
                error = _KINK * (stretches.max() * sizes / orders.max(axis=1)) ** 2
                is_good &= (stretches.min() * gaps >= 1.0) | (error <= allowed(nodes))
            return np.asarray(is_good & (orders.prod(axis=1, dtype=float) < tree.stop[nodes] - tree.start[nodes]))

        self._nodes, _, _, self._halo = essential(tree, low, high, will_do)
        self._orders = orders_of(self._nodes, gaps_to(tree, self._nodes, low, high))
        self._firsts = np.append(0, np.cumsum(self._orders.prod(axis=1)))
        self.points = regions.from_ranges(
            np.vstack([tree.points[self._halo], *map(self._places, range(len(self._nodes)))])
        )

    def weights(self, of_sites: Floats) -> Floats:
        """Return the weights of the points."""
        out = np.zeros(self._firsts[-1])
        _add_weights(self._tree, of_sites, self._nodes, self._orders, self._firsts, out)
        return np.concatenate([of_sites[self._halo], out])

    def _places(self, index: int) -> Floats:
        low = self._tree.low[self._nodes[index]]
        high = self._tree.high[self._nodes[index]]
        orders = self._orders[index]
        shares = 0.5 + 0.5 * _NODES[orders, np.indices(orders).reshape(len(orders), -1).T]
        return np.asarray(low + shares * (high - low))


@kernel
def _add_weights(tree: Tree, weights: Floats, nodes: Integers, orders: Integers, firsts: Integers, out: Floats) -> None:
    """Add each site's weight times its polynomials to its node's proxies, of which the last axis varies fastest."""
    last = orders.shape[1] - 1
    along = np.empty(_MOST_ORDER)
    for index, node in enumerate(nodes):
        own = out[firsts[index] : firsts[index + 1]]
        products = np.empty(len(own))
        for site in range(tree.start[node], tree.stop[node]):
            products[0], count = weights[site], 1
            for axis in range(last + 1):
                low = tree.low[node, axis]
                side = tree.high[node, axis] - tree.low[node, axis]
                order = orders[index, axis]
                _lagrange(2.0 * (tree.points[site, axis] - low) / max(side, 1e-300) - 1.0, order, along)
                for line in range(count - 1, -1, -1):
                    product = products[line]
                    first = np.uint64(line * order)
                    if axis == last:
                        for k in range(np.uint64(order)):
                            own[first + k] += product * along[k]
                    else:
                        for k in range(np.uint64(order)):
                            products[first + k] = product * along[k]
                count *= order


@helper
def _lagrange(place: float, order: int, out: Floats) -> None:
    """Set ``out`` to Lagrange's polynomials at a place from -1 to 1, by the barycentric formula."""
    total = 0.0
    for k in range(order):
        offset = place - _NODES[order, k]
        out[k] = _BARYCENTRIC[order, k] / (offset if offset else 1e-30)
        total += out[k]
    for k in range(order):
        out[k] /= total
