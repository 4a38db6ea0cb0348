"""The core's settings, from the parameters that an algorithm has."""

from __future__ import annotations

import re
from dataclasses import fields
from typing import Any

from ...kriging_core import Fixed, KrigingError, Model, Solver
from .._framework.language import tr
from .._framework.parameters import AUTOMATIC_MODEL
from .._framework.run import Run

_MOST_PERCENTILES = 200


def model_of(run: Run) -> Model:
    """Return the variogram and the kind of kriging."""
    numbers = _given(run, "Double", *(field.name for field in fields(Fixed) if field.name != "model"))
    variogram = _given(run, "String", "variogram").get("variogram")
    kind = {
        **_given(run, "Double", "mean", "minimum", "maximum", "period"),
        **_given(run, "EnumString", "trend", "transform", "non_detects", "outliers", "error_model", "covariate_model"),
    }
    if run.is_on("AUTOMATIC"):
        kind.update(_automatic_settings(run, kind))
    kind.update(variogram=variogram or Fixed(**_given(run, "EnumString", "model"), **numbers), exact=run.is_on("EXACT"))
    if not (run.given("TESTED_FIELD") or run.given("EXPOSURE_FIELD")):
        return Model(**kind)
    for name in ("TRANSFORM=log", "PERIOD", "LINES"):
        if kind.get("transform") == "log" if name == "TRANSFORM=log" else run.given(name):
            raise KrigingError("Counts cannot be combined with {name}. Leave that out.", name=name)
    return Model.rates(run.given("TESTED_FIELD"), **{**kind, "transform": "none"})


def _automatic_settings(run: Run, given: dict[str, Any]) -> dict[str, str]:
    """Return the settings of Automatic kriging for those that have the textbook's values, and log them."""
    taken = {}
    for name, choice in AUTOMATIC_MODEL.items():
        if given[name.lower()] == run.algorithm.parameterDefinition(name).defaultValue():
            taken[name.lower()] = choice
    if taken:
        listed = ", ".join(f"{name.upper()}={choice}" for name, choice in taken.items())
        run.log(tr("AUTOMATIC takes these settings from Automatic kriging: {listed}.", listed=listed))
    return taken


def solver_of(run: Run) -> Solver:
    """Return the method of kriging."""
    return Solver(
        **_given(run, "EnumString", "method", "taper"),
        **_given(run, "Double", "tolerance", "taper_range", "radius"),
        **_given(run, "Int", "neighbours"),
    )


def tolerance_of(run: Run) -> Solver:
    """Return the default method with TOLERANCE, for an algorithm whose METHOD is not one of kriging."""
    return Solver(**_given(run, "Double", "tolerance"))


def percentiles_of(run: Run) -> tuple[float, ...]:
    """Return those of PERCENTILES, each once."""
    words = re.findall(r"[^,;\s]+", run.read("String", "PERCENTILES")) if run.given("PERCENTILES") else []
    for word in words:
        if not (re.fullmatch(r"\d+\.?\d*%?|\.\d+%?", word) and 0.0 < float(word.rstrip("%")) < 100.0):
            raise KrigingError(
                "PERCENTILES must lie between 0 and 100, and {word!r} does not. Try 2.5,50,97.5.", word=word[:20]
            )
    if len(words) > _MOST_PERCENTILES:
        raise KrigingError(
            "PERCENTILES has {count:,} numbers, and the limit is {most_percentiles}. Give fewer.",
            count=len(words),
            most_percentiles=_MOST_PERCENTILES,
        )
    return tuple(dict.fromkeys(float(word.rstrip("%")) for word in words))


def _given(run: Run, kind: str, *names: str) -> dict[str, Any]:
    return {name: run.read(kind, name.upper()) for name in names if run.given(name.upper())}
