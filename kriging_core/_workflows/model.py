"""The caller's model of the values."""

from __future__ import annotations

from dataclasses import dataclass

from numpy.typing import ArrayLike

from .._data.drift import TRENDS
from .._data.transforms import TRANSFORMS, IndicatorCoding, Transform
from .._inference.fixed import Fixed
from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError
from .._variogram.model import Variogram
from .._variogram.text import parse_variogram

NON_DETECTS, OUTLIERS = ("censored", "half", "skip"), ("keep", "downweight")


@dataclass(frozen=True)
class Indicator:
    """The transform of indicator kriging, which predicts the probability of a value above ``threshold``.

    Examples
    --------
    >>> surface = krige(Data([[0, 0], [10, 0]], [1.0, 9.0]), Model("spherical(1, 20)", transform=Indicator(5)))
    >>> surface.predict([[5, 0], [10, 0]]).round(6).tolist()
    [0.5, 1.0]
    """

    threshold: float


@dataclass(frozen=True)
class Model:
    """The variogram, and the kind of kriging.

    Parameters
    ----------
    variogram : str or Fixed, optional
        A whole model as text, such as "nugget(0.05) + exponential(1, 200)". Otherwise it is fitted.
    mean : float, optional
        The known mean, for simple kriging. With the log transform it is the geometric mean.
    trend : {"none", "linear", "quadratic"}
    transform : {"none", "log"} or Indicator
        With "log", the logarithms are kriged, and results are transformed back without bias.
    exact : bool
        Return the measured value at a measured site. Otherwise the nugget is treated as noise.
    non_detects : {"censored", "half", "skip"}
        For the data's censored values: their mean given the limit and the neighbours, half the limit, or nothing.
    outliers : {"keep", "downweight"}
        For the wild values that `screen` finds. "keep" never hides a hot spot.
    minimum, maximum : float, optional
        Physical bounds. Measurements beyond them are skipped, and no prediction passes them.

    Examples
    --------
    Beyond the range, simple kriging returns to its mean.

    >>> krige(wells, Model("spherical(1, 30)", mean=7)).predict([[500, 500]]).round(6).tolist()
    [7.0]
    """

    variogram: str | Fixed | None = None
    mean: float | None = None
    trend: str = "none"
    transform: str | Indicator = "none"
    exact: bool = False
    non_detects: str = "censored"
    outliers: str = "keep"
    minimum: float | None = None
    maximum: float | None = None

    def __post_init__(self) -> None:
        variogram_of(self)
        for name, known in (("trend", TRENDS), ("non_detects", NON_DETECTS), ("outliers", OUTLIERS)):
            if (value := getattr(self, name)) not in known:
                raise KrigingError(f"{name.upper()}={value!r} is not known. Choose one of {', '.join(known)}.")
        low, high = -1e30 if self.minimum is None else self.minimum, 1e30 if self.maximum is None else self.maximum
        if not -1e30 <= low < high <= 1e30:
            raise KrigingError("MINIMUM and MAXIMUM must be finite numbers, and MINIMUM the smaller.")
        if not isinstance(self.transform, Indicator) and self.transform not in tuple(TRANSFORMS):
            raise KrigingError(f"TRANSFORM={self.transform!r} is not known. Choose one of {', '.join(TRANSFORMS)}.")
        if self.mean is not None and not transform_of(self).least < self.mean < 1e30:
            raise KrigingError(f"MEAN={self.mean:g} must be a finite number, and above zero with TRANSFORM=log.")

    def observed(self, values: ArrayLike) -> Floats:
        """Return what is predicted, for some measured values: themselves, or an `Indicator`'s ones and zeros."""
        return transform_of(self).observed(as_numbers(values, "values"))


def variogram_of(model: Model) -> Variogram | Fixed:
    """Return the whole variogram, or what is fixed of one that is to be fitted."""
    given = model.variogram
    if not (given is None or isinstance(given, (str, Fixed))):
        raise KrigingError('VARIOGRAM must be text, such as "nugget(0.05) + exponential(1, 200)".')
    if isinstance(given, Fixed):
        return given
    return parse_variogram(given) if given and given.strip() else Fixed()


def transform_of(model: Model) -> Transform:
    """Return the model's transform."""
    given = model.transform
    return IndicatorCoding(given.threshold) if isinstance(given, Indicator) else TRANSFORMS[given]
