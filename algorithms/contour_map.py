"""A finished contour map of any raster."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBand,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterRasterLayer,
)

from ._framework import outputs, parameters
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class ContourMap(Algorithm):
    """Lines, bands and arrows, each with its style."""

    ID = "contours"
    TITLE = "Contour map"
    TAGS = ("isolines", "isopleths", "isobaths", "contour lines", "filled contours", "water table", "flow direction")
    PAGE = "guide-water-table"
    HELP = (
        "Use this to turn any raster into a contour map that is ready to print. It makes smooth, labelled lines at "
        "round levels, filled bands with their hectares, and arrows that point downhill.\n"
        "Give the raster's standard error too, and a line is dashed where the data do not fix it. That is where the "
        "error is more than half the interval between the levels."
    )

    def declare(self) -> None:
        kinds = QgsProcessing.SourceType
        band = QgsProcessingParameterBand("BAND", "Band", 1, "INPUT", optional=True)
        error = QgsProcessingParameterRasterLayer("ERROR", "Standard error", optional=True)
        lines = QgsProcessingParameterFeatureSink("OUTPUT", "Contours", kinds.TypeVectorLine)
        self.add(
            parameters.described(QgsProcessingParameterRasterLayer("INPUT", "Map"), "A raster file."),
            parameters.described(band, "Blank: the first."),
            parameters.number(
                "INTERVAL", "Interval", "The step between two levels. Blank: about ten round levels.", False
            ),
            parameters.text("LEVELS", "Or a list of levels", "Such as 1,2,5,10."),
            parameters.described(error, "The map's standard error. Blank: every line is solid."),
            parameters.captions()[0],
            parameters.described(lines, "Lines with level, is_index and is_certain."),
            outputs.optional_layer(
                "OUTPUT_BANDS", "Filled bands", "Polygons with low, high and hectares.", kinds.TypeVectorPolygon
            ),
            outputs.optional_layer(
                "OUTPUT_ARROWS",
                "Arrows downhill",
                "Points with the azimuth downhill, from the grid's north, and the gradient.",
                kinds.TypeVectorPoint,
            ),
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.contour_layers import contour_map

        return contour_map(run)
