"""The step that screens the measurements: those that lack a number or are impossible, non-detects, and outliers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.box_cox import candidates
from .._data.measurements import Data, complete_rows, rows_of
from .._data.screening import wild_rows
from .._data.transforms import Transform
from .._runtime.arrays import Flags, Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .barriers.checks import check_model, tidied
from .model import Indicator, Model, transform_of, variogram_of
from .step import Draft

_DOUBT = 3.0  # an outlier gets an error of so many times its residual
_INCOMPLETE = "{count:,} points lack a value, a place or a covariate, and were skipped."
_GAPS = (
    "Skipped {count:,} of {total:,} points: a covariate has no value there. Most are gaps in {covariate}. To use those "
    "points, leave it out."
)
_NON_DETECTS = "Skipped {count:,} of {total:,} points: they are non-detects, and NON_DETECTS=skip."
_UNDECIDED = "Skipped {count:,} of {total:,} points: their limit leaves open whether they pass THRESHOLD."
_BEYOND = "Skipped {count:,} of {total:,} points: they lie beyond {name}={bound:g}."
_DOWNWEIGHTED = "{count:,} outliers were downweighted."


def screen(draft: Draft, monitor: Monitor) -> Draft:
    """Skip the measurements that cannot be used, and give each of the others a plain number."""
    model = draft.model
    data = draft.data
    if draft.effects.use == "unused":
        data = replace(data, covariates=data.covariates[:, :0])
    used, warnings = usable(data, model)
    measured = rows_of(data, used)
    if model.barriers and model.barriers.lines:
        check_model(variogram_of(model))
        measured, used[used], untidy = tidied(measured, model.barriers, monitor)
        warnings += untidy
    elif model.barriers:
        warnings.append(Message("BARRIERS has no lines, so the map has no barriers. Check that layer."))
    kriged = substituted(measured, model)
    draft = replace(draft, used=used, measured=measured, kriged=kriged).warning("screening", *warnings)
    if model.outliers == "downweight" and kriged.errors is not None:
        are_raised_errors = kriged.errors > (0.0 if measured.errors is None else measured.errors)
        count = int(np.sum(are_raised_errors & ~are_raised(measured, model)))
        draft = draft.noting("screening", "downweighted", Message(_DOWNWEIGHTED, count=count))
    return draft


def usable(data: Data, model: Model) -> tuple[Flags, list[Message]]:
    """Return which measurements are used, and a warning for each reason why some are not."""
    used = complete_rows(replace(data, covariates=data.covariates[:, :0]))
    warnings = [] if used.all() else [Message(_INCOMPLETE, count=int(np.sum(~used)))]
    are_missing = np.isnan(data.covariates)
    signs = np.zeros(1) if data.censored is None else data.censored
    reasons: list[tuple[Flags, str, dict[str, object]]] = []
    if are_missing.any():
        covariate = Message("covariate {number}", number=int(are_missing[used].sum(axis=0).argmax()) + 1)
        reasons.append((are_missing.any(axis=1), _GAPS, {"covariate": covariate}))
    if model.non_detects == "skip":
        reasons.append((signs != 0, _NON_DETECTS, {}))
    elif isinstance(model.transform, Indicator):
        reasons.append((signs * (data.values - model.transform.threshold) < 0, _UNDECIDED, {}))
    if model.minimum is not None:
        reasons.append((data.values < model.minimum, _BEYOND, {"name": "MINIMUM", "bound": model.minimum}))
    if model.maximum is not None:
        reasons.append((data.values > model.maximum, _BEYOND, {"name": "MAXIMUM", "bound": model.maximum}))
    for are_marked, template, values in reasons:
        if count := int(np.sum(used & are_marked)):
            warnings.append(Message(template, count=count, total=len(used), **values))
            used &= ~are_marked
        if not used.any():
            raise KrigingError("No point is left. {cause}", cause=warnings[-1])
    return used, warnings


def substituted(data: Data, model: Model) -> Data:
    """Return complete measurements with a plain number for each non-detect, and any wild values downweighted."""
    values, errors = data.values, data.errors
    if data.censored is not None:
        floor = 0.0 if model.minimum is None else model.minimum
        below = np.where(values > floor, 0.5 * (values + floor), values)
        values = np.choose(data.censored.astype(np.int64) + 1, [below, values, np.nextafter(values, np.inf)])
        if (is_raised := are_raised(data, model)).any():
            measured = values[data.censored == 0]
            values[is_raised] = np.median(measured)
            errors = np.where(is_raised, _DOUBT * measured.std(), 0.0 if errors is None else errors)
    if model.outliers == "downweight" and not isinstance(model.transform, Indicator):
        transform = scale_of_wildness(values, model)
        rows, missed = wild_rows(replace(data, values=values), transform)
        if len(rows):
            errors = np.zeros(len(values)) if errors is None else errors.copy()
            errors[rows] = np.hypot(errors[rows], _DOUBT * missed / transform.slope(values[rows]))
    if values is data.values and errors is data.errors:
        return data
    return replace(data, values=values, errors=errors, censored=None)


def are_raised(data: Data, model: Model) -> Flags:
    """Return the non-detects whose limit says little, as even half of it lies above most measurements."""
    signs = np.zeros(len(data.values)) if data.censored is None else data.censored
    if model.non_detects != "censored" or isinstance(model.transform, Indicator) or signs.all():
        return np.zeros(len(signs), bool)
    return (signs < 0) & (0.5 * data.values > max(np.quantile(data.values[signs == 0], 0.75), 0.0))


def scale_of_wildness(values: Floats, model: Model) -> Transform:
    """Return the scale on which a value is judged wild. Under "auto", the long tail of skewed values is not."""
    return candidates(values)[0] if model.transform == "auto" else transform_of(model)
