"""Where a map has values, and what every map offers."""

from __future__ import annotations

from collections.abc import Generator
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ...kriging_core import Grid as Targets
from ...kriging_core import Monitor, Surface, Tile
from .._framework.arrays import Flags, Floats
from .._inputs.chances import Chances
from .._inputs.last_axis import Levels
from .._inputs.survey import Survey
from .._spatial.grid import Grid, grid_around
from .._spatial.mask import Cover, SampledCover


@dataclass(frozen=True)
class Layout:
    """A grid, inside any mask, and at any levels. A Dask ``client`` computes its values."""

    grid: Grid
    mask: Cover | None = None
    levels: Levels | None = None
    client: Any = None

    def targets(self, survey: Survey) -> Targets:
        """Return the layout for the core, with the survey's covariates."""
        grid, (x, y) = self.grid, self.grid.centres()
        pole = 0.25 * survey.ellipsoid.turn * (1.0 + 1e-9) if survey.ellipsoid else np.inf

        def covariates(rows: slice, columns: slice) -> Floats:
            centres = np.stack(np.meshgrid(x[columns], y[rows]), axis=-1)
            found = survey.covariates.at(centres.reshape(-1, 2), Monitor(lambda *_: survey.run.feedback.isCanceled()))
            return found.reshape(*centres.shape[:2], -1)

        def wanted(rows: slice, columns: slice) -> Flags:
            inside = self.mask.covers(grid, rows, columns) if self.mask else np.ones(len(x[columns]), bool)
            return inside & (np.abs(y[rows, None]) <= pole)

        return Targets(
            x,
            y,
            levels=self.levels.values if self.levels else None,
            pixel=(grid.width, grid.height),
            block=survey.run.is_on("BLOCK"),
            covariates=covariates if survey.covariates.names else None,
            mask=wanted if self.mask or np.abs(y).max() > pole else None,
        )


def lay_out(survey: Survey, grid: Grid | None, mask: Cover | None, client: Any = None) -> Layout:
    """Return the layout for a survey that has been read, with what the parameters left open, and tell the survey."""
    grid, area = grid or grid_around(survey.run, survey.points, survey.crs), survey.sampled_area()
    if not grid.holds_any(survey.points):
        survey.run.warn("No point lies on or near the raster. If that is a surprise, check the extent and its CRS.")
    survey.targets, levels = grid.outline(), survey.axis.levels(survey.points[:, 2]) if survey.axis else None
    return Layout(grid, SampledCover(area, survey.points) if area else mask, levels, client)


class Map(Protocol):
    """A solved map, which ``verb`` says how it was made."""

    verb: str
    metadata: dict[str, str]
    outputs: dict[str, Any]

    @property
    def surface(self) -> Surface:
        """The surface that is checked."""

    def tiles(self, chances: Chances, monitor: Monitor) -> Generator[Tile, None, None]:
        """Yield the tiles as they are written."""
