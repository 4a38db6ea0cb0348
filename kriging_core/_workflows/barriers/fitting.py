"""The variogram of greatest restricted likelihood, with the barriers in place and on a rough mesh."""

from __future__ import annotations

import cmath
import functools
import math
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np
from scipy import optimize

from ..._data.sites import Sites, extent
from ..._geometry.barriers.walls import Walls
from ..._geometry.frames import Embedding
from ..._geometry.spacing import Spacing
from ..._inference.candidates import FEWEST_SITES
from ..._inference.fixed import Fixed, fixed_numbers
from ..._inference.selection import rounded, select_variogram
from ..._runtime.monitor import Monitor
from ..._solvers.barriers.field import MATERN, ROUGH, Field, Posterior, Prior
from ..._variogram.model import Term, Variogram

_MOST_SITES, _FEWEST_THINNED = 2000, 30
_APART = 1.5  # the map's median distances. Crowds are thinned to that, or their closest pairs would rule the fit.
_SHORTEST, _LONGEST = 4.0, 4.0  # the range, in cells and in extents; a way round a barrier is longer than the extent
_BOUNDS = {"nugget": (-12.0, 5.0), "sill": (-12.0, 3.0)}
_CLOSE_ENOUGH, _STRIDE = 0.3, 0.7  # in logarithms: where a search ends, and the step of a parabola that refines it
_TRIED_STRETCH, _MOST_STRETCH = 0.5, 1.2  # logarithms of the longest range over the shortest
_SIGNIFICANT = 6.0  # the deviance that a direction must gain: chance gives two parameters that much once in twenty
_STEPS = 55  # about so many likelihoods are computed


def fit_with_barriers(
    sites: Sites, walls: Walls, given: Fixed, embedding: Embedding, monitor: Monitor
) -> tuple[Variogram, list[str]]:
    """Do as `select_variogram`."""
    fixed = fixed_numbers(given)
    if (
        not sites.spread
        or given.sill == 0.0
        or len(sites.values) < FEWEST_SITES
        or {"nugget", "sill", "range"} <= fixed.keys()
    ):
        plain, doubts = select_variogram(
            sites,
            replace(given, model="exponential", azimuth=given.azimuth or 0.0, ratio=given.ratio or 1.0),
            embedding,
            monitor,
        )
        return replace(plain, terms=tuple(replace(term, shape=MATERN) for term in plain.terms)), doubts
    monitor.report(0.0, "Fitting the variogram, with the barriers in place.")
    spacing, kept = Spacing(sites.points, embedding.centre(sites.origin)), np.ones(len(sites.values), bool)
    if spacing.is_crowded and (thinned := spacing.thinned(_FEWEST_THINNED, _APART * spacing.gap)).sum() >= FEWEST_SITES:
        kept = thinned if np.ptp(sites.values[thinned]) else kept
    kept[np.random.default_rng(0).permutation(np.flatnonzero(kept))[_MOST_SITES:]] = False
    best = rounded(_Search(sites.take(kept), walls, fixed, monitor).best().times(sites.spread**2))
    term = replace(best.terms[0], **{name: value for name, value in fixed.items() if name != "nugget"})  # type: ignore[arg-type]
    return Variogram(fixed.get("nugget", best.nugget), (term,)), []


class _Shape(NamedTuple):
    """A range, which is the geometric mean over the directions, and the anisotropy."""

    reach: float
    azimuth: float
    ratio: float


class _Candidate(NamedTuple):
    """Heavy tails overstate differences in ``deviance`` by the ``dispersion``."""

    deviance: float
    variogram: Variogram
    dispersion: float


class _Search:
    """Searches one number at a time: the logarithms of the nugget, of the rise over a spacing, and of the range.

    The data fix the first two whatever the range and the direction, so each search hardly disturbs the others.
    """

    def __init__(self, sites: Sites, walls: Walls, fixed: dict[str, float], monitor: Monitor) -> None:
        self._sites, self._walls, self._monitor, self._calls, self._size = (
            sites,
            walls,
            monitor,
            0,
            extent(sites.points),
        )
        self._fixed = {
            name: value / sites.spread**2 if name in ("nugget", "sill") else value for name, value in fixed.items()
        }
        self._rescale = "sill" not in fixed and not fixed.get("nugget") and not sites.errors.any()
        self._free = [name for name in _BOUNDS if name not in fixed and not (name == "sill" and self._rescale)]
        self._field, self._prior = functools.lru_cache(2)(self._field_for), functools.lru_cache(4)(self._prior_for)
        self._x = {"nugget": -2.0, "sill": -3.0}

    def best(self) -> Variogram:
        """Return the model, for standardised values."""
        fixed = self._fixed
        shape = _Shape(0.7 * self._size, fixed.get("azimuth", 0.0), fixed.get("ratio", 1.0))
        for name in self._free:
            self._x[name] = _least(lambda x, name=name: self._judged(shape, **{name: x}).deviance, *_BOUNDS[name])
        if "range" not in fixed:
            field = self._field(shape.azimuth, shape.ratio)
            longest = field.bounded(Term(MATERN, 1.0, _LONGEST * self._size)).range
            bounds = math.log(min(_SHORTEST * field.cell, 0.5 * longest)), math.log(longest)
            shape = shape._replace(
                reach=math.exp(_least(lambda x: self._refined(shape._replace(reach=math.exp(x))), *bounds))
            )
        if not {"azimuth", "ratio"} <= fixed.keys() and fixed.get("ratio") != 1.0:
            shape = self._directed(shape)
        for _ in range(2):
            self._refined(shape)
        return self._judged(shape).variogram

    def _directed(self, plain: _Shape) -> _Shape:
        """Return the foot of a paraboloid through three directions, if that is clearly likelier than none."""
        centre, turns = self._refined(plain._replace(ratio=1.0)), np.arange(3) * 60.0
        rises = (
            np.array([self._refined(_Shape(plain.reach, turn, math.exp(-_TRIED_STRETCH))) for turn in turns]) - centre
        )
        downhill = complex(-np.mean(rises * np.exp(2j * np.radians(turns))))
        azimuth = self._fixed.get("azimuth", math.degrees(cmath.phase(downhill)) / 2.0 % 180.0)
        slope = max((downhill * cmath.exp(-2j * math.radians(azimuth))).real, 0.0)
        stretch = min(_TRIED_STRETCH * slope / max(float(rises.mean()), 1e-9), _MOST_STRETCH)
        directed = _Shape(plain.reach, azimuth, self._fixed.get("ratio", math.exp(-stretch)))
        if "ratio" in self._fixed:
            return directed
        needed = _SIGNIFICANT * self._judged(plain).dispersion
        is_promising = 2.0 * slope * stretch / _TRIED_STRETCH > needed
        return directed if is_promising and self._refined(directed) < centre - needed else plain

    def _refined(self, shape: _Shape) -> float:
        """Move the nugget and the rise to the foot of a parabola, and return about the deviance there."""
        least = self._judged(shape).deviance
        for name in self._free:
            here = self._judged(shape).deviance if name != self._free[0] else least
            below, above = (
                self._judged(shape, **{name: self._x[name] + step}).deviance for step in (-_STRIDE, _STRIDE)
            )
            slope, curvature = 0.5 * (above - below), max(above + below - 2.0 * here, 1e-9)
            step = min(max(-slope / curvature, -1.5), 1.5)
            self._x[name] = float(np.clip(self._x[name] + _STRIDE * step, *_BOUNDS[name]))
            least = here + step * (slope + 0.5 * curvature * step)
        return least

    def _field_for(self, azimuth: float, ratio: float) -> Field:
        return Field(self._walls, self._sites.points, Term(MATERN, 1.0, 1.0, azimuth, ratio), ROUGH, self._progress())

    def _prior_for(self, term: Term) -> Prior:
        field = self._field(term.azimuth, term.ratio)
        return field.prior(field.bounded(term), self._progress())

    def _progress(self) -> Monitor:
        return self._monitor.part(self._calls / _STEPS, self._calls / _STEPS)

    def _judged(self, shape: _Shape, **changes: float) -> _Candidate:
        self._calls += 1
        sites, count, x = self._sites, len(self._sites.values), {**self._x, **changes}
        term = Term(MATERN, 1.0, self._fixed.get("range", shape.reach / math.sqrt(shape.ratio)), *shape[1:])
        field, prior = self._field(*shape[1:]), self._prior(term)
        spacings = term.range**2 * term.ratio * count / self._size**2
        rise = (float(np.mean(field.weights @ prior.scale**2)) or 1.0) / (1.0 + 0.25 * spacings)
        sill = self._fixed.get("sill", math.exp(x["sill"]) / rise)
        nugget = self._fixed.get("nugget", math.exp(x["nugget"]))
        noise = sites.noise(nugget, sites.spread**2)
        posterior = Posterior.of(
            field, prior, field.bounded(replace(term, sill=sill)).sill, noise, slice(None), self._progress()
        )
        columns = np.column_stack([sites.standardised, np.ones(count)])
        weights = posterior.solve(columns)[1]
        (squares, shared), (_, information) = np.einsum("ij,ik->jk", columns, weights)
        information = max(information, 1e-300)
        squares = max(squares - shared**2 / information, 1e-30)
        scale = squares / (count - 1) if self._rescale else 1.0
        deviance = posterior.factor.log_determinant - prior.log_determinant + np.log(posterior.noise).sum()
        deviance += math.log(information) + (count - 1) * math.log(scale) + squares / scale
        misses = (weights[:, 0] - weights[:, 1] * shared / information) ** 2
        dispersion = max(0.5 * float(misses.var() / (misses.mean() ** 2 or 1.0)), 1.0)
        return _Candidate(float(deviance), Variogram(nugget, (replace(term, sill=sill),)).times(scale), dispersion)


def _least(function: Callable[..., float], low: float, high: float) -> float:
    return float(
        optimize.minimize_scalar(function, bounds=(low, high), method="bounded", options={"xatol": _CLOSE_ENOUGH}).x
    )
