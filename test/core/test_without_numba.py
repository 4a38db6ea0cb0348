"""The way on numpy and SciPy alone: each twin against its kernel, and the whole against dense algebra."""

import pickle
import subprocess
import sys

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import machine
from kriging_core._compiled import pairs, tree
from kriging_core._geometry.regions import Blocks
from kriging_core._products.fast import histogram
from kriging_core._runtime.monitor import SILENT
from kriging_core._solvers.preconditioner import conditioning, hierarchy, vecchia
from kriging_core._solvers.system import System
from kriging_core._uncertainty import aggregates, probes
from kriging_core._variogram.text import parse_variogram
from scripts.private_qgis import CHECKOUT

CASES = st.integers(0, 10**6), st.sampled_from([name for name in oracle.LAYOUTS if name != "grid"])
with_kernels = pytest.mark.skipif(not machine.has_numba(), reason="the kernels need numba")
JOB = """
import pickle, sys
exec(sys.argv[1])
import kriging_core
points, values, settings, targets, error = pickle.load(sys.stdin.buffer)
surface = kriging_core.fit(points, values, **settings)
found = surface.estimate(targets) if error else [surface.predict(targets)]
used = sys.modules.get("numba") is not None and kriging_core.machine.has_numba()
about = surface.variogram, surface.method, surface.statistics.iterations, surface.warnings
pickle.dump((*found, *about, used), sys.stdout.buffer)
"""


def elsewhere(*job, first="sys.modules['numba'] = None"):
    finished = subprocess.run(
        [sys.executable, "-W", "error::RuntimeWarning", "-c", JOB, first],
        input=pickle.dumps(job),
        cwd=CHECKOUT,
        capture_output=True,
    )
    assert finished.returncode == 0, finished.stderr.decode()
    *results, used = pickle.loads(finished.stdout)
    assert not used
    return results


def use_twins(patch, module, *names):
    for name in names:
        patch.setattr(module, name, getattr(module, name).twin)


def survey(seed, layout):
    rng = np.random.default_rng(seed)
    return tree.build_tree(oracle.scatter(layout, int(rng.integers(41, 1500)), rng)), rng


@with_kernels
@settings(max_examples=15)
@given(*CASES)
def test_the_tree_the_histogram_the_pairs_and_the_cuts(seed, layout):
    built, rng = survey(seed, layout)
    weights, targets = rng.normal(size=len(built.points)), Blocks.singly(rng.uniform(-100, 1100, (300, 2)))
    reach = pairs.Reach.of(built, rng.choice([0.0, 30.0, 200.0, np.inf], len(weights)))
    angle, least = rng.choice([0.3, 1.5]), rng.choice([0.0, 20.0])

    def results():
        other, counted = tree.build_tree(built.points), histogram.RadialHistogram(built, weights, 1e7, 20)
        sums = np.zeros(300)
        for piece in pairs.pair_finder(built, reach)(targets):
            pairs.add_product(piece, weights, sums)
        root, box = np.array([len(weights)]), (targets.points[0], targets.points[0] + 9)
        rows = aggregates._opened(built, built.size, root, np.array([least]), *box, angle, 3000)
        spread = probes.spread_over(targets.points.T.copy(), np.full(2, -100.0), np.full(2, 1100.0))
        nodes = np.column_stack([other.start, other.stop, other.size])
        shares = [counted.uncancelled(step) for step in (0.1, 10, 100)]
        return (
            nodes[np.lexsort(nodes.T)],
            counted.masses,
            counted.total_weights,
            shares,
            sums,
            np.sort(rows),
            spread,
        )

    wanted = results()
    with pytest.MonkeyPatch.context() as patch:
        use_twins(patch, tree, "_split_all")
        use_twins(patch, histogram, "_sum_moments", "_fill_shells")
        use_twins(patch, pairs, "add_product")
        use_twins(patch, aggregates, "_opened")
        use_twins(patch, probes, "_nearest_to_nodes")
        patch.setattr(pairs, "uses_kernels", lambda: False)
        for found, expected in zip(results(), wanted):
            np.testing.assert_allclose(found, expected, rtol=1e-5)


@with_kernels
@settings(max_examples=15)
@given(*CASES)
def test_the_preconditioner(seed, layout):
    built, rng = survey(seed, layout)
    variogram = parse_variogram(oracle.random_variogram(rng, nuggets=(0.01, 2))).normalised()
    metric, count = variogram.terms[0], len(built.points)
    ordered = tree.build_tree(metric.in_ranges(built.points))
    noise, vector = variogram.nugget * rng.uniform(0.5, 1, count), rng.normal(size=count)
    system = System(built.points[ordered.order], noise, np.ones((count, 1)), np.arange(count), variogram)
    wanted = vecchia.Vecchia(ordered, metric, system, 32, SILENT)(vector)
    with pytest.MonkeyPatch.context() as patch:
        use_twins(patch, hierarchy, "_summarise_all")
        use_twins(patch, vecchia, "regress", "_pull", "_combine_upwards", "_spread_downwards")
        patch.setattr(conditioning, "uses_kernels", lambda: False)
        found = vecchia.Vecchia(ordered, metric, system, 32, SILENT)(vector)
    assert np.abs(found - wanted).max() < 1e-4 * np.abs(wanted).max()


@pytest.mark.parametrize(
    ("layout", "text"),
    [
        ("hole", "nugget(0.05) + exponential(1, 200)"),
        ("clusters", "nugget(0.05) + spherical(1, 200, azimuth=30, ratio=0.5)"),
        pytest.param(
            "tracks", "nugget(0.01) + gaussian(1, 200) + matern(0.2, 30, smoothness=0.8)", marks=pytest.mark.slow
        ),
        pytest.param("stray", "nugget(0.1) + power(0.01, 1.2)", marks=pytest.mark.slow),
        pytest.param("volume", "nugget(0.05) + exponential(1, 500)", marks=pytest.mark.slow),
    ],
)
def test_it_equals_a_dense_solve_with_its_error(layout, text):
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (4100, 3)) if layout == "volume" else oracle.scatter(layout, 5200, rng)[:4100]
    values, targets = oracle.landscape(points, rng), rng.uniform(-100, 1100, (150, points.shape[1]))
    prediction, error, used, *_ = elsewhere(points, values, {"variogram": text, "method": "fast"}, targets, True)
    wanted, variance, _ = oracle.primal(used, points, values, targets)
    np.testing.assert_allclose(prediction, wanted, rtol=0, atol=1e-3 * values.std())
    np.testing.assert_allclose(error, np.sqrt(variance), rtol=0.03)


@pytest.mark.slow
def test_a_known_surface_is_recovered_from_200_000_points_on_tracks_and_between():
    """Values made from weights that sum to zero have those weights as the exact solution."""
    rng, text = np.random.default_rng(3), "nugget(0.05) + exponential(1, 200)"
    points = rng.permutation(np.vstack([oracle.scatter(layout, 100_000, rng) for layout in ("tracks", "uniform")]))
    weights, targets = np.diff(rng.normal(size=301)), rng.uniform(-100, 1100, (20_000, 2))
    weights -= weights.mean()
    values = 7 + oracle.sums(text, points[:300], weights, points)
    values[:300] += 0.05 * weights
    found, _, method, iterations, warnings = elsewhere(points, values, {"variogram": text}, targets, False)
    assert (method, warnings) == ("fast", ()) and iterations < 20
    assert np.abs(found - 7 - oracle.sums(text, points[:300], weights, targets)).max() <= 1e-3 * values.std()


@pytest.mark.parametrize(
    ("source", "listed", "words"),
    [
        ("import os; os.abort()", "0.50.1", "0.50.1, is older than 0.56"),
        ("__version__ = '0.50.1'", "0.60.0", "0.50.1, is older than 0.56"),
        ("raise SystemError('built for another numpy')", "0.60.0", "built for another numpy"),
    ],
)
def test_a_numba_that_is_too_old_or_broken_counts_as_absent(tmp_path, source, listed, words):
    (tmp_path / "numba.py").write_text(source)
    (tmp_path / f"numba-{listed}.dist-info").mkdir()
    (tmp_path / f"numba-{listed}.dist-info" / "METADATA").write_text(f"Name: numba\nVersion: {listed}\n")
    points, first = np.random.default_rng(0).random((900, 2)), f"sys.path.insert(0, {str(tmp_path)!r})"
    found, *_, warnings = elsewhere(
        points, points[:, 0], {"variogram": "exponential(1, 1)"}, points[:5], False, first=first
    )
    np.testing.assert_allclose(found, points[:5, 0], atol=1e-6)
    assert words in warnings[0] and "installaccelerator" in warnings[0]
