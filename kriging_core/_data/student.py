"""The law of an error on the kriged scale: Student's t with a variance of one, which is normal in the limit."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special

from .._runtime.arrays import Floats

_NODES = np.polynomial.legendre.leggauss(20)
_FARTHEST = 1e-6  # the chance of each tail that a mean leaves out
_SCORES = np.linspace(0.0, 6.0, 1201)  # normal scores, between which the quantiles are interpolated
_BEND = 1.2  # the nodes are even within about so many standard deviations, and ever wider apart beyond


@dataclass(frozen=True)
class Student:
    """Its degrees of ``freedom`` are above two."""

    freedom: float = math.inf

    @property
    def _scale(self) -> float:
        return math.sqrt(1.0 - 2.0 / self.freedom)

    def below(self, deviates: Floats) -> Floats:
        """Return the chance of an error below each."""
        if self.freedom == math.inf:
            return special.ndtr(deviates)
        return special.stdtr(self.freedom, np.clip(deviates, -1e100, 1e100) / self._scale)

    def quantile(self, share: float) -> float:
        """Undo `below`."""
        if self.freedom == math.inf:
            return float(special.ndtri(share))
        return self._scale * float(special.stdtrit(self.freedom, share))

    def from_normal(self, deviates: Floats) -> Floats:
        """Return the errors that have the same ranks as some standard normal ones."""
        return (
            deviates
            if self.freedom == math.inf
            else np.sign(deviates) * np.interp(np.abs(deviates), _SCORES, self._at_scores)
        )

    @functools.cached_property
    def _at_scores(self) -> Floats:
        return -self._scale * special.stdtrit(self.freedom, special.ndtr(-_SCORES))

    def log_density(self, squares: Floats) -> Floats:
        """Return the logarithm of the density, given the squares of the errors."""
        nu = self.freedom
        if nu == math.inf:
            return -0.5 * (squares + math.log(2.0 * math.pi))
        constant = math.lgamma(0.5 * nu + 0.5) - math.lgamma(0.5 * nu) - 0.5 * math.log(math.pi * (nu - 2.0))
        return constant - 0.5 * (nu + 1.0) * np.log1p(squares / (nu - 2.0))

    def nodes(self, low: Floats | float, high: Floats | float) -> Iterator[tuple[Floats, Floats]]:
        """Yield the weights and the errors of a Gauss rule between two limits."""
        far = -self.quantile(_FARTHEST)
        first, last = (np.arcsinh(np.clip(limit, -far, far) / _BEND) for limit in (low, high))
        middle, half = 0.5 * (last + first), 0.5 * (last - first)
        for node, weight in zip(*_NODES):
            growth = np.exp(middle + half * node)
            errors = 0.5 * _BEND * (growth - (decay := 1.0 / growth))
            yield 0.5 * _BEND * weight * half * (growth + decay) * np.exp(self.log_density(errors**2)), errors


NORMAL = Student()
