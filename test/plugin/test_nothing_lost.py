"""No output replaces an input, another layer of its file, or a good file with a broken one."""

import contextlib
import os
import resource
import signal
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsVectorLayer
from survey import MODEL, POINTS, QUICK, VALUES
from test_replacing import contents
from test_ways_in import algorithms_of, jobs_for


def kept(folder):
    return {name: data for name, data in contents(folder).items() if not name.endswith(("-wal", "-shm", ".aux.xml"))}


def test_no_output_of_any_algorithm_replaces_its_input(qgis_app, toolbox):
    jobs = jobs_for(toolbox)
    before = kept(toolbox.folder)
    for name, algorithm in algorithms_of(qgis_app).items():
        job = {**jobs[name], "OUTPUT": "TEMPORARY_OUTPUT"}
        for output in algorithm.destinationParameterDefinitions():
            if output.type() in ("sink", "vectorDestination") and job["INPUT"].endswith(".tif"):
                continue  # it would get the extension .gpkg
            more = {"THRESHOLD": 10} if output.name() == "OUTPUT_PROBABILITY" and name != "classkriging" else {}
            with pytest.raises(
                QgsProcessingException, match=r"would replace (INPUT|TARGETS)|not supported|not a raster"
            ):
                toolbox.run(name, **{**job, **more, output.name(): job["INPUT"]})
    assert kept(toolbox.folder) == before


@pytest.mark.parametrize("spelling", ["no extension", "a link", "its table", "its attributes", "text"])
def test_an_input_is_known_however_it_is_named(toolbox, spelling):
    layer = toolbox.layer(POINTS, VALUES, ".shp" if spelling == "its attributes" else ".gpkg")
    (text := toolbox.path(".csv")).write_text("x,y,z\n" + "".join(f"{x},{y},{x % 7}\n" for x, y in POINTS))
    os.link(layer, link := toolbox.path(".gpkg"))
    output = {
        "no extension": layer.removesuffix(".gpkg"),
        "a link": str(link),
        "its table": f"ogr:dbname='{layer}' table=\"points\" (geom)",
        "its attributes": layer.replace(".shp", ".dbf"),
        "text": str(text),
    }[spelling]
    source = f"delimitedtext://{text.as_uri()}?xField=x&yField=y&crs=EPSG:32633" if spelling == "text" else layer
    before = kept(toolbox.folder)
    with pytest.raises(QgsProcessingException, match="OUTPUT would replace INPUT"):
        toolbox.run("crossvalidate", INPUT=source, FIELD="z", VARIOGRAM=MODEL, OUTPUT=output)
    assert kept(toolbox.folder) == before


def test_a_new_table_may_join_a_file_of_other_layers(toolbox):
    other = toolbox.layer(POINTS, VALUES)
    job = {"INPUT": toolbox.layer(POINTS, VALUES), "FIELD": "z", "VARIOGRAM": MODEL}
    toolbox.run("crossvalidate", **job, OUTPUT=f"ogr:dbname='{other}' table=\"checked\" (geom)")
    assert [QgsVectorLayer(f"{other}|layername={name}").featureCount() for name in ("points", "checked")] == [150, 150]


def test_a_raster_behind_a_virtual_one_is_an_input(toolbox):
    tile = toolbox.raster(np.random.default_rng(0).normal(size=(9, 9)), (499_900, 150, 0, 5_201_200, 0, -150), 32633)
    gdal.BuildVRT(virtual := str(toolbox.path(".vrt")), [tile]).FlushCache()
    message = toolbox.refusal(
        toolbox.layer(POINTS, VALUES), algorithm="universalkriging", COVARIATES=[virtual], OUTPUT=tile
    )
    assert "OUTPUT would replace COVARIATES" in message


@pytest.mark.parametrize(
    ("suffix", "driver"), [(".xlsx", "XLSX"), (".ods", "ODS"), (".sqlite", "SQLite"), (".gpkg", "GPKG")]
)
def test_a_file_with_other_sheets_or_layers_is_kept_and_one_without_is_replaced(toolbox, suffix, driver):
    job = {"INPUT": toolbox.layer(POINTS, VALUES), "FIELD": "z", "VARIOGRAM": MODEL}
    file = ogr.GetDriverByName(driver).CreateDataSource(str(path := toolbox.path(suffix)))
    for name in ("first", "second"):
        sheet = file.CreateLayer(name, geom_type=ogr.wkbNone)
        sheet.CreateField(ogr.FieldDefn("depth", ogr.OFTReal))
        row = ogr.Feature(sheet.GetLayerDefn())
        row.SetField(0, 1.5)
        sheet.CreateFeature(row)
    del sheet, row, file
    before = path.read_bytes()
    with pytest.raises(QgsProcessingException, match="other layers or sheets"):
        toolbox.run("crossvalidate", **job, OUTPUT=str(path))
    assert path.read_bytes() == before
    output = str(toolbox.path(suffix))
    for _ in range(2):
        assert QgsVectorLayer(toolbox.run("crossvalidate", **job, OUTPUT=output)["OUTPUT"]).featureCount() == 150


@contextlib.contextmanager
def files_limited_to(size):
    """Writing beyond the limit fails as on a full disk."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def read(path):
    if path.endswith(".sql") or (file := gdal.OpenEx(path)) is None:
        return Path(path).read_bytes()
    return file.ReadAsArray().tobytes() if file.RasterCount else [row.ExportToJson() for row in file.GetLayer()]


@pytest.mark.parametrize("kind", ["Vector", "Raster"])
def test_in_every_format_a_full_disk_leaves_the_earlier_output(qgis_app, toolbox, kind):
    provider, failures = qgis_app.processingRegistry().providerById("fastkriging"), []
    layer = QgsVectorLayer(toolbox.layer(POINTS, VALUES)).materialize(QgsFeatureRequest())
    name, own = ("crossvalidate", {}) if kind == "Vector" else ("ordinarykriging", {**QUICK, "PIXEL_SIZE": 10})
    for extension in getattr(provider, f"supportedOutput{kind}LayerExtensions")():
        (folder := toolbox.folder / extension).mkdir()
        job = {"INPUT": layer, "FIELD": "z", "VARIOGRAM": MODEL, **own, "OUTPUT": str(folder / f"out.{extension}")}
        toolbox.run(name, **job)
        wanted, before = read(job["OUTPUT"]), kept(folder)
        size = max(path.stat().st_size for path in folder.rglob("*"))
        for limit in (size // 2, size - 30):
            try:
                with files_limited_to(limit):
                    toolbox.run(name, **job)
            except QgsProcessingException:
                failures += [(extension, "was changed")] * (kept(folder) != before)
            else:  # only padding may be lost
                failures += [(extension, "is broken")] * (read(job["OUTPUT"]) != wanted)
    assert failures == [], str(failures)


def test_a_full_disk_is_blamed_on_the_file_that_failed(toolbox):
    raster, zeros, lines, bands = (str(toolbox.folder / name) for name in ("a.tif", "b.tif", "c.csv", "d.csv"))
    layer = QgsVectorLayer(toolbox.layer(POINTS, VALUES)).materialize(QgsFeatureRequest())
    job = {"INPUT": layer, "FIELD": "z", "VARIOGRAM": MODEL, "PIXEL_SIZE": 10, "OUTPUT": raster}
    toolbox.run("ordinarykriging", **job)
    with files_limited_to(20), pytest.raises(QgsProcessingException, match=r"c\.csv. cannot be written"):
        toolbox.run("contours", INPUT=raster, OUTPUT=lines, OUTPUT_BANDS=bands)
    with files_limited_to(8000), pytest.raises(QgsProcessingException, match=r"a\.tif. cannot be written"):
        toolbox.run("ordinarykriging", **job, THRESHOLD=1e6, OUTPUT_PROBABILITY=zeros)
