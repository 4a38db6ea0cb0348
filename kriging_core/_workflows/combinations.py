"""The pairs of options that cannot be combined. Every other pair works, as `test_combinations.py` checks."""

from __future__ import annotations

from collections.abc import Mapping

from .._data.measurements import Data
from .._inference.fixed import Fixed
from .._methods.solver import Solver
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._steps.model import Indicator, Model, covariate_use
from .._variogram.model import Variogram
from .._variogram.shapes import Shape

_AUTO = "Use METHOD=auto."
_WITH_SILL = "It needs a model with a sill. Set MODEL=auto, or give another VARIOGRAM."
_NO_ANGLES = "That needs plain numbers. Leave it out."
_NOT_FOR_ANGLES = (
    *("MEAN", "TRANSFORM=log", "indicator kriging", "MINIMUM", "MAXIMUM", "non-detects"),
    *("cokriging", "CONTOURS", "simulation"),
)

_NOT_DISTRIBUTED = (
    *("COVARIATES", "EXACT", "non-detects", "OUTLIERS", "ERROR_FIELD", "BARRIERS", "cokriging", "PERIOD", "LINES"),
    "censored zeros in VARIOGRAM",
)
_NOT_FOR_RIVERS = (
    *("TREND", "COVARIATES", "cokriging", "BARRIERS", "LINES", "PERIOD", "time or depth", "ERROR_MODEL=local"),
    "the distributed method",
)
_IN_ONE_PLACE = "That needs all the points on one machine. Leave it out, or use fewer points with METHOD=auto."
# Each pair, with the cure
REFUSED = {
    ("MEAN", "TREND"): "A known mean leaves no room for it. Give one or the other.",
    ("MEAN", "COVARIATE_MODEL=auto"): "A known mean leaves no room for covariates. Give one or the other.",
    ("MEAN", "COVARIATES"): "A known mean leaves no room for them. Give one or the other.",
    ("MEAN", "a model without a sill"): _WITH_SILL,
    ("MEAN", "cokriging"): "Leave MEAN blank.",
    ("indicator kriging", "ERROR_FIELD"): "Ones and zeros cannot use the measurements' own errors. Leave them out.",
    ("indicator kriging", "cokriging"): "Cokrige the values, and give THRESHOLD for the probability.",
    ("indicator kriging", "simulation"): "Ones and zeros cannot be drawn. Simulate the values, and count them.",
    ("cokriging", "BARRIERS"): "Leave them out, or give the secondaries as COVARIATES.",
    ("cokriging", "a model without a sill"): _WITH_SILL,
    ("cokriging", "a local method"): _AUTO,
    ("cokriging", "a tapered method"): _AUTO,
    ("cokriging", "a special method"): _AUTO,
    **{("PERIOD", option): _NO_ANGLES for option in _NOT_FOR_ANGLES},
    ("LINES", "time or depth"): "Map one time or level at a time.",
    ("BARRIERS", "a model without a sill"): _WITH_SILL,
    ("BARRIERS", "time or depth"): "BARRIERS take points with two coordinates. Map one time or level at a time.",
    ("BARRIERS", "a local method"): _AUTO,
    ("BARRIERS", "a tapered method"): _AUTO,
    ("BARRIERS", "a special method"): _AUTO,
    ("BARRIERS", "a general method"): _AUTO,
    ("a tapered method", "a model without a sill"): _WITH_SILL,
    ("simulation", "a model without a sill"): _WITH_SILL,
    ("simulation", "a tapered method"): _AUTO,
    **{("a channel", option): "Leave that out, or krige without the channel." for option in _NOT_FOR_RIVERS},
    ("BREAKLINES", "other barriers"): "Give those as breaklines too, or leave them out.",
    **{("the distributed method", option): _IN_ONE_PLACE for option in _NOT_DISTRIBUTED},
}

_AT_THE_START = {
    "indicator kriging": "Indicator kriging",
    "cokriging": "Cokriging",
    "simulation": "Simulation",
    "a channel": "A channel",
}
_METHODS = {
    "a general method": ("direct", "fast"),
    "a special method": ("matrix_free", "ifgt", "ann", "gpu"),
    "a tapered method": ("tapered", "projected"),
    "a local method": ("nearest", "radius"),
    "the distributed method": ("distributed",),
}


def options_in(data: Data, model: Model, variogram: Variogram | Fixed, solver: Solver, *more: str) -> dict[str, str]:
    """Return the options of a job that some pair names, and some ``more``, each with the name that a user gave it."""
    is_used = {
        "MEAN": model.mean is not None,
        "TREND": model.trend != "none",
        "COVARIATES": data.covariates.shape[1] > 0,
        "COVARIATE_MODEL=auto": data.covariates.shape[1] > 0 and covariate_use(model) != "linear",
        "PERIOD": model.period is not None,
        "LINES": data.lines is not None,
        "CONTOURS": model.contours is not None,
        "EXACT": bool(model.exact),
        "OUTLIERS": model.outliers != "keep",
        "TRANSFORM=log": model.transform == "log",
        "MINIMUM": model.minimum is not None,
        "MAXIMUM": model.maximum is not None,
        "non-detects": data.censored is not None and bool(data.censored.any()),
        "ERROR_FIELD": data.errors is not None,
        "indicator kriging": isinstance(model.transform, Indicator),
        "BARRIERS": bool(model.barriers and model.barriers.lines),
        "BREAKLINES": model.breaklines is not None,
        "other barriers": model.barriers is not None and "simulation" not in more,
        "a channel": model.channel is not None,
        "ERROR_MODEL=local": model.error_model == "local",
        "time or depth": data.points.shape[1] != 2,
        "a model without a sill": not (Shape(variogram.model) if isinstance(variogram, Fixed) else variogram).decays,
        **dict.fromkeys(more, True),
    }
    methods = {kind: f"METHOD={solver.method}" for kind, names in _METHODS.items() if solver.method in names}
    creases = {"BARRIERS": "BREAKLINES"} if model.breaklines else {}
    return {**{name: name for name in is_used if is_used[name]}, **methods, **creases}


def check(options: Mapping[str, str]) -> None:
    """Refuse the first pair of these options that cannot be combined."""
    for (first, second), cure in REFUSED.items():
        if first in options and second in options:
            raise KrigingError(
                "{subject} cannot be combined with {options}. {cure}",
                subject=Message(_AT_THE_START.get(options[first], options[first])),
                options=Message(options[second]),
                cure=cure,
            )
