"""A survey's map: what is solved for it, its tiles, and what is recorded with it."""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ...kriging_core import Surface
from ...kriging_core._prediction.grid import Axes, Tile, in_tiles
from ...kriging_core._runtime.arrays import Flags, Floats
from ...kriging_core._runtime.monitor import Monitor
from .._inputs.last_axis import Levels
from .._inputs.survey import Survey
from .._spatial.grid import Grid
from .._spatial.mask import Mask


@dataclass(frozen=True)
class Layout:
    """Where a map has values: on a grid, inside any mask, and at any levels. A Dask ``client`` computes them."""

    grid: Grid
    mask: Mask | None = None
    levels: Levels | None = None
    client: Any = None

    def axes(self, survey: Survey) -> Axes:
        """Return the layout for the core, with the survey's covariates."""
        grid, (x, y) = self.grid, self.grid.centres()
        pole = 0.25 * survey.ellipsoid.turn * (1.0 + 1e-9) if survey.ellipsoid else np.inf

        def covariates(rows: slice, columns: slice) -> Floats:
            centres = np.stack(np.meshgrid(x[columns], y[rows]), axis=-1).reshape(-1, 2)
            return survey.covariates.at(centres, Monitor(lambda *_: survey.run.feedback.isCanceled()))

        def wanted(rows: slice, columns: slice) -> Flags:
            inside = self.mask.covers(grid, rows, columns) if self.mask else np.ones(len(x[columns]), bool)
            return inside & (np.abs(y[rows, None]) <= pole)

        return Axes(
            x,
            y,
            (grid.width, grid.height) if survey.run.is_on("BLOCK") else None,
            covariates if survey.covariates.names else None,
            wanted if self.mask or np.abs(y).max() > pole else None,
            self.levels.values if self.levels else None,
        )


class Map(Protocol):
    """A solved map, which ``verb`` says how it was made. It has a ``surface`` if a report is wanted."""

    verb: str
    metadata: dict[str, str]
    outputs: dict[str, Any]

    @property
    def surface(self) -> Surface | None:
        """The surface that the report checks."""

    def tiles(self, layout: Layout, error: bool, monitor: Monitor) -> Generator[Tile, None, None]:
        """Yield the tiles as they are written."""


class KrigedMap:
    """The `Map` of every kind of kriging."""

    verb = "kriged"

    def __init__(self, survey: Survey, layout: Layout, monitor: Monitor) -> None:
        self._survey, self.surface = survey, survey.fit(monitor)
        self.outputs = survey.outputs(self.surface)
        settings = {
            name: getattr(survey.settings, name.lower()) for name in ("TOLERANCE", "MEAN", "TREND", "TRANSFORM")
        }
        self.metadata = {
            "VARIOGRAM": self.surface.variogram,
            "METHOD": self.surface.method,
            **{name: str(value) for name, value in settings.items() if value not in (None, "none")},
            **self.surface._fitted.method.settings(),
        }

    def tiles(self, layout: Layout, error: bool, monitor: Monitor) -> Generator[Tile, None, None]:
        return surface_tiles(self._survey, self.surface, layout, error, monitor)


def surface_tiles(
    survey: Survey, surface: Surface, layout: Layout, error: bool, monitor: Monitor
) -> Generator[Tile, None, None]:
    """Yield a surface's tiles, clipped if they are probabilities."""
    for tile in in_tiles(surface._fitted, layout.axes(survey), error, monitor, layout.client):
        if survey.threshold is not None:
            np.clip(tile.prediction, 0.0, 1.0, out=tile.prediction)
        yield tile
