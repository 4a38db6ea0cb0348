"""A terrain model from any mix of heights."""

from __future__ import annotations

from typing import Any

from ._framework import heights, outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class TerrainModel(Algorithm):
    """Kriging of heights, with creases along any breaklines."""

    ID = "terrain"
    TITLE = "Terrain model"
    GROUP = topics.TERRAIN
    TAGS = ("dem", "dtm", "lidar", "las", "laz", "copc", "point cloud", "breaklines", "elevation", "tin", "bathymetry")
    MAIN = ("INPUT", "FIELD", "POINT_CLOUD", "BREAKLINES", "LINES", "LINES_FIELD", "PIXEL_SIZE", "MASK")
    PAGE = "guide-terrain"
    HELP = (
        "Use this to make a terrain model (DEM) with its error map. It takes any mix of spot heights, a lidar point "
        "cloud, breaklines and contours.\n"
        "Along a breakline, such as the toe of a slope or the bottom of a ditch, the height is kept and the slope may "
        "jump. Of a point cloud, only the ground is used."
    )

    def declare(self) -> None:
        points, *others = heights.spot_heights(
            "Spot heights", "A point layer. It may be blank if other heights are given."
        )
        self.add(parameters.added(points), *others, *heights.terrain(), *parameters.grid(), *parameters.chances())
        self.add(*outputs.map_outputs("Terrain model"))
        self.adopt_automatic_defaults()

    def execute(self, run: Run) -> dict[str, Any]:
        from ._inputs.ground import TerrainSurvey
        from ._maps.kriged import KrigedMap
        from ._pipelines.points_to_raster import points_to_raster

        return points_to_raster(TerrainSurvey(run), KrigedMap)
