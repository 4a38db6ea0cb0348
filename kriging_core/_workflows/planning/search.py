"""The sites that lower a weighted sum of kriging variances most.

A sample at c lowers the covariance S of the errors by S(·, c) S(c, ·) / (S(c, c) + τ), whatever its value. τ is the
nugget. With W the weights of the places, its gain is therefore

    (S W S)(c, c) / (S(c, c) + τ).

Sites are added greedily. Then each in turn is exchanged for the best other, as in V. V. Fedorov, "Theory of Optimal
Experiments" (1972).
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy.linalg import blas

from ..._runtime.arrays import Flags, Floats, Integers
from ..._runtime.monitor import Monitor

_MOST_PASSES, _EXCHANGES = 8, 600  # a large plan gains little from them, and gets one pass
_LEAST_NOISE = 1e-5  # of the median variance; with less, the updates of a smooth model lose their digits
_BETTER = 1.0 + 1e-6


class Design:
    """So many slots for sites, among places whose errors have a ``covariance``, in Fortran's order.

    With S₀ that covariance, s its columns at the sites and M = (s at the sites + τ I)⁻¹, S is S₀ - s M sᵀ.
    ``variances`` is the diagonal of S.
    """

    def __init__(self, covariance: Floats, weights: Floats, nugget: float, slots: int) -> None:
        self._covariance = covariance
        self._weights = weights
        self.variances = covariance.diagonal().copy()
        self._noise = max(nugget, _LEAST_NOISE * float(np.median(self.variances)), 1e-300)
        self._squares = np.einsum("ij,ij,i->j", covariance, covariance, weights)  # the diagonal of S W S
        self.sites = np.zeros(slots, np.int64)
        self._columns = np.zeros((len(weights), slots), order="F")
        self._products = np.zeros((len(weights), slots), order="F")  # S₀ W s
        self._inverse = np.zeros((slots, slots), order="F")

    def gains(self, is_allowed: Flags) -> Floats:
        """Return by how much a sample at each place would lower the weighted sum, or -1 where none is allowed."""
        gains = np.maximum(self._squares, 0.0) / (np.maximum(self.variances, 0.0) + self._noise)
        return np.where(is_allowed, gains, -1.0)

    def fill(self, slot: int, site: int) -> None:
        """Put a site into an empty slot."""
        if self.sites[slot] != site or not self._columns[:, slot].any():
            self.sites[slot] = site
            self._columns[:, slot] = self._covariance[:, site]
            self._products[:, slot] = blas.dsymv(1.0, self._covariance, self._weights * self._columns[:, slot])
        mixture = -blas.dgemv(1.0, self._inverse, self._columns[site])
        mixture[slot] = 1.0
        self._update(mixture / np.sqrt(max(self.variances[site], 0.0) + self._noise), -1.0)

    def empty(self, slot: int) -> None:
        """Take a slot's site away."""
        self._update(self._inverse[:, slot] / np.sqrt(self._inverse[slot, slot]), 1.0)
        self._inverse[slot] = self._inverse[:, slot] = 0.0

    def _update(self, mixture: Floats, sign: float) -> None:
        """Add ± v vᵀ to S, where v is a mixture of the columns s."""
        change = blas.dgemv(1.0, self._columns, mixture)
        product = blas.dgemv(1.0, self._products, mixture)
        product -= blas.dgemv(1.0, self._columns, blas.dgemv(1.0, self._inverse, product[self.sites]))  # S W v
        self._squares += change * (2.0 * sign * product + change * np.sum(self._weights * change**2))
        self.variances += sign * change**2
        self._inverse = blas.dger(-sign, mixture, mixture, a=self._inverse, overwrite_a=True)


def best_sites(design: Design, is_allowed: Flags, blocked_by: Callable[[int], Flags], monitor: Monitor) -> Integers:
    """Fill the slots, as far as there is room, and return their sites. A site blocks the places too close to it."""
    slots = len(design.sites)
    filled = 0
    blocks = np.where(is_allowed, 0, 1)
    while filled < slots and not blocks.all():
        monitor.report(0.4 * filled / slots)
        design.fill(filled, site := int(design.gains(blocks == 0).argmax()))
        blocks += blocked_by(site)
        filled += 1
    for part in monitor.part(0.4, 1.0).split(int(np.clip(_EXCHANGES // slots, 1, _MOST_PASSES))):
        before = design.sites.copy()
        for slot, old in enumerate(before[:filled].tolist()):
            part.report(slot / filled)
            design.empty(slot)
            blocks -= blocked_by(old)
            gains = design.gains(blocks == 0)
            design.fill(slot, site := int(gains.argmax()) if gains.max() > _BETTER * gains[old] else old)
            blocks += blocked_by(site)
        if np.array_equal(before, design.sites):
            break
    return design.sites[:filled]


def by_rank(design: Design, sites: Integers) -> Iterator[int]:
    """Fill an empty design with some sites, the most useful first, and yield each once it is in."""
    is_left = np.isin(np.arange(len(design.variances)), sites)
    for slot in range(len(sites)):
        design.fill(slot, site := int(design.gains(is_left).argmax()))
        is_left[site] = False
        yield site
