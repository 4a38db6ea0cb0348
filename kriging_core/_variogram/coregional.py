"""The linear model of coregionalisation, in which each term has a matrix of sills, and its text.

H. Wackernagel, "Multivariate Geostatistics", Springer (2003).
"""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from .._runtime.arrays import Floats, Integers
from .._runtime.errors import KrigingError
from .model import Term, Variogram
from .text import format_transform, format_variogram, parse_text

MOST_VARIABLES = 8
_MATRIX = re.compile(r"(\w+)\s*\(\s*(?:\w+\s*=\s*)?(\[[^()]*\])")
_EXAMPLE = "An example: nugget([[0.1, 0.02], [0.02, 0.3]]) + spherical([[0.6, 0.4], [0.4, 0.5]], 900)"
_ROUNDING = 1e-6  # a matrix of correlations that was rounded may have an eigenvalue so far below zero


@dataclass(frozen=True)
class Coregionalisation:
    """The ``nugget``'s matrix, and ``terms`` with a sill of 1, each with its matrix in ``sills``."""

    nugget: Floats
    terms: tuple[Term, ...]
    sills: Floats

    def own(self, variable: int) -> Variogram:
        """Return one variable's variogram."""
        terms = (replace(term, sill=float(sills[variable, variable])) for term, sills in zip(self.terms, self.sills))
        return Variogram(float(self.nugget[variable, variable]), tuple(terms))

    def times(self, factors: Floats) -> Coregionalisation:
        """Return the model of variables that are multiplied by some factors."""
        return Coregionalisation(
            self.nugget * np.outer(factors, factors), self.terms, self.sills * np.outer(factors, factors)
        )

    def stretched(self, stretch: Floats) -> Coregionalisation:
        """Do as `Variogram.stretched`."""
        return replace(self, terms=tuple(term.stretched(stretch) for term in self.terms))

    def signal(self, rows: Floats, of_rows: Integers, columns: Floats, of_columns: Integers) -> Floats:
        """Return the covariance between two sets of points, each of some variable, without the nugget."""
        total = np.zeros((len(rows), len(columns)))
        for term, sills in zip(self.terms, self.sills):
            total += term.covariance(rows, columns) * sills[of_rows][:, of_columns]
        return total


def parse_coregionalisation(text: str) -> tuple[Coregionalisation, list[dict[str, float] | None]]:
    """Return the model, and the numbers of each variable's transform, if it has one."""
    body, *tail = re.split(r"\bof\b", text, maxsplit=1)
    found = [(match[1].lower(), _matrix(match[1], match[2])) for match in _MATRIX.finditer(body)]
    plain = parse_text(_MATRIX.sub(lambda match: match[0].replace(match[2], "1".ljust(len(match[2]))), body))[0]
    nuggets, sills = ([matrix for name, matrix in found if (name == "nugget") == wanted] for wanted in (True, False))
    if len(sills) != len(plain.terms) or len(nuggets) != plain.nugget or len({len(matrix) for _, matrix in found}) != 1:
        raise KrigingError("Every sill of VARIOGRAM must be a matrix, and all of one size. {example}", example=_EXAMPLE)
    if not (sills and plain.decays):
        raise KrigingError(
            "Cokriging needs a term beside the nugget, and no linear or power term. {example}", example=_EXAMPLE
        )
    names = re.split(r",(?![^(]*\))", tail[0]) if tail else ["none"] * len(sills[0])
    if len(names) != len(sills[0]):
        raise KrigingError(
            "After 'of', VARIOGRAM needs boxcox(...) or none for each of its {count} variables.", count=len(sills[0])
        )
    transforms = [None if name.strip() == "none" else parse_text(f"nugget(1) of {name}")[1] for name in names]
    return Coregionalisation(sum(nuggets, 0.0 * sills[0]), plain.terms, np.array(sills)), transforms


def format_coregionalisation(model: Coregionalisation, transforms: list[dict[str, float] | None]) -> str:
    """Undo `parse_coregionalisation`."""
    parts = [f"nugget({model.nugget.tolist()})"]
    for term, sills in zip(model.terms, model.sills):
        parts.append(format_variogram(Variogram(0.0, (term,))).replace("(1,", f"({sills.tolist()},", 1))
    names = [format_transform(numbers).removeprefix(" of ") if numbers else "none" for numbers in transforms]
    return " + ".join(parts) + (f" of {', '.join(names)}" if any(transforms) else "")


def _matrix(name: str, text: str) -> Floats:
    try:
        rows = re.findall(r"\[([^\[\]]*)\]", text)
        matrix = np.array([[float(cell) for cell in row.split(",")] for row in rows], float)
    except ValueError:
        matrix = np.zeros(0)
    if (
        matrix.ndim != 2
        or len(matrix) != matrix.shape[1]
        or len(matrix) > MOST_VARIABLES
        or not (np.abs(matrix) < 1e100).all()
    ):
        raise KrigingError(
            "The sill of {name} must be a square matrix of up to {most_variables} rows. {example}",
            name=name,
            most_variables=MOST_VARIABLES,
            example=_EXAMPLE,
        )
    spreads = np.sqrt(np.maximum(np.abs(np.diag(matrix)), 1e-100))
    correlations = matrix / np.outer(spreads, spreads)
    if not np.allclose(correlations, correlations.T, 1e-9, 1e-9):
        raise KrigingError(
            "The matrix of {name} in VARIOGRAM is not symmetric. Make its rows equal its columns.", name=name
        )
    for size in range(1, len(matrix) + 1):
        if np.linalg.eigvalsh(correlations[:size, :size])[0] < -_ROUNDING:
            raise KrigingError(
                "The matrix of {name} in VARIOGRAM is not positive semi-definite, from variable {size} on. A "
                "cross-sill must be at most the root of the product of its two sills. Lower it, or leave VARIOGRAM "
                "blank.",
                name=name,
                size=size,
            )
    return matrix


def root_of(matrix: Floats) -> Floats:
    """Return the symmetric square root of a matrix of sills."""
    values, vectors = np.linalg.eigh(matrix)
    return (vectors * np.sqrt(np.maximum(values, 0.0))) @ vectors.T
