"""The client's side of a run: loading, sampling, sharing out, solving, and doing it all again if a worker dies."""

from __future__ import annotations

import threading
import time
from collections import deque
from collections.abc import Mapping
from concurrent.futures import Future
from typing import Any, Callable, NamedTuple, TypeVar

import numpy as np
from scipy.spatial import cKDTree

from .._data.pieces import Pieces
from .._prediction.cluster.client import check_cluster
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError, UnstableSystem
from .._runtime.monitor import Monitor
from .._solvers.operator import Statistics
from .memory import check_room, share_of
from .setting import Regions, Scale, Setting
from .workers import WorkerLost, Workers, roster

_Result = TypeVar("_Result")

_ATTEMPTS = 4
_RESPITE = 3.0  # seconds for the scheduler to miss a dead worker
_LONGEST_RESPITE = 30.0  # and for its nanny to replace it
_IN_FLIGHT = 3  # pieces
# The sample has all of so many rows. Of more it has some from everywhere, and all in some windows of about so many.
_ALL, _EVERYWHERE, _WINDOWS, _PER_WINDOW = 150_000, 70_000, 64, 900


class Sample(NamedTuple):
    """Some ``rows`` that serve the fit, and those of them that were drawn ``at_random``."""

    rows: Floats
    at_random: Floats


class Job:
    """Measurements on a cluster. Those beyond the ``bounds`` are skipped. Threads may share it.

    ``counts`` has how many rows were read, how many had all their numbers, and how many were kept. ``sites`` has those
    of each part, and ``exchanged`` the bytes of the last solve's messages.
    """

    def __init__(self, client: Any, pieces: Pieces, bounds: tuple[float, float]) -> None:
        check_cluster(client)  # before anything is sent that another version could not read
        self._client = client
        self._pieces = pieces
        self._bounds = bounds
        self._workers: Workers | None = None
        self._lock = threading.RLock()
        self._cut: Callable[[int], Regions]
        self._scale: Scale
        self._setting: Setting
        self._solved: Workers | None = None
        self.regions: Regions
        self.counts = (0, 0, 0)
        self.sites = list[int]()
        self.exchanged = 0

    @property
    def threads(self) -> int:
        """Those of all the workers."""
        return sum(member.threads for member in self._workers.members) if self._workers else 1

    def sample(self, monitor: Monitor) -> Sample:
        """Load the measurements, and return a sample that has every scale and the extremes of every column."""
        return self._surely(lambda: self._sample(self._loaded(monitor.part(0.0, 0.9)), monitor.part(0.9, 1.0)), monitor)

    def solve(
        self, scale: Scale, cut: Callable[[int], Regions], setting: Setting, monitor: Monitor
    ) -> tuple[Floats, Statistics]:
        """Return the drift's coefficients, and how the solve went. ``cut`` gives the regions of so many workers."""
        self._scale = scale
        self._cut = cut
        self._setting = setting
        return self._surely(lambda: self._solve(monitor), monitor)

    def evaluate(self, tasks: Callable[[Regions], Mapping[int, tuple[Any, ...]]], monitor: Monitor) -> list[Any]:
        """Return the results of the ``tasks`` of some regions."""

        def attempt() -> list[Any]:
            with self._lock:
                if self._solved is None or self._solved is not self._workers:
                    self._solve(monitor.quiet())
                workers = self._loaded(monitor)
                regions = self.regions
            return workers.ask("evaluate", tasks(regions), monitor)

        return self._surely(attempt, monitor)

    def close(self) -> None:
        """Free the workers' memory. Any later use loads and solves again."""
        workers = self._workers
        self._workers = None
        self._solved = None
        self.sites = []
        if workers:
            workers.dismiss()

    def _surely(self, work: Callable[[], _Result], monitor: Monitor) -> _Result:
        for _ in range(_ATTEMPTS):
            with self._lock:
                workers = self._workers
            try:
                return work()
            except WorkerLost:
                with self._lock:
                    if workers is None or self._workers is workers:  # or another thread has seen to it
                        self._recover(monitor)
            except UnstableSystem:  # the parts stay for a larger nugget
                raise
            except BaseException:
                self.close()
                raise
        raise KrigingError(
            "Workers died in each of {attempts} attempts. Check the cluster's log, and their memory.",
            attempts=_ATTEMPTS,
        )

    def _recover(self, monitor: Monitor) -> None:
        wanted = len(self._workers.members) if self._workers else 1
        start = time.monotonic()
        self.close()
        monitor.report(0.0, "A worker was lost. The points are loaded and solved again.")
        while (waited := time.monotonic() - start) < _LONGEST_RESPITE:
            monitor.report()
            time.sleep(0.2)
            present = len(roster(self._client))
            if present >= wanted or (present and waited > _RESPITE):
                return

    def _loaded(self, monitor: Monitor) -> Workers:
        if self._workers:
            return self._workers
        check_room(self._pieces.count, list(roster(self._client).values()))
        self._workers = workers = Workers(self._client, monitor.part(0.0, 0.0))
        waiting: deque[Future[Any]] = deque()
        counts: list[tuple[int, ...]] = []
        for number, piece in enumerate(self._pieces.read()):
            rank = number % len(workers.members)
            given = (number, self._bounds, self._pieces.space)
            is_lazy = hasattr(piece, "compute")
            waiting.append(
                workers.submit(rank, "hold", given, piece)
                if is_lazy
                else workers.submit(rank, "hold", (*given, np.asarray(piece)))
            )
            done = sum(count[1] for count in counts) / max(self._pieces.count, 1)
            monitor.report(done)
            if len(waiting) > (len(workers.members) if is_lazy else 0) + _IN_FLIGHT:
                counts += workers.answers([waiting.popleft()], monitor.part(done, done))
        counts += workers.answers(waiting, monitor.part(1.0, 1.0))
        if len({count[0] for count in counts}) != 1:
            raise KrigingError("There must be at least one piece, and all must have as many columns. Check them.")
        read, whole, kept = np.sum(counts, axis=0)[1:].tolist()
        if self.counts[0] not in (0, read):
            raise KrigingError("The points changed while the job ran. Run it again.")
        if not kept:
            raise KrigingError("No point has a place and a value within any MINIMUM and MAXIMUM. Give at least one.")
        self.counts = read, whole, kept
        check_room(kept, workers.members)
        return workers

    def _sample(self, workers: Workers, monitor: Monitor) -> Sample:
        def in_order(answers: list[list[tuple[Any, ...]]]) -> list[Floats]:
            by_piece = sorted((one for answer in answers for one in answer), key=lambda one: one[0])
            return [np.concatenate(column) for column in list(zip(*by_piece))[1:]]

        count = self.counts[2]
        at_random, ends = in_order(
            workers.ask_all("at_random", (1.0 if count <= _ALL else _EVERYWHERE / count,), monitor)
        )
        if count <= _ALL:
            return Sample(at_random, at_random)
        places = at_random[:, :-1]
        units = np.maximum(places.std(axis=0), 1e-300)
        units[:2] = units[:2].max()
        centres = places[np.random.default_rng(0).choice(len(places), _WINDOWS, replace=False)] / units
        # The density round each centre, from so many neighbours, tells the size of its window.
        neighbours = max(_PER_WINDOW * len(places) // count, 8)
        radii = cKDTree(places / units).query(centres, [neighbours + 1], p=np.inf)[0][:, 0]
        radii *= (_PER_WINDOW * len(places) / count / neighbours) ** (1.0 / places.shape[1])
        (close,) = in_order(workers.ask_all("in_windows", (units, centres, radii), monitor))
        ends = ends[np.append(ends.argmin(axis=0), ends.argmax(axis=0))]
        return Sample(np.unique(np.vstack([at_random, ends, close]), axis=0), at_random)

    def _shared_out(self, monitor: Monitor) -> Workers:
        workers = self._loaded(monitor.part(0.0, 0.5))
        if not self.sites:
            self.regions = self._cut(len(workers.members))
            ranks = range(len(workers.members))
            workers.ask_all("sort", (self._scale, self.regions), monitor.part(0.5, 0.5))
            takers = [
                workers.submit(
                    region, "take", (self.regions,), *(workers.keep(rank, "give", (region,)) for rank in ranks)
                )
                for region in range(len(self.regions))
            ]
            self.sites = workers.answers(takers, monitor.part(0.7, 0.7))
            monitor.detail(1.0, f"The {len(self.sites)} parts have {min(self.sites):,} to {max(self.sites):,} sites.")
        return workers

    def _solve(self, monitor: Monitor) -> tuple[Floats, Statistics]:
        workers = self._shared_out(monitor.part(0.0, 0.1))
        monitor = monitor.part(0.1, 1.0)
        parts = zip(self.sites, workers.members, workers.are_apart)
        shares = [share_of(sites, member) if is_apart else None for sites, member, is_apart in parts]
        mailboxes = workers.mailboxes(len(shares))
        starts = [
            workers.submit(rank, "start", (self._setting, rank, share), *mailboxes) for rank, share in enumerate(shares)
        ]
        workers.answers(starts, monitor.part(0.0, 0.0))
        monitor.detail(0.0, "The workers have begun to solve.")
        fraction = 0.0
        while True:
            heard = workers.ask("listen", dict.fromkeys(range(len(shares)), ()), monitor.part(fraction, fraction))
            results, fractions, logs, sent = zip(*heard)
            fraction = fractions[0]
            for line in logs[0]:
                monitor.detail(fraction, line)
            monitor.report(fraction)
            if all(results):
                self._solved = workers
                self.exchanged = sum(sent)
                return results[0][0], Statistics(*results[0][1:])
