"""Answers for areas: beside gstat, whether their intervals hold, and their cost beside the maps'."""

from __future__ import annotations

import sys
import warnings
from pathlib import Path

import numpy as np
from osgeo import ogr

from kriging_core import Data, Model, estimate_zones, krige
from scripts.layers import write_lines, write_points
from scripts.private_qgis import command_for

from .harness import DATA, FOLDER, MODEL, Array, machine, measure, print_table, standard_case, warm_qgis
from .held_out import columns_of

_SAMPLES = 40


def _rings(low: Array, high: Array, across: int, down: int) -> Array:
    """Return the closed rings of the rectangles that fill a box, column by column."""
    corners = np.indices((across, down)).reshape(2, -1).T[:, None] + np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])
    return np.asarray(low + corners * (high - low) / np.array([across, down]))


def _zone_layer(rings: Array, epsg: int) -> str:
    path = str(write_lines(FOLDER / "zones.gpkg", [rings[0]], epsg, as_polygon=True))
    file = ogr.Open(path, 1)
    file[0].StartTransaction()
    for ring in rings[1:]:
        feature = ogr.Feature(file[0].GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POLYGON (({', '.join(f'{x} {y}' for x, y in ring)}))"))
        file[0].CreateFeature(feature)
    file[0].CommitTransaction()
    return path


def gstat() -> None:
    """A large, a middling, a tiny and an outlying rectangle, each as its centre and its sides."""
    points, values = standard_case(300)
    boxes = np.array([[500, 500, 800, 600], [300, 700, 150, 100], [420, 380, 1, 1], [1500, 500, 300, 300]], float)
    np.savetxt(FOLDER / "known.csv", np.column_stack([points, values]), delimiter=",")
    np.savetxt(FOLDER / "boxes.csv", boxes, delimiter=",")
    printed = measure(["Rscript", "benchmarks/gstat_polygons.R", FOLDER / "known.csv", FOLDER / "boxes.csv"]).printed
    means, errors = np.array(printed.split(), float).reshape(-1, 2).T
    rings = [_rings(box[:2] - 0.5 * box[2:], box[:2] + 0.5 * box[2:], 1, 1)[0] for box in boxes]
    found = estimate_zones(krige(Data(points, values), Model(MODEL)), rings)
    print(f"The means differ from gstat's by at most {np.max(np.abs(found.mean - means) / errors):.3f} of their error,")
    print(f"and the errors by at most {np.max(np.abs(found.mean_error / errors - 1)):.1%}.", flush=True)


def walker() -> None:
    """Walker Lake from 400 random points in 16 zones, with thresholds at three quantiles."""
    rows, rings = [], _rings(np.zeros(2), np.array([260.0, 300.0]), 4, 4)
    for name in "UV":
        lake = columns_of("walker_lake.csv", "X", "Y", name)
        points, values = lake[:, :2] - 0.5, lake[:, 2]
        zones = (points[:, 0] // 65 * 4 + points[:, 1] // 75).astype(np.int64)
        means, scores = np.bincount(zones, values) / np.bincount(zones), []
        for seed in range(_SAMPLES):
            sample = np.random.default_rng(seed).choice(len(lake), 400, replace=False)
            surface, held = krige(Data(points[sample], values[sample]), Model.automatic()), []
            for threshold in np.quantile(values, [0.55, 0.75, 0.9]):
                found = estimate_zones(surface, rings, threshold=threshold, percentiles=(5, 95))
                low, high = np.round(np.asarray(found.area_above_percentiles))
                above = np.bincount(zones, values > threshold)
                held.append(np.mean((low <= above) & (above <= high)))
            low, high = found.mean_percentiles
            miss = found.mean.mean() / means.mean() - 1.0
            scores.append([np.mean((low <= means) & (means <= high)), *held, miss, abs(miss)])
        rows.append([name, *(f"{score:.1%}" for score in np.mean(scores, axis=0))])
    areas = [f"Areas above the {percentile}th percentile" for percentile in (55, 75, 90)]
    print_table(["Variable", "Means held", *areas, "Bias of the total", "Its mean absolute error"], rows)


def costs() -> None:
    """Whole runs of qgis_process, each beside the maps of the same points."""
    (points, values), corner = standard_case(100_000), np.array([500_000.0, 5_000_000.0])
    layer = write_points(FOLDER / "zones_points.gpkg", corner + points, z=values)
    many, rasters = {"INPUT": layer, "FIELD": "z"}, {"OUTPUT": FOLDER / "map.tif", "OUTPUT_ERROR": FOLDER / "error.tif"}
    rings = _rings(corner, corner + 1000.0, 40, 25)
    rows = [
        _beside("100,000 points, 1,000 polygons", "autokriging", many, rasters, _zone_layer(rings, 32633)),
        _beside("The same with a threshold", "autokriging", {**many, "THRESHOLD": 0.5}, rasters, FOLDER / "zones.gpkg"),
    ]
    if DATA.is_dir():
        rain = np.genfromtxt(DATA / "boulder_daily_rain.csv", delimiter=",", names=True, dtype=None, encoding="utf-8")
        gauges = np.column_stack([rain["x"], rain["y"]])
        layer = write_points(FOLDER / "rain.gpkg", gauges, 32613, z=rain["prcp"], date=rain["date"].tolist())
        zones = _zone_layer(_rings(np.quantile(gauges, 0.05, axis=0), np.quantile(gauges, 0.95, axis=0), 5, 2), 32613)
        days = {"INPUT": layer, "FIELD": "z", "GROUP_FIELD": "date"}
        rows.append(
            _beside("85 days of rain, 10 catchments", "krigeseries", days, {"OUTPUT": rasters["OUTPUT"]}, zones)
        )
    print_table(["Job", "The maps", "The zones", "Ratio of time", "Ratio of memory"], rows)


def _beside(title: str, peer: str, given: dict[str, object], rasters: dict[str, Path], zones: object) -> list[str]:
    environment = warm_qgis().environment
    maps = measure(command_for(f"fastkriging:{peer}", **given, **rasters), environment)
    answers = FOLDER / "answers.gpkg"
    ours = measure(command_for("fastkriging:krigeareas", **given, ZONES=zones, OUTPUT=answers), environment)
    usages = [f"{one.seconds:.1f} s, {one.gigabytes:.2f} GB" for one in (maps, ours)]
    return [title, *usages, f"{ours.seconds / maps.seconds:.2f}", f"{ours.gigabytes / maps.gigabytes:.2f}"]


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    warnings.simplefilter("ignore")
    print(f"On {machine()}.")
    for part in (gstat, costs, *[walker] * DATA.is_dir()):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
