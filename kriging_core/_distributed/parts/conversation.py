"""A solve on a thread of its own, which stops at each exchange until the client brings the others' messages."""

from __future__ import annotations

import queue
import threading
from collections.abc import Sequence
from typing import Any, Callable

from ..._runtime.errors import Cancelled
from ..._runtime.monitor import Monitor
from ..._runtime.team import Team


class Conversation:
    """Runs ``work`` as one member of a team."""

    def __init__(self, rank: int, size: int, work: Callable[[Team, Monitor], Any]) -> None:
        self._inbox: queue.SimpleQueue[list[Any] | None] = queue.SimpleQueue()
        self._outbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._is_ended = threading.Event()
        self._fraction, self._lines = 0.0, list[str]()

        def run() -> None:
            try:
                self._outbox.put((None, work(Team(rank, size, self._exchange), Monitor(self._note))))
            except Exception as error:  # `listen` raises it on the task's thread
                self._outbox.put(error.with_traceback(None))

        threading.Thread(target=run, name="kriging-part", daemon=True).start()

    def tell(self, messages: list[Any]) -> None:
        """Pass on the message from each member."""
        self._inbox.put(messages)

    def listen(self) -> tuple[list[Any] | None, Any, float, list[str]]:
        """Wait for the next messages, or for None and the work's result. The progress and the log lines follow."""
        if isinstance(said := self._outbox.get(), Exception):
            raise said
        lines, self._lines = self._lines, []
        return said[0], said[1], self._fraction, lines

    def end(self) -> None:
        """Stop the work at its next step."""
        self._is_ended.set()
        self._inbox.put(None)

    def _exchange(self, messages: Sequence[Any]) -> list[Any]:
        if len(messages) == 1:
            return list(messages)
        self._outbox.put((list(messages), None))
        if (received := self._inbox.get()) is None:
            raise Cancelled("The solve was ended.")
        return received

    def _note(self, fraction: float, line: str) -> bool:
        self._fraction = fraction
        self._lines += [str(line)] if line else []
        return self._is_ended.is_set()
