"""The dialog's default run on every real survey above 200 points, beside that of any other checkout.

python -m benchmarks.dialog [CHECKOUT]
"""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np

from scripts.layers import write_points
from scripts.private_qgis import PrivateQgis, command_for

from .harness import DATA, FOLDER, machine, measure, print_table, warm_qgis

_FEWEST = 200
_LARGE = ("lidar_ground.csv", "satellite_train.csv", "ship_soundings.xyz", "walker_lake.csv")


def profile_of(checkout: Path) -> PrivateQgis:
    """Return a profile that has another checkout as its plugin, with its kernels compiled."""
    link = FOLDER / "other" / "plugins" / "fast_kriging"
    link.parent.mkdir(parents=True, exist_ok=True)
    link.unlink(missing_ok=True)
    link.symlink_to(checkout.resolve())
    qgis = PrivateQgis(FOLDER / "other").enable()
    measure(command_for("fastkriging:installaccelerator"), qgis.environment)
    return qgis


def main(profiles: list[PrivateQgis]) -> None:
    """Print the seconds of each survey, the slowest first."""
    outputs = {"OUTPUT": "map.tif", "OUTPUT_ERROR": "error.tif", "OUTPUT_REPORT": "report.html"}
    job = {"INPUT": FOLDER / "survey.gpkg", "FIELD": "z", **{name: FOLDER / file for name, file in outputs.items()}}
    times = {}
    for path in [*sorted((DATA.parent / "surveys").glob("[a-z]*.csv")), *(DATA / name for name in _LARGE)]:
        if len(table := np.loadtxt(path, delimiter="," if path.suffix == ".csv" else None, skiprows=1)) > _FEWEST:
            write_points(FOLDER / "survey.gpkg", table[:, :2], z=table[:, 2])
            command = command_for("fastkriging:autokriging", **job)
            times[path.stem, len(table)] = [measure(command, qgis.environment).seconds for qgis in profiles]
    rows = [
        [name, f"{count:,}", *(f"{one:.1f}" for one in seconds), f"{seconds[0] / seconds[-1]:.2f}"]
        for (name, count), seconds in sorted(times.items(), key=lambda item: -item[1][0])
    ]
    print_table(["Survey", "Points", *["Seconds", "The other's"][: len(profiles)], "Ratio"], rows)
    print(f"\nThe mean ratio is {np.mean([seconds[0] / seconds[-1] for seconds in times.values()]):.2f}.")


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"On {machine()}.")
    if DATA.is_dir():
        main([warm_qgis(), *map(profile_of, map(Path, sys.argv[1:]))])
