"""Every one of gstat's results for the Meuse survey."""

import numpy as np
import pytest
from osgeo import ogr
from survey import MEUSE_GRID, MEUSE_MODELS, places, table, text_layer

from scripts.layers import Raster

SPHERICAL = MEUSE_MODELS["ordinary"]
CASES = {
    **{name: ("ordinarykriging", {"VARIOGRAM": text}) for name, text in MEUSE_MODELS.items()},
    "linear": ("ordinarykriging", {"VARIOGRAM": "nugget(0.1) + linear(0.0006)"}),
    "simple": ("simplekriging", {"MEAN": 5.9}),
    "universal": ("universalkriging", {}),
    "drift": ("universalkriging", {"TREND": "none"}),
    "block": ("ordinarykriging", {"BLOCK": True}),
    "nearest": ("ordinarykriging", {"METHOD": "nearest", "NEIGHBOURS": 16}),
    "indicator": (
        "indicatorkriging",
        {"FIELD": "zinc", "THRESHOLD": 500, "VARIOGRAM": "nugget(0.07) + spherical(0.16, 700)"},
    ),
}


@pytest.fixture
def meuse(shared):
    return text_layer(shared / "data" / "meuse.csv", "EPSG:28992")


def columns_of(path, *names):
    file = ogr.Open(path)
    return np.array([[feature[name] for name in names] for feature in file[0]]).T


@pytest.mark.parametrize("method", ["direct", "fast"])
@pytest.mark.parametrize("column", CASES)
def test_each_column_and_its_standard_error(toolbox, shared, meuse, column, method):
    (algorithm, own), reference = CASES[column], table(shared / "reference" / "meuse_kriged.csv")
    settings = {"FIELD": "log_zinc", "VARIOGRAM": SPHERICAL, "METHOD": method, **MEUSE_GRID, **own}
    if column == "drift":
        cells, distance = table(shared / "data" / "meuse_grid.csv"), np.full((104, 78), np.nan)
        distance[((333760 - cells["y"]) // 40).astype(int), ((cells["x"] - 178440) // 40).astype(int)] = cells["dist"]
        settings["COVARIATES"] = [toolbox.raster(distance, (178440, 40, 0, 333760, 0, -40), 28992)]
    prediction = toolbox.krige(meuse, algorithm, OUTPUT_ERROR=str(toolbox.path(".tif")), **settings)

    survey, error = table(shared / "data" / "meuse.csv"), Raster(toolbox.results["OUTPUT_ERROR"])
    spread = (survey["zinc"] > 500).std() if column == "indicator" else survey["log_zinc"].std()
    expected = reference[column].clip(0, 1) if column == "indicator" else reference[column]
    allowed = (1e-2 if column == "block" else 1e-3) * spread
    assert np.abs(prediction.at(places(reference)) - expected).max() <= allowed
    assert np.abs(error.at(places(reference)) - reference[f"{column}_se"]).max() <= allowed


def test_leave_one_out(toolbox, shared, meuse):
    reference, observed = (
        table(shared / "reference" / "meuse_leave_one_out.csv"),
        table(shared / "data" / "meuse.csv")["log_zinc"],
    )
    results = toolbox.run(
        "crossvalidate", INPUT=meuse, FIELD="log_zinc", VARIOGRAM=SPHERICAL, OUTPUT=str(toolbox.path(".gpkg"))
    )
    residual = observed - reference["prediction"]
    found = columns_of(results["OUTPUT"], "observed", "prediction", "standard_error", "residual", "z_score")
    expected = observed, reference["prediction"], reference["se"], residual, residual / reference["se"]
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-8)
    scores = (
        np.sqrt(np.mean(residual**2)),
        np.abs(residual).mean(),
        residual.mean(),
        np.mean(np.abs(expected[4]) < 1.96),
    )
    assert [results[name] for name in ("RMSE", "MAE", "MEAN_ERROR", "COVERAGE_95")] == pytest.approx(scores)


def test_the_empirical_variogram(toolbox, shared, meuse):
    reference = table(shared / "reference" / "meuse_variogram.csv")
    results = toolbox.run(
        "fitvariogram", INPUT=meuse, FIELD="log_zinc", CUTOFF=1500, LAG=100, OUTPUT=str(toolbox.path(".gpkg"))
    )
    found = columns_of(results["OUTPUT"], "pairs", "distance", "semivariance")
    np.testing.assert_allclose(found, [reference["np"], reference["dist"], reference["gamma"]], rtol=1e-10)
