"""Other models and layouts, beside the plain case of the same size."""

from __future__ import annotations

import functools
import sys

import numpy as np

import kriging_core

from .harness import AXIS, EXACT, MODEL, Array, checked, field, machine, print_table, standard_case, timed

_MODELS = (
    *(f"exponential(1, {reach})" for reach in (5, 5000)),
    *(f"spherical(1, {reach})" for reach in (5, 20, 50, 200, 5000)),
    *(f"{model}(1, {reach})" for model in ("gaussian", "matern") for reach in (5, 50, 200, 5000)),
    "exponential(0.5, 30) + spherical(0.5, 400)",
    "gaussian(0.3, 20) + exponential(0.3, 200, azimuth=30, ratio=0.3) + matern(0.4, 1000)",
)
_WITHOUT_NOISE = ("nugget(1e-5) + gaussian(1, 50)", "spherical(1, 200)")
_TRACKS, _CLUSTERS = 50, 20
_PATIENCE = 2.5


def layouts(count: int) -> dict[str, Array]:
    """Return so many points on tracks, in clusters, and with a stray."""
    rng, each = np.random.default_rng(2), count // _TRACKS
    headings = rng.uniform(0.0, 7.0, (_TRACKS, 1)) + np.cumsum(rng.normal(0.0, each**-0.5, (_TRACKS, each)), axis=1)
    steps = 1000.0 / each * np.stack([np.cos(headings), np.sin(headings)], axis=-1)
    tracks = rng.uniform(0.0, 1000.0, (_TRACKS, 1, 2)) + np.cumsum(steps, axis=1)
    centres = rng.uniform(50.0, 950.0, (_CLUSTERS, 2))
    return {
        "Ship tracks": tracks.reshape(-1, 2) % 1000.0,
        "Tight clusters": centres[rng.integers(_CLUSTERS, size=count)] + rng.normal(0.0, 3.0, (count, 2)),
        "One stray point": np.vstack([standard_case(count - 1)[0], [-5e5, -5.2e6]]),
    }


def _krige(points: Array, values: Array, variogram: str, tolerance: float = 1e-3) -> Array:
    return kriging_core.fit(points, values, variogram=variogram, tolerance=tolerance).predict_grid(AXIS, AXIS)


def _column(count: int) -> dict[str, str]:
    plain, noise = standard_case(count), np.random.default_rng(3).normal(0.0, 0.05**0.5, count)
    cases = {f"`{model}`": (*plain, f"nugget(0.05) + {model}") for model in _MODELS}
    cases.update({f"`{model}`, as it stands": (*plain, model) for model in _WITHOUT_NOISE})
    cases.update({name: (points, field(points) + noise, MODEL) for name, points in layouts(count).items()})
    column, plain_seconds = {}, 0.0
    for name, case in {"Plain": (*plain, MODEL), **cases}.items():
        exact = _krige(*case, EXACT)
        _krige(case[0][::50], case[1][::50], case[2])  # which may compile
        seconds, grid = timed(functools.partial(_krige, *case), _PATIENCE)
        plain_seconds = plain_seconds or seconds
        column[name] = f"{seconds:.2f} | {seconds / plain_seconds:.1f} | {checked(name, grid, exact, case[1])}"
        print(f"{count:,} | {name} | {column[name]}", file=sys.stderr, flush=True)
    return column


def main(sizes: list[int]) -> None:
    """Print the core's seconds, their ratio to the plain case's, and the difference from exact."""
    print(f"On {machine()}.")
    columns = [_column(size) for size in sizes]
    header = [title for size in sizes for title in (f"Seconds, {size:,}", "Over plain", "Difference")]
    print_table(["Case", *header], [[name, *(column[name] for column in columns)] for name in columns[0]])


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [100_000, 1_000_000])
