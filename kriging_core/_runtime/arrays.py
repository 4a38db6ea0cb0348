"""Names for the array types that the core passes around, and large arrays of zeros."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

# Old and new numpy disagree on what arithmetic returns, so the element type is left to the names.
Floats = NDArray[Any]
Integers = NDArray[Any]
Flags = NDArray[np.bool_]


def zeros(shape: Any, dtype: Any = np.float64) -> Floats:
    """Return zeros in huge pages. Older numpy's own come in small ones, whose faults can cost more than the work."""
    return np.full(shape, 0, dtype)
