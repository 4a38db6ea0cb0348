"""Every format that the dialog offers works."""

import re
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingOutputLayerDefinition, QgsRasterLayer, QgsVectorLayer
from survey import MODEL, POINTS, QUICK, VALUES, memory_layer

from scripts.layers import Raster


@pytest.fixture
def provider(qgis_app):
    return qgis_app.processingRegistry().providerById("fastkriging")


@pytest.mark.parametrize("is_masked", [False, True])
def test_every_raster_format_gives_the_same_cells_at_the_same_place(toolbox, provider, is_masked):
    mask = memory_layer("Polygon?crs=EPSG:32633", [("POLYGON((5e5 52e5,501e3 52e5,5e5 52008e2,5e5 52e5))", 0)])
    layer, settings, failures = toolbox.layer(POINTS, VALUES), {**QUICK, "MASK": mask if is_masked else None}, {}
    wanted = toolbox.krige(layer, **settings)
    for extension in provider.supportedOutputRasterLayerExtensions():
        try:
            path = toolbox.run(
                "ordinarykriging", INPUT=layer, FIELD="z", OUTPUT=str(toolbox.path(f".{extension}")), **settings
            )["OUTPUT"]
            assert QgsRasterLayer(path).isValid()
            found, known = Raster(path), np.isfinite(wanted.values.ravel())
            np.testing.assert_allclose(found.at(wanted.centres()[known]), wanted.values.ravel()[known], rtol=1e-6)
            shown = (found.file.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0) & np.isfinite(found.values)
            assert shown.sum() == known.sum()
        except Exception as error:
            failures[extension] = repr(error)[-200:]
    assert failures == {}, "\n".join(map(str, failures.items()))
    assert {"tif", "asc", "xyz", "gpkg", "sdat", "nc"} <= set(provider.supportedOutputRasterLayerExtensions())


def test_every_vector_format_holds_the_predictions(toolbox, provider):
    job, failures = {"INPUT": toolbox.layer(POINTS[:20], VALUES[:20]), "FIELD": "z", "VARIOGRAM": MODEL}, {}
    wanted = [row["residual"] for row in toolbox.run("crossvalidate", OUTPUT="memory:", **job)["OUTPUT"].getFeatures()]
    for extension in provider.supportedOutputVectorLayerExtensions():
        try:
            path = toolbox.run("crossvalidate", OUTPUT=str(toolbox.path(f".{extension}")), **job)["OUTPUT"]
            if extension == "sql":  # a script for PostgreSQL, which nothing here reads
                assert Path(path).read_text().count("INSERT INTO") == 20
                continue
            if extension == "kml" and not gdal.GetDriverByName("LIBKML"):  # GDAL's own reader skips the fields
                found = list(map(float, re.findall('<SimpleData name="residual">(.*?)<', Path(path).read_text())))
            else:
                found = [float(row["residual"]) for row in QgsVectorLayer(path).getFeatures()]
            np.testing.assert_allclose(sorted(found), sorted(wanted), atol=1e-9)
        except Exception as error:
            failures[extension] = repr(error)[-200:]
    assert failures == {}, "\n".join(map(str, failures.items()))


def test_a_sinks_options_are_kept(toolbox):
    job = {"INPUT": toolbox.layer(POINTS, VALUES, name=["Łódź"] * 150), "FIELD": "z", "VARIOGRAM": MODEL}
    paths = toolbox.path(".gpkg"), toolbox.path(".shp")
    for path, options in zip(paths, ({"layerName": "checked wells"}, {"fileEncoding": "windows-1250"})):
        sink = QgsProcessingOutputLayerDefinition(str(path))
        sink.createOptions = options
        toolbox.run("crossvalidate", OUTPUT=sink, **job)
    assert QgsVectorLayer(f"{paths[0]}|layername=checked wells").featureCount() == 150
    assert "Łódź".encode("cp1250") in paths[1].with_suffix(".dbf").read_bytes()


def test_qgis_4_is_offered_the_same_formats_with_their_drivers(provider):
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert [extension for _, extension in pairs] == provider.supportedOutputRasterLayerExtensions()
    assert pairs[0] == ("GTiff", "tif") and all(gdal.GetDriverByName(driver) for driver, _ in pairs)


def test_every_raster_format_keeps_the_classes_and_their_empty_cells(toolbox, provider):
    mask = memory_layer("Polygon?crs=EPSG:32633", [("POLYGON((5e5 52e5,501e3 52e5,5e5 52008e2,5e5 52e5))", 0)])
    layer = toolbox.layer(POINTS, np.where(VALUES > 10, "clay", "sand").tolist())
    settings = {**QUICK, "MASK": mask, "algorithm": "classkriging"}
    wanted = toolbox.krige(layer, **settings)
    known, failures = wanted.values.ravel() < 255, {}
    for extension in provider.supportedOutputRasterLayerExtensions():
        try:
            found = toolbox.krige(layer, OUTPUT=str(toolbox.path(f".{extension}")), **settings)
            np.testing.assert_array_equal(found.at(wanted.centres()[known]), wanted.values.ravel()[known])
            shown = (found.file.GetRasterBand(1).GetMaskBand().ReadAsArray() > 0) & np.isfinite(found.values)
            assert shown.sum() == known.sum()
        except Exception as error:
            failures[extension] = repr(error)[-200:]
    assert failures == {}, "\n".join(map(str, failures.items()))
    assert [path.name for path in toolbox.folder.iterdir() if not path.name.startswith("file")] == []


def test_a_format_that_gdal_gets_wrong_is_refused_before_the_solve(toolbox, monkeypatch):
    monkeypatch.setattr("fast_kriging.algorithms._outputs.rasters.convert", lambda *_: False)
    message = toolbox.refusal(toolbox.layer(POINTS, VALUES), OUTPUT=str(toolbox.path(".img")))
    assert "faithfully" in message and not any("variogram" in line for line in toolbox.log.lines)
