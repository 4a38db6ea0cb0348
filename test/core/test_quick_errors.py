"""The short cuts of the error map on fine rasters, each against the plain way."""

import importlib

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial import cKDTree

from kriging_core import Data, Grid, Model, Solver, Space, cokrige, krige, machine
from kriging_core._calibration.windows import window_maker, window_means
from kriging_core._solutions import coregional
from kriging_core._uncertainty import variance
from kriging_core._uncertainty.skeleton import skeleton_of

FINE = np.arange(300.0, 556.0)  # a cell is a twentieth of the sites' spacing, and the edge of the hole lies in it
CHECKED = np.random.default_rng(0).integers(len(FINE), size=(400, 2))


@pytest.fixture
def as_if_large(monkeypatch):
    monkeypatch.setattr(variance, "_MOST_EXACT", 0)
    monkeypatch.setattr(coregional, "_EXACT_WORK", 0)


def survey(layout, count, seed=0):
    rng = np.random.default_rng(seed)
    points = oracle.scatter(layout, count, rng)
    return Data(points, oracle.landscape(points, rng))


@pytest.mark.usefixtures("as_if_large")
@pytest.mark.parametrize(
    ("layout", "text"),
    [
        ("hole", "nugget(0.05) + exponential(1, 200)"),
        ("hole", "nugget(0.0001) + exponential(0.3, 3000) + matern(1, 900, azimuth=40, ratio=0.6)"),
        ("uniform", "spherical(1, 400)"),
        ("tracks", "nugget(0.0001) + gaussian(1, 10)"),
        ("clusters", "nugget(2) + exponential(1, 400)"),
    ],
)
def test_skeletons_and_dropped_sites_keep_3_percent(layout, text):
    data = survey(layout, 2500)
    found = krige(data, Model(text)).standard_error_grid(FINE, FINE)[CHECKED[:, 1], CHECKED[:, 0]]
    wanted = oracle.primal(text, data.points, data.values, FINE[CHECKED])[1]
    np.testing.assert_allclose(found, np.sqrt(wanted), rtol=0.03)


@pytest.mark.usefixtures("as_if_large")
@pytest.mark.parametrize("block", [False, True])
def test_the_kernels_agree_with_their_twins_and_the_skeletons_with_all_the_rows(monkeypatch, block):
    from kriging_core._uncertainty import multiscale

    surface, made = krige(survey("hole", 2500), Model("nugget(0.001) + matern(1, 900)", trend="linear")), []
    monkeypatch.setattr(multiscale, "skeleton_of", lambda *given: made.append(skeleton_of(*given)) or made[-1])
    compiled = surface.standard_error_grid(FINE, FINE, block=block)
    assert any(made)
    monkeypatch.setattr(multiscale, "skeleton_of", lambda *_: None)
    for name in ("factor", "whiten", "rows_needed"):
        monkeypatch.setattr(multiscale, name, getattr(multiscale, name).twin)
    np.testing.assert_allclose(compiled, surface.standard_error_grid(FINE, FINE, block=block), rtol=0.01)


@pytest.mark.parametrize("twin", [False, True])
def test_a_skeleton_tells_the_probes_what_all_the_far_rows_do(monkeypatch, twin):
    from kriging_core._uncertainty import skeleton

    if twin:
        monkeypatch.setattr(skeleton, "_pivot", skeleton._pivot.twin)
    rng = np.random.default_rng(0)
    points = rng.uniform(-1.0, 1.0, (300, 2))
    points = points[np.argsort(np.hypot(*points.T))]
    probes = rng.uniform(-0.1, 0.1, (80, 2))
    matrix, towards = (np.exp(-np.linalg.norm(points[:, None] - own, axis=2)) for own in (points, probes))
    matrix += 0.5 * np.eye(300)
    ones = np.ones((300, 1))
    lower = np.linalg.cholesky(matrix)
    told = np.linalg.solve(lower, towards)
    deviations = np.sqrt(1.0 - (told**2).sum(axis=0))
    found = skeleton_of(lower, told / deviations, np.linalg.solve(lower, ones), 15)

    rows = np.append(np.arange(15), found.rows)
    few = matrix[np.ix_(rows, rows)]
    few[15:, 15:] = found.covariance
    weights = np.linalg.solve(few, towards[rows])
    assert len(found.rows) < 20
    missed = skeleton._LOST**0.5
    np.testing.assert_allclose(np.sqrt(1.0 - (weights * towards[rows]).sum(axis=0)), deviations, rtol=missed)
    drift = np.vstack([ones[:15], found.drift])
    np.testing.assert_allclose(weights.T @ drift, np.linalg.solve(matrix, towards).T @ ones, atol=missed)


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(1, 70), st.integers(1, 40), st.integers(0, 3))
def test_the_small_factor_and_its_solve_are_lapacks(size, count, width):
    from kriging_core._compiled.triangular import factor, whiten

    rng = np.random.default_rng(size)
    root, columns, drift = rng.normal(size=(size, size)), rng.normal(size=(size, count)), rng.normal(size=(size, width))
    lower = np.linalg.cholesky(matrix := root @ root.T + np.eye(size))
    wanted = np.linalg.solve(lower, columns)
    for own_factor, own_whiten in ((factor, whiten), (factor.twin, whiten.twin)):
        np.testing.assert_allclose(own_factor(matrix), lower, atol=1e-9)
        explained = own_whiten(lower, found := columns.copy(), drift)
        np.testing.assert_allclose(found, wanted, atol=1e-9)
        np.testing.assert_allclose(explained, np.column_stack([(wanted**2).sum(axis=0), wanted.T @ drift]), atol=1e-9)


@settings(max_examples=50, deadline=None, derandomize=True)
@given(st.integers(1, 40), st.integers(1, 20), st.integers(1, 45), st.floats(1e-8, 10.0))
def test_the_rows_that_are_left_out_tell_no_probe_more_than_the_loss(size, count, fewest, loss):
    from kriging_core._uncertainty.probes import rows_needed

    told = np.random.default_rng(size).normal(size=(size, count)) * 0.7 ** np.arange(size)[:, None]
    wanted = next(n for n in range(min(fewest, size), size + 1) if (told[n:] ** 2).sum(axis=0).max() < loss)
    assert rows_needed(told, fewest, loss) == rows_needed.twin(told, fewest, loss) == wanted


@pytest.mark.slow
def test_cells_between_the_probes_keep_3_percent_where_no_site_screens_another(as_if_large):
    rng, axis = np.random.default_rng(2), np.linspace(-100.0, 1100.0, 100)
    points = oracle.scatter("grid", 2000, rng)
    data, model = Data(points, oracle.landscape(points, rng)), Model("gaussian(1, 90, azimuth=74, ratio=0.8)")
    exact = krige(data, model, Solver("direct")).standard_error_grid(axis, axis)
    surface = krige(data, model)
    np.testing.assert_allclose(surface.standard_error_grid(axis, axis), exact, rtol=0.03)


def test_levels_come_in_order_and_keep_3_percent_when_they_share_a_job(as_if_large):
    rng = np.random.default_rng(0)
    data = Data(rng.uniform(0, 100, (1500, 3)), rng.normal(size=1500), space=Space(last_axis="z"))
    model = Model("nugget(0.1) + exponential(1, 60, z_range=20)")
    grid = Grid(np.arange(0, 100, 2.5), np.arange(0, 100, 2.5), levels=np.arange(20.0))
    found, exact = (list(krige(data, model, Solver(way)).tiles(grid, error=True)) for way in ("auto", "direct"))
    places = [(tile.level, tile.rows.start, tile.columns.start) for tile in found]
    assert places == sorted(places) and sum(tile.error.size for tile in found) == 20 * 40 * 40
    for tile, other in zip(found, exact):
        np.testing.assert_allclose(tile.error, other.error, rtol=0.03)
    cells = np.stack(np.meshgrid(grid.x[tile.columns], grid.y[tile.rows], [19.0]), axis=-1).reshape(-1, 3)
    np.testing.assert_allclose(
        other.error.ravel(), krige(data, model, Solver("direct")).standard_error(cells), rtol=1e-3
    )


def test_blocks_between_boreholes_keep_3_percent(as_if_large):
    rng = np.random.default_rng(0)
    points = np.column_stack([np.repeat(rng.uniform(0, 1000, (60, 2)), 40, axis=0), np.tile(np.arange(40.0), 60)])
    data = Data(points, rng.normal(size=len(points)), space=Space(last_axis="z"))
    model = Model("nugget(0.8) + exponential(0.2, 900, z_range=90)")
    grid = Grid(np.arange(0, 640, 20.0), np.arange(0, 640, 20.0), levels=[20.3], block=True)
    found, exact = (next(krige(data, model, Solver(way)).tiles(grid, error=True)).error for way in ("auto", "direct"))
    np.testing.assert_allclose(found, exact, rtol=0.03)


@pytest.mark.parametrize("block", [False, True])
@pytest.mark.parametrize("primary", ["few", "shared"])
def test_cokriging_keeps_3_percent_where_cells_lie_on_the_secondary(request, primary, block):
    axis = np.arange(0.0, 1000.0, 20.0)
    cells = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (50, 2)) if primary == "few" else cells[::5]
    text = "nugget([[0.1, 0.06], [0.06, 0.1]]) + exponential([[1, 0.8], [0.8, 1]], 500)"
    other = {"raster": Data(cells, oracle.landscape(cells, rng))}
    surface = cokrige(Data(points, oracle.landscape(points, rng)), other, Model(text), Solver("direct"))
    exact, log = surface.standard_error_grid(axis[:20], axis[:20], block=block), []
    request.getfixturevalue("as_if_large")
    found = surface.standard_error_grid(axis[:20], axis[:20], block=block, progress=lambda _, line: log.append(line))
    assert "multiscale approximation" in " ".join(log)
    np.testing.assert_allclose(found, exact, rtol=0.03)


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.integers(0, 1000), st.sampled_from(["uniform", "clusters", "tracks"]), st.sampled_from([0.1, 1.0, 8.0]))
def test_shared_searches_give_the_windows_of_a_search_for_each_cell(seed, layout, step):
    data, sizes = survey(layout, 300, seed), (8, 40)
    relevance, tree = np.random.default_rng(seed).uniform(0.5, 1.0, 300), cKDTree(data.points)
    blocks = np.indices((6, 6, 8, 8)).reshape(4, -1)
    places = 400.0 + step * (8 * blocks[:2] + blocks[2:]).T
    means, nearest = window_means(tree, data.values, relevance, places, sizes)
    if machine.has_numba():
        importlib.import_module("kriging_core._compiled.jit")
    np.testing.assert_allclose(window_maker(tree, data.values, relevance, sizes)(places), [means, nearest], atol=1e-9)
    distances, found = tree.query(places, 41)
    for row, size in enumerate(sizes):
        squares = (distances[:, :size] / (1.001 * distances[:, size, None])) ** 2
        weights = (1.0 - squares) ** 2 * relevance[found[:, :size]]
        np.testing.assert_allclose(means[row], np.average(data.values[found[:, :size]], 1, weights), atol=1e-9)
        np.testing.assert_allclose(nearest[row], squares[:, 0], atol=1e-9)
