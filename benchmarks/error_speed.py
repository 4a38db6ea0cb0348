"""The CPU time of a map with its errors on the hard jobs, in units of KrigeKit's on the plain one."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Any, Callable

import numpy as np

from kriging_core import Data, Grid, Model, Space, cokrige, krige, machine

from . import harness, in_memory
from .harness import AXIS, DATA, MODEL, print_table, standard_case


def _seconds(work: Callable[..., Any], *arguments: Any, **settings: Any) -> float:
    start = time.process_time()
    work(*arguments, **settings)
    return time.process_time() - start


def _mapped(data: Data, model: Model, counts: tuple[int, ...] = (1000, 1000), block: bool = False) -> None:
    x, y, *levels = (np.linspace(axis.min(), axis.max(), count) for axis, count in zip(data.points.T, counts))
    list(krige(data, model).tiles(Grid(x, y, levels=levels[0] if levels else None, block=block), error=True))


def _jobs(plain: Data) -> Iterator[tuple[str, float]]:
    yield "100,000 uniform points", _seconds(_mapped, plain, Model(MODEL))
    yield "The same, with a smooth model", _seconds(_mapped, plain, Model("nugget(1e-5) + matern(1, 200)"))
    if not DATA.is_dir():
        return
    for name, delimiter in (("satellite_train.csv", ","), ("ship_soundings.xyz", None)):
        table = np.loadtxt(DATA / name, delimiter=delimiter, skiprows=1)
        yield f"{name}, fitted", _seconds(_mapped, Data(table[:, :2], table[:, 2]), Model())
    table = np.genfromtxt(DATA / "babbitt_ore.csv", delimiter=",", skip_header=1, usecols=(0, 1, 2, 5))
    ore = Data(table[:, :3], table[:, 3], space=Space(last_axis="z"))
    yield "Ore, 250 × 250 × 100 blocks, fitted", _seconds(_mapped, ore, Model(), (250, 250, 100), True)


def _cokriging(plain: Data) -> float:
    """Return the time of cokriging's errors over that of one variable's, with the same number of points in all."""
    primary = Data(plain.points[:20_000], plain.values[:20_000])
    others = {"other": Data(plain.points[20_000:], plain.values[20_000:])}
    surfaces = cokrige(primary, others), krige(plain, Model(MODEL))
    both, one = (
        _seconds(own.standard_error_grid, AXIS, AXIS) - _seconds(own.predict_grid, AXIS, AXIS) for own in surfaces
    )
    return both / one


def main() -> None:
    """Print the table."""
    print(f"On {harness.machine()}.")
    machine.warm_up()
    plain = Data(*standard_case(100_000))
    unit = _seconds(in_memory.krigekit, plain.points, plain.values, AXIS)
    rows = [["KrigeKit, nearest 32", f"{unit:.1f}", "1"]]
    rows += [[name, f"{seconds:.1f}", f"{seconds / unit:.2f}"] for name, seconds in _jobs(plain)]
    print_table(["Job", "CPU seconds", "Over KrigeKit's"], rows)
    print(f"\nCokriging's errors take {_cokriging(plain):.1f} times as long as one variable's.")


if __name__ == "__main__":
    main()
