"""What QGIS's dialogs, batches and models hand over, as the plain values that a script would give.

Each way in has its own blank. The batch table gives an output definition with no path, the modeller a list with one
empty text, and an expression NULL. All of them mean that the parameter was left out.
"""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProperty,
    QgsRectangle,
)


def plain_values(
    algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """Return the parameters that have a value, with expressions evaluated and lists rid of their blanks."""
    values = {}
    for name, given in parameters.items():
        value = _plain(given, algorithm.parameterDefinition(name), context)
        if not is_blank(value, context):
            values[name] = value
    return values


def with_temporary_outputs(algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any]) -> dict[str, Any]:
    """Return the values with a temporary place for each output that cannot be skipped, and has none."""
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    needed = [one.name() for one in algorithm.destinationParameterDefinitions() if not one.flags() & optional]
    return {**dict.fromkeys(needed, QgsProcessing.TEMPORARY_OUTPUT), **values}


def first_misread(
    algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext
) -> QgsProcessingParameterDefinition | None:
    """Return the first choice or number whose value is none. QGIS would read it as the default, or as zero."""
    for definition in algorithm.parameterDefinitions():
        kind, name = definition.type(), definition.name()
        if name not in values or kind not in ("enum", "number", "band"):
            continue
        given = values[name] if kind == "band" and isinstance(values[name], list) else [values[name]]
        is_readable = kind == "enum" or all(map(_is_number, given))
        if not (is_readable and definition.checkValueIsAcceptable(values[name], context)):
            return definition
    return None


def _is_number(value: Any) -> bool:
    """QGIS's own check passes any text for a number that may be left blank."""
    try:
        float(value)
    except (TypeError, ValueError):
        return False
    return True


def is_blank(value: Any, context: QgsProcessingContext) -> bool:
    """Return whether a value stands for no value."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        return is_blank(evaluated(value.sink, context), context)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        return is_blank(evaluated(value.source, context), context)
    if isinstance(value, str):
        return not value.strip()
    if isinstance(value, list):
        return not value
    if isinstance(value, float):
        return math.isnan(value)
    if isinstance(value, QgsCoordinateReferenceSystem):
        return not value.isValid()
    if isinstance(value, QgsRectangle):
        return bool(value.isNull())
    return value is None or (isinstance(value, type(NULL)) and value == NULL)


def evaluated(value: Any, context: QgsProcessingContext) -> Any:
    """Return what a data-defined value comes to, and any other as it is."""
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def _plain(given: Any, definition: QgsProcessingParameterDefinition | None, context: QgsProcessingContext) -> Any:
    value = evaluated(given, context)
    if definition is not None and definition.type() == "band" and definition.allowMultiple():
        value = re.findall(r"[^,;\s\[\]']+", "" if is_blank(value, context) else str(value).replace("None", ""))
        return [int(word) if word.isdecimal() else word for word in value]
    if not isinstance(value, (list, tuple)):
        return value
    items = []
    for item in value:
        plain = _plain(item, None, context)
        items += plain if isinstance(plain, list) else [plain]
    items = [item for item in items if not is_blank(item, context)]
    takes_one = definition is not None and definition.type() == "field" and not definition.allowMultiple()
    return items[0] if takes_one and len(items) == 1 else items
