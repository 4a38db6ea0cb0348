"""Borehole samples of unequal length, as composites of one length.

Short samples are taken where the rock looks rich. Kriging counts each sample as one, and would overstate the grade.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .._runtime.arrays import Floats, Integers, as_numbers
from .._runtime.errors import KrigingError
from .measurements import Data

_ALIKE = 2.5  # a sample within this factor of the usual length stays whole


def composite(samples: Data, lengths: ArrayLike) -> tuple[Data, Integers]:
    """Return samples that each count by their length, and the row of the sample in the middle of each.

    The samples lie at their midpoints, and have all their numbers. A hole whose samples are about as long as is usual
    stays as it is. So does one whose samples only grow longer, as those of a soil core do. Any other is cut anew into
    pieces of the usual length, each with the mean of what it holds. A non-detect counts in that with half its limit.

    Examples
    --------
    >>> hole = Data([[0, 0, z] for z in (1.5, 3.25, 4.75, 7.5)], [1.0, 13.0, 1.0, 1.0])
    >>> composite(hole, [3.0, 0.5, 2.5, 3.0])[0].values.round(6).tolist()
    [1.0, 3.0, 1.0]
    """
    sizes = as_numbers(lengths, "lengths")
    if samples.points.shape[1] != 3 or sizes.shape != samples.values.shape or not (sizes > 0.0).all():
        raise KrigingError("Composites need samples with three coordinates, each with a length above zero.")
    ranked = np.sort(sizes)
    usual = ranked[np.searchsorted(np.cumsum(ranked), 0.5 * ranked.sum())]
    signs = np.zeros(len(sizes)) if samples.censored is None else samples.censored
    variances = np.zeros(len(sizes)) if samples.errors is None else samples.errors**2
    table = np.column_stack([samples.points, samples.values, variances, signs])
    parts, rows = [], []
    for run in _runs(samples.points, sizes):
        steps = np.diff(np.log(sizes[run]))
        is_graded = min(steps.max(initial=0.0), -steps.min(initial=0.0)) < 0.01
        if is_graded or (np.abs(np.log(sizes[run] / usual)) <= np.log(_ALIKE)).all():
            parts.append(table[run])
            rows.append(run)
        else:
            pieces, middles = _cut_anew(table[run], sizes[run], usual)
            parts.append(pieces)
            rows.append(run[middles])
    table, kept = np.vstack(parts), np.concatenate(rows)
    errors = None if samples.errors is None else np.sqrt(table[:, 4])
    censored = None if samples.censored is None else table[:, 5]
    return Data(table[:, :3], table[:, 3], samples.covariates[kept], errors, samples.space, censored), kept


def _runs(points: Floats, lengths: Floats) -> list[Integers]:
    """Return the rows of each unbroken stretch of a hole. Holes that lean are followed in the order of the rows."""
    places, hole_of = np.unique(points[:, :2], axis=0, return_inverse=True)
    hole_of = hole_of.ravel()
    are_plumb = 2 * len(places) <= len(points)
    order = np.lexsort((points[:, 2], hole_of)) if are_plumb else np.arange(len(points))
    is_break = np.linalg.norm(np.diff(points[order], axis=0), axis=1) > 1.1 * (lengths[order][1:] + lengths[order][:-1])
    return np.split(order, np.flatnonzero(is_break | (are_plumb & (np.diff(hole_of[order]) != 0))) + 1)


def _cut_anew(table: Floats, lengths: Floats, usual: float) -> tuple[Floats, Integers]:
    """Return the means over pieces of about the usual length, and the sample in the middle of each."""
    along = np.append(0.0, np.cumsum(lengths))
    cuts = np.linspace(0.0, along[-1], max(round(along[-1] / usual), 1) + 1)
    overlaps = np.maximum(np.minimum(cuts[1:, None], along[1:]) - np.maximum(cuts[:-1, None], along[:-1]), 0.0)
    weights = overlaps / overlaps.sum(axis=1, keepdims=True)
    values, variances, signs = table[:, 3:].T
    middles = 0.5 * (cuts[1:] + cuts[:-1])
    centres = 0.5 * (along[1:] + along[:-1])
    ends = [table[0, :3] + (table[0, :3] - table[1, :3]) * centres[0] / (centres[1] - centres[0])]
    ends.append(table[-1, :3] + (table[-1, :3] - table[-2, :3]) * 0.5 * lengths[-1] / (centres[-1] - centres[-2]))
    axes = np.vstack([ends[0], table[:, :3], ends[1]]).T
    places = [np.interp(middles, np.r_[0.0, centres, along[-1]], axis) for axis in axes]
    sides = np.trunc(np.round(np.einsum("ij,j->i", weights, signs), 9))  # a limit stays one if all its piece is
    halved = np.where((signs < 0) & (sides[:, None] == 0), 0.5 * values, values)
    pieces = np.column_stack([*places, np.sum(weights * halved, axis=1), np.sum(weights**2 * variances, axis=1), sides])
    return pieces, np.searchsorted(along, middles) - 1
