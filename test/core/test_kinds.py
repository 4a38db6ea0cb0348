"""Drifts, cell means, the log transform and models without a sill, with their exact standard errors."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import KrigingError, fit

RNG = np.random.default_rng(0)
POINTS, TARGETS = RNG.uniform(0, 1000, (400, 2)), RNG.uniform(-100, 1100, (120, 2))
VALUES = oracle.landscape(POINTS, RNG) + POINTS[:, 0] / 500
MODEL = "nugget(0.1) + exponential(1, 300)"
both_paths = pytest.mark.parametrize("method", ["direct", "fast"])


def covariate(points):
    return 1e4 + 50 * np.sin(points[:, 1] / 40)


def columns(points, trend, with_covariate):
    x, y = points.T / 1000
    monomials = [x**0, x, y, x * x, x * y, y * y][: {"none": 1, "linear": 3, "quadratic": 6}[trend]]
    return np.column_stack(monomials + [covariate(points) - 1e4] * with_covariate)


def assert_matches(surface, expected, offset=0, **at):
    np.testing.assert_allclose(surface.predict(TARGETS + offset, **at), expected[0], rtol=0, atol=1e-3 * VALUES.std())
    np.testing.assert_allclose(surface.standard_error(TARGETS + offset, **at), np.sqrt(expected[1]), rtol=1e-5)


@both_paths
@pytest.mark.parametrize("with_covariate", [False, True])
@pytest.mark.parametrize("trend", ["none", "linear", "quadratic"])
def test_drifts_at_map_sized_coordinates(method, trend, with_covariate):
    known, wanted = ({"covariates": covariate(at)} if with_covariate else {} for at in (POINTS, TARGETS))
    surface = fit(POINTS + 5e6, VALUES, variogram=MODEL, method=method, trend=trend, **known)
    drift = columns(POINTS, trend, with_covariate), columns(TARGETS, trend, with_covariate)
    assert_matches(surface, oracle.primal(MODEL, POINTS, VALUES, TARGETS, drift), 5e6, **wanted)


@pytest.mark.parametrize("method", ["direct", "fast", "matrix_free", "ann"])
def test_a_known_mean(method):
    prediction, variance, _ = oracle.primal(MODEL, POINTS, VALUES - 3, TARGETS, (POINTS[:, :0], TARGETS[:, :0]))
    assert_matches(fit(POINTS, VALUES, variogram=MODEL, method=method, mean=3), (prediction + 3, variance))


@both_paths
def test_the_coefficients_are_in_the_users_units(method):
    x, y = (POINTS + np.array([2000, -500])).T
    values = 7 + 0.01 * x - 0.02 * y + 1e-5 * x * y - 2e-5 * y * y + 0.3 * covariate(POINTS)
    job = {"variogram": MODEL, "method": method, "trend": "quadratic", "covariates": covariate(POINTS)}
    expected = {"constant": 7, "x": 0.01, "y": -0.02, "x*x": 0, "x*y": 1e-5, "y*y": -2e-5, "covariate 1": 0.3}
    assert fit(np.column_stack([x, y]), values, **job).coefficients == pytest.approx(expected, rel=1e-5, abs=1e-11)


def test_the_variogram_is_fitted_to_what_the_drift_leaves():
    plain, steep = (fit(POINTS, VALUES + slope * POINTS[:, 1], trend="linear") for slope in (0, 3))
    np.testing.assert_allclose(steep.standard_error(TARGETS), plain.standard_error(TARGETS), rtol=1e-2)


@pytest.mark.parametrize("trend", ["none", "linear"])
def test_local_methods_have_drifts_and_errors(trend):
    surface = fit(POINTS, VALUES, variogram=MODEL, method="nearest", neighbours=20, trend=trend)
    expected = []
    for target in TARGETS[:, None]:
        rows = np.argsort(np.hypot(*(POINTS - target).T))[:20]
        drift = columns(POINTS[rows], trend, False), columns(target, trend, False)
        expected.append(oracle.primal(MODEL, POINTS[rows], VALUES[rows], target, drift))
    assert_matches(surface, np.array(expected)[..., 0].T)


def test_a_tapered_model_has_its_own_error():
    surface = fit(POINTS, VALUES, variogram=MODEL, method="tapered", taper_range=200)
    assert_matches(surface, oracle.primal(MODEL, POINTS, VALUES, TARGETS, taper=("wendland1", 200)))


@both_paths
@settings(max_examples=12)
@given(st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS), st.sampled_from([0.3, 1, 1.5, 1.9]))
def test_models_without_a_sill(method, seed, layout, exponent):
    rng = np.random.default_rng(seed)
    points = oracle.scatter(layout, 1200, rng)
    values, scale = oracle.landscape(points, rng), 200.0**-exponent
    term = f"linear({scale}, azimuth=20, ratio=0.5)" if exponent == 1 else f"power({scale}, {exponent})"
    surface = fit(points, values, variogram=f"nugget(0.05) + {term}", method=method)
    if layout == "stray" and exponent == 1.9:  # the stray's semivariance is 1e10 nuggets, which rounding cannot carry
        assert "nugget was raised" in surface.warnings[0]
    else:
        assert surface.variogram == f"nugget(0.05) + {term}"
    errors = surface.predict(TARGETS) - oracle.krige(surface.variogram, points, values, TARGETS)
    assert np.abs(errors).max() <= 1e-3 * values.std()


@pytest.mark.parametrize(("model", "text"), [("linear", "linear(0.01)"), ("power", "power(0.001, 1.5)")])
def test_models_without_a_sill_are_fitted(model, text):
    matrix = oracle.covariance(text, POINTS, POINTS)
    values = np.linalg.cholesky(matrix - 3 * matrix.min() + 0.1 * np.eye(400)) @ np.random.default_rng(1).normal(
        size=400
    )
    surface, lags = fit(POINTS, values, model=model), np.array([[50.0, 0], [0, 100]])
    found, true = (oracle.covariance(one, lags, np.zeros((1, 2))) for one in (surface.variogram, text))
    np.testing.assert_allclose(found, true, rtol=0.35)
    expected = oracle.primal(surface.variogram, POINTS, values, TARGETS)
    np.testing.assert_allclose(surface.standard_error(TARGETS), np.sqrt(expected[1]), rtol=1e-5)


@both_paths
@pytest.mark.parametrize("size", [2, 30, 150])
@pytest.mark.parametrize("text", [MODEL, "spherical(1, 250, azimuth=30, ratio=0.5)"])
def test_cell_means(method, size, text):
    x, y = POINTS[0, 0] + size * np.arange(-2.3, 2), POINTS[0, 1] - 0.8 * size * np.arange(-1.2, 2)
    cells = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    surface = fit(POINTS, VALUES, variogram=text, method=method)
    prediction, variance, _ = oracle.primal(text, POINTS, VALUES, cells, cell=(size, 0.8 * size))
    np.testing.assert_allclose(
        surface.predict_grid(x, y, block=True).ravel(), prediction, rtol=0, atol=1e-3 * VALUES.std()
    )
    np.testing.assert_allclose(surface.standard_error_grid(x, y, block=True).ravel(), np.sqrt(variance), atol=3e-3)


def test_cell_means_of_a_neighbourhood_that_holds_every_point_and_of_a_quadratic_trend():
    axis, job = np.arange(20.0, 1000, 80), {"variogram": MODEL, "trend": "quadratic"}
    whole, local = fit(POINTS, VALUES, **job), fit(POINTS, VALUES, method="nearest", neighbours=400, **job)
    fine = whole.predict_grid(*[np.arange(-19.0, 1020, 2)] * 2).reshape(13, 40, 13, 40).mean(axis=(1, 3))
    for surface in (whole, local):
        np.testing.assert_allclose(surface.predict_grid(axis, axis, block=True), fine, atol=1e-3 * VALUES.std())


@both_paths
def test_the_log_transform_restores_the_variance_that_the_prediction_lacks(method):
    prediction, _, spread = oracle.primal(MODEL, POINTS, VALUES, TARGETS)
    surface = fit(POINTS, np.exp(VALUES), variogram=MODEL, method=method, transform="log")
    np.testing.assert_allclose(surface.predict(TARGETS), np.exp(prediction + (1.1 - spread) / 2), rtol=2e-3)


def test_the_log_transform_is_unbiased_and_its_error_honest_with_an_estimated_mean():
    """With four points the mean is so uncertain that leaving it out would be a bias of 10%."""
    rng, text = np.random.default_rng(2), "nugget(0.1) + exponential(0.3, 300)"
    places = np.vstack([POINTS[:4], [[2000, 2000]]])
    draws = rng.multivariate_normal(np.ones(5), oracle.covariance(text, places, places) + 0.1 * np.eye(5), 400_000)
    weights = oracle.primal(text, POINTS[:4], np.eye(4), places[4:])[0][0]
    surface = fit(POINTS[:4], np.exp(draws[0, :4]), variogram=text, transform="log")
    predictions = surface.predict(places[4:]) * np.exp((draws[:, :4] - draws[0, :4]) @ weights)
    assert predictions.mean() == pytest.approx(np.exp(draws[:, 4]).mean(), rel=5e-3)
    relative = np.sqrt(np.mean((np.exp(draws[:, 4]) / predictions - 1) ** 2))
    assert surface.standard_error(places[4:])[0] / predictions[0] == pytest.approx(relative, rel=2e-2)


def test_the_error_at_a_site_is_zero_if_exact_and_never_nan():
    assert set(fit(POINTS, VALUES, variogram=MODEL, exact=True).standard_error(POINTS)) == {0}
    assert fit(POINTS, VALUES, variogram="exponential(1, 900)").standard_error(POINTS).max() < 1e-6
    np.testing.assert_allclose(fit(POINTS, VALUES, variogram="nugget(2)").standard_error(TARGETS), (2 + 2 / 400) ** 0.5)


@pytest.mark.parametrize(
    ("job", "words"),
    [
        ({"transform": "log"}, f"{(VALUES <= 0).sum()} of 400 are zero or negative"),
        ({"covariates": np.ones(7)}, "shape"),
        ({"points": POINTS[:, [0, 0]], "trend": "linear"}, "on a line"),
        ({"points": POINTS[:5], "values": VALUES[:5], "trend": "quadratic"}, "only 5 sites"),
        ({"mean": 1, "variogram": "linear(1)"}, "needs a model with a sill"),
        ({"method": "ann", "variogram": "linear(1)"}, "needs a model with a sill"),
        ({"model": "linear", "range": 5}, "no sill and no range"),
        ({"variogram": "power(1, 2)"}, "exponent must be"),
    ],
)
def test_what_cannot_be_done_is_named(job, words):
    with pytest.raises(KrigingError, match=words):
        fit(**{"points": POINTS, "values": VALUES, **job})
