"""What every kind of solution offers: of one variable or of several, global or local, in the open or round barriers.

All that lies above the solvers asks four things of a solution, and never which kind it is:

- `Solution.estimator`: the mean and the variance of a weighted sum of places, such as a point or a cell's mean;
- `Solution.held_out` and `Solution.leave_one_out`: the same for its own sites, with others hidden;
- `Solution.joint_errors`: how the errors of places vary together, as within a polygon;
- `Solution.sampler`: conditional realisations.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Callable, Protocol

import numpy as np

from .._data.transforms import Moments
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Blocks, Region
from .._products.base import Evaluator
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._solvers.operator import Statistics
from .._solvers.system import System
from .._uncertainty.held_out import HoldsOut
from .._uncertainty.interpolation import Smoothness
from .._uncertainty.joint import JointErrors

# Returns a row for each generator: a realisation of new measurements at the targets, in the system's units
Sampler = Callable[[list[np.random.Generator], Monitor], Floats]


@dataclass(frozen=True)
class Request:
    """Targets in a ``region``, of which ``sample`` are some, in the solver's coordinates.

    Their means are wanted to an ``accuracy``, with their ``moments`` or without. With a ``cell``, each target is the
    weighted sum over that cell's nodes.
    """

    region: Region
    sample: Floats
    accuracy: float
    moments: bool
    cell: AnyCell | None


@dataclass(frozen=True)
class Estimator:
    """How a request is answered, in the system's units.

    ``combine`` takes the results of the ``evaluators`` and the targets' drift. It returns their means and, if moments
    are wanted, `Conditioner.explained` and the inverse of the information. ``corrections`` takes a grid's axes, and
    yields cells with what is to be added to their means. ``doubts`` gathers warnings, from any thread. With
    ``smoothness``, the results of the last evaluator may be interpolated between the cells of a raster. Evaluators
    that wait for other machines name the ``threads`` that keep those busy.
    """

    evaluators: Sequence[Evaluator]
    combine: Callable[[list[Floats], Floats], tuple[Floats, ...]] = lambda results, drift: (results[0],)
    corrections: Callable[[Floats, Floats], Iterable[tuple[Integers, Floats]]] = lambda x, y: ()
    doubts: set[str] = field(default_factory=set)
    smoothness: Smoothness | None = None
    threads: int = 0


@dataclass(frozen=True)
class Draws:
    """Realisations at the ``targets`` of a ``request`` for means, which have these rows of the ``drift``.

    Each is solved to a ``tolerance``. A variance of 1 in the system is a standard deviation of ``unit`` in its values.
    """

    request: Request
    targets: Blocks
    drift: Floats
    tolerance: float
    unit: float


class Solution(HoldsOut, Protocol):
    """A solved system. It is a frozen dataclass, whose fields with ``compare=False`` can be made again if missing."""

    @property
    def system(self) -> System:
        """The system that was solved. With several variables, it is the primary's."""

    @property
    def statistics(self) -> Statistics:
        """How that went."""

    @property
    def coefficients(self) -> Floats | None:
        """Those of the drift, if all targets share them."""

    @property
    def weights(self) -> Floats | None:
        """Those of the dual form, if it has one: first one for each of the system's rows, then any secondaries'."""

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> Solution:
        """Return the solution for other values at the sites, and then any secondaries', with what this one prepared."""

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Prepare to answer a request."""

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments] | None:
        """Return the estimate of each of the system's rows from all the others, if that has a closed form."""

    def joint_errors(self, count: int, monitor: Monitor) -> JointErrors:
        """Prepare the covariances of the errors, for about so many places in all."""

    def sampler(self, draws: Draws, monitor: Monitor) -> Sampler:
        """Prepare to draw."""
