"""Numbers that stand for a missing value, in any field or raster that is not the one to be mapped."""

from __future__ import annotations

import numpy as np

from ...kriging_core import no_data_codes
from .._framework.arrays import Floats
from .._framework.language import tr
from .columns import Log


def without_codes(
    log: Log, values: Floats, subject: str, usual: Floats | None = None, vouched: float | None = None
) -> Floats:
    """Return the values with NaN for each no-data code but the ``vouched`` one, and warn of it.

    Some ``usual`` values help to tell a code.
    """
    codes = no_data_codes(values if usual is None else np.append(values, usual))
    for code in (code for code in codes if code != vouched):
        values = np.where(values == code, np.nan, values)
        template = (
            "{subject} holds {code:.10g}, which looks like a no-data code and was taken for one. If it is a real "
            "value, change it slightly."
        )
        log.warn(tr(template, subject=subject, code=code))
    return values
