"""The likeliest class."""

from __future__ import annotations

from types import MappingProxyType
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ._framework import outputs, parameters, topics
from ._framework.algorithm import Algorithm
from ._framework.guessing import likeliest_class_field
from ._framework.run import Run


class ClassKriging(Algorithm):
    """Indicator kriging of each class."""

    ID = "classkriging"
    TITLE = "Class kriging"
    GROUP = topics.OTHER_MAPS
    TAGS = ("categorical", "soil type", "rock", "lithology", "land cover", "probability", "raster")
    GUESSES = MappingProxyType({"FIELD": likeliest_class_field})
    HELP = (
        "Use this to map classes, such as soil or rock types, from points that each have one. The field may hold "
        "text or codes.\n"
        "Each cell gets its likeliest class. Ask for the probabilities too, to see where that is little more than a "
        "guess."
    )

    def declare(self) -> None:
        self.add(
            parameters.points()[0],
            parameters.field("FIELD", "Class field", "Text or codes, of up to 50 classes.", False),
        )
        self.add(*parameters.model(), *parameters.grid(), *parameters.drift(), *parameters.solving())
        self.add(parameters.number("NODATA", "Code to skip", "A code for a missing class, such as -9999. Blank: none."))
        self.add(outputs.raster_outputs("Likeliest class")[0])
        self.add(
            outputs.optional_raster("OUTPUT_PROBABILITY", "Probabilities", "A band for each class. They add up to 1.")
        )
        self.add(
            QgsProcessingOutputNumber("POINTS_USED", "Points used"),
            QgsProcessingOutputNumber("POINTS_SKIPPED", "Points skipped"),
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ._pipelines.classes import krige_classes

        return krige_classes(run)
