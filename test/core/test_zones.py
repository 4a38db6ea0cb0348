"""Zones against dense block kriging on a fine grid, and against plain simulation."""

import numpy as np
import oracle
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg, signal, special

from kriging_core import Data, Ellipsoid, KrigingError, Model, Space, estimate_zones, krige
from kriging_core._geometry.polygons import Polygon


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def shape(*rings):
    return {"type": "Polygon", "coordinates": list(rings)}


def is_inside(ring, places):
    (x0, y0), (x1, y1), (x, y) = np.transpose(ring), np.roll(ring, -1, 0).T, places.T[:, :, None]
    return (
        ((y0 > y) != (y1 > y)) & ((x - x0) * (y1 - y0) * np.sign(y1 - y0) < (y - y0) * (x1 - x0) * np.sign(y1 - y0))
    ).sum(1) % 2 == 1


class Dense:
    """Ordinary block kriging, with each polygon as the centres of a fine grid."""

    def __init__(self, text, points, values):
        self.text, self.points, self.values = text, points, values
        matrix = np.pad(
            oracle.covariance(text, points, points) + oracle.nugget_of(text) * np.eye(len(points)),
            (0, 1),
            constant_values=1,
        )
        matrix[-1, -1] = 0
        self.factor = linalg.lu_factor(matrix)

    def over(self, rings, side=150):
        low, steps = np.min(rings[0], axis=0), np.ptp(rings[0], axis=0) / side
        places = low + steps * (np.indices((side, side)).reshape(2, -1).T + 0.5)
        is_in = np.sum([is_inside(ring, places) for ring in rings], axis=0) % 2
        weights = is_in / is_in.sum()
        towards = np.append(oracle.sums(self.text, places[is_in > 0], weights[is_in > 0], self.points), 1)
        lags = steps * (np.indices((2 * side - 1,) * 2).reshape(2, -1).T - side + 1)
        pairs = signal.fftconvolve(weights.reshape(side, side), weights[::-1].reshape(side, side)).ravel()
        solved = linalg.lu_solve(self.factor, towards)
        variance = oracle.covariance(self.text, lags, np.zeros((1, 2)))[:, 0] @ pairs - solved @ towards
        return solved[:-1] @ self.values, variance**0.5


ZONES = {
    "whole": [box(0, 0, 1000, 1000)],
    "half": [[(0, 0), (1000, 0), (130, 1000)]],
    "field": [box(300, 300, 450, 480)],
    "with a hole": [box(200, 200, 800, 800), box(300, 300, 600, 700)],
    "tiny": [box(500, 500, 500.5, 500.3)],
    "strip": [box(100, 500, 900, 510)],
    "on the edge": [box(900, 200, 1300, 700)],
    "outlying": [box(1500, 1500, 1800, 1700)],
    "all around": [box(-1000, -1000, 2000, 2000)],
}


@pytest.mark.parametrize(
    ("text", "count", "is_near_only"),
    [
        ("nugget(0.05) + exponential(1, 400)", 150, False),
        ("spherical(1, 150)", 300, False),
        ("nugget(0.01) + gaussian(1, 300)", 60, False),
        ("nugget(0.1) + linear(0.002)", 150, False),
        ("nugget(0.1) + exponential(0.3, 40) + spherical(1, 600, azimuth=30, ratio=0.3)", 700, False),
        ("nugget(0.05) + exponential(1, 200)", 1500, True),
        ("nugget(2) + exponential(1, 900)", 1500, True),
    ],
)
def test_block_kriging_of_large_tiny_and_outlying_polygons(text, count, is_near_only, monkeypatch):
    if is_near_only:
        monkeypatch.setattr("kriging_core._uncertainty.joint._MOST_ALL", 0)
    rng = np.random.default_rng(count)
    points = rng.uniform(0, 1000, (count, 2))
    points[: count // 4] = rng.normal(400, 40, (count // 4, 2))
    covariance = (
        oracle.covariance(text, points, points)
        + 10 * ("linear" in text)
        + (oracle.nugget_of(text) + 1e-9) * np.eye(count)
    )
    values = np.linalg.cholesky(covariance) @ rng.normal(size=count)
    found = estimate_zones(krige(Data(points, values), Model(text)), [shape(*rings) for rings in ZONES.values()])
    dense = Dense(text, points, values)
    means, errors = np.transpose(
        [dense.over(rings, 300 if name == "all around" else 150) for name, rings in ZONES.items()]
    )
    assert np.all(np.abs(found.mean - means) < 0.1 * errors)
    np.testing.assert_allclose(found.mean_error, errors, rtol=0.03)
    np.testing.assert_allclose(found.mean_percentiles[2], found.mean + 1.644854 * found.mean_error, atol=1e-5)
    assert found.points.tolist() == [
        (sum(is_inside(ring, points) for ring in rings) % 2).sum() for rings in ZONES.values()
    ]


@given(st.integers(0, 10_000), st.integers(1, 900))
def test_the_pieces_have_the_polygons_area_and_centroid(seed, count):
    rng = np.random.default_rng(seed)
    angles = (np.arange(9) + rng.uniform(0, 0.9, 9)) * 2 * np.pi / 9
    ring = rng.uniform(1, 50, (9, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])
    (x0, y0), (x1, y1) = ring.T, np.roll(ring, -1, 0).T
    crosses = x0 * y1 - x1 * y0
    offset = np.array([500_000, 5_200_000])
    cut = Polygon.of(offset + ring[:: rng.choice([-1, 1])]).cut(count)
    assert cut.areas.sum() == pytest.approx(crosses.sum() / 2, rel=1e-7)
    centroid = np.array([(x0 + x1) @ crosses, (y0 + y1) @ crosses]) / (3 * crosses.sum())
    np.testing.assert_allclose(np.average(cut.centroids - offset, 0, cut.areas), centroid, atol=1e-5)


@pytest.mark.parametrize("count", [40, 600])
def test_a_lognormal_zone_agrees_with_plain_simulation(count):
    rng = np.random.default_rng(1)
    points = rng.uniform(0, 1000, (count, 2))
    text = "nugget(0.1) + matern(0.6, 400, smoothness=1.5)"
    logs = np.linalg.cholesky(oracle.covariance(text, points, points) + 0.1 * np.eye(count)) @ rng.normal(size=count)
    surface = krige(Data(points, np.exp(logs)), Model(text, mean=1.0, transform="log"))
    threshold = float(np.exp(np.median(logs)))
    found = estimate_zones(surface, [box(100, 100, 1000, 1000)], threshold=threshold)

    cells = 100 + 20 * (np.indices((45, 45)).reshape(2, -1).T + 0.5)
    towards = oracle.covariance(text, points, cells)
    weights = np.linalg.solve(oracle.covariance(text, points, points) + 0.1 * np.eye(count), towards)
    root = np.linalg.cholesky(oracle.covariance(text, cells, cells) - towards.T @ weights + 1e-9 * np.eye(len(cells)))
    signals = (logs @ weights)[:, None] + root @ rng.normal(size=(len(cells), 4000))
    means = np.exp(signals + 0.05).mean(axis=0)
    areas = 900**2 * special.ndtr((signals - np.log(threshold)) / 0.1**0.5).mean(axis=0)
    for drawn, expected, percentiles in (
        (means, found.mean, found.mean_percentiles),
        (areas, found.area_above, found.area_above_percentiles),
    ):
        assert expected[0] == pytest.approx(drawn.mean(), abs=0.1 * drawn.std())
        np.testing.assert_allclose(percentiles[:, 0], np.percentile(drawn, [5, 50, 95]), atol=0.2 * drawn.std())
    assert found.mean_error[0] == pytest.approx(means.std(), rel=0.06)
    assert found.probability[0] == pytest.approx(np.mean(means > threshold), abs=0.04)


def test_a_zone_of_many_thousand_sites_has_the_error_that_its_parts_imply():
    """With a nugget alone to speak of, the mean of n points has the variance nugget / n."""
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (12_000, 2))
    surface = krige(Data(points, rng.normal(size=12_000)), Model("nugget(1) + matern(0.05, 600, smoothness=2.5)"))
    found = estimate_zones(surface, [box(0, 0, 1000, 1000)])
    assert found.mean_error[0] == pytest.approx(12_000**-0.5, rel=0.02)


def test_zones_in_degrees_have_true_areas_across_the_antimeridian():
    rng = np.random.default_rng(0)
    points = rng.uniform([175, 50], [185, 60], (80, 2))
    points[:, 0] -= 360 * (points[:, 0] > 180)
    surface = krige(Data(points, rng.normal(size=80), space=Space(Ellipsoid())), Model("exponential(1, 4e5)"))
    found = estimate_zones(surface, [box(175, 50, 185, 60), box(-185, 50, -175, 60), box(-180, -90, 180, 90)])
    assert found.points.tolist() == [80] * 3 and found.mean[0] == pytest.approx(found.mean[1])
    assert found.area[2] == pytest.approx(5.10066e14, rel=0.005)
    with pytest.raises(KrigingError, match="Zone 1 reaches beyond a pole"):
        estimate_zones(surface, [box(0, 0, 500, 500)])


def test_empty_zones_and_a_constant_survey_have_sound_answers():
    surface = krige(Data(np.random.default_rng(0).uniform(0, 9, (20, 2)), np.full(20, 3.0)))
    found = estimate_zones(surface, [None, [(0, 0), (1, 1), (2, 2)], box(0, 0, 5, 5)], threshold=2)
    assert np.isnan(found.mean[:2]).all() and found.area.tolist()[:2] == [0, 0]
    assert [found.mean[2], found.mean_error[2], found.area_above[2]] == pytest.approx([3, 0, 25], abs=1e-5)
    assert estimate_zones(surface, []).mean.shape == (0,)
