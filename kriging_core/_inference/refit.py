"""The fit of some of a variogram's numbers, from where they stand."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from .._data.sites import Sites
from .._geometry.frames import Embedding
from .._runtime.errors import KrigingError
from .._runtime.monitor import Monitor
from .._variogram.model import Variogram
from .candidates import FEWEST_SITES
from .likelihood import Likelihood
from .sample import Sample
from .search import NUGGET, Search
from .selection import rounded

_NUMBERS = ("sill", "range", "azimuth", "ratio")


def refit(sites: Sites, start: Variogram, locked: Collection[str], embedding: Embedding, monitor: Monitor) -> Variogram:
    """Return the likeliest model like ``start``. What is ``locked`` stays: "nugget", or the likes of "range 1"."""
    numbers = {f"{name} {index + 1}": (index, name) for index in range(len(start.terms)) for name in _NUMBERS}
    numbers = {"nugget": NUGGET, **numbers}
    if unknown := set(locked) - numbers.keys():
        raise KrigingError(
            "{unknown!r} cannot be locked. Choose among {names}.", unknown=min(unknown), names=", ".join(numbers)
        )
    if len(sites.values) < FEWEST_SITES or not (sites.spread and start.sill and start.decays):
        raise KrigingError(
            "A fit needs {fewest_sites} sites whose values differ, and a model with a sill above zero.",
            fewest_sites=FEWEST_SITES,
        )
    held = () if embedding.has_north and sites.points.shape[1] > 1 else _NUMBERS[2:]
    free = [number for name, number in numbers.items() if name not in locked and number[1] not in held]
    search = Search(Likelihood(Sample(sites, embedding.last_range, embedding.centre(sites.origin))), free)
    found = search.best([start.stretched(sites.stretch).times(sites.spread**-2)], monitor).variogram
    found = rounded(found.times(sites.spread**2))
    terms = (
        replace(term, **{name: getattr(found.terms[index], name) for name in _NUMBERS if (index, name) in free})
        for index, term in enumerate(start.terms)
    )
    return Variogram(found.nugget if NUGGET in free else start.nugget, tuple(terms))
