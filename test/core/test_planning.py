"""Sampling plans, against a dense search and against the maps that they lead to."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist, pdist

from kriging_core import Data, Ellipsoid, KrigingError, KrigingWarning, Model, Space, krige, plan_samples, plan_survey

SQUARE = np.array([(0, 0), (1000, 0), (1000, 1000), (0, 1000)], float)
MODEL = "nugget(0.05) + exponential(1, 400)"
# A square with a hole, and an island
PARTS = {"type": "MultiPolygon", "coordinates": [[0.6 * SQUARE, 150 + 0.3 * SQUARE], [800 + 0.2 * SQUARE]]}


def cells(count):
    return (np.indices((count, count)).reshape(2, -1).T + 0.5) * 1000 / count


def survey(count, model=MODEL, seed=0):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count, 2))
    return Data(points, oracle.simulate(model, points, rng))


def mean_variance(model, points, places):
    return np.mean(krige(Data(points, np.sin(points[:, 0])), Model(model)).standard_error(places) ** 2)


def dense_greedy(model, points, count):
    grid, size = cells(40), len(points)
    nugget = float(model[7:].split(")")[0])
    whole = oracle.covariance(model, np.vstack([points, grid]), np.vstack([points, grid]))
    system = np.block([[whole[:size, :size] + nugget * np.eye(size), np.ones((size, 1))], [np.ones(size), 0]])
    sides = np.vstack([whole[:size, size:], np.ones(len(grid))])
    errors, chosen = whole[size:, size:] - np.einsum("ij,ik->jk", sides, np.linalg.solve(system, sides)), []
    for _ in range(count):
        chosen.append(np.argmax((errors**2).sum(axis=0) / (errors.diagonal() + nugget + 1e-9)))
        errors = errors - np.outer(*[errors[chosen[-1]]] * 2) / (errors[chosen[-1], chosen[-1]] + nugget)
    return grid[chosen]


@pytest.mark.parametrize(
    ("model", "first", "count"),
    [(MODEL, 30, 10), ("nugget(0.5) + spherical(1, 250)", 60, 20), ("nugget(0.001) + gaussian(1, 400)", 12, 6)],
)
def test_the_variance_falls_as_far_as_by_a_dense_greedy_search_and_as_promised(model, first, count):
    data, places = survey(first, model), cells(70)
    plan = plan_samples(surface := krige(data, Model(model)), count, mask=SQUARE)
    ours, greedy, half = (
        mean_variance(model, np.vstack([data.points, added]), places)
        for added in (plan.points, dense_greedy(model, data.points, count), plan.points[:3])
    )
    assert ours <= greedy
    promised = plan.error_before, plan.errors_after[2], plan.errors_after[-1]
    assert promised == pytest.approx(np.sqrt([mean_variance(model, data.points, places), half, ours]), rel=0.01)
    assert (np.diff(np.diff(plan.errors_after**2)) > -0.01 * plan.error_before**2).all()
    np.testing.assert_array_equal(plan_samples(surface, count, mask=SQUARE).points, plan.points)


@pytest.mark.parametrize("count", [1500, 9000])
def test_a_large_survey_s_void_is_filled_evenly(count):
    points = np.random.default_rng(0).uniform(0, 1000, (count, 2))
    points = points[np.linalg.norm(points - [300, 600], axis=1) > 200]
    plan = plan_samples(krige(Data(points, np.sin(points[:, 0] / 90)), Model(MODEL)), 12, mask=SQUARE)
    assert np.linalg.norm(plan.points - [300, 600], axis=1).max() < 200 and pdist(plan.points).min() > 50
    before, after = (mean_variance(MODEL, one, cells(70)) for one in (points, np.vstack([points, plan.points])))
    assert plan.error_before**2 - plan.errors_after[-1] ** 2 == pytest.approx(before - after, rel=0.1)


def test_a_plan_for_a_threshold_follows_its_contour_and_states_the_ground_that_will_be_misjudged():
    model, data = "nugget(0.02) + exponential(1, 1500)", survey(40, "nugget(0.02) + exponential(1, 1500)", 3)
    surface, threshold, places = krige(data, Model(model)), float(np.median(data.values)), cells(25)
    plan, for_map = (plan_samples(surface, 15, mask=SQUARE, threshold=one) for one in (threshold, None))
    wrong = {}
    for name, added in (("limit", plan.points), ("map", for_map.points)):
        again = krige(Data(np.vstack([data.points, added]), np.arange(55.0)), Model(model))
        truths = surface.simulate(np.vstack([added, places]), 300)
        maps = ((one[15:], again.with_values(np.append(data.values, one[:15])).predict(places)) for one in truths)
        wrong[name] = 1e6 * np.mean([(truth > threshold) != (mapped > threshold) for truth, mapped in maps])
    assert wrong["limit"] < 0.96 * wrong["map"] and plan.errors_after[-1] == pytest.approx(wrong["limit"], rel=0.05)


@settings(max_examples=8)
@given(st.integers(1, 25), st.floats(0, 60), st.booleans(), st.booleans())
def test_a_plan_keeps_to_its_mask_its_candidates_and_its_distance(count, least, has_candidates, is_first):
    data, candidates = survey(20), np.random.default_rng(1).uniform(0, 1000, (3000, 2)) if has_candidates else None
    settings = {"candidates": candidates, "min_distance": least}
    if is_first:
        plan = plan_survey(PARTS, count, **settings)
    else:
        plan = plan_samples(krige(data, Model(MODEL)), count, mask=PARTS, **settings)
        assert cdist(plan.points, data.points).min() >= least
    in_square, in_hole = (plan.points < 600).all(axis=1), (np.abs(plan.points - 300) < 150).all(axis=1)
    assert len(plan.points) == count and ((in_square & ~in_hole) | (plan.points > 800).all(axis=1)).all()
    assert count == 1 or pdist(plan.points).min() > least
    assert not has_candidates or (candidates[plan.rows] == plan.points).all()


def test_a_first_survey_is_even_has_close_pairs_and_reaches_every_part():
    plan = plan_survey(SQUARE, 40)
    gaps = np.sort(cdist(plan.points, plan.points), axis=1)[:, 1]
    assert np.sum(gaps < 25) == 8 and np.sort(gaps)[8] > 110
    grid = np.sqrt(np.mean(cdist(cells(60), cells(6)).min(axis=1) ** 2))
    assert np.sqrt(np.mean(cdist(cells(60), plan.points).min(axis=1) ** 2)) < 1.02 * grid
    assert plan.errors_after[-1] == pytest.approx(grid, rel=0.03)
    assert (plan_survey(PARTS, 6).points > 800).all(axis=1).sum() == 1


def test_distances_are_metres_across_the_antimeridian():
    data = survey(40)
    globe = Data(
        (data.points / [55_800, 111_400] + [359.99, 60]) % 360 - [180, 0], data.values, space=Space(Ellipsoid())
    )
    plan = plan_samples(krige(globe, Model(MODEL)), 12, min_distance=110)
    metres = (plan.points - [179.99, 60]) % 360 * [55_800, 111_400]
    assert min(pdist(metres).min(), cdist(metres, data.points).min()) > 109.5 and metres.max() < 1001


def test_what_cannot_be_planned_names_its_cause():
    surface = krige(survey(30), Model(MODEL))
    for count, more, words in (
        (5, {"candidates": [[1, 1], [1, 1], [500, 500], [np.nan, 0]]}, "Only 2 of the CANDIDATES"),
        (50, {"min_distance": 150}, "keep MIN_DISTANCE"),
        (2, {"mask": SQUARE + 1e5}, "MASK lies outside the sampled area"),
    ):
        with pytest.warns(KrigingWarning, match=words):
            plan_samples(surface, count, **more)
    with pytest.warns(KrigingWarning, match="only fills the gaps"):
        assert pdist(plan_samples(krige(survey(30), Model("nugget(1)")), 5).points).min() > 100
    for count, more, words in (
        (1001, {}, "from 1 to 1,000"),
        (5, {"threshold": 50}, "No ground is near THRESHOLD=50"),
        (5, {"min_distance": 2000}, "Lower MIN_DISTANCE"),
        (5, {"mask": SQUARE, "candidates": [[-5, 0]]}, "inside the MASK"),
    ):
        with pytest.raises(KrigingError, match=words):
            plan_samples(surface, count, **more)
