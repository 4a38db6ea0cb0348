"""What every kind of solution offers: global, local, or on a lattice."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Callable, Protocol

from .._data.transforms import Moments
from .._geometry.rectangular_cells import AnyCell
from .._geometry.regions import Region
from .._products.base import Evaluator
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._solvers.operator import Statistics
from .._solvers.system import System
from .._uncertainty.sparing import Smoothness


@dataclass(frozen=True)
class Request:
    """Targets in a ``region``, of which ``sample`` are some, in the solver's coordinates.

    Their means are wanted to an ``accuracy``, over a ``cell`` if there is one, and with their ``moments`` or without.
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
    ``smoothness``, the results of the last evaluator may be interpolated between the cells of a raster.
    """

    evaluators: Sequence[Evaluator]
    combine: Callable[[list[Floats], Floats], tuple[Floats, ...]]
    corrections: Callable[[Floats, Floats], Iterable[tuple[Integers, Floats]]] = lambda x, y: ()
    doubts: set[str] = field(default_factory=set)
    smoothness: Smoothness | None = None


class Solution(Protocol):
    """A solved system. It is a frozen dataclass, whose fields with ``compare=False`` can be made again if missing."""

    @property
    def system(self) -> System:
        """The system that was solved."""

    @property
    def statistics(self) -> Statistics:
        """How that went."""

    @property
    def coefficients(self) -> Floats | None:
        """Those of the drift, if all targets share them."""

    def with_values(self, values: Floats, allowed: float, monitor: Monitor) -> Solution:
        """Return the solution for other values at the sites, with what this one prepared."""

    def estimator(self, request: Request, monitor: Monitor) -> Estimator:
        """Prepare to answer a request."""

    def leave_one_out(self, monitor: Monitor) -> tuple[Floats, Moments] | None:
        """Return the estimate of each of the system's rows from all the others, if that has a closed form."""

    def heaviest_sites(self, count: int) -> Floats:
        """Return the places of the largest weights, if there are any."""
