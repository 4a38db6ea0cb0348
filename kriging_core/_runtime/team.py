"""The processes that share one solve. Each holds its own rows of every vector, and all take the same steps."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from .arrays import Floats


@dataclass(frozen=True)
class Team:
    """This member's ``rank`` among so many. The default is a process that works alone.

    ``exchange`` takes a message for each member, waits for all the others, and returns the one from each.
    """

    rank: int = 0
    size: int = 1
    exchange: Callable[[Sequence[Any]], list[Any]] = list

    def gather(self, own: Any) -> list[Any]:
        """Return what each member gives."""
        return self.exchange([own] * self.size)

    def total(self, own: Floats | float) -> Floats:
        """Return the sum over the members. They all get the same bits, and so they all branch alike."""
        return np.asarray(np.sum(self.gather(own), axis=0))

    def largest(self, own: float) -> float:
        """Return the largest of the members' numbers."""
        return float(max(self.gather(own)))


ALONE = Team()
