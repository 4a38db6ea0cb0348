"""The report's account of the automatic choices, and of what they gained over plain kriging."""

from __future__ import annotations

from dataclasses import replace

from ...kriging_core import Fixed, KrigingError, Monitor, Spline, Surface, Validation, cokrige, krige, spline
from .._inputs.survey import Survey
from .words import covariate_use, transform_name

_ROUGHLY = 0.05  # the tolerance of the plain solve, which serves a comparison alone
_NO_COVARIATES, _NO_BARRIERS, _ALONE, _PLAIN = (
    "Without covariates",
    "Without barriers",
    "Kriging alone",
    "Plain kriging",
)
_USES_OF_COVARIATES = {
    "linear": "The covariates enter as a linear drift.",
    "learnt": "A trend was learnt from the covariates.",
    "unused": "The covariates did not predict better than the points alone, so the map does without them.",
}


def choices(survey: Survey, surface: Surface) -> list[str]:
    """Return what was chosen, in sentences. There are none if nothing was left to choose."""
    model, said = survey.model if survey.model.period is None else replace(survey.model, transform="none"), []
    if survey.secondaries:
        said.append(f"The map was cokriged with {', '.join(survey.secondaries)}.")
    if survey.covariates.names:
        said.append(_USES_OF_COVARIATES[covariate_use(surface.variogram)])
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
    if "censored zeros" in surface.variogram:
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
    if survey.covariates.names and covariate_use(surface.variogram) != "unused":
        return _NO_COVARIATES
    if surface.method == "lattice":
        return _NO_BARRIERS
    return _ALONE if survey.secondaries else _PLAIN


def plain_validation(survey: Survey, surface: Surface, monitor: Monitor) -> Validation | None:
    """Return the check of the map without its covariates, its barriers or its secondaries, or else of plain kriging."""
    rival, is_transformed = rival_of(survey, surface), " of " in surface.variogram
    if rival == _PLAIN and not (is_transformed or surface.has_local_errors):
        return None
    given = survey.model.variogram if isinstance(survey.model.variogram, Fixed) else None
    needs_fit = rival != _PLAIN or is_transformed or survey.model.transform == "log"
    model = replace(survey.model, variogram=given if needs_fit else surface.variogram)
    if rival == _PLAIN:
        model = replace(model, transform="none", error_model="stationary")
    if rival != _NO_COVARIATES:
        model = replace(model, barriers=None)
    data, solving = replace(survey.data, covariates=survey.data.covariates[:, :0]), monitor.part(0.0, 0.7)
    solver = replace(survey.solver, tolerance=_ROUGHLY)
    try:
        if isinstance(surface, Spline):
            plain: Surface = spline(data, surface.smoothing, tolerance=_ROUGHLY, model=model, progress=solving)
        elif rival == _NO_COVARIATES and survey.secondaries:
            plain = cokrige(data, survey.secondaries, model, solver, progress=solving)
        else:
            plain = krige(data, model, solver, progress=solving)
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
