"""Sites predicted with others hidden: many small kriging systems, solved together by numpy alone."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from .._data.transforms import Moments
from .._geometry.barriers.walls import Sight, Walls
from .._geometry.holding_out import Trials
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .._solvers.coregional import CoSystem
from .._solvers.system import System
from .variance import moments_of

_JITTER = 1e-11
_ENTRIES_AT_ONCE = 600_000


class HeldOut(NamedTuple):
    """The predictions of some ``trials``, each ``offset`` + Σ ``weights`` × the values of its members.

    The offset holds all that does not come from the members, such as the trend and the secondaries. The ``moments`` are
    those of a new measurement, in the system's units.
    """

    trials: Trials
    weights: Floats
    offset: Floats
    moments: Moments

    @classmethod
    def of(cls, trials: Trials, weights: Floats, values: Floats, means: Floats, moments: Moments) -> HeldOut:
        """Return the predictions that are ``means`` if the sites have these ``values``."""
        return cls(trials, weights, means - np.einsum("ij,ij->i", weights, values[trials.members]), moments)

    def means(self, values: Floats) -> Floats:
        """Return the predictions, given a value for every site."""
        return self.offset + np.einsum("ij,ij->i", self.weights, values[self.trials.members])

    def residuals(self, values: Floats) -> Floats:
        """Return the trials' own values less their predictions."""
        return values[self.trials.sites] - self.means(values)


class HoldsOut(Protocol):
    """What can predict sites with others hidden. Every solution can, and so can a system that is not solved yet."""

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Predict each trial's site from all that is not hidden with it. Some trials may be passed over."""


@dataclass(frozen=True)
class Neighbours:
    """`HoldsOut` for one variable, with a value for each row of the system. Members behind ``walls`` do not count."""

    system: System
    values: Floats
    walls: Walls | None = None

    def held_out(self, trials: Trials, monitor: Monitor) -> HeldOut:
        """Krige each trial from its members."""
        rows = np.full(len(self.system) + 1, -1)  # the last is for the member -1
        rows[self.system.sites] = np.arange(len(self.system))
        targets = rows[trials.sites]
        members = rows[trials.members]
        if self.walls:
            is_seen = Sight(self.walls, self.system.points).sees(self.system.points[targets], members) & (members >= 0)
            members = np.where(is_seen | ~is_seen.any(axis=1, keepdims=True), members, -1)
        local = np.arange(self.system.drift.shape[1] if trials.buffers.any() else min(self.system.drift.shape[1], 1))
        weights, means, moments = krige_rows(self.system, self.values, targets, members, local, monitor)
        return HeldOut.of(trials, weights, self.values[rows[:-1]], means, moments)


def krige_rows(
    system: System | CoSystem, values: Floats, targets: Integers, members: Integers, local: Integers, monitor: Monitor
) -> tuple[Floats, Floats, Moments]:
    """Return the weights, the means and the moments of kriging some of a system's rows, each from its members.

    Only the ``local`` columns of the drift are estimated by each trial, as a few close members can tell a constant but
    no slope. The rest is the least-squares trend of all the rows.
    """
    drift = system.drift[:, local]
    parts = run_all(
        lambda part: kriging_weights(system, drift, targets[part], members[part]), batches_of(members), monitor
    )
    weights, variance, lagrange = map(np.concatenate, zip(*parts))
    information = np.einsum("ij,ik->jk", system.drift, system.drift)
    coefficients = np.linalg.solve(information + _JITTER * np.eye(len(information)), values @ system.drift)
    trend = np.einsum("ij,j->i", system.drift, coefficients)
    means = trend[targets] + np.einsum("ij,ij->i", weights, values[members] - trend[members])
    return weights, means, Moments(variance, lagrange)


def batches_of(members: Integers) -> list[slice]:
    """Return the rows of a table of members whose systems are solved together."""
    return spans(len(members), _ENTRIES_AT_ONCE // members.shape[1] ** 2 + 1, 32)


def kriging_weights(
    system: System | CoSystem, drift: Floats, targets: Integers, members: Integers
) -> tuple[Floats, Floats, Floats]:
    """Return the weights of some rows on their members, with the variance and the Lagrange term of each.

    With K the members' covariance, k that with the target, and F and f their drift, the weights are
    λ = K⁻¹ k + K⁻¹ F (Fᵀ K⁻¹ F)⁺ (f - Fᵀ K⁻¹ k).
    """
    is_member = members >= 0
    whole = system.among(np.column_stack([members, targets]))
    matrices = whole[:, :-1, :-1] * (is_member[:, None] & is_member[:, :, None])
    np.einsum("ijj->ij", matrices)[...] += np.where(is_member, _JITTER, 1.0)
    given = np.concatenate([whole[:, :-1, -1:], drift[members]], axis=2) * is_member[..., None]
    solved = _solved(np.linalg.cholesky(matrices), given)
    products = np.einsum("ijk,ijl->ikl", given, solved)
    inverse = np.linalg.pinv(products[:, 1:, 1:], 1e-12, hermitian=True) if drift.size else products[:, 1:, 1:]
    moments = moments_of(system.variance, products[:, 0], drift[targets], inverse)
    multipliers = np.einsum("ijk,ik->ij", inverse, drift[targets] - products[:, 0, 1:])
    weights = solved[:, :, 0] + np.einsum("ijk,ik->ij", solved[:, :, 1:], multipliers)
    return weights, moments.variance, moments.lagrange


def _solved(factors: Floats, given: Floats) -> Floats:
    """Substitute forwards and back. LAPACK's solver would start threads of its own for each system."""
    out = given.copy()
    for row in range(out.shape[1]):
        out[:, row] -= np.einsum("ij,ijk->ik", factors[:, row, :row], out[:, :row])
        out[:, row] /= factors[:, row, row, None]
    for row in reversed(range(out.shape[1])):
        out[:, row] -= np.einsum("ij,ijk->ik", factors[:, row + 1 :, row], out[:, row + 1 :])
        out[:, row] /= factors[:, row, row, None]
    return out
