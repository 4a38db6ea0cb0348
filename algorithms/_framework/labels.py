"""Scripts and messages name a parameter or a choice by its id. A dialog shows its label."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingAlgorithm

from .language import tr

_QUOTED = re.compile(r"(?<!\w)'[^']*'|\"[^\"]*\"")  # the user's own text, such as a field's name
_NAMED = re.compile(
    rf"(?P<id> \(fastkriging:\w+\))|{_QUOTED.pattern}|\b(?P<name>(?!CRS\b)[A-Z][A-Z_]+)\b(?:=(?P<value>[\w+-]+))?"
)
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
    "tab": "Tab",
    "semicolon": "Semicolon",
    "comma": "Comma",
    "space": "Space",
    "point": "Point",
    "day_first": "Day first",
    "month_first": "Month first",
    "none": "None",
    "linear": "Linear",
    "quadratic": "Quadratic",
    "exponential": "Exponential",
    "spherical": "Spherical",
    "gaussian": "Gaussian",
    "power": "Power",
    "direct": "Direct",
    "fast": "Fast",
    "tapered": "Tapered",
    "projected": "Projected",
    "dual": "Dual",
    "multigrid": "Multigrid",
    "map_units": "Map units",
    "metres": "Metres",
    "feet": "Feet",
    "us_feet": "US survey feet",
}


def choice_in_words(choice: str) -> str:
    """Return what a dialog shows for a choice."""
    return tr(_CHOICES[choice]) if choice in _CHOICES else choice


def with_labels(algorithm: QgsProcessingAlgorithm, message: str) -> str:
    """Return the message, and then the label of each of the algorithm's parameters that it names."""
    labels = {one.name(): one.description() for one in algorithm.parameterDefinitions()}
    named = [
        word for word in dict.fromkeys(re.findall(r"\b[A-Z][A-Z_]+\b", _QUOTED.sub("", message))) if word in labels
    ]
    listed = ", ".join(tr("{name} is “{label}”", name=name, label=labels[name]) for name in named)
    return tr("{message} (In the dialog, {labels}.)", message=message, labels=listed) if named else message


def in_dialog_words(algorithm: QgsProcessingAlgorithm, message: str) -> str:
    """Return the message with labels in place of the names of parameters, choices and algorithms."""
    others = algorithm.provider().algorithms() if algorithm.provider() else []

    def worded(found: re.Match[str]) -> str:
        name, value = found["name"], found["value"]
        owner = next((one for one in (algorithm, *others) if name and one.parameterDefinition(name)), None)
        if owner is None:
            return "" if found["id"] else found[0]
        label = f"“{owner.parameterDefinition(name).description()}”"
        return f"{label} = {choice_in_words(value).partition(':')[0]}" if value else label

    return _NAMED.sub(worded, message)
