"""Sampling plans: beside simpler rules on ground that is known everywhere, their promised error, and their cost."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from kriging_core import Data, Model, Surface, krige, plan_samples
from scripts.layers import write_points
from scripts.private_qgis import command_for

from .harness import DATA, FOLDER, Array, field, machine, measure, print_table, standard_case, warm_qgis
from .held_out import columns_of

_STARTS, _FIRST, _MORE, _SCORED = 20, 60, 30, 5000


def _grounds() -> Iterator[tuple[str, Array, Array]]:
    if DATA.is_dir():
        for name, table in (
            ("Walker Lake", columns_of("walker_lake.csv", "X", "Y", "V")),
            (
                "Satellite",
                np.vstack([columns_of(f"satellite_{part}.csv", "x", "y", "temp") for part in ("train", "test")]),
            ),
            ("Lidar ground", columns_of("lidar_ground.csv", "x", "y", "z")),
        ):
            yield name, table[:, :2], table[:, 2]
    places = np.random.default_rng(0).uniform(0.0, 1000.0, (30_000, 2))
    for name, shrink in (("Simulated, range 500", 0.4), ("Simulated, range 1,000", 0.2)):
        yield name, places, field(shrink * places) + 0.1 * np.random.default_rng(1).normal(size=len(places))


def _even_cover(places: Array, fixed: Array) -> Array:
    """Return the centres of k-means, beside some that stay where they are."""
    centres = fixed
    for _ in range(_MORE):
        centres = np.vstack([centres, places[cKDTree(centres).query(places)[0].argmax()]])
    for _ in range(30):
        owners = cKDTree(centres).query(places)[1]
        for index in range(len(fixed), len(centres)):
            centres[index] = places[owners == index].mean(axis=0)
    return centres[len(fixed) :]


def _largest_errors(surface: Surface, data: Data, places: Array) -> Array:
    """Return the places of the largest standard error, one after another, each taken to be as it was predicted."""
    points, values, first = data.points, data.values, surface.estimate(places)
    model = Model(surface.variogram.split(" of ")[0].split(" with ")[0])
    factors = first.standard_error / krige(data, model).standard_error(places)
    for _ in range(_MORE):
        row = (factors * krige(Data(points, values), model).standard_error(places)).argmax()
        points, values = np.vstack([points, places[row]]), np.append(values, first.prediction[row])
    return points[-_MORE:]


def _one_start(points: Array, values: Array, seed: int) -> list[float]:
    rng, tree = np.random.default_rng(seed), cKDTree(points)
    first, scored = rng.choice(len(points), _FIRST, replace=False), rng.choice(len(points), _SCORED, replace=False)
    threshold, data = float(np.quantile(values, (0.3, 0.5, 0.7, 0.85)[seed % 4])), Data(points[first], values[first])
    surface = krige(data, Model.automatic())
    (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
    box = [(west, south), (east, south), (east, north), (west, north)]
    plans = [plan_samples(surface, _MORE, mask=box, threshold=one) for one in (None, threshold)]
    rivals = rng.choice(points, _MORE), _largest_errors(surface, data, points[scored[:1500]])
    misses, wrong, errors = [], [], []
    for added in (plans[0].points, plans[1].points, *rivals, _even_cover(points[scored], data.points)):
        rows = np.append(first, tree.query(added)[1])
        found = krige(Data(points[rows], values[rows]), Model.automatic()).distribution(points[scored])
        misses.append(np.sqrt(np.mean((found.mean - values[scored]) ** 2)))
        wrong.append(np.mean((found.probability_above(threshold) > 0.5) != (values[scored] > threshold)))
        errors.append(np.sqrt(np.mean(found.standard_error**2)))
    return [misses[0], *misses[2:], *wrong[:2], plans[0].errors_after[-1], errors[0]]


def rules() -> None:
    """60 random points and then 30 planned ones, with the model fitted anew."""
    rows = []
    for name, points, values in _grounds():
        ours, *others, for_map, for_limit, promised, stated = np.mean(
            [_one_start(points, values, seed) for seed in range(_STARTS)], axis=0
        )
        ratios = [*(ours / other for other in others), for_limit / for_map, promised / stated, promised / ours]
        rows.append([name, *(f"{ratio:.3f}" for ratio in ratios)])
    header = ["Ground", "RMSE over random points'", "Over the largest error's", "Over an even cover's"]
    header += ["Misjudged, `limit` over `map`", "`ERROR_AFTER` over the new map's", "Over its true RMSE"]
    print_table(header, rows)


def costs() -> None:
    """Whole runs of qgis_process: 50 new points, beside the map with its errors."""
    rows, environment = [], warm_qgis().environment
    for count in (200, 100_000):
        points, values = standard_case(count)
        given = {"INPUT": write_points(FOLDER / "planned.gpkg", points + np.array([5e5, 5e6]), z=values), "FIELD": "z"}
        rasters = {"OUTPUT": FOLDER / "map.tif", "OUTPUT_ERROR": FOLDER / "error.tif"}
        maps = measure(command_for("fastkriging:autokriging", **given, **rasters), environment)
        ours = measure(
            command_for("fastkriging:plansamples", **given, COUNT=50, OUTPUT=FOLDER / "plan.gpkg"), environment
        )
        usages = [f"{one.seconds:.1f} s, {one.gigabytes:.2f} GB" for one in (maps, ours)]
        rows.append(
            [f"{count:,}", *usages, f"{ours.seconds / maps.seconds:.2f}", f"{ours.gigabytes / maps.gigabytes:.2f}"]
        )
    print_table(["Points", "The map with its errors", "The plan", "Ratio of time", "Ratio of memory"], rows)


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    warnings.simplefilter("ignore")
    print(f"On {machine()}.")
    for part in (rules, costs):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
