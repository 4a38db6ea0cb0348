"""Trying numba in another process before QGIS loads it, because one that cannot run may crash its host.

On macOS only a fork of QGIS tells the truth: a child Python may load what QGIS may not run, and the other way round.
"""

from __future__ import annotations

import contextlib
import faulthandler
import importlib.util
import os
import signal
import sys
import time
import warnings
import zlib
from collections.abc import Sequence
from pathlib import Path

from ....kriging_core import KrigingError, Monitor
from .interpreter import call, find_python
from .location import accelerator_folder

_PATIENCE = 120.0  # seconds; a virus scanner can make the first import very slow
_CHILD = "import numba, sys; sys.exit(numba.njit(lambda x: x + 1)(1) != 2)"


def complaint() -> str:
    """Return what is wrong with the numba that Python would import. The answer is kept until that or QGIS changes."""
    spec = importlib.util.find_spec("numba")
    files = [Path(name) for name in (spec and spec.origin, sys.executable) if name and Path(name).exists()]
    key = zlib.crc32(repr([(str(file), file.stat().st_mtime_ns) for file in files]).encode())
    record = _records() / f"{key:08x}.txt"
    with contextlib.suppress(OSError):
        return record.read_text(encoding="utf-8")
    works = runs_in_fork() if sys.platform == "darwin" else _runs_in_child() or runs_in_fork()
    found = "" if works else "it failed a trial run on this machine"
    with contextlib.suppress(OSError):
        record.parent.mkdir(parents=True, exist_ok=True)
        record.write_text(found, encoding="utf-8")
    return found


def forget_trials() -> None:
    """Have numba tried again."""
    for record in _records().glob("*.txt"):
        record.unlink(missing_ok=True)


def runs_in_fork(first: Sequence[Path] = (), monitor: Monitor | None = None) -> bool:
    """Return whether a copy of this process can compile and run a function, with some folders first on its path."""
    if not hasattr(os, "fork"):
        return False
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # of a deadlock, which the deadline ends
        child = os.fork()
    if not child:
        try:
            os._exit(_try_here(first))
        finally:
            os._exit(1)
    deadline = time.monotonic() + _PATIENCE
    status = (0, 0)
    try:
        while not (status := os.waitpid(child, os.WNOHANG))[0] and time.monotonic() < deadline:
            (monitor or Monitor()).report()
            time.sleep(0.05)
    finally:
        if not status[0]:
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
    return status == (child, 0)


def _try_here(first: Sequence[Path]) -> int:
    """The fork must neither write into QGIS's output nor show its dialog for a crash."""
    faulthandler.disable()
    for number in (signal.SIGSEGV, signal.SIGBUS, signal.SIGILL, signal.SIGABRT, signal.SIGFPE, signal.SIGTRAP):
        signal.signal(number, signal.SIG_DFL)
    sys.stdout = sys.stderr = Path(os.devnull).open("w")  # noqa: SIM115
    for stream in (1, 2):
        os.dup2(sys.stdout.fileno(), stream)
    sys.path[:0] = map(str, first)
    for name in [name for name in sys.modules if first and name.partition(".")[0] in ("numba", "llvmlite")]:
        del sys.modules[name]
    importlib.invalidate_caches()
    return int(importlib.import_module("numba").njit(lambda x: x + 1)(1) != 2)


def _runs_in_child() -> bool:
    try:
        python = find_python(Monitor())
    except KrigingError:
        return False
    return call([python, "-c", _CHILD], Monitor(), sys.path).succeeded


def _records() -> Path:
    return accelerator_folder().with_name(f"trials-{accelerator_folder().name}")
