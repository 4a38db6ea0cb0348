"""Conditioning in compiled code. SciPy's LAPACK holds the GIL, so small systems are quicker here, on all cores."""

from __future__ import annotations

import numpy as np

from .._compiled.jit import LANES, kernel, merged
from .._runtime.arrays import Floats
from . import selection
from .factors import Factor, explain_each, factorise
from .groups import Groups
from .patches import NODES, Box, box_around, explain_patch, far_first
from .views import Model, View, taken

_MOST_COMPILED = 1200  # observations; LAPACK is quicker for more, unless the targets are a large part of the work
_AGREES = 2e-3  # of the variance, between a target of a patch and the same one by itself


@kernel
def explain_groups(model: Model, observations: View, groups: Groups, targets: Floats, out: Floats) -> None:
    """Set ``out`` as `Conditioner.explained` would, group by group. One that it cannot serve starts with NaN."""
    for group in range(len(groups.firsts) - 1):
        own = slice(groups.firsts[group], groups.firsts[group + 1])
        seen = slice(groups.starts[group], groups.starts[group + 1])
        view, box = (
            taken(observations, groups.places[seen], groups.rows[seen]),
            box_around(model.covariance, targets[own]),
        )
        if selection.may_pay(model, view, box.radii):
            kept = selection.informative(model, view, targets[own])
            view = taken(view, kept, kept)
        is_quicker = len(view.noise) <= _MOST_COMPILED + 4 * (own.stop - own.start)
        if not is_quicker or not _explain(model, view, box, targets[own], out[own]):
            out[own.start, 0] = np.nan


@merged
def _explain(model: Model, view: View, box: Box, targets: Floats, out: Floats) -> bool:
    """Set ``out`` for one group. Return False if a pivot vanishes."""
    order, far = far_first(model.covariance, view, box, len(targets))
    view = taken(view, order, order)
    factor, is_positive = factorise(model, view)
    if not is_positive:
        return False
    if far > 2 * NODES:
        explain_patch(model, view, factor, far, box, targets, out)
        if _agrees(model, view, factor, targets, out):
            return True
    explain_each(model, view, factor, targets, out)
    return True


@merged
def _agrees(model: Model, view: View, factor: Factor, targets: Floats, out: Floats) -> bool:
    """Check a patch at a few targets. A nearly singular system magnifies the error of its interpolation."""
    some, exact = np.empty((LANES, targets.shape[1])), np.empty((LANES, out.shape[1]))
    for lane in range(LANES):
        for axis in range(targets.shape[1]):
            some[lane, axis] = targets[lane * (len(targets) - 1) // (LANES - 1), axis]
    explain_each(model, view, factor, some, exact)
    for lane in range(LANES):
        miss = out[lane * (len(targets) - 1) // (LANES - 1), 0] - exact[lane, 0]
        if not abs(miss) <= _AGREES * (model.prior - exact[lane, 0]):
            return False
    return True
