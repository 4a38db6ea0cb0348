"""COVARIATE_MODEL: the way from the users' covariates to the columns of the drift."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from .._runtime.arrays import Flags, Floats
from .._runtime.monitor import Monitor
from .sites import Sites


class Effects(Protocol):
    """It takes ``count`` covariates, of which it uses those that are ``kept``."""

    @property
    def count(self) -> int:
        """The number of the users' covariates."""

    @property
    def kept(self) -> tuple[int, ...]:
        """The places of those that are used."""

    @property
    def use(self) -> str:
        """How they are used: "linear", "learnt" or "unused"."""

    @property
    def names(self) -> list[str]:
        """The name of each column."""

    def columns(self, covariates: Floats, monitor: Monitor) -> Floats:
        """Return the columns at some targets, with NaN where a covariate that is used is missing.

        One more column than the drift has is a standard error, as in `Drift.extrapolation_variance`.
        """

    def for_map(self, sites: Sites, nugget: float) -> Sites:
        """Return the sites with the columns that the map is solved with."""

    def unseen(self, sites: Sites, are_hidden: Flags, monitor: Monitor) -> Floats:
        """Return the sites' columns as they would be without the values of some."""


@dataclass(frozen=True)
class Linear:
    """The textbook's `Effects`, in which each covariate that is kept is a column."""

    count: int = 0
    kept: tuple[int, ...] = ()
    use: str = "linear"

    @property
    def names(self) -> list[str]:
        """They count from 1."""
        return [f"covariate {index + 1}" for index in self.kept]

    def columns(self, covariates: Floats, monitor: Monitor) -> Floats:
        """Return those that are kept."""
        return covariates if len(self.kept) == self.count else np.take(covariates, np.array(self.kept, int), axis=1)

    def unseen(self, sites: Sites, are_hidden: Flags, monitor: Monitor) -> Floats:
        """The columns do not depend on the values."""
        return sites.covariates

    def for_map(self, sites: Sites, nugget: float) -> Sites:
        """A site has the columns of a target at its place."""
        return sites
