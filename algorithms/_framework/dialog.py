"""Processing's own dialog, with the value field already chosen and the report named after it."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingUtils, QgsProject, QgsVectorLayer

_NO_VALUE = re.compile(
    r"(?i)(f|o|g|object|ogc_f|sample_?|station_?)?id|.*_id|cat|no|nr|x|y|lon\w*|lng|lat|latitude|(east|north)ing|year"
)


def likeliest_field(layer: QgsVectorLayer) -> str:
    """Return the first field of numbers that is no id and no coordinate, with real numbers before whole ones."""
    fields = [field for field in layer.fields() if field.isNumeric() and not _NO_VALUE.fullmatch(field.name())]
    return str(min(fields, key=lambda field: "int" in field.typeName().lower()).name()) if fields else ""


def helpful_dialog(algorithm: QgsProcessingAlgorithm, parent: Any) -> Any:
    """Return the dialog, or None where this QGIS builds its dialogs otherwise and will make the plain one."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    dialog = AlgorithmDialog(algorithm.create(), parent=parent)
    wrappers = getattr(dialog.mainWidget(), "wrappers", {})
    if not {"INPUT", "FIELD"} <= wrappers.keys():
        return dialog
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())

    def chosen_layer() -> QgsVectorLayer | None:
        given = wrappers["INPUT"].parameterValue()
        text = given.source.staticValue() if hasattr(given, "source") and not callable(given.source) else given
        layer = QgsProcessingUtils.mapLayerFromString(text, context, False) if isinstance(text, str) else text
        return layer if isinstance(layer, QgsVectorLayer) else None

    def choose_field() -> None:
        layer = chosen_layer()
        if layer and layer.fields().lookupField(str(wrappers["FIELD"].parameterValue() or "")) < 0:
            wrappers["FIELD"].setParameterValue(likeliest_field(layer), context)

    def name_report() -> None:
        if (report := dialog.algorithm().outputDefinition("OUTPUT_REPORT")) and (layer := chosen_layer()):
            report.setDescription(f"{layer.name()}: {wrappers['FIELD'].parameterValue() or 'Z'}, report")

    wrappers["INPUT"].widgetValueHasChanged.connect(choose_field)
    dialog.runButton().pressed.connect(name_report)
    choose_field()
    return dialog
