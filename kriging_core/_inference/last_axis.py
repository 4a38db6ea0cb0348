"""The fit where the last axis, depth or time, has a range of its own, and where the globe has no one north."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from .._data.sites import Sites
from .._geometry.frames import Embedding
from .._runtime.messages import Message
from .._runtime.monitor import Monitor
from .fixed import Fixed
from .selection import Selection, select_variogram

_ROUNDS = 3
_CLOSE = 2.0  # a stretch within this factor of the ranges' ratio picks about the same neighbours
_ONE_LEVEL = "Every point has the same {axis}, so {name} cannot be fitted. Give {parameter}."


def fit_in_space(sites: Sites, given: Fixed, embedding: Embedding, monitor: Monitor) -> Selection:
    """Return the model in the users' units.

    The likelihood looks at each site's neighbours, and which those are depends on the last axis' range. So quick fits
    first find how far to stretch that axis.
    """
    if not embedding.has_north and given.ratio is None:
        given = replace(given, azimuth=None, ratio=1.0)
    name = embedding.last_range
    if name is None:
        return select_variogram(sites, given, embedding, monitor)
    quick = replace(given, model="exponential" if given.model == "auto" else given.model, azimuth=None, ratio=1.0)
    for part in monitor.part(0.0, 0.3).split(_ROUNDS):
        stretch = select_variogram(sites, quick, embedding, part.quiet()).variogram.stretch(sites.points.shape[1])
        change = stretch[-1] / sites.stretch[-1]
        sites = sites.stretched(stretch)
        if abs(math.log(change)) < math.log(_CLOSE):
            break
    selection = select_variogram(sites, given, embedding, monitor.part(0.3, 1.0))
    if getattr(given, name) is None and not np.ptp(sites.points[:, -1]):
        warning = Message(_ONE_LEVEL, axis=embedding.last_axis, name=name, parameter=name.upper())
        return selection._replace(warnings=(*selection.warnings, warning))
    return selection
