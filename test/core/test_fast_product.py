import math

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core._compiled.pairs import Reach, pairs, tree_blocks
from kriging_core._compiled.tree import build_tree
from kriging_core._geometry.globe import Ellipsoid, Globe
from kriging_core._geometry.regions import Blocks, Region
from kriging_core._products import sparse
from kriging_core._products.fast.histogram import RadialHistogram
from kriging_core._products.fast.lattice import Lattice, Layout
from kriging_core._products.fast.layered import Relief
from kriging_core._products.fast.product import fast_product, globe_product
from kriging_core._products.interpolated import interpolated_sums
from kriging_core._products.matrix_free import plain_sums
from kriging_core._runtime.monitor import SILENT
from kriging_core._variogram.text import parse_variogram


@settings(max_examples=30)
@given(st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS))
def test_radius_search_finds_every_pair(seed, layout):
    rng = np.random.default_rng(seed)
    tree = build_tree(oracle.scatter(layout, 900, rng))
    radii = 10 ** rng.uniform(-1, 2.8, len(tree.points))
    found = np.full((len(radii), len(radii)), np.inf)
    for piece in pairs(tree, Reach.of(tree, radii), tree_blocks(tree)):
        rows = piece.first + np.repeat(np.arange(len(piece.starts) - 1), np.diff(piece.starts))
        found[rows, piece.columns] = piece.values
    squared = ((tree.points[:, None] - tree.points) ** 2).sum(axis=2)
    np.testing.assert_allclose(found, np.where(squared < radii**2, squared, np.inf), rtol=1e-12)


@pytest.mark.parametrize("dimensions", [2, 3])
@pytest.mark.parametrize(("side", "reach"), [(math.inf, math.inf), (math.inf, 5.0), (5.0, 5.0), (12.0, 5.0)])
def test_a_lattice_sums_a_smooth_kernel(dimensions, side, reach):
    rng = np.random.default_rng(0)
    size = np.array([40.0, 25.0, 4.0][:dimensions])
    sources, targets = rng.uniform(0, size, (300, dimensions)), rng.uniform(-7, size + 7, (500, dimensions))
    weights, sums = rng.normal(size=300), np.zeros(500)
    lattice = Lattice(
        sources, Region.around(targets), Layout(0.35, 6, reach, side), lambda s: np.exp(-0.6 * s), np.float64
    )
    lattice.add_values(lattice.field(weights, SILENT), targets, sums)
    np.testing.assert_allclose(sums, oracle.sums(f"gaussian(1, {5**0.5})", sources, weights, targets), atol=3e-4)


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS), st.sampled_from([1e-2, 1e-4, 1e-6]))
def test_the_product_is_about_as_accurate_as_it_was_asked_to_be(seed, layout, accuracy):
    rng = np.random.default_rng(seed)
    points, text = oracle.scatter(layout, 8000, rng), oracle.random_variogram(rng)
    weights, targets = rng.normal(size=len(points)), rng.uniform(-300, 1300, (60, 2))
    product, rows = fast_product(points, parse_variogram(text)), rng.integers(len(points), size=60)

    at_sites = product.on_sites(weights, accuracy, SILENT)(weights, SILENT)[rows]
    evaluator = product.on_targets(weights, Region(np.full(2, -300.0), np.full(2, 1300.0), 10**5), accuracy, SILENT)
    assert np.abs(at_sites - oracle.sums(text, points, weights, points[rows])).max() < 2 * accuracy
    assert (
        np.abs(evaluator.evaluate(Blocks.singly(targets)) - oracle.sums(text, points, weights, targets)).max()
        < 2 * accuracy
    )


@pytest.mark.parametrize("room", [0, 200_000])
def test_pairs_that_do_not_fit_in_memory_are_streamed(monkeypatch, room):
    monkeypatch.setattr(sparse, "most_stored_pairs", lambda _: room)
    rng = np.random.default_rng(0)
    points, weights, text = rng.uniform(0, 1000, (20_000, 2)), rng.normal(size=20_000), "spherical(1, 18)"
    sums = fast_product(points, parse_variogram(text)).on_sites(weights, 1e-9, SILENT)(weights, SILENT)
    np.testing.assert_allclose(sums[::100], oracle.sums(text, points, weights, points[::100]), atol=1e-9)


@settings(max_examples=20)
@given(st.integers(0, 10**6))
def test_plain_summation_is_exact(seed):
    rng = np.random.default_rng(seed)
    points, weights, text = rng.uniform(0, 1000, (2500, 2)), rng.normal(size=2500), oracle.random_variogram(rng)
    sums = plain_sums(parse_variogram(text), points, weights, points[:20], SILENT)
    np.testing.assert_allclose(sums, oracle.sums(text, points, weights, points[:20]), rtol=0, atol=1e-9)


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS), st.sampled_from([1e-3, 1e-7]), st.booleans())
def test_interpolated_sums_keep_their_accuracy(seed, layout, accuracy, at_a_level):
    rng = np.random.default_rng(seed)
    text, points, targets = (
        oracle.random_variogram(rng),
        oracle.scatter(layout, 300, rng),
        rng.uniform(0, 400, (9000, 2)),
    )
    if at_a_level:
        points = np.column_stack([points, rng.uniform(0, 50, len(points))])
        targets = np.column_stack([targets, np.full(len(targets), 20.0)])
    weights = rng.normal(size=len(points)) * 10 ** rng.uniform(0, 3)
    found = interpolated_sums(parse_variogram(text), points, weights, targets, accuracy)
    np.testing.assert_allclose(found[:600], oracle.sums(text, points, weights, targets[:600]), rtol=0, atol=accuracy)


@pytest.mark.parametrize(
    ("span", "text"),
    [
        (0.5, "nugget(0.01) + exponential(1, 30000)"),
        (10, "nugget(0.001) + matern(1, 400000, azimuth=40, ratio=0.4) + exponential(0.1, 20000)"),
        (30, "nugget(0.05) + gaussian(1, 500000)"),
    ],
)
def test_layered_lattices_on_a_part_of_the_globe_equal_plain_sums(span, text):
    rng, globe = np.random.default_rng(0), Globe.around(Ellipsoid(), np.array([[10.0, 50.0]]), None, 1.0)
    points, targets = (globe.cartesian([10, 50] + span * (rng.random((count, 2)) - 0.5)) for count in (20_000, 300))
    weights, box = rng.normal(size=len(points)), Region.around(targets)
    weights /= oracle.sums(text, points, weights, targets).std()  # a map is in standard deviations
    assert Relief.of(Region.around(points), box, 1e-4)
    evaluator = globe_product(points, parse_variogram(text)).on_targets(
        weights, Region(box.low, box.high, 10**5), 1e-4, SILENT
    )
    np.testing.assert_allclose(
        evaluator.evaluate(Blocks.singly(targets)), oracle.sums(text, points, weights, targets), atol=3e-4
    )


@pytest.mark.parametrize("side", [3.0, 10.0, 100.0])
@pytest.mark.parametrize("layout", ["uniform", "tracks"])
def test_a_plan_knows_how_many_tiles_its_lattice_will_hold(layout, side):
    points = oracle.scatter(layout, 200_000, np.random.default_rng(0))
    histogram = RadialHistogram(build_tree(points), np.ones(len(points)), 1e4, 4)
    held = len(np.unique((points - points.min(axis=0)) // side, axis=0))
    assert 0.65 < histogram.tiles(side, math.inf, 2) / held < 1.5
