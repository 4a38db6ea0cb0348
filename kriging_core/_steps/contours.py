"""The step that holds a solution's values within the bands of a complete set of contours."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .._data.bands import Bands
from .._geometry.contours import Sides
from .._prediction.points import at_places
from .._prediction.predictor import Fitted
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .step import Draft

_PROBES = 6  # places along each line, on whose two sides the map is compared


def hold_within_contours(draft: Draft, monitor: Monitor) -> Draft:
    """Add the bands of any contours. The solution's own slopes tell which side of each is the higher."""
    if draft.model.contours is None:
        return draft
    fitted = draft.fitted
    problem = fitted.problem
    lines = draft.model.contours.polylines
    firsts = lines.ends()[0]
    if len(uneven := draft.model.contours._pieces[lines.values != lines.values[firsts][lines.numbers]]):
        raise KrigingError(
            "Line {uneven} has more than one value, so it is no contour. Leave out CONTOURS.", uneven=uneven[0] + 1
        )
    levels, rank = np.unique(lines.values[firsts], return_inverse=True)
    if len(levels) < 2:
        raise KrigingError(
            "CONTOURS needs lines of at least two levels. Give the field of their levels as LINES_FIELD."
        )
    levels = problem.transform.forward(levels)
    levels = np.r_[2.0 * levels[0] - levels[1], levels, 2.0 * levels[-1] - levels[-2]]

    step = 0.5 * float(np.median(problem.spacing.separations))
    placed = replace(lines, vertices=problem.frame.place(lines.vertices))
    placed = placed.subdivided(placed.vertices, step)
    sides = Sides(placed, problem.embedding.centre(problem.sites.origin))
    firsts, lasts = placed.ends()
    probed = (firsts[:, None] + np.outer(lasts - firsts, np.arange(0.5, _PROBES) / _PROBES)).astype(np.int64).ravel()
    offsets = 0.5 * step * sides.normals(probed)
    left, right = _means(fitted, np.vstack([placed.vertices[probed] + sign * offsets for sign in (1, -1)]), monitor)
    rises = np.where(np.nansum((left - right).reshape(-1, _PROBES), axis=1) >= 0.0, 1.0, -1.0)
    bands = Bands(sides, rises, levels[rank[:, None] + np.arange(3)], problem.spacing.gap)
    draft = replace(draft, fitted=replace(fitted, calibration=replace(fitted.calibration, bands=bands)))
    return draft.noting("contours", "bands", "Each value was held between the levels of the contours around it.")


def _means(fitted: Fitted, places: Floats, monitor: Monitor) -> Floats:
    """Return the kriged values on each side, with the covariates of the nearest site."""
    problem = fitted.problem
    covariates = problem.sites.covariates[problem.spacing.tree.query(places)[1]]
    return at_places(fitted, places, covariates, False, monitor.quiet())[0].reshape(2, -1)
