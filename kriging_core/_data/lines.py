"""Lines as data."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .._geometry.lines import Polylines, on_a_ladder
from .._runtime.arrays import Floats, Integers, as_numbers
from .._runtime.errors import KrigingError
from .measurements import Data, Space

MOST_VERTICES = 20_000_000
_PER_GAP, _PER_POINT, _ACROSS = 3.0, 2.0, 150.0  # samples: between two lines, between two points, along the diagonal
_MOST_SAMPLES = 500_000


@dataclass(frozen=True, init=False, eq=False)
class Lines:
    """Contours, shores or breaklines, whose value is known all along them.

    Parameters
    ----------
    lines : iterable of arrays, each of shape (m, 2)
        A ring ends where it began. Pieces that meet end to end, with the same value, count as one line.
    values : iterable
        For each line, one number or one for each vertex.

    Examples
    --------
    >>> shore = Lines([[(0, 0), (100, 0), (100, 100), (0, 100), (0, 0)]], [0.0])
    >>> lake = krige(shore.as_data(Data([[50, 50]], [6.0])), Model("linear(1)"))
    >>> np.abs(lake.predict([[50, 0], [50, 50]])).round(1).tolist()
    [0.0, 6.0]
    """

    polylines: Polylines
    _pieces: Integers

    def __init__(self, lines: Iterable[ArrayLike], values: Iterable[ArrayLike]) -> None:
        vertices = [as_numbers(line, "vertices of a line") for line in lines]
        numbers = [as_numbers(value, "values of a line") for value in values]
        if not vertices or not all(line.ndim == 2 and line.shape[1] == 2 and len(line) for line in vertices):
            raise KrigingError("LINES must have at least one line, with two coordinates for each vertex.")
        if len(numbers) != len(vertices) or any(b.shape not in ((), a.shape[:1]) for a, b in zip(vertices, numbers)):
            raise KrigingError("Each of the LINES needs one value, or one for each vertex.")
        counts = list(map(len, vertices))
        if sum(counts) > MOST_VERTICES:
            raise KrigingError(
                "LINES has {counts:,} vertices, and the limit is {most_vertices:,}. Simplify it.",
                counts=sum(counts),
                most_vertices=MOST_VERTICES,
            )
        known = np.concatenate([np.broadcast_to(value, count) for value, count in zip(numbers, counts)])
        polylines = Polylines(np.concatenate(vertices), known, np.repeat(np.arange(len(counts)), counts))
        is_sound = (np.abs(polylines.vertices) <= 1e30).all(axis=1) & (np.abs(known) <= 1e30)
        if not is_sound.all():
            raise KrigingError(
                "Line {numbers} has a place or a value that is not finite.", numbers=polylines.numbers[~is_sound][0] + 1
            )
        polylines, pieces = polylines.joined()
        vars(self).update(polylines=polylines, _pieces=pieces)

    def as_data(self, points: Data | None = None, space: Space | None = None, period: float | None = None) -> Data:
        """Return any ``points``, followed by even samples of the lines. Those do not depend on the vertices' density.

        The result has no covariates. Add them with ``dataclasses.replace``. ``space`` is that of lines without points.
        With a ``period`` the values are angles, which turn the shorter way between two vertices.
        """
        return self.sampled(points, space, period)[0]

    def sampled(
        self, points: Data | None = None, space: Space | None = None, period: float | None = None
    ) -> tuple[Data, Integers]:
        """Return `as_data`, and for each sample the index of the given line that it lies on."""
        space = points.space if points else space or Space()
        points = points or Data(np.zeros((0, 2)), np.zeros(0))
        if points.points.shape[1] != 2:
            raise KrigingError("LINES cannot be combined with time or depth. Map one time or level at a time.")
        lines = self.polylines
        if period:
            lines = replace(lines, values=np.unwrap(lines.values * (2.0 * math.pi / period)) * period / (2.0 * math.pi))
        if ellipsoid := space.ellipsoid:
            if not ellipsoid.holds(lines.vertices).all():
                raise KrigingError("The points are in degrees, and LINES is not. Set the true CRS of LINES.")
            longitudes = np.unwrap(lines.vertices[:, 0] * (2.0 * math.pi / ellipsoid.turn)) / (2.0 * math.pi)
            turns = np.round(longitudes - lines.vertices[:, 0] / ellipsoid.turn)
            turns -= turns[lines.ends()[0]][lines.numbers]
            lines = Polylines(lines.vertices + np.outer(turns, [ellipsoid.turn, 0.0]), lines.values, lines.numbers)
        cartesian = ellipsoid.geocentric(lines.vertices) if ellipsoid else lines.vertices
        is_point = np.isfinite(points.points).all(axis=1) & (True if points.lines is None else points.lines < 0)
        others = points.points[is_point]
        others = ellipsoid.geocentric(others) if ellipsoid and len(others) else others
        samples = lines.resampled(cartesian, _spacing(float(lines.steps(cartesian).sum()), cartesian, others))
        nothing = np.zeros(len(samples.values))
        errors, censored = (
            None if own is None else np.append(own, nothing) for own in (points.errors, points.censored)
        )
        places = np.vstack([points.points, samples.places])
        values = np.append(points.values, samples.values % period if period else samples.values)
        earlier = np.full(len(points.values), -1) if points.lines is None else points.lines
        numbers = np.append(earlier, samples.numbers + earlier.max(initial=-1) + 1)
        return Data(places, values, None, errors, space, censored, numbers), self._pieces[samples.vertices]


def _spacing(length: float, vertices: Floats, points: Floats) -> float:
    """Return the distance between samples, from the lines' whole length and from how closely any points lie."""

    def sides(places: Floats) -> tuple[float, float]:
        spans = np.sort(np.ptp(places, axis=0))
        diagonal = float(np.linalg.norm(spans))
        return diagonal, diagonal * max(float(spans[-2]), 0.1 * diagonal) / math.sqrt(2.0)

    if not length:
        return 1.0
    diagonal, area = sides(vertices)
    spacing = min(area / length / _PER_GAP, diagonal / _ACROSS)
    if len(points) > 1:
        spacing = min(spacing, math.sqrt(sides(points)[1] / len(points)) / _PER_POINT or math.inf)
    return on_a_ladder(max(spacing, length / max(_MOST_SAMPLES, len(points))))
