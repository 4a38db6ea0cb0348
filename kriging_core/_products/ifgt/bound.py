"""The error bound of the improved fast Gauss transform, for the kernel exp(-|x - y|²).

About a centre c, with a = |x - c| and b = |y - c|, the kernel is exp(-a²) exp(-b²) exp(2 (x - c)·(y - c)). Cutting the
last factor's Taylor series before degree p leaves an error of at most

    (2ab)ᵖ / p! × exp(-(a - b)²)

for each unit of weight. With p = 0 that is the error of leaving the cluster out.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ..._runtime.arrays import Floats, Integers

_MOST_ORDER, _MOST_TERMS = 80, 5000


def order_reaches(radius: float, error: float, dimensions: int) -> Floats | None:
    """Return for p = 0, 1, ... the distance from the centre beyond which order p is enough, down to zero.

    The first is the cut-off. None means that clusters of this radius would need too many terms.
    """
    orders = np.arange(_MOST_ORDER + 1.0)[:, None]
    peaks = 0.5 * (radius + np.sqrt(radius**2 + 2.0 * orders))  # the bound falls from here outwards
    distances = peaks + np.linspace(0.0, math.sqrt(-math.log(error)) + 3.0, 160)
    bounds = special.xlogy(orders, 2.0 * radius * distances) - special.gammaln(orders + 1.0) - (distances - radius) ** 2
    enough = bounds <= math.log(error)
    if not enough[:, 0].any() or terms(order := int(np.argmax(enough[:, 0])), dimensions) > _MOST_TERMS:
        return None
    reaches = np.where(enough, distances, np.inf).min(axis=1)[: order + 1]
    reaches[order] = 0.0
    return np.minimum.accumulate(reaches)


def terms(order: int, dimensions: int) -> int:
    """Return the number of monomials of a degree below ``order``."""
    return math.comb(order - 1 + dimensions, dimensions)


def monomials(order: int, dimensions: int) -> tuple[Integers, Integers, Floats]:
    """Return by rising degree each monomial's parent, the axis that multiplies that, and the factor 2^|α| / α!."""
    powers = [(0,) * dimensions]
    parents = [0]
    axes = [0]
    factors = [1.0]
    for parent in range(terms(order - 1, dimensions) if order > 1 else 0):
        for axis in range(axes[parent], dimensions):
            powers.append(tuple(power + (k == axis) for k, power in enumerate(powers[parent])))
            parents.append(parent)
            axes.append(axis)
            factors.append(factors[parent] * 2.0 / powers[-1][axis])
    return np.array(parents, np.uint32), np.array(axes, np.uint32), np.array(factors)
