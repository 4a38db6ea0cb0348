"""Many maps in one run."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
)

from ._framework import outputs, parameters
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class KrigeSeries(Algorithm):
    """Automatic kriging of each field or group, on one grid."""

    ID = "krigeseries"
    TITLE = "Krige a series"
    TAGS = ("batch", "many fields", "dates", "daily", "bands", "raster")
    PAGE = "guide-rain"
    HELP = (
        "Use this when you have several fields, or one field on many dates, and want a map of each. It can also fill "
        "the gaps in the stations' records.\n"
        "Each map gets its own model, as in Automatic kriging. One that fails is left empty, and the others are "
        "made. The table of scores says how good each is."
    )

    def declare(self) -> None:
        self.add(*parameters.points(), *parameters.series())
        self.add(
            *parameters.model(), *parameters.grid(), *parameters.drift(), parameters.transform(), parameters.block()
        )
        self.add(parameters.error_model(), *parameters.error_fields(), *parameters.solving(), *parameters.treatment())
        scores = QgsProcessingParameterFeatureSink(
            "OUTPUT_SCORES", "Scores", QgsProcessing.SourceType.TypeVector, None, True
        )
        parts = "If the value fields are parts of a whole, such as sand, silt and clay of 100. Blank: separate maps."
        self.add(parameters.number("TOTAL", "Total of the parts", parts, minValue=0.0), parameters.period())
        self.add(parameters.date_order(), *outputs.raster_outputs("Predictions"))
        self.add(
            parameters.described(scores, "A row for each map, with its model and its validation, or why it failed.")
        )
        help_text = "A point for each station and map, measured or filled, with its standard error and is_suspect."
        kind = QgsProcessing.SourceType.TypeVectorPoint
        self.add(outputs.optional_layer("OUTPUT_RECORDS", "Records with their gaps filled", help_text, kind))
        self.add(outputs.report_output(), QgsProcessingOutputNumber("MAPS_FAILED", "Maps that failed"))
        self.adopt_automatic_defaults()

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.series import krige_series

        return krige_series(run)
