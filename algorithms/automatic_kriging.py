"""Automatic kriging: the best map that we know how to make, from a layer and a field."""

from __future__ import annotations

from ._framework import parameters
from ._pipelines.raster_algorithm import RasterKriging


class AutomaticKriging(RasterKriging):
    """Ordinary or universal kriging, with other defaults."""

    ID = "autokriging"
    TITLE = "Automatic kriging"
    GROUP = "Automatic maps"
    TAGS = (*RasterKriging.TAGS, "empirical bayesian", "percentile", "probability", "skewed", "barrier", "fault")
    PAGE = "automatic"
    HELP = (
        "Start here. Choose the layer and the field, and you get a map, its standard error, and a report that says how "
        "far to trust it.\n"
        "It fits the variogram, tries transforms for skewed values, makes the error larger where the ground is hard "
        "to predict, and leaves out what lies far from the points. Each choice is kept only if it predicts your own "
        "points better.\n"
        "Under the advanced parameters you can ask for percentiles or for the chance of passing a limit, and give "
        "rasters that explain the values, or shores and faults that the map must go around."
    )

    def declare(self) -> None:
        self.declare_with(parameters.barriers(), *parameters.drift())
        self.adopt_automatic_defaults()
        for name in ("OUTPUT_ERROR", "OUTPUT_REPORT"):
            self.parameterDefinition(name).setCreateByDefault(True)
