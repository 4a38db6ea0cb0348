"""The choice of a model and of anisotropy: the simplest that the data support."""

from __future__ import annotations

import math

from .._data.sites import Sites, extent
from .._runtime.monitor import Monitor
from .._variogram.model import LAST_RANGES, Term, Variogram
from .._variogram.shapes import Shape
from .fixed import Fixed, fixed_numbers
from .gap_trials import GapTrials
from .likelihood import Likelihood
from .sample import Sample
from .search import Candidate, Search

_FEWEST = 8  # sites, for any fit
_FEWEST_FOR_TRIALS = 500
# To displace the most likely model, another must cut its squared error by this share plus so many standard errors.
_MATERIAL, _CLEARLY = 0.03, 2.0
_DIGITS = 5
_ISOTROPIC = {"azimuth": 0.0, "ratio": 1.0}
# The deviance that a shape must gain to be taken. On a small survey the likelihood can hardly tell them apart, and a
# wrong choice costs least with the first two (benchmarks/accuracy.py).
_HANDICAPS = {
    Shape("exponential"): 0.0,
    Shape("matern", 1.0): 1.0,
    Shape("matern", 1.5): 2.0,
    Shape("matern", 2.5): 4.0,
    Shape("spherical"): 4.0,
    Shape("gaussian"): 5.0,
}
_SHAPES = {
    "auto": list(_HANDICAPS),
    "power": [Shape("power", exponent / 8.0) for exponent in (4, 1, 2, 3, 5, 6, 7)],
    "matern": [Shape("matern", nu) for nu in (1.5, 0.5, 0.75, 1.0, 2.5)],
}
_ANISOTROPY_HANDICAP = 10.0  # Schwarz's criterion for two parameters and 150 sites
_MOST_DISPERSION = 4.0  # beyond this a few outliers set it, and it says little about the rest


def select_variogram(
    sites: Sites, given: Fixed, last_range: str | None, monitor: Monitor
) -> tuple[Variogram, list[str]]:
    """Return the model for the sites, and any warnings about it. The same sites always give the same model.

    ``last_range`` names the range that the last axis has of its own. Given and returned ranges are unstretched.
    """
    shapes, numbers = _SHAPES.get(given.model, [Shape(given.model)]), fixed_numbers(given)
    if sites.spread == 0.0 or given.sill == 0.0:
        return _default(sites, shapes[0], numbers, last_range), []
    sizes_given = {"nugget", "sill", "range", last_range or "range"} <= numbers.keys()
    if sizes_given and len(shapes) == 1 and (given.ratio == 1.0 or {"azimuth", "ratio"} <= numbers.keys()):
        return _default(sites, shapes[0], numbers, last_range), []
    if len(sites.values) < _FEWEST:
        doubt = (
            f"A variogram cannot be fitted to fewer than {_FEWEST} sites. What was not given has its default: no "
            "nugget, the values' variance as the sill, and the points' extent as the range. Give VARIOGRAM to choose."
        )
        return _default(sites, shapes[0], numbers, last_range), [] if sizes_given else [doubt]

    monitor.report(0.0, "Fitting the variogram.")
    variance = sites.spread**2
    fixed = {name: value / variance if name in ("nugget", "sill") else value for name, value in numbers.items()}
    fixed.update({name: fixed[name] * sites.stretch[-1] for name in LAST_RANGES if name in fixed})
    best = _Selection(Sample(sites, last_range), fixed).choose(shapes, monitor).variogram
    (term,) = best.stretched(1.0 / sites.stretch).terms
    term = term if term.shape.decays else term.with_range(1.0)
    found = {"nugget": best.nugget * variance, "sill": term.sill * variance, "range": term.range, **term.last_ranges}
    found = {name: float(f"{value:.{_DIGITS}g}") for name, value in found.items()}
    found.update(azimuth=round(term.azimuth, 2), ratio=round(term.ratio, 4))
    return _build(term.shape, {**found, **numbers}), []


def _default(sites: Sites, shape: Shape, numbers: dict[str, float], last_range: str | None) -> Variogram:
    variance = float(f"{sites.spread**2:.{_DIGITS}g}")
    nugget = variance if numbers.get("sill") == 0.0 else 0.0
    reach = float(f"{extent(sites.points) or 1.0:.{_DIGITS}g}")
    if not shape.decays:
        variance, reach = float(f"{variance / reach:.{_DIGITS}g}"), 1.0
    last = {last_range: float(f"{reach / sites.stretch[-1]:.{_DIGITS}g}")} if last_range else {}
    return _build(shape, {"nugget": nugget, "sill": variance, "range": reach, **last, **numbers})


def _build(shape: Shape, numbers: dict[str, float]) -> Variogram:
    return Variogram(numbers.pop("nugget"), (Term(shape, **numbers),))


class _Selection:
    def __init__(self, sample: Sample, fixed: dict[str, float]) -> None:
        self._sample, self._likelihood = sample, Likelihood(sample)
        planar = sample.points.shape[1] > 1 and fixed.get("ratio") != 1.0
        self._fixed = fixed if planar else {**_ISOTROPIC, **fixed}
        self._anisotropy_is_open = not {"azimuth", "ratio"} & self._fixed.keys()

    def choose(self, shapes: list[Shape], monitor: Monitor) -> Candidate:
        """Find the anisotropy with the first shape, compare the shapes under it, and look again with the winner."""
        if len(shapes) == 1:
            return self._fit(shapes[0], None, monitor)
        parts = monitor.split(len(shapes) + 4)
        first = self._fit(shapes[0], None, monitor.part(0.0, 3.0 / len(parts)))
        held = {**self._fixed, "azimuth": first.term.azimuth, "ratio": first.term.ratio}
        others = [self._search(shape, held, None, part) for shape, part in zip(shapes[1:], parts[3:])]
        best = self._compare([first, *others])
        if best is first or held == self._fixed:
            return best
        return self._fit(best.term.shape, best.variogram, monitor.part(1.0 - 2.0 / len(parts), 1.0))

    def _search(self, shape: Shape, fixed: dict[str, float], near: Variogram | None, monitor: Monitor) -> Candidate:
        calls = 0

        def check() -> None:
            nonlocal calls
            calls += 1
            monitor.report(calls / (calls + 8.0))

        return Search(self._sample, self._likelihood, shape, fixed).best(near, check)

    def _fit(self, shape: Shape, near: Variogram | None, monitor: Monitor) -> Candidate:
        """Fit one shape, with anisotropy only if it is given or is clearly supported."""
        if not self._anisotropy_is_open:
            return self._search(shape, self._fixed, near, monitor)
        plain = self._search(shape, {**self._fixed, **_ISOTROPIC}, near, monitor.part(0.0, 0.4))
        if near is None or near.terms[0].ratio == 1.0:
            near = plain.variogram
        stretched = self._search(shape, self._fixed, near, monitor.part(0.4, 1.0))
        penalty = _ANISOTROPY_HANDICAP * self._dispersion(plain)
        return stretched if stretched.deviance + penalty < plain.deviance else plain

    def _dispersion(self, candidate: Candidate) -> float:
        return min(self._likelihood.dispersion(candidate.variogram), _MOST_DISPERSION)

    def _compare(self, candidates: list[Candidate]) -> Candidate:
        """Return the most likely candidate, unless another clearly predicts better across the map's gaps."""
        dispersion = self._dispersion(candidates[0])
        likeliest = min(candidates, key=lambda one: one.deviance / dispersion + _HANDICAPS.get(one.term.shape, 0.0))
        if self._sample.total < _FEWEST_FOR_TRIALS:
            return likeliest
        trials = GapTrials(self._sample)
        errors = [trials.squared_errors(candidate.variogram) for candidate in candidates]
        if len(errors[0]) < 2:
            return likeliest
        gains = [(1.0 - _MATERIAL) * errors[candidates.index(likeliest)] - error for error in errors]
        margins = [gain.mean() - _CLEARLY * gain.std() / math.sqrt(len(gain)) for gain in gains]
        return candidates[margins.index(max(margins))] if max(margins) > 0.0 else likeliest
