"""The record of a run, its messages, and the faults that came of steps which did not know of each other."""

import ast
import pickle
from pathlib import Path

import numpy as np
import oracle
import pytest
from scipy.spatial.distance import cdist

from kriging_core import Data, Fixed, Grid, KrigingError, Lines, Model, Solver, cokrige, estimate_zones, krige

CORE = Path(__file__).parents[2] / "kriging_core"
RNG = np.random.default_rng(0)
POINTS = RNG.uniform(0, 1000, (150, 2))
VALUES = 10 + oracle.landscape(POINTS, RNG)


@pytest.mark.parametrize(
    ("given", "count", "how"),
    [
        ("nugget(0.1) + spherical(1, 300)", 150, "given"),
        (Fixed("spherical", 0.1, 1, 300, ratio=1), 150, "given"),
        (Fixed("spherical", 0.1), 150, "likelihood"),
        (None, 40, "posterior"),
        (None, 5, "default"),
    ],
)
def test_the_record_says_how_the_variogram_was_found(given, count, how):
    assert krige(Data(POINTS[:count], VALUES[:count]), Model(given)).record.choice("fit") == how


def test_the_log_has_each_choice_of_the_record_once_and_in_its_order():
    log, covariate = [], np.sin(POINTS[:, 0] / 30)
    data = Data(POINTS, np.exp(VALUES - 10 + covariate), covariate)
    surface = krige(data, Model.automatic(), progress=lambda _, line: log.append(line))
    choices = [entry.message for entry in surface.record if entry.kind == "choice"]
    assert len(choices) >= 4 and [line for line in log if line in choices] == choices
    assert surface.record.entry("contest").gain > 0.2


def test_every_message_keeps_its_template_and_its_values():
    (warning,) = krige(Data(POINTS, VALUES), Model("spherical(1, 300)", minimum=9)).warnings
    assert warning.template.format(**warning.values) == warning and warning.values["bound"] == 9
    assert pickle.loads(pickle.dumps(warning)).template == warning.template
    with pytest.raises(KrigingError) as caught:
        Model(trend="{cubic}")
    assert caught.value.message.values["value"] == "{cubic}" and "{cubic}" in str(caught.value)


def test_no_message_of_the_core_is_put_together_before_it_is_made():
    found = []
    for path in CORE.rglob("*.py"):
        for call in (
            node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)
        ):
            name = getattr(call.func, "id", getattr(call.func, "attr", ""))
            if name in ("KrigingError", "Message", "warn", "report", "noting", "warning", "require_memory"):
                found += [f"{path.name}:{call.lineno}" for one in call.args if isinstance(one, ast.JoinedStr)]
    assert found == []


@pytest.mark.parametrize("solver", [Solver("nearest", neighbours=4), Solver("radius", radius=220)])
def test_a_zone_has_the_error_of_the_moving_neighbourhood(solver):
    text, axis = "nugget(0.05) + exponential(1, 400)", np.arange(305.0, 600.0, 10.0)
    nodes = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    surface = krige(Data(POINTS, VALUES), Model(text, trend="linear"), solver)
    # The map is linear in the values, so the weights of its mean are the means of the maps of unit vectors.
    near = np.flatnonzero((np.abs(POINTS - 450) < 380).all(axis=1))
    weights = np.array([surface.with_values(np.eye(150)[site]).predict(nodes).mean() for site in near])
    signed, places = np.append(np.full(len(nodes), 1 / len(nodes)), -weights), np.vstack([nodes, POINTS[near]])
    wanted = np.sqrt(signed @ np.exp(-3 * cdist(places, places) / 400) @ signed + 0.05 * weights @ weights)
    found = estimate_zones(surface, [[(300, 300), (600, 300), (600, 600), (300, 600)]])
    assert found.mean_error[0] == pytest.approx(wanted, rel=0.12)


def test_cokriging_holds_the_primarys_sill_and_nugget():
    other = {"other": Data(POINTS, VALUES + RNG.normal(0, 0.3, 150))}
    for given in (Fixed(nugget=0.3, sill=5), Fixed(nugget=0), Fixed("spherical", sill=5)):
        surface = cokrige(Data(POINTS[:60], VALUES[:60]), other, Model(given))
        joint = surface._fitted.problem.secondaries.model
        assert given.nugget in (None, joint.nugget[0, 0]) and given.sill in (None, joint.sills[:, 0, 0].sum())
        assert cokrige(Data(POINTS[:60], VALUES[:60]), other, surface.model).variogram == surface.variogram


def test_cokrigings_local_errors_hold_on_quiet_ground_where_the_secondary_was_measured():
    rng = np.random.default_rng(1)
    places = rng.uniform(0, 1000, (1000, 2))
    values = np.where(places[:, 1] > 500, 1.5, 0.25) * oracle.simulate("nugget(0.1) + exponential(1, 150)", places, rng)
    other = {"noisy": Data(places, values + rng.normal(0, 0.3, 1000))}
    found = cokrige(Data(places[:300], values[:300]), other, Model(error_model="local")).distribution(places[300:])
    inside = (found.percentile(5) < values[300:]) & (values[300:] < found.percentile(95))
    for side in (places[300:, 1] < 450, places[300:, 1] > 550):
        assert 0.84 < inside[side].mean() < 0.96


def test_a_lakes_lift_is_recorded_and_is_the_same_for_cells_as_for_points():
    rng, turns = np.random.default_rng(3), np.linspace(0, 2 * np.pi, 100)
    points = rng.uniform(-330, 330, (45, 2))
    depths = 4 * (1 - (np.hypot(*points.T) / 500) ** 6) + rng.normal(0, 0.3, 45)
    data = Lines([500 * np.column_stack([np.cos(turns), np.sin(turns)])], [0]).as_data(Data(points, depths))
    surface, axis = (
        krige(data, Model(Fixed("exponential", nugget=0.3), error_model="local")),
        np.arange(-300.0, 300, 10),
    )
    lifted, plain = surface.predict_grid(axis, axis), krige(data, Model(surface.variogram)).predict_grid(axis, axis)
    entry = surface.record.entry("shift")
    assert entry.choice == "lifted" and entry.shift == pytest.approx((lifted - plain).mean(), rel=0.35)
    cells = np.concatenate([tile.prediction.ravel() for tile in surface.tiles(Grid(axis, axis, block=True))])
    assert cells.mean() - plain.mean() == pytest.approx((lifted - plain).mean(), rel=0.05)
