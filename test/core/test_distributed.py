"""METHOD=distributed on real worker processes, on loopback. It must give the answer of one machine."""

import gc
import os
import signal
import threading
import time
import zlib
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import oracle
import pytest
from ground import METHODS, OPTIONS, Ground
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import Cancelled, Data, KrigingError, Model, Pieces, Solver, fit, krige, machine
from kriging_core._distributed.setting import Regions
from kriging_core._runtime.team import Team
from kriging_core._solvers.symmlq import symmlq
from kriging_core._variogram.model import Term
from kriging_core._variogram.shapes import Shape

distributed = pytest.importorskip("distributed")
pytestmark = pytest.mark.skipif(not machine.has_numba(), reason="the workers need numba")
MODEL, AXIS = "nugget(0.05) + exponential(1, 200)", np.linspace(-100, 1100, 60)
CELLS = np.stack(np.meshgrid(AXIS, AXIS), axis=-1).reshape(-1, 2)
DISTRIBUTED = Solver("distributed")
BEGUN = "The workers have begun to solve."


def new_cluster(workers, **more):
    return distributed.LocalCluster(
        n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0", **more
    )


@pytest.fixture(scope="module")
def client():
    with new_cluster(3) as cluster, distributed.Client(cluster, set_as_default=False) as client:
        yield client


@pytest.fixture
def own_client():
    with new_cluster(2) as cluster, distributed.Client(cluster, set_as_default=False, timeout=3) as client:
        yield client


def survey(layout="uniform", count=3000):
    rng = np.random.default_rng(0)
    points = oracle.scatter(layout, count, rng)
    return Data(points, oracle.landscape(points, rng))


def assert_freed(client):
    def held():
        from kriging_core._distributed.parts import worker

        return len(worker._holdings) + sum(thread.name == "kriging-part" for thread in threading.enumerate())

    deadline = time.monotonic() + 30
    while any(client.run(held).values()):
        assert time.monotonic() < deadline
        gc.collect()
        time.sleep(0.2)


@pytest.mark.parametrize(
    ("layout", "text"),
    [
        ("hole", MODEL),
        ("tracks", "nugget(0.02) + spherical(1, 400, azimuth=30, ratio=0.5)"),
        ("clusters", "nugget(0.001) + matern(1, 300) + exponential(0.1, 20)"),
        ("grid", "nugget(0.01) + gaussian(1, 150)"),
    ],
)
def test_it_equals_a_dense_solve(client, layout, text):
    data = survey(layout)
    surface = krige(data, Model(text), DISTRIBUTED, client=client)
    mean, variance = oracle.primal(text, data.points, data.values, CELLS)[:2]
    assert surface.method == "distributed" and len(surface._job.sites) == 3
    np.testing.assert_allclose(surface.predict_grid(AXIS, AXIS).ravel(), mean, atol=1e-3 * data.values.std())
    np.testing.assert_allclose(surface.standard_error(CELLS), np.sqrt(variance), rtol=0.03)


@pytest.mark.parametrize("text", [MODEL, "nugget(0.05) + matern(1, 300)"])
@pytest.mark.filterwarnings("ignore:In places the standard error")
def test_many_sites_take_no_more_iterations_and_send_far_fewer_numbers(client, text):
    data = survey("hole", 200_000)
    here, there = (krige(data, Model(text), solver, client=client) for solver in (Solver(), DISTRIBUTED))
    assert there.sites == here.sites and there.statistics.iterations <= 1.25 * here.statistics.iterations
    assert there._job.exchanged / there.statistics.iterations < 1.5 * data.values.nbytes
    np.testing.assert_allclose(there.predict(CELLS), here.predict(CELLS), atol=1e-3 * data.values.std())
    np.testing.assert_allclose(there.standard_error(CELLS[::37]), here.standard_error(CELLS[::37]), rtol=0.03)


@pytest.mark.parametrize("option", [option for option in OPTIONS if option not in METHODS])
@pytest.mark.filterwarnings("ignore::kriging_core.KrigingWarning")
def test_each_option_gives_the_answer_of_one_machine_or_is_named(client, option):
    ground = Ground((option,), zlib.crc32(option.encode()))
    try:
        there = ground.surface(client)
        if option == "BLOCK":
            list(there.tiles(ground.grid))
    except KrigingError as error:
        name = "COVARIATES" if option == "COVARIATE_MODEL=auto" else option
        assert str(error).startswith(f"METHOD=distributed cannot be combined with {name}")
        assert option not in ("MEAN", "TREND", "TRANSFORM=log", "TRANSFORM=auto", "degrees", "time or depth")
        return
    if option == "ERROR_MODEL=local":
        assert not there.has_local_errors and "no ERROR_MODEL=local" in there.warnings[0]
        return
    found, wanted = (surface.estimate(ground.targets) for surface in (there, ground.surface()))
    np.testing.assert_allclose(found.prediction, wanted.prediction, rtol=2e-3, atol=2e-3)
    np.testing.assert_allclose(found.standard_error, wanted.standard_error, rtol=0.03)


def test_dask_arrays_are_fitted_from_a_sample_and_never_come_here(client):
    import dask.array

    data, here = survey(count=200_000), os.getpid()

    def elsewhere(block):
        assert os.getpid() != here or not block.size
        return block

    points, values = (
        dask.array.from_array(one, chunks=50_000).map_blocks(elsewhere, dtype=float)
        for one in (data.points, data.values)
    )
    with client.as_current():
        surface = fit(points, values, method="distributed")
    assert surface.sites == 200_000 and len(surface._data.values) < 150_000
    wanted = fit(data.points, data.values, variogram=surface.variogram).predict(CELLS)
    np.testing.assert_allclose(surface.predict(CELLS), wanted, atol=1e-3 * data.values.std())
    inside = ((CELLS > 0) & (CELLS < 1000)).all(axis=1)
    assert np.std((fit(data.points, data.values).predict(CELLS) - wanted)[inside]) < 0.03 * data.values.std()


def test_repeats_in_different_pieces_are_one_site(client):
    data = survey(count=1000)
    table = np.column_stack([data.points, data.values])
    pieces = [table, table[:500] + np.array([0, 0, 1]), np.array([[1.0, np.nan, 2.0]])]
    there = krige(Pieces(lambda: pieces, 1501), Model(MODEL), DISTRIBUTED, client=client)
    assert there.sites == 1000 and there.warnings == ("Skipped 1 of 1,501 points: they lack a value or a place.",)
    np.testing.assert_allclose(
        there.predict(CELLS), krige(Pieces(lambda: pieces, 1501), Model(MODEL)).predict(CELLS), atol=1e-3
    )


def test_a_job_that_is_too_large_is_refused_before_it_is_read(client):
    with pytest.raises(KrigingError, match="GB on each of the 3 workers"):
        krige(Pieces(lambda: pytest.fail("read"), 10**10), Model(MODEL), client=client)
    with pytest.raises(KrigingError, match="METHOD=distributed and SCHEDULER"):
        krige(Pieces(lambda: pytest.fail("read"), 10**10), Model(MODEL))
    with pytest.raises(KrigingError, match="needs a Dask cluster"):
        krige(survey(), Model(MODEL), DISTRIBUTED)


def test_cancel_and_a_dropped_surface_free_the_workers(own_client):
    with pytest.raises(Cancelled):
        krige(survey(), Model(MODEL), DISTRIBUTED, client=own_client, progress=lambda _, line: line == BEGUN)
    assert_freed(own_client)
    krige(survey(), Model(MODEL), DISTRIBUTED, client=own_client).predict(CELLS)
    assert_freed(own_client)


@pytest.mark.parametrize("moment", ["loading", "solving", "solved"])
def test_a_worker_that_dies_costs_only_time(own_client, moment):
    data, doomed, log = survey(), list(own_client.run(os.getpid).values())[:1], []

    def progress(done, line):
        log.append(line)
        while doomed and {"loading": done > 0.1, "solving": line == BEGUN, "solved": False}[moment]:
            os.kill(doomed.pop(), signal.SIGKILL)

    surface = krige(data, Model(MODEL), DISTRIBUTED, client=own_client, progress=progress)
    assert bool(doomed) == (moment == "solved")
    while doomed:
        os.kill(doomed.pop(), signal.SIGKILL)
    found = surface.predict_grid(AXIS, AXIS, progress=progress).ravel()
    assert "A worker was lost. The points are loaded and solved again." in log
    np.testing.assert_allclose(
        found, oracle.primal(MODEL, data.points, data.values, CELLS)[0], atol=1e-3 * data.values.std()
    )


def test_a_lost_scheduler_ends_the_run_with_a_message(own_client):
    running = [own_client.cluster]

    def progress(_, line):
        while running and line == BEGUN:
            cluster = running.pop()
            cluster.sync(cluster.scheduler.close)

    with pytest.raises(KrigingError, match="scheduler is lost"):
        krige(survey(), Model(MODEL), DISTRIBUTED, client=own_client, progress=progress)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.sampled_from(["uniform", "tracks", "clusters", "hole", "stray"]), st.integers(1, 9), st.floats(0.1, 1.0))
def test_the_parts_are_balanced_on_any_layout(layout, count, ratio):
    points = survey(layout, 40_000).points
    sample = points[np.random.default_rng(count).random(len(points)) < 0.5]
    sizes = np.bincount(Regions.balanced(Term(Shape("exponential"), 1, 100, 30, ratio), sample, count).owners(points))
    assert len(sizes) == count and sizes.max() < 1.06 * sizes.mean()


def test_symmlq_in_a_team_takes_the_steps_that_it_takes_alone():
    rng, barrier, board = np.random.default_rng(0), threading.Barrier(2), [None, None]
    root, rhs = rng.normal(size=(40, 40)), rng.normal(size=40)
    matrix = root @ root.T + 40 * np.eye(40)

    def member(rank):
        def exchange(messages):
            board[rank] = messages
            barrier.wait(10)
            received = [theirs[rank] for theirs in board]
            barrier.wait(10)
            return received

        team, rows = Team(rank, 2, exchange), slice(20 * rank, 20 * rank + 20)
        return symmlq(
            lambda own: matrix[rows] @ np.concatenate(team.gather(own)), rhs[rows], 1e-9, most_iterations=50, team=team
        )

    with ThreadPoolExecutor(2) as pool:
        halves, convergences = zip(*pool.map(member, range(2)))
    assert convergences[0] == convergences[1]
    assert convergences[0].iterations == symmlq(matrix.dot, rhs, 1e-9, most_iterations=50)[1].iterations
    np.testing.assert_allclose(np.concatenate(halves), np.linalg.solve(matrix, rhs), atol=1e-9)
