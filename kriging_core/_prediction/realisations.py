"""Conditional realisations: an unconditional one, plus the kriged difference between the data and its values there.

A. G. Journel, "Geostatistics for conditional simulation of ore bodies", Economic Geology 69 (1974), 673-687.
"""

from __future__ import annotations

import contextlib
from dataclasses import dataclass, replace

import numpy as np
from scipy.linalg import blas
from scipy.spatial import cKDTree

from .._data.transforms import Moments
from .._geometry.regions import Blocks, Region
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import Monitor
from .._runtime.resources import require_memory
from .._runtime.threads import run_all, spans
from .._solutions.base import Request
from .._solutions.dual import DualSolution
from .._solvers.direct import DirectOperator
from .._solvers.system import EVALUATION_SHARE, RESIDUAL_SHARE
from .._uncertainty.error_model import Stationary
from .points import at_places, sample_of
from .predictor import Fitted

_NUMBERS, _LARGEST_BATCH = 10_000_000, 100  # in a batch of realisations
_PAIRS_PER_TARGET = 60  # for each realisation: with fewer, one dense product for a batch beats a fast one for each
_MOST_FACTORED = 3000  # sites
_BLOCK, _DRAWN_AT_ONCE = 16, 8
_SLOWER_PER_PLACE = 1e-4  # seconds that numpy loses


@dataclass(frozen=True)
class Ensemble:
    """The realisations of some ``seed``, at ``places`` in the solver's coordinates, with their ``covariates``."""

    places: Floats
    covariates: Floats
    seed: int

    def batch(self, sites: int) -> int:
        """Return how many are made at a time. It does not depend on the machine, so neither do they."""
        return min(max(_NUMBERS // (len(self.places) + sites), 1), _LARGEST_BATCH)


def check(fitted: Fitted, places: int) -> None:
    """Refuse what cannot be simulated."""
    from .._uncertainty.sequential import bytes_per_place

    variogram = fitted.problem.variogram
    for is_wrong, message in (
        (fitted.problem.walls, "Simulation cannot go around BARRIERS. Leave them out."),
        (not variogram.decays, "Simulation needs a model with a sill. Set MODEL=auto, or give another VARIOGRAM."),
        (
            not isinstance(fitted.solution, DualSolution) or variogram.taper,
            "Simulation needs the global solution of one variable. Use METHOD=auto.",
        ),
        (
            not fitted.problem.transform.is_invertible,
            "Ones and zeros cannot be simulated. Simulate the values, and count those above the limit.",
        ),
    ):
        if is_wrong:
            raise KrigingError(message)
    needed = (places + len(fitted.solution.system)) * (150.0 + sum(map(bytes_per_place, variogram.terms)))
    require_memory(needed, f"Simulating {places:,} cells", "Raise PIXEL_SIZE, or give a MASK.")


class Simulator:
    """All that the realisations of an ensemble share."""

    def __init__(self, fitted: Fitted, ensemble: Ensemble, monitor: Monitor) -> None:
        from .._compiled.tree import take_up_kernels
        from .._uncertainty.sequential import Sequence

        take_up_kernels(_SLOWER_PER_PLACE * len(ensemble.places), monitor)
        self._fitted, self._seed, system = fitted, ensemble.seed, fitted.solution.system
        self._order = cKDTree(ensemble.places, _BLOCK).indices
        places = ensemble.places.take(self._order, axis=0)
        self._targets = Blocks(places, np.append(np.arange(0, len(places), _BLOCK), len(places)))
        self._drift = fitted.problem.drift.columns(places, ensemble.covariates[self._order])
        self._noise, terms = system.noise[np.argsort(system.sites)], system.variogram.terms
        everywhere = np.vstack([fitted.problem.sites.points, places])
        self._sequences = [Sequence(term, everywhere, part) for term, part in zip(terms, monitor.split(len(terms)))]
        self._centres: Floats | float = 0.0
        self._scales: Floats | float = 1.0
        if fitted.errors != Stationary():  # each departs from the kriged map by the local error, not by the variogram's
            plain, covariates = replace(fitted, errors=Stationary()), ensemble.covariates[self._order]
            self._centres, *moments = at_places(plain, places, covariates, True, monitor.part(1.0, 1.0).quiet())
            self._scales = np.sqrt(fitted.errors.factors(places, np.asarray(self._centres), Moments(*moments)))

    def realisations(self, first: int, count: int, monitor: Monitor) -> Floats:
        """Return a row for each of so many, from a number on."""
        fitted, sites = self._fitted, len(self._noise)
        problem, unit = fitted.problem, fitted.problem.sites.spread or 1.0
        drawn = self._unconditional(range(first, first + count), monitor.part(0.0, 0.3))
        drawn *= fitted.solution.system.scale**0.5 / unit
        out = drawn[:, sites:]
        out += self._kriged(problem.values - drawn[:, :sites], monitor.part(0.3, 1.0).quiet())
        for row in out:
            monitor.report(1.0)
            departures = problem.drift.level + unit * row - self._centres
            row[self._order] = problem.transform.inverse(self._centres + self._scales * departures)
        return out

    def _unconditional(self, numbers: range, monitor: Monitor) -> Floats:
        """Each has a generator of its own. The sites get their noise, and the targets that of a new measurement."""
        generators = [np.random.default_rng([self._seed, number]) for number in numbers]
        noise = np.append(self._noise, np.full(len(self._order), self._fitted.solution.system.variogram.nugget))
        spreads = np.sqrt(noise)
        parts, out = spans(len(numbers), _DRAWN_AT_ONCE, len(numbers)), np.empty((len(numbers), len(noise)))

        def white(part: slice) -> Floats:
            return np.column_stack([generator.standard_normal(len(noise)) for generator in generators[part]])

        def start(part: slice) -> None:
            for row, generator in zip(out[part], generators[part]):
                row[:] = generator.standard_normal(len(noise)) * spreads

        run_all(start, parts, monitor.part(0.0, 0.1))
        for sequence, step in zip(self._sequences, monitor.part(0.1, 1.0).split(len(self._sequences))):
            drawn = sequence.draw(run_all(white, parts, step.part(0.0, 0.2)), step.part(0.2, 1.0))
            for part in parts:
                out[part] += drawn.pop(0).T
        return out

    def _kriged(self, differences: Floats, monitor: Monitor) -> Floats:
        solution, tolerance, places = self._fitted.solution, self._fitted.method.solver.tolerance, self._targets.points
        is_dense = len(self._noise) <= _PAIRS_PER_TARGET * len(differences)
        request = Request(
            Region.around(places), places[sample_of(len(places))], EVALUATION_SHARE * tolerance, False, None
        )
        if is_dense and len(self._noise) <= _MOST_FACTORED:  # one factor then serves the whole batch
            with contextlib.suppress(UnstableSystem):
                solution = DualSolution(
                    DirectOperator(solution.system.take(np.argsort(solution.system.sites))).solve(
                        differences[0], tolerance, monitor.part(0.0, 0.0)
                    )
                )
        out, weights = np.empty((len(differences), len(places))), []
        for row, values, part in zip(out, differences, monitor.part(0.0, 0.3 if is_dense else 1.0).split(len(out))):
            solved = solution.with_values(values, RESIDUAL_SHARE * tolerance, part.part(0.0, 0.5))
            if solved.statistics.residual > tolerance:
                raise KrigingError(
                    "A realisation cannot be solved to TOLERANCE with this model. Give it a larger nugget."
                )
            if is_dense and isinstance(solved, DualSolution):
                row[:] = np.einsum("ij,j->i", self._drift, solved.coefficients)
                weights.append(solved.solved.weights)
            else:
                estimator = solved.estimator(request, part.part(0.5, 0.7))
                row[:] = estimator.combine(
                    [estimator.evaluators[0].run(self._targets, part.part(0.7, 1.0))], self._drift
                )[0]
        if weights:
            system, stacked = solution.system, np.asfortranarray(weights)

            def add(part: slice) -> None:
                out[:, part] += blas.dgemm(1.0, stacked, system.variogram.covariance(places[part], system.points).T)

            run_all(add, spans(len(places), 100_000 // len(system) + 16), monitor.part(0.3, 1.0))
        return out
