"""Simulation beside gstlearn and gstat, its cost on large data, and whether its intervals for areas hold."""

from __future__ import annotations

import importlib
import sys
import time
from collections import deque

import numpy as np

from kriging_core import Data, Model, krige

from .harness import AXIS, DATA, FOLDER, MODEL, cells, machine, measure, standard_case, timed
from .held_out import columns_of

_COUNT, _SAMPLES, _LIMIT = 100, 20, 300.0


def _gstlearn() -> float:
    """Return the seconds of its SPDE, with the Matérn model of smoothness 1 that it needs."""
    gl, (points, values) = importlib.import_module("gstlearn"), standard_case(1000)
    known = gl.Db()
    known["x"], known["y"], known["value"] = points[:, 0].copy(), points[:, 1].copy(), values
    known.setLocators(["x", "y"], gl.ELoc.X)
    known.setLocator("value", gl.ELoc.Z)
    grid, model = (
        gl.DbGrid.create([300, 300], [1 / 0.3] * 2, [0.5 / 0.3] * 2),
        gl.Model.createFromParam(gl.ECov.MATERN, 200.0, 1.0, 1.0),
    )
    model.addCovFromParam(gl.ECov.NUGGET, sill=0.05)
    return timed(lambda: gl.simulateSPDE(known, grid, model, _COUNT))[0]


def peers() -> None:
    """1,000 points to 300 by 300 cells."""
    (points, values), axis = standard_case(1000), (np.arange(300) + 0.5) / 0.3
    targets = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    deque(krige(Data(points, values), Model(MODEL)).simulate(targets[:99], 1), 0)  # loads the kernels
    ours = timed(lambda: deque(krige(Data(points, values), Model(MODEL)).simulate(targets, _COUNT), 0))[0]
    np.savetxt(FOLDER / "known.csv", np.column_stack([points, values]), delimiter=",")
    gstat = float(
        measure(["Rscript", "benchmarks/gstat_simulation.R", FOLDER / "known.csv", _COUNT]).printed.split()[-1]
    )
    print(
        f"{_COUNT} realisations take {ours:.1f} s. gstat takes {gstat:.1f} s, and gstlearn {_gstlearn():.1f} s.",
        flush=True,
    )


def large(count: int) -> None:
    """Print the seconds of the map of 100,000 points, and those at which each realisation is done."""
    data, start = Data(*standard_case(100_000)), time.perf_counter()
    (surface := krige(data, Model(MODEL))).predict_grid(AXIS, AXIS)
    first = time.perf_counter() - start
    done = [time.perf_counter() - start - first for _ in (surface.simulate(cells(), count) if count else ())]
    print(first, *done)


def costs() -> None:
    """Print what each further realisation adds."""
    alone, drawn = (measure([sys.executable, "-m", "benchmarks.simulation", count]) for count in (0, 18))
    first, *done = map(float, drawn.printed.split())
    print(f"The map takes {first:.1f} s in {alone.gigabytes:.2f} GB. Nine realisations take {done[8]:.1f} s,", end=" ")
    print(f"and each further one {(done[17] - done[8]) / 9:.2f} s, in {drawn.gigabytes:.2f} GB.", flush=True)


def areas() -> None:
    """Walker Lake's V from random samples, in blocks of 52 by 60 cells, of which every ninth cell is simulated."""
    lake = columns_of("walker_lake.csv", "X", "Y", "V")
    blocks = ((lake[:, 0] - 1) // 52 * 5 + (lake[:, 1] - 1) // 60).astype(np.int64)
    kept, held = (lake[:, :2] % 3 == 2).all(axis=1), []
    truth = np.bincount(blocks, lake[:, 2] > _LIMIT) / np.bincount(blocks)
    for seed in range(_SAMPLES):
        sample = lake[np.random.default_rng(seed).choice(len(lake), 500, replace=False)]
        drawn = krige(Data(sample[:, :2], sample[:, 2]), Model.automatic()).simulate(lake[kept, :2], _COUNT, seed)
        shares = [np.bincount(blocks[kept], values > _LIMIT) / np.bincount(blocks[kept]) for values in drawn]
        low, high = np.percentile(shares, [5, 95], axis=0)
        held.append(np.mean((low <= truth) & (truth <= high)))
    print(
        f"The 90% intervals hold {np.mean(held):.1%} of the blocks' areas, with a spread of {np.std(held):.1%} "
        "between samples."
    )


if __name__ == "__main__" and sys.argv[1:] and sys.argv[1].isdigit():
    large(int(sys.argv[1]))
elif __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"On {machine()}.")
    for part in (peers, costs, *[areas] * DATA.is_dir()):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
