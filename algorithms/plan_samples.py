"""Where more samples would help most."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterNumber,
)

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class _Waypoints(QgsProcessingParameterFeatureSink):
    """Points that may also be saved as GPX."""

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return [*super().supportedOutputVectorLayerExtensions(), "gpx"]


class PlanSamples(Algorithm):
    """The places that lower the errors of Automatic kriging most, or an even cover for a first survey."""

    ID = "plansamples"
    TITLE = "Where to sample next"
    GROUP = topics.CHECKING
    TAGS = ("sampling design", "monitoring network", "densify", "infill", "survey", "gpx", "plan")
    PAGE = "planning"
    HELP = (
        "Use this before you go back to the field. It finds the places at which more samples would improve the map "
        "most, and numbers them by their use.\n"
        "The goal is the best map, or to settle which ground is above a threshold.\n"
        "For a first survey, leave the points blank and give a mask. For a GPS, save the plan as a GPX file."
    )

    def declare(self) -> None:
        whole = QgsProcessingParameterNumber.Type.Integer
        candidates = "Places to choose from, such as wells. Blank: anywhere in the mask."
        goals = "Either the least mean variance, or the least ground on the wrong side of the threshold."
        distance = "From a new sample to any other. Blank: none."
        points, field = parameters.points()
        points.setHelp("The samples that you have. Blank: a first survey of the mask is planned.")
        self.add(
            parameters.added(points),
            field,
            parameters.number("COUNT", "Number of new samples", "From 1 to 1,000.", False, type=whole, defaultValue=10),
            parameters.added(parameters.choice("GOAL", "Goal", ("map", "limit"), goals, advanced=False)),
            parameters.number("THRESHOLD", "Threshold", "For the second goal, such as a legal limit.", advanced=False),
            parameters.mask("The ground that matters, and that can be sampled. Blank: the sampled area."),
            parameters.added(parameters.point_layer("CANDIDATES", "Candidates", candidates)),
            parameters.number("MIN_DISTANCE", "Least distance, in metres", distance, False, minValue=0.0),
        )
        self.add(*parameters.whole_model())
        plan = _Waypoints("OUTPUT", "Sampling plan", QgsProcessing.SourceType.TypeVectorPoint)
        self.add(parameters.described(plan, "The new samples, with rank, longitude, latitude and error_after."))
        self.add(outputs.report_output(), outputs.suspects_output(), *outputs.fit_outputs())
        self.add(QgsProcessingOutputNumber("ERROR_BEFORE", "The goal's measure now"))
        self.add(QgsProcessingOutputNumber("ERROR_AFTER", "The goal's measure with the new samples"))
        self.adopt_automatic_defaults()
        self.declared["OUTPUT_REPORT"].setCreateByDefault(True)

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.planning import plan_samples

        return plan_samples(run)
