"""Simulation in QGIS: the bands, the zones, the report, and what is refused."""

import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsProject, QgsVectorLayer
from survey import CORNER, POINTS, QUICK, VALUES, memory_layer, to_degrees

from scripts.layers import Raster


def box(west, south, east, north):
    (x, y), (right, top) = CORNER + np.array([[west, south], [east, north]])
    return f"POLYGON(({x} {y},{right} {y},{right} {top},{x} {top},{x} {y}))"


def zones_of(toolbox, layer, **settings):
    toolbox.run("simulate", INPUT=layer, FIELD="z", OUTPUT_ZONES=str(toolbox.path(".gpkg")), **settings)
    return list(QgsVectorLayer(toolbox.results["OUTPUT_ZONES"]).getFeatures())


def test_zones_sum_the_bands_with_or_without_the_raster(toolbox):
    shapes = [(box(0, 0, 1000, 1000), 1), (box(0, 500, 250, 1000), 2), (box(1, 1, 3, 3), 3), (None, 4)]
    settings = {"ZONES": memory_layer("Polygon?crs=EPSG:32633", shapes), "THRESHOLD": 10, "SEED": 3, **QUICK}
    layer, page = toolbox.layer(POINTS, VALUES), toolbox.path(".html")
    whole, corner, *empty = zones_of(
        toolbox, layer, OUTPUT=str(toolbox.path(".tif")), OUTPUT_REPORT=str(page), **settings
    )
    bands = Raster(toolbox.results["OUTPUT"]).bands()
    assert list(bands)[-1] == "realisation 20" and toolbox.warned("2 zones hold the centre of no")
    cells = np.array(list(bands.values()))[:, :20, :10].reshape(20, -1)
    assert (corner["z"], corner["area"], whole["area"]) == (2, 125_000, 1e6)
    assert corner["mean"] == pytest.approx(cells.mean())
    assert corner["total_p95"] == pytest.approx(np.percentile(625 * cells.sum(axis=1), 95))
    assert corner["area_above_p5"] == pytest.approx(np.percentile(625 * (cells > 10).sum(axis=1), 5))
    assert not any(isinstance(zone["mean"], float) for zone in empty)
    assert "Their histograms and variograms" in page.read_text()
    assert zones_of(toolbox, layer, **settings)[1].attributes() == corner.attributes()
    assert "OUTPUT" not in toolbox.results


def test_the_whole_map_in_degrees_has_its_true_area(toolbox):
    (zone,) = zones_of(toolbox, toolbox.layer(to_degrees(POINTS), VALUES, epsg=4326), **{**QUICK, "PIXEL_SIZE": 5e-4})
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(QgsVectorLayer(toolbox.results["OUTPUT_ZONES"]).crs(), QgsProject.instance().transformContext())
    ruler.setEllipsoid("WGS84")
    assert zone["area"] == pytest.approx(ruler.measureArea(zone.geometry()), rel=1e-4)
    assert zone["mean_p5"] < zone["mean"] < zone["mean_p95"] < 11


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"REALISATIONS": 70_000}, "the limit is 20,000"),
        ({"REALISATIONS": 9000, "PIXEL_SIZE": 1}, "cells in all"),
        ({"VARIOGRAM": "linear(1)"}, "with a sill"),
    ],
)
def test_refusals(toolbox, settings, words):
    assert words in toolbox.refusal(toolbox.layer(POINTS, VALUES), algorithm="simulate", **{**QUICK, **settings})


def test_cancel_leaves_nothing(toolbox):
    from toolbox import Log

    layer = toolbox.layer(POINTS, VALUES)
    outputs = {"OUTPUT": str(toolbox.path(".tif")), "OUTPUT_ZONES": str(toolbox.path(".csv"))}
    toolbox.run("simulate", Log(cancel_at=70), INPUT=layer, FIELD="z", REALISATIONS=400, **outputs, **QUICK)
    assert [path.name for path in toolbox.folder.iterdir() if not path.name.startswith("file0")] == []
