import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import oracle
import pytest

from kriging_core import Cancelled, KrigingError, fit
from scripts.private_qgis import CHECKOUT

MODEL = "nugget(0.1) + exponential(1, 300)"
METHODS = ["direct", "fast"]
RNG = np.random.default_rng(0)
POINTS, TARGETS = RNG.uniform(0, 1000, (2, 400, 2))
VALUES = oracle.landscape(POINTS, RNG)


def python(code):
    finished = subprocess.run([sys.executable, "-c", code], cwd=CHECKOUT, capture_output=True, text=True, check=False)
    assert finished.returncode == 0, finished.stderr
    return finished.stdout.strip()


def test_a_small_job_imports_neither_qgis_nor_gdal_nor_numba():
    code = """
import sys, numpy, kriging_core
points = numpy.random.default_rng(0).random((200, 2))
kriging_core.fit(points, points[:, 0]).predict_grid(numpy.arange(300) / 300, numpy.arange(300) / 300)
print(sorted({"qgis", "osgeo", "numba"} & set(sys.modules)))
"""
    assert python(code) == "[]"


def test_without_numba_auto_runs_and_the_methods_that_need_it_name_the_cure():
    code = """
import sys, numpy, kriging_core
sys.modules["numba"] = None
points = numpy.random.default_rng(0).random((20000, 2))
print(*(kriging_core.fit(at, at[:, 0], variogram="exponential(1, 1)").method for at in (points[:2500], points)))
try:
    kriging_core.fit(points, points[:, 0], method="ann")
except kriging_core.KrigingError as error:
    print(error)
"""
    methods, message = python(code).split("\n", 1)
    assert methods == "direct fast"
    assert "installaccelerator" in message and "pip install numba" in message


def test_the_grid_has_a_row_for_each_y_in_the_given_order():
    surface, x, y = fit(POINTS, VALUES, variogram=MODEL), np.linspace(0, 900, 1100), np.linspace(800, 0, 270)
    grid = surface.predict_grid(x, y)
    rows, columns = RNG.integers(270, size=300), RNG.integers(1100, size=300)
    assert grid.shape == (270, 1100)
    expected = oracle.krige(MODEL, POINTS, VALUES, np.column_stack([x[columns], y[rows]]))
    np.testing.assert_allclose(grid[rows, columns], expected, atol=1e-3 * VALUES.std())


@pytest.mark.parametrize("method", METHODS)
def test_repeated_sites_are_replicates(method):
    points, values = np.vstack([POINTS, POINTS[:50], POINTS[:9]]), np.concatenate([VALUES, RNG.normal(size=59)])
    found = fit(points, values, variogram=MODEL, method=method).predict(TARGETS)
    np.testing.assert_allclose(found, oracle.krige(MODEL, points, values, TARGETS), atol=1e-3 * values.std())


def test_exact_changes_the_measured_sites_alone():
    smooth, exact = (fit(POINTS, VALUES, variogram=MODEL, exact=exact) for exact in (False, True))
    np.testing.assert_allclose(smooth.predict(POINTS), oracle.krige(MODEL, POINTS, VALUES, POINTS), atol=1e-9)
    np.testing.assert_array_equal(exact.predict(POINTS), VALUES)
    np.testing.assert_array_equal(exact.predict(POINTS + 1e-4), smooth.predict(POINTS + 1e-4))


@pytest.mark.parametrize(("scale", "offset"), [(1e-9, 0), (1e12, 0), (1e-3, 1e6), (-1, 0)])
def test_scaled_and_shifted_values_give_the_same_map_with_a_fitted_model(scale, offset):
    expected = fit(POINTS, VALUES).predict(TARGETS)
    found = fit(POINTS + 5e6, scale * VALUES + offset).predict(TARGETS + 5e6)
    np.testing.assert_allclose((found - offset) / scale, expected, atol=1e-3 * VALUES.std())


@pytest.mark.parametrize("method", METHODS)
def test_the_order_of_the_points_and_the_returned_text_change_nothing(method):
    first, order = fit(POINTS, VALUES, method=method), RNG.permutation(400)
    shuffled = fit(POINTS[order], VALUES[order], method=method)
    again = fit(POINTS, VALUES, variogram=first.variogram, method=method)
    np.testing.assert_array_equal(shuffled.predict(TARGETS), first.predict(TARGETS))
    np.testing.assert_array_equal(again.predict(TARGETS), first.predict(TARGETS))


def test_what_is_not_finite_is_skipped_or_gives_nan():
    points, values = np.vstack([POINTS, [[1, 1], [np.nan, 2], [3, 3]]]), [*VALUES, np.inf, 1, None]
    surface = fit(points, values, variogram=MODEL)
    found = surface.predict([TARGETS[0], [np.nan, 0]])
    assert "3 points" in surface.warnings[0]
    np.testing.assert_allclose(found, [oracle.krige(MODEL, POINTS, VALUES, TARGETS[:1])[0], np.nan])
    assert surface.predict(np.empty((0, 2))).shape == (0,)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("count", [1, 2, 5])
def test_a_few_points_give_a_map(count, method):
    found = fit(POINTS[:count], VALUES[:count], variogram=MODEL, method=method).predict(TARGETS)
    np.testing.assert_allclose(found, oracle.krige(MODEL, POINTS[:count], VALUES[:count], TARGETS), atol=1e-4)
    default = fit(POINTS[:count], VALUES[:count], method=method)
    np.testing.assert_allclose(default.predict(POINTS[:count]), VALUES[:count], atol=1e-4)
    assert count == 1 or "default" in default.warnings[0]


def test_a_constant_gives_that_constant_and_a_pure_nugget_the_mean():
    constant = fit(POINTS, np.full(400, 0.1))
    assert set(constant.predict(TARGETS)) == {0.1}
    assert set(fit(POINTS, np.full(400, 0.1), variogram=constant.variogram).predict(TARGETS)) == {0.1}
    np.testing.assert_allclose(fit(POINTS, VALUES, variogram="nugget(1)").predict(TARGETS), VALUES.mean())
    np.testing.assert_allclose(fit(POINTS, VALUES, sill=0).predict(TARGETS), VALUES.mean())


@pytest.mark.parametrize("method", METHODS)
def test_a_gaussian_model_gets_a_nugget_only_where_it_needs_one(method):
    values = np.sin(POINTS[:, 0] / 150) + np.cos(POINTS[:, 1] / 200)
    assert fit(POINTS, values, variogram="gaussian(1, 30)", method=method).variogram == "gaussian(1, 30)"
    surface = fit(POINTS, values, variogram="gaussian(1, 600)", method=method)
    assert 0 < oracle.nugget_of(surface.variogram) <= 1e-6
    assert "nugget was raised" in surface.warnings[0]
    expected = oracle.krige(surface.variogram, POINTS, values, TARGETS)
    np.testing.assert_allclose(surface.predict(TARGETS), expected, atol=1e-3 * values.std())


@pytest.mark.parametrize("model", ["exponential", "spherical", "gaussian", "matern"])
def test_sites_a_millimetre_apart_give_a_sound_map_without_a_nugget(model):
    points, values = np.vstack([POINTS, POINTS[7] + 1e-3]), np.append(VALUES, VALUES[7] + 1)
    found = fit(points, values, variogram=f"{model}(1, 100)").predict(np.vstack([TARGETS, POINTS[7] + 5]))
    assert np.abs(found).max() < 3 * np.abs(values).max()


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"method": "quick"}, "METHOD='quick'"),
        ({"model": "cubic"}, "MODEL='cubic'"),
        ({"tolerance": 0}, "TOLERANCE=0"),
        ({"sill": -1}, "SILL=-1"),
        ({"range": 0}, "RANGE=0"),
        ({"ratio": np.nan}, "RATIO=nan"),
        ({"variogram": "nugget(0)"}, "no variance"),
        ({"values": VALUES[:5]}, "shape"),
        ({"values": ["a"] * 400}, "not an array of numbers"),
        ({"values": np.full(400, np.nan)}, "No point"),
        ({"values": np.append(VALUES[1:], -3.4e38)}, "no-data code"),
        ({"points": RNG.random((10**5, 2)), "values": RNG.random(10**5), "method": "direct"}, "at most 40,000"),
    ],
)
def test_bad_input_is_named(settings, words):
    with pytest.raises(KrigingError, match=words):
        fit(**{"points": POINTS, "values": VALUES, **settings})


@pytest.mark.parametrize(("method", "count"), [("direct", 2500), ("fast", 30_000)])
def test_progress_rises_in_small_steps_and_can_cancel_anywhere(method, count):
    points = np.random.default_rng(1).uniform(0, 1000, (count, 2))
    values, axis, seen = oracle.landscape(points, np.random.default_rng(1)), np.arange(600.0), []
    surface = fit(points, values, method=method, progress=lambda fraction, _: seen.append(fraction))
    assert seen[-1] == 1
    assert np.diff(seen).min() > -1e-12
    assert np.diff(seen).max() < 0.2
    for stop in (0.05, 0.4, 0.8):
        with pytest.raises(Cancelled):
            fit(points, values, variogram=MODEL, method=method, progress=lambda done, _, stop=stop: done > stop)
        with pytest.raises(Cancelled):
            surface.predict_grid(axis, axis, progress=lambda done, _, stop=stop: done > stop)


def test_two_runs_at_once_give_the_numbers_of_one():
    points = np.random.default_rng(2).uniform(0, 1000, (20_000, 2))
    values, axis = oracle.landscape(points, np.random.default_rng(2)), np.arange(0.0, 1000, 4)

    def run(_):
        return fit(points, values, variogram=MODEL).predict_grid(axis, axis)

    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(run, range(2))
    np.testing.assert_array_equal(first, second)
    np.testing.assert_array_equal(first, run(0))
