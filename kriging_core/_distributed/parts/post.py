"""Messages that go straight from worker to worker. Each worker's mailbox is a queue, which is a Dask actor."""

from __future__ import annotations

import asyncio
import contextlib
import queue
import threading
from collections import deque
from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any, Callable

from ..._runtime.errors import Cancelled

_PATIENCE = 0.5  # seconds between looks at whether the solve was ended


class Post:
    """The exchanges of one member. It reads its own ``inbox``, and writes to the actors of all the ``mailboxes``.

    ``sent`` counts the arrays' bytes. Every wait stops when ``is_ended`` is set.
    """

    def __init__(self, rank: int, inbox: queue.SimpleQueue[Any], mailboxes: Sequence[Any]) -> None:
        self.rank = rank
        self.size = len(mailboxes)
        self.sent = 0
        self.is_ended = threading.Event()
        self._inbox = inbox
        self._deliveries = [mailbox.put for mailbox in mailboxes]  # an actor finds its worker only on a task's thread
        self._unread: list[deque[Any]] = [deque() for _ in mailboxes]

    def exchange(self, messages: Sequence[Any]) -> list[Any]:
        """Send each member its message, and return the one from each. Raise LookupError if a member is gone."""
        self._unread[self.rank].append(messages[self.rank])
        try:
            receipts = [self._send(rank, message) for rank, message in enumerate(messages) if rank != self.rank]
            # With these in hand, no later message can overtake this one.
            for receipt in receipts:
                self._wait(receipt.result)
        except (OSError, KeyError, RuntimeError):
            raise LookupError from None
        while not all(self._unread):
            letter = self._wait(lambda seconds: self._inbox.get(timeout=seconds))
            self._unread[letter.sender].append(letter.message)
        return [unread.popleft() for unread in self._unread]

    def _send(self, rank: int, message: Any) -> Any:
        self.sent += getattr(message, "nbytes", 0)
        return self._deliveries[rank](
            SimpleNamespace(sender=self.rank, message=message)
        )  # Dask would look into a tuple

    def _wait(self, attempt: Callable[[float], Any]) -> Any:
        while not self.is_ended.is_set():
            with contextlib.suppress(queue.Empty, asyncio.TimeoutError):
                return attempt(_PATIENCE)
        raise Cancelled("The solve was ended.")
