"""The thin-plate spline: points to the surface that bends least."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class Spline(Algorithm):
    """Minimum curvature, as a radial basis function or by multigrid."""

    ID = "spline"
    TITLE = "Thin-plate spline"
    GROUP = topics.OTHER_MAPS
    TAGS = ("raster", "grid", "surface", "minimum curvature", "radial basis function", "rbf", "tps", "multigrid", "dem")
    PAGE = "other-methods"
    HELP = (
        "Use this for a smooth surface that was measured precisely, such as a water table. It makes the raster that "
        "bends least while passing through the points.\n"
        "With noisy values it overshoots between close points. Raise the smoothing, or use kriging, which finds the "
        "right amount for you and gives a more trustworthy error map."
    )

    def declare(self) -> None:
        smoothing = parameters.number(
            "SMOOTHING",
            "Smoothing",
            "0 passes through every point. More gives a stiffer sheet, and in the end a plane. It is in squared map "
            "units, or square metres for degrees: the square of the points' spacing smooths mildly.",
            advanced=False,
            defaultValue=0.0,
            minValue=0.0,
        )
        method = parameters.choice(
            "METHOD",
            "Method",
            ("auto", "dual", "multigrid"),
            "dual is the exact spline, and is what auto takes. multigrid solves the same equation on the raster's "
            "cells, and averages what is finer than those.",
        )
        self.add(
            *parameters.points(), smoothing, *parameters.grid(), method, parameters.tolerance(), parameters.scheduler()
        )
        self.add(*parameters.treatment(), parameters.barriers())
        self.add_lines()
        self.add(*outputs.raster_outputs("Spline"), outputs.report_output(), outputs.suspects_output())
        self.add(QgsProcessingOutputNumber("SMOOTHING_USED", "Smoothing used"))
        self.add(
            *(output for output in outputs.fit_outputs() if output.name() not in ("FITTED_VARIOGRAM", "COEFFICIENTS"))
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ._inputs.settings import tolerance_of
        from ._inputs.survey import PointSurvey
        from ._maps.spline import SplineMap
        from ._pipelines.points_to_raster import points_to_raster

        return points_to_raster(PointSurvey(run, tolerance_of(run)), SplineMap)
