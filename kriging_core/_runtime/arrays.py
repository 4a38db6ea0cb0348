"""The arrays that the core passes around."""

import math
from typing import TYPE_CHECKING, Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from .errors import KrigingError

if TYPE_CHECKING:
    from numpy.typing import NDArray

    # Old and new numpy disagree on what arithmetic returns, so the element type is left to the names.
    Floats = NDArray[Any]
    Integers = NDArray[Any]
    Flags = NDArray[np.bool_]
else:  # numpy 1.20 has no NDArray
    Floats = Integers = Flags = np.ndarray


def zeros(shape: Any, dtype: Any = np.float64) -> Floats:
    """Return zeros in huge pages. Older numpy's own come in small ones, whose faults can cost more than the work."""
    return np.full(shape, 0, dtype)


def order_statistic(values: Floats, share: float, rounding: Callable[[float], int] = math.floor) -> Floats:
    """Return the value that a share of the others lie below, along the first axis. numpy's own call was renamed."""
    rank = rounding(share * (len(values) - 1))
    return np.asarray(np.partition(values, rank, axis=0)[rank])


def as_numbers(given: ArrayLike, name: str) -> Floats:
    """Return an argument as an array of floats, with NaN where it is masked or None."""
    try:
        return np.asarray(np.ma.filled(np.ma.asarray(given, dtype=np.float64), np.nan))
    except (TypeError, ValueError) as error:
        raise KrigingError("The {name} are not an array of numbers ({error}).", name=name, error=error) from error
