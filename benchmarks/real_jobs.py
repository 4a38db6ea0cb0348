"""The jobs that people run, as whole qgis_process runs: the map, with its error map, its report, and all automatic."""

from __future__ import annotations

import sys
from collections.abc import Iterator

import numpy as np

from scripts.layers import write_points
from scripts.private_qgis import PrivateQgis, command_for

from .harness import DATA, FOLDER, MODEL, Array, Usage, machine, measure, print_table, standard_case, warm_qgis

_ERROR, _REPORT = {"OUTPUT_ERROR": FOLDER / "error.tif"}, {"OUTPUT_REPORT": FOLDER / "report.html"}
_GIVEN = {"VARIOGRAM": MODEL, "EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 1}


def jobs() -> Iterator[tuple[str, tuple[Array, Array], int, dict[str, object]]]:
    """Yield each job's name, its points and values, their EPSG code, and its settings."""
    for count in (200, 2000):
        yield f"{count:,} points", standard_case(count), 32633, {}
    if DATA.is_dir():
        rows = np.loadtxt(DATA / "argo2016.csv", delimiter=",", skiprows=1)
        yield "Argo floats, in degrees", (rows[:, :2], rows[:, 3]), 4326, {}
        rows = np.loadtxt(DATA / "ship_soundings.xyz")
        yield "Ship soundings, in degrees", (rows[:, :2], rows[:, 2]), 4326, {}
    for count in (100_000, 1_000_000):
        yield f"{count:,} uniform points, model given", standard_case(count), 32633, _GIVEN


def _run(algorithm: str, qgis: PrivateQgis, **settings: object) -> Usage:
    everything = {"INPUT": FOLDER / "job.gpkg", "FIELD": "z", "OUTPUT": FOLDER / "ours.tif", **settings}
    return measure(command_for(f"fastkriging:{algorithm}", **everything), qgis.environment)


def outputs(qgis: PrivateQgis, words: list[str]) -> None:
    """Print what the error map and the report add."""
    rows = []
    for name, (points, values), epsg, settings in jobs():
        if not words or any(word in name for word in words):
            write_points(FOLDER / "job.gpkg", points, epsg, z=values)
            extras = [{}, _ERROR, {**_ERROR, **_REPORT}]
            alone, *more = (_run("ordinarykriging", qgis, **settings, **extra).seconds for extra in extras)
            rows.append([name, f"{alone:.1f} s", *(f"{seconds:.1f} s, {seconds / alone:.1f}×" for seconds in more)])
    print_table(["Job", "The map alone", "With the error map", "With the report too"], rows)


def automatic(qgis: PrivateQgis) -> None:
    """Print what automatic kriging adds, on skewed values whose noise varies, so that all its extras are at work."""
    rows = []
    for count, repeats in ((200, 5), (100_000, 3), (1_000_000, 1)):
        points, values = standard_case(count)
        noise = np.random.default_rng(2).normal(size=count) * 0.5 * (points[:, 0] / 1000.0) ** 2
        write_points(FOLDER / "job.gpkg", points, z=np.exp(values + noise))
        runs = [[_run(name, qgis, **_ERROR) for name in ("ordinarykriging", "autokriging")] for _ in range(repeats)]
        plain, auto = (sorted(usages, key=lambda usage: usage.seconds)[repeats // 2] for usages in zip(*runs))
        ratios = auto.seconds / plain.seconds, auto.gigabytes / plain.gigabytes
        cells = (f"{usage.seconds:.1f} s, {usage.gigabytes:.2f} GB" for usage in (plain, auto))
        rows.append([f"{count:,}", *cells, f"{ratios[0]:.2f}, {ratios[1]:.2f}"])
    print_table(["Points", "Ordinary, with its fit and error map", "Automatic", "The ratios"], rows)


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"On {machine()}.")
    profile = warm_qgis()
    if sys.argv[1:] != ["automatic"]:
        outputs(profile, sys.argv[1:])
    if sys.argv[1:] in ([], ["automatic"]):
        automatic(profile)
