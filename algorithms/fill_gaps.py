"""Filling a raster's NoData cells by kriging."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBand, QgsProcessingParameterRasterLayer

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class FillGaps(Algorithm):
    """Every known cell is a measurement."""

    ID = "fillgaps"
    TITLE = "Fill gaps in a raster"
    GROUP = topics.PREPARING
    TAGS = ("raster", "nodata", "void", "hole", "cloud", "dem", "inpaint", "fill")
    PAGE = "other-methods"
    HELP = (
        "Use this on a raster with empty cells, such as cloud holes or voids in a terrain model. It fills them by "
        "kriging, and the other cells keep their values exactly.\n"
        "Ask for the standard error to see how far off the filled cells may be. It is zero in the others. If some "
        "empty cells should stay empty, such as the sea, fill only the inner gaps or give a mask."
    )

    def declare(self) -> None:
        raster = QgsProcessingParameterRasterLayer("INPUT", "Raster with gaps")
        self.add(parameters.described(raster, "A raster file. Its gaps are the cells that are NoData or NaN."))
        # qgis_process ignores the default of a band that is not optional.
        band = QgsProcessingParameterBand("BAND", "Band", 1, "INPUT", optional=True)
        self.add(parameters.described(band, "The band to fill. Blank: the first."))
        help_text = "Inner gaps are those that do not touch the raster's edge. The others, such as a sea, stay empty."
        self.add(parameters.added(parameters.choice("FILL", "Gaps to fill", ("all", "inner"), help_text, False)))
        self.add(*parameters.model(), parameters.mask("Polygons. Gaps outside them stay empty."))
        self.add(*parameters.drift(), parameters.transform(), *parameters.solving())
        self.add(*parameters.treatment(non_detects=False, bounds=False))
        self.add(
            *outputs.raster_outputs("Filled raster"),
            outputs.report_output(),
            outputs.suspects_output(),
            *outputs.fit_outputs(),
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.fill_gaps import fill_gaps

        return fill_gaps(run)
