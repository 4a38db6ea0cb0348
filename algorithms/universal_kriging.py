"""Universal kriging: points to a raster, with a trend, covariates or both."""

from __future__ import annotations

from ._framework import parameters, topics
from ._pipelines.raster_algorithm import RasterKriging


class UniversalKriging(RasterKriging):
    """Kriging with a drift, which includes what others call external drift."""

    ID = "universalkriging"
    TITLE = "Universal kriging"
    GROUP = topics.TEXTBOOK
    TAGS = (*RasterKriging.TAGS, "trend", "external drift", "regression", "covariate")
    MAIN = ("INPUT", "FIELD", "TREND", "COVARIATES", "CLASS_COVARIATES", "PIXEL_SIZE", "PIXEL_UNIT", "MASK")
    HELP = (
        "Use this when the mean changes across the area, and you want the textbook's method. That change, called the "
        "drift, can be a trend in the coordinates, or can follow rasters such as elevation.\n"
        "The drift and the local detail are estimated together, and the log gives the drift's coefficients. Where a "
        "covariate has no value, points are skipped and cells stay empty.\n"
        "A trend goes on rising beyond the points, so keep the extent close to them."
    )

    def declare(self) -> None:
        self.declare_with(*parameters.drift(advanced=False), parameters.barriers())
