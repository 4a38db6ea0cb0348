"""Warnings about measurements that are probably mistakes. They are still used: only the user can know."""

from __future__ import annotations

import re

import numpy as np

from ...kriging_core._geometry.globe import Ellipsoid
from ...kriging_core._runtime.arrays import Floats

_NO_DATA_CODE = re.compile(
    r"-?(9{3,}(\.9+)?|9{3,}\.25|1e\+\d\d|3276[78]|65535|214748364[78]|3\.40282\d*e\+38)|-(99(\.9+)?|8{3,}|7{4,})"
)
_FAR = 10.0  # widths of the bulk of the points
_FEWEST = 8


def suspects(points: Floats, values: Floats, ellipsoid: Ellipsoid | None) -> list[str]:
    """Return a warning for each no-data code, and one for stray points."""
    return _no_data_codes(values) + _strays(points, ellipsoid)


def _no_data_codes(values: Floats) -> list[str]:
    """Peel off the extremes that look like codes, and name those that lie far from the rest."""
    rest, codes, warnings = values, list[float](), []
    while (
        len(rest)
        and len(codes) < 8
        and (ends := [end for end in (rest.min(), rest.max()) if _NO_DATA_CODE.fullmatch(f"{end:.10g}")])
    ):
        codes.append(ends[0])
        rest = rest[rest != ends[0]]
    for code in codes:
        if len(rest) > 1 and np.abs(rest - code).min() > rest.std() > 0.0:
            warnings.append(
                f"{(values == code).sum():,} points have the value {code:.10g}, which looks like a no-data code. "
                "It was used as a measurement. If it is none, filter those points out."
            )
    return warnings


def _strays(points: Floats, ellipsoid: Ellipsoid | None) -> list[str]:
    remote = remoteness(points, ellipsoid)
    if not (strays := int((remote > _FAR).sum())):
        return []
    x, y = points[np.argmax(remote)]
    return [
        f"Stray points: {strays:,} far from all the rest, the farthest at {x:.10g}, {y:.10g}. "
        "If they are mistakes, filter them out; or set EXTENT, so that they do not stretch the raster."
    ]


def remoteness(points: Floats, ellipsoid: Ellipsoid | None) -> Floats:
    """Return each point's distance from the bulk of the points, in widths of that bulk."""
    cartesian = ellipsoid.geocentric(points) if ellipsoid else points
    offsets = cartesian - np.median(cartesian[:: len(points) // 10_000 + 1], axis=0)
    distances = np.sqrt(np.einsum("ij,ij->i", offsets, offsets))
    bulk = 2.0 * np.quantile(distances, 0.95, method="lower")
    return distances / bulk if bulk and len(points) >= _FEWEST else np.zeros(len(points))
