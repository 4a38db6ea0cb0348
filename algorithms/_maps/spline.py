"""The map of a thin-plate spline, by either route."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any

import numpy as np

from ...kriging_core import Surface
from ...kriging_core._methods.stabilise import DEFAULT_TOLERANCE
from ...kriging_core._prediction.grid import Tile
from ...kriging_core._runtime.monitor import Monitor
from ...kriging_core._solutions.lattice import RasterSpline
from ...kriging_core._workflows.kriging import Settings
from ...kriging_core._workflows.spline import check_smoothing, dual_spline, spline_drift
from .._framework.base import Run
from .._inputs.survey import Survey
from .._inputs.suspects import remoteness
from .kriged import Layout, surface_tiles

# A lone place this many widths of the survey away costs the equations half their digits, and hardly bends the plate.
_TOO_REMOTE, _MOST_STRAYS = 100.0, 5


def spline_settings(run: Run) -> Settings:
    """Return the settings of the dual solve, having checked the spline's own."""
    check_smoothing(run.number("SMOOTHING") or 0.0)
    tolerance = run.number("TOLERANCE")
    return Settings(tolerance=DEFAULT_TOLERANCE if tolerance is None else tolerance)


def _skip_strays(survey: Survey) -> None:
    near = remoteness(survey.points, survey.ellipsoid) < _TOO_REMOTE
    if len(np.unique(survey.points[~near], axis=0)) <= _MOST_STRAYS:
        survey.keep(near, "they lie too far from the rest for a spline")


class SplineMap:
    """A `Map`. The multigrid has no variance, so an error map or a report solves the dual system as well."""

    verb = "spline"

    def __init__(self, survey: Survey, layout: Layout, monitor: Monitor) -> None:
        _skip_strays(survey)
        run, sites, space = survey.run, survey.sites(monitor), survey.space
        smoothing, tolerance = run.number("SMOOTHING") or 0.0, survey.settings.tolerance
        by_multigrid = run.read("EnumString", "METHOD") == "multigrid" and spline_drift(sites, space) is not None
        by_dual = not by_multigrid or run.given("OUTPUT_ERROR") or run.given("OUTPUT_REPORT")
        self._survey, self._lattice, parts = survey, None, monitor.split(by_multigrid + by_dual)
        self.surface: Surface | None = None
        if by_dual:
            fitted = dual_spline(sites, space, smoothing, survey.settings, parts[0])
            run.warn(*fitted.warnings)
            self.surface, smoothing, residual = Surface(fitted), fitted.variogram.nugget, fitted.solution.residual
        if by_multigrid:
            self._lattice = RasterSpline(
                sites, space, layout.axes(survey), layout.grid.width, smoothing, tolerance, parts[-1]
            )
            residual = self._lattice.residual
        method = "multigrid" if by_multigrid else "dual"
        self.metadata = {"METHOD": method, "SMOOTHING": repr(smoothing), "TOLERANCE": str(tolerance)}
        self.outputs: dict[str, Any] = {
            "METHOD_USED": method,
            "SMOOTHING_USED": smoothing,
            "RESIDUAL": residual,
            **survey.counts(),
        }

    def tiles(self, layout: Layout, error: bool, monitor: Monitor) -> Generator[Tile, None, None]:
        axes = layout.axes(self._survey)
        if self.surface and (error or not self._lattice):
            for tile in surface_tiles(self._survey, self.surface, layout, error, monitor):
                yield (
                    self._lattice.tile(axes, tile.rows, tile.columns)._replace(error=tile.error)
                    if self._lattice
                    else tile
                )
        elif self._lattice:
            yield from self._lattice.tiles(axes, monitor)
