"""Scripts and messages name a parameter or a choice by its id. A dialog shows its label."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingAlgorithm

_QUOTED = re.compile(r"(?<!\w)'[^']*'|\"[^\"]*\"")  # the user's own text, such as a field's name
# Each begins like its id where it can, so that a message such as "set OUTLIERS=downweight" is easy to follow.
_CHOICES = {
    "auto": "Automatic",
    "log": "Logarithm",
    "matern": "Matérn",
    "stationary": "Stationary: from the variogram alone",
    "local": "Local: larger where the values vary more",
    "censored": "Censored: estimate each from its limit and its neighbours",
    "half": "Half of the limit",
    "skip": "Skip them",
    "keep": "Keep them",
    "downweight": "Downweight them",
    "rectangle": "Rectangle around the points",
    "sampled": "Sampled area: the outline of the points",
    "map": "Map: the least error",
    "limit": "Limit: settle which ground is above the threshold",
    "all": "All gaps",
    "inner": "Inner gaps only",
    "matrix_free": "Matrix-free",
    "ifgt": "IFGT (improved fast Gauss transform)",
    "ann": "ANN (radius search in a tree)",
    "gpu": "GPU (graphics card)",
    "distributed": "Distributed (on a Dask cluster)",
    "nearest": "Nearest points",
    "radius": "Radius: the points within it",
    "wendland1": "Wendland 1",
    "wendland2": "Wendland 2",
    "tophat": "Top hat",
    "bar": "Bar (|)",
}


def choice_in_words(choice: str) -> str:
    """Return what a dialog shows for a choice."""
    return _CHOICES.get(choice) or choice.replace("_", " ").capitalize()


def with_labels(algorithm: QgsProcessingAlgorithm, message: str) -> str:
    """Return the message, and then the label of each of the algorithm's parameters that it names."""
    labels = {one.name(): one.description() for one in algorithm.parameterDefinitions()}
    named = [
        word for word in dict.fromkeys(re.findall(r"\b[A-Z][A-Z_]+\b", _QUOTED.sub("", message))) if word in labels
    ]
    listed = ", ".join(f"{name} is “{labels[name]}”" for name in named)
    return f"{message} (In the dialog, {listed}.)" if named else message
