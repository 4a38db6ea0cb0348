"""The core's settings, from the parameters that an algorithm has."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from ...kriging_core import Fixed, Indicator, Model, Solver
from .._framework.run import Run


def model_of(run: Run) -> Model:
    """Return the variogram and the kind of kriging."""
    numbers = _given(run, "Double", *(field.name for field in fields(Fixed) if field.name != "model"))
    variogram = _given(run, "String", "variogram").get("variogram")
    kind = {
        **_given(run, "Double", "mean", "minimum", "maximum"),
        **_given(run, "EnumString", "trend", "transform", "non_detects", "outliers"),
    }
    if (threshold := run.number("THRESHOLD")) is not None:
        kind["transform"] = Indicator(threshold)
    return Model(variogram or Fixed(**_given(run, "EnumString", "model"), **numbers), exact=run.is_on("EXACT"), **kind)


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


def _given(run: Run, kind: str, *names: str) -> dict[str, Any]:
    return {name: run.read(kind, name.upper()) for name in names if run.given(name.upper())}
