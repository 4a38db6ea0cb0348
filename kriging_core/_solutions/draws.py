"""Conditioning by kriging: an unconditional draw, plus the kriged difference between the data and its values there.

    realisation(x) = draw(x) + Σ λᵢ(x) (valueᵢ - drawᵢ)

A. G. Journel, "Geostatistics for conditional simulation of ore bodies", Economic Geology 69 (1974), 673-687.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from numpy.random import Generator

from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .._solvers.system import RESIDUAL_SHARE
from .._variogram.model import Term
from .base import Draws, Solution

_DRAWN_AT_ONCE = 8
_SLOWER_PER_PLACE = 1e-4  # seconds that numpy loses


class Unconditional:
    """Draws for some rows, which lie at the ``places`` that are numbered in ``at``.

    Each is its ``noise``, plus one independent field of each term for each of that term's ``loadings``, by which the
    field is multiplied in every row. One variable has the single loading 1.
    """

    def __init__(
        self,
        terms: Sequence[Term],
        loadings: Sequence[Sequence[Floats | float]],
        places: Floats,
        at: Integers | slice,
        noise: Callable[[Generator], Floats],
        monitor: Monitor,
    ) -> None:
        from .._compiled.tree import take_up_kernels
        from .._uncertainty import sequential

        take_up_kernels(_SLOWER_PER_PLACE * len(places), monitor)
        sequences = [sequential.Sequence(term, places, part) for term, part in zip(terms, monitor.split(len(terms)))]
        self._fields = [(sequence, loading) for sequence, own in zip(sequences, loadings) for loading in own]
        self._count = len(places)
        self._at = at
        self._noise = noise

    def __call__(self, generators: list[Generator], monitor: Monitor) -> Floats:
        """Return a row for each generator."""
        parts = spans(len(generators), _DRAWN_AT_ONCE, len(generators))
        out = np.array(run_all(self._noise, generators, monitor.part(0.0, 0.1)))

        def white(part: slice) -> Floats:
            return np.column_stack([generator.standard_normal(self._count) for generator in generators[part]])

        for (sequence, loading), step in zip(self._fields, monitor.part(0.1, 1.0).split(len(self._fields))):
            drawn = sequence.draw(run_all(white, parts, step.part(0.0, 0.2)), step.part(0.2, 1.0))
            for part in parts:
                out[part] += loading * drawn.pop(0)[self._at].T
        return out


@dataclass(frozen=True)
class ByKriging:
    """The `Sampler` of a ``solution`` for some ``values``. The ``unconditional`` rows are those, then the targets."""

    solution: Solution
    values: Floats
    draws: Draws
    unconditional: Unconditional

    @classmethod
    def of(cls, solution: Solution, values: Floats, draws: Draws, monitor: Monitor) -> ByKriging:
        """Return the sampler of one variable. The sites get their own noise, and the targets the nugget."""
        system = solution.system.take(np.argsort(solution.system.sites))
        spreads = np.sqrt(np.append(system.noise, np.full(len(draws.drift), system.variogram.nugget)))
        terms = system.variogram.terms
        unconditional = Unconditional(
            terms,
            [[1.0]] * len(terms),
            np.vstack([system.points, draws.targets.points]),
            slice(None),
            lambda generator: spreads * generator.standard_normal(len(spreads)),
            monitor,
        )
        return cls(solution, values, draws, unconditional)

    def __call__(self, generators: list[Generator], monitor: Monitor) -> Floats:
        """Return a row for each generator."""
        drawn = self.unconditional(generators, monitor.part(0.0, 0.3))
        drawn *= self.draws.unit
        at_data, at_targets = np.hsplit(drawn, [len(self.values)])
        at_targets += self.kriged(self.values - at_data, monitor.part(0.3, 1.0).quiet())
        return at_targets

    def kriged(self, differences: Floats, monitor: Monitor) -> Floats:
        """Return the kriged map of each row of differences."""
        out = np.empty((len(differences), len(self.draws.drift)))
        for row, values, part in zip(out, differences, monitor.split(len(out))):
            estimator = self.solved(values, part.part(0.0, 0.5)).estimator(self.draws.request, part.part(0.5, 0.7))
            sums = [evaluator.run(self.draws.targets, part.part(0.7, 1.0)) for evaluator in estimator.evaluators]
            row[:] = estimator.combine(sums, self.draws.drift)[0]
        return out

    def solved(self, values: Floats, monitor: Monitor) -> Solution:
        """Return the solution for one row of differences."""
        solved = self.solution.with_values(values, RESIDUAL_SHARE * self.draws.tolerance, monitor)
        if solved.statistics.residual > self.draws.tolerance:
            raise KrigingError("A realisation cannot be solved to TOLERANCE with this model. Give it a larger nugget.")
        return solved
