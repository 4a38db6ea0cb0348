"""The caller's choice of a method."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._runtime.arrays import as_numbers
from .._runtime.errors import KrigingError
from .._solvers.neighbourhood.limits import MOST_NEIGHBOURS
from .._solvers.system import ROUNDING_SHARE
from .._variogram.shapes import TAPERS
from .table import GLOBAL

LOCAL = ("projected", "nearest", "radius")
METHODS = ("auto", *GLOBAL, "tapered", *LOCAL, "distributed")
DEFAULT_TOLERANCE = 1e-3
_TOLERANCES = (1e-10, 1.0)


@dataclass(frozen=True)
class Solver:
    """How the kriging equations are solved.

    Parameters
    ----------
    method : str
        "auto", "direct", "fast", "matrix_free", "ifgt", "ann" and "gpu" solve the same global system, and so does
        "distributed", on a Dask cluster. "tapered", "projected", "nearest" and "radius" answer other
        questions; the last three give NaN where no site is in reach.
    tolerance : float
        The largest allowed difference from the exact solution, over the values' standard deviation.
    taper : {"wendland1", "wendland2", "spherical", "tophat"}
    taper_range, radius : float, optional
        By default, the distance where the covariance falls to a millionth of the sill.
    neighbours : int
        For "nearest".

    Examples
    --------
    >>> krige(wells, solver=Solver(tolerance=1e-6)).solver.method
    'direct'
    """

    method: str = "auto"
    tolerance: float = DEFAULT_TOLERANCE
    taper: str = "wendland1"
    taper_range: float | None = None
    neighbours: int = 32
    radius: float | None = None

    def __post_init__(self) -> None:
        for parameter, value, known in (("METHOD", self.method, METHODS), ("TAPER", self.taper, TAPERS)):
            if value not in known:
                raise KrigingError(
                    "{parameter}={value!r} is not known. Choose one of {names}.",
                    parameter=parameter,
                    value=value,
                    names=", ".join(known),
                )
        for parameter, distance in (("TAPER_RANGE", self.taper_range), ("RADIUS", self.radius)):
            if distance is not None and not 1e-30 <= distance <= 1e30:
                raise KrigingError(
                    "{parameter}={distance:g} must be above zero. Leave it blank to have it chosen.",
                    parameter=parameter,
                    distance=distance,
                )
        if not (1 <= self.neighbours <= MOST_NEIGHBOURS and self.neighbours % 1 == 0):
            raise KrigingError(
                "NEIGHBOURS={neighbours} must be a whole number from 1 to {most_neighbours:,}.",
                neighbours=self.neighbours,
                most_neighbours=MOST_NEIGHBOURS,
            )
        if not _TOLERANCES[0] <= self.tolerance <= _TOLERANCES[1]:
            raise KrigingError(
                "TOLERANCE={tolerance:g} must be from {tolerances:g} to {other_tolerances:g}.",
                tolerance=self.tolerance,
                tolerances=_TOLERANCES[0],
                other_tolerances=_TOLERANCES[1],
            )

    @property
    def is_local(self) -> bool:
        """Whether each target has a system of its own."""
        return self.method in LOCAL

    def precision(self, values: ArrayLike) -> str:
        """Return "float32" if that can store a map of these values within the tolerance, and else "float64".

        Examples
        --------
        >>> Solver().precision([1.0, 2.0]), Solver().precision([1e6, 1e6 + 1])
        ('float32', 'float64')
        """
        values = as_numbers(values, "values")
        values = values[np.isfinite(values)]
        spread = float((values - values[0]).std()) if len(values) else 0.0
        if spread == 0.0:
            return "float32" if all(float(np.float32(value)) == value for value in values[:1]) else "float64"
        rounding = max((np.abs(values).max() + 3.0 * spread) * 2.0**-24, 1e-44)
        return "float32" if rounding <= ROUNDING_SHARE * self.tolerance * spread else "float64"
