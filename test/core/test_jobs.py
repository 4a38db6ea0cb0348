"""The parts that finish a job: a harvester's log, management zones, and the sampled volume."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import ndimage

from kriging_core import Data, KrigingError, SampledVolume, classify_map, screen_harvest


@pytest.mark.parametrize("is_shuffled", [False, True])
def test_spikes_are_found_in_any_order_and_stops_in_that_of_driving(is_shuffled):
    rng = np.random.default_rng(0)
    steps = np.where(np.arange(100) % 50 == 20, 0.5, 3.0)
    track = np.array([(x, 9.0 * lane) for lane in range(30) for x in np.cumsum(steps)])
    values = 8 + 3 * np.sin(track[:, 0] / 60) + rng.normal(0, 0.3, len(track))
    values[7::301] *= 3
    order = rng.permutation(len(track)) if is_shuffled else np.arange(len(track))
    found = {one.kind: set(order[one.rows]) for one in screen_harvest(Data(track[order], values[order]))}
    assert found["stop"] == (set() if is_shuffled else set(range(20, 3000, 50)))
    assert found["spike"] == set(range(7, 3000, 301))


@settings(max_examples=40)
@given(st.integers(0, 999), st.integers(1, 6), st.integers(0, 200))
def test_no_patch_is_too_small_and_every_cell_has_a_zone(seed, count, least):
    values = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=(30, 40)), 1.5)
    values[:5, :5] = np.nan
    zones = classify_map(values, count, least)
    assert ((zones == 0) == np.isnan(values)).all() and zones.max() <= count
    for zone in np.unique(zones[zones > 0]):
        assert np.bincount(ndimage.label(zones == zone)[0].ravel())[1:].min() >= least


def test_zones_follow_the_levels_and_an_empty_map_is_refused():
    levels = np.repeat([1, 2, 3], [5, 30, 15]) * np.ones((20, 1))
    assert (classify_map(10 * levels + np.random.default_rng(0).normal(size=levels.shape), 3) == levels).all()
    with pytest.raises(KrigingError, match="no values"):
        classify_map(np.full((3, 3), np.nan))


@pytest.mark.parametrize("layout", ["scattered", "holes", "levels"])
def test_the_ground_amid_even_samples_is_covered_and_that_below_them_is_not(layout):
    rng, size = np.random.default_rng(0), np.array([1000, 1000, 50])
    collars = rng.uniform(size=(100, 2))
    points = {
        "scattered": rng.uniform(size=(2000, 3)),
        "holes": np.array([(x, y, z) for x, y in collars for z in np.linspace(0, 1, 40)]),
        "levels": np.array([(x, y, z) for x, y in collars for z in (0, 0.5, 1)]),
    }[layout]
    volume, places = SampledVolume(Data(points * size, points[:, 0])), rng.uniform(0.05, 0.95, (3000, 3))
    assert volume.covers(places * size).mean() > 0.95
    assert not volume.covers((places + np.array([0, 0, 2.8])) * size).any()
