"""The surface is the exact global one, within the tolerance."""

import numpy as np
import oracle
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import kriging_core
from kriging_core._products.fast import plan, product

AXIS = np.linspace(-200, 1200, 141)
CELLS = np.stack(np.meshgrid(AXIS, AXIS), axis=-1).reshape(-1, 2)


def error_against_dense(surface, points, values):
    """Compare on a sample of a grid that reaches well past the points, and close to the points."""
    near = points[:: len(points) // 150 + 1] + 0.3
    found = np.append(surface.predict_grid(AXIS, AXIS).ravel()[::37], surface.predict(near))
    return np.abs(found - oracle.krige(surface.variogram, points, values, np.vstack([CELLS[::37], near]))).max()


@settings(max_examples=60)
@given(st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS), st.booleans())
@example(101, "tracks", False)
def test_fast_equals_a_dense_solve(seed, layout, prefer_lattices):
    rng = np.random.default_rng(seed)
    points = oracle.scatter(layout, int(rng.integers(100, 1300)), rng)
    values = oracle.landscape(points, rng, noise=rng.choice([0, 0.2]))
    with pytest.MonkeyPatch.context() as patch:
        if prefer_lattices:  # so few points are often quickest in pairs, which would leave the levels untested
            for name, cost in (("_MAKE_LEVEL", 0), ("_USE_LEVEL", 0), ("_PAIR", dict.fromkeys((True, False), (7, 20)))):
                patch.setattr(plan, name, cost)
        surface = kriging_core.fit(points, values, variogram=oracle.random_variogram(rng), method="fast")
        assert error_against_dense(surface, points, values) <= 1e-3 * values.std()
    assert surface.method == "fast"
    assert surface.residual < 1e-3


@settings(max_examples=15)
@given(st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS))
def test_direct_equals_a_dense_solve(seed, layout):
    rng = np.random.default_rng(seed)
    points = oracle.scatter(layout, int(rng.integers(50, 1700)), rng)
    values = oracle.landscape(points, rng)
    surface = kriging_core.fit(points, values, variogram=oracle.random_variogram(rng), method="direct")
    assert error_against_dense(surface, points, values) <= 1e-4 * values.std()


@pytest.mark.parametrize(
    ("layout", "text"),
    [
        ("uniform", "nugget(0.05) + spherical(1, 200)"),
        ("hole", "spherical(1, 500)"),
        ("uniform", "nugget(0.05) + gaussian(1, 2000)"),
        ("uniform", "nugget(1e-6) + gaussian(1, 25)"),
        ("grid", "nugget(1e-8) + gaussian(1, 90)"),
        ("tracks", "nugget(0.01) + matern(1, 6000, smoothness=2.5)"),
        ("clusters", "exponential(1, 200)"),
    ],
)
def test_the_hard_cases(layout, text):
    rng = np.random.default_rng(0)
    points = oracle.scatter(layout, 3000, rng)
    values = oracle.landscape(points, rng)
    surface = kriging_core.fit(points, values, variogram=text, method="fast")
    assert error_against_dense(surface, points, values) <= 1e-3 * values.std()


@pytest.mark.parametrize("tolerance", [1e-1, 1e-5, 1e-8])
@pytest.mark.parametrize("model", ["exponential", "spherical", "gaussian", "matern"])
def test_other_tolerances(model, tolerance):
    rng = np.random.default_rng(1)
    points = oracle.scatter("uniform", 2000, rng)
    values = oracle.landscape(points, rng)
    text = f"nugget(0.05) + {model}(1, 300)"
    surface = kriging_core.fit(points, values, variogram=text, method="fast", tolerance=tolerance)
    assert error_against_dense(surface, points, values) <= tolerance * values.std()


@pytest.mark.parametrize("dimensions", [1, 3, 4, 5])
def test_other_dimensions(dimensions):
    rng = np.random.default_rng(2)
    points, targets = rng.uniform(0, 1000, (2, 1500, dimensions))
    values, text = oracle.landscape(points, rng), "nugget(0.05) + exponential(1, 600)"
    found = kriging_core.fit(points, values, variogram=text, method="fast").predict(targets)
    assert np.abs(found - oracle.krige(text, points, values, targets)).max() <= 1e-3 * values.std()


@pytest.mark.parametrize(
    "text",
    [
        "nugget(0.05) + exponential(1, 200)",
        pytest.param("nugget(0.02) + spherical(1, 300, azimuth=30, ratio=0.6)", marks=pytest.mark.slow),
        pytest.param("nugget(0.05) + gaussian(1, 400)", marks=pytest.mark.slow),
    ],
)
def test_a_known_surface_is_recovered_from_200_000_points(text):
    """Values made from weights that sum to zero have those weights as the exact solution."""
    rng = np.random.default_rng(3)
    points = oracle.scatter("hole", 250_000, rng)[:200_000]
    weights = rng.normal(size=2000)
    weights -= weights.mean()
    values = 7 + oracle.sums(text, points[:2000], weights, points)
    values[:2000] += oracle.nugget_of(text) * weights

    surface = kriging_core.fit(points, values, variogram=text)
    checked = np.union1d(np.arange(0, len(CELLS), 7), np.flatnonzero(np.hypot(*(CELLS - 500).T) < 250))
    expected = 7 + oracle.sums(text, points[:2000], weights, CELLS[checked])
    assert (len(points), surface.method) == (200_000, "fast")
    assert np.abs(surface.predict_grid(AXIS, AXIS).ravel()[checked] - expected).max() <= 1e-3 * values.std()


@pytest.mark.parametrize(
    ("layout", "text", "most"),
    [
        ("uniform", "nugget(0.05) + exponential(1, 200)", 12),
        ("clusters", "nugget(0.05) + exponential(1, 200)", 14),
        ("tracks", "nugget(0.05) + matern(1, 200)", 16),
        ("uniform", "nugget(0.05) + gaussian(1, 200)", 40),
    ],
)
def test_the_preconditioner_keeps_the_iterations_few(layout, text, most):
    rng = np.random.default_rng(4)
    points = oracle.scatter(layout, 60_000, rng)
    assert 0 < kriging_core.fit(points, oracle.landscape(points, rng), variogram=text).statistics.iterations <= most


def test_a_product_that_misses_its_accuracy_is_caught_and_tightened(monkeypatch):
    make_plan, asked = plan.make_plan, []

    def careless(shape, histogram, workload, accuracy):
        asked.append(accuracy)
        return make_plan(shape, histogram, workload, 300 * accuracy)

    monkeypatch.setattr(product, "make_plan", careless)
    rng = np.random.default_rng(5)
    points = oracle.scatter("uniform", 3000, rng)
    values = oracle.landscape(points, rng)
    surface = kriging_core.fit(points, values, variogram="nugget(0.05) + exponential(1, 200)", method="fast")
    assert len(asked) > 1
    assert error_against_dense(surface, points, values) <= 1e-3 * values.std()


def test_a_tolerance_out_of_reach_is_an_error():
    rng = np.random.default_rng(6)
    points = oracle.scatter("uniform", 600, rng)
    with pytest.raises(kriging_core.KrigingError, match="TOLERANCE=1e-10 is out of reach"):
        kriging_core.fit(points, rng.normal(size=600), variogram="nugget(1e-6) + gaussian(1, 500)", tolerance=1e-10)
