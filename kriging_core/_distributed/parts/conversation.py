"""A solve on a thread of its own, which the client looks in on."""

from __future__ import annotations

import threading
from typing import Any, Callable

from ..._runtime.monitor import Monitor
from ..._runtime.team import Team
from .post import Post

_LISTENING = 0.5  # seconds


class Conversation:
    """Runs ``work`` as one member of the team that a ``post`` joins."""

    def __init__(self, post: Post, work: Callable[[Team, Monitor], Any]) -> None:
        self._post = post
        self._outcome: Any = None
        self._fraction = 0.0
        self._lines = list[str]()

        def run() -> None:
            try:
                self._outcome = work(Team(post.rank, post.size, post.exchange), Monitor(self._note))
            except Exception as error:  # `listen` raises it on the task's thread
                self._outcome = error.with_traceback(None)

        self._thread = threading.Thread(target=run, name="kriging-part", daemon=True)
        self._thread.start()

    def listen(self) -> tuple[Any, float, list[str], int]:
        """Wait a moment for the work. Return its result or None, its progress, its new log lines and the bytes sent."""
        self._thread.join(_LISTENING)
        if isinstance(outcome := self._outcome, Exception):
            raise outcome
        lines = self._lines
        self._lines = []
        return outcome, self._fraction, lines, self._post.sent

    def end(self) -> None:
        """Stop the work at its next step."""
        self._post.is_ended.set()

    def _note(self, fraction: float, line: str) -> bool:
        self._fraction = fraction
        self._lines += [str(line)] if line else []
        return self._post.is_ended.is_set()
