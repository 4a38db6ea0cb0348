"""A variogram's text as numbers, for a program that edits it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError
from .._variogram.text import (
    format_transform,
    format_variogram,
    parse_text,
    parse_variogram,
    without_ending,
)


@dataclass(frozen=True)
class Term:
    """One term with a sill, as in the text. ``smoothness`` counts for "matern" alone.

    Examples
    --------
    >>> Variogram(0.1, (Term("spherical", 1, 50),)).text
    'nugget(0.1) + spherical(1, 50)'
    """

    model: str
    sill: float
    range: float
    azimuth: float = 0.0
    ratio: float = 1.0
    smoothness: float = 1.5


@dataclass(frozen=True)
class Variogram:
    """A ``nugget`` and ``terms`` in the plane or on the globe, with the text of any ``transform`` that follows them.

    Examples
    --------
    >>> model = Variogram.of("nugget(0.5) + spherical(1, 20, azimuth=90, ratio=0.5)")
    >>> model.terms[0].range, model.semivariance([10], azimuth=0).tolist()
    (20.0, [1.5])
    """

    nugget: float
    terms: tuple[Term, ...]
    transform: str = ""

    @classmethod
    def of(cls, text: str) -> Variogram:
        """Return the numbers of a text."""
        text, ending = without_ending(text)
        model, transform = parse_text(text)
        if not model.decays or any(term.last_ranges for term in model.terms):
            raise KrigingError("Only terms with a sill, and without a z_range or a time_range, can be taken apart.")
        terms = (
            Term(
                t.shape.model,
                t.sill,
                t.range,
                t.azimuth,
                t.ratio,
                t.shape.smoothness if t.shape.model == "matern" else 1.5,
            )
            for t in model.terms
        )
        return cls(model.nugget, tuple(terms), (format_transform(transform) if transform else "") + ending.text)

    @property
    def text(self) -> str:
        """The text, which `Model` accepts. A number that is out of bounds is refused here."""
        parts = [f"nugget({float(self.nugget)!r})"]
        for term in self.terms:
            names = ("sill", "range", "azimuth", "ratio", "smoothness")[: 4 + (term.model == "matern")]
            parts.append(f"{term.model}({', '.join(f'{name}={float(getattr(term, name))!r}' for name in names)})")
        return format_variogram(parse_variogram(" + ".join(parts))) + self.transform

    def semivariance(self, distances: ArrayLike, azimuth: float | None = None) -> Floats:
        """Return the semivariance at distances above zero, along an azimuth or averaged round the compass."""
        lengths = as_numbers(distances, "distances").reshape(-1, 1)
        model = parse_variogram(self.text)
        angles = np.radians(np.arange(0.0, 180.0, 10.0) if azimuth is None else [azimuth])
        return np.mean([model.semivariance(lengths * [np.sin(angle), np.cos(angle)]) for angle in angles], axis=0)
