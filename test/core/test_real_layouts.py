"""Crowds, tracks and wild values decide neither the model nor its validation."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

from kriging_core import Data, KrigingError, Model, krige, screen
from kriging_core._data.truncation import truncated_moments
from kriging_core._geometry.spacing import Spacing
from kriging_core._variogram.text import parse_variogram

CELLS = np.stack(np.meshgrid(*[np.linspace(20, 980, 49)] * 2), axis=-1).reshape(-1, 2)


def waves(points):
    return 10 + 2 * np.sin(points[:, 0] / 130) + 2 * np.sin(points[:, 1] / 130)


def rmse(surface, truth=waves):
    return np.sqrt(np.mean((surface.predict(CELLS) - truth(CELLS)) ** 2))


def kinds(findings):
    return {finding.kind for finding in findings}


def passes(rng, count=16, offset=0.4):
    """Return lines from south to north, each with an error of its own."""
    line, north = (part.ravel() for part in np.meshgrid(np.arange(count), np.arange(0, 1000, 5.0)))
    points = np.column_stack([(line + 0.5) * 1000 / count + rng.normal(0, 0.3, len(line)), north])
    return points, waves(points) + rng.normal(0, offset, count)[line] + rng.normal(0, 0.05, len(line))


@pytest.mark.parametrize(("seed", "apart", "times"), [(0, 1e-5, 3), (1, 1e-2, 2), (2, 0.3, 5)])
def test_stations_that_are_listed_again_give_the_map_and_the_validation_of_one_listing(seed, apart, times):
    rng = np.random.default_rng(seed)
    stations = rng.uniform(0, 1000, (250, 2))
    values = waves(stations) + rng.normal(0, 0.5, 250)
    points = np.repeat(stations, times, axis=0) + rng.normal(0, apart, (250 * times, 2))
    once, again = krige(Data(stations, values)), krige(Data(points, np.repeat(values, times)))
    assert rmse(again) < 1.1 * rmse(once) < 0.35
    for settings_ in ({}, {"folds": 5}, {"map_distances": True}):
        assert 0.48 < again.cross_validate(**settings_).rmse < 0.75


@pytest.mark.parametrize("seed", range(2))
def test_leaning_boreholes_give_the_map_of_plumb_ones(seed):
    rng = np.random.default_rng(seed)
    collars, depths = rng.uniform(0, 1000, (100, 2)), np.tile(np.arange(12.0), 100)[:, None]
    plumb = np.repeat(collars, 12, axis=0)
    leaning = plumb + depths * np.repeat(rng.normal(0, 0.1, (100, 2)), 12, axis=0)
    values = waves(plumb) + 0.6 * np.sin(depths[:, 0] / 1.91) + rng.normal(0, 0.1, 1200)
    assert rmse(krige(Data(leaning, values))) < 0.05 + 2 * rmse(krige(Data(plumb, values)))


@pytest.mark.parametrize("seed", range(2))
def test_passes_with_errors_of_their_own_give_no_streaks(seed):
    points, values = passes(np.random.default_rng(seed))
    surface = krige(Data(points, values))
    assert min(term.ratio for term in parse_variogram(surface.variogram).terms) > 0.6
    assert rmse(surface) < 0.45


def test_a_grain_along_the_passes_is_found_and_its_cure_helps():
    points, values = passes(np.random.default_rng(3))
    streaky = krige(Data(points, values), Model("exponential(4, 2000, azimuth=0, ratio=0.02)"))
    cured = krige(Data(points, values))
    assert kinds(streaky.diagnose()) - kinds(cured.diagnose()) == {"streaks"}
    assert rmse(cured) < rmse(streaky)


def test_validation_at_the_map_s_distances_is_leaving_one_out_where_points_are_scattered():
    rng = np.random.default_rng(4)
    points = rng.uniform(0, 1000, (400, 2))
    model = "nugget(0.05) + exponential(1, 300)"
    surface = krige(Data(points, oracle.simulate(model, points, rng)), Model(model))
    assert surface.cross_validate(map_distances=True).rmse == pytest.approx(surface.cross_validate().rmse, rel=0.05)
    with pytest.raises(KrigingError, match="FOLDS"):
        surface.cross_validate(5, map_distances=True)


def test_validation_at_the_map_s_distances_tells_the_error_between_clusters():
    ratios, model = [], "nugget(0.01) + exponential(1, 400)"
    for rng in map(np.random.default_rng, range(4)):
        points = np.repeat(rng.uniform(0, 1000, (60, 2)), 10, axis=0) + rng.normal(0, 6, (600, 2))
        cells = rng.uniform(50, 950, (400, 2))
        values = oracle.simulate(model, np.vstack([points, cells]), rng)
        surface = krige(Data(points, values[:600]), Model(model))
        real = np.sqrt(np.mean((surface.predict(cells) - values[600:]) ** 2))
        ratios.append([surface.cross_validate().rmse / real, surface.cross_validate(map_distances=True).rmse / real])
    plain, matched = np.mean(ratios, axis=0)
    assert plain < 0.5
    assert matched == pytest.approx(1, abs=0.2)


@pytest.mark.parametrize(("seed", "factor"), [(0, 10), (1, 10), (2, -1), (3, 100)])
def test_one_typo_is_named_and_decides_nothing(seed, factor):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (300, 2))
    values = waves(points) + rng.normal(0, 0.05, 300)
    assert not screen(Data(points, values))
    values[7] *= factor
    data = Data(points, values)
    assert [list(one.rows) for one in screen(data) if one.kind == "wild_values"] == [[7]]
    kept = krige(data)
    assert "ratio" not in kept.variogram
    assert kept.predict(points[7:8])[0] == pytest.approx(values[7], rel=0.1)  # it may be a real hot spot
    assert np.min(np.sign(factor) * (kept.predict(CELLS) - 10)) > -4 - 0.03 * abs(values[7])  # no rings
    assert rmse(krige(data, Model(outliers="downweight"))) < 0.15


def plume(points):
    return 100 * np.exp(-np.hypot(*(points - 500).T) / 60)


@pytest.mark.parametrize("transform", ["none", "log"])
@pytest.mark.parametrize("seed", range(2))
def test_non_detects_keep_clean_ground_clean(seed, transform):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (300, 2))
    values, limits = plume(points) * rng.lognormal(0, 0.1, 300), rng.choice([0.5, 1.0], 300)
    data = Data(points, np.maximum(values, limits), censored=-1 * (values < limits))
    clean = CELLS[plume(CELLS) < 0.2]
    found = {
        way: krige(data, Model(transform=transform, non_detects=way)).predict(clean).mean()
        for way in ("censored", "half", "skip")
    }
    assert found["censored"] < 0.5
    assert found["censored"] < found["half"] + 0.05
    assert found["skip"] > 0.5 or transform == "log"  # the logarithms of this plume are a cone, which extrapolates


@settings(max_examples=30)
@given(st.floats(-30, 30), st.floats(0.01, 20), st.sampled_from(["below", "above", "between"]))
def test_the_mean_beyond_a_limit_is_scipy_s(low, width, side):
    low, high = {"below": (-np.inf, low), "above": (low, np.inf), "between": (low, low + width)}[side]
    found, variance = truncated_moments(
        np.array([3.0]), np.array([2.0]), np.array([3 + 2 * low]), np.array([3 + 2 * high])
    )
    places = np.linspace(max(low, min(high, 0) - 10), min(high, max(low, 0) + 10), 40_001)
    density = np.exp(stats.norm.logpdf(places) - stats.norm.logpdf(places).max())
    assert found[0] == pytest.approx(
        3 + 2 * np.average(places, weights=density), abs=1e-3 + 2 * (places[1] - places[0])
    )
    assert variance[0] == pytest.approx(4 * np.cov(places, aweights=density, ddof=0), rel=0.02)


@settings(max_examples=20)
@given(st.sampled_from(oracle.LAYOUTS), st.integers(40, 600), st.integers(0, 100))
def test_the_order_from_coarse_to_fine_holds_every_point_once(layout, count, seed):
    points = np.unique(oracle.scatter(layout, count, np.random.default_rng(seed)), axis=0)
    spacing = Spacing(points)
    assert sorted(spacing.order) == list(range(len(points)))
    assert spacing.lengths[-1] == len(points)


def test_two_scales_get_two_terms():
    rng = np.random.default_rng(5)
    points = rng.uniform(0, 1000, (2000, 2))
    true = "nugget(0.01) + gaussian(1, 50) + exponential(3, 1500)"
    found = parse_variogram(krige(Data(points, oracle.simulate(true, points, rng))).variogram)
    lags = np.array([[10.0, 0], [30, 0], [100, 0]])
    assert len(found.terms) == 2
    np.testing.assert_allclose(found.semivariance(lags), parse_variogram(true).semivariance(lags), rtol=0.3)
