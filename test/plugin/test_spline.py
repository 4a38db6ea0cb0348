import numpy as np
import oracle
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial import Delaunay
from survey import CORNER, POINTS, VALUES, to_degrees, transform

from scripts.layers import Raster

SMOOTH = oracle.landscape((POINTS - CORNER) / 3, np.random.default_rng(4), noise=0)


def difference(raster, points, values, smoothing, in_hull=False):
    targets = raster.centres() - CORNER
    kept = np.flatnonzero(Delaunay(points - CORNER).find_simplex(targets) >= 0 if in_hull else targets[:, 0] < np.inf)
    kept = kept[:: len(kept) // 5000 + 1]
    expected = RBFInterpolator(points - CORNER, values, smoothing=smoothing)(targets[kept])
    return np.abs(raster.values.ravel()[kept] - expected).max() / values.std()


@pytest.mark.parametrize(("count", "smoothing"), [(150, 0), (150, 3000), (4000, 0), (4000, 50)])
def test_the_dual_spline_equals_scipys(toolbox, count, smoothing):
    rng = np.random.default_rng(count)
    points = CORNER + rng.uniform(0, 1000, (count, 2))
    values = oracle.landscape(points - CORNER, rng, noise=0.05)
    raster = toolbox.krige(toolbox.layer(points, values), "spline", SMOOTHING=smoothing, PIXEL_SIZE=10)
    assert (toolbox.results["METHOD_USED"], toolbox.results["SMOOTHING_USED"]) == ("dual", smoothing)
    assert any("by the fast method" in line for line in toolbox.log.details) == (count > 1000)
    assert difference(raster, points, values, smoothing) < 1e-3


@pytest.mark.parametrize(("values", "smoothing"), [(SMOOTH, 0), (VALUES, 0), (VALUES, 100), (VALUES, 1e5)])
def test_the_multigrid_is_close_to_scipys_spline(toolbox, values, smoothing):
    raster = toolbox.krige(
        toolbox.layer(POINTS, values), "spline", METHOD="multigrid", SMOOTHING=smoothing, PIXEL_SIZE=5
    )
    assert toolbox.results["METHOD_USED"] == raster.file.GetMetadataItem("METHOD") == "multigrid"
    assert difference(raster, POINTS, values, smoothing, in_hull=True) < 0.02
    assert raster.file.GetMetadataItem("TOLERANCE") is None
    assert float(raster.file.GetMetadataItem("RESIDUAL")) == toolbox.results["RESIDUAL"]
    assert toolbox.warned("misses the spline's equations") == (toolbox.results["RESIDUAL"] > 1e-3)


def test_points_beyond_the_extent_still_bend_the_multigrid(toolbox):
    extent = f"{CORNER[0] + 300},{CORNER[0] + 600},{CORNER[1] + 300},{CORNER[1] + 500}"
    raster = toolbox.krige(toolbox.layer(POINTS, SMOOTH), "spline", METHOD="multigrid", EXTENT=extent, PIXEL_SIZE=2)
    assert difference(raster, POINTS, SMOOTH, 0) < 0.02


@pytest.mark.parametrize("method", ["dual", "multigrid"])
def test_degrees_an_error_map_and_a_report(toolbox, method):
    error, report = toolbox.path(".tif"), toolbox.path(".html")
    outputs = {"OUTPUT_ERROR": str(error), "OUTPUT_REPORT": str(report)}
    raster = toolbox.krige(
        toolbox.layer(to_degrees(POINTS), SMOOTH, epsg=4326), "spline", METHOD=method, PIXEL_SIZE=1e-4, **outputs
    )
    targets = transform(raster.centres()[::7], 4326, 32633) - CORNER
    expected = RBFInterpolator(POINTS - CORNER, SMOOTH)(targets)
    assert (
        np.abs(raster.values.ravel()[::7] - expected).max() < (0.02 if method == "multigrid" else 1e-3) * SMOOTH.std()
    )
    errors = Raster(error)
    assert errors.at(to_degrees(POINTS)).mean() < 0.3 * errors.values.mean()
    assert "thin-plate spline" in report.read_text() and "VARIOGRAM" not in report.read_text()


@pytest.mark.parametrize("method", ["dual", "multigrid"])
def test_degenerate_points_give_a_sound_spline(toolbox, method):
    settings = {"algorithm": "spline", "METHOD": method, "PIXEL_SIZE": 20}
    plane = toolbox.krige(toolbox.layer(POINTS[:3], 0.01 * (POINTS[:3, 0] - CORNER[0])), **settings)
    np.testing.assert_allclose(
        plane.values, np.broadcast_to(0.01 * (plane.x - CORNER[0]), plane.values.shape), atol=5e-3
    )
    assert (toolbox.krige(toolbox.layer(POINTS[:1], [7.0]), **settings).values == 7).all()
    line = CORNER + np.linspace(0, 900, 12)[:, None] * [1, 0.5]
    assert np.isfinite(toolbox.krige(toolbox.layer(line, VALUES[:12]), **settings).values).all()
    assert toolbox.warned("on one line")
