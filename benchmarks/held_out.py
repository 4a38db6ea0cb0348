"""The automatic fit beside gstat's, on real surveys with whole passes, tracks, stations and boreholes held out."""

from __future__ import annotations

import shutil
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

import kriging_core

from .harness import DATA, FOLDER, Array, field, measure, print_table

_FOLDS, _MOST_SCORED = 5, 3000
_LARGE = 5000  # points; a larger survey holds out two of its five folds


class Survey(NamedTuple):
    """Measurements, each with the number of its pass, track, station or borehole."""

    name: str
    points: Array
    values: Array
    groups: Array
    last_axis: str = "space"


def columns_of(name: str, *columns: str) -> Array:
    """Return the complete rows of some columns of a data set."""
    rows = np.genfromtxt(DATA / name, delimiter=",", names=True)
    table = np.column_stack([rows[column] for column in columns])
    return table[np.isfinite(table).all(axis=1)]


def _stations(points: Array, size: float) -> Array:
    """Number the points at random, and alike within squares of a size."""
    cells = np.unique(np.floor(points / size), axis=0, return_inverse=True)[1].ravel()
    return np.random.default_rng(0).permutation(cells.max() + 1)[cells]


def _passes(points: Array, longest: int) -> Array:
    """Begin a new pass at each jump or sharp turn of a log."""
    steps = np.diff(points[:, 0] + 1j * points[:, 1], prepend=0.0)
    headings = np.convolve(steps, np.ones(5), "same")
    breaks = (np.abs(steps) > 8.0 * np.median(np.abs(steps))) | ((headings * np.roll(headings, 5).conj()).real < 0.0)
    return np.cumsum(breaks & ~np.roll(breaks, 1)) + np.arange(len(points)) // longest


def _flight_lines(seed: int) -> Survey:
    """Simulated: lines 20 apart, filtered along their length, each with a level error of its own."""
    rng, (x, y) = np.random.default_rng(seed), np.meshgrid(np.arange(0.0, 1000.0, 2.0), np.arange(0.0, 1000.0, 20.0))
    points, window = np.column_stack([x.ravel(), (y + np.sin(x / 90.0 + y)).ravel()]), np.hanning(13) / 6.0
    values = field(points + 3000.0 * seed).reshape(x.shape) + 0.1 * rng.normal(size=(len(x), 1))
    values = np.array([np.convolve(np.pad(line, 6, mode="edge"), window, "valid") for line in values])
    return Survey(f"Flight lines, simulation {seed + 1}", points, values.ravel(), y.ravel() // 20.0)


def surveys() -> Iterator[Survey]:
    """Yield them all. Those on the globe are in metres from its centre, which gstat takes too."""
    globe = kriging_core.Ellipsoid()
    rows = columns_of("yield_monitor.csv", "Easting", "Northing", "Yield")
    yield Survey("Yield, passes", rows[:, :2], rows[:, 2], _passes(rows, 400))
    rows = np.loadtxt(DATA / "ship_soundings.xyz")
    yield Survey("Soundings, tracks", (rows[:, :2] - [250, 25]) * [1.007e5, 1.108e5], rows[:, 2], _passes(rows, 300))
    rows = columns_of("jason3_wind.csv", "lon", "lat", "windspeed", "time")
    yield Survey("Wind, passes", globe.geocentric(rows), rows[:, 2], rows[:, 3] // 3370)
    rows = columns_of("argo2016.csv", "lon", "lat", "temp100")
    yield Survey("Argo, squares of 2°", globe.geocentric(rows), rows[:, 2], _stations(rows[:, :2], 2.0))
    cells = np.genfromtxt(DATA / "babbitt_ore.csv", str, delimiter=",", skip_header=1)
    cells = cells[cells[:, 5] != ""]
    rows, holes = cells[:, [0, 1, 2, 5]].astype(float), np.unique(cells[:, 3], return_inverse=True)[1][:, None]
    yield Survey("Copper, boreholes", rows[:, :3], rows[:, 3], _stations(holes, 1.0), "z")
    yield Survey("Copper on a 2D map, boreholes", rows[:, :2], rows[:, 3], _stations(holes, 1.0))
    yield from map(_flight_lines, range(4))
    for name, file, column, size in (
        ("GPS up", "california_gps.csv", "velocity_up", 500.0),
        ("GPS east", "california_gps.csv", "velocity_east", 500.0),
        ("Lidar, squares of 5 m", "lidar_ground.csv", "z", 5.0),
        ("Kola nickel", "kola_moss.csv", "Ni", 1.0),
        ("Kola sulphur", "kola_moss.csv", "S", 1.0),
        ("Meuse zinc", "meuse.csv", "zinc", 1.0),
        ("Meuse log zinc", "meuse.csv", "log_zinc", 1.0),
        ("Aral chlorophyll", "aral.csv", "chl", 1.0),
        ("Walker Lake V", "walker_sample.csv", "V", 20.0),
        ("Rain, all days' gauges", "boulder_daily_rain.csv", "prcp", 1.0),
    ):
        rows = columns_of(file, "x", "y", column)
        yield Survey(name, rows[:, :2], rows[:, 2], _stations(rows[:, :2], size))


def splits(survey: Survey) -> Iterator[tuple[Array, Array]]:
    """Yield the rows that are known, and those that are scored."""
    for fold in range(_FOLDS) if len(survey.values) < _LARGE else (1, 3):
        held = np.flatnonzero(survey.groups % _FOLDS == fold)
        yield np.flatnonzero(survey.groups % _FOLDS != fold), held[:: len(held) // _MOST_SCORED + 1]


def ours(survey: Survey, known: Array, held: Array) -> tuple[float, str]:
    """Return the mean squared error with no settings, and the variogram."""
    space = kriging_core.Space(last_axis=survey.last_axis)
    on_globe = survey.points.shape[1] == 3 and survey.last_axis == "space"
    model = kriging_core.Model(kriging_core.Fixed(ratio=1.0) if on_globe else None)
    surface = kriging_core.krige(kriging_core.Data(survey.points[known], survey.values[known], space=space), model)
    return float(np.mean((surface.predict(survey.points[held]) - survey.values[held]) ** 2)), surface.variogram


def gstat(cases: list[Survey]) -> dict[str, Array]:
    """Return the RMSE of the model that gstat's fit prefers, and that of each of its three."""
    folder, names = FOLDER / "held_out", dict[str, str]()
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for survey in cases:
        for known, held in splits(survey):
            rows, is_known = np.append(known, held), np.arange(len(known) + len(held)) < len(known)
            names[file := f"{len(names)}.csv"] = survey.name
            np.savetxt(
                folder / file, np.column_stack([survey.values[rows], is_known, survey.points[rows]]), delimiter=","
            )
    squares = defaultdict(list)
    for line in measure(["Rscript", "benchmarks/gstat_held_out.R", folder]).printed.replace("NA", "nan").splitlines():
        if line.startswith("MSE"):
            squares[names[line.split()[1]]].append(list(map(float, line.split()[2:])))
    return {name: np.sqrt(np.mean(rows, axis=0)) for name, rows in squares.items()}


def main() -> None:
    """Print our RMSE over gstat's."""
    cases, table = list(surveys()), []
    theirs = gstat(cases)
    for survey in cases:
        error = np.sqrt(np.mean([ours(survey, *split)[0] for split in splits(survey)]))
        preferred, *each = theirs[survey.name]
        table.append([survey.name, f"{error:.4g}", f"{error / preferred:.3f}", f"{error / np.nanmin(each):.3f}"])
    ratios = np.array([row[2:] for row in table], float)
    table.append(["Mean", "", *(f"{np.nanmean(column):.3f} ± {np.nanstd(column):.3f}" for column in ratios.T)])
    print_table(["Survey, and what is held out", "Our RMSE", "Over gstat's fit", "Over its best in hindsight"], table)


if __name__ == "__main__" and DATA.is_dir():
    main()
