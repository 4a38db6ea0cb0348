import re

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from kriging_core import Cancelled, KrigingError, fit
from kriging_core._geometry.regions import Blocks, Region
from kriging_core._products import sparse
from kriging_core._products.ann import radius_product
from kriging_core._products.ifgt.clustering import cluster
from kriging_core._products.ifgt.product import ifgt_product
from kriging_core._runtime import resources
from kriging_core._runtime.monitor import SILENT
from kriging_core._variogram.text import parse_variogram

seeds, layouts = st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS)
AXIS = np.linspace(-100, 1100, 20)
CELLS = np.stack(np.meshgrid(AXIS, AXIS), axis=-1).reshape(-1, 2)


def survey(layout="uniform", count=600, seed=0):
    rng = np.random.default_rng(seed)
    points = oracle.scatter(layout, count, rng)
    return points, oracle.landscape(points, rng)


def logged(*arguments, **keywords):
    lines = []
    return fit(*arguments, progress=lambda _, line: lines.append(line), **keywords), " ".join(lines)


@pytest.mark.parametrize("method", ["matrix_free", "ann", "ifgt"])
@settings(max_examples=16)
@given(seeds, layouts)
def test_each_method_equals_a_dense_solve(method, seed, layout):
    rng, (points, values) = np.random.default_rng(seed), survey(layout, 600, seed)
    text = oracle.random_variogram(rng, ["gaussian"]) if method == "ifgt" else oracle.random_variogram(rng)
    surface = fit(points, values, variogram=text, method=method)
    errors = surface.predict_grid(AXIS, AXIS).ravel() - oracle.krige(surface.variogram, points, values, CELLS)
    assert surface.method == method
    assert np.abs(errors).max() <= 1e-3 * values.std()


@settings(max_examples=24)
@given(seeds, layouts, st.sampled_from(["spherical", "wendland1", "wendland2"]), st.floats(20, 2000))
def test_tapered_equals_the_dense_tapered_solve(seed, layout, taper, reach):
    (points, values), text = survey(layout, 600, seed), oracle.random_variogram(np.random.default_rng(seed))
    surface = fit(points, values, variogram=text, method="tapered", taper=taper, taper_range=reach)
    errors = surface.predict(CELLS) - oracle.krige(surface.variogram, points, values, CELLS, taper, reach)
    assert np.abs(errors).max() <= 1e-3 * values.std()


def test_the_default_taper_ends_at_a_millionth_and_the_log_gives_the_share_stored():
    (points, values), text, reach = survey(), "nugget(0.1) + gaussian(1, 40)", 40 * (np.log(1e6) / 3) ** 0.5
    surface, log = logged(points, values, variogram=text, method="tapered")
    inside = cdist(points, points) < reach
    assert f"stores {inside.sum():,} entries, {100 * inside.mean():.3g}%" in log
    expected = oracle.krige(text, points, values, CELLS, "wendland1", reach)
    np.testing.assert_allclose(surface.predict(CELLS), expected, atol=1e-3 * values.std())


@pytest.mark.parametrize(
    ("model", "taper", "warns"),
    [
        ("exponential", "spherical", False),
        ("matern", "spherical", True),
        ("matern", "wendland1", False),
        ("gaussian", "wendland2", True),
    ],
)
def test_a_taper_that_is_less_smooth_than_the_model_gets_a_warning(model, taper, warns):
    surface = fit(*survey(count=100), variogram=f"nugget(0.1) + {model}(1, 99)", method="tapered", taper=taper)
    assert any("less smooth" in warning for warning in surface.warnings) == warns


@pytest.mark.parametrize("dimensions", [1, 2])
def test_the_top_hat_works_where_it_is_definite_and_warns_beyond_a_line(dimensions):
    (points, values), text = survey(), "nugget(0.1) + exponential(1, 80)"
    points, targets = points[:, :dimensions], CELLS[:, :dimensions]
    surface = fit(points, values, variogram=text, method="tapered", taper="tophat", taper_range=150)
    expected = oracle.krige(text, points, values, targets, "tophat", 150)
    np.testing.assert_allclose(surface.predict(targets), expected, atol=1e-3 * values.std())
    assert any("top hat" in warning for warning in surface.warnings) == (dimensions > 1)


@pytest.mark.parametrize("nugget", [0, 0.3])
def test_a_top_hat_system_that_has_gone_indefinite_is_refused(nugget):
    points, text = np.indices((40, 40)).reshape(2, -1).T * 1.0, f"nugget({nugget}) + exponential(1, 1e6)"
    assert np.linalg.eigvalsh(oracle.tapered(text, points, points, "tophat", 5))[0] + nugget < -0.2
    values = np.random.default_rng(0).normal(size=1600)
    with pytest.raises(KrigingError, match="indefinite"):
        fit(points, values, variogram=text, method="tapered", taper="tophat", taper_range=5)


@pytest.mark.parametrize("make", [ifgt_product, radius_product])
@settings(max_examples=30)
@given(seeds, st.integers(1, 4), st.sampled_from([1e-2, 1e-5, 1e-9]), st.booleans())
def test_the_error_stays_inside_its_bound(make, seed, dimensions, epsilon, single):
    """No sum may be off by more than ε Σ|w|. One lone weight is the worst case, as nothing cancels."""
    rng = np.random.default_rng(seed)
    points, targets = rng.uniform(0, 1000, (700, dimensions)), rng.uniform(-300, 1300, (300, dimensions))
    model = "gaussian" if make is ifgt_product else rng.choice(["exponential", "spherical", "gaussian", "matern"])
    text = f"{model}(2, {10 ** rng.uniform(1, 3.7):.3g}{', azimuth=50, ratio=0.4' * (dimensions > 1)})"
    weights = np.eye(700)[0] if single else rng.random(700)
    product, bound = make(points, parse_variogram(text)), epsilon * weights.sum()
    at_sites = product.on_sites(weights, bound, SILENT)(weights, SILENT)
    at_targets = product.on_targets(weights, Region.around(targets), bound, SILENT).evaluate(Blocks.singly(targets))
    assert np.abs(at_sites - oracle.sums(text, points, weights, points)).max() <= bound * 1.001
    assert np.abs(at_targets - oracle.sums(text, points, weights, targets)).max() <= bound * 1.001


def test_clusters_come_from_the_farthest_points_and_follow_the_error_and_the_range():
    points = np.random.default_rng(0).uniform(0, 12, (5000, 2))
    loose, tight = (cluster(points, error, 5000, 10, SILENT) for error in (1e-3, 1e-10))
    distances = cdist(points, loose.centres)
    assert 1 < len(loose.centres) < 1000
    np.testing.assert_array_equal(loose.labels, distances.argmin(axis=1))
    for count in (1, 2, len(loose.centres) - 1):
        np.testing.assert_array_equal(loose.centres[count], points[distances[:, :count].min(axis=1).argmax()])
    assert len(tight.reaches) > len(loose.reaches)
    assert len(cluster(points / 20, 1e-3, 5000, 10, SILENT).centres) == 1


def test_ifgt_fits_a_gaussian_model_and_refuses_others():
    assert "gaussian" in fit(*survey(count=100), method="ifgt").variogram
    with pytest.raises(KrigingError, match=r"Gaussian.*METHOD=fast"):
        fit(*survey(), variogram="gaussian(1, 50) + exponential(1, 9)", method="ifgt")


def test_ann_streams_the_pairs_that_do_not_fit(monkeypatch):
    job = {"variogram": "nugget(0.1) + exponential(1, 60)", "method": "ann"}
    kept, log = logged(*survey(count=2000), **job)
    assert "pairs are kept" in log
    monkeypatch.setattr(sparse, "most_stored_pairs", lambda _: 1000)
    streamed, log = logged(*survey(count=2000), **job)
    assert "found anew" in log
    np.testing.assert_allclose(streamed.predict(CELLS), kept.predict(CELLS), atol=1e-9)


@pytest.mark.parametrize(("count", "expected"), [(300, "direct"), (20_000, "fast")])
def test_auto_says_what_it_chose_and_why(count, expected):
    surface, log = logged(*survey(count=count), variogram="nugget(0.1) + exponential(1, 300)")
    assert surface.method == expected
    assert re.search(f"auto chose {expected}, (because|the quickest by these estimates: direct .* s in .* GB)", log)


@pytest.mark.parametrize("method", ["direct", "tapered", "projected"])
def test_a_forced_method_that_would_not_fit_is_refused_and_auto_goes_round_it(monkeypatch, method):
    monkeypatch.setattr(resources, "memory", lambda: 1e8)
    job = {"variogram": "nugget(0.1) + exponential(1, 300)"}
    with pytest.raises(KrigingError, match=r"GB of memory.*METHOD=fast"):
        fit(*survey(count=9000), method=method, **job)
    assert fit(*survey(count=9000), **job).method == "fast"


@pytest.mark.parametrize("method", ["matrix_free", "ifgt", "ann", "tapered", "projected", "nearest", "radius"])
def test_every_method_shows_progress_and_can_be_cancelled(method):
    job, axis, seen = {"variogram": "nugget(0.1) + gaussian(1, 40)", "method": method}, np.arange(0.0, 900, 3), []
    surface = fit(*survey(count=3000), **job)
    surface.predict_grid(axis, axis, progress=lambda done, _: seen.append(done))
    assert len(set(seen)) > 5
    assert np.diff(seen).min() > -1e-12
    with pytest.raises(Cancelled):
        fit(*survey(count=3000), progress=lambda done, _: 0.3 < done < 0.99, **job)
    with pytest.raises(Cancelled):
        surface.predict_grid(axis, axis, progress=lambda done, _: 0.3 < done < 0.99)
