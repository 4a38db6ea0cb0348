"""Automatic kriging on the surveys that tempt a fit into an absurd map, or into a mean that does not add up."""

import json

import numpy as np
import oracle
import pytest

from kriging_core import Data, Ellipsoid, Model, Space, Variogram, fit_variogram, krige

CELLS = np.stack(np.meshgrid(*[np.linspace(20, 980, 40)] * 2), axis=-1).reshape(-1, 2)
FIELD = "nugget(0.2) + exponential(0.8, 300)"


def inside(found, truth):
    return np.mean((found.percentile(2.5) <= truth) & (truth <= found.percentile(97.5)))


def lake(seed):
    """Return 40 soundings with 800 zeros along a shore that has arms, and places in the water with their depths."""
    rng = np.random.default_rng(seed)
    arms, turn = rng.integers(3, 6), rng.uniform(0, 6.3)

    def placed(shares):
        angles = rng.uniform(0, 2 * np.pi, len(shares))
        return (shares * 400 * (1 + 0.3 * np.cos(arms * angles + turn)))[:, None] * np.c_[
            np.cos(angles), np.sin(angles)
        ]

    soundings, water = 0.97 * np.sqrt(rng.random(40)), np.sqrt(rng.random(1500))
    depths = np.append(4 * (1 - soundings**2) ** 0.5 + rng.normal(0, 0.1, 40), np.zeros(800))
    return Data(placed(np.append(soundings, np.ones(800))), depths), placed(water), 4 * (1 - water**2) ** 0.5


@pytest.mark.parametrize("model", [Model.automatic(), Model()], ids=["automatic", "textbook"])
@pytest.mark.parametrize("seed", range(10))
def test_a_lake_is_no_deeper_than_it_is(seed, model):
    data, water, depths = lake(seed)
    found = krige(data, model).predict(water)
    assert found.max() < 1.3 * data.values.max()
    assert found.mean() == pytest.approx(depths.mean(), rel=0.25)


@pytest.mark.parametrize("count", [200, 1000])
@pytest.mark.parametrize("seed", range(4))
def test_a_plume_keeps_its_height_and_streaks_nothing(seed, count):
    rng = np.random.default_rng(seed)
    points = np.repeat(rng.uniform(0, 1000, (count // 5, 2)), 5, axis=0) + rng.normal(0, 40, (count, 2))
    source = points[np.argmin(np.linalg.norm(points - 500, axis=1))]

    def truth(places):
        plume = 1500 * np.exp(-0.5 * (((places - source) / [60, 6 + 6 * (seed % 2)]) ** 2).sum(axis=1))
        return 80 + 15 * np.sin(places[:, 0] / 110) * np.cos(places[:, 1] / 90) + plume

    surface = krige(Data(points, truth(points) + rng.normal(0, 5, count)), Model.automatic())
    assert surface.predict([source])[0] > 0.65 * truth(source[None])[0]
    assert min(term.ratio for term in Variogram.of(surface.variogram).terms) > 0.5
    far = CELLS[np.linalg.norm(CELLS - source, axis=1) > 300]
    assert np.median(np.abs(surface.predict(far) - truth(far))) < 10


@pytest.mark.parametrize("factor", [10, 100])
@pytest.mark.parametrize("seed", range(3))
def test_a_typing_error_spoils_only_its_own_surroundings(seed, factor):
    def truth(places):
        return 50 + 6 * np.sin(places[:, 0] / 130) + 6 * np.sin(places[:, 1] / 130)

    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (160, 2))
    values = (truth(points) + rng.normal(0, 0.5, 160)) * np.where(np.arange(160), 1, factor)
    misses = np.abs(krige(Data(points, values), Model.automatic()).predict(CELLS) - truth(CELLS))
    assert np.median(misses) < 1 and np.mean(misses > 0.05 * values[0]) < 0.1


@pytest.mark.parametrize("count", [8, 15, 30])
def test_small_skewed_surveys_have_their_own_mean_and_honest_intervals(count):
    scores = []
    for rng in map(np.random.default_rng, range(25)):
        points = rng.uniform(0, 1000, (count + 150, 2))
        values = np.exp(1.1 * oracle.simulate(FIELD, points, rng))
        found = krige(Data(points[:count], values[:count]), Model.automatic()).distribution(points[count:])
        scores.append([found.mean.mean() / values[:count].mean(), inside(found, values[count:])])
    balance, coverage = np.mean(scores, axis=0)
    assert balance == pytest.approx(1, abs=0.08) and 0.87 + 0.001 * count < coverage < 0.98


def test_rain_adds_up_knows_its_dry_ground_and_is_made_again_from_its_text():
    scores = []
    for rng in map(np.random.default_rng, range(4)):
        points = rng.uniform(0, 1000, (1200, 2))
        rain = 5 * np.maximum(oracle.simulate(FIELD, points, rng) - 0.2, 0) ** 1.5
        data = Data(points[:400], rain[:400])
        surface = krige(data, Model.automatic())
        found, plain = surface.distribution(points[400:]), krige(data).predict(points[400:])
        rmse = [np.sqrt(np.mean((one - rain[400:]) ** 2)) for one in (found.mean, plain)]
        is_wet = np.mean(found.probability_above(0) - (rain[400:] > 0))
        scores.append([found.mean.mean() / plain.mean(), rmse[0] / rmse[1], is_wet])
    np.testing.assert_allclose(np.mean(scores, axis=0), [1, 0.98, 0], atol=0.05)
    assert (
        surface.variogram.endswith("with censored zeros") and Variogram.of(surface.variogram).text == surface.variogram
    )
    for again in (krige(data, Model.automatic(variogram=surface.variogram)), surface.with_values(data.values)):
        np.testing.assert_array_equal(again.estimate(points[400:]), surface.estimate(points[400:]))
    assert np.mean(list(surface.simulate(points[400:], 200))) == pytest.approx(found.mean.mean(), rel=0.03)


def test_a_stored_text_without_censored_zeros_keeps_its_zeros_as_values():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (200, 2))
    data = Data(points, np.maximum(oracle.simulate(FIELD, points, rng), 0))
    assert krige(data, Model.automatic(variogram=FIELD)).variogram == FIELD


@pytest.mark.parametrize("seed", range(3))
def test_limits_far_above_the_values_hide_no_hot_spot(seed):
    def truth(places):
        return 0.5 + 10 * np.exp(-0.5 * ((places - 500) ** 2).sum(axis=1) / 120**2)

    rng = np.random.default_rng(seed)
    points, is_raised = rng.uniform(0, 1000, (200, 2)), np.arange(200) < 20
    values = truth(points) * rng.lognormal(0, 0.05, 200)
    raised = Data(points, np.where(is_raised, 500, values), censored=-1 * is_raised)
    surfaces = (krige(data, Model.automatic()) for data in (raised, Data(points[20:], values[20:])))
    with_limits, without = (np.std(surface.predict(CELLS) - truth(CELLS)) for surface in surfaces)
    assert with_limits < 1.15 * without


@pytest.mark.parametrize("model", [Model(transform="log"), Model.automatic()], ids=["log", "automatic"])
def test_mostly_non_detects_give_true_intervals_and_a_true_validation(model):
    scores = []
    for rng in map(np.random.default_rng, range(5)):
        points = rng.uniform(0, 1000, (900, 2))
        values = np.exp(oracle.simulate(FIELD, points, rng))
        limit = np.quantile(values[:300], 0.6)
        surface = krige(
            Data(points[:300], np.maximum(values[:300], limit), censored=-1 * (values[:300] < limit)), model
        )
        found = surface.distribution(points[300:])
        scores.append(
            [inside(found, values[300:]), surface.cross_validate().coverage, found.mean.mean() / values[300:].mean()]
        )
    true, validated, balance = np.mean(scores, axis=0)
    assert 0.92 < true < 0.985 and validated == pytest.approx(true, abs=0.03) and balance == pytest.approx(1, abs=0.07)


def test_the_targets_do_not_change_the_model_of_a_field_in_degrees():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (1500, 2))
    places, values = points / 1e5 + [138, -34], np.exp(oracle.simulate(FIELD, points, rng))
    texts = [
        fit_variogram(Data(places, values, space=Space(Ellipsoid(), outline=outline)), Model.automatic()).variogram
        for outline in (None, places[:4])
    ]
    assert texts[0] == texts[1]


def test_the_dots_errors_are_about_their_scatter_between_surveys():
    found = []
    for rng in map(np.random.default_rng, range(30)):
        points = rng.uniform(0, 1000, (200, 2))
        data = Data(points, oracle.simulate("nugget(0.2) + exponential(0.8, 150)", points, rng))
        empirical = fit_variogram(data, Model(FIELD)).empirical_variogram(400, 50)
        found.append([empirical.bins().semivariance, empirical.standard_errors()])
    semivariances, errors = np.swapaxes(found, 0, 1)
    ratios = errors.mean(axis=0) / semivariances.std(axis=0)
    assert ratios.min() > 0.8 and ratios.max() < 1.7  # a jackknife errs on the large side


def columns(path):
    return np.loadtxt(path, delimiter=",", skiprows=1, dtype=str)


def test_the_lake_and_the_few_wells_of_the_known_cases(shared):
    from matplotlib.path import Path

    table = columns(shared / "cases" / "lake.csv").astype(float)
    shore = json.loads((shared / "cases" / "lake.geojson").read_bytes())["features"][0]["geometry"]["coordinates"][0]
    places = np.random.default_rng(0).uniform(table[:, :2].min(axis=0), table[:, :2].max(axis=0), (9000, 2))
    depths = krige(Data(table[:, :2], table[:, 2]), Model.automatic()).predict(
        places[Path(shore).contains_points(places)]
    )
    assert depths.max() < 4.5 and 2 < depths.mean() < 2.7

    table = columns(shared / "cases" / "few_sites.csv").astype(float)
    at_wells = krige(Data(table[:, :2], table[:, 2]), Model.automatic()).predict(table[:, :2])
    assert at_wells.max() > 15_000 and at_wells[table[:, 2] < 10].max() < 20


def test_the_raised_limits_of_the_known_case(shared):
    table, truth = (
        columns(shared / "cases" / "raised_limits.csv"),
        columns(shared / "cases" / "raised_limits_truth.csv"),
    )
    values, censored = np.char.lstrip(table[:, 2], "<").astype(float), -1 * np.char.startswith(table[:, 2], "<")
    surface = krige(Data(table[:, :2].astype(float), values, censored=censored), Model.automatic())
    assert np.sqrt(np.mean((surface.predict(truth[:, :2].astype(float)) - truth[:, 2].astype(float)) ** 2)) < 0.4


def test_real_surveys_get_no_least_ratio_and_a_curve_that_follows_the_dots(shared):
    table = columns(shared / "surveys" / "paarbarley_yield.csv").astype(float)
    text = fit_variogram(Data(table[:, :2], table[:, 2]), Model.automatic()).variogram
    assert min(term.ratio for term in Variogram.of(text).terms) >= 0.1
    meuse = np.genfromtxt(shared / "data" / "meuse.csv", delimiter=",", names=True)
    empirical = fit_variogram(
        Data(np.c_[meuse["x"], meuse["y"]], meuse["zinc"]), Model.automatic()
    ).empirical_variogram()
    bins = empirical.bins()
    assert empirical.model(bins.distance)[-5:].mean() == pytest.approx(bins.semivariance[-5:].mean(), rel=0.15)
