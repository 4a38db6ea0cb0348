"""Volumes above and below a base, with their intervals."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterRasterLayer,
)

from ._framework import heights, outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.parameters import added, described
from ._framework.run import Run


class Volumes(Algorithm):
    """Block kriging of a terrain or a river bed, less a base."""

    ID = "volumes"
    TITLE = "Volumes, cut and fill"
    GROUP = topics.TERRAIN
    TAGS = ("stockpile", "earthworks", "excavation", "dredging", "quarry", "dem of difference", "change", "lidar")
    MAIN = ("INPUT", "FIELD", "POINT_CLOUD", "BREAKLINES", "ZONES", "BASE_LEVEL", "BASE_RASTER", "BASE_POINTS")
    PAGE = "guide-volumes"
    HELP = (
        "Use this for the volume of a stockpile or a pit, for cut and fill against a design, or for the change between "
        "two surveys. Each polygon gets its volumes above and below the base in cubic metres, with their intervals.\n"
        "Give at most one base. With none, the base is the surface through the heights along each polygon's outline, "
        "so draw that along the toe of the pile."
    )

    def declare(self) -> None:
        points, *others = heights.spot_heights(
            "Spot heights", "A point layer. It may be blank if other heights are given."
        )
        self.add(added(points), *others, *heights.terrain(), *heights.river(), *parameters.grid())
        help_text = "The points are then kriged along and across the channel, as for a river bed."
        self.add(added(parameters.switch("SECTIONS", "The points are a river's cross-sections", help_text)))
        design = QgsProcessingParameterRasterLayer("BASE_RASTER", "Or a design surface as the base", optional=True)
        earlier = parameters.point_layer(
            "BASE_POINTS", "Or an earlier survey as the base", "A point layer, in any CRS."
        )
        field = QgsProcessingParameterField("BASE_FIELD", "Height field of the earlier survey", None, "BASE_POINTS")
        unit = QgsProcessingParameterEnum(
            "HEIGHT_UNIT", "Unit of the heights", ["metres", "feet", "us_feet"], optional=True, usesStaticStrings=True
        )
        self.add(
            parameters.zones("Polygons in any CRS, which may overlap. Blank: the sampled area.")[0],
            parameters.number("BASE_LEVEL", "Level of the base", "A height, in the unit of the other heights."),
            described(design, "A raster of heights, which is taken as exact."),
            added(earlier),
            described(added(field), "Blank: the geometry's Z, or else the field that is named like the height field."),
            described(unit, "Blank: the CRS's vertical unit, or else its horizontal one, or else metres."),
        )
        zones = QgsProcessingParameterFeatureSink(
            "OUTPUT", "Zones with volumes", QgsProcessing.SourceType.TypeVectorPolygon
        )
        self.add(
            described(zones, "The zones with above, below and net in cubic metres, each with its error and interval."),
            outputs.optional_raster("OUTPUT_CHANGE", "Change", "The surface less the base."),
            outputs.optional_raster("OUTPUT_ERROR", "Standard error", "That of the change."),
            outputs.optional_raster(
                "OUTPUT_CLEAR_CHANGE",
                "Change beyond its error",
                "The change where it is more than 1.96 standard errors.",
            ),
            outputs.report_output(),
            outputs.suspects_output(),
            *outputs.fit_outputs(),
        )
        self.adopt_automatic_defaults()
        self.declared["OUTPUT_REPORT"].setCreateByDefault(True)

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.cut_and_fill import cut_and_fill

        return cut_and_fill(run)
