"""Indicator kriging: the probability that the value is above a threshold."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ._framework import parameters, topics
from ._framework.run import Run
from ._pipelines.raster_algorithm import RasterKriging


class IndicatorKriging(RasterKriging):
    """Ordinary kriging of ones and zeros."""

    ID = "indicatorkriging"
    TITLE = "Indicator kriging"
    GROUP = topics.TEXTBOOK
    TAGS = (*RasterKriging.TAGS, "probability", "threshold", "exceedance", "risk")
    HELP = (
        "Use this for the probability that the value is above a threshold, such as a legal limit. It suits values "
        "with extremes that no transform tames.\n"
        "Each point counts as 1 if it is above the threshold and as 0 if not, and those are kriged. So extreme "
        "values do no harm, but the threshold needs a fair number of points on both sides. The variogram is that of "
        "the ones and zeros."
    )

    def declare(self) -> None:
        help_text = "The map gives the probability of a value above this one."
        threshold = parameters.number("THRESHOLD", "Threshold", help_text, advanced=False, optional=False)
        self.declare_with(threshold, transform=False, title="Probability")

    def execute(self, run: Run) -> dict[str, Any]:
        from ..kriging_core import Indicator
        from ._inputs.streamed import survey_of
        from ._maps.kriged import KrigedMap
        from ._pipelines.points_to_raster import points_to_raster

        survey = survey_of(run)
        survey.model = replace(survey.model, transform=Indicator(run.read("Double", "THRESHOLD")))
        return points_to_raster(survey, KrigedMap)
