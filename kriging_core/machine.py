"""What this machine offers, for a program that hosts the core.

>>> machine.cores() >= 1
True
"""

from __future__ import annotations

import numpy as np

from ._api.fit import fit
from ._prediction.cluster.client import connect
from ._runtime.accelerator import find_numba, has_numba, numba_trouble
from ._runtime.monitor import Progress, monitor_of
from ._runtime.proj import lend_proj_data
from ._runtime.resources import cores, require_memory

__all__ = ["connect", "cores", "find_numba", "has_numba", "lend_proj_data", "require_memory", "warm_up"]

_JOBS = (
    ("a map", 2, "nugget(0.05) + exponential(1, 0.2)"),
    ("a smooth map", 2, "nugget(0.001) + gaussian(1, 0.3)"),
    ("the globe, time and depth", 3, "nugget(0.05) + exponential(1, 0.5)"),
)


def warm_up(progress: Progress = None) -> None:
    """Compile the kernels that most jobs use, and raise RuntimeError if they cannot run or give wrong answers."""
    if not has_numba():
        raise RuntimeError(f"numba is not in use: {numba_trouble() or 'it is not installed'}.")
    monitor, rng = monitor_of(progress), np.random.default_rng(0)
    for (name, dimensions, variogram), part in zip(_JOBS, monitor.split(len(_JOBS))):
        part.report(0.0, f"Compiling for {name}.")
        points, targets = rng.random((2, 4200, dimensions))
        values = np.sin(6.0 * points).sum(axis=1) + 0.05 * rng.normal(size=len(points))
        surface = fit(points, values, variogram=variogram, method="fast")
        surface.standard_error(targets[:100])
        if not np.abs(surface.predict(targets) - np.sin(6.0 * targets).sum(axis=1)).mean() < 0.2:
            raise RuntimeError("The compiled kernels give wrong results.")
