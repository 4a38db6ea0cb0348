"""Sampling plans in QGIS."""

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer
from scipy.spatial.distance import cdist, pdist
from survey import CORNER, MODEL, POINTS, VALUES, box, memory_layer, point_rows, to_degrees, transform

from scripts.layers import Raster, write_lines

UTM = "Polygon?crs=EPSG:32633"
FIELD = [(box(0, 0, 600, 1000), 0), (box(400, 0, 1000, 1000), 1)]  # two features that overlap


def plan(toolbox, **settings):
    rows = list(
        QgsVectorLayer(
            toolbox.run("plansamples", OUTPUT=str(toolbox.path(".gpkg")), **settings)["OUTPUT"]
        ).getFeatures()
    )
    return rows, np.array([tuple(row.geometry().asPoint()) for row in rows])


def test_the_plan_is_ranked_and_promises_the_error_of_the_next_map(toolbox):
    model = {"FIELD": "z", "VARIOGRAM": MODEL, "ERROR_MODEL": "stationary", "MASK": memory_layer(UTM, FIELD)}
    page = toolbox.path(".html")
    rows, places = plan(toolbox, INPUT=toolbox.layer(POINTS[:40], VALUES[:40]), OUTPUT_REPORT=str(page), **model)
    before, after = toolbox.results["ERROR_BEFORE"], toolbox.results["ERROR_AFTER"]
    assert [row["rank"] for row in rows] == list(range(1, 11)) and before > rows[0]["error_after"] > after
    np.testing.assert_allclose([(row["longitude"], row["latitude"]) for row in rows], to_degrees(places), atol=1e-8)
    layer = toolbox.layer(np.vstack([POINTS[:40], places]), VALUES[:50])
    assert rows[-1]["error_after"] == after == pytest.approx(mean_error(toolbox, layer, model), rel=0.01)
    assert "How many are enough" in page.read_text(encoding="utf-8") and "Fedorov, V. V." in page.read_text("utf-8")


def mean_error(toolbox, layer, model):
    toolbox.krige(layer, PIXEL_SIZE=10, OUTPUT_ERROR=str(toolbox.path(".tif")), **model)
    return np.sqrt(np.nanmean(Raster(toolbox.results["OUTPUT_ERROR"]).values ** 2))


@pytest.mark.parametrize("epsg", [4326, 3857])
def test_the_least_distance_is_in_metres_and_the_limit_s_measure_in_hectares(toolbox, epsg):
    layer = toolbox.layer(transform(POINTS[:40], 32633, epsg), VALUES[:40], epsg=epsg)
    job = {"FIELD": "z", "GOAL": "limit", "THRESHOLD": 10, "MIN_DISTANCE": 90, "MASK": memory_layer(UTM, FIELD)}
    plan(toolbox, INPUT=toolbox.layer(POINTS[:40], VALUES[:40]), **job)
    wanted, page = toolbox.results["ERROR_BEFORE"], toolbox.path(".html")
    places = transform(plan(toolbox, INPUT=layer, OUTPUT_REPORT=str(page), **job)[1], epsg, 32633)
    assert 89.9 < min(pdist(places).min(), cdist(places, POINTS[:40]).min()) < 110
    assert 3 < toolbox.results["ERROR_BEFORE"] == pytest.approx(wanted, rel=0.1)
    assert "hectares on the wrong side of 10" in page.read_text(encoding="utf-8")


def test_candidates_keep_their_fields_and_too_few_are_said_to_be_so(toolbox):
    wells = memory_layer(
        "Point?crs=EPSG:4326", [*point_rows(to_degrees(POINTS[100:106]), np.arange(6)), (None, 9)], "well:integer"
    )
    rows, places = plan(toolbox, INPUT=toolbox.layer(POINTS[:40], VALUES[:40]), FIELD="z", CANDIDATES=wells)
    np.testing.assert_allclose(places, to_degrees(POINTS[100:106])[[row["well"] for row in rows]])
    assert toolbox.warned("6 of the 10 samples", "CANDIDATES")


def test_covariates_barriers_and_secondaries_move_the_plan(toolbox):
    is_west = POINTS[:, 0] < CORNER[0] + 500
    job = {"FIELD": "z", "MASK": memory_layer(UTM, FIELD), "COUNT": 8}
    west = toolbox.layer(POINTS[is_west], VALUES[is_west])
    wall = write_lines(
        toolbox.path(".gpkg"), [CORNER + np.array([[-9, -9], [600, -9], [600, 1009], [-9, 1009], [-9, -9]])]
    )
    known = toolbox.raster(np.sin(np.arange(60.0))[None], (CORNER[0], 10, 0, CORNER[1] + 1000, 0, -1000), 32633)
    assert (plan(toolbox, INPUT=west, **job)[1][:, 0] > CORNER[0] + 600).sum() > 5
    for more in ({"BARRIERS": str(wall)}, {"COVARIATES": [known], "COVARIATE_MODEL": "linear"}):
        assert plan(toolbox, INPUT=west, **job, **more)[1][:, 0].max() < CORNER[0] + 600
    cheap = np.where(is_west, 3 * VALUES + np.sin(np.arange(150)) / 9, np.nan)
    layer = toolbox.layer(POINTS, np.where(np.arange(150) < 40, VALUES, np.nan), cheap=cheap)
    assert plan(toolbox, INPUT=layer, SECONDARY_FIELDS="cheap", **job)[1][:, 0].min() > CORNER[0] + 500


def test_a_first_survey_goes_to_a_gps_from_the_command_line(toolbox, command_line):
    square = CORNER + 1000 * np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])
    mask, path, page = (
        write_lines(toolbox.path(".gpkg"), [square], as_polygon=True),
        toolbox.path(".gpx"),
        toolbox.path(".html"),
    )
    command_line.run("fastkriging:plansamples", MASK=mask, COUNT=20, OUTPUT=path, OUTPUT_REPORT=page)
    file = ogr.Open(str(path))
    waypoints = {point["name"]: point.geometry().GetPoint_2D() for point in file.GetLayerByName("waypoints")}
    assert list(waypoints) == list(map(str, range(1, 21))) and "first survey" in page.read_text(encoding="utf-8")
    np.testing.assert_allclose(
        list(waypoints.values()), to_degrees(plan(toolbox, MASK=str(mask), COUNT=20)[1]), atol=1e-7
    )


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"COUNT": 10**6}, "must be from 1 to 1,000"),
        ({"GOAL": "limit"}, "needs a THRESHOLD"),
        ({"GOAL": "limit", "THRESHOLD": 1000}, "No ground is near THRESHOLD=1000"),
        ({"INPUT": None, "FIELD": None}, "for a first survey the ground as MASK"),
    ],
)
def test_refusals(toolbox, settings, words):
    layer, output = toolbox.layer(POINTS, VALUES), str(toolbox.path(".csv"))
    assert words in toolbox.refusal(layer, algorithm="plansamples", OUTPUT=output, **settings)
