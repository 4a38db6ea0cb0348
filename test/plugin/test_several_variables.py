"""Cokriging, series and classes in QGIS."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from survey import CORNER, MODEL, POINTS, QUICK, VALUES, assert_exact, to_degrees

from kriging_core import Data, Model, cokrige
from scripts.layers import Raster

SPARSE = [value if row % 3 == 0 else None for row, value in enumerate(VALUES)]
HELPER = 2 * VALUES + np.random.default_rng(1).normal(0, 0.3, 150)


def test_a_field_a_layer_and_a_raster_help_in_that_order(toolbox):
    sills = 0.6 + 0.4 * np.eye(4)
    text, cells = (
        f"nugget({(0.1 * np.eye(4)).tolist()}) + spherical({sills.tolist()}, 400)",
        np.arange(25.0).reshape(5, 5) % 3,
    )
    raster = toolbox.raster(cells, (CORNER[0], 200, 0, CORNER[1] + 1000, 0, -200), 32633)
    settings = {"SECONDARY_FIELDS": "b", "SECONDARY_RASTER": raster, "SECONDARY_FIELD": "z", "VARIOGRAM": text}
    settings["SECONDARY"] = toolbox.layer(to_degrees(POINTS[:40] + 7), HELPER[:40], epsg=4326)
    found = toolbox.krige(toolbox.layer(POINTS, SPARSE, b=HELPER), "cokriging", PIXEL_SIZE=50, **settings)
    others = Data(POINTS, HELPER), Data(POINTS[:40] + 7, HELPER[:40]), Data(Raster(raster).centres(), cells.ravel())
    wanted = cokrige(Data(POINTS[::3], VALUES[::3]), dict(zip("abc", others)), Model(text)).predict(found.centres())
    np.testing.assert_allclose(found.values.ravel(), wanted, atol=1e-3)


def test_the_report_shows_the_gain_and_other_algorithms_take_the_model(toolbox):
    layer, page = toolbox.layer(POINTS, SPARSE, **{"<b>": HELPER}), toolbox.path(".html")
    outputs = {"OUTPUT_REPORT": str(page), "OUTPUT_PERCENTILES": str(toolbox.path(".tif"))}
    toolbox.krige(layer, "cokriging", SECONDARY_FIELDS=["<b>"], PIXEL_SIZE=25, **outputs)
    assert all(words in page.read_text() for words in ("Cross-variograms", "Kriging alone", "1 is &lt;b&gt;"))
    common = {"INPUT": layer, "FIELD": "z", "OUTPUT": "TEMPORARY_OUTPUT"}
    helped = {**common, "SECONDARY_FIELDS": "<b>", "VARIOGRAM": toolbox.results["FITTED_VARIOGRAM"]}
    # A map's cell has no secondary of its own, so it does no better than if the primary were known at all 150 sites.
    everywhere = toolbox.run("crossvalidate", **{**common, "INPUT": toolbox.layer(POINTS, VALUES)})["RMSE"]
    assert (
        everywhere
        < toolbox.run("crossvalidate", **helped)["RMSE"]
        < 0.95 * toolbox.run("crossvalidate", **common)["RMSE"]
    )
    found = [row["prediction"] for row in toolbox.run("krigetopoints", TARGETS=layer, **helped)["OUTPUT"].getFeatures()]
    assert np.std(found - VALUES) < 0.3 * VALUES.std()
    assert "needs another variable" in toolbox.refusal(layer, algorithm="cokriging")
    assert "has matrices" in toolbox.refusal(layer, VARIOGRAM=helped["VARIOGRAM"])


def test_each_field_gets_the_automatic_map_and_a_failure_loses_nothing(toolbox):
    layer, scores = toolbox.layer(POINTS, VALUES, b=np.exp(HELPER - 20), c=["n/a"] * 150), str(toolbox.path(".gpkg"))
    bands = toolbox.krige(layer, "krigeseries", FIELDS="z;c;b", PIXEL_SIZE=40, OUTPUT_SCORES=scores).bands()
    assert toolbox.warned("c: This map is left empty", "no numbers")
    assert list(bands) == ["z", "c", "b"] and np.isnan(bands["c"]).all()
    np.testing.assert_allclose(
        bands["b"], toolbox.krige(layer, "autokriging", FIELD="b", PIXEL_SIZE=40).values, rtol=1e-6
    )
    rows = list(QgsVectorLayer(scores).getFeatures())
    assert [bool(row["problem"]) for row in rows] == [False, True, False]
    assert "boxcox" in rows[2]["variogram"] and 0 < rows[0]["rmse"] < VALUES.std()


def test_each_date_keeps_its_own_pattern_and_space_time_kriging_points_there(toolbox):
    dates, values = (
        np.repeat(["13/02/2024", "1/03/2024", "20/01/2024"], 50),
        np.append(np.zeros(100), 30 * VALUES[100:]),
    )
    layer = toolbox.layer(POINTS, values, day=dates.tolist())
    bands = toolbox.krige(layer, "krigeseries", GROUP_FIELD="day", PIXEL_SIZE=40).bands()
    assert list(bands) == ["20/01/2024", "13/02/2024", "1/03/2024"]
    assert np.nanmax(bands["1/03/2024"]) == 0 and np.nanstd(bands["20/01/2024"]) > 0.3 * values[100:].std()
    toolbox.krige(layer, "spacetimekriging", TIME_FIELD="day", PIXEL_SIZE=200, VARIOGRAM=MODEL[:-1] + ", time_range=9)")
    assert toolbox.warned("krigeseries")
    assert "Give either FIELDS" in toolbox.refusal(layer, algorithm="krigeseries")


def test_a_given_model_makes_the_exact_map_of_a_group(toolbox):
    layer = toolbox.layer(POINTS, VALUES, depth=np.where(np.arange(150) < 90, 5, 20))
    raster = toolbox.krige(
        layer, "krigeseries", GROUP_FIELD="depth", AREA="rectangle", ERROR_MODEL="stationary", **QUICK
    )
    assert list(raster.bands()) == ["5", "20"]
    assert_exact(raster, POINTS[:90], VALUES[:90])


@pytest.mark.parametrize("names", [("clay", "loam", "säure <b>"), (3.0, 40.0, 700.0)], ids=["text", "codes"])
def test_classes_get_a_named_palette_and_probabilities_that_add_up(toolbox, names):
    east, chances = POINTS[:, 0] - CORNER[0], str(toolbox.path(".tif"))
    layer = toolbox.layer(POINTS, [None, *(names[int(x // 334)] for x in east[1:])])
    raster = toolbox.krige(layer, "classkriging", PIXEL_SIZE=20, OUTPUT_PROBABILITY=chances)
    band, labels = raster.file.GetRasterBand(1), [name if isinstance(name, str) else f"{name:g}" for name in names]
    codes = raster.at(CORNER + np.array([[150, 500], [500, 500], [850, 500]])).astype(int)
    assert [band.GetCategoryNames()[code] for code in codes] == labels == list(Raster(chances).bands())
    assert len({band.GetColorTable().GetColorEntry(int(code)) for code in codes}) == 3
    assert isinstance(names[0], str) or codes.tolist() == list(names)
    np.testing.assert_allclose(Raster(chances).file.ReadAsArray().sum(axis=0), 1, atol=1e-6)
    assert toolbox.results["POINTS_SKIPPED"] == 1


def test_a_field_of_measurements_is_no_class_field(toolbox):
    assert "Field 'z' has 149 classes" in toolbox.refusal(toolbox.layer(POINTS, VALUES), algorithm="classkriging")
