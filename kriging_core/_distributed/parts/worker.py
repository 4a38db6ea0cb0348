"""The tasks that the client sends to a worker, and what the worker keeps between them."""

from __future__ import annotations

import math
import queue
import threading
import time
import uuid
from typing import Any

import numpy as np

from ..._geometry.regions import Blocks
from ..._prediction.cluster.parcel import rebuilt
from ..._products.base import Evaluator
from ..._runtime import resources
from ..._runtime.accelerator import weigh_compiling
from ..._runtime.arrays import Floats
from ..._runtime.errors import KrigingError, UnstableSystem
from ..._runtime.monitor import SILENT, Monitor
from ..._runtime.team import Team
from ..._solutions.base import Request
from ..setting import Regions, Setting
from .conversation import Conversation
from .part import Part, PartSurface
from .post import Post
from .rows import Rows

_WATCH = 1.0  # seconds between looks at whether the client still wants what is kept
_MOST_PREPARED = 2  # requests


class _Holding(Rows):
    """All that a worker keeps for one run. Each public method is a task."""

    inbox: queue.SimpleQueue[Any]
    _part: Part
    _surface: PartSurface
    _share: tuple[int, float] | None

    def __init__(self) -> None:
        super().__init__()
        self._conversation: Conversation | None = None
        self._prepared: dict[str, tuple[Evaluator, set[str]]] = {}
        self._lock = threading.Lock()

    def take(self, regions: Regions, *gifts: tuple[str, list[Floats]]) -> int:
        """Make the part of what each worker gave, and return its number of sites."""
        if any(outcome != "done" for outcome, _ in gifts):
            raise LookupError
        self._part = Part(regions, np.concatenate([table for _, tables in gifts for table in tables]))
        return len(self._part)

    def start(self, setting: Setting, rank: int, share: tuple[int, float] | None, *mailboxes: Any) -> None:
        """Begin a solve, with a ``share`` of the machine's cores and memory."""
        self._share = share

        def work(team: Team, monitor: Monitor) -> tuple[Floats, float, int]:
            with resources.limited(share):
                self._surface = self._part.solve(setting, team, monitor)
            solved = self._surface.solved
            return solved.coefficients, solved.statistics.residual, solved.statistics.iterations

        self._conversation = Conversation(Post(rank, self.inbox, mailboxes), work)

    def listen(self) -> tuple[Any, ...]:
        """Return as `Conversation.listen` does."""
        if self._conversation is None:
            raise LookupError
        return self._conversation.listen()

    def evaluate(self, name: str, request: Request, places: Floats) -> tuple[Floats | None, list[str]]:
        """Return the results of `PartSurface.evaluator` at any places, and the warnings so far."""
        with self._lock:
            if name not in self._prepared:
                if len(self._prepared) == _MOST_PREPARED:
                    del self._prepared[next(iter(self._prepared))]
                doubts: set[str] = set()
                with resources.limited(self._share):
                    self._prepared[name] = self._surface.evaluator(request, doubts), doubts
            evaluator, doubts = self._prepared[name]
        return evaluator.evaluate(Blocks.singly(places)) if len(places) else None, sorted(doubts)

    def end(self) -> None:
        """Stop any solve."""
        if self._conversation:
            self._conversation.end()


_holdings: dict[str, _Holding] = {}


def begin(lease: bytes) -> str:
    """Return the token of a new holding. It lasts until the scheduler drops this task, whose key is ``lease``.

    That happens when the client lets go of it, or dies. A worker that is started again knows none of the old tokens.
    """
    from distributed import get_worker

    worker = get_worker()
    token = uuid.uuid4().hex
    _holdings[token] = _Holding()
    weigh_compiling(math.inf, lambda: False)

    def watch() -> None:
        while lease.decode() in worker.state.tasks and worker.status.name != "closed":
            time.sleep(_WATCH)
        _holdings.pop(token).end()

    threading.Thread(target=watch, name="kriging-lease", daemon=True).start()
    return token


def mailbox(token: str) -> queue.SimpleQueue[Any]:
    """End any solve of a holding, and return the inbox of its next one."""
    inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
    if holding := _holdings.get(token):
        holding.end()
        holding.inbox = inbox
    return inbox


def serve(token: str, task: str, packed: Any, *computed: Any) -> tuple[str, Any]:
    """Do a task of a holding. Return "done" and its result, or else what went wrong and any message."""
    if token not in _holdings:
        return "lost", ""
    try:
        return "done", getattr(_holdings[token], task)(*rebuilt(packed, SILENT), *computed)
    except UnstableSystem:
        return "unstable", ""
    except KrigingError as error:
        return "refused", str(error)
    except MemoryError:
        return "refused", "A worker ran out of memory. Give the cluster more workers, or more memory."
    except LookupError as error:
        if type(error) is not LookupError and token in _holdings:
            raise
        return "lost", ""
