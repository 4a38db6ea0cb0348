"""Automatic kriging, and its parameters in the other algorithms."""

import numpy as np
import oracle
import pytest
from qgis.core import QgsVectorLayer
from scipy import stats
from survey import CORNER, MODEL, POINTS, QUICK, VALUES, places, table, text_layer

from scripts.layers import Raster

CHANCES = {"PERCENTILES": "2.5,50,97.5", "THRESHOLD": 10.0}
SOIL = np.array([[1.0, 2.0], [3.0, 3.0]]), (CORNER[0] - 50, 550, 0, CORNER[1] + 1050, 0, -550), 32633


def rasters(toolbox, layer, algorithm="autokriging", **parameters):
    names = "OUTPUT", "OUTPUT_ERROR", "OUTPUT_PERCENTILES", "OUTPUT_PROBABILITY"
    toolbox.krige(layer, algorithm, **{**{name: str(toolbox.path(".tif")) for name in names}, **CHANCES, **parameters})
    return [Raster(toolbox.results[name]) for name in names]


def columns(toolbox, algorithm, layer, **parameters):
    output = toolbox.run(algorithm, INPUT=layer, FIELD="z", OUTPUT=str(toolbox.path(".gpkg")), **parameters)["OUTPUT"]
    layer = QgsVectorLayer(output)
    rows = np.array([[cell if isinstance(cell, float) else np.nan for cell in row] for row in layer.getFeatures()])
    return dict(zip(layer.fields().names(), rows.T))


def test_it_comes_first_and_opens_with_the_error_map_and_the_report(qgis_app):
    algorithms = qgis_app.processingRegistry().providerById("fastkriging").algorithms()
    first = min(algorithms, key=lambda one: (one.group(), one.displayName()))
    assert first.name() == "autokriging"
    assert all(first.parameterDefinition(name).createByDefault() for name in ("OUTPUT_ERROR", "OUTPUT_REPORT"))


def test_a_skewed_survey_from_start_to_finish(toolbox):
    kept = (POINTS - CORNER).min(axis=1) < 350
    layer, page = toolbox.layer(POINTS[kept], np.exp(2 * VALUES[kept] - 18)), toolbox.path(".html")
    first = rasters(toolbox, layer, PIXEL_SIZE=25, OUTPUT_REPORT=str(page))
    mean, error, percentiles, chance = first
    low, middle, high = (percentiles.bands()[name] for name in ("p2_5", "p50", "p97_5"))
    inside = np.isfinite(mean.values)
    assert np.isnan(mean.at(CORNER + np.array([[900, 900]])))
    assert np.isfinite(mean.at(POINTS[kept])).all()
    assert all(np.array_equal(np.isfinite(other), inside) for other in (error.values, low, chance.values))
    assert ((low >= 0) & (low <= middle) & (middle <= mean.values) & (mean.values < high))[inside].all()
    assert np.array_equal(chance.values > 0.5, middle > 10)
    assert all(words in page.read_text() for words in ("What was chosen", "Plain kriging", "on the smoothest ground"))

    text = toolbox.results["FITTED_VARIOGRAM"]
    for again, before in zip(rasters(toolbox, layer, PIXEL_SIZE=25, VARIOGRAM=text), first):
        np.testing.assert_array_equal(again.file.ReadAsArray(), before.file.ReadAsArray())
    settings = {"VARIOGRAM": text, "ERROR_MODEL": "local", "AREA": "sampled", **CHANCES}
    found = columns(
        toolbox, "krigetopoints", layer, TARGETS=toolbox.layer(mean.centres(), np.zeros(low.size)), **settings
    )
    for name, raster in {"prediction": mean.values, "p97_5": high, "probability": chance.values}.items():
        np.testing.assert_allclose(found[name], raster.ravel(), rtol=5e-3, atol=1e-3)
    assert np.isfinite(
        toolbox.krige(layer, "autokriging", VARIOGRAM=text, PIXEL_SIZE=50, TEMPLATE=mean.file.GetDescription()).values
    ).all()


def test_plain_kriging_has_normal_percentiles_at_every_level(toolbox):
    layer = toolbox.layer(POINTS, VALUES, t=np.arange(150) % 2)
    model = MODEL[:-1] + ", z_range=3)"
    mean, error, percentiles, chance = rasters(
        toolbox, layer, "kriging3d", Z_FIELD="t", VARIOGRAM=model, PIXEL_SIZE=100
    )
    for level, centre in mean.bands().items():
        law = stats.norm(centre, error.bands()[level])
        np.testing.assert_allclose(percentiles.bands()[f"{level}, p97_5"], law.ppf(0.975), atol=1e-4)
        np.testing.assert_allclose(chance.bands()[level], law.sf(10), atol=1e-4)


def test_crossvalidate_gives_the_crps_and_the_percentiles(toolbox):
    found = columns(toolbox, "crossvalidate", toolbox.layer(POINTS, VALUES), VARIOGRAM=MODEL, **CHANCES)
    z, spread = found["z_score"], found["standard_error"]
    crps = spread * (z * (2 * stats.norm.cdf(z) - 1) + 2 * stats.norm.pdf(z) - np.pi**-0.5)
    assert toolbox.results["CRPS"] == pytest.approx(crps.mean())
    np.testing.assert_allclose(found["p2_5"], found["prediction"] - 1.959964 * spread, atol=1e-5)


def test_precise_points_count_for_more(toolbox):
    rng, truth = np.random.default_rng(0), np.sin(POINTS[:, 0] / 200) * np.cos(POINTS[:, 1] / 250)
    errors = np.where(np.arange(150) < 40, 0.01, 1.5)
    layer = toolbox.layer(POINTS, truth + errors * rng.normal(size=150), e=errors)
    found = columns(toolbox, "krigetopoints", layer, TARGETS=layer, ERROR_FIELD="e")
    assert np.sqrt(np.mean((found["prediction"] - truth) ** 2)) < 0.1
    assert np.median(found["standard_error"]) < 0.1


def test_the_shared_cases(toolbox, shared):
    mixed = toolbox.krige(
        text_layer(shared / "cases/mixed_precision.csv", "EPSG:32633"), ERROR_FIELD="error", PIXEL_SIZE=20
    )
    x, y = (mixed.centres() - [500_000, 5_000_000]).T
    assert np.sqrt(np.mean((mixed.values.ravel() - np.sin(x / 200) * np.cos(y / 250)) ** 2)) < 0.05
    layer = text_layer(shared / "cases/percent_cover.csv", "EPSG:32633")
    mean, _, percentiles, _ = rasters(toolbox, layer, MINIMUM=0, MAXIMUM=100, PIXEL_SIZE=20)
    assert (np.nanmin(bands := percentiles.file.ReadAsArray()), np.nanmax(bands)) == (0, 100)
    assert 0 <= np.nanmin(mean.values) < np.nanmax(mean.values) <= 100
    meuse = toolbox.krige(
        text_layer(shared / "data/meuse.csv", "EPSG:28992"), "autokriging", FIELD="zinc", PIXEL_SIZE=20
    )
    assert np.isfinite(meuse.at(places(table(shared / "data/meuse.csv")))).all()
    assert 100 < np.nanmin(meuse.values) < np.nanmax(meuse.values) < 1.5 * 1839


def test_classes_and_fields_match_a_dense_solve(toolbox):
    soil = toolbox.raster(*SOIL)
    codes, depth = Raster(soil).at(POINTS), np.random.default_rng(0).normal(size=150)
    values, drift = VALUES + 4 * codes**2 + depth, np.column_stack([codes[:, None] == [1, 2, 3], depth])
    settings = {"VARIOGRAM": MODEL, "CLASS_COVARIATES": [soil], "COVARIATE_FIELDS": "depth"}
    layer, targets = (
        toolbox.layer(POINTS[part], values[part], depth=depth[part]) for part in (slice(100), slice(100, None))
    )
    found = columns(
        toolbox, "krigetopoints", layer, TARGETS=targets, OUTPUT_REPORT=str(toolbox.path(".html")), **settings
    )
    wanted = oracle.primal(MODEL, POINTS[:100], values[:100], POINTS[100:], (drift[:100], drift[100:]))[0]
    np.testing.assert_allclose(found["prediction"], wanted, atol=1e-3 * values.std())
    assert "(depth)" in toolbox.results["COEFFICIENTS"]
    columns(toolbox, "crossvalidate", layer, MAP_DISTANCES=True, **settings)
    assert toolbox.results["RMSE"] < 1


def test_a_class_that_no_point_lies_in_is_named_and_empty(toolbox):
    soil = toolbox.raster(*SOIL)
    kept = Raster(soil).at(POINTS) != 2
    raster = toolbox.krige(
        toolbox.layer(POINTS[kept], VALUES[kept]), "universalkriging", CLASS_COVARIATES=[soil], **QUICK
    )
    assert toolbox.warned("No point lies in class 2 of")
    assert np.array_equal(np.isnan(raster.values).ravel(), Raster(soil).at(raster.centres()) == 2)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"MINIMUM": 50}, "beyond MINIMUM=50"),
        ({"MINIMUM": 5, "MAXIMUM": 1}, "MINIMUM the smaller"),
        ({"ERROR_FIELD": "negative"}, "'negative' is negative at 1 points, such as feature 8"),
        ({"ERROR_FIELD": "missing"}, "'missing' is missing at 1 points"),
        ({"ERROR_FIELD": "words"}, "'words' has no numbers"),
        ({"ERROR_FIELD": "absent"}, "no field 'absent'"),
        ({"PERCENTILES": "50,101"}, "between 0 and 100, and '101'"),
        ({"PERCENTILES": "-5"}, "between 0 and 100"),
        ({"OUTPUT_PROBABILITY": "TEMPORARY_OUTPUT"}, "Give that as THRESHOLD"),
    ],
)
def test_bad_input_names_its_cause(toolbox, parameters, words):
    fields = {"negative": 1 - 2.0 * (np.arange(150) == 7), "missing": [None, *[1.0] * 149], "words": ["small"] * 150}
    assert words in toolbox.refusal(toolbox.layer(POINTS, VALUES, **fields), algorithm="autokriging", **parameters)
