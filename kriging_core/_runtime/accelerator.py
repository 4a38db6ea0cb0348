"""Whether numba is there and can run, and whether its kernels are worth waiting for.

It is looked for once, when the first job would gain by it.
"""

from __future__ import annotations

import functools
import importlib
import importlib.metadata
import importlib.util
import re
import sys
import threading
from typing import Callable

from .messages import Message

_OLDEST = (0, 56)
_ABSENT = "it is not installed"
_trials: list[Callable[[], str]] = []
_lock = threading.RLock()
_COMPILING = 40.0  # seconds that the kernels of a job take to compile
_lost = [0.0]  # seconds by which this process' jobs would have been quicker with the kernels
_is_deferred = threading.Event()


def has_numba() -> bool:
    """Return whether numba can be used."""
    return not _obstacle()


def uses_kernels() -> bool:
    """Return whether the compiled kernels run, and not their twins in numpy."""
    return not _is_deferred.is_set() and has_numba()


def weigh_compiling(seconds: float, is_cold: Callable[[], bool]) -> bool:
    """Return `uses_kernels`, for work that takes so many seconds more without them.

    Kernels that are still to be compiled are put off until as much time has been lost as compiling takes. Once they are
    in use they stay so, as twins and kernels can work on each other's arrays but a job must not lose its kernels.
    """
    with _lock:
        if _lost[0] < _COMPILING and has_numba():
            _lost[0] += seconds if is_cold() else _COMPILING
            (_is_deferred.set if _lost[0] < _COMPILING else _is_deferred.clear)()
        return uses_kernels()


def numba_trouble() -> str:
    """Return why a numba that is installed is not in use, or nothing."""
    return "" if _obstacle() == _ABSENT else _obstacle()


def find_numba(trial: Callable[[], str] | None = None) -> bool:
    """Look for numba again when it is next needed. Return False if it is too late for that in this process.

    numba is then imported only once any ``trial`` has returned no complaint. That is for a host which must not crash.
    """
    with _lock:
        if _are_loaded():
            return False
        _trials[:] = [trial] if trial else []
        _obstacle.cache_clear()
        return True


def has_kernels_at_hand() -> bool:
    """Do as `uses_kernels` for work that is too small to be worth loading them."""
    return _are_loaded() and uses_kernels()


def _are_loaded() -> bool:
    """Return whether the kernels have been imported, compiled or not."""
    return f"{__name__.rsplit('.', 2)[0]}._compiled.jit" in sys.modules


@functools.cache
def _obstacle() -> str:
    with _lock:
        try:
            if importlib.util.find_spec("numba") is None:
                return _ABSENT
            # An old one is not even imported, as it may have been built for another numpy.
            listed = next(iter(importlib.metadata.distributions(name="numba")), None)
            complaint = (listed and _too_old(listed.version)) or "".join(trial() for trial in _trials)
            return complaint or _too_old(importlib.import_module("numba").__version__)
        except Exception as error:  # a broken one raises all sorts
            return Message("it cannot be imported: {error}", error=str(error)[:200])


def _too_old(version: str) -> str:
    is_old = tuple(map(int, re.findall(r"\d+", version)[:2])) < _OLDEST
    return (
        Message("its version, {version}, is older than {oldest}", version=version, oldest=".".join(map(str, _OLDEST)))
        if is_old
        else ""
    )
