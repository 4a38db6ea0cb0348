"""What this machine offers: cores and memory."""

from __future__ import annotations

import contextlib
import ctypes
import functools
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from .errors import KrigingError

_USABLE = 0.75
_ASSUMED_MEMORY = 8e9  # where the system does not tell: a modest laptop


_shares: list[tuple[int, float]] = []


@contextlib.contextmanager
def limited(share: tuple[int, float] | None) -> Iterator[None]:
    """Have this process count on only so many cores and bytes, as a worker of a cluster must."""
    _shares.extend([share] if share else [])
    try:
        yield
    finally:
        if share:
            _shares.remove(share)


def cores() -> int:
    """Return the number of cores that this process may use."""
    return min([_machine_cores(), *(share[0] for share in _shares)])


def memory() -> float:
    """Return the bytes of memory that this process may use in all."""
    return min([_machine_memory(), *(share[1] for share in _shares)])


def _machine_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@functools.cache
def _machine_memory() -> float:
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        known = ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return 1024.0 * kilobytes.value if known else _ASSUMED_MEMORY
    import resource

    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"), resource.getrlimit(resource.RLIMIT_AS)[0]]
    container = Path("/sys/fs/cgroup/memory.max")
    if container.exists() and (text := container.read_text().strip()).isdigit():
        limits.append(int(text))
    return float(min((limit for limit in limits if limit > 0), default=_ASSUMED_MEMORY))


def fits_in_memory(needed: float) -> bool:
    """Return whether a job takes at most three quarters of the memory."""
    return needed <= _USABLE * memory()


def require_memory(needed: float, job: str, cure: str) -> None:
    """Refuse a job that would take more than three quarters of the memory, before it allocates."""
    if not fits_in_memory(needed):
        raise KrigingError(
            "{job} needs about {needed:,.1f} GB of memory, and the limit on this machine is {usable:,.1f} GB. {cure}",
            job=job,
            needed=needed / 1e9,
            usable=_USABLE * memory() / 1e9,
            cure=cure,
        )
