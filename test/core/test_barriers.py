"""Barriers: against plain kriging where they are far, dense algebra where they are near, and on untidy lines."""

import pickle

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import interpolate, sparse

from kriging_core import (
    Barriers,
    Cancelled,
    Data,
    Ellipsoid,
    Fixed,
    Grid,
    KrigingError,
    Model,
    Solver,
    Space,
    Surface,
    Variogram,
    cokrige,
    fit_variogram,
    krige,
    spline,
)
from kriging_core._geometry.barriers.walls import Walls
from kriging_core._prediction.cluster.parcel import pack, rebuilt
from kriging_core._prediction.points import at_points
from kriging_core._runtime.monitor import SILENT
from kriging_core._solvers.barriers.dissection import Dissection, Factor
from kriging_core._solvers.barriers.energies import energies
from kriging_core._solvers.barriers.field import ROUGH

MODEL = "nugget(0.2) + matern(1, 300, smoothness=1)"
FAULT = Barriers([[[500, -1e5], [500, 1e5]]])
GRID_METHODS = Surface.predict_grid, Surface.standard_error_grid


@pytest.fixture
def quick(monkeypatch):
    """A coarser lattice, for what does not depend on its cells."""
    monkeypatch.setattr("kriging_core._solutions.barriers.FINE", ROUGH._replace(least=6000.0, most=6000.0))


def survey(count=150, seed=0):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count, 2))
    return points, np.sin(points[:, 0] / 150) + np.cos(points[:, 1] / 200) + 0.1 * rng.normal(size=count)


def box(west, south, east, north):
    return np.array([[west, south], [east, south], [east, north], [west, north], [west, south]], float)


@pytest.mark.parametrize("text", [MODEL, "nugget(0.1) + matern(2, 500, azimuth=30, ratio=0.5, smoothness=1)"])
def test_a_barrier_far_off_leaves_universal_kriging_as_it_is(text):
    (points, values), targets = survey(), np.random.default_rng(1).uniform(-100, 1100, (300, 2))
    model = Model(text, trend="linear", barriers=Barriers([[[-4000, 0], [-4000, 1000]]]))
    log, drift = [], [np.column_stack([np.ones(len(at)), at / 1e3]) for at in (points, targets)]
    surface = krige(Data(points, values), model, progress=lambda _, line: log.append(line))
    mean, variance = oracle.primal(text, points, values, targets, drift)[:2]
    np.testing.assert_allclose(surface.estimate(targets), [mean, np.sqrt(variance)], atol=0.02 * values.std())
    assert surface.method == "lattice" and 1e-4 < surface.residual < 0.05
    assert any("standard deviations from exact" in line for line in log)


def test_the_dissection_agrees_with_dense_algebra():
    rng = np.random.default_rng(0)
    mesh = Walls(rng.uniform(0, 1, (12, 2, 2))).mesh(rng.random((50, 2)), 60, 1.5)
    areas, slopes, bending, sharing = energies(mesh)
    matrix = (100 * areas + slopes + 1e-3 * bending).toarray()
    dissection = Dissection(sparse.csr_matrix(np.abs(matrix)) + sharing, mesh.steps, SILENT)
    factor, inverse = (
        Factor(dissection, dissection.entries_of(sparse.csr_matrix(matrix)), SILENT),
        np.linalg.inv(matrix),
    )
    assert len(dissection.fronts) > 5 and len(matrix) > np.prod(mesh.shape)
    assert factor.log_determinant == pytest.approx(np.linalg.slogdet(matrix)[1])
    np.testing.assert_allclose(factor.solve(np.eye(len(matrix), 3)), inverse[:, :3], atol=1e-9)
    found, is_shared = factor.inverse(SILENT).toarray(), sharing.toarray() > 0
    np.testing.assert_allclose((0.5 * (found + found.T))[is_shared], inverse[is_shared], atol=1e-9)


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.booleans())
def test_no_ring_leaks_however_thin_or_tangled(seed, is_round):
    """Each crossing of a ring changes the parity of a ray, so no link and no weight may join two parities."""
    rng = np.random.default_rng(seed)
    ring = rng.uniform(0, 10, (rng.integers(3, 12), 2)).round(0 if is_round else 12)
    ring = np.vstack([ring, ring[::-1] + 1e-3]) if seed % 2 else ring
    start, end = ring, np.roll(ring, -1, axis=0)

    def parity(places):
        x, y = places[:, :1], places[:, 1:]
        across = start[:, 0] + (y - start[:, 1]) * (end - start)[:, 0] / ((end - start)[:, 1] + 1e-200)
        return (((start[:, 1] > y) != (end[:, 1] > y)) & (across > x)).sum(axis=1) % 2

    places = rng.uniform(0, 10, (500, 2))
    mesh = Walls(np.stack([start, end], axis=1)).mesh(places, 900, 0.5)
    of_nodes, weights = parity(mesh.places), mesh.weights(places).tocoo()
    assert (of_nodes[mesh.links.first] == of_nodes[mesh.links.second]).all()
    assert (parity(places)[weights.row] == of_nodes[weights.col]).all() and len(set(weights.row)) > 490


def test_two_basins_share_only_their_mean(quick):
    points, values = survey()
    kept = np.abs(points[:, 0] - 500) > 20
    points, values, targets = points[kept], values[kept], [[470, 500], [100, 900], [500, 500], [-50, 0]]
    model = Model(MODEL, mean=0.0, barriers=Barriers([box(-9, -9, 490, 1009), box(510, -9, 1009, 1009)]))
    surface = krige(Data(points, values), model)
    found, error = surface.estimate(targets)
    np.testing.assert_allclose(
        surface.with_values(values + 50 * (points[:, 0] > 500)).predict(targets), found, atol=1e-9
    )
    assert np.isnan([found[2:], error[2:]]).all() and np.isfinite(found[:2]).all()


def test_the_variance_beside_a_wall_and_up_an_inlet_is_the_sill(quick):
    shore = [[0, 0], [3000, 0], [3000, 500], [5000, 500], [5000, 520], [3000, 520], [3000, 1000], [0, 1000], [0, 0]]
    surface = krige(Data(*survey()), Model(MODEL, mean=0.0, barriers=Barriers([shore])))
    np.testing.assert_allclose(surface.standard_error([[2500, 500], [2999, 1], [4500, 510]]), 1.2**0.5, rtol=1e-3)


def test_a_fault_that_ends_has_its_step_and_is_gone_round(quick):
    points, _ = survey(300)
    turn = lambda at: np.arctan2(500 - at[:, 0], at[:, 1] - 600) * 10 / np.pi  # noqa: E731
    surface = krige(Data(points, turn(points)), Model(barriers=Barriers([[[500, -1e4], [500, 600]]])))
    targets = np.array([[499.9, 200], [500.1, 200], [499.9, 900], [500.1, 900]])
    np.testing.assert_allclose(surface.predict(targets), turn(targets), atol=0.3)
    again = krige(Data(points, turn(points)), surface.model)
    assert np.array_equal(again.estimate(targets), surface.estimate(targets))


@pytest.mark.parametrize(
    "given", [Fixed(), pytest.param(Fixed(nugget=0.04), marks=pytest.mark.slow), Fixed(range=400.0, ratio=1.0)]
)
def test_the_fit_finds_the_model_of_two_sides_that_are_unrelated(given):
    rng, points = np.random.default_rng(2), survey(500)[0]
    is_east = points[:, 0] > 500
    covariance = oracle.covariance("matern(1, 400, smoothness=1)", points, points) * (is_east[:, None] == is_east)
    values = np.linalg.cholesky(covariance + 0.04 * np.eye(500)) @ rng.normal(size=500)
    found = Variogram.of(fit_variogram(Data(points, values), Model(given, barriers=FAULT)).variogram)
    assert found.nugget == pytest.approx(0.04, rel=0.4) and found.terms[0].ratio == 1.0
    assert found.semivariance([60])[0] == pytest.approx(0.04 + 0.218, rel=0.35)


def test_validation_equals_solving_without_the_site(quick):
    points, values = survey(60)
    points[1] = points[0] + 20
    model = Model(MODEL, trend="linear", barriers=FAULT)
    surface = krige(Data(points, values), model)
    left_out, matched = surface.cross_validate(), surface.cross_validate(map_distances=True)
    for row in (0, 5):  # a huge error hides a value, and leaves the lattice as it is
        wanted = krige(Data(points, values, errors=1e6 * (np.arange(60) == row)), model).estimate(points[row, None])
        assert left_out.prediction[row] == pytest.approx(wanted.prediction[0], abs=1e-6)
        assert left_out.standard_error[row] == pytest.approx(wanted.standard_error[0], rel=0.01)
    assert (matched.standard_error >= left_out.standard_error - 0.02).all()
    assert (matched.standard_error > left_out.standard_error + 0.05).any()
    assert left_out.rmse < surface.cross_validate(3).rmse < values.std()


@pytest.mark.parametrize("slope", [0.0, 0.37, 1.0])
def test_a_channel_far_narrower_than_a_cell_stays_open(quick, slope):
    points = survey()[0] * [0.4, 1]
    rise, width = 200 * slope, 0.05
    shore = [[0, 0], [400, 0], [400, 500], [600, 500 + rise], [600, 0], [900, 0], [900, 1000], [600, 1000]]
    shore += [[600, 500 + rise + width], [400, 500 + width], [400, 1000], [0, 1000], [0, 0]]
    surface = krige(Data(points, survey()[1]), Model(MODEL, barriers=Barriers([shore])))
    found = surface.predict([[800, 500], [500, 500 + 0.5 * (rise + width)], [500, 400]])
    assert np.isfinite(found).tolist() == [True, True, False]


def test_points_on_a_line_or_just_ashore_are_named(quick):
    points, values = survey()
    points[:3] = [[-2, 300], [0, 700], [500, 123]]
    surface = krige(Data(points, values), Model(MODEL, barriers=Barriers([box(0, 0, 1000, 1000), *FAULT.lines])))
    assert np.flatnonzero(~surface.used).tolist() == [2] and np.isnan(surface.predict([[-20, 300]])).all()
    skipped, moved = surface.warnings
    assert "(500, 123)" in skipped and "(-2, 300), (0, 700)" in moved


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([np.vstack([box(0, 0, 1000, 1000)[:-1], [0, 40]])], "open at (0, 0)"),
        ([[[500, -1e5], [500, 500]], [[500, 501], [500, 1e5]]], "nearly meet at (500, 500)"),
        ([[[1e9, 1e9], [2e9, 1e9]]], "check its CRS"),
        ([], "no lines"),
    ],
)
def test_untidy_lines_are_named(quick, lines, words):
    surface = krige(Data(*survey()), Model(MODEL, barriers=Barriers(lines)))
    assert words in surface.warnings[0] and np.isfinite(surface.predict([[300, 300]])).all()


@pytest.mark.parametrize("count", [1, 2, 9])
def test_a_few_points_or_one_value_give_a_flat_map_inside_the_shore(quick, count):
    surface = krige(Data(survey(count)[0], np.full(count, 3.0)), Model(barriers=Barriers([box(0, 0, 1000, 1000)])))
    np.testing.assert_allclose(surface.predict([[500, 500], [1500, 500]]), [3.0, np.nan])


@pytest.mark.skipif(not hasattr(interpolate, "RBFInterpolator"), reason="the peer came with SciPy 1.7")
def test_a_spline_keeps_a_plane_on_each_side_and_is_the_exact_one_far_off():
    (points, values), targets = survey(), np.array([[499.0, 500], [501, 500], [300, 300]])
    planes = lambda at: np.where(at[:, 0] > 500, 20 + 0.01 * at[:, 1], 0.01 * at[:, 0])  # noqa: E731
    np.testing.assert_allclose(
        spline(Data(points, planes(points)), model=Model(barriers=FAULT)).predict(targets), planes(targets), atol=0.05
    )
    far = spline(Data(points, values), 3000.0, model=Model(barriers=Barriers([[[-9000, 0], [-9000, 9]]])))
    np.testing.assert_allclose(
        far.predict(targets), interpolate.RBFInterpolator(points, values, smoothing=3000.0)(targets), atol=0.01
    )
    np.testing.assert_allclose(
        far.standard_error(targets), spline(Data(points, values), 3000.0).standard_error(targets), rtol=0.05
    )


def test_a_wall_on_the_antimeridian(quick):
    places = survey()[0] / 500 + [179, 50]
    values, places[:, 0] = 20.0 * (places[:, 0] > 180), (places[:, 0] + 180) % 360 - 180
    model = Model("nugget(0.01) + matern(100, 9e5, smoothness=1)", barriers=Barriers([[[180, -80], [180, 89]]]))
    found = krige(Data(places, values, space=Space(Ellipsoid())), model).predict([[179.999, 51], [-179.999, 51]])
    np.testing.assert_allclose(found, [0, 20], atol=1.0)


def test_local_errors_stay_behind_a_wall(quick):
    rng = np.random.default_rng(0)
    points, noise = rng.uniform(0, 1000, (600, 2)), rng.normal(size=600)
    beside = np.column_stack([np.full(40, 490.0), np.linspace(100, 900, 40)])
    model = Model("nugget(0.2) + matern(0.1, 400, smoothness=1)", error_model="local", barriers=FAULT)
    for other_side in (0.06, 0.3, 1.0, 3.0):
        values = np.where(points[:, 0] < 500, 0.06, other_side) * noise
        assert np.median(krige(Data(points, values), model).standard_error(beside)) == pytest.approx(0.065, rel=0.3)


@pytest.mark.parametrize("side", [4.0, 40.0, 200.0])
def test_cell_means_far_from_a_wall_are_those_of_plain_kriging(side):
    data, axis = Data(*survey()), 400 + side * np.arange(-1, 2)
    far, plain = (
        krige(data, Model(MODEL, barriers=walls)) for walls in (Barriers([[[-3000, -500], [-3000, 1500]]]), None)
    )
    means, errors = ([method(one, axis, axis, block=True) for one in (far, plain)] for method in GRID_METHODS)
    np.testing.assert_allclose(*means, atol=0.02 * data.values.std())
    np.testing.assert_allclose(*errors, rtol=0.05)


def test_realisations_and_cell_means_agree_beside_a_wall_and_share_nothing_across_it(quick):
    surface, steps = krige(Data(*survey()), Model(MODEL, mean=0.0, barriers=FAULT)), (np.arange(12) + 0.5) * 10
    inside = np.stack(np.meshgrid(380 + np.append(steps, 120 + steps), 400 + steps), axis=-1).reshape(-1, 2)
    drawn = np.array(list(surface.simulate(inside, 1500)))
    found = surface.distribution(inside)
    np.testing.assert_allclose(drawn.std(axis=0), found.standard_error, rtol=0.08)
    assert np.abs((drawn.mean(axis=0) - found.mean) / found.standard_error).max() < 4.5 / 1500**0.5
    halves = drawn.reshape(-1, 12, 2, 12).mean(axis=(1, 3))
    assert abs(np.corrcoef(halves.T)[0, 1]) < 0.1
    (tile,) = surface.tiles(Grid([440, 560], [460], pixel=(120, 120), block=True), error=True)
    noise = oracle.nugget_of(MODEL) / 144
    np.testing.assert_allclose(np.sqrt(halves.var(axis=0) - noise), tile.error[0], rtol=0.08)
    np.testing.assert_allclose(halves.mean(axis=0), tile.prediction[0], atol=0.15 * tile.error.max())


def test_what_the_lattice_cannot_serve_is_refused(quick):
    data, model = Data(*survey()), Model(MODEL, barriers=FAULT)
    for attempt, words in (
        (lambda: krige(data, Model("spherical(1, 200)", barriers=FAULT)), "smoothness=1"),
        (lambda: krige(data, Model(Fixed("gaussian"), barriers=FAULT)), "MODEL=matern"),
        (lambda: krige(data, model, Solver("nearest")), "METHOD=auto"),
        (lambda: krige(Data(np.eye(3), [1, 2, 3]), model), "two coordinates"),
        (lambda: cokrige(data, {"other": data}, Model(barriers=FAULT)), "Cokriging"),
        (lambda: Barriers([[[0, 0], [np.nan, 1]]]), "finite"),
    ):
        with pytest.raises(KrigingError, match=words):
            attempt()
    with pytest.raises(Cancelled):
        krige(data, model, progress=lambda done, _: done > 0.5)


def test_a_worker_of_a_cluster_makes_the_same_lattice_again(quick):
    surface, targets = krige(Data(*survey()), Model(MODEL, barriers=FAULT)), survey(20, 1)[0]
    fitted, _ = rebuilt(pickle.loads(pickle.dumps(pack((surface._fitted, None)))), SILENT)
    found = at_points(fitted, targets, np.zeros((20, 0)), True, SILENT)
    np.testing.assert_allclose([found.mean, found.standard_error], surface.estimate(targets), atol=1e-9)
