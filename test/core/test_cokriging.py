"""Cokriging, against a dense solve that is written out, and on fields with a known tie."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from kriging_core import Data, Ellipsoid, KrigingError, Model, Solver, Space, cokrige, krige

NUGGET, SILLS = np.array([[0.1, 0.2], [0.2, 3.0]]), np.array([[0.6, 2.4], [2.4, 12.0]])
TEXT = f"nugget({NUGGET.tolist()}) + exponential({SILLS.tolist()}, 300)"


def covariance(a, of_a, b, of_b):
    apart = cdist(a, b)
    return SILLS[of_a][:, of_b] * np.exp(-apart / 100) + NUGGET[of_a][:, of_b] * (apart == 0)


def survey(primary, shared, separate, targets=60, seed=0):
    """Return the primary, the secondary, and targets with their true values."""
    rng = np.random.default_rng(seed)
    own, other, wanted = (rng.uniform(0, 1000, (count, 2)) for count in (primary, separate, targets))
    points = np.vstack([own, own[:shared], other, wanted])
    which = np.repeat([0, 1, 0], [primary, shared + separate, targets])
    values = 5 + 20 * which + np.linalg.cholesky(covariance(points, which, points, which)) @ rng.normal(size=len(which))
    return Data(own, values[:primary]), Data(points[which == 1], values[which == 1]), wanted, values[-targets:]


def conditional(primary, secondary, targets):
    """Return the targets' mean, and the covariance of their errors."""
    points = np.vstack([primary.points, secondary.points])
    which, first = np.repeat([0, 1], [len(primary.values), len(secondary.values)]), np.zeros(len(targets), int)
    drift = np.eye(2)[which]
    right = np.vstack([covariance(points, which, targets, first), np.tile([[1], [0]], len(targets))])
    weights = np.linalg.solve(
        np.block([[covariance(points, which, points, which), drift], [drift.T, np.zeros((2, 2))]]), right
    )
    mean = weights[:-2].T @ np.append(primary.values, secondary.values)
    return mean, covariance(targets, first, targets, first) - weights.T @ right


def dense(primary, secondary, targets):
    mean, covariances = conditional(primary, secondary, targets)
    return mean, np.sqrt(np.diag(covariances))


@settings(max_examples=10)
@given(st.integers(3, 30), st.floats(0, 1), st.integers(2, 40))
def test_the_direct_solve_is_the_dense_one_even_at_a_secondary_s_site(count, share, separate):
    primary, secondary, targets, _ = survey(count, int(share * count), separate, 9)
    targets = np.vstack([targets, secondary.points[-1:]])
    np.testing.assert_allclose(
        cokrige(primary, {"v": secondary}, Model(TEXT)).estimate(targets), dense(primary, secondary, targets), atol=1e-6
    )


def test_the_fast_solve_keeps_the_tolerance_and_its_errors_3_percent():
    primary, secondary, targets, _ = survey(250, 120, 900)
    surface, (mean, error) = (
        cokrige(primary, {"v": secondary}, Model(TEXT), Solver("fast")),
        dense(primary, secondary, targets),
    )
    np.testing.assert_allclose(surface.predict(targets), mean, atol=1e-3 * primary.values.std())
    np.testing.assert_allclose(surface.standard_error(targets), error, rtol=0.03)
    exact = cokrige(primary, {"v": secondary}, Model(TEXT)).cross_validate()
    assert surface.cross_validate().rmse == pytest.approx(exact.rmse, rel=0.03)


@pytest.mark.parametrize("separate", [0, 15])
def test_validation_hides_what_was_measured_together_with_the_site(separate):
    primary, secondary, _, _ = survey(25, 25, separate)
    surface = cokrige(primary, {"v": secondary}, Model(TEXT))
    rest = Data(primary.points[1:], primary.values[1:])
    seen = Data(secondary.points[1:], secondary.values[1:])
    for scheme in ({}, {"folds": 25}):
        validation = surface.cross_validate(**scheme)
        found = validation.prediction[:1], validation.standard_error[:1]
        np.testing.assert_allclose(found, dense(rest, seen, primary.points[:1]), atol=1e-6)


@pytest.mark.parametrize("method", ["direct", "fast"])
@pytest.mark.parametrize(("separate", "offset"), [(0, 0), (1, 0), (100, 0), (1000, 0), (1, 4)])
def test_validation_reports_the_true_error_wherever_else_the_secondary_is(separate, offset, method):
    primary, secondary, targets, truth = survey(300, 300, separate, 800)
    moved = Data(secondary.points + offset, secondary.values)
    surface = cokrige(primary, {"v": moved}, Model(TEXT), Solver(method))
    true = np.sqrt(np.mean((surface.predict(targets) - truth) ** 2))
    for scheme in ({}, {"map_distances": True}, *[{"folds": 20}] * (method == "direct" and separate < 1000)):
        assert surface.cross_validate(**scheme).rmse == pytest.approx(true, rel=0.15), scheme


def test_local_errors_know_the_secondary():
    """It was measured densely in the west alone, so there the errors are far smaller than the primary's own."""
    inside = []
    for seed in range(4):
        primary, secondary, targets, truth = survey(300, 0, 2500, 700, seed)
        west = secondary.points[:, 0] < 500

        def rougher(points, deviations):
            return deviations * np.where(points[:, 1] > 500, 1.3, 0.5)

        data = Data(primary.points, rougher(primary.points, primary.values - 5))
        other = Data(secondary.points[west], rougher(secondary.points, secondary.values - 25)[west])
        surface = cokrige(data, {"v": other}, Model(TEXT, error_model="local"))
        found, truth = surface.distribution(targets), rougher(targets, truth - 5)
        assert surface.has_local_errors
        holds = (found.percentile(2.5) < truth) & (truth < found.percentile(97.5))
        inside.append([holds[((targets > 500) == corner).all(axis=1)].mean() for corner in np.ndindex(2, 2)])
    np.testing.assert_allclose(np.mean(inside, axis=0), 0.95, atol=0.04)


@pytest.mark.parametrize("method", ["direct", "fast"])
def test_cell_means_are_the_means_of_the_dense_predictions(method):
    primary, secondary, _, _ = survey(60, 40, 80)
    axis, steps = np.array([250.0, 350.0]), (np.arange(30) + 0.5) / 0.3 - 50
    surface = cokrige(primary, {"v": secondary}, Model(TEXT), Solver(method))
    means, errors = surface.predict_grid(axis, axis, block=True), surface.standard_error_grid(axis, axis, block=True)
    for row, column in np.ndindex(2, 2):
        inside = np.stack(np.meshgrid(axis[column] + steps, axis[row] + steps), axis=-1).reshape(-1, 2)
        mean, covariances = conditional(primary, secondary, inside)
        assert means[row, column] == pytest.approx(mean.mean(), abs=1e-3)
        assert errors[row, column] == pytest.approx((covariances.mean() - 0.1 / len(inside)) ** 0.5, rel=0.01)


@pytest.mark.parametrize(("method", "count"), [("direct", 1200), ("fast", 150)])
def test_realisations_have_the_dense_covariance_even_at_a_secondary_s_site(method, count):
    primary, secondary, targets, _ = survey(40, 25, 60, 30)
    targets = np.vstack([targets, targets[:10] + 20, secondary.points[-5:]])
    surface = cokrige(primary, {"v": secondary}, Model(TEXT), Solver(method))
    drawn, (mean, exact) = np.array(list(surface.simulate(targets, count))), conditional(primary, secondary, targets)
    spreads = np.sqrt(np.diag(exact))
    assert np.abs((drawn.mean(axis=0) - mean) / spreads).max() < 4 / count**0.5
    assert np.abs((np.cov(drawn.T) - exact) / np.outer(spreads, spreads)).max() < 5 / count**0.5


def test_the_fit_comes_close_to_the_true_model_and_its_text_repeats_it():
    primary, secondary, targets, truth = survey(80, 80, 700, 600)
    surface = cokrige(primary, {"v": secondary})
    misses = [
        np.sqrt(np.mean((found - truth) ** 2))
        for found in (surface.predict(targets), krige(primary).predict(targets), dense(primary, secondary, targets)[0])
    ]
    assert misses[0] < min(0.92 * misses[1], 1.05 * misses[2])
    np.testing.assert_array_equal(
        cokrige(primary, {"v": secondary}, Model(surface.variogram)).predict(targets), surface.predict(targets)
    )
    cross = surface.cross_variograms()["v"]
    np.testing.assert_allclose(cross.model[3:], cross.semivariance[3:], rtol=0.6)


@pytest.mark.parametrize("seed", range(2))
def test_a_secondary_of_noise_changes_nothing(seed):
    primary, secondary, targets, _ = survey(90, 90, 200, seed=seed)
    noise = Data(secondary.points, np.random.default_rng(seed).normal(size=290))
    np.testing.assert_allclose(
        cokrige(primary, {"noise": noise}).predict(targets), krige(primary).predict(targets), atol=2e-3
    )


def test_skewed_variables_on_the_globe_are_transformed_each_by_itself():
    primary, secondary, targets, truth = survey(90, 90, 300, 300)
    skewed = [
        Data(one.points / 50, np.exp(scale * one.values), space=Space(Ellipsoid()))
        for one, scale in ((primary, 1.5), (secondary, 0.3))
    ]
    surface = cokrige(skewed[0], {"v": skewed[1]}, Model.automatic())
    assert surface.variogram.count("boxcox") == 2
    scores = [
        one.distribution(targets / 50).crps(np.exp(1.5 * truth)).mean()
        for one in (surface, krige(skewed[0], Model.automatic()))
    ]
    assert scores[0] < scores[1]


@pytest.mark.parametrize(
    ("change", "text", "words"),
    [
        (lambda p, v: (p, 0 * v), None, "'v' is constant"),
        (lambda p, v: (p, np.nan * v), None, "'v' has no values"),
        (lambda p, v: (p, 2 * v + 1), None, "'v' is a copy"),
        (lambda p, v: (p + 1e5, v), None, "'v' lies far"),
        (lambda p, v: (p + 1, v), "spherical([[1, 2], [2, 1]], 9)", "not positive semi-definite, from variable 2"),
        (lambda p, v: (p + 1, v), "spherical([[1, 0.5], [0, 1]], 9)", "not symmetric"),
        (lambda p, v: (p + 1, v), "spherical([[1, 0], [0]], 9)", "square matrix"),
        (lambda p, v: (p + 1, v), "nugget(1) + spherical([[1, 0], [0, 1]], 9)", "must be a matrix"),
        (lambda p, v: (p + 1, v), "spherical([[1]], 9)", "has 1 variables"),
        (lambda p, v: (p + 1, v), "spherical(1, 9)", "is a matrix"),
    ],
)
def test_bad_input_names_the_variable(change, text, words):
    points = oracle.scatter("uniform", 30, rng := np.random.default_rng(0))
    values = oracle.landscape(points, rng)
    with pytest.raises(KrigingError, match=words):
        cokrige(Data(points, values), {"v": Data(*change(points, values))}, Model(text))
