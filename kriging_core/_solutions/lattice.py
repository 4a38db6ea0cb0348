"""The multigrid's spline for a raster, in the plane or on a part of the globe."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from .._data.sites import Sites
from .._geometry.frames import Frame, Space
from .._prediction.grid import Axes, Tile, tile_places
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._solvers.multigrid.cycles import multigrid_spline

_WIDEST = 15.0  # degrees from the centre; the tangent plane then shortens distances by up to 3.4%


class RasterSpline:
    """The solved spline. ``residual`` is the last cycle's largest change, over the values' standard deviation."""

    def __init__(
        self, sites: Sites, space: Space, axes: Axes, pixel: float, smoothing: float, tolerance: float, monitor: Monitor
    ) -> None:
        self._frame = Frame(space, sites.origin, sites.stretch)
        low, high = (np.array([end(axes.x), end(axes.y)]) for end in (np.min, np.max))
        region = self._frame.region(low, high, len(axes.x) * len(axes.y))
        if globe := space.globe:
            pixel *= 2.0 * math.pi * globe.ellipsoid.major / globe.ellipsoid.turn
            depth = -min(region.low[-1], sites.points[:, -1].min()) * (len(globe.axes) == 3)
            if depth > globe.ellipsoid.major * (1.0 - math.cos(math.radians(_WIDEST))):
                raise KrigingError(
                    f"METHOD=multigrid works on a plane, and the points or the raster reach more than {_WIDEST:g}° "
                    "from their centre. Use METHOD=dual, or set a projected TARGET_CRS."
                )
        monitor.report(0.0, f"Solving for {len(sites.values):,} sites by multigrid, with a smoothing of {smoothing:g}.")
        self._spline = multigrid_spline(sites, region, pixel, smoothing, tolerance, monitor)
        self.residual = self._spline.residual

    def tile(self, axes: Axes, rows: slice, columns: slice) -> Tile:
        """Return some of the raster's cells."""
        x, y = axes.x[columns], axes.y[rows]
        if self._frame.is_plain:
            values = self._spline.on_grid(x - self._frame.origin[0], y - self._frame.origin[1])
        else:
            places = self._frame.place(np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2))
            values = self._spline.at(places).reshape(len(y), len(x))
        return Tile(
            0, rows, columns, np.where(axes.wanted(rows, columns), values, np.nan) if axes.wanted else values, None
        )

    def tiles(self, axes: Axes, monitor: Monitor) -> Iterator[Tile]:
        """Yield all of them."""
        places = tile_places(axes, 1)
        for index, (_, rows, columns) in enumerate(places):
            monitor.report(index / len(places))
            yield self.tile(axes, rows, columns)
