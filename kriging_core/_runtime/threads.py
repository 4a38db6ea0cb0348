"""Work on all cores.

numba's own ``parallel=True`` aborts the application when two algorithms run at once, so kernels release the GIL and
share this pool instead. A task must not wait for other tasks, or the pool could run out of threads. So a task that
calls `run_all` does that work itself.
"""

from __future__ import annotations

import functools
import itertools
import os
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Callable, TypeVar

from .monitor import SILENT, Monitor
from .resources import cores

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_POOL = "fast-kriging-pool"  # the names of its threads start with this
_PATIENCE = 0.1  # seconds between looks at Cancel
_QUEUED_PER_CORE = 4  # keeps the cores busy, yet lets a second run and Cancel get through


@functools.cache
def _pool() -> ThreadPoolExecutor:
    return ThreadPoolExecutor(cores(), thread_name_prefix=_POOL)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_pool.cache_clear)  # a forked child inherits the pool but not its threads


def run_all(task: Callable[[_Item], _Result], items: Sequence[_Item], monitor: Monitor = SILENT) -> list[_Result]:
    """Return ``task`` of each item, in order. Progress is reported from the calling thread."""
    if len(items) == 1 or threading.current_thread().name.startswith(_POOL):
        monitor.report()
        return list(map(task, items))
    results: list[_Result] = []
    queued: deque[Future[_Result]] = deque()
    depth = _QUEUED_PER_CORE * cores()
    try:
        while len(results) < len(items):
            while len(queued) < min(depth, len(items) - len(results)):
                queued.append(_pool().submit(task, items[len(results) + len(queued)]))
            results.append(queued.popleft().result())
            monitor.report(len(results) / len(items))
    finally:
        wait([future for future in queued if not future.cancel()])
    return results


def in_order(futures: Iterator[Future[_Result]], count: int, depth: int, monitor: Monitor) -> Iterator[_Result]:
    """Yield the results of futures that are made on demand, of which at most ``depth`` wait at a time."""
    queued: deque[Future[_Result]] = deque()
    try:
        for done in range(count):
            queued.extend(itertools.islice(futures, depth - len(queued)))
            monitor.report(done / count)
            while wait([queued[0]], _PATIENCE).not_done:
                monitor.report(done / count)
            yield queued.popleft().result()
    finally:
        for future in queued:
            future.cancel()


def spans(count: int, longest: int, shortest: int = 1) -> list[slice]:
    """Cut ``range(count)`` into even slices of at most ``longest``, a multiple of the cores where that pays."""
    pieces = -(-count // max(longest, 1))
    shared = -(-pieces // cores()) * cores()
    pieces = max(pieces, min(shared, count // shortest))
    return [slice(count * piece // pieces, count * (piece + 1) // pieces) for piece in range(pieces)]
