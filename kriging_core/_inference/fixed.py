"""The parameters of a variogram that the user has fixed."""

from __future__ import annotations

from dataclasses import dataclass

from .._runtime.errors import KrigingError
from .._variogram.limits import complaint
from .._variogram.model import LAST_RANGES
from .._variogram.shapes import MODELS, Shape


@dataclass(frozen=True)
class Fixed:
    """A variogram to be fitted, in which each parameter that is given is held fixed.

    Parameters
    ----------
    model : {"auto", "exponential", "spherical", "gaussian", "matern", "linear", "power"}
    nugget, sill, range, azimuth, ratio, z_range, time_range : float, optional
        ``sill`` is the partial sill, ``range`` the practical one along ``azimuth``, in degrees clockwise from north,
        and ``ratio`` the shortest range over the longest.

    Examples
    --------
    >>> fit_variogram(wells, Model(Fixed("spherical", nugget=0, ratio=1))).variogram
    'spherical(..., ...)'
    """

    model: str = "auto"
    nugget: float | None = None
    sill: float | None = None
    range: float | None = None
    azimuth: float | None = None
    ratio: float | None = None
    z_range: float | None = None
    time_range: float | None = None

    def __post_init__(self) -> None:
        if self.model not in ("auto", *MODELS):
            raise KrigingError(
                "MODEL={model!r} is not known. Choose one of auto, {names}.", model=self.model, names=", ".join(MODELS)
            )
        if not Shape(self.model).decays and fixed_numbers(self).keys() & {"sill", "range", *LAST_RANGES}:
            raise KrigingError(
                "MODEL={model} has no sill and no range. Leave SILL and the ranges blank, or give VARIOGRAM, such as "
                "nugget(0.1) + linear(0.002) or power(0.002, 1.5).",
                model=self.model,
            )
        for name, value in fixed_numbers(self).items():
            if problem := complaint(name, value):
                raise KrigingError(
                    "{name}={value:g} {problem}. Leave it blank to have it fitted.",
                    name=name.upper(),
                    value=value,
                    problem=problem,
                )


def fixed_numbers(fixed: Fixed) -> dict[str, float]:
    """Return the fixed parameters by name."""
    return {name: float(value) for name, value in vars(fixed).items() if name != "model" and value is not None}
