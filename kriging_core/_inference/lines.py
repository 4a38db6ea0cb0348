"""The model of a map that is ruled by lines.

A contour never changes along itself, so the likelihood would take the ground for far smoother than it is. The shape is
therefore fixed, and only its scale is fitted, to lines that are held out whole.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.sites import Sites, extent
from .._geometry.frames import Embedding
from .._geometry.holding_out import Trials, whole_lines
from .._geometry.spacing import Spacing
from .._runtime.monitor import Monitor
from .._solvers.system import System
from .._uncertainty.held_out import Neighbours
from .._variogram.model import Term, Variogram
from .._variogram.shapes import Shape
from .fixed import Fixed
from .selection import rounded

# On real and simulated ground, rougher shapes make terraces and smoother ones overshoot.
_SHAPE, _RANGE = Shape("matern", 0.75), 2.0  # extents
_NUGGET = 0.3  # of the semivariance between two samples of a line
_RULING = 0.7  # of the stations
TRIALS = 1500


def are_ruling(sites: Sites) -> bool:
    """Return whether the sites are mostly those of several lines, whose values differ."""
    if sites.on_lines is None:
        return False
    numbers = sites.on_lines.numbers
    is_on_line = numbers >= 0
    are_several = np.ptp(numbers[is_on_line]) > 0 and np.ptp(sites.values[is_on_line]) > 0.0
    return bool(are_several and is_on_line[np.unique(sites.on_lines.stations)].mean() > _RULING)


def fit_between_lines(sites: Sites, given: Fixed, embedding: Embedding, monitor: Monitor) -> Variogram:
    """Return the model for sites that lines rule. Any range and anisotropy that are given are kept."""
    spacing = Spacing(sites.points, embedding.centre(sites.origin))
    reach = given.range or float(f"{_RANGE * extent(sites.points):.2g}")
    term = Term(_SHAPE, 1.0, reach, given.azimuth or 0.0, given.ratio or 1.0)
    steps = np.eye(2, sites.points.shape[1]) * np.median(spacing.separations)
    unit = Variogram(_NUGGET * float(Variogram(0.0, (term,)).semivariance(steps).mean()), (term,))
    trials = whole_lines(spacing, sites.on_lines.numbers if sites.on_lines else np.zeros(0), TRIALS)
    return rounded(unit.times(scale_of(unit, sites, trials, monitor) * sites.spread**2))


def leaves_shape_open(given: Fixed) -> bool:
    """Return whether `fit_between_lines` can keep all that is given."""
    return replace(given, range=None, azimuth=None, ratio=None) == Fixed()


def scale_of(unit: Variogram, sites: Sites, trials: Trials, monitor: Monitor) -> float:
    """Return the factor on a model that makes its variances those of some trials' misses, in standard units."""
    count = len(sites.values)
    system = System(sites.points, unit.nugget * sites.shares, np.ones((count, 1)), np.arange(count), unit)
    held = Neighbours(system, sites.standardised).held_out(trials, monitor)
    return max(float(np.mean(held.residuals(sites.standardised) ** 2 / held.moments.variance)), 1e-6)
