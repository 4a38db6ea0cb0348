"""NEGATIVE_LIMITS: assay databases write -5 for "below 5"."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._framework.arrays import Floats
from .._framework.language import tr
from .._framework.run import Run
from .codes import without_codes
from .measurements import Measurements

_MOST_LIMITS = 6


def with_negative_limits(run: Run, read: Measurements) -> Measurements:
    """Return the measurements with their negative values as limits, if that is asked for. Else warn if they look so."""
    if run.is_on("NEGATIVE_LIMITS"):  # or a code would become a limit far above every value
        read = read.only(np.isfinite(without_codes(run, read.values, "FIELD")))
    is_negative = read.values < 0.0
    if not run.is_on("NEGATIVE_LIMITS"):
        if _look_like_limits(read.values):
            example = read.values[is_negative].max()
            run.warn(
                tr(
                    "{count:,} values are negative, such as {example:g}, and were used as they stand. If {example:g} "
                    "means 'below {other_example:g}', set NEGATIVE_LIMITS.",
                    count=is_negative.sum(),
                    example=example,
                    other_example=-example,
                )
            )
        return read
    if not is_negative.any():
        return read
    sides = np.zeros(len(is_negative)) if read.censored is None else read.censored
    return replace(read, values=np.abs(read.values), censored=np.where(is_negative, -1.0, sides))


def _look_like_limits(values: Floats) -> bool:
    """Limits are a few numbers that repeat, and next to no measurement lies below the least of them."""
    limits = -values[values < 0.0]
    measured = values[values >= 0.0]
    distinct = np.unique(limits)
    if not (0 < len(distinct) <= _MOST_LIMITS and len(distinct) < len(limits) and len(measured)):
        return False
    return bool(np.mean(measured < 0.5 * distinct[0]) < 0.01 and distinct[0] <= measured.max())
