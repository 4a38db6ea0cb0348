"""A lattice with two axes for points on a part of the globe, in place of one with three.

There, two points differ in height by at most a small slope times their distance. Over that span a kernel is nearly a
polynomial in the square of that difference, whose coefficients are kernels of the plane. Multiplied out, each power of
the sources' heights is one layer of the lattice, and so is each power of the targets'.
"""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

import numpy as np

from ..._geometry.regions import Region
from ..._runtime.arrays import Floats
from .lattice import Lattice, Layout

_MOST_DEGREE = 3  # beyond this, a lattice with three axes is as quick
_STEEPEST = 0.5
_SWING = 3.0  # how large the sums' parts are, in standard deviations; the product's check corrects a wrong guess


class Relief(NamedTuple):
    """The largest ``slope`` between two points, and the ``degree`` of the polynomial that suffices."""

    slope: float
    degree: int

    @classmethod
    def of(cls, sources: Region, targets: Region, accuracy: float) -> Relief | None:
        """Return that of a cap of the globe that fills two boxes, unless it is too curved."""
        sides = np.maximum(sources.high, targets.high) - np.minimum(sources.low, targets.low)
        slope = max(4.4 * float(sides[2]) / (float(np.hypot(*sides[:2])) or 1e-300), 1e-4)
        for degree in range(1, _MOST_DEGREE + 1):
            if slope < _STEEPEST and _SWING * (0.25 * slope**2) ** (degree + 1) < accuracy:
                return cls(slope, degree)
        return None

    @property
    def layers(self) -> int:
        """The number of powers of a height."""
        return 2 * self.degree + 1


class LayeredLattice(Lattice):
    """A `Lattice` for sources and targets whose third coordinate is a height with a ``relief``."""

    def __init__(
        self,
        sources: Floats,
        targets: Region,
        layout: Layout,
        kernel: Callable[[Floats], Floats],
        precision: Any,
        relief: Relief,
    ) -> None:
        self._relief = relief
        self._middle = float(sources[:, 2].mean())
        # The binomial coefficients are shared out among the sources, the kernels and the targets, as factorials.
        self._powers = np.array([(self._middle - sources[:, 2]) ** k / math.factorial(k) for k in range(relief.layers)])
        nodes = 0.5 - 0.5 * np.cos(np.pi * np.arange(relief.degree + 1) / (relief.degree + 0.5))
        to_series = np.linalg.inv(np.vander(nodes, increasing=True))

        def coefficients(squared: Floats) -> Floats:
            span = relief.slope**2 * (squared + layout.step**2)
            values = np.array([kernel(squared + node * span) for node in nodes])
            series = np.einsum("ij,j...->i...", to_series, values - values[0])
            series[0] = values[0]
            for power in range(1, len(series)):
                series[power:] *= 2 * power * (2 * power - 1) / span
            return series

        super().__init__(sources[:, :2], targets.planar, layout, coefficients, precision)

    def add_values(self, field: Floats, points: Floats, out: Floats) -> None:
        """Add the sums at some points to ``out``."""
        places = np.ascontiguousarray(points[:, :2])
        heights = points[:, 2] - self._middle
        total = np.zeros(len(points))
        for power in reversed(range(len(field))):
            total *= heights / (power + 1)
            super().add_values(field[power, None], places, total)
        out += total

    def _in_layers(self, weights: Floats) -> Floats:
        return self._powers * weights

    def _multiplied(self, layers: Floats, spectra: Floats) -> Floats:
        out = layers[::-1] * spectra[-1]
        for degree, spectrum in enumerate(spectra[:-1]):
            out[: 2 * degree + 1] += layers[2 * degree :: -1] * spectrum
        return out
