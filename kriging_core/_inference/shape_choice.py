"""The choice of one term's shape and anisotropy: the simplest that the data support."""

from __future__ import annotations

import functools
import math

from .._runtime.monitor import Monitor
from .._variogram.model import Variogram
from .._variogram.shapes import Shape
from .likelihood import Likelihood
from .sample import Sample
from .search import Candidate, Search
from .trials import Trials

FEWEST_FOR_TRIALS = 500
# To displace the most likely model, another must cut its squared error by this share plus so many standard errors.
_MATERIAL, _CLEARLY = 0.03, 2.0
_ISOTROPIC = {"azimuth": 0.0, "ratio": 1.0}
# The deviance that a shape must gain to be taken. On a small survey the likelihood can hardly tell them apart, and a
# wrong choice costs least with the first two (benchmarks/accuracy.py).
HANDICAPS = {
    Shape("exponential"): 0.0,
    Shape("matern", 1.0): 1.0,
    Shape("matern", 1.5): 2.0,
    Shape("matern", 2.5): 4.0,
    Shape("spherical"): 4.0,
    Shape("gaussian"): 5.0,
}
_ANISOTROPY_HANDICAP = 10.0  # Schwarz's criterion for two parameters and 150 sites
_MOST_DISPERSION = 4.0  # beyond this a few outliers set it, and it says little about the rest


class ShapeChoice:
    """The choice for a sample, with some parameters fixed."""

    def __init__(self, sample: Sample, fixed: dict[str, float]) -> None:
        self.sample, self.likelihood = sample, Likelihood(sample)
        planar = sample.points.shape[1] > 1 and fixed.get("ratio") != 1.0
        self._fixed = fixed if planar else {**_ISOTROPIC, **fixed}
        self._anisotropy_is_open = not {"azimuth", "ratio"} & self._fixed.keys()

    @functools.cached_property
    def trials(self) -> Trials:
        """The sample's trials across gaps."""
        return Trials.across_gaps(self.sample)

    def choose(self, shapes: list[Shape], monitor: Monitor) -> Candidate:
        """Find the anisotropy with the first shape, compare the shapes under it, and look again with the winner."""
        if len(shapes) == 1:
            return self._fit(shapes[0], None, monitor)
        parts = monitor.split(len(shapes) + 4)
        first = self._fit(shapes[0], None, monitor.part(0.0, 3.0 / len(parts)))
        held = {**self._fixed, "azimuth": first.term.azimuth, "ratio": first.term.ratio}
        others = [self._search(shape, held, None, part, first.deviance) for shape, part in zip(shapes[1:], parts[3:])]
        best = self._compare([first, *others])
        if best is first or held == self._fixed:
            return best
        return self._fit(best.term.shape, best.variogram, monitor.part(1.0 - 2.0 / len(parts), 1.0))

    def _search(
        self, shape: Shape, fixed: dict[str, float], near: Variogram | None, monitor: Monitor, rival: float = math.inf
    ) -> Candidate:
        calls = 0

        def check() -> None:
            nonlocal calls
            calls += 1
            monitor.report(calls / (calls + 8.0))

        return Search(self.sample, self.likelihood, shape, fixed).best(near, check, rival)

    def _fit(self, shape: Shape, near: Variogram | None, monitor: Monitor) -> Candidate:
        """Fit one shape, with anisotropy only if it is given or is clearly supported."""
        if not self._anisotropy_is_open:
            return self._search(shape, self._fixed, near, monitor)
        plain = self._search(shape, {**self._fixed, **_ISOTROPIC}, near, monitor.part(0.0, 0.4))
        if near is None or near.terms[0].ratio == 1.0:
            near = plain.variogram
        rival = plain.deviance - _ANISOTROPY_HANDICAP * self._dispersion(plain)
        stretched = self._search(shape, self._fixed, near, monitor.part(0.4, 1.0), rival)
        return stretched if stretched.deviance < rival else plain

    def _dispersion(self, candidate: Candidate) -> float:
        return min(self.likelihood.dispersion(candidate.variogram), _MOST_DISPERSION)

    def _compare(self, candidates: list[Candidate]) -> Candidate:
        """Return the most likely candidate, unless another clearly predicts better across the map's gaps."""
        dispersion = self._dispersion(candidates[0])
        likeliest = min(candidates, key=lambda one: one.deviance / dispersion + HANDICAPS.get(one.term.shape, 0.0))
        if len(self.sample) < FEWEST_FOR_TRIALS:
            return likeliest
        errors = [self.trials.squared_errors(candidate.variogram) for candidate in candidates]
        if len(errors[0]) < 2:
            return likeliest
        gains = [(1.0 - _MATERIAL) * errors[candidates.index(likeliest)] - error for error in errors]
        margins = [gain.mean() - _CLEARLY * gain.std() / math.sqrt(len(gain)) for gain in gains]
        return candidates[margins.index(max(margins))] if max(margins) > 0.0 else likeliest
