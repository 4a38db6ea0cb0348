"""Smooth polygons for the zones of a raster, which fill a field without gaps or overlaps."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry
from scipy import ndimage

from ...kriging_core import Monitor
from .._framework.arrays import Flags, Integers
from .tracing import smooth_outline, valid


def zone_outlines(codes: Integers, field: QgsGeometry, rounding: float, monitor: Monitor) -> dict[int, QgsGeometry]:
    """Return the part of a field that each code above zero has, all in cells. ``rounding`` is a length in cells.

    Each zone in turn is cut from what is left. For that, the zones that are left spread over all the other cells, so
    the cut crosses the edge of what is left and leaves no sliver along it.
    """
    outlines = {}
    *firsts, last = np.unique(codes[codes > 0]).tolist()
    for code, part in zip(firsts, monitor.split(len(firsts))):
        part.report()
        own = smooth_outline(_spread(codes, codes >= code) == code, rounding, 0.15 * rounding)
        if not own.isEmpty():
            outlines[code] = valid(field.intersection(own))
            field = valid(field.difference(own))
    outlines[last] = field
    return {code: shape for code, shape in outlines.items() if shape.area() > 0.0}


def _spread(codes: Integers, is_kept: Flags) -> Integers:
    return np.asarray(
        codes[tuple(ndimage.distance_transform_edt(~is_kept, return_distances=False, return_indices=True))]
    )
