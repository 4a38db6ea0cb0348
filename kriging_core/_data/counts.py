"""Counts as rates, each with the error that the size of its sample gives it.

P. Monestiez, L. Dubroca, E. Bonnin, J.-P. Durbec and C. Guinet, "Geostatistical modelling of spatial distribution of
Balaenoptera physalus in the Northwestern Mediterranean Sea from sparse count data and heterogeneous observation
efforts", Ecological Modelling 193 (2006), 615-628.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from .._runtime.arrays import Integers, as_numbers
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .measurements import Data

_NAMED = 5
_FRACTIONS = 0.5  # of the counts above zero. Fewer may be estimates, such as cases shared out between districts.

_NEGATIVE = "A count or the size of its sample is negative in {rows}. Mend or remove those."
_TOO_MANY = "There are more cases than were tested in {rows}. Check both fields, or give EXPOSURE_FIELD instead."
_RATES = "The values are not whole numbers in {rows}, so they seem to be rates. Give the count of the cases as FIELD."


def _rows(rows: Integers) -> str:
    return Message("rows {numbers}", numbers=", ".join(map(str, rows[:_NAMED])))


def as_rates(
    counts: Data,
    *,
    tested: ArrayLike | None = None,
    exposure: ArrayLike | None = None,
    named: Callable[[Integers], str] = _rows,
) -> Data:
    """Return the rates of some counts, with their sampling errors, for `Model.rates`.

    With p the rate of all the samples together, a sample of size n has the error √(p (1 - p) / n), or √(p / n) for an
    exposure. A site's own rate in place of p would make every zero exact. A sample of size zero gets no value.

    Parameters
    ----------
    counts : Data
    tested, exposure : array, shape (n,)
        Either how many were tested, or the time, area or population in which the events were counted.
    named : callable, optional
        It gives the words by which an error names some rows.

    Examples
    --------
    >>> rates = as_rates(Data([[0, 0], [9, 0]], [2, 48]), tested=[4, 96])
    >>> rates.values.tolist(), rates.errors.round(2).tolist()
    ([0.5, 0.5], [0.25, 0.05])
    """
    if (tested is None) == (exposure is None) or counts.errors is not None or counts.censored is not None:
        raise KrigingError("Counts take either TESTED_FIELD or EXPOSURE_FIELD, and neither ERROR_FIELD nor limits.")
    cases = counts.values
    sizes = as_numbers(next(one for one in (tested, exposure) if one is not None), "sizes of the samples")
    if sizes.shape != cases.shape:
        raise KrigingError("There must be the size of a sample for each of the {count:,} counts.", count=len(cases))
    are_fractions = np.abs(cases - np.round(cases)) > 1e-6
    for template, is_wrong in (
        (_NEGATIVE, (cases < 0.0) | (sizes < 0.0)),
        (_RATES, are_fractions & (are_fractions.sum() > _FRACTIONS * np.sum(cases > 0.0))),
        (_TOO_MANY, (cases > sizes) & (sizes > 0.0) & (tested is not None)),
    ):
        if is_wrong.any():
            raise KrigingError(template, rows=named(np.flatnonzero(is_wrong)))
    is_sample = (sizes > 0.0) & np.isfinite(cases)
    if not is_sample.any():
        raise KrigingError("No sample has a size above zero. Check TESTED_FIELD or EXPOSURE_FIELD.")
    pooled = cases[is_sample].sum() / sizes[is_sample].sum()
    sizes = np.where(is_sample, sizes, np.nan)
    variance = pooled if tested is None else pooled * (1.0 - pooled)
    return replace(counts, values=cases / sizes, errors=np.sqrt(variance / sizes))
