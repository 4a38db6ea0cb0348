"""Jobs that cost far more than their plain twins: blocks in 3D, cokriging's error map, and a first run."""

from __future__ import annotations

import functools
import sys
import tempfile
from collections import deque

import numpy as np

from kriging_core import Data, Grid, Model, Space, cokrige, krige

from .contenders import Contenders
from .harness import AXIS, DATA, FOLDER, MODEL, field, machine, measure, print_table, standard_case, timed
from .held_out import columns_of

_JOINT = "nugget([[0.05, 0.01], [0.01, 0.05]]) + exponential([[1, 0.8], [0.8, 1]], 200)"


def ore(block: bool) -> None:
    """Fit and solve the boreholes, and map 250 × 250 × 100 cells with their errors."""
    table = columns_of("babbitt_ore.csv", "x", "y", "z", "Cu")
    table = table[np.isfinite(table).all(axis=1)]
    x, y, z = (np.linspace(axis.min(), axis.max(), count) for axis, count in zip(table.T, (250, 250, 100)))
    surface = krige(Data(table[:, :3], table[:, 3], space=Space(last_axis="z")))
    deque(surface.tiles(Grid(x, y, levels=z, block=block), error=True), 0)


def blocks() -> None:
    """Each is a process of its own."""
    usages = {kind: measure([sys.executable, "-m", "benchmarks.cliffs", "ore", kind]) for kind in ("points", "blocks")}
    print_table(
        ["Cells", "Seconds", "GB"],
        [[kind, f"{one.seconds:.0f}", f"{one.gigabytes:.2f}"] for kind, one in usages.items()],
    )


def cokriging() -> None:
    """The errors of a million cells from about 100,000 measurements."""
    points, values = standard_case(100_000)
    primary, model = 0.8 * values + 0.6 * field(points[:, ::-1]), Model(_JOINT)
    first, second = slice(50_000), slice(50_000, None)
    half, few = Data(points[first], primary[first]), Data(points[:1000] + 0.1, primary[:1000])
    surfaces = {
        "One variable": krige(Data(points, values), Model(MODEL)),
        "Two at the same sites": cokrige(half, {"other": Data(points[first], values[first])}, model),
        "Two at different sites": cokrige(half, {"other": Data(points[second], values[second])}, model),
        "1,000 sites and a dense secondary": cokrige(few, {"other": Data(points, values)}, model),
    }
    surfaces["One variable"].standard_error_grid(AXIS[:99], AXIS[:99])  # loads the kernels
    times = {name: timed(functools.partial(one.standard_error_grid, AXIS, AXIS))[0] for name, one in surfaces.items()}
    print_table(["Data", "Seconds"], [[name, f"{seconds:.1f}"] for name, seconds in times.items()])


def first_run() -> None:
    """100,000 points, whole: with the kernels compiled, with numba but no compiled kernels, and without numba."""
    case, rows = Contenders(100_000), []
    for name, outputs in (("The map", {}), ("With its errors", {"OUTPUT_ERROR": FOLDER / "error.tif"})):
        with tempfile.TemporaryDirectory() as empty:
            cold = measure(case.command(**outputs), {**case.qgis.environment, "NUMBA_CACHE_DIR": empty})
        usages = case.plugin(**outputs)[0], cold, case.without_numba(**outputs)[0]
        rows.append([name, *(f"{one.seconds:.1f}" for one in usages)])
    print_table(["Job", "Compiled", "Not compiled yet", "Without numba"], rows)


if __name__ == "__main__" and sys.argv[1:2] == ["ore"]:
    ore(sys.argv[2] == "blocks")
elif __name__ == "__main__":
    print(f"On {machine()}.")
    for part in (*[blocks] * DATA.is_dir(), cokriging, first_run):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
