"""PERIOD and TOTAL."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import Data, Grid, Model, add_up, krige, screen
from kriging_core._data.angles import angular_variance

RNG = np.random.default_rng(0)
PLACES = RNG.uniform(0, 1000, (700, 2))
SWAY = 25 * oracle.simulate("nugget(0.1) + spherical(1, 500)", PLACES, RNG)
WHIRL = np.degrees(np.arctan2(*(PLACES - 500).T)) + RNG.normal(0, 8, 700)


def turned(differences, period=360):
    return (differences + period / 2) % period - period / 2


@pytest.mark.parametrize("period", [360, 180])
@pytest.mark.parametrize("angles", [SWAY, WHIRL], ids=["sway", "whirl"])
def test_turning_the_angles_only_turns_the_map_and_its_errors_hold(angles, period):
    angles, found = angles * period / 360, []
    for turn in (0, 0.47 * period):
        surface = krige(Data(PLACES[:200], (angles[:200] + turn) % period), Model.automatic(period=period))
        found.append(surface.estimate(PLACES[200:]))
        assert 0 <= found[-1].prediction.min() <= found[-1].prediction.max() < period
    np.testing.assert_allclose(turned(found[1].prediction - found[0].prediction, period), 0.47 * period, atol=0.01)
    np.testing.assert_allclose(found[1].standard_error, found[0].standard_error, rtol=1e-3)
    misses, validation = turned(found[0].prediction - angles[200:], period), surface.cross_validate()
    assert 0.91 < np.mean(np.abs(misses) < 1.96 * found[0].standard_error) < 0.985
    assert validation.mae == pytest.approx(np.abs(misses).mean(), rel=0.2) and validation.crps < validation.mae
    assert validation.explained > 0.5


def test_a_narrow_spread_gives_the_map_of_plain_numbers_on_a_grid_too():
    plain, axis = (
        krige(Data(PLACES[:200], 0.2 * SWAY[:200] + 180), Model("nugget(2.5) + spherical(25, 500)")),
        np.arange(0, 1000, 50),
    )
    unit = np.radians(1) ** 2
    angular = krige(
        Data(PLACES[:200], 0.2 * SWAY[:200] % 360),
        Model(f"nugget({2.5 * unit}) + spherical({25 * unit}, 500)", period=360),
    )
    (ours,), (theirs,) = (one.tiles(Grid(axis, axis), error=True, percentiles=[5]) for one in (angular, plain))
    np.testing.assert_allclose(turned(ours.prediction - theirs.prediction + 180), 0, atol=0.05)
    np.testing.assert_allclose(ours.error, theirs.error, rtol=0.03)
    np.testing.assert_allclose(turned(ours.percentiles - theirs.percentiles + 180), 0, atol=0.15)


def test_two_opposite_directions_and_one_alone_are_mapped():
    for angles in (180.0 * (PLACES[:60, 0] > 400), np.full(60, 359.0)):
        surface = krige(Data(PLACES[:60], angles), Model(period=360))
        np.testing.assert_allclose(turned(surface.predict(PLACES[:60]) - angles), 0, atol=1e-4)


@pytest.mark.parametrize("deviation", [0.01, 0.3, 1])
def test_the_angular_variance_is_that_of_noisy_unit_vectors(deviation):
    vectors = np.exp(1j * np.random.default_rng(1).normal(0, deviation, 100_000))
    assert angular_variance(np.abs(vectors.mean()), vectors.var()) == pytest.approx(deviation**2, rel=0.02)


def test_angles_that_are_not_declared_are_noticed():
    def kinds(values):
        return [one.kind for one in screen(Data(PLACES, values))]

    assert "angles" in kinds(SWAY % 360) and "angles" in kinds(WHIRL % 360)
    assert "angles" not in kinds(0.36 * PLACES[:, 0]) + kinds(RNG.uniform(0, 360, 700))


@settings(max_examples=60)
@given(st.integers(0, 9999), st.integers(2, 6))
def test_parts_add_up_stay_positive_and_are_left_alone_if_they_do(seed, count):
    rng = np.random.default_rng(seed)
    parts, doubts = rng.normal(10, 40, (count, 50)), rng.exponential(size=count) * rng.integers(2, size=count)
    closed = add_up(parts, 100, doubts)
    np.testing.assert_allclose(closed.sum(axis=0), 100)
    assert closed.min() >= 0 and not closed[(parts <= 0) & (parts > 0).any(axis=0)].any()
    np.testing.assert_allclose(add_up(closed, 100, doubts), closed, atol=1e-9)
