"""All that is settled before a system is solved."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field, replace

from .._geometry.barriers.walls import Walls
from .._geometry.frames import Embedding, Frame
from .._geometry.spacing import Spacing
from .._runtime.arrays import Floats
from .._variogram.model import Variogram
from .drift import Drift
from .effects import Effects, Linear
from .sites import Sites
from .stack import Secondaries
from .transforms import Transform

_FEWEST_STATIONS = 12  # with fewer, each is a survey of its own


@dataclass(frozen=True)
class Problem:
    """Sites on the scale of a ``transform``, with the drift and the variogram that they are kriged by.

    With ``exact``, a target at a site gets the measured value. If it ``censors_zeros``, its field is latent, and a
    value of 0 says only that the field is at most 0. ``effects`` takes the users' covariates to the drift's, before a
    target goes to any cluster.
    """

    sites: Sites
    embedding: Embedding
    drift: Drift
    variogram: Variogram
    transform: Transform
    exact: bool = False
    walls: Walls | None = None
    secondaries: Secondaries | None = None
    censors_zeros: bool = False
    effects: Effects = field(default=Linear(), compare=False)

    @property
    def values(self) -> Floats:
        """The right-hand side: the sites' values, in standard deviations from the drift's level."""
        return (self.sites.values - self.drift.level) / (self.sites.spread or 1.0)

    @functools.cached_property
    def spacing(self) -> Spacing:
        """How the sites are spaced."""
        return Spacing(self.sites.points, self.embedding.centre(self.sites.origin))

    @functools.cached_property
    def _stations(self) -> Problem | None:
        if self.sites.on_lines:
            stations = self.sites.at_stations()
            return None if stations is self.sites else replace(self, sites=stations)
        if len(self.sites.values) <= _FEWEST_STATIONS:
            return None
        stations = self.sites.grouped(self.spacing.near_repeats())
        return replace(self, sites=stations) if _FEWEST_STATIONS <= len(stations.values) < len(self.values) else None

    def by_station(self) -> Problem:
        """Return the problem with near-repeats as repeats of one site, or with lines thinned to their stations."""
        return self._stations or self

    @property
    def measurements(self) -> int:
        """The number of sites, with those of any secondaries."""
        others = self.secondaries.variables if self.secondaries else ()
        return len(self.sites.values) + sum(len(one.values) for one in others)

    @property
    def frame(self) -> Frame:
        """The way from the users' coordinates to the solver's."""
        return Frame(self.embedding, self.sites.origin, self.sites.stretch)
