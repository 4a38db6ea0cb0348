"""What users really bring, through every algorithm that takes points."""

import re

import every
import numpy as np
import oracle
import pytest
from every import ALGORITHMS, RASTERS, WITH_MODELS, times_for
from survey import CORNER, MODEL, POINTS, VALUES, to_degrees, transform

from scripts.layers import Raster, write_points

each = pytest.mark.parametrize("name", ALGORITHMS)
each_with_a_model = pytest.mark.parametrize("name", WITH_MODELS)


def layer_of(toolbox, points, values, **settings):
    return toolbox.layer(points, values, t=times_for(len(points)), **settings)


def refusal(toolbox, name, layer, **changes):
    from qgis.core import QgsProcessingException

    with pytest.raises(QgsProcessingException) as caught:
        every.run(toolbox, name, layer, VALUES, **changes)
    assert "Traceback" not in str(caught.value)
    assert not list(toolbox.folder.glob(".kriging*"))
    return str(caught.value)


def memory_layer(kind, rows):
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

    layer = QgsVectorLayer(f"{kind}?crs=EPSG:32633&field=z:double&field=t:double", "layer", "memory")
    for wkt, *cells in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([None if cell is None else float(cell) for cell in cells])
        layer.dataProvider().addFeatures([feature])
    return layer


@each
def test_what_is_empty_is_skipped_and_counted(toolbox, name):
    rows = [(f"POINT({x} {y})", z, t) for (x, y), z, t in zip(POINTS, VALUES, times_for(150))]
    odd = [(rows[9][0], value, 0) for value in (None, np.nan, -np.inf)] + [("", 1, 0), ("POINT EMPTY", 1, 0)]
    every.check(toolbox, name, memory_layer("Point", odd + rows), POINTS, VALUES)
    assert (toolbox.results["POINTS_USED"], toolbox.results["POINTS_SKIPPED"]) == (150, 5)


@each
def test_numbers_in_text_are_read_and_other_text_is_quoted(toolbox, name):
    values = (VALUES * 130).round(1)
    texts = [f" {value:,.1f} ".replace(",", " ").replace(".", ",") for value in values] + ["lost", "n/a", " "]
    every.check(toolbox, name, layer_of(toolbox, np.vstack([POINTS, POINTS[:3] + 1]), texts), POINTS, values)
    assert toolbox.warned("Skipped 3", "'lost'")
    assert "two ways" in refusal(toolbox, name, layer_of(toolbox, POINTS, [f"{v:,.0f}" for v in 1000 * VALUES]))


@each
def test_a_no_data_code_and_a_stray_point_are_named(toolbox, name):
    points, values = np.vstack([POINTS, [0, 0]]), np.append(VALUES, 10)
    values[7] = -999
    every.check(toolbox, name, layer_of(toolbox, points, values), points, values)
    assert toolbox.warned("-999", "no-data") and toolbox.warned("Stray", "at 0, 0")
    assert toolbox.results["POINTS_SKIPPED"] == (name not in WITH_MODELS)


@pytest.mark.parametrize("code", [-9999, -9999.9, -32768, 99999, 1e30, -3.4028234663852886e38, 1.70141e38, -1e34])
def test_every_usual_no_data_code_is_named(toolbox, code):
    layer = layer_of(toolbox, POINTS, np.append(VALUES[:-2], [code, code]))
    if abs(code) > 1e30:
        assert f"{code:g}" in refusal(toolbox, "ordinarykriging", layer)
    else:
        every.run(toolbox, "ordinarykriging", layer, VALUES)
        assert toolbox.warned("2 points", f"{code:g}", "no-data")


def test_two_no_data_codes_are_both_named(toolbox):
    every.run(toolbox, "ordinarykriging", layer_of(toolbox, POINTS, np.append(VALUES[:-2], [-9999, -999])), VALUES)
    assert toolbox.warned("-9999,") and toolbox.warned("-999,")


@each
@pytest.mark.parametrize("values", [-VALUES, np.maximum(VALUES - 11.2, 0)], ids=["negative", "mostly zeros"])
def test_odd_values_give_the_map_of_the_fitted_model(toolbox, name, values):
    found = every.run(toolbox, name, layer_of(toolbox, POINTS, values), values, None)
    model = toolbox.results.get("FITTED_VARIOGRAM")
    if name in ("spacetimekriging", "kriging3d"):
        targets = np.column_stack([every.TARGETS, np.ones(36)])
        wanted = oracle.krige(model, np.column_stack([POINTS, times_for(150)]), values, targets)
    else:
        wanted = every.expected(name, POINTS, values, model)
    every.assert_close(name, found, wanted, values)


@each
def test_a_constant_gives_that_constant(toolbox, name):
    values, report = np.full(150, -2.7), {"OUTPUT_REPORT": str(toolbox.path(".html"))}
    found = every.run(toolbox, name, layer_of(toolbox, POINTS, values), values, None, **report)
    assert set(found) == {0 if name in ("indicatorkriging", "fitvariogram") else -2.7}


@each
@pytest.mark.parametrize(("scale", "offset"), [(1e-9, 0), (1e12, 0), (1e-3, 5e6)])
def test_the_size_of_the_values_makes_no_difference(toolbox, name, scale, offset):
    values = scale * VALUES + offset
    every.check(toolbox, name, layer_of(toolbox, POINTS, values), POINTS, values)


@pytest.mark.parametrize("name", sorted(set(WITH_MODELS) - {"indicatorkriging"}))
def test_the_log_transform_counts_what_it_cannot_take(toolbox, name):
    layer = layer_of(toolbox, POINTS, np.append(VALUES[:-3], [0, 0, -1]))
    assert "3 of 150" in refusal(toolbox, name, layer, TRANSFORM="log")


@each
@pytest.mark.parametrize("gap", [0, 1e-3])
def test_repeated_sites_give_a_sound_map_with_or_without_a_nugget(toolbox, name, gap):
    points, values = np.vstack([POINTS, POINTS[:30] + gap]), np.append(VALUES, VALUES[:30] + 0.5)
    layer = layer_of(toolbox, points, values)
    if name == "crossvalidate":  # near-repeats are left out together, as exact ones are
        points = np.vstack([POINTS, POINTS[:30]])
    every.check(toolbox, name, layer, points, values)
    if name in WITH_MODELS:
        found = every.run(toolbox, name, layer, values, "exponential(1, 400)")
        every.assert_close(
            name, found, every.expected(name, points, values, "nugget(1e-10) + exponential(1, 400)"), values
        )


@each
@pytest.mark.parametrize("count", [1, 2, 3, 5])
def test_a_few_points_give_a_map_or_say_what_to_give(toolbox, name, count):
    points, values = POINTS[:count], VALUES[:count]
    layer = layer_of(toolbox, points, values)
    if (name, count < 3) == ("crossvalidate", True) or (name, count < 4) == ("universalkriging", True):
        assert re.search("Give more points|simpler TREND", refusal(toolbox, name, layer))
        return
    found = every.run(toolbox, name, layer, values)
    if count > 1 and name in WITH_MODELS and name != "fitvariogram":
        every.assert_close(name, found, every.expected(name, points, values), values)
    assert np.isfinite(found).all() and np.isfinite(every.run(toolbox, name, layer, values, None)).all()
    assert count == 1 or name not in WITH_MODELS or toolbox.warned("fewer than 8", "default")


@each
@pytest.mark.parametrize("layout", ["line", "grid", "tracks", "clusters"])
def test_degenerate_layouts_give_the_exact_map(toolbox, name, layout):
    rng = np.random.default_rng(3)
    points = oracle.scatter(layout, 200, rng)
    points, values = CORNER + points, oracle.landscape(points, rng)
    layer = layer_of(toolbox, points, values)
    if layout == "line" and name == "universalkriging":
        assert "on a line" in refusal(toolbox, name, layer)
    elif layout == "line" and name not in WITH_MODELS:
        assert np.abs(every.run(toolbox, name, layer, values)).max() < 10 and toolbox.warned("on one line")
    else:
        every.check(toolbox, name, layer, points, values)


@each
def test_every_part_of_a_multipoint_with_z_and_m_is_used(toolbox, name):
    parts = [f"({x} {y} 7 8)" for x, y in POINTS]
    rows = [(f"MULTIPOINT ZM({parts[2 * k]},{parts[2 * k + 1]})", VALUES[k], k % 3) for k in range(75)]
    layer, times = memory_layer("MultiPointZM", rows), np.repeat(times_for(75), 2)
    every.check(toolbox, name, layer, POINTS, np.repeat(VALUES[:75], 2), times=times)


@each
def test_feet_no_crs_and_another_crs(toolbox, name):
    every.check(toolbox, name, layer_of(toolbox, POINTS, VALUES, epsg=2263), POINTS, VALUES, crs="EPSG:2263")
    every.check(toolbox, name, layer_of(toolbox, POINTS, VALUES, epsg=None, suffix=".shp"), POINTS, VALUES)
    assert toolbox.warned("no CRS", "planar")
    degrees = layer_of(toolbox, to_degrees(POINTS), VALUES, epsg=4326)
    every.check(toolbox, name, degrees, POINTS, VALUES, TARGET_CRS="EPSG:32633")


@each
def test_the_antimeridian_is_like_any_other_meridian(toolbox, name):
    from survey import memory_layer as targets_layer

    found = []
    for west in (10.0, 179.995, 359.995):
        points = (POINTS - CORNER) * 1e-5 + [west, 40]
        points[:, 0] -= 360 * (points[:, 0] > (180 if west < 180 else 360))
        places = (every.TARGETS - CORNER) * 1e-5 + [west, 40]
        changes = {"EXTENT": f"{west + 0.002},{west + 0.008},40.002,40.008", "PIXEL_SIZE": 0.001}
        changes["TARGETS"] = targets_layer("Point?crs=EPSG:4326", [(f"POINT({x} {y})", 0) for x, y in places])
        found.append(every.run(toolbox, name, layer_of(toolbox, points, VALUES, epsg=4326), VALUES, **changes))
        every.assert_close(name, found[-1], found[0], VALUES)


@pytest.mark.parametrize("name", RASTERS)
def test_a_mask_and_an_extent_in_another_crs_are_transformed(toolbox, name):
    from survey import memory_layer as polygons

    ring = transform(CORNER + np.array([[0.0, 0], [500, 0], [500, 1000], [0, 1000], [0, 0]]), 32633, 3857)
    mask = polygons("Polygon?crs=EPSG:3857", [(f"POLYGON(({','.join(f'{x} {y}' for x, y in ring)}))", 0)])
    layer = layer_of(toolbox, POINTS, VALUES)
    wanted = np.where(every.TARGETS[:, 0] < CORNER[0] + 500, every.expected(name, POINTS, VALUES), np.nan)
    every.assert_close(name, every.run(toolbox, name, layer, VALUES, MASK=mask), wanted, VALUES)
    every.run(toolbox, name, layer, VALUES, EXTENT=f"{ring[0, 0]},{ring[2, 0]},{ring[0, 1]},{ring[2, 1]} [EPSG:3857]")
    np.testing.assert_allclose(Raster(toolbox.results["OUTPUT"]).transform[::3], CORNER + np.array([0, 1000]), atol=1)


@pytest.mark.parametrize("name", sorted(set(WITH_MODELS) - {"ordinarykriging", "simplekriging", "indicatorkriging"}))
def test_a_covariate_with_nodata_skips_points_and_a_constant_one_is_named(toolbox, name):
    cells, geotransform = np.random.default_rng(0).normal(size=(10, 10)), (CORNER[0], 100, 0, CORNER[1] + 1000, 0, -100)
    cells[:, 7:], layer = np.nan, layer_of(toolbox, POINTS, VALUES)
    settings = {"COVARIATES": [toolbox.raster(cells, geotransform, 32633)], "TREND": "quadratic"}
    algorithm, parameters = every.job(name, layer, VALUES)
    output = str(toolbox.path(".tif" if name in RASTERS else ".gpkg"))
    results = toolbox.run(algorithm, OUTPUT=output, **parameters, **settings)
    assert results["POINTS_SKIPPED"] == (POINTS[:, 0] >= CORNER[0] + 700).sum()
    if name in RASTERS:
        assert np.isnan(Raster(output).values).mean(axis=0).tolist() == [0, 0, 0, 0, 0, 1]
    toolbox.run(algorithm, OUTPUT=output, **parameters, COVARIATES=[toolbox.raster(0 * cells, geotransform, 32633)])
    assert toolbox.warned("Dropped what is constant", "covariate 1")


@each_with_a_model
def test_a_gaussian_model_on_dense_data_gets_a_nugget(toolbox, name):
    found = every.run(toolbox, name, layer_of(toolbox, POINTS, VALUES), VALUES, "gaussian(1, 3000)")
    if name == "fitvariogram":  # it solves nothing
        assert toolbox.results["FITTED_VARIOGRAM"] == "gaussian(1, 3000)"
        return
    nugget = oracle.nugget_of(toolbox.results["FITTED_VARIOGRAM"])
    assert nugget > 0 and toolbox.warned("nugget was raised")
    every.assert_close(
        name, found, every.expected(name, POINTS, VALUES, f"nugget({nugget}) + gaussian(1, 3000)"), VALUES
    )


@each_with_a_model
@pytest.mark.parametrize("reach", [0.01, 1e7])
def test_a_range_far_from_the_spacing_gives_the_right_map(toolbox, name, reach):
    every.check(
        toolbox, name, layer_of(toolbox, POINTS, VALUES), POINTS, VALUES, f"nugget(1e-4) + spherical(1, {reach})"
    )


@each_with_a_model
def test_a_mistake_in_the_variogram_is_pointed_at(toolbox, name):
    layer = layer_of(toolbox, POINTS, VALUES)
    assert "character 13" in refusal(toolbox, name, layer, VARIOGRAM="nugget(1) + __import__('os')")
    assert "character 11" in refusal(toolbox, name, layer, VARIOGRAM="spherical(-1, 9)")


@pytest.mark.parametrize("name", RASTERS)
def test_the_error_on_a_point_is_zero_and_never_nan(toolbox, name):
    points, error = np.vstack([every.TARGETS, POINTS]), str(toolbox.path(".tif"))
    layer = toolbox.layer(points, np.append(VALUES[:36], VALUES), t=np.append(np.ones(36), times_for(150)))
    every.run(toolbox, name, layer, VALUES, "spherical(1, 400)", OUTPUT_ERROR=error, SMOOTHING=0)
    assert 0 <= Raster(error).values.min() <= Raster(error).values.max() < 1e-3


@each
def test_formats_paths_and_field_names_make_no_difference(toolbox, name):
    field, folder = 'Глубина "é" <b>\' --', toolbox.folder / "mes données <é> '水'"
    folder.mkdir()
    for suffix in (".gpkg", ".geojson"):
        layer = write_points(folder / f"a b{suffix}", POINTS, t=times_for(150), **{field: VALUES})
        output, report = folder / f"é 水{'.tif' if name in RASTERS else suffix}", folder / "é.html"
        changes = {"FIELD": field, "OUTPUT": str(output), "OUTPUT_REPORT": str(report) * (suffix == ".gpkg")}
        every.check(toolbox, name, str(layer), POINTS, VALUES, **changes)
    assert "&lt;b&gt;" in report.read_text(encoding="utf-8") and "<b>" not in report.read_text(encoding="utf-8")
    text = folder / "p.csv"
    np.savetxt(text, np.column_stack([POINTS, VALUES, times_for(150)]), "%.4f", ",", header="x,y,z,t", comments="")
    every.check(toolbox, name, f"delimitedtext://{text.as_uri()}?xField=x&yField=y&crs=EPSG:32633", POINTS, VALUES)
    assert "importpoints" in refusal(toolbox, name, str(text))


@each
def test_a_folder_that_cannot_be_written_is_refused_before_the_work(toolbox, name):
    layer, file = layer_of(toolbox, POINTS, VALUES), "a.tif" if name in RASTERS else "a.gpkg"
    assert "does not exist" in refusal(toolbox, name, layer, OUTPUT=str(toolbox.folder / "missing" / file))
    assert "cannot be written" in refusal(toolbox, name, layer, OUTPUT=f"/proc/{file}")
    assert toolbox.log.lines == []


@each
def test_cancel_leaves_the_earlier_output_and_a_second_run_gives_the_same_numbers(toolbox, name):
    from toolbox import Log

    layer, folder = layer_of(toolbox, POINTS, VALUES), toolbox.folder / "out"
    folder.mkdir()
    output = folder / ("a.tif" if name in RASTERS else "a.gpkg")
    first = every.run(toolbox, name, layer, VALUES, None, OUTPUT=str(output))
    before, (algorithm, parameters) = output.read_bytes(), every.job(name, layer, VALUES, MODEL)
    files = {output, output.with_suffix(".qml")} if name in RASTERS else {output}
    for percentage in (0, 40, 96):
        assert toolbox.run(algorithm, Log(percentage), OUTPUT=str(output), **parameters) == {}
        assert (set(folder.iterdir()), output.read_bytes()) == (files, before)
    assert every.run(toolbox, name, layer, VALUES, None, OUTPUT=str(output)).tolist() == first.tolist()
