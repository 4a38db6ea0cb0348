"""Realisations against the conditional distribution of a dense solve."""

import numpy as np
import oracle
import pytest

from kriging_core import Data, Ellipsoid, Indicator, KrigingError, Model, Solver, Space, krige, machine
from kriging_core._runtime.monitor import SILENT
from kriging_core._solutions import dual
from kriging_core._uncertainty import sequential
from kriging_core._variogram.text import parse_variogram

RNG = np.random.default_rng(0)
SITES = np.vstack([RNG.uniform(0, 600, (60, 2)), RNG.uniform(300, 400, (90, 2))])  # some far closer than the cells
VALUES = oracle.landscape(SITES, RNG)
CELLS = np.stack(np.meshgrid(*[np.arange(25.0, 1000, 50)] * 2), axis=-1).reshape(-1, 2)
MODEL = "nugget(0.1) + exponential(1, 300)"


def differences(text, trend=False):
    """Return the matrix from the values at the sites and cells to the errors of kriging, and their covariance."""
    places = np.vstack([SITES, CELLS])
    whole = oracle.tapered(text, places, places) + oracle.nugget_of(text) * np.eye(len(places))
    drift = np.column_stack([np.ones(len(places)), places / 1000])[:, : 1 + 2 * trend]
    system = np.block([[whole[:150, :150], drift[:150]], [drift[:150].T, np.zeros((drift.shape[1],) * 2)]])
    weights = np.linalg.solve(system, np.vstack([whole[:150, 150:], drift[150:].T]))[:150].T
    return np.hstack([-weights, np.eye(len(CELLS))]), whole


@pytest.mark.parametrize(
    "term",
    [
        "exponential(1, 20)",
        "exponential(1, 5000)",
        "exponential(1, 400, azimuth=30, ratio=0.15)",
        "spherical(1, 300)",
        "matern(1, 300)",
        "matern(1, 3000)",
        "gaussian(1, 150)",
        "gaussian(1, 2000)",
    ],
)
def test_the_draws_give_the_kriging_errors_their_exact_covariance(term):
    text, places = f"nugget(0.001) + {term}", np.vstack([SITES, CELLS])
    factor = sequential.Sequence(parse_variogram(term).terms[0], places, SILENT).draw([np.eye(len(places))], SILENT)[0]
    errors, whole = differences(text)
    found, exact = (errors @ one @ errors.T for one in (factor @ factor.T + 0.001 * np.eye(len(places)), whole))
    spreads = np.sqrt(np.diag(exact))
    assert np.abs((found - exact) / np.outer(spreads, spreads)).max() < 0.05
    assert found.sum() == pytest.approx(exact.sum(), rel=0.05)


@pytest.mark.parametrize("trend", [False, True])
def test_the_realisations_have_the_conditional_distribution(trend):
    text = "nugget(0.2) + exponential(0.5, 100) + spherical(1, 900, azimuth=60, ratio=0.5)"
    surface = krige(Data(SITES, VALUES), Model(text, trend="linear" if trend else "none"))
    drawn, (errors, whole) = np.array(list(surface.simulate(CELLS, 1500))), differences(text, trend)
    exact = errors @ whole @ errors.T
    spreads = np.sqrt(np.diag(exact))
    assert np.abs((drawn.mean(axis=0) + errors[:, :150] @ VALUES) / spreads).max() < 4.5 / 1500**0.5
    assert np.abs((np.cov(drawn.T) - exact) / np.outer(spreads, spreads)).max() < 0.16
    assert np.mean(drawn.var(axis=0) / spreads**2) == pytest.approx(1, abs=0.04)
    assert drawn.sum(axis=1).var() == pytest.approx(exact.sum(), rel=0.12)


def test_transforms_bounds_errors_and_degrees_agree_with_the_distribution():
    data = Data(SITES / 300, np.exp(VALUES), errors=0.1 * np.exp(VALUES), space=Space(Ellipsoid()))
    surface, targets = krige(data, Model(transform="auto", maximum=8.0)), CELLS[::9] / 300
    drawn, found = np.array(list(surface.simulate(targets, 1000))), surface.distribution(targets)
    assert drawn.min() >= 0 and drawn.max() == 8
    assert np.abs((drawn.mean(axis=0) - found.mean) / found.standard_error).max() < 4.5 / 1000**0.5
    assert np.mean(drawn < found.percentile(80)) == pytest.approx(0.8, abs=0.03)


def test_local_errors_set_their_spread():
    rng = np.random.default_rng(1)
    points = rng.uniform(0, 1000, (300, 2))
    values = np.where(points[:, 0] < 500, 0.05, 0.6) * rng.normal(size=300)
    surface = krige(Data(points, values), Model("nugget(0.15) + exponential(0.03, 200)", error_model="local"))
    assert surface.has_local_errors
    drawn, found = np.array(list(surface.simulate(CELLS[::7], 4000))), surface.distribution(CELLS[::7])
    widths = np.diff(np.percentile(drawn, [10, 90], axis=0), axis=0)[0]
    np.testing.assert_allclose(widths, found.percentile(90) - found.percentile(10), rtol=0.1)
    for percent in (1, 10, 90, 99):
        assert np.mean(drawn < found.percentile(percent)) == pytest.approx(percent / 100, abs=0.003)


def test_a_seed_gives_the_same_ones_by_either_way_and_they_pass_through_exact_data(monkeypatch):
    data, targets = Data(SITES, VALUES), np.vstack([SITES[:5], CELLS, [np.nan, 0]])
    first = np.array(list(krige(data, Model("exponential(1, 300)")).simulate(targets, 12, 7)))
    np.testing.assert_allclose(first[:, :5], np.tile(VALUES[:5], (12, 1)), atol=3e-3)
    assert np.isnan(first[:, -1]).all()
    surface = krige(data, Model("exponential(1, 300)"), Solver("fast"))
    np.testing.assert_allclose(list(surface.simulate(targets, 12, 7)), first, atol=3e-3)
    monkeypatch.setattr(dual, "_PAIRS_PER_TARGET", 0)
    np.testing.assert_allclose(list(surface.simulate(targets, 2, 7)), first[:2], atol=3e-3)
    assert np.nanstd(next(surface.simulate(targets, 1, 8)) - first[0]) > 0.5


@pytest.mark.skipif(not machine.has_numba(), reason="the kernels need numba")
def test_the_kernels_agree_with_their_twins(monkeypatch):
    def drawn():
        sequence = sequential.Sequence(parse_variogram("matern(2, 200)").terms[0], CELLS, SILENT)
        return sequence.draw([np.eye(400, 9)], SILENT)[0]

    compiled = drawn()
    monkeypatch.setattr(sequential, "_ROWS_AT_ONCE", 150)
    np.testing.assert_array_equal(drawn(), compiled)
    for name in ("_regress", "_substitute"):
        monkeypatch.setattr(sequential, name, getattr(sequential, name).twin)
    np.testing.assert_allclose(drawn(), compiled, atol=1e-5)


@pytest.mark.parametrize(
    ("model", "count", "words"),
    [
        (Model("linear(1)"), 1, "with a sill"),
        (Model(MODEL, transform=Indicator(0)), 1, "Ones and zeros"),
        (Model(MODEL), 0, "from 1"),
    ],
)
def test_what_cannot_be_served_is_refused_at_once(model, count, words):
    with pytest.raises(KrigingError, match=words):
        krige(Data(SITES, VALUES), model).simulate(CELLS, count)


@pytest.mark.parametrize("non_detects", ["censored", "half"])
def test_realisations_of_real_catches_add_up_to_the_map(shared, non_detects):
    table = np.loadtxt(shared / "surveys" / "qcsound_cod.csv", delimiter=",", skiprows=1, usecols=(0, 1, 2))
    surface = krige(Data(table[:, :2], table[:, 2]), Model.automatic(non_detects=non_detects))
    targets = table[:300, :2] + 0.01 * table[:, :2].std()
    drawn, found = np.array(list(surface.simulate(targets, 1500))), surface.distribution(targets)
    # Censored zeros make the errors follow the level by themselves. Without them, the local errors must do that.
    assert surface.has_local_errors if non_detects == "half" else surface.record.choice("zeros") == "censored"
    assert drawn.mean() == pytest.approx(found.mean.mean(), rel=0.03)
    assert np.mean((drawn > found.percentile(90))[:, found.percentile(90) > 0]) == pytest.approx(0.1, abs=0.005)
