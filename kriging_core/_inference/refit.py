"""The fit of some of a variogram's numbers, from where they stand."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import numpy as np

from .._data.sites import Sites
from .._geometry.frames import Embedding
from .._runtime.arrays import Floats
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._variogram.model import Variogram
from .fisher_scoring import minimise
from .likelihood import Likelihood
from .nested import NestedSearch
from .sample import Sample
from .scales import FEWEST_SITES
from .search import LONGEST
from .selection import rounded

_NUMBERS = ("sill", "range", "azimuth", "ratio")


def refit(sites: Sites, start: Variogram, locked: Collection[str], embedding: Embedding, monitor: Monitor) -> Variogram:
    """Return the likeliest model like ``start``. What is ``locked`` stays: "nugget", or the likes of "range 1"."""
    names = {"nugget": (-1, "nugget")}
    names.update({f"{name} {index + 1}": (index, name) for index in range(len(start.terms)) for name in _NUMBERS})
    if unknown := set(locked) - names.keys():
        raise KrigingError(f"{min(unknown)!r} cannot be locked. Choose among {', '.join(names)}.")
    if len(sites.values) < FEWEST_SITES or not (sites.spread and start.sill and start.decays):
        raise KrigingError(f"A fit needs {FEWEST_SITES} sites whose values differ, and a model with a sill above zero.")
    has_direction = embedding.has_north and sites.points.shape[1] > 1
    free = [
        place for name, place in names.items() if name not in locked and (has_direction or place[1] not in _NUMBERS[2:])
    ]
    sample = Sample(sites, embedding.last_range, embedding.centre(sites.origin))
    scaled, search = (
        start.stretched(sites.stretch).times(sites.spread**-2),
        NestedSearch(sample, Likelihood(sample), monitor),
    )
    spans = {"nugget": (1e-6, 1e3), "sill": (1e-9, 1e3), "range": (0.5 * sample.neighbours[0], LONGEST * sample.extent)}
    spans.update(ratio=(0.05, 0.9999), azimuth=(math.exp(-10.0), math.exp(10.0)))

    def changed(like: Variogram, numbers: list[float]) -> Variogram:
        terms, nugget = list(like.terms), like.nugget
        for (index, name), number in zip(free, numbers):
            own: dict[str, Any] = {name: number}
            nugget, terms[index] = (number, terms[index]) if index < 0 else (nugget, replace(terms[index], **own))
        return Variogram(nugget, tuple(terms))

    def read(model: Variogram) -> list[float]:
        return [getattr(model if index < 0 else model.terms[index], name) for index, name in free]

    def model_at(x: Floats) -> Variogram:
        return changed(scaled, np.where(is_angle, np.degrees(x) % 180.0, np.exp(x)).tolist())

    if not free:
        return start
    is_angle, (low, high) = (
        np.array([name == "azimuth" for _, name in free]),
        np.log([spans[name] for _, name in free]).T,
    )
    # A nugget of nothing has no slope on the scale of logarithms, so the search starts above it.
    now = np.array(read(replace(scaled, nugget=max(scaled.nugget, 0.05 * sample.neighbours[1]))))
    x = np.clip(np.where(is_angle, np.radians(now), np.log(np.maximum(now, 1e-300))), low, high)
    x = minimise(lambda points: search.evaluate(list(map(model_at, points))), x, low, high, math.inf)
    return changed(start, read(rounded(model_at(x).times(sites.spread**2))))
