"""The caller's model of the values."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any, NamedTuple, cast

from numpy.typing import ArrayLike

from .._data.bounds import Bounded
from .._data.box_cox import BoxCox
from .._data.channel import Channel
from .._data.drift import TRENDS
from .._data.lines import Lines
from .._data.problem import Problem
from .._data.transforms import TRANSFORMS, IndicatorCoding, Transform
from .._geometry.barriers.walls import Barriers
from .._inference.fixed import Fixed
from .._runtime.arrays import Floats, as_numbers
from .._runtime.errors import KrigingError
from .._variogram.coregional import Coregionalisation, format_coregionalisation, parse_coregionalisation
from .._variogram.model import Variogram
from .._variogram.text import (
    Ending,
    format_transform,
    format_variogram,
    parse_text,
    without_ending,
)

NON_DETECTS = ("censored", "half", "skip")
OUTLIERS = ("keep", "downweight")
ERROR_MODELS, COVARIATE_MODELS = ("stationary", "local"), ("linear", "auto")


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
        A whole model as text, such as "nugget(0.05) + exponential(1, 200)". Otherwise it is fitted. For
        `cokrige`, each sill is a matrix.
    mean : float, optional
        The known mean, for simple kriging. With the log transform it is the geometric mean.
    trend : {"none", "linear", "quadratic"}
    transform : {"none", "log", "auto"} or Indicator
        With "log", the logarithms are kriged, and results are transformed back without bias. "auto" takes the transform
        that predicts best, which may be none, and implies a ``minimum`` of zero if no value is negative. It takes none
        if a variogram, a sill, a nugget or the mean is given, unless the variogram's text names one.
    exact : bool
        Return the measured value at a measured site. Otherwise the nugget is treated as noise.
    non_detects : {"censored", "half", "skip"}
        For the data's censored values: their mean given the limit and the neighbours, half the limit, or nothing.
    outliers : {"keep", "downweight"}
        For the wild values that `screen` finds. "keep" never hides a hot spot.
    minimum, maximum : float, optional
        Physical bounds. Measurements beyond them are skipped, and the whole distribution stays within them.
    error_model : {"stationary", "local"}
        With "local", the errors follow how hard each place is to predict, if the data show that they should.
    barriers : Barriers, optional
        Lines that correlation must go around. The variogram is then a nugget and one Matérn term of smoothness 1.
    covariate_model : {"linear", "auto"}
        With "auto", the effects of the covariates are learnt, and are used only if they predict better. A variogram's
        text says for itself how they are used.
    contours : Lines, optional
        The data's lines, if they are a complete set of contours. Each value then stays between the levels around it.
    period : float, optional
        The values are angles: 360 for a wind or an aspect, or 180 for a strike. Results lie from 0 up to the period.
    breaklines : Lines, optional
        Those of the data's lines across which the slope may jump. `terrain` is the model that suits them.
    channel : Channel, optional
        Distances are then measured along and across a river. `riverbed` is the model that suits it.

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
    error_model: str = "stationary"
    barriers: Barriers | None = None
    covariate_model: str = "linear"
    contours: Lines | None = None
    period: float | None = None
    breaklines: Lines | None = None
    channel: Channel | None = None

    def __post_init__(self) -> None:
        vars(self)["_stored"] = _read(self.variogram)
        if not (self.barriers is None or isinstance(self.barriers, Barriers)):
            raise KrigingError("barriers must be a Barriers object. Give Barriers(lines).")
        choices = {"trend": TRENDS, "non_detects": NON_DETECTS, "outliers": OUTLIERS, "error_model": ERROR_MODELS}
        for name, known in {**choices, "covariate_model": COVARIATE_MODELS}.items():
            if (value := getattr(self, name)) not in known:
                raise KrigingError(
                    "{name}={value!r} is not known. Choose one of {names}.",
                    name=name.upper(),
                    value=value,
                    names=", ".join(known),
                )
        low, high = -1e30 if self.minimum is None else self.minimum, 1e30 if self.maximum is None else self.maximum
        if not -1e30 <= low < high <= 1e30:
            raise KrigingError("MINIMUM and MAXIMUM must be finite numbers, and MINIMUM the smaller.")
        if not isinstance(self.transform, Indicator) and self.transform not in tuple(TRANSFORMS):
            raise KrigingError(
                "TRANSFORM={transform!r} is not known. Choose one of {names}.",
                transform=self.transform,
                names=", ".join(TRANSFORMS),
            )
        if stored_in(self).transforms[0] and self.transform not in ("none", "auto"):
            raise KrigingError(
                "VARIOGRAM names a transform of its own, after 'of'. Take that out, or set TRANSFORM=auto."
            )
        if self.period is not None and not 0.0 < self.period < 1e30:
            raise KrigingError("PERIOD must be a finite number above zero, such as 360.")
        if self.mean is not None and not transform_of(self).least < self.mean < 1e30:
            raise KrigingError(
                "MEAN={mean:g} must be a finite number, and above zero with TRANSFORM=log.", mean=self.mean
            )

    @classmethod
    def automatic(cls, **settings: Any) -> Model:
        """Return the model of the algorithm "Automatic kriging", with any other settings.

        Examples
        --------
        >>> skewed = Data(wells.points, np.random.default_rng(0).lognormal(wells.values, 0.3))
        >>> krige(skewed, Model.automatic()).variogram
        '... of boxcox(...)'
        """
        return cls(**{"transform": "auto", "error_model": "local", "covariate_model": "auto", **settings})

    @classmethod
    def terrain(cls, breaklines: Lines | None = None, **settings: Any) -> Model:
        """Return the model of the algorithm "Terrain model". Heights get no transform and no bound.

        Examples
        --------
        >>> ridge = Lines([[(50, -10), (50, 110)]], [5.0])
        >>> roof = Data(wells.points, 5.0 - 0.1 * np.abs(wells.points[:, 0] - 50))
        >>> krige(ridge.as_data(roof), Model.terrain(ridge)).predict([[47, 50], [53, 50]]).round(1).tolist()
        [4.7, 4.7]
        """
        return cls(**{"error_model": "local", "breaklines": breaklines, **settings})

    @classmethod
    def riverbed(cls, channel: Channel, **settings: Any) -> Model:
        """Return the model of the algorithm "River bed from cross-sections".

        Examples
        --------
        >>> soundings = np.array([(x, y) for x in range(0, 500, 50) for y in range(41)])
        >>> bed = Data(soundings, 0.1 * np.abs(soundings[:, 1] - 20.0))
        >>> krige(bed, Model.riverbed(Channel(bed))).predict([[225, 10]]).round(1).tolist()
        [1.0]
        """
        return cls(channel=channel, **settings)

    @classmethod
    def rates(cls, are_shares: bool, **settings: Any) -> Model:
        """Return the model for `as_rates`. Rates get bounds and no transform, which would bias their sum.

        Examples
        --------
        >>> villages = as_rates(Data(wells.points, np.arange(80) % 4), tested=np.full(80, 5))
        >>> krige(villages, Model.rates(True)).predict([[50, 50]]).round(1).tolist()
        [0.3]
        """
        return cls(**{"minimum": 0.0, "maximum": 1.0 if are_shares else None, **settings})

    def observed(self, values: ArrayLike) -> Floats:
        """Return what is predicted, for some measured values: themselves, or an `Indicator`'s ones and zeros."""
        return transform_of(self).observed(as_numbers(values, "values"))

    def transformed(self, values: ArrayLike) -> Floats:
        """Return measured values on the scale that is kriged. That of "auto" is known once the variogram names it."""
        return transform_of(self).forward(self.observed(values))


class Stored(NamedTuple):
    """What a variogram says: the primary's own, each variable's named transform, the joint model, and its ending."""

    variogram: Variogram | Fixed
    transforms: tuple[BoxCox | None, ...] = (None,)
    joint: Coregionalisation | None = None
    ending: Ending = Ending()


def _read(given: object) -> Stored:
    """Parse a model's variogram. Nothing after this reads its text."""
    if not (given is None or isinstance(given, (str, Fixed))):
        raise KrigingError('VARIOGRAM must be text, such as "nugget(0.05) + exponential(1, 200)".')
    if not (isinstance(given, str) and given.strip()):
        return Stored(given if isinstance(given, Fixed) else Fixed())
    given, ending = without_ending(given)
    if "[" in given:
        joint, named = parse_coregionalisation(given)
        return Stored(joint.own(0), tuple(BoxCox(**numbers) if numbers else None for numbers in named), joint, ending)
    variogram, numbers = parse_text(given)
    return Stored(variogram, (BoxCox(**numbers) if numbers else None,), None, ending)


def stored_in(model: Model) -> Stored:
    """Return what the model's variogram says."""
    return cast("Stored", vars(model)["_stored"])


def variogram_of(model: Model) -> Variogram | Fixed:
    """Return the primary's whole variogram, or what is fixed of one that is to be fitted."""
    return stored_in(model).variogram


def transform_of(model: Model) -> Transform:
    """Return the model's transform, without its bounds. One that is still to be chosen is none."""
    if isinstance(model.transform, Indicator):
        return IndicatorCoding(model.transform.threshold)
    return stored_in(model).transforms[0] or TRANSFORMS[model.transform]


def chooses_transform(model: Model) -> bool:
    """Return whether the transform is to be chosen. It cannot be once a number in the values' unit is given."""
    given = variogram_of(model)
    is_open = isinstance(given, Fixed) and given.sill is None and not given.nugget and model.mean is None
    return model.transform == "auto" and is_open


def covariate_use(model: Model) -> str:
    """Return "linear", "learnt" or "unused", or "auto" if that is still to be chosen."""
    return model.covariate_model if isinstance(variogram_of(model), Fixed) else stored_in(model).ending.covariates


def text_of(problem: Problem) -> str:
    """Return the variogram or the model of coregionalisation as text, with any transforms that were chosen for it."""
    own = problem.transform.inner if isinstance(problem.transform, Bounded) else problem.transform
    others = problem.secondaries.transforms if problem.secondaries else ()
    named = [asdict(transform) if isinstance(transform, BoxCox) else None for transform in (own, *others)]
    text = format_variogram(problem.variogram) + (format_transform(named[0]) if named[0] else "")
    if problem.secondaries:
        text = format_coregionalisation(problem.secondaries.model, named)
    return text + Ending(problem.censors_zeros, problem.effects.use).text
