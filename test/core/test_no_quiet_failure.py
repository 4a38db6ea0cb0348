"""Each way of falling short of the promised accuracy ends in a warning, an error or a cure."""

import sys

import numpy as np
import oracle
import pytest
from cupy_on_cpu import CupyOnCpu

from kriging_core import Data, Grid, KrigingError, KrigingWarning, Model, Monitor, Solver, krige, spline
from kriging_core._geometry.rectangular_cells import Cell
from kriging_core._prediction.cluster import parcel, worker
from kriging_core._prediction.predictor import Wanted
from kriging_core._prediction.tiles import targets_of
from kriging_core._products import interpolated
from kriging_core._solutions import local
from kriging_core._solvers import iterative
from kriging_core._uncertainty import multiscale, variance

TEXT = "nugget(0.1) + exponential(1, 300)"
RNG = np.random.default_rng(0)
POINTS = RNG.uniform(0, 1000, (1500, 2))
VALUES = oracle.landscape(POINTS, RNG)
DATA, AXIS = Data(POINTS, VALUES), np.linspace(0, 1000, 40)


@pytest.fixture
def large(monkeypatch):
    monkeypatch.setattr(variance, "_MOST_EXACT", 0)
    return krige(DATA, Model(TEXT, trend="linear"), Solver("fast"))


def test_a_sound_job_warns_of_nothing(large):
    heard = []
    large.standard_error_grid(AXIS, AXIS, block=True, progress=Monitor(on_warning=heard.append))
    large.cross_validate(progress=Monitor(on_warning=heard.append))
    assert heard == []


def test_an_error_map_that_never_settles(large, monkeypatch):
    for name, value in {"_SETTLED": 1e-12, "_BOX_ROWS": 100, "_MOST_ROWS": 100}.items():
        monkeypatch.setattr(multiscale, name, value)
    for call in (
        lambda: large.standard_error_grid(AXIS, AXIS),
        lambda: large.estimate(POINTS[:9]),
        large.cross_validate,
    ):
        with pytest.warns(KrigingWarning, match="did not settle"):
            call()


def test_an_error_map_that_is_coarsened_to_fit_warns_once(large, monkeypatch):
    heard = []
    for name in ("_FIRST_ROWS", "_BOX_ROWS", "_MOST_ROWS"):
        monkeypatch.setattr(multiscale, name, 10)
    large.standard_error_grid(AXIS[:3], AXIS, progress=Monitor(on_warning=heard.append))
    assert sum("did not settle" in warning for warning in heard) == 1


def test_a_drift_whose_solves_do_not_converge(large, monkeypatch):
    monkeypatch.setattr(iterative, "_DRIFT_ITERATIONS", 0)
    monkeypatch.setattr(np.linalg, "inv", np.linalg.pinv)
    with pytest.warns(KrigingWarning, match="uncertainty of the drift"):
        large.standard_error(POINTS[:5])


def test_a_solve_that_does_not_converge_is_not_passed_by_a_lucky_sample(monkeypatch):
    monkeypatch.setattr(iterative, "_EFFORTS", ((32, 1), (32, 1)))
    monkeypatch.setattr(iterative, "_TIGHTENINGS", 0)
    monkeypatch.setattr(iterative, "_SOLVER_SHARE", 1.0)  # so that the product always seems to miss
    monkeypatch.setattr(iterative.System, "misfit", lambda *_: 0.0)
    with pytest.raises(KrigingError, match="cannot be solved"):
        krige(DATA, Model(TEXT), Solver("fast"))


def test_a_local_kernel_that_gives_nan_is_an_error(monkeypatch):
    monkeypatch.setattr(local, "solve_piece", lambda sites, piece, out: out.fill(np.nan))
    with pytest.raises(KrigingError, match="cannot be solved"):
        krige(DATA, Model(TEXT), Solver("nearest"))


def test_a_local_kernel_is_checked_where_the_neighbours_cannot_fix_the_drift(monkeypatch):
    model, solver, solve_piece = Model(TEXT, trend="quadratic"), Solver("nearest", neighbours=3), local.solve_piece
    assert krige(DATA, model, solver).residual < 1e-9
    monkeypatch.setattr(
        local, "solve_piece", lambda *given: (solve_piece(*given), np.multiply(given[2], 2, given[2]))[0]
    )
    with pytest.raises(KrigingError, match="cannot be solved"):
        krige(DATA, model, solver)


def test_a_nugget_that_is_raised_inside_a_fold(monkeypatch):
    surface = krige(Data(POINTS[:200], VALUES[:200]), Model("exponential(1, 300)"))
    real = type(surface._fitted.method).solve

    def needs_a_nugget(method, problem, system, *rest):
        if not system.variogram.nugget:
            raise iterative.UnstableSystem
        return real(method, problem, system, *rest)

    monkeypatch.setattr(type(surface._fitted.method), "solve", needs_a_nugget)
    with pytest.warns(KrigingWarning, match="In 3 of the 3 folds the nugget had to be raised, to at most 1e-12"):
        surface.cross_validate(3)


def test_numpys_interpolated_sums_are_checked(monkeypatch):
    monkeypatch.setattr(interpolated, "_evaluate", lambda series, box, axes, targets: np.zeros(len(targets)))
    axis = np.linspace(0, 1000, 200)
    found = krige(Data(POINTS[:300], VALUES[:300]), Model(TEXT)).predict_grid(axis, axis)[::20, ::20].ravel()
    cells = np.stack(np.meshgrid(axis[::20], axis[::20]), axis=-1).reshape(-1, 2)
    np.testing.assert_allclose(found, oracle.krige(TEXT, POINTS[:300], VALUES[:300], cells), atol=1e-3 * VALUES.std())


def test_cell_means_that_do_not_converge(monkeypatch):
    monkeypatch.setattr(Cell, "ORDERS", (2, 3))
    surface = krige(Data(POINTS[:200], VALUES[:200]), Model("spherical(1, 300)"), Solver(tolerance=1e-8))
    with pytest.warns(KrigingWarning, match="means may miss TOLERANCE"):
        surface.predict_grid(AXIS, AXIS, block=True)


@pytest.mark.parametrize("has_device", [True, False])
def test_a_worker_uses_its_gpu_or_says_that_it_has_none(monkeypatch, has_device):
    monkeypatch.setitem(sys.modules, "cupy", CupyOnCpu())
    surface = krige(Data(POINTS[:200], VALUES[:200]), Model(TEXT), Solver("gpu"))
    wanted, fitted = surface.predict_grid(AXIS, AXIS), surface._fitted
    monkeypatch.setitem(sys.modules, "cupy", CupyOnCpu() if has_device else None)
    packed = parcel.pack((fitted, targets_of(fitted, Grid(AXIS, AXIS), Wanted())))
    (((found,),), _, warnings), _ = worker.tiles("run", packed, AXIS, AXIS, (), np.zeros((1600, 0)), None)
    worker.forget("run")
    np.testing.assert_allclose(found, wanted, atol=1e-3)
    assert ["used METHOD=fast" in warning for warning in warnings] == [True] * (not has_device)


def test_the_multigrid_reports_its_true_misfit():
    """2,500 noisy points, 20 cells apart on average."""
    rng, axis = np.random.default_rng(1), np.arange(1000) + 0.5
    points = rng.uniform(0, 1000, (2500, 2))
    values = oracle.landscape(points, rng)
    surface = spline(Data(points, values), method="multigrid", grid=Grid(axis, axis))
    misfit = np.abs(surface.predict(points) - values).max() / values.std()
    assert misfit > 0.01 and surface.residual == pytest.approx(misfit, rel=1e-6)
    assert f"up to {misfit:.2g} standard deviations" in surface.warnings[0]
    cells = np.stack(np.meshgrid(axis[50:950:9], axis[50:950:9]), axis=-1).reshape(-1, 2)
    assert np.abs(surface.predict(cells) - oracle.thin_plate(points, values, cells)).max() < 5 * misfit * values.std()
    with pytest.raises(KrigingError, match="outside it"):
        surface.predict([[2000, 0]])
    with pytest.raises(KrigingError, match="no standard errors"):
        surface.standard_error(points)
