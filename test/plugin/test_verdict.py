"""What the report says was done and how good it is, on the cases where a release was wrong, and comparemethods."""

import html
import re

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from survey import POINTS, VALUES, places, table

from kriging_core import Data, Model, krige
from scripts.layers import Raster


def text_of(path):
    return html.unescape(re.sub("<[^>]*>", " ", path.read_text()))


def mapped(toolbox, layer, algorithm="autokriging", **more):
    page = toolbox.path(".html")
    return toolbox.krige(layer, algorithm, OUTPUT_REPORT=str(page), **more), text_of(page)


@pytest.mark.parametrize(("name", "most"), [("wells", 0.2), ("summits", 0.2), ("frost", 0.2), ("idle_covariate", 0.05)])
def test_a_covariate_does_no_worse_than_the_plain_recipe(toolbox, shared, name, most):
    rows, truth = table(shared / "cases" / f"{name}.csv"), str(shared / "cases" / f"{name}_truth.tif")
    covariates = [str(path) for path in sorted((shared / "cases").glob(f"{name}_*.tif")) if "truth" not in path.name]
    raster, page = mapped(toolbox, toolbox.layer(places(rows), rows["z"]), COVARIATES=covariates, TEMPLATE=truth)
    assert np.sqrt(np.mean((raster.values - Raster(truth).values) ** 2)) < most
    assert toolbox.results["POINTS_SKIPPED"] == 0 and "smooth model" not in page
    assert ("covariates=unused" if name == "idle_covariate" else "covariates=linear") in raster.file.GetMetadata()[
        "STEPS"
    ]


def test_there_is_one_typical_error_and_a_line_on_the_simple_methods(toolbox):
    _, page = mapped(toolbox, toolbox.layer(POINTS, VALUES), PIXEL_SIZE=25)
    wanted = krige(Data(POINTS, VALUES), Model.automatic()).cross_validate(map_distances=True).map_rmse
    assert toolbox.results["MAP_RMSE"] == pytest.approx(wanted, rel=1e-6)
    assert f"(RMSE) of its cells is {wanted:.3g}," in page and "inverse distance weighting (IDW) has" in page


def test_a_map_that_a_simple_method_beats_is_no_better_than_fair(toolbox):
    layer = toolbox.layer(POINTS, VALUES)
    _, page = mapped(toolbox, layer, "ordinarykriging", VARIOGRAM="nugget(3) + exponential(1, 900)", PIXEL_SIZE=25)
    assert "a simpler method is clearly better" in page and not re.search("is (very )?good|Nothing looks wrong", page)


def test_the_report_says_what_was_done(toolbox):
    given = {"MODEL": "spherical", "NUGGET": 0.1, "SILL": 1, "RANGE": 400, "RATIO": 1, "BLOCK": True, "PIXEL_SIZE": 50}
    _, page = mapped(toolbox, toolbox.layer(POINTS, VALUES), "ordinarykriging", **given)
    assert "The variogram was given." in page and "likelihood" not in page
    assert "Each cell shows its mean" in page and "A new measurement would" not in page


def test_no_two_cures_contradict_each_other(toolbox):
    given = {"MODEL": "gaussian", "NUGGET": 0, "RANGE": 300, "PIXEL_SIZE": 50}
    _, page = mapped(toolbox, toolbox.layer(POINTS, VALUES), "ordinarykriging", **given)
    assert "overshoots" in page and "parameters blank" in page and "try MODEL=" not in page


def test_methods_are_ranked_and_drawn_side_by_side(toolbox):
    page, scores = toolbox.path(".html"), str(toolbox.path(".gpkg"))
    results = toolbox.run(
        "comparemethods", INPUT=toolbox.layer(POINTS, VALUES), FIELD="z", OUTPUT=scores, OUTPUT_REPORT=str(page)
    )
    rows = list(QgsVectorLayer(scores).getFeatures())
    assert {row["method"] for row in rows} == {"automatic", "ordinary", "spline", "idw", "tin", "nearest"}
    assert results["BEST"] == rows[0]["method"] and not rows[0]["is_clearly_worse"] and rows[-1]["is_clearly_worse"]
    assert [row["rmse"] for row in rows] == sorted(row["rmse"] for row in rows)
    assert {row["method"] for row in rows if row["crps"]} == {"automatic", "ordinary", "spline"}
    assert "clearly worse: " in text_of(page) and page.read_text().count("<img") == 1


def test_a_typing_error_is_not_taken_for_a_lack_of_structure(toolbox):
    from fast_kriging.gui.sample_data import sample_file

    layer = str(sample_file("soil.gpkg", toolbox.folder))
    toolbox.krige(layer, "autokriging", FIELD="clay", PIXEL_SIZE=50, OUTPUT_REPORT=str(toolbox.path(".html")))
    assert toolbox.warned("feature 18") and not toolbox.warned("no spatial structure")
