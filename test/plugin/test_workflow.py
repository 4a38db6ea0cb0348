import numpy as np
import oracle
import pytest
from survey import CORNER, MODEL, POINTS, QUICK, VALUES, memory_layer, point_rows, to_degrees

from scripts.layers import Raster

X, Y = CORNER


def values_of(layer, *names):
    return [[feature[name] for name in names] for feature in layer.getFeatures()]


def test_the_error_map_shares_the_grid_and_says_how_it_was_made(toolbox):
    raster = toolbox.krige(toolbox.layer(POINTS, VALUES), OUTPUT_ERROR=str(toolbox.path(".asc")), **QUICK)
    error = Raster(toolbox.results["OUTPUT_ERROR"])
    assert error.transform == raster.transform
    np.testing.assert_allclose(
        error.values.ravel() ** 2, oracle.primal(MODEL, POINTS, VALUES, raster.centres())[1], rtol=1e-5
    )
    assert any("standard error is exact" in line for line in toolbox.log.details)
    same = str(toolbox.path(".tif"))
    assert "same file" in toolbox.refusal(toolbox.layer(POINTS, VALUES), OUTPUT=same, OUTPUT_ERROR=same)


def test_a_covariate_in_another_crs_with_nodata(toolbox):
    (west, south), (east, north) = to_degrees(np.array([[X - 300, Y - 300], [X + 1300, Y + 1300]]))
    width, height = (east - west) / 37, (north - south) / 23
    cells = np.random.default_rng(0).normal(size=(23, 37))
    cells[8:12, 10:20] = np.nan
    covariate = toolbox.raster(cells, (west, width, 0, north, 0, -height), 4326)

    def at(points):
        longitude, latitude = to_degrees(points).T
        return cells[((north - latitude) // height).astype(int), ((longitude - west) // width).astype(int)]

    values, good = VALUES + 2 * np.nan_to_num(at(POINTS)), np.isfinite(at(POINTS))
    raster = toolbox.krige(
        toolbox.layer(POINTS, values), "universalkriging", TREND="none", COVARIATES=[covariate], **QUICK
    )
    wanted = at(raster.centres())
    drift = [np.column_stack([np.ones(len(column)), np.nan_to_num(column)]) for column in (at(POINTS[good]), wanted)]
    expected = oracle.primal(MODEL, POINTS[good], values[good], raster.centres(), drift)[0] + 0 * wanted
    np.testing.assert_allclose(raster.values.ravel(), expected, atol=1e-4)
    assert toolbox.results["POINTS_SKIPPED"] == (~good).sum() > 0
    assert float(toolbox.results["COEFFICIENTS"].split("=")[-1]) == pytest.approx(2, abs=0.2)


def test_a_constant_covariate_is_named(toolbox):
    flat = toolbox.raster(np.ones((2, 2)), (X - 1, 600, 0, Y + 1100, 0, -600), 32633)
    toolbox.krige(toolbox.layer(POINTS, VALUES), "universalkriging", COVARIATES=[flat], PIXEL_SIZE=50)
    assert toolbox.warned("Dropped what is constant", "covariate 1 (file0)")


def test_the_log_transform_counts_the_values_that_it_cannot_take(toolbox):
    assert "2 of 150" in toolbox.refusal(toolbox.layer(POINTS, np.append([0, -1], VALUES[2:])), TRANSFORM="log")


def test_targets_keep_their_fields_and_their_crs(toolbox):
    places = POINTS[:20] + 13
    targets = memory_layer(
        "Point?crs=EPSG:4326", [*point_rows(to_degrees(places), np.arange(20)), (None, 20)], "well:integer"
    )
    settings = {"INPUT": toolbox.layer(POINTS, VALUES), "FIELD": "z", "VARIOGRAM": MODEL, "OUTPUT": "TEMPORARY_OUTPUT"}
    layer = toolbox.run("krigetopoints", TARGETS=targets, **settings)["OUTPUT"]
    *rows, without_place = values_of(layer, "well", "prediction", "standard_error")
    prediction, variance, _ = oracle.primal(MODEL, POINTS, VALUES, places)
    np.testing.assert_allclose(np.transpose(rows), [np.arange(20), prediction, np.sqrt(variance)], atol=1e-6)
    assert [bool(value) for value in without_place] == [True, False, False]
    assert [feature.geometry().asWkt() for feature in layer.getFeatures()] == [
        f.geometry().asWkt() for f in targets.getFeatures()
    ]
    assert layer.crs() == targets.crs()


def test_one_fit_serves_a_map(toolbox):
    layer, settings = toolbox.layer(POINTS, VALUES), {"TREND": "linear", "TRANSFORM": "log"}
    text = toolbox.run("fitvariogram", INPUT=layer, FIELD="z", OUTPUT="TEMPORARY_OUTPUT", **settings)[
        "FITTED_VARIOGRAM"
    ]
    toolbox.krige(layer, "universalkriging", PIXEL_SIZE=50, **settings)
    assert toolbox.results["FITTED_VARIOGRAM"] == text


@pytest.mark.parametrize(
    "folds", [{}, {"FOLDS": 5}, {"FOLDS": 4, "SPATIAL_BLOCKS": True}, {"FOLDS": 5, "METHOD": "nearest"}]
)
def test_cross_validation_writes_the_points_that_were_used(toolbox, folds):
    layer = toolbox.layer(POINTS, [None, *VALUES[1:]])
    results = toolbox.run("crossvalidate", INPUT=layer, FIELD="z", VARIOGRAM=MODEL, OUTPUT="TEMPORARY_OUTPUT", **folds)
    own, observed, residual = np.transpose(values_of(results["OUTPUT"], "z", "observed", "residual"))
    np.testing.assert_array_equal([own, observed], [VALUES[1:]] * 2)
    assert results["RMSE"] == pytest.approx(np.sqrt(np.mean(residual**2)))
    assert 0.3 < results["RMSE"] / VALUES.std() < 1.1
