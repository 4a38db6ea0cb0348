"""Conditional realisations in the users' units.

A solution draws a normal realisation y on the kriged scale, about the kriged mean m and with the variance s². Where the
map's distribution has another centre m̃, another deviation s̃ and Student's law T, each value keeps its rank:

    m̃ + s̃ T⁻¹(Φ((y - m) / s))
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.regions import Blocks, Region
from .._runtime.arrays import Floats
from .._runtime.monitor import Monitor
from .._solutions.base import Draws, Request
from .._solvers.system import EVALUATION_SHARE
from .points import sample_of, with_and_without_calibration
from .predictor import Fitted

_NUMBERS, _LARGEST_BATCH = 10_000_000, 100  # in a batch of realisations
_BLOCK = 16


@dataclass(frozen=True)
class Ensemble:
    """The realisations of some ``seed``, at ``places`` in the solver's coordinates, with their ``covariates``."""

    places: Floats
    covariates: Floats
    seed: int

    def batch(self, measurements: int) -> int:
        """Return how many are made at a time. It does not depend on the machine, so neither do they."""
        return min(max(_NUMBERS // (len(self.places) + measurements), 1), _LARGEST_BATCH)


class Simulator:
    """All that the realisations of an ensemble share."""

    def __init__(self, fitted: Fitted, ensemble: Ensemble, monitor: Monitor) -> None:
        self._fitted = fitted
        self._seed = ensemble.seed
        self._order = cKDTree(ensemble.places, _BLOCK).indices
        places = ensemble.places.take(self._order, axis=0)
        covariates = ensemble.covariates[self._order]
        tolerance = fitted.method.solver.tolerance
        draws = Draws(
            Request(Region.around(places), places[sample_of(len(places))], EVALUATION_SHARE * tolerance, False, None),
            Blocks(places, np.append(np.arange(0, len(places), _BLOCK), len(places))),
            fitted.problem.drift.columns(places, covariates),
            tolerance,
            fitted.solution.system.scale**0.5 / (fitted.problem.sites.spread or 1.0),
        )
        self._draw = fitted.solution.sampler(draws, monitor)
        self._measured = fitted.measured_at(places)
        self._local = None
        if not fitted.calibration.is_textbook:
            rows, plain = with_and_without_calibration(fitted, places, covariates, monitor.part(1.0, 1.0).quiet())
            self._local = plain[0], np.sqrt(np.maximum(plain[1], 1e-300)), rows[0], np.sqrt(rows[1])

    def realisations(self, first: int, count: int, monitor: Monitor) -> Floats:
        """Return a row for each of so many, from a number on. Each has a generator of its own."""
        problem = self._fitted.problem
        out = self._draw([np.random.default_rng([self._seed, first + number]) for number in range(count)], monitor)
        for row in out:
            monitor.report(1.0)
            values = problem.drift.level + (problem.sites.spread or 1.0) * row
            if self._local:
                mean, spread, centre, deviation = self._local
                values = centre + deviation * self._fitted.calibration.errors.law.from_normal((values - mean) / spread)
            values[self._measured[0]] = self._measured[1]
            row[self._order] = problem.transform.inverse(values)
        return out
