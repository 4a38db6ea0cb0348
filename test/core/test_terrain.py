"""River beds, breaklines, lines in pieces, and volumes, each against a ground that is known."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import LinearNDInterpolator

from benchmarks import volumes
from kriging_core import (
    Change,
    Channel,
    Data,
    Ellipsoid,
    Fixed,
    KrigingError,
    Lines,
    Model,
    Solver,
    Space,
    estimate_zones,
    krige,
    pool_points,
    screen,
)
from kriging_core._workflows.combinations import REFUSED

SQUARE = [(20, 20), (80, 20), (80, 80), (20, 80)]


def rms(numbers):
    return np.sqrt(np.mean(np.square(numbers)))


def river(along, across):
    """Return the places and the heights of a river 40 wide, for shares across from -1 to 1."""
    headings = np.arctan(np.cos(along / 120))
    places = np.column_stack(
        [along - 20 * across * np.sin(headings), 120 * np.sin(along / 120) + 20 * across * np.cos(headings)]
    )
    return places, -3 * (1 - across**2) * (1 + 0.6 * across * np.sin(along / 120))


def sections(across=None):
    across = np.linspace(-1, 1, 41) if across is None else across
    return river(*(axis.ravel() for axis in np.meshgrid(np.arange(0.0, 1201, 60), across)))


BED = river(*np.random.default_rng(0).uniform([30, -0.95], [1170, 0.95], (800, 2)).T)
BANKS = np.vstack([river(np.arange(-10.0, 1211, 5)[::side], np.full(245, float(side)))[0] for side in (1, -1)])


def zigzag():
    along = np.arange(0, 1200, 1.0)
    return river(along, np.abs(along / 15 % 4 - 2) - 1)


def with_island():
    places, heights = sections()
    is_wet = (np.abs(np.repeat(np.linspace(-1, 1, 41), 21)) > 0.25) | (np.abs(places[:, 0] - 600) > 100)
    return places[is_wet], heights[is_wet]


@pytest.mark.parametrize("survey", [sections, zigzag, with_island])
@pytest.mark.parametrize("known", ["nothing", "centreline", "banks"])
def test_a_river_bed_beats_triangles(survey, known):
    data = Data(*survey())
    given = {"centreline": river(np.arange(0.0, 1201, 20), np.zeros(61))[0], "banks": BANKS}
    channel = Channel(data, **{name: line for name, line in given.items() if name == known})
    found = krige(data, Model.riverbed(channel)).predict(BED[0])
    triangles = LinearNDInterpolator(data.points, data.values)(BED[0])
    assert rms(found - BED[1]) < min(0.7 * np.sqrt(np.nanmean((triangles - BED[1]) ** 2)), 0.3)
    assert channel.covers(BED[0]).mean() > 0.93 and not channel.covers([[190, 0], [1400, 0]]).any()


def test_a_river_is_the_same_in_degrees_in_any_order_and_from_its_text():
    places, heights = sections()
    surface = krige(data := Data(places, heights), Model.riverbed(Channel(data)))
    wanted = surface.predict(BED[0])
    np.testing.assert_allclose(krige(data, surface.model).predict(BED[0]), wanted, atol=1e-6)
    metres, order = np.array([111_319.49, 110_574.28]), np.random.default_rng(0).permutation(len(heights))
    data = Data(places[order] / metres, heights[order], space=Space(Ellipsoid()))
    assert rms(krige(data, Model.riverbed(Channel(data))).predict(BED[0] / metres) - wanted) < 0.01


@pytest.mark.parametrize(
    "settings",
    [
        {"transform": "auto"},
        {"minimum": -9.0},
        {"exact": True},
        {"outliers": "downweight"},
        {"mean": -2.0},
        "fast",
        "nearest",
    ],
    ids=str,
)
def test_a_channel_works_with_other_options(settings):
    data = Data(*sections())
    solver, settings = (Solver(settings), {}) if isinstance(settings, str) else (None, settings)
    assert rms(krige(data, Model.riverbed(Channel(data), **settings), solver).predict(BED[0]) - BED[1]) < 0.15


def test_a_channel_refuses_the_rest_by_name():
    data = Data(*sections())
    assert ("a channel", "TREND") in REFUSED
    with pytest.raises(KrigingError, match="channel cannot be combined with TREND"):
        krige(data, Model.riverbed(Channel(data), trend="linear"))
    with pytest.raises(KrigingError, match="BLOCK cannot be combined"):
        krige(data, Model.riverbed(Channel(data))).predict_grid([0, 1], [0, 1], block=True)


def test_validation_hides_whole_sections():
    places, heights = sections()
    heights = heights + np.tile(np.random.default_rng(0).normal(0, 0.5, 21), 41)
    surface = krige(data := Data(places, heights), Model.riverbed(Channel(data)))
    assert surface.cross_validate().rmse > 0.4 and surface.cross_validate(map_distances=True).rmse > 0.4


def test_odd_surveys_get_a_message_that_names_the_place():
    places, heights = sections()
    tributary = np.array([(560 + x, y) for y in range(-200, -600, -60) for x in range(-15, 16)])
    with pytest.raises(KrigingError, match=r"near -?\d.* off the channel"):
        Channel(Data(np.vstack([places, tributary]), np.append(heights, np.zeros(len(tributary)))))
    (warning,) = Channel(Data(*sections(np.linspace(-0.6, 0.6, 25))), banks=BANKS).warnings
    assert "21 of 21 sections stop short of the banks, such as the one at" in warning
    with pytest.raises(KrigingError, match="Terrain model"):
        Channel(Data(*BED))
    assert "cross_sections" in [one.kind for one in screen(Data(places, heights))]
    assert "cross_sections" not in [one.kind for one in screen(Data(places, np.sin(places[:, 0] / 90)))]


@pytest.mark.parametrize(("name", "alone", "with_banks"), [("walid", 0.290, 0.293), ("russian", 0.950, 0.764)])
def test_real_rivers(shared, name, alone, with_banks):
    soundings, truth, banks = (
        np.loadtxt(shared / "terrain" / f"{name}_{part}.csv", delimiter=",", skiprows=1)
        for part in ("sections", "truth", "banks")
    )
    data = Data(soundings[:, :2], soundings[:, 2])
    for polygon, goal in ((None, alone), (banks, with_banks)):
        found, errors = krige(data, Model.riverbed(Channel(data, banks=polygon))).estimate(truth[:, :2])
        assert rms(found - truth[:, 2]) < 1.03 * goal
        assert 0.85 < np.mean(np.abs(found - truth[:, 2]) < 1.645 * errors) < 0.95


def test_of_all_the_real_surveys_only_the_rivers_seem_to_be_cross_sections(shared):
    named = []
    for path in [*shared.glob("surveys/[a-z]*.csv"), *shared.glob("terrain/*_sections.csv")]:
        table = np.loadtxt(path, delimiter=",", skiprows=1)
        if any(one.kind == "cross_sections" for one in screen(Data(table[:, :2], table[:, 2]))):
            named.append(path.stem)
    assert sorted(named) == ["russian_sections", "walid_sections"]


@pytest.mark.parametrize("roughness", [0.0, 0.15])
def test_breaklines_beat_triangles_and_points_on_them_count(roughness):
    rng = np.random.default_rng(1)
    waves, phases = rng.normal(size=(2, 60)) / 14 / np.sqrt(rng.chisquare(2, 60) / 2), rng.uniform(0, 7, 60)

    def ground(places):
        dyke = np.clip(4 - 0.4 * np.abs(places[:, 0] - 50), 0, 2)
        return (
            dyke
            + np.sin(places[:, 0] / 17) * np.cos(places[:, 1] / 13)
            + roughness * np.cos(places @ waves + phases).sum(axis=1) / 30**0.5
        )

    lines = [np.column_stack([np.full(41, x), np.linspace(0, 100, 41)]) for x in (40.0, 45.0, 55.0, 60.0)]
    points, targets = rng.uniform(0, 100, (150, 2)), rng.uniform(10, 90, (1500, 2))
    points[:3, 0] = 45
    breaklines = Lines(lines, map(ground, lines))
    surface = krige(breaklines.as_data(Data(points, ground(points))), Model.terrain(breaklines))
    assert surface.used.all() and surface.record.choice("breaklines") == "creases"
    # With vertices so close, Delaunay's triangles keep to the lines.
    vertices = np.vstack([points, *lines])
    triangles = LinearNDInterpolator(vertices, ground(vertices))(targets)
    assert rms(surface.predict(targets) - ground(targets)) < 0.95 * np.sqrt(
        np.nanmean((triangles - ground(targets)) ** 2)
    )


def rings():
    angles = np.linspace(0, 2 * np.pi, 61) % (2 * np.pi)
    return [radius * np.column_stack([1.5 * np.cos(angles), np.sin(angles)]) for radius in range(50, 450, 50)]


@given(st.integers(0, 1000))
@settings(max_examples=10)
def test_lines_in_pieces_are_sampled_as_whole_ones(seed):
    rng, levels = np.random.default_rng(seed), np.arange(8.0)
    pieces = [
        (ring[k : k + 2][:: rng.choice([-1, 1])], level) for ring, level in zip(rings(), levels) for k in range(60)
    ]
    pieces = [pieces[k] for k in rng.permutation(len(pieces))]
    (cut, sources), whole = Lines(*zip(*pieces)).sampled(), Lines(rings(), levels).as_data()
    assert sorted(np.bincount(cut.lines)) == sorted(np.bincount(whole.lines))
    assert cut.values.tolist() == [pieces[source][1] for source in sources]


def test_contours_with_a_given_anisotropy_keep_their_error():
    data = Lines(rings(), 100 - np.arange(8.0) ** 1.5).as_data()
    targets = np.random.default_rng(0).uniform(-250, 250, (200, 2))
    plain, directed = (krige(data, Model(one)).standard_error(targets) for one in (None, Fixed(azimuth=90, ratio=0.6)))
    assert 0.6 < rms(directed) / rms(plain) < 1.5


def test_a_wrong_label_is_found():
    levels = 200 - 10 * np.arange(8.0)
    for wrong in (None, 4):
        lines = Lines(rings(), levels - 30 * (np.arange(8) == wrong))
        data, sources = lines.sampled()
        found = [
            sources[one.rows].tolist() for one in screen(data, Model(contours=lines)) if one.kind == "wrong_levels"
        ]
        assert found == ([[4]] if wrong else [])


def test_a_shore_far_beyond_the_survey_changes_little():
    def depth(places):
        return (1 - np.exp(-places[:, 1] / 120)) * (12 + 4 * np.sin(places[:, 0] / 90) * np.cos(places[:, 1] / 130))

    rng = np.random.default_rng(0)
    points, targets = rng.uniform([0, 0], [1000, 600], (80, 2)), rng.uniform([0, 0], [1000, 600], (500, 2))
    data = Data(points, depth(points) + rng.normal(0, 0.1, 80))
    shores = [(-100, 0), (1100, 0)], [(-2500, 0), (3500, 0), (3500, 4000), (-2500, 4000), (-2500, 0)]
    clipped, whole = (krige(Lines([one], [0.0]).as_data(data), Model.automatic()).predict(targets) for one in shores)
    assert rms(whole - depth(targets)) < 1.15 * rms(clipped - depth(targets))


def test_an_angle_turns_the_shorter_way_along_a_line():
    values = Lines([[(0, 0), (100, 0)]], [[350, 10]]).as_data(period=360).values
    assert np.abs((values + 180) % 360 - 180).max() == pytest.approx(10)


def test_the_interval_of_a_smooth_pile_holds_its_own_map():
    rng = np.random.default_rng(0)
    points, cells = rng.uniform(0, 100, (600, 2)), 20 + 0.2 * (np.indices((300, 300)).reshape(2, -1).T + 0.5)
    surface = krige(Data(points, 10 * np.exp(-np.sum((points - 50) ** 2, axis=1) / 900) + rng.normal(0, 0.01, 600)))
    found = estimate_zones(surface, [SQUARE])
    assert abs(found.mean[0] - surface.predict(cells).mean()) < 0.4 * found.mean_error[0]


@pytest.mark.slow
def test_fifty_volumes_are_closer_than_triangles_and_their_intervals_hold():
    true, ours, low, high, triangles = np.array(list(map(volumes.trial, range(50)))).T
    assert 0.85 <= np.mean((low < true) & (true < high)) <= 0.95
    assert rms(ours / true - 1) < 0.8 * rms(triangles / true - 1)


def test_volumes_of_a_plane_have_a_closed_form():
    points = np.random.default_rng(0).uniform(0, 100, (200, 2))
    surface = krige(Data(points, 0.1 * points[:, 0]), Model("exponential(1e-4, 300)", trend="linear"))
    for base in (4.0, lambda places: np.full(len(places), 4.0)):
        found = Change(surface, [SQUARE, None], base).volumes()
        assert (found.above.value[0], found.below.value[0]) == pytest.approx((4800, 1200), rel=1e-3)
        assert found.net.value[0] == pytest.approx(3600, rel=1e-6) and np.isnan(found.net.value[1])
        assert found.net.error[0] == pytest.approx(3600 * estimate_zones(surface, [SQUARE]).mean_error[0], rel=0.05)
    hook = [(20, 20), (80, 20), (80, 80), (60, 80), (60, 40), (20, 40)]
    assert Change(surface, [hook]).volumes().above.value[0] == pytest.approx(0, abs=0.01)


def test_what_two_surveys_share_cancels():
    rng = np.random.default_rng(0)
    pegs, offsets = rng.uniform(0, 100, (120, 2)), rng.normal(0, 1, 120)
    earlier, later = (krige(Data(pegs, offsets + rise + rng.normal(0, 0.02, 120))) for rise in (0.0, 0.5))
    net = Change(later, [SQUARE], earlier).volumes().net
    assert net.error[0] < 20 and abs(net.value[0] - 1800) < 3 * net.error[0]


@given(st.integers(0, 1000), st.floats(0.001, 30))
@settings(max_examples=20)
def test_pooling_keeps_a_plane(seed, side):
    points = np.random.default_rng(seed).uniform(-50, 50, (500, 2))
    pooled = pool_points(Data(points + 5e6, points @ [2.0, -1.0]), side)
    np.testing.assert_allclose(pooled.values, (pooled.points - 5e6) @ [2.0, -1.0], atol=1e-6)
    assert len(pooled.values) == len(np.unique((points + 5e6) // side, axis=0))
