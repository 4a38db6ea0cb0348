"""One contender, from arrays to arrays, in a process of its own. It prints the seconds that it took."""

from __future__ import annotations

import functools
import sys
import time
from typing import Callable, NamedTuple

import numpy as np

from .harness import AXIS, EXACT, MODEL, Array, cells


def ours(points: Array, values: Array, axis: Array, tolerance: float = 1e-3) -> Array:
    """Krige with the default method."""
    import kriging_core

    return kriging_core.fit(points, values, variogram=MODEL, tolerance=tolerance).predict_grid(axis, axis)


def with_errors(points: Array, values: Array, axis: Array) -> Array:
    """Krige with the default method, and compute the standard error too."""
    from kriging_core import Grid, fit

    grid = np.empty((len(axis), len(axis)))
    for tile in fit(points, values, variogram=MODEL).tiles(Grid(axis, axis), error=True):
        grid[tile.rows, tile.columns] = tile.prediction
    return grid


def krigekit(points: Array, values: Array, axis: Array) -> Array:
    """Krige from the 32 nearest points with KrigeKit, on all threads. It always computes the variance too."""
    from krigekit import ordinary_kriging

    cells = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    model = {"vtype": "exp", "nugget": 0.05, "sill": 1.0, "a_major": 200.0}
    return np.reshape(ordinary_kriging(points, values, cells, model, nmax=32)[0], (len(axis), -1))


def ferreus(points: Array, values: Array, axis: Array) -> Array:
    """Interpolate the standard case."""
    return ferreus_at(points, values, cells()[: len(axis) ** 2], Variogram(0.05, 1.0, 200.0))


class Variogram(NamedTuple):
    """The numbers of a model with one term."""

    nugget: float
    sill: float
    range: float


def ferreus_at(points: Array, values: Array, targets: Array, model: Variogram) -> Array:
    """Interpolate with ferreus_rbf's nearest kernel to an exponential model, at the same tolerance."""
    from ferreus_rbf import RBFInterpolator
    from ferreus_rbf.interpolant_config import (
        Drift,
        FittingAccuracy,
        FittingAccuracyType,
        InterpolantSettings,
        RBFKernelType,
    )

    accuracy = FittingAccuracy(1e-3 * float(values.std()), FittingAccuracyType.Absolute)
    settings = InterpolantSettings(
        RBFKernelType.Spheroidal,
        drift=Drift.Constant,
        nugget=model.nugget / model.sill,
        base_range=model.range,
        total_sill=1.0,
        fitting_accuracy=accuracy,
    )
    return RBFInterpolator(points, values, settings).evaluate(targets)


_CONTENDERS: dict[str, Callable[[Array, Array, Array], Array]] = {
    "ours": ours,
    "with_errors": with_errors,
    "krigekit": krigekit,
    "exact": functools.partial(ours, tolerance=EXACT),
    "ferreus": ferreus,
}


def main(name: str, source: str, destination: str) -> None:
    """Time a contender on saved arrays, after a small run that loads its code."""
    contender, table = _CONTENDERS[name], np.load(source)
    points, values = table[:, :2].copy(), table[:, 2].copy()
    contender(points[:5000], values[:5000], AXIS[:50])
    start = time.perf_counter()
    grid = contender(points, values, AXIS)
    print(time.perf_counter() - start)
    np.save(destination, grid)


if __name__ == "__main__":
    main(*sys.argv[1:])
