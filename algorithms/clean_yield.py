"""A harvester's log without its stops and spikes."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.run import Run


class CleanYield(Algorithm):
    """Leaves out the rows that tell about the machine and not about the crop."""

    ID = "cleanyield"
    TITLE = "Clean yield data"
    GROUP = topics.PREPARING
    TAGS = ("harvester", "yield monitor", "combine", "precision agriculture", "outliers", "filter")
    PAGE = "guide-yield"
    HELP = (
        "Use this on a yield monitor's log before you map it. It removes yields of zero or less, points where the "
        "machine had slowed or stopped, and spikes.\n"
        "Stops can only be found if the points are in the order in which they were logged."
    )

    def declare(self) -> None:
        self.add(parameters.points()[0], parameters.field("FIELD", "Yield field", "The yield at each point.", False))
        help_text = "Which harvester logged each row. Their yields are then levelled against each other. Blank: one."
        self.add(parameters.field("MACHINE_FIELD", "Machine field", help_text))
        self.add(outputs.layer_output("Clean points", "The points that were kept, with all their fields."))
        self.add(QgsProcessingOutputNumber("POINTS_USED", "Points kept"))
        self.add(QgsProcessingOutputNumber("POINTS_SKIPPED", "Points removed"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.harvest import clean_yield

        return clean_yield(run)
