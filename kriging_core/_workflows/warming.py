"""Small jobs that between them compile every kernel, in each form that the algorithms call it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from .._calibration.windows import window_maker
from .._data.measurements import Data
from .._geometry.grid import Grid
from .._geometry.regions import Region
from .._inference.covariates.forest import grow_forest
from .._methods.solver import Solver
from .._prediction.points import at_points
from .._runtime.monitor import SILENT
from .._steps.model import Model
from .._steps.step import Draft
from . import recipes, simulation, spline

_ROUGH, _SMOOTH = "nugget(0.05) + exponential(1, 0.3)", "nugget(0.001) + gaussian(1, 0.3)"
_SITES = 4200  # enough for the multiscale error map


def jobs() -> Iterator[tuple[str, Callable[[], None]]]:
    """Yield each job with what it serves. One raises RuntimeError if its answers are wrong."""
    yield "a map", lambda: _krige(2, _ROUGH)
    yield "a smooth map", lambda: _krige(2, _SMOOTH)
    yield "the globe, time and depth", lambda: _krige(3, _ROUGH)
    yield "every kind of lattice", _lattices
    yield "hard models", _hard_models
    yield "simulation and splines", _simulation_and_spline
    yield "covariates and local errors", _covariates_and_windows
    yield "the other methods", _other_methods


def _survey(count: int, dimensions: int) -> Data:
    rng = np.random.default_rng(0)
    points = rng.random((count, dimensions))
    return Data(points, np.sin(6.0 * points).sum(axis=1) + 0.05 * rng.normal(size=count))


def _krige(dimensions: int, variogram: str, method: str = "fast", count: int = _SITES) -> None:
    data = _survey(count, dimensions)
    solver = Solver(method, taper_range=0.3, radius=0.3)
    fitted = recipes.krige(Draft(data, Model(variogram), solver), SILENT).fitted
    targets = 0.99 * data.points[:1000]
    found = at_points(fitted, targets, np.zeros((len(targets), 0)), True, SILENT).mean
    if not np.abs(found - np.sin(6.0 * targets).sum(axis=1)).mean() < 0.2:
        raise RuntimeError("The compiled kernels give wrong results.")


def _lattices() -> None:
    """A stencil is compiled for its order and its axes, and a sparse product for its precision."""
    from .._compiled.pairs import Piece, add_product
    from .._products.fast.lattice import Lattice, Layout
    from .._products.fast.plan import ORDERS

    for points in (_survey(9, axes).points for axes in (2, 3, 4)):
        for order in ORDERS:
            lattice = Lattice(points, Region.around(points), Layout(0.5, order, 1.0, np.inf), np.zeros_like, np.float32)
            lattice.add_values(lattice.field(np.ones(9), SILENT), points, np.zeros(9))
    for precision in (np.float32, np.float64):
        add_product(Piece(0, np.arange(2), np.zeros(1, np.uint32), np.ones(1, precision)), np.ones(1), np.ones(1))


def _hard_models() -> None:
    """Those need the preconditioner in double precision, and probes and skeletons in their error maps."""
    from .._compiled.lookup import Covariance
    from .._compiled.tree import build_tree
    from .._products.matrix_free import cross_covariance
    from .._solvers.preconditioner.vecchia import Vecchia
    from .._uncertainty.probes import spread_over
    from .._uncertainty.skeleton import skeleton_of

    system = recipes.krige(Draft(_survey(200, 2), Model(_ROUGH), Solver()), SILENT).fitted.solution.system
    tree = build_tree(system.metric().in_ranges(system.points))
    Vecchia(tree, system.metric(), system.take(tree.order), len(system), SILENT)(system.noise)
    cross_covariance(Covariance.of(system.variogram, 2), system.points, system.points)
    spread_over(_survey(200, 2).points.T, np.zeros(2), np.ones(2))
    skeleton_of(np.eye(9), np.ones((9, 9)), np.ones((9, 1)), 1)


def _simulation_and_spline() -> None:
    data = _survey(300, 2)
    axis = np.linspace(0.0, 1.0, 300)
    fitted = recipes.krige(Draft(data, Model(_ROUGH), Solver()), SILENT).fitted
    list(simulation.simulate(fitted, _survey(_SITES, 2).points, np.zeros((_SITES, 0)), 2, 0, None, SILENT))
    for given in (data, _survey(20_000, 2)):
        spline.spline(Draft(given, Model(), Solver()), 0.01, Grid(axis, axis), SILENT)


def _covariates_and_windows() -> None:
    data = _survey(50, 2)
    grow_forest(data.points, data.points, data.values, np.ones(50, bool), SILENT)
    window_maker(cKDTree(data.points), data.values, np.ones(50), [8])(data.points)


def _other_methods() -> None:
    for method in ("matrix_free", "ann", "ifgt", "tapered", "projected", "nearest", "radius"):
        _krige(2, _SMOOTH.replace("0.001", "0.05"), method, 400)
