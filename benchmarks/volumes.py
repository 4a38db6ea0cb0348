"""Volumes of simulated piles, pits and pairs of surveys: their misses beside triangles', and their intervals."""

from __future__ import annotations

import sys
from typing import Any, Callable, NamedTuple

import numpy as np
from scipy.interpolate import LinearNDInterpolator

from kriging_core import Change, Data, Model, krige

Ground = Callable[[Any], Any]
KINDS = ("a pile over a level", "a pit under its rim", "a pile over a design", "two surveys", "common pegs")
_ANGLES = np.linspace(0.0, 2.0 * np.pi, 72, endpoint=False)
ZONE = 50.0 + 38.0 * np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)])
_CELLS = 0.25 * (np.indices((400, 400)).reshape(2, -1).T + 0.5)


class Outcome(NamedTuple):
    """A ``true`` volume, ``ours`` with its 90% interval, and that of ``triangles``."""

    true: float
    ours: float
    low: float
    high: float
    triangles: float


def _rough(rng: np.random.Generator, deviation: float, length: float) -> Ground:
    waves = rng.normal(size=(2, 80)) / length / np.sqrt(rng.chisquare(2, 80) / 2.0)
    phases = rng.uniform(0.0, 7.0, 80)
    return lambda places: deviation * np.cos(places @ waves + phases).sum(axis=1) / 40.0**0.5


def _heap(rng: np.random.Generator) -> Ground:
    """Return a cone, a cone with a flat top, or a dome."""
    centre, radii = rng.uniform(46.0, 54.0, 2), rng.uniform(20.0, 31.0, 2)
    height, shape, lumps = rng.uniform(3.0, 9.0), rng.integers(3), _rough(rng, 0.06, 10.0)

    def heap(places: Any) -> Any:
        inward = np.maximum(1.0 - np.linalg.norm((places - centre) / radii, axis=1), 0.0)
        profile = (inward, np.minimum(2.0 * inward, 1.0), np.sin(0.5 * np.pi * inward) ** 2)[shape]
        return height * profile * (1.0 + lumps(places))

    return heap


def trial(seed: int) -> Outcome:
    """Return the outcome of one survey, whose kind is the seed's turn among KINDS."""
    rng, kind = np.random.default_rng(seed), seed % len(KINDS)
    heap, floor = _heap(rng), _rough(rng, (0.03, 0.03, 0.5, 0.5, 0.5)[kind], 25.0)
    sign, count = -1.0 if kind == 1 else 1.0, int(rng.integers(80, 300))
    corners = np.array([[0.0, 0.0], [0.0, 100.0], [100.0, 0.0], [100.0, 100.0]])
    places, others = (np.vstack([corners, rng.uniform(0.0, 100.0, (count, 2))]) for _ in range(2))
    offsets = rng.normal(0.0, 0.3, len(places)) * (kind == 4)  # of each peg, alike in both surveys
    later = Data(places, floor(places) + sign * heap(places) + offsets + rng.normal(0.0, 0.02, len(places)))
    others = places if kind == 4 else others
    earlier = Data(others, floor(others) + offsets + rng.normal(0.0, 0.02, len(places)))
    cells = _CELLS[np.linalg.norm(_CELLS - 50.0, axis=1) < 38.0 * (1.0 - (np.pi / 72) ** 2 / 3.0)]
    of_later, of_earlier = (LinearNDInterpolator(one.points, one.values) for one in (later, earlier))
    base: Any = 0.0
    true, by_triangles = sign * heap(cells), of_later(cells)
    if kind == 0:
        true += floor(cells)
    elif kind == 1:
        base = None
        true += floor(cells) - floor(ZONE).mean()  # the mean of the surface through a circle is that of the circle
        by_triangles -= of_later(ZONE).mean()
    elif kind == 2:
        base = floor
        by_triangles -= floor(cells)
    else:
        base = krige(earlier, Model.terrain())
        by_triangles -= of_earlier(cells)
    net = Change(krige(later, Model.terrain()), [ZONE], base).volumes().net
    ends = (float(net.percentile(percent)[0]) for percent in (5, 95))
    return Outcome(true.sum() / 16.0, float(net.value[0]), next(ends), next(ends), by_triangles.sum() / 16.0)


def main(count: int) -> None:
    """Print a row for each kind, and one for all."""
    true, ours, low, high, triangles = np.array(list(map(trial, range(count)))).T
    print("| Job | Our RMS miss | That of triangles | Inside the 90% interval |\n|---|---|---|---|")
    for name, rows in (*((name, slice(k, None, len(KINDS))) for k, name in enumerate(KINDS)), ("all", slice(None))):
        misses = (np.sqrt(np.mean((found[rows] / true[rows] - 1.0) ** 2)) for found in (ours, triangles))
        inside = np.mean(((low < true) & (true < high))[rows])
        print(f"| {name} | {next(misses):.1%} | {next(misses):.1%} | {inside:.0%} |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 100)
