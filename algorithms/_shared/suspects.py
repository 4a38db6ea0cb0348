"""Warnings about measurements that are probably mistakes. They are still used: only the user can know."""

from __future__ import annotations

import re

import numpy as np

from ...kriging_core._arrays import Floats
from ...kriging_core._globe import Ellipsoid

_NO_DATA_CODE = re.compile(
    r"-?(9{3,}(\.9+)?|9{3,}\.25|1e\+\d\d|3276[78]|65535|214748364[78]|3\.40282\d*e\+38)|-99(\.9+)?"
)
_FAR = 10.0  # widths of the bulk of the points
_FEWEST = 8


def suspects(points: Floats, values: Floats, ellipsoid: Ellipsoid | None) -> list[str]:
    """Return a warning for each no-data code, and one for stray points."""
    return _no_data_codes(values) + _strays(points, ellipsoid.geocentric(points) if ellipsoid else points)


def _no_data_codes(values: Floats) -> list[str]:
    warnings = []
    for extreme in {values.min(), values.max()}:
        others, text = values[values != extreme], f"{extreme:.10g}"
        if len(others) > 1 and _NO_DATA_CODE.fullmatch(text) and np.abs(others - extreme).min() > others.std() > 0.0:
            warnings.append(
                f"{len(values) - len(others):,} points have the value {text}, which looks like a no-data code. "
                "It was used as a measurement. If it is none, filter those points out."
            )
    return warnings


def _strays(points: Floats, cartesian: Floats) -> list[str]:
    if len(points) < _FEWEST:
        return []
    offsets = cartesian - np.median(cartesian[:: len(points) // 10_000 + 1], axis=0)
    distances = np.sqrt(np.einsum("ij,ij->i", offsets, offsets))
    bulk = np.quantile(distances, 0.95, method="lower")
    strays = int((distances > 2.0 * _FAR * bulk).sum())
    if not strays or bulk == 0.0:
        return []
    x, y = points[np.argmax(distances)]
    return [
        f"Stray points: {strays:,} far from all the rest, the farthest at {x:.10g}, {y:.10g}. They were used. "
        "If they are mistakes, filter them out; or set EXTENT, so that they do not stretch the raster."
    ]
