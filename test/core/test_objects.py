"""`krige` and its objects, against dense algebra."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import oracle
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import (
    Data,
    Ellipsoid,
    Fixed,
    Grid,
    Indicator,
    KrigingError,
    Model,
    Solver,
    Space,
    fit_variogram,
    krige,
    spline,
)
from kriging_core._solvers import iterative

TEXT = "nugget(0.1) + exponential(1, 300)"
RNG = np.random.default_rng(0)
POINTS, TARGETS = RNG.uniform(0, 1000, (2, 300, 2))
VALUES = oracle.landscape(POINTS, RNG)


def with_errors(text, points, values, errors, targets):
    """Ordinary kriging in which every measurement has its own row, and its own variance on the diagonal."""
    matrix = np.pad(oracle.covariance(text, points, points) + np.diag(oracle.nugget_of(text) + errors**2), (0, 1))
    matrix[-1, :-1] = matrix[:-1, -1] = 1
    towards = np.vstack([oracle.covariance(text, points, targets), np.ones(len(targets))])
    weights = np.linalg.solve(matrix, towards)
    prior = oracle.covariance(text, targets[:1], targets[:1])[0, 0] + oracle.nugget_of(text)
    return values @ weights[:-1], np.sqrt(prior - (weights * towards).sum(axis=0))


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.sampled_from(oracle.LAYOUTS), st.sampled_from(["direct", "fast", "ann"]))
def test_other_values_keep_the_tolerance(seed, layout, method):
    rng = np.random.default_rng(seed)
    points = oracle.scatter(layout, 900, rng)
    kinds = [oracle.landscape(points, rng), rng.normal(size=len(points)), np.zeros(len(points)), points[:, 0] ** 2]
    kinds.append(np.arange(len(points)) == 7)
    first, second = (1.0 * kinds[k] for k in rng.permutation(5)[:2])
    text = oracle.random_variogram(rng, nuggets=(1e-3, 0.1))
    surface = krige(Data(points, first), Model(text), Solver(method)).with_values(second)
    wanted = oracle.krige(surface.variogram, points, second, TARGETS)
    np.testing.assert_allclose(surface.predict(TARGETS), wanted, rtol=0, atol=1e-3 * second.std())


@pytest.mark.parametrize(
    ("model", "method"),
    [
        (Model(TEXT, mean=2.0, transform="log"), "auto"),
        (Model(TEXT, trend="quadratic", exact=True), "fast"),
        (Model(TEXT, transform=Indicator(1.0)), "nearest"),
        (Model(TEXT), "projected"),
        (Model("nugget(2)"), "auto"),
    ],
)
@pytest.mark.parametrize("missing", [3, 4])
def test_other_values_give_what_a_new_solve_gives(model, method, missing):
    points, solver = np.vstack([POINTS, POINTS[:20]]), Solver(method, 1e-7, taper_range=200)
    first, second = np.exp(np.random.default_rng(1).normal(size=(2, 320)))
    first[3], second[missing] = np.nan, np.nan
    found = krige(Data(points, first), model, solver).with_values(second).estimate(np.vstack([TARGETS, POINTS]))
    wanted = krige(Data(points, second), model, solver).estimate(np.vstack([TARGETS, POINTS]))
    np.testing.assert_allclose(found, wanted, atol=1e-6)


def test_other_values_prepare_nothing_again_and_depend_on_no_earlier_call(monkeypatch):
    rng = np.random.default_rng(2)
    points = rng.uniform(0, 1000, (20_000, 2))
    columns = [oracle.landscape(points, rng) for _ in range(3)]
    surface = krige(Data(points, columns[0]), Model(TEXT), Solver("fast"))
    monkeypatch.setattr(iterative, "Vecchia", None)
    monkeypatch.setattr(iterative, "build_tree", None)
    monkeypatch.setattr(type(surface._fitted.solution.solved.operator.product), "on_sites", None)
    with ThreadPoolExecutor(2) as pool:
        found = list(pool.map(lambda k: surface.with_values(columns[k]).predict(TARGETS), [1, 2, 1]))
    np.testing.assert_array_equal(found[0], found[2])
    assert np.abs(found[0] - found[1]).max() > 0.5


@pytest.mark.parametrize("method", ["direct", "fast"])
@pytest.mark.parametrize("text", [TEXT, "exponential(1, 300)", "nugget(0.3)"])
def test_each_measurement_has_its_own_error(text, method):
    rng = np.random.default_rng(3)
    points, errors = np.vstack([POINTS, POINTS[:60], POINTS[:9]]), 10 ** rng.uniform(-2, 0.5, 369)
    errors[100:110] = 0
    values = np.concatenate([VALUES, VALUES[:60], VALUES[:9]]) + errors * rng.normal(size=369)
    surface = krige(Data(points, values, errors=errors), Model(text), Solver(method))
    wanted = with_errors(text, points, values, errors, TARGETS)
    np.testing.assert_allclose(surface.estimate(TARGETS), wanted, atol=1e-3 * values.std())
    validation, others = surface.cross_validate(), np.arange(369) != 200
    mean, error = with_errors(text, points[others], values[others], errors[others], points[[200]])
    assert validation.z_score[200] == pytest.approx((values[200] - mean[0]) / np.hypot(error[0], errors[200]), abs=0.01)


def test_the_fit_does_not_take_known_errors_for_a_nugget():
    rng = np.random.default_rng(4)
    errors = np.where(np.arange(300) % 2, 1.0, 0.02)
    values = oracle.simulate("gaussian(1, 300)", POINTS, rng) + errors * rng.normal(size=300)
    aware, blind = (oracle.nugget_of(fit_variogram(Data(POINTS, values, errors=e)).variogram) for e in (errors, None))
    assert aware < 0.01 and blind > 0.3


def test_a_validation_has_a_row_for_each_of_the_datas():
    values = np.where(np.arange(300) % 50, VALUES, np.nan)
    surface, known = krige(Data(POINTS, values), Model(TEXT)), np.isfinite(values)
    validation, plain = (
        surface.cross_validate(),
        krige(Data(POINTS[known], VALUES[known]), Model(TEXT)).cross_validate(),
    )
    np.testing.assert_array_equal([np.isfinite(validation.prediction), surface.used], [known, known])
    assert (validation.rmse, validation.coverage) == (plain.rmse, plain.coverage)


def test_indicator_kriging_is_the_clipped_map_of_ones_and_zeros():
    found = krige(Data(POINTS, VALUES), Model("nugget(0.01) + gaussian(1, 80)", transform=Indicator(0.3))).predict(
        TARGETS
    )
    wanted = oracle.krige("nugget(0.01) + gaussian(1, 80)", POINTS, 1.0 * (VALUES > 0.3), TARGETS)
    assert wanted.min() < 0 and wanted.max() > 1
    np.testing.assert_allclose(found, wanted.clip(0, 1), atol=1e-5)


@pytest.mark.parametrize(("degrees", "has_outline"), [(170, False), (170, True), (0.02, False), (0.02, True)])
def test_the_globe(degrees, has_outline):
    points, targets = ((at / 1000 - 0.5) * degrees * [2, 1] + [180, 0] for at in (POINTS, TARGETS))
    text, space = (
        f"nugget(0.1) + exponential(1, {degrees * 4e4})",
        Space(Ellipsoid(), outline=targets if has_outline else None),
    )
    found = krige(Data(points, VALUES, space=space), Model(text)).predict(np.vstack([targets, [0, 91]]))
    wanted = oracle.krige(text, oracle.geocentric(points), VALUES, oracle.geocentric(targets))
    np.testing.assert_allclose(found, [*wanted, np.nan], atol=1e-3 * VALUES.std())


def test_a_globe_that_was_taken_as_a_plane_refuses_what_needs_the_globe():
    points = POINTS / 1e5 + [15, 47]
    surface = krige(Data(points, VALUES, space=Space(Ellipsoid(), outline=points)), Model(TEXT))
    with pytest.raises(KrigingError, match="outside the outline"):
        surface.predict([[-165, -47]])
    with pytest.raises(KrigingError, match="without an outline"):
        surface.predict_grid([15, 15.01], [47, 47.01], block=True)


def test_tiles_at_levels_with_covariates_equal_scattered_predictions():
    rng = np.random.default_rng(5)
    data = Data(np.column_stack([POINTS, rng.random(300)]), VALUES, rng.normal(size=300), space=Space(last_axis="z"))
    surface, x, heights = krige(data, Model(Fixed("exponential"))), np.arange(0.0, 900, 10), rng.normal(size=(40, 90))
    tiles = list(surface.tiles(Grid(x, x[:40], levels=[0.2, 0.7], covariates=heights), error=True))
    assert sum(tile.prediction.size for tile in tiles) == 7200
    for level, rows, columns, *found, _, _ in tiles:
        places = np.stack(np.meshgrid(x[columns], x[rows], [0.2, 0.7][level]), axis=-1).reshape(-1, 3)
        wanted = surface.estimate(places, covariates=heights[rows, columns].ravel())
        np.testing.assert_allclose(np.reshape(found, (2, -1)), wanted, atol=1e-3)


@pytest.mark.parametrize(("method", "within"), [("dual", 1e-3), ("multigrid", 0.02)])
def test_a_spline_and_its_other_values_equal_scipys(method, within):
    axis = np.arange(200.0, 800, 5)
    first = spline(Data(POINTS, VALUES), 500, method, Grid(axis, axis))
    cells = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    for surface, values in ((first, VALUES), (first.with_values(5 - VALUES**2), 5 - VALUES**2)):
        wanted = oracle.thin_plate(POINTS, values, cells, 500)
        assert (surface.method, surface.smoothing) == (method, 500)
        np.testing.assert_allclose(surface.predict_grid(axis, axis).ravel(), wanted, atol=within * values.std())
        np.testing.assert_allclose(surface.predict(cells[::377]), wanted[::377], atol=within * values.std())


def test_a_splines_folds_have_the_scale_of_its_errors():
    surface = spline(Data(POINTS[:40], 1000 * VALUES[:40]), 500)
    np.testing.assert_allclose(surface.cross_validate(40).standard_error, surface.cross_validate().standard_error, 1e-6)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Data(POINTS, VALUES, errors=-VALUES), "standard deviations"),
        (lambda: Data(POINTS, VALUES, space=Space(Ellipsoid())), "longitude"),
        (lambda: Data(POINTS, VALUES, space=Space(last_axis="time")), "three coordinates"),
        (lambda: Model(3), "must be text"),
        (lambda: Model("spherical(1"), "cannot be read"),
        (lambda: Model(transform="root"), "TRANSFORM='root'"),
        (lambda: Grid([0, 1], [0], mask=[True]), "mask has shape"),
        (lambda: krige(Data(POINTS, VALUES), Model(TEXT)).with_values(VALUES[1:]), "shape"),
        (lambda: krige(Data(POINTS, VALUES), Model(TEXT)).cross_validate(blocks=True), "needs FOLDS"),
        (lambda: krige(Data(POINTS, VALUES, errors=VALUES**2), Model(transform=Indicator(0))), "own errors"),
        (lambda: spline(Data(POINTS, VALUES), method="multigrid"), "needs a grid"),
        (lambda: spline(Data(POINTS, VALUES, VALUES)), "no covariates"),
    ],
)
def test_bad_input_is_named(call, words):
    with pytest.raises(KrigingError, match=words):
        call()
