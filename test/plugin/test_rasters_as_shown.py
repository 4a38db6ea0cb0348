"""Rasters are read as QGIS shows them, which its own provider is asked for."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsPointXY, QgsRasterLayer, QgsRasterRange
from survey import CORNER, MODEL, POINTS, VALUES

NORTH_UP = (CORNER[0], 25, 0, CORNER[1] + 1000, 0, -25)
HEIGHTS = np.random.default_rng(0).normal(size=(40, 40))


def shown(layer, points):
    return np.array([layer.dataProvider().sample(QgsPointXY(*point), 1)[0] for point in points.tolist()])


def slope(toolbox, covariate):
    """The values follow what QGIS shows with a slope of -1.4."""
    heights = shown(covariate, POINTS)
    layer = toolbox.layer(POINTS, 0.01 * VALUES - 1.4 * np.nan_to_num(heights))
    toolbox.krige(layer, "universalkriging", COVARIATES=[covariate], TREND="none", VARIOGRAM=MODEL, PIXEL_SIZE=50)
    assert toolbox.results["POINTS_USED"] == np.isfinite(heights).sum()
    return float(toolbox.results["COEFFICIENTS"].rsplit("=", 1)[1])


def with_control_points(toolbox, values, bend):
    path, crs = str(toolbox.path(".tif")), osr.SpatialReference()
    crs.ImportFromEPSG(32633)
    file = gdal.GetDriverByName("GTiff").Create(path, 40, 40, 1, gdal.GDT_Float64)
    file.GetRasterBand(1).SetNoDataValue(-9999)
    file.GetRasterBand(1).WriteArray(values)
    places = [
        (column, row, CORNER[0] + 25 * column + bend * row**2, CORNER[1] + 1000 - 25 * row)
        for column in (0, 20, 40)
        for row in (0, 13, 27, 40)
    ]
    file.SetGCPs([gdal.GCP(x, y, 0, column, row) for column, row, x, y in places], crs.ExportToWkt())
    del file
    return QgsRasterLayer(path, "scan")


@pytest.mark.parametrize("hidden", [(-5e4, -5e4), (float("nan"), -100.0)])
def test_a_covariates_nodata_that_was_set_in_qgis(toolbox, hidden):
    layer = QgsRasterLayer(toolbox.raster(np.where(HEIGHTS > 1, -5e4, HEIGHTS), NORTH_UP, 32633), "heights")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(*hidden)])
    assert slope(toolbox, layer) == pytest.approx(-1.4, abs=0.005)
    assert toolbox.warned("a covariate has no value")


def test_a_files_nodata_that_was_switched_off_in_qgis(toolbox):
    layer = QgsRasterLayer(toolbox.raster(np.where(HEIGHTS > 1, np.nan, HEIGHTS), NORTH_UP, 32633), "heights")
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert slope(toolbox, layer) == pytest.approx(-1.4, abs=0.005)
    assert toolbox.results["POINTS_SKIPPED"] == 0


def test_a_source_with_open_options(toolbox):
    path = toolbox.raster(np.where(HEIGHTS > 1.5, np.nan, HEIGHTS), (0, 1, 0, 0, 0, -1), 32633)
    with open(path[:-4] + ".tfw", "w") as world:
        world.write(f"25\n0\n0\n-25\n{CORNER[0] + 12.5}\n{CORNER[1] + 987.5}\n")
    layer = QgsRasterLayer(f"{path}|option:GEOREF_SOURCES=WORLDFILE,INTERNAL", "heights")
    assert slope(toolbox, layer) == pytest.approx(-1.4, abs=0.005)
    assert toolbox.krige(layer, "fillgaps", VARIOGRAM=MODEL).transform == NORTH_UP


@pytest.mark.parametrize("bend", [0, 0.1])
def test_a_raster_that_is_placed_by_control_points(toolbox, bend):
    layer = with_control_points(toolbox, np.where(HEIGHTS > 1.5, -9999, HEIGHTS), bend)
    assert slope(toolbox, layer) == pytest.approx(-1.4, abs=0.005)
    filled = toolbox.krige(layer, "fillgaps", VARIOGRAM=MODEL)
    before, whole = (shown(one, filled.centres()) for one in (layer, with_control_points(toolbox, HEIGHTS, bend)))
    assert np.isfinite(before).mean() > 0.7 and np.isnan(before[np.isfinite(whole)]).any()
    np.testing.assert_array_equal(filled.values.ravel()[np.isfinite(before)], before[np.isfinite(before)])
    np.testing.assert_array_equal(np.isfinite(filled.values.ravel()), np.isfinite(whole))


def test_a_template_that_cannot_be_copied_says_so(toolbox):
    layer = toolbox.layer(POINTS, VALUES)

    def copied(affine):
        return toolbox.krige(layer, TEMPLATE=toolbox.raster(HEIGHTS, affine, 32633), VARIOGRAM=MODEL).transform

    assert copied(NORTH_UP) == NORTH_UP and not toolbox.log.warnings
    assert copied((CORNER[0], 25, 0, CORNER[1], 0, 10)) == (CORNER[0], 25, 0, CORNER[1] + 400, 0, -10)
    assert toolbox.warned("TEMPLATE has south up")
    copied((CORNER[0], 20, 5, CORNER[1] + 900, 5, -20))
    assert toolbox.warned("TEMPLATE is rotated", "cannot be copied")
