"""Lines as data, on ground whose shape is known."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kriging_core import (
    Barriers,
    Data,
    Ellipsoid,
    KrigingError,
    Lines,
    Model,
    Space,
    estimate_zones,
    krige,
    screen,
    spline,
)

CELLS = np.indices((61, 61)).reshape(2, -1).T * 10.0 - 300
RADII = np.hypot(*CELLS.T)


def ring(radius, count=90, clockwise=False):
    angles = np.arange(count + 1) % count * 2 * np.pi / count * (-1 if clockwise else 1)
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def height(radii):
    return 47 * np.exp(-((radii / 250) ** 2))


def hill(count=90):
    levels = [10, 20, 30, 40]
    return Lines([ring(250 * np.log(47 / level) ** 0.5, count, level == 20) for level in levels], levels)


def soundings(count=40, seed=0):
    rng = np.random.default_rng(seed)
    points = CELLS[rng.choice(np.flatnonzero(RADII < 290), count, replace=False)]
    return Data(points, 8 * (1 - (np.hypot(*points.T) / 300) ** 2) + rng.normal(0, 0.1, count))


@pytest.mark.parametrize("way", ["automatic", "textbook", "spline", "degrees"])
def test_a_hill_stays_between_its_contours_and_has_a_top(way):
    lines, cells, space = hill(), CELLS, Space()
    if way == "degrees":
        unit, corner, space = np.array([111_319.5, 110_574.3]), np.array([180, 0]), Space(Ellipsoid())
        rings = [(one / unit + corner + 180) % 360 - 180 for one in lines.polylines.vertices.reshape(4, -1, 2)]
        lines, cells = Lines(rings, [10, 20, 30, 40]), CELLS / unit + corner
    data, model = lines.as_data(space=space), (Model if way == "textbook" else Model.automatic)(contours=lines)
    found, truth = (spline(data, model=model) if way == "spline" else krige(data, model)).predict(cells), height(RADII)
    is_clear = np.abs(truth - 10 * np.round(truth / 10)) > 0.05  # the rings are polygons
    assert (found // 10 == truth // 10)[is_clear].all()
    assert np.sqrt(np.mean((found - truth)[truth > 10] ** 2)) < 0.8 and 44 < found.max() < 49


def test_ten_times_the_vertices_give_the_same_map():
    for data, other in (
        (hill(200).as_data(), hill(2000).as_data()),
        (Lines([ring(300, n)], [0]).as_data(soundings()) for n in (200, 2000)),
    ):
        first, second = (krige(one, Model.automatic()).predict(CELLS[RADII < 300]) for one in (data, other))
        assert abs(len(data.values) - len(other.values)) < 3 and np.abs(first - second).max() < 0.01 * first.std()


@settings(max_examples=30)
@given(st.integers(0, 999), st.integers(1, 12))
def test_samples_lie_evenly_on_their_line_with_its_values(seed, count):
    vertices = np.cumsum(np.random.default_rng(seed).uniform([0.1, -1], 1, (count, 2)), axis=0)
    data = Lines([np.repeat(vertices, 2, axis=0), vertices + 9], [np.repeat(3 * vertices[:, 0], 2), 7]).as_data()
    (x, y), values = data.points[data.lines == 0].T, data.values[data.lines == 0]
    np.testing.assert_allclose([y, values], [np.interp(x, *vertices.T), 3 * x], atol=1e-9)
    along = np.interp(x, vertices[:, 0], np.append(0, np.cumsum(np.linalg.norm(np.diff(vertices, axis=0), axis=1))))
    np.testing.assert_allclose(along, np.linspace(0, along[-1], len(x)), atol=1e-9)
    assert (x[0], x[-1]) == pytest.approx(vertices[[0, -1], 0]) and (data.values[data.lines == 1] == 7).all()


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("is_barrier", [False, True])
def test_a_lake_has_its_volume_and_is_dry_at_the_shore(seed, is_barrier):
    shore = ring(300)
    model = Model.automatic(barriers=Barriers([shore]) if is_barrier else None)
    surface = krige(Lines([shore], [0]).as_data(soundings(seed=seed)), model)
    found = estimate_zones(surface, [shore])
    assert found.mean[0] == pytest.approx(4, rel=0.03) and abs(found.mean[0] - 4) < 3 * found.mean_error[0]
    assert surface.used.all() and found.points[0] == 40 and surface.predict(0.999 * shore).max() < 0.25


def test_points_on_a_shore_that_is_a_barrier_count():
    inner, shore = soundings(), ring(300, 240)
    data = Data(
        np.vstack([inner.points, shore[:-1], shore[:-1].round(2) * 1.000001]), np.append(inner.values, np.zeros(480))
    )
    surface = krige(data, Model("nugget(0.01) + matern(9, 600, smoothness=1)", barriers=Barriers([shore])))
    assert surface.used.all() and surface.predict(0.995 * shore).max() < 0.3 and np.isnan(surface.predict([[310, 0]]))


def test_a_line_that_is_a_barrier_holds_on_both_sides():
    points = CELLS[np.random.default_rng(0).choice(np.flatnonzero(np.abs(CELLS[:, 0]) > 60), 60, replace=False)]
    wall = np.array([[0, -320], [0, 320]])
    data = Lines([wall], [5]).as_data(Data(points, np.where(points[:, 0] > 0, 20, -10)))
    surface = krige(data, Model("nugget(0.5) + matern(90, 300, smoothness=1)", barriers=Barriers([wall])))
    np.testing.assert_allclose(surface.predict([[-0.5, 33], [0.5, 33]]), 5, atol=0.5)


@pytest.mark.parametrize("scheme", [{}, {"map_distances": True}, {"folds": 5}])
def test_validation_hides_whole_lines_and_scores_the_points_apart(scheme):
    points = Data(places := soundings().points, height(np.hypot(*places.T)))
    data, model = hill().as_data(points), Model("nugget(0.01) + matern(400, 900, smoothness=1)")
    validation = krige(data, model).cross_validate(**scheme)
    assert validation.rmse == pytest.approx(np.sqrt(np.nanmean(validation.residual[:40] ** 2)))
    assert validation.of_lines.rmse == pytest.approx(np.sqrt(np.nanmean(validation.residual[40:] ** 2)))
    moved = krige(replace(data, values=data.values + 50 * (data.lines == 2)), model).cross_validate(**scheme)
    np.testing.assert_allclose(moved.prediction[data.lines == 2], validation.prediction[data.lines == 2])


def test_conflicts_are_found_and_sound_lines_have_none():
    spots = Data([[0, 0], [300, 300], [150, 0]], [46, 3, 5])
    assert not screen(hill().as_data(Data(spots.points[:2], spots.values[:2])), Model(contours=hill()))
    (found,) = screen(hill().as_data(spots), Model(contours=hill()))
    assert (found.kind, found.rows[0]) == ("contradictions", 2)
    data = Lines([ring(100), ring(200), ring(100) + np.array([150, 0])], [1, 2, 1]).as_data()
    (found,) = screen(data)
    assert found.kind == "crossing_lines" and set(data.lines[found.rows]) == {1, 2}


def test_refusals():
    one = Lines([ring(100)], [1])
    for attempt, words in (
        (lambda: Lines([ring(100)], [np.nan]), "Line 1 has a place or a value"),
        (lambda: krige(one.as_data(), Model(contours=one)), "at least two levels"),
        (lambda: krige(one.as_data()).cross_validate(), "One line alone"),
        (lambda: one.as_data(Data([[0, 0, 0]], [1])), "time or depth"),
    ):
        with pytest.raises(KrigingError, match=words):
            attempt()
