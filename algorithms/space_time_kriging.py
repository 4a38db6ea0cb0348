"""Kriging in space and time: a band for each time step."""

from __future__ import annotations

from ._framework import parameters, topics
from ._pipelines.raster_algorithm import RasterKriging


class SpaceTimeKriging(RasterKriging):
    """Time is one more axis, with a range of its own."""

    ID = "spacetimekriging"
    TITLE = "Space-time kriging"
    GROUP = topics.OTHER_MAPS
    TAGS = (*RasterKriging.TAGS, "temporal", "time series", "date", "monitoring", "spatiotemporal")
    REFUSES = (("BARRIERS", "They take points with two coordinates. Map one time or level at a time."),)
    MAIN = ("INPUT", "FIELD", "TIME_FIELD", "TIME_START", "TIME_END", "TIME_STEP", "PIXEL_SIZE", "MASK")
    HELP = (
        "Use this for measurements that each have a place and a time, even if the places change. It makes a raster "
        "with a band for each time step.\n"
        "Every band uses all the measurements, weighed by how far away they are in space and in time. How long a "
        "measurement stays relevant, the time range, is fitted unless you give it.\n"
        "The time field may hold dates, dates with times, dates as text, or plain numbers. With dates, time is "
        "counted in days. Each band is labelled with its time."
    )

    def declare(self) -> None:
        self.declare_with(
            parameters.field("TIME_FIELD", "Time field", "When each point was measured.", optional=False),
            parameters.text(
                "TIME_START",
                "Time of the first band",
                "A date such as 2024-03-05 or 2024-03-05 14:30, or a number if the field holds numbers. Blank: the "
                "earliest measurement.",
            ),
            parameters.text(
                "TIME_END",
                "Time of the last band",
                "A date such as 2024-03-05 or 2024-03-05 14:30, or a number if the field holds numbers. Blank: the "
                "latest measurement.",
            ),
            parameters.text(
                "TIME_STEP",
                "Time between bands",
                "In the field's unit. For dates, in days or with a unit, such as 6 hours or 1 month. Blank: the "
                "measured times if there are at most 30, and else a tenth of the span.",
            ),
            parameters.number(
                "TIME_RANGE",
                "Time range",
                "The time after which values are as good as unrelated, in days for dates: above zero. Blank: fitted.",
                minValue=0.0,
            ),
            parameters.date_order(),
            *parameters.drift(),
        )
