"""The volumes between a surface and a base, with their errors.

With d the surface less the base, the volumes above and below are the integrals of max(d, 0) and max(-d, 0) over the
map. Each is taken as linear in the errors of the heights, with the probability that d has its sign as the slope. The
variance of such a weighted sum is that of block kriging. Where d is within its error of zero, the volume also depends
on how rough the ground is between the points. The most that this can add, E max(d, 0) - max(E d, 0), counts as one more
standard error.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import special

from .._geometry.polygons import Cut
from .._prediction.points import with_and_without_calibration
from .._prediction.predictor import Fitted
from .._prediction.zones import halved
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all
from .._uncertainty.joint import Piece
from .zones import extensions

_LEAST_KEPT = 0.01  # of a variance, after the extension variance is taken off


class Volume(NamedTuple):
    """A ``value`` for each zone, with its standard ``error``. Unless it ``is_signed``, it cannot be negative."""

    value: Floats
    error: Floats
    is_signed: bool = False

    def percentile(self, percent: float) -> Floats:
        """Return what the true volume stays below with some probability."""
        found = self.value + self.error * special.ndtri(0.01 * percent)
        return np.asarray(found if self.is_signed else np.maximum(found, 0.0))


@dataclass(frozen=True)
class Volumes:
    """What `Change.volumes` returns: an entry for each zone, which is NaN where it has no answer.

    Attributes
    ----------
    area, points, sampled_share, mapped_share
        As in `ZoneEstimates`. The volumes are those of the part that is mapped.
    above, below, net
        Each has its ``value``, its standard ``error`` and a method ``percentile``. They are areas times heights.

    Examples
    --------
    >>> net = Change(krige(wells), [[(20, 20), (60, 20), (60, 60), (20, 60)]], -5.0).volumes().net
    >>> bool(0.0 < net.percentile(5)[0] < net.value[0] < net.percentile(95)[0])
    True
    """

    area: Floats
    points: Floats
    sampled_share: Floats
    mapped_share: Floats
    above: Volume
    below: Volume
    net: Volume


class Heights(NamedTuple):
    """A surface at some ``places`` in its solver's coordinates.

    It has a ``mean`` there, and the ground lies a ``spread`` from that. ``factors`` take the system's errors to those.
    """

    places: Floats
    mean: Floats
    spread: Floats
    factors: Floats


def heights_of(fitted: Fitted, points: Floats, monitor: Monitor) -> Heights:
    """Return a surface without a transform or covariates at the users' points."""
    places = fitted.place(points)
    rows, plain = with_and_without_calibration(fitted, places, points[:, :0], monitor)
    ratios = np.nan_to_num(rows[1] / np.maximum(plain[1], 1e-300))
    signal = ratios * np.maximum(np.nan_to_num(plain[1]) - fitted.problem.variogram.nugget, 0.0)
    return Heights(places, rows[0], np.sqrt(signal), np.sqrt(ratios * fitted.solution.system.scale))


def slopes_of(changes: Floats, spreads: Floats, areas: Floats) -> tuple[Floats, float]:
    """Return the derivatives of the three volumes by each node's height, and the most that roughness adds.

    That is Σ a s (φ(z) - z Φ(-z)), where z = |d| / s.
    """
    areas = np.where(np.isfinite(changes), areas, 0.0)
    scores = np.nan_to_num(changes) / np.maximum(spreads, 1e-150)
    sizes = np.minimum(np.abs(scores), 30.0)
    excess = np.exp(-0.5 * sizes**2) / math.sqrt(2.0 * math.pi) - sizes * special.ndtr(-sizes)
    slopes = np.column_stack([special.ndtr(scores), -special.ndtr(-scores), np.ones(len(scores))])
    return areas[:, None] * slopes, float(np.sum(areas * spreads * excess))


def variances_of(fitted: Fitted, heights: Heights, weights: Floats, cut: Cut, monitor: Monitor) -> Floats:
    """Return the variance of the error of each column's weighted sum. The first places are the nodes of a cut."""
    loadings = weights * heights.factors[:, None]
    rows = np.flatnonzero(np.isfinite(heights.mean))
    if not (len(rows) and loadings.any()):
        return np.zeros(weights.shape[1])
    parts = halved(heights.places, rows)
    drift = fitted.problem.drift.columns(heights.places, weights[:, :0])
    joint = fitted.solution.joint_errors(len(rows), monitor.part(0.0, 0.1))

    def piece(part: Integers) -> Piece:
        return joint.piece(heights.places[part], drift[part], loadings[part], False)

    pieces = run_all(piece, parts, monitor.part(0.1, 0.8))
    rows = np.concatenate(parts)
    variances = joint.whole(heights.places[rows], drift[rows], loadings[rows], pieces, monitor.part(0.8, 1.0).quiet())
    excess = np.einsum("i,ij->j", extensions(fitted, cut), loadings[: len(cut.areas)] ** 2)
    return np.asarray(np.maximum(variances - excess, _LEAST_KEPT * variances))
