"""The globe, time, volumes, splines and gaps."""

from __future__ import annotations

import functools
import os
import sys
from collections.abc import Iterator

import numpy as np
from osgeo import gdal

import kriging_core
from kriging_core import Data, Ellipsoid, Grid, Model, Space
from scripts.layers import Raster, write_points
from scripts.private_qgis import command_for

from .contenders import Contenders
from .harness import (
    AXIS,
    DATA,
    EXACT,
    FOLDER,
    MODEL,
    Array,
    Usage,
    checked,
    field,
    machine,
    measure,
    print_table,
    standard_case,
    timed,
)
from .in_memory import Variogram, ferreus_at

Row = tuple[str, float, str]
_WIND = Variogram(0.1, 12.0, 3e6)
_PASS = 3370  # seconds from pole to pole


def _run(case: Contenders, algorithm: str, **parameters: object) -> Usage:
    command = command_for(f"fastkriging:{algorithm}", OUTPUT=FOLDER / "ours.tif", **parameters)
    return measure(command, case.qgis.environment)


def wind(case: Contenders) -> Iterator[Row]:
    """Jason-3's wind speeds to a global half-degree raster, and its passes held out."""
    speeds, *columns, times = np.loadtxt(DATA / "jason3_wind.csv", delimiter=",", skiprows=1).T
    places, text = np.column_stack(columns), "nugget({}) + exponential({}, {})".format(*_WIND)
    grid = np.stack(np.meshgrid(np.arange(0.25, 360.0, 0.5), np.arange(89.75, -90.0, -0.5)), axis=-1).reshape(-1, 2)
    points, targets = Ellipsoid().geocentric(places), Ellipsoid().geocentric(grid)
    exact = kriging_core.fit(points, speeds, variogram=text, tolerance=EXACT).predict(targets)
    seconds, found = timed(lambda: kriging_core.fit(points, speeds, variogram=text).predict(targets), 3.0)
    yield "Wind, core", seconds, f"{checked('Wind', found, exact, speeds)} from exact"
    yield "Wind, ferreus_rbf, core", timed(lambda: ferreus_at(points, speeds, targets, _WIND), 8.0)[0], ""
    job = {"INPUT": write_points(FOLDER / "wind.gpkg", places, 4326, z=speeds), "FIELD": "z", "PIXEL_SIZE": 0.5}
    job["EXTENT"] = "0,360,-90,90"
    for name, model in (("Wind, whole", text), ("Wind, whole, with the fit", "")):
        yield name, min(_run(case, "ordinarykriging", VARIOGRAM=model, **job).seconds for _ in range(2)), ""
    held = times // _PASS % 5 == 2
    for axis, at in (("space", points), ("time", np.column_stack([points, times]))):
        seconds, surface = timed(functools.partial(kriging_core.fit, at[~held], speeds[~held], last_axis=axis, ratio=1))
        error = np.sqrt(np.mean((surface.predict(at[held]) - speeds[held]) ** 2))
        yield (
            f"Wind in space{' and time' * (axis == 'time')}, fit and solve",
            seconds,
            f"RMSE {error:.2f} m/s on held-out passes",
        )


def volumes() -> Iterator[Row]:
    """The standard model in a cube and on a sphere, to as many targets as points."""
    rng = np.random.default_rng(0)
    for count in (100_000, 1_000_000):
        sphere = rng.normal(size=(2, count, 3))
        sphere *= 500.0 / np.linalg.norm(sphere, axis=2, keepdims=True)
        for name, (points, targets) in (("in a cube", rng.uniform(0.0, 1000.0, sphere.shape)), ("on a sphere", sphere)):
            values = field(points[:, :2] + points[:, 2:]) + 0.05**0.5 * rng.normal(size=count)
            solving, surface = timed(functools.partial(kriging_core.fit, points, values, variogram=MODEL))
            seconds = solving + timed(functools.partial(surface.predict, targets))[0]
            yield f"{count:,} points {name}, core", seconds, f"residual {surface.residual:.0e}"


def globe() -> Iterator[Row]:
    """A million longitudes and latitudes to a million cells, beside the plane. The globe has the square's area."""
    rng, radius = np.random.default_rng(0), 1000.0 / (4.0 * np.pi) ** 0.5
    places = np.column_stack([rng.uniform(-180.0, 180.0, 10**6), np.degrees(np.arcsin(rng.uniform(-1.0, 1.0, 10**6)))])
    points = (ellipsoid := Ellipsoid(radius, radius)).geocentric(places)
    values = field(points[:, :2] + points[:, 2:]) + 0.05**0.5 * rng.normal(size=len(points))

    def mapped(data: Data, x: Array, y: Array) -> Array:
        return kriging_core.krige(data, Model(MODEL)).predict_grid(x, y)

    for name, job in (
        ("plane", (Data(*standard_case(len(points))), AXIS, AXIS)),
        ("globe", (Data(places, values, space=Space(ellipsoid)), 0.36 * AXIS - 180.0, 0.18 * AXIS - 90.0)),
    ):
        yield f"1,000,000 points on the {name}, core", timed(functools.partial(mapped, *job), 20.0)[0], ""


def _beside_gmt(case: Contenders, name: str, values: Array) -> Iterator[Row]:
    np.column_stack([case.points, values]).tofile(FOLDER / "points.bin")
    options = ["-bi3d", "-R0/1000/0/1000", "-I1", "-T0", f"-G{FOLDER / 'gmt.nc'}"]
    environment = {**os.environ, "GMT_TMPDIR": str(FOLDER)}  # or it leaves its history in the checkout
    surface = measure(["gmt", "surface", FOLDER / "points.bin", *options], environment)
    yield f"{name}, GMT `surface`, whole", surface.seconds, ""
    layer = write_points(FOLDER / "spline.gpkg", case.points, z=values)
    job = {"INPUT": layer, "FIELD": "z", "EXTENT": "0,1000,0,1000", "PIXEL_SIZE": 1}
    for method in ("multigrid", "dual"):
        seconds = min(_run(case, "spline", METHOD=method, **job).seconds for _ in range(2))
        yield f"{name}, `{method}`, whole", seconds, ""


def splines(case: Contenders) -> Iterator[Row]:
    """100,000 points to a million cells beside GMT's surface, and to four and sixteen million."""
    yield from _beside_gmt(case, "Spline", case.values)
    yield from _beside_gmt(case, "Spline of a smooth wave", np.sin(case.points[:, 0] / 50.0))
    data, last = Data(case.points, case.values), 0.0
    for step in (1.0, 0.5, 0.25):
        grid = Grid(*[np.arange(0.0, 1000.0 + step, step)] * 2)
        seconds = timed(functools.partial(kriging_core.spline, data, 0.0, "multigrid", grid), 5.0)[0]
        growth, last = f"{seconds / last:.1f} times the last" if last else "", seconds
        yield f"Spline, `multigrid`, core, {1e6 / step**2:,.0f} cells", seconds, growth


def gaps(case: Contenders) -> Iterator[Row]:
    """A raster of the standard field, with a tenth of its cells in round holes."""
    for side in (1000, 2000, 3601):
        places = (np.indices((side, side)).reshape(2, -1).T + 0.5) * (1000.0 / side)
        truth, holes = (
            field(places).reshape(side, side),
            (np.hypot(*(places % 100.0 - 50.0).T) < 18.0).reshape(side, side),
        )
        file = gdal.GetDriverByName("GTiff").Create(str(FOLDER / "holes.tif"), side, side, 1, gdal.GDT_Float32)
        file.SetGeoTransform((0.0, 1.0, 0.0, side, 0.0, -1.0))
        file.GetRasterBand(1).WriteArray(np.where(holes, np.nan, truth))
        del file
        usage = _run(case, "fillgaps", INPUT=FOLDER / "holes.tif")
        error = np.sqrt(np.mean((Raster(FOLDER / "ours.tif").values - truth)[holes] ** 2))
        yield f"`fillgaps`, {side**2:,} cells, whole", usage.seconds, f"{usage.gigabytes:.1f} GB; RMSE {error:.2f}"


def main() -> None:
    """Print them all, or those that are named. The real data are used where they are at hand."""
    print(f"On {machine()}.")
    case = Contenders(100_000)
    parts = {
        "wind": wind(case) if DATA.is_dir() else (),
        "volumes": volumes(),
        "globe": globe(),
        "splines": splines(case),
        "gaps": gaps(case),
    }
    rows = [row for name in sys.argv[1:] or parts for row in parts[name]]
    print_table(["Case", "Seconds", "Note"], [[name, f"{seconds:.1f}", note] for name, seconds, note in rows])


if __name__ == "__main__":
    main()
