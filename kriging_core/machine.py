"""What this machine offers, for a program that hosts the core.

>>> machine.cores() >= 1
True
"""

from __future__ import annotations

from ._prediction.cluster.client import connect
from ._runtime.accelerator import find_numba, has_numba, numba_trouble
from ._runtime.monitor import Progress, monitor_of
from ._runtime.proj import lend_proj_data
from ._runtime.resources import cores, require_memory
from ._workflows.warming import jobs

__all__ = ["connect", "cores", "find_numba", "has_numba", "lend_proj_data", "require_memory", "warm_up"]


def warm_up(progress: Progress = None) -> None:
    """Compile the kernels of every algorithm, and raise RuntimeError if they cannot run or give wrong answers."""
    if not has_numba():
        raise RuntimeError(f"numba is not in use: {numba_trouble() or 'it is not installed'}.")
    listed = list(jobs())
    for (name, job), part in zip(listed, monitor_of(progress).split(len(listed))):
        part.report(0.0, f"Compiling for {name}.")
        job()
