"""The step that makes creases of breaklines.

A breakline is data and a barrier at once. Each side then meets the line's heights with a slope of its own.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.sites import extent
from .._geometry.barriers.walls import Barriers
from .._inference.fixed import Fixed
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .model import variogram_of
from .step import Draft

_RANGE = 2.0  # extents. A free fit takes the creases for roughness, and shortens the range or adds a nugget.
_MOST_POINTS = 20_000  # the lattice that goes round barriers has about eight nodes for each of so many

_CREASES = "The heights along the {count:,} breaklines were kept, and the slope may jump across them."
_HEIGHTS = (
    "The heights along the {count:,} breaklines were kept. With more than {most:,} points, the slopes beside them come "
    "from the points alone."
)


def crease(draft: Draft, monitor: Monitor) -> Draft:
    """Make barriers of any breaklines, and fix the shape of a variogram that is to be fitted."""
    model = draft.model
    if model.breaklines is None:
        return draft
    data = draft.data
    polylines = model.breaklines.polylines
    lines = np.split(polylines.vertices, polylines.ends()[0][1:])
    if np.sum(data.lines < 0 if data.lines is not None else len(data.values)) > _MOST_POINTS:
        return draft.noting("breaklines", "heights", Message(_HEIGHTS, count=len(lines), most=_MOST_POINTS))
    model = replace(model, barriers=Barriers(lines))
    if variogram_of(model) == Fixed():
        places = data.points[np.isfinite(data.points).all(axis=1)]
        size = extent(data.space.ellipsoid.geocentric(places) if data.space.ellipsoid else places)
        model = replace(model, variogram=Fixed(nugget=0.0, range=float(f"{_RANGE * size:.2g}"), ratio=1.0))
    return replace(draft, model=model).noting("breaklines", "creases", Message(_CREASES, count=len(lines)))
