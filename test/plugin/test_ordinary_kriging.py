import numpy as np
import oracle
import pytest
from survey import CORNER, MODEL, POINTS, QUICK, VALUES, assert_exact


@pytest.mark.parametrize(("method", "used"), [("auto", "direct"), ("direct", "direct"), ("fast", "fast")])
def test_the_raster_and_the_outputs(toolbox, method, used):
    raster = toolbox.krige(toolbox.layer(POINTS, VALUES), METHOD=method, **QUICK)
    assert_exact(raster)
    results = toolbox.results
    assert (results["FITTED_VARIOGRAM"], results["METHOD_USED"]) == (MODEL, used)
    assert (results["POINTS_USED"], results["POINTS_SKIPPED"]) == (150, 0)
    assert 0 < results["RESIDUAL"] < 1e-3
    assert raster.values.dtype == np.float32
    assert np.isnan(raster.file.GetRasterBand(1).GetNoDataValue())
    assert raster.file.GetSpatialRef().GetAuthorityCode(None) == "32633"
    assert raster.file.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "DEFLATE"
    assert raster.file.GetMetadata().items() >= {"VARIOGRAM": MODEL, "METHOD": used, "TOLERANCE": "0.001"}.items()
    assert toolbox.log.warnings == []


def test_the_fitted_variogram_gives_the_same_raster_again(toolbox):
    layer = toolbox.layer(POINTS, VALUES)
    first = toolbox.krige(layer, PIXEL_SIZE=25)
    again = toolbox.krige(layer, PIXEL_SIZE=25, VARIOGRAM=toolbox.results["FITTED_VARIOGRAM"], MODEL="gaussian", SILL=9)
    np.testing.assert_array_equal(first.values, again.values)


def test_model_parameters_are_held_and_zero_is_not_blank(toolbox):
    layer, settings = toolbox.layer(POINTS, VALUES), {"MODEL": "spherical", "PIXEL_SIZE": 50}
    toolbox.krige(layer, NUGGET=0, SILL=2, RANGE=300, AZIMUTH=0, RATIO=0.5, **settings)
    assert toolbox.results["FITTED_VARIOGRAM"] == "spherical(2, 300, azimuth=0, ratio=0.5)"
    toolbox.krige(layer, NUGGET=None, RANGE=900, VARIOGRAM="", **settings)
    assert oracle.nugget_of(toolbox.results["FITTED_VARIOGRAM"]) > 0


def test_exact_returns_the_measurement_at_a_cell_centre(toolbox):
    points = CORNER + (np.unique((POINTS - CORNER) // 10.1, axis=0) + 0.5) * 10.1
    values, extent = VALUES[: len(points)], f"{CORNER[0]},{CORNER[0] + 1010},{CORNER[1]},{CORNER[1] + 1010}"
    settings = {"layer": toolbox.layer(points, values), "VARIOGRAM": MODEL, "EXTENT": extent, "PIXEL_SIZE": 10.1}
    np.testing.assert_allclose(toolbox.krige(EXACT=True, **settings).at(points), values, atol=1e-6)
    assert_exact(toolbox.krige(**settings), points, values)


@pytest.mark.parametrize(("values", "tolerance"), [(1e6 + 1e-3 * VALUES, 1e-3), (VALUES, 1e-7)])
def test_float64_is_used_where_float32_cannot_hold_the_tolerance(toolbox, values, tolerance):
    raster = toolbox.krige(toolbox.layer(POINTS, values), TOLERANCE=tolerance, **QUICK)
    expected = oracle.krige(MODEL, POINTS, values, raster.centres())
    assert raster.values.dtype == np.float64
    assert np.abs(raster.values.ravel() - expected).max() <= tolerance * values.std()


def test_a_large_run_shows_progress_and_can_be_cancelled_at_any_stage(toolbox):
    from toolbox import Log

    rng = np.random.default_rng(1)
    points = rng.uniform(0, 1000, (20_000, 2))
    layer, output = toolbox.layer(points + CORNER, oracle.landscape(points, rng)), toolbox.folder / "out" / "map.tif"
    output.parent.mkdir()
    toolbox.krige(layer, OUTPUT=str(output), MODEL="exponential")
    steps = np.diff([0, *toolbox.log.percentages, 100])
    assert toolbox.results["METHOD_USED"] == "fast"
    assert steps.min() > -1e-9
    assert steps.max() < 12
    earlier = output.read_bytes()
    for stage in (3, 20, 55, 85):
        parameters = {"INPUT": layer, "FIELD": "z", "OUTPUT": str(output), "MODEL": "spherical"}
        assert toolbox.run("ordinarykriging", Log(cancel_at=stage), **parameters) == {}
        assert toolbox.log.percentages[-1] < stage + 12
        assert set(output.parent.iterdir()) == {output, output.with_suffix(".qml")}
        assert output.read_bytes() == earlier


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"VARIOGRAM": "nugget(0.1) + spherical(1 900)"}, ["VARIOGRAM", "character 27"]),
        ({"SILL": -1}, ["SILL", "zero or more"]),
        ({"RANGE": 0}, ["RANGE", "above zero"]),
        ({"TOLERANCE": 0}, ["TOLERANCE", "1e-10"]),
        ({"MODEL": "cubic"}, ["MODEL", "spherical, gaussian"]),
        ({"METHOD": 1}, ["METHOD", "direct, fast"]),
    ],
)
def test_bad_settings_are_named(toolbox, parameters, words):
    message = toolbox.refusal(toolbox.layer(POINTS, VALUES), **parameters)
    assert all(word in message for word in words), message
