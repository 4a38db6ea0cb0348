"""The thin-plate spline by full multigrid, in time linear in the raster's cells.

F. G. Horowitz, P. Hornby, D. Bone and M. Craig, "Fast multidimensional interpolations". Each level starts from the
solution of the one above it, and runs conjugate gradients with a V-cycle as the preconditioner.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse.linalg import splu

from ..._geometry.regions import Region
from ..._runtime.arrays import Floats
from ..._runtime.errors import KrigingError
from ..._runtime.messages import Message
from ..._runtime.monitor import Monitor
from ..._runtime.resources import require_memory
from ..operator import Statistics
from .knots import MARGIN, Knots
from .plate import Constraints, Plate, stencils

_LEAST_CELLS = 1_000_000  # a much smaller raster gets a finer lattice than its own, to tell close points apart
_MOST_DIRECT = 3000  # coefficients of the level that is factored
# Steps of Chebyshev's iteration by level. The springs grow stiffer beside the plate on each coarser one, whose steps
# are cheap. The least eigenvalue that they aim at is _SMOOTHED over their square.
_SWEEPS = (3, 6, 8)
_SMOOTHED = 0.6
_MOST_ITERATIONS, _COARSE_ITERATIONS = 100, 3
_STENCIL = 16  # coefficients that a single place reads
_BYTES_PER_CELL, _BYTES_PER_SITE = 130.0, 500.0


@dataclass(frozen=True)
class LatticeSpline:
    """A solved plate in standard deviations, with its lattice's ``step`` and ``corner`` in the sites' coordinates."""

    x: Knots
    y: Knots
    coefficients: Floats
    corner: Floats
    step: float
    statistics: Statistics

    def at(self, places: Floats) -> Floats:
        """Return the surface at some places. If they are much of a grid, the splines are summed axis by axis."""
        places = (places[:, :2] - self.corner) / self.step
        (x, columns), (y, rows) = (np.unique(axis, return_inverse=True) for axis in places.T)
        if len(x) * len(y) > _STENCIL * len(places):
            return np.asarray(stencils(self.x, self.y, places) @ self.coefficients.ravel())
        return np.asarray(self.x.basis(x) @ (self.y.basis(y) @ self.coefficients).T)[columns, rows]


def multigrid_spline(
    points: Floats, values: Floats, smoothing: Floats, raster: Region, step: float, tolerance: float, monitor: Monitor
) -> LatticeSpline:
    """Return the spline over the raster's box, for sites that fix a plane and each have a smoothing.

    Its residual is that of the exact spline's equations, at the sites in that box.
    """
    corner = raster.low[:2]
    sides = (raster.high - raster.low)[:2]
    step /= max(math.floor(math.sqrt(_LEAST_CELLS / np.prod(sides / step + 1.0))), 1)
    cells = np.ceil(sides / step).astype(np.int64).tolist()
    needed = _BYTES_PER_CELL * math.prod(count + 16 * MARGIN for count in cells) + _BYTES_PER_SITE * len(values)
    job = Message("METHOD=multigrid on {count:,} cells", count=math.prod(cells))
    require_memory(needed, job, "Raise PIXEL_SIZE, or use METHOD=dual.")
    constraints = Constraints((points[:, :2] - corner) / step, values, smoothing / step**2)
    top = max(math.ceil(math.log2(2.0 * max(*cells, np.abs(constraints.places).max()) / MARGIN)), 0)
    plates = list[Plate]()
    placed = constraints
    while not plates or (math.prod(plates[-1].shape) > _MOST_DIRECT and len(plates) <= top):
        monitor.report(0.0)
        x, y = (Knots.of(count, len(plates), top) for count in cells)
        placed = placed if plates else constraints.on(x, y)
        plates.append(Plate(x, y, placed, plates[-1] if plates else None))
    multigrid = _Multigrid(plates, monitor)
    solution = multigrid.solve(tolerance)
    x = plates[0].x
    y = plates[0].y
    inside = ((constraints.places > -1.0) & (constraints.places < np.add(cells, 1))).all(axis=1)
    misfits = constraints.misfits(x, y, solution)
    residual = float(misfits[inside].max() if inside.any() else misfits.max())
    return LatticeSpline(x, y, solution, corner, step, Statistics(residual, multigrid.cycles))


class _Multigrid:
    def __init__(self, plates: list[Plate], monitor: Monitor) -> None:
        self._plates = plates
        self._monitor = monitor
        self._done = 0.1
        self.cycles = 0
        self._factor = splu(plates[-1].matrix(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0)
        self._refinements = [plate.refinement for plate in plates[1:]]

    def solve(self, tolerance: float) -> Floats:
        """Return the finest level's coefficients."""
        solution = self._cycle(len(self._plates) - 1, self._plates[-1].load)
        for level in reversed(range(len(self._refinements))):
            down, across = self._refinements[level]
            solution = self._improved(level, _both_ways(down, across, solution), tolerance)
        return solution

    def _improved(self, level: int, solution: Floats, tolerance: float) -> Floats:
        """Run conjugate gradients until two steps in a row move the raster's part by less than the tolerance."""
        plate = self._plates[level]
        direction = np.zeros(1)
        product = math.inf
        moves = [math.inf]
        inner = tuple(slice(*_fine_stretch(knots)) for knots in (plate.y, plate.x))
        residual = plate.load - plate(solution)
        for _ in range(_COARSE_ITERATIONS if level else _MOST_ITERATIONS):
            correction = self._cycle(level, residual)
            previous = product
            if (product := float(np.einsum("ij,ij->", residual, correction))) <= 0.0:
                return solution
            direction = correction + product / previous * direction
            image = plate(direction)
            length = product / float(np.einsum("ij,ij->", direction, image))
            solution += length * direction
            residual -= length * image
            moves.append(length * float(np.abs(direction[inner]).max()))
            self.cycles += not level
            if max(moves[-2:]) < tolerance:
                self._monitor.detail(
                    self._done, "" if level else Message("Multigrid took {cycles} cycles.", cycles=self.cycles)
                )
                return solution
            self._done += 0.0 if level else 0.15 * (1.0 - self._done)
        if not level:
            raise KrigingError("METHOD=multigrid does not reach TOLERANCE on these points. Use METHOD=dual.")
        return solution

    def _cycle(self, level: int, residual: Floats) -> Floats:
        plate = self._plates[level]
        if level == len(self._refinements):
            return np.asarray(self._factor.solve(residual.ravel())).reshape(plate.shape)
        down, across = self._refinements[level]
        correction = self._smoothed(level, residual)
        coarse = self._cycle(level + 1, _both_ways(down.T, across.T, residual - plate(correction)))
        correction += _both_ways(down, across, coarse)
        return correction + self._smoothed(level, residual - plate(correction))

    def _smoothed(self, level: int, residual: Floats) -> Floats:
        """Return the correction from Jacobi's steps with Chebyshev's lengths, which damps what varies quickly."""
        plate = self._plates[level]
        sweeps = _SWEEPS[min(level, len(_SWEEPS) - 1)]
        least = _SMOOTHED / sweeps**2
        roots = np.cos(np.pi * (np.arange(sweeps) + 0.5) / sweeps)
        lengths = 2.0 / (1.0 + least + (1.0 - least) * roots)
        correction = lengths[0] * residual * plate.reciprocal
        for length in lengths[1:]:
            self._monitor.report(self._done)
            excess = plate(correction)
            excess -= residual
            excess *= plate.reciprocal
            excess *= length
            correction -= excess
        return np.asarray(correction)


def _both_ways(down: Any, across: Any, array: Floats) -> Floats:
    return np.asarray(down @ np.ascontiguousarray((across @ array.T).T))


def _fine_stretch(knots: Knots) -> tuple[int, int]:
    """Return the range of the splines that lie on the shortest intervals."""
    widths = np.diff(knots.edges)
    shortest = np.flatnonzero(widths == widths.min())
    return int(shortest[0]) + MARGIN, int(shortest[-1]) + 4 - MARGIN
