"""What the window shows, computed through the core's public names. Nothing here knows of Qt."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..algorithms._framework.arrays import Flags, Floats
from ..kriging_core import (
    Data,
    Grid,
    KrigingError,
    Model,
    Monitor,
    SampledArea,
    Solver,
    Variogram,
    fit_variogram,
    krige,
    screen,
)

SAMPLE = 1000  # points; a preview of more is made from so many
_CELLS, _TRIALS, _MOST_SUSPECTS = 46, 150, 200
_AZIMUTHS = {"north": 0.0, "north-east": 45.0, "east": 90.0, "south-east": 135.0}
_REASONS = {"no_data_code": "no-data code", "strays": "stray point", "wild_values": "outlier"}


class Dots(NamedTuple):
    """An empirical variogram, along an ``azimuth`` or in all directions, with each dot's standard ``error``."""

    azimuth: float | None
    distance: Floats
    semivariance: Floats
    error: Floats


@dataclass(frozen=True)
class Scale:
    """The data under a ``transform`` of some ``name``: their ``values``, their ``dots``, and any map ``by_lag``."""

    transform: str
    name: str
    fitted: Variogram
    values: Floats
    cutoff: float
    dots: dict[str, Dots]
    by_lag: Floats | None


class Preview(NamedTuple):
    """A model's map, with north up, and its score at the map's distances."""

    cells: Floats
    rmse: float
    coverage: float


class Study:
    """A survey, its ``suspects`` by row, its preview's ``box``, and the ``automatic`` model with its ``score``."""

    def __init__(self, data: Data, monitor: Monitor) -> None:
        if len(np.unique(data.points[:5000], axis=0)) < 8 or not np.ptp(data.values):
            raise KrigingError(
                "A variogram needs at least 8 places, and values that differ. Choose another layer or field."
            )
        self.data = data
        rows = np.sort(np.random.default_rng(0).permutation(len(data.values))[:SAMPLE])
        signs = None if data.censored is None else data.censored[rows]
        self._sample = Data(data.points[rows], data.values[rows], space=data.space, censored=signs)
        findings = screen(data, Model.automatic())
        self.suspects = {
            int(row): _REASONS[one.kind]
            for one in findings
            if one.kind in _REASONS
            for row in one.rows[:_MOST_SUSPECTS]
        }
        places = self.placed(
            np.delete(data.points, [row for one in findings if one.kind == "strays" for row in one.rows], axis=0)
        )
        self.box = places.min(axis=0), np.maximum(np.ptp(places, axis=0), 0.05 * np.ptp(places, axis=0).max())
        counts = np.maximum(np.round(_CELLS * self.box[1] / self.box[1].max()), 2).astype(np.int64)
        x, y = (low + side * (np.arange(count) + 0.5) / count for low, side, count in zip(*self.box, counts))
        centres = np.stack(np.meshgrid(x, y[::-1]), axis=-1)
        covered: Flags = SampledArea(data).covers(centres.reshape(-1, 2)).reshape(centres.shape[:2])
        self._grid = Grid(x, y[::-1], mask=covered)
        self.automatic = self.scale("auto", monitor.part(0.0, 0.9))
        self.score = self.preview(self.automatic.fitted, "auto", monitor.part(0.9, 1.0))

    def placed(self, points: Floats) -> Floats:
        """Return points as the preview has them, with no jump at the antimeridian."""
        if (ellipsoid := self.data.space.ellipsoid) is None:
            return points
        west = ellipsoid.span(self.data.points[:, 0])[0]
        return np.column_stack([west + np.mod(points[:, 0] - west, ellipsoid.turn), points[:, 1]])

    def scale(self, transform: str, monitor: Monitor) -> Scale:
        """Fit all the data under a transform."""
        fit = fit_variogram(self.data, Model(transform=transform), progress=monitor)
        empirical = fit.empirical_variogram()
        values = Model(fit.variogram, transform=transform).transformed(self.data.values)
        dots = {"all directions": Dots(None, *empirical.bins()[:2], empirical.standard_errors())}
        dots.update(
            {
                name: Dots(_AZIMUTHS[name], *empirical.bins(name)[:2], empirical.standard_errors(name))
                for name in empirical.directions
            }
        )
        by_lag = empirical.by_lag() if empirical.directions else None
        entry = fit.record.entry("transform")
        name = entry.message.values.get("name", entry.choice) if entry else transform
        return Scale(transform, name, Variogram.of(fit.variogram), values, empirical.cutoff, dots, by_lag)

    def refitted(self, variogram: Variogram, transform: str, locked: Collection[str], monitor: Monitor) -> Variogram:
        """Fit again what is not locked, to all the data."""
        model = Model(variogram.text, transform=transform)
        return Variogram.of(fit_variogram(self.data, model, locked=locked, progress=monitor).variogram)

    def preview(self, variogram: Variogram, transform: str, monitor: Monitor) -> Preview:
        """Krige the sample. The same points are held out for every model, so their scores can be compared."""
        model = Model(
            variogram.text, transform=transform, non_detects="censored" if self.data.censored is None else "half"
        )
        surface = krige(self._sample, model, Solver("direct", 0.02), progress=monitor.part(0.0, 0.3))
        validation = surface.cross_validate(map_distances=True, trials=_TRIALS, progress=monitor.part(0.3, 0.6))
        cells = np.empty((len(self._grid.y), len(self._grid.x)))
        for tile in surface.tiles(self._grid, progress=monitor.part(0.6, 1.0)):
            cells[tile.rows, tile.columns] = tile.prediction
        return Preview(cells, validation.rmse, validation.coverage)


def with_term(variogram: Variogram, cutoff: float) -> Variogram:
    """Return the model with one more term, which takes a share of the sill at a scale that has none yet."""
    first = variogram.terms[0]
    shortest = min(term.range for term in variogram.terms)
    new = replace(
        first,
        model="spherical",
        sill=0.2 * first.sill or 1.0,
        range=min(shortest, cutoff) / 4.0,
        azimuth=0.0,
        ratio=1.0,
    )
    return replace(variogram, terms=(replace(first, sill=0.8 * first.sill), *variogram.terms[1:], new))
