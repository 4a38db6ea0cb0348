"""ERROR_MODEL: a factor on the kriging variance at each place, and the law of an error over its standard deviation."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from .._data.student import NORMAL, Student
from .._data.transforms import Moments
from .._runtime.arrays import Floats, Integers


class Hidden(NamedTuple):
    """Targets that are ``sites`` in a validation, so that the error model must not learn from their values.

    Each has its leave-one-out residual with that one's variance, and the radius of a buffer that is hidden with it.
    """

    sites: Integers
    residuals: Floats
    variances: Floats
    buffers: Floats


class ErrorModel(Protocol):
    """It is a frozen dataclass, whose fields with ``compare=False`` serve validation alone."""

    @property
    def law(self) -> Student:
        """The law of an error over its standard deviation."""

    def factors(self, places: Floats, mean: Floats, moments: Moments, hidden: Hidden | None = None) -> Floats | float:
        """Return what the variances are multiplied by, given the estimates on the kriged scale."""


@dataclass(frozen=True)
class Stationary:
    """The `ErrorModel` with one ``factor`` everywhere. By default it is the textbook's."""

    factor: float = 1.0
    law: Student = NORMAL

    def factors(self, places: Floats, mean: Floats, moments: Moments, hidden: Hidden | None = None) -> float:
        """Return the factor."""
        return self.factor
