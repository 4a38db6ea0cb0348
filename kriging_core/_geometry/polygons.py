"""Polygons in the users' coordinates: which points they hold, and their exact cut by a grid."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from .._runtime.arrays import Flags, Floats, Integers, as_numbers
from .._runtime.errors import KrigingError
from .globe import Ellipsoid

_MOST_CELLS = 2_000_000  # in the box of one part
_SPARE = 3.0  # a thin polygon touches more cells than it fills; up to so many times as many are accepted
_SLIVER = 1e-9  # of the largest piece: less is rounding


class Cut(NamedTuple):
    """The pieces of a polygon in cells with these ``sides``: their ``centroids`` and their ``areas``."""

    centroids: Floats
    areas: Floats
    sides: Floats


@dataclass(frozen=True)
class Polygon:
    """For each of its ``parts``, the edges as rows of x₀, y₀, x₁, y₁, with the inside on their left."""

    parts: tuple[Floats, ...]

    @classmethod
    def of(cls, shape: Any) -> Polygon:
        """Return it from a GeoJSON geometry, from anything that has ``__geo_interface__``, or from one ring."""
        shape = getattr(shape, "__geo_interface__", shape)
        if shape is None:
            return cls(())
        if not isinstance(shape, dict):
            parts = [[shape]]
        elif shape.get("type") in ("Polygon", "MultiPolygon"):
            parts = [shape["coordinates"]] if shape["type"] == "Polygon" else shape["coordinates"]
        else:
            raise KrigingError("A zone is a {get}. Give a Polygon or a MultiPolygon.", get=shape.get("type"))
        edges = (
            np.vstack([_edges_of(ring, is_hole=index > 0) for index, ring in enumerate(rings)])
            for rings in parts
            if len(rings)
        )
        return cls(tuple(part for part in edges if _area_of(part) > 0.0))

    @property
    def area(self) -> float:
        """The area, in the coordinates' own units."""
        return sum(map(_area_of, self.parts))

    @property
    def box(self) -> Floats:
        """The lower left and the upper right corner."""
        starts = np.vstack(self.parts)[:, :2]
        return np.array([starts.min(axis=0), starts.max(axis=0)])

    def holds(self, points: Floats) -> Flags:
        """Return which points are inside, by their winding number. Of two polygons, one holds a point on their edge."""
        order = np.argsort(points[:, 1])
        edges = np.vstack(self.parts)
        is_rising = edges[:, 3] > edges[:, 1]
        x0, y0, x1, y1 = np.where(is_rising[:, None], edges, edges[:, [2, 3, 0, 1]]).T
        edge, rank = _ranges(*np.searchsorted(points[order, 1], [y0, y1]))
        x, y = points[order[rank]].T
        is_left = (x - x0[edge]) * (y1 - y0)[edge] < (y - y0[edge]) * (x1 - x0)[edge]
        windings = np.bincount(order[rank], is_left * np.where(is_rising, 1.0, -1.0)[edge], len(points))
        return np.asarray(windings > 0.0)

    def cut(self, count: int, ellipsoid: Ellipsoid | None = None) -> Cut:
        """Return about so many pieces, from cells that are square, on any ellipsoid too."""
        latitude = self.box[:, 1].mean() * 2.0 * math.pi / ellipsoid.turn if ellipsoid else 0.0
        aspect = 1.0 / max(math.cos(latitude), 0.05)
        widest = max(float(np.prod(np.ptp(part[:, :2], axis=0))) for part in self.parts)
        longest = max(float(np.ptp(part[:, :2], axis=0).max()) for part in self.parts)
        cell_area = max(self.area / count, widest / _MOST_CELLS, (longest / _MOST_CELLS) ** 2)
        while True:
            sides = math.sqrt(cell_area) * np.array([aspect, 1.0]) / math.sqrt(aspect)
            centroids, areas = map(np.concatenate, zip(*(_pieces_of(part, sides) for part in self.parts)))
            if len(areas) <= _SPARE * count + 4 * len(self.parts):
                return Cut(centroids, areas, sides)
            cell_area *= max(len(areas) / (_SPARE * count), 1.5)


def _edges_of(ring: Any, is_hole: bool) -> Floats:
    vertices = as_numbers(ring, "vertices of a zone")
    if not vertices.size:
        return np.zeros((0, 4))
    if vertices.ndim != 2 or vertices.shape[1] < 2 or not np.isfinite(vertices[:, :2]).all():
        raise KrigingError("A ring of a zone must be finite numbers of shape (n, 2).")
    edges = np.hstack([vertices[:, :2], np.roll(vertices[:, :2], -1, axis=0)])
    return edges[:, [2, 3, 0, 1]] if (_area_of(edges) > 0.0) == is_hole else edges


def _area_of(edges: Floats) -> float:
    """Return ∮ x dy."""
    x0, y0, x1, y1 = edges.T
    return float(np.sum((0.5 * (x0 + x1) - x0[:1]) * (y1 - y0)))


def _ranges(starts: Integers, stops: Integers) -> tuple[Integers, Integers]:
    """Return the members of some ranges, each beside the number of its range."""
    lengths = np.maximum(stops - starts, 0)
    owners = np.repeat(np.arange(len(lengths)), lengths)
    return owners, np.arange(len(owners)) + (starts - np.cumsum(lengths) + lengths)[owners]


def _pieces_of(edges: Floats, sides: Floats) -> tuple[Floats, Floats]:
    """Return the centroid and the area of the part of a polygon in each cell, by Green's theorem.

    In a cell's own coordinates u and v, the area is ∮ u dv, and its moments are ∮ u²/2 dv and ∮ u v dv. A stretch of
    the outline counts in its own cell as it is, and with u = 1 in every cell to its left.
    """
    low = edges[:, :2].min(axis=0)
    spans = np.ptp(edges[:, :2], axis=0)
    counts = np.maximum(np.ceil(spans / sides - 1e-9), 1).astype(np.int64)
    corner = low - 0.5 * (counts * sides - spans)
    starts, ends = _split_at_lines((edges[:, :2] - corner) / sides, (edges[:, 2:] - corner) / sides)
    cells = np.clip(np.floor(0.5 * (starts + ends)).astype(np.int64), 0, counts - 1)
    (u0, v0), (u1, v1) = (starts - cells).T, (ends - cells).T
    in_own = (u0 + u1) / 2.0, (u0**2 + u0 * u1 + u1**2) / 6.0, (2.0 * u0 * v0 + u0 * v1 + u1 * v0 + 2.0 * u1 * v1) / 6.0
    in_left = 1.0, 0.5, (v0 + v1) / 2.0

    def by_cell(integrand: Floats | float) -> Floats:
        sums = np.bincount(cells[:, 1] * counts[0] + cells[:, 0], integrand * (v1 - v0), counts.prod())
        return sums.reshape(counts[1], counts[0])

    integrals = []
    for own, left in zip(in_own, map(by_cell, in_left)):
        integrals.append(by_cell(own) + np.cumsum(left[:, ::-1], axis=1)[:, ::-1] - left)
    areas, across, up = integrals
    rows, columns = kept = np.nonzero(areas > _SLIVER * areas.max())
    within = np.clip(np.column_stack([across[kept], up[kept]]) / areas[kept][:, None], 0.0, 1.0)
    return corner + sides * (np.column_stack([columns, rows]) + within), areas[kept] * sides.prod()


def _split_at_lines(starts: Floats, ends: Floats) -> tuple[Floats, Floats]:
    """Return the edges, cut wherever a coordinate is a whole number."""
    numbers = np.arange(len(starts))
    owners = [numbers, numbers]
    shares = [np.zeros(len(starts)), np.ones(len(starts))]
    for first, last in zip(starts.T, ends.T):
        lowest = np.floor(np.minimum(first, last)).astype(np.int64) + 1
        edge, line = _ranges(lowest, np.ceil(np.maximum(first, last)).astype(np.int64))
        owners.append(edge)
        shares.append((line - first[edge]) / (last - first)[edge])
    owner, share = np.concatenate(owners), np.concatenate(shares)
    order = np.lexsort((share, owner))
    owner, share = owner[order], share[order]
    places = starts[owner] + share[:, None] * (ends - starts)[owner]
    is_stretch = owner[1:] == owner[:-1]
    return places[:-1][is_stretch], places[1:][is_stretch]
