"""Codes of classes, such as soil types, as covariates."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError

MOST_CLASSES = 50


class Classes:
    """The ``codes`` that occur at the points, the commonest first. Each class gets a mean of its own.

    Examples
    --------
    >>> soils = Classes([7, 7, 3, 7, 5])
    >>> soils.columns([7, 5, 9]).tolist()
    [[0.0, 0.0], [0.0, 1.0], [nan, nan]]
    """

    def __init__(self, codes: ArrayLike) -> None:
        numbers = as_numbers(codes, "codes")
        distinct, counts = np.unique(numbers[np.isfinite(numbers)], return_counts=True)
        if len(distinct) > MOST_CLASSES:
            raise KrigingError(
                "There are {count:,} classes at the points, and the limit is {most_classes}. Merge some, or use the "
                "values as an ordinary covariate.",
                count=len(distinct),
                most_classes=MOST_CLASSES,
            )
        self.codes: Floats = distinct[np.argsort(-counts, kind="stable")]

    def columns(self, codes: ArrayLike) -> Floats:
        """Return covariates: ones and zeros for each class but the first, and NaN for a code that no point has."""
        matches = as_numbers(codes, "codes")[..., None] == self.codes
        return np.where(matches.any(axis=-1, keepdims=True), matches[..., 1:], np.nan)
