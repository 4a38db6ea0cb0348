"""Work beside the window, of which only the latest counts."""

from __future__ import annotations

import queue
import threading
import traceback
from typing import Any, Callable

from qgis.core import QgsMessageLog
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..algorithms._framework.language import tr
from ..kriging_core import Cancelled, KrigingError, Monitor

_POLL = 10  # milliseconds


class Worker(QObject):
    """Its threads touch no Qt object but through a queue, so the window may go at any moment."""

    progressed = pyqtSignal(float)
    failed = pyqtSignal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._stop, self._turn = threading.Event(), threading.Lock()
        self._news: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
        self._then: Callable[[Any], None] | None = None
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._look)

    @property
    def is_busy(self) -> bool:
        """Whether a result is awaited."""
        return self._then is not None

    def start(self, work: Callable[[Monitor], Any], then: Callable[[Any], None]) -> None:
        """Cancel what is running, do some work, and hand its result on in the window's thread."""
        self.cancel()
        self._stop = threading.Event()
        self._news = queue.SimpleQueue()
        self._then = then
        threading.Thread(
            target=_do, args=(work, self._turn, self._stop, self._news), name="kriging-window", daemon=True
        ).start()
        self._timer.start(_POLL)

    def cancel(self) -> None:
        """Stop the work, without waiting for it."""
        self._stop.set()
        self._timer.stop()
        self._then = None

    def _look(self) -> None:
        while self._then is not None and not self._news.empty():
            (kind, content) = self._news.get()
            then = self._then
            if kind == "progress":
                self.progressed.emit(content)
            else:
                self.cancel()
                (then if kind == "result" else self.failed.emit)(content)


def _do(
    work: Callable[[Monitor], Any], turn: threading.Lock, stop: threading.Event, news: queue.SimpleQueue[Any]
) -> None:
    def report(fraction: float, _: str) -> bool:
        news.put(("progress", fraction))
        return stop.is_set()

    try:
        with turn:
            monitor = Monitor(report, on_warning=lambda _: None)
            monitor.report()
            news.put(("result", work(monitor)))
    except Cancelled:
        pass
    except (KrigingError, MemoryError) as error:
        news.put(
            ("failure", tr(getattr(error, "message", "")) or "The machine ran out of memory. Close other programs.")
        )
    except Exception as error:  # or the window would wait for ever
        QgsMessageLog.logMessage(traceback.format_exc(), "Fast Kriging")
        news.put(
            (
                "failure",
                tr("This failed unexpectedly ({error!r}). The Log Messages panel has the details.", error=error),
            )
        )
