"""What the rows of a cokriging system tell about targets of the primary variable, and about its own sites."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from .._geometry.holding_out import Trials, beyond_buffers
from .._runtime.arrays import Floats
from .._runtime.monitor import SILENT, Monitor
from .._solvers.coregional import CoSystem
from .conditioning import Conditioner
from .held_out import HeldOut, krige_rows

_INFORMING, _EXTREME = 1500, 8  # rows that tell the drift: at random, and at each end of each of its columns
_LENT, _FEWEST_LENT = 32, 8  # rows that all the secondaries lend to a trial, and that each does at least


@dataclass(frozen=True)
class CoNeighbours:
    """`HoldsOut` for the primary of several variables.

    If it ``hides_tied`` rows, what was measured together with a hidden site is hidden too.
    """

    joint: CoSystem
    hides_tied: bool = True

    @functools.cached_property
    def _trees(self) -> list[cKDTree]:
        rows = self.joint.rows
        return [cKDTree(rows.points[rows.rows_of(k + 1)], balanced_tree=False) for k in range(len(self.joint.ties))]

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Cokrige each trial from its members, and from the nearest rows of each secondary that are not hidden."""
        rows = self.joint.rows
        members = [trials.members]
        for variable, (tie, tree) in enumerate(zip(self.joint.ties, self._trees), 1):
            buffers = np.maximum(tie.reach, tie.closeness * trials.buffers) if self.hides_tied else None
            count = max(_LENT // len(self._trees), _FEWEST_LENT)
            distances, found = beyond_buffers(tree, rows.points[trials.sites], buffers, count)
            is_lent = (distances > (-1.0 if buffers is None else buffers[:, None])) & (np.diff(found, prepend=-1) != 0)
            members.append(np.where(is_lent, rows.rows_of(variable)[found], -1))
        columns = np.arange(self.joint.drift.shape[1])
        local = columns if trials.buffers.any() else np.append(0, columns[-len(self._trees) :])
        weights, means, moments = krige_rows(self.joint, rows.values, trials.sites, np.hstack(members), local, monitor)
        return HeldOut.of(trials, weights[:, : trials.members.shape[1]], rows.values, means, moments)


class OtherMeans:
    """The secondaries' means, whose errors are counted here, so that only the primary's drift is left."""

    def __init__(self, information: Floats, secondaries: int) -> None:
        self._own = own = len(information) - secondaries
        self._others = np.linalg.pinv(information[own:, own:], hermitian=True)
        self._through = self._others @ information[own:, :own]
        self.inverse = np.linalg.pinv(information[:own, :own] - information[:own, own:] @ self._through, 1e-12, True)

    @classmethod
    def from_sample(cls, system: CoSystem) -> OtherMeans:
        """Take the information of some rows of each variable. It is less than all give, and yet leaves little error."""
        rng, variables = np.random.default_rng(0), len(system.model.nugget)
        parts = [rng.permutation(system.rows.rows_of(one))[: _INFORMING // variables] for one in range(variables)]
        primary = system.drift[system.rows.rows_of(0)]
        for column in primary.T[np.ptp(primary, axis=0) > 0.0]:
            order = np.argsort(column)
            parts += [order[:_EXTREME], order[-_EXTREME:]]
        rows = np.unique(np.concatenate(parts))
        some = replace(system, rows=system.rows.take(rows), drift=system.drift[rows])
        return cls(Conditioner(some.factor(SILENT), some.drift).information, len(system.ties))

    def taken_out(self, explained: Floats) -> Floats:
        """Return `Conditioner.explained` for the primary's drift, from that for all the columns."""
        own, others = np.hsplit(explained, [1 + self._own])
        lost = np.einsum("ij,jk,ik->i", others, self._others, others)
        return own - np.column_stack([lost, np.einsum("ij,jk->ik", others, self._through)])
