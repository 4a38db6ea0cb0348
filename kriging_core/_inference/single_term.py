"""The likeliest variogram of one term: its shape, and a direction if the data clearly have one."""

from __future__ import annotations

import copy
import math
from dataclasses import replace
from typing import Any

import numpy as np

from .._geometry.regions import Region
from .._runtime.monitor import SILENT, Monitor
from .._variogram.model import Term, Variogram
from .._variogram.shapes import Shape
from .likelihood import Likelihood
from .search import LAST_STRETCH, LEAST_RATIO, NUGGET, ROUGH, SMOOTH_NUGGET, Candidate, Search, like, rise

# The deviance that a shape must gain to be taken. On a small survey the likelihood can hardly tell them apart, and a
# wrong choice costs least with the first two (benchmarks/accuracy.py).
HANDICAPS = {
    ROUGH: 0.0,
    Shape("matern", 1.0): 1.0,
    Shape("matern", 1.5): 2.0,
    Shape("matern", 2.5): 4.0,
    Shape("spherical"): 4.0,
    Shape("gaussian"): 5.0,
}
TWO_MORE = 10.0  # the deviance that a direction or a second term must gain: Schwarz's criterion for 150 sites
_MOST_DISPERSION = 4.0  # beyond this a few outliers set it, and it says little about the rest
_STREAKED = 0.2  # the ratio of a direction that seems to have under half of this, as a track or a plume makes it
_ALONG_LINES = 25.0  # degrees
ISOTROPIC = {"azimuth": 0.0, "ratio": 1.0}


def single_terms(
    likelihood: Likelihood, shapes: list[Shape], fixed: dict[str, float], lines: float | None, monitor: Monitor
) -> list[Variogram]:
    """Return the likeliest model of one term, and then that of the first shape, with any direction and without.

    The direction is found with the first shape, the shapes are compared under it, and the winner looks again.
    """
    if likelihood.sample.points.shape[1] == 1 or fixed.get("ratio") == 1.0:
        fixed = {**ISOTROPIC, **fixed}
    is_open = not ISOTROPIC.keys() & fixed.keys()

    def with_direction(plain: Candidate, monitor: Monitor) -> Candidate:
        nonlocal is_open
        rival = plain.deviance - TWO_MORE * min(plain.dispersion, _MOST_DISPERSION)
        found = one_term(likelihood, plain.variogram.terms[0].shape, fixed, plain.variogram, monitor, rival)
        term = found.variogram.terms[0]
        if found.deviance >= rival or runs_along(found.variogram, lines):
            return plain
        if not _suits_the_bulk(likelihood, found.variogram):
            is_open = False  # for every other shape too
            return plain
        if term.ratio >= 0.5 * _STREAKED:
            return found
        widened = {**fixed, "azimuth": term.azimuth, "ratio": _STREAKED}
        return one_term(likelihood, term.shape, widened, None, monitor.part(1.0, 1.0))

    isotropic = {**ISOTROPIC, **fixed} if is_open else fixed
    parts = monitor.split(len(shapes) + 3 if len(shapes) > 1 else 2)
    plain = one_term(likelihood, shapes[0], isotropic, None, parts[0])
    first = with_direction(plain, parts[1]) if is_open else plain
    held = {**fixed, "azimuth": first.variogram.terms[0].azimuth, "ratio": first.variogram.terms[0].ratio}
    found = [
        first,
        *(one_term(likelihood, one, held, None, part, first.deviance) for one, part in zip(shapes[1:], parts[2:])),
    ]
    found.sort(
        key=lambda one: (
            one.deviance / min(first.dispersion, _MOST_DISPERSION) + HANDICAPS.get(one.variogram.terms[0].shape, 0.0)
        )
    )
    if found[0] is not first and held != fixed:
        best = found[0].variogram
        found[0] = one_term(likelihood, best.terms[0].shape, isotropic, best, parts[-2])
        found[0] = with_direction(found[0], parts[-1]) if is_open else found[0]
    return [one.variogram for one in (found[0], first, plain)]


def _suits_the_bulk(likelihood: Likelihood, directed: Variogram) -> bool:
    """Return whether a direction also suits the values without their extremes. One plume can rule the likelihood."""
    bulk = copy.copy(likelihood.sample)
    bulk.values = np.clip(bulk.values, *np.quantile(bulk.values, [0.1, 0.9]))
    if np.ptp(likelihood.sample.values) < 4.0 * np.ptp(bulk.values) or not np.ptp(bulk.values):
        return True
    (term,) = directed.terms
    round_term = like(term, term.sill, term.range * math.sqrt(term.ratio), term.shape)
    search = Search(Likelihood(bulk), [NUGGET, (0, "sill"), *([(0, "range")] if directed.decays else [])])
    along, without = (search.best([replace(directed, terms=(one,))], SILENT) for one in (term, round_term))
    return along.deviance < without.deviance


def one_term(
    likelihood: Likelihood,
    shape: Shape,
    fixed: dict[str, float],
    near: Variogram | None,
    monitor: Monitor,
    rival: float = math.inf,
) -> Candidate:
    """Return the likeliest model of one shape, from one that is ``near`` it, or else from a coarse grid."""
    sample = likelihood.sample
    spacing, semivariance = sample.neighbours
    last = [sample.last_range] if sample.last_range else []
    if not shape.decays:  # any range will do that leaves room for the covariance
        narrowest = Term(shape, 1.0, 1.0, ratio=math.exp(-LAST_STRETCH) if last else LEAST_RATIO)
        fixed = {**fixed, "range": narrowest.bounded(Region.around(sample.points).diagonal).range}
    numbers: dict[str, Any] = {name: value for name, value in fixed.items() if name != "nugget"}
    reaches = [fixed["range"]] if "range" in fixed else np.geomspace(3.0 * spacing, sample.extent, 5).tolist()
    terms = [Term(shape, 1.0, reach, **dict.fromkeys(last, reach)) for reach in reaches]
    # Where the least nugget stands in for the real one, it pins the range, and the search cannot find its way out.
    terms = [term for term in terms if not shape.is_smooth or rise(term, spacing) > 100.0 * SMOOTH_NUGGET] or terms[:1]
    starts = [
        Variogram(share * semivariance, (replace(term, sill=(1.0 - share) * semivariance / rise(term, spacing)),))
        for term in terms
        for share in (0.1, 0.6, 0.97)
    ][:: 1 if likelihood.is_exact else 2]  # a larger sample has fewer false optima
    turns = [{"azimuth": turn} for turn in range(0, 180, 30)] if "ratio" in fixed else [{}]
    starts = [
        Variogram(fixed.get("nugget", one.nugget), (replace(one.terms[0], **{**turn, **numbers}),))
        for one in ([near] if near else starts)
        for turn in turns
    ]
    free = [(0, name) for name in ("nugget", "sill", "range", "azimuth", "ratio", *last) if name not in fixed]
    return Search(likelihood, free).best(list(dict.fromkeys(starts)), monitor, rival)


def runs_along(variogram: Variogram, azimuth: float | None) -> bool:
    """Return whether a model's grain follows the survey's lines, where an error of each line would put it too."""
    turns = (
        abs((term.azimuth - (azimuth or 0.0) + 90.0) % 180.0 - 90.0) for term in variogram.terms if term.ratio < 1.0
    )
    return azimuth is not None and any(turn < _ALONG_LINES for turn in turns)
