import numpy as np
import oracle
import pytest
from survey import memory_layer, table, text_layer, transform

from scripts.layers import Raster


def on_sphere(count, rng):
    return np.column_stack([rng.uniform(-180, 180, count), np.degrees(np.arcsin(rng.uniform(-1, 1, count)))])


def values_at(points, rng, scale=2e4):
    return oracle.landscape(oracle.geocentric(points) / scale, rng)


def assert_exact(raster, points, values, model, every=1):
    targets = oracle.geocentric(raster.centres()[::every])
    expected = oracle.krige(model, oracle.geocentric(points), values, targets)
    np.testing.assert_allclose(raster.values.ravel()[::every], expected, rtol=0, atol=1e-3 * values.std())


RNG = np.random.default_rng(0)
GLOBAL = on_sphere(1500, RNG)
WIND = values_at(GLOBAL, RNG)
MODEL = "nugget(0.05) + exponential(1, 4000000)"
PACIFIC = np.column_stack([RNG.uniform(172, 190, 300), RNG.uniform(-25, -12, 300)])
WRAPPED = np.column_stack([(PACIFIC[:, 0] + 180) % 360 - 180, PACIFIC[:, 1]])
RAIN = values_at(PACIFIC, RNG, 2e3)
REGIONAL = "nugget(0.05) + exponential(1, 500000)"


@pytest.mark.parametrize("method", ["direct", "fast"])
def test_the_globe_equals_a_dense_solve_on_chords(toolbox, method):
    raster = toolbox.krige(toolbox.layer(GLOBAL, WIND, epsg=4326), VARIOGRAM=MODEL, PIXEL_SIZE=3, METHOD=method)
    assert raster.values.shape == (60, 120)
    assert_exact(raster, GLOBAL, WIND, MODEL)


def test_turning_the_globe_only_shifts_the_map(toolbox):
    grid = {"EXTENT": "-180,180,-90,90", "PIXEL_SIZE": 4}
    first = toolbox.krige(toolbox.layer(GLOBAL, WIND, epsg=4326), **grid)
    turned = np.column_stack([(GLOBAL[:, 0] + 100) % 360, GLOBAL[:, 1]])
    second = toolbox.krige(toolbox.layer(turned, WIND, epsg=4326), **grid)
    np.testing.assert_allclose(np.roll(first.values, 25, axis=1), second.values, atol=2e-3 * WIND.std())


@pytest.mark.parametrize("points", [PACIFIC, WRAPPED])
def test_the_antimeridian_has_no_seam_and_the_raster_stays_small(toolbox, points):
    raster = toolbox.krige(toolbox.layer(points, RAIN, epsg=4326), VARIOGRAM=REGIONAL, PIXEL_SIZE=0.5)
    assert raster.values.shape == (26, 36)
    assert_exact(raster, PACIFIC, RAIN, REGIONAL)
    assert not toolbox.log.warnings


def test_an_extent_a_mask_and_a_covariate_may_cross_the_antimeridian(toolbox):
    layer, settings = toolbox.layer(WRAPPED, RAIN, epsg=4326), {"VARIOGRAM": REGIONAL, "PIXEL_SIZE": 1}
    whole = toolbox.krige(layer, EXTENT="175,-175,-22,-14", **settings)
    assert whole.x.tolist() == np.arange(175.5, 185).tolist()
    halves = (
        "MULTIPOLYGON(((175 -22,180 -22,180 -14,175 -14,175 -22)),((-180 -22,-175 -22,-175 -14,-180 -14,-180 -22)))"
    )
    masked = toolbox.krige(layer, MASK=memory_layer("MultiPolygon?crs=EPSG:4326", [(halves, 0)]), **settings)
    np.testing.assert_allclose(masked.values, whole.values, atol=1e-5)
    box = transform(np.array([[177.0, -20], [183, -20], [183, -16], [177, -16], [177, -20]]), 4326, 3832)
    projected = memory_layer("Polygon?crs=EPSG:3832", [(f"POLYGON(({','.join(f'{x} {y}' for x, y in box)}))", 0)])
    assert np.isfinite(toolbox.krige(layer, EXTENT="175,185,-22,-14", MASK=projected, **settings).values).sum() == 24

    heights = np.random.default_rng(1).normal(size=(180, 360))
    covariate = toolbox.raster(heights, (-180, 1, 0, 90, 0, -1), 4326)
    following = toolbox.layer(PACIFIC, 3 * Raster(covariate).at(WRAPPED) + 1, epsg=4326)
    drifted = toolbox.krige(
        following, "universalkriging", TREND="none", COVARIATES=[covariate], EXTENT="175,185,-22,-14", **settings
    )
    np.testing.assert_allclose(drifted.values, 3 * np.roll(heights, 5, axis=1)[104:112, :10] + 1, atol=1e-4)


def test_a_pole_is_one_place(toolbox):
    rng = np.random.default_rng(1)
    points = np.vstack([np.column_stack([rng.uniform(-180, 180, 200), rng.uniform(80, 90, 200)]), [[0, 90], [77, 90]]])
    values = values_at(points, rng, 2e3)
    layer = toolbox.layer(points, values, epsg=4326)
    raster = toolbox.krige(layer, VARIOGRAM=REGIONAL, PIXEL_SIZE=2)
    assert raster.transform[3] == 90 and any("201 sites" in line for line in toolbox.log.lines)
    assert_exact(raster, points, values, REGIONAL)
    cap = memory_layer("Polygon?crs=EPSG:3995", [("POLYGON((-5e5 -5e5,5e5 -5e5,5e5 5e5,-5e5 5e5,-5e5 -5e5))", 0)])
    beyond = toolbox.krige(layer, VARIOGRAM=REGIONAL, PIXEL_SIZE=2, EXTENT="-180,180,80,94", MASK=cap)
    assert np.isfinite(beyond.values).mean(axis=1)[[0, 1, 2, 3, 6]].tolist() == [0, 0, 1, 1, 0]


@pytest.mark.parametrize("width", [0.02, 2.0])
def test_anisotropy_is_from_true_north(toolbox, width):
    rng = np.random.default_rng(2)
    centre = np.array([30.0, 60.0])
    half = rng.uniform(-width, width, (100, 2)) * [2, 1]
    points = centre + np.vstack([half, -half])
    values, model = rng.normal(size=200), f"nugget(0.1) + spherical(1, {width * 1e5}, azimuth=30, ratio=0.3)"
    raster = toolbox.krige(toolbox.layer(points, values, epsg=4326), VARIOGRAM=model, PIXEL_SIZE=width / 10)
    east, north = np.radians(centre)
    up = [np.cos(east) * np.cos(north), np.sin(east) * np.cos(north), np.sin(north)]
    axes = np.array([[-np.sin(east), np.cos(east), 0], np.cross(up, [-np.sin(east), np.cos(east), 0]), up]).T
    expected = oracle.krige(model, oracle.geocentric(points) @ axes, values, oracle.geocentric(raster.centres()) @ axes)
    np.testing.assert_allclose(raster.values.ravel(), expected, atol=1e-3 * values.std())


def test_the_other_algorithms_measure_chords_too(toolbox):
    layer, sites = toolbox.layer(WRAPPED, RAIN, epsg=4326), oracle.geocentric(PACIFIC)
    targets = np.array([[179.9, -20.0], [-179.9, -20.0], [185.0, -15.0], [0.0, 95.0]])
    settings = {"INPUT": layer, "FIELD": "z", "VARIOGRAM": REGIONAL, "OUTPUT": "memory:"}
    found = toolbox.run("krigetopoints", TARGETS=toolbox.layer(targets, targets[:, 0], epsg=4326), **settings)["OUTPUT"]
    rows = [(row["prediction"], row["standard_error"]) for row in found.getFeatures()]
    mean, variance, _ = oracle.primal(REGIONAL, sites, RAIN, oracle.geocentric(targets[:3]))
    np.testing.assert_allclose(rows[:3], np.column_stack([mean, variance**0.5]), atol=1e-6)
    assert not rows[3][0]

    first = next(toolbox.run("crossvalidate", **settings)["OUTPUT"].getFeatures())
    assert first["prediction"] == pytest.approx(oracle.krige(REGIONAL, sites[1:], RAIN[1:], sites[:1])[0], abs=1e-6)
    report = toolbox.path(".html")
    bins = toolbox.run("fitvariogram", CUTOFF=3e5, LAG=3e5, OUTPUT_REPORT=str(report), **settings)["OUTPUT"]
    assert next(bins.getFeatures())["pairs"] == ((oracle.cdist(sites, sites) <= 3e5).sum() - len(sites)) / 2
    assert "The map is" in report.read_text()


def test_cell_means_are_weighted_by_area(toolbox):
    layer, error = toolbox.layer(PACIFIC, RAIN, epsg=4326), toolbox.path(".tif")
    settings = {"VARIOGRAM": REGIONAL, "EXTENT": "178,182,-20,-16"}
    fine = toolbox.krige(layer, PIXEL_SIZE=0.01, **settings)
    means = toolbox.krige(layer, PIXEL_SIZE=1, BLOCK=True, OUTPUT_ERROR=str(error), **settings)
    areas = np.broadcast_to(np.cos(np.radians(fine.y))[:, None], fine.values.shape).reshape(4, 100, 4, 100)
    expected = (fine.values.reshape(areas.shape) * areas).sum(axis=(1, 3)) / areas.sum(axis=(1, 3))
    np.testing.assert_allclose(means.values, expected, atol=1e-3 * RAIN.std())

    nodes = oracle.geocentric([178, -17] + (np.indices((30, 30)).reshape(2, -1).T + 0.5) / 30)
    sites, matrix = oracle.geocentric(PACIFIC), np.ones((301, 301))
    matrix[:300, :300], matrix[300, 300] = oracle.covariance(REGIONAL, sites, sites) + 0.05 * np.eye(300), 0
    towards = np.append(oracle.covariance(REGIONAL, sites, nodes).mean(axis=1), 1)
    variance = oracle.covariance(REGIONAL, nodes, nodes).mean() - towards @ np.linalg.solve(matrix, towards)
    assert Raster(error).values[0, 0] == pytest.approx(variance**0.5, rel=0.01)


def test_what_cannot_be_degrees_is_refused(toolbox):
    assert "no longitude and latitude" in toolbox.refusal(toolbox.layer(PACIFIC[:, ::-1], RAIN, epsg=4326))
    layer = toolbox.layer(GLOBAL, WIND, epsg=4326)
    assert "no one direction is north" in toolbox.refusal(layer, VARIOGRAM="spherical(1, 1e6, azimuth=9, ratio=0.5)")
    assert "EXTENT is not in degrees" in toolbox.refusal(layer, EXTENT="500000,501000,5200000,5201000")


@pytest.mark.parametrize(
    "variogram", [pytest.param(None, marks=pytest.mark.slow), "nugget(800) + exponential(1000, 100)"]
)
def test_the_yield_map_is_the_same_from_degrees_and_from_metres(toolbox, shared, variogram):
    path, settings = shared / "data" / "yield_monitor.csv", {"FIELD": "Yield", "VARIOGRAM": variogram}
    rows, layer = table(path), text_layer(path, "EPSG:4326", "Lon", "Lat")
    degrees = toolbox.krige(layer, PIXEL_SIZE=1e-4, **settings)
    targets = toolbox.layer(degrees.centres(), degrees.values.ravel(), epsg=4326)
    metres = text_layer(path, "EPSG:32754", "Easting", "Northing")
    found = toolbox.run("krigetopoints", INPUT=metres, TARGETS=targets, OUTPUT="memory:", **settings)["OUTPUT"]
    differences = np.array([row["prediction"] - row["z"] for row in found.getFeatures()]) / np.nanstd(rows["Yield"])
    # The file rounds its degrees to a centimetre. Without a variogram, each also has a fit of its own.
    assert np.sqrt(np.mean(differences**2)) < (1e-3 if variogram else 0.02)


@pytest.mark.slow
def test_ship_soundings_work_as_they_are(toolbox, shared):
    path = shared / "data" / "ship_soundings.xyz"
    layer = f"delimitedtext://{path.as_uri()}?delimiter=\\t&useHeader=no&trimFields=yes&xField=field_1&yField=field_2&crs=EPSG:4326"
    raster, rows = toolbox.krige(layer, FIELD="field_3", PIXEL_SIZE=0.02), np.loadtxt(path)
    assert toolbox.results["POINTS_USED"] == len(rows) and raster.transform[0] == 245
    assert np.median(np.abs(raster.at(rows[:, :2]) - rows[:, 2])) < 0.03 * rows[:, 2].std()
