"""What is done about measurements that cannot be taken as they stand: non-detects, impossible and wild values."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.box_cox import candidates
from .._data.measurements import Data, complete_rows
from .._data.screening import wild_rows
from .._data.transforms import Transform
from .._runtime.arrays import Flags, Floats
from .._runtime.errors import KrigingError
from .model import Indicator, Model, transform_of

_DOUBT = 3.0  # a wild value gets an error of so many times its miss


def usable(data: Data, model: Model) -> tuple[Flags, tuple[str, ...]]:
    """Return which measurements are used, and a warning for each reason why some are not."""
    used = complete_rows(data)
    warnings = []
    if not used.all():
        warnings.append(f"{(~used).sum():,} points lack a value, a place or a covariate, and were skipped.")
    signs, reasons = np.zeros(1) if data.censored is None else data.censored, {}
    if model.non_detects == "skip":
        reasons["they are non-detects, and NON_DETECTS=skip"] = signs != 0
    elif isinstance(model.transform, Indicator):
        reasons["their limit leaves open whether they pass THRESHOLD"] = (
            signs * (data.values - model.transform.threshold) < 0
        )
    for name, bound, side in (("MINIMUM", model.minimum, -1.0), ("MAXIMUM", model.maximum, 1.0)):
        if bound is not None:
            reasons[f"they lie beyond {name}={bound:g}"] = side * (data.values - bound) > 0.0
    for reason, marked in reasons.items():
        if (skipped := used & marked).any():
            warnings.append(f"Skipped {skipped.sum():,} of {len(used):,} points: {reason}.")
            used &= ~skipped
            if not used.any():
                raise KrigingError(f"No point is left: {reason}. Change that setting.")
    return used, tuple(warnings)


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
        rows, missed = wild_rows(replace(data, values=values), transform := scale_of_wildness(values, model))
        if len(rows):
            errors = np.zeros(len(values)) if errors is None else errors.copy()
            errors[rows] = np.hypot(errors[rows], _DOUBT * missed / transform.slope(values[rows]))
    return (
        data
        if values is data.values and errors is data.errors
        else replace(data, values=values, errors=errors, censored=None)
    )


def are_raised(data: Data, model: Model) -> Flags:
    """Return the non-detects whose limit says little, as even half of it lies above most measurements."""
    signs = np.zeros(len(data.values)) if data.censored is None else data.censored
    if model.non_detects != "censored" or isinstance(model.transform, Indicator) or signs.all():
        return np.zeros(len(signs), bool)
    return (signs < 0) & (0.5 * data.values > max(np.quantile(data.values[signs == 0], 0.75), 0.0))


def scale_of_wildness(values: Floats, model: Model) -> Transform:
    """Return the scale on which a value is judged wild. Under "auto", the long tail of skewed values is not."""
    return candidates(values)[0] if model.transform == "auto" else transform_of(model)
