"""Write the bundled models. Every step gets all its parameters, as the modeller calls it invalid otherwise."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QPointF

from .private_qgis import CHECKOUT, PrivateQgis

Source = core.QgsProcessingModelChildParameterSource


class Builder:
    """A model whose inputs lie in a row, above a column of its steps."""

    def __init__(self, name: str, about: str) -> None:
        self.model, self._help = core.QgsProcessingModelAlgorithm(name, "Example models"), {"ALG_DESC": about}

    def ask(self, definition: Any, help_text: str) -> Any:
        """Add an input, and return it as a source."""
        definition.setHelp(help_text)
        box = core.QgsProcessingModelParameter(definition.name())
        box.setPosition(QPointF(140 + 230 * len(self.model.parameterComponents()), 60))
        self.model.addModelParameter(definition, box)
        self._help[definition.name()] = help_text
        return Source.fromModelParameter(definition.name())

    def step(self, name: str, algorithm: str, result: str | None = None, **given: Any) -> Any:
        """Add a step, whose OUTPUT may be a ``result`` of the model, and return that output as a source."""
        child, place = core.QgsProcessingModelChildAlgorithm(algorithm), 190 + 100 * len(self.model.childAlgorithms())
        child.setChildId(name)
        child.setDescription(name.capitalize())
        child.setPosition(QPointF(390, place))
        for definition in child.algorithm().parameterDefinitions():
            if not definition.isDestination():
                value = given.get(definition.name(), definition.defaultValue())
                child.addParameterSources(
                    definition.name(), [value if isinstance(value, Source) else Source.fromStaticValue(value)]
                )
        if result:
            output = core.QgsProcessingModelOutput(result, result)
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            output.setPosition(QPointF(650, place + 45))
            child.setModelOutputs({result: output})
        self.model.addChildAlgorithm(child)
        return Source.fromChildOutput(name, "OUTPUT")

    def save(self, name: str) -> None:
        """Write the file."""
        self.model.setHelpContent(self._help)
        self.model.updateDestinationParameters()
        self.model.toFile(str(CHECKOUT / "models" / f"{name}.model3"))


def contours() -> None:
    """Fit, krige and draw contours."""
    model = Builder("Kriged contours", "Fits a variogram, kriges the points with it, and draws the map's contours.")
    kinds = [core.QgsProcessing.SourceType.TypeVectorPoint]
    points = model.ask(core.QgsProcessingParameterFeatureSource("points", "Points", kinds), "The measurements.")
    field = model.ask(core.QgsProcessingParameterField("field", "Value field", None, "points"), "The field to map.")
    real = core.QgsProcessingParameterNumber.Type.Double
    interval = model.ask(
        core.QgsProcessingParameterNumber("interval", "Contour interval", real, 10.0), "In the values' unit."
    )
    model.step("fit", "fastkriging:fitvariogram", INPUT=points, FIELD=field)
    fitted = Source.fromChildOutput("fit", "FITTED_VARIOGRAM")
    raster = model.step("krige", "fastkriging:ordinarykriging", "map", INPUT=points, FIELD=field, VARIOGRAM=fitted)
    model.step("contour", "gdal:contour", "contours", INPUT=raster, INTERVAL=interval, FIELD_NAME="level")
    model.save("kriged_contours")


def zones() -> None:
    """From a harvester's log to management zones."""
    about = (
        "Imports a yield monitor's file, removes its stops and spikes, kriges it, and divides the map into zones of "
        "like yield. Zone 1 yields least. Each zone has its hectares and its mean."
    )
    model = Builder("Yield file to zones", about)
    table = model.ask(core.QgsProcessingParameterFile("file", "Yield file"), "A table with a row for each point.")
    column = model.ask(core.QgsProcessingParameterString("column", "Yield column", "Yield"), "Its name in the header.")
    crs = core.QgsProcessingParameterCrs("crs", "CRS of the coordinates", optional=True)
    number = core.QgsProcessingParameterNumber
    count = number("zone_count", "Number of zones", number.Type.Integer, 3, optional=True, minValue=1, maxValue=20)
    least = number("least_hectares", "Least size of a patch, in hectares", number.Type.Double, optional=True)
    points = model.step(
        "import", "fastkriging:importpoints", INPUT=table, CRS=model.ask(crs, "Blank for longitude and latitude.")
    )
    clean = model.step("clean", "fastkriging:cleanyield", INPUT=points, FIELD=column)
    raster = model.step("krige", "fastkriging:autokriging", "map", INPUT=clean, FIELD=column, MINIMUM=0.0)
    model.step(
        "outline",
        "fastkriging:managementzones",
        "zones",
        INPUT=raster,
        COUNT=model.ask(count, "From 1 to 20."),
        MIN_HECTARES=model.ask(least, "A smaller patch joins its neighbour. Blank: a hundredth of the map."),
    )
    model.save("yield_zones")


def inside_qgis(plugins: str) -> None:
    """Start QGIS with Processing and the plugin, and write them all."""
    app = core.QgsApplication([], False)
    app.initQgis()
    sys.path += [str(Path(app.pkgDataPath(), "python", "plugins")), plugins]
    __import__("processing.core.Processing", fromlist=["Processing"]).Processing.initialize()
    plugin = __import__("fast_kriging").classFactory(None)
    plugin.initProcessing()
    contours()
    zones()


if __name__ == "__main__" and sys.argv[1:]:
    inside_qgis(sys.argv[1])
elif __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        qgis = PrivateQgis(Path(folder))
        subprocess.run([sys.executable, "-m", "scripts.models", qgis.plugins], env=qgis.environment, check=False)
