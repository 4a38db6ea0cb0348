"""100,000 points to a million cells, beside SAGA, gstat and ferreus_rbf."""

from __future__ import annotations

import sys

import numpy as np

import kriging_core

from .contenders import Contenders
from .harness import AXIS, FOLDER, MODEL, cells, field, machine, print_table


def main(repeats: int = 1) -> None:
    """Print the median run of each contender, taken in turns, and the ratios."""
    case = Contenders(100_000)
    runs = {
        "Fast Kriging, core": lambda: case.in_memory("ours"),
        "ferreus_rbf, core": lambda: case.in_memory("ferreus"),
        "Fast Kriging, whole": case.plugin,
        "Fast Kriging, nearest 32, whole": lambda: case.plugin(METHOD="nearest"),
        "SAGA, nearest 32, whole": case.saga,
        "Fast Kriging with the error map, whole": lambda: case.plugin(OUTPUT_ERROR=FOLDER / "error.tif"),
        "gstat, nearest 32 with variance, whole": case.gstat,
    }
    print(f"{len(case.values):,} points to a million cells on {machine()}. This takes a few minutes.", flush=True)
    exact = kriging_core.fit(case.points, case.values, variogram=MODEL, tolerance=1e-6).predict_grid(AXIS, AXIS).ravel()
    truth, spread = field(cells()), case.values.std()
    for name in runs:  # fills the compile cache
        if name.startswith("Fast Kriging"):
            runs[name]()

    rounds = [{name: run() for name, run in runs.items()} for _ in range(repeats)]
    rows, seconds = [], {}
    for name in runs:
        usage, grid = sorted((results[name] for results in rounds), key=lambda result: result[0].seconds)[repeats // 2]
        seconds[name], difference = usage.seconds, np.abs(grid - exact).max() / spread
        if name.startswith("Fast Kriging") and "nearest" not in name and difference > 1e-3:
            raise SystemExit(f"{name} missed the tolerance: {difference:.1e}")
        error = np.sqrt(np.mean((grid - truth) ** 2))
        rows.append([name, f"{usage.seconds:.2f}", f"{usage.gigabytes:.2f}", f"{difference:.1e}", f"{error:.4f}"])
    print_table(["Tool", "Seconds", "Peak GB", "Largest difference from exact", "RMSE against the field"], rows)
    ours_core, ferreus, ours_whole, ours_nearest, saga, ours_with_error, gstat = seconds.values()
    print(f"\nCore: {ferreus / ours_core:.1f} times as fast as ferreus_rbf.")
    print(f"Whole: {saga / ours_whole:.1f} times as fast as SAGA, and {saga / ours_nearest:.1f} with its method.")
    print(f"With the error map: {gstat / ours_with_error:.1f} times as fast as gstat.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
