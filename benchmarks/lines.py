"""Lines as data: contours beside a triangulation and GMT, the volumes of lakes, and a million vertices."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure
from scipy.interpolate import RegularGridInterpolator, griddata

from kriging_core import Data, Lines, Model, estimate_zones, krige
from scripts.layers import write_lines, write_points
from scripts.private_qgis import command_for

from .harness import DATA, FOLDER, Array, field, machine, measure, print_table, standard_case, warm_qgis
from .held_out import columns_of

_LAKES = 60


def _cells(shape: tuple[int, ...]) -> Array:
    return np.asarray(np.indices(shape)[::-1].reshape(2, -1).T, np.float64)


def contours_of(ground: Array, interval: float) -> tuple[list[Array], list[float]]:
    """Return the lines and their levels, with the columns as x and the rows as y."""
    levels = np.arange(interval * (ground.min() // interval + 0.55), ground.max(), interval)
    drawn = Figure().subplots().contour(ground, levels)
    found = [(line, level) for level, lines in zip(levels, drawn.allsegs) for line in lines if len(line) > 1]
    return [line for line, _ in found], [level for _, level in found]


def grounds() -> Iterator[tuple[str, Array, float]]:
    """Yield some rasters, each with an interval for its contours."""
    if DATA.is_dir():
        yield "Volcano", np.loadtxt(DATA / "volcano.txt"), 10.0
        lidar = columns_of("lidar_ground.csv", "x", "y", "z")
        axes = [np.linspace(np.quantile(axis, 0.02), np.quantile(axis, 0.98), 150) for axis in lidar[:, :2].T]
        yield "Lidar ground", griddata(lidar[:, :2], lidar[:, 2], tuple(np.meshgrid(*axes))), 2.0
    waves = np.hypot(*np.meshgrid(*[np.fft.fftfreq(400, 1.0)] * 2)) + 0.004
    for name, power in (("Simulated, rough", -1.5), ("Simulated, smoother", -2.0)):
        noise = np.fft.fft2(np.random.default_rng(0).normal(size=waves.shape))
        ground = np.fft.ifft2(noise * waves**power).real[:150, :150]
        yield name, ground / ground.std(), 0.5


def _gmt(vertices: Array, values: Array, shape: tuple[int, ...], tension: float) -> Array:
    np.column_stack([vertices, values]).tofile(FOLDER / "contours.bin")
    frame = f"-R0/{shape[1] - 1}/0/{shape[0] - 1} -I1"
    steps = (
        f"gmt blockmedian contours.bin -bi3d {frame} | gmt surface {frame} -T{tension} -Ggmt.nc; gmt grd2xyz gmt.nc -Z"
    )
    printed = measure(["sh", "-c", f"cd '{FOLDER}'; {steps}"], {**os.environ, "GMT_TMPDIR": str(FOLDER)}).printed
    return np.array(printed.split(), float).reshape(shape)[::-1].ravel()


def contours() -> None:
    """The errors are in intervals, over the cells that the triangulation covers."""
    rows = []
    for name, ground, interval in grounds():
        (drawn, levels), cells = contours_of(ground, interval), _cells(ground.shape)
        vertices, values = np.vstack(drawn), np.repeat(levels, list(map(len, drawn)))
        lines, triangles = Lines(drawn, levels), griddata(vertices, values, cells)
        maps = [krige(lines.as_data(), Model.automatic(contours=lines)).predict(cells), triangles]
        maps += [_gmt(vertices, values, ground.shape, tension) for tension in (0.0, 0.35)]
        misses = np.abs(np.array(maps) - ground.ravel()) / interval
        errors = np.sqrt(np.mean(misses[:, np.isfinite(triangles)] ** 2, axis=1))
        rows.append([name, *(f"{one:.3f}" for one in errors), f"{misses[0].max():.2f}"])
    print_table(["Ground", "RMSE", "Triangulation's", "GMT's", "With a tension of 0.35", "Our worst cell"], rows)


def lake(seed: int) -> tuple[Array, Data, float]:
    """Return the shore of a lake, 40 soundings and its volume. Its sides are steep or gentle, and its bed uneven."""
    rng = np.random.default_rng(seed)
    sizes, phases, steepness = rng.uniform(0.0, 0.14, 3), rng.uniform(0.0, 7.0, 3), rng.uniform(1.0, 5.0)

    def radius(angles: Array) -> Array:
        return np.asarray(400.0 * (1.0 + np.cos(np.outer(angles, [2, 3, 4]) + phases) @ sizes))

    places = 6.0 * (_cells((200, 200)) - 99.5)
    shares = np.hypot(*places.T) / radius(np.arctan2(places[:, 1], places[:, 0]))
    places, shares = places[shares < 1.0], shares[shares < 1.0]
    depths = 6.0 * (1.0 - shares**steepness) * np.exp(0.15 * field(0.4 * places + 3000.0 * seed, 100))
    rows, angles = rng.choice(len(places), 40, replace=False), np.arange(201) % 200 * np.pi / 100.0
    shore = radius(angles)[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    return shore, Data(places[rows], depths[rows] + 0.05 * rng.normal(size=40)), 36.0 * float(depths.sum())


def lakes() -> None:
    """The volume, from a shore and 40 soundings at random."""
    scores = []
    for seed in range(_LAKES):
        shore, soundings, volume = lake(seed)
        found = estimate_zones(krige(Lines([shore], [0.0]).as_data(soundings), Model.automatic()), [shore])
        low, _, high = found.mean_percentiles[:, 0] * found.area[0]
        miss = found.mean[0] * found.area[0] / volume - 1.0
        scores.append([miss, abs(miss), low <= volume <= high])
    worst = max(score[1] for score in scores)
    row = [f"{one:.1%}" for one in (*np.mean(scores, axis=0), worst)]
    print_table(["Bias of the volume", "Its mean absolute error", "Inside the 90% interval", "The worst error"], [row])


def costs() -> None:
    """Whole runs of autokriging to a million cells."""
    corner, axis = np.array([5e5, 5e6]), np.arange(1001.0)
    coarse = field(_cells((251, 251)) * 4.0 * 0.15).reshape(251, 251)
    ground = RegularGridInterpolator((axis[::4],) * 2, coarse)(_cells((1001, 1001))[:, ::-1]).reshape(1001, 1001)
    drawn, levels = contours_of(ground, np.abs(np.gradient(ground)).sum() / 1e6)
    path = write_lines(FOLDER / "contours.gpkg", [corner + line for line in drawn], levels=levels)
    points, values = standard_case(1_000_000)
    jobs = {
        "A million points": {"INPUT": write_points(FOLDER / "million.gpkg", corner + points, z=values), "FIELD": "z"},
        f"{sum(map(len, drawn)):,} vertices": {"LINES": path, "LINES_FIELD": "level", "CONTOURS": "true"},
    }
    rows = []
    for name, job in jobs.items():
        command = command_for("fastkriging:autokriging", **job, PIXEL_SIZE=1, OUTPUT=FOLDER / "map.tif")
        usage = measure(command, warm_qgis().environment)
        rows.append([name, f"{usage.seconds:.1f} s", f"{usage.gigabytes:.2f} GB"])
    print_table(["Data", "Time", "Memory"], rows)


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    warnings.simplefilter("ignore")
    print(f"On {machine()}.")
    for part in (contours, lakes, costs):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
