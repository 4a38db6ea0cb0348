"""What the rows of a cokriging system tell about targets of the primary variable."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from .._data.stack import Stack
from .._data.transforms import Moments
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import SILENT
from .._solvers.cholesky import Cholesky
from .._solvers.coregional import CoSystem
from .conditioning import Conditioner
from .variance import moments_of

_ANGLE = 0.6
_GROWTH, _SPARE, _LARGEST = 1.5, 100, 1024  # a group's view beside one target's, as in `groups`; and its targets


class Sharing:
    """Finds the targets that lie where only secondaries were measured. They share those measurements' nugget."""

    def __init__(self, system: CoSystem, reach: float) -> None:
        self._first, self._reach = len(system.rows.rows_of(0)), reach
        self._tree = (
            cKDTree(system.places[self._first :], balanced_tree=False) if len(system.places) > self._first else None
        )

    def places(self, targets: Floats) -> Integers:
        """Return each target's place, or -1."""
        if self._tree is None:
            return np.full(len(targets), -1)
        found = self._tree.query(targets, distance_upper_bound=self._reach)[1]
        return np.where(found < self._tree.n, self._first + found, -1)


class CoConditioner:
    """A system with its factor. The secondaries' means are estimated within it, so only the primary's drift is left."""

    def __init__(self, system: CoSystem, factor: Cholesky) -> None:
        self._system, self._factor, self._conditioner = system, factor, Conditioner(factor, system.drift)
        self._own, whole = system.drift.shape[1] - len(system.model.nugget) + 1, self._conditioner.information
        self._others = np.linalg.pinv(whole[self._own :, self._own :], hermitian=True)
        self._through = self._others @ whole[self._own :, : self._own]
        left = whole[: self._own, : self._own] - whole[: self._own, self._own :] @ self._through
        self.inverse = np.linalg.pinv(left, 1e-12, hermitian=True) if self._own else left

    def explained(self, targets: Floats, places: Integers) -> Floats:
        """Return `Conditioner.explained`, for targets that share the nugget of some places."""
        full = self._conditioner.explained(self._towards(targets, places))
        own, others = full[:, : 1 + self._own], full[:, 1 + self._own :]
        own[:, 0] -= np.einsum("ij,jk,ik->i", others, self._others, others)
        own[:, 1:] -= np.einsum("ij,jk->ik", others, self._through)
        return own

    def estimate(self, target: Floats, place: int, drift: Floats) -> tuple[float, Moments]:
        """Return the prediction of one target, with its moments."""
        system, places = self._system, np.array([place])
        whitened = self._factor.forward(
            np.column_stack([system.rows.values, self._towards(target[None], places), system.drift])
        )
        coefficients = np.linalg.lstsq(whitened[:, 2:], whitened[:, 0], rcond=None)[0]
        mean = whitened[:, 1] @ (whitened[:, 0] - whitened[:, 2:] @ coefficients) + drift @ coefficients[: self._own]
        prior = float(system.model.nugget[0, 0] + system.model.sills[:, 0, 0].sum())
        return float(mean), moments_of(prior, self.explained(target[None], places), drift[None], self.inverse)

    def _towards(self, targets: Floats, places: Integers) -> Floats:
        zeros = np.zeros(len(targets), np.int64)
        return self._system.rows.covariance(
            Stack(targets, zeros, zeros + 1.0, zeros, zeros, places), self._system.model
        )


class CoMultiscale:
    """Does as `Multiscale`, with each variable lumped by itself, at one resolution."""

    def __init__(self, system: CoSystem) -> None:
        from .multiscale import Multiscale

        self._system = system
        self._views = [Multiscale(system.own(variable), lambda _: None) for variable in range(len(system.model.nugget))]

    def explained(self, targets: Floats, places: Integers) -> Floats:
        """Return `CoConditioner.explained`, and then the entries of its inverse, for each target."""
        local = self._seen_from(targets)
        halves = np.argsort(targets[:, np.argmax(np.ptp(targets, axis=0))], kind="stable")
        if len(targets) > 1 and (
            len(targets) > _LARGEST or len(local.rows) > _GROWTH * len(self._seen_from(targets[:1]).rows) + _SPARE
        ):
            parts = np.vstack([self.explained(targets[half], places[half]) for half in np.array_split(halves, 2)])
            return parts[np.argsort(halves)]
        conditioner = CoConditioner(local, local.factor(SILENT))
        return np.hstack(
            [conditioner.explained(targets, places), np.tile(conditioner.inverse.ravel(), (len(targets), 1))]
        )

    def _seen_from(self, targets: Floats) -> CoSystem:
        seen = [view.seen_from(targets, _ANGLE) for view in self._views]
        points, noise, drift, sites = (
            np.concatenate([getattr(one, name) for one in seen]) for name in ("points", "noise", "drift", "sites")
        )
        rows, variable = self._system.rows.take(sites), np.repeat(np.arange(len(seen)), list(map(len, seen)))
        errors, place = np.where(sites < 0, noise + 1e-10, rows.errors), np.where(sites < 0, -1, rows.place)
        return CoSystem(
            replace(rows, points=points, errors=errors, variable=variable, place=place), self._system.model, drift
        )
