"""The client's calls to particular workers, and the faults that can end them."""

from __future__ import annotations

import contextlib
import functools
import os
import time
import uuid
import warnings
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import CancelledError, Future, wait
from typing import Any, Callable, NamedTuple

from .._prediction.cluster.client import check_cluster, remote
from .._prediction.cluster.parcel import pack
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import Monitor

_WORKER = "_distributed.parts.worker"
_PATIENCE, _ROLL_CALL = 0.1, 1.0  # seconds between looks at Cancel, and at who is still there
_LONGEST_PAUSE = 30.0  # seconds for which Dask may hold back a worker that is short of memory


class WorkerLost(Exception):
    """A worker died, and its part with it."""


class Member(NamedTuple):
    """A worker's ``threads``, its ``memory`` limit or else 0, and whether Dask has paused it for passing that."""

    threads: int
    memory: float
    is_paused: bool


def roster(client: Any) -> dict[str, Member]:
    """Return the cluster's workers by their addresses."""

    def ask(dask_scheduler: Any) -> dict[str, tuple[Any, ...]]:
        workers = dask_scheduler.workers.items()
        return {address: (one.nthreads, one.memory_limit or 0, one.status.name == "paused") for address, one in workers}

    with _scheduler_faults(client):
        return {address: Member(*found) for address, found in sorted(client.run_on_scheduler(ask).items())}


class Workers:
    """The workers that the cluster has now, by rank. They keep a holding for as long as this lives."""

    def __init__(self, client: Any, monitor: Monitor) -> None:
        self._client = client
        with _scheduler_faults(client):
            check_cluster(client)
            self._addresses, self.members = map(list, zip(*roster(client).items()))
            facts = client.run(remote("facts"), workers=self._addresses)
            if not all(has_numba for _, has_numba in facts.values()):
                raise KrigingError("METHOD=distributed needs the package numba on every worker. Install it with pip.")
            self.are_apart = [facts[address][0] != os.getpid() for address in self._addresses]
            keys = [f"kriging-part-{uuid.uuid4().hex}" for _ in self._addresses]
            self._leases = [
                client.submit(remote("begin", _WORKER), key.encode(), key=key, workers=[address])
                for key, address in zip(keys, self._addresses)
            ]
            self._executors = [client.get_executor(pure=False, workers=[address]) for address in self._addresses]
            copies = [executor.submit(str, lease) for executor, lease in zip(self._executors, self._leases)]
        self._tokens: list[str] = self._results(copies, monitor)

    def ask(self, task: str, arguments: Mapping[int, tuple[Any, ...]], monitor: Monitor) -> list[Any]:
        """Have some ranks do a task, each with its own arguments, and return their results."""
        return self.answers([self.submit(rank, task, own) for rank, own in arguments.items()], monitor)

    def ask_all(self, task: str, arguments: tuple[Any, ...], monitor: Monitor) -> list[Any]:
        """Do as `ask`, with the same arguments for every worker."""
        return self.ask(task, dict.fromkeys(range(len(self.members)), arguments), monitor)

    def submit(self, rank: int, task: str, arguments: tuple[Any, ...], *computed: Any) -> Future[Any]:
        """Start a task. Dask's own futures or delayed values may follow the arguments."""
        with _scheduler_faults(self._client), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph|Large object")
            computed = tuple(self._client.compute(one) if hasattr(one, "compute") else one for one in computed)
            future: Future[Any] = self._executors[rank].submit(self._call(rank, task, arguments), *computed)
        return future

    def keep(self, rank: int, task: str, arguments: tuple[Any, ...]) -> Any:
        """Start a task whose result goes straight to another worker, and return Dask's future of it."""
        with _scheduler_faults(self._client):
            return self._client.submit(self._call(rank, task, arguments), pure=False, workers=[self._addresses[rank]])

    def mailboxes(self, count: int) -> list[Any]:
        """Return the futures of new actors, which take the messages to the first ranks for as long as these live."""
        with _scheduler_faults(self._client):
            return [
                self._client.submit(remote("mailbox", _WORKER), token, actor=True, pure=False, workers=[address])
                for token, address in zip(self._tokens[:count], self._addresses)
            ]

    def answers(self, futures: Sequence[Future[Any]], monitor: Monitor) -> list[Any]:
        """Wait for some tasks, and raise what any of them met."""
        answers = self._results(futures, monitor)
        for outcome, message in answers:
            if outcome != "done":
                raise {"lost": WorkerLost, "unstable": UnstableSystem, "refused": KrigingError}[outcome](message)
        return [result for _, result in answers]

    def dismiss(self) -> None:
        """Free the workers' memory. They look for their leases every second."""
        with contextlib.suppress(Exception):
            for lease in self._leases:
                lease.release()

    def _call(self, rank: int, task: str, arguments: tuple[Any, ...]) -> Callable[..., Any]:
        """Bind the arguments, so that Dask does not look into them."""
        return functools.partial(remote("serve", _WORKER), self._tokens[rank], task, pack(arguments))

    def _results(self, futures: Sequence[Future[Any]], monitor: Monitor) -> list[Any]:
        from distributed import KilledWorker

        called = unpaused = time.monotonic()
        try:
            while wait(futures, _PATIENCE).not_done:
                monitor.report()
                if (now := time.monotonic()) > called + _ROLL_CALL:
                    called = now
                    present = roster(self._client)
                    if not all(address in present for address in self._addresses):
                        raise WorkerLost
                    if not any(present[address].is_paused for address in self._addresses):
                        unpaused = now
                    elif now > unpaused + _LONGEST_PAUSE:
                        raise KrigingError(
                            "A worker is short of memory. Give the cluster more workers, or more memory."
                        )
            with _scheduler_faults(self._client):
                return [future.result() for future in futures]
        except KilledWorker:
            raise WorkerLost from None
        finally:
            for future in futures:
                future.cancel()


@contextlib.contextmanager
def _scheduler_faults(client: Any) -> Iterator[None]:
    lost = KrigingError("The connection to the Dask scheduler is lost or closed. Check it, and run the job again.")
    if client.status != "running":
        raise lost
    try:
        yield
    except (CancelledError, OSError) as error:
        raise (lost if client.status != "running" else WorkerLost()) from error
    except RuntimeError:
        if client.status == "running":
            raise
        raise lost from None
