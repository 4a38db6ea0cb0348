"""One job of each kind in which a product of two indices passes 32 bits, the default of numpy 1 on Windows.

That happens from 46,341 sites, nodes or cells on. CI runs this file under Wine too.
"""

import numpy as np
import pytest

from kriging_core import Barriers, Data, Grid, Model, Solver, classify_map, cokrige, krige, spline
from kriging_core._workflows.validation import _folds

COUNT = 50_000
RNG = np.random.default_rng(0)
POINTS, TARGETS = RNG.uniform(0, 1000, (COUNT, 2)), RNG.uniform(50, 950, (300, 2))
MODEL = "nugget(0.01) + exponential(1, 600)"


def ground(points):
    return np.sin(points[:, 0] / 150) + np.cos(points[:, 1] / 200)


DATA = Data(POINTS, ground(POINTS) + RNG.normal(0, 0.1, COUNT))


@pytest.fixture(scope="module")
def surface():
    return krige(DATA, Model.automatic())


def test_an_automatic_map_with_its_errors(surface):
    prediction, error = surface.estimate(TARGETS)
    assert np.abs(prediction - ground(TARGETS)).max() < 0.1
    np.testing.assert_allclose(error, 0.1, rtol=0.2)


def test_validation(surface):
    assert surface.cross_validate(map_distances=True).rmse == pytest.approx(0.1, rel=0.1)


def test_simulation():
    surface = krige(Data(POINTS[:500], DATA.values[:500]), Model(MODEL))
    (draw,) = surface.simulate(POINTS[500:], 1)
    prediction, error = surface.estimate(POINTS[500:])
    assert np.std((draw - prediction) / error) == pytest.approx(1.0, abs=0.1)


def test_barriers():
    points, wall = POINTS[:3000], Barriers([[[500.0, -100.0], [500.0, 1100.0]]])
    model = Model("nugget(0.001) + matern(1, 150, smoothness=1)", barriers=wall)
    surface = krige(Data(points, 2.0 * (points[:, 0] > 500)), model)
    assert surface._fitted.solution.solves[0].prepared.field.weights.shape[1] > 46_341
    np.testing.assert_allclose(surface.predict([[490, 500], [510, 500]]), [0, 2], atol=0.2)


def test_cokriging():
    model = Model("nugget([[0.01, 0], [0, 0.01]]) + exponential([[1, 0.98], [0.98, 1]], 600)")
    surface = cokrige(Data(TARGETS[:100], ground(TARGETS[:100])), {"dense": DATA}, model)
    assert np.std(surface.predict(TARGETS[100:]) - ground(TARGETS[100:])) < 0.1


def test_a_moving_neighbourhood():
    surface = krige(DATA, Model(MODEL), Solver("nearest", neighbours=8))
    assert np.std(surface.predict(POINTS + 0.5) - ground(POINTS)) < 0.1


def test_a_spline_on_a_lattice():
    axis = np.arange(0.0, 1000.0, 4.0)
    surface = spline(Data(POINTS, ground(POINTS)), method="multigrid", grid=Grid(axis, axis))
    assert np.abs(surface.predict(TARGETS) - ground(TARGETS)).max() < 0.01


def test_zones_of_very_many_patches():
    values = np.add.outer(np.zeros(500), 5.0 * (np.arange(500) >= 250)) + 5.0 * (RNG.random((500, 500)) < 0.3)
    zones = classify_map(values, 3, 2000)
    assert zones[:, :200].mean() < zones[:, 300:].mean()


def test_blocks_of_folds_among_millions_of_sites():
    points = np.column_stack([np.arange(4_300_000.0), np.zeros(4_300_000)])
    assert np.count_nonzero(np.diff(_folds(points, 100, True))) in range(480, 512)
