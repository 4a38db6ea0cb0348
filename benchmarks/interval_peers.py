"""The Python peers of `intervals`, in a process of their own, where the release's core stands in for ours."""

from __future__ import annotations

import importlib
import sys
from pathlib import Path
from typing import Any

import numpy as np


def release(points: Any, values: Any, targets: Any, last_axis: str) -> Any:
    """Return its ordinary kriging with no settings. Points on the globe come from its centre, and have no north."""
    ratio = 1.0 if points.shape[1] == 3 and last_axis == "space" else None
    surface = importlib.import_module("kriging_core").fit(points, values, last_axis=last_axis, ratio=ratio)
    return surface.predict(targets), surface.standard_error(targets)


def gstlearn(points: Any, values: Any, targets: Any, last_axis: str) -> Any:
    """Return its automatic fit of a nugget and two terms. Large surveys are fitted on a sample, and use 48 points."""
    gl = importlib.import_module("gstlearn")
    gl.defineDefaultSpace(gl.ESpaceType.RN, points.shape[1])

    def database(places: Any, known: Any = None) -> Any:
        db = gl.Db()
        for axis, column in enumerate(places.T):
            db[f"x{axis}"] = column.copy()
        db.setLocators([f"x{axis}" for axis in range(places.shape[1])], gl.ELoc.X)
        if known is not None:
            db["value"] = known
            db.setLocator("value", gl.ELoc.Z)
        return db

    points, site = np.unique(points, axis=0, return_inverse=True)
    values = np.bincount(site.ravel(), values) / np.bincount(site.ravel())
    sample, lag = np.random.default_rng(0).permutation(len(values))[:8000], np.linalg.norm(np.ptp(points, axis=0)) / 45
    variogram, model = gl.Vario(gl.VarioParam.createOmniDirection(15, float(lag))), gl.Model()
    variogram.compute(database(points[sample], values[sample]))
    model.fit(variogram, [gl.ECov.NUGGET, gl.ECov.EXPONENTIAL, gl.ECov.SPHERICAL])
    model.setDriftIRF(0)
    out = database(targets)
    reach = gl.NeighMoving.create(nmaxi=48) if len(values) > 1000 else gl.NeighUnique.create()
    gl.kriging(database(points, values), out, model, reach)
    return out["*estim"], out["*stdev"]


if __name__ == "__main__":
    name, folder, sys.path[0] = sys.argv[1:]
    for file in sorted(Path(folder).glob("*.csv")):
        rows = np.loadtxt(file, delimiter=",")
        known, held = rows[rows[:, 1] == 1], rows[rows[:, 1] == 0]
        krige = release if name == "release" else gstlearn
        found = krige(known[:, 2:], known[:, 0], held[:, 2:], file.stem.split("-")[-1])
        np.savetxt(file.with_suffix(f".{name}"), np.column_stack(found), delimiter=",")
