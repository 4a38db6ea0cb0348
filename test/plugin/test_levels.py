import datetime

import numpy as np
import oracle
import pytest
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from survey import CORNER, memory_layer, table

from scripts.layers import Raster

RNG = np.random.default_rng(0)
POINTS = np.column_stack([CORNER + RNG.uniform(0, 1000, (900, 2)), RNG.integers(0, 40, 900)])
VALUES = oracle.landscape((POINTS - [*CORNER, 0]) * [1, 1, 20], RNG)
IN_TIME = "nugget(0.05) + exponential(1, 400, time_range=15)"
FIRST = datetime.date(2024, 2, 20)
DATES = [FIRST + datetime.timedelta(days=day) for day in POINTS[:, 2]]


def assert_exact(raster, levels, model, points=POINTS, values=VALUES, convert=lambda places: places):
    targets = np.vstack([np.insert(raster.centres(), 2, level, axis=1) for level in levels])
    expected = oracle.krige(model, convert(points), values, convert(targets))
    np.testing.assert_allclose(np.ravel(list(raster.bands().values())), expected, rtol=0, atol=1e-3 * values.std())


def in_time(toolbox, layer, **parameters):
    return toolbox.krige(
        layer, "spacetimekriging", **{"TIME_FIELD": "t", "VARIOGRAM": IN_TIME, "PIXEL_SIZE": 50, **parameters}
    )


def dated_layer(kind, cells):
    from qgis.core import QgsFeature, QgsGeometry, QgsPointXY

    layer = memory_layer("Point?crs=EPSG:32633", [], f"z:double&field=t:{kind}")
    features = [QgsFeature(layer.fields()) for _ in cells]
    for feature, (x, y, _), value, cell in zip(features, POINTS, VALUES.tolist(), cells):
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
        feature.setAttributes([value, cell])
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


@pytest.mark.parametrize("method", ["direct", "fast"])
def test_numeric_time_equals_a_dense_solve_with_its_error(toolbox, method):
    layer, error = toolbox.layer(POINTS[:, :2], VALUES, t=POINTS[:, 2]), toolbox.path(".tif")
    raster = in_time(toolbox, layer, TIME_START=5, TIME_END=30, TIME_STEP=10, METHOD=method, OUTPUT_ERROR=str(error))
    assert list(raster.bands()) == list(Raster(error).bands()) == ["5", "15", "25", "30"]
    assert raster.file.GetRasterBand(2).GetMetadataItem("TIME") == "15"
    assert_exact(raster, [5, 15, 25, 30], IN_TIME)
    variance = oracle.primal(IN_TIME, POINTS, VALUES, np.insert(raster.centres(), 2, 25, axis=1))[1]
    np.testing.assert_allclose(Raster(error).bands()["25"].ravel(), variance**0.5, rtol=1e-4)


@pytest.mark.parametrize(
    ("kind", "write"),
    [
        ("date", QDate),
        ("datetime", lambda day: QDateTime(QDate(day), QTime(0, 0))),
        ("datetime", lambda day: QDateTime(QDate(day), QTime(2, 0), Qt.TimeSpec.OffsetFromUTC, 7200)),
        ("string", lambda day: day.isoformat()),
        ("string", lambda day: f"{day.day}/{day.month:02}/{day.year}"),
        ("string", lambda day: day.strftime("%m/%d/%y 12:00 AM")),
        ("string", lambda day: day.strftime("%d.%m.%Y 00:00:00")),
        ("string", lambda day: day.strftime("%b %d, %Y")),
        ("string", lambda day: day.strftime("%d-%b-%Y")),
    ],
)
def test_every_kind_of_date_counts_in_days(toolbox, kind, write):
    layer = dated_layer(kind, [write(day) for day in DATES])
    raster = in_time(toolbox, layer, TIME_START="2024-02-25", TIME_END=QDate(2024, 3, 10), TIME_STEP="1 week")
    assert list(raster.bands()) == ["2024-02-25", "2024-03-03", "2024-03-10"]
    assert_exact(raster, [5, 12, 19], IN_TIME)


@pytest.mark.parametrize(
    ("settings", "labels"),
    [
        ({"TIME_END": "2024-02-20 12:00", "TIME_STEP": "6 hours"}, [f"2024-02-20T{h:02}:00:00" for h in (0, 6, 12)]),
        (
            {"TIME_START": "2024-01-31", "TIME_END": "2024-03-31", "TIME_STEP": "1 month"},
            ["2024-01-31", "2024-02-29", "2024-03-31"],
        ),
        ({"TIME_END": "2024-02-22"}, ["2024-02-20", "2024-02-21", "2024-02-22"]),
        ({"TIME_START": "2024-03-01", "TIME_END": "2024-03-01", "TIME_STEP": 1}, ["2024-03-01"]),
    ],
)
def test_time_steps(toolbox, settings, labels):
    assert list(in_time(toolbox, dated_layer("date", list(map(QDate, DATES))), **settings).bands()) == labels


def test_dates_that_can_be_read_in_two_ways_are_settled_by_the_user(toolbox):
    layer = dated_layer("string", [f"{int(day) % 12 + 1}/03/2024" for day in POINTS[:, 2]])
    assert "DATE_ORDER" in toolbox.refusal(layer, algorithm="spacetimekriging", TIME_FIELD="t")
    assert list(in_time(toolbox, layer, DATE_ORDER="day_first").bands())[1] == "2024-03-02"
    assert list(in_time(toolbox, layer, DATE_ORDER="month_first").bands())[1] == "2024-02-03"


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"VARIOGRAM": "exponential(1, 400)"}, "needs a time_range"),
        ({"TIME_START": "2024-03-01"}, "must be a number"),
        ({"TIME_START": 9, "TIME_END": 3}, "before TIME_START"),
        ({"TIME_STEP": 0}, "above zero"),
        ({"TIME_STEP": "3 days"}, "above zero"),
        ({"TIME_STEP": 1e-9}, "bands, and the limit"),
        ({"TIME_STEP": 0.01, "PIXEL_SIZE": 0.1}, "cells in all"),
    ],
)
def test_bad_times_are_refused(toolbox, settings, words):
    layer = toolbox.layer(POINTS[:, :2], VALUES, t=POINTS[:, 2])
    assert words in toolbox.refusal(layer, algorithm="spacetimekriging", TIME_FIELD="t", **settings)


@pytest.mark.parametrize(("width", "method"), [(0.05, "fast"), (5, "fast"), (80, "fast"), (80, "direct")])
def test_time_on_the_globe_equals_a_dense_solve(toolbox, width, method):
    points = np.column_stack([[179, 5] + ((POINTS[:, :2] - CORNER) / 500 - 1) * width, POINTS[:, 2]])
    model = f"nugget(0.05) + exponential(1, {width * 1e5}, time_range=15)"
    layer = toolbox.layer(points[:, :2], VALUES, epsg=4326, t=points[:, 2])
    raster = in_time(toolbox, layer, VARIOGRAM=model, PIXEL_SIZE=width / 10, TIME_STEP=20, METHOD=method)
    assert_exact(raster, [0, 20, 39], model, points, convert=oracle.geocentric)


@pytest.mark.parametrize("method", ["direct", "fast"])
def test_boreholes_equal_a_dense_solve(toolbox, method):
    points = np.column_stack([np.repeat(POINTS[:30, :2], 30, axis=0), -POINTS[:, 2] / 2 + RNG.uniform(0, 0.5, 900)])
    rows = [(f"POINT Z({x} {y} {z})", value) for (x, y, z), value in zip(points.tolist(), VALUES.tolist())]
    model = "nugget(0.1) + spherical(0.6, 500, azimuth=30, ratio=0.5, z_range=4) + exponential(0.3, 900, z_range=30)"
    settings = {"VARIOGRAM": model, "PIXEL_SIZE": 50, "METHOD": method, "Z_START": 0, "Z_END": -15, "Z_STEP": 7.5}
    raster = toolbox.krige(memory_layer("PointZ?crs=EPSG:32633", rows), "kriging3d", **settings)
    assert list(raster.bands()) == ["0", "-7.5", "-15"]
    assert_exact(raster, [0, -7.5, -15], model, points)


@pytest.mark.parametrize(("algorithm", "name", "unit"), [("kriging3d", "z", 1e-3), ("spacetimekriging", "time", 1e5)])
def test_the_last_range_is_fitted_in_any_unit_and_can_be_held(toolbox, algorithm, name, unit):
    values = oracle.simulate(IN_TIME, POINTS, np.random.default_rng(3))
    layer, report = toolbox.layer(POINTS[:, :2], values, t=POINTS[:, 2] * unit), toolbox.path(".html")
    settings = {f"{name.upper()}_FIELD": "t", "PIXEL_SIZE": 100}
    first = toolbox.krige(layer, algorithm, OUTPUT_REPORT=str(report), **settings)
    model = toolbox.results["FITTED_VARIOGRAM"]
    _, (_, reach), named = oracle.terms_of(model)[-1]
    assert named[f"{name}_range"] / unit / reach == pytest.approx(15 / 400, rel=0.3)
    assert len(first.bands()) == 11 and "This is the band at" in report.read_text()
    np.testing.assert_array_equal(toolbox.krige(layer, algorithm, VARIOGRAM=model, **settings).values, first.values)
    toolbox.krige(layer, algorithm, **settings, **{f"{name.upper()}_RANGE": 7 * unit})
    assert oracle.terms_of(toolbox.results["FITTED_VARIOGRAM"])[-1][2][f"{name}_range"] == 7 * unit


def test_time_helps_to_predict_held_out_satellite_passes(shared):
    from kriging_core import fit

    rows = table(shared / "data" / "jason3_wind.csv")[::3]
    points = oracle.geocentric(np.column_stack([rows["lon"], rows["lat"], rows["time"]]))
    held, errors = (rows["time"] // 3370) % 5 == 2, []  # a pass from pole to pole takes 56 minutes
    for axes, last_axis in ((3, "space"), (4, "time")):
        surface = fit(points[~held, :axes], rows["windspeed"][~held], last_axis=last_axis, ratio=1)
        errors.append(np.sqrt(np.mean((surface.predict(points[held, :axes]) - rows["windspeed"][held]) ** 2)))
    assert errors[1] < 0.97 * errors[0]
