"""Kriging in three dimensions: a band for each level."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSink, QgsProcessingParameterRasterLayer

from ._framework import parameters, topics
from ._pipelines.raster_algorithm import RasterKriging


class Kriging3D(RasterKriging):
    """Depth or height is one more axis, with a range of its own."""

    ID = "kriging3d"
    TITLE = "3D kriging"
    GROUP = topics.OTHER_MAPS
    TAGS = (*RasterKriging.TAGS, "borehole", "sounding", "depth", "volume", "voxel", "layers")
    REFUSES = (("BARRIERS", "They take points with two coordinates. Map one time or level at a time."),)
    MAIN = ("INPUT", "FIELD", "Z_FIELD", "Z_TO_FIELD", "LENGTH_FIELD", "SURFACE", "PIXEL_SIZE", "Z_STEP")
    PAGE = "guide-ore"
    HELP = (
        "Use this for boreholes, soundings or any points in 3D. It makes a raster with a band for each depth or "
        "height.\n"
        "Values usually change much faster downwards than sideways, so that axis has a range of its own, which is "
        "fitted unless you give it. Each band is labelled with its level."
    )

    def declare(self) -> None:
        step = "Blank: the measured levels if there are at most 30, and else a tenth of the span."
        self.declare_with(
            parameters.field("Z_FIELD", "Depth or height field", "Each point's level. Blank: the geometry's Z."),
            parameters.field(
                "Z_TO_FIELD",
                "Field of the other end",
                "For samples that reach between two levels. Blank: they are points.",
            ),
            parameters.field(
                "LENGTH_FIELD",
                "Field of the samples' lengths",
                "Each counts by its length. Blank: that between its two levels, or all alike.",
            ),
            parameters.described(
                QgsProcessingParameterRasterLayer("SURFACE", "Ground surface", optional=True),
                "A raster of the ground's height. Blocks above it are left empty.",
            ),
            parameters.number("Z_START", "Level of the first band", "Blank: the least measured.", advanced=False),
            parameters.number("Z_END", "Level of the last band", "Blank: the greatest measured.", advanced=False),
            parameters.number("Z_STEP", "Step between bands", step, advanced=False),
            parameters.number(
                "Z_RANGE",
                "Vertical range",
                "The difference in level at which values are as good as unrelated: above zero. Blank: fitted.",
                minValue=0.0,
            ),
            *parameters.drift(),
        )
        kind = QgsProcessing.SourceType.TypeVectorPoint
        cells = QgsProcessingParameterFeatureSink("OUTPUT_CELLS", "Blocks", kind, None, True, False)
        self.add(
            parameters.described(cells, "A 3D point for each mapped block, with its volume, prediction and error.")
        )
        self.open_with_automatic_settings()
