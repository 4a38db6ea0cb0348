"""COVARIATE_MODEL=auto, and what is dropped from any drift."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from kriging_core import Data, KrigingError, Model, Variogram, krige, machine
from kriging_core._inference.covariates import descent, regression
from kriging_core._inference.covariates.forest import grow_forest
from kriging_core._inference.covariates.whitening import Correlations
from kriging_core._runtime.monitor import SILENT

GROUND = "nugget(0.05) + exponential(0.3, 400)"


def survey(effect, count=250, width=12, seed=0):
    """Return some data, and 500 targets with their covariates and their truth."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count + 500, 2))
    turns = rng.normal(size=(2, width)) / 150
    covariates = np.sin(points @ turns + rng.uniform(0, 7, width)) + 0.7 * rng.normal(size=(len(points), width))
    values = oracle.simulate(GROUND, points, rng) + effect(covariates)
    return Data(points[:count], values[:count], covariates[:count]), points[count:], covariates[count:], values[count:]


def curved(covariates):
    return 1.5 * np.abs(covariates[:, 3]) + 2 * (covariates[:, 1] > 0.3)


def error_of(data, targets, covariates, truth, **settings):
    return np.sqrt(
        np.mean((krige(data, Model.automatic(**settings)).predict(targets, covariates=covariates) - truth) ** 2)
    )


def test_curved_effects_are_learnt_ranked_and_honestly_validated():
    data, targets, covariates, truth = job = survey(curved)
    surface = krige(data, Model.automatic())
    found = surface.distribution(targets, covariates=covariates)
    missed = np.sqrt(np.mean((found.mean - truth) ** 2))
    assert missed < 0.65 * error_of(*job, covariate_model="linear")
    assert 0.93 < np.mean((found.percentile(2.5) < truth) & (truth < found.percentile(97.5))) < 0.985
    for scheme in ({}, {"map_distances": True}, {"folds": 5}):
        assert 0.9 < surface.cross_validate(**scheme).rmse / missed < 1.3
    step, bowl, third = surface.covariate_effects(3)
    assert (step.column, bowl.column) == (1, 3) and third.importance < 0.03
    assert np.diff(np.interp([-0.5, 1], step.levels, step.effects)) == pytest.approx(2, rel=0.25)
    assert abs(bowl.levels[bowl.effects.argmin()]) < 0.5


@pytest.mark.parametrize("scheme", [{}, {"map_distances": True}, {"folds": 4, "blocks": True}])
def test_a_hidden_value_has_no_part_in_its_own_prediction(scheme):
    data, model = survey(curved, 80)[0], Model(f"{GROUND} with learnt covariates")
    changed = Data(data.points, data.values + 30 * (np.arange(80) == 5), data.covariates)
    first, second = (krige(one, model).cross_validate(**scheme).prediction[5] for one in (data, changed))
    # Only the one slope of the drift is that of all the sites, where each is predicted from its neighbours.
    assert first == pytest.approx(second, abs=0.6 if scheme.get("map_distances") else 1e-6)


def test_one_linear_covariate_among_many_is_as_good_as_if_it_were_known():
    data, targets, covariates, truth = job = survey(lambda covariates: 5 * covariates[:, 7], 120, 50)
    told = Data(data.points, data.values, data.covariates[:, 7])
    assert error_of(*job) < 1.05 * error_of(told, targets, covariates[:, 7], truth, covariate_model="linear")


@pytest.mark.parametrize("seed", range(4))
def test_covariates_of_noise_change_nothing_and_a_linear_drift_warns_of_them(seed):
    data, targets, covariates, _ = survey(lambda covariates: 0, 120, 50, seed)
    surface, alone = krige(data, Model.automatic()), krige(Data(data.points, data.values), Model.automatic())
    assert surface.variogram == f"{alone.variogram} without covariates" and not surface.covariate_effects()
    np.testing.assert_allclose(surface.predict(targets, covariates=covariates), alone.predict(targets))
    assert "too many for a linear drift" in krige(data, Model(GROUND)).warnings[0]


@pytest.mark.parametrize("effect", [curved, lambda covariates: 0], ids=["learnt", "unused"])
@pytest.mark.parametrize("use", ["auto", "linear"])
def test_the_text_makes_the_same_map_again_whatever_the_default(effect, use):
    data, targets, covariates, _ = survey(effect, 100)
    data = Data(data.points, np.exp(0.6 * data.values), data.covariates)
    first = krige(data, Model.automatic(covariate_model=use))
    assert (
        first.variogram.endswith("covariates") == (use == "auto")
        and Variogram.of(first.variogram).text == first.variogram
    )
    for default in ("auto", "linear"):
        again = krige(data, Model.automatic(variogram=first.variogram, covariate_model=default))
        np.testing.assert_array_equal(*(one.estimate(targets, covariates=covariates) for one in (first, again)))


def test_constant_and_collinear_covariates_are_dropped_in_one_warning():
    data, targets, covariates, _ = survey(lambda covariates: covariates[:, 0] - covariates[:, 1], 60, 2)

    def padded(table, points):
        return np.column_stack(
            [0 * table[:, 0], table[:, 0], 3 * table[:, 0] + 1, points[:, 0], table[:, 1], table.sum(1)]
        )

    model = Model(GROUND, trend="linear")
    plain, surface = (
        krige(data, model),
        krige(Data(data.points, data.values, padded(data.covariates, data.points)), model),
    )
    assert [one.split(": ")[1] for one in surface.warnings] == ["covariate 1, covariate 3, covariate 4, covariate 6."]
    assert surface.coefficients["covariate 5"] == pytest.approx(plain.coefficients["covariate 2"])
    np.testing.assert_allclose(
        surface.predict(targets, covariates=padded(covariates, targets)), plain.predict(targets, covariates=covariates)
    )


def test_refusals():
    with pytest.raises(KrigingError, match="the limit is 500"):
        Data([[0, 0]], [1], np.zeros((1, 501)))
    with pytest.raises(KrigingError, match="was fitted with covariates"):
        krige(Data([[0, 0]], [1]), Model(f"{GROUND} with learnt covariates"))


@settings(max_examples=25)
@given(st.integers(0, 999), st.integers(3, 40), st.integers(1, 60))
def test_any_small_table_gives_a_finite_map(seed, count, width):
    rng = np.random.default_rng(seed)
    covariates = np.exp(3 * rng.normal(size=(count + 9, width))).round(rng.integers(-2, 2))
    data = Data(
        rng.uniform(0, 9, (count, 2)), covariates[:count, 0] + rng.integers(2) * rng.random(count), covariates[:count]
    )
    found = krige(data, Model.automatic()).estimate(rng.uniform(0, 9, (9, 2)), covariates=covariates[count:])
    assert np.isfinite(found).all()


def test_a_regression_and_its_left_out_trend_are_those_of_dense_algebra():
    rng = np.random.default_rng(0)
    points, terms = rng.uniform(0, 1, (11, 2)), rng.normal(size=(11, 2))  # so few that Vecchia's factor is exact
    values, correlations = terms @ [1, 2] + 0.3 * rng.normal(size=11), Correlations(points)
    whitening = correlations.whitening(4, 2)
    normal = regression._Normal(
        whitening, whitening(terms).T @ whitening(terms), whitening(values) @ whitening(terms), 0
    )
    found = regression._left_out(terms, values, normal, np.linalg.inv(normal.gram))
    covariance = 0.92 * np.exp(-cdist(points, points) / (0.3 * correlations.extent)) + 0.08 * np.eye(11)

    def slopes(rows):
        design = np.column_stack([terms, np.ones(11)])[rows]
        weighted = np.linalg.solve(covariance[np.ix_(rows, rows)], design)
        return np.linalg.solve(weighted.T @ design, values[rows] @ weighted)[:2]

    np.testing.assert_allclose(found.slopes, slopes(np.arange(11)))
    np.testing.assert_allclose(
        found.left_out, [terms[row] @ slopes(np.delete(np.arange(11), row)) for row in range(11)]
    )


@pytest.mark.skipif(not machine.has_numba(), reason="the kernels need numba")
def test_the_forest_s_kernel_its_twin_and_a_plain_descent_agree():
    data, _, covariates, _ = survey(curved)
    forest, _ = grow_forest(data.points, data.covariates, data.values, np.ones(250, bool), SILENT)

    def leaf(row, node):
        while forest.children[node] != node:
            node = forest.children[node] + (row[forest.splits[node]] > forest.thresholds[node])
        return forest.values[node]

    plain = [sum(leaf(row, root) for root in forest.roots) for row in covariates[:70]]
    for way in (descent.sum_of_leaves.compiled, descent.sum_of_leaves.twin):
        np.testing.assert_allclose(way(covariates[:70].copy(), *forest, 16), plain)
