"""Counts, stations' records, composites, and columns that tell rows apart."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks import records
from kriging_core import (
    Data,
    KrigingError,
    Model,
    as_rates,
    composite,
    explained_by,
    fill_records,
    krige,
    level_machines,
)


def rms(numbers):
    return np.sqrt(np.mean(np.square(numbers)))


def test_small_samples_count_for_less():
    ratios, shares = [], []
    for rng in map(np.random.default_rng, range(6)):
        places = rng.uniform(0, 1000, (450, 2))
        true = 1 / (1 + np.exp(1 - oracle.simulate("exponential(1, 600)", places, rng)))
        tested = np.ceil(rng.lognormal(1.6, 1.2, 150))
        cases = rng.binomial(tested.astype(int), true[:150])
        ours = krige(as_rates(Data(places[:150], cases), tested=tested), Model.rates(True)).predict(places)
        plain = krige(Data(places[:150], cases / tested), Model.automatic()).predict(places)
        ratios.append(rms((ours - true)[150:]) / rms((plain - true)[150:]))
        shares.append(ours[:150] @ tested / cases.sum())
        assert 0 <= ours.min() < ours.max() <= 1
    assert np.mean(ratios) < 0.97 and np.abs(np.array(shares) - 1).max() < 0.06


@pytest.mark.parametrize(
    ("cases", "words"),
    [
        ([1, 9, 2], "more cases than were tested in rows 1"),
        ([1, 2, -1], "negative in rows 2"),
        ([0.2, 0.4, 0], "seem to be rates"),
    ],
)
def test_impossible_counts_are_named(cases, words):
    with pytest.raises(KrigingError, match=words):
        as_rates(Data(np.eye(3, 2), cases), tested=[5, 5, 5])


@pytest.mark.slow
@pytest.mark.parametrize("name", ["loaloa", "gambia", "rongelap", "auckland"])
def test_real_counts_add_up_and_their_intervals_hold(shared, name):
    _, inside, share = records.counts(name, None)
    assert 0.92 <= inside <= 0.98 and abs(share - 1) < 0.06


def record(rng, own):
    places = rng.uniform(0, 1000, (50, 2))
    table = np.array([20 + oracle.simulate("nugget(0.02) + exponential(1, 900)", places, rng) for _ in range(12)])
    return places, table + rng.normal(0, own, 50), rng.random(table.shape) < 0.85


def filled(places, table, is_read):
    return fill_records([Data(places[kept], row[kept]) for row, kept in zip(table, is_read)], places)


@pytest.mark.parametrize(("own", "most"), [(2.0, 0.4), (0.0, 1.03)])
def test_offsets_fill_gaps_only_where_stations_have_them(own, most):
    places, table, is_read = record(np.random.default_rng(0), own)
    found = filled(places, table, is_read)
    plain = np.array(
        [krige(Data(places[k], row[k]), Model.automatic()).predict(places) for row, k in zip(table, is_read)]
    )
    assert rms((found.value - table)[~is_read]) < most * rms((plain - table)[~is_read])
    assert np.mean((np.abs(found.value - table) < 1.96 * found.standard_error)[~is_read]) > 0.88
    assert (found.is_filled == ~is_read).all() and (found.value == table)[is_read].all() and not found.is_suspect.any()
    assert found.uses_offsets.mean() == pytest.approx(float(own > 0), abs=0.1)


def test_a_slipped_point_and_a_stuck_sensor_are_suspect():
    places, table, is_read = record(np.random.default_rng(1), 1.0)
    table += 4 * np.sin(np.arange(12))[:, None]
    table[3, 7] *= 10
    table[4:11, 20] = table[4, 20]
    is_read[:, [7, 20]] = True
    found = filled(places, table, is_read)
    assert np.argwhere(found.is_suspect).tolist() == [[3, 7], *([date, 20] for date in range(4, 11))]
    assert found.expected[3, 7] == pytest.approx(table[3, 7] / 10, abs=2) and found.value[3].max() == table[3, 7]


@given(st.integers(0, 1000))
@settings(max_examples=20)
def test_composites_keep_the_mean_by_length(seed):
    rng = np.random.default_rng(seed)
    lengths = np.where(rng.random((8, 40)) < 0.4, 0.3, 3.0)
    grades = np.where(lengths < 1, 6.0, 0.5) * rng.lognormal(0, 0.2, lengths.shape)
    levels = 0.5 * lengths - np.cumsum(lengths, axis=1)
    lean = 0.3 * (seed % 2) * levels
    places = np.stack(np.broadcast_arrays(50 * np.arange(8.0)[:, None] + lean, 0.0, levels), axis=-1)
    found, rows = composite(Data(places.reshape(-1, 3), grades.ravel()), lengths.ravel())
    assert found.values.mean() == pytest.approx(np.average(grades, weights=lengths), rel=0.03)
    assert np.linalg.norm(found.points - places.reshape(-1, 3)[rows], axis=1).max() < 1.7


def test_only_a_column_of_mixed_kinds_explains_the_differences():
    rng = np.random.default_rng(0)
    places = rng.uniform(0, 1000, (400, 2))
    values, crews = np.exp(oracle.simulate("nugget(0.1) + exponential(1, 500)", places, rng)), rng.integers(2, size=400)
    assert explained_by(Data(places, values * 1000.0**crews), crews) > 0.9
    soils, grades = places[:, 0] > 500, np.digitize(values, np.quantile(values, [0.3, 0.7]))
    assert [explained_by(Data(places, values + 9 * soils), labels) for labels in (crews, soils)] == [0, 0]
    noise = rng.normal(size=400)
    assert explained_by(Data(places, values), grades) == explained_by(Data(places, noise), noise > 0) == 0


def test_machines_are_levelled_where_they_meet_and_not_by_their_means():
    places = np.array([(x, y) for y in range(0, 300, 10) for x in range(0, 400, 4)], float)
    true, machines = 6 + places[:, 1] / 100, places[:, 1] // 100
    logged = true * np.array([1.0, 1.25, 0.9])[machines.astype(int)]
    levelled = logged * level_machines(Data(places, logged), machines)
    assert np.ptp(levelled / true) < 0.04 and levelled.mean() == pytest.approx(logged.mean())
