"""The fit at the distances that a map needs, and the second term that serves the others.

A map is made at the distances from its cells to the points. Where points crowd, the likelihood is ruled by far shorter
ones. So the main term is fitted to sites that are thinned to the map's distances, and a second to the inside of crowds.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.sites import Sites
from .._geometry.crowding import nearest
from .._runtime.arrays import Flags
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all
from .._variogram.model import Variogram
from .._variogram.shapes import Shape
from .likelihood import Likelihood
from .nested import ROUGH, NestedSearch, like
from .sample import Sample
from .search import LONGEST, SMOOTH_NUGGET
from .shape_choice import FEWEST_FOR_TRIALS, ShapeChoice
from .trials import Trials

FEWEST_SITES = 8  # for any fit
_FEWEST_THINNED, _FEWEST_TRIALS = 30, 100
_CROWD_REACH = 4.0  # the longest range of the term for crowds, in the distances of `Spacing.stride`
_FEW_REPEATS, _MOSTLY_SHARED = 0.95, 0.5
_STATION = 0.5  # the range of the term that a station's rows share, in the map's median distances
_WILD_REACH = 4.0  # the range of the term for wild values, in distances between neighbours
_BREADTH = 3
_ALONG_LINES = 25.0  # degrees
_MORE_NUGGET = (0.0, 0.3, 1.0)  # times the semivariance at the map's distance


def fit_scales(
    sample: Sample, shapes: list[Shape], fixed: dict[str, float], may_nest: bool, monitor: Monitor
) -> Variogram:
    """Return the model of a sample, with one term or, if it ``may_nest``, with two."""
    if not sample.spacing.is_crowded:
        return _fit_apart(sample, shapes, fixed, may_nest, monitor)
    stations = sample.sites.grouped(labels := sample.spacing.near_repeats())
    if not FEWEST_SITES <= len(stations.values) < _FEW_REPEATS * len(sample) or not np.ptp(stations.values):
        return _fit_apart(sample, shapes, fixed, may_nest, monitor)
    apart = Sample(stations, sample.last_range, sample.centre)
    best = _fit_apart(apart, shapes, fixed, may_nest, monitor)
    deviations = sample.sites.standardised - stations.standardised[np.unique(labels, return_inverse=True)[1]]
    within = float(np.sum(deviations**2 / sample.sites.shares)) / (len(sample) - len(apart))
    if not may_nest or len(best.terms) > 1 or within > _MOSTLY_SHARED * best.nugget:
        return best
    # The rows of a station agree, so most of what seemed to be noise is the station's own, and does not average out.
    shared = like(
        best.terms[0], ROUGH, (best.nugget - within) * float(stations.shares.mean()), _STATION * apart.spacing.gap
    )
    return Variogram(max(within, SMOOTH_NUGGET * best.sill), (*best.terms, shared))


def _fit_apart(
    sample: Sample, shapes: list[Shape], fixed: dict[str, float], may_nest: bool, monitor: Monitor
) -> Variogram:
    spacing = sample.spacing
    kept = spacing.thinned(_FEWEST_THINNED) if spacing.is_crowded else np.zeros(0, bool)
    if kept.sum() < FEWEST_SITES:
        choice = ShapeChoice(sample, fixed)
        best = choice.choose(shapes, monitor.part(0.0, 0.8 if may_nest else 1.0)).variogram
        return _with_wider_term(choice, best, monitor.part(0.8, 1.0)) if may_nest else best
    thinned = Sample(_pooled(sample.sites, kept, spacing.stride), sample.last_range, sample.centre)
    best = ShapeChoice(thinned, fixed).choose(shapes, monitor.part(0.0, 0.6)).variogram
    if not {"azimuth", "ratio"} & fixed.keys() and runs_along(best, spacing.line_azimuth):
        best = ShapeChoice(thinned, {**fixed, "ratio": 1.0}).choose(shapes, monitor.part(0.6, 0.7)).variogram
    if "nugget" in fixed:
        return best
    fitted = [_with_crowd_term(sample, best, may_nest, monitor.part(0.7, 0.9))]
    if not (may_nest and spacing.is_on_lines):
        return fitted[0]
    if best.terms[0].shape.is_smooth:  # it may read the slope across a track from the track's wiggles
        held = {"azimuth": best.terms[0].azimuth, "ratio": best.terms[0].ratio}
        fitted.append(ShapeChoice(thinned, {**fixed, **held}).choose([ROUGH], monitor.part(0.9, 1.0)).variogram)
    return _between_lines(sample, fitted)


def _pooled(sites: Sites, kept: Flags, reach: float) -> Sites:
    """Return some of the sites, each with the mean of those close round it. That steadies the fit to noisy values."""
    distances, found = (array[:, 0] for array in nearest(cKDTree(sites.points[kept]), sites.points, 1, reach))
    close = distances < reach
    means = np.bincount(found[close], sites.values[close]) / np.bincount(found[close])
    return replace(sites.take(kept), values=means)


def runs_along(variogram: Variogram, azimuth: float | None) -> bool:
    """Return whether a model's grain follows the survey's lines, where an error of each line would put it too."""
    turns = (
        abs((term.azimuth - (azimuth or 0.0) + 90.0) % 180.0 - 90.0) for term in variogram.terms if term.ratio < 1.0
    )
    return azimuth is not None and any(turn < _ALONG_LINES for turn in turns)


def _with_crowd_term(sample: Sample, main: Variogram, may_nest: bool, monitor: Monitor) -> Variogram:
    """What is a nugget between crowds may be shared within one. The main term stays as it is."""
    search, (spacing, semivariance) = NestedSearch(sample, Likelihood(sample), monitor), sample.neighbours
    plain = search.best([replace(main, nugget=nugget) for nugget in (main.nugget, semivariance)], {})
    if not may_nest:  # one nugget must then serve both, and too small a one makes the map swing
        return replace(main, nugget=max(main.nugget, plain.variogram.nugget))
    span, sill = (spacing, _CROWD_REACH * sample.spacing.stride), max(main.nugget, semivariance)
    terms = [
        like(main.terms[0], ROUGH, share * sill, reach) for reach in np.geomspace(*span, 4) for share in (0.2, 0.9)
    ]
    starts = [Variogram(0.5 * min(semivariance, sill), (*main.terms, term)) for term in terms]
    return search.better_than(plain, starts, {1: span}) or plain.variogram


def _between_lines(sample: Sample, fitted: list[Variogram]) -> Variogram:
    """Return the first model, unless another, or one with a larger nugget, predicts tracks better from other tracks.

    Each track has errors of its own, from its time or its instrument, which look like signal along it.
    """
    trials, lags = Trials.between_lines(sample), sample.spacing.stride * np.eye(2, sample.points.shape[1])
    candidates = list(fitted)
    for model in fitted:
        main = Variogram(model.nugget + model.sill - model.terms[0].sill, model.terms[:1])
        height = float(main.semivariance(lags).mean())
        # More nugget overstates the error near the tracks. Scaling all the way back would understate it far from them.
        candidates += [
            replace(main, nugget=main.nugget + share * height).times((1.0 + share) ** -0.5) for share in _MORE_NUGGET
        ]
    errors = run_all(trials.squared_errors, candidates)
    if len(errors[0]) < _FEWEST_TRIALS:
        return fitted[0]
    # Each trial has the same say, or those across the widest gaps would blur a map whose tracks agree where they meet.
    gains = [(errors[0] - error) / (errors[0] + error + 1e-300) for error in errors]
    return candidates[int(np.argmax([gain.mean() - gain.std() / math.sqrt(len(gain)) for gain in gains]))]


def _with_wider_term(choice: ShapeChoice, single: Variogram, monitor: Monitor) -> Variogram:
    sample, (term,) = choice.sample, single.terms
    if len(sample) < FEWEST_FOR_TRIALS:
        return single
    search, spacing = NestedSearch(sample, choice.likelihood, monitor), sample.neighbours[0]
    span, starts = (spacing, LONGEST * sample.extent / math.sqrt(term.ratio)), []
    for reach in np.geomspace(4.0 * spacing, max(0.3 * term.range, 8.0 * spacing), 3):
        short = replace(term.stretched([reach / term.range] * 2), range=reach)
        sill = float(single.semivariance(np.eye(1, sample.points.shape[1]) * reach / 3.0)[0]) - single.nugget
        long = replace(term.stretched([0.5 * sample.extent / term.range] * 2), range=0.5 * sample.extent, sill=0.7)
        for shape in dict.fromkeys([term.shape, Shape("matern", 1.5)]):
            starts.append(
                Variogram(
                    single.nugget + 1e-4 * sill, (replace(long, shape=ROUGH), replace(short, shape=shape, sill=sill))
                )
            )
    if (nested := search.better_than(search.best([single], {}), starts, {0: span, 1: span})) is None:
        return single
    before, after = (choice.trials.squared_errors(model) for model in (single, nested))
    if len(before) >= 2 and after.mean() > before.mean():
        return single
    # Two terms trade against each other, so it takes more of the data to pin them down.
    search = NestedSearch(sample, Likelihood(sample, _BREADTH), monitor.part(1.0, 1.0))
    return search.best([nested], {0: span, 1: span}).variogram


def with_wild_term(sample: Sample, variogram: Variogram, monitor: Monitor) -> Variogram:
    """Return a model that was fitted without some wild values, with a rough term for them.

    A smooth model rings round a wild value, and a nugget would flatten the map and hide a real hot spot.
    """
    main, spacing = variogram.terms[0], max(sample.neighbours[0], sample.spacing.gap)
    reach = _WILD_REACH * spacing
    starts = [replace(variogram, terms=(*variogram.terms, like(main, ROUGH, sill, reach))) for sill in (0.01, 0.1, 1.0)]
    nugget, search = max(variogram.nugget, 1e-12), NestedSearch(sample, Likelihood(sample), monitor)
    ranges = {len(variogram.terms): (reach, 1.01 * reach)}
    if sample.spacing.is_crowded:  # a value that its close neighbours contradict may well be noise to the map
        return search.best(starts, ranges).variogram
    return search.best(starts, ranges, (nugget, 1.01 * nugget)).variogram
