"""The multiscale standard error and cross-validation, against dense algebra."""

import numpy as np
import oracle
import pytest

from kriging_core import fit
from kriging_core._uncertainty import variance

AXIS = np.linspace(-250, 1250, 151)
CELLS = np.stack(np.meshgrid(AXIS, AXIS), axis=-1).reshape(-1, 2)
CHECKED = slice(None, None, 41)
MODEL = "nugget(0.1) + exponential(1, 300)"


@pytest.fixture
def as_if_large(monkeypatch):
    monkeypatch.setattr(variance, "_MOST_EXACT", 0)


def survey(layout, count):
    rng = np.random.default_rng(0)
    points = oracle.scatter(layout, count, rng)
    return points, oracle.landscape(points, rng)


@pytest.mark.usefixtures("as_if_large")
@pytest.mark.parametrize(
    ("layout", "text"),
    [
        ("hole", "nugget(0.05) + exponential(1, 200)"),
        ("clusters", "exponential(1, 2000, azimuth=30, ratio=0.3)"),
        ("hole", "nugget(0.02) + spherical(1, 400)"),
        ("tracks", "nugget(0.01) + matern(1, 300)"),
        ("hole", "nugget(0.05) + gaussian(1, 600)"),
        ("uniform", "nugget(0.001) + gaussian(1, 200)"),
        pytest.param("hole", "nugget(1e-5) + gaussian(1, 400)", marks=pytest.mark.slow),
        ("stray", "nugget(1) + exponential(0.3, 8) + gaussian(1, 900)"),
        pytest.param("clusters", "nugget(1e-6) + matern(0.5, 65, smoothness=4)", marks=pytest.mark.slow),
        pytest.param("clusters", "nugget(1e-5) + gaussian(2, 5) + gaussian(0.5, 134)", marks=pytest.mark.slow),
        ("hole", "nugget(0.05) + power(0.001, 1.5)"),
    ],
)
def test_the_error_is_within_3_percent_in_holes_and_beyond_the_edge(layout, text):
    (points, values), log = survey(layout, 3000), []
    surface = fit(points, values, variogram=text, method="fast")
    found = surface.standard_error_grid(AXIS, AXIS, progress=lambda _, line: log.append(line)).ravel()[CHECKED]
    assert "multiscale approximation" in " ".join(log)
    np.testing.assert_allclose(
        found, np.sqrt(oracle.primal(surface.variogram, points, values, CELLS[CHECKED])[1]), rtol=0.03
    )


@pytest.mark.usefixtures("as_if_large")
@pytest.mark.parametrize("text", [MODEL, "nugget(0.3) + spherical(1, 30)", "nugget(0.05) + gaussian(1, 200)"])
@pytest.mark.parametrize("kind", [{"mean": 0}, {"trend": "quadratic"}, {"transform": "log"}, {"block": True}])
def test_every_kind_is_within_3_percent(text, kind):
    (points, values), kind = survey("hole", 2500), dict(kind)
    axis, block = AXIS[::3], kind.pop("block", False)
    found, exact = (
        fit(points, np.exp(values), variogram=text, method=method, **kind).standard_error_grid(axis, axis, block=block)
        for method in ("fast", "direct")
    )
    np.testing.assert_allclose(found, exact, rtol=0.03)


@pytest.mark.parametrize("kind", [{}, {"mean": 2}, {"trend": "linear"}, {"transform": "log"}, {"method": "fast"}])
def test_the_closed_form_equals_leaving_each_site_out(kind):
    points, values = survey("uniform", 40)
    points, values = np.vstack([points, points[:3]]), np.exp(np.append(values, [0.5, 1, 0]))
    validation = fit(points, values, variogram=MODEL, **kind).cross_validate()
    for row in (0, 7, 20, 41):
        others = (points != points[row]).any(axis=1)
        surface = fit(points[others], values[others], variogram=MODEL, **kind)
        assert validation.prediction[row] == pytest.approx(surface.predict(points[[row]])[0], abs=1e-3)
        assert validation.standard_error[row] == pytest.approx(surface.standard_error(points[[row]])[0], rel=1e-6)


@pytest.mark.usefixtures("as_if_large")
@pytest.mark.parametrize(("layout", "text"), [("tracks", MODEL), ("uniform", "nugget(0.05) + gaussian(1, 200)")])
def test_leaving_one_out_of_large_data_is_close_to_exact(layout, text):
    points, values = survey(layout, 2500)
    found, exact = (
        fit(points, values, variogram=text, method=method).cross_validate() for method in ("fast", "direct")
    )
    np.testing.assert_allclose(found.standard_error, exact.standard_error, rtol=0.03)
    np.testing.assert_allclose(found.residual, exact.residual, rtol=0.06, atol=2e-3)


def test_as_many_folds_as_sites_leave_one_out_and_spatial_blocks_are_harder():
    points, values = survey("uniform", 30)
    surface = fit(points, values, variogram=MODEL, trend="linear")
    for score in ("rmse", "mae", "mean_error", "coverage"):
        assert getattr(surface.cross_validate(30), score) == pytest.approx(getattr(surface.cross_validate(), score))
    surface = fit(*survey("tracks", 700), variogram=MODEL)
    scattered, blocked = (surface.cross_validate(5, blocks).rmse for blocks in (False, True))
    assert blocked > 1.3 * scattered


def test_intervals_from_the_automatic_fit_cover_95_percent_at_200_points():
    covered = []
    for seed, text in enumerate([MODEL, "nugget(0.05) + gaussian(1, 250)", "nugget(0.3) + spherical(1, 400)"] * 3):
        rng = np.random.default_rng(seed)
        points = rng.uniform(0, 1000, (700, 2))
        values = oracle.simulate(text, points, rng)
        surface = fit(points[:200], values[:200])
        covered.append(
            np.abs(surface.predict(points[200:]) - values[200:]) <= 1.96 * surface.standard_error(points[200:])
        )
    assert 0.92 <= np.mean(covered) <= 0.98


def test_intervals_from_the_automatic_fit_cover_95_percent_at_100_000_points():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (103_000, 2))
    waves = rng.normal(size=(500, 2)) * 0.015 / np.abs(rng.normal(size=(500, 1)))  # the exponential model's spectrum
    values = sum(np.cos(points @ wave + rng.uniform(0, 7)) for wave in waves) / 250**0.5 + 0.2 * rng.normal(
        size=103_000
    )
    surface = fit(points[3000:], values[3000:])
    inside = np.abs(surface.predict(points[:3000]) - values[:3000]) <= 1.96 * surface.standard_error(points[:3000])
    assert 0.92 <= inside.mean() <= 0.98
