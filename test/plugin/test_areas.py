"""Means, totals and areas above a threshold, for polygons."""

import html
import re

import numpy as np
import oracle
import pytest
from qgis.core import QgsVectorLayer
from survey import CORNER, MODEL, POINTS, VALUES, box, memory_layer, table, to_degrees, transform

from scripts.layers import write_lines

PLAIN = {"VARIOGRAM": MODEL, "TRANSFORM": "none", "ERROR_MODEL": "stationary"}
UTM = "Polygon?crs=EPSG:32633"
ON_THE_GROUND = 1 / 0.9996**2


def areas(toolbox, zones, layer=None, suffix=".gpkg", **settings):
    given = {"INPUT": layer or toolbox.layer(POINTS, VALUES), "FIELD": "z", "ZONES": zones, **settings}
    return list(
        QgsVectorLayer(toolbox.run("krigeareas", OUTPUT=str(toolbox.path(suffix)), **given)["OUTPUT"]).getFeatures()
    )


def cells_of(west, south, east, north, count=40):
    shares = (np.indices((count, count)).reshape(2, -1).T + 0.5) / count
    return CORNER + np.array([west, south]) + shares * np.array([east - west, north - south])


def is_null(cell):
    return not isinstance(cell, float)


def test_overlapping_tiny_and_far_off_zones_get_the_mean_of_the_exact_map(toolbox):
    boxes = [(0, 0, 1000, 1000), (100, 500, 400, 900), (300, 300, 300.01, 300.01), (9000, 0, 9500, 500)]
    zones = areas(toolbox, memory_layer(UTM, [(box(*one), n) for n, one in enumerate(boxes)]), **PLAIN)
    assert [zone["z"] for zone in zones] == [0, 1, 2, 3]
    for zone, sides in zip(zones, boxes):
        exact = oracle.krige(MODEL, POINTS, VALUES, cells_of(*sides)).mean()
        assert zone["mean"] == pytest.approx(exact, abs=0.1 * zone["mean_error"])
        assert zone["mean_p95"] - zone["mean_p5"] == pytest.approx(3.29 * zone["mean_error"], rel=1e-3)
        assert zone["area"] == pytest.approx(zone.geometry().area() * ON_THE_GROUND, rel=1e-4)
        assert (zone["total"], zone["hectares"]) == pytest.approx((zone["mean"] * zone["area"], zone["area"] / 1e4))
    assert (zones[0]["points"], zones[3]["points"], zones[3]["sampled_share"]) == (150, 0, 0)
    assert toolbox.warned("Most of feature 4 of ZONES lies outside the sampled area")


def test_invalid_and_empty_polygons_are_named_and_no_attribute_is_lost(toolbox):
    x, y = CORNER
    bow_tie = f"POLYGON(({x} {y},{x + 400} {y + 400},{x + 400} {y},{x} {y + 400},{x} {y}))"
    flat = f"POLYGON(({x} {y},{x + 400} {y},{x} {y}))"
    rows = [(bow_tie, [7, "low", 1.5]), (None, [5, "none", 2.5]), (flat, [9, "flat", 3.5])]
    zones = memory_layer(UTM, rows, "fid:integer&field=mean:string&field=AREA:double")
    tie, empty, line = areas(toolbox, zones, THRESHOLD=10, **PLAIN)
    assert tie["area_2"] == pytest.approx(80_000 * ON_THE_GROUND, rel=1e-4) and 8 < tie["mean_2"] < 12
    assert [(one["source_fid"], one["mean"], one["AREA"]) for one in (tie, empty)] == [
        ("7", "low", 1.5),
        ("5", "none", 2.5),
    ]
    assert is_null(empty["mean_2"]) and is_null(line["area_above"])
    assert toolbox.warned("features 1, 3", "invalid") and toolbox.warned("no polygon in features 2, 3")
    assert toolbox.warned("already has area, mean")


@pytest.mark.parametrize("working", [4326, 3857])
def test_the_answers_do_not_depend_on_the_crs(toolbox, working):
    ring = transform(CORNER + np.array([[100.0, 100], [700, 200], [500, 800], [100, 100]]), 32633, 3035)
    zones = str(write_lines(toolbox.path(".gpkg"), [ring], 3035, as_polygon=True))
    (wanted,) = areas(toolbox, zones, THRESHOLD=10, MODEL="exponential")
    layer = toolbox.layer(transform(POINTS, 32633, working), VALUES, epsg=working)
    (found,) = areas(toolbox, zones, layer, THRESHOLD=10, MODEL="exponential")
    assert found["area"] == pytest.approx(wanted.geometry().area(), rel=1e-4)
    assert found["mean"] == pytest.approx(wanted["mean"], abs=0.3 * wanted["mean_error"])
    assert found["hectares_above"] == pytest.approx(wanted["hectares_above"], rel=0.03)
    assert found["points"] == wanted["points"] and found.geometry().equals(wanted.geometry())


def test_without_zones_the_answer_is_for_the_sampled_area_and_the_fit_repeats_it(toolbox):
    layer, page = toolbox.layer(to_degrees(POINTS), np.exp(VALUES - 10), epsg=4326), toolbox.path(".html")
    (zone,) = areas(toolbox, None, layer, THRESHOLD=1, PERCENTILES="10,90", OUTPUT_REPORT=str(page))
    assert 95 < zone["hectares"] < 140 and zone["points"] == 150 and zone["sampled_share"] > 0.98
    assert zone["area_above_p10"] < zone["area_above"] < zone["area_above_p90"]
    text = html.unescape(page.read_text(encoding="utf-8"))
    stated = re.search(r"Answer</h2>.*?hectares, ([\d.]+) \(", text)[1]
    assert float(stated) == pytest.approx(zone["hectares_above"], abs=0.5)
    for words in (
        "80% interval",
        "Probability of exceeding 1",
        "EPSG:4326",
        "Fast Kriging 0.",
        "Box and Cox",
        "size: A4",
    ):
        assert words in text
    again = areas(toolbox, None, layer, THRESHOLD=1, PERCENTILES="10,90", VARIOGRAM=toolbox.results["FITTED_VARIOGRAM"])
    assert again[0].attributes() == pytest.approx(zone.attributes())


def test_a_covariate_a_barrier_and_a_secondary_each_reach_the_answer(toolbox):
    zones = memory_layer(UTM, [(box(450, 0, 500, 1000), 0), (box(500, 0, 550, 1000), 1)])
    is_east = POINTS[:, 0] > CORNER[0] + 500
    stepped = toolbox.layer(POINTS, VALUES + 30 * is_east, cheap=VALUES)
    west, east = (zone["mean"] for zone in areas(toolbox, zones, **PLAIN))
    step = toolbox.raster(np.array([[0.0, 1.0]]), (CORNER[0], 500, 0, CORNER[1] + 1000, 0, -1000), 32633)
    wall = write_lines(toolbox.path(".gpkg"), [CORNER + np.array([[500, -9000], [500, 9000]])])
    for more in ({"COVARIATES": [step]}, {"BARRIERS": str(wall)}):
        found = [zone["mean"] for zone in areas(toolbox, zones, stepped, **more)]
        assert found == pytest.approx([west, east + 30], abs=0.6)
    few = toolbox.layer(
        POINTS, np.where(np.arange(150) < 25, VALUES, np.nan), cheap=3 * VALUES + np.sin(np.arange(150)) / 9
    )
    alone, helped = (areas(toolbox, zones, few, **more)[0] for more in ({}, {"SECONDARY_FIELDS": "cheap"}))
    assert helped["mean_error"] < 0.7 * alone["mean_error"]


def test_a_series_has_a_feature_for_each_zone_and_day(toolbox):
    days = ["2024-05-02"] * 150 + ["2024-05-01"] * 150 + ["2024-05-03"]
    layer = toolbox.layer(np.vstack([POINTS, POINTS, POINTS[:1]]), np.r_[VALUES + 5, VALUES, np.nan], date=days)
    zones = memory_layer(UTM, [(box(0, 0, 500, 1000), "<b>West"), (box(500, 0, 1000, 1000), "East")], "name:string")
    single, page = areas(toolbox, zones, **PLAIN), toolbox.path(".html")
    rows = areas(toolbox, zones, layer, GROUP_FIELD="date", OUTPUT_REPORT=str(page), **PLAIN)
    assert [(row["map"], row["time"].date().day(), row["name"]) for row in rows[1:3]] == [
        ("2024-05-01", 1, "East"),
        ("2024-05-02", 2, "<b>West"),
    ]
    means = [zone["mean"] + more for more in (0, 5) for zone in single]
    assert [row["mean"] for row in rows[:4]] == pytest.approx(means, abs=1e-3)
    assert is_null(rows[4]["mean"]) and toolbox.results["MAPS_FAILED"] == 1
    text = page.read_text(encoding="utf-8")
    assert "&lt;b&gt;West" in text and "<b>West" not in text and "2 of 3 maps were made" in text
    areas(toolbox, zones, layer, **PLAIN)
    assert toolbox.warned("GROUP_FIELD")


def test_no_polygons_are_refused_and_cancel_leaves_nothing(toolbox):
    from toolbox import Log

    layer, output = toolbox.layer(POINTS, VALUES), str(toolbox.path(".csv"))
    assert "ZONES has no polygons" in toolbox.refusal(
        layer, algorithm="krigeareas", ZONES=memory_layer(UTM, [(None, 0)]), OUTPUT=output
    )
    toolbox.run("krigeareas", Log(cancel_at=50), INPUT=layer, FIELD="z", THRESHOLD=10, OUTPUT=output)
    assert [path.name for path in toolbox.folder.iterdir() if not path.name.startswith("file0")] == []


def test_skewed_catches_hold_their_true_area_where_simulate_warns(toolbox, shared):
    rows = table(shared / "cases" / "catches.csv")
    layer = toolbox.layer(np.column_stack([rows["x"], rows["y"] + 200_000]), rows["z"])
    zones = memory_layer(UTM, [(box(0, 0, 1000, 1000), 0)])
    (zone,) = areas(toolbox, zones, layer, THRESHOLD=100)
    assert zone["area_above_p5"] < 21.9e4 < zone["area_above_p95"] < 28e4
    toolbox.run("simulate", INPUT=layer, FIELD="z", THRESHOLD=100, PIXEL_SIZE=20, OUTPUT_ZONES="TEMPORARY_OUTPUT")
    assert toolbox.warned("are negative", "TRANSFORM=auto", "krigeareas") and toolbox.warned("From 20 realisations")
