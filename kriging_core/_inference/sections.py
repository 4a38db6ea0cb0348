"""The model of a river bed that was sounded in cross-sections.

The soundings tell much about the bed across the river and little about it along, so a free fit goes astray. The shape
is fixed, the nugget comes from within the sections, and the sill from sections that are held out whole.
"""

from __future__ import annotations

import numpy as np

from .._data.sites import Sites
from .._geometry.crowding import nearest
from .._geometry.holding_out import whole_lines
from .._geometry.rivers.reach import Reach
from .._geometry.spacing import Spacing
from .._runtime.arrays import Integers
from .._runtime.monitor import Monitor
from .._variogram.model import Term, Variogram
from .._variogram.shapes import Shape
from .lines import TRIALS, scale_of
from .selection import rounded

_RANGE = 3.0  # widths
_ROUNDS = 2  # the nugget's share moves the scale a little, so that is found again


def fit_between_sections(sites: Sites, reach: Reach, monitor: Monitor) -> Variogram:
    """Return the model, in the coordinates of the reach."""
    spacing = Spacing(sites.points)
    sections = reach.sections_at(sites.points + sites.origin)
    trials = whole_lines(spacing, sections, TRIALS)
    nugget = _noise(sites, spacing, sections)
    sill = 1.0
    shape = Shape("exponential")
    for _ in range(_ROUNDS):
        unit = Variogram(nugget / sill, (Term(shape, 1.0, _RANGE * reach.width),))
        sill = scale_of(unit, sites, trials, monitor)
    return rounded(Variogram(nugget, (Term(shape, sill, _RANGE * reach.width),)).times(sites.spread**2))


def _noise(sites: Sites, spacing: Spacing, sections: Integers) -> float:
    """Return the variance of the noise in standard units. A second difference has six times as much.

    The median of its square is 0.455 of that, and is not misled by the few that lie on an edge.
    """
    rows = spacing.measured
    beside = nearest(spacing.tree, sites.points[rows], 3)[1][:, 1:]
    lags = sites.points[beside] - sites.points[rows, None]
    is_between = (np.sum(lags[:, 0] * lags[:, 1], axis=1) < 0.0) & (sections[beside] == sections[rows, None]).all(
        axis=1
    )
    values = sites.standardised
    differences = (values[beside].sum(axis=1) - 2.0 * values[rows])[is_between]
    return float(np.median(differences**2)) / (6.0 * 0.455) if len(differences) else 0.0
