"""What the rows of a cokriging system tell about targets of the primary variable, and about its own sites."""

from __future__ import annotations

import functools
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._data.stack import Stack
from .._geometry.holding_out import Trials, beyond_buffers
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import SILENT, Monitor
from .._solvers.cholesky import Cholesky
from .._solvers.coregional import CoSystem
from .conditioning import Conditioner
from .held_out import HeldOut, krige_rows

_ANGLE = 0.6
_GROWTH, _SPARE, _LARGEST = 1.5, 100, 1024  # a group's view beside one target's, as in `groups`; and its targets
_LENT, _FEWEST_LENT = 32, 8  # rows that all the secondaries lend to a trial, and that each does at least

# The covariances of some rows with some targets
Towards = Callable[[Stack, Floats], Floats]


@dataclass(frozen=True)
class CoNeighbours:
    """`HoldsOut` for the primary of several variables. What was measured together with a hidden site is hidden too."""

    joint: CoSystem

    @functools.cached_property
    def _trees(self) -> list[cKDTree]:
        rows = self.joint.rows
        return [cKDTree(rows.points[rows.rows_of(k + 1)], balanced_tree=False) for k in range(len(self.joint.ties))]

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Cokrige each trial from its members, and from the nearest rows of each secondary that are not hidden."""
        rows = self.joint.rows
        members = [trials.members]
        for variable, (tie, tree) in enumerate(zip(self.joint.ties, self._trees), 1):
            buffers = np.maximum(tie.reach, tie.closeness * trials.buffers)
            count = max(_LENT // len(self._trees), _FEWEST_LENT)
            distances, found = beyond_buffers(tree, rows.points[trials.sites], buffers, count)
            is_lent = (distances > buffers[:, None]) & (np.diff(found, prepend=-1) != 0)
            members.append(np.where(is_lent, rows.rows_of(variable)[found], -1))
        columns = np.arange(self.joint.drift.shape[1])
        local = columns if trials.buffers.any() else np.append(0, columns[-len(self._trees) :])
        weights, means, moments = krige_rows(self.joint, rows.values, trials.sites, np.hstack(members), local, monitor)
        return HeldOut.of(trials, weights[:, : trials.members.shape[1]], rows.values, means, moments)


class CoConditioner:
    """A system with its factor. The secondaries' means are estimated within it, so only the primary's drift is left."""

    def __init__(self, system: CoSystem, factor: Cholesky, towards: Towards) -> None:
        self._towards = functools.partial(towards, system.rows)
        self._conditioner = Conditioner(factor, system.drift)
        self._own = own = system.drift.shape[1] - len(system.ties)
        information = self._conditioner.information
        self._others = np.linalg.pinv(information[own:, own:], hermitian=True)
        self._through = self._others @ information[own:, :own]
        self._inverse = np.linalg.pinv(information[:own, :own] - information[:own, own:] @ self._through, 1e-12, True)

    def explained(self, targets: Floats) -> Floats:
        """Return for each target `Conditioner.explained`, and then the entries of the inverse of the information."""
        own, others = np.hsplit(self._conditioner.explained(self._towards(targets)), [1 + self._own])
        own[:, 0] -= np.einsum("ij,jk,ik->i", others, self._others, others)
        own[:, 1:] -= np.einsum("ij,jk->ik", others, self._through)
        return np.hstack([own, np.tile(self._inverse.ravel(), (len(targets), 1))])


class CoMultiscale:
    """Does as `Multiscale`, with each variable lumped by itself, at one resolution."""

    def __init__(self, system: CoSystem, towards: Towards) -> None:
        from .multiscale import Multiscale

        self._system = system
        self._towards = towards
        self._views = [Multiscale(system.own(variable), lambda _: None) for variable in range(len(system.model.nugget))]

    def explained(self, targets: Floats) -> Floats:
        """Do as `CoConditioner.explained`. Targets that would see too much together are halved."""
        local = self._seen_from(targets)
        if len(targets) > _LARGEST or len(local.rows) > _GROWTH * len(self._seen_from(targets[:1]).rows) + _SPARE:
            order = np.argsort(targets[:, np.argmax(np.ptp(targets, axis=0))], kind="stable")
            return np.vstack([self.explained(targets[half]) for half in np.array_split(order, 2)])[np.argsort(order)]
        return CoConditioner(local, local.factor(SILENT), self._towards).explained(targets)

    def _seen_from(self, targets: Floats) -> CoSystem:
        seen = [view.seen_from(targets, _ANGLE) for view in self._views]
        points, noise, drift, sites = (
            np.concatenate([getattr(one, name) for one in seen]) for name in ("points", "noise", "drift", "sites")
        )
        rows = self._system.rows.take(sites)
        variable: Integers = np.repeat(np.arange(len(seen)), list(map(len, seen)))
        errors = np.where(sites < 0, noise + 1e-10, rows.errors)  # a lump is no site, and shares no nugget
        lumped = replace(
            rows, points=points, errors=errors, variable=variable, place=np.where(sites < 0, -1, rows.place)
        )
        return replace(self._system, rows=lumped, drift=drift)
