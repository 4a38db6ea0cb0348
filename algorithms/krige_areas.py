"""Means, totals and areas above a threshold, for polygons."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputNumber, QgsProcessingParameterFeatureSink

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class KrigeAreas(Algorithm):
    """Block kriging of each polygon, with the model of Automatic kriging."""

    ID = "krigeareas"
    TITLE = "Means and totals for areas"
    GROUP = topics.AREAS
    TAGS = ("zonal statistics", "block kriging", "polygon", "hectares", "volume", "total", "catchment", "threshold")
    PAGE = "guide-threshold"
    HELP = (
        "Use this when you need a number for each polygon, such as a mean, a total or the hectares above a limit. "
        "Each answer comes with its interval.\n"
        "Choose the points, the field and the zones. Without zones, the answer is for the whole sampled area. The "
        "model is chosen as in Automatic kriging.\n"
        "For a series, such as daily rain in catchments, give the field of dates or several value fields."
    )

    def declare(self) -> None:
        self.add(
            *parameters.points(),
            *parameters.zones("Polygons in any CRS, which may overlap. Blank: the sampled area."),
            *parameters.series(),
        )
        self.add(*parameters.whole_model(), parameters.date_order())
        zones = QgsProcessingParameterFeatureSink(
            "OUTPUT", "Zones with answers", QgsProcessing.SourceType.TypeVectorPolygon
        )
        self.add(parameters.described(zones, "The zones with their own fields, and their answers."))
        self.add(outputs.report_output(), outputs.suspects_output(), *outputs.fit_outputs())
        self.add(QgsProcessingOutputNumber("MAPS_FAILED", "Maps of a series that failed"))
        self.add_lines()
        self.adopt_automatic_defaults()
        self.declared["OUTPUT_REPORT"].setCreateByDefault(True)

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.areas import krige_areas

        return krige_areas(run)
