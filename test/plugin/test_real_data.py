"""Real surveys and gstat's results, through qgis_process."""

import numpy as np
import pytest
from survey import MEUSE_GRID, MEUSE_MODELS, places, table, text_layer, transform

from scripts.layers import Raster, write_points

KRIGING = "fastkriging:ordinarykriging"


@pytest.mark.parametrize("method", ["direct", pytest.param("fast", marks=pytest.mark.slow)])
@pytest.mark.parametrize("column", MEUSE_MODELS)
def test_meuse_equals_gstat(shared, command_line, tmp_path, column, method):
    meuse, reference = shared / "data" / "meuse.csv", table(shared / "reference" / "meuse_kriged.csv")
    settings = {"FIELD": "log_zinc", "VARIOGRAM": MEUSE_MODELS[column], "METHOD": method, **MEUSE_GRID}
    results = command_line.run(KRIGING, INPUT=text_layer(meuse, "EPSG:28992"), OUTPUT=tmp_path / "map.tif", **settings)
    errors = Raster(results["OUTPUT"]).at(places(reference)) - reference[column]
    assert results["METHOD_USED"] == method
    assert np.abs(errors).max() <= 1e-3 * table(meuse)["log_zinc"].std()


@pytest.mark.parametrize(
    ("settings", "most"), [({}, 1.50), pytest.param({"MODEL": "exponential"}, 1.50, marks=pytest.mark.slow)]
)
def test_satellite_gaps_are_filled_well(shared, command_line, tmp_path, settings, most):
    layer = text_layer(shared / "data" / "satellite_train.csv", "EPSG:3857")
    results = command_line.run(KRIGING, INPUT=layer, FIELD="temp", OUTPUT=tmp_path / "map.tif", **settings)
    held_out = table(shared / "data" / "satellite_test.csv")
    errors = Raster(results["OUTPUT"]).at(places(held_out)) - held_out["temp"]
    assert results["POINTS_USED"] == 105_569
    assert np.sqrt(np.mean(errors**2)) <= most


@pytest.mark.slow
def test_ship_soundings_give_a_sound_map(shared, command_line, tmp_path):
    soundings = np.loadtxt(shared / "data" / "ship_soundings.xyz")
    layer = write_points(tmp_path / "ship.gpkg", soundings[:, :2], 4326, depth=soundings[:, 2])
    results = command_line.run(
        KRIGING, INPUT=layer, FIELD="depth", TARGET_CRS="EPSG:32612", OUTPUT=tmp_path / "map.tif"
    )
    raster, depths = Raster(results["OUTPUT"]), soundings[:, 2]
    misfits = raster.at(transform(soundings[:, :2], 4326, 32612)) - depths
    assert (results["POINTS_USED"], results["METHOD_USED"]) == (82_970, "fast")
    assert np.median(np.abs(misfits)) < 0.03 * depths.std()
    # A third of the raster is land, where the sea floor's slope carries on above sea level.
    assert depths.min() - 0.2 * np.ptp(depths) < raster.values.min()
    assert raster.values.max() < depths.max() + 0.2 * np.ptp(depths)


@pytest.mark.slow
def test_the_yield_monitor_gives_a_sound_map(shared, command_line, tmp_path):
    path = shared / "data" / "yield_monitor.csv"
    layer = text_layer(path, "EPSG:32754", "Easting", "Northing")
    results = command_line.run(KRIGING, INPUT=layer, FIELD="Yield", OUTPUT=tmp_path / "map.tif")
    rows, raster = table(path), Raster(results["OUTPUT"])
    rows = rows[np.isfinite(rows["Yield"])]
    assert (results["POINTS_USED"], results["POINTS_SKIPPED"]) == (13_756, 1000)
    assert rows["Yield"].min() <= raster.values.min() < raster.values.max() <= rows["Yield"].max()
    assert np.corrcoef(raster.at(places(rows, "Easting", "Northing")), rows["Yield"])[0, 1] > 0.5
