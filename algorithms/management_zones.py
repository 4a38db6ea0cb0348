"""A map to a few zones of like values."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterVectorDestination,
)

from ._framework import parameters
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class ManagementZones(Algorithm):
    """k-means of a raster's values, without the small patches."""

    ID = "managementzones"
    TITLE = "Management zones"
    TAGS = ("yield", "precision agriculture", "classify", "polygonize", "variable rate", "k-means")
    PAGE = "guide-yield"
    HELP = (
        "Divides a map, such as one of yield, into a few zones of like values. Zone 1 has the lowest.\n"
        "A patch that is too small to manage joins its neighbour. Each zone gets its hectares and its mean."
    )

    def declare(self) -> None:
        self.add(parameters.described(QgsProcessingParameterRasterLayer("INPUT", "Map"), "Its first band is used."))
        whole = QgsProcessingParameterNumber.Type.Integer
        self.add(parameters.number("COUNT", "Number of zones", "From 1 to 20.", False, type=whole, defaultValue=3))
        help_text = "A smaller patch joins its neighbour. Blank: a hundredth of the map."
        self.add(
            parameters.number("MIN_HECTARES", "Least size of a patch, in hectares", help_text, False, minValue=0.0)
        )
        # It is no sink, because the released yield model's output is a file.
        zones = QgsProcessingParameterVectorDestination("OUTPUT", "Zones", QgsProcessing.SourceType.TypeVectorPolygon)
        self.add(parameters.described(zones, "A feature for each zone, with zone, hectares and mean."))

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.management import management_zones

        return management_zones(run)
