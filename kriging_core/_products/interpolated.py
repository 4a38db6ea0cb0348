"""The sums of a dense solve at many targets, with numpy alone, so that a small job never waits for the compiler.

Across a small box, the sum over the distant sources is smooth. It is computed at Chebyshev's nodes and interpolated,
and only the near sources go on to the halves of the box.
"""

from __future__ import annotations

import functools

import numpy as np

from .._geometry.regions import Region
from .._runtime.arrays import Flags, Floats
from .._variogram.model import Variogram
from .dense import dense_sums

_NODES = 12  # along an axis
_CLEARANCE = 1.5  # a far source is at least so many of the box's radii from its centre
_FEW_SOURCES = 16  # summing these takes about as long as interpolating
_TARGETS_PER_NODE = 3
_CHECKED = 16  # targets of each batch
_LEVELS = 8  # that share the accuracy

_ANGLES = np.pi * (np.arange(_NODES) + 0.5) / _NODES
_TO_SERIES = np.cos(np.arange(_NODES)[:, None] * _ANGLES) * np.append(1.0, np.full(_NODES - 1, 2.0))[:, None] / _NODES


def checked_sums(variogram: Variogram, sources: Floats, weights: Floats, targets: Floats, accuracy: float) -> Floats:
    """Return `interpolated_sums` if a sample of them agrees with plain summation, and else the plain sums."""
    sums = interpolated_sums(variogram, sources, weights, targets, accuracy)
    rows = np.random.default_rng(0).integers(len(targets), size=_CHECKED)
    if np.abs(sums[rows] - dense_sums(variogram, sources, weights, targets[rows])).max() <= 0.7 * accuracy:
        return sums
    return dense_sums(variogram, sources, weights, targets)


def interpolated_sums(
    variogram: Variogram, sources: Floats, weights: Floats, targets: Floats, accuracy: float
) -> Floats:
    """Return `dense_sums` to within about the accuracy."""
    box = Region.around(targets)
    axes = np.flatnonzero(box.high > box.low).tolist()
    if len(sources) <= _FEW_SOURCES or not axes or len(targets) < _TARGETS_PER_NODE * _NODES ** len(axes):
        return dense_sums(variogram, sources, weights, targets)
    far = _far(variogram, sources, box)
    out = np.zeros(len(targets))
    if far.sum() > _FEW_SOURCES:
        series = _series(variogram, sources[far], weights[far], box, axes)
        if sum(np.abs(series.take([-2, -1], axis)).sum() for axis in range(len(axes))) < accuracy / _LEVELS:
            out = _evaluate(series, box, axes, targets)
            sources = sources[~far]
            weights = weights[~far]
    if len(sources) <= 2 * _FEW_SOURCES:
        return out + dense_sums(variogram, sources, weights, targets)
    longest = np.argsort(box.low - box.high)[:2]
    quarters = sum(2**k * (targets[:, axis] > 0.5 * (box.low + box.high)[axis]) for k, axis in enumerate(longest))
    for rows in (np.flatnonzero(quarters == quarter) for quarter in range(4)):
        if len(rows):
            sums = dense_sums if len(rows) == len(targets) else functools.partial(interpolated_sums, accuracy=accuracy)
            out[rows] += sums(variogram, sources, weights, targets.take(rows, axis=0))
    return out


def _far(variogram: Variogram, sources: Floats, box: Region) -> Flags:
    """Return the sources whose peak, and whose kink at the range if they have one, lie well outside the box."""
    far = np.ones(len(sources), bool)
    centre = 0.5 * (box.low + box.high)
    for term in variogram.terms:
        radius = np.linalg.norm(term.in_ranges(box.corners() - centre), axis=1).max()
        distances = np.linalg.norm(term.in_ranges(sources - centre), axis=1)
        far &= distances > _CLEARANCE * radius
        if term.shape.compact:
            far &= np.abs(distances - 1.0) > radius
    return far


def _series(variogram: Variogram, sources: Floats, weights: Floats, box: Region, axes: list[int]) -> Floats:
    nodes = np.tile(box.low, (_NODES ** len(axes), 1))
    shares = 0.5 + 0.5 * np.cos(_ANGLES)[np.indices((_NODES,) * len(axes)).reshape(len(axes), -1).T]
    nodes[:, axes] += shares * (box.high - box.low)[axes]
    series = dense_sums(variogram, sources, weights, nodes).reshape((_NODES,) * len(axes))
    for _ in axes:
        series = np.einsum("i...,ji->...j", series, _TO_SERIES)
    return series


def _evaluate(series: Floats, box: Region, axes: list[int], targets: Floats) -> Floats:
    """A grid has few distinct places along an axis, so the first and dearest axis is summed for those alone."""

    def polynomials(axis: int, places: Floats) -> Floats:
        x = 2.0 * (places - box.low[axis]) / (box.high - box.low)[axis] - 1.0
        return np.polynomial.chebyshev.chebvander(x, _NODES - 1).T

    distinct, which = np.unique(targets[:, axes[0]], return_inverse=True)
    values = np.einsum("ij,ik->jk", series.reshape(_NODES, -1), polynomials(axes[0], distinct)).take(which, axis=1)
    for axis in axes[1:]:
        values = np.einsum("ijk,ik->jk", values.reshape(_NODES, -1, len(targets)), polynomials(axis, targets[:, axis]))
    return values[0]
