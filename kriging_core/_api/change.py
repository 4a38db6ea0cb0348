"""A surface less a base: its map, and its volumes."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Generator, Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from .._data.area import SampledArea
from .._data.measurements import Data, rows_of
from .._data.transforms import Transform
from .._geometry.grid import Grid
from .._geometry.polygons import Cut, Polygon
from .._geometry.spacing import Spacing
from .._geometry.toe import Toe
from .._prediction.tiles import Tile
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.messages import Message
from .._runtime.monitor import Monitor, Progress, monitor_of
from .._steps.model import Model
from .._workflows.volumes import Volume, Volumes, heights_of, slopes_of, variances_of
from .._workflows.zones import points_in
from .kriging import krige
from .places import AtPlaces, polygon_on, scale_from
from .surface import Surface

_FEWEST_NODES, _MOST_NODES, _NODES_PER_POINT = 1024, 100_000, 2  # that give a zone's errors
_FINER, _MOST_FINE = 32, 1_000_000  # times as many give its volumes, whose integrand has a kink
_SHARED = 0.5  # of the points of each survey
_SAME_PLACE = 0.05  # median distances from a cell to a point

_AT_PEGS = "{count:,} points were measured in both surveys, so their differences were kriged."


class Change:
    """A surface of heights less a base, in some zones.

    Parameters
    ----------
    surface : Surface
        Without a transform or covariates, as those of `Model.terrain` and `Model.riverbed` are.
    zones : iterable
        Polygons, as `estimate_zones` takes them.
    base : float, callable or Surface, optional
        A level; a function from places of shape (m, 2) to a design's heights, which are exact; or an earlier survey. By
        default, it is the surface through the heights along each zone's outline.
    progress : callable, optional
        As for `krige`. If two surveys share most of their places, the differences are kriged here. What the two have
        in common then cancels.

    Examples
    --------
    >>> pile = Data(wells.points, np.maximum(30.0 - np.hypot(*(wells.points - 50).T), 0.0))
    >>> found = Change(krige(pile, Model.terrain()), [[(15, 15), (85, 15), (85, 85), (15, 85)]], 0.0).volumes()
    >>> bool(abs(found.net.value[0] / (np.pi * 30**3 / 3) - 1) < 0.1)
    True
    """

    def __init__(
        self,
        surface: Surface,
        zones: Iterable[Any],
        base: float | AtPlaces | Surface | None = None,
        *,
        progress: Progress = None,
    ) -> None:
        monitor = monitor_of(progress)
        for one in (surface, base) if isinstance(base, Surface) else (surface,):
            _check_heights(one)
        self._data = _points_of(surface)
        self._polygons = [
            polygon_on(self._data.space.ellipsoid, zone, Message("Zone {number}", number=number))
            for number, zone in enumerate(zones, 1)
        ]
        if isinstance(base, Surface) and (differences := _differences(surface, base, monitor)):
            surface = krige(differences, Model.terrain(), progress=monitor)
            base = 0.0
        self.surface = surface
        self._earlier = base if isinstance(base, Surface) else None
        self._known = None if isinstance(base, Surface) else base
        self._toes: list[tuple[Toe, Floats, Floats] | None] = [None] * len(self._polygons)
        if base is None:
            self._toes = [_toe_of(surface, polygon, monitor) for polygon in self._polygons]

    def volumes(self, *, area_scale: AtPlaces | None = None, progress: Progress = None) -> Volumes:
        """Return each zone's volumes above and below the base. The arguments are as for `estimate_zones`."""
        monitor = monitor_of(progress)
        ellipsoid = self._data.space.ellipsoid
        scale = scale_from(area_scale, ellipsoid)
        points = points_in(self._polygons, self._data, monitor.part(0.0, 0.0))
        sampled = SampledArea(rows_of(self.surface._data, self.surface.used))
        table = np.full((9, len(points)), math.nan)
        for index, (polygon, part) in enumerate(zip(self._polygons, monitor.quiet().split(len(points)))):
            if not polygon.parts:
                continue
            count = int(np.clip(_NODES_PER_POINT * points[index], _FEWEST_NODES, _MOST_NODES))
            fine = polygon.cut(max(min(_FINER * count, _MOST_FINE, 4 * _MOST_FINE // len(points)), count), ellipsoid)
            areas = fine.areas * scale(fine.centroids)
            changes = self._changes(fine.centroids, index, part.part(0.0, 0.4))
            is_mapped = np.isfinite(changes)
            shares = [np.average(flags, weights=areas) for flags in (sampled.covers(fine.centroids), is_mapped)]
            table[:3, index] = areas.sum(), *shares
            if is_mapped.any():
                above, below = (np.nansum(areas * np.maximum(sign * changes, 0.0)) for sign in (1.0, -1.0))
                table[3:6, index] = above, below, above - below
                cut = polygon.cut(count, ellipsoid)
                table[6:, index] = self._errors(cut, cut.areas * scale(cut.centroids), index, part.part(0.4, 1.0))
        volumes = (Volume(table[3 + row], table[6 + row], row == 2) for row in range(3))
        return Volumes(np.nan_to_num(table[0]), points, table[1], np.nan_to_num(table[2]), *volumes)

    def tiles(self, grid: Grid, *, progress: Progress = None) -> Generator[Tile, None, None]:
        """Yield the change with its standard error, as `Surface.tiles` does. A toe's base ends at its zone."""
        with contextlib.ExitStack() as stack:
            tiles = stack.enter_context(contextlib.closing(self.surface.tiles(grid, error=True, progress=progress)))
            if self._earlier:
                earlier = stack.enter_context(contextlib.closing(self._earlier.tiles(grid, error=True)))
            for tile in tiles:
                if self._earlier:
                    other = next(earlier)
                    base = other.prediction
                    error = np.asarray(other.error)
                else:
                    centres = np.stack(np.meshgrid(grid.x[tile.columns], grid.y[tile.rows]), axis=-1).reshape(-1, 2)
                    base, error = self._base_at(centres).reshape(2, *tile.prediction.shape)
                change = tile.prediction - base
                yield tile._replace(prediction=change, error=np.hypot(np.asarray(tile.error), error) + 0.0 * change)

    def _base_at(self, places: Floats) -> Floats:
        """Return a row of heights and a row of their errors, for a base that is no survey."""
        if self._known is not None:
            heights = self._known(places) if callable(self._known) else self._known
            return np.array(np.broadcast_arrays(heights, np.zeros(len(places))))
        found = np.full((2, len(places)), math.nan)
        for polygon, outline in zip(self._polygons, self._toes):
            if outline and len(rows := np.flatnonzero(polygon.holds(places))):
                toe, heights, errors = outline
                found[:, rows] = toe.base(heights, places[rows]), np.abs(toe.base(errors, places[rows]))
        return found

    def _changes(self, places: Floats, zone: int, monitor: Monitor) -> Floats:
        heights = self.surface.predict(places, progress=monitor)
        if self._earlier:
            return heights - self._earlier.predict(places, progress=monitor.part(1.0, 1.0))
        outline = self._toes[zone]
        return heights - (outline[0].base(outline[1], places) if outline else self._base_at(places)[0])

    def _errors(self, cut: Cut, areas: Floats, zone: int, monitor: Monitor) -> Floats:
        """Return the standard errors of the three volumes."""
        nodes = cut.centroids
        toe = outline[0] if (outline := self._toes[zone]) else None
        places = np.vstack([nodes, toe.places]) if toe else nodes
        fits = [one._fitted for one in (self.surface, self._earlier) if one]
        heights = [heights_of(fitted, places, monitor.part(0.0, 0.2)) for fitted in fits]
        changes = self._changes(nodes, zone, monitor.part(0.2, 0.2))
        spreads = np.linalg.norm([one.spread[: len(nodes)] for one in heights], axis=0)
        slopes, roughness = slopes_of(changes, spreads, areas)
        weights = np.vstack([slopes, -toe.pulled_back(slopes, nodes)]) if toe else slopes
        parts = monitor.part(0.2, 1.0).split(len(fits))
        variances = np.sum(
            [variances_of(fit, own, weights, cut, part) for fit, own, part in zip(fits, heights, parts)], axis=0
        )
        return np.asarray(np.sqrt(variances + np.square([roughness, roughness, 0.0])))


def _check_heights(surface: Surface) -> None:
    problem = surface._fitted.problem
    is_plain = problem.transform == Transform() and not problem.effects.count and surface.model.period is None
    if not is_plain or surface._data.points.shape[1] != 2:
        raise KrigingError(
            "Volumes need heights on a map, with no transform, no bounds and no covariates. Use Model.terrain()."
        )


def _points_of(surface: Surface) -> Data:
    """Return the measurements that a surface used, without the samples of lines unless it has nothing else."""
    data = rows_of(surface._data, surface.used)
    return data if data.lines is None or (data.lines >= 0).all() else rows_of(data, data.lines < 0)


def _toe_of(surface: Surface, polygon: Polygon, monitor: Monitor) -> tuple[Toe, Floats, Floats] | None:
    """Return a zone's outline, with the heights along it and their errors."""
    if not polygon.parts:
        return None
    toe = Toe(polygon)
    return toe, *surface.estimate(toe.places, progress=monitor.part(1.0, 1.0).quiet())


def _differences(later: Surface, earlier: Surface, monitor: Monitor) -> Data | None:
    """Return the change at the points of two surveys, if they share most of their places.

    At a point that one of them lacks, its map stands in, and that map's error is the point's own.
    """
    new, old = _points_of(later), _points_of(earlier)
    ellipsoid = new.space.ellipsoid
    new_places, old_places = (ellipsoid.geocentric(one.points) if ellipsoid else one.points for one in (new, old))
    distances, found = cKDTree(old_places, balanced_tree=False).query(new_places)
    if len(distinct := np.unique(new_places[:: len(found) // 50_000 + 1], axis=0)) < 3 or later.model.breaklines:
        return None
    is_shared = distances <= _SAME_PLACE * Spacing(distinct).gap * math.sqrt(len(distinct) / len(found))
    is_left = ~np.isin(np.arange(len(old.values)), found[is_shared])
    if min(is_shared.mean(), 1.0 - is_left.mean()) < _SHARED:
        return None
    monitor.report(0.0, Message(_AT_PEGS, count=int(is_shared.sum())))
    before, error_before = earlier.estimate(new.points[~is_shared])
    after, error_after = later.estimate(old.points[is_left])
    points = np.vstack([new.points[is_shared], new.points[~is_shared], old.points[is_left]])
    at_pegs = new.values[is_shared] - old.values[found[is_shared]]
    values = np.concatenate([at_pegs, new.values[~is_shared] - before, after - old.values[is_left]])
    errors = np.concatenate([np.zeros(len(at_pegs)), error_before, error_after])
    return Data(points, values, errors=errors if errors.any() else None, space=replace(new.space, outline=None))
