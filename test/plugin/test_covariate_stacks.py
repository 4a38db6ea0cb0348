"""Many covariates, from stacks of bands on different grids."""

import html

import numpy as np
import pytest
from osgeo import gdal
from survey import CORNER, POINTS, VALUES, to_degrees

from scripts.layers import Raster

RNG = np.random.default_rng(0)
BANDS = RNG.normal(size=(6, 50, 50))
GRID = {"EXTENT": f"{CORNER[0]},{CORNER[0] + 1000},{CORNER[1]},{CORNER[1] + 1000}", "PIXEL_SIZE": 20}


def stack(toolbox, bands):
    path = str(toolbox.path(".tif"))
    file = gdal.GetDriverByName("GTiff").Create(path, 50, 50, len(bands), gdal.GDT_Float32)
    file.SetGeoTransform((CORNER[0], 20, 0, CORNER[1] + 1000, 0, -20))
    file.SetProjection("EPSG:32633")
    for number, band in enumerate(bands, 1):
        file.GetRasterBand(number).WriteArray(band)
    file.GetRasterBand(3).SetDescription("<wetness>")
    return path


def test_every_band_counts_and_the_report_says_what_they_gained(toolbox):
    (west, north), codes = to_degrees(CORNER + np.array([[-300, 1300]]))[0], RNG.integers(1, 4, (12, 16)).astype(float)
    soils = toolbox.raster(codes, (west, 0.0015, 0, north, 0, -0.0015), 4326)
    rasters = stack(toolbox, [*BANDS, 2 * BANDS[0], 0 * BANDS[0]])
    rows, columns = (
        ((CORNER[1] + 1000 - POINTS[:, 1]) // 20).astype(int),
        ((POINTS[:, 0] - CORNER[0]) // 20).astype(int),
    )
    effect = 3 * np.minimum(np.abs(BANDS[2]), 1.5)
    layer = toolbox.layer(POINTS, VALUES + effect[rows, columns] + 2 * (Raster(soils).at(to_degrees(POINTS)) == 2))
    plain, page = toolbox.krige(toolbox.layer(POINTS, VALUES), "autokriging", **GRID), toolbox.path(".html")
    job = {"COVARIATES": [rasters], "CLASS_COVARIATES": [soils], **GRID}
    found = toolbox.krige(layer, "autokriging", OUTPUT_REPORT=str(page), **job).values
    truth = plain.values + effect + 2 * (Raster(soils).at(to_degrees(plain.centres())) == 2).reshape(50, 50)
    assert np.std(found - truth) < 0.5 * np.std(truth - plain.values)
    assert sum("Dropped" in one for one in toolbox.log.warnings) == 1 and toolbox.warned("band 7)", "band 8)")
    beyond = (
        np.less(BANDS, BANDS[:, rows, columns].min(1)[:, None, None])
        | np.greater(BANDS, BANDS[:, rows, columns].max(1)[:, None, None])
    ).any(0)
    assert any(f"In {beyond.mean():.1%} of the map" in line for line in toolbox.log.lines)
    text = page.read_text(encoding="utf-8")
    assert "<wetness>" not in text and "Without covariates" in text and "Geurts, P." in text
    assert "<wetness>" in html.unescape(text.split("Importance</th>")[1].split("<td>2</td>")[0])
    again = toolbox.krige(layer, "autokriging", VARIOGRAM=toolbox.results["FITTED_VARIOGRAM"], **job)
    np.testing.assert_array_equal(again.values, found)


def test_stored_text_with_a_linear_drift_keeps_its_meaning(toolbox):
    layer, job = toolbox.layer(POINTS, VALUES), {"COVARIATES": [stack(toolbox, BANDS)], "TREND": "none", **GRID}
    textbook = toolbox.krige(layer, "universalkriging", **job)
    automatic = toolbox.krige(layer, "autokriging", VARIOGRAM=toolbox.results["FITTED_VARIOGRAM"], **job)
    assert automatic.values == pytest.approx(textbook.values, abs=1e-3)
    assert any("enter as a linear drift" in line for line in toolbox.log.lines)


def test_too_many_bands_are_refused(toolbox):
    rasters = [stack(toolbox, np.zeros((251, 50, 50))) for _ in range(2)]
    assert "502 covariates" in toolbox.refusal(
        toolbox.layer(POINTS, VALUES), algorithm="autokriging", COVARIATES=rasters
    )
