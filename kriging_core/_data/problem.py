"""All that is settled before a system is solved."""

from __future__ import annotations

from dataclasses import dataclass

from .._geometry.frames import Embedding, Frame
from .._geometry.spacing import Spacing
from .._runtime.arrays import Floats
from .._variogram.model import Variogram
from .drift import Drift
from .sites import Sites
from .transforms import Transform


@dataclass(frozen=True)
class Problem:
    """Sites on the scale of a ``transform``, with the drift and the variogram that they are kriged by.

    With ``exact``, a target at a site gets the measured value. No prediction passes the ``bounds``. ``warnings`` are
    those of posing and of solving it.
    """

    sites: Sites
    embedding: Embedding
    drift: Drift
    variogram: Variogram
    transform: Transform
    exact: bool = False
    bounds: tuple[float | None, float | None] = (None, None)
    warnings: tuple[str, ...] = ()

    @property
    def values(self) -> Floats:
        """The right-hand side: the sites' values, in standard deviations from the drift's level."""
        return (self.sites.values - self.drift.level) / (self.sites.spread or 1.0)

    def spacing(self) -> Spacing:
        """Return how the sites are spaced."""
        return Spacing(self.sites.points, self.embedding.centre(self.sites.origin))

    @property
    def frame(self) -> Frame:
        """The way from the users' coordinates to the solver's."""
        return Frame(self.embedding, self.sites.origin, self.sites.stretch)
