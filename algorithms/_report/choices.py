"""The report's account of the automatic choices, and of what they gained over plain kriging."""

from __future__ import annotations

from dataclasses import replace

from ...kriging_core import Fixed, KrigingError, Monitor, Spline, Surface, Validation, krige, spline
from .._inputs.survey import Survey
from .words import transform_name

_ROUGHLY = 0.05  # the tolerance of the plain solve, which serves a comparison alone


def choices(survey: Survey, surface: Surface) -> list[str]:
    """Return what was chosen, in sentences. There are none if nothing was left to choose."""
    model, said = survey.model, []
    if survey.secondaries:
        said.append(f"The map was cokriged with {', '.join(survey.secondaries)}.")
    if surface.method == "lattice":
        said.append(
            f"The map goes around the barriers, on a lattice that is at worst about {surface.residual:.1g} standard "
            "deviations from exact."
        )
    if power := transform_name(surface.variogram):
        said.append(f"The values were transformed before kriging ({power}), and the results were transformed back.")
    elif model.transform == "auto":
        is_open = isinstance(model.variogram, Fixed)
        said.append(
            "No transform predicted clearly better than none." if is_open else "The given variogram has no transform."
        )
    if (power or model.transform == "auto") and model.minimum is None and survey.values.min() >= 0.0:
        said.append("No value is negative, so no prediction or interval is.")
    if surface.variogram.endswith("censored zeros"):
        said.append("Many values are zero, so each place also has a probability of being exactly zero.")
    if model.error_model == "local":
        said.append(
            "The standard errors follow how hard each place is to predict."
            if surface.has_local_errors
            else "No place is clearly harder to predict than another, so the standard errors are the variogram's."
        )
    return said


def rival_of(survey: Survey, surface: Surface) -> str:
    """Return the name of what `plain_validation` checks."""
    return (
        "Without barriers"
        if surface.method == "lattice"
        else "Kriging alone"
        if survey.secondaries
        else "Plain kriging"
    )


def plain_validation(survey: Survey, surface: Surface, monitor: Monitor) -> Validation | None:
    """Return the check of the map without its barriers or its secondaries, or else of textbook kriging if it is not."""
    is_transformed, is_helped = " of " in surface.variogram, survey.secondaries or surface.method == "lattice"
    if not (is_transformed or surface.has_local_errors or is_helped):
        return None
    given = survey.model.variogram if isinstance(survey.model.variogram, Fixed) else None
    variogram = given if is_transformed or is_helped or survey.model.transform == "log" else surface.variogram
    model, solving = replace(survey.model, variogram=variogram, barriers=None), monitor.part(0.0, 0.7)
    model = model if is_helped else replace(model, transform="none", error_model="stationary")
    try:
        if isinstance(surface, Spline):
            plain: Surface = spline(survey.data, surface.smoothing, tolerance=_ROUGHLY, model=model, progress=solving)
        else:
            plain = krige(survey.data, model, replace(survey.solver, tolerance=_ROUGHLY), progress=solving)
    except KrigingError:  # as where METHOD cannot serve that model
        return None
    return plain.cross_validate(map_distances=True, progress=monitor.part(0.7, 1.0))


def gains(ours: Validation, plain: Validation) -> list[list[str]]:
    """Return the rows of the comparison."""
    ours, plain = ours.beside(plain), plain.beside(ours)
    scores = {
        "Typical error (RMSE)": (ours.rmse, plain.rmse),
        "CRPS (scores the prediction and its interval)": (ours.crps, plain.crps),
    }
    rows = [[name, f"{a:.3g}", f"{b:.3g}", f"{a / b - 1.0:+.0%}" if b else ""] for name, (a, b) in scores.items()]
    return [*rows, ["Points inside their 95% intervals", f"{ours.coverage:.0%}", f"{plain.coverage:.0%}", ""]]
