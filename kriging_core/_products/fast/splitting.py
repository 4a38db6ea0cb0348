"""The smooth part of a correlation, and how well B-splines on a lattice represent it. Distances are in ranges."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import polynomial
from scipy.interpolate import BSpline

from ..._runtime.arrays import Floats
from ..._variogram.shapes import Shape
from ..._variogram.table import tabulate

_CIRCLE = 0.5 * np.exp(2j * np.pi * np.arange(64) / 64)  # half way to the singularity at s = 0: aliasing is 2^-64
_WINDOW = 48  # steps on each side of the origin, and of a kink, beyond which the error has died away


@dataclass(frozen=True)
class SmoothPart:
    """The correlation beyond ``radius``, and inside it the Taylor polynomial in s = r² about that radius."""

    shape: Shape
    radius: float
    degree: int

    def __call__(self, s: Floats) -> Floats:
        """Return the smooth part at squared distances ``s``."""
        values = self.shape.correlation(s)
        inside = s < self.radius**2
        values[inside] = self._polynomial(s[inside])
        return values

    def remainder_table(self) -> Floats:
        """Return the table of the correlation less the smooth part, which holds inside the radius only."""
        if self.radius == 0.0:
            return self.shape.table
        return self.shape.table - tabulate(lambda s: self._polynomial(np.minimum(s, 1.1 * self.radius**2)))

    def _polynomial(self, s: Floats) -> Floats:
        if self.radius == 0.0 or (self.shape.compact and self.radius >= 1.0):
            return np.zeros_like(s)
        return np.asarray(polynomial.polyval(s / self.radius**2 - 1.0, self._coefficients))

    @functools.cached_property
    def _coefficients(self) -> Floats:
        """Cauchy's integral gives the derivatives from values alone, so that a model needs only its formula."""
        values = self.shape.formula(self.radius**2 * (1.0 + _CIRCLE))
        return np.fft.fft(values).real[: self.degree + 1] / len(values) * 2.0 ** np.arange(self.degree + 1)


@functools.cache
def spline_basis(order: int) -> Floats:
    """Return c, such that a point at t in [0, 1) past a node gives the k-th node from there the weight Σ c[m, k] tᵐ."""
    basis = np.zeros((order, order))
    for k in range(order):
        shift = order - 1 - k
        for power in range(order):
            total = sum((-1) ** j * math.comb(order, j) * (shift - j) ** (order - 1 - power) for j in range(shift + 1))
            basis[power, k] = math.comb(order - 1, power) * total / math.factorial(order - 1)
    return basis


def spline_response(order: int, frequencies: Floats, offset: float = 0.0) -> Floats:
    """Return the Fourier transform of the B-spline's values at the nodes, or at ``offset`` 0.5 between them."""
    places = np.arange(-order // 2, order // 2 + 1) + offset
    values = np.nan_to_num(BSpline.basis_element(np.arange(order + 1) - order / 2, extrapolate=False)(places))
    return (np.cos(frequencies[:, None] * places) * values).sum(axis=1)


def margin(order: int) -> int:
    """Return the steps over which spline interpolation forgets a kink, to below its own error."""
    return math.ceil(0.6 * order**2)


def interpolation_errors(smooth: SmoothPart, step: float, order: int) -> tuple[Floats, Floats]:
    """Return distances along a line, and the error of the smooth part's spline there, half way between nodes.

    That is about the root mean square error of one pair's entry in the product. The source too lies between nodes:
    on a node, a singularity such as |x|⁵ would itself be a spline.
    """
    firsts = [0]
    if smooth.shape.compact and step < 1.0:
        firsts.append(max(int(1.0 / step) - _WINDOW // 2, _WINDOW))
    taps = _midpoint_taps(order)
    nodes = np.array(firsts)[:, None] + np.arange(-len(taps) // 2, _WINDOW + len(taps) // 2 - 1) + 0.5
    middles = (np.array(firsts)[:, None] + np.arange(_WINDOW)).ravel() * step
    at_nodes = smooth((nodes * step) ** 2)
    base = at_nodes[:, :1]  # a long range leaves the values nearly constant, and the filter is exact for constants
    interpolated = np.array([np.convolve(row, taps, "valid") for row in at_nodes - base]) + base
    return middles, interpolated.ravel() - smooth(middles**2)


@functools.cache
def _midpoint_taps(order: int) -> Floats:
    """Return the filter that takes values at nodes to their interpolating spline half way between them."""
    frequencies = np.pi * (np.arange(1024) + 0.5) / 1024
    response = spline_response(order, frequencies, 0.5) / spline_response(order, frequencies)
    offsets = np.arange(-8 * order, 8 * order) + 0.5
    return (np.cos(offsets[:, None] * frequencies) * response).mean(axis=1)
