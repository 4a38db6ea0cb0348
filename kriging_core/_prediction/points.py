"""A surface at scattered targets."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._calibration.calibration import Calibration
from .._data.distribution import Distribution
from .._data.transforms import Moments
from .._geometry.regions import Blocks, Region
from .._runtime.accelerator import uses_kernels
from .._runtime.arrays import Floats, Integers
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .predictor import Fitted, Predictor, Targets, Wanted

_SAMPLE = 48  # targets on which a request's accuracy is checked


def at_points(fitted: Fitted, targets: Floats, covariates: Floats, error: bool, monitor: Monitor) -> Distribution:
    """Return the targets' distribution, with NaN for one that has no place. Without ``error``, ask it for the mean."""
    good = np.flatnonzero(np.isfinite(targets).all(axis=1))
    found = (
        at_places(fitted, fitted.place(targets[good]), covariates[good], error, monitor)
        if len(good)
        else np.zeros((4, 0))
    )
    rows = np.zeros((len(found), len(targets)))
    rows[0], rows[:, good] = np.nan, found
    return fitted.distribution(rows)


def at_places(fitted: Fitted, places: Floats, covariates: Floats, error: bool, monitor: Monitor) -> Floats:
    """Return the rows of that distribution, for places in the solver's coordinates."""
    targets = Targets(Region.around(places), places[sample_of(len(places))], Wanted(error))
    predictor = Predictor(fitted, targets, monitor.part(0.0, 0.3))
    blocks = Blocks.singly(places)
    order = np.arange(len(places))
    if predictor.needs_blocks and not uses_kernels():
        order = cKDTree(places, balanced_tree=False).indices
        blocks = Blocks.singly(places[order])
    elif predictor.needs_blocks:
        from .._compiled.pairs import tree_blocks
        from .._compiled.tree import build_tree

        tree = build_tree(places)
        blocks = tree_blocks(tree)
        order = tree.order
    rows = predictor(blocks, covariates[order], monitor.part(0.3, 1.0))
    out = np.empty_like(rows)
    out[:, order] = rows
    monitor.warn(*sorted(predictor.estimator.doubts))
    report_unreached(fitted, unreached(out[0], covariates), "targets", monitor)
    return out


def with_and_without_calibration(
    fitted: Fitted, places: Floats, covariates: Floats, monitor: Monitor
) -> tuple[Floats, Floats]:
    """Return `at_places`, and the same by the variogram alone. Their ratio rescales the errors of the system."""
    problem = fitted.problem
    uncorrected = replace(fitted, calibration=Calibration(bands=fitted.calibration.bands))
    plain = at_places(uncorrected, places, covariates[:, : len(problem.drift.centres)], True, monitor)
    rows = fitted.calibration.corrected(problem, places, plain[0], Moments(*plain[1:]))
    rows[1] += problem.drift.extrapolation_variance(covariates)
    return rows, plain


def sample_of(count: int, seed: int = 0) -> Integers:
    """Return the first and the last of some indices, and then a few at random."""
    return np.concatenate([[0, count - 1], np.random.default_rng(seed).integers(count, size=_SAMPLE - 2)])


def unreached(prediction: Floats, covariates: Floats) -> int:
    """Return how many targets got no prediction although they have their covariates."""
    return int(np.isfinite(covariates[np.isnan(prediction)]).all(axis=1).sum())


def report_unreached(fitted: Fitted, count: int, things: str, monitor: Monitor) -> None:
    """Log that number, if it is not zero."""
    monitor.report(1.0, Message(fitted.method.unreached, count=count, things=Message(things)) if count else "")
