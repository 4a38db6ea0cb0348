"""BARRIERS in the toolbox."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from survey import CORNER, memory_layer

from scripts.layers import Raster, write_lines

MODEL = "nugget(0.09) + matern(100, 9000, smoothness=1)"
SHORE = np.array([[0, 0], [1000, 0], [1000, 1000], [0, 1000], [0, 0.0]])
ISLAND = np.array([[100, 450], [200, 450], [200, 550], [100, 550], [100, 450.0]])


@pytest.fixture
def stepped(toolbox):
    """A step of 20 along the diagonal, and that line in degrees."""
    import processing

    points = np.random.default_rng(0).uniform(0, 1000, (200, 2))
    points = points[(np.abs(points - [150, 500]) > 60).any(axis=1)]
    noise = np.random.default_rng(1).normal(0, 0.3, len(points))
    fault = str(write_lines(toolbox.path(".gpkg"), [CORNER + np.array([[-3e3, -3e3], [4e3, 4e3]])]))
    fault = processing.run("native:densifygeometries", {"INPUT": fault, "VERTICES": 30, "OUTPUT": "memory:"})["OUTPUT"]
    job = {"INPUT": fault, "TARGET_CRS": "EPSG:4326", "OUTPUT": str(toolbox.path(".gpkg"))}
    layer = toolbox.layer(CORNER + points, 5 + 20.0 * (points[:, 0] > points[:, 1]) + noise)
    return layer, processing.run("native:reprojectlayer", job)["OUTPUT"]


@pytest.mark.parametrize(
    ("algorithm", "settings"),
    [
        ("universalkriging", {"VARIOGRAM": MODEL}),
        ("spline", {"SMOOTHING": 1e5}),
        ("autokriging", {"PERCENTILES": "5,95"}),
    ],
)
def test_a_step_stays_sharp_at_a_fault_in_another_crs(toolbox, stepped, algorithm, settings):
    report, error = toolbox.path(".html"), toolbox.path(".tif")
    more = (
        {"OUTPUT_PERCENTILES": str(toolbox.path(".tif")), "OUTPUT_REPORT": str(report)}
        if "PERCENTILES" in settings
        else {}
    )
    raster = toolbox.krige(
        stepped[0], algorithm, BARRIERS=stepped[1], PIXEL_SIZE=10, OUTPUT_ERROR=str(error), **settings, **more
    )
    east, north = (raster.centres() - CORNER).T
    is_clear = (np.abs(east - north) > 1) & (np.abs(east - 500) < 400) & (np.abs(north - 500) < 400)
    np.testing.assert_allclose(raster.values.ravel()[is_clear], 5 + 20.0 * (east > north)[is_clear], atol=1.5)
    assert (Raster(error).values.ravel()[is_clear] < 1.5).all()
    metadata = raster.file.GetMetadata()
    assert metadata["METHOD"] == toolbox.results["METHOD_USED"] == "lattice" and "TOLERANCE" not in metadata
    assert any("from exact" in line for line in toolbox.log.lines)
    if more:
        assert all(words in report.read_text() for words in ("Without barriers", "The red lines", "BARRIERS="))
        low, high = Raster(more["OUTPUT_PERCENTILES"]).bands().values()
        assert ((low < raster.values) & (raster.values < high)).ravel()[is_clear].all()


def test_the_land_and_an_island_are_empty_at_points(toolbox, stepped):
    lake = str(write_lines(toolbox.path(".gpkg"), [CORNER + SHORE[:-1], CORNER + ISLAND], as_polygon=True))
    targets = toolbox.layer(CORNER + np.array([[150, 500], [-5, 500], [50, 500]]), [0, 0, 0])
    job = {
        "INPUT": stepped[0],
        "FIELD": "z",
        "BARRIERS": lake,
        "VARIOGRAM": MODEL,
        "OUTPUT": str(toolbox.path(".gpkg")),
    }
    rows = QgsVectorLayer(toolbox.run("krigetopoints", TARGETS=targets, **job)["OUTPUT"]).getFeatures()
    assert [isinstance(row["prediction"], float) for row in rows] == [False, False, True]


def test_validation_takes_curves_with_heights_and_an_empty_layer_is_named(toolbox, stepped):
    (west, south), (east, north) = CORNER - 3e3, CORNER + 4e3
    curves = memory_layer("MultiCurveZ?crs=EPSG:32633", [(f"MULTICURVE Z (({west} {south} 1, {east} {north} 2))", 0)])
    job = {"INPUT": stepped[0], "FIELD": "z", "VARIOGRAM": MODEL, "OUTPUT": "memory:"}
    assert toolbox.run("crossvalidate", BARRIERS=curves, **job)["RMSE"] < 0.6
    assert toolbox.run("crossvalidate", BARRIERS=memory_layer("LineString?crs=EPSG:32633", []), **job)["RMSE"] > 2
    assert toolbox.warned("has no lines")
    assert "smoothness=1" in toolbox.refusal(stepped[0], BARRIERS=curves, VARIOGRAM="spherical(1, 300)")
    means = toolbox.krige(stepped[0], BARRIERS=curves, VARIOGRAM=MODEL, BLOCK=True, PIXEL_SIZE=100)
    east, north = (means.centres() - CORNER).T
    np.testing.assert_allclose(means.values.ravel(), 15 + 10 * np.sign(np.round((east - north) / 100)), atol=2.5)


@pytest.mark.parametrize("split", [1, *(pytest.param(split, marks=pytest.mark.slow) for split in (2, 3))])
def test_the_horseshoe(toolbox, shared, split):
    cells, shore, splits = (
        np.loadtxt(shared / "data" / f"horseshoe{part}.csv", delimiter=",", skiprows=1)
        for part in ("", "_boundary", "_splits")
    )
    known = np.isin(np.arange(len(cells)), splits[splits[:, 1] == split, 2])
    outline = str(write_lines(toolbox.path(".gpkg"), [shore], as_polygon=True))
    raster = toolbox.krige(
        toolbox.layer(cells[known, :2], cells[known, 3]), BARRIERS=outline, EXTENT="-1,3.5,-1,1", PIXEL_SIZE=0.005
    )
    assert np.sqrt(np.nanmean((raster.at(cells[~known, :2]) - cells[~known, 3]) ** 2)) < 0.11
