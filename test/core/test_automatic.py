"""Transforms, bounds, local errors and the distribution, against closed forms and known fields."""

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, stats

from kriging_core import Classes, Data, Ellipsoid, Grid, KrigingError, Model, SampledArea, Space, krige, screen
from kriging_core._data.bounds import within
from kriging_core._data.box_cox import BoxCox
from kriging_core._data.distribution import Distribution
from kriging_core._data.student import Student
from kriging_core._data.transforms import Transform

MODEL = "nugget(0.1) + exponential(1, 300)"


def gaussian(count, seed=0):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count, 2))
    distances = np.linalg.norm(points[:, None] - points, axis=2)
    return points, np.linalg.cholesky(np.exp(-distances / 100) + 0.1 * np.eye(count)) @ rng.normal(size=count)


def uneven(count, seed=0, dimensions=2):
    """Return a smooth field, whose noise is ten times as large in the east as in the west."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count, dimensions))
    noise = 0.05 + 0.45 / (1 + np.exp((500 - points[:, 0]) / 30))
    return points, np.sin(points[:, 0] / 150) * np.cos(points[:, 1] / 200) + noise * rng.normal(size=count)


@pytest.fixture(scope="module")
def skewed():
    points, values = gaussian(1200)
    values = np.maximum(np.exp(1.2 * values) - 0.4, 0.0)
    data = Data(points[:300], values[:300])
    return data, krige(data, Model.automatic()), points[300:], values[300:]


@pytest.fixture(scope="module")
def local():
    points, values = uneven(4000)
    model = Model("nugget(0.12) + gaussian(0.3, 400)", error_model="local")
    return krige(Data(points[:1000], values[:1000]), model), points[1000:], values[1000:]


@settings(max_examples=40)
@given(st.sampled_from([-0.5, 0, 0.25, 0.5]), st.floats(0.01, 50), st.booleans(), st.floats(-9, 9))
def test_a_transform_rises_has_its_slope_and_is_undone(power, shift, mirrored, scale):
    unit = 10.0**scale
    transform, values = (
        BoxCox(power, 2 * unit, 30 * unit, (-1) ** mirrored * shift * unit),
        np.linspace(-9, 60, 200) * unit,
    )
    assert (np.diff(transform.forward(values)) > 0).all()
    np.testing.assert_allclose(transform.inverse(transform.forward(values)), values, atol=1e-9 * unit)
    rise = (transform.forward(values + 1e-6 * unit) - transform.forward(values - 1e-6 * unit)) / (2e-6 * unit)
    np.testing.assert_allclose(transform.slope(values), rise, rtol=1e-2)


@settings(max_examples=25)
@given(st.floats(-4, 0.5), st.floats(0.05, 1.2), st.sampled_from([4.0, 10.0, np.inf]), st.booleans())
def test_every_summary_is_of_one_distribution(centre, spread, freedom, is_curved):
    transform = within(BoxCox(0.0, 0.0, 20.0, 1.0) if is_curved else Transform(), 0.0 if is_curved else -2.0, 15.0)
    found = Distribution(np.array([[centre], [spread**2], [0], [0]]), transform, Student(freedom))
    law = stats.norm() if freedom == np.inf else stats.t(freedom, scale=(1 - 2 / freedom) ** 0.5)
    scores = np.linspace(-5.5, 5.5, 4001)
    draws, weights = transform.inverse(centre + spread * law.ppf(stats.norm.cdf(scores))), stats.norm.pdf(scores)
    weights /= weights.sum()
    mean, deviation = weights @ draws, np.cov(draws, aweights=weights, ddof=0) ** 0.5
    assert found.mean == pytest.approx(mean, abs=0.005 * (deviation + spread))
    assert found.standard_error == pytest.approx(deviation, abs=0.02 * (deviation + spread))
    assert found.percentile(90) == pytest.approx(transform.inverse(np.array([centre + spread * law.ppf(0.9)])))
    for limit in (-3.0, 0.0, 1.0, 15.0):
        assert found.probability_above(limit) == pytest.approx(weights @ (draws > limit), abs=1e-3)
    pairs = weights @ (draws * (2 * stats.norm.cdf(scores) - 1))
    assert found.crps([1.0]) == pytest.approx(weights @ np.abs(draws - 1) - pairs, rel=0.01)


def test_plain_kriging_has_the_normal_distribution_and_bounds_censor_it():
    points, values = gaussian(120)
    data, targets = Data(points[:80], np.clip(values[:80], -1, 9)), points[80:]
    mean, variance = oracle.primal(MODEL, data.points, data.values, targets)[:2]
    plain, law = krige(data, Model(MODEL)).distribution(targets), stats.norm(mean, variance**0.5)
    np.testing.assert_allclose(plain.percentile(2.5), law.ppf(0.025), atol=1e-6)
    np.testing.assert_allclose(plain.probability_above(0.3), law.sf(0.3), atol=1e-6)
    crps = integrate.quad_vec(lambda z: (law.cdf(z) - (z > 0.2)) ** 2, -9, 9, points=[0.2])[0]
    np.testing.assert_allclose(plain.crps(np.full(40, 0.2)), crps, atol=1e-6)
    bounded, z = krige(data, Model(MODEL, minimum=-1)), (mean + 1) / variance**0.5
    censored = -1 + variance**0.5 * (z * stats.norm.cdf(z) + stats.norm.pdf(z))
    np.testing.assert_allclose(bounded.predict(targets), censored, atol=1e-4)
    np.testing.assert_allclose(bounded.distribution(targets).percentile(5), np.maximum(law.ppf(0.05), -1), atol=1e-6)


def test_skewed_values_with_zeros_get_a_better_and_honest_distribution(skewed):
    data, surface, targets, truth = skewed
    found, plain = surface.distribution(targets), krige(data).distribution(targets)
    assert "boxcox" in surface.variogram
    assert found.crps(truth).mean() < 0.9 * plain.crps(truth).mean()
    assert found.percentile(0.1).min() == 0.0
    assert 0.93 < np.mean((found.percentile(2.5) <= truth) & (truth <= found.percentile(97.5))) < 0.985
    assert 0.5 * data.values.mean() < surface.predict([[1e6, 1e6]])[0] < 2 * data.values.mean()


def test_the_text_makes_the_same_surface_and_units_make_no_difference(skewed):
    data, surface, targets, _ = skewed
    again = krige(data, Model.automatic(variogram=surface.variogram))
    assert again.variogram == surface.variogram
    np.testing.assert_array_equal(again.estimate(targets), surface.estimate(targets))
    np.testing.assert_allclose(surface.with_values(data.values).estimate(targets), surface.estimate(targets), atol=1e-9)
    tiny = krige(Data(data.points, 1e-9 * data.values), Model.automatic()).estimate(targets)
    np.testing.assert_allclose(1e9 * np.array(tiny), surface.estimate(targets), rtol=0.01, atol=0.01)


def test_a_long_tail_is_not_wild_and_a_tail_below_is_mirrored(skewed):
    data = skewed[0]
    assert not screen(data, Model.automatic())
    assert "shift=-" in krige(Data(data.points, -data.values), Model.automatic()).variogram


def test_a_cell_s_mean_is_that_of_its_points_and_varies_less(skewed):
    surface, axis = skewed[1], np.arange(450.0, 530.0, 20.0)
    (cells,) = surface.tiles(Grid(axis, axis, block=True), error=True, percentiles=[10, 90], threshold=1.0)
    fine = (axis[:, None] + np.linspace(-8, 8, 5)).ravel()
    np.testing.assert_allclose(
        cells.prediction, surface.predict_grid(fine, fine).reshape(4, 5, 4, 5).mean(axis=(1, 3)), rtol=0.05
    )
    assert (cells.error < surface.standard_error_grid(axis, axis)).all()
    (at_limit,) = surface.tiles(Grid(axis, axis, block=True), threshold=float(cells.percentiles[1, 2, 2]))
    assert at_limit.probability[2, 2] == pytest.approx(0.1, abs=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_the_extras_switch_off_on_a_gaussian_field(seed):
    points, values = gaussian(500, seed)
    data, targets, truth = Data(points[:200], 20 + values[:200]), points[200:], 20 + values[200:]
    scores = [krige(data, model).distribution(targets).crps(truth).mean() for model in (Model.automatic(), Model())]
    assert scores[0] == pytest.approx(scores[1], rel=0.01)


def test_local_errors_follow_the_ground_and_leave_the_map_alone(local):
    surface, targets, truth = local
    found, plain = surface.distribution(targets), krige(surface._data, Model(surface.variogram))
    inside = (found.percentile(2.5) <= truth) & (truth <= found.percentile(97.5))
    for side, noise in ((targets[:, 0] < 350, 0.05), (targets[:, 0] > 650, 0.5)):
        assert 0.92 < inside[side].mean() < 0.98
        assert np.median(found.standard_error[side]) == pytest.approx(noise, rel=0.3)
    np.testing.assert_array_equal(found.mean, plain.predict(targets))
    far = [[-4000, 500], [5000, 500]]
    np.testing.assert_allclose(surface.standard_error(far), plain.standard_error(far), rtol=0.01)


def test_local_errors_have_no_seams(local):
    errors = [local[0].standard_error_grid(np.linspace(-500, 1500, count), [500])[0] for count in (1000, 8000)]
    coarse, fine = (np.abs(np.diff(np.log(line))).max() for line in errors)
    assert fine < 0.25 * coarse


@pytest.mark.parametrize("scheme", [{}, {"folds": 4}, {"map_distances": True}])
def test_validation_of_local_errors_agrees_with_new_points(local, scheme):
    surface, targets, truth = local
    validation = surface.cross_validate(**scheme)
    assert validation.crps == pytest.approx(surface.distribution(targets).crps(truth).mean(), rel=0.08)
    assert all(0.9 < share < 0.99 for share in validation.coverage_by_roughness(3))
    assert not surface.diagnose(validation)


def test_a_point_s_own_value_does_not_set_its_validated_error(local):
    surface, values = local[0], local[0]._data.values.copy()
    row = np.argmin(np.linalg.norm(surface._data.points - [200, 500], axis=1))
    values[row] += 3.0
    assert (
        surface.with_values(values).cross_validate().standard_error[row]
        < 1.5 * surface.cross_validate().standard_error[row]
    )


@pytest.mark.parametrize("space", [Space(Ellipsoid()), Space(last_axis="time")], ids=["globe", "time"])
def test_other_spaces_and_covariates(space):
    points, values = uneven(1000, dimensions=2 + (space.ellipsoid is None))
    is_west, covariate = points[400:, 0] < 400, np.random.default_rng(1).normal(size=1000)
    points = points / 20 + [160, -20] if space.ellipsoid else points
    surface = krige(Data(points[:400], (values + covariate)[:400], covariate[:400], space=space), Model.automatic())
    error = surface.standard_error(points[400:], covariates=covariate[400:])
    assert np.median(error[~is_west]) > 2.5 * np.median(error[is_west])


@pytest.mark.parametrize("values", [np.zeros(60), np.arange(60) == 0, np.arange(60) % 2, np.arange(3.0) ** 3])
def test_degenerate_values_give_a_finite_distribution(values):
    points = gaussian(len(values))[0]
    found = krige(Data(points, values), Model.automatic()).distribution(points + 1)
    assert np.isfinite([found.mean, found.standard_error, found.percentile(5), found.probability_above(0.5)]).all()


@pytest.mark.parametrize("scheme", [{}, {"folds": 5}])
def test_the_only_point_of_a_class_is_not_validated(scheme):
    (points, values), codes = gaussian(60), np.append(9, np.arange(59) % 2)
    validation = krige(Data(points, values + 5 * codes, Classes(codes).columns(codes)), Model(MODEL)).cross_validate(
        **scheme
    )
    assert np.flatnonzero(np.isnan(validation.prediction)).tolist() == [0]
    assert validation.rmse < 1.2


@pytest.mark.parametrize("space", [Space(), Space(Ellipsoid())], ids=["plane", "antimeridian"])
def test_the_sampled_area_keeps_holes_and_drops_a_wide_bay(space):
    points = np.random.default_rng(0).uniform(0, 10, (4000, 2))
    points = points[(points.min(axis=1) < 4) & (np.linalg.norm(points - 2, axis=1) > 1.5)]

    def placed(places):
        with np.errstate(invalid="ignore"):  # an old numpy warns of the remainder of NaN
            return np.add(places, [355, 180]) % 360 - [180, 180] if space.ellipsoid else places

    area = SampledArea(Data(placed(points), points[:, 0], space=space))
    assert area.covers(placed(points)).all()
    assert area.covers(placed([[2, 2], [7, 7], [-1, 5], [np.nan, 0]])).tolist() == [True, False, False, False]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"error_model": "wild"}, "ERROR_MODEL"),
        ({"variogram": f"{MODEL} of boxcox(0, 5, 1, 1)"}, "low below its high"),
        ({"variogram": f"{MODEL} of boxcox(0, 1, 5, 1) + nugget(1)"}, "nothing may follow"),
        ({"variogram": f"{MODEL} of boxcox(0, 1, 5, 1)", "transform": "log"}, "transform of its own"),
    ],
)
def test_bad_models_are_refused(settings, words):
    with pytest.raises(KrigingError, match=words):
        Model(**settings)


@pytest.mark.parametrize("block", [False, True])
@pytest.mark.parametrize("bound", [{"maximum": 1e9}, {"minimum": 1e-9}])
def test_a_bound_that_touches_nothing_changes_no_lognormal_map(bound, block):
    data, axis = Data([[0, 0], [30, 10], [5, 40]], [1.0, 9.0, 3.0]), np.array([10.0, 210.0])
    free, bounded = (
        next(
            krige(data, Model("nugget(0.2) + spherical(1.5, 90)", transform="log", **more)).tiles(
                Grid(axis, axis, block=block), error=True
            )
        )
        for more in ({}, bound)
    )
    np.testing.assert_allclose([bounded.prediction, bounded.error], [free.prediction, free.error], rtol=1e-9)


def test_a_lognormal_map_falls_steadily_as_its_maximum_comes_down():
    data, model = Data([[0, 0], [30, 10], [5, 40]], [1.0, 9.0, 3.0]), "nugget(0.2) + spherical(1.5, 90)"
    surfaces = [krige(data, Model(model, transform="log", maximum=most)) for most in np.geomspace(10, 1e6, 30)]
    found = np.array([surface.estimate([[200, 200]]) for surface in surfaces])[..., 0]
    assert (np.diff(found, axis=0) > -0.01 * found[1:]).all() and (
        np.diff(found[15:], axis=0) < 0.02 * found[16:]
    ).all()
