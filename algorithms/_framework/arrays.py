"""Names for the array types that the plugin passes around."""

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[Any]
    Integers = NDArray[Any]
    Flags = NDArray[np.bool_]
else:  # numpy 1.20 has no NDArray
    Floats = Integers = Flags = np.ndarray
