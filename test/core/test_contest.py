"""The automatic map beside the plain recipes, and the figures that say how good it is."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import cKDTree

from kriging_core import Data, KrigingError, Lines, Model, compare_methods, estimate_zones, krige, plan_samples
from kriging_core._geometry.holding_out import close_by
from kriging_core._geometry.spacing import Spacing
from kriging_core._runtime.monitor import SILENT
from kriging_core._workflows.simple_methods import SimpleMethods

SQUARE = [(0, 0), (1000, 0), (1000, 1000), (0, 1000)]
CELLS = np.stack(np.meshgrid(*[np.arange(12.5, 1000, 25)] * 2), axis=-1).reshape(-1, 2)


def ground(places):
    """A valley's floor at 200, between hills of up to 900."""
    return 200 + 600 * (np.abs(places[:, 0] - 500) / 500) ** 2.5 * (1 + 0.2 * np.sin(places[:, 1] / 70))


def in_the_valley(rng, count):
    return np.column_stack([np.clip(rng.normal(500, 140, count), 0, 1000), rng.uniform(0, 1000, count)])


def rmse(found, truth):
    return np.sqrt(np.mean((found - truth) ** 2))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("kind", ["heads", "frost"])
def test_a_straight_effect_goes_on_beyond_the_points(kind, seed):
    def truth(places):
        waves = np.sin(places[:, 0] / 150) + np.cos(places[:, 1] / 120)
        return ground(places) - 7 - 2 * waves if kind == "heads" else 12 - 0.02 * ground(places) + 0.2 * waves

    rng = np.random.default_rng(seed)
    points = in_the_valley(rng, 50 + 10 * seed)
    points = points[truth(points) > 1]
    data = Data(points, truth(points) + rng.normal(0, 0.1, len(points)), ground(points))
    automatic, plain = (krige(data, model) for model in (Model.automatic(), Model()))
    found, wanted = (one.predict(CELLS, covariates=ground(CELLS)) for one in (automatic, plain))
    assert rmse(found, truth(CELLS)) < 1.3 * rmse(wanted, truth(CELLS)) + 0.1
    assert kind == "heads" or found.min() < -2


def test_a_learnt_trend_passes_through_precise_points_and_goes_straight_on_with_a_growing_error():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (200, 2))
    covariate = 5 * oracle.simulate("gaussian(1, 500) + nugget(1e-8)", points, rng)
    values = covariate + 2 * np.sin(covariate) + np.sin(points[:, 0] / 200)
    surface = krige(Data(points, values, covariate), Model("nugget(1e-6) + matern(3, 400) with learnt covariates"))
    assert rmse(surface.predict(points, covariates=covariate), values) < 0.01
    beyond = covariate.max() + np.array([0, 10, 20])
    mean, error = surface.estimate(np.full((3, 2), 500), covariates=beyond)
    assert mean[2] - mean[1] == pytest.approx(mean[1] - mean[0]) and 4 < mean[1] - mean[0] < 16
    assert error[0] < 1 < 2 < error[1] < 0.6 * error[2]


def test_a_covariate_that_is_not_used_costs_no_point():
    rng = np.random.default_rng(0)
    points, noise = rng.uniform(0, 1000, (120, 2)), rng.normal(size=(120, 2))
    noise[points[:, 0] > 250, 1] = np.nan
    data = Data(points, 6 + np.sin(points[:, 0] / 170) + rng.normal(0, 0.1, 120), noise)
    surface = krige(data, Model.automatic())
    assert surface.used.all() and not surface.warnings and krige(data, surface.model).used.all()
    assert "covariate 2" in krige(data).warnings[0]


@pytest.mark.parametrize("seed", range(6))
def test_a_stockpile_is_not_blown_up_by_a_transform(seed):
    def height(places):
        return np.clip((20 - np.hypot(*places.T)) / 2, 0, 6)

    rng, turns = np.random.default_rng(seed), np.linspace(0, 2 * np.pi, 40)
    points, ring = rng.uniform(-28, 28, (42, 2)), np.column_stack([np.cos(turns), np.sin(turns)])
    points[:3] *= 0.15
    data = Lines([20 * ring, 8 * ring], [0, 6]).as_data(Data(points, height(points) + np.abs(rng.normal(0, 0.03, 42))))
    found = estimate_zones(krige(data, Model.automatic()), [20 * ring])
    assert found.mean[0] * found.area[0] == pytest.approx(np.pi * 6 * (400 + 160 + 64) / 3, rel=0.12)


def test_rates_with_their_own_errors_account_for_the_cases():
    shares = []
    for rng in map(np.random.default_rng, range(4)):
        points, tested = rng.uniform(0, 1000, (200, 2)), np.ceil(rng.lognormal(2.2, 0.8, 200))
        cases = rng.binomial(
            tested.astype(int), 1 / (1 + np.exp(2 - oracle.simulate("exponential(1, 500)", points, rng)))
        )
        rate = cases.sum() / tested.sum()
        data = Data(points, cases / tested, errors=np.sqrt(rate * (1 - rate) / tested))
        shares.append(krige(data, Model.automatic(minimum=0, maximum=1)).predict(points) @ tested / cases.sum())
    assert np.mean(shares) == pytest.approx(1, abs=0.06)


def layouts(rng):
    along = rng.uniform(0, 1000, 600)
    lines = np.column_stack([along, 60 + 125 * rng.integers(8, size=600)])
    yield rng.uniform(0, 1000, (300, 2))
    yield np.clip(rng.uniform(50, 950, (30, 2))[rng.integers(30, size=400)] + rng.normal(0, 15, (400, 2)), 0, 1000)
    yield lines
    yield np.vstack([lines[:300], lines[300:, ::-1]])
    yield 1000 * rng.random((400, 2)) ** [3, 1]


def test_the_typical_error_is_that_of_the_maps_cells():
    from kriging_core import SampledArea

    rng = np.random.default_rng(0)
    for points in layouts(rng):
        truth = oracle.simulate("nugget(1e-4) + matern(1, 400, smoothness=1)", np.vstack([points, CELLS[::2]]), rng)
        data = Data(points, truth[: len(points)])
        surface, is_inside = krige(data, Model.automatic()), SampledArea(data).covers(CELLS[::2])
        true = rmse(surface.predict(CELLS[::2])[is_inside], truth[len(points) :][is_inside])
        assert 0.7 < surface.cross_validate(map_distances=True).map_rmse / true < 1.4
    assert np.isnan(surface.cross_validate().map_rmse)


@pytest.mark.slow
def test_the_total_of_mostly_zeros_is_not_low_and_its_interval_holds():
    ratios, holds = [], []
    for rng in map(np.random.default_rng, range(100, 140)):
        points = rng.uniform(0, 1000, (160, 2))
        values = np.maximum(
            oracle.simulate("nugget(0.1) + exponential(0.9, 300)", np.vstack([points, CELLS]), rng) - 0.25, 0
        )
        found = estimate_zones(krige(Data(points, values[:160]), Model.automatic()), [SQUARE])
        # Linear kriging has no bias, and shares the luck of the sample.
        linear = oracle.krige("nugget(0.1) + exponential(0.9, 300)", points, values[:160], CELLS)
        ratios.append(found.mean[0] / linear.mean())
        holds.append(found.mean_percentiles[0, 0] < values[160:].mean() < found.mean_percentiles[-1, 0])
    assert np.mean(ratios) == pytest.approx(1, abs=0.03) and sum(holds) >= 32, (np.mean(ratios), sum(holds))


def test_a_large_plan_states_the_error_that_its_samples_leave():
    rng, model = np.random.default_rng(0), Model("exponential(1, 100)")
    points = rng.uniform(0, 1000, (100, 2))
    plan = plan_samples(krige(Data(points, rng.normal(size=100)), model), 300, mask=SQUARE)
    after = krige(Data(np.vstack([points, plan.points]), rng.normal(size=400)), model)
    true = np.sqrt(np.mean(after.standard_error(rng.uniform(0, 1000, (5000, 2))) ** 2))
    assert plan.errors_after[-1] == pytest.approx(true, rel=0.02)


def test_a_dry_day_does_not_exceed_zero():
    found = estimate_zones(krige(Data(CELLS[::17], np.zeros(95)), Model.automatic()), [SQUARE], threshold=0)
    assert (found.mean[0], found.probability[0]) == (0, 0) and found.area_above[0] < 1e-6


@settings(max_examples=10)
@given(st.integers(0, 999), st.integers(5, 40))
def test_the_simple_methods_are_the_textbooks(seed, count):
    rng = np.random.default_rng(seed)
    points, values = rng.uniform(0, 1000, (count, 2)), rng.normal(size=count)
    simple = SimpleMethods(points, values, close_by(Spacing(points), np.arange(count), count))
    found = {method: simple.held_out(method, SILENT) for method in ("idw", "tin", "nearest")}
    for site in range(count):
        others, known = np.delete(points, site, axis=0), np.delete(values, site)
        distances, rows = cKDTree(others).query(points[site], min(simple.neighbours, count - 1))
        linear = LinearNDInterpolator(others, known)(points[site])[0]
        assert found["nearest"][site] == known[rows[0]]
        assert found["idw"][site] == pytest.approx(np.average(known[rows], weights=distances**-simple.power))
        assert found["tin"][site] == pytest.approx(known[rows[0]] if np.isnan(linear) else linear)


def test_methods_are_compared_on_the_hidden_sites_of_the_validation():
    rng = np.random.default_rng(0)
    points = in_the_valley(rng, 150)
    surface = krige(Data(points, ground(points) + rng.normal(0, 1, 150), ground(points)), Model.automatic())
    scores = {score.method: score for score in compare_methods(surface).scores}
    assert set(list(scores)[:2]) == {"automatic", "drift"} and len(scores) == 7
    assert [scores[name].is_clearly_worse for name in ("automatic", "drift", "idw", "nearest")] == [0, 0, 1, 1]
    assert scores["automatic"].rmse == pytest.approx(surface.cross_validate(map_distances=True).rmse)
    assert np.isnan(scores["idw"].crps) and 0.85 < scores["drift"].coverage_95 <= 1
    with pytest.raises(KrigingError, match="'kriging' is not known"):
        compare_methods(surface, ["kriging"])
