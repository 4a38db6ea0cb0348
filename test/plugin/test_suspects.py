"""Values that cannot be taken as they stand, the findings about a map, and the cure that each names."""

from pathlib import Path

import every
import numpy as np
import pytest
from survey import CORNER, POINTS, QUICK, VALUES, assert_exact, memory_layer, places, table, text_layer

SQUARE = {"EXTENT": f"{CORNER[0]},{CORNER[0] + 1000},{CORNER[1]},{CORNER[1] + 1000}", "PIXEL_SIZE": 20}
TIMES = every.times_for(len(VALUES))


def features(path):
    from qgis.core import QgsVectorLayer

    return list(QgsVectorLayer(path).getFeatures())


def texts(values):
    rows = [(f"POINT({x} {y})", [text, t]) for (x, y), text, t in zip(POINTS.tolist(), values, TIMES.tolist())]
    return memory_layer("Point?crs=EPSG:32633", rows, "z:string&field=t:double")


@pytest.mark.parametrize("name", every.ALGORITHMS)
def test_every_algorithm_skips_nodata_and_lists_its_suspects(toolbox, name):
    values = VALUES.copy()
    values[[20, 30]] = 1e31, 500.0
    layer, kept = toolbox.layer(POINTS, values, t=TIMES), np.arange(len(values)) != 20
    settings = {"NODATA": 1e31, "OUTPUT_SUSPECTS": str(toolbox.path(".gpkg"))}
    if name == "indicatorkriging":
        settings["THRESHOLD"] = float(np.median(values[kept]))
    every.check(toolbox, name, layer, POINTS[kept], values[kept], times=TIMES[kept], **settings)
    (suspect,) = features(toolbox.results["OUTPUT_SUSPECTS"])
    assert (suspect["feature_id"], suspect["value"], suspect["reason"]) == (31, 500.0, "wild value")
    assert tuple(suspect.geometry().asPoint()) == tuple(POINTS[30])
    assert toolbox.warned("feature 31 (500)", "OUTLIERS=downweight")


@pytest.mark.parametrize("name", [name for name in every.ALGORITHMS if name != "indicatorkriging"])
def test_every_algorithm_halves_or_skips_non_detects(toolbox, name):
    low = (np.quantile(VALUES, 0.1) > VALUES) & (np.arange(len(VALUES)) > 2)
    layer = texts(["< 18.5" if is_low else str(value) for value, is_low in zip(VALUES, low)])
    every.check(toolbox, name, layer, POINTS, np.where(low, 9.25, VALUES), NON_DETECTS="half")
    every.check(toolbox, name, layer, POINTS[~low], VALUES[~low], times=TIMES[~low], NON_DETECTS="skip")


@pytest.mark.parametrize("name", ["ordinarykriging", "krigetopoints", "kriging3d", "spline", "multigrid"])
def test_a_downweighted_typo_leaves_the_map_that_the_others_give(toolbox, name):
    values, row = VALUES.copy(), np.argmin(np.hypot(*(POINTS - CORNER - 450).T))
    values[row] *= 30
    layer, others = toolbox.layer(POINTS, values, t=TIMES), np.arange(len(values)) != row
    wanted = every.expected(name, POINTS[others], VALUES[others], times=TIMES[others])
    assert np.abs(every.run(toolbox, name, layer, VALUES) - wanted).max() > 3
    assert np.abs(every.run(toolbox, name, layer, VALUES, OUTLIERS="downweight") - wanted).max() < 0.1
    assert toolbox.warned("downweighted")


def test_a_no_data_code_names_its_cure(toolbox):
    layer = toolbox.layer(np.vstack([POINTS, CORNER + 500]), np.append(VALUES, -9999))
    toolbox.krige(layer, **QUICK)
    assert toolbox.warned("NODATA=-9999")
    assert_exact(toolbox.krige(layer, NODATA=-9999, **QUICK))
    assert not toolbox.warned("no-data code")


def test_clean_ground_has_little_chance_of_passing_the_limit(toolbox):
    def plume(points):
        return 100 * np.exp(-np.hypot(*(points - CORNER - 500).T) / 60)

    layer = texts(["<0.5" if value < 0.5 else f"{value:.3f}" for value in plume(POINTS)])
    for algorithm, settings, most in (("ordinarykriging", {}, 0.5), ("indicatorkriging", {"THRESHOLD": 0.5}, 0.1)):
        raster = toolbox.krige(layer, algorithm, **settings, **SQUARE)
        assert raster.values.ravel()[plume(raster.centres()) < 0.2].mean() < most
        assert toolbox.results["POINTS_USED"] == len(POINTS)


def test_a_map_of_percentages_is_kept_to_them(toolbox):
    layer = toolbox.layer(POINTS, np.clip(50 + 120 * np.sin((POINTS - CORNER).sum(axis=1) / 200), 0, 100))
    free = toolbox.krige(layer, **SQUARE).values
    assert toolbox.warned("MINIMUM=0")
    assert toolbox.warned("MAXIMUM=100")
    bounded = toolbox.krige(layer, MINIMUM=0, MAXIMUM=100, **SQUARE).values
    assert 0 <= bounded.min() < bounded.max() <= 100
    np.testing.assert_allclose(bounded[abs(free - 50) < 30], free[abs(free - 50) < 30], atol=1e-3)
    assert toolbox.log.warnings == []
    assert "MINIMUM" in toolbox.refusal(layer, MINIMUM=100, MAXIMUM=0)


def test_a_flat_map_is_found_in_the_log_and_the_report_and_its_cure_helps(toolbox):
    layer, report = toolbox.layer(POINTS, VALUES), str(toolbox.path(".html"))
    flat = toolbox.krige(layer, VARIOGRAM="exponential(1, 0.5)", **SQUARE)
    assert toolbox.warned("nearly flat", "blank")
    toolbox.krige(layer, VARIOGRAM="exponential(1, 0.5)", OUTPUT_REPORT=report, **SQUARE)
    page = Path(report).read_text(encoding="utf-8")
    assert "nearly flat" in page
    assert "Nothing looks wrong" not in page
    assert toolbox.krige(layer, **SQUARE).values.std() > 0.5 * VALUES.std() > 10 * flat.values.std()
    assert toolbox.log.warnings == []


def test_class_codes_are_found_as_values_and_as_a_covariate(toolbox):
    codes = 1.0 + (POINTS[:, 0] - CORNER[0]) // 250
    toolbox.krige(toolbox.layer(POINTS, codes), **QUICK)
    assert toolbox.warned("codes of classes", "Class kriging")
    chance = toolbox.krige(toolbox.layer(POINTS, 1.0 * (codes == 2)), "indicatorkriging", THRESHOLD=0.5, **SQUARE)
    assert np.mean((chance.values.ravel() > 0.5) == ((chance.centres()[:, 0] - CORNER[0]) // 250 == 1)) > 0.9
    assert toolbox.log.warnings == []

    soils, frame = np.array([[1.0, 2, 3, 4]]), (CORNER[0], 250, 0, CORNER[1] + 1000, 0, -1000)
    layer = toolbox.layer(POINTS, VALUES + 5 * (codes == 2))
    settings = {"TREND": "none", **SQUARE}
    coded = toolbox.krige(layer, "universalkriging", COVARIATES=[toolbox.raster(soils, frame, 32633)], **settings)
    assert toolbox.warned("codes of classes", "CLASS_COVARIATES")
    flags = [toolbox.raster(1.0 * (soils == code), frame, 32633) for code in (2, 3, 4)]
    cured = toolbox.krige(layer, "universalkriging", COVARIATES=flags, **settings)
    assert not toolbox.warned("codes of classes")
    truth = toolbox.krige(toolbox.layer(POINTS, VALUES), **SQUARE).values.ravel()
    truth = truth + 5 * ((cured.centres()[:, 0] - CORNER[0]) // 250 == 1)
    assert np.std(cured.values.ravel() - truth) < 0.5 * np.std(coded.values.ravel() - truth)


def test_one_point_has_no_error_until_a_model_is_given(toolbox):
    from scripts.layers import Raster

    layer, error = toolbox.layer(POINTS[:1], VALUES[:1]), str(toolbox.path(".tif"))
    toolbox.krige(layer, **SQUARE)
    assert toolbox.warned("standard error of zero", "VARIOGRAM")
    toolbox.krige(layer, VARIOGRAM=QUICK["VARIOGRAM"], OUTPUT_ERROR=error, **SQUARE)
    assert Raster(error).values.min() > 0
    assert not toolbox.warned("standard error of zero")


def test_a_blank_field_with_flat_z_and_a_pixel_of_degrees_are_refused(toolbox):
    from survey import to_degrees

    flat = memory_layer("PointZ?crs=EPSG:32633", [(f"POINT Z({x} {y} 0)", 1.0) for x, y in POINTS.tolist()])
    assert "FIELD" in toolbox.refusal(flat, FIELD="")
    assert "degrees" in toolbox.refusal(toolbox.layer(to_degrees(POINTS), VALUES, epsg=4326), PIXEL_SIZE=5)


def case(toolbox, shared, name, algorithm="ordinarykriging", **settings):
    """Return the cells of a case's map, as x and y from its corner, and their values."""
    path = shared / "cases" / f"{name}.csv"
    points = places(table(path))
    (west, south), (east, north) = points.min(axis=0), points.max(axis=0)
    grid = {"EXTENT": f"{west},{east},{south},{north}", "PIXEL_SIZE": float(east - west) / 80}
    raster = toolbox.krige(text_layer(path, "EPSG:32633"), algorithm, **grid, **settings)
    return *(raster.centres() - [500_000, 5_000_000]).T, raster.values.ravel()


def rmse(misses):
    return np.sqrt(np.mean(misses**2))


def test_the_case_that_is_listed_thrice(toolbox, shared):
    x, y, z = case(toolbox, shared, "listed_thrice")
    assert rmse(z - 10 - 3 * np.sin(x / 60_000) * np.cos(y / 80_000)) < 0.35
    layer = text_layer(shared / "cases" / "listed_thrice.csv", "EPSG:32633")
    for scheme in ({}, {"MAP_DISTANCES": True}):
        assert toolbox.run("crossvalidate", INPUT=layer, FIELD="z", OUTPUT="memory:", **scheme)["RMSE"] > 0.5


def test_the_case_of_leaning_holes(toolbox, shared):
    x, y, z = case(toolbox, shared, "leaning_holes")
    assert rmse(z - 5 - np.sin(x / 200) * np.cos(y / 250)) < 0.1


def test_the_case_of_one_typo(toolbox, shared):
    assert case(toolbox, shared, "one_typo")[2].min() > 4
    assert toolbox.warned("Outliers: 1 ", "feature ")
    assert "ratio" not in toolbox.results["FITTED_VARIOGRAM"]
    x, y, z = case(toolbox, shared, "one_typo", OUTLIERS="downweight")
    assert rmse(z - 10 - 2 * np.sin(x / 130) - 2 * np.sin(y / 130)) < 0.15


def test_the_case_of_non_detects(toolbox, shared):
    x, y, z = case(toolbox, shared, "non_detects")
    clean = 100 * np.exp(-np.hypot(x - 500, y - 500) / 60) < 0.5
    assert z[clean].mean() < 0.5
    assert case(toolbox, shared, "non_detects", "indicatorkriging", THRESHOLD=0.5)[2][clean].mean() < 0.1


def test_the_case_of_percent_cover(toolbox, shared):
    case(toolbox, shared, "percent_cover")
    assert toolbox.warned("MINIMUM=0")
    z = case(toolbox, shared, "percent_cover", MINIMUM=0, MAXIMUM=100)[2]
    assert 0 <= z.min() < z.max() <= 100


def test_the_cases_of_tables(toolbox, shared):
    settings = {"CRS": "EPSG:32633", "OUTPUT": "memory:"}
    assert toolbox.run("importpoints", INPUT=str(shared / "cases" / "average_row.csv"), **settings)["POINTS_USED"] == 12
    assert toolbox.warned("sum up", "Average")
    layer = toolbox.run("importpoints", INPUT=str(shared / "cases" / "gslib.dat"), **settings)["OUTPUT"]
    assert (len(layer), layer.fields().names()) == (12, ["Well number", "Easting m", "Northing m", "Porosity"])
