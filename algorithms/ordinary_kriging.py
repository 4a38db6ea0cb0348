"""Ordinary kriging: points to a raster, with an unknown constant mean."""

from __future__ import annotations

from ._framework import parameters, topics
from ._pipelines.raster_algorithm import RasterKriging


class OrdinaryKriging(RasterKriging):
    """The main job."""

    ID = "ordinarykriging"
    TITLE = "Ordinary kriging"
    GROUP = topics.TEXTBOOK
    HELP = (
        "Use this when you need the textbook's method, with no automatic choice but that of the variogram. For the "
        "best map with the least effort, use Automatic kriging.\n"
        "Kriging weighs the points by how alike values are at each distance, which a model called the variogram "
        "describes. The variogram is fitted to your data unless you give it. Every cell uses every point, so the map "
        "has no seams and there is no search radius to choose.\n"
        "Ask for the standard error to see how far off each cell may be, and for the report to check the map.\n"
        "Points without a value are skipped, and repeated measurements at one place are averaged. Distances are "
        "measured in the target CRS, and in metres if that is longitude and latitude."
    )

    def declare(self) -> None:
        self.declare_with(parameters.barriers())
        self.add_lines()
