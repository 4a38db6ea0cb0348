"""Messages name a parameter by its id, which scripts use. A dialog shows only its label."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingAlgorithm

_QUOTED = re.compile(r"(?<!\w)'[^']*'|\"[^\"]*\"")  # the user's own text, such as a field's name


def with_labels(algorithm: QgsProcessingAlgorithm, message: str) -> str:
    """Return the message, and then the label of each of the algorithm's parameters that it names."""
    labels = {one.name(): one.description() for one in algorithm.parameterDefinitions()}
    named = [
        word for word in dict.fromkeys(re.findall(r"\b[A-Z][A-Z_]+\b", _QUOTED.sub("", message))) if word in labels
    ]
    listed = ", ".join(f"{name} is “{labels[name]}”" for name in named)
    return f"{message} (In the dialog, {listed}.)" if named else message
