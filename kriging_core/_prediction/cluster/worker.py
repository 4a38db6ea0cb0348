"""What a worker does. It prepares a surface once, and keeps it until the run is over."""

from __future__ import annotations

import threading
from typing import Any

from ..._runtime.errors import KrigingError
from ..._runtime.monitor import SILENT, Monitor
from ..job import Job, work_on
from ..predictor import Predictor
from .parcel import fingerprint, unpack

__all__ = ["fingerprint", "forget", "tile"]

_MOST_KEPT = 4  # a client that dies cannot say that its run is over
_prepared: dict[str, Predictor] = {}
_lock = threading.Lock()


def tile(run: str, parcel: Any, *job: Any) -> tuple[tuple[Any, ...] | None, list[str]]:
    """Return the fields of a `Result` with any log lines, or None and an error's message."""
    log: list[str] = []
    try:
        with _lock:
            if run not in _prepared:
                if len(_prepared) == _MOST_KEPT:
                    del _prepared[next(iter(_prepared))]
                doubts: list[str] = []
                monitor = Monitor(lambda _, line: log.append(line) if line else None, on_warning=doubts.append)
                _prepared[run] = Predictor(*unpack(parcel, monitor), monitor)
                _prepared[run].estimator.doubts.update(doubts)
            predictor = _prepared[run]
        return tuple(work_on(predictor, Job(*job), SILENT)), log
    except KrigingError as error:
        return None, [str(error)]


def forget(run: str) -> None:
    """Free a surface."""
    _prepared.pop(run, None)
