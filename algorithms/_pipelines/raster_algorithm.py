"""What the algorithms that make a raster have in common."""

from __future__ import annotations

from typing import Any

from .._framework import outputs, parameters
from .._framework.algorithm import Algorithm
from .._framework.run import Run


class RasterKriging(Algorithm):
    """Points to a raster. The kinds of kriging differ only in the parameters that they add."""

    TAGS: tuple[str, ...] = ("raster", "grid", "surface", "map", "error", "uncertainty")

    def declare_with(self, *own: Any, transform: bool = True, block: bool = True, title: str = "Prediction") -> None:
        """Add the shared parameters around the algorithm's own."""
        self.add(*parameters.points(), *own, *parameters.model(), *parameters.grid())
        if transform:
            self.add(parameters.transform(), parameters.period())
        if block:
            self.add(parameters.block())
        self.add(parameters.exact(), *parameters.solving())
        if transform:
            self.add(parameters.error_model(), *parameters.error_fields(), *parameters.chances())
        self.add(parameters.scheduler())
        self.add(*parameters.treatment(bounds=transform))
        self.add(
            *outputs.raster_outputs(title),
            *outputs.chance_outputs() * transform,
            outputs.report_output(),
            outputs.suspects_output(),
            *outputs.fit_outputs(),
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from .._inputs.streamed import survey_of
        from .._maps.kriged import KrigedMap
        from .points_to_raster import points_to_raster

        return points_to_raster(survey_of(run), KrigedMap)
