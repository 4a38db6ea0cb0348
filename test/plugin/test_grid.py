import numpy as np
import oracle
import pytest
from osgeo import gdal
from survey import CORNER, MODEL, POINTS, QUICK, VALUES, assert_exact, memory_layer, to_degrees, transform

X, Y = CORNER


def polygon(*rings):
    return "POLYGON(" + ",".join("(" + ",".join(f"{x} {y}" for x, y in [*ring, ring[0]]) + ")" for ring in rings) + ")"


def test_the_default_grid_is_round_and_holds_every_point(toolbox):
    points = np.vstack([POINTS, [[X + 2000, Y - 300], [X - 100, Y + 1000]]])
    raster = toolbox.krige(toolbox.layer(points, np.append(VALUES, [9, 11])), VARIOGRAM=MODEL)
    assert raster.transform == (X - 100, 2, 0, Y + 1000, 0, -2)
    assert raster.values.shape == (651, 1051)
    assert np.isfinite(raster.at(points)).all()


def test_the_extent_keeps_its_upper_left_corner_and_grows_to_whole_cells(toolbox):
    layer = toolbox.layer(POINTS, VALUES)
    raster = toolbox.krige(layer, EXTENT=f"{X + 3},{X + 513},{Y + 11},{Y + 712}", **QUICK)
    assert (raster.transform, raster.values.shape) == ((X + 3, 25, 0, Y + 712, 0, -25), (29, 21))
    assert_exact(raster)
    whole = toolbox.krige(layer, EXTENT=f"{X + 0.1},{X + 2.2},{Y},{Y + 0.9}", VARIOGRAM=MODEL, PIXEL_SIZE=0.3)
    assert whole.values.shape == (3, 7)


def test_an_extent_in_another_crs_is_transformed(toolbox):
    (west, south), (east, north) = to_degrees(np.array([[X, Y], [X + 500, Y + 500]]))
    raster = toolbox.krige(toolbox.layer(POINTS, VALUES), EXTENT=f"{west},{east},{south},{north} [EPSG:4326]", **QUICK)
    np.testing.assert_allclose([raster.transform[0], raster.transform[3]], [X, Y + 500], rtol=0, atol=1)


def test_degrees_can_be_kriged_in_a_projected_target_crs(toolbox):
    layer = toolbox.layer(to_degrees(POINTS), VALUES, epsg=4326)
    assert "not a known CRS" in toolbox.refusal(layer, TARGET_CRS="EPSG:999999")
    assert_exact(toolbox.krige(layer, TARGET_CRS="EPSG:32633", **QUICK))


@pytest.mark.parametrize("suffix", [".shp", ".gpkg"])
def test_a_layer_without_a_crs_is_planar_with_a_warning(toolbox, suffix):
    raster = toolbox.krige(toolbox.layer(POINTS, VALUES, suffix, epsg=None), **QUICK)
    assert_exact(raster)
    assert toolbox.warned("no CRS")
    assert raster.file.GetProjection() == ""


def test_a_template_replaces_extent_size_and_crs(toolbox):
    template = str(toolbox.path(".tif"))
    corners = [X + 0.7, Y + 900.3, X + 0.7 + 30 * 12.3, Y + 900.3 - 20 * 31.7]
    gdal.Translate(
        template, gdal.GetDriverByName("MEM").Create("", 30, 20), outputBounds=corners, outputSRS="EPSG:32633"
    )
    layer = toolbox.layer(to_degrees(POINTS), VALUES, epsg=4326)
    raster = toolbox.krige(layer, TEMPLATE=template, TARGET_CRS="EPSG:3857", EXTENT="0,1,0,1", **QUICK)
    assert (raster.transform, raster.values.shape) == (gdal.Open(template).GetGeoTransform(), (20, 30))
    assert_exact(raster)


@pytest.mark.parametrize("in_degrees", [False, True])
def test_a_mask_keeps_the_cells_whose_centres_it_holds_and_all_points_count(toolbox, in_degrees):
    rings = [
        CORNER + ring
        for ring in ([[100, 100], [700.2, 100], [100, 700.2]], [[200, 200], [300, 200], [300, 300], [200, 300]])
    ]
    rings = [to_degrees(ring) for ring in rings] if in_degrees else rings
    mask = memory_layer(f"Polygon?crs=EPSG:{4326 if in_degrees else 32633}", [(polygon(*rings), 0)])
    settings = {"layer": toolbox.layer(POINTS, VALUES), "MASK": mask, "VARIOGRAM": MODEL}
    raster = toolbox.krige(EXTENT=f"{X},{X + 1200},{Y},{Y + 800}", PIXEL_SIZE=1, **settings)
    x, y = (raster.centres() - CORNER).T
    inside = (x > 100) & (y > 100) & (x + y < 800.2) & ~((abs(x - 250) < 50) & (abs(y - 250) < 50))
    np.testing.assert_array_equal(np.isfinite(raster.values).ravel(), inside)
    expected = oracle.krige(MODEL, POINTS, VALUES, raster.centres()[inside][::99])
    np.testing.assert_allclose(raster.values.ravel()[inside][::99], expected, atol=1e-3 * VALUES.std())
    own = toolbox.krige(PIXEL_SIZE=25, **settings)
    np.testing.assert_allclose([own.transform[0], own.transform[3]], [X + 100, Y + 700.2], rtol=0, atol=1e-3)


def test_a_mask_that_leaves_nothing_is_pointed_out(toolbox):
    layer, far = toolbox.layer(POINTS, VALUES), polygon([[0, 0], [9, 0], [0, 9]])
    assert "no polygons" in toolbox.refusal(layer, MASK=memory_layer("Polygon?crs=EPSG:32633", []))
    toolbox.krige(layer, MASK=memory_layer("Polygon?crs=EPSG:32633", [(far, 0)]), EXTENT=layer, **QUICK)
    assert toolbox.warned("Every cell is empty")


@pytest.mark.parametrize("extent", [None, f"{X},{X + 1000},{Y},{Y + 1000}"])
@pytest.mark.parametrize(("size", "words"), [(1e-4, "2,500,000,000"), (1e-320, "limit"), (0, "above zero")])
def test_a_raster_that_cannot_be_made_is_refused(toolbox, extent, size, words):
    message = toolbox.refusal(toolbox.layer(POINTS, VALUES), PIXEL_SIZE=size, EXTENT=extent)
    assert "PIXEL_SIZE" in message
    assert words in message


def test_a_pixel_size_in_metres(toolbox):
    settings = {"VARIOGRAM": MODEL, "PIXEL_SIZE": 50, "PIXEL_UNIT": "metres"}
    raster = toolbox.krige(toolbox.layer(to_degrees(POINTS), VALUES, epsg=4326), **settings)
    corner = transform(np.array([[raster.x[9], raster.y[9]], [raster.x[10], raster.y[10]]]), 4326, 32633)
    np.testing.assert_allclose(np.abs(corner[1] - corner[0]), 50 * 0.9996, rtol=1e-3)
    assert toolbox.krige(toolbox.layer(POINTS, VALUES, epsg=2263), **settings).transform[1] == pytest.approx(164.0417)


def test_messages_have_the_dialog_s_labels_and_the_solver_talks_to_the_debug_log(toolbox):
    layer = toolbox.layer(POINTS, VALUES)
    assert toolbox.refusal(layer, PIXEL_SIZE=1e-9).endswith("PIXEL_SIZE is “Pixel size”, EXTENT is “Extent”.)")
    toolbox.krige(layer, VARIOGRAM=MODEL, PIXEL_SIZE=50)
    assert any("the direct method" in line for line in toolbox.log.details)
    assert not any("the direct method" in line for line in toolbox.log.lines)
