import itertools

import numpy as np
import oracle
import pytest

from kriging_core import Data, Fixed, Model, fit, krige
from kriging_core._data.sites import merge_sites
from kriging_core._inference.fisher_scoring import Innovations
from kriging_core._inference.likelihood import Likelihood
from kriging_core._inference.sample import Sample
from kriging_core._variogram.text import parse_variogram


def field(text, count, seed):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count, 2))
    return points, oracle.simulate(text, points, rng)


def test_the_likelihood_of_a_small_survey_is_the_restricted_one():
    points, values = field("nugget(0.1) + exponential(1, 300)", 120, 0)
    likelihood, z = Likelihood(Sample(merge_sites(points, values))), (values - values.mean()) / values.std()
    for text in ("nugget(0.2) + spherical(1, 400, azimuth=20, ratio=0.5)", "nugget(0.01) + matern(2, 90)"):
        contrasts = np.diff(np.eye(120), axis=0)
        matrix = contrasts @ (oracle.covariance(text, points, points) + oracle.nugget_of(text) * np.eye(120))
        matrix = matrix @ contrasts.T
        expected = np.linalg.slogdet(matrix)[1] + np.diff(z) @ np.linalg.solve(matrix, np.diff(z))
        assert Innovations(*likelihood.innovations(parse_variogram(text)), np.zeros(0)).deviance == pytest.approx(
            expected, abs=1e-5
        )


@pytest.mark.parametrize(
    "text",
    [
        "nugget(0.1) + exponential(1, 150)",
        "nugget(0.05) + gaussian(2, 120)",
        "nugget(0.02) + spherical(1, 200, azimuth=120, ratio=0.4)",
        "nugget(0.01) + matern(1, 150, azimuth=30, ratio=0.5, smoothness=1.5)",
    ],
)
def test_the_fit_finds_the_model_that_made_the_field(text):
    points, values = field(text, 3000, 1)
    true, found = parse_variogram(text), parse_variogram(fit(points[:2500], values[:2500]).variogram)
    lags = np.array([[r * np.sin(a), r * np.cos(a)] for r in (10, 25, 50) for a in (0, 0.8, 1.6, 2.4)])
    np.testing.assert_allclose(found.semivariance(lags), true.semivariance(lags), rtol=0.25)
    assert found.terms[0].ratio == pytest.approx(true.terms[0].ratio, abs=0.08)
    assert found.terms[0].azimuth == pytest.approx(true.terms[0].azimuth, abs=6)


NUMBERS = {"nugget": 0.123456789, "sill": 0.87654321, "range": 345.6789, "azimuth": 200.5, "ratio": 0.654321}


@pytest.mark.parametrize("names", [*itertools.combinations(NUMBERS, 1), *itertools.combinations(NUMBERS, 4), NUMBERS])
def test_what_is_given_is_held_exactly(names):
    given = {name: NUMBERS[name] for name in names}
    found = parse_variogram(fit(*field("nugget(0.1) + exponential(1, 300)", 100, 2), **given).variogram)
    assert {name: {**vars(found.terms[0]), "nugget": found.nugget}[name] for name in names} == given


@pytest.mark.parametrize("model", ["exponential", "spherical", "gaussian", "matern"])
def test_a_given_model_and_a_zero_nugget_are_held(model):
    found = parse_variogram(fit(*field("exponential(1, 60)", 80, 3), model=model, nugget=0).variogram)
    assert (found.terms[0].shape.model, found.nugget) == (model, 0)


def test_the_rest_is_fitted_around_what_is_given():
    points, values = field("nugget(0.3) + exponential(4, 200, azimuth=70, ratio=0.4)", 1500, 4)
    for given in ({"nugget": 0.3}, {"sill": 4}, {"range": 200}, {"azimuth": 70}, {"ratio": 0.4}):
        (term,) = parse_variogram(fit(points, values, model="exponential", **given).variogram).terms
        assert term.sill / term.range == pytest.approx(4 / 200, rel=0.3)
        assert (term.azimuth, term.ratio) == (pytest.approx(70, abs=8), pytest.approx(0.4, abs=0.1))


def test_small_isotropic_surveys_seldom_get_anisotropy():
    fits = [fit(*field("nugget(0.1) + exponential(1, 300)", 120, seed)).variogram for seed in range(12)]
    assert sum("ratio" in text for text in fits) <= 1


@pytest.mark.parametrize("layout", oracle.LAYOUTS)
@pytest.mark.parametrize("count", [45, 700])
def test_any_layout_gets_a_model_that_predicts(layout, count):
    rng = np.random.default_rng(5)
    points = rng.permutation(oracle.scatter(layout, count + 200, rng))
    values = np.sin(points[:, 0] / 300) + np.cos(points[:, 1] / 200) + 0.05 * rng.normal(size=len(points))
    errors = fit(points[:count], values[:count]).predict(points[count:]) - values[count:]
    assert np.median(np.abs(errors)) < 0.08


def test_the_sample_of_a_large_survey_is_small_and_keeps_close_pairs():
    points = np.random.default_rng(6).uniform(0, 1000, (10**6, 2))
    sample = Sample(merge_sites(points, points[:, 0]))
    assert len(sample.values) < 130_000
    assert sample.neighbours[0] == pytest.approx(np.sqrt(np.log(2) / np.pi), rel=0.1)  # Poisson's median distance


@pytest.mark.parametrize("dropped", [0, 1, 4])
def test_a_short_smooth_model_is_not_chosen_for_wide_gaps(shared, dropped):
    """It predicts close neighbours well, and the clouds' gaps badly. Dropping rows changes the fit's sample."""
    rows = np.loadtxt(shared / "data" / "satellite_train.csv", delimiter=",", skiprows=1 + dropped)
    assert "exponential" in fit(rows[:, :2], rows[:, 2], tolerance=1).variogram


@pytest.mark.parametrize("fixed", [Fixed("exponential"), Fixed("spherical"), Fixed(range=150.0)])
@pytest.mark.parametrize("seed", range(3))
def test_hot_spots_count_in_the_sill_of_a_named_model(fixed, seed):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (400, 2))
    values = np.exp(1.6 * oracle.simulate("nugget(0.3) + exponential(0.7, 200)", points, rng))
    surface = krige(Data(points, values), Model(fixed))
    assert np.std(surface.cross_validate().z_score) == pytest.approx(1, abs=0.15)
