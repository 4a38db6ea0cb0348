"""Names for the array types that the core passes around."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

# Old and new numpy disagree on what arithmetic returns, so the element type is left to the names.
Floats = NDArray[Any]
Integers = NDArray[Any]
Flags = NDArray[np.bool_]
