"""What this machine offers, for a program that hosts the core.

>>> machine.cores() >= 1
True
"""

from __future__ import annotations

from ._prediction.cluster.client import connect
from ._runtime.accelerator import find_numba, has_numba, numba_trouble
from ._runtime.messages import Message
from ._runtime.monitor import Progress, monitor_of
from ._runtime.proj import lend_proj_data
from ._runtime.resources import cores, require_memory
from ._steps.model import Model
from ._workflows.distributed import fits_here
from ._workflows.warming import jobs

__all__ = ["can_solve", "connect", "cores", "find_numba", "has_numba", "lend_proj_data", "require_memory", "warm_up"]


def can_solve(points: int, variogram: str | None = None) -> bool:
    """Return whether so many points fit in this machine's memory, with a variogram or with one that is to be fitted."""
    return fits_here(points, Model(variogram))


def warm_up(progress: Progress = None) -> None:
    """Compile the kernels of every algorithm, and raise RuntimeError if they cannot run or give wrong answers."""
    if not has_numba():
        raise RuntimeError(f"numba is not in use: {numba_trouble() or 'it is not installed'}.")
    listed = list(jobs())
    for (name, job), part in zip(listed, monitor_of(progress).split(len(listed))):
        part.report(0.0, Message("Compiling for {name}.", name=name))
        job()
