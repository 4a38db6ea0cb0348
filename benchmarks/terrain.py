"""A large point cloud to a terrain model with its errors, beside triangles.

python -m benchmarks.terrain [POINTS]
"""

from __future__ import annotations

import shutil
import sys
from pathlib import Path

import laspy
import numpy as np

from scripts.layers import Raster, write_points
from scripts.private_qgis import command_for

from .harness import FOLDER, Array, machine, measure, print_table, warm_qgis

_PER_CELL = 5
_MOST_FOR_TRIANGLES = 2_000_000  # points; of more, they take too much memory


def _ground(x: Array, y: Array) -> Array:
    return np.asarray(20.0 * np.sin(x / 170.0) * np.cos(y / 230.0) + np.sin(x / 9.0 + np.sin(y / 14.0)))


def _cloud(count: int, side: int) -> Path:
    rng = np.random.default_rng(0)
    file = laspy.create(file_version="1.4", point_format=6)
    file.header.scales = [0.001] * 3
    x, y = rng.uniform(0.0, side, (2, count))
    file.x, file.y, file.z = x, y, _ground(x, y) + rng.normal(0.0, 0.05, count)
    file.classification[:] = 2
    file.write(FOLDER / "cloud.laz")
    if count <= _MOST_FOR_TRIANGLES:
        write_points(FOLDER / "cloud.shp", np.column_stack([file.x, file.y]), z=np.array(file.z))
    return FOLDER / "cloud.laz"


def main(counts: list[int]) -> None:
    """Print each tool's time, memory and error."""
    qgis, rows = warm_qgis(), []
    for count in counts:
        side = round((count / _PER_CELL) ** 0.5)
        outputs = {"OUTPUT": FOLDER / "ours.tif", "OUTPUT_ERROR": FOLDER / "error.tif"}
        ours = command_for(
            "fastkriging:terrain", POINT_CLOUD=_cloud(count, side), EXTENT=f"0,{side},0,{side}", PIXEL_SIZE=1, **outputs
        )
        jobs = {"Fast Kriging, with errors": (ours, "ours.tif")}
        if count <= _MOST_FOR_TRIANGLES:
            grid = f"-q -a linear -zfield z -txe 0 {side} -tye {side} 0 -outsize {side} {side}".split()
            jobs["gdal_grid, triangles"] = (
                ["gdal_grid", *grid, str(FOLDER / "cloud.shp"), str(FOLDER / "gdal.tif")],
                "gdal.tif",
            )
        if count <= _MOST_FOR_TRIANGLES and shutil.which("saga_cmd"):
            ends = [
                f"-TARGET_USER_{axis}{end}={at}" for axis in "XY" for end, at in (("MIN", 0.5), ("MAX", side - 0.5))
            ]
            files = [f"-POINTS={FOLDER / 'cloud.shp'}", "-FIELD=z", f"-TARGET_OUT_GRID={FOLDER / 'saga.sdat'}"]
            jobs["SAGA, triangles"] = (
                ["saga_cmd", "-f=q", "grid_gridding", "5", "-TARGET_USER_SIZE=1", *ends, *files],
                "saga.sdat",
            )
        for name, (command, file) in jobs.items():
            usage, raster = measure(command, qgis.environment), Raster(FOLDER / file)
            misses = (raster.values.ravel() - _ground(*raster.centres().T)).reshape(side, side)[5:-5, 5:-5]
            rows.append(
                [
                    f"{count:,}",
                    name,
                    f"{usage.seconds:.0f}",
                    f"{usage.gigabytes:.1f}",
                    f"{np.sqrt(np.mean(misses**2)):.3f}",
                ]
            )
    print_table(["Points", "Tool", "Seconds", "Peak GB", "RMSE against the ground"], rows)


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    print(f"On {machine()}.")
    main([int(count) for count in sys.argv[1:]] or [500_000, 20_000_000])
