"""Held-out splits of the real data sets: at random, and by whole passes, tracks and boreholes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .harness import DATA, Array, field
from .held_out import Survey, columns_of, splits, surveys

_SCORED = 3000


class Case(NamedTuple):
    """A survey, with the rows that are known and those that are scored in each of its splits."""

    survey: Survey
    splits: list[tuple[Array, Array]]


def _at_random(name: str, rows: Array, known: int | None = None, repeats: int = 5, last_axis: str = "space") -> Case:
    """Five folds, or as many samples of ``known`` rows. Rows at one place stay together."""
    places = np.unique(rows[:, :-1], axis=0, return_inverse=True)[1].ravel()
    rng, parts = np.random.default_rng(0), []
    ranks = rng.permutation(places.max() + 1)[places]
    for repeat in range(repeats):
        is_known = ranks % 5 != repeat if known is None else rng.permutation(places.max() + 1)[places] < known
        parts.append((np.flatnonzero(is_known), rng.permutation(np.flatnonzero(~is_known))[:_SCORED]))
    return Case(Survey(name, rows[:, :-1], rows[:, -1], ranks, last_axis), parts)


def real_cases() -> Iterator[Case]:
    """Yield them all."""
    for name, file, column in (
        ("Meuse zinc", "meuse.csv", "zinc"),
        ("Meuse organic matter", "meuse.csv", "om"),
        *((f"Kola {element}", "kola_moss.csv", element) for element in ("Ni", "As", "Pb", "Cd", "S")),
        ("Aral chlorophyll", "aral.csv", "chl"),
    ):
        yield _at_random(name, columns_of(file, "x", "y", column))
    for column in "UV":
        yield _at_random(f"Walker Lake {column}", columns_of("walker_lake.csv", "X", "Y", column), 800, 3)
    rain = columns_of("boulder_daily_rain.csv", "x", "y", "prcp")
    days = np.loadtxt(DATA / "boulder_daily_rain.csv", str, delimiter=",", skiprows=1, usecols=5)
    for day in [day for day in np.unique(days) if np.mean(rain[days == day, 2] > 0) > 0.3][::12]:
        yield _at_random(f"Rain on {day}", rain[days == day])
    yield _at_random("Satellite, 5,000", columns_of("satellite_train.csv", "x", "y", "temp"), 5000, 1)
    for survey in surveys():
        name = survey.name.split(",")[0]
        if name in ("Yield", "Soundings", "Lidar", "Argo", "Wind"):
            yield _at_random(f"{name}, at random", np.column_stack([survey.points, survey.values]), repeats=1)
        if name in ("Yield", "Soundings", "Copper", "GPS up", "Lidar"):
            yield Case(survey, list(splits(survey))[: 1 if len(survey.values) > 5000 else None])


def gaussian_cases() -> Iterator[Case]:
    """Yield samples of a stationary Gaussian field, on which the extras should switch themselves off."""
    for count, repeats in ((150, 12), (1000, 6), (10_000, 1)):
        rng, size = np.random.default_rng(count), count + _SCORED
        points = rng.uniform(0.0, 1000.0, (repeats, size, 2)) + 5000.0 * np.arange(repeats)[:, None, None]
        points = points.reshape(-1, 2)
        values = 10.0 + field(points, 3000) + 0.05**0.5 * rng.normal(size=len(points))
        parts = [(rows[:count], rows[count:]) for rows in np.arange(len(points)).reshape(repeats, size)]
        yield Case(Survey(f"Gaussian, {count:,}", points, values, np.zeros(0)), parts)
