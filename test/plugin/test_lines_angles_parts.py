"""LINES, PERIOD and TOTAL in QGIS."""

import numpy as np
import oracle
import pytest
from qgis.core import QgsVectorLayer
from survey import CORNER, POINTS, VALUES, memory_layer, places, table, to_degrees

from scripts.layers import Raster, write_lines

MIDDLE, LEVELS = CORNER + 500, [10, 20, 30, 40]
ANGLES = np.arange(91) % 90 * np.pi / 45
RINGS = [MIDDLE + 10 * (47 - level) * np.column_stack([np.cos(ANGLES), np.sin(ANGLES)]) for level in LEVELS]


def cone(points):
    return 47 - np.linalg.norm(points - MIDDLE, axis=1) / 10


def as_wkt(vertices):
    return f"LINESTRING{' Z' * (len(vertices[0]) > 2)}({','.join(' '.join(map(str, row)) for row in vertices)})"


@pytest.mark.parametrize("algorithm", ["autokriging", "ordinarykriging", "spline"])
def test_contours_alone_make_a_cone(toolbox, algorithm):
    lines, page = str(write_lines(toolbox.path(".gpkg"), RINGS, levels=LEVELS)), toolbox.path(".html")
    job = {"FIELD": None, "LINES": lines, "LINES_FIELD": "level", "CONTOURS": True, "PIXEL_SIZE": 10}
    raster = toolbox.krige(None, algorithm, OUTPUT_REPORT=str(page), **job)
    truth, found = cone(raster.centres()), raster.values.ravel()
    assert np.abs(found - truth)[(truth > 10) & (truth < 40)].max() < 1.5 and 42 < np.nanmax(found) < 50
    assert toolbox.results["POINTS_USED"] == toolbox.results["POINTS_SKIPPED"] == 0
    assert "Even samples of 4 lines" in page.read_text(encoding="utf-8") and "When a whole line" in page.read_text(
        "utf-8"
    )


def test_the_z_of_lines_in_another_crs_joins_the_points_in_validation_and_at_targets(toolbox):
    rows = [(as_wkt(np.column_stack([to_degrees(ring), np.full(91, level)])), 0) for ring, level in zip(RINGS, LEVELS)]
    job = {
        "INPUT": toolbox.layer(POINTS[:30], cone(POINTS[:30])),
        "FIELD": "z",
        "LINES": memory_layer("LineStringZ?crs=EPSG:4326", rows),
    }
    toolbox.run("krigetopoints", TARGETS=toolbox.layer(RINGS[1], ANGLES), OUTPUT="TEMPORARY_OUTPUT", **job)
    np.testing.assert_allclose([row["prediction"] for row in toolbox.results["OUTPUT"].getFeatures()], 20, atol=0.1)
    scores = toolbox.run("crossvalidate", OUTPUT="TEMPORARY_OUTPUT", **job)
    residuals = [row["residual"] for row in scores["OUTPUT"].getFeatures()]
    assert len(residuals) == scores["POINTS_USED"] == 30 and scores["RMSE"] == pytest.approx(
        np.sqrt(np.mean(np.square(residuals)))
    )
    alone = toolbox.run("crossvalidate", LINES=job["LINES"], OUTPUT=str(toolbox.path(".gpkg")))
    assert alone["RMSE"] == alone["LINES_RMSE"] > scores["LINES_RMSE"]
    assert {row["feature_id"] for row in QgsVectorLayer(alone["OUTPUT"]).getFeatures()} == {1, 2, 3, 4}


def test_messages_name_the_features(toolbox):
    rows = [*zip(map(as_wkt, RINGS), LEVELS), (as_wkt(RINGS[3] + [120, 0]), 40), (as_wkt(RINGS[3] + 900), None)]
    points = toolbox.layer(np.vstack([MIDDLE, RINGS[0][5]]), [47, 35])
    toolbox.krige(points, LINES=memory_layer("LineString?crs=EPSG:32633", rows), LINES_FIELD="z", PIXEL_SIZE=50)
    assert toolbox.warned("cross: features 3 and 5 near") and toolbox.warned("Skipped feature 6 of LINES: no value")
    assert toolbox.warned("feature 2 of INPUT (35) and feature 1 of LINES (10)")


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"LINES": True}, "LINES has no Z"),
        ({"LINES": True, "LINES_VALUE": 0, "CONTOURS": True}, "at least two levels"),
        ({"LINES": True, "LINES_VALUE": 0, "algorithm": "simulate"}, "LINES cannot be combined with simulate"),
        ({"CONTOURS": True}, "CONTOURS needs LINES"),
        ({"INPUT": None, "FIELD": None}, "INPUT is blank"),
        ({"PERIOD": 360, "algorithm": "spline"}, "PERIOD cannot be combined with spline"),
        ({"PERIOD": 360, "TRANSFORM": "log"}, "PERIOD cannot be combined with TRANSFORM=log"),
        ({"TOTAL": 100, "algorithm": "krigeseries", "FIELDS": "z"}, "two or more FIELDS"),
    ],
)
def test_refusals(toolbox, settings, words):
    lines = {"LINES": str(write_lines(toolbox.path(".gpkg"), RINGS))} if "LINES" in settings else {}
    assert words in toolbox.refusal(toolbox.layer(POINTS, VALUES), **{**settings, **lines})


def test_the_zeros_on_a_bowl_s_shore_count(toolbox, shared):
    rows, shore = table(shared / "cases" / "bowl.csv"), str(shared / "cases" / "bowl.geojson")
    depths = toolbox.krige(
        toolbox.layer(places(rows), rows["z"]), "autokriging", BARRIERS=shore, MASK=shore, PIXEL_SIZE=5
    ).values
    assert (
        toolbox.results["POINTS_SKIPPED"] == 0
        and np.nanmean(depths) == pytest.approx(4, rel=0.06)
        and np.nanmin(depths) < 0.2
    )


def test_directions_that_cross_north(toolbox):
    layer, page = toolbox.layer(POINTS, 40 * (VALUES - 10) % 360), toolbox.path(".html")
    toolbox.krige(layer, PIXEL_SIZE=50)
    assert toolbox.warned("set PERIOD=360")
    errors = str(toolbox.path(".tif"))
    found = toolbox.krige(
        layer, "autokriging", PERIOD=360, PIXEL_SIZE=20, OUTPUT_ERROR=errors, OUTPUT_REPORT=str(page)
    ).values
    assert not toolbox.warned("PERIOD") and 0 <= np.nanmin(found) < np.nanmax(found) <= 360
    plain = toolbox.krige(
        toolbox.layer(POINTS, 40 * (VALUES - 10)), "autokriging", PIXEL_SIZE=20, OUTPUT_ERROR=str(toolbox.path(".tif"))
    ).values
    assert np.nanmedian(np.abs((found - plain + 180) % 360 - 180)) < 2
    ours, theirs = (np.nanmedian(Raster(path).values) for path in (errors, toolbox.results["OUTPUT_ERROR"]))
    assert ours == pytest.approx(theirs, rel=0.15)
    assert "kriged as unit vectors" in page.read_text(encoding="utf-8")


def test_parts_add_up_and_are_no_worse_than_separate_maps(toolbox):
    rng = np.random.default_rng(0)
    cells = CORNER + 20 + 40 * np.indices((25, 25)).reshape(2, -1).T
    weights = np.exp(
        [oracle.simulate(f"nugget(0.05) + exponential(1, {reach})", cells, rng) for reach in (200, 600, 900)]
    )
    weights[2] = np.maximum(weights[2] - np.quantile(weights[2], 0.2), 0)
    truth, rows = 100 * weights / weights.sum(axis=0), rng.choice(625, 120, replace=False)
    measured = truth[:, rows] + 30 * np.outer([1, 0, 0], np.arange(120) == 6)
    layer = toolbox.layer(cells[rows], measured[0], silt=measured[1], clay=measured[2])
    job = {
        "FIELDS": "z;silt;clay",
        "FIELD": None,
        "PIXEL_SIZE": 40,
        "EXTENT": f"{CORNER[0]},{CORNER[0] + 1000},{CORNER[1]},{CORNER[1] + 1000}",
    }
    apart, together = (
        np.array([band[::-1].T.ravel() for band in toolbox.krige(layer, "krigeseries", **job, **more).bands().values()])
        for more in ({}, {"TOTAL": 100})
    )
    assert toolbox.warned("The parts of feature 7 are far from TOTAL", "130")
    np.testing.assert_allclose(together.sum(axis=0), 100, atol=1e-4)
    assert together.min() >= 0 and np.mean((together - truth) ** 2) < np.mean((apart - truth) ** 2)
    assert "typically add up to 100, not to TOTAL=1" in toolbox.refusal(layer, algorithm="krigeseries", TOTAL=1, **job)
