import json

import numpy as np
import oracle
from osgeo import ogr
from survey import MODEL, POINTS, VALUES, to_degrees

from scripts.layers import Raster
from scripts.private_qgis import CHECKOUT


def test_a_saved_model_chains_kriging_into_contours(toolbox, command_line):
    from qgis.core import (
        QgsProcessingModelAlgorithm,
        QgsProcessingModelChildAlgorithm,
        QgsProcessingModelOutput,
        QgsProcessingModelParameter,
        QgsProcessingParameterFeatureSource,
    )
    from qgis.core import QgsProcessingModelChildParameterSource as Source

    model = QgsProcessingModelAlgorithm("contours", "tests")
    model.addModelParameter(QgsProcessingParameterFeatureSource("points"), QgsProcessingModelParameter("points"))
    kriging = QgsProcessingModelChildAlgorithm("fastkriging:ordinarykriging")
    kriging.setChildId("kriging")
    kriging.addParameterSources("INPUT", [Source.fromModelParameter("points")])
    settings = {"FIELD": "z", "MODEL": "exponential", "NUGGET": 0.05, "SILL": 1, "RANGE": 400, "RATIO": 1}
    for name, value in {**settings, "AZIMUTH": None, "PIXEL_SIZE": 4}.items():
        kriging.addParameterSources(name, [Source.fromStaticValue(value)])
    contours = QgsProcessingModelChildAlgorithm("gdal:contour")
    contours.setChildId("contours")
    contours.addParameterSources("INPUT", [Source.fromChildOutput("kriging", "OUTPUT")])
    for name, value in {"INTERVAL": 0.5, "BAND": 1, "FIELD_NAME": "level"}.items():
        contours.addParameterSources(name, [Source.fromStaticValue(value)])
    output = QgsProcessingModelOutput("lines")
    output.setChildId("contours")
    output.setChildOutputName("OUTPUT")
    contours.setModelOutputs({"lines": output})
    model.addChildAlgorithm(kriging)
    model.addChildAlgorithm(contours)
    model.updateDestinationParameters()
    saved, lines = str(toolbox.path(".model3")), toolbox.path(".gpkg")
    assert model.toFile(saved)

    destination = model.destinationParameterDefinitions()[0].name()
    command_line.run(saved, points=toolbox.layer(POINTS, VALUES), **{destination: lines})

    file = ogr.Open(str(lines))
    middles = [(line["level"], *line.geometry().GetPoint_2D(line.geometry().GetPointCount() // 2)) for line in file[0]]
    levels, places = np.array(middles)[:, 0], np.array(middles)[:, 1:]
    assert len(set(levels)) >= 5
    assert np.median(np.abs(oracle.krige(MODEL, POINTS, VALUES, places) - levels)) < 0.01


def model_in(path):
    from qgis.core import QgsProcessingModelAlgorithm

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    return model


def test_the_shipped_models_are_valid_and_in_the_toolbox(qgis_app):
    for name in ("Kriged contours", "Yield file to zones"):
        assert qgis_app.processingRegistry().algorithmById(f"fastkriging:{name}").validate() == (True, [])


def test_models_that_were_saved_with_a_release_are_valid_and_run(toolbox):
    import processing
    from qgis.core import QgsProcessingModelChildParameterSource as Source

    for record in CHECKOUT.glob("test/released/*.json"):
        model, released = model_in(record.with_name(f"{record.stem}-contours.model3")), json.loads(record.read_text())
        model.removeChildAlgorithm("contour")
        for name in model.childAlgorithms():  # the modeller saves every parameter that it knows
            child = model.childAlgorithm(name)
            for key, was in released["algorithms"][child.algorithm().name()]["parameters"].items():
                if key not in child.parameterSources() and not key.startswith("OUTPUT"):
                    child.addParameterSources(key, [Source.fromStaticValue(was["default"])])
        assert model.validate() == (True, [])
        layer, output = toolbox.layer(POINTS, VALUES), str(toolbox.path(".tif"))
        processing.run(model, {"points": layer, "field": "z", "interval": 1, "krige:map": output})
        np.testing.assert_array_equal(Raster(output).values, toolbox.krige(layer).values)


def test_a_yield_file_becomes_three_zones(toolbox, command_line):
    table, zones, east = toolbox.path(".csv"), toolbox.path(".gpkg"), POINTS[:, 0] - 500_000
    rows = np.column_stack([to_degrees(POINTS), np.append(-9, east[1:] / 100 + 0.05 * VALUES[1:])])
    np.savetxt(table, rows, delimiter=",", header="Lon,Lat,Yield", comments="")
    outputs = {"krige:map": toolbox.path(".tif"), "outline:zones": zones}
    command_line.run("fastkriging:Yield file to zones", file=table, column="Yield", **outputs)
    file = ogr.Open(str(zones))
    assert [zone for _, zone in sorted((part.geometry().Centroid().GetX(), part["zone"]) for part in file[0])] == [
        1,
        2,
        3,
    ]


def test_the_shipped_model_goes_from_fit_to_contours(toolbox, command_line):
    layer, outputs = (
        toolbox.layer(POINTS, VALUES),
        {"krige:map": toolbox.path(".tif"), "contour:contours": toolbox.path(".gpkg")},
    )
    command_line.run(
        str(CHECKOUT / "models" / "kriged_contours.model3"), points=layer, field="z", interval=0.5, **outputs
    )
    np.testing.assert_array_equal(Raster(outputs["krige:map"]).values, toolbox.krige(layer).values)
    file = ogr.Open(str(outputs["contour:contours"]))
    assert {line["level"] for line in file[0]} >= {9.5, 10, 10.5}
