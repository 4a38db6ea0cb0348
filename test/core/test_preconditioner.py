import numpy as np
import oracle
import pytest

import kriging_core
from kriging_core._compiled.tree import build_tree, fills_volume


@pytest.mark.parametrize(
    ("model", "dimensions", "most"),
    [
        ("exponential(1, 600)", 2, 13),
        ("gaussian(1, 200)", 2, 30),
        ("gaussian(1, 1000)", 2, 25),
        ("matern(1, 1000)", 2, 18),
        ("exponential(1, 400)", 3, 15),
    ],
)
def test_dense_noisy_data_take_few_iterations(model, dimensions, most):
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (120_000, dimensions))
    values = oracle.landscape(points, rng)
    assert kriging_core.fit(points, values, variogram=f"nugget(0.05) + {model}").statistics.iterations <= most


def test_a_volume_is_told_from_a_surface_and_from_lines():
    cube = np.random.default_rng(0).uniform(-1, 1, (50_000, 3))
    sphere, holes = cube / np.linalg.norm(cube, axis=1, keepdims=True), np.round(cube, 0) * [1, 1, 0] + cube * [0, 0, 1]
    layouts = cube, sphere, holes, cube[:, :2], cube[:1]
    assert [fills_volume(build_tree(points)) for points in layouts] == [True, False, False, False, False]


@pytest.mark.parametrize("layout", ["uniform", "tracks", "clusters"])
def test_a_tree_of_a_trees_points_keeps_their_order(layout):
    first = build_tree(oracle.scatter(layout, 3000, np.random.default_rng(0)))
    assert (build_tree(first.points).order == np.arange(len(first.points))).all()
