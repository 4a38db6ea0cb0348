"""The arrays that the core passes around."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .errors import KrigingError

# Old and new numpy disagree on what arithmetic returns, so the element type is left to the names.
Floats = NDArray[Any]
Integers = NDArray[Any]
Flags = NDArray[np.bool_]


def zeros(shape: Any, dtype: Any = np.float64) -> Floats:
    """Return zeros in huge pages. Older numpy's own come in small ones, whose faults can cost more than the work."""
    return np.full(shape, 0, dtype)


def as_numbers(given: ArrayLike, name: str) -> Floats:
    """Return an argument as an array of floats, with NaN where it is masked or None."""
    try:
        return np.asarray(np.ma.filled(np.ma.asarray(given, dtype=np.float64), np.nan))
    except (TypeError, ValueError) as error:
        raise KrigingError(f"The {name} are not an array of numbers ({error}).") from error
