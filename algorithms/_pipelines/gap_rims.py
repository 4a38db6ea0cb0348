"""A large raster's gaps, kriged from all the cells round them and from ever fewer farther off.

The near cells screen off the far ones. The rim is widened until that no longer moves the gaps by the tolerance.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np
from scipy import ndimage

from ...kriging_core import Monitor
from .._framework.arrays import Flags, Floats
from .._inputs.survey import Survey
from .._maps.kriged import KrigedMap
from .._maps.layout import Layout

MOST_WHOLE = 500_000  # known cells; up to so many, all are used
_NARROWEST, _STRIDES = 5, (2, 4, 8, 16)  # cells
_WORTHWHILE = 0.4  # the share of the known cells beyond which all may as well be used
_CHECKED = 30_000  # gaps
_SCATTERED, _WINDOWS, _WINDOW = 70_000, 64, 30  # the fit's cells: at random, and in squares for the closest pairs


def krige_gaps(
    survey: Survey,
    layout: Layout,
    cells: tuple[Flags, Flags],
    targets: Floats,
    take: Callable[[Flags], None],
    monitor: Monitor,
) -> KrigedMap:
    """Return the map. ``cells`` marks the known ones and the gaps, and ``take`` gives the survey some of the known."""
    (known, gaps), given = cells, survey.model
    distances = _distances(survey, layout, gaps) if known.sum() > MOST_WHOLE else None
    if distances is None or (known & _rim(distances, 2 * _NARROWEST)).sum() > _WORTHWHILE * known.sum():
        take(known)
        return KrigedMap(survey, layout, monitor)
    take(known & _sample(known))
    survey.model = replace(given, variogram=survey.fit_variogram(monitor.part(0.0, 0.15)).variogram)
    checked, last, width = targets[np.random.default_rng(0).permutation(len(targets))[:_CHECKED]], None, _NARROWEST
    while True:
        kept = known & _rim(distances, width)
        is_whole = kept.sum() > _WORTHWHILE * known.sum()
        take(known if is_whole else kept)
        result = KrigedMap(survey, layout, monitor.part(0.15, 0.5))
        monitor = monitor.part(0.5, 1.0)
        found = result.surface.predict(checked, covariates=survey.covariates.at(checked, monitor.part(0.0, 0.0)))
        change = (
            np.inf
            if last is None
            else np.nan_to_num(np.abs(found - last)).max(initial=0.0) / (survey.values.std() or 1.0)
        )
        if is_whole or change <= survey.solver.tolerance:
            break
        last, width = found, 2 * width
        del result  # or two solutions would be held at once
    survey.model = given
    how = f"Every cell within {width} of a gap was used, and fewer beyond. Half as wide a rim differs by {change:.1g}"
    monitor.report(1.0, "" if is_whole else f"{how} standard deviations.")
    return result


def _distances(survey: Survey, layout: Layout, gaps: Flags) -> Floats:
    """Return how many cells lie between each and a gap, round the back too if the raster spans the globe."""
    if not gaps.any():
        return np.full(gaps.shape, np.iinfo(np.int32).max, np.int32)
    distances, half = ndimage.distance_transform_cdt(~gaps), gaps.shape[1] // 2
    if survey.ellipsoid and layout.grid.columns * layout.grid.width > 0.99 * survey.ellipsoid.turn:
        return np.minimum(distances, np.roll(ndimage.distance_transform_cdt(~np.roll(gaps, half, 1)), -half, 1))
    return np.asarray(distances)


def _rim(distances: Floats, width: int) -> Flags:
    """Return the cells within a width of a gap, every second row and column to twice that, and so on."""
    kept: Flags = distances <= width
    for stride in _STRIDES:
        kept[::stride, ::stride] |= (distances[::stride, ::stride] <= stride * width) | (stride == _STRIDES[-1])
    return kept


def _sample(known: Flags) -> Flags:
    rng, sample = np.random.default_rng(0), np.zeros(known.shape, bool)
    rows, columns = np.unravel_index(rng.choice(np.flatnonzero(known), _SCATTERED), known.shape)
    sample[rows, columns] = True
    for row, column in zip(rows[:_WINDOWS], columns):
        sample[row : row + _WINDOW, column : column + _WINDOW] = True
    return sample
