"""A river's bed from its cross-sections."""

from __future__ import annotations

from typing import Any

from ._framework import heights, outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class RiverBed(Algorithm):
    """Kriging along and across the channel."""

    ID = "riverbed"
    TITLE = "River bed from cross-sections"
    GROUP = topics.TERRAIN
    TAGS = ("bathymetry", "channel", "soundings", "transects", "thalweg", "hydraulic model", "dem")
    MAIN = ("INPUT", "FIELD", "CENTRELINE", "BANKS", "PIXEL_SIZE")
    PAGE = "guide-river"
    HELP = (
        "Use this for a river or a canal that was surveyed in cross-sections or in a zigzag. It follows the channel "
        "round its bends, so the deep line runs on from one section to the next.\n"
        "The soundings alone will do. The banks make the map better where the width changes. Map one channel at a time."
    )

    def declare(self) -> None:
        self.add(*heights.spot_heights("Soundings", "A point layer with the cross-sections, in any order."))
        self.add(*heights.river(), *parameters.grid(), *parameters.chances(), *outputs.map_outputs("River bed"))
        self.adopt_automatic_defaults()

    def execute(self, run: Run) -> dict[str, Any]:
        from ._inputs.ground import RiverSurvey
        from ._maps.kriged import KrigedMap
        from ._pipelines.points_to_raster import points_to_raster

        return points_to_raster(RiverSurvey(run), KrigedMap)
