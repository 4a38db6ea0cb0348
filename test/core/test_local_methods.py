import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import KrigingError, fit

seeds = st.integers(0, 10**6)
layouts = st.sampled_from([layout for layout in oracle.LAYOUTS if layout != "grid"])  # a grid has ties


def case(seed, layout):
    """Return a survey, a model, and a grid that is either so fine that cells share neighbours or so coarse that not."""
    rng = np.random.default_rng(seed)
    points = oracle.scatter(layout, 300, rng)
    step, centre = rng.choice([0.5, 6, 90]), points[rng.integers(1, len(points))]
    x, y = (middle + step * (np.arange(-6, 7) + 0.37) for middle in centre)
    return points, oracle.landscape(points, rng), oracle.random_variogram(rng, nuggets=[1e-4, 0.1, 2]), x, y


def assert_equals_the_loop(surface, points, values, x, y, *loop):
    cells = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    expected = oracle.krige_locally(surface.variogram, points, values, cells, *loop)
    np.testing.assert_allclose(surface.predict_grid(x, y).ravel(), expected, rtol=0, atol=1e-6)
    np.testing.assert_allclose(surface.predict(cells), expected, rtol=0, atol=1e-6)
    assert surface.residual < 1e-6


@settings(max_examples=25)
@given(seeds, layouts, st.sampled_from([1, 2, 7, 32, 60]))
def test_nearest_equals_a_loop_over_cells(seed, layout, count):
    points, values, text, x, y = case(seed, layout)
    surface = fit(points, values, variogram=text, method="nearest", neighbours=count)
    assert_equals_the_loop(surface, points, values, x, y, lambda distances, _: np.argsort(distances)[:count])


@settings(max_examples=20)
@given(seeds, layouts, st.floats(5, 200))
def test_radius_equals_a_loop_over_cells(seed, layout, radius):
    points, values, text, x, y = case(seed, layout)
    surface = fit(points, values, variogram=text, method="radius", radius=radius)
    assert_equals_the_loop(surface, points, values, x, y, lambda distances, _: distances <= radius)


@settings(max_examples=20)
@given(seeds, layouts, st.sampled_from(["spherical", "wendland1", "wendland2"]), st.floats(5, 200))
def test_projected_equals_a_loop_over_cells(seed, layout, taper, reach):
    points, values, _, x, y = case(seed, layout)
    text = ["nugget(0.1) + gaussian(1, 90)", "spherical(1, 120, azimuth=30, ratio=0.4)", "matern(1, 50)"][seed % 3]
    surface = fit(points, values, variogram=text, method="projected", taper=taper, taper_range=reach)
    assert_equals_the_loop(surface, points, values, x, y, lambda _, towards: towards != 0, taper, reach)


@pytest.mark.parametrize("settings", [{"method": "nearest", "neighbours": 1000}, {"method": "radius"}])
def test_a_neighbourhood_that_holds_every_point_is_global(settings):
    points, values, _, x, y = case(0, "uniform")
    text = "nugget(0.1) + exponential(1, 900)"
    expected = fit(points, values, variogram=text).predict_grid(x, y)
    np.testing.assert_allclose(fit(points, values, variogram=text, **settings).predict_grid(x, y), expected, atol=1e-8)


def test_ties_on_a_regular_grid_still_give_the_number_asked_for():
    points = np.indices((9, 9)).reshape(2, -1).T * 1.0
    values = np.random.default_rng(0).normal(size=81)
    found = fit(points, values, variogram="nugget(1)", method="nearest", neighbours=3).predict([[4.5, 4.5]])[0]
    around = values[[40, 41, 49, 50]]
    assert np.isclose((around.sum() - around) / 3, found).any()


@pytest.mark.parametrize("values", [[5.0, 7.0], [5.0, 5.0]])
@pytest.mark.parametrize("settings", [{"method": "radius", "radius": 2.5}, {"method": "projected", "taper_range": 2.5}])
def test_cells_without_a_neighbour_are_nan_and_are_counted(settings, values):
    surface, log = fit([[0, 0], [10, 0]], values, variogram="exponential(1, 9)", **settings), []
    row = surface.predict_grid(np.arange(11), [0], progress=lambda _, line: log.append(line))[0]
    np.testing.assert_allclose(row, [values[0]] * 3 + [np.nan] * 5 + [values[1]] * 3)
    assert "5 cells have no neighbour" in log[-1]


def test_three_dimensions():
    rng = np.random.default_rng(1)
    (points, targets), text = rng.uniform(0, 1000, (2, 300, 3)), "nugget(0.1) + spherical(1, 600)"
    values = oracle.landscape(points, rng)
    expected = oracle.krige_locally(text, points, values, targets, lambda distances, _: np.argsort(distances)[:32])
    np.testing.assert_allclose(
        fit(points, values, variogram=text, method="nearest").predict(targets), expected, atol=1e-8
    )


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"method": "radius"}, r"limit is 1,500.*RADIUS"),
        ({"method": "nearest", "neighbours": 0}, "NEIGHBOURS=0"),
        ({"method": "nearest", "neighbours": 5000}, "1 to 1,500"),
        ({"method": "radius", "radius": -1}, "RADIUS=-1"),
        ({"method": "tapered", "taper": "box"}, "TAPER='box'"),
    ],
)
def test_bad_settings_are_named(settings, words):
    points = np.random.default_rng(2).uniform(0, 1000, (5000, 2))
    with pytest.raises(KrigingError, match=words):
        fit(points, points[:, 0], variogram="exponential(1, 500)", **settings)
