"""Every pair of options is refused by name, or is right on a truth that is drawn from its own model.

Right means that the intervals hold, the realisations follow the distribution, a zone agrees with a cell, a plan starts
from the map's errors, and validation reports the true error. The limits are about four standard deviations of what
chance alone gives.
"""

import itertools
import zlib
from pathlib import Path

import numpy as np
import pytest
from ground import METHODS, OPTIONS, TRANSFORMS, Ground

from kriging_core import KrigingError, estimate_zones, plan_samples
from kriging_core._solvers.barriers.field import ROUGH
from kriging_core._workflows.combinations import REFUSED

PAIRS = [
    pair
    for pair in itertools.combinations(OPTIONS, 2)
    if not any(set(pair) <= set(one_parameter) for one_parameter in (METHODS, TRANSFORMS))
]


def is_refused(*options):
    return any(set(pair) <= set(options) for pair in REFUSED)


def assert_refused(attempt, *options):
    with pytest.raises(KrigingError, match="cannot be combined with") as caught:
        attempt()
    for option in next(pair for pair in REFUSED if set(pair) <= set(options)):
        name = f"METHOD={METHODS[option].method}" if option in METHODS else option
        assert name.lower() in str(caught.value).lower()


def check_intervals(ground, surface):
    found = surface.distribution(ground.targets, covariates=ground.at_targets)
    if ground.has("indicator kriging"):
        for third in np.array_split(np.argsort(found.mean), 3):
            assert ground.truth[third].mean() == pytest.approx(found.mean[third].mean(), abs=0.16)
        return found
    inside = (found.percentile(5) <= ground.truth) & (ground.truth <= found.percentile(95))
    assert 0.83 < inside.mean() < 0.965
    if ground.has("ERROR_MODEL=local"):
        assert surface.has_local_errors
        spreads = ground.forward(found.percentile(75)) - ground.forward(found.percentile(25))
        assert 1.7 < np.median(spreads[ground.places[:, 1] > 530]) / np.median(spreads[ground.places[:, 1] < 530]) < 4.5
    return found


def check_cells(ground, surface):
    is_indicator = ground.has("indicator kriging")
    (tile,) = surface.tiles(ground.grid, error=True, percentiles=() if is_indicator else (5, 95))
    misses = tile.prediction.ravel() - ground.cell_means
    assert 0.65 < np.sqrt(np.mean(misses**2) / np.mean(tile.error**2)) < 1.45
    if not is_indicator:
        low, high = tile.percentiles.reshape(2, -1)
        assert 0.78 < np.mean((low <= ground.cell_means) & (ground.cell_means <= high)) < 0.995


def check_zones(ground, surface):
    if ground.has("PERIOD"):
        with pytest.raises(KrigingError, match=r"two coordinates|PERIOD cannot be combined with zones"):
            estimate_zones(surface, [])
        return
    if ground.has("time or depth"):
        with pytest.raises(KrigingError, match="two coordinates"):
            estimate_zones(surface, [], percentiles=())
        return
    (tile,) = surface.tiles(ground.grid, error=True)
    x, y = ground.grid.x, ground.grid.y
    corners = 0.5 * np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]]) * [x[1] - x[0], y[1] - y[0]]
    cells = [np.array([x[k], y[k]]) + corners for k in range(0, len(x), 4)]
    found = estimate_zones(surface, cells, percentiles=(), covariates=ground.covariates_at)
    errors = np.diagonal(tile.error)[::4]
    # A node may have neighbours of its own, or a curved trend, where the cell has one for its centre.
    allowed = 0.25 + 0.15 * (ground.has("a local method") + ground.has("COVARIATE_MODEL=auto"))
    assert np.all(np.abs(found.mean - np.diagonal(tile.prediction)[::4]) < allowed * errors)
    np.testing.assert_allclose(found.mean_error, errors, rtol=0.25)


def check_plan(ground, surface):
    if ground.has("time or depth") or ground.has("PERIOD"):
        with pytest.raises(KrigingError, match=r"two coordinates|PERIOD cannot be combined with a sampling plan"):
            plan_samples(surface)
        return
    plan = plan_samples(surface, 4, covariates=ground.covariates_at)
    errors = surface.standard_error(ground.targets, covariates=ground.at_targets)
    assert plan.error_before == pytest.approx(np.sqrt(np.mean(errors**2)), rel=0.1)
    assert 0.9 * plan.error_before < plan.errors_after[-1] < plan.errors_after[0] < plan.error_before


def check_realisations(ground, surface, found):
    drawn = np.array(list(surface.simulate(ground.targets, 40, covariates=ground.at_targets)))
    for percent in (10, 50, 90):
        is_free = found.percentile(percent) != ground.low
        assert np.mean((drawn > found.percentile(percent))[:, is_free]) == pytest.approx(1 - percent / 100, abs=0.022)
    assert np.mean((drawn - found.mean) / (found.standard_error + 1e-3)) == pytest.approx(0, abs=0.06)
    if ground.has("EXACT"):
        data, rows = ground.data, np.flatnonzero(ground.is_clean)[:5]
        at_sites = next(surface.simulate(data.points[rows], 1, covariates=data.covariates[rows]))
        np.testing.assert_allclose(at_sites, data.values[rows])


def check_validation(ground, surface, found):
    true = np.abs(ground.forward(ground.truth) - ground.forward(found.mean)).mean()
    for scheme in ({"folds": 15} if ground.has("a local method") else {}, {"map_distances": True}):
        validation = surface.cross_validate(**scheme)
        rows = ground.is_clean & np.isfinite(validation.prediction)
        misses = ground.forward(validation.observed[rows]) - ground.forward(validation.prediction[rows])
        assert 0.72 < np.abs(misses).mean() / true < 1.4, scheme


@pytest.mark.parametrize("pair", PAIRS, ids=" + ".join)
def test_a_pair_is_right_or_is_refused_by_name(pair, monkeypatch):
    monkeypatch.setattr("kriging_core._solutions.barriers.FINE", ROUGH._replace(least=9000.0, most=9000.0))
    monkeypatch.setattr("kriging_core._workflows.planning.plan._SEARCHED", 400)
    ground = Ground(pair, zlib.crc32(repr(pair).encode()))
    if is_refused(*pair):
        return assert_refused(ground.surface, *pair)
    surface = ground.surface()
    found = check_intervals(ground, surface)
    check_validation(ground, surface, found)
    if ground.has("BLOCK"):
        check_cells(ground, surface)
    check_zones(ground, surface)
    check_plan(ground, surface)
    if is_refused(*pair, "simulation"):
        return assert_refused(lambda: check_realisations(ground, surface, found), *pair, "simulation")
    return check_realisations(ground, surface, found)


@pytest.mark.slow
@pytest.mark.parametrize(
    "pair", [pair for pair in PAIRS if not is_refused(*pair) and "BLOCK" not in pair], ids=" + ".join
)
def test_a_pair_is_right_when_its_model_is_fitted_and_its_transform_is_chosen(pair, monkeypatch):
    monkeypatch.setattr("kriging_core._solutions.barriers.FINE", ROUGH)
    ground = Ground(pair, zlib.crc32(repr(pair).encode()))
    surface = ground.surface(is_fitted=True)
    assert surface.record.choice("fit") == "likelihood"
    found = surface.distribution(ground.targets, covariates=ground.at_targets)
    best = ground.surface().predict(ground.targets, covariates=ground.at_targets)
    assert np.abs(ground.truth - found.mean).mean() < 1.15 * np.abs(ground.truth - best).mean()
    if not ground.has("indicator kriging"):
        # Where the planted outlier falls short of the screen's limit, it rightly counts, and widens the intervals.
        most = 0.99 if ground.has("OUTLIERS") and not surface.record.choice("screening") else 0.97
        assert 0.8 < np.mean((found.percentile(5) <= ground.truth) & (ground.truth <= found.percentile(95))) < most


def test_the_manual_has_the_same_list():
    others = {"simulation", "MAXIMUM", "CONTOURS", "the distributed method", "censored zeros in VARIOGRAM"}
    others |= {"a channel", "BREAKLINES", "other barriers"}  # which test_terrain.py combines
    assert {option for pair in REFUSED for option in pair} <= {*OPTIONS, *others}
    rows = []
    for option in (*OPTIONS, "simulation"):
        others = [other for other in (*OPTIONS, "simulation") if other != option and is_refused(option, other)]
        rows.append(f"| {option} | {', '.join(others) or 'none'} |")
    assert "\n".join(rows) in (Path(__file__).parents[2] / "docs" / "limits.md").read_text(encoding="utf-8"), "\n".join(
        rows
    )
