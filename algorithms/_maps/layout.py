"""Where a map has values, and what every map offers."""

from __future__ import annotations

import contextlib
from collections.abc import Generator
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ...kriging_core import Data, Monitor, SampledVolume, Surface, Tile
from ...kriging_core import Grid as Targets
from .._framework.arrays import Flags, Floats
from .._inputs.chances import Chances
from .._inputs.heights_raster import HeightsRaster
from .._inputs.last_axis import Levels
from .._inputs.survey import Survey
from .._spatial.grid import Grid, grid_around
from .._spatial.mask import Cover, SampledCover


@dataclass(frozen=True)
class Layout:
    """A grid, inside any mask and any volume, and at any levels. A Dask ``client`` computes its values.

    Blocks above any ``ground`` are empty.
    """

    grid: Grid
    mask: Cover | None = None
    levels: Levels | None = None
    client: Any = None
    volume: SampledVolume | None = None
    ground: HeightsRaster | None = None

    def tiles(
        self, survey: Survey, surface: Surface, chances: Chances, monitor: Monitor
    ) -> Generator[Tile, None, None]:
        """Yield a surface's tiles, which are empty outside any volume."""
        x, y = self.grid.centres()
        tiles = surface.tiles(self.targets(survey), **vars(chances), client=self.client, progress=monitor)
        with contextlib.closing(tiles):
            for tile in tiles:
                if (self.volume or self.ground) and self.levels:
                    cells = np.broadcast_arrays(x[tile.columns], y[tile.rows, None], self.levels.values[tile.level])
                    centres = np.stack(cells, axis=-1).reshape(-1, 3)
                    is_inside = self.volume.covers(centres) if self.volume else np.ones(len(centres), bool)
                    if self.ground:
                        is_inside &= ~(centres[:, 2] > self.ground(centres[:, :2]))
                    for layer in (tile.prediction, tile.error, tile.percentiles, tile.probability):
                        if layer is not None:
                            layer[..., ~is_inside.reshape(tile.prediction.shape)] = np.nan
                yield tile

    def targets(self, survey: Survey) -> Targets:
        """Return the layout for the core, with the survey's covariates."""
        grid = self.grid
        (x, y) = self.grid.centres()
        pole = 0.25 * survey.ellipsoid.turn * (1.0 + 1e-9) if survey.ellipsoid else np.inf

        def covariates(rows: slice, columns: slice) -> Floats:
            centres = np.stack(np.meshgrid(x[columns], y[rows]), axis=-1)
            if self.mask and survey.covariates.names:
                centres[~wanted(rows, columns)] = np.nan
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


def lay_out(
    survey: Survey, grid: Grid | None, mask: Cover | None, client: Any = None, places: Floats | None = None
) -> Layout:
    """Return the layout around some places, with what the parameters left open, and tell the survey.

    By default the places are the points of the survey, which has been read.
    """
    if places is None:
        is_linear = survey.covariates.names and survey.model.covariate_model == "linear"
        places = survey.points[survey.have_covariates] if is_linear else survey.points
    grid = grid or grid_around(survey.run, places, survey.crs)
    if not grid.holds_any(places):
        survey.run.warn("No point lies on or near the raster. If that is a surprise, check the extent and its CRS.")
    survey.targets = grid.outline()
    levels = survey.axis.levels(places[:, 2]) if survey.axis else None
    ground = HeightsRaster(survey.run, "SURFACE", survey.crs, places[:, 2]) if survey.run.given("SURFACE") else None
    if ground:
        some = places[:: len(places) // 1000 + 1]
        if np.mean(some[:, 2] <= ground(some[:, :2])) < 0.5:
            survey.run.warn(
                "Most samples lie above SURFACE or outside it. Their levels must be heights, in its unit and datum."
            )
    if not survey.wants_sampled_area:
        return Layout(grid, mask, levels, client, None, ground)
    volume = (
        SampledVolume(Data(places, np.zeros(len(places)), space=survey.space))
        if levels and levels.name == "Z"
        else None
    )
    return Layout(grid, SampledCover(survey.area_around(places), places), levels, client, volume, ground)


class Map(Protocol):
    """A solved map, whose ``title`` is a template that says how it was made."""

    title: str
    metadata: dict[str, str]
    outputs: dict[str, Any]

    @property
    def surface(self) -> Surface:
        """The surface that is checked."""

    def tiles(self, chances: Chances, monitor: Monitor) -> Generator[Tile, None, None]:
        """Yield the tiles as they are written."""
