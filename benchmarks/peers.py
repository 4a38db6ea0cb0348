"""From ten thousand to ten million points, to a million cells, beside SAGA, gstat, KrigeKit and ferreus_rbf."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterator
from typing import Callable

import numpy as np
from matplotlib.figure import Figure

from .contenders import Contenders, Result
from .harness import FOLDER, cells, checked, field, machine, print_table

_CORE, _WHOLE, _ERRORS = "Fast Kriging, core", "Fast Kriging, whole", "Fast Kriging with the error map, whole"
_RIVALS = {_CORE: "ferreus_rbf, core", _WHOLE: "SAGA, nearest 32, whole", _ERRORS: "gstat, nearest 32, whole"}
_CORE_ERRORS = "Fast Kriging with the error map, core"
_RIVALS[_CORE_ERRORS] = "KrigeKit, nearest 32, core"
_MOST_FOR_PEERS, _MOST_FOR_GSTAT = 1_000_000, 100_000  # beyond these, they take too long or too much memory


def _runs(case: Contenders) -> Iterator[tuple[str, Callable[[], Result]]]:
    yield _CORE, lambda: case.in_memory("ours")
    if len(case.values) <= _MOST_FOR_PEERS:
        yield _RIVALS[_CORE], lambda: case.in_memory("ferreus")
        yield _CORE_ERRORS, lambda: case.in_memory("with_errors")
        yield _RIVALS[_CORE_ERRORS], lambda: case.in_memory("krigekit")
        yield _WHOLE, case.plugin
        yield _RIVALS[_WHOLE], case.saga
        yield _ERRORS, lambda: case.plugin(OUTPUT_ERROR=FOLDER / "error.tif")
    if len(case.values) == 100_000:
        yield "Fast Kriging, nearest 32, whole", lambda: case.plugin(METHOD="nearest")
    if len(case.values) <= _MOST_FOR_GSTAT:
        yield _RIVALS[_ERRORS], case.gstat


def _draw(seconds: dict[str, dict[int, float]]) -> None:
    figure = Figure(figsize=(9.0, 4.5), layout="constrained")
    axes = figure.subplots()
    for colour, pair in enumerate(_RIVALS.items()):
        for name, style in zip(pair, ("o-", "s--")):
            axes.loglog(list(seconds[name]), list(seconds[name].values()), style, color=f"C{colour}", label=name)
    axes.set(xlabel="points", ylabel="seconds", title=f"To a million cells, on {machine()}")
    axes.grid(alpha=0.3)
    axes.legend(loc="center left", bbox_to_anchor=(1.0, 0.5), frameon=False)
    figure.savefig(FOLDER / "scaling.png", dpi=100)


def main(sizes: list[int]) -> None:
    """Print one run of each peer, the median of three of ours, and the ratios. Draw them too."""
    print(f"On {machine()}. This takes about a quarter of an hour.", flush=True)
    rows, truth, seconds = [], field(cells()), defaultdict[str, dict[int, float]](dict)
    for size in sizes:
        case = Contenders(size)
        exact = case.in_memory("exact")[1]
        for name, run in _runs(case):
            repeats = 3 if name in _RIVALS and size <= _MOST_FOR_PEERS else 1
            usage, grid = sorted((run() for _ in range(repeats)), key=lambda result: result[0].seconds)[repeats // 2]
            seconds[name][size], difference = usage.seconds, f"{np.abs(grid - exact).max() / case.values.std():.1e}"
            difference = checked(name, grid, exact, case.values) if name in _RIVALS else difference
            error = f"{np.sqrt(np.mean((grid - truth) ** 2)):.4f}"
            rows.append([f"{size:,}", name, f"{usage.seconds:.2f}", f"{usage.gigabytes:.2f}", difference, error])
    print_table(["Points", "Tool", "Seconds", "Peak GB", "Difference from exact", "RMSE against the field"], rows)
    print()
    for ours, theirs in _RIVALS.items():
        for size, took in seconds[theirs].items():
            print(f"{size:,} points: {ours} is {took / seconds[ours][size]:.1f} times as fast as {theirs}.")
    for fewer, more in zip(sizes, sizes[1:]):
        print(f"{more:,} points take {seconds[_CORE][more] / seconds[_CORE][fewer]:.1f} times as long as {fewer:,}.")
    _draw(seconds)


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [10_000, 100_000, 1_000_000, 10_000_000])
