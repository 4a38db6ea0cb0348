"""Ordinary kriging: points to a raster, with an unknown constant mean."""

from __future__ import annotations

from typing import Any

from ._shared import parameters
from ._shared.base import Algorithm, Run


class OrdinaryKriging(Algorithm):
    """The main job."""

    ID = "ordinarykriging"
    TITLE = "Ordinary kriging"
    HELP = (
        "Makes a raster from measurements at points. Choose the layer and the field: the rest can stay as it is.\n"
        "Kriging weighs the points by how alike values are at each distance, which a model called the variogram "
        "describes. The variogram is fitted to your data unless you give it. Every cell uses every point, so the map "
        "has no seams and there is no search radius to choose.\n"
        "Points without a value are skipped, and repeated measurements at one place are averaged. Distances are "
        "measured in the target CRS, which must be projected."
    )

    def declare(self) -> None:
        self.add(*parameters.points(), *parameters.model(), *parameters.grid(), *parameters.solving())
        self.add(parameters.raster_output(), *parameters.fit_outputs())

    def execute(self, run: Run) -> dict[str, Any]:
        from ._shared.mapping import krige_to_raster

        return krige_to_raster(run)
