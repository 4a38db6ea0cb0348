import numpy as np
import oracle
import pytest
from osgeo import gdal
from survey import CORNER, MODEL, memory_layer, places, table

import kriging_core
from scripts.layers import Raster

AFFINE = (CORNER[0], 25, 0, CORNER[1] + 750, 0, -25)
ROWS, COLUMNS = np.indices((30, 40)) + 0.5
GAPS = (np.hypot(ROWS - 12, COLUMNS - 15) < 6) | (COLUMNS > 38)
TRUTH = oracle.landscape(25 * np.column_stack([COLUMNS.ravel(), ROWS.ravel()]), np.random.default_rng(0)).reshape(
    30, 40
)


def write(toolbox, values, affine=AFFINE, no_data=-9999, scale=None, epsg=32633):
    path, kind = str(toolbox.path(".tif")), gdal.GetDataTypeByName(values.dtype.name)
    file = gdal.GetDriverByName("GTiff").Create(path, values.shape[1], values.shape[0], 2, kind)
    file.SetGeoTransform(affine)
    file.SetProjection(f"EPSG:{epsg}")
    band = file.GetRasterBand(2)
    band.WriteArray(values)
    if no_data is not None:
        band.SetNoDataValue(no_data)
    if scale:
        band.SetScale(scale)
        band.SetOffset(3.0)
    return path


def fill(toolbox, path, **parameters):
    parameters = {"INPUT": path, "BAND": 2, "VARIOGRAM": MODEL, "OUTPUT": str(toolbox.path(".tif")), **parameters}
    return Raster(toolbox.run("fillgaps", **parameters)["OUTPUT"])


@pytest.mark.parametrize(
    ("kind", "no_data", "scale", "affine"),
    [
        ("float32", -9999, None, AFFINE),
        ("float64", None, None, (CORNER[0], 20, 15, CORNER[1], -9, 12)),
        ("int16", -9999, 0.001, (CORNER[0], 25, 0, CORNER[1], 0, 40)),
        ("int32", -9999, 1e-8, AFFINE),
    ],
)
def test_gaps_equal_a_dense_solve_and_known_cells_keep_their_bits(toolbox, kind, no_data, scale, affine):
    stored = np.where(GAPS, no_data or np.nan, TRUTH / (scale or 1)).astype(kind)
    error = toolbox.path(".tif")
    raster = fill(toolbox, write(toolbox, stored, affine, no_data, scale), OUTPUT_ERROR=str(error))
    assert raster.transform == affine and raster.values[~GAPS].astype(kind).tobytes() == stored[~GAPS].tobytes()
    centres = np.stack([affine[1] * COLUMNS + affine[2] * ROWS, affine[4] * COLUMNS + affine[5] * ROWS], axis=-1)
    mean, variance, _ = oracle.primal(MODEL, centres[~GAPS], stored[~GAPS] * (scale or 1.0), centres[GAPS])
    assert (raster.file.GetRasterBand(1).GetScale() or None) == scale
    np.testing.assert_allclose(raster.values[GAPS] * (scale or 1), mean, atol=1e-3 * TRUTH.std())
    np.testing.assert_allclose(Raster(error).values[GAPS], variance**0.5, rtol=1e-4)
    assert not Raster(error).values[~GAPS].any()


def test_a_mask_limits_the_filling_and_a_report_checks_it(toolbox):
    x, y, report = *CORNER, toolbox.path(".html")
    mask = memory_layer(
        "Polygon?crs=EPSG:32633", [(f"POLYGON(({x} {y},{x + 700} {y},{x + 700} {y + 900},{x} {y + 900},{x} {y}))", 0)]
    )
    raster = fill(toolbox, write(toolbox, np.where(GAPS, -9999, TRUTH)), MASK=mask, OUTPUT_REPORT=str(report))
    np.testing.assert_array_equal(np.isnan(raster.values), COLUMNS > 38)
    assert "The map is" in report.read_text()


def test_a_gap_at_the_antimeridian_is_filled_from_both_sides(toolbox):
    model, affine = "nugget(0.05) + exponential(1, 5000000)", (-180, 9, 0, 90, 0, -6)
    raster = fill(toolbox, write(toolbox, np.where(GAPS, -9999, TRUTH), affine, epsg=4326), VARIOGRAM=model)
    centres, gaps = oracle.geocentric(raster.centres()), GAPS.ravel()
    np.testing.assert_allclose(
        raster.values[GAPS], oracle.krige(model, centres[~gaps], TRUTH[~GAPS], centres[gaps]), atol=1e-3 * TRUTH.std()
    )


def test_a_whole_raster_is_copied_and_an_empty_one_refused(toolbox):
    np.testing.assert_array_equal(fill(toolbox, write(toolbox, TRUTH)).values, TRUTH)
    assert toolbox.warned("no empty cells")
    assert "Every cell" in toolbox.refusal(write(toolbox, TRUTH * np.nan), algorithm="fillgaps", BAND=2)
    assert "BAND=3" in toolbox.refusal(write(toolbox, TRUTH), algorithm="fillgaps", BAND=3)


@pytest.mark.slow
def test_the_satellite_raster_scores_as_well_as_its_points(toolbox, shared):
    known, held = (table(shared / "data" / f"satellite_{part}.csv") for part in ("train", "test"))
    every = np.vstack([places(known), places(held)])
    size = np.ptp(every, axis=0) / [499, 299]
    left, top = every[:, 0].min() - size[0] / 2, every[:, 1].max() + size[1] / 2
    values = np.full((300, 500), np.nan, np.float32)
    values[((top - known["y"]) // size[1]).astype(int), ((known["x"] - left) // size[0]).astype(int)] = known["temp"]
    raster = fill(toolbox, write(toolbox, values, (left, size[0], 0, top, 0, -size[1]), epsg=3857), VARIOGRAM="")
    from_points = kriging_core.fit(places(known), known["temp"], tolerance=0.01).predict(places(held))
    ours, theirs = (np.sqrt(np.mean((z - held["temp"]) ** 2)) for z in (raster.at(places(held)), from_points))
    assert ours < min(1.025 * theirs, 1.5)


@pytest.mark.parametrize(("scale", "offset"), [(1e-9, 0), (1e12, 0), (1e-3, 1e6), (0, 7.1)])
def test_the_size_of_the_values_makes_no_difference(toolbox, scale, offset):
    plain, scaled = (
        fill(toolbox, write(toolbox, np.where(GAPS, np.inf, values), no_data=None), VARIOGRAM=None).values
        for values in (TRUTH, offset + scale * TRUTH)
    )
    np.testing.assert_allclose(scaled - offset, scale * plain, rtol=0, atol=1e-3 * scale * TRUTH.std())


def test_an_undeclared_no_data_code_is_named_and_logarithms_count_what_they_cannot_take(toolbox):
    values = np.where(GAPS, np.nan, np.exp(TRUTH))
    values[0, :3] = -9999
    fill(toolbox, path := write(toolbox, values, no_data=None))
    assert toolbox.warned("3 points", "-9999")
    assert "3 of" in toolbox.refusal(path, algorithm="fillgaps", BAND=2, TRANSFORM="log")


def test_two_parameters_are_enough_and_cancel_leaves_the_earlier_output(toolbox, command_line):
    path, output = toolbox.raster(np.where(GAPS, np.nan, TRUTH), AFFINE, 32633), toolbox.path(".tif")
    command_line.run("fastkriging:fillgaps", INPUT=path, OUTPUT=output)
    before = output.read_bytes()
    assert np.abs(Raster(output).values - TRUTH).mean() < 0.1 * TRUTH.std()
    from toolbox import Log

    for percentage in (1, 50, 92):
        assert toolbox.run("fillgaps", Log(percentage), INPUT=path, VARIOGRAM=MODEL, OUTPUT=str(output)) == {}
        assert output.read_bytes() == before and not list(toolbox.folder.glob(".kriging-*"))


@pytest.mark.parametrize("variogram", ["exponential(1, 2000)", "nugget(0.001) + matern(1, 300)"])
def test_the_rims_of_a_large_raster_s_gaps_give_what_all_its_cells_do(toolbox, monkeypatch, variogram):
    cells = np.indices((300, 300)).reshape(2, -1).T * 10.0
    values = oracle.landscape(cells / 3, np.random.default_rng(0), noise=0.03).reshape(300, 300)
    values[100:130, 40:60] = values[:2, 200:205] = values[250, 250] = np.nan
    layer = toolbox.raster(values, (CORNER[0], 10, 0, CORNER[1], 0, -10), 32633)
    whole = toolbox.krige(layer, "fillgaps", VARIOGRAM=variogram, TOLERANCE=1e-4).values
    monkeypatch.setattr("fast_kriging.algorithms._pipelines.gap_rims.MOST_WHOLE", 1000)
    found = toolbox.krige(layer, "fillgaps", VARIOGRAM=variogram).values
    np.testing.assert_allclose(found, whole, rtol=0, atol=1e-3 * np.nanstd(values))
    assert toolbox.results["POINTS_USED"] < 40_000 and any("of a gap" in line for line in toolbox.log.lines)
