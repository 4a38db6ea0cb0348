"""Simulation in QGIS: the bands, the zones, the report, and what is refused."""

import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsProject, QgsVectorLayer
from survey import CORNER, POINTS, QUICK, VALUES, box, memory_layer, to_degrees

from scripts.layers import Raster, write_lines
from scripts.private_qgis import command_for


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
    cell = 625 / 0.9996**2  # on the ellipsoid, at the zone's central meridian
    assert (corner["z"], corner["area"], whole["area"]) == pytest.approx((2, 200 * cell, 1600 * cell))
    assert corner["mean"] == pytest.approx(cells.mean())
    assert corner["total_p95"] == pytest.approx(np.percentile(cell * cells.sum(axis=1), 95))
    assert corner["area_above_p5"] == pytest.approx(np.percentile(cell * (cells > 10).sum(axis=1), 5))
    assert not any(isinstance(zone["mean"], float) for zone in empty)
    assert "Their histograms and variograms" in page.read_text()
    assert zones_of(toolbox, layer, **settings)[1].attributes() == corner.attributes()
    assert "OUTPUT" not in toolbox.results


@pytest.mark.parametrize(
    ("crs", "size"), [("EPSG:4326", 5e-4), ("EPSG:3857", 40), ("EPSG:3031", 200), ("EPSG:2263", 200)]
)
def test_the_whole_map_has_its_true_area_and_total(toolbox, crs, size):
    layer = toolbox.layer(to_degrees(POINTS), VALUES, epsg=4326)
    (zone,) = zones_of(toolbox, layer, **{**QUICK, "PIXEL_SIZE": size, "TARGET_CRS": crs})
    assert zone["total"] == pytest.approx(zone["area"] * zone["mean"])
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


def test_secondaries_and_barriers_are_simulated(toolbox):
    stepped = VALUES + 30 * (POINTS[:, 0] > CORNER[0] + 500)
    wall = memory_layer(
        "LineString?crs=EPSG:32633", [(f"LINESTRING({CORNER[0] + 500} 5190000,{CORNER[0] + 500} 5210000)", 0)]
    )
    job = {
        "PIXEL_SIZE": 25,
        "REALISATIONS": 5,
        "EXTENT": f"{CORNER[0]},{CORNER[0] + 1000},{CORNER[1]},{CORNER[1] + 1000} [EPSG:32633]",
    }
    bands = np.array(
        list(toolbox.krige(toolbox.layer(POINTS, stepped), "simulate", BARRIERS=wall, **job).bands().values())
    )
    assert np.mean(bands[:, :, 20] - bands[:, :, 19]) == pytest.approx(30, abs=1.5)

    few = np.where(np.arange(len(VALUES)) < 20, VALUES, np.nan)
    layer = toolbox.layer(POINTS, few, cheap=3 * VALUES + np.random.default_rng(0).normal(0, 0.1, len(VALUES)))
    page, spreads = toolbox.path(".html"), []
    for more in ({}, {"SECONDARY_FIELDS": "cheap", "OUTPUT_REPORT": str(page)}):
        spreads.append(np.std(list(toolbox.krige(layer, "simulate", **job, **more).bands().values()), axis=0).mean())
    # Even the values themselves at all the points leave three quarters of the spread.
    best = np.std(list(toolbox.krige(toolbox.layer(POINTS, VALUES), "simulate", **job).bands().values()), axis=0).mean()
    assert spreads[1] < min(0.9 * spreads[0], 1.2 * best) and "Realisations" in page.read_text()


@pytest.mark.parametrize(
    ("algorithm", "given", "words"),
    [
        ("cokriging", ["SECONDARY_FIELDS=cheap", "BARRIERS={wall}"], "BARRIERS cannot be combined with cokriging"),
        ("simulate", ["SECONDARY_FIELDS=cheap", "BARRIERS={wall}"], "Cokriging cannot be combined with BARRIERS"),
        ("simulate", ["BLOCK=true"], "BLOCK cannot be combined with simulate"),
        ("ordinarykriging", ["PIXELSIZE=3"], "has no parameter PIXELSIZE"),
    ],
)
def test_the_command_line_names_what_it_cannot_honour(toolbox, command_line, algorithm, given, words):
    layer = toolbox.layer(POINTS, VALUES, cheap=VALUES**2)
    wall = write_lines(toolbox.path(".gpkg"), [CORNER + np.array([[500, -900], [500, 2000]])])
    output = toolbox.path(".tif")
    arguments = [f"INPUT={layer}", "FIELD=z", f"OUTPUT={output}", *(one.format(wall=wall) for one in given)]
    done = command_line.call([*command_for(f"fastkriging:{algorithm}"), *arguments])
    assert words in done.stdout + done.stderr and output.exists() == (algorithm == "ordinarykriging")
