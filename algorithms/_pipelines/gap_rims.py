"""A large raster's gaps, kriged from all the cells round them and from the means of ever larger blocks farther off.

The near cells screen off the far ones. The rim is widened until that no longer moves the gaps by the tolerance.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np
from scipy import ndimage

from ...kriging_core import Monitor
from .._framework.arrays import Flags, Floats
from .._framework.language import tr
from .._inputs.survey import Survey
from .._maps.kriged import KrigedMap
from .._maps.layout import Layout

MOST_WHOLE = 500_000  # known cells; up to so many, all are used
_NARROWEST, _BLOCKS = 6, (16, 8, 4, 2)  # cells
_WORTHWHILE = 0.4  # the share of the known cells beyond which all may as well be used
_CHECKED = 30_000  # gaps
_SCATTERED, _WINDOWS, _WINDOW = 70_000, 64, 30  # the fit's cells: at random, and in squares for the closest pairs


class Cells(NamedTuple):
    """Stored numbers, at rows and columns that are not whole for the mean of a block."""

    rows: Floats
    columns: Floats
    stored: Floats


class Gappy(NamedTuple):
    """A raster's ``stored`` numbers, which are ``known``, which are ``gaps`` to fill, and the ``targets`` in those."""

    stored: Floats
    known: Flags
    gaps: Flags
    targets: Floats

    def cells(self, marked: Flags) -> Cells:
        """Return some of the cells."""
        rows, columns = np.nonzero(marked)
        return Cells(rows, columns, self.stored[marked].astype(np.float64))


def krige_gaps(
    survey: Survey, layout: Layout, raster: Gappy, take: Callable[[Cells], None], monitor: Monitor
) -> KrigedMap:
    """Return the map. ``take`` gives the survey some cells as its measurements."""
    given = survey.model
    count = int(raster.known.sum())
    distances = _distances(survey, layout, raster.gaps) if count > MOST_WHOLE else None
    if distances is None or len(_rim(raster, distances, 2 * _NARROWEST).rows) > _WORTHWHILE * count:
        take(raster.cells(raster.known))
        return KrigedMap(survey, layout, monitor)
    take(raster.cells(raster.known & _sample(raster.known)))
    survey.model = replace(given, variogram=survey.fit_variogram(monitor.part(0.0, 0.15)).variogram)
    checked = raster.targets[np.random.default_rng(0).permutation(len(raster.targets))[:_CHECKED]]
    last = None
    width = _NARROWEST
    monitor = monitor.part(0.15, 1.0)
    while True:
        cells = _rim(raster, distances, width)
        is_whole = len(cells.rows) > _WORTHWHILE * count
        take(raster.cells(raster.known) if is_whole else cells)
        result = KrigedMap(survey, layout, monitor.part(0.0, 0.4))
        monitor = monitor.part(0.4, 1.0)
        found = result.surface.predict(
            checked, covariates=survey.covariates.at(checked, monitor.part(0.0, 0.0)), progress=monitor.part(0.0, 0.0)
        )
        change = (
            np.inf
            if last is None
            else np.nan_to_num(np.abs(found - last)).max(initial=0.0) / (survey.values.std() or 1.0)
        )
        if is_whole or change <= survey.solver.tolerance:
            break
        last = found
        width = 2 * width
        del result  # or two solutions would be held at once
    survey.model = given
    if not is_whole:
        monitor.report(
            1.0,
            tr(
                "Every cell within {width} of a gap was used, and means of blocks beyond. Half as wide a rim differs "
                "by {change:.1g} standard deviations.",
                width=width,
                change=change,
            ),
        )
    return result


def _distances(survey: Survey, layout: Layout, gaps: Flags) -> Floats:
    """Return how many cells lie between each and a gap, round the back too if the raster spans the globe."""
    if not gaps.any():
        return np.full(gaps.shape, np.iinfo(np.int32).max, np.int32)
    distances = ndimage.distance_transform_cdt(~gaps)
    half = gaps.shape[1] // 2
    if survey.ellipsoid and layout.grid.columns * layout.grid.width > 0.99 * survey.ellipsoid.turn:
        return np.minimum(distances, np.roll(ndimage.distance_transform_cdt(~np.roll(gaps, half, 1)), -half, 1))
    return np.asarray(distances)


def _rim(raster: Gappy, distances: Floats, width: int) -> Cells:
    """Return the cells within a width of a gap, the means of blocks of two by two to twice that, and so on."""
    left = raster.known.copy()
    parts = []
    for side in _BLOCKS:
        rows, columns = (size // side for size in left.shape)
        own, far, stored = (
            array[: rows * side, : columns * side].reshape(rows, side, columns, side)
            for array in (left, distances, raster.stored)
        )
        down, across = np.nonzero((own & (far > width * side // 2)).all(axis=1).all(axis=2))
        own[down, :, across] = False
        means = stored[down, :, across].mean(axis=(1, 2), dtype=np.float64)
        parts.append(Cells((down + 0.5) * side - 0.5, (across + 0.5) * side - 0.5, means))
    return Cells(*map(np.concatenate, zip(*parts, raster.cells(left))))


def _sample(known: Flags) -> Flags:
    rng = np.random.default_rng(0)
    sample = np.zeros(known.shape, bool)
    rows, columns = np.unravel_index(rng.choice(np.flatnonzero(known), _SCATTERED), known.shape)
    sample[rows, columns] = True
    for row, column in zip(rows[:_WINDOWS], columns):
        sample[row : row + _WINDOW, column : column + _WINDOW] = True
    return sample
