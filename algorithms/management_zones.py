"""A map to a few zones of like values."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterVectorDestination,
)

from ._framework import parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class _Shapefile(QgsProcessingParameterVectorDestination):
    """A layer whose temporary file is a shapefile too."""

    def defaultFileExtension(self) -> str:
        return "shp"

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["shp"]

    def clone(self) -> _Shapefile:
        return _Shapefile(self)


class ManagementZones(Algorithm):
    """k-means of a raster's values, without the small patches."""

    ID = "managementzones"
    TITLE = "Management zones"
    GROUP = topics.AREAS
    TAGS = ("yield", "precision agriculture", "classify", "polygonize", "variable rate", "k-means")
    PAGE = "guide-yield"
    HELP = (
        "Use this to divide a map, such as one of yield, into a few zones that are each farmed in their own way. "
        "With rates, it also writes a prescription for the machine.\n"
        "A patch that is too small to manage joins its neighbour. Each zone gets its hectares and its mean."
    )

    def declare(self) -> None:
        self.add(parameters.described(QgsProcessingParameterRasterLayer("INPUT", "Map"), "A raster file."))
        bands = QgsProcessingParameterBand(
            "BANDS", "Bands to combine", None, "INPUT", optional=True, allowMultiple=True
        )
        self.add(
            parameters.described(bands, "Such as several years. Each is scaled by its own mean. Blank: the first.")
        )
        whole = QgsProcessingParameterNumber.Type.Integer
        self.add(parameters.number("COUNT", "Number of zones", "From 1 to 20.", False, type=whole, defaultValue=3))
        help_text = "A smaller patch joins its neighbour. Blank: a hundredth of the map."
        self.add(
            parameters.number("MIN_HECTARES", "Least size of a patch, in hectares", help_text, False, minValue=0.0)
        )
        self.add(
            parameters.number(
                "MIN_WIDTH", "Least width, in metres", "Such as that of the boom. Blank: none.", False, minValue=0.0
            ),
            parameters.mask("The field's boundary. Blank: the edge of the map."),
            parameters.text(
                "RATES", "Rates per hectare", "One for each zone, the lowest zone first, such as 120,150,180."
            ),
        )
        # It is no sink, because the released yield model's output is a file.
        zones = QgsProcessingParameterVectorDestination("OUTPUT", "Zones", QgsProcessing.SourceType.TypeVectorPolygon)
        self.add(parameters.described(zones, "A feature for each zone, with zone, hectares and mean."))
        help_text = "A shapefile in WGS 84 with the field rate, for a machine's terminal. It needs the rates."
        self.add(
            parameters.described(
                _Shapefile("OUTPUT_PRESCRIPTION", "Prescription", zones.dataType(), None, True, False), help_text
            )
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.management import management_zones

        return management_zones(run)
