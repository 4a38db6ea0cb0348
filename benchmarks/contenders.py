"""Us and the peers on the standard case. Each returns what it took, and its grid with the rows from the south."""

from __future__ import annotations

import functools
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

from scripts.layers import Raster, write_points
from scripts.package import write_zip
from scripts.private_qgis import PrivateQgis, command_for

from .harness import FOLDER, MODEL, Array, Usage, measure, standard_case, warm_qgis

Result = tuple[Usage, Array]


class Contenders:
    """The standard case at one size, saved as each tool likes it."""

    def __init__(self, count: int) -> None:
        FOLDER.mkdir(parents=True, exist_ok=True)
        self.points, self.values = standard_case(count)
        self._arrays = FOLDER / "points.npy"
        np.save(self._arrays, np.column_stack([self.points, self.values]))
        self.qgis = warm_qgis()

    @functools.cached_property
    def geopackage(self) -> Path:
        """The points for QGIS."""
        return write_points(FOLDER / "points.gpkg", self.points, z=self.values)

    def in_memory(self, name: str) -> Result:
        """Run a contender of in_memory.py from arrays to arrays."""
        usage = measure([sys.executable, "-m", "benchmarks.in_memory", name, self._arrays, FOLDER / "grid.npy"])
        return replace(usage, seconds=float(usage.printed.split()[-1])), np.load(FOLDER / "grid.npy").ravel()

    def command(self, **parameters: object) -> list[str]:
        """Return the command that kriges the GeoPackage to a GeoTIFF."""
        grid = {"EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 1, "OUTPUT": FOLDER / "ours.tif"}
        settings = {"INPUT": self.geopackage, "FIELD": "z", "VARIOGRAM": MODEL, **grid, **parameters}
        return command_for("fastkriging:ordinarykriging", **settings)

    def plugin(self, **parameters: object) -> Result:
        """Run it."""
        usage = measure(self.command(**parameters), self.qgis.environment)
        return usage, Raster(FOLDER / "ours.tif").values[::-1].ravel()

    def without_numba(self, **parameters: object) -> Result:
        """Run it as it comes from the zip, on a system whose own Python has no numba."""
        bare = PrivateQgis(FOLDER / "bare", write_zip(FOLDER)).enable()
        usage = measure(self.command(**parameters), bare.environment)
        if "numba is not in use" not in usage.printed:
            raise SystemExit("The system's Python has numba, so the way without it cannot be timed.")
        return usage, Raster(FOLDER / "ours.tif").values[::-1].ravel()

    def gstat(self) -> Result:
        """Run gstat's ordinary kriging with the 32 nearest points, which always computes the variance too."""
        np.column_stack([self.points, self.values]).tofile(FOLDER / "points.bin")
        usage = measure(["Rscript", "benchmarks/gstat_nearest.R", FOLDER / "points.bin", FOLDER / "gstat.bin"])
        return usage, np.fromfile(FOLDER / "gstat.bin")

    def saga(self) -> Result:
        """Run SAGA's ordinary kriging with the 32 nearest points."""
        options = {
            "POINTS": write_points(FOLDER / "points.shp", self.points, z=self.values),
            "FIELD": "z",
            "PREDICTION": FOLDER / "saga.sdat",
            "TARGET_USER_SIZE": 1,
            **{f"TARGET_USER_{axis}{end}": at for axis in "XY" for end, at in (("MIN", 0.5), ("MAX", 999.5))},
            "VAR_MODEL": "a+b*(1-exp(-3*x/200))",
            "VAR_NSKIP": max(len(self.values) // 2000, 1),  # or its time would go on the variogram
            "SEARCH_RANGE": 1,
            "SEARCH_POINTS_ALL": 0,
            "SEARCH_POINTS_MAX": 32,
        }
        arguments = [part for name, value in options.items() for part in (f"-{name}", value)]
        usage = measure(["saga_cmd", "-f=q", "statistics_kriging", "0", *arguments], self.qgis.environment)
        return usage, Raster(FOLDER / "saga.sdat").values[::-1].ravel()
