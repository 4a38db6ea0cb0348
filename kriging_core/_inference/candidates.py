"""The candidates of the automatic fit, with the likeliest first.

A map is made at the distances from its cells to the points. Where points crowd, the likelihood is ruled by far shorter
ones. So the main term is fitted to sites that are thinned to the map's distances, and a second to the inside of crowds.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.sites import Sites
from .._geometry.crowding import nearest
from .._runtime.arrays import Flags
from .._runtime.monitor import Monitor
from .._variogram.model import Term, Variogram
from .._variogram.shapes import Shape
from .judge import best_of
from .likelihood import Likelihood
from .sample import Sample
from .search import NUGGET, ROUGH, SMOOTH_NUGGET, Candidate, Search, like, rise
from .single_term import TWO_MORE, single_terms

FEWEST_SITES = 8  # for any fit
_FEWEST_THINNED, _FEWEST_NESTED = 30, 500


def fit_scales(
    sample: Sample, shapes: list[Shape], fixed: dict[str, float], may_nest: bool, monitor: Monitor
) -> Variogram:
    """Return the model of a sample, with one term or, if it ``may_nest``, with two. Each station counts once."""
    labels = sample.spacing.near_repeats() if sample.spacing.is_crowded else np.arange(len(sample))
    stations = sample.sites.grouped(labels)
    has_stations = FEWEST_SITES <= len(stations.values) < 0.95 * len(sample) and np.ptp(stations.values)
    apart = Sample(stations, sample.last_range, sample.centre) if has_stations else sample
    best = best_of(apart, _candidates(apart, shapes, fixed, may_nest, monitor.part(0.0, 0.95)), monitor.part(0.95, 1.0))
    if not (has_stations and may_nest and len(best.terms) == 1):
        return best
    deviations = sample.sites.standardised - stations.standardised[np.unique(labels, return_inverse=True)[1]]
    within = float(np.sum(deviations**2 / sample.sites.shares)) / (len(sample) - len(apart))
    if within > 0.5 * best.nugget:
        return best
    # The rows of a station agree, so most of what seemed to be noise is the station's own, and does not average out.
    shared = like(best.terms[0], (best.nugget - within) * float(stations.shares.mean()), 0.5 * apart.spacing.gap)
    return Variogram(max(within, SMOOTH_NUGGET * best.sill), (*best.terms, shared))


def _candidates(
    sample: Sample, shapes: list[Shape], fixed: dict[str, float], may_nest: bool, monitor: Monitor
) -> list[Variogram]:
    spacing = sample.spacing
    kept = spacing.thinned(_FEWEST_THINNED) if spacing.is_crowded else np.zeros(0, bool)
    is_thinned = kept.sum() >= FEWEST_SITES
    likelihood = Likelihood(
        Sample(_pooled(sample.sites, kept, spacing.stride), sample.last_range, sample.centre) if is_thinned else sample
    )
    singles = single_terms(
        likelihood, shapes, fixed, spacing.line_azimuth, monitor.part(0.0, 0.75 if may_nest or is_thinned else 1.0)
    )
    if not is_thinned:
        may_nest &= len(sample) >= _FEWEST_NESTED
        nested = _wider(likelihood, singles[0], monitor.part(0.75, 1.0)) if may_nest else []
        if not (nested or singles[0].terms[0].shape.is_smooth):  # a rough term neither swings nor fails in gaps
            return singles[:1]
        return [*(_mean_of(singles[1], one) for one in nested), *nested, *singles[:2]]
    rough = singles[-1]
    if "nugget" in fixed:
        return [singles[0], rough]
    first = _with_crowd_term(Likelihood(sample), singles[0], may_nest, monitor.part(0.75, 1.0))
    first = replace(first, nugget=max(first.nugget, SMOOTH_NUGGET * first.sill))  # no error map is finer than the solve
    found = [first, replace(first, terms=(*rough.terms, *first.terms[1:]))]
    # Each track has errors of its own, which look like signal along it. A larger nugget then maps the ground better. It
    # overstates the error near the tracks, but scaling all the way back would understate it far from them.
    mains = (first, rough) if first.terms[0].shape.is_smooth else (first,)
    for main in mains if may_nest and sample.is_on_tracks else ():
        main = Variogram(main.nugget + main.sill - main.terms[0].sill, main.terms[:1])
        height = main.nugget + main.sill * rise(main.terms[0], spacing.stride)
        found += [replace(main, nugget=main.nugget + more * height).times((1.0 + more) ** -0.5) for more in (0, 0.3, 1)]
    return found


def _pooled(sites: Sites, kept: Flags, reach: float) -> Sites:
    """Return some of the sites, each with the mean of those close round it. That steadies the fit to noisy values."""
    distances, found = (array[:, 0] for array in nearest(cKDTree(sites.points[kept]), sites.points, 1, reach))
    close = distances < reach
    return replace(sites.take(kept), values=np.bincount(found[close], sites.values[close]) / np.bincount(found[close]))


def _nested(
    likelihood: Likelihood,
    plain: Candidate,
    starts: list[Variogram],
    terms: list[int],
    longest: float | None,
    monitor: Monitor,
) -> list[Variogram]:
    """Return the likeliest model like the starts, with the nugget and some terms free, if it beats a plain one."""
    names = ["sill", "range", *starts[0].terms[0].last_ranges]
    search = Search(likelihood, [NUGGET, *((index, name) for index in terms for name in names)], longest)
    nested = search.best(starts, monitor, plain.deviance - TWO_MORE)
    return [nested.variogram] if plain.deviance - nested.deviance > TWO_MORE * nested.dispersion else []


def _with_crowd_term(likelihood: Likelihood, main: Variogram, may_nest: bool, monitor: Monitor) -> Variogram:
    """What is a nugget between crowds may be shared within one. The main term stays as it is."""
    spacing, semivariance = likelihood.sample.neighbours
    plain = Search(likelihood, [NUGGET]).best([main, replace(main, nugget=semivariance)], monitor.part(0.0, 0.3))
    if not may_nest:  # one nugget must then serve both, and too small a one makes the map swing
        return replace(main, nugget=max(main.nugget, plain.variogram.nugget))
    longest = 4.0 * likelihood.sample.spacing.stride
    starts = [
        Variogram(0.5 * semivariance, (*main.terms, like(main.terms[0], share * max(main.nugget, semivariance), reach)))
        for reach in np.geomspace(spacing, longest, 4)
        for share in (0.2, 0.9)
    ]
    return [*_nested(likelihood, plain, starts, [1], longest, monitor.part(0.3, 1.0)), plain.variogram][0]


def _wider(likelihood: Likelihood, single: Variogram, monitor: Monitor) -> list[Variogram]:
    """Return a long rough term beside a short one, if that is clearly likelier than a single term."""
    sample, (term,) = likelihood.sample, single.terms
    spacing = sample.neighbours[0]

    def resized(shape: Shape, sill: float, reach: float) -> Term:
        return replace(term.stretched([reach / term.range] * 2), shape=shape, sill=sill, range=reach)

    starts = [
        Variogram(
            single.nugget,
            (resized(ROUGH, 0.7, 0.5 * sample.extent), resized(shape, term.sill * rise(term, reach / 3.0), reach)),
        )
        for reach in np.geomspace(4.0 * spacing, max(0.3 * term.range, 8.0 * spacing), 3)
        for shape in dict.fromkeys([term.shape, Shape("matern", 1.5)])
    ]
    return _nested(
        likelihood, Search(likelihood, []).best([single], monitor.part(0.0, 0.0)), starts, [0, 1], None, monitor
    )


def _mean_of(rough: Variogram, nested: Variogram) -> Variogram:
    """Return the mean of a rough model and one of `_wider`. Their rough terms become one, with the same sill and slope.

    The likelihood gives two terms to the two scales that have the most pairs, and wide gaps need those between.
    """
    (single,), (long, short) = rough.terms, nested.terms
    sill = single.sill + long.sill
    reach = sill / (single.sill / single.range + long.sill / long.range)
    merged = replace(long.stretched([reach / long.range] * 2), sill=sill, range=reach)
    return Variogram(rough.nugget + nested.nugget, (merged, short)).times(0.5)


def with_wild_term(sample: Sample, variogram: Variogram, monitor: Monitor) -> Variogram:
    """Return a model that was fitted without some outliers, with a rough term for them.

    A smooth model rings round an outlier, and a nugget would flatten the map and hide a real hot spot. A short term
    suits noisy values. On smooth ground it loses the ground's own pattern, so a long one is taken if it clearly
    predicts a typical site better.
    """
    free = [(len(variogram.terms), "sill")]
    if sample.spacing.is_crowded:  # a value that its close neighbours contradict may well be noise to the map
        free.append(NUGGET)
    search = Search(Likelihood(sample), free)
    main = variogram.terms[0]
    short_term = like(main, 0.3, 4.0 * max(sample.neighbours[0], sample.spacing.gap))
    long_term = like(main, 0.3, 0.5 * sample.extent, Shape("matern", 0.4))  # so rough that hardly a weight is negative
    starts = (replace(variogram, terms=(*variogram.terms, term)) for term in (short_term, long_term))
    short, long = (search.best([start], part) for start, part in zip(starts, monitor.split(2)))
    return (long if np.median(np.abs(long.errors)) < 0.7 * np.median(np.abs(short.errors)) else short).variogram
