"""Simple kriging: points to a raster, with a known mean."""

from __future__ import annotations

from ._framework import parameters, topics
from ._pipelines.raster_algorithm import RasterKriging


class SimpleKriging(RasterKriging):
    """Kriging with no drift to estimate."""

    ID = "simplekriging"
    TITLE = "Simple kriging"
    GROUP = topics.TEXTBOOK
    TAGS = (*RasterKriging.TAGS, "known mean", "residuals", "anomaly")
    MAIN = ("INPUT", "FIELD", "MEAN", "PIXEL_SIZE", "PIXEL_UNIT", "MASK", "AREA", "THRESHOLD")
    HELP = (
        "Use this when you already know the mean of the values, as for anomalies or the residuals of a regression. "
        "Far from the points, the map returns to that mean.\n"
        "If you do not know the mean, use ordinary kriging, which estimates it."
    )

    def declare(self) -> None:
        help_text = "The mean of the values over the whole area. With the log transform, their geometric mean."
        self.declare_with(parameters.number("MEAN", "Known mean", help_text, advanced=False, optional=False))
