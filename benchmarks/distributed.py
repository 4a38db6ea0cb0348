"""METHOD=distributed with worker processes on this machine: its answer, its time, its messages and its memory."""

from __future__ import annotations

import contextlib
import functools
import json
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from distributed import Client, LocalCluster

from kriging_core import Data, Model, Pieces, Solver, krige

from .hard import layouts
from .harness import AXIS, EXACT, MODEL, Array, checked, field, machine, measure, print_table, standard_case, timed

_PIECE = 250_000
_SOLVER, _MODEL = Solver("distributed"), Model(MODEL)


@contextlib.contextmanager
def _cluster(workers: int, memory: str = "8GB") -> Iterator[Any]:
    """Yield a client whose workers have loaded the kernels."""
    settings = {"threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None, "memory_limit": memory}
    with LocalCluster(n_workers=workers, **settings) as cluster, Client(cluster) as client:
        krige(Data(*standard_case(20_000)), _MODEL, _SOLVER, client=client).predict_grid(AXIS[::9], AXIS[::9])
        yield client


def answers() -> None:
    """A million points to a million cells, beside two threads."""
    uniform, noise = standard_case(1_300_000)[0], np.random.default_rng(3).normal(0.0, 0.05**0.5, 1_000_000)
    places = {
        "Uniform": uniform[:1_000_000],
        "Tracks": layouts(1_000_000)["Ship tracks"],
        "Around a void": uniform[np.hypot(*(uniform - 500.0).T) > 250.0][:1_000_000],
    }
    surveys = {name: Data(points, field(points) + noise) for name, points in places.items()}
    exact = {
        name: krige(data, _MODEL, Solver(tolerance=EXACT)).predict_grid(AXIS, AXIS) for name, data in surveys.items()
    }
    rows = []

    def row(name: str, workers: int, client: Any) -> list[object]:
        solver = _SOLVER if client else Solver()
        solving, surface = timed(functools.partial(krige, surveys[name], _MODEL, solver, client=client))
        mapping, grid = timed(functools.partial(surface.predict_grid, AXIS, AXIS))
        difference = checked(name, grid, exact[name], surveys[name].values)
        job, iterations = getattr(surface, "_job", None), surface.statistics.iterations
        shared = (
            [f"{job.exchanged / iterations / 1e6:.2f}", f"{max(job.sites) / np.mean(job.sites):.2f}"] if job else []
        )
        return [
            name,
            workers or "Two threads",
            f"{solving + mapping:.1f}",
            iterations,
            difference,
            *(shared or ["", ""]),
        ]

    rows += [row(name, 0, None) for name in surveys]
    for workers in (1, 2, 4, 6):
        with _cluster(workers) as client:
            rows += [row(name, workers, client) for name in surveys]
            if workers == 4:
                quarter = Data(surveys["Uniform"].points[::4], surveys["Uniform"].values[::4])
                surface: Any = krige(quarter, _MODEL, _SOLVER, client=client)
                fewer = surface._job.exchanged / surface.statistics.iterations / 1e6
    header = [
        "Layout",
        "Workers",
        "Seconds",
        "Iterations",
        "From exact",
        "MB an iteration",
        "Largest part over the mean",
    ]
    print_table(header, sorted(rows, key=lambda row: list(surveys).index(str(row[0]))))
    print(f"\nA quarter of the uniform points exchange {fewer:.2f} MB an iteration on four workers.")


def _piece(number: int) -> Array:
    rng = np.random.default_rng(number)
    points = rng.uniform(0.0, 1000.0, (_PIECE, 2))
    return np.column_stack([points, field(points, 60) + 0.05**0.5 * rng.normal(size=_PIECE)])


def one_job(count: int, workers: int) -> None:
    """Print what a solve and a million cells took, with the points streamed to workers of 3 GB or held here."""

    def peak() -> float:
        line = next(line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith("VmHWM"))
        return 1024 * int(line.split()[1]) / 1e9

    pieces = Pieces(lambda: map(_piece, range(count // _PIECE)), count)
    with _cluster(workers, "3GB") if workers else contextlib.nullcontext() as client:
        start = time.perf_counter()
        surface = krige(pieces, _MODEL, _SOLVER if workers else Solver(), client=client)
        surface.predict_grid(AXIS, AXIS)
        seconds, largest = time.perf_counter() - start, max(client.run(peak).values()) if client else 0.0
    print(json.dumps([seconds, peak(), largest, surface.residual, surface.statistics.iterations]))


def memory() -> None:
    """Each job is a process of its own, which holds the scheduler too."""
    rows = []
    for count, workers in ((3_000_000, 0), (3_000_000, 4), (15_000_000, 6)):
        printed = measure([sys.executable, "-m", "benchmarks.distributed", count, workers]).printed
        seconds, here, there, residual, iterations = json.loads(printed.splitlines()[-1])
        sizes = [f"{here:.2f}", f"{there:.2f}" if workers else ""]
        rows.append([f"{count:,}", workers or "None", f"{seconds:.0f}", *sizes, f"{residual:.0e}", iterations])
    print_table(["Points", "Workers", "Seconds", "GB here", "GB on a worker", "Residual", "Iterations"], rows)


if __name__ == "__main__" and len(sys.argv) == 3:
    one_job(int(sys.argv[1]), int(sys.argv[2]))
elif __name__ == "__main__":
    print(f"On {machine()}.")
    for part in (answers, memory):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
