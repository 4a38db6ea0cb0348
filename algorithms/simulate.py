"""Conditional simulation."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
)

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class Simulate(Algorithm):
    """Realisations, and what they say of whole areas."""

    ID = "simulate"
    TITLE = "Simulate, and sum over zones"
    GROUP = topics.AREAS
    TAGS = ("simulation", "realisations", "monte carlo", "volume", "tonnage", "area", "risk", "uncertainty")
    REFUSES = (("BLOCK", "Simulate smaller cells, and give the blocks as ZONES."),)
    MAIN = ("INPUT", "FIELD", "REALISATIONS", "ZONES", "THRESHOLD", "PIXEL_SIZE", "PIXEL_UNIT", "MASK")
    HELP = (
        "Use this when another model, such as one of flow, needs maps that are as rough as the ground. It makes "
        "many, and each agrees with the points.\n"
        "For the mean, the total or the area above a threshold of each zone, 'Means and totals for areas' is quicker "
        "and more exact."
    )

    def declare(self) -> None:
        whole, polygons = QgsProcessingParameterNumber.Type.Integer, QgsProcessing.SourceType.TypeVectorPolygon
        self.add(
            *parameters.points(),
            parameters.number(
                "REALISATIONS", "Number of realisations", "From 1.", False, type=whole, defaultValue=20, minValue=1
            ),
            *parameters.zones("Polygons in any CRS, which may overlap. The map covers them. Blank: the whole map."),
            parameters.number(
                "SEED", "Seed", "The same seed gives the same realisations.", type=whole, defaultValue=0, minValue=0
            ),
        )
        self.add(
            *parameters.model(),
            *parameters.grid(),
            *parameters.drift(),
            parameters.transform(),
            *parameters.error_fields(),
        )
        self.add(parameters.error_model(), parameters.tolerance(), parameters.scheduler(), *parameters.treatment())
        self.add(parameters.barriers(), *parameters.secondaries())
        raster = QgsProcessingParameterRasterDestination("OUTPUT", "Realisations", optional=True)
        answers = QgsProcessingParameterFeatureSink("OUTPUT_ZONES", "Zones with answers", polygons, None, True)
        self.add(parameters.described(raster, "A band for each realisation."))
        self.add(
            parameters.described(
                answers, "Each zone's mean, total and area above the threshold, with their percentiles."
            )
        )
        self.add(outputs.report_output(), outputs.suspects_output(), *outputs.fit_outputs())
        self.open_with_automatic_settings()

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.simulation import simulate

        return simulate(run)
