"""Work that is shared out in pieces gives what numpy gives in one, on either side of a piece's length."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core._compiled import tree as trees
from kriging_core._runtime import vectors
from kriging_core._runtime.resources import cores
from kriging_core._runtime.threads import run_all

LENGTHS = st.sampled_from([1, 2, 100, vectors.PIECE, vectors.PIECE + 1, 2 * vectors.PIECE + 77])
SEEDS = st.integers(0, 1000)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(LENGTHS, SEEDS, st.sampled_from([1, 3, 10**9]))
def test_sorting_taking_and_placing(length, seed, distinct):
    values = np.random.default_rng(seed).integers(distinct, size=(length, 2)).astype(float)
    order = vectors.ascending(values[:, 0])
    assert np.array_equal(np.sort(order), np.arange(length))
    assert np.array_equal(values[order, 0], np.sort(values[:, 0]))
    assert np.array_equal(vectors.taken(values, order), values[order])
    assert np.array_equal(vectors.placed(values[order], order), values)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(LENGTHS, SEEDS, st.integers(0, 3))
def test_arithmetic(length, seed, count):
    rng = np.random.default_rng(seed)
    x, y = rng.normal(size=(2, length))
    rows = rng.normal(size=(count, length))
    factors = rng.normal(size=count)
    assert vectors.dot(x, y) == pytest.approx(x @ y, abs=1e-9)
    assert vectors.dot(rows, y) == pytest.approx(rows @ y, abs=1e-9)
    assert np.allclose(vectors.less_rows(x, factors, rows), x - factors @ rows, rtol=0, atol=1e-13)
    assert vectors.largest(x) == np.abs(x).max()
    assert np.array_equal(vectors.combine(2.0, x.copy(), -3.0, y), 2.0 * x - 3.0 * y)


def test_a_task_may_share_out_work_of_its_own():
    count = 4 * cores()
    assert run_all(lambda a: run_all(lambda b: a * b, range(3)), range(count)) == [[0, a, 2 * a] for a in range(count)]


@pytest.mark.parametrize("twin", [False, True])
def test_a_tree_that_threads_build_is_the_tree_that_one_builds(monkeypatch, twin):
    if twin:
        monkeypatch.setattr(trees, "_split_all", trees._split_all.twin)
    points = np.random.default_rng(0).normal(size=(5000, 2)) ** 3
    points[:40] = points[0]
    whole = trees.build_tree(points)
    monkeypatch.setattr(trees, "_LEAST_BRANCH", 100)
    tree = trees.build_tree(points)

    def nodes(own):
        return sorted(np.column_stack([own.start, own.stop, own.low, own.high, own.size]).tolist())

    assert nodes(tree) == nodes(whole)
    assert np.array_equal(tree.order, whole.order) and np.array_equal(tree.points, points[tree.order])
    parents = np.flatnonzero(tree.child)
    first = tree.child[parents]
    assert (first > parents).all() and np.array_equal(tree.stop[first], tree.start[first + 1])
    assert np.array_equal(tree.start[first], tree.start[parents])
    assert np.array_equal(tree.stop[first + 1], tree.stop[parents])
