"""Cokriging: a map of one variable, with the help of others."""

from __future__ import annotations

from typing import Any

from ._framework import parameters, topics
from ._framework.run import Run
from ._pipelines.raster_algorithm import RasterKriging


class Cokriging(RasterKriging):
    """Ordinary cokriging, with a linear model of coregionalisation."""

    ID = "cokriging"
    TITLE = "Cokriging"
    GROUP = topics.TEXTBOOK
    TAGS = (*RasterKriging.TAGS, "secondary", "multivariate", "fusion", "auxiliary")
    REFUSES = (("BARRIERS", "Leave them out, or give the secondaries to another algorithm as COVARIATES."),)
    MAIN = (
        "INPUT",
        "FIELD",
        "SECONDARY_FIELDS",
        "SECONDARY",
        "SECONDARY_FIELD",
        "SECONDARY_RASTER",
        "PIXEL_SIZE",
        "MASK",
    )
    HELP = (
        "Use this when your value is expensive to measure, and a cheap one that follows it is known at more places. "
        "The other variables may be fields, another point layer, or a raster.\n"
        "It helps where the other variables were measured at more places, and follow the value. How they follow it "
        "is fitted for you, and one that does not is ignored. The report says what was gained over kriging alone.\n"
        "For skewed values, set the transform to auto."
    )

    def declare(self) -> None:
        self.declare_with(*parameters.secondaries(advanced=False), *parameters.drift())
        parameters.added(self.declared["BLOCK"])

    def execute(self, run: Run) -> dict[str, Any]:
        from ..kriging_core import KrigingError

        if not any(map(run.given, ("SECONDARY_FIELDS", "SECONDARY", "SECONDARY_RASTER"))):
            raise KrigingError(
                "Cokriging needs another variable. Give SECONDARY_FIELDS, SECONDARY or SECONDARY_RASTER."
            )
        return super().execute(run)
