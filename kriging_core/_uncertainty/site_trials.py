"""Kriging many sites, each from a few others of its own, with numpy alone."""

from __future__ import annotations

import numpy as np

from .._data.transforms import Moments
from .._runtime.arrays import Floats, Integers
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .._solvers.system import System
from .variance import moments_of

_JITTER = 1e-11
_ENTRIES_AT_ONCE = 200_000


def krige_sites(system: System, targets: Integers, members: Integers, monitor: Monitor) -> tuple[Floats, Moments]:
    """Return the kriging weights of each target's row of members, in which -1 is none, and the moments of its error."""

    def solve(part: slice) -> tuple[Floats, Floats, Floats]:
        rows, held, size = members[part], members[part] >= 0, members.shape[1]
        whole = system.variogram.among(system.points[np.column_stack([rows, targets[part]])])
        matrices = whole[:, :-1, :-1] * (held[:, None] & held[:, :, None])
        matrices[:, range(size), range(size)] += np.where(held, system.noise[rows] + _JITTER, 1.0)
        given = np.concatenate([whole[:, :-1, -1:], system.drift[rows]], axis=2) * held[..., None]
        solved = _solved(np.linalg.cholesky(matrices), given)
        products, drift = np.einsum("ijk,ijl->ikl", given, solved), system.drift[targets[part]]
        inverse = np.linalg.pinv(products[:, 1:, 1:], 1e-12, hermitian=True) if drift.size else products[:, 1:, 1:]
        moments = moments_of(system.variogram.sill + system.variogram.nugget, products[:, 0], drift, inverse)
        multipliers = np.einsum("ijk,ik->ij", inverse, drift - products[:, 0, 1:])
        return solved[:, :, 0] + np.einsum("ijk,ik->ij", solved[:, :, 1:], multipliers), *moments[:2]

    parts = run_all(solve, spans(len(targets), _ENTRIES_AT_ONCE // members.shape[1] ** 2 + 1, 32), monitor)
    weights, variance, lagrange = map(np.concatenate, zip(*parts))
    return weights, Moments(variance, lagrange)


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
