"""A dense Cholesky factor in square tiles.

Tiles halve the memory, and leave room between LAPACK's calls for progress and Cancel. SciPy's BLAS is called by name
because inside some builds of QGIS numpy's is ten times slower.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.linalg import blas, lapack

from .._runtime.arrays import Floats
from .._runtime.errors import UnstableSystem
from .._runtime.monitor import Monitor
from .._runtime.threads import run_all, spans
from .system import System

_TILE = 768  # large enough for BLAS to reach its peak


def direct_memory(sites: int) -> float:
    """Return the bytes that the factor takes."""
    return 4.0 * sites * (sites + _TILE)


class Cholesky:
    """The factor L of C + N = L Lᵀ. With ``cross``, a quicker way to C, it stays on the calling thread."""

    def __init__(
        self, system: System, monitor: Monitor, cross: Callable[[Floats, Floats], Floats] | None = None
    ) -> None:
        self._spans = spans(len(system), _TILE, len(system))
        count = len(self._spans)

        def covariance(place: tuple[int, int]) -> Floats:
            rows, columns = self._spans[place[0]], self._spans[place[1]]
            tile = (cross or system.variogram.covariance)(system.points[columns], system.points[rows]).T
            if rows == columns:
                tile[np.diag_indices_from(tile)] += system.noise[rows]
            return tile

        places = [(i, j) for i in range(count) for j in range(i + 1)]
        made = map(covariance, places) if cross else run_all(covariance, places, monitor.part(0.0, 0.3))
        self._tiles = tiles = dict(zip(places, made))
        for i, j in places:
            tile = tiles[i, j]
            for k in range(j):
                monitor.report(0.3 + 0.7 * ((i + (j / (i + 1)) ** 2) / count) ** 3)
                if i == j:
                    tile = blas.dsyrk(-1.0, tiles[i, k], 1.0, tile, lower=True, overwrite_c=True)
                else:
                    tile = blas.dgemm(-1.0, tiles[i, k], tiles[j, k], 1.0, tile, trans_b=True, overwrite_c=True)
            if i == j:
                tiles[i, j], failed = lapack.dpotrf(tile, lower=True, overwrite_a=True)
                if failed:
                    raise UnstableSystem
            else:
                tiles[i, j] = blas.dtrsm(1.0, tiles[j, j], tile, side=1, lower=True, trans_a=True, overwrite_b=True)

    def forward(self, columns: Floats) -> Floats:
        """Return L⁻¹ times the columns."""
        parts: list[Floats] = []
        for i, rows in enumerate(self._spans):
            part = columns[rows]
            for j in range(i):
                part = blas.dgemm(-1.0, self._tiles[i, j], parts[j], 1.0, part)
            parts.append(blas.dtrsm(1.0, self._tiles[i, i], part, lower=True))
        return np.concatenate(parts) if len(parts) > 1 else parts[0]

    def backward(self, columns: Floats) -> Floats:
        """Return L⁻ᵀ times the columns."""
        out = columns.copy()
        for j, rows in reversed(list(enumerate(self._spans))):
            for i in range(j + 1, len(self._spans)):
                out[rows] = blas.dgemm(-1.0, self._tiles[i, j], out[self._spans[i]], 1.0, out[rows], trans_a=True)
            out[rows] = blas.dtrsm(1.0, self._tiles[j, j], out[rows], lower=True, trans_a=True)
        return out
