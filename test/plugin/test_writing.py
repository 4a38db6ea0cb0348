import json

import numpy as np
import pytest
from osgeo import gdal
from survey import MODEL, POINTS, QUICK, VALUES, assert_exact, memory_layer

from scripts.layers import Raster
from scripts.private_qgis import command_for


@pytest.mark.parametrize(
    ("suffix", "driver"),
    [(".asc", "AAIGrid"), (".gpkg", "GPKG"), (".img", "HFA"), (".nc", "netCDF"), (".sdat", "SAGA"), (".TIFF", "GTiff")],
)
def test_the_extension_names_the_format_and_empty_cells_stay_empty(toolbox, suffix, driver):
    layer, folder = toolbox.layer(POINTS, VALUES), toolbox.folder / "out"
    folder.mkdir()
    raster = toolbox.krige(layer, OUTPUT=str(folder / f"map{suffix}"), **QUICK)
    assert raster.file.GetDriver().ShortName == driver
    assert all(path.name.startswith("map.") for path in folder.iterdir())
    assert_exact(raster)

    corners = ",".join(f"{x} {y}" for x, y in POINTS[[0, 1, 2, 0]])
    mask = memory_layer("Polygon?crs=EPSG:32633", [(f"POLYGON(({corners}))", 0)])
    expected = np.isfinite(toolbox.krige(layer, MASK=mask, **QUICK).values)
    masked = toolbox.krige(layer, MASK=mask, OUTPUT=str(folder / f"masked{suffix}"), **QUICK)
    np.testing.assert_array_equal(masked.file.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0, expected)


def test_a_temporary_output_works(toolbox):
    assert_exact(toolbox.krige(toolbox.layer(POINTS, VALUES), OUTPUT="TEMPORARY_OUTPUT", **QUICK))


def test_outputs_that_cannot_be_written_are_refused_before_the_work(toolbox):
    layer = toolbox.layer(POINTS, VALUES)
    assert "does not exist" in toolbox.refusal(layer, OUTPUT=str(toolbox.folder / "missing" / "map.tif"))
    assert "cannot be written" in toolbox.refusal(layer, OUTPUT="/proc/map.tif")
    assert "png" in toolbox.refusal(layer, OUTPUT=str(toolbox.path(".png")))
    assert "would be lost" in toolbox.refusal(layer, OUTPUT=layer)
    assert toolbox.log.lines == []


def test_a_new_raster_drops_the_statistics_of_the_one_it_replaces(toolbox):
    output = str(toolbox.path(".tif"))
    toolbox.krige(toolbox.layer(POINTS, VALUES), OUTPUT=output, **QUICK)
    gdal.Info(output, stats=True)
    toolbox.krige(toolbox.layer(POINTS, VALUES + 100), OUTPUT=output, **QUICK)
    assert gdal.Info(output, stats=True, format="json")["bands"][0]["minimum"] > 100


def test_a_disk_that_fills_half_way_leaves_the_earlier_output(toolbox, command_line):
    layer, output = toolbox.layer(POINTS, VALUES), toolbox.folder / "out" / "map.tif"
    output.parent.mkdir()
    toolbox.krige(layer, OUTPUT=str(output), **QUICK)
    command = command_for("fastkriging:ordinarykriging", INPUT=layer, FIELD="z", VARIOGRAM=MODEL, OUTPUT=output)
    finished = command_line.call(["bash", "-c", 'trap "" XFSZ; ulimit -f 700; exec "$@"', "-", *command])
    assert finished.returncode != 0, json.loads(finished.stdout)
    assert "cannot be written" in finished.stderr
    assert "Traceback" not in finished.stderr
    assert set(output.parent.iterdir()) == {output, output.with_suffix(".qml")}
    assert Raster(output).transform[1] == 25


@pytest.mark.parametrize(
    "suffix",
    [
        ".gpkg",
        ".shp",
        ".csv",
        pytest.param(".geojson", marks=pytest.mark.slow),
        pytest.param(".gml", marks=pytest.mark.slow),
    ],
)
def test_a_disk_that_fills_under_a_point_layer_leaves_the_earlier_output(toolbox, command_line, suffix):
    output = toolbox.folder / "out" / f"points{suffix}"
    output.parent.mkdir()
    toolbox.run("crossvalidate", INPUT=toolbox.layer(POINTS, VALUES), FIELD="z", VARIOGRAM=MODEL, OUTPUT=str(output))
    before = {file: file.read_bytes() for file in output.parent.iterdir()}
    layer = toolbox.layer(np.tile(POINTS, (60, 1)), np.tile(VALUES, 60), ".geojson")
    command = command_for("fastkriging:crossvalidate", INPUT=layer, FIELD="z", VARIOGRAM=MODEL, OUTPUT=output)
    finished = command_line.call(["bash", "-c", 'trap "" XFSZ; ulimit -f 700; exec "$@"', "-", *command])
    assert finished.returncode != 0 and "cannot be written" in finished.stderr and "Traceback" not in finished.stderr
    assert {file: file.read_bytes() for file in output.parent.iterdir()} == before
