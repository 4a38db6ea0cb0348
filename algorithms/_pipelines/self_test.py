"""Each way of solving, against a dense solve that shares no code with it. This needs no QGIS."""

from __future__ import annotations

import functools
import importlib.util
from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ...kriging_core import Cancelled, Data, Ellipsoid, Model, Monitor, Solver, Space, krige, machine
from .._framework.arrays import Floats

FAILED = "FAILED"
_TOLERANCE, _ERROR_TOLERANCE = 1e-3, 0.03
_FEW, _MANY = 300, 4200  # sites; above 4,000, the standard error is the multiscale one
_CORRELATIONS: dict[str, Callable[[Floats], Floats]] = {
    "exponential": lambda ranges: np.exp(-3.0 * ranges),
    "gaussian": lambda ranges: np.exp(-3.0 * ranges**2),
}


def results(monitor: Monitor, methods: tuple[str, ...] | None = None) -> Iterator[str]:
    """Yield a line for each of some methods, or for all that can run here."""
    if methods is None:
        methods = (
            "direct",
            "globe",
            "fast",
            *(("matrix_free", "ann", "ifgt", "nearest") if machine.has_numba() else ()),
        )
        methods += ("gpu",) * (machine.has_numba() and importlib.util.find_spec("cupy") is not None)
    for method, part in zip(methods, monitor.split(len(methods))):
        name = f"fast, {'with' if machine.has_numba() else 'without'} numba" if method == "fast" else method
        try:
            yield f"{name}: {_compare(method, part.quiet())}"
        except Cancelled:
            raise
        except Exception as error:  # whatever goes wrong is what the report is for
            yield f"{name}: {FAILED}, {type(error).__name__}: {error}"


def _compare(method: str, monitor: Monitor) -> str:
    rng = np.random.default_rng(0)
    count = _MANY if method == "fast" else _FEW
    places = rng.uniform(-10.0, 10.0, (count + 200, 2))
    values = np.sin(0.5 * places[:count]).sum(axis=1) + 0.2 * rng.normal(size=count)
    shape, reach = "gaussian" if method == "ifgt" else "exponential", 6e5 if method == "globe" else 6.0
    data = Data(places[:count], values, space=Space(Ellipsoid() if method == "globe" else None))
    solver = Solver("direct" if method == "globe" else method, neighbours=_FEW)  # all the sites are neighbours
    surface = krige(data, Model(f"nugget(0.05) + {shape}(1, {reach})"), solver, progress=monitor.part(0.0, 0.5))
    prediction, error = surface.estimate(places[count:], progress=monitor.part(0.5, 0.8))

    points = (_geocentric(places) if method == "globe" else places) / reach
    wanted, wanted_error = _dense(_CORRELATIONS[shape], points[:count], values, points[count:])
    off = np.abs(prediction - wanted).max() / values.std()
    error_off = np.abs(error / wanted_error - 1.0).max()
    verdict = "passed" if off <= _TOLERANCE and error_off <= _ERROR_TOLERANCE else FAILED
    return f"{verdict}, {off:.0e} standard deviations from the dense solve, and its error within {error_off:.1%}"


def _dense(
    correlation: Callable[[Floats], Floats], points: Floats, values: Floats, targets: Floats
) -> tuple[Floats, Floats]:
    matrix, towards = correlation(cdist(points, points)), correlation(cdist(points, targets))
    matrix[np.diag_indices_from(matrix)] += 0.05
    solve = functools.partial(linalg.cho_solve, linalg.cho_factor(matrix, overwrite_a=True))
    simple = solve(towards)
    unit = solve(np.ones(len(points)))
    lagrange = (1.0 - simple.sum(axis=0)) / unit.sum()
    weights = simple + unit[:, None] * lagrange
    return (weights * values[:, None]).sum(axis=0), np.sqrt(1.05 - (weights * towards).sum(axis=0) + lagrange)


def _geocentric(places: Floats) -> Floats:
    (east, north) = np.radians(places.T)
    globe = Ellipsoid()
    reduced = np.arctan(globe.minor / globe.major * np.tan(north))
    radii = globe.major * np.cos(reduced)
    return np.column_stack([radii * np.cos(east), radii * np.sin(east), globe.minor * np.sin(reduced)])
