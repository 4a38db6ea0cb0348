"""What a worker does. It prepares a surface once, and keeps it until the run is over."""

from __future__ import annotations

import os
import threading
from typing import Any, Callable, Optional

from ..._runtime.accelerator import has_numba
from ..._runtime.errors import KrigingError
from ..._runtime.monitor import SILENT, Monitor
from ..job import Job, Result, work_on
from ..predictor import Predictor
from ..realisations import Simulator
from .parcel import fingerprint, rebuilt

__all__ = ["facts", "fingerprint", "forget", "realisations", "tiles"]

_Answer = tuple[Optional[tuple[Any, ...]], list[str]]
_MOST_KEPT = 4  # a client that dies cannot say that its run is over
_prepared: dict[str, tuple[Any, list[str]]] = {}
_lock = threading.Lock()


def tiles(run: str, parcel: Any, *job: Any) -> _Answer:
    """Return the fields of a tile's `Result` with any log lines, or None and an error's message."""

    def work(predictor: Predictor, doubts: list[str]) -> Result:
        predictor.estimator.doubts.update(doubts)
        return work_on(predictor, Job(*job), SILENT)

    return _serve(run, parcel, Predictor, work)


def realisations(run: str, parcel: Any, first: int, count: int) -> _Answer:
    """Do as `tiles`, for some realisations."""
    return _serve(
        run, parcel, Simulator, lambda simulator, _: Result(simulator.realisations(first, count, SILENT), 0, ())
    )


def _serve(run: str, parcel: Any, prepare: Callable[..., Any], work: Callable[[Any, list[str]], Result]) -> _Answer:
    log: list[str] = []
    try:
        with _lock:
            if run not in _prepared:
                if len(_prepared) == _MOST_KEPT:
                    del _prepared[next(iter(_prepared))]
                doubts: list[str] = []
                monitor = Monitor(lambda _, line: log.append(str(line)) if line else None, on_warning=doubts.append)
                _prepared[run] = prepare(*rebuilt(parcel, monitor), monitor), doubts
            prepared = _prepared[run]
        return tuple(work(*prepared)), log
    except KrigingError as error:
        return None, [str(error)]


def facts() -> tuple[int, bool]:
    """Return the number of this process, and whether it has numba."""
    return os.getpid(), has_numba()


def forget(run: str) -> None:
    """Free a surface."""
    _prepared.pop(run, None)
