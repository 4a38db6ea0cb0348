"""COVARIATE_MODEL=auto: beside a forest and GPBoost on real surveys, on covariates of noise, and its cost."""

from __future__ import annotations

import importlib
import sys
import warnings
from typing import Callable

import numpy as np
from osgeo import gdal
from scipy import special

from kriging_core import Data, Distribution, Model, krige
from scripts.layers import write_points
from scripts.private_qgis import command_for

from .harness import DATA, FOLDER, Array, field, machine, measure, print_table, standard_case, warm_qgis

_SURVEYS = DATA.parent / "covariates"
_SCORES = special.ndtri((np.arange(100) + 0.5) / 100)  # every contender gives these hundred quantiles
# It takes the known points, their values and their covariates, and the targets with theirs.
Contender = Callable[[Array, Array, Array, Array, Array], tuple[Array, Array]]


def _of(found: Distribution) -> tuple[Array, Array]:
    return found.mean, np.array([found.percentile(percent) for percent in 100.0 * special.ndtr(_SCORES)])


def _without(points: Array, values: Array, known: Array, targets: Array, wanted: Array) -> tuple[Array, Array]:
    return _of(krige(Data(points, values), Model.automatic()).distribution(targets))


def _ours(points: Array, values: Array, known: Array, targets: Array, wanted: Array) -> tuple[Array, Array]:
    return _of(krige(Data(points, values, known), Model.automatic()).distribution(targets, covariates=wanted))


def _forest(points: Array, values: Array, known: Array, targets: Array, wanted: Array) -> tuple[Array, Array]:
    """Its errors are those of its out-of-bag predictions."""
    kind = importlib.import_module("sklearn.ensemble").RandomForestRegressor
    forest = kind(300, min_samples_leaf=3, max_features=1 / 3, oob_score=True, random_state=0)
    mean = forest.fit(np.hstack([known, points]), values).predict(np.hstack([wanted, targets]))
    return mean, mean + np.quantile(values - forest.oob_prediction_, special.ndtr(_SCORES))[:, None]


def _gpboost(points: Array, values: Array, known: Array, targets: Array, wanted: Array) -> tuple[Array, Array]:
    gpboost, centre, size = importlib.import_module("gpboost"), points.mean(axis=0), points.std()
    process = gpboost.GPModel(
        gp_coords=(points - centre) / size, cov_function="exponential", gp_approx="vecchia", num_parallel_threads=1
    )
    settings = {"learning_rate": 0.05, "max_depth": 4, "min_data_in_leaf": 10, "verbose": -1}
    booster = gpboost.train(settings, gpboost.Dataset(known, values), gp_model=process, num_boost_round=60)
    found = booster.predict(wanted, gp_coords_pred=(targets - centre) / size, predict_var=True, pred_latent=False)
    return found["response_mean"], found["response_mean"] + np.sqrt(found["response_var"]) * _SCORES[:, None]


def _scores(contender: Contender, table: Array) -> Array:
    """Return the RMSE, the CRPS and the share inside the 95% intervals, over the table's folds."""
    rows = []
    for fold in np.unique(table[:, 0]):
        known, held = table[table[:, 0] != fold], table[table[:, 0] == fold]
        mean, quantiles = contender(known[:, 1:3], known[:, 3], known[:, 4:], held[:, 1:3], held[:, 4:])
        misses = held[:, 3] - quantiles
        crps = 2.0 * np.mean(misses * (special.ndtr(_SCORES)[:, None] - (misses < 0.0)), axis=0)
        rows.append([(mean - held[:, 3]) ** 2, crps, (misses[2] >= 0.0) & (misses[-3] <= 0.0)])
    return np.asarray(np.hstack(rows).mean(axis=1) ** np.array([0.5, 1.0, 1.0]))


def surveys() -> None:
    """Each is held out by its spatial blocks. The ratios are over automatic kriging without covariates."""
    names, ratios = [], []
    for path in sorted(_SURVEYS.glob("*.csv")):
        table = np.loadtxt(path, delimiter=",", skiprows=1)
        plain, ours, *peers = (_scores(contender, table) for contender in (_without, _ours, _forest, _gpboost))
        names.append(path.stem)
        ratios.append([*(one[score] / plain[score] for score in (0, 1) for one in (ours, *peers)), ours[2], plain[2]])
    rows = [
        [name, *(f"{one:.3f}" for one in row)] for name, row in zip([*names, "Mean"], [*ratios, np.mean(ratios, 0)])
    ]
    header = ["RMSE", "Forest's", "GPBoost's", "CRPS", "Forest's", "GPBoost's", "Inside 95%", "Without covariates"]
    print_table(["Survey", *header], rows)


def noise() -> None:
    """120 points with 50 covariates that have nothing to do with the values, 40 times."""
    rows = []
    for name, shrink in (("White", None), ("Smooth", 0.2)):
        ratios = []
        for seed in range(40):
            rng = np.random.default_rng(seed)
            points = rng.uniform(0.0, 1000.0, (620, 2))
            values = field(0.3 * points + 900.0 * seed) + 0.3 * rng.normal(size=len(points))
            shifts = rng.uniform(1e4, 1e5, (50, 2))
            columns = [field(shrink * points + shift) if shrink else rng.normal(size=len(points)) for shift in shifts]
            table = np.column_stack(columns)
            job = points[:120], values[:120], table[:120], points[120:], table[120:]
            ours, plain = (np.sqrt(np.mean((one(*job)[0] - values[120:]) ** 2)) for one in (_ours, _without))
            ratios.append(ours / plain)
        rows.append([name, f"{np.mean(ratios):.3f}", f"{max(ratios):.3f}", sum(ratio != 1.0 for ratio in ratios)])
    print_table(["Noise", "RMSE over that without it", "The worst", "Runs that used it"], rows)


def costs() -> None:
    """Whole runs: 5,000 points and 30 rasters to a million cells, with the error map."""
    (points, values), rng = standard_case(5000), np.random.default_rng(0)
    coarse = np.stack(np.meshgrid(np.arange(250.0), np.arange(250.0)[::-1]), axis=-1).reshape(-1, 2)
    paths, cells = [], (999 - points[:, 1].astype(int), points[:, 0].astype(int))
    for number in range(30):
        layer = np.kron(field(2.0 * coarse + 5000.0 * (number + 1), 40).reshape(250, 250), np.ones((4, 4)))
        layer += 0.1 * rng.normal(size=layer.shape)
        values = values + (number < 4) * np.abs(layer[cells] + number)
        paths.append(FOLDER / f"covariate{number}.tif")
        file = gdal.GetDriverByName("GTiff").Create(str(paths[-1]), 1000, 1000, 1, gdal.GDT_Float32)
        file.SetGeoTransform((5e5, 1.0, 0.0, 5e6 + 1000.0, 0.0, -1.0))
        file.SetProjection("EPSG:32633")
        file.GetRasterBand(1).WriteArray(layer)
        del file
    given = {"INPUT": write_points(FOLDER / "drifting.gpkg", points + np.array([5e5, 5e6]), z=values), "FIELD": "z"}
    rasters = {"TEMPLATE": paths[0], "OUTPUT": FOLDER / "map.tif", "OUTPUT_ERROR": FOLDER / "error.tif"}
    command = [*command_for("fastkriging:autokriging", **given, **rasters), *(f"COVARIATES={path}" for path in paths)]
    rows, environment = [], warm_qgis().environment
    for name, own in (("With numba", environment), ("Without", {**environment, "PYTHONPATH": ""})):
        linear, auto = (measure([*command, f"COVARIATE_MODEL={use}"], own) for use in ("linear", "auto"))
        rows.append([name, *(f"{one.seconds:.1f} s, {one.gigabytes:.2f} GB" for one in (linear, auto))])
    print_table(["", "Linear", "Automatic"], rows)


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    warnings.simplefilter("ignore")
    print(f"On {machine()}.")
    for part in (*[surveys] * _SURVEYS.is_dir(), noise, costs):
        if sys.argv[1:] in ([], [part.__name__]):
            part()
