"""Automatic kriging: the best map that we know how to make, from a layer and a field."""

from __future__ import annotations

from ._framework import outputs, parameters
from ._pipelines.raster_algorithm import RasterKriging


class AutomaticKriging(RasterKriging):
    """Ordinary or universal kriging, with other defaults."""

    ID = "autokriging"
    TITLE = "Automatic kriging"
    TAGS = (*RasterKriging.TAGS, "empirical bayesian", "percentile", "probability", "skewed", "barrier", "fault", "idw")
    PAGE = "tutorial"
    HELP = (
        "Use this when you have a point layer and want a map of one of its fields. It is the place to start, and "
        "needs no settings.\n"
        "You get the map, its standard error, and a report that says how far to trust it.\n"
        "It fits the variogram, tries transforms for skewed values, makes the error larger where the ground is hard "
        "to predict, and leaves out what lies far from the points. Each choice is kept only if it predicts your own "
        "points better.\n"
        "Give a threshold to map the probability of exceeding it. Under the advanced parameters you can give rasters "
        "that explain the values (covariates), or shores and faults that the map must go around (barriers)."
    )

    def declare(self) -> None:
        self.declare_with(parameters.barriers(), *parameters.drift())
        self.add(outputs.contours_output(), outputs.map_rmse())
        self.add_lines()
        self.adopt_automatic_defaults()
        for name in ("OUTPUT_ERROR", "OUTPUT_REPORT"):
            self.declared[name].setCreateByDefault(True)
