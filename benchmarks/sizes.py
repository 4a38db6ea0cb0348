"""The ends of the range: a small survey, a first run, a huge raster, the automatic fit, and solving again."""

from __future__ import annotations

import functools
import tempfile

import numpy as np

import kriging_core
from scripts.layers import Raster
from scripts.private_qgis import command_for

from .contenders import Contenders
from .harness import (
    AXIS,
    EXACT,
    FOLDER,
    MODEL,
    Usage,
    checked,
    field,
    machine,
    measure,
    print_table,
    standard_case,
    timed,
)

_REPEATS = 5


def _median(usages: list[Usage]) -> float:
    return float(np.median([usage.seconds for usage in usages]))


def _cold(case: Contenders, command: list[str]) -> Usage:
    with tempfile.TemporaryDirectory() as empty:
        return measure(command, {**case.qgis.environment, "NUMBA_CACHE_DIR": empty})


def small_survey() -> list[list[str]]:
    """200 points with no settings and an empty compile cache, in turns with a run that does nothing."""
    case, idle = Contenders(200), command_for("native:raisewarning", MESSAGE="nothing")
    job = command_for("fastkriging:ordinarykriging", INPUT=case.geopackage, FIELD="z", OUTPUT=FOLDER / "ours.tif")
    rounds = [[_cold(case, command) for command in (idle, job)] for _ in range(_REPEATS)]
    nothing, ours = (_median(list(usages)) for usages in zip(*rounds))
    return [
        ["200 points, whole, no settings, cold", f"{ours:.2f}", f"{ours / nothing:.2f} idle runs of {nothing:.2f} s"]
    ]


def large_survey() -> list[list[str]]:
    """100,000 points: the first run, 20,000 by 20,000 cells, and the fit at any size beside ferreus_rbf."""
    case = Contenders(100_000)
    warm = _median([case.plugin()[0] for _ in range(3)])
    cold = _cold(case, case.command())
    rows = [["100,000 points, whole, cold", f"{cold.seconds:.1f}", f"{cold.seconds - warm:.1f} s more than warm"]]

    usage = measure(case.command(PIXEL_SIZE=0.05), case.qgis.environment)
    raster, exact = (
        Raster(FOLDER / "ours.tif"),
        kriging_core.fit(case.points, case.values, variogram=MODEL, tolerance=EXACT),
    )
    sample = raster.values[::20, ::20], exact.predict_grid(raster.x[::20], raster.y[::20])
    outcome = f"{usage.gigabytes:.2f} GB; {checked('The huge raster', *sample, case.values)} from exact"
    rows.append(["100,000 points to 20,000 × 20,000 cells, whole", f"{usage.seconds:.1f}", outcome])
    (FOLDER / "ours.tif").unlink()

    ferreus = case.in_memory("ferreus")[0].seconds
    for count in (500, 10_000, 100_000, 1_000_000, 10_000_000):
        seconds = timed(functools.partial(kriging_core.fit_variogram, kriging_core.Data(*standard_case(count))))[0]
        beside = f"{seconds / ferreus:.2f} of ferreus_rbf's {ferreus:.1f} s for 100,000"
        rows.append([f"The automatic fit, {count:,} points", f"{seconds:.2f}", beside])
    return rows


def other_values() -> list[list[str]]:
    """200,000 sites solved again for another field, for pure noise and for one spike, in turns with whole solves."""
    (points, values), rng, rows = standard_case(200_000), np.random.default_rng(2), []
    whole = functools.partial(kriging_core.fit, points, variogram=MODEL)
    surface, noise = whole(values), rng.normal(size=len(values))
    others = {
        "another field": field(points[:, ::-1]) + 0.22 * noise,
        "noise": noise,
        "a spike": 1.0 * (noise == noise.max()),
    }
    for name, other in others.items():
        calls = functools.partial(whole, other), functools.partial(surface.with_values, other)
        anew, again = np.median([[timed(call)[0] for call in calls] for _ in range(_REPEATS)], axis=0)
        grids = (one.predict_grid(AXIS, AXIS) for one in (calls[1](), whole(other, tolerance=EXACT)))
        outcome = f"{again / anew:.2f} of a whole solve; {checked(name, next(grids), next(grids), other)} from exact"
        rows.append([f"`with_values`, 200,000 sites, {name}", f"{again:.2f}", outcome])
    return rows


if __name__ == "__main__":
    print(f"On {machine()}.")
    print_table(["Case", "Seconds", "That is"], [*small_survey(), *large_survey(), *other_values()])
